//! X = L Z, which turns standard normal columns into samples with covariance Σ.

use ndarray::{Array, ArrayRef, ArrayRef2};

use crate::columns::{columns, paired};
use crate::{Columns, Error, Factor, Scalar};

/// Sampling, for a vector or a matrix Z. With upper storage, L is Uᴴ. Each fails if its operands do not conform.
impl<T: Scalar> Factor<'_, T> {
    /// L Z.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Upper)?;
    /// assert_eq!(factor.product(&array![1.0, 3.0])?, array![2.0, 4.0]); // Uᴴ z
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product<D: Columns>(&self, z: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let z = columns(self.order(), "multiplicand", z)?;
        let mut x = self.zeros_like(z)?;
        self.rules(z.ncols())?.product(z, x.view_mut());
        Ok(D::from_matrix(x))
    }

    /// The tangent of [`product`](Self::product): L̇ Z + L Ż.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let (z, z_dot) = (array![1.0, 3.0], array![1.0, 0.0]);
    /// let l_dot = array![[1.0, 0.0], [1.0, 1.0]];
    /// assert_eq!(factor.product_fwd(&z, &l_dot, &z_dot)?, array![3.0, 5.0]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product_fwd<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        l_dot: &ArrayRef2<T>,
        z_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error> {
        let l_dot = self.triangle("tangent", l_dot)?;
        let [z, z_dot] = paired(self.order(), "multiplicand", z, z_dot)?;
        let mut x_dot = self.zeros_like(z)?;
        self.rules(z.ncols())?.product_fwd(z, l_dot, z_dot, x_dot.view_mut());
        Ok(D::from_matrix(x_dot))
    }

    /// From the gradient X̄ of [`product`](Self::product), returns Z̄ = Lᴴ X̄ and adds tril(X̄ Zᴴ)
    /// to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let mut l_bar = Array2::zeros((2, 2));
    /// let z_bar = factor.product_rev(&array![1.0, 3.0], &array![0.0, 1.0], &mut l_bar)?; // f = x₂
    /// assert_eq!((z_bar, l_bar), (array![1.0, 1.0], array![[0.0, 0.0], [1.0, 3.0]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product_rev<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array<T, D>, Error> {
        let [z, x_bar] = paired(self.order(), "multiplicand", z, x_bar)?;
        let (l_bar, mut z_bar) = (self.l_bar(l_bar)?, self.zeros_like(z)?);
        self.rules(z.ncols())?.product_rev(z, x_bar, z_bar.view_mut(), l_bar);
        Ok(D::from_matrix(z_bar))
    }
}
