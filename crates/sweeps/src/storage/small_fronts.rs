//! A band and a chain of small blocks have kernels that work where they lie, with no memory.

use choldiff_blas::Op;
use choldiff_kernels::{Action, SmallFronts, Step};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3};

use super::primitives::Sweeper;
use super::solver::{Solver, Task};
use crate::{Pivots, Result, Scalar};

/// Those kernels if there are any, and the general sweeper or solver `W` for what they lack.
pub struct SmallOr<W> {
    kernels: Option<SmallFronts>,
    general: Option<W>,
}

impl<W> SmallOr<W> {
    /// Reserves `W` only if one of `steps` needs it, or if the kernels do not take every operand.
    #[inline]
    pub(super) fn new(
        kernels: Option<SmallFronts>,
        steps: &[Step],
        reserve: impl FnOnce() -> Result<W>,
    ) -> Result<Self> {
        let is_needed = !kernels.is_some_and(SmallFronts::take_any)
            || steps.iter().any(|step| step.inputs() == 2);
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
    fn take(&mut self, task: Task<T>) {
        let take = |kernels: &SmallFronts| match &task {
            Task::Solve(_, l, b) => kernels.take(*l, [b.view(); 2]),
            Task::Multiply(_, _, [a, x], y) => kernels.take(*a, [x.view(), y.view()]),
            Task::Outer(_, xy, a) => kernels.take(a.view(), *xy),
        };
        let Some(kernels) = self.kernels.filter(take) else { return self.general().take(task) };
        match task {
            Task::Solve(Op::Plain, l, b) => kernels.act(Action::Solve, l, None, b),
            Task::Solve(_, l, b) => kernels.act(Action::SolveAdjoint, l, None, b),
            Task::Multiply(alpha, op, [a, x], y) => {
                let action =
                    if op == Op::Plain { Action::Multiply } else { Action::MultiplyAdjoint };
                kernels.act(action, a, Some((alpha, x)), y);
            }
            Task::Outer(alpha, xy, a) => kernels.outer(alpha, xy, a),
        }
    }
}
