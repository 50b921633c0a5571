//! Solves and products with vectors, one after another. The block that is needed next stays in registers.

use num_traits::One;

use super::{Chained, column_among};
use crate::lines;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{Action, BatchRef, MatMut, MatRef, Operand, Shape, TriangleMask};

/// Block `t` of column `j`.
#[inline(always)]
fn load<T: Number, const MUT: bool, const D: usize>(
    x: MatRef<T, MUT>,
    t: usize,
    j: usize,
) -> [T; D] {
    let (x, mut block) = (x.block(t * D..t * D + D, j..j + 1), [T::zero(); D]);
    unroll!(i in 0..D => { block[i] = x.get(i, 0); });
    block
}

pub fn act<S: Isa, T: Number, const D: usize>(
    f: Scalars<S, T>,
    action: Action,
    l: BatchRef<T>,
    x: (T::Real, MatRef<T>),
    y: MatMut<T>,
) {
    let run = match action {
        Action::Solve => by_blocks::<S, T, D, true, false>,
        Action::SolveAdjoint => by_blocks::<S, T, D, true, true>,
        Action::Multiply => by_blocks::<S, T, D, false, false>,
        Action::MultiplyAdjoint => by_blocks::<S, T, D, false, true>,
    };
    run(f, l, x, y);
}

/// Each block of y meets two blocks of L: the diagonal one, and one beside it that has been passed.
fn by_blocks<S: Isa, T: Number, const D: usize, const SOLVE: bool, const ADJOINT: bool>(
    f: Scalars<S, T>,
    l: BatchRef<T>,
    (alpha, x): (T::Real, MatRef<T>),
    y: MatMut<T>,
) {
    let count = y.rows() / D;
    compiled!(f.0, {
        let entry = |a: MatRef<T>, i: usize, k: usize| {
            if ADJOINT { a.get(k, i).conj() } else { a.get(i, k) }
        };
        let in_order = |k: usize, len: usize| if ADJOINT { len - 1 - k } else { k };
        for j in 0..y.cols() {
            // The last block of the solution, or of −α x.
            let mut known = [T::zero(); D];
            for step in 0..count {
                let t = in_order(step, count);
                let (mut sum, diagonal) =
                    (load::<T, true, D>(y, t, j), column_among::<T, false, D>(l, t, count).0);
                if step > 0
                    && let (_, Some(beside)) =
                        column_among::<T, false, D>(l, t - usize::from(!ADJOINT), count)
                {
                    unroll!(k in 0..D => {
                        let k = in_order(k, D);
                        for i in 0..D {
                            sum[i] = f.sub_mul(sum[i], entry(beside, i, k), known[k]);
                        }
                    });
                }
                let given = if SOLVE { sum } else { load::<T, false, D>(x, t, j) };
                let y = y.block(t * D..t * D + D, j..j + 1);
                unroll!(row in 0..D => {
                    let i = in_order(row, D);
                    for k in 0..row {
                        let k = in_order(k, D);
                        sum[i] = f.sub_mul(sum[i], entry(diagonal, i, k), known[k]);
                    }
                    let d = diagonal.get(i, i);
                    known[i] = if SOLVE { f.scale(sum[i], f.recip(d.re())) } else { f.scale(given[i], -alpha) };
                    y.set(i, 0, if SOLVE { known[i] } else { f.sub_mul(sum[i], f.real_part(d), known[i]) });
                });
            }
        }
    });
}

pub fn outer<S: Isa, T: Number, const D: usize>(
    f: Scalars<S, T>,
    alpha: T::Real,
    [x, y]: [MatRef<T>; 2],
    a: BatchRef<T, true>,
) {
    compiled!(f.0, {
        let count = x.rows() / D;
        for t in 0..count {
            let (diagonal, below) = column_among::<T, true, D>(a, t, count);
            for j in 0..x.cols() {
                let (own, mut weights) =
                    (load::<T, false, D>(x, t, j), load::<T, false, D>(y, t, j));
                unroll!(i in 0..D => {
                    weights[i] = f.scale(weights[i].conj(), -alpha);
                    for k in 0..i {
                        diagonal.set(i, k, f.sub_mul(diagonal.get(i, k), own[i], weights[k]));
                    }
                    let sum = f.sub_mul(f.real_part(diagonal.get(i, i)), own[i], weights[i]);
                    diagonal.set(i, i, f.real_part(sum));
                });
                if let Some(below) = below {
                    let next = load::<T, false, D>(x, t + 1, j);
                    unroll!(i in 0..D => {
                        for k in 0..D {
                            below.set(i, k, f.sub_mul(below.get(i, k), next[i], weights[k]));
                        }
                    });
                }
            }
        }
    });
}

/// Real blocks of any order, whose rows or columns are contiguous, as the vectors are.
pub fn by_lines<S: Isa, T: Number>(v: Lanes<S, T>, call: &Chained<T>) {
    let d = call.order();
    let rows = |t: usize| t * d..t * d + d;
    match *call {
        Chained::Act(action, l, (alpha, x), y) => {
            let (count, is_adjoint) =
                (y.rows() / d, matches!(action, Action::SolveAdjoint | Action::MultiplyAdjoint));
            let product = if is_adjoint { Action::MultiplyAdjoint } else { Action::Multiply };
            let weight = if action == product { alpha } else { -T::Real::one() };
            for (j, step) in (0..y.cols()).flat_map(|j| (0..count).map(move |step| (j, step))) {
                let t = if is_adjoint { count - 1 - step } else { step };
                let (known, own) = (|t| x.block(rows(t), j..j + 1), y.block(rows(t), j..j + 1));
                if step > 0 {
                    let passed = if is_adjoint { t + 1 } else { t - 1 };
                    let beside = Operand::new(l.matrix(count + t.min(passed)), Shape::Full);
                    lines::act(v, (product, weight), (beside, None), (known(passed), own));
                }
                lines::act(
                    v,
                    (action, alpha),
                    (Operand::new(l.matrix(t), Shape::Lower), None),
                    (known(t), own),
                );
            }
        }
        Chained::Outer(alpha, [x, y], a) => {
            let count = x.rows() / d;
            for (j, t) in (0..x.cols()).flat_map(|j| (0..count).map(move |t| (j, t))) {
                let pair =
                    |below: usize| [x.block(rows(t + below), j..j + 1), y.block(rows(t), j..j + 1)];
                lines::outer(v, alpha, pair(0), a.matrix(t), TriangleMask::LOWER);
                if t + 1 < count {
                    lines::outer(v, alpha, pair(1), a.matrix(count + t), TriangleMask::ALL);
                }
            }
        }
        Chained::Step(..) => unreachable!("a step has kernels of its own"),
    }
}
