//! The arguments after `n`, checked one after another, so that each knows its place in the list.

use ndarray::{ArrayView2, ArrayViewMut2};

use crate::arguments::{Info, Storage, require};
use crate::rectangle::{Rectangle, dimension};
use crate::routines::Matrix;

/// The arguments of one call.
///
/// # Safety
///
/// A method that gives a view has the crate's contract for that array, for the view's lifetime.
pub struct Operands<T> {
    storage: Storage,
    position: i64,
    /// The start of each array so far, and whether it is written. No call has more.
    seen: [Option<(*const T, bool)>; 5],
}

impl<T> Operands<T> {
    /// For the arguments from `position` on.
    pub fn new(storage: Storage, position: i64) -> Self {
        Self { storage, position, seen: [None; 5] }
    }

    /// One argument, which is illegal if it has no value.
    pub fn value<X>(&mut self, value: Option<X>) -> Info<X> {
        self.position += 1;
        value.ok_or(1 - self.position)
    }

    /// The columns of a right-hand side.
    pub fn width(&mut self, k: i64) -> Info<Rectangle> {
        let k = self.value(dimension(k, 0).ok())?;
        Ok(Rectangle { shape: (self.storage.n, k), by_columns: self.storage.is_column_major() })
    }

    /// A pointer to `len` values.
    pub fn pointer<X>(&mut self, start: *const X, len: usize) -> Info<*mut X> {
        let start = if len == 0 { std::ptr::dangling() } else { start };
        self.value((!start.is_null() && start.is_aligned()).then_some(start.cast_mut()))
    }

    /// The position of an array that has a leading dimension. No output is another array too.
    fn array(&mut self, start: *const T, is_output: bool, is_empty: bool) -> Info<i64> {
        self.position += 2;
        let clashes = |&(other, written): &(_, bool)| other == start && (is_output || written);
        require(is_empty || !self.seen.iter().flatten().any(clashes), self.position - 2)?;
        self.seen.rotate_right(1);
        self.seen[0] = (!is_empty).then_some((start, is_output));
        Ok(self.position - 2)
    }

    pub unsafe fn triangle<'a>(&mut self, (start, ld): Matrix<T>) -> Info<ArrayView2<'a, T>> {
        let position = self.array(start, false, self.storage.n == 0)?;
        // SAFETY: the caller lends the array to be read.
        Ok(unsafe { self.storage.matrix(start, ld, position)?.deref_into_view() })
    }

    pub unsafe fn triangle_mut<'a>(
        &mut self,
        (start, ld): Matrix<T>,
    ) -> Info<ArrayViewMut2<'a, T>> {
        let position = self.array(start, true, self.storage.n == 0)?;
        // SAFETY: the caller lends the array to be written.
        Ok(unsafe { self.storage.matrix(start, ld, position)?.deref_into_view_mut() })
    }

    pub unsafe fn columns<'a>(&mut self, like: Rectangle, a: Matrix<T>) -> Info<ArrayView2<'a, T>> {
        let position = self.array(a.0, false, like.shape.0.min(like.shape.1) == 0)?;
        // SAFETY: the caller lends the array to be read.
        Ok(unsafe { like.array(a, position)?.deref_into_view() })
    }

    pub unsafe fn columns_mut<'a>(
        &mut self,
        like: Rectangle,
        a: Matrix<T>,
    ) -> Info<ArrayViewMut2<'a, T>> {
        let position = self.array(a.0, true, like.shape.0.min(like.shape.1) == 0)?;
        // SAFETY: the caller lends the array to be written.
        Ok(unsafe { like.array(a, position)?.deref_into_view_mut() })
    }
}
