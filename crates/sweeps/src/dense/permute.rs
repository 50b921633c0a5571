//! Symmetric permutations of a lower triangle, in place.

use choldiff_blas::is_column_major;
use ndarray::{ArrayViewMut1, ArrayViewMut2, Axis, Zip};

use crate::level3::{collected, partition};
use crate::{Result, Scalar};

/// Two indices, the first the smaller.
pub type Swap = (usize, usize);

/// The index of the first pivot that is out of range, or that repeats an earlier one.
pub fn first_stray(pivots: &[usize]) -> Result<Option<usize>> {
    let mut seen = collected(pivots.iter().map(|_| false))?;
    Ok(pivots
        .iter()
        .position(|&p| seen.get_mut(p).is_none_or(|seen| std::mem::replace(seen, true))))
}

/// Exchanges two rows and the same two columns of a Hermitian matrix, but not left of column `from`.
pub fn exchange<T: Scalar>(mut a: ArrayViewMut2<T>, from: usize, (j, p): Swap) {
    (from..j).for_each(|k| a.swap((j, k), (p, k)));
    a.swap((j, j), (p, p));
    // These cross the diagonal.
    a[(p, j)] = a[(p, j)].conj();
    for i in j + 1..p {
        (a[(i, j)], a[(p, i)]) = (a[(p, i)].conj(), a[(i, j)].conj());
    }
    let (left, right) = a.split_at(Axis(0), p + 1).1.split_at(Axis(1), p);
    Zip::from(left.index_axis_move(Axis(1), j))
        .and(right.index_axis_move(Axis(1), 0))
        .for_each(std::mem::swap);
}

/// What [`exchange`] left undone, in one column. Along a row each entry would be a cache miss.
pub fn catch_up<T>(mut column: ArrayViewMut1<T>, swaps: &[Swap]) {
    swaps.iter().for_each(|&(j, p)| column.swap(j, p));
}

/// Zeroes the triangle past its first `rank` columns.
pub fn truncate<T: Scalar>(a: ArrayViewMut2<T>, rank: usize) {
    let (by_columns, mut a22) = (is_column_major(&a), partition(a, &(0..rank)).2);
    for k in 0..a22.nrows() {
        crate::lower_line(a22.view_mut(), k, by_columns).fill(T::zero());
    }
}

/// A permutation, as the swaps that carry it out on one matrix.
pub struct Permutation {
    swaps: Vec<Swap>,
    /// Whether they count from the end. Seen from there, a triangle's rows are columns.
    is_flipped: bool,
}

impl Permutation {
    /// A ← PᵀAP, where column k of P is that of the identity at `pivots[k]`. Or its inverse.
    pub fn new(pivots: &[usize], is_inverse: bool, by_columns: bool) -> Result<Self> {
        let n = pivots.len();
        let seen = |k: usize| if by_columns { k } else { n - 1 - k };
        // Where the row that is now at each place has to go, and the reverse.
        let (mut to, mut from) = (collected(0..n)?, collected(0..n)?);
        for (k, &p) in pivots.iter().enumerate() {
            let (old, new) = if is_inverse { (seen(k), seen(p)) } else { (seen(p), seen(k)) };
            (to[old], from[new]) = (new, old);
        }
        let mut swaps = collected((0..n).map(|j| {
            let p = from[j];
            (to[p], from[to[j]]) = (to[j], p);
            (j, p)
        }))?;
        swaps.retain(|(j, p)| j != p);
        Ok(Self { swaps, is_flipped: !by_columns })
    }

    pub fn apply<T: Scalar>(&self, mut a: ArrayViewMut2<T>) {
        if self.is_flipped {
            a.swap_axes(0, 1);
            (0..2).for_each(|axis| a.invert_axis(Axis(axis)));
        }
        let mut swaps = &self.swaps[..];
        for j in 0..a.ncols() {
            if let Some((&swap, rest)) = swaps.split_first().filter(|(swap, _)| swap.0 == j) {
                exchange(a.view_mut(), j, swap);
                swaps = rest;
            }
            catch_up(a.column_mut(j), swaps);
        }
    }
}
