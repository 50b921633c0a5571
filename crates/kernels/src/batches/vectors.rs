//! What the triangle in each lane does to that lane's vectors, and what they do to it.

use std::ops::Range;

use num_traits::One;

use super::groups::MAX_BATCH_ORDER;
use super::interleave::Group;
use crate::buffer::PackingBuffer;
use crate::vectors::{Algebra, Isa, Lanes, Number, Vector};
use crate::views::{BatchRef, MatRef, chunks};

/// The side of a group. It is odd, so that a column is spread over the cache's sets.
const SIDE: usize = MAX_BATCH_ORDER + 1;

/// What is done with each triangle A, and with the vectors X and Y.
#[derive(Clone, Copy)]
pub enum BatchAction<'a, T: Number> {
    /// Y ← A⁻¹X, where X may be Y.
    Solve(Triangles<'a, T>, Substitution, BatchRef<'a, T>, BatchRef<'a, T, true>),
    /// Y ← Y + α A X.
    Multiply(T::Real, Triangles<'a, T>, BatchRef<'a, T>, BatchRef<'a, T, true>),
    /// tril A ← tril(A + α X Yᴴ) with a real diagonal. The flag says whether X Yᴴ is conjugated.
    Outer(T::Real, bool, [BatchRef<'a, T>; 2], BatchRef<'a, T, true>),
}

/// How a batch is solved with its triangles A.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Substitution {
    /// Whether A's diagonal is taken to be ones, and is not read.
    pub is_unit: bool,
    /// Whether a solve with Aᴴ follows, as in xPOTRS.
    pub then_adjoint: bool,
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
    let [l, first, second, ..] = buffer.of::<Group<S, SIDE>>() else {
        unreachable!("a buffer holds three groups")
    };
    let (a, x, y, alpha, Substitution { is_unit, then_adjoint }) = match *action {
        BatchAction::Solve(a, how, x, y) => (a, x, y, None, how),
        BatchAction::Multiply(alpha, a, x, y) => (a, x, y, Some(alpha), Substitution::default()),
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
                v.interleave(a.lower.slice(group.clone()), 0, l);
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
                let lower = MatRef::of(l.as_flattened(), SIDE).t().block(0..n, 0..n);
                for is_second in (0..1 + usize::from(then_adjoint)).map(|pass| pass == 1) {
                    let how = [a.is_transposed != is_second, T::COMPLEX && a.conj != is_second];
                    for j in (0..whole).step_by(4) {
                        by_rows::<S, T, 4>(v, lower, how, j, &mut sums, &mut factors);
                    }
                    for j in whole..columns.len() {
                        by_rows::<S, T, 1>(v, lower, how, j, &mut sums, &mut factors);
                    }
                }
                v.deinterleave_columns(sums.entries, sums.strides, &y, columns);
            }
        }
    });
}

/// For `C` columns from column `j`, solves with L, whose diagonal holds its reciprocals. Given −α and
/// X, it adds α L X instead. The flags say whether L is transposed, and whether it is conjugated.
#[inline(always)]
fn by_rows<S: Isa, T: Number, const C: usize>(
    v: Lanes<S, T>,
    l: MatRef<Vector<S>>,
    [is_reversed, conj]: [bool; 2],
    j: usize,
    y: &mut Block<S>,
    factors: &mut Option<(Vector<S>, Block<S>)>,
) {
    // An upper triangle is a lower one when its rows and its columns are counted from the last.
    let (n, l) = (l.rows(), if is_reversed { l.t().reversed() } else { l });
    // SAFETY: the triangle has order n.
    let l = |i: usize, k: usize| unsafe { *l.address(i, k) };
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
                sums[c] =
                    Algebra::sub_mul(v, sums[c], x[c], v.conj_if(T::COMPLEX && conj, l(i, k)));
            }
        }
        let mut new = sums;
        for c in 0..C {
            if let Some((weight, x)) = factors {
                new[c] = v.mul(*x.at(row, j + c), *weight);
                *y.at(row, j + c) = Algebra::sub_mul(v, sums[c], new[c], l(i, i));
            } else {
                new[c] = v.mul(sums[c], l(i, i));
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
