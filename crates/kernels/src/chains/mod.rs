//! Block tridiagonal matrices with small blocks, as a chain of fronts. A front is a diagonal block, the
//! block below it, and the next diagonal one.
//!
//! If the blocks are tiny their order is a constant, and each front is unrolled scalar code. Otherwise it
//! goes to the kernels for panels.

mod lines;
mod steps;
mod vectors;

use std::ops::Range;

use crate::panels::{self, front};
use crate::vectors::{Isa, Lanes, Number, Scalars};
use crate::views::{Action, BatchRef, MatMut, MatRef, Step};

/// The largest block that is unrolled. The code grows as its cube, so complex types stop sooner.
pub const fn max_unrolled<T: Number>() -> usize {
    if T::COMPLEX { 2 } else { 6 }
}

/// The largest real block whose solves are unrolled. Their code grows only as its square.
const MAX_SOLVED: usize = 16;

/// The largest triangle that has unrolled code for a solve and its adjoint together.
pub const MAX_SOLVED_TWICE: usize = 12;

/// A call on a matrix whose diagonal blocks come first, and then those below them. One that acts on vectors may have
/// only the former, and is then a batch.
pub enum Chained<'a, T: Number> {
    /// The factorization, which does not read the factor, or a sweep.
    Step(Step, BatchRef<'a, T>, BatchRef<'a, T, true>),
    /// Y ← op(L)⁻¹Y, or given α and X, Y ← Y + α op(L) X.
    Act(Action, BatchRef<'a, T>, (T::Real, MatRef<'a, T>), MatMut<'a, T>),
    /// Y ← L⁻ᴴL⁻¹X for one vector, if L is real, and has only diagonal blocks of order up to [`MAX_SOLVED_TWICE`]. X may be Y.
    SolveTwice(BatchRef<'a, T>, MatRef<'a, T>, MatMut<'a, T>),
    /// A ← A + α P(X Yᴴ), with a real diagonal.
    Outer(T::Real, [MatRef<'a, T>; 2], BatchRef<'a, T, true>),
}

impl<T: Number> Chained<'_, T> {
    /// That of a block.
    fn order(&self) -> usize {
        match self {
            Self::Step(_, l, _) | Self::Act(_, l, ..) | Self::SolveTwice(l, ..) => l.order(),
            Self::Outer(.., a) => a.order(),
        }
    }
}

/// Returns the row whose pivot failed.
pub fn run<S: Isa, T: Number>(v: Lanes<S, T>, call: &Chained<T>) -> Option<usize> {
    let scalars = Scalars(Lanes::new(v.simd.narrowed()));
    if let Chained::SolveTwice(l, x, y) = *call {
        vectors::solve_twice(scalars, l, x, y);
        return None;
    }
    let &Chained::Step(step, l, a) = call else {
        if const { T::COMPLEX } || call.order() <= max_unrolled::<T>() {
            return unrolled(scalars, call, 0..0);
        }
        match *call {
            Chained::Act(action @ (Action::Solve | Action::SolveAdjoint), l, x, y)
                if l.order() <= MAX_SOLVED =>
            {
                vectors::solve(scalars, action, l, x, y)
            }
            _ => lines::run(Lanes::new(v.simd.narrowed()), call),
        }
        return None;
    };
    let (count, d) = (a.len().div_ceil(2), a.order());
    let mut fronts = 0..count;
    while !fronts.is_empty() {
        // Unrolled code leaves the last block, and any whose pivots need care.
        if S::FUSED && d <= max_unrolled::<T>() && (!step.is_backward() || fronts.end < count) {
            let own = fronts.start..fronts.end.min(count - 1);
            fronts.start = unrolled(scalars, call, own.clone()).unwrap_or(own.end);
        }
        let t = if step.is_backward() { fronts.next_back() } else { fronts.next() }?;
        if let Some(k) = by_panels(v, step, l, a, t) {
            return Some(t * d + k);
        }
    }
    None
}

/// One front. Returns the row of its block whose pivot failed.
fn by_panels<S: Isa, T: Number>(
    v: Lanes<S, T>,
    step: Step,
    l: BatchRef<T>,
    a: BatchRef<T, true>,
    t: usize,
) -> Option<usize> {
    let (l11, a11, beside) = (l.matrix(t), a.matrix(t), a.len().div_ceil(2) + t);
    let below = || {
        if beside < a.len() {
            let (l21, a21, a22) = (l.matrix(beside), a.matrix(beside), a.matrix(t + 1));
            front::below(v, step, &front::Below { l11, l21, a11, a21, a22 });
        }
    };
    match step {
        Step::Factor => {
            return panels::factor(v, &a11, None).or_else(|| {
                below();
                None
            });
        }
        Step::Forward => {
            panels::forward(v, &l11, &a11, None);
            below();
        }
        _ => {
            below();
            panels::reverse(v, &l11, &a11, None);
        }
    }
    None
}

/// Returns the front at which a factorization stopped, if that is one of `fronts`.
fn unrolled<S: Isa, T: Number>(
    f: Scalars<S, T>,
    call: &Chained<T>,
    fronts: Range<usize>,
) -> Option<usize> {
    let of_order = match call.order() {
        1 => with_order::<S, T, 1, 2>,
        2 => with_order::<S, T, 2, 4>,
        3 => with_order::<S, T, 3, 6>,
        4 => with_order::<S, T, 4, 8>,
        5 => with_order::<S, T, 5, 10>,
        _ => with_order::<S, T, 6, 12>,
    };
    of_order(f, call, fronts)
}

/// For blocks of order `D`, and so fronts of order `N`.
fn with_order<S: Isa, T: Number, const D: usize, const N: usize>(
    f: Scalars<S, T>,
    call: &Chained<T>,
    fronts: Range<usize>,
) -> Option<usize> {
    if const { !S::FUSED || D > max_unrolled::<T>() } {
        unreachable!();
    }
    match *call {
        Chained::Step(Step::Factor, _, a) => return steps::factor::<S, T, D, N>(f, fronts, a),
        Chained::Step(Step::Forward, l, a) => steps::forward::<S, T, D, N>(f, fronts, l, a),
        Chained::Step(_, l, a) => steps::reverse::<S, T, D, N>(f, fronts, l, a),
        Chained::Act(action, l, x, y) => vectors::act::<S, T, D>(f, action, l, x, y),
        Chained::SolveTwice(..) => unreachable!("it has more orders"),
        Chained::Outer(alpha, xy, a) => vectors::outer::<S, T, D>(f, alpha, xy, a),
    }
    None
}

/// Diagonal block `t`, and the block below it if there is one.
#[inline(always)]
fn column<T: Number, const MUT: bool, const D: usize>(
    a: BatchRef<T, MUT>,
    t: usize,
) -> (MatRef<T, MUT>, Option<MatRef<T, MUT>>) {
    column_among::<T, MUT, D>(a, t, a.len().div_ceil(2))
}

/// Diagonal block `t` of so many, and the block below it if there is one.
#[inline(always)]
fn column_among<T: Number, const MUT: bool, const D: usize>(
    a: BatchRef<T, MUT>,
    t: usize,
    count: usize,
) -> (MatRef<T, MUT>, Option<MatRef<T, MUT>>) {
    let below = count + t;
    (a.matrix(t).block(0..D, 0..D), (below < a.len()).then(|| a.matrix(below).block(0..D, 0..D)))
}
