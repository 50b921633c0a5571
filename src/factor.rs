//! A checked factor, and its derivatives as new arrays.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_sweeps::{Passes, Rules, Settings, add_triangle, reverse_to_new, scale_diagonal};
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};
use num_traits::{Float, One};

use crate::in_place::sweep;
use crate::{Error, Gradient, Options, Routine, Scalar, Uplo, check};

/// A Cholesky factor, owned or borrowed, whose diagonal is finite and positive.
///
/// Sensitivities are read from the factor's own triangle. New arrays have its storage order,
/// and zeros in a triangle that they do not use.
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
    pub(crate) matrix: CowArray<'a, T, Ix2>,
    pub(crate) uplo: Uplo,
    pub(crate) options: Options,
}

/// The triangle `uplo` of the square `a`, in a new array with the storage order of `like`.
#[inline(always)]
fn triangle_of<T: Scalar>(
    passes: Passes,
    uplo: Uplo,
    a: &ArrayRef2<T>,
    like: &ArrayRef2<T>,
) -> Result<Array2<T>, Error> {
    passes
        .triangle(One::one(), uplo, a.view(), is_column_major(like))
        .map_err(|_| Error::OutOfMemory { shape: a.dim() })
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
        let (n, settings) = (check::order("matrix", sigma.dim())?, Settings::default());
        let mut l = triangle_of(Passes::new::<T>(settings, n), uplo, sigma, sigma)?;
        // NaN or infinity makes a pivot fail, so it is looked for only then.
        if let Err(error) = choldiff_sweeps::factor(settings, as_lower(uplo, l.view_mut())) {
            check::finite(uplo, sigma)?;
            return Err(Error::from_sweeps(error));
        }
        Ok(Self { matrix: l.into(), uplo, options: Options::new() })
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
        if form == Gradient::Triangle {
            let mut a = self.copy_of("sensitivity", l_bar)?;
            return self.rev_in_place(&mut a).map(|()| a);
        }
        let (l_bar, half) =
            (self.triangle("sensitivity", l_bar)?, Float::recip(T::Real::one() + One::one()));
        let weight = if form == Gradient::Symmetric { half } else { One::one() };
        let a = reverse_to_new(self.options.settings()?, weight, self.l(), l_bar);
        let mut a = a.map_err(|_| Error::OutOfMemory { shape: l_bar.dim() })?;
        if form == Gradient::Mirrored {
            scale_diagonal(&mut a, half);
        }
        Ok(as_lower(self.uplo, a))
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

    /// [`potrf_fwd`](crate::potrf_fwd), with this factor and its options.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let mut a_dot = array![[4.0, 3.0], [3.0, 4.0]];
    /// factor.fwd_in_place(&mut a_dot)?;
    /// assert_eq!(a_dot, array![[1.0, 3.0], [1.0, 1.0]]); // The other triangle is left alone.
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn fwd_in_place(&self, a_dot: &mut ArrayRef2<T>) -> Result<(), Error> {
        sweep(Routine::Forward, self.options, self.uplo, &self.matrix, a_dot)
    }

    /// [`potrf_rev`](crate::potrf_rev), with this factor and its options.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let mut a_bar = array![[0.0, 0.0], [0.0, 1.0]]; // f = L₂₂
    /// factor.rev_in_place(&mut a_bar)?;
    /// assert_eq!(a_bar, array![[0.125, 0.0], [-0.5, 0.5]]); // The form `Triangle`.
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn rev_in_place(&self, a_bar: &mut ArrayRef2<T>) -> Result<(), Error> {
        sweep(Routine::Reverse, self.options, self.uplo, &self.matrix, a_bar)
    }

    /// The factor's triangle of `a`, as a new array like the factor's.
    pub(crate) fn copy_of(
        &self,
        operand: &'static str,
        a: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        check::shape(operand, a.dim(), self.order())?;
        triangle_of(self.passes(), self.uplo, a, &self.matrix)
    }

    #[inline]
    pub(crate) fn order(&self) -> usize {
        self.matrix.nrows()
    }

    /// The factor, as a lower triangle.
    #[inline]
    pub(crate) fn l(&self) -> ArrayView2<'_, T> {
        as_lower(self.uplo, self.matrix.view())
    }

    /// An operand that is stored as the factor is, as a lower triangle.
    #[inline]
    pub(crate) fn triangle<'b>(
        &self,
        operand: &'static str,
        a: &'b ArrayRef2<T>,
    ) -> Result<ArrayView2<'b, T>, Error> {
        check::shape(operand, a.dim(), self.order())?;
        Ok(as_lower(self.uplo, a.view()))
    }

    /// The same for L̄, which reverse rules add into.
    #[inline]
    pub(crate) fn l_bar<'b>(&self, a: &'b mut ArrayRef2<T>) -> Result<ArrayViewMut2<'b, T>, Error> {
        check::shape("sensitivity of the factor", a.dim(), self.order())?;
        Ok(as_lower(self.uplo, a.view_mut()))
    }

    #[inline]
    pub(crate) fn passes(&self) -> Passes {
        Passes::new::<T>(self.options.only_threads(), self.order())
    }

    /// The rules, for operands with so many columns.
    #[inline(always)]
    pub(crate) fn rules(&self, columns: usize) -> Result<Rules<'_, T>, Error> {
        Rules::new(self.options.only_threads(), self.uplo, self.l(), columns)
            .map_err(Error::from_sweeps)
    }
}
