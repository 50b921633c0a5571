//! Matrices of one shape, at a fixed step from one another.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Range;

use ndarray::{ArrayView3, ArrayViewMut3};

use super::MatRef;

/// A borrowed batch, which like a [`MatRef`](super::MatRef) hands out no references.
///
/// Invariant: for `'a`, each entry of `len` matrices of that shape may be read, and written if `MUT`.
#[derive(Clone, Copy)]
pub struct BatchRef<'a, T, const MUT: bool = false> {
    origin: *mut T,
    len: usize,
    rows: usize,
    columns: usize,
    step: isize,
    strides: [isize; 2],
    borrow: PhantomData<&'a Cell<T>>,
}

impl<'a, T: Copy, const MUT: bool> BatchRef<'a, T, MUT> {
    /// # Safety
    ///
    /// The invariant must hold.
    unsafe fn new(
        origin: *mut T,
        (len, rows, columns): (usize, usize, usize),
        strides: &[isize],
    ) -> Self {
        let (step, strides) = (strides[0], [strides[1], strides[2]]);
        Self { origin, len, rows, columns, step, strides, borrow: PhantomData }
    }

    /// The squares that a tall matrix has one under another, or a wide one `side_by_side`.
    pub fn of_squares(a: MatRef<'a, T, MUT>, side_by_side: bool) -> Self {
        let ([down, across], tall) = (a.strides(), if side_by_side { a.t() } else { a });
        let (order, step) = (tall.cols(), tall.strides()[0].wrapping_mul(tall.cols() as isize));
        // SAFETY: the squares are whole blocks of A.
        unsafe {
            Self::new(a.address(0, 0), (tall.rows() / order, order, order), &[step, down, across])
        }
    }

    /// One of the matrices.
    #[inline(always)]
    pub fn matrix(self, index: usize) -> MatRef<'a, T, MUT> {
        assert!(index < self.len);
        // SAFETY: the matrix is in the batch, as asserted.
        unsafe { MatRef::new(self.address(index, (0, 0)), [self.rows, self.columns], self.strides) }
    }

    /// Vectors that follow one another evenly, as one long column.
    #[inline(always)]
    pub fn as_column(self) -> Option<MatRef<'a, T, MUT>> {
        let down = if self.rows == 1 { self.step } else { self.strides[0] };
        let is_even = self.columns == 1 && down.checked_mul(self.rows as isize) == Some(self.step);
        // SAFETY: they are the same entries.
        is_even.then(|| unsafe { MatRef::new(self.origin, [self.len * self.rows, 1], [down, 0]) })
    }

    #[inline(always)]
    pub fn len(self) -> usize {
        self.len
    }

    /// The matrices, and the rows and the columns of each.
    #[inline(always)]
    pub fn shape(self) -> (usize, usize, usize) {
        (self.len, self.rows, self.columns)
    }

    /// That of matrices that must be square.
    #[inline(always)]
    pub fn order(self) -> usize {
        assert!(self.rows == self.columns);
        self.rows
    }

    /// The step, in elements, to the next matrix.
    #[inline(always)]
    pub fn step(self) -> isize {
        self.step
    }

    /// Whether the matrices are all one.
    #[inline(always)]
    pub fn is_shared(self) -> bool {
        self.step == 0
    }

    /// The steps, in elements, to the next row and to the next column.
    #[inline(always)]
    pub fn strides(self) -> [isize; 2] {
        self.strides
    }

    /// The address of entry (i, j) of a matrix, which is not checked.
    #[inline(always)]
    pub fn address(self, matrix: usize, (i, j): (usize, usize)) -> *mut T {
        let times = |index: usize, stride| (index as isize).wrapping_mul(stride);
        let entry = times(i, self.strides[0]).wrapping_add(times(j, self.strides[1]));
        self.origin.wrapping_offset(entry).wrapping_offset(times(matrix, self.step))
    }

    #[inline(always)]
    pub fn slice(self, matrices: Range<usize>) -> Self {
        assert!(matrices.start <= matrices.end && matrices.end <= self.len);
        Self { origin: self.address(matrices.start, (0, 0)), len: matrices.len(), ..self }
    }

    #[inline(always)]
    pub fn read_only(self) -> BatchRef<'a, T> {
        let Self { origin, len, rows, columns, step, strides, borrow } = self;
        BatchRef { origin, len, rows, columns, step, strides, borrow }
    }
}

impl<T: Copy> BatchRef<'_, T, true> {
    pub fn set(self, matrix: usize, (i, j): (usize, usize), value: T) {
        assert!(matrix < self.len && i < self.rows && j < self.columns);
        // SAFETY: the entry is inside a matrix that exists, and is writable.
        unsafe { *self.address(matrix, (i, j)) = value }
    }
}

impl<'a, T: Copy> From<ArrayView3<'a, T>> for BatchRef<'a, T> {
    fn from(view: ArrayView3<'a, T>) -> Self {
        // SAFETY: the view lends those entries.
        unsafe { Self::new(view.as_ptr().cast_mut(), view.dim(), view.strides()) }
    }
}

impl<'a, T: Copy> From<ArrayViewMut3<'a, T>> for BatchRef<'a, T, true> {
    fn from(mut view: ArrayViewMut3<'a, T>) -> Self {
        // SAFETY: the view lends those entries to be written.
        unsafe { Self::new(view.as_mut_ptr(), view.dim(), view.strides()) }
    }
}
