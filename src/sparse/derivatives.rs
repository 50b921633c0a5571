//! The sweeps of a sparse factor, and the rules for what follows it.

use choldiff_sparse::Weights;
use choldiff_sweeps::structured::Solve;
use ndarray::{Array, Array2, ArrayRef};

use super::{Factor, Filled, Matrix};
use crate::columns::{columns, paired};
use crate::{Columns, Error, Gradient, Routine, Scalar};

impl<T: Scalar> Factor<T> {
    /// Forward mode: L̇ from Σ̇, which may lack some of Σ's entries but has no others.
    ///
    #[doc = example!(setup!(), "let sigma_dot = Matrix::from_columns(3, &[0, 0, 1, 1], &[1], [1.0])?; // Σ₂₂ moves.",
        "assert_eq!(factor.fwd(&sigma_dot)?.to_matrix()?.values(), [0.0, 0.0, 0.5, -0.5, 0.5]);")]
    pub fn fwd(&self, sigma_dot: &Matrix<T>) -> Result<Filled<T>, Error> {
        let mut a = self.holding(self.scattered(Weights::Read, sigma_dot)?);
        self.fwd_in_place(&mut a).map(|()| a)
    }

    /// Reverse mode: from L̄ = ∂f/∂L, the gradient at each entry that the factored matrix stores.
    ///
    /// [`Triangle`](Gradient::Triangle) is the gradient with respect to the stored values, so it is
    /// zero at an entry that was not read. The other two forms give both triangles their values.
    ///
    #[doc = example!(setup!(), "let l_bar = factor.filled(&sigma.with_values([0.0, 0.0, 1.0, 0.0, 0.0])?)?; // f = L₂₂",
        "assert_eq!(factor.rev(&l_bar, choldiff::Gradient::Triangle)?.values(), [0.125, -0.5, 0.5, 0.0, 0.0]);")]
    pub fn rev(&self, l_bar: &Filled<T>, form: Gradient) -> Result<Matrix<T>, Error> {
        let copy = self.factored().copy_of(self.triangle(l_bar)?);
        let mut t = self.holding(copy.map_err(Error::from_sweeps)?);
        self.rev_in_place(&mut t)?;
        self.gradient(&t, form)
    }

    /// Overwrites the lower triangle of PΣ̇Pᵀ with L̇.
    ///
    #[doc = example!(setup!(), "let mut a = factor.filled(&sigma)?;", "factor.fwd_in_place(&mut a)?;",
        "assert_eq!(a.to_matrix()?.values(), [1.0, 0.5, 0.5, 0.5, 0.5]); // L/2")]
    pub fn fwd_in_place(&self, a_dot: &mut Filled<T>) -> Result<(), Error> {
        self.factored()
            .sweep(Routine::Forward, self.triangle_mut(a_dot)?)
            .map_err(Error::from_sweeps)
    }

    /// Overwrites L̄ with T, the gradient on the whole of the factor's pattern.
    ///
    #[doc = example!(setup!(), "let mut a = factor.filled(&factor.matrix()?)?; // f = ‖L‖²/2, which is half the trace of Σ",
        "factor.rev_in_place(&mut a)?;", "assert_eq!(a.to_matrix()?.values(), [0.5, 0.0, 0.5, 0.0, 0.5]);")]
    pub fn rev_in_place(&self, a_bar: &mut Filled<T>) -> Result<(), Error> {
        self.factored()
            .sweep(Routine::Reverse, self.triangle_mut(a_bar)?)
            .map_err(Error::from_sweeps)
    }

    /// What [`rev`](Self::rev) gives, from the T of [`rev_in_place`](Self::rev_in_place).
    ///
    #[doc = example!(setup!(), "let mut t = factor.zeros()?;", "factor.log_det_rev(1.0, &mut t)?;", "factor.rev_in_place(&mut t)?;",
        "assert_eq!(factor.gradient(&t, choldiff::Gradient::Symmetric)?, factor.selected_inverse()?);")]
    pub fn gradient(&self, t: &Filled<T>, form: Gradient) -> Result<Matrix<T>, Error> {
        self.triangle(t)?;
        let weights = match form {
            Gradient::Triangle => Weights::Read,
            Gradient::Symmetric => Weights::Halved,
            Gradient::Mirrored => Weights::Whole,
        };
        Matrix::gathered(&self.entries, weights, &t.values)
    }

    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when L
    /// moves by `l_dot` and L̄ by `l_bar_dot`. `t` is from [`rev_in_place`](Self::rev_in_place), as
    /// the step needs the gradient on the fill too.
    ///
    #[doc = example!(setup!(), "// f = L₂₂ grows as the root of Σ's scale, so its gradient shrinks as that root.",
        "let mut t = factor.filled(&sigma.with_values([0.0, 0.0, 1.0, 0.0, 0.0])?)?;", "factor.rev_in_place(&mut t)?;",
        "let moved = factor.rev_fwd(&factor.fwd(&sigma)?, &t, &factor.zeros()?, choldiff::Gradient::Triangle)?;",
        "assert_eq!(moved.values(), [-0.0625, 0.25, -0.25, 0.0, 0.0]);")]
    pub fn rev_fwd(
        &self,
        l_dot: &Filled<T>,
        t: &Filled<T>,
        l_bar_dot: &Filled<T>,
        form: Gradient,
    ) -> Result<Matrix<T>, Error> {
        let t_dot = self.factored().rev_fwd(
            self.triangle(l_dot)?,
            self.triangle(t)?,
            self.triangle(l_bar_dot)?,
        );
        self.gradient(&self.holding(t_dot.map_err(Error::from_sweeps)?), form)
    }

    /// Σ⁻¹ at each entry that the factored matrix stores, for the cost of one sweep.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.selected_inverse()?.values(), [0.75, -1.0, 2.0, -1.0, 1.0]);")]
    pub fn selected_inverse(&self) -> Result<Matrix<T>, Error> {
        Matrix::gathered(&self.entries, Weights::Whole, &self.inverse_on_fill()?)
    }

    /// The tangent of [`selected_inverse`](Self::selected_inverse), from L̇.
    ///
    #[doc = example!(setup!(), "let z_dot = factor.selected_inverse_fwd(&factor.fwd(&sigma)?)?; // Σ grows.",
        "assert_eq!(z_dot.values(), [-0.75, 1.0, -2.0, 1.0, -1.0]);")]
    pub fn selected_inverse_fwd(&self, l_dot: &Filled<T>) -> Result<Matrix<T>, Error> {
        let l_dot = self.triangle(l_dot)?;
        let z_dot = self.factored().selected_inverse_fwd(self.inverse_on_fill()?.view(), l_dot);
        Matrix::gathered(&self.entries, Weights::Whole, &z_dot.map_err(Error::from_sweeps)?)
    }

    /// From a gradient for some or all entries of [`selected_inverse`](Self::selected_inverse), adds
    /// into `l_bar`. Every entry of `z_bar` counts, in either triangle.
    ///
    #[doc = example!(setup!(), "// f = (Σ⁻¹)₃₃, whose gradient is −x xᵀ for the last column x of Σ⁻¹.",
        "let mut l_bar = factor.zeros()?;", "factor.selected_inverse_rev(&sigma.with_values([0.0, 0.0, 0.0, 0.0, 1.0])?, &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, choldiff::Gradient::Symmetric)?.values(), [-0.25, 0.5, -1.0, 1.0, -1.0]);")]
    pub fn selected_inverse_rev(
        &self,
        z_bar: &Matrix<T>,
        l_bar: &mut Filled<T>,
    ) -> Result<(), Error> {
        let (l_bar, z_bar) = (self.triangle_mut(l_bar)?, self.scattered(Weights::Whole, z_bar)?);
        let z = self.inverse_on_fill()?;
        self.factored()
            .selected_inverse_rev(z.view(), z_bar.view(), l_bar)
            .map_err(Error::from_sweeps)
    }

    shared_rules!(Filled<T>, setup!());

    fn inverse_on_fill(&self) -> Result<Array2<T>, Error> {
        self.factored().selected_inverse().map_err(Error::from_sweeps)
    }

    /// A sensitivity in the caller's order, on the factor's pattern.
    fn scattered(&self, weights: Weights, a: &Matrix<T>) -> Result<Array2<T>, Error> {
        let analysis = &self.analysis.inner;
        let is_alike = a.pattern == self.entries.pattern;
        let entries = if is_alike {
            self.entries.clone()
        } else {
            analysis.place_matrix(&a.pattern, true)?
        };
        Ok(analysis.scattered(&entries, weights, a.values())?)
    }
}
