//! Factors of Σ + δI, for a Σ that is not quite positive definite.

use choldiff_blas::is_column_major;
use choldiff_sweeps::semidefinite::Jitter;
use choldiff_sweeps::{Report, Settings};
use ndarray::{ArrayRef2, ArrayRef3, Axis};

use crate::batch::{as_lower, with_failures};
use crate::{Error, Factor, Options, Scalar, Uplo, check};

fn series<T: Scalar>(multiples: Option<&[f64]>) -> Result<Jitter<'_>, Error> {
    let must = "be one or more numbers that are finite, positive and rising";
    Jitter::new::<T>(multiples).ok_or(Error::BadParameter { parameter: "multiples", must })
}

fn why_not<T: Scalar>(jitter: Jitter, uplo: Uplo, sigma: &ArrayRef2<T>) -> Error {
    check::finite(uplo, sigma).err().unwrap_or(Error::JitterRanOut { multiple: jitter.most() })
}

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
        check::order("matrix", sigma.dim())?;
        let jitter = series::<T>(multiples)?;
        check::finite(uplo, sigma)?;
        let mut l = check::zeros(sigma.dim(), is_column_major(sigma))?;
        let (from, to) = (
            choldiff_blas::as_lower(uplo, sigma.view()),
            choldiff_blas::as_lower(uplo, l.view_mut()),
        );
        match jitter.factor(Settings::default(), from, to) {
            Ok(added) => Ok((Self { matrix: l.into(), uplo, options: Options::new() }, added)),
            Err(choldiff_sweeps::Error::NotPositiveDefinite(_)) => {
                Err(why_not(jitter, uplo, sigma))
            }
            Err(error) => Err(Error::from_sweeps(error)),
        }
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
    let ((count, m, n), (factors, p, q)) = (a.dim(), l.dim());
    check::order("matrix", (m, n))?;
    check::shape("matrix", (m, n), check::order("factor", (p, q))?)?;
    check::length("batch of factors", factors, count)?;
    check::length("list of what is added", added.len(), count)?;
    let (jitter, sigma, l) =
        (series::<T>(multiples)?, as_lower(uplo, a.view()), as_lower(uplo, l.view_mut()));
    let run = |report: Report| jitter.factor_batch(Settings::default(), sigma, l, added, report);
    with_failures(run, |index, _| why_not(jitter, uplo, &a.index_axis(Axis(0), index)))
}
