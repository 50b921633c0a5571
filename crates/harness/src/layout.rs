//! Matrices laid out with awkward strides, and surrounded by NaN that must stay as it is.

use ndarray::{Array2, Array3, ArrayRef2, ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3};
use ndarray::{Axis, ShapeBuilder, Slice};

use crate::Number;

/// How a matrix lies in a larger array.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    /// The order of the larger array.
    pub column_major: bool,
    /// The steps between rows and between columns. Negative ones reverse.
    pub steps: [isize; 2],
    /// The unused rows and columns on each side.
    pub padding: usize,
}

impl Layout {
    /// A block of a column-major array.
    pub const COLUMNS: Self = Self { column_major: true, steps: [1, 1], padding: 1 };
    /// A block of a row-major array.
    pub const ROWS: Self = Self { column_major: false, ..Self::COLUMNS };
    /// Neither stride is 1, and the rows are reversed.
    pub const SCATTERED: Self = Self { column_major: false, steps: [-1, 2], padding: 2 };
    /// One layout for each path through the code.
    pub const ALL: [Self; 3] = [Self::COLUMNS, Self::ROWS, Self::SCATTERED];

    /// A copy of `a`.
    pub fn store<T: Number>(self, a: &ArrayRef2<T>) -> Stored<T> {
        self.store_where(a, |_, _| true)
    }

    /// A copy of the lower triangle of `a`, with NaN above it.
    pub fn store_lower<T: Number>(self, a: &ArrayRef2<T>) -> Stored<T> {
        self.store_where(a, |i, j| i >= j)
    }

    fn store_where<T: Number>(self, a: &ArrayRef2<T>, used: fn(usize, usize) -> bool) -> Stored<T> {
        let ([down, across], start) = (self.steps, self.padding);
        let ends =
            (start + a.nrows() * down.unsigned_abs(), start + a.ncols() * across.unsigned_abs());
        let shape = (ends.0 + start, ends.1 + start).set_f(self.column_major);
        let slice =
            [Slice::from(start..ends.0).step_by(down), Slice::from(start..ends.1).step_by(across)];
        let mut stored = Stored { array: Array2::from_elem(shape, poison()), slice, used };
        for ((i, j), x) in stored.view_mut().indexed_iter_mut() {
            if used(i, j) {
                *x = a[(i, j)];
            }
        }
        stored
    }
}

/// A signalling NaN. It spoils any result that reads it, and arithmetic on it changes its
/// bits, so even an update that leaves NaN behind is seen.
pub fn poison<T: Number>() -> T {
    let word: u32 = if T::ROUNDOFF > 1e-10 { 0x7fa5_a5a5 } else { 0x7ff5_a5a5 };
    bytemuck::pod_read_unaligned(&bytemuck::bytes_of(&[word; 4])[..size_of::<T>()])
}

/// A matrix inside a larger array.
#[derive(Clone)]
pub struct Stored<T> {
    array: Array2<T>,
    slice: [Slice; 2],
    used: fn(usize, usize) -> bool,
}

impl<T: Number> Stored<T> {
    /// The matrix.
    pub fn view(&self) -> ArrayView2<'_, T> {
        self.array.slice_each_axis(|axis| self.slice[axis.axis.index()])
    }

    /// The matrix.
    pub fn view_mut(&mut self) -> ArrayViewMut2<'_, T> {
        self.array.slice_each_axis_mut(|axis| self.slice[axis.axis.index()])
    }

    /// The matrix, with zeros where it held NaN to begin with.
    ///
    /// # Panics
    ///
    /// If any of that NaN, or the padding's, has changed by a bit.
    pub fn take(mut self) -> Array2<T> {
        let (used, mut result) = (self.used, Array2::zeros(self.view().dim()));
        for ((i, j), x) in self.view_mut().indexed_iter_mut() {
            if used(i, j) {
                result[(i, j)] = std::mem::replace(x, poison());
            }
        }
        let intact =
            self.array.iter().all(|x| bytemuck::bytes_of(x) == bytemuck::bytes_of(&poison::<T>()));
        assert!(intact, "the other triangle or the padding was written");
        result
    }
}

/// Lower triangles of one order, each stored in one layout, one after another.
pub struct Batch<T> {
    arrays: Array3<T>,
    pattern: Stored<T>,
}

impl<T: Number> Batch<T> {
    /// A copy of the lower triangles of `matrices`, which are n×n, with NaN around them.
    pub fn new(layout: Layout, n: usize, matrices: &[Array2<T>]) -> Self {
        let pattern = layout.store_lower(&Array2::zeros((n, n)));
        let (rows, columns) = pattern.array.dim();
        let mut arrays = match layout.column_major {
            true => Array3::zeros((matrices.len(), columns, rows)).permuted_axes([0, 2, 1]),
            false => Array3::zeros((matrices.len(), rows, columns)),
        };
        for (mut array, a) in arrays.outer_iter_mut().zip(matrices) {
            array.assign(&layout.store_lower(a).array);
        }
        Self { arrays, pattern }
    }

    /// The matrices.
    pub fn view(&self) -> ArrayView3<'_, T> {
        let [rows, columns] = self.pattern.slice;
        self.arrays.view().slice_axis_move(Axis(1), rows).slice_axis_move(Axis(2), columns)
    }

    /// The matrices.
    pub fn view_mut(&mut self) -> ArrayViewMut3<'_, T> {
        let [rows, columns] = self.pattern.slice;
        self.arrays.view_mut().slice_axis_move(Axis(1), rows).slice_axis_move(Axis(2), columns)
    }

    /// Each matrix, as from [`Stored::take`].
    pub fn take(self) -> Vec<Array2<T>> {
        let Stored { slice, used, .. } = self.pattern;
        self.arrays
            .outer_iter()
            .map(|a| Stored { array: a.to_owned(), slice, used }.take())
            .collect()
    }
}
