//! A checked factor of a band, and its derivatives as new arrays.

use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::Banded;
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};

use super::check::band;
use crate::factorization::CowMatrix;
use crate::factorization::checked::Stored;
use crate::scheme::Scheme;
use crate::{Error, Gradient, Options, Scalar, Uplo};

macro_rules! setup {
    () => {
        "# use {choldiff::{Uplo, banded::Factor}, ndarray::array};
let sigma = array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]];
let factor = Factor::new(&sigma, Uplo::Lower)?;"
    };
}

/// The Cholesky factor of a band, owned or borrowed, whose diagonal is finite and positive.
///
/// It has the rules of every [`Factorization`](crate::Factorization), and each method fails as they do.
/// Only one triangle is stored, so the form [`Mirrored`](Gradient::Mirrored) has the same numbers as
/// [`Triangle`](Gradient::Triangle).
///
#[doc = example!(setup!(), "assert_eq!(factor.fwd(&sigma)?, &factor.matrix() / 2.0);")]
#[derive(Clone, Debug)]
pub struct Factor<'a, T> {
    matrix: CowMatrix<'a, T>,
    band: Banded,
    options: Options,
}

impl<T: Scalar> Factor<'static, T> {
    /// Factors the Hermitian matrix in the band `ab`.
    ///
    /// # Errors
    ///
    /// If it is not positive definite, or holds NaN or infinity.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix(), array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]]);")]
    pub fn new(ab: &ArrayRef2<T>, uplo: Uplo) -> Result<Self, Error> {
        Self::new_with(ab, uplo, Options::new())
    }

    /// Factors a band with the threads of `options`, which the factor keeps for its derivatives.
    ///
    #[doc = example!(setup!(), "let serial = Factor::new_with(&sigma, Uplo::Lower, choldiff::Options::new().threads(1))?;",
        "assert_eq!(serial.matrix(), factor.matrix());")]
    pub fn new_with(ab: &ArrayRef2<T>, uplo: Uplo, options: Options) -> Result<Self, Error> {
        let band = band(uplo, ab.dim())?;
        Ok(Self { matrix: band.factor(options.only_threads(), ab.view())?.into(), band, options })
    }

    /// Factors Σ + δI, and returns δ too, as the dense [`jittered`](crate::Factor::jittered) does.
    ///
    /// ```
    /// use choldiff::{Uplo, banded::Factor};
    ///
    /// let singular = ndarray::array![[1.0, 2.0, 1.0], [-1.0, -1.0, 0.0]]; // A random walk's precision.
    /// let (_, added) = Factor::jittered(&singular, Uplo::Lower, Some(&[0.75]))?;
    /// assert_eq!(added, 1.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jittered(
        ab: &ArrayRef2<T>,
        uplo: Uplo,
        multiples: Option<&[f64]>,
    ) -> Result<(Self, T::Real), Error> {
        Self::jittered_with(ab, uplo, multiples, Options::new())
    }

    /// Factors Σ + δI, with the threads and the [scale](Options::jitter_scale) of `options`.
    ///
    /// ```
    /// use choldiff::{Options, Uplo, banded::Factor};
    ///
    /// let (zero, options) = (ndarray::Array2::<f64>::zeros((2, 3)), Options::new().jitter_scale(4.0));
    /// assert_eq!(Factor::jittered_with(&zero, Uplo::Lower, None, options)?.1, 4e-12);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jittered_with(
        ab: &ArrayRef2<T>,
        uplo: Uplo,
        multiples: Option<&[f64]>,
        options: Options,
    ) -> Result<(Self, T::Real), Error> {
        let band = band(uplo, ab.dim())?;
        let (l, added) = band.jittered((options.only_threads(), options), ab.view(), multiples)?;
        Ok((Self { matrix: l.into(), band, options }, added))
    }
}

