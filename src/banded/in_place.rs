//! The routines in LAPACK's manner, for one band.

use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Settings, Step};
use ndarray::ArrayRef2;

use super::check::band;
use crate::scheme::Scheme;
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
    let done = band.step(options.only_threads(), Step::Factor, &[], ab.view_mut());
    done.map_err(|error| {
        error.row().map_or(Error::from_sweeps(error), |row| band.no_factor(ab.view(), row))
    })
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
    let band = band(uplo, l.dim())?.check_factor(l.view())?;
    band.step(Settings::default(), step, &[l.view()], a.view_mut()).map_err(Error::from_sweeps)
}
