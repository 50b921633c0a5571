//! A checked factor, and its derivatives as new arrays.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::{Dense, Storage};
use choldiff_sweeps::{Settings, Step, add_triangle};
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};
use num_traits::One;

use crate::factorization::CowMatrix;
use crate::factorization::checked::Stored;
use crate::{Error, Gradient, Options, Scalar, Uplo, check};

/// A Cholesky factor, owned or borrowed, whose diagonal is finite and positive.
///
/// It has the rules of every [`Factorization`](crate::Factorization). Sensitivities are read from the
/// factor's own triangle. New arrays have zeros in a triangle that they do not use. They are contiguous,
/// and have the storage order of the factor's array, whichever triangle holds it. Only those of `taylor`
/// and `jacobian` are always row-major.
///
/// ```
/// use choldiff::{Factor, Gradient, Uplo};
/// use ndarray::array;
///
/// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
/// let l_dot = factor.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?;
/// let sigma_bar = factor.rev(&l_dot, Gradient::Symmetric)?;
/// assert_eq!(sigma_bar, sigma_bar.t());
/// # Ok::<(), choldiff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Factor<'a, T> {
    pub(super) matrix: CowMatrix<'a, T>,
    pub(super) uplo: Uplo,
    pub(super) options: Options,
}

impl<T: Scalar> Factor<'static, T> {
    /// Factors the Hermitian matrix in the triangle `uplo` of `sigma`.
    ///
    /// # Errors
    ///
    /// If it is not square, not finite or not positive definite.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo};
    /// use ndarray::array;
    ///
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Upper)?;
    /// assert_eq!(factor.matrix(), array![[2.0, 1.0], [0.0, 1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn new(sigma: &ArrayRef2<T>, uplo: Uplo) -> Result<Self, Error> {
        Self::new_with(sigma, uplo, Options::new())
    }

    /// The same with [`Options`], which the factor keeps for its derivatives.
    ///
    /// # Errors
    ///
    /// As for [`new`](Self::new), or if the block size is 0.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    /// use ndarray::array;
    ///
    /// let factor = Factor::new_with(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower, Options::new().threads(1))?;
    /// assert_eq!(factor.matrix(), array![[2.0, 0.0], [1.0, 1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[inline]
    pub fn new_with(sigma: &ArrayRef2<T>, uplo: Uplo, options: Options) -> Result<Self, Error> {
        let (storage, settings) = (check::dense("matrix", sigma.dim(), uplo)?, options.settings()?);
        let copy = storage.copied(settings, One::one(), sigma.view(), is_column_major(sigma));
        let mut l = copy.map_err(|_| Error::OutOfMemory { shape: sigma.dim() })?;
        // NaN or infinity makes a pivot fail, so it is looked for only then.
        if let Err(error) = storage.step(settings, Step::Factor, &[], l.view_mut()) {
            check::finite(uplo, sigma)?;
            return Err(Error::from_sweeps(error));
        }
        Ok(Self { matrix: l.into(), uplo, options })
    }
}

