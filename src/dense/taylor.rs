//! The Taylor series of a dense factor.

use ndarray::{Array3, ArrayRef3};

use super::factor::Factor;
use crate::factorization::checked::Stored;
use crate::{Error, Scalar, check};

impl<T: Scalar> Factor<'_, T> {
    /// The Taylor coefficients L₁ … Lₖ of the factor of Σ + Σ₁t + … + Σₖtᵏ, from Σ₁ … Σₖ.
    /// Both lie along the first axis.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// // Σ + tΣ has the factor (1 + t/2 − t²/8 + …) L.
    /// let series = factor.taylor(&array![[[4.0, 2.0], [2.0, 2.0]], [[0.0, 0.0], [0.0, 0.0]]])?;
    /// assert_eq!(series, array![[[1.0, 0.0], [0.5, 0.5]], [[-0.25, 0.0], [-0.125, -0.125]]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn taylor(&self, sigma: &ArrayRef3<T>) -> Result<Array3<T>, Error> {
        let (terms, n, columns) = sigma.dim();
        check::shape("coefficient", (n, columns), self.order())?;
        let tall = check::zeros((terms.saturating_mul(n), n), false)?;
        let mut series = tall.into_shape_with_order(sigma.dim()).expect("it has that many");
        self.for_sweeps()?.taylor(sigma.view(), series.view_mut()).map_err(Error::from_sweeps)?;
        Ok(series)
    }
}
