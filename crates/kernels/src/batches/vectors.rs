//! What the triangle in each lane does to that lane's vectors, and what they do to it.

use std::ops::Range;

use num_traits::One;

use super::groups::MAX_BATCH_ORDER;
use super::interleave::Group;
use crate::buffer::PackingBuffer;
use crate::vectors::{Algebra, Isa, Lanes, Number, Vector};
use crate::views::{BatchRef, chunks};

/// The side of a group. It is odd, so that a column is spread over the cache's sets.
const SIDE: usize = MAX_BATCH_ORDER + 1;

/// What is done with each triangle A, and with the vectors X and Y.
#[derive(Clone, Copy)]
pub enum BatchAction<'a, T: Number> {
    /// Y ← A⁻¹X, where X may be Y. The flag says whether A's diagonal is taken to be ones.
    Solve(Triangles<'a, T>, bool, BatchRef<'a, T>, BatchRef<'a, T, true>),
    /// Y ← Y + α A X.
    Multiply(T::Real, Triangles<'a, T>, BatchRef<'a, T>, BatchRef<'a, T, true>),
    /// tril A ← tril(A + α X Yᴴ) with a real diagonal. The flag says whether X Yᴴ is conjugated.
    Outer(T::Real, bool, [BatchRef<'a, T>; 2], BatchRef<'a, T, true>),
}

/// Lower triangles, or their transposes. The imaginary part of a diagonal is ignored.
#[derive(Clone, Copy)]
pub struct Triangles<'a, T> {
    pub lower: BatchRef<'a, T>,
    pub is_transposed: bool,
    pub conj: bool,
}

/// Some columns of the vectors of a group, in the storage order of the matrices that they came from.
struct Block<'a, S: Isa> {
    entries: &'a mut [Vector<S>],
    strides: [usize; 2],
}

impl<'a, S: Isa> Block<'a, S> {
    #[inline(always)]
    fn load<T: Number>(
        v: Lanes<S, T>,
        a: BatchRef<T>,
        columns: Range<usize>,
        space: &'a mut Group<S, SIDE>,
    ) -> Self {
        let entries = space.as_flattened_mut();
        Self { strides: v.interleave_columns(&a, columns, entries), entries }
    }

    #[inline(always)]
    fn at(&mut self, i: usize, j: usize) -> &mut Vector<S> {
        &mut self.entries[i * self.strides[0] + j * self.strides[1]]
    }
}

pub fn act<S: Isa, T: Number>(v: Lanes<S, T>, action: &BatchAction<T>, buffer: &mut PackingBuffer) {
    let [l, spare, first, second, ..] = buffer.of::<Group<S, SIDE>>() else {
        unreachable!("a buffer holds four groups")
    };
    let (a, x, y, alpha, is_unit) = match *action {
        BatchAction::Solve(a, is_unit, x, y) => (a, x, y, None, is_unit),
        BatchAction::Multiply(alpha, a, x, y) => (a, x, y, Some(alpha), false),
        BatchAction::Outer(alpha, conj, xy, a) => {
            return outer(v, (alpha, conj), xy, a, [l, first, second]);
        }
    };
    let (n, count) = (a.lower.order(), y.len());
    assert!(
        n <= MAX_BATCH_ORDER
            && a.lower.len() == count
            && x.shape() == y.shape()
            && x.shape().1 == n
    );
    compiled!(v, {
        for group in chunks(0..count, Lanes::<S, T>::WIDTH) {
            if group.start == 0 || !a.lower.is_shared() {
                load_as_lower(v, Triangles { lower: a.lower.slice(group.clone()), ..a }, l, spare);
                for k in 0..n {
                    l[k][k] = match (is_unit, alpha) {
                        (true, _) => v.splat(One::one()),
                        (false, None) => v.recip(v.re(l[k][k])),
                        (false, Some(_)) => v.real_part(l[k][k]),
                    };
                }
            }
            let (x, y) = (x.slice(group.clone()), y.slice(group));
            for columns in chunks(0..x.shape().2, MAX_BATCH_ORDER) {
                let is_product = alpha.is_some();
                let from = if is_product { y.read_only() } else { x };
                let mut sums = Block::load(v, from, columns.clone(), first);
                let mut factors = None;
                if let Some(alpha) = alpha {
                    factors = Some((v.splat(-alpha), Block::load(v, x, columns.clone(), second)));
                }
                let whole = columns.len() / 4 * 4;
                for j in (0..whole).step_by(4) {
                    by_rows::<S, T, 4>(v, (n, a.is_transposed), l, j, &mut sums, &mut factors);
                }
                for j in whole..columns.len() {
                    by_rows::<S, T, 1>(v, (n, a.is_transposed), l, j, &mut sums, &mut factors);
                }
                v.deinterleave_columns(sums.entries, sums.strides, &y, columns);
            }
        }
    });
}

