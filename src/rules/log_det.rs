//! log det Σ = 2 Σᵢ log Lᵢᵢ.

use ndarray::{ArrayRef2, Zip};
use num_traits::{Float, Zero};

use crate::{Error, Factor, Scalar, check};

/// The log-determinant. Its rules fail if an operand is not of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// log det Σ.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// assert_eq!(Factor::new(&array![[4.0]], Uplo::Lower)?.log_det(), 4.0_f64.ln());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det(&self) -> T::Real {
        let half = self.l().diag().fold(T::Real::zero(), |sum, d| sum + Float::ln(d.re()));
        half + half
    }

    /// The tangent of [`log_det`](Self::log_det), from L̇.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// assert_eq!(Factor::new(&array![[4.0]], Uplo::Lower)?.log_det_fwd(&array![[3.0]])?, 3.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det_fwd(&self, l_dot: &ArrayRef2<T>) -> Result<T::Real, Error> {
        let (l, l_dot) = (self.l(), self.triangle("tangent", l_dot)?);
        let terms = Zip::from(l_dot.diag()).and(l.diag());
        let half = terms.fold(T::Real::zero(), |sum, d_dot, d| sum + d_dot.re() / d.re());
        Ok(half + half)
    }

    /// Adds to `l_bar` the gradient of `weight` · [`log_det`](Self::log_det).
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::array};
    /// let (factor, mut l_bar) = (Factor::new(&array![[4.0]], Uplo::Lower)?, array![[0.0]]);
    /// factor.log_det_rev(1.0, &mut l_bar)?;
    /// assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[0.25]]); // Σ⁻¹
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det_rev(&self, weight: T::Real, l_bar: &mut ArrayRef2<T>) -> Result<(), Error> {
        check::shape("sensitivity of the factor", l_bar.dim(), self.order())?;
        l_bar.diag_mut().zip_mut_with(&self.l().diag(), |bar, d| {
            *bar = T::with_re(bar.re() + (weight + weight) / d.re());
        });
        Ok(())
    }
}
