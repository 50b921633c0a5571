//! X = L⁻¹B, and X = Σ⁻¹B as from xPOTRS.

use ndarray::{Array, ArrayRef, ArrayRef2};

use crate::columns::{columns, paired};
use crate::{Columns, Error, Factor, Scalar};

/// Solves, for a vector or a matrix B. With upper storage, L is Uᴴ. A rule takes the solution `x`, not B. Each fails if its
/// operands do not conform.
impl<T: Scalar> Factor<'_, T> {
    /// L⁻¹B.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.solve_triangular(&array![2.0, 4.0])?, array![1.0, 3.0]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let mut x = self.owned(columns(self.order(), "right-hand side", b)?)?;
        self.rules(x.ncols())?.solve_triangular(x.view_mut());
        Ok(D::from_matrix(x))
    }

    /// The tangent of [`solve_triangular`](Self::solve_triangular): L⁻¹(Ḃ − L̇ X).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let x = factor.solve_triangular(&array![2.0, 4.0])?;
    /// let l_dot = array![[1.0, 0.0], [1.0, 1.0]];
    /// let x_dot = factor.solve_triangular_fwd(&x, &l_dot, &array![0.0, 0.0])?; // B stays.
    /// assert_eq!(x_dot, array![-0.5, -3.5]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular_fwd<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        l_dot: &ArrayRef2<T>,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error> {
        let l_dot = self.triangle("tangent", l_dot)?;
        let [x, b_dot] = paired(self.order(), "solution", x, b_dot)?;
        let mut x_dot = self.owned(b_dot)?;
        self.rules(x.ncols())?.solve_triangular_fwd(x, l_dot, x_dot.view_mut());
        Ok(D::from_matrix(x_dot))
    }

    /// From the gradient X̄ of [`solve_triangular`](Self::solve_triangular), returns B̄ = L⁻ᴴX̄ and
    /// adds −tril(B̄ Xᴴ) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let x = factor.solve_triangular(&array![2.0, 4.0])?;
    /// let mut l_bar = Array2::zeros((2, 2));
    /// let b_bar = factor.solve_triangular_rev(&x, &array![0.0, 1.0], &mut l_bar)?; // f = x₂
    /// assert_eq!((b_bar, l_bar), (array![-0.5, 1.0], array![[0.5, 0.0], [-1.0, -3.0]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular_rev<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array<T, D>, Error> {
        let [x, x_bar] = paired(self.order(), "solution", x, x_bar)?;
        let (l_bar, mut b_bar) = (self.l_bar(l_bar)?, self.owned(x_bar)?);
        self.rules(x.ncols())?.solve_triangular_rev(x, b_bar.view_mut(), l_bar);
        Ok(D::from_matrix(b_bar))
    }

    /// Σ⁻¹B, as from xPOTRS.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.solve(&array![10.0, 8.0])?, array![1.0, 3.0]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let mut x = self.owned(columns(self.order(), "right-hand side", b)?)?;
        self.rules(x.ncols())?.solve(x.view_mut());
        Ok(D::from_matrix(x))
    }

    /// The tangent of [`solve`](Self::solve): Σ⁻¹(Ḃ − L̇ LᴴX − L L̇ᴴX).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let x = factor.solve(&array![10.0, 8.0])?;
    /// let sigma_dot = array![[4.0, 3.0], [3.0, 4.0]];
    /// let x_dot = factor.solve_fwd(&x, &factor.fwd(&sigma_dot)?, &array![0.0, 0.0])?; // B stays.
    /// assert_eq!(x_dot, -factor.solve(&sigma_dot.dot(&x))?);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_fwd<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        l_dot: &ArrayRef2<T>,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error> {
        let l_dot = self.triangle("tangent", l_dot)?;
        let [x, b_dot] = paired(self.order(), "solution", x, b_dot)?;
        let mut x_dot = self.owned(b_dot)?;
        self.rules(x.ncols())?.solve_fwd(x, l_dot, x_dot.view_mut()).map_err(Error::from_sweeps)?;
        Ok(D::from_matrix(x_dot))
    }

    /// From the gradient X̄ of [`solve`](Self::solve), returns B̄ = Σ⁻¹X̄ and adds
    /// −tril((B̄ Xᴴ + X B̄ᴴ) L) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// // f = yᵀΣ⁻¹y = yᵀx, whose gradient is −x xᵀ.
    /// let (y, mut l_bar) = (array![10.0, 8.0], Array2::zeros((2, 2)));
    /// let x = factor.solve(&y)?;
    /// assert_eq!(factor.solve_rev(&x, &y, &mut l_bar)?, array![1.0, 3.0]);
    /// assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[-1.0, -3.0], [-3.0, -9.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_rev<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array<T, D>, Error> {
        let [x, x_bar] = paired(self.order(), "solution", x, x_bar)?;
        let (l_bar, mut b_bar) = (self.l_bar(l_bar)?, self.owned(x_bar)?);
        self.rules(x.ncols())?.solve_rev(x, b_bar.view_mut(), l_bar).map_err(Error::from_sweeps)?;
        Ok(D::from_matrix(b_bar))
    }
}
