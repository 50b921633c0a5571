//! A sparse factor, and values on its pattern.

use std::sync::Arc;

use choldiff_sparse::{Fault, Placement, Tree, Weights};
use choldiff_sweeps::structured::{Factored, Storage};
use ndarray::{Array2, ArrayView2, ArrayViewMut2};

use super::{Analysis, Matrix, Ordering};
use crate::{Error, Options, Scalar};

/// The Cholesky factor L of PΣPᵀ, whose diagonal is finite and positive.
///
/// Each method fails if an operand does not conform, or if there is no memory. A reverse rule adds
/// into L̄, so that a whole model needs one [`rev`](Self::rev) at the end.
///
#[doc = example!(setup!(), "assert_eq!(factor.solve(&array![6.0, 5.0, 3.0])?, array![1.0, 1.0, 1.0]);")]
#[derive(Clone, Debug)]
pub struct Factor<T> {
    pub(super) analysis: Analysis,
    /// Those of the matrix that was factored, on which results are given.
    pub(super) entries: Arc<Placement>,
    pub(super) l: Array2<T>,
}

/// A lower triangle on a factor's pattern, such as L̇, L̄ or T. It is stored as the sweeps need it,
/// and suits every factor of one [`Analysis`].
///
#[doc = example!(setup!(), "assert_eq!(factor.fwd(&sigma)?.to_matrix()?.values(), [1.0, 0.5, 0.5, 0.5, 0.5]);")]
#[derive(Clone, Debug)]
pub struct Filled<T> {
    analysis: Arc<choldiff_sparse::Analysis>,
    pub(super) values: Array2<T>,
}

impl<T: Scalar> Filled<T> {
    /// Its entries, which are those of [`Factor::matrix`].
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?.to_matrix()?.indices(), factor.matrix()?.indices());")]
    pub fn to_matrix(&self) -> Result<Matrix<T>, Error> {
        Matrix::gathered(self.analysis.factor_entries()?, Weights::Read, &self.values)
    }
}

impl<T: Scalar> Factor<T> {
    /// Analyses `sigma` with the default ordering, and factors it.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::new`] and [`Analysis::factor`].
    ///
    #[doc = example!(setup!(), "assert!(f64::abs(Factor::new(&sigma)?.log_det() - factor.log_det()) < 1e-14);")]
    pub fn new(sigma: &Matrix<T>) -> Result<Self, Error> {
        Analysis::new(sigma, Ordering::default())?.factor(sigma)
    }

    /// Copies a lower factor of PΣPᵀ that was computed elsewhere. Row `k` of it stands for row
    /// `permutation[k]` of Σ, or with `None` for row `k`. Σ is taken to have the factor's entries, and
    /// results on Σ's pattern come as a lower triangle in sorted columns.
    ///
    /// # Errors
    ///
    /// If it is not lower triangular, if its pattern is not closed under elimination, or if its
    /// diagonal is not finite and positive.
    ///
    #[doc = example!(setup!(), "let given = Factor::from_factor(&sigma.with_values([2.0, 1.0, 1.0, 1.0, 1.0])?, None)?;",
        "assert_eq!(given.selected_inverse()?, factor.selected_inverse()?);")]
    pub fn from_factor(l: &Matrix<T>, permutation: Option<&[usize]>) -> Result<Self, Error> {
        let inner = Arc::new(choldiff_sparse::Analysis::of_factor(l.pattern.clone(), permutation)?);
        // The caller holds a factor of this size already, so no limit applies.
        let (entries, l) = (inner.entries.clone(), inner.given_factor(l.values())?);
        Ok(Self { analysis: Analysis { inner, options: Options::new() }, entries, l })
    }

    /// The factor of another matrix with the same entries, from the same analysis.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::factor`].
    ///
    #[doc = example!(setup!(), "let larger = factor.refactor(&sigma.with_values([16.0, 8.0, 8.0, 4.0, 8.0])?)?;",
        "assert_eq!(larger.matrix()?.values(), [4.0, 2.0, 2.0, 2.0, 2.0]);")]
    pub fn refactor(&self, sigma: &Matrix<T>) -> Result<Self, Error> {
        self.analysis.factor(sigma)
    }

    /// Chooses the threads of the derivatives, and the options of [`refactor`](Self::refactor).
    ///
    #[doc = example!(setup!(), "let serial = factor.with_options(choldiff::Options::new().threads(1));",
        "assert_eq!(serial.selected_inverse()?.values()[0], 0.75);")]
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { analysis: self.analysis.with_options(options), ..self }
    }

    /// The analysis that it came from.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.analysis().permutation(), [0, 1, 2]);")]
    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    /// A copy of L, in sorted columns. A factor from [`from_factor`](Self::from_factor) comes as it was given.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix()?, sigma.with_values([2.0, 1.0, 1.0, 1.0, 1.0])?);")]
    pub fn matrix(&self) -> Result<Matrix<T>, Error> {
        Matrix::gathered(self.analysis.inner.factor_entries()?, Weights::Read, &self.l)
    }

    /// Zeros on the factor's pattern, for reverse rules to add into.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?.to_matrix()?.values(), [0.0; 5]);")]
    pub fn zeros(&self) -> Result<Filled<T>, Error> {
        Ok(self.holding(self.factored().zeros().map_err(Error::from_sweeps)?))
    }

    /// A triangle in the factor's order, such as L̄, on the factor's pattern. What L̄ holds outside
    /// that pattern affects no gradient, as L is zero there whatever Σ's values are. Any other
    /// operand must be zero there.
    ///
    #[doc = example!(setup!(), "let corner = Matrix::from_columns(3, &[0, 2, 2, 2], &[1, 2], [5.0, 7.0])?;",
        "assert_eq!(factor.filled(&corner)?.to_matrix()?.values(), [0.0, 5.0, 0.0, 0.0, 0.0]);")]
    pub fn filled(&self, a: &Matrix<T>) -> Result<Filled<T>, Error> {
        let analysis = &self.analysis.inner;
        let entries = analysis.place_triangle(&a.pattern)?;
        Ok(self.holding(analysis.scattered(&entries, Weights::Read, a.values())?))
    }

    pub(super) fn holding(&self, values: Array2<T>) -> Filled<T> {
        Filled { analysis: self.analysis.inner.clone(), values }
    }

    pub(super) fn order(&self) -> usize {
        self.analysis.inner.tree.order()
    }

    pub(super) fn factored(&self) -> Factored<'_, T, Tree> {
        let Analysis { inner, options } = &self.analysis;
        Factored { structure: &inner.tree, settings: options.only_threads(), l: self.l.view() }
    }

    pub(super) fn triangle<'b>(&self, a: &'b Filled<T>) -> Result<ArrayView2<'b, T>, Error> {
        let is_ours = Arc::ptr_eq(&a.analysis, &self.analysis.inner);
        is_ours.then(|| a.values.view()).ok_or(Fault::OtherAnalysis.into())
    }

    pub(super) fn triangle_mut<'b>(
        &self,
        a: &'b mut Filled<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.triangle(a)?;
        Ok(a.values.view_mut())
    }
}
