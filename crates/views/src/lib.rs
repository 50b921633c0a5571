//! The matrices of other crates, as ndarray views of the same memory. This crate is internal; depend
//! on `choldiff`.
//!
//! Neither crate lends a strided matrix but by a pointer, so this is where their promises are taken up.

#![cfg(any(feature = "faer", feature = "nalgebra"))]

use ndarray::{ArrayView2, ArrayViewMut2, Axis, Ix2, RawArrayView, ShapeBuilder, StrideShape};

/// A matrix that can be read where it lies.
pub trait Readable<T> {
    /// All of it.
    fn entries(&self) -> ArrayView2<'_, T>;
}

/// One that can be written too.
pub trait Writable<T> {
    /// All of it.
    fn entries_mut(&mut self) -> ArrayViewMut2<'_, T>;
}

/// The address of entry (0, 0), the rows and columns, and the steps between those.
struct Parts<T>(*const T, [usize; 2], [isize; 2]);

impl<T> Parts<T> {
    /// ndarray starts from the lowest address, with steps that are not negative. An empty matrix may
    /// have any pointer and steps, so neither is used.
    fn ascending(&self) -> (StrideShape<Ix2>, *const T) {
        let Self(first, shape, steps) = *self;
        if shape.contains(&0) {
            return (shape.strides([0, 0]), std::ptr::dangling());
        }
        let back = |axis: usize| steps[axis].min(0) * (shape[axis] - 1) as isize;
        (shape.strides(steps.map(isize::unsigned_abs)), first.wrapping_offset(back(0) + back(1)))
    }

    fn descending_axes(&self) -> impl Iterator<Item = Axis> {
        (0..2).filter(|&axis| self.2[axis] < 0 && !self.1.contains(&0)).map(Axis)
    }

    /// # Safety
    ///
    /// Each entry must be initialized, in one allocation, and not written for `'a`.
    unsafe fn view<'a>(self) -> ArrayView2<'a, T> {
        let (shape, lowest) = self.ascending();
        // SAFETY: with ascending strides these are still the entries that the caller vouches for.
        let mut view = unsafe { RawArrayView::from_shape_ptr(shape, lowest).deref_into_view() };
        self.descending_axes().for_each(|axis| view.invert_axis(axis));
        view
    }

    /// # Safety
    ///
    /// The entries must be initialized, distinct, in one allocation, and lent to the view alone.
    unsafe fn view_mut<'a>(self) -> ArrayViewMut2<'a, T> {
        if self.1.contains(&0) {
            return ArrayViewMut2::from_shape(self.1, &mut []).expect("it has no entries");
        }
        let (shape, lowest) = self.ascending();
        // SAFETY: with ascending strides these are still the distinct entries that the caller lends.
        let mut view = unsafe { ArrayViewMut2::from_shape_ptr(shape, lowest.cast_mut()) };
        self.descending_axes().for_each(|axis| view.invert_axis(axis));
        view
    }
}

#[cfg(feature = "faer")]
mod of_faer {
    use faer::mat::{AsMatMut, AsMatRef};
    use faer::{Mat, MatMut, MatRef};

    use super::{ArrayView2, ArrayViewMut2, Parts, Readable, Writable};

    /// A view that lasts as long as the matrix, and not only as long as `a`.
    pub fn of_faer<T>(a: MatRef<'_, T>) -> ArrayView2<'_, T> {
        // SAFETY: a `MatRef` promises that much for its lifetime.
        unsafe { Parts(a.as_ptr(), a.shape().into(), [a.row_stride(), a.col_stride()]).view() }
    }

    fn of_faer_mut<T>(a: MatMut<'_, T>) -> ArrayViewMut2<'_, T> {
        let (shape, steps) = (a.shape().into(), [a.row_stride(), a.col_stride()]);
        // SAFETY: a `MatMut` promises that much for its lifetime.
        unsafe { Parts(a.as_ptr_mut(), shape, steps).view_mut() }
    }

    macro_rules! matrices {
        (readable: $($readable:ty),*; writable: $($writable:ty),*) => {
            $(impl<T> Readable<T> for $readable {
                fn entries(&self) -> ArrayView2<'_, T> {
                    of_faer(self.as_mat_ref())
                }
            })*
            $(impl<T> Writable<T> for $writable {
                fn entries_mut(&mut self) -> ArrayViewMut2<'_, T> {
                    of_faer_mut(self.as_mat_mut())
                }
            })*
        };
    }

    matrices!(readable: Mat<T>, MatRef<'_, T>, MatMut<'_, T>; writable: Mat<T>, MatMut<'_, T>);
}

#[cfg(feature = "faer")]
pub use of_faer::of_faer;

#[cfg(feature = "nalgebra")]
mod of_nalgebra {
    use nalgebra::{Dim, Matrix, Storage, StorageMut};

    use super::{ArrayView2, ArrayViewMut2, Parts, Readable, Writable};

    fn steps((down, across): (usize, usize)) -> [isize; 2] {
        [down as isize, across as isize]
    }

    impl<T: nalgebra::Scalar, R: Dim, C: Dim, S: Storage<T, R, C>> Readable<T> for Matrix<T, R, C, S> {
        fn entries(&self) -> ArrayView2<'_, T> {
            // SAFETY: a `Storage` has such entries, and the borrow keeps them from being written.
            unsafe { Parts(self.as_ptr(), self.shape().into(), steps(self.strides())).view() }
        }
    }

    impl<T: nalgebra::Scalar, R: Dim, C: Dim, S: StorageMut<T, R, C>> Writable<T>
        for Matrix<T, R, C, S>
    {
        fn entries_mut(&mut self) -> ArrayViewMut2<'_, T> {
            let (shape, steps) = (self.shape().into(), steps(self.strides()));
            // SAFETY: those of a `StorageMut` are distinct too, and the borrow is exclusive.
            unsafe { Parts(self.as_mut_ptr(), shape, steps).view_mut() }
        }
    }
}
