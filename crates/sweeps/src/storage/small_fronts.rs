//! A narrow band and a chain of small blocks have kernels that work where they lie, with no memory.

use choldiff_blas::Op;
use choldiff_kernels::{Action, SmallFronts, Step};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3};

use super::primitives::{Solver, Sweeper};
use crate::{Pivots, Result, Scalar};

/// Those kernels if there are any, and the general sweeper or solver `W` for what they lack.
pub struct SmallOr<W> {
    kernels: Option<SmallFronts>,
    general: Option<W>,
}

impl<W> SmallOr<W> {
    /// Reserves `W` only if one of `steps` needs it, or if there are no kernels.
    #[inline]
    pub(super) fn new(
        kernels: Option<SmallFronts>,
        steps: &[Step],
        reserve: impl FnOnce() -> Result<W>,
    ) -> Result<Self> {
        let is_needed = kernels.is_none() || steps.iter().any(|step| step.inputs() == 2);
        Ok(Self { kernels, general: is_needed.then(reserve).transpose()? })
    }

    fn general(&mut self) -> &mut W {
        self.general.as_mut().expect("it was reserved")
    }
}

impl<T: Scalar, W: Sweeper<T>> Sweeper<T> for SmallOr<W> {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        match self.kernels.filter(|_| step.inputs() < 2) {
            Some(kernels) => kernels.step(step, inputs.first().copied(), a).map_or(Ok(()), Err),
            None => self.general().step(step, inputs, a),
        }
    }

    fn step_in_lanes(&mut self, step: Step, l: Option<ArrayView3<T>>, a: ArrayViewMut3<T>) {
        self.kernels.expect("only the kernels have lanes").step_in_lanes(step, l, a);
    }
}

impl<T: Scalar, W: Solver<T>> Solver<T> for SmallOr<W> {
    fn solve(&mut self, op: Op, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        let action = if op == Op::Plain { Action::Solve } else { Action::SolveAdjoint };
        match self.kernels {
            Some(kernels) => kernels.act(action, l, None, b),
            None => self.general().solve(op, l, b),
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
        match self.kernels {
            Some(kernels) => kernels.act(action, a, Some((alpha, x)), y),
            None => self.general().multiply(alpha, op, a, x, y),
        }
    }

    fn outer(&mut self, alpha: T::Real, x: ArrayView2<T>, y: ArrayView2<T>, a: ArrayViewMut2<T>) {
        match self.kernels {
            Some(kernels) => kernels.outer(alpha, [x.view(), y.view()], a),
            None => self.general().outer(alpha, x, y, a),
        }
    }
}
