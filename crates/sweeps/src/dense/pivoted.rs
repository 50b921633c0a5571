//! PᵀΣP ≈ LLᴴ with complete pivoting, as from xPSTRF.
//!
//! A pivot is chosen from the diagonal of what is left, which is kept apart and up to date. So the
//! rest of the matrix can wait until a panel is finished. Each column reads the whole panel before it,
//! so in storage by rows the panel has a transposed copy, which is stored by columns.

use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, Zip};
use num_traits::{Float, NumCast, Zero};

use super::factor;
use super::permute::{Swap, catch_up, exchange, truncate};
use crate::level3::{Workspace, block, collected, partition, zeros};
use crate::plan::tuning::pivoted_panel;
use crate::{Result, Scalar, Settings};

/// Overwrites the lower triangle of `a`, which is finite, with L and then columns of zeros. It stops
/// at `most` columns, or before a pivot that is not above `tol`. Returns the pivots and the rank.
pub fn pivoted<T: Scalar>(
    settings: Settings,
    mut a: ArrayViewMut2<T>,
    most: usize,
    tol: Option<T::Real>,
) -> Result<(Vec<usize>, usize)> {
    let (n, by_columns) = (a.nrows(), is_column_major(&a));
    let (mut w, mut x) = (Workspace::new(factor::plan::<T>(settings, n))?, zeros((n, 1), true)?);
    let mut transposed =
        zeros((n, if by_columns { 1 } else { pivoted_panel(n, 0).len().min(most) }), true)?;
    let (mut pivots, mut left) = (collected(0..n)?, collected((0..n).map(|k| a[(k, k)].re()))?);
    let mut swaps: Vec<Swap> = collected((0..most).map(|j| (j, j)))?;
    let tol = tol.unwrap_or_else(|| usual_tolerance::<T>(&left));

    let (mut panel, mut rank) = (pivoted_panel(n, 0), 0);
    while let Some(p) = largest::<T>(&left[rank..], tol).filter(|_| rank < most).map(|k| rank + k) {
        let j = rank;
        if j == panel.end {
            // A22 ← A22 − L21 L21ᴴ
            let (_, l21, a22) = partition(a.view_mut(), &panel);
            w.herk(l21.view(), a22);
            panel = pivoted_panel(n, j);
        }
        let (below, done) = (&(j..n), j - panel.start);
        let kept = if by_columns { 0 } else { done };
        if p != j {
            (0..kept).for_each(|k| transposed.swap((j, k), (p, k)));
            exchange(a.view_mut(), if by_columns { panel.start } else { 0 }, (j, p));
            left.swap(j, p);
            pivots.swap(j, p);
            swaps[j].1 = p;
        }
        let (l, column) = block(a.view_mut(), below, &(panel.start..j + 1)).split_at(Axis(1), done);
        let (copy, y) = block(transposed.view_mut(), below, &(0..kept + 1)).split_at(Axis(1), kept);
        let lines =
            [column, block(x.view_mut(), &(0..done), &(0..1)), y].map(|x| x.remove_axis(Axis(1)));
        next_column(&mut w, if by_columns { l.view() } else { copy.view() }, &mut left[j..], lines);
        rank += 1;
    }
    for j in (0..panel.start).filter(|_| by_columns) {
        catch_up(a.column_mut(j), &swaps[pivoted_panel(n, j).end..rank]);
    }
    truncate(a, rank);
    Ok((pivots, rank))
}

/// LAPACK's: n times the unit roundoff times the largest diagonal entry.
fn usual_tolerance<T: Scalar>(diagonal: &[T::Real]) -> T::Real {
    let half_n = <T::Real as NumCast>::from(diagonal.len() as f64 / 2.0).expect("it is in range");
    half_n * Float::epsilon() * diagonal.iter().copied().fold(T::Real::zero(), Float::max)
}

/// The first of the largest, if it is above `floor`.
fn largest<T: Scalar>(values: &[T::Real], floor: T::Real) -> Option<usize> {
    let (mut best, mut most) = (None, floor);
    for (k, &x) in values.iter().enumerate() {
        if x > most {
            (best, most) = (Some(k), x);
        }
    }
    best
}

/// Finishes `column`, which starts at its diagonal, from the panel's columns `l` before it.
/// It works in x and y, and leaves in y a copy of what is below the diagonal.
fn next_column<T: Scalar>(
    w: &mut Workspace,
    l: ArrayView2<T>,
    left: &mut [T::Real],
    [column, mut x, y]: [ArrayViewMut1<T>; 3],
) {
    let (l1, l2) = l.split_at(Axis(0), 1);
    let [(mut pivot, below), (_, mut y)] = [column, y].map(|x| x.split_at(Axis(0), 1));

    // y ← −L2 L1ᴴ
    x.zip_mut_with(&l1.row(0), |x, l| *x = l.conj());
    y.fill(T::zero());
    w.gemv(l2, x.view(), y.view_mut());
    // L_jj = √d_j, L_ij = (A_ij + y_i)/L_jj, and d_i ← d_i − |L_ij|²
    let root = Float::sqrt(left[0]);
    pivot[0] = T::with_re(root);
    let by = Float::recip(root);
    Zip::from(below).and(y).and(&mut left[1..]).for_each(|a, y, d| {
        let (re, im) = ((*a + *y).re() * by, (*a + *y).im() * by);
        (*y, *d) = (T::from_parts(re, im), *d - (re * re + im * im));
        *a = *y;
    });
}
