//! Arrays that need not be square: bands, vectors, and the values of a sparse factor.

use std::ffi::{c_char, c_int};

use choldiff_blas::{MAX_DIMENSION, uplo_of};
use choldiff_sweeps::structured::{Banded, Storage};
use ndarray::{Axis, Ix2, Ix3, RawArrayViewMut, ShapeBuilder, StrideShape};

use crate::arguments::{COLUMN_MAJOR, Info, ROW_MAJOR, require};
use crate::batch::Batch;
use crate::routines::Matrix;

/// Whether `layout`, which is argument `position`, is column-major.
pub fn is_by_columns(layout: c_int, position: i64) -> Info<bool> {
    require(layout == ROW_MAJOR || layout == COLUMN_MAJOR, position)?;
    Ok(layout == COLUMN_MAJOR)
}

/// A dimension, which is argument `position`.
pub fn dimension(n: i64, position: i64) -> Info<usize> {
    usize::try_from(n).ok().filter(|&n| n <= MAX_DIMENSION).ok_or(-position)
}

/// The shape and the layout of such an array.
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub shape: (usize, usize),
    pub by_columns: bool,
}

impl Rectangle {
    /// From the first four arguments of a banded routine.
    pub fn band(layout: c_int, uplo: c_char, n: i64, kd: i64) -> Info<(Banded, Self)> {
        let (by_columns, uplo) = (is_by_columns(layout, 1)?, uplo_of(uplo).ok_or(-2)?);
        let band = Banded { n: dimension(n, 3)?, kd: dimension(kd, 4)?, uplo };
        Ok((band, Self { shape: band.shape(), by_columns }))
    }

    /// The elements from its first to its last, if `ld` is legal and that many can be addressed.
    pub fn extent<T>(self, ld: i64) -> Option<usize> {
        let (len, lines) = if self.by_columns { self.shape } else { (self.shape.1, self.shape.0) };
        let ld = usize::try_from(ld).ok().filter(|&ld| ld >= len.max(1))?;
        let extent =
            if len.min(lines) == 0 { 0 } else { ld.checked_mul(lines - 1)?.checked_add(len)? };
        (extent <= isize::MAX as usize / size_of::<T>()).then_some(extent)
    }

    /// The shape and start of the `count` arrays in arguments `position` to `position + 2`. The start
    /// is aligned and not null, and the extent fits an `isize`.
    pub fn batch<T>(
        self,
        (first, ld, stride): Batch<T>,
        count: i64,
        position: i64,
        is_output: bool,
    ) -> Info<(StrideShape<Ix3>, *mut T)> {
        // The count comes later in the list, so it is judged later.
        let ((rows, columns), count) = (self.shape, usize::try_from(count).unwrap_or(0));
        let is_empty = count.min(rows).min(columns) == 0;
        let first = if is_empty { std::ptr::dangling() } else { first };
        require(!first.is_null() && first.is_aligned(), position)?;
        let extent = self.extent::<T>(ld).ok_or(-position - 1)?;
        let stride = if count > 1 && !is_empty {
            usize::try_from(stride).or(Err(-position - 2))?
        } else {
            0
        };
        let last = stride.saturating_mul(count.saturating_sub(1)).saturating_add(extent);
        let entries = count.saturating_mul(rows.max(1)).saturating_mul(columns.max(1));
        require(last.max(entries) <= isize::MAX as usize / size_of::<T>(), position + 2)?;
        require(stride >= extent || count <= 1 || !is_output, position + 2)?;
        let (shape, step) =
            ((count, rows, columns), |len: usize, step: usize| if len == 1 { 0 } else { step });
        let (down, across) = if self.by_columns { (1, ld as usize) } else { (ld as usize, 1) };
        let shape = if is_empty {
            shape.into()
        } else {
            shape.strides((stride, step(rows, down), step(columns, across)))
        };
        Ok((shape, first.cast_mut()))
    }

    /// The array in arguments `position` and `position + 1`.
    ///
    /// # Safety
    ///
    /// If they are legal, they must describe such an array in one allocation.
    pub unsafe fn array<T>(
        self,
        (first, ld): Matrix<T>,
        position: i64,
    ) -> Info<RawArrayViewMut<T, Ix2>> {
        let (shape, first) = self.batch((first, ld, 0), 1, position, false)?;
        // SAFETY: that has checked the pointer and the extent, and the caller vouches for the rest.
        Ok(unsafe { RawArrayViewMut::from_shape_ptr(shape, first) }.index_axis_move(Axis(0), 0))
    }
}
