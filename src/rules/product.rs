//! X = L Z, which turns standard normal columns into samples with covariance Σ.

use choldiff_sweeps::Term;
use ndarray::{Array2, ArrayRef2};

use crate::algebra::plus;
use crate::{Error, Factor, Scalar};

/// Sampling. With upper storage, L is Uᴴ. Each fails if its operands do not conform.
impl<T: Scalar> Factor<'_, T> {
    /// L Z.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Upper)?;
    /// assert_eq!(factor.product(&array![[1.0], [3.0]])?, array![[2.0], [4.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product(&self, z: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let z = self.columns("multiplicand", z)?;
        Ok(self.conjugate_if_upper(self.times(Term::lower(self.l()), Term::full(&z))?))
    }

    /// The tangent of [`product`](Self::product): L̇ Z + L Ż.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// assert_eq!(factor.product_fwd(&array![[3.0]], &array![[1.0]], &array![[1.0]])?, array![[5.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product_fwd(
        &self,
        z: &ArrayRef2<T>,
        l_dot: &ArrayRef2<T>,
        z_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let l_dot = Term::lower(self.triangle("tangent", l_dot)?);
        let (z, z_dot) = self.paired("multiplicand", z, z_dot)?;
        let first = self.times(l_dot, Term::full(&z))?;
        let x_dot = plus(first, T::one(), Term::lower(self.l()), Term::full(&z_dot))?;
        Ok(self.conjugate_if_upper(x_dot))
    }

    /// From the gradient X̄ of [`product`](Self::product), returns Z̄ = Lᴴ X̄ and adds tril(X̄ Zᴴ)
    /// to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let (factor, mut l_bar) = (Factor::new(&array![[4.0]], Uplo::Lower)?, array![[0.0]]);
    /// let z_bar = factor.product_rev(&array![[3.0]], &array![[1.0]], &mut l_bar)?;
    /// assert_eq!((z_bar, l_bar), (array![[2.0]], array![[3.0]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn product_rev(
        &self,
        z: &ArrayRef2<T>,
        x_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (z, x_bar) = self.paired("multiplicand", z, x_bar)?;
        let z_bar = self.times(Term::lower(self.l()).adjoint(), Term::full(&x_bar))?;
        self.add_lower(T::one(), Term::full(&x_bar), Term::full(&z).adjoint(), l_bar)?;
        Ok(self.conjugate_if_upper(z_bar))
    }
}
