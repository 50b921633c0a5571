//! The routines in LAPACK's manner, for one band and for a batch.

use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Report, Settings, Step};
use ndarray::{ArrayRef2, ArrayRef3, Axis};

use super::check::{band, band_of_factor, no_factor};
use crate::failures::with_failures;
use crate::{Error, Options, Scalar, Uplo, check};

/// Overwrites a band with its factor, as LAPACK's xPBTRF does.
///
/// # Errors
///
/// If it is not positive definite, or holds NaN or infinity.
/// It then holds an unfinished factorization, which every derivative refuses.
///
/// ```
/// use ndarray::array;
///
/// let mut ab = array![[9.9, 2.0, 1.0], [4.0, 2.0, 2.0]]; // The corner is not used.
/// choldiff::banded::pbtrf(choldiff::Uplo::Upper, &mut ab)?;
/// assert_eq!(ab, array![[9.9, 1.0, 1.0], [2.0, 1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf<T: Scalar>(uplo: Uplo, ab: &mut ArrayRef2<T>) -> Result<(), Error> {
    pbtrf_with(uplo, ab, Options::new())
}

/// [`pbtrf`] with the threads of `options`. A band has no choice of method or block size.
///
/// # Errors
///
/// As for [`pbtrf`].
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::array;
///
/// let mut ab = array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]];
/// choldiff::banded::pbtrf_with(Uplo::Lower, &mut ab, Options::new().threads(1))?;
/// assert_eq!(ab, array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_with<T: Scalar>(
    uplo: Uplo,
    ab: &mut ArrayRef2<T>,
    options: Options,
) -> Result<(), Error> {
    let band = band(uplo, ab.dim())?;
    band.step(options.only_threads(), Step::Factor, &[], ab.view_mut())
        .map_err(|error| no_factor(band, ab.view(), Error::from_sweeps(error)))
}

/// Forward mode: overwrites Σ̇ with L̇. `ab` is the factor, from [`pbtrf`] or from LAPACK.
///
/// # Errors
///
/// If the shapes differ, or the factor's diagonal is not finite and positive. Nothing has then been
/// written.
///
/// ```
/// use ndarray::array;
///
/// let l = array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]];
/// let mut ab_dot = array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]]; // Σ itself
/// choldiff::banded::pbtrf_fwd(choldiff::Uplo::Lower, &l, &mut ab_dot)?;
/// assert_eq!(ab_dot, l / 2.0);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_fwd<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef2<T>,
    ab_dot: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Step::Forward, uplo, ab, ab_dot)
}

/// Reverse mode: overwrites L̄ with the gradient, in the form [`Triangle`](crate::Gradient::Triangle).
///
/// # Errors
///
/// As for [`pbtrf_fwd`].
///
/// ```
/// use ndarray::array;
///
/// let l = array![[2.0, 1.0, 1.0], [1.0, 1.0, 0.0]];
/// let mut ab_bar = array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]]; // f = L₂₂
/// choldiff::banded::pbtrf_rev(choldiff::Uplo::Lower, &l, &mut ab_bar)?;
/// assert_eq!(ab_bar, array![[0.125, 0.5, 0.0], [-0.5, 0.0, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_rev<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef2<T>,
    ab_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Step::Reverse, uplo, ab, ab_bar)
}

fn sweep<T: Scalar>(
    step: Step,
    uplo: Uplo,
    l: &ArrayRef2<T>,
    a: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    check::alike("factor's band", a.dim(), l.dim())?;
    let band = band_of_factor(uplo, l.view())?;
    band.step(Settings::default(), step, &[l.view()], a.view_mut()).map_err(Error::from_sweeps)
}

/// [`pbtrf`] on each band `ab[[k, .., ..]]`.
///
/// # Errors
///
/// [`Error::Batch`] lists those that are not positive definite, or not finite. All the others are done.
///
/// ```
/// use ndarray::array;
///
/// let mut ab = array![[[4.0, 2.0], [2.0, 0.0]], [[9.0, 4.0], [0.0, 0.0]]];
/// choldiff::banded::pbtrf_batch(choldiff::Uplo::Lower, &mut ab)?;
/// assert_eq!(ab, array![[[2.0, 1.0], [1.0, 0.0]], [[3.0, 2.0], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_batch<T: Scalar>(uplo: Uplo, ab: &mut ArrayRef3<T>) -> Result<(), Error> {
    pbtrf_batch_with(uplo, ab, Options::new())
}

