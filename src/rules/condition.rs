//! How many digits to trust.

use crate::{Error, Factor, Scalar, check};

impl<T: Scalar> Factor<'_, T> {
    /// An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), as from xPOCON, in O(n²) flops. `norm` is ‖Σ‖₁, the largest sum
    /// of magnitudes in a column. Without it, that is estimated too.
    ///
    /// Expect a relative error of up to about ε/rcond in the factor and its derivatives, by any method
    /// but [`Hybrid`](crate::Method::Hybrid). The estimate is never below the true value but for
    /// rounding, and seldom three times it. It is 0 if the condition number overflows.
    ///
    /// # Errors
    ///
    /// If the factor holds NaN or infinity, or `norm` is negative or NaN.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[1.0, 0.999_999], [0.999_999, 1.0]], Uplo::Lower)?;
    /// let digits = (factor.rcond(None)? / f64::EPSILON).log10();
    /// assert_eq!(digits.floor(), 9.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rcond(&self, norm: Option<T::Real>) -> Result<T::Real, Error> {
        check::not_negative::<T>("norm", norm)?;
        check::finite_triangle("factor", self.uplo, &self.matrix)?;
        self.rules(1)?.rcond(norm).map_err(Error::from_sweeps)
    }
}
