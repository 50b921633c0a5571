//! The first columns of a lower triangle: a pivoted factor, with its pivots and its rank held fixed.
//!
//! Such a factor depends on those columns of Σ alone, so each step is one panel with no A22.

use choldiff_blas::Op::Adjoint;
use choldiff_kernels::Step;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::primitives::{Place, Storage, Sweeper};
use crate::dense::sweep::by_default;
use crate::level3::{Passes, Workspace};
use crate::right_looking::{factor, forward_below, forward_term, reverse_beside, reverse_term};
use crate::{Pivots, Plan, Result, Routine, Scalar, Settings};

/// The lower trapezoid of an array that is not wider than it is tall.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Trapezoid {
    /// The rows.
    pub n: usize,
    /// The columns.
    pub rank: usize,
}

impl Storage for Trapezoid {
    type Sweeper<T: Scalar> = TrapezoidSweeper;

    fn order(self) -> usize {
        self.rank
    }

    fn shape(self) -> (usize, usize) {
        (self.n, self.rank)
    }

    #[inline]
    fn diagonal(self, k: usize) -> Place {
        (k, k)
    }

    fn below_diagonal(self, _: bool, mut visit: impl FnMut(Place, usize)) {
        (0..self.rank).for_each(|j| (j + 1..self.n).for_each(|i| visit((i, j), i)));
    }

    fn work(self) -> usize {
        self.n.saturating_mul(self.rank).saturating_mul(32 + self.rank)
    }

    fn sweeper<T: Scalar>(self, settings: Settings, _: &[Step]) -> Result<TrapezoidSweeper> {
        let Self { n, rank } = self;
        let plan = Plan::of_products::<T>(settings, rank, [n - rank + rank / 3, rank, rank]);
        Workspace::new(plan).map(TrapezoidSweeper)
    }

    fn copy<T: Scalar>(self, _: Settings, weight: T::Real, a: ArrayView2<T>, b: ArrayViewMut2<T>) {
        Passes::copy_trapezoid(weight, a, b);
    }
}

/// The memory for the steps of a trapezoid.
pub struct TrapezoidSweeper(Workspace);

impl<T: Scalar> Sweeper<T> for TrapezoidSweeper {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        if a.is_empty() { Ok(()) } else { on_panel(&mut self.0, step, inputs, a) }
    }
}

fn on_panel<T: Scalar>(
    w: &mut Workspace,
    step: Step,
    inputs: &[ArrayView2<T>],
    a: ArrayViewMut2<T>,
) -> Pivots {
    let rank = a.ncols();
    let (mut a11, a21) = a.split_at(Axis(0), rank);
    let input = |k: usize| inputs[k].split_at(Axis(0), rank);
    match step {
        Step::Factor => {
            factor(w, a11.view_mut())?;
            // A21 ← A21 L11⁻ᴴ
            w.trsm(Adjoint, a11.view(), a21);
        }
        Step::Forward => {
            let (l11, l21) = input(0);
            by_default(w, Routine::Forward, l11, a11.view_mut());
            forward_below(w, l11, l21, a11.view(), a21);
        }
        Step::Reverse => {
            let (l11, l21) = input(0);
            reverse_beside(w, l11, l21, a11.view_mut(), a21);
            by_default(w, Routine::Reverse, l11, a11);
        }
        Step::ForwardTerm => forward_term(w, input(0), input(1), (a11, a21)),
        Step::ReverseTerm => reverse_term(w, input(0), input(1), (a11, a21)),
    }
    Ok(())
}
