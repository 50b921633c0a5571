//! The copies between a band and a window, as other crates call them.

use std::ops::Range;

use ndarray::{ArrayView2, ArrayViewMut2};

use super::call::Kernel;
use super::{Element, Kernels};
use crate::bands::Transfer;
use crate::views::{BandRef, MatMut, MatRef};

impl Kernels {
    /// Copies `columns` of a band in LAPACK's storage to a window that has `step` entries for each. The
    /// adjoint of an upper band is copied.
    pub fn load_band<T: Element>(
        &mut self,
        (ab, is_upper): (ArrayView2<T>, bool),
        columns: &Range<usize>,
        (window, step): (&mut [T], usize),
    ) {
        let transfer =
            Transfer::Load(BandRef::new(ab.into(), is_upper), MatMut::of_mut(window, step));
        self.execute(Kernel::BandCopy(is_upper, columns, &transfer));
    }

    /// Copies them back.
    pub fn store_band<T: Element>(
        &mut self,
        (ab, is_upper): (ArrayViewMut2<T>, bool),
        columns: &Range<usize>,
        (window, step): (&[T], usize),
    ) {
        let transfer = Transfer::Store(MatRef::of(window, step), BandRef::new(ab.into(), is_upper));
        self.execute(Kernel::BandCopy(is_upper, columns, &transfer));
    }
}
