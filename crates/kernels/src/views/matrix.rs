//! A strided matrix that is cheap enough to slice inside a kernel.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Range;

use ndarray::{ArrayView2, ArrayViewMut2};

/// A borrowed matrix. Like a `&Cell`, a writable one can be copied, and hands out no references.
///
/// Invariant: for `'a`, entry (i, j) with i < rows and j < cols may be read, and written if `MUT`.
#[derive(Clone, Copy)]
pub struct MatRef<'a, T, const MUT: bool = false> {
    origin: *mut T,
    shape: [usize; 2],
    strides: [isize; 2],
    borrow: PhantomData<&'a Cell<T>>,
}

pub type MatMut<'a, T> = MatRef<'a, T, true>;

impl<'a, T: Copy, const MUT: bool> MatRef<'a, T, MUT> {
    /// # Safety
    ///
    /// The invariant must hold.
    #[inline(always)]
    pub(super) unsafe fn new(origin: *mut T, shape: [usize; 2], strides: [isize; 2]) -> Self {
        Self { origin, shape, strides, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn rows(self) -> usize {
        self.shape[0]
    }

    #[inline(always)]
    pub fn cols(self) -> usize {
        self.shape[1]
    }

    /// The steps, in elements, to the next row and to the next column.
    #[inline(always)]
    pub fn strides(self) -> [isize; 2] {
        self.strides
    }

    /// The address of entry (i, j), which is not checked.
    #[inline]
    pub fn address(self, i: usize, j: usize) -> *mut T {
        let down = (i as isize).wrapping_mul(self.strides[0]);
        let across = (j as isize).wrapping_mul(self.strides[1]);
        self.origin.wrapping_offset(down).wrapping_offset(across)
    }

    #[inline(always)]
    pub fn t(self) -> Self {
        let ([rows, cols], [down, across]) = (self.shape, self.strides);
        // SAFETY: they are the same entries.
        unsafe { Self::new(self.origin, [cols, rows], [across, down]) }
    }

    /// The last row and column first, which makes an upper triangle a lower one.
    #[inline(always)]
    pub fn reversed(self) -> Self {
        let last = self.address(self.rows().saturating_sub(1), self.cols().saturating_sub(1));
        // SAFETY: they are the same entries.
        unsafe { Self::new(last, self.shape, self.strides.map(isize::wrapping_neg)) }
    }

    /// Whether the entries of a column are adjacent.
    #[inline(always)]
    pub fn has_columns(self) -> bool {
        self.strides[0] == 1 || self.rows() <= 1
    }

    #[inline]
    pub fn block(self, rows: Range<usize>, cols: Range<usize>) -> Self {
        assert!(rows.start <= rows.end && rows.end <= self.rows());
        assert!(cols.start <= cols.end && cols.end <= self.cols());
        let shape = [rows.end - rows.start, cols.end - cols.start];
        // SAFETY: the block is inside the matrix, as asserted.
        unsafe { Self::new(self.address(rows.start, cols.start), shape, self.strides) }
    }

    #[inline(always)]
    pub fn read_only(self) -> MatRef<'a, T> {
        MatRef {
            origin: self.origin,
            shape: self.shape,
            strides: self.strides,
            borrow: PhantomData,
        }
    }

    #[inline(always)]
    pub fn writable(self) -> Option<MatMut<'a, T>> {
        // SAFETY: they are the same entries, and are given only if they are writable.
        unsafe { MUT.then_some(MatRef::new(self.origin, self.shape, self.strides)) }
    }

    #[inline]
    pub fn get(self, i: usize, j: usize) -> T {
        assert!(i < self.rows() && j < self.cols());
        // SAFETY: the entry is inside the matrix.
        unsafe { *self.address(i, j) }
    }
}

impl<'a, T: Copy> MatRef<'a, T> {
    /// `entries` as a column-major matrix.
    #[inline(always)]
    pub fn of(entries: &'a [T], rows: usize) -> Self {
        // SAFETY: the slice holds those whole columns.
        unsafe {
            Self::new(entries.as_ptr().cast_mut(), [rows, entries.len() / rows], [1, rows as isize])
        }
    }
}

impl<'a, T: Copy> MatMut<'a, T> {
    /// `entries` as a column-major matrix.
    #[inline(always)]
    pub fn of_mut(entries: &'a mut [T], rows: usize) -> Self {
        // SAFETY: the slice holds those whole columns.
        unsafe { Self::new(entries.as_mut_ptr(), [rows, entries.len() / rows], [1, rows as isize]) }
    }

    /// Two squares of order n with contiguous rows, whose lower triangles do not overlap. They share lines
    /// of `ld` entries, which is more than n: the second has its rows at their ends, from the last line up.
    #[inline(always)]
    pub fn two_triangles(entries: &'a mut [T], n: usize, ld: usize) -> Option<[Self; 2]> {
        let origin =
            entries.get_mut(..n.checked_mul(ld.checked_add(1)?)?).filter(|_| n < ld)?.as_mut_ptr();
        let (second, ld) = (origin.wrapping_add((n * ld).saturating_sub(1)), ld as isize);
        // SAFETY: both lie within the first n (ld + 1) entries, which the slice has.
        unsafe {
            Some([Self::new(origin, [n; 2], [ld, 1]), Self::new(second, [n; 2], [-ld - 1, 1])])
        }
    }

    /// A dense square, of which nothing may be read before it is written.
    ///
    /// # Safety
    ///
    /// For `'a`, there must be space for n² entries at `origin`, which nothing else uses.
    #[inline(always)]
    pub unsafe fn blank(origin: *mut T, n: usize, by_columns: bool) -> Self {
        // SAFETY: the caller vouches for the space.
        let columns = unsafe { Self::new(origin, [n; 2], [1, n as isize]) };
        if by_columns { columns } else { columns.t() }
    }

    #[inline]
    pub fn set(self, i: usize, j: usize, value: T) {
        assert!(i < self.rows() && j < self.cols());
        // SAFETY: the entry is inside the matrix, which is writable.
        unsafe { *self.address(i, j) = value }
    }
}

impl<'a, T: Copy> From<ArrayView2<'a, T>> for MatRef<'a, T> {
    #[inline(always)]
    fn from(view: ArrayView2<'a, T>) -> Self {
        let strides = [view.strides()[0], view.strides()[1]];
        // SAFETY: the view lends those entries.
        unsafe { Self::new(view.as_ptr().cast_mut(), view.dim().into(), strides) }
    }
}

impl<'a, T: Copy> From<ArrayViewMut2<'a, T>> for MatMut<'a, T> {
    #[inline(always)]
    fn from(mut view: ArrayViewMut2<'a, T>) -> Self {
        let strides = [view.strides()[0], view.strides()[1]];
        // SAFETY: the view lends those entries to be written.
        unsafe { Self::new(view.as_mut_ptr(), view.dim().into(), strides) }
    }
}
