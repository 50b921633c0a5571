//! Solves and products with one vector.

use super::access::Access;
use super::parts::in_parts;
use crate::lines;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{Action, BandRef, Columns, MatMut, MatRef, Operand, Shape};

/// What is done. Each vector is one column, as long as the band.
#[derive(Clone, Copy)]
pub enum Acting<'a, T: Number> {
    /// y ← op(A)⁻¹y for a solve, which does not read x, and y ← y + α op(A) x for a product.
    OnVector {
        action: Action,
        alpha: T::Real,
        a: BandRef<'a, T>,
        x: MatRef<'a, T>,
        y: MatMut<'a, T>,
    },
    /// A ← A + α P(x yᵀ).
    Outer { alpha: T::Real, x: MatRef<'a, T>, y: MatRef<'a, T>, a: BandRef<'a, T, true> },
}

impl<'a, T: Number> Acting<'a, T> {
    pub(super) fn band(&self) -> BandRef<'a, T> {
        match *self {
            Self::OnVector { a, .. } => a,
            Self::Outer { a, .. } => a.read_only(),
        }
    }
}

/// A wide band, as a dense triangle whose lines end early.
pub fn by_lines<S: Isa, T: Number>(v: Lanes<S, T>, acting: &Acting<T>) {
    match *acting {
        Acting::OnVector { action, alpha, a, x, y } => {
            // SAFETY: those kernels touch nothing beyond the bandwidth that they are given.
            let lower = Operand::new(unsafe { a.dense(0..a.order()) }.0, Shape::Lower);
            lines::act(v, (action, alpha), (lower, Some(a.bandwidth())), (x, y));
        }
        Acting::Outer { alpha, x, y, a } => {
            // SAFETY: that kernel touches nothing outside the mask.
            let (dense, mask) = unsafe { a.dense(0..a.order()) };
            lines::outer(v, alpha, [x, y], dense, mask);
        }
    }
}

pub fn act<S: Isa, T: Number, const W: usize>(f: Scalars<S, T>, acting: &Acting<T>) {
    // Going forward, what earlier columns add to the entries of y from the j-th on. Going backward,
    // those entries of x or of the solution.
    let kept = &mut [T::zero(); W];
    match *acting {
        Acting::OnVector { action, alpha, a, x, y } => {
            let is_backward = matches!(action, Action::SolveAdjoint | Action::MultiplyAdjoint);
            in_parts(is_backward, Some(&a), None, &mut |a, _, start| {
                let (rows, kept) = (start..start + a.len(), &mut *kept);
                let (x, y) = (x.block(rows.clone(), 0..1), y.block(rows, 0..1));
                compiled!(f.0, *kept = on_vector(f, (action, alpha), *a, (x, y), *kept));
                None
            })
        }
        Acting::Outer { alpha, x, y, a } => in_parts(true, None, Some(&a), &mut |_, a, start| {
            let ([x, y], kept) =
                ([x, y].map(|x| x.block(start..start + a.len(), 0..1)), &mut *kept);
            compiled!(f.0, *kept = outer(f, alpha, [x, y], *a, *kept));
            None
        }),
    };
}

#[inline(always)]
fn on_vector<S: Isa, T: Number, const W: usize>(
    f: Scalars<S, T>,
    (action, alpha): (Action, T::Real),
    a: Columns<T>,
    (x, y): (MatRef<T>, MatMut<T>),
    mut near: [T; W],
) -> [T; W] {
    let n = a.len();
    f.expect::<W, _>(a, n);
    let (x, y, entry) = (x.block(0..n, 0..1), y.block(0..n, 0..1), |d, j| a.get([d, j, 0]));
    match action {
        Action::Solve => {
            for j in 0..n {
                let solved = f.scale(y.get(j, 0) + near[0], f.recip(entry(0, j).re()));
                y.set(j, 0, solved);
                for d in 1..W {
                    near[d - 1] = f.alone(f.sub_mul(
                        if d + 1 < W { near[d] } else { T::zero() },
                        entry(d, j),
                        solved,
                    ));
                }
            }
        }
        Action::SolveAdjoint => {
            for j in (0..n).rev() {
                let mut sum = y.get(j, 0);
                for d in (1..W).rev() {
                    near[d] = near[d - 1];
                    sum = f.sub_mul(sum, entry(d, j), near[d]);
                }
                near[0] = f.scale(sum, f.recip(entry(0, j).re()));
                y.set(j, 0, near[0]);
            }
        }
        Action::Multiply => {
            for j in 0..n {
                let by = f.scale(x.get(j, 0), -alpha);
                y.set(j, 0, y.get(j, 0) + f.sub_mul(near[0], entry(0, j), by));
                for d in 1..W {
                    near[d - 1] = f.alone(f.sub_mul(
                        if d + 1 < W { near[d] } else { T::zero() },
                        entry(d, j),
                        by,
                    ));
                }
            }
        }
        Action::MultiplyAdjoint => {
            for j in (0..n).rev() {
                let mut sum = y.get(j, 0);
                for d in (0..W).rev() {
                    near[d] = if d == 0 { f.scale(x.get(j, 0), -alpha) } else { near[d - 1] };
                    sum = f.sub_mul(sum, entry(d, j), near[d]);
                }
                y.set(j, 0, sum);
            }
        }
    }
    near
}

#[inline(always)]
fn outer<S: Isa, T: Number, const W: usize>(
    f: Scalars<S, T>,
    alpha: T::Real,
    [x, y]: [MatRef<T>; 2],
    a: Columns<T, true>,
    mut near: [T; W],
) -> [T; W] {
    f.expect::<W, _>(a, a.len());
    let (x, y) = (x.block(0..a.len(), 0..1), y.block(0..a.len(), 0..1));
    for j in (0..a.len()).rev() {
        let by = f.scale(y.get(j, 0), -alpha);
        for d in (0..W).rev() {
            near[d] = if d == 0 { x.get(j, 0) } else { near[d - 1] };
            a.set([d, j, 0], f.sub_mul(a.get([d, j, 0]), near[d], by));
        }
    }
    near
}
