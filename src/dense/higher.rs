//! Derivatives of the derivatives. The two sweeps and two triangular products give them all.

use choldiff_sweeps::rules::{Factored, express};
use ndarray::{Array2, Array3, ArrayRef2, ArrayRef3};

use super::factor::Factor;
use crate::factorization::checked::{self, Stored};
use crate::{Error, Gradient, Scalar, check};

/// Higher orders. Each fails if an operand is not of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when
    /// L moves by `l_dot` and L̄ by `l_bar_dot`.
    ///
    /// `t` is the gradient itself, in the form [`Triangle`](Gradient::Triangle).
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// // f = log det Σ has L̄ = diag(2/Lᵢᵢ). Its gradient Σ⁻¹ moves by −Σ⁻¹ Σ̇ Σ⁻¹.
    /// let sigma_dot = array![[4.0, 3.0], [3.0, 4.0]];
    /// let l_dot = factor.fwd(&sigma_dot)?;
    /// let t = factor.rev(&array![[1.0, 0.0], [0.0, 2.0]], Gradient::Triangle)?;
    /// let l_bar_dot = array![[-0.5, 0.0], [0.0, -2.0]]; // diag(−2 L̇ᵢᵢ/Lᵢᵢ²)
    /// let moved = factor.rev_fwd(&l_dot, &t, &l_bar_dot, Gradient::Symmetric)?;
    /// let inverse = factor.inverse()?;
    /// assert_eq!(moved, -inverse.dot(&sigma_dot).dot(&inverse));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_fwd(
        &self,
        l_dot: &ArrayRef2<T>,
        t: &ArrayRef2<T>,
        l_bar_dot: &ArrayRef2<T>,
        form: Gradient,
    ) -> Result<Array2<T>, Error> {
        checked::rev_fwd(self, [l_dot, t, l_bar_dot]).map(|t_dot| self.in_form(form, t_dot))
    }

    /// Forward over forward: the mixed second derivative L̈, from the first derivatives L̇₁ and L̇₂
    /// and from Σ̈, which is zero if Σ is linear in the two variables.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// // Σ + tΣ has the factor √(1 + t) L, whose second derivative is −L/4.
    /// let l_dot = factor.fwd(&array![[4.0, 2.0], [2.0, 2.0]])?;
    /// assert_eq!(factor.fwd_fwd(&l_dot, &l_dot, &Array2::zeros((2, 2)))?, &factor.matrix() / -4.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd_fwd(
        &self,
        l_dot1: &ArrayRef2<T>,
        l_dot2: &ArrayRef2<T>,
        sigma_dot_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (first, second) =
            (self.values("first tangent", l_dot1)?, self.values("second tangent", l_dot2)?);
        let mut a = self.copy_of("sensitivity", sigma_dot_dot)?;
        self.for_sweeps()?
            .fwd_fwd(first, second, a.view_mut())
            .map(|()| a)
            .map_err(Error::from_sweeps)
    }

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

    /// Reverse over forward. Given the gradient `w` with respect to `l_dot`, the result of
    /// [`fwd`](Self::fwd), returns that with respect to Σ̇, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let l_dot = factor.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?;
    /// let (w, mut l_bar) = (array![[0.0, 0.0], [0.0, 1.0]], Array2::zeros((2, 2))); // f = L̇₂₂
    /// let to_sigma_dot = factor.fwd_pullback(&l_dot, &w, Triangle, &mut l_bar)?;
    /// assert_eq!(to_sigma_dot, factor.rev(&w, Triangle)?);
    /// assert_eq!(l_bar, array![[0.25, 0.0], [-0.5, -1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd_pullback(
        &self,
        l_dot: &ArrayRef2<T>,
        w: &ArrayRef2<T>,
        form: Gradient,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (l_dot, mut v) = (self.values("tangent", l_dot)?, self.copy_of("sensitivity", w)?);
        let done = self.for_sweeps()?.fwd_pullback(l_dot, v.view_mut(), self.l_bar(l_bar)?);
        done.map(|()| self.in_form(form, v)).map_err(Error::from_sweeps)
    }

    /// Reverse over reverse. Given the gradient `w` with respect to `t`, the
    /// [`Triangle`](Gradient::Triangle) result of [`rev`](Self::rev), returns that with respect to
    /// its argument, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let t = factor.rev(&array![[0.0, 0.0], [0.0, 1.0]], Triangle)?;
    /// let (w, mut l_bar) = (array![[0.0, 0.0], [1.0, 0.0]], Array2::zeros((2, 2))); // f = T₂₁
    /// assert_eq!(factor.rev_pullback(&t, &w, &mut l_bar)?, factor.fwd(&w)?);
    /// assert_eq!(l_bar, array![[0.25, 0.0], [-0.5, 0.5]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_pullback(
        &self,
        t: &ArrayRef2<T>,
        w: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (t, mut f) = (self.values("gradient", t)?, self.copy_of("sensitivity", w)?);
        let done = self.for_sweeps()?.rev_pullback(t, f.view_mut(), self.l_bar(l_bar)?);
        done.map(|()| f).map_err(Error::from_sweeps)
    }

    fn in_form(&self, form: Gradient, mut t: Array2<T>) -> Array2<T> {
        let Factored { storage, settings, .. } = self.factored();
        express(storage, settings, form, t.view_mut());
        t
    }
}
