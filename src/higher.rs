//! Derivatives of the derivatives. The two sweeps and two triangular products give them all.

use choldiff_blas::as_lower;
use ndarray::{Array2, Array3, ArrayRef2, ArrayRef3, Axis};

use crate::{Error, Factor, Gradient, Scalar, check};

/// Higher orders. Each fails if an operand is not of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when
    /// L moves by `l_dot` and L̄ by `l_bar_dot`.
    ///
    /// `t` is the gradient itself, in the form [`Triangle`](Gradient::Triangle).
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// let (l_dot, t) = (factor.fwd(&array![[1.0]])?, factor.rev(&array![[1.0]], Triangle)?);
    /// let t_dot = factor.rev_fwd(&l_dot, &t, &array![[0.0]], Triangle)?;
    /// assert_eq!(t_dot, array![[-1.0 / 32.0]]); // (√x)″ at 4
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_fwd(
        &self,
        l_dot: &ArrayRef2<T>,
        t: &ArrayRef2<T>,
        l_bar_dot: &ArrayRef2<T>,
        form: Gradient,
    ) -> Result<Array2<T>, Error> {
        let (l_dot, t) = (self.triangle("tangent", l_dot)?, self.triangle("gradient", t)?);
        let mut a = self.copy_of("sensitivity", l_bar_dot)?;
        choldiff_sweeps::rev_fwd(
            self.options.settings()?,
            self.l(),
            l_dot,
            t,
            as_lower(self.uplo, a.view_mut()),
        )
        .map_err(Error::from_sweeps)?;
        form.expand(self.passes(), self.uplo, &mut a);
        Ok(a)
    }

    /// Forward over forward: the mixed second derivative L̈, from the first derivatives L̇₁ and L̇₂
    /// and from Σ̈, which is zero if Σ is linear in the two variables.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// let l_dot = factor.fwd(&array![[1.0]])?;
    /// assert_eq!(factor.fwd_fwd(&l_dot, &l_dot, &array![[0.0]])?, array![[-1.0 / 32.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd_fwd(
        &self,
        l_dot1: &ArrayRef2<T>,
        l_dot2: &ArrayRef2<T>,
        sigma_dot_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (first, second) =
            (self.triangle("first tangent", l_dot1)?, self.triangle("second tangent", l_dot2)?);
        // L̈ = forward(Σ̈ − L̇₁ L̇₂ᴴ − L̇₂ L̇₁ᴴ)
        let mut a = self.copy_of("sensitivity", sigma_dot_dot)?;
        for (x, y) in [(first, second), (second, first)] {
            self.rules(self.order())?.subtract_forward_term(
                x,
                y,
                as_lower(self.uplo, a.view_mut()),
            );
        }
        self.fwd_in_place(&mut a)?;
        Ok(a)
    }

    /// The Taylor coefficients L₁ … Lₖ of the factor of Σ + Σ₁t + … + Σₖtᵏ, from Σ₁ … Σₖ.
    /// Both are stacked along the first axis.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[1.0]], Uplo::Lower)?;
    /// let series = factor.taylor(&array![[[1.0]], [[0.0]], [[0.0]]])?; // √(1 + t)
    /// assert_eq!(series, array![[[0.5]], [[-0.125]], [[0.0625]]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn taylor(&self, sigma: &ArrayRef3<T>) -> Result<Array3<T>, Error> {
        let (terms, n, columns) = sigma.dim();
        check::shape("coefficient", (n, columns), self.order())?;
        let stacked = check::zeros((terms.saturating_mul(n), n), false)?;
        let mut series = stacked.into_shape_with_order(sigma.dim()).expect("it has that many");
        // An empty factor has nothing to compute, however many terms there are.
        for (k, sigma) in sigma.outer_iter().enumerate().take_while(|_| n > 0) {
            // L_k = forward(Σ_k − Σ_{0<i<k} L_i L_{k−i}ᴴ)
            let mut a = self.copy_of("coefficient", &sigma)?;
            let term = |i| as_lower(self.uplo, series.index_axis(Axis(0), i));
            for i in 0..k {
                self.rules(n)?.subtract_forward_term(
                    term(i),
                    term(k - 1 - i),
                    as_lower(self.uplo, a.view_mut()),
                );
            }
            self.fwd_in_place(&mut a)?;
            series.index_axis_mut(Axis(0), k).assign(&a);
        }
        Ok(series)
    }

    /// Reverse over forward. Given the gradient `w` with respect to `l_dot`, the result of
    /// [`fwd`](Self::fwd), returns that with respect to Σ̇, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// let (l_dot, mut l_bar) = (factor.fwd(&array![[1.0]])?, array![[0.0]]); // L̇ = Σ̇ / 2L
    /// let to_sigma_dot = factor.fwd_pullback(&l_dot, &array![[1.0]], Triangle, &mut l_bar)?;
    /// assert_eq!((to_sigma_dot, l_bar), (array![[0.25]], array![[-0.125]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd_pullback(
        &self,
        l_dot: &ArrayRef2<T>,
        w: &ArrayRef2<T>,
        form: Gradient,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let l_dot = self.triangle("tangent", l_dot)?;
        // V = reverse(W), and L̄ ← L̄ − tril((V + Vᴴ) L̇)
        let mut v = self.rev(w, Gradient::Triangle)?;
        self.rules(self.order())?.subtract_reverse_term(
            as_lower(self.uplo, v.view()),
            l_dot,
            self.l_bar(l_bar)?,
        );
        form.expand(self.passes(), self.uplo, &mut v);
        Ok(v)
    }

    /// Reverse over reverse. Given the gradient `w` with respect to `t`, the
    /// [`Triangle`](Gradient::Triangle) result of [`rev`](Self::rev), returns that with respect to
    /// its argument, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// let (t, mut l_bar) = (factor.rev(&array![[1.0]], Triangle)?, array![[0.0]]); // T = L̄ / 2L
    /// let to_argument = factor.rev_pullback(&t, &array![[1.0]], &mut l_bar)?;
    /// assert_eq!((to_argument, l_bar), (array![[0.25]], array![[-0.125]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_pullback(
        &self,
        t: &ArrayRef2<T>,
        w: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let t = self.triangle("gradient", t)?;
        // F = forward(W), and L̄ ← L̄ − tril((T + Tᴴ) F)
        let f = self.fwd(w)?;
        self.rules(self.order())?.subtract_reverse_term(
            t,
            as_lower(self.uplo, f.view()),
            self.l_bar(l_bar)?,
        );
        Ok(f)
    }
}
