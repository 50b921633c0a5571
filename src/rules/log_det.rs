//! log det Σ = 2 Σᵢ log Lᵢᵢ.

use ndarray::ArrayRef2;

use crate::{Error, Factor, Scalar};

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
        choldiff_sweeps::log_det(self.l())
    }

    /// The tangent of [`log_det`](Self::log_det), from L̇.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// assert_eq!(Factor::new(&array![[4.0]], Uplo::Lower)?.log_det_fwd(&array![[3.0]])?, 3.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det_fwd(&self, l_dot: &ArrayRef2<T>) -> Result<T::Real, Error> {
        Ok(choldiff_sweeps::log_det_fwd(self.l(), self.triangle("tangent", l_dot)?))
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
        choldiff_sweeps::log_det_rev(self.l(), weight, self.l_bar(l_bar)?);
        Ok(())
    }
}
