//! log det Σ = 2 Σᵢ log Lᵢᵢ.

use ndarray::ArrayRef2;

use crate::{Error, Factor, Scalar};

/// The log-determinant. Its rules fail if an operand is not of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// log det Σ.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.log_det(), f64::ln(4.0 * 2.0 - 2.0 * 2.0));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det(&self) -> T::Real {
        choldiff_sweeps::log_det(self.l())
    }

    /// The tangent of [`log_det`](Self::log_det), from L̇.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let sigma_dot = array![[4.0, 3.0], [3.0, 4.0]];
    /// let trace = factor.solve(&sigma_dot)?.diag().sum(); // of Σ⁻¹Σ̇
    /// assert_eq!(factor.log_det_fwd(&factor.fwd(&sigma_dot)?)?, trace);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det_fwd(&self, l_dot: &ArrayRef2<T>) -> Result<T::Real, Error> {
        Ok(choldiff_sweeps::log_det_fwd(self.l(), self.triangle("tangent", l_dot)?))
    }

    /// Adds to `l_bar` the gradient of `weight` · [`log_det`](Self::log_det).
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let mut l_bar = Array2::zeros((2, 2));
    /// factor.log_det_rev(1.0, &mut l_bar)?;
    /// assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[0.5, -0.5], [-0.5, 1.0]]); // Σ⁻¹
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn log_det_rev(&self, weight: T::Real, l_bar: &mut ArrayRef2<T>) -> Result<(), Error> {
        choldiff_sweeps::log_det_rev(self.l(), weight, self.l_bar(l_bar)?);
        Ok(())
    }
}
