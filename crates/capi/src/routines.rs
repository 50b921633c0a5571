//! The routines for one matrix, written once for all types and for both languages.

use choldiff_sweeps::{Method, Routine, Scalar, Settings, bad_diagonal};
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
    choldiff_sweeps::factor(Settings::default(), a).map_err(info_of)?;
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
    choldiff_sweeps::sweep(routine, Settings { method, ..Settings::default() }, l, a)
        .map_err(info_of)?;
    Ok(0)
}

/// `inputs` are L, L̇ and T.
///
/// # Safety
///
/// The crate's contract.
pub unsafe fn rev_fwd<T: Scalar>(
    storage: Storage,
    inputs: [Matrix<T>; 3],
    a: Matrix<T>,
) -> Info<i64> {
    // SAFETY: the caller lends these arrays to be read.
    let input = |k: usize| unsafe {
        let (first, ld) = inputs[k];
        storage.matrix(first, ld, 4 + 2 * k as i64).map(|a| a.deref_into_view())
    };
    let (l, l_dot, t) = (input(0)?, input(1)?, input(2)?);
    require(storage.n == 0 || inputs.iter().all(|input| input.0 != a.0), 10)?;
    // SAFETY: the caller lends this one to be written.
    let a = unsafe { storage.matrix(a.0, a.1, 10)?.deref_into_view_mut() };
    check_factor(l)?;
    choldiff_sweeps::rev_fwd(Settings::default(), l, l_dot, t, a).map_err(info_of)?;
    Ok(0)
}
