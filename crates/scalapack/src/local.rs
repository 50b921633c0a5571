//! One process's part of a distributed triangle. An upper one is seen transposed, as in the serial code.

use std::ops::Range;

use choldiff_blas::{Uplo, as_lower};
use choldiff_sweeps::steps;
use ndarray::{
    ArrayBase, ArrayView2, ArrayViewMut2, Ix2, RawArrayViewMut, RawData, ShapeBuilder, s,
};

use crate::descriptor::{Cycle, Descriptor, Place};
use crate::messages::Line;

/// Where the entries of a square sub-matrix lie. Each pair is for the rows and then the columns, as seen.
#[derive(Clone, Copy)]
pub struct Layout {
    pub n: usize,
    pub nb: usize,
    pub cycles: [Cycle; 2],
    /// The processes that share this one's columns, and those that share its rows.
    pub lines: [Line; 2],
}

impl Layout {
    /// The columns in each diagonal block.
    pub fn panels(&self) -> impl DoubleEndedIterator<Item = Range<usize>> + use<> {
        steps(self.n, self.nb)
    }

    /// This process's rows below `panel`.
    pub fn below(&self, panel: &Range<usize>) -> Range<usize> {
        self.cycles[0].own(panel.end..self.n)
    }

    /// The local row and column at which a diagonal block starts, on the process that owns it.
    fn corner(&self, panel: &Range<usize>) -> Option<[usize; 2]> {
        Some([self.cycles[0].local(panel.start)?, self.cycles[1].local(panel.start)?])
    }

    /// Covers this process's part of the triangle `range` with few, large rectangles. Calls `work`
    /// on the local rows and columns of each, and says whether it is a diagonal block.
    pub fn staircase(
        &self,
        range: Range<usize>,
        work: &mut impl FnMut(Range<usize>, Range<usize>, bool),
    ) {
        let [rows, columns] = self.cycles;
        if rows.own(range.clone()).is_empty() || columns.own(range.clone()).is_empty() {
            return;
        }
        if range.len() <= self.nb {
            return work(rows.own(range.clone()), columns.own(range), true);
        }
        let middle = range.start + range.len().div_ceil(self.nb) / 2 * self.nb;
        self.staircase(range.start..middle, work);
        work(rows.own(middle..range.end), columns.own(range.start..middle), false);
        self.staircase(middle..range.end, work);
    }
}

/// The entries that this process holds, and where they belong.
pub struct Local<S: RawData> {
    pub entries: ArrayBase<S, Ix2>,
    pub layout: Layout,
}

pub type Shared<'a, T> = Local<ndarray::ViewRepr<&'a T>>;
pub type Exclusive<'a, T> = Local<ndarray::ViewRepr<&'a mut T>>;

impl<T> Local<ndarray::RawViewRepr<*mut T>> {
    /// The n×n sub-matrix at `corner`, which counts from 0.
    ///
    /// # Safety
    ///
    /// The descriptor is legal, has square blocks and describes `data`, and the sub-matrix is inside
    /// the matrix and starts at the corner of a block.
    pub unsafe fn new(
        data: *mut T,
        descriptor: &Descriptor,
        corner: [usize; 2],
        place: Place,
        uplo: Uplo,
        n: usize,
    ) -> Self {
        let whole = [0, 1].map(|axis| descriptor.cycle(place, axis));
        let cycles = [0, 1].map(|axis| whole[axis].from(corner[axis]));
        let (shape, ld) = (cycles.map(|cycle| cycle.count(n)), descriptor.leading as usize);
        // SAFETY: this process holds these entries, and if there are none no pointer is used.
        let entries = unsafe {
            if shape.contains(&0) {
                RawArrayViewMut::from_shape_ptr(shape, std::ptr::dangling_mut())
            } else {
                let start = whole[0].count(corner[0]) + ld * whole[1].count(corner[1]);
                RawArrayViewMut::from_shape_ptr(shape.strides([1, ld]), data.add(start))
            }
        };
        let seen = if uplo == Uplo::Lower { [0, 1] } else { [1, 0] };
        let (cycles, lines) =
            (seen.map(|axis| cycles[axis]), seen.map(|axis| Line::new(place, axis)));
        Self {
            entries: as_lower(uplo, entries),
            layout: Layout { n, nb: descriptor.block[0] as usize, cycles, lines },
        }
    }

    /// # Safety
    ///
    /// For `'a` the entries may be read.
    pub unsafe fn shared<'a>(self) -> Shared<'a, T> {
        // SAFETY: the caller vouches that the entries may be read for `'a`.
        Local { entries: unsafe { self.entries.deref_into_view() }, layout: self.layout }
    }

    /// # Safety
    ///
    /// For `'a` the entries may be written, and are used by nothing else.
    pub unsafe fn exclusive<'a>(self) -> Exclusive<'a, T> {
        // SAFETY: the caller vouches that nothing else uses the entries for `'a`.
        Local { entries: unsafe { self.entries.deref_into_view_mut() }, layout: self.layout }
    }
}

impl<S: ndarray::Data> Local<S> {
    /// A diagonal block, on the process that owns it.
    pub fn diagonal(&self, panel: &Range<usize>) -> Option<ArrayView2<'_, S::Elem>> {
        let [i, j] = self.layout.corner(panel)?;
        Some(self.entries.slice(s![i..i + panel.len(), j..j + panel.len()]))
    }

    /// This process's rows below a diagonal block, if it holds those columns.
    pub fn below(&self, panel: &Range<usize>) -> Option<ArrayView2<'_, S::Elem>> {
        let j = self.layout.cycles[1].local(panel.start)?;
        Some(self.entries.slice(s![self.layout.below(panel), j..j + panel.len()]))
    }
}

impl<T> Exclusive<'_, T> {
    pub fn diagonal_mut(&mut self, panel: &Range<usize>) -> Option<ArrayViewMut2<'_, T>> {
        let [i, j] = self.layout.corner(panel)?;
        Some(self.entries.slice_mut(s![i..i + panel.len(), j..j + panel.len()]))
    }

    pub fn below_mut(&mut self, panel: &Range<usize>) -> Option<ArrayViewMut2<'_, T>> {
        let j = self.layout.cycles[1].local(panel.start)?;
        Some(self.entries.slice_mut(s![self.layout.below(panel), j..j + panel.len()]))
    }
}
