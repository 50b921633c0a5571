//! The routines for a batch of matrices.

use std::sync::Mutex;

use choldiff_sweeps::{Report, Routine, Scalar, Settings, factor_batch, sweep_batch};
use ndarray::{ArrayView3, ArrayViewMut3, Ix3, ShapeBuilder, StrideShape};

use crate::arguments::{Info, Storage, info_of, require};

/// An array, its leading dimension, and the elements from one matrix to the next.
pub type Batch<T> = (*const T, i64, i64);

/// The shape and start of the batch in arguments `position` to `position + 2`, with its triangles
/// the lower ones. The start is aligned and not null, and the extent fits an `isize`.
pub fn batch<T>(
    storage: Storage,
    (first, ld, stride): Batch<T>,
    count: i64,
    position: i64,
    is_output: bool,
) -> Info<(StrideShape<Ix3>, *mut T)> {
    // The count comes later in the list, so it is judged later.
    let count = if storage.n == 0 { 0 } else { usize::try_from(count).unwrap_or(0) };
    let first = if count == 0 { std::ptr::dangling() } else { first };
    require(!first.is_null() && first.is_aligned(), position)?;
    let extent = storage.extent::<T>(ld).ok_or(-position - 1)?;
    let stride = if count > 1 { usize::try_from(stride).or(Err(-position - 2))? } else { 0 };
    let last = stride.saturating_mul(count.saturating_sub(1));
    let entries = count.saturating_mul(storage.n).saturating_mul(storage.n);
    let most = isize::MAX as usize / size_of::<T>();
    require(last.saturating_add(extent) <= most && entries <= most, position + 2)?;
    // Matrices may follow one another, or stand side by side within the leading dimension.
    let apart = stride >= extent || stride >= storage.n && last + storage.n <= ld as usize;
    require(apart || count <= 1 || !is_output, position + 2)?;
    let (down, across) = if count == 0 { (0, 0) } else { storage.strides(ld) };
    let shape = if count == 0 { (0, 0, 0) } else { (count, storage.n, storage.n) };
    Ok((shape.strides((stride, down, across)), first.cast_mut()))
}

/// Checks `count` and `info`, which are arguments `position` and the next, then runs `work`.
///
/// # Safety
///
/// `info` is null or has room for `count` integers.
pub unsafe fn reporting(
    (count, info): (i64, *mut i64),
    position: i64,
    work: impl FnOnce(Report) -> choldiff_sweeps::Result,
) -> Info<i64> {
    require((0..=isize::MAX as i64 / 8).contains(&count), position)?;
    require(info.is_aligned(), position + 1)?;
    // SAFETY: it has room for `count`, which are initialized here and then lent to this call alone.
    let info: &mut [i64] = unsafe {
        if info.is_null() {
            &mut []
        } else {
            info.write_bytes(0, count as usize);
            std::slice::from_raw_parts_mut(info, count as usize)
        }
    };
    let outcome = Mutex::new((0, info));
    let report = |index: usize, entry: usize| {
        let (failures, info) = &mut *outcome.lock().expect("no report panics");
        *failures += 1;
        info.get_mut(index).into_iter().for_each(|info| *info = entry as i64 + 1);
    };
    work(&report).map_err(info_of)?;
    Ok(outcome.into_inner().expect("no report panics").0)
}

/// # Safety
///
/// The crate's contract.
pub unsafe fn potrf<T: Scalar>(
    storage: Storage,
    a: Batch<T>,
    (count, info): (i64, *mut i64),
) -> Info<i64> {
    let (shape, first) = batch(storage, a, count, 4, true)?;
    // SAFETY: the caller lends the arrays to be written, and the matrices do not overlap.
    unsafe {
        let a = ArrayViewMut3::from_shape_ptr(shape, first);
        reporting((count, info), 7, |report| factor_batch(Settings::default(), a, report))
    }
}

/// # Safety
///
/// The crate's contract.
pub unsafe fn sweep<T: Scalar>(
    routine: Routine,
    storage: Storage,
    l: Batch<T>,
    a: Batch<T>,
    (count, info): (i64, *mut i64),
) -> Info<i64> {
    // SAFETY: the caller lends `l` to be read and the others to be written, and the matrices
    // of `a` do not overlap.
    unsafe {
        let (shape, first) = batch(storage, l, count, 4, false)?;
        let factors = ArrayView3::from_shape_ptr(shape, first);
        require(factors.is_empty() || l.0 != a.0, 7)?;
        let (shape, first) = batch(storage, a, count, 7, true)?;
        let a = ArrayViewMut3::from_shape_ptr(shape, first);
        reporting((count, info), 10, |report| {
            sweep_batch(routine, Settings::default(), factors, a, report)
        })
    }
}
