//! A real band with few diagonals needs no windows, as it has kernels that work where it lies.

use choldiff_blas::{Op, Uplo};
use choldiff_kernels::{Action, Level, NarrowBand, Step};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};

use super::fronts::{BandPanels, FrontSweeper};
use super::shape::Banded;
use crate::storage::primitives::{Solver, Sweeper};
use crate::storage::vectors::FrontSolver;
use crate::{Pivots, Result, Scalar, Settings};

fn kernels<T: Scalar>(band: Banded) -> Option<NarrowBand> {
    NarrowBand::new::<T>(Level::chosen(), band.reach(), band.uplo == Uplo::Upper)
}

/// The memory for the steps of a band.
pub struct BandSweeper<T> {
    kernels: Option<NarrowBand>,
    /// For the steps that those lack.
    fronts: Option<FrontSweeper<T>>,
}

impl<T: Scalar> BandSweeper<T> {
    pub(super) fn new(band: Banded, settings: Settings, steps: &[Step]) -> Result<Self> {
        let kernels = kernels::<T>(band);
        let needs_fronts = kernels.is_none() || steps.iter().any(|step| step.inputs() == 2);
        Ok(Self {
            kernels,
            fronts: needs_fronts.then(|| FrontSweeper::new(band, settings, steps)).transpose()?,
        })
    }
}

impl<T: Scalar> Sweeper<T> for BandSweeper<T> {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        match self.kernels.filter(|_| step.inputs() < 2) {
            Some(kernels) => kernels.step(step, inputs.first().copied(), a).map_or(Ok(()), Err),
            None => self.fronts.as_mut().expect("it was reserved").step(step, inputs, a),
        }
    }

    fn lanes(&self) -> usize {
        self.kernels.map_or(1, NarrowBand::lanes::<T>)
    }

    fn step_in_lanes(&mut self, step: Step, l: Option<ArrayView3<T>>, a: ArrayViewMut3<T>) -> bool {
        let kernels = self.kernels.filter(|_| a.len_of(Axis(0)) == self.lanes());
        kernels.map(|kernels| kernels.step_in_lanes(step, l, a)).is_some()
    }
}

/// The memory for a band to act on vectors.
#[allow(
    clippy::large_enum_variant,
    reason = "it lies on the stack, and a box could fail to be allocated"
)]
pub enum BandSolver<T> {
    Narrow(NarrowBand),
    Fronts(FrontSolver<T, BandPanels<T>>),
}

impl<T: Scalar> BandSolver<T> {
    pub(super) fn new(band: Banded, settings: Settings, columns: usize) -> Result<Self> {
        match kernels::<T>(band) {
            Some(kernels) => Ok(Self::Narrow(kernels)),
            None => BandPanels::solver(band, settings, columns).map(Self::Fronts),
        }
    }
}

impl<T: Scalar> Solver<T> for BandSolver<T> {
    fn solve(&mut self, op: Op, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        let action = if op == Op::Plain { Action::Solve } else { Action::SolveAdjoint };
        match self {
            Self::Narrow(kernels) => kernels.act(action, l, None, b),
            Self::Fronts(fronts) => fronts.solve(op, l, b),
        }
    }

    fn multiply(
        &mut self,
        alpha: T::Real,
        op: Op,
        a: ArrayView2<T>,
        x: ArrayView2<T>,
        y: ArrayViewMut2<T>,
    ) {
        let action = if op == Op::Plain { Action::Multiply } else { Action::MultiplyAdjoint };
        match self {
            Self::Narrow(kernels) => kernels.act(action, a, Some((alpha, x)), y),
            Self::Fronts(fronts) => fronts.multiply(alpha, op, a, x, y),
        }
    }

    fn outer(&mut self, alpha: T::Real, x: ArrayView2<T>, y: ArrayView2<T>, a: ArrayViewMut2<T>) {
        match self {
            Self::Narrow(kernels) => kernels.outer(alpha, x, y, a),
            Self::Fronts(fronts) => fronts.outer(alpha, x, y, a),
        }
    }
}
