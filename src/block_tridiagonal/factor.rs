//! A checked factor of a block tridiagonal matrix, and its derivatives.

use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::BlockTridiagonal;
use ndarray::{Array2, ArrayView2, ArrayViewMut2};

use super::matrix::Matrix;
use crate::factorization::checked::Stored;
use crate::scheme::Scheme;
use crate::{Error, Gradient, Options, Scalar, check};

/// The Cholesky factor of a block tridiagonal matrix, whose diagonal is finite and positive.
///
/// It has the rules of every [`Factorization`](crate::Factorization), and each method fails as they do.
/// If Σ is the precision of a state-space model, the blocks of [`selected_inverse`](Self::selected_inverse)
/// are the smoother's covariances, and its lag-one covariances.
///
#[doc = example!(setup!(), "assert_eq!(factor.solve(&array![6.0, 5.0, 3.0, 1.0])?, array![1.0, 1.0, 1.0, 1.0]);")]
#[derive(Clone, Debug)]
pub struct Factor<T> {
    l: Matrix<T>,
    options: Options,
}

/// Its blocks lie one under another.
impl Scheme for BlockTridiagonal {
    fn conforms(self, _: &'static str, (rows, d): (usize, usize)) -> Result<(), Error> {
        check::alike("factor's block", (d, d), (self.d, self.d))?;
        let count = rows.checked_div(d).map_or(self.count, |blocks| blocks.div_ceil(2));
        check::length("list of diagonal blocks", count, self.count)
    }

    fn not_finite<T: Scalar>(self, operand: &'static str, a: ArrayView2<T>, row: usize) -> Error {
        let (d, in_block_below) = (self.d, row + (self.count - 1) * self.d);
        let entry = |j: usize| a[(if j / d == row / d { row } else { in_block_below }, j % d)];
        let column = ((row / d).saturating_sub(1) * d..row).find(|&j| !entry(j).is_finite());
        Error::NotFinite { operand, row, column: column.unwrap_or(row) }
    }

    fn no_factor<T: Scalar>(self, _: ArrayView2<T>, row: usize) -> Error {
        Error::BlockNotPositiveDefinite { block: row / self.d, row: row % self.d }
    }

    fn is_by_columns<T>(self, _: ArrayView2<T>) -> bool {
        false
    }
}

