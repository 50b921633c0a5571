//! `choldiff_pattern`: a band or a sparse analysis, and the rules on it.

mod analysis;
mod rules;

use choldiff_sparse::Analysis;
use choldiff_sweeps::structured::{Banded, Factored, Structure};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::arguments::{Info, require};
use crate::rectangle::Rectangle;

enum Kind {
    Band(Banded),
    Sparse(Box<Analysis>),
}

/// What C holds a pointer to.
pub struct Pattern {
    kind: Kind,
    /// How its triangles are stored, and their leading dimension.
    stored: Rectangle,
    ld: i64,
}

impl Pattern {
    /// The first argument of a function.
    ///
    /// # Safety
    ///
    /// It is null, or was made by this library and has not been freed.
    unsafe fn at<'a>(pattern: *const Self) -> Info<&'a Self> {
        // SAFETY: the caller's promise is the same.
        unsafe { pattern.as_ref() }.ok_or(-1)
    }

    fn analysis(&self) -> Info<&Analysis> {
        match &self.kind {
            Kind::Sparse(analysis) => Ok(analysis),
            Kind::Band(_) => Err(-1),
        }
    }

    fn structure<T: Scalar>(&self) -> &dyn Structure<T> {
        match &self.kind {
            Kind::Band(band) => band,
            Kind::Sparse(analysis) => &analysis.tree,
        }
    }

    /// The triangle that is argument `position`.
    ///
    /// # Safety
    ///
    /// It is null, or is lent to be read.
    unsafe fn input<'a, T>(&self, a: *const T, position: i64) -> Info<ArrayView2<'a, T>> {
        // SAFETY: the caller's promise is the same.
        unsafe {
            Ok(self.stored.array((a, self.ld), position).or(Err(-position))?.deref_into_view())
        }
    }

    /// The same for one that is written, which must be none of the `inputs`.
    ///
    /// # Safety
    ///
    /// It is null, or is lent to be written.
    unsafe fn output<'a, T>(
        &self,
        a: *mut T,
        position: i64,
        inputs: &[*const T],
    ) -> Info<ArrayViewMut2<'a, T>> {
        require(
            self.stored.extent::<T>(self.ld) == Some(0) || !inputs.contains(&a.cast_const()),
            position,
        )?;
        // SAFETY: the caller's promise is the same.
        unsafe {
            Ok(self.stored.array((a, self.ld), position).or(Err(-position))?.deref_into_view_mut())
        }
    }

    /// The factor, which is the second argument, with its diagonal checked.
    ///
    /// # Safety
    ///
    /// As for [`input`](Self::input).
    unsafe fn factor<T: Scalar>(
        &self,
        l: *const T,
    ) -> Info<Factored<'_, T, dyn Structure<T> + '_>> {
        // SAFETY: the caller's promise is the same.
        let l = unsafe { self.input(l, 2) }?;
        let factor = Factored { structure: self.structure(), settings: Settings::default(), l };
        factor.bad_diagonal().map_or(Ok(factor), |row| Err(row as i64 + 1))
    }
}

/// The `len` elements that are argument `position`.
fn elements<X>(first: *const X, len: usize, position: i64) -> Info<*mut [X]> {
    let first = if len == 0 { std::ptr::dangling() } else { first };
    require(
        !first.is_null() && first.is_aligned() && len <= isize::MAX as usize / size_of::<X>(),
        position,
    )?;
    Ok(std::ptr::slice_from_raw_parts_mut(first.cast_mut(), len))
}
