//! Views of distributed matrices. An upper triangle is seen transposed, as in the serial code.

use std::ffi::c_int;
use std::marker::PhantomData;
use std::ops::Range;

use choldiff_blas::{Uplo, as_lower};
use choldiff_sweeps::steps;
use ndarray::{ArrayView2, ArrayViewMut2, Ix2, RawArrayViewMut, ShapeBuilder};

use crate::Scalar;
use crate::blacs::Place;
use crate::descriptor::Descriptor;

/// A sub-matrix that starts at the corner of a distribution block.
///
/// Invariant: the descriptor is legal and has square blocks, and for `'a` this process's entries
/// of the sub-matrix may be read.
#[derive(Clone, Copy)]
pub struct Block<'a, T> {
    pub data: *mut T,
    pub descriptor: Descriptor,
    /// The first row and column as stored, from 0.
    pub corner: [usize; 2],
    /// The rows and columns as stored.
    pub shape: [usize; 2],
    pub uplo: Uplo,
    pub place: Place,
    pub borrow: PhantomData<&'a T>,
}

/// A block whose entries may also be written, and by nothing else.
pub struct BlockMut<'a, T>(Block<'a, T>);

impl<'a, T: Scalar> Block<'a, T> {
    /// A pair as it is seen from one as it is stored, or the reverse.
    pub fn turned<X>(&self, [x, y]: [X; 2]) -> [X; 2] {
        if self.uplo == Uplo::Lower { [x, y] } else { [y, x] }
    }

    pub fn rows(&self) -> usize {
        self.turned(self.shape)[0]
    }

    /// The columns in each diagonal block.
    pub fn panels(&self) -> impl DoubleEndedIterator<Item = Range<usize>> + use<T> {
        steps(self.rows(), self.descriptor.block[0] as usize)
    }

    fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let [rows, columns] = self.turned([rows, columns]);
        assert!(rows.end <= self.shape[0] && columns.end <= self.shape[1]);
        let corner = [self.corner[0] + rows.start, self.corner[1] + columns.start];
        Self { corner, shape: [rows.len(), columns.len()], ..self }
    }

    /// Blocks 11, 21 and 22 of the matrix that starts with `panel`.
    pub fn partition(self, panel: &Range<usize>) -> [Self; 3] {
        let rest = &(panel.end..self.rows());
        [(panel, panel), (rest, panel), (rest, rest)].map(|(i, j)| self.part(i.clone(), j.clone()))
    }

    /// Blocks 10 and 20, which lie left of `panel`, and its own blocks 11 and 21.
    pub fn up_to(self, panel: &Range<usize>) -> [Self; 4] {
        let ([own, below, _], left) = (self.partition(panel), 0..panel.start);
        [
            self.part(panel.clone(), left.clone()),
            self.part(panel.end..self.rows(), left),
            own,
            below,
        ]
    }

    /// The entries of a diagonal block, on the process that owns it.
    fn raw(&self) -> Option<RawArrayViewMut<T, Ix2>> {
        assert!(self.shape.iter().all(|len| (1..=self.descriptor.block[0] as usize).contains(len)));
        let local = |axis| self.descriptor.cycle(self.place, axis).local(self.corner[axis]);
        let (i, j, ld) = (local(0)?, local(1)?, self.descriptor.leading as usize);
        // SAFETY: the block lies within one distribution block, which this process holds.
        let view = unsafe {
            RawArrayViewMut::from_shape_ptr(self.shape.strides([1, ld]), self.data.add(i + j * ld))
        };
        Some(as_lower(self.uplo, view))
    }

    /// The entries of a diagonal block, on the process that owns it.
    pub fn local(&self) -> Option<ArrayView2<'a, T>> {
        // SAFETY: they may be read.
        self.raw().map(|view| unsafe { view.deref_into_view() })
    }
}

impl<'a, T: Scalar> BlockMut<'a, T> {
    /// # Safety
    ///
    /// The block's entries must be writable, and used by nothing else.
    pub unsafe fn new(block: Block<'a, T>) -> Self {
        Self(block)
    }

    /// A block of zeros in `room`, on the process that owns the diagonal block `like`.
    pub fn beside(like: Block<T>, room: &'a mut Vec<T>) -> Self {
        let Block { descriptor, corner, shape, uplo, place, .. } = like;
        let owner = [0, 1].map(|axis| descriptor.cycle(place, axis).owner(corner[axis]));
        let descriptor = Descriptor::square(place, shape[0] as c_int, descriptor.block[0], owner);
        room.clear();
        room.resize(if owner == place.own { shape[0] * shape[0] } else { 1 }, T::zero());
        let (data, shape) = (room.as_mut_ptr(), [shape[0]; 2]);
        Self(Block { data, descriptor, corner: [0; 2], shape, uplo, place, borrow: PhantomData })
    }

    pub fn view(&self) -> Block<'_, T> {
        self.0
    }

    /// Blocks 11, 21 and 22, which do not overlap.
    pub fn partition(&mut self, panel: &Range<usize>) -> [BlockMut<'_, T>; 3] {
        self.0.partition(panel).map(BlockMut)
    }

    /// Blocks 10, 20, 11 and 21, which do not overlap.
    pub fn up_to(&mut self, panel: &Range<usize>) -> [BlockMut<'_, T>; 4] {
        self.0.up_to(panel).map(BlockMut)
    }

    /// The entries of a diagonal block, on the process that owns it.
    pub fn local(&mut self) -> Option<ArrayViewMut2<'_, T>> {
        // SAFETY: they may be written, and `self` stays borrowed.
        self.0.raw().map(|view| unsafe { view.deref_into_view_mut() })
    }
}
