//! The sweeps of a sparse factor, and the rules for what follows it.

use choldiff_sparse::Values;
use ndarray::Array2;

use super::factor::{Factor, Filled};
use super::matrix::Matrix;
use crate::factorization::checked::Stored;
use crate::{Error, Gradient, Scalar};

factorization!(Factor<T>, Matrix = Matrix<T>, Triangle = Filled<T>, Operand = Filled<T>);

impl<T: Scalar> Factor<T> {
    /// Forward mode: L̇ from Σ̇, which may lack some of Σ's entries but has no others.
    ///
    #[doc = example!(setup!(), "let sigma_dot = Matrix::from_columns(3, &[0, 0, 1, 1], &[1], [1.0])?; // Σ₂₂ moves.",
        "assert_eq!(factor.fwd(&sigma_dot)?.to_matrix()?.values(), [0.0, 0.0, 0.5, -0.5, 0.5]);")]
    pub fn fwd(&self, sigma_dot: &Matrix<T>) -> Result<Filled<T>, Error> {
        let mut a = self.holding(self.scattered(Gradient::Triangle, sigma_dot)?);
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
        let (l_bar, mut t) = (self.values("sensitivity", l_bar)?, self.zeros()?);
        t.values.assign(&l_bar);
        self.rev_in_place(&mut t)?;
        self.gradient(&t, form)
    }

    /// What [`rev`](Self::rev) gives, from the T of [`rev_in_place`](Self::rev_in_place).
    ///
    #[doc = example!(setup!(), "let mut t = factor.zeros()?;", "factor.log_det_rev(1.0, &mut t)?;", "factor.rev_in_place(&mut t)?;",
        "assert_eq!(factor.gradient(&t, choldiff::Gradient::Symmetric)?, factor.selected_inverse()?);")]
    pub fn gradient(&self, t: &Filled<T>, form: Gradient) -> Result<Matrix<T>, Error> {
        self.values("gradient", t)?;
        Matrix::gathered(&self.entries, form, &t.values)
    }

    /// The tangent of [`selected_inverse`](Self::selected_inverse), from L̇.
    ///
    #[doc = example!(setup!(), "let z_dot = factor.selected_inverse_fwd(&factor.fwd(&sigma)?)?; // Σ grows.",
        "assert_eq!(z_dot.values(), [-0.75, 1.0, -2.0, 1.0, -1.0]);")]
    pub fn selected_inverse_fwd(&self, l_dot: &Filled<T>) -> Result<Matrix<T>, Error> {
        Stored::selected_inverse_fwd(self, self.inverse_on_fill()?.view(), l_dot)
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
        let (l_bar, mut z_bar) = (self.l_bar(l_bar)?, self.scattered(Gradient::Mirrored, z_bar)?);
        let z = self.inverse_on_fill()?;
        self.factored()
            .selected_inverse_rev(z.view(), z_bar.view_mut(), l_bar)
            .map_err(Error::from_sweeps)
    }

    fn inverse_on_fill(&self) -> Result<Array2<T>, Error> {
        self.factored().new_selected_inverse().map_err(Error::from_sweeps)
    }

    /// A sensitivity in the caller's order, on the factor's pattern.
    fn scattered(&self, form: Gradient, a: &Matrix<T>) -> Result<Values<T>, Error> {
        let is_alike = a.pattern == self.entries.pattern
            && a.pattern.reading(a.values())?.is_none_or(|own| own == self.entries.reading);
        let entries = if is_alike { self.entries.clone() } else { a.placed(&self.inner)?.own };
        Ok(self.inner.scattered(&entries, form, a.values())?)
    }
}