/// [`pbtrf_batch`] with the threads of `options`.
///
/// # Errors
///
/// As for [`pbtrf_batch`].
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::array;
///
/// let mut ab = array![[[4.0, 2.0], [2.0, 0.0]]];
/// choldiff::banded::pbtrf_batch_with(Uplo::Lower, &mut ab, Options::new().threads(1))?;
/// assert_eq!(ab, array![[[2.0, 1.0], [1.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_batch_with<T: Scalar>(
    uplo: Uplo,
    ab: &mut ArrayRef3<T>,
    options: Options,
) -> Result<(), Error> {
    let band = band(uplo, (ab.dim().1, ab.dim().2))?;
    let run = |report: Report| {
        band.step_batch(options.only_threads(), Step::Factor, None, ab.view_mut(), report)
    };
    let mut done = with_failures(run, |_, entry| Error::NotPositiveDefinite { minor: entry + 1 });
    if let Err(Error::Batch { failures }) = &mut done {
        for (index, error) in failures {
            *error = no_factor(band, ab.index_axis(Axis(0), *index), error.clone());
        }
    }
    done
}

/// [`pbtrf_fwd`] on each band `ab_dot[[k, .., ..]]`. `ab` holds a factor for each, or one that all share.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the bands whose
/// factor has a bad diagonal. They are unchanged, and all the others are done.
///
/// ```
/// use ndarray::array;
///
/// let one_factor = array![[[2.0, 1.0], [1.0, 0.0]]];
/// let mut directions = array![[[4.0, 4.0], [3.0, 0.0]], [[0.0, 1.0], [0.0, 0.0]]];
/// choldiff::banded::pbtrf_fwd_batch(choldiff::Uplo::Lower, &one_factor, &mut directions)?;
/// assert_eq!(directions, array![[[1.0, 1.0], [1.0, 0.0]], [[0.0, 0.5], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_fwd_batch<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef3<T>,
    ab_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    sweep_batch(Step::Forward, uplo, ab, ab_dot)
}

/// [`pbtrf_rev`] on each band `ab_bar[[k, .., ..]]`. `ab` holds a factor for each, or one that all share.
///
/// # Errors
///
/// As for [`pbtrf_fwd_batch`].
///
/// ```
/// use ndarray::array;
///
/// let factors = array![[[2.0, 1.0], [1.0, 0.0]], [[1.0, 1.0], [0.0, 0.0]]];
/// let mut ab_bar = array![[[0.0, 1.0], [0.0, 0.0]], [[0.0, 1.0], [0.0, 0.0]]]; // f = L₂₂
/// choldiff::banded::pbtrf_rev_batch(choldiff::Uplo::Lower, &factors, &mut ab_bar)?;
/// assert_eq!(ab_bar, array![[[0.125, 0.5], [-0.5, 0.0]], [[0.0, 0.5], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_rev_batch<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef3<T>,
    ab_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    sweep_batch(Step::Reverse, uplo, ab, ab_bar)
}

fn sweep_batch<T: Scalar>(
    step: Step,
    uplo: Uplo,
    l: &ArrayRef3<T>,
    a: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let ((factors, rows, n), (count, p, q)) = (l.dim(), a.dim());
    let band = band(uplo, (rows, n))?;
    check::alike("factor's band", (p, q), (rows, n))?;
    let l = l.broadcast(a.dim()).ok_or(Error::CountMismatch { factors, count })?;
    let run =
        |report: Report| band.step_batch(Settings::default(), step, Some(l), a.view_mut(), report);
    with_failures(run, |index, entry| {
        check::bad_stored_entry(band, l.index_axis(Axis(0), index), entry)
    })
}
