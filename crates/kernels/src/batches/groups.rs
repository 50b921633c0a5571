//! A batch, one group after another.

use std::ops::Range;

use num_traits::{One, Zero};

use super::blocks::Blocks;
use super::interleave::{EXACT, Group};
use crate::buffer::PackingBuffer;
use crate::panels::entrywise::{factor_column, forward_column, reverse_column};
use crate::vectors::{Algebra, Isa, Lanes, Number, Vector, is_pivot};
use crate::views::{BatchRef, Step, chunks};

/// The largest order that is batched across lanes.
pub const MAX_BATCH_ORDER: usize = 32;

/// Is told the index of a matrix that fails, and of the first bad entry on its factor's diagonal.
pub type Report<'a> = &'a mut dyn FnMut(usize, usize);

/// A step, its factors, and the matrices that it overwrites. For `Factor`, `l` is not read.
#[derive(Clone, Copy)]
pub struct Batch<'a, T> {
    pub step: Step,
    pub l: BatchRef<'a, T>,
    pub a: BatchRef<'a, T, true>,
}

/// Writes no matrix that fails.
pub fn run<S: Isa, T: Number>(
    v: Lanes<S, T>,
    batch: &Batch<T>,
    report: Report,
    buffer: &mut PackingBuffer,
) {
    if const { S::FUSED && !T::COMPLEX } {
        match batch.a.order() {
            2 => return in_groups::<S, T, 2>(v, batch, report, buffer),
            3 => return in_groups::<S, T, 3>(v, batch, report, buffer),
            EXACT => return in_groups::<S, T, EXACT>(v, batch, report, buffer),
            _ => {}
        }
    }
    // Whole blocks of 3 or 4. An odd length spreads a column over the cache's sets.
    in_groups::<S, T, { MAX_BATCH_ORDER + 1 }>(v, batch, report, buffer);
}

fn in_groups<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    batch: &Batch<T>,
    report: Report,
    buffer: &mut PackingBuffer,
) {
    let [x, y, ..] = buffer.of::<Group<S, N>>() else { unreachable!("a buffer holds two groups") };
    compiled!(v, {
        let Batch { step, l, a } = *batch;
        let n = if N <= EXACT { N } else { a.order() };
        assert!(n <= N.min(MAX_BATCH_ORDER) && a.order() == n && l.order() == n);
        let mut failed = 0;
        for group in chunks(0..a.len(), Lanes::<S, T>::WIDTH) {
            let a = a.slice(group.clone());
            if step != Step::Factor && (group.start == 0 || failed != 0 || !l.is_shared()) {
                v.interleave(l.slice(group.clone()), 0, x);
                failed = failures(v, n, x, group.clone(), report);
            }
            v.interleave(a.read_only(), 0, y);
            if const { N <= EXACT } {
                by_entries(v, step, x, y);
            } else {
                by_blocks(v, step, n, x, y);
            }
            if step == Step::Factor {
                failed = failures(v, n, y, group, report);
            } else if step == Step::Reverse {
                (0..n).for_each(
                    #[inline(always)]
                    |j| y[j][j] = v.half(y[j][j]),
                );
            }
            v.interleave(a, failed, y);
        }
    });
}

#[inline(always)]
fn by_entries<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    step: Step,
    l: &Group<S, N>,
    a: &mut Group<S, N>,
) {
    let l = |i: usize, k: usize| l[i][k];
    match step {
        Step::Factor => {
            unroll!(j in 0..N => { factor_column(v, N, j, a); });
        }
        Step::Forward => {
            unroll!(j in 0..N => { forward_column(v, N, j, l, a); });
        }
        _ => {
            unroll!(j in 0..N => { reverse_column(v, N, N - 1 - j, l, a); });
        }
    }
}

#[inline(always)]
fn by_blocks<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    step: Step,
    n: usize,
    l: &mut Group<S, N>,
    a: &mut Group<S, N>,
) {
    let blocks = Blocks::new(v, n);
    blocks.pad(a, step == Step::Factor);
    if step != Step::Factor {
        blocks.pad(l, true);
    }
    match step {
        Step::Factor => blocks.factor(a),
        Step::Forward => blocks.forward(l, a),
        _ => blocks.reverse(l, a),
    }
}

/// Reports each of `matrices` whose diagonal is bad, and returns a bit for its lane.
#[inline(always)]
fn failures<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    n: usize,
    l: &mut Group<S, N>,
    matrices: Range<usize>,
    report: Report,
) -> u32 {
    let mut good = v.splat(One::one());
    for k in 0..n {
        good = v.if_pivot(v.re(l[k][k]), good, v.zero());
    }
    let lanes = 0..Lanes::<S, T>::WIDTH;
    if lanes.fold(true, |all, lane| all & !v.lane(&good, lane).re().is_zero()) {
        return 0;
    }
    set_aside(v, &mut l[..n], matrices, report)
}

/// Each bad factor becomes the identity, so that its lane raises no exception.
#[cold]
#[inline(never)]
fn set_aside<S: Isa, T: Number, const N: usize>(
    v: Lanes<S, T>,
    l: &mut [[Vector<S>; N]],
    matrices: Range<usize>,
    report: Report,
) -> u32 {
    let mut failed = 0;
    // Hidden from the optimizer, which would unroll it.
    for lane in 0..std::hint::black_box(Lanes::<S, T>::WIDTH) {
        let Some(k) = (0..l.len()).find(|&k| !is_pivot(v.lane(&l[k][k], lane))) else { continue };
        if lane < matrices.len() {
            report(matrices.start + lane, k);
        }
        failed |= 1 << lane;
        for (i, j) in (0..l.len()).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            v.set_lane(&mut l[i][j], lane, if i == j { T::one() } else { T::zero() });
        }
    }
    failed
}
