//! The kernels for a batch, as other crates call them. They need [`Kernels::with_buffer`], and a
//! level that has [`batch_lanes`](super::Level::batch_lanes).

use ndarray::{ArrayView3, ArrayViewMut3, Axis};
use num_traits::One;

use super::call::Kernel;
use super::{Element, Kernels};
use crate::batches::{Batch, BatchAction, Report, Substitution, Triangles};
use crate::chains::{Chained, MAX_SOLVED_TWICE, max_unrolled};
use crate::views::{Action, BatchRef, Step, Term};

/// The lower triangles of a batch, which may be transposed and may be conjugated.
#[derive(Clone, Copy)]
pub struct BatchTerm<'a, T> {
    /// The matrices whose lower triangles count.
    pub lower: ArrayView3<'a, T>,
    /// Whether each is to be transposed.
    pub is_transposed: bool,
    /// Whether each is to be conjugated.
    pub conj: bool,
}

impl<'a, T: Element> BatchTerm<'a, T> {
    /// The conjugate transposes.
    #[inline]
    #[must_use]
    pub fn adjoint(self) -> Self {
        Self { is_transposed: !self.is_transposed, conj: !self.conj, ..self }
    }

    /// One of the triangles.
    #[inline]
    pub fn get(self, index: usize) -> Term<'a, T> {
        let lower = Term::lower(self.lower.index_axis_move(Axis(0), index));
        if self.is_transposed {
            lower.adjoint().conj_if(!self.conj)
        } else {
            lower.conj_if(self.conj)
        }
    }

    fn triangles(self) -> Triangles<'a, T> {
        Triangles { lower: self.lower.into(), is_transposed: self.is_transposed, conj: self.conj }
    }
}

impl Kernels {
    /// Overwrites each matrix with its factor. One that fails is unchanged, but for a zero in place
    /// of the pivot that did: no derivative then takes it for a factor.
    pub fn factor_batch<T: Element>(&mut self, a: ArrayViewMut3<T>, report: Report) {
        let a = BatchRef::from(a);
        let report = &mut |index, k| {
            a.set(index, (k, k), T::zero());
            report(index, k);
        };
        self.execute(Kernel::Batch(&Batch { step: Step::Factor, l: a.read_only(), a }, report));
    }

    /// Sweeps each matrix of `a`. One whose factor is bad is unchanged.
    pub fn sweep_batch<T: Element>(
        &mut self,
        step: Step,
        l: ArrayView3<T>,
        a: ArrayViewMut3<T>,
        report: Report,
    ) {
        assert!(l.dim() == a.dim() && step.inputs() == 1);
        self.execute(Kernel::Batch(&Batch { step, l: l.into(), a: a.into() }, report));
    }

    /// Y ← A⁻¹X for each triangle A, or without X, Y ← A⁻¹Y.
    pub fn solve_batch<T: Element>(
        &mut self,
        (a, how): (BatchTerm<T>, Substitution),
        x: Option<ArrayView3<T>>,
        y: ArrayViewMut3<T>,
    ) {
        let y = BatchRef::from(y);
        let x = x.map_or(y.read_only(), BatchRef::from);
        self.act_in_batch(BatchAction::Solve(a.triangles(), how, x, y));
    }

    /// Y ← Y + α A X for each triangle A.
    pub fn multiply_batch<T: Element>(
        &mut self,
        alpha: T::Real,
        a: BatchTerm<T>,
        x: ArrayView3<T>,
        y: ArrayViewMut3<T>,
    ) {
        self.act_in_batch(BatchAction::Multiply(alpha, a.triangles(), x.into(), y.into()));
    }

    /// A ← A + tril(α X Yᴴ) for each A, with a real diagonal. The product is conjugated if `conj`.
    pub fn outer_batch<T: Element>(
        &mut self,
        (alpha, conj): (T::Real, bool),
        xy: [ArrayView3<T>; 2],
        a: ArrayViewMut3<T>,
    ) {
        self.act_in_batch(BatchAction::Outer(alpha, conj, xy.map(BatchRef::from), a.into()));
    }

    fn act_in_batch<T: Element>(&mut self, action: BatchAction<T>) {
        match as_chain(action).filter(|_| self.level.register_bytes() > 0) {
            Some(chain) => self.execute(Kernel::Chain(&chain)),
            None => self.execute(Kernel::BatchAct(&action)),
        };
    }
}

/// Tiny real triangles with one vector each are a block diagonal matrix. Its unrolled kernels are faster than
/// moving the triangles into lanes, as they would use each entry only once there.
fn as_chain<T: Element>(action: BatchAction<T>) -> Option<Chained<T>> {
    let is_tiny =
        |order: usize| (!T::COMPLEX && (1..=max_unrolled::<T>()).contains(&order)).then_some(());
    let (a, actions, alpha, x, y) = match action {
        BatchAction::Solve(a, Substitution { is_unit: false, then_adjoint: true }, x, y) => {
            // Triangles of order 8 fill whole registers, and so are quick to move into lanes.
            let is_small =
                (1..=MAX_SOLVED_TWICE).contains(&a.lower.order()) && a.lower.order() != 8;
            (is_small && !T::COMPLEX && !a.is_transposed).then_some(())?;
            return Some(Chained::SolveTwice(a.lower, x.as_column()?, y.as_column()?));
        }
        BatchAction::Solve(a, how, x, y)
            if !how.is_unit && x.address(0, (0, 0)) == y.address(0, (0, 0)) =>
        {
            (a, [Action::Solve, Action::SolveAdjoint], One::one(), x, y)
        }
        BatchAction::Solve(..) => return None,
        BatchAction::Multiply(alpha, a, x, y) => {
            (a, [Action::Multiply, Action::MultiplyAdjoint], alpha, x, y)
        }
        BatchAction::Outer(alpha, _, [x, y], a) => {
            return is_tiny(a.order()).and(Some(Chained::Outer(
                alpha,
                [x.as_column()?, y.as_column()?],
                a,
            )));
        }
    };
    is_tiny(a.lower.order())?;
    Some(Chained::Act(
        actions[usize::from(a.is_transposed)],
        a.lower,
        (alpha, x.as_column()?),
        y.as_column()?,
    ))
}