impl<'a, T: Scalar> Factor<'a, T> {
    /// Wraps a factor computed elsewhere, without copying: an array, a reference to one, or a view.
    ///
    /// # Errors
    ///
    /// If it is not square, or its diagonal is not finite and positive.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo};
    ///
    /// let l = ndarray::array![[2.0, f64::NAN], [1.0, 1.0]];
    /// assert_eq!(Factor::from_factor(l.view(), Uplo::Lower)?.matrix().as_ptr(), l.as_ptr());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn from_factor(factor: impl Into<CowArray<'a, T, Ix2>>, uplo: Uplo) -> Result<Self, Error> {
        let matrix = factor.into();
        check::factor(&matrix)?;
        Ok(Self { matrix, uplo, options: Options::new() })
    }

    /// Chooses the method, block size and threads of the derivatives.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    ///
    /// let sigma = ndarray::Array2::<f64>::eye(100);
    /// let factor = Factor::new(&sigma, Uplo::Lower)?.with_options(Options::new().block_size(32));
    /// assert_eq!(factor.fwd(&sigma)?, sigma / 2.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// The array that holds the factor. A wrapped one keeps whatever its other triangle held.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.matrix(), array![[2.0, 0.0], [1.0, 1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn matrix(&self) -> ArrayView2<'_, T> {
        self.matrix.view()
    }

    /// Gives up the array that holds the factor, so that it can be used again. A borrowed one is copied.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let l = array![[2.0, 0.0], [1.0, 1.0]];
    /// let address = l.as_ptr();
    /// assert_eq!(Factor::from_factor(l, Uplo::Lower)?.into_matrix().as_ptr(), address);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn into_matrix(self) -> Array2<T> {
        self.matrix.into_owned()
    }

    /// The triangle that holds the factor.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Upper)?;
    /// assert_eq!((factor.uplo(), factor.matrix()[(1, 0)]), (Uplo::Upper, 0.0));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn uplo(&self) -> Uplo {
        self.uplo
    }

    /// A matrix of zeros in the factor's storage order, for reverse rules to add into.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let mut l_bar = factor.zeros()?;
    /// factor.log_det_rev(1.0, &mut l_bar)?;
    /// assert_eq!(l_bar, array![[1.0, 0.0], [0.0, 2.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[inline]
    pub fn zeros(&self) -> Result<Array2<T>, Error> {
        self.zero_values()
    }

    /// Forward mode: L̇ from Σ̇.
    ///
    /// # Errors
    ///
    /// If `sigma_dot` is not of the factor's shape, or the block size is 0.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let sigma_dot = array![[4.0, 3.0], [3.0, 4.0]];
    /// let (l, l_dot) = (factor.matrix(), factor.fwd(&sigma_dot)?);
    /// assert_eq!(l_dot, array![[1.0, 0.0], [1.0, 1.0]]);
    /// assert_eq!(l_dot.dot(&l.t()) + l.dot(&l_dot.t()), sigma_dot);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd(&self, sigma_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let mut a = self.copy_of("sensitivity", sigma_dot)?;
        self.fwd_in_place(&mut a)?;
        Ok(a)
    }

    /// Reverse mode: from L̄ = ∂f/∂L, the gradient of f with respect to Σ in the given form.
    ///
    /// # Errors
    ///
    /// As for [`fwd`](Self::fwd).
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0_f64, 1.0], [1.0, 3.0]], Uplo::Lower)?;
    /// let g = factor.rev(&array![[1.0, 0.0], [1.0, 1.0]], Gradient::Symmetric)?; // f = sum of L
    /// assert!((g[(1, 0)] - 0.17462216).abs() < 1e-8);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev(&self, l_bar: &ArrayRef2<T>, form: Gradient) -> Result<Array2<T>, Error> {
        let l_bar = self.values("sensitivity", l_bar)?;
        let gradient = self.for_sweeps()?.gradient(l_bar, form);
        gradient.map_err(|_| Error::OutOfMemory { shape: l_bar.dim() })
    }

    /// Adds the gradient that [`rev`](Self::rev) gives into `sigma_bar`.
    /// The form [`Triangle`](Gradient::Triangle) leaves the other triangle alone.
    ///
    /// # Errors
    ///
    /// As for [`fwd`](Self::fwd), for either array. Nothing has then been added.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let (l_bar, mut sigma_bar) = (array![[0.0, 0.0], [0.0, 1.0]], Array2::eye(2)); // f = L₂₂ + trace Σ
    /// factor.rev_add(&l_bar, Gradient::Symmetric, &mut sigma_bar)?;
    /// assert_eq!(sigma_bar, array![[1.125, -0.25], [-0.25, 1.5]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_add(
        &self,
        l_bar: &ArrayRef2<T>,
        form: Gradient,
        sigma_bar: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        check::shape("gradient", sigma_bar.dim(), self.order())?;
        let gradient = self.rev(l_bar, form)?;
        if form == Gradient::Triangle {
            add_triangle(
                as_lower(self.uplo, gradient.view()),
                as_lower(self.uplo, sigma_bar.view_mut()),
            );
            return Ok(());
        }
        sigma_bar.zip_mut_with(&gradient, |sum, &x| *sum += x);
        Ok(())
    }
}

factorization!(Factor<'_, T>, Matrix = Array2<T>, Triangle = Array2<T>, Operand = ArrayRef2<T>);

impl<T: Scalar> Stored<T> for Factor<'_, T> {
    type Scheme<'s>
        = Dense
    where
        Self: 's;
    type Operand = ArrayRef2<T>;

    #[inline]
    fn factored(&self) -> Factored<'_, T, Dense> {
        let storage = Dense { n: self.matrix.nrows(), uplo: self.uplo };
        Factored { storage, settings: self.options.only_threads(), l: self.matrix.view() }
    }

    #[inline]
    fn sweep_settings(&self) -> Result<Settings, Error> {
        self.options.settings()
    }

    #[inline]
    fn values<'b>(
        &self,
        operand: &'static str,
        a: &'b ArrayRef2<T>,
    ) -> Result<ArrayView2<'b, T>, Error> {
        check::shape(operand, a.dim(), self.n()).map(|()| a.view())
    }

    #[inline]
    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut ArrayRef2<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        check::shape(operand, a.dim(), self.n()).map(|()| a.view_mut())
    }

    fn not_finite(&self, _: usize) -> Error {
        check::first_not_finite("factor", self.uplo, &self.matrix)
    }

    #[inline]
    fn has_vectors_by_columns(&self) -> bool {
        is_column_major(&self.matrix)
    }
}
