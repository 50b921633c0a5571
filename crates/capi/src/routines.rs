//! The routines for one matrix, written once for all types and for both languages.

use choldiff_blas::{Uplo, bad_diagonal};
use choldiff_sweeps::{Method, Routine, Scalar};
use ndarray::ArrayView2;

use crate::arguments::{Info, Storage, info_of, require};

/// An array and its leading dimension.
pub type Matrix<T> = (*const T, i64);

/// INFO = k if A(k,k) is not finite and positive.
#[inline]
pub fn check_factor<T: Scalar>(l: ArrayView2<T>) -> Info {
    bad_diagonal(l).map_or(Ok(()), |index| Err(index as i64 + 1))
}

/// # Safety
///
/// The crate's contract.
pub unsafe fn potrf<T: Scalar>(storage: Storage, a: Matrix<T>) -> Info<i64> {
    // SAFETY: the caller lends the array to be written.
    let a = unsafe { storage.matrix(a.0, a.1, 4)?.deref_into_view_mut() };
    choldiff_blas::potrf(Uplo::Lower, a).map_err(info_of)?;
    Ok(0)
}

/// # Safety
///
/// The crate's contract.
#[inline]
pub unsafe fn sweep<T: Scalar>(
    routine: Routine,
    method: Method,
    storage: Storage,
    l: Matrix<T>,
    a: Matrix<T>,
) -> Info<i64> {
    // SAFETY: the caller lends one array to be read and another to be written.
    let (l, a) = unsafe {
        let factor = storage.matrix(l.0, l.1, 4)?.deref_into_view();
        require(storage.n == 0 || l.0 != a.0, 6)?;
        (factor, storage.matrix(a.0, a.1, 6)?.deref_into_view_mut())
    };
    check_factor(l)?;
    choldiff_sweeps::sweep(routine, method, None, l, a).map_err(info_of)?;
    Ok(0)
}
