//! A checked factor of a band, and its derivatives as new arrays.

use choldiff_blas::is_column_major;
use choldiff_sweeps::Step;
use choldiff_sweeps::rules::{Factored, express};
use choldiff_sweeps::storage::{Banded, Storage};
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};
use num_traits::One;

use super::check::{band, band_of_factor, no_factor, not_finite};
use crate::factorization::CowMatrix;
use crate::factorization::checked::{self, Stored};
use crate::jitter::{ran_out, series};
use crate::{Error, Gradient, Options, Scalar, Uplo, check};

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

    /// The same with the threads of `options`, which the factor keeps for its derivatives.
    ///
    #[doc = example!(setup!(), "let serial = Factor::new_with(&sigma, Uplo::Lower, choldiff::Options::new().threads(1))?;",
        "assert_eq!(serial.matrix(), factor.matrix());")]
    pub fn new_with(ab: &ArrayRef2<T>, uplo: Uplo, options: Options) -> Result<Self, Error> {
        let (band, settings) = (band(uplo, ab.dim())?, options.only_threads());
        let copy = band.copied(settings, One::one(), ab.view(), is_column_major(ab));
        let mut l = copy.map_err(|_| Error::OutOfMemory { shape: ab.dim() })?;
        band.step(settings, Step::Factor, &[], l.view_mut())
            .map_err(|error| no_factor(band, ab.view(), Error::from_sweeps(error)))?;
        Ok(Self { matrix: l.into(), band, options })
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

    /// The same with the threads and the [scale](Options::jitter_scale) of `options`.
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
        let (band, jitter) = (band(uplo, ab.dim())?, series::<T>(multiples, options)?);
        if let Some(row) = band.first_not_finite(ab.view()) {
            return Err(not_finite("matrix", band, ab.view(), row));
        }
        let mut l = check::zeros(ab.dim(), is_column_major(ab))?;
        match jitter.factor(band, options.only_threads(), ab.view(), l.view_mut()) {
            Ok(added) => Ok((Self { matrix: l.into(), band, options }, added.amount)),
            Err(choldiff_sweeps::Error::NotPositiveDefinite(_)) => Err(ran_out(jitter)),
            Err(error) => Err(Error::from_sweeps(error)),
        }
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
        Ok(Self { band: band_of_factor(uplo, matrix.view())?, matrix, options: Options::new() })
    }

    /// Chooses the threads of the derivatives. A band has no choice of method or block size.
    ///
    #[doc = example!(setup!(), "let serial = factor.with_options(choldiff::Options::new().threads(1));",
        "assert_eq!(serial.fwd(&sigma)?, &serial.matrix() / 2.0);")]
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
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

    /// A band of zeros like the factor, for reverse rules to add into.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?, sigma * 0.0);")]
    pub fn zeros(&self) -> Result<Array2<T>, Error> {
        self.zero_values()
    }

    /// Forward mode: L̇ from Σ̇.
    ///
    #[doc = example!(setup!(), "let l_dot = factor.fwd(&array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]])?; // Σ₂₂ moves.",
        "assert_eq!(l_dot, array![[0.0, 0.5, 0.5], [0.0, -0.5, 0.0]]);")]
    pub fn fwd(&self, sigma_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let mut a = self.copy_of("sensitivity", sigma_dot)?;
        self.fwd_in_place(&mut a).map(|()| a)
    }

    /// Reverse mode: from L̄ = ∂f/∂L, the band's entries of the gradient with respect to Σ.
    /// Only one triangle is stored, so [`Mirrored`](Gradient::Mirrored) gives the same numbers as
    /// [`Triangle`](Gradient::Triangle).
    ///
    #[doc = example!(setup!(), "let l_bar = array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]]; // f = L₂₂",
        "let gradient = factor.rev(&l_bar, choldiff::Gradient::Symmetric)?;",
        "assert_eq!(gradient, array![[0.125, 0.5, 0.0], [-0.25, 0.0, 0.0]]);")]
    pub fn rev(&self, l_bar: &ArrayRef2<T>, form: Gradient) -> Result<Array2<T>, Error> {
        let gradient = self.factored().gradient(self.values("sensitivity", l_bar)?, form);
        gradient.map_err(|_| Error::OutOfMemory { shape: l_bar.dim() })
    }

    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when L
    /// moves by `l_dot` and L̄ by `l_bar_dot`. `t` is the gradient, in the form
    /// [`Triangle`](Gradient::Triangle).
    ///
    #[doc = example!(setup!(), "# use choldiff::Gradient::Triangle;",
        "// f = L₂₂ grows as the root of Σ's scale, so its gradient shrinks as that root.",
        "let t = factor.rev(&array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]], Triangle)?;",
        "assert_eq!(factor.rev_fwd(&factor.fwd(&sigma)?, &t, &factor.zeros()?, Triangle)?, &t / -2.0);")]
    pub fn rev_fwd(
        &self,
        l_dot: &ArrayRef2<T>,
        t: &ArrayRef2<T>,
        l_bar_dot: &ArrayRef2<T>,
        form: Gradient,
    ) -> Result<Array2<T>, Error> {
        let mut t_dot = checked::rev_fwd(self, [l_dot, t, l_bar_dot])?;
        express(self.band, self.options.only_threads(), form, t_dot.view_mut());
        Ok(t_dot)
    }

    /// The entries of Σ⁻¹ that lie in the band, for the cost of one sweep.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.selected_inverse()?, array![[0.75, 2.0, 1.0], [-1.0, -1.0, 0.0]]);")]
    pub fn selected_inverse(&self) -> Result<Array2<T>, Error> {
        self.factored().new_selected_inverse().map_err(Error::from_sweeps)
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
        let (z, l_dot) = (self.values("inverse", z)?, self.values("tangent", l_dot)?);
        self.factored().new_selected_inverse_fwd(z, l_dot).map_err(Error::from_sweeps)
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
        let (z, mut z_bar) = (self.values("inverse", z)?, self.copy_of("sensitivity", z_bar)?);
        let done = self.factored().selected_inverse_rev(z, z_bar.view_mut(), self.l_bar(l_bar)?);
        done.map_err(Error::from_sweeps)
    }
}

factorization!(Factor<'_, T>, Matrix = Array2<T>, Triangle = Array2<T>, Operand = ArrayRef2<T>);

impl<T: Scalar> Stored<T> for Factor<'_, T> {
    type Scheme<'s>
        = Banded
    where
        Self: 's;
    type Operand = ArrayRef2<T>;

    fn factored(&self) -> Factored<'_, T, Banded> {
        Factored {
            storage: self.band,
            settings: self.options.only_threads(),
            l: self.matrix.view(),
        }
    }

    fn values<'b>(&self, _: &'static str, a: &'b ArrayRef2<T>) -> Result<ArrayView2<'b, T>, Error> {
        check::alike("factor's band", a.dim(), self.matrix.dim()).map(|()| a.view())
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
        not_finite("factor", self.band, self.matrix.view(), row)
    }
}
