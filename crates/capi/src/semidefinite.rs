//! Pivoted factors, jitter and the condition estimate.
//!
//! # Safety
//!
//! Each has the crate's contract.

use std::slice;

use choldiff_sweeps::semidefinite::{Jitter, first_stray, pivoted, sweep_pivoted};
use choldiff_sweeps::{Passes, Routine, Rules, Scalar, Settings, bad_diagonal, collected};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut3};
use num_traits::{Float, Zero};

use crate::arguments::{Info, Storage, info_of, require};
use crate::batch::{Batch, batch, reporting};
use crate::operands::Operands;
use crate::routines::{Matrix, check_factor};

/// INFO = k if the leading triangle of order k is the first to hold NaN or infinity.
fn check_finite<T: Scalar>(a: ArrayView2<T>) -> Info {
    if Passes::is_finite(a) {
        return Ok(());
    }
    let is_fine = |i| Float::is_finite(a[(i, i)].re()) && (0..i).all(|j| a[(i, j)].is_finite());
    Err((0..a.nrows()).take_while(|&i| is_fine(i)).count() as i64 + 1)
}

/// A number that is not NaN. A negative one asks for the default.
fn optional<R: Float>(x: R) -> Option<Option<R>> {
    (!x.is_nan()).then(|| (x >= Zero::zero()).then_some(x))
}

fn rank_of(rank: i64, storage: Storage) -> Option<usize> {
    usize::try_from(rank).ok().filter(|&rank| rank <= storage.n)
}

pub unsafe fn pstrf<T: Scalar>(
    storage: Storage,
    a: Matrix<T>,
    [piv, rank]: [*mut i64; 2],
    tol: T::Real,
    max_rank: i64,
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    // SAFETY: the caller lends the array, `n` pivots and the rank to be written.
    unsafe {
        let a = next.triangle_mut(a)?;
        let (piv, rank) = (next.pointer(piv, storage.n)?, next.pointer(rank, 1)?);
        let (tol, most) = (next.value(optional(tol))?, next.value(rank_of(max_rank, storage))?);
        check_finite(a.view())?;
        let (pivots, found) = pivoted(Settings::default(), a, most, tol).map_err(info_of)?;
        pivots.iter().enumerate().for_each(|(k, &p)| piv.add(k).write(p as i64 + 1));
        rank.write(found as i64);
    }
    Ok(0)
}

pub unsafe fn sweep<T: Scalar, I: Copy + Into<i64>>(
    routine: Routine,
    storage: Storage,
    l: Matrix<T>,
    (piv, rank): (*const I, i64),
    a: Matrix<T>,
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    // SAFETY: the caller lends the factor and `n` pivots to be read.
    let (l, piv) = unsafe {
        (next.triangle(l)?, slice::from_raw_parts(next.pointer(piv, storage.n)?, storage.n))
    };
    let from_zero = |&p: &I| usize::try_from(p.into()).unwrap_or(0).wrapping_sub(1);
    let pivots = collected(piv.iter().map(from_zero)).map_err(info_of)?;
    require(first_stray(&pivots).map_err(info_of)?.is_none(), 6)?;
    let rank = next.value(rank_of(rank, storage))?;
    // SAFETY: the caller lends this array to be written.
    let a = unsafe { next.triangle_mut(a)? };
    if let Some(index) = bad_diagonal(l).filter(|&index| index < rank) {
        return Err(index as i64 + 1);
    }
    sweep_pivoted(routine, Settings::default(), l, (&pivots, rank), a).map_err(info_of)?;
    Ok(0)
}

/// The multiples and their number. A null pointer asks for the usual ones.
type Series = (*const f64, i64);

unsafe fn series<'a, T: Scalar>((start, len): Series, position: i64) -> Info<Jitter<'a>> {
    require(start.is_aligned(), position)?;
    require(start.is_null() || (1..=i64::from(i32::MAX)).contains(&len), position + 1)?;
    // SAFETY: the caller lends that many to be read.
    let multiples =
        (!start.is_null()).then(|| unsafe { slice::from_raw_parts(start, len as usize) });
    Jitter::new::<T>(multiples).ok_or(-position)
}

pub unsafe fn jitter<T: Scalar>(
    storage: Storage,
    [a, l]: [Matrix<T>; 2],
    added: *mut T::Real,
    multiples: Series,
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    // SAFETY: the caller lends Σ and the multiples to be read, and the others to be written.
    unsafe {
        let (a, l, added) = (next.triangle(a)?, next.triangle_mut(l)?, next.pointer(added, 1)?);
        let done = series::<T>(multiples, 9)?.factor(Settings::default(), a, l);
        added.write(done.map_err(info_of)?);
    }
    Ok(0)
}

pub unsafe fn jitter_batch<T: Scalar>(
    storage: Storage,
    [a, l]: [Batch<T>; 2],
    added: *mut T::Real,
    multiples: Series,
    (count, info): (i64, *mut i64),
) -> Info<i64> {
    let len = usize::try_from(count).unwrap_or(0);
    // SAFETY: the caller lends Σ and the multiples to be read, and the others to be written. The
    // factors do not overlap, and `reporting` judges the count before `added` is used.
    unsafe {
        let (shape, first) = batch(storage, a, count, 4, false)?;
        let sigma = ArrayView3::from_shape_ptr(shape, first);
        require(sigma.is_empty() || a.0 != l.0, 7)?;
        let (shape, first) = batch(storage, l, count, 7, true)?;
        let l = ArrayViewMut3::from_shape_ptr(shape, first);
        let added = Operands::<T>::new(storage, 10).pointer(added, len)?;
        let jitter = series::<T>(multiples, 11)?;
        reporting((count, info), 13, |report| {
            added.write_bytes(0, len);
            let added = slice::from_raw_parts_mut(added, len);
            jitter.factor_batch(Settings::default(), sigma, l, added, report)
        })
    }
}

pub unsafe fn pocon<T: Scalar>(
    storage: Storage,
    l: Matrix<T>,
    anorm: T::Real,
    rcond: *mut T::Real,
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    // SAFETY: the caller lends the factor to be read and the number to be written.
    unsafe {
        let (l, norm, rcond) =
            (next.triangle(l)?, next.value(optional(anorm))?, next.pointer(rcond, 1)?);
        check_factor(l).and_then(|()| check_finite(l))?;
        let rules = Rules::new(Settings::default(), storage.uplo, l, 1);
        rcond.write(rules.and_then(|mut rules| rules.rcond(norm)).map_err(info_of)?);
    }
    Ok(0)
}