impl<'a, T: Scalar> Factor<'a, T> {
    /// Wraps a factor computed elsewhere, as by LAPACK's xPBTRF, without copying.
    ///
    /// # Errors
    ///
    /// If its diagonal is not finite and positive.
    ///
    /// ```
    /// use choldiff::{Uplo, banded::Factor};
    ///
    /// let u = ndarray::array![[f64::NAN, 1.0, 1.0], [2.0, 1.0, 1.0]];
    /// assert_eq!(Factor::from_factor(u.view(), Uplo::Upper)?.log_det(), f64::ln(4.0));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn from_factor(factor: impl Into<CowArray<'a, T, Ix2>>, uplo: Uplo) -> Result<Self, Error> {
        let matrix = factor.into();
        let band = band(uplo, matrix.dim())?.check_factor(matrix.view())?;
        Ok(Self { band, matrix, options: Options::new() })
    }

    /// The array that holds the factor.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix().row(0), array![2.0, 1.0, 1.0]); // The diagonal.")]
    pub fn matrix(&self) -> ArrayView2<'_, T> {
        self.matrix.view()
    }

    /// Gives up the array that holds the factor, so that it can be used again. A borrowed one is copied.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.into_matrix(), array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]]);")]
    pub fn into_matrix(self) -> Array2<T> {
        self.matrix.into_owned()
    }

    /// The triangle that holds the factor.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.uplo(), Uplo::Lower);")]
    pub fn uplo(&self) -> Uplo {
        self.band.uplo
    }

    /// The tangent of the [`selected_inverse`](Self::selected_inverse) `z`, from L̇.
    ///
    #[doc = example!(setup!(), "let z = factor.selected_inverse()?;",
        "assert_eq!(factor.selected_inverse_fwd(&z, &factor.fwd(&sigma)?)?, -&z);")]
    pub fn selected_inverse_fwd(
        &self,
        z: &ArrayRef2<T>,
        l_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        Stored::selected_inverse_fwd(self, self.values("inverse", z)?, l_dot)
    }

    /// From the [`selected_inverse`](Self::selected_inverse) `z`, and a gradient for each of its
    /// stored entries, adds into `l_bar`.
    ///
    #[doc = example!(setup!(), "let (z, mut l_bar) = (factor.selected_inverse()?, factor.zeros()?);",
        "// f = (Σ⁻¹)₃₃, whose gradient is −x xᵀ for the last column x of Σ⁻¹.",
        "factor.selected_inverse_rev(&z, &array![[0.0, 0.0, 1.0], [0.0, 0.0, 0.0]], &mut l_bar)?;",
        "let gradient = factor.rev(&l_bar, choldiff::Gradient::Symmetric)?;",
        "assert_eq!(gradient, array![[-0.25, -1.0, -1.0], [0.5, 1.0, 0.0]]);")]
    pub fn selected_inverse_rev(
        &self,
        z: &ArrayRef2<T>,
        z_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        Stored::selected_inverse_rev(self, [z, z_bar], l_bar)
    }
}

factorization!(Factor<'_, T>, Matrix = Array2<T>, Triangle = Array2<T>, Operand = ArrayRef2<T>, arrays);

impl<T: Scalar> Stored<T> for Factor<'_, T> {
    type Scheme<'s>
        = Banded
    where
        Self: 's;
    type Operand = ArrayRef2<T>;
    type NewTriangle = Array2<T>;
    type NewMatrix = Array2<T>;

    #[inline]
    fn triangle(&self, values: Array2<T>) -> Array2<T> {
        values
    }

    #[inline]
    fn in_form(&self, form: Gradient, t: Array2<T>) -> Result<Array2<T>, Error> {
        Ok(self.expressed(form, t))
    }

    fn factored(&self) -> Factored<'_, T, Banded> {
        Factored {
            storage: self.band,
            settings: self.options.only_threads(),
            l: self.matrix.view(),
        }
    }

    fn values<'b>(
        &self,
        operand: &'static str,
        a: &'b ArrayRef2<T>,
    ) -> Result<ArrayView2<'b, T>, Error> {
        self.band.conforms(operand, a.dim()).map(|()| a.view())
    }

    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut ArrayRef2<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.values(operand, a)?;
        Ok(a.view_mut())
    }

    fn not_finite(&self, row: usize) -> Error {
        self.band.not_finite("factor", self.matrix.view(), row)
    }
}
