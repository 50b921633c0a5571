//! Factors of Σ + δI, for a Σ that is not quite positive definite.

use choldiff_sweeps::batch;
use ndarray::{ArrayRef2, ArrayRef3, Axis};

use super::factor::Factor;
use crate::batch::outcome;
use crate::jitter::{ran_out, series};
use crate::scheme::Scheme;
use crate::{Error, Options, Scalar, Uplo, check};

impl<T: Scalar> Factor<'static, T> {
    /// Factors Σ + δI, and returns δ too. It is 0 if that succeeds, and else the first of `multiples`
    /// that does, times the mean of Σ's diagonal.
    ///
    /// By default they are the powers of ten from 10⁻¹² to 10⁻⁴, or in single precision from 10⁻⁶ to
    /// 10⁻². The factor's derivatives hold δ fixed. One that barely exists has few correct digits:
    /// see [`rcond`](Self::rcond).
    ///
    /// # Errors
    ///
    /// If `sigma` is not square or not finite, the multiples are not positive and rising, or the last
    /// is not enough.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo};
    /// use ndarray::array;
    ///
    /// let singular = array![[4.0, 4.0], [4.0, 4.0]];
    /// let (factor, added) = Factor::jittered(&singular, Uplo::Lower, Some(&[1e-30, 0.25]))?;
    /// assert_eq!((added, factor.matrix()[(0, 0)]), (1.0, f64::sqrt(5.0)));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jittered(
        sigma: &ArrayRef2<T>,
        uplo: Uplo,
        multiples: Option<&[f64]>,
    ) -> Result<(Self, T::Real), Error> {
        Self::jittered_with(sigma, uplo, multiples, Options::new())
    }

    /// Factors Σ + δI with [`Options`], which may give the [scale](Options::jitter_scale) of the multiples.
    ///
    /// # Errors
    ///
    /// As for [`jittered`](Self::jittered), or if the scale is not finite and positive.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    ///
    /// // A posterior covariance at the observed points, where the prior's variance was 4.
    /// let (posterior, options) = (ndarray::Array2::<f64>::zeros((2, 2)), Options::new().jitter_scale(4.0));
    /// assert_eq!(Factor::jittered_with(&posterior, Uplo::Lower, None, options)?.1, 4e-12);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jittered_with(
        sigma: &ArrayRef2<T>,
        uplo: Uplo,
        multiples: Option<&[f64]>,
        options: Options,
    ) -> Result<(Self, T::Real), Error> {
        let storage = check::dense("matrix", sigma.dim(), uplo)?;
        let (l, added) =
            storage.jittered((options.settings()?, options), sigma.view(), multiples)?;
        Ok((Self { matrix: l.into(), uplo, options }, added))
    }
}

/// [`Factor::jittered`] on each matrix `a[[k, .., ..]]`. Its factor goes in the triangle `uplo` of
/// `l[[k, .., ..]]`, and its δ in `added[k]`.
///
/// # Errors
///
/// If the shapes do not conform or the multiples are illegal, nothing has been written.
/// [`Error::Batch`] lists the matrices that failed. Their δ is NaN, and every derivative refuses what
/// is left for them in `l`. All the others are done.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::{Array3, array};
///
/// let a = array![[[4.0, 2.0], [2.0, 2.0]], [[1.0, 1.0], [1.0, 1.0]]];
/// let (mut l, mut added) = (Array3::zeros((2, 2, 2)), [0.0; 2]);
/// choldiff::potrf_jitter_batch(Uplo::Lower, &a, None, &mut l, &mut added)?;
/// assert_eq!(added, [0.0, 1e-12]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_jitter_batch<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef3<T>,
    multiples: Option<&[f64]>,
    l: &mut ArrayRef3<T>,
    added: &mut [T::Real],
) -> Result<(), Error> {
    potrf_jitter_batch_with(uplo, a, multiples, l, added, Options::new())
}

/// [`potrf_jitter_batch`] with the threads and the [scale](Options::jitter_scale) of `options`.
///
/// # Errors
///
/// As for [`potrf_jitter_batch`], or if the scale is not finite and positive.
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::Array3;
///
/// let (a, mut l, mut added) = (Array3::zeros((1, 2, 2)), Array3::zeros((1, 2, 2)), [0.0]);
/// let options = Options::new().jitter_scale(4.0);
/// choldiff::potrf_jitter_batch_with(Uplo::Lower, &a, Some(&[0.25]), &mut l, &mut added, options)?;
/// assert_eq!((added, l), ([1.0], ndarray::array![[[1.0, 0.0], [0.0, 1.0]]]));
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_jitter_batch_with<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef3<T>,
    multiples: Option<&[f64]>,
    l: &mut ArrayRef3<T>,
    added: &mut [T::Real],
    options: Options,
) -> Result<(), Error> {
    let ((count, m, n), (factors, p, q)) = (a.dim(), l.dim());
    let storage = check::dense("matrix", (m, n), uplo)?;
    check::shape("matrix", (m, n), check::order("factor", (p, q))?)?;
    check::length("batch of factors", factors, count)?;
    check::length("list of what is added", added.len(), count)?;
    let (jitter, settings) = (series::<T>(multiples, options)?, options.only_threads());
    let failures =
        batch::jittered(storage, settings, (jitter, a.view()), (l.view_mut(), added.into()));
    let not_finite = |index| check::finite(uplo, &a.index_axis(Axis(0), index)).err();
    outcome(failures, |index, _| not_finite(index).unwrap_or(ran_out(jitter)))
}