/// An upper triangle is a lower one when its rows and its columns are counted from the last.
#[inline(always)]
fn load_as_lower<S: Isa, T: Number>(
    v: Lanes<S, T>,
    a: Triangles<T>,
    l: &mut Group<S, SIDE>,
    spare: &mut Group<S, SIDE>,
) {
    let (n, conj) = (a.lower.order().min(SIDE), T::COMPLEX && a.conj);
    v.interleave(a.lower, 0, if a.is_transposed { spare } else { l });
    if a.is_transposed || conj {
        for i in 0..n {
            for k in 0..i + 1 {
                let entry = if a.is_transposed { spare[n - 1 - k][n - 1 - i] } else { l[i][k] };
                l[i][k] = v.conj_if(conj, entry);
            }
        }
    }
}

/// For `C` columns from column `j`, solves with L, whose diagonal holds its reciprocals. Given −α and
/// X, it adds α L X instead.
#[inline(always)]
fn by_rows<S: Isa, T: Number, const C: usize>(
    v: Lanes<S, T>,
    (n, is_reversed): (usize, bool),
    l: &Group<S, SIDE>,
    j: usize,
    y: &mut Block<S>,
    factors: &mut Option<(Vector<S>, Block<S>)>,
) {
    let mut known = [const { std::mem::MaybeUninit::<[Vector<S>; C]>::uninit() }; MAX_BATCH_ORDER];
    for i in 0..n.min(MAX_BATCH_ORDER) {
        let (row, mut sums) = (if is_reversed { n - 1 - i } else { i }, [v.zero(); C]);
        for c in 0..C {
            sums[c] = *y.at(row, j + c);
        }
        for k in 0..i {
            // SAFETY: each row before this one has written its entry.
            let x = unsafe { known[k].assume_init() };
            for c in 0..C {
                sums[c] = Algebra::sub_mul(v, sums[c], x[c], l[i][k]);
            }
        }
        let mut new = sums;
        for c in 0..C {
            if let Some((weight, x)) = factors {
                new[c] = v.mul(*x.at(row, j + c), *weight);
                *y.at(row, j + c) = Algebra::sub_mul(v, sums[c], new[c], l[i][i]);
            } else {
                new[c] = v.mul(sums[c], l[i][i]);
                *y.at(row, j + c) = new[c];
            }
        }
        known[i].write(new);
    }
}

fn outer<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (alpha, conj): (T::Real, bool),
    [x, y]: [BatchRef<T>; 2],
    a: BatchRef<T, true>,
    [sums, first, second]: [&mut Group<S, SIDE>; 3],
) {
    let n = a.order();
    assert!(
        n <= MAX_BATCH_ORDER && x.shape() == y.shape() && (x.len(), x.shape().1) == (a.len(), n)
    );
    compiled!(v, {
        let mut adjoint = [v.zero(); MAX_BATCH_ORDER];
        for group in chunks(0..a.len(), Lanes::<S, T>::WIDTH) {
            v.interleave(a.slice(group.clone()).read_only(), 0, sums);
            for k in 0..n {
                sums[k][k] = v.real_part(sums[k][k]);
            }
            for columns in chunks(0..x.shape().2, MAX_BATCH_ORDER) {
                let mut x = Block::load(v, x.slice(group.clone()), columns.clone(), first);
                let mut y = Block::load(v, y.slice(group.clone()), columns.clone(), second);
                for c in 0..columns.len() {
                    for i in 0..n {
                        adjoint[i] = v.conj_if(!conj, *y.at(i, c));
                        let x = v.conj_if(conj, v.mul(*x.at(i, c), v.splat(-alpha)));
                        for k in 0..i + 1 {
                            sums[i][k] = Algebra::sub_mul(v, sums[i][k], adjoint[k], x);
                        }
                    }
                }
            }
            for k in 0..n {
                sums[k][k] = v.real_part(sums[k][k]);
            }
            v.interleave(a.slice(group), 0, sums);
        }
    });
}