impl<T: Scalar> Factor<T> {
    /// Factors the Hermitian matrix `sigma`.
    ///
    /// # Errors
    ///
    /// [`Error::BlockNotPositiveDefinite`] names the block and the row whose pivot failed. NaN or
    /// infinity fails as the first row that holds it.
    ///
    #[doc = example!(setup!(), "let indefinite = Matrix::new(&diagonal, &array![[[0.0, 2.0], [0.0, 0.0]]])?;",
        "let error = Factor::new(&indefinite).unwrap_err();",
        "assert!(matches!(error, choldiff::Error::BlockNotPositiveDefinite { block: 1, row: 0, .. }));")]
    pub fn new(sigma: &Matrix<T>) -> Result<Self, Error> {
        Self::new_with(sigma, Options::new())
    }

    /// Factors `sigma` with the threads of `options`, which the factor keeps for its derivatives.
    ///
    #[doc = example!(setup!(), "let serial = Factor::new_with(&sigma, choldiff::Options::new().threads(1))?;",
        "assert_eq!(serial.matrix(), factor.matrix());")]
    pub fn new_with(sigma: &Matrix<T>, options: Options) -> Result<Self, Error> {
        let values = sigma.storage.factor(options.only_threads(), sigma.values.view())?;
        Ok(Self { l: Matrix { storage: sigma.storage, values }, options })
    }

    /// Factors Σ + δI, and returns δ too, as the dense [`jittered`](crate::Factor::jittered) does.
    ///
    #[doc = example!(setup!(), "assert_eq!(Factor::jittered(&sigma, None)?.1, 0.0); // It needs none.")]
    pub fn jittered(
        sigma: &Matrix<T>,
        multiples: Option<&[f64]>,
    ) -> Result<(Self, T::Real), Error> {
        Self::jittered_with(sigma, multiples, Options::new())
    }

    /// Factors Σ + δI, and returns δ too, as the dense [`jittered_with`](crate::Factor::jittered_with) does.
    ///
    #[doc = example!(setup!(), "let options = choldiff::Options::new().jitter_scale(4.0);",
        "assert_eq!(Factor::jittered_with(&factor.zeros()?, Some(&[0.25]), options)?.1, 1.0);")]
    pub fn jittered_with(
        sigma: &Matrix<T>,
        multiples: Option<&[f64]>,
        options: Options,
    ) -> Result<(Self, T::Real), Error> {
        let (storage, how) = (sigma.storage, (options.only_threads(), options));
        let (values, added) = storage.jittered(how, sigma.values.view(), multiples)?;
        Ok((Self { l: Matrix { storage, values }, options }, added))
    }

    /// Wraps a factor that was computed elsewhere, as by [`factor_batch`](super::factor_batch).
    ///
    /// # Errors
    ///
    /// If its diagonal is not finite and positive.
    ///
    #[doc = example!(setup!(), "assert_eq!(Factor::from_factor(factor.matrix().clone())?.log_det(), f64::ln(4.0));")]
    pub fn from_factor(l: Matrix<T>) -> Result<Self, Error> {
        l.storage.check_factor(l.values.view())?;
        Ok(Self { l, options: Options::new() })
    }

    /// The blocks of L.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix().diagonal(), array![[[2.0, 0.0], [1.0, 1.0]], [[1.0, 0.0], [0.0, 1.0]]]);")]
    pub fn matrix(&self) -> &Matrix<T> {
        &self.l
    }

    /// The tangent of the [`selected_inverse`](Self::selected_inverse) `z`, from L̇.
    ///
    #[doc = example!(setup!(), "let z = factor.selected_inverse()?;",
        "assert_eq!(factor.selected_inverse_fwd(&z, &factor.fwd(&sigma)?)?.blocks(), -&z.blocks());")]
    pub fn selected_inverse_fwd(
        &self,
        z: &Matrix<T>,
        l_dot: &Matrix<T>,
    ) -> Result<Matrix<T>, Error> {
        Stored::selected_inverse_fwd(self, self.values("inverse", z)?, l_dot)
    }

    /// Adds into `l_bar`, from a gradient for only the lower triangle of the selected inverse `z`.
    ///
    /// [`selected_inverse`](Self::selected_inverse) fills both triangles of each diagonal block. The upper
    /// entries of `z_bar` are ignored here, though the dense rule and Python's count them.
    ///
    #[doc = example!(setup!(), "let (mut z_bar, mut l_bar) = (factor.zeros()?, factor.zeros()?);",
        "z_bar.diagonal_mut()[[1, 0, 0]] = 1.0; // f is a variance, and its gradient −x xᵀ for that column x of Σ⁻¹.",
        "factor.selected_inverse_rev(&factor.selected_inverse()?, &z_bar, &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?.below(), array![[[-0.5, 1.0], [0.0, 0.0]]]);")]
    pub fn selected_inverse_rev(
        &self,
        z: &Matrix<T>,
        z_bar: &Matrix<T>,
        l_bar: &mut Matrix<T>,
    ) -> Result<(), Error> {
        Stored::selected_inverse_rev(self, [z, z_bar], l_bar)
    }
}

factorization!(Factor<T>, Matrix = Matrix<T>, Triangle = Matrix<T>, Operand = Matrix<T>, arrays);

impl<T: Scalar> Stored<T> for Factor<T> {
    type Scheme<'s> = BlockTridiagonal;
    type Operand = Matrix<T>;
    type NewTriangle = Matrix<T>;
    type NewMatrix = Matrix<T>;

    #[inline]
    fn triangle(&self, values: Array2<T>) -> Matrix<T> {
        Matrix { storage: self.l.storage, values }
    }

    #[inline]
    fn in_form(&self, form: Gradient, t: Array2<T>) -> Result<Matrix<T>, Error> {
        Ok(self.triangle(self.expressed(form, t)))
    }

    fn factored(&self) -> Factored<'_, T, BlockTridiagonal> {
        Factored {
            storage: self.l.storage,
            settings: self.options.only_threads(),
            l: self.l.values.view(),
        }
    }

    fn values<'b>(
        &self,
        operand: &'static str,
        a: &'b Matrix<T>,
    ) -> Result<ArrayView2<'b, T>, Error> {
        self.l.storage.conforms(operand, a.values.dim())?;
        check::length("list of diagonal blocks", a.storage.count, self.l.storage.count)
            .map(|()| a.values.view())
    }

    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut Matrix<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.values(operand, a)?;
        Ok(a.values.view_mut())
    }

    fn not_finite(&self, row: usize) -> Error {
        self.l.storage.not_finite("factor", self.l.values.view(), row)
    }
}
