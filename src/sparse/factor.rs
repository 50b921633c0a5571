//! A sparse factor, and values on its pattern.

use std::sync::Arc;

use choldiff_sparse::{Fault, Ordering, Outline, Placed, Placement, Tree, Values};
use choldiff_sweeps::Settings;
use choldiff_sweeps::rules::{Factored, Solve};
use ndarray::{Array2, ArrayView2, ArrayViewMut2};

use super::analysis::Analysis;
use super::matrix::Matrix;
use crate::factorization::checked::Stored;
use crate::jitter::{ran_out, series};
use crate::{Error, Gradient, Options, Scalar};

type Inner = Arc<choldiff_sparse::Analysis>;

/// The Cholesky factor L of PΣPᵀ, whose diagonal is finite and positive.
///
/// It has the rules of every [`Factorization`](crate::Factorization), and each method fails as they do.
///
#[doc = example!(setup!(), "assert_eq!(factor.solve(&array![6.0, 5.0, 3.0])?, array![1.0, 1.0, 1.0]);")]
#[derive(Clone, Debug)]
pub struct Factor<T> {
    pub(super) analysis: Analysis,
    pub(super) inner: Inner,
    /// The entries on which results are given.
    pub(super) entries: Arc<Placement>,
    pub(super) l: Values<T>,
}

/// A lower triangle on a factor's pattern, such as L̇, L̄ or T. It is stored as the sweeps need it,
/// and suits every factor of one [`Analysis`].
///
#[doc = example!(setup!(), "assert_eq!(factor.fwd(&sigma)?.to_matrix()?.values(), [1.0, 0.5, 0.5, 0.5, 0.5]);")]
#[derive(Clone, Debug)]
pub struct Filled<T> {
    analysis: Inner,
    pub(super) values: Values<T>,
}

impl<T: Scalar> Filled<T> {
    /// Its entries, which are those of [`Factor::matrix`].
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?.to_matrix()?.indices(), factor.matrix()?.indices());")]
    pub fn to_matrix(&self) -> Result<Matrix<T>, Error> {
        Matrix::gathered(self.analysis.factor_entries()?, Gradient::Triangle, &self.values)
    }
}

