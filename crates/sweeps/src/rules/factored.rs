//! A factor, and the scheme in which it is stored.

use choldiff_blas::is_column_major;
use choldiff_kernels::Step;
use ndarray::{Array2, ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::level3::zeros;
use crate::storage::{SquareStorage, Storage, Sweeper};
use crate::{Result, Routine, Scalar, Settings};

/// A factor L. Every triangle that a rule takes is stored as it is.
#[derive(Clone, Copy)]
pub struct Factored<'a, T, S> {
    /// The storage scheme.
    pub storage: S,
    /// The method and the threads.
    pub settings: Settings,
    /// The factor's values.
    pub l: ArrayView2<'a, T>,
}

impl<T: Scalar, S: Storage> Factored<'_, T, S> {
    /// Overwrites `a`: Σ̇ with L̇, or L̄ with T.
    #[inline]
    pub fn sweep(&self, routine: Routine, a: ArrayViewMut2<T>) -> Result {
        self.storage.step(self.settings, routine.into(), &[self.l], a)
    }

    /// A triangle of zeros, in the factor's storage order.
    #[inline]
    pub fn zeros(&self) -> Result<Array2<T>> {
        zeros(self.l.dim(), is_column_major(&self.l))
    }

    /// A copy of a triangle, in the factor's storage order.
    #[inline(always)]
    pub fn copy_of(&self, a: ArrayView2<T>) -> Result<Array2<T>> {
        self.storage.copied(self.settings, One::one(), a, is_column_major(&self.l))
    }

    /// The factor's diagonal.
    #[inline]
    pub(super) fn diagonal(&self) -> impl Iterator<Item = T::Real> {
        (0..self.storage.order()).map(|k| self.l[self.storage.diagonal(k)].re())
    }

    /// Multiplies the diagonal of a triangle by `by`.
    #[inline]
    pub(super) fn scale_diagonal(&self, a: &mut ArrayViewMut2<T>, by: T::Real) {
        self.storage.map_diagonal(a, |_, x| x * by);
    }

    /// Reserves the memory for these steps.
    #[inline(always)]
    pub(super) fn steps(&self, steps: &[Step]) -> Result<Steps<'_, T, S>> {
        Ok(Steps { sweeper: self.storage.sweeper(self.settings, steps)?, l: self.l.view() })
    }
}

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// Reserves the memory to act on so many vectors.
    #[inline(always)]
    pub(super) fn solver(&self, columns: usize) -> Result<S::Solver<T>> {
        self.storage.solver(self.settings, columns)
    }
}

/// The steps that have no pivots, and so cannot fail.
pub(super) struct Steps<'a, T: Scalar, S: Storage> {
    sweeper: S::Sweeper<T>,
    l: ArrayView2<'a, T>,
}

impl<T: Scalar, S: Storage> Steps<'_, T, S> {
    /// A ← forward(A), the triangle X with P(X Lᴴ + L Xᴴ) = A.
    #[inline(always)]
    pub fn forward(&mut self, a: ArrayViewMut2<T>) {
        self.take(Step::Forward, &[self.l], a);
    }

    /// A ← reverse(A), the triangle T with P((T + Tᴴ) L) = A.
    #[inline(always)]
    pub fn reverse(&mut self, a: ArrayViewMut2<T>) {
        self.take(Step::Reverse, &[self.l], a);
    }

    /// A ← A − P(X Yᴴ + Y Xᴴ).
    pub fn forward_term(&mut self, x: ArrayView2<T>, y: ArrayView2<T>, a: ArrayViewMut2<T>) {
        self.take(Step::ForwardTerm, &[x.view(), y.view()], a);
    }

    /// A ← A − P((T + Tᴴ) X).
    pub fn reverse_term(&mut self, t: ArrayView2<T>, x: ArrayView2<T>, a: ArrayViewMut2<T>) {
        self.take(Step::ReverseTerm, &[x.view(), t.view()], a);
    }

    #[inline(always)]
    fn take(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) {
        self.sweeper.step(step, inputs, a).expect("only a factorization has pivots");
    }
}
