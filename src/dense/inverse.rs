//! X = Σ⁻¹, as from xPOTRI but with both triangles.

use ndarray::{Array2, ArrayRef2};

use super::factor::Factor;
use crate::columns::paired;
use crate::factorization::checked::Stored;
use crate::{Error, Scalar, check};

/// The inverse, as a full matrix. Its rules take the inverse `x`, and fail if an operand is not
/// of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// Σ⁻¹.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.inverse()?, array![[0.5, -0.5], [-0.5, 1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<Array2<T>, Error> {
        self.selected_inverse()
    }

    /// The tangent of [`inverse`](Self::inverse): −X Σ̇ X, from L̇.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let (x, sigma_dot) = (factor.inverse()?, array![[4.0, 3.0], [3.0, 4.0]]);
    /// assert_eq!(factor.inverse_fwd(&x, &factor.fwd(&sigma_dot)?)?, -x.dot(&sigma_dot).dot(&x));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse_fwd(&self, x: &ArrayRef2<T>, l_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        Stored::selected_inverse_fwd(self, self.values("inverse", x)?, l_dot)
    }

    /// From the gradient X̄ of [`inverse`](Self::inverse), in which every entry counts, adds
    /// −tril(X (X̄ + X̄ᴴ) L⁻ᴴ) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let (x, mut l_bar) = (factor.inverse()?, Array2::zeros((2, 2)));
    /// factor.inverse_rev(&x, &Array2::eye(2), &mut l_bar)?; // f = trace Σ⁻¹
    /// assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, -x.dot(&x));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse_rev(
        &self,
        x: &ArrayRef2<T>,
        x_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        check::shape("inverse", x.dim(), self.order())?;
        let [x, x_bar] = paired(self.order(), "inverse", x, x_bar)?;
        self.factored().inverse_rev(x, x_bar, self.l_bar(l_bar)?).map_err(Error::from_sweeps)
    }
}
