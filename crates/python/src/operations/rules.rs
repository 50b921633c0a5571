//! The operations of a square matrix: those with vectors, the inverse, and the condition estimate.

use choldiff_blas::Op;
use choldiff_sweeps::Scalar;
use choldiff_sweeps::rules::{Contents, Solve, multiply_hermitian, outer_hermitian};
use choldiff_sweeps::storage::{Solver, SquareStorage};
use ndarray::Axis;
use num_traits::{Float, One, Zero};

use super::list::Operation::{self, *};
use super::sweeps::Triangles;
use crate::failure::Result;

/// The system that an operation solves with a factor, if it does.
pub fn solve_of(operation: Operation) -> Option<Solve> {
    match operation {
        Operation::Solve | SolveMatrix | SolveFwd | SolveRev => Some(Solve::Full),
        SolveGradient | LogDensity | LogDensityGradient => Some(Solve::Full),
        SolveTriangular | SolveTriangularFwd | SolveTriangularRev => Some(Solve::Triangular),
        SolveAdjoint | SolveAdjointFwd | SolveAdjointRev => Some(Solve::Adjoint),
        _ => None,
    }
}

impl<S: SquareStorage> Triangles<'_, S> {
    pub fn apply_rule<T: Scalar>(self) -> Result {
        let (Self { storage, member }, settings) = (self, self.member.batch.settings);
        let (x, f, operation) =
            (|k| member.operand::<T>(k), self.factor::<T>(0), member.batch.request().operation);
        let (one, solver) = (T::Real::one(), || storage.solver::<T>(settings, x(1).ncols()));
        let reals = || member.result::<T::Real>(0).remove_axis(Axis(1));
        match operation {
            Product => f.product(x(1), member.zeros(0))?,
            ProductFwd => f.product_fwd(x(1), x(2), x(3), member.zeros(0))?,
            ProductRev => f.product_rev(x(1), x(2), member.zeros(1), member.zeros(0))?,
            ProductAdjoint => solver()?.multiply(one, Op::Adjoint, x(0), x(1), member.zeros(0)),
            Outer => solver()?.outer(one, x(0), x(1), member.zeros(0)),
            Matmul => {
                let sigma = self.hermitian(0)?;
                multiply_hermitian(storage, settings, sigma.view(), x(1), member.zeros(0))?;
            }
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
            InverseDiagonal => f.inverse_diagonal(reals())?,
            InverseDiagonalFwd => f.inverse_diagonal_fwd(x(1), reals())?,
            InverseDiagonalRev => {
                f.inverse_diagonal_rev(member.operand(1).column(0), member.zeros(0))?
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
