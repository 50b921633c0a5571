//! The in-place routines over a batch of matrices, whose first axis is the batch.

use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Step, batch};
use ndarray::ArrayRef3;

use crate::batch::{outcome, sweep};
use crate::{Error, Options, Scalar, Uplo, check};

/// [`potrf`](crate::potrf) on each matrix `a[[k, .., ..]]`.
///
/// # Errors
///
/// If the matrices are not square, nothing has been written. [`Error::Batch`] lists those that are
/// not positive definite, where NaN or infinity fails as the first minor that holds it. They hold
/// an unfinished factorization, which every derivative refuses, and all the others their factors.
///
/// ```
/// use choldiff::{Error, Uplo};
/// use ndarray::{array, s};
///
/// let mut a = array![[[4.0, 0.0], [2.0, 2.0]], [[1.0, 0.0], [2.0, 1.0]]];
/// let Err(Error::Batch { failures, .. }) = choldiff::potrf_batch(Uplo::Lower, &mut a) else {
///     panic!("the second is not positive definite");
/// };
/// assert!(matches!(failures[..], [(1, Error::NotPositiveDefinite { minor: 2, .. })]));
/// assert_eq!(a.slice(s![0, .., ..]), array![[2.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_batch<T: Scalar>(uplo: Uplo, a: &mut ArrayRef3<T>) -> Result<(), Error> {
    potrf_batch_with(uplo, a, Options::new())
}

/// [`potrf_batch`] with the threads of `options`. A batch has no choice of method or block size.
///
/// # Errors
///
/// As for [`potrf_batch`].
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::array;
///
/// let mut a = array![[[4.0, 0.0], [2.0, 2.0]], [[9.0, 0.0], [3.0, 5.0]]];
/// choldiff::potrf_batch_with(Uplo::Lower, &mut a, Options::new().threads(1))?;
/// assert_eq!(a, array![[[2.0, 0.0], [1.0, 1.0]], [[3.0, 0.0], [1.0, 2.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_batch_with<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef3<T>,
    options: Options,
) -> Result<(), Error> {
    let (storage, settings) =
        (check::dense("matrix", (a.dim().1, a.dim().2), uplo)?, options.only_threads());
    let failures = batch::step(storage, settings, Step::Factor, (None, a.view_mut()));
    outcome(failures, |_, entry| Error::NotPositiveDefinite { minor: entry + 1 })
}

/// [`potrf_fwd`](crate::potrf_fwd) on each matrix `a_dot[[k, .., ..]]`. `a` holds a factor for
/// each, or one that all share.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the matrices
/// whose factor has a bad diagonal. They are unchanged, and all the others are done.
///
/// ```
/// use ndarray::array;
///
/// let one_factor = array![[[2.0, 0.0], [1.0, 1.0]]];
/// let mut directions = array![[[4.0, 0.0], [3.0, 4.0]], [[0.0, 0.0], [0.0, 1.0]]];
/// choldiff::potrf_fwd_batch(choldiff::Uplo::Lower, &one_factor, &mut directions)?;
/// assert_eq!(directions, array![[[1.0, 0.0], [1.0, 1.0]], [[0.0, 0.0], [0.0, 0.5]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_fwd_batch<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef3<T>,
    a_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    sweep(storage(uplo, a)?, Step::Forward, a, a_dot.view_mut())
}

/// [`potrf_rev`](crate::potrf_rev) on each matrix `a_bar[[k, .., ..]]`. `a` holds a factor for
/// each, or one that all share.
///
/// # Errors
///
/// As for [`potrf_fwd_batch`].
///
/// ```
/// use ndarray::array;
///
/// let factors = array![[[2.0, 0.0], [1.0, 1.0]], [[1.0, 0.0], [0.0, 1.0]]];
/// let mut a_bar = array![[[0.0, 0.0], [0.0, 1.0]], [[0.0, 0.0], [0.0, 1.0]]]; // f = L₂₂
/// choldiff::potrf_rev_batch(choldiff::Uplo::Lower, &factors, &mut a_bar)?;
/// assert_eq!(a_bar, array![[[0.125, 0.0], [-0.5, 0.5]], [[0.0, 0.0], [0.0, 0.5]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_rev_batch<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef3<T>,
    a_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    sweep(storage(uplo, a)?, Step::Reverse, a, a_bar.view_mut())
}

/// The storage of a batch of factors.
pub(super) fn storage<T>(uplo: Uplo, l: &ArrayRef3<T>) -> Result<Dense, Error> {
    check::dense("factor", (l.dim().1, l.dim().2), uplo)
}
