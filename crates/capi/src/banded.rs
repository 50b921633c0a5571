//! The routines for bands, written once for all types and for both languages.
//!
//! # Safety
//!
//! Each has the crate's contract.

use choldiff_sweeps::structured::{Banded, Factored, Step, Structure};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::{ArrayView3, ArrayViewMut3};

use crate::arguments::{Info, info_of, require};
use crate::batch::{Batch, reporting};
use crate::rectangle::Rectangle;
use crate::routines::Matrix;

/// The factorization, or a sweep with the factor `l`.
pub unsafe fn step<T: Scalar>(
    step: Step,
    (band, stored): (Banded, Rectangle),
    l: Option<Matrix<T>>,
    a: Matrix<T>,
) -> Info<i64> {
    let (settings, position) = (Settings::default(), if l.is_some() { 7 } else { 5 });
    // SAFETY: the caller lends one array to be read and another to be written.
    let (l, a) = unsafe {
        let factor = l.map(|l| stored.array(l, 5)).transpose()?.map(|l| l.deref_into_view());
        require(band.n == 0 || l.is_none_or(|l| l.0 != a.0), position)?;
        (factor, stored.array(a, position)?.deref_into_view_mut())
    };
    if let Some(index) = l.and_then(|l| Factored { structure: &band, settings, l }.bad_diagonal()) {
        return Err(index as i64 + 1);
    }
    band.sweep(settings, step, l.as_slice(), a).map_err(info_of)?;
    Ok(0)
}

/// The same for a batch.
pub unsafe fn batch<T: Scalar>(
    step: Step,
    (band, stored): (Banded, Rectangle),
    l: Option<Batch<T>>,
    a: Batch<T>,
    (count, info): (i64, *mut i64),
) -> Info<i64> {
    let position = if l.is_some() { 8 } else { 5 };
    // SAFETY: the caller lends `l` to be read and the others to be written, and the bands of `a` do
    // not overlap.
    unsafe {
        let factors = l.map(|l| stored.batch(l, count, 5, false)).transpose()?;
        let factors = factors.map(|(shape, first)| ArrayView3::from_shape_ptr(shape, first));
        require(factors.is_none_or(|l| l.is_empty() || l.as_ptr() != a.0), position)?;
        let (shape, first) = stored.batch(a, count, position, true)?;
        let a = ArrayViewMut3::from_shape_ptr(shape, first);
        reporting((count, info), position + 3, |report| {
            band.sweep_batch(Settings::default(), step, factors, a, report)
        })
    }
}
