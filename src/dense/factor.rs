//! A checked factor, and its derivatives as new arrays.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_sweeps::rules::Factored;
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Settings, add_triangle};
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};

use crate::factorization::CowMatrix;
use crate::factorization::checked::Stored;
use crate::scheme::Scheme;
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

    /// Factors `sigma` with [`Options`], which the factor keeps for its derivatives.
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
        let storage = check::dense("matrix", sigma.dim(), uplo)?;
        Ok(Self {
            matrix: storage.factor(options.settings()?, sigma.view())?.into(),
            uplo,
            options,
        })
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

factorization!(Factor<'_, T>, Matrix = Array2<T>, Triangle = Array2<T>, Operand = ArrayRef2<T>, arrays);

impl<T: Scalar> Stored<T> for Factor<'_, T> {
    type Scheme<'s>
        = Dense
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
