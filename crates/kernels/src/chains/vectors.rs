//! Solves and products with vectors, one after another. The block that is needed next stays in registers.

use super::{MAX_SOLVED, MAX_SOLVED_TWICE, column_among};
use crate::vectors::{Algebra, Isa, Number, Scalars};
use crate::views::{Action, BatchRef, MatMut, MatRef};

/// Runs `$body` with `$order` as the constant `$d`. It is compiled for each order in the list, which must end at `$last`.
macro_rules! with_constant {
    ($d:ident = $order:expr, among $($value:literal)*, up to $last:ident => $body:expr) => {{
        const { assert!(matches!([$($value),*], [.., $last])) };
        match $order {
            $($value => {
                const $d: usize = $value;
                $body
            })*
            _ => unreachable!("the order has no unrolled code"),
        }
    }};
}

/// Block `t` of column `j`.
#[inline(always)]
fn load<T: Number, const MUT: bool, const D: usize>(
    x: MatRef<T, MUT>,
    t: usize,
    j: usize,
) -> [T; D] {
    let (x, mut block) = (x.block(t * D..t * D + D, j..j + 1), [T::zero(); D]);
    unroll!(i in 0..D, up to 16 => { block[i] = x.get(i, 0); });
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

/// A solve with real blocks that are too large for the rest to be unrolled.
pub fn solve<S: Isa, T: Number>(
    f: Scalars<S, T>,
    action: Action,
    l: BatchRef<T>,
    x: (T::Real, MatRef<T>),
    y: MatMut<T>,
) {
    if const { T::COMPLEX || !S::FUSED } {
        unreachable!();
    }
    with_constant!(D = l.order(), among 7 8 9 10 11 12 13 14 15 16, up to MAX_SOLVED => match action {
        Action::Solve => by_blocks::<S, T, D, true, false>(f, l, x, y),
        _ => by_blocks::<S, T, D, true, true>(f, l, x, y),
    });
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
                    unroll!(k in 0..D, up to 16 => {
                        let k = in_order(k, D);
                        for i in 0..D {
                            sum[i] = f.sub_mul(sum[i], entry(beside, i, k), known[k]);
                        }
                    });
                }
                let given = if SOLVE { sum } else { load::<T, false, D>(x, t, j) };
                let y = y.block(t * D..t * D + D, j..j + 1);
                unroll!(row in 0..D, up to 16 => {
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

pub fn solve_twice<S: Isa, T: Number>(
    f: Scalars<S, T>,
    l: BatchRef<T>,
    x: MatRef<T>,
    y: MatMut<T>,
) {
    with_constant!(D = l.order(), among 1 2 3 4 5 6 7 8 9 10 11 12, up to MAX_SOLVED_TWICE => {
        both_solves::<S, T, D>(f, l, x, y)
    });
}

/// The solution and the reciprocals of the diagonal stay in registers between the two.
fn both_solves<S: Isa, T: Number, const D: usize>(
    f: Scalars<S, T>,
    l: BatchRef<T>,
    x: MatRef<T>,
    y: MatMut<T>,
) {
    if const { T::COMPLEX || !S::FUSED } {
        unreachable!();
    }
    assert!(l.order() == D && x.rows() == y.rows() && y.rows() == l.len() * D);
    // SAFETY: there are so many triangles of order D, and each vector has D entries for each.
    compiled!(f.0, unsafe {
        for t in 0..l.len() {
            let entry = |i: usize, k: usize| *l.address(t, (i, k));
            let (mut z, mut inverse) = ([T::zero(); D], [T::zero().re(); D]);
            unroll!(i in 0..D, up to 16 => {
                (z[i], inverse[i]) = (*x.address(t * D + i, 0), f.recip(entry(i, i).re()));
                for k in 0..i {
                    z[i] = f.sub_mul(z[i], entry(i, k), z[k]);
                }
                z[i] = f.scale(z[i], inverse[i]);
            });
            unroll!(row in 0..D, up to 16 => {
                let i = D - 1 - row;
                for k in (i + 1..D).rev() {
                    z[i] = f.sub_mul(z[i], entry(k, i), z[k]);
                }
                z[i] = f.scale(z[i], inverse[i]);
            });
            unroll!(i in 0..D, up to 16 => { *y.address(t * D + i, 0) = z[i]; });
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
