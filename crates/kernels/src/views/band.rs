//! Bands in LAPACK's storage, with any strides, seen as the columns of a lower triangle.

use std::cell::Cell;
use std::marker::PhantomData;
use std::ops::Range;

use super::mask::TriangleMask;
use super::matrix::MatRef;

/// Columns of one band, or of several at a fixed step from one another. It hands out no references.
///
/// Invariant: for `'a`, each entry within `shape` may be read, and written if `MUT`.
#[derive(Clone, Copy)]
pub struct Columns<'a, T, const MUT: bool = false> {
    origin: *mut T,
    /// The entries in a column, the columns, and the bands.
    shape: [usize; 3],
    strides: [isize; 3],
    borrow: PhantomData<&'a Cell<T>>,
}

impl<'a, T: Copy, const MUT: bool> Columns<'a, T, MUT> {
    pub const NONE: Self =
        Self { origin: std::ptr::null_mut(), shape: [0; 3], strides: [0; 3], borrow: PhantomData };

    #[inline(always)]
    pub fn len(self) -> usize {
        self.shape[1]
    }

    #[inline(always)]
    fn address(self, [d, j, band]: [usize; 3]) -> *mut T {
        let step = |index: usize, k: usize| (index as isize).wrapping_mul(self.strides[k]);
        self.origin
            .wrapping_offset(step(j, 1))
            .wrapping_offset(step(band, 2))
            .wrapping_offset(step(d, 0))
    }

    #[inline(always)]
    fn has(self, [d, j, band]: [usize; 3]) -> bool {
        d < self.shape[0] && j < self.shape[1] && band < self.shape[2]
    }

    /// The entry d below the diagonal of column j, in one of the bands.
    #[inline]
    pub fn get(self, index: [usize; 3]) -> T {
        assert!(self.has(index));
        // SAFETY: the entry is within the shape.
        unsafe { *self.address(index) }
    }

    /// Panics unless it has this shape, so that no access within that needs a check of its own.
    #[inline(always)]
    pub fn assert_shape(self, shape: [usize; 3]) {
        assert!(
            self.shape[0] == shape[0] && self.shape[1] == shape[1] && self.shape[2] == shape[2]
        );
    }

    #[inline(always)]
    pub fn read_only(self) -> Columns<'a, T> {
        Columns {
            origin: self.origin,
            shape: self.shape,
            strides: self.strides,
            borrow: PhantomData,
        }
    }
}

impl<T: Copy> Columns<'_, T, true> {
    #[inline]
    pub fn set(self, index: [usize; 3], value: T) {
        assert!(self.has(index));
        // SAFETY: the entry is within the shape, and writable.
        unsafe { *self.address(index) = value }
    }
}

impl<'a, T: Copy, const MUT: bool> MatRef<'a, T, MUT> {
    /// Columns with a row for each diagonal, as `rows` rows of a dense matrix.
    ///
    /// # Safety
    ///
    /// No entry outside those diagonals may be touched.
    pub unsafe fn unskewed(self, rows: usize) -> Self {
        let [down, across] = self.strides();
        // SAFETY: the caller touches only entries that this matrix has.
        unsafe {
            Self::new(self.address(0, 0), [rows, self.cols()], [down, across.wrapping_sub(down)])
        }
    }
}

/// Whole bands. They are columns whose invariant holds only for the entries inside the matrix.
#[derive(Clone, Copy)]
pub struct BandRef<'a, T, const MUT: bool = false>(Columns<'a, T, MUT>);

impl<'a, T: Copy, const MUT: bool> BandRef<'a, T, MUT> {
    /// The band in an array with a row for each diagonal. An upper one is transposed.
    pub fn new(ab: MatRef<'a, T, MUT>, is_upper: bool) -> Self {
        assert!(ab.rows() > 0 && ab.cols() > 0);
        let [down, across] = ab.strides();
        let (origin, down) = match is_upper {
            true => (ab.address(ab.rows() - 1, 0), across.wrapping_sub(down)),
            false => (ab.address(0, 0), down),
        };
        let shape = [ab.rows().min(ab.cols()), ab.cols(), 1];
        Self(Columns { origin, shape, strides: [down, across, 0], borrow: PhantomData })
    }

