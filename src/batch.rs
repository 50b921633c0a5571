//! The in-place routines over a batch of matrices, whose first axis is the batch.

use std::sync::Mutex;

use choldiff_sweeps::{Report, Settings, factor_batch, sweep_batch};
use ndarray::{ArrayBase, ArrayRef3, Axis, Ix3, RawData};

use crate::{Error, Routine, Scalar, Uplo, check};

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
    let (_, rows, columns) = a.dim();
    check::order("matrix", (rows, columns))?;
    let run =
        |report: Report| factor_batch(Settings::default(), as_lower(uplo, a.view_mut()), report);
    with_failures(run, |_, entry| Error::NotPositiveDefinite { minor: entry + 1 })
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
    sweep(Routine::Forward, uplo, a, a_dot)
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
    sweep(Routine::Reverse, uplo, a, a_bar)
}

fn sweep<T: Scalar>(
    routine: Routine,
    uplo: Uplo,
    l: &ArrayRef3<T>,
    a: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let ((factors, m, n), (count, p, q)) = (l.dim(), a.dim());
    check::shape("sensitivity", (p, q), check::order("factor", (m, n))?)?;
    let l = l.broadcast(a.dim()).ok_or(Error::CountMismatch { factors, count })?;
    let a = as_lower(uplo, a.view_mut());
    let run =
        |report: Report| sweep_batch(routine, Settings::default(), as_lower(uplo, l), a, report);
    with_failures(run, |index, entry| check::bad_entry(&l.index_axis(Axis(0), index), entry))
}

/// `a`, with each matrix transposed if need be so that its triangle `uplo` is the lower one.
pub(crate) fn as_lower<S: RawData>(uplo: Uplo, mut a: ArrayBase<S, Ix3>) -> ArrayBase<S, Ix3> {
    if uplo == Uplo::Upper {
        a.swap_axes(1, 2);
    }
    a
}

/// Runs a batch, and says `why` of each matrix and diagonal entry that it reports.
pub(crate) fn with_failures(
    run: impl FnOnce(Report) -> choldiff_sweeps::Result,
    why: impl Fn(usize, usize) -> Error + Sync,
) -> Result<(), Error> {
    // The list is dropped if it cannot grow.
    let failures = Mutex::new(Some(Vec::new()));
    let report = |index, entry| {
        let mut failures = failures.lock().expect("no report panics");
        failures.take_if(|list| list.try_reserve(1).is_err());
        failures.iter_mut().for_each(|list| list.push((index, why(index, entry))));
    };
    run(&report).map_err(Error::from_sweeps)?;
    let failures = failures.into_inner().expect("no report panics");
    let mut failures = failures.ok_or(Error::from_sweeps(choldiff_sweeps::Error::NoMemory))?;
    failures.sort_unstable_by_key(|failure| failure.0);
    if failures.is_empty() { Ok(()) } else { Err(Error::Batch { failures }) }
}
