//! What follows a factorization, each with its forward and reverse rule, and all in place.
//!
//! A reverse rule adds into L̄, so that a whole model needs one sweep at the end. Triangles are
//! passed as lower ones. For upper storage that is Uᵀ, the conjugate of L = Uᴴ, and the rules
//! conjugate it as they read it, so that full matrices are used as they are.

mod condition;
mod higher;
mod inverse;
mod log_det;
mod product;
mod solve;

pub use higher::rev_fwd;
pub use inverse::{inverse, inverse_triangle_fwd, inverse_triangle_rev};
pub(crate) use log_det::log_det_of;
pub use log_det::{log_det, log_det_fwd, log_det_rev};

use choldiff_blas::Uplo;
use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::level3::Worker;
use crate::plan::tuning::is_small;
use crate::{Plan, Result, Scalar, Settings};

/// A factor, and the memory for its rules.
pub struct Rules<'a, T> {
    w: Worker,
    settings: Settings,
    /// L itself, whatever its storage.
    l: Term<'a, T>,
}

impl<'a, T: Scalar> Rules<'a, T> {
    /// For the factor that was stored in `uplo` and is now seen as lower, and for operands with so
    /// many columns.
    #[inline(always)]
    pub fn new(
        settings: Settings,
        uplo: Uplo,
        l: ArrayView2<'a, T>,
        columns: usize,
    ) -> Result<Self> {
        let n = l.nrows();
        let plan = || Plan::of_products::<T>(settings, n, [n, n / 2, columns]);
        let w =
            if columns == 1 && is_small::<T>(n) { Worker::small() } else { Worker::new(plan())? };
        Ok(Self { w, settings, l: Term::lower(l).conj_if(uplo == Uplo::Upper) })
    }

    /// A triangle that is stored as the factor is.
    #[inline]
    fn triangle<'b>(&self, a: ArrayView2<'b, T>) -> Term<'b, T> {
        Term::lower(a).conj_if(self.l.conj)
    }

    /// C ← C + A B.
    #[inline]
    fn add(&mut self, a: Term<T>, b: ArrayView2<T>, c: ArrayViewMut2<T>) {
        self.w.add(One::one(), a, Term::full(b), c);
    }

    /// C ← C − A B.
    #[inline]
    fn subtract(&mut self, a: Term<T>, b: ArrayView2<T>, c: ArrayViewMut2<T>) {
        self.w.add(-T::Real::one(), a, Term::full(b), c);
    }

    /// L̄ ← L̄ + tril(α X Yᴴ).
    #[inline]
    fn pass_back(
        &mut self,
        alpha: T::Real,
        x: ArrayView2<T>,
        y: ArrayView2<T>,
        l_bar: ArrayViewMut2<T>,
    ) {
        let conj = self.l.conj;
        self.w.add_lower(
            alpha,
            Term::full(x).conj_if(conj),
            Term::full(y).adjoint().conj_if(conj),
            l_bar,
        );
    }
}