    /// It and the bands that follow it at this step.
    ///
    /// # Safety
    ///
    /// Each must be borrowed as the first is.
    pub unsafe fn repeated(mut self, count: usize, step: isize) -> Self {
        (self.0.shape[2], self.0.strides[2]) = (count, step);
        self
    }

    /// The diagonals below the main one.
    pub fn bandwidth(self) -> usize {
        self.0.shape[0] - 1
    }

    /// Whether the entries of each diagonal are adjacent.
    pub fn has_diagonals(self) -> bool {
        self.0.strides[1] == 1
    }

    pub fn order(self) -> usize {
        self.0.shape[1]
    }

    pub fn count(self) -> usize {
        self.0.shape[2]
    }

    pub fn read_only(self) -> BandRef<'a, T> {
        BandRef(self.0.read_only())
    }

    /// All but the last `bandwidth` columns, which are short.
    pub fn whole(mut self) -> Columns<'a, T, MUT> {
        self.0.shape[1] -= self.bandwidth();
        self.0
    }

    /// Whether it is faster to go through as a [`dense`](Self::dense) matrix than by its diagonals.
    pub fn has_rows(self) -> bool {
        self.0.strides[1].wrapping_sub(self.0.strides[0]) == 1 && self.0.strides[0] != 1
    }

    /// Some of the whole columns of the first band, with a row for each diagonal.
    pub fn diagonals(self, columns: Range<usize>) -> MatRef<'a, T, MUT> {
        let Columns { origin, shape, strides, .. } = self.whole();
        // SAFETY: the band has those whole columns.
        unsafe { MatRef::new(origin, [shape[0], shape[1]], [strides[0], strides[1]]) }
            .block(0..shape[0], columns)
    }

    /// Some columns of the first band, from their first diagonal entry down, as a dense matrix and a mask.
    ///
    /// # Safety
    ///
    /// No entry outside the mask may be touched.
    pub unsafe fn dense(self, columns: Range<usize>) -> (MatRef<'a, T, MUT>, TriangleMask) {
        let (n, [down, across, _]) = (self.order(), self.0.strides);
        // SAFETY: the caller touches only entries in the mask, which the band has.
        let all = unsafe { MatRef::new(self.0.origin, [n; 2], [down, across.wrapping_sub(down)]) };
        (
            all.block(columns.start..n.min(columns.end + self.bandwidth()), columns),
            TriangleMask::band(self.bandwidth()),
        )
    }

    /// Calls `visit` with each entry of those last columns: its index among them, and its address.
    fn each_short(self, mut visit: impl FnMut([usize; 3], *mut T)) {
        let (bandwidth, start) = (self.bandwidth(), self.whole().len());
        for (band, j) in (0..self.count()).flat_map(|band| (0..bandwidth).map(move |j| (band, j))) {
            (0..bandwidth - j)
                .for_each(|d| visit([d, j, band], self.0.address([d, start + j, band])));
        }
    }

    /// Those columns, copied over `zeros`.
    pub fn padded(self, zeros: &mut [T]) -> Columns<'_, T, true> {
        let (shape, size) = (
            [self.bandwidth() + 1, self.bandwidth(), self.count()],
            (self.bandwidth() + 1) * self.bandwidth(),
        );
        let (origin, strides) =
            (zeros[..size * self.count()].as_mut_ptr(), [1, shape[0] as isize, size as isize]);
        let copy = Columns { origin, shape, strides, borrow: PhantomData };
        // SAFETY: the entry is inside the matrix.
        self.each_short(|index, entry| copy.set(index, unsafe { *entry }));
        copy
    }
}

impl<T: Copy> BandRef<'_, T, true> {
    /// Writes back a copy from [`padded`](Self::padded).
    pub fn set_short(self, copy: Columns<T>) {
        // SAFETY: the entry is inside the matrix, which is writable.
        self.each_short(|index, entry| unsafe { *entry = copy.get(index) });
    }
}
