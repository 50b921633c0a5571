//! The partial derivatives themselves.

use ndarray::Array2;

use super::factor::Factor;
use crate::factorization::checked::Stored;
use crate::{Error, Scalar, Uplo, check};

/// Explicit derivatives, for real types. Σ_kl and Σ_lk are one variable.
impl<T: Scalar<Real = T>> Factor<'_, T> {
    /// The derivative of entry `of` of the factor with respect to entry `by` of Σ, in O(n²).
    ///
    /// # Errors
    ///
    /// If an index is outside the matrix.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.partial((1, 1), (1, 0))?, -0.5);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn partial(&self, of: (usize, usize), by: (usize, usize)) -> Result<T, Error> {
        let n = self.order();
        if let Some(index) = [of, by].into_iter().find(|&(row, column)| row.max(column) >= n) {
            return Err(Error::IndexOutside { index, n });
        }
        let (i, j) = if self.uplo == Uplo::Lower { of } else { (of.1, of.0) };
        if i < j {
            return Ok(T::zero());
        }
        self.factored().partial((i, j), by).map_err(Error::from_sweeps)
    }

    /// ∂ vech L / ∂ vech Σ, in Θ(n⁴): a square of order n(n + 1)/2, in the order of
    /// [`vech`](crate::vech).
    ///
    /// # Errors
    ///
    /// At once, if it would pass the [`memory_limit`](crate::Options::memory_limit).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.jacobian()?.row(2), array![0.125, -0.5, 0.5]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jacobian(&self) -> Result<Array2<T>, Error> {
        let (n, limit) = (self.order(), self.options.limit());
        let order = n as u128 * (n as u128 + 1) / 2;
        let bytes = order * order * size_of::<T>() as u128;
        if bytes > limit as u128 {
            return Err(Error::MemoryLimit { n, bytes, limit });
        }
        let mut jacobian = check::zeros((order as usize, order as usize), false)?;
        self.factored().jacobian(jacobian.view_mut()).map(|()| jacobian).map_err(Error::from_sweeps)
    }
}
