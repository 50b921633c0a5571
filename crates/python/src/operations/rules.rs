//! The operations of a square matrix: those with vectors, the inverse, and the condition estimate.

use choldiff_blas::Op;
use choldiff_sweeps::rules::{Contents, Solve, multiply_hermitian, outer_hermitian};
use choldiff_sweeps::storage::{Solver, SquareStorage};
use choldiff_sweeps::{Passes, Scalar};
use ndarray::ArrayViewMut2;
use num_traits::{Float, One, Zero};

use super::list::Operation::{self, *};
use super::sweeps::Triangles;
use crate::failure::Result;

pub fn solve_of(operation: Operation) -> Solve {
    match operation {
        SolveTriangular | SolveTriangularFwd | SolveTriangularRev => Solve::Triangular,
        SolveAdjoint | SolveAdjointFwd | SolveAdjointRev => Solve::Adjoint,
        _ => Solve::Full,
    }
}

impl<'a, S: SquareStorage> Triangles<'a, S> {
    /// A result that starts as a copy of some vectors.
    fn vectors<T: Scalar>(self, operand: usize, result: usize) -> ArrayViewMut2<'a, T> {
        let mut b = self.member.result(result);
        Passes::copy_all(self.member.operand(operand), b.view_mut());
        b
    }

    pub fn apply_rule<T: Scalar>(self) -> Result {
        let (Self { storage, member }, settings) = (self, self.member.batch.settings);
        let (x, f, operation) =
            (|k| member.operand::<T>(k), self.factor::<T>(0), member.batch.request().operation);
        let (solve, one) = (solve_of(operation), T::Real::one());
        match operation {
            Operation::Solve | SolveTriangular | SolveAdjoint => {
                f.solve(solve, self.vectors(1, 0))?
            }
            SolveMatrix => self.factor::<T>(1).solve(solve, self.vectors(2, 0))?,
            SolveFwd | SolveTriangularFwd | SolveAdjointFwd => {
                f.solve_fwd(solve, x(1), x(2), self.vectors(3, 0))?
            }
            SolveRev | SolveTriangularRev | SolveAdjointRev => {
                f.solve_rev(solve, x(1), self.vectors(2, 1), member.zeros(0))?;
            }

            Product => f.product(x(1), member.zeros(0))?,
            ProductFwd => f.product_fwd(x(1), x(2), x(3), member.zeros(0))?,
            ProductRev => f.product_rev(x(1), x(2), member.zeros(1), member.zeros(0))?,
            ProductAdjoint => {
                storage.solver::<T>(settings, x(1).ncols())?.multiply(
                    one,
                    Op::Adjoint,
                    x(0),
                    x(1),
                    member.zeros(0),
                );
            }
            Outer => {
                storage.solver::<T>(settings, x(1).ncols())?.outer(one, x(0), x(1), member.zeros(0))
            }
            Matmul => multiply_hermitian(
                storage,
                settings,
                self.hermitian(0)?.view(),
                x(1),
                member.zeros(0),
            )?,
            MatmulOuter => {
                let mut t = member.zeros(0);
                outer_hermitian(storage, settings, x(0), x(1), t.view_mut())?;
                self.finish_gradient(t);
            }

            Inverse => {
                let mut z = member.zeros(0);
                f.selected_inverse(Contents::Zeros, z.view_mut())?;
                self.finish_hermitian(z);
            }
            InverseFwd => {
                let mut z_dot = member.zeros(0);
                f.selected_inverse_fwd(x(1), x(2), Contents::Zeros, z_dot.view_mut())?;
                self.finish_hermitian(z_dot);
            }
            InverseRev => {
                let z_bar = self.gradient(2)?;
                let mut z_bar =
                    if z_bar.is_view() { f.copy_of(z_bar.view())? } else { z_bar.into_owned() };
                f.selected_inverse_rev(x(1), z_bar.view_mut(), member.zeros(0))?;
            }
            Rcond => {
                let norm = Some(member.number::<T::Real>(1)).filter(|&norm| norm >= Zero::zero());
                let is_finite = storage.first_not_finite(f.l).is_none();
                member.result(0).fill(if is_finite { f.rcond(norm)? } else { Float::nan() });
            }
            _ => self.apply::<T>()?,
        }
        Ok(())
    }
}