impl Analysis {
    /// Factors `sigma`.
    ///
    /// It may lack some of the analysed entries, which are then zero. The factor of such a matrix gives
    /// its gradients on all the entries of the analysed one, as a zero has a gradient too.
    ///
    /// # Errors
    ///
    /// If it has an entry that was not analysed, if the factor would pass the memory limit, or
    /// if it is not positive definite.
    ///
    #[doc = example!(setup!(), "use choldiff::{Error, sparse::Fault};",
        "let error = factor.analysis().factor(&sigma.with_values([4.0, 2.0, 2.0, 1.0, 1.0])?).unwrap_err();",
        "assert!(matches!(error, Error::Sparse(Fault::NotPositiveDefinite { row: 2, .. })));")]
    pub fn factor<T: Scalar>(&self, sigma: &Matrix<T>) -> Result<Factor<T>, Error> {
        let (inner, settings, placed) = self.prepare(sigma)?;
        let l = inner.factor(settings, &placed.own, sigma.values())?;
        Ok(self.holding(inner, placed, l))
    }

    /// Factors Σ + δI, and returns δ too, as the dense [`jittered`](crate::Factor::jittered) does.
    ///
    /// # Errors
    ///
    /// As for [`factor`](Self::factor), if the multiples are not positive and rising, or if the last
    /// is not enough.
    ///
    #[doc = example!(setup!(), "let singular = sigma.with_values([1.0, -1.0, 2.0, -1.0, 1.0])?; // A random walk's precision.",
        "assert_eq!(factor.analysis().jittered(&singular, Some(&[0.75]))?.1, 1.0);")]
    pub fn jittered<T: Scalar>(
        &self,
        sigma: &Matrix<T>,
        multiples: Option<&[f64]>,
    ) -> Result<(Factor<T>, T::Real), Error> {
        let ((inner, settings, placed), jitter) =
            (self.prepare(sigma)?, series::<T>(multiples, self.options)?);
        match inner.jittered(settings, jitter, &placed.own, sigma.values()) {
            Ok((l, added)) => Ok((self.holding(inner, placed, l), added)),
            Err(Fault::NotPositiveDefinite { .. }) => {
                Err(match sigma.entries().find(|x| !x.2.is_finite()) {
                    Some((row, column, _)) => Error::NotFinite { operand: "matrix", row, column },
                    None => ran_out(jitter),
                })
            }
            Err(fault) => Err(fault.into()),
        }
    }

    /// The tree and the settings for a factorization within the memory limit, and the places of `sigma`.
    fn prepare<T: Scalar>(&self, sigma: &Matrix<T>) -> Result<(&Inner, Settings, Placed), Error> {
        let (limit, settings) = (self.options.sparse_limit(), self.options.only_threads());
        let inner = self.outline.analysis_within(size_of::<T>(), limit)?;
        Ok((inner, inner.within(size_of::<T>(), limit, settings)?, sigma.placed(inner)?))
    }

    fn holding<T>(&self, inner: &Inner, placed: Placed, l: Values<T>) -> Factor<T> {
        let entries = if placed.is_partial { inner.entries.clone() } else { placed.own };
        Factor { analysis: self.clone(), inner: inner.clone(), entries, l }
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
        Self::new_with(sigma, Options::new())
    }

    /// Analyses and factors `sigma`, with the threads and the [`memory_limit`](Options::memory_limit) of `options`.
    ///
    #[doc = example!(setup!(), "assert!(Factor::new_with(&sigma, choldiff::Options::new().memory_limit(16)).is_err());")]
    pub fn new_with(sigma: &Matrix<T>, options: Options) -> Result<Self, Error> {
        Analysis::new(sigma, Ordering::default())?.with_options(options).factor(sigma)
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
        let outline = Arc::new(Outline::of_factor(l.pattern.clone(), permutation)?);
        // The caller holds a factor of this size already, so no limit applies.
        let inner = outline.analysis()?.clone();
        let (entries, l) = (inner.entries.clone(), inner.given_factor(l.values())?);
        Ok(Self { analysis: Analysis { outline, options: Options::new() }, inner, entries, l })
    }

    /// The factor of another matrix with some or all of the same entries, from the same analysis.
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
        Matrix::gathered(self.inner.factor_entries()?, Gradient::Triangle, &self.l)
    }

    /// Zeros on the factor's pattern, for reverse rules to add into.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?.to_matrix()?.values(), [0.0; 5]);")]
    pub fn zeros(&self) -> Result<Filled<T>, Error> {
        Ok(self.holding(self.inner.zeros()?))
    }

    /// A triangle in the factor's order, such as L̄, on the factor's pattern. What L̄ holds outside
    /// that pattern affects no gradient, as L is zero there whatever Σ's values are. Any other
    /// operand must be zero there.
    ///
    #[doc = example!(setup!(), "let corner = Matrix::from_columns(3, &[0, 2, 2, 2], &[1, 2], [5.0, 7.0])?;",
        "assert_eq!(factor.filled(&corner)?.to_matrix()?.values(), [0.0, 5.0, 0.0, 0.0, 0.0]);")]
    pub fn filled(&self, a: &Matrix<T>) -> Result<Filled<T>, Error> {
        let analysis = &self.inner;
        let entries = analysis.place_triangle(&a.pattern)?;
        Ok(self.holding(analysis.scattered(&entries, Gradient::Triangle, a.values())?))
    }

    pub(super) fn holding(&self, values: Values<T>) -> Filled<T> {
        Filled { analysis: self.inner.clone(), values }
    }
}

impl<T: Scalar> Stored<T> for Factor<T> {
    type Scheme<'s> = Tree<'s>;
    type Operand = Filled<T>;
    type NewTriangle = Filled<T>;
    type NewMatrix = Matrix<T>;

    #[inline]
    fn triangle(&self, values: Array2<T>) -> Filled<T> {
        self.holding(values.into())
    }

    #[inline]
    fn in_form(&self, form: Gradient, t: Array2<T>) -> Result<Matrix<T>, Error> {
        Matrix::gathered(&self.entries, form, &t)
    }

    /// The gradient is wanted only where Σ has entries, so it takes no pass over the fill.
    fn solve_to_matrix(
        &self,
        x: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
        form: Gradient,
    ) -> Result<Matrix<T>, Error> {
        self.factored().solve(Solve::Full, b.view_mut()).map_err(Error::from_sweeps)?;
        Matrix::on(
            self.entries.pattern.clone(),
            self.entries.outer_gradient(form, [x.view(), b.view()])?,
        )
    }

    fn factored(&self) -> Factored<'_, T, Tree<'_>> {
        Factored {
            storage: self.inner.layout.tree(),
            settings: self.analysis.options.only_threads(),
            l: self.l.view(),
        }
    }

    fn values<'b>(&self, _: &'static str, a: &'b Filled<T>) -> Result<ArrayView2<'b, T>, Error> {
        let is_ours = Arc::ptr_eq(&a.analysis, &self.inner);
        is_ours.then(|| a.values.view()).ok_or(Fault::OtherAnalysis.into())
    }

    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut Filled<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.values(operand, a)?;
        Ok(a.values.view_mut())
    }

    fn not_finite(&self, _: usize) -> Error {
        let first = |l: Matrix<T>| l.entries().find(|entry| !entry.2.is_finite());
        match self.matrix().map(first) {
            Ok(Some((row, column, _))) => Error::NotFinite { operand: "factor", row, column },
            Ok(None) => Error::BadParameter { parameter: "factor", must: "be finite" },
            Err(error) => error,
        }
    }
}
