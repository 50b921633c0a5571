//! Many small matrices at once, one in each lane.
//!
//! A group of matrices is transposed so that each entry is a vector. The scalar algorithm then
//! runs on vectors, and no lane ever meets another.

use std::ops::Range;

use num_traits::{Float, One, Zero};

use crate::element::Element;
use crate::entrywise::{Algebra, factor_column, forward_column, reverse_column};
use crate::interleave::Group;
use crate::isa::{Isa, compiled_for};
use crate::lanes::{Lanes, Vector};
use crate::panel::{CacheAligned, chunks};
use crate::stack::Stack;

/// The largest order that is batched across lanes.
pub const MAX_BATCH_ORDER: usize = 32;

/// What is done to each matrix of a batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BatchTask {
    /// Σ → L.
    Factor,
    /// Σ̇ → L̇.
    Forward,
    /// L̄ → T.
    Reverse,
}

/// Is told the index of a matrix that fails, and of the first bad entry on its factor's diagonal.
pub type Report<'a> = &'a mut dyn FnMut(usize, usize);

/// Writes no matrix that fails. For `Factor`, `l` is not read.
pub fn run<S: Isa, T: Element>(
    v: Lanes<S, T>,
    task: BatchTask,
    l: &Stack<T>,
    a: &Stack<T, true>,
    report: Report,
) {
    // The smallest orders are constants, so their loops unroll. Groups are cleared once a call,
    // so small orders get small ones. An odd length spreads a column over the cache's sets.
    let run = match a.order() {
        2 => in_groups::<S, T, 2>,
        3 => in_groups::<S, T, 3>,
        EXACT => in_groups::<S, T, EXACT>,
        ..=9 => in_groups::<S, T, 9>,
        _ => in_groups::<S, T, { MAX_BATCH_ORDER + 1 }>,
    };
    run(v, task, l, a, report);
}

/// The order is `N` up to this, and above it at most `N`.
const EXACT: usize = 4;

fn in_groups<S: Isa, T: Element, const N: usize>(
    v: Lanes<S, T>,
    task: BatchTask,
    l: &Stack<T>,
    a: &Stack<T, true>,
    report: Report,
) {
    compiled_for(
        v.simd,
        #[inline(always)]
        move || {
            let (l, a, n) = (*l, *a, if N <= EXACT { N } else { a.order() });
            assert!(n <= N && a.order() == n && l.order() == n);
            let CacheAligned([x, y]) = &mut CacheAligned([[[v.zero(); N]; N]; 2]);
            for group in chunks(0..a.len(), Lanes::<S, T>::WIDTH) {
                let (a, first) = (a.slice(group.clone()), group.start);
                if task != BatchTask::Factor && (first == 0 || !l.is_shared()) {
                    v.interleave(l.slice(group), 0, x);
                }
                v.interleave(a.read_only(), 0, y);
                compute(v, task, n, x, y);
                let factor = if task == BatchTask::Factor { &*y } else { &*x };
                let mut failed = 0;
                if !are_pivots(v, n, factor) {
                    failed = find_failures(v, &factor[..n], first..first + a.len(), report);
                }
                v.interleave(a, failed, y);
            }
        },
    );
}

#[inline(always)]
fn compute<S: Isa, T: Element, const N: usize>(
    v: Lanes<S, T>,
    task: BatchTask,
    n: usize,
    l: &Group<S, N>,
    a: &mut Group<S, N>,
) {
    match task {
        BatchTask::Factor => {
            for j in 0..n {
                factor_column(v, n, j, a);
            }
        }
        BatchTask::Forward => {
            for j in 0..n {
                forward_column(v, n, j, |i, k| l[i][k], a);
            }
        }
        BatchTask::Reverse => {
            for j in (0..n).rev() {
                reverse_column(v, n, j, |i, k| l[i][k], a);
            }
            for j in 0..n {
                a[j][j] = v.half(a[j][j]);
            }
        }
    }
}

/// Whether the diagonal is finite and positive in every lane.
#[inline(always)]
fn are_pivots<S: Isa, T: Element, const N: usize>(
    v: Lanes<S, T>,
    n: usize,
    l: &Group<S, N>,
) -> bool {
    // 0·d is NaN unless d is finite.
    let (mut least, mut nothing) = (v.splat(One::one()), v.zero());
    for k in 0..n {
        (least, nothing) = (v.min(least, l[k][k]), v.sub_mul(nothing, l[k][k], v.zero()));
    }
    let verdict = v.sub_mul(least, nothing, nothing);
    (0..Lanes::<S, T>::WIDTH).fold(true, |all, k| all & (v.lane(&verdict, k).re() > Zero::zero()))
}

/// Reports each of `matrices` whose diagonal is bad, and returns a bit for its lane.
#[cold]
fn find_failures<S: Isa, T: Element, const N: usize>(
    v: Lanes<S, T>,
    l: &[[Vector<S>; N]],
    matrices: Range<usize>,
    report: Report,
) -> u32 {
    let is_pivot = |d: T| d.re() > Zero::zero() && Float::is_finite(d.re());
    let mut failed = 0;
    for (lane, index) in matrices.enumerate() {
        if let Some(k) = (0..l.len()).find(|&k| !is_pivot(v.lane(&l[k][k], lane))) {
            report(index, k);
            failed |= 1 << lane;
        }
    }
    failed
}

/// A `Real` has each lane's value in both its parts.
impl<S: Isa, T: Element> Algebra for Lanes<S, T> {
    type Entry = Vector<S>;
    type Real = Vector<S>;

    #[inline(always)]
    fn re(self, x: Vector<S>) -> Vector<S> {
        if const { T::COMPLEX } { self.join_parts(x, self.swap_parts(x)) } else { x }
    }

    #[inline(always)]
    fn entry(self, x: Vector<S>) -> Vector<S> {
        if const { T::COMPLEX } { self.join_parts(x, self.zero()) } else { x }
    }

    #[inline(always)]
    fn conj(self, x: Vector<S>) -> Vector<S> {
        Lanes::conj(self, x)
    }

    #[inline(always)]
    fn scale(self, x: Vector<S>, by: Vector<S>) -> Vector<S> {
        self.mul(x, by)
    }

    #[inline(always)]
    fn sub_mul(self, c: Vector<S>, a: Vector<S>, b: Vector<S>) -> Vector<S> {
        let c = Lanes::sub_mul(self, c, a, self.re(b));
        if const { !T::COMPLEX } {
            return c;
        }
        Lanes::sub_mul(self, c, self.times_i(false, a), self.join_parts(self.swap_parts(b), b))
    }

    #[inline(always)]
    fn recip(self, x: Vector<S>) -> Vector<S> {
        self.div(self.splat(One::one()), x)
    }

    #[inline(always)]
    fn half(self, x: Vector<S>) -> Vector<S> {
        self.mul(x, self.splat(Float::recip(T::Real::one() + One::one())))
    }

    #[inline(always)]
    fn sqrt(self, x: Vector<S>) -> Vector<S> {
        Lanes::sqrt(self, x)
    }
}
