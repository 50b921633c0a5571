//! A checked factor of a band, and its derivatives as new arrays.

use choldiff_sweeps::structured::{Banded, Factored, Solve};
use ndarray::{Array, Array2, ArrayRef, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};
use num_traits::{Float, One};

use super::{band, band_of_factor, pbtrf};
use crate::columns::{columns, paired};
use crate::{Columns, Error, Gradient, Options, Routine, Scalar, Uplo, check};

macro_rules! setup {
    () => {
        "# use {choldiff::{Uplo, banded::Factor}, ndarray::array};
let sigma = array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]];
let factor = Factor::new(&sigma, Uplo::Lower)?;"
    };
}

/// The Cholesky factor of a band, owned or borrowed, whose diagonal is finite and positive.
///
/// With upper storage, L is Uᴴ. Each method fails if an operand does not conform, or if there is no
/// memory. A reverse rule adds into L̄, so that a whole model needs one [`rev`](Self::rev) at the end.
///
#[doc = example!(setup!(), "assert_eq!(factor.fwd(&sigma)?, &factor.matrix() / 2.0);")]
#[derive(Clone, Debug)]
pub struct Factor<'a, T> {
    matrix: CowArray<'a, T, Ix2>,
    band: Banded,
    options: Options,
}

impl<T: Scalar> Factor<'static, T> {
    /// Factors the Hermitian matrix in the band `ab`.
    ///
    /// # Errors
    ///
    /// If it is not positive definite, where NaN or infinity fails as the first minor that holds it.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix(), array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]]);")]
    pub fn new(ab: &ArrayRef2<T>, uplo: Uplo) -> Result<Self, Error> {
        let (band, options) = (band(uplo, ab.dim())?, Options::new());
        let like = Factored { structure: &band, settings: options.only_threads(), l: ab.view() };
        let mut l = like.copy_of(ab.view()).map_err(|_| Error::OutOfMemory { shape: ab.dim() })?;
        pbtrf(uplo, &mut l)?;
        Ok(Self { matrix: l.into(), band, options })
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
        self.factored().zeros().map_err(|_| Error::OutOfMemory { shape: self.matrix.dim() })
    }

    /// Forward mode: L̇ from Σ̇.
    ///
    #[doc = example!(setup!(), "let l_dot = factor.fwd(&array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]])?; // Σ₂₂ moves.",
        "assert_eq!(l_dot, array![[0.0, 0.5, 0.5], [0.0, -0.5, 0.0]]);")]
    pub fn fwd(&self, sigma_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let mut a = self.copy_of(sigma_dot)?;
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
        let mut a = self.copy_of(l_bar)?;
        self.rev_in_place(&mut a).map(|()| self.in_form(form, a))
    }

    /// [`pbtrf_fwd`](super::pbtrf_fwd), with this factor and its options.
    ///
    #[doc = example!(setup!(), "let mut a = sigma.clone();", "factor.fwd_in_place(&mut a)?;", "assert_eq!(a, &factor.matrix() / 2.0);")]
    pub fn fwd_in_place(&self, a_dot: &mut ArrayRef2<T>) -> Result<(), Error> {
        self.factored()
            .sweep(Routine::Forward, self.triangle_mut(a_dot)?)
            .map_err(Error::from_sweeps)
    }

    /// [`pbtrf_rev`](super::pbtrf_rev), with this factor and its options.
    ///
    #[doc = example!(setup!(), "let mut a = &factor.matrix() * 2.0; // f = ‖L‖², which is the trace of Σ",
        "factor.rev_in_place(&mut a)?;", "assert_eq!(a, array![[1.0, 1.0, 1.0], [0.0, 0.0, 0.0]]);")]
    pub fn rev_in_place(&self, a_bar: &mut ArrayRef2<T>) -> Result<(), Error> {
        self.factored()
            .sweep(Routine::Reverse, self.triangle_mut(a_bar)?)
            .map_err(Error::from_sweeps)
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
        let t_dot = self.factored().rev_fwd(
            self.triangle(l_dot)?,
            self.triangle(t)?,
            self.triangle(l_bar_dot)?,
        );
        Ok(self.in_form(form, t_dot.map_err(Error::from_sweeps)?))
    }

    /// The entries of Σ⁻¹ that lie in the band, for the cost of one sweep.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.selected_inverse()?, array![[0.75, 2.0, 1.0], [-1.0, -1.0, 0.0]]);")]
    pub fn selected_inverse(&self) -> Result<Array2<T>, Error> {
        self.factored().selected_inverse().map_err(Error::from_sweeps)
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
        self.factored()
            .selected_inverse_fwd(self.triangle(z)?, self.triangle(l_dot)?)
            .map_err(Error::from_sweeps)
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
        let (z, z_bar, l_bar) =
            (self.triangle(z)?, self.triangle(z_bar)?, self.triangle_mut(l_bar)?);
        self.factored().selected_inverse_rev(z, z_bar, l_bar).map_err(Error::from_sweeps)
    }

    shared_rules!(ArrayRef2<T>, setup!());

    fn order(&self) -> usize {
        self.band.n
    }

    fn factored(&self) -> Factored<'_, T, Banded> {
        Factored {
            structure: &self.band,
            settings: self.options.only_threads(),
            l: self.matrix.view(),
        }
    }

    fn triangle<'b>(&self, a: &'b ArrayRef2<T>) -> Result<ArrayView2<'b, T>, Error> {
        check::alike("factor's band", a.dim(), self.matrix.dim()).map(|()| a.view())
    }

    fn triangle_mut<'b>(&self, a: &'b mut ArrayRef2<T>) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.triangle(a)?;
        Ok(a.view_mut())
    }

    fn copy_of(&self, a: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        self.factored()
            .copy_of(self.triangle(a)?)
            .map_err(|_| Error::OutOfMemory { shape: a.dim() })
    }

    fn in_form(&self, form: Gradient, mut t: Array2<T>) -> Array2<T> {
        if form == Gradient::Symmetric {
            let two = T::Real::one() + One::one();
            t *= T::with_re(Float::recip(two));
            self.factored().scale_diagonal(t.view_mut(), two);
        }
        t
    }
}
