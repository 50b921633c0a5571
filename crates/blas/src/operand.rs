//! An input matrix, and how a matrix lies in memory.

use std::ops::Range;

use ndarray::{ArrayView2, Axis, LayoutRef2};

use crate::{MAX_DIMENSION, Op};

/// op(A), as a view that is already transposed and may still have to be conjugated.
#[derive(Clone, Copy)]
pub struct Operand<'a, T> {
    pub view: ArrayView2<'a, T>,
    pub conj: bool,
}

impl<'a, T> Operand<'a, T> {
    pub fn new(op: Op, view: ArrayView2<'a, T>) -> Self {
        let plain = Self { view, conj: false };
        if op == Op::Plain { plain } else { plain.adjoint() }
    }

    pub fn t(self) -> Self {
        Self { view: self.view.reversed_axes(), ..self }
    }

    pub fn adjoint(self) -> Self {
        Self { conj: !self.conj, ..self.t() }
    }

    pub fn dim(&self) -> (usize, usize) {
        self.view.dim()
    }

    pub fn rows(mut self, rows: Range<usize>) -> Self {
        self.view.slice_axis_inplace(Axis(0), rows.into());
        self
    }

    pub fn cols(self, cols: Range<usize>) -> Self {
        self.t().rows(cols).t()
    }
}

/// The leading dimension, if the entries along `adjacent` are contiguous as the BLAS needs.
pub fn leading_dimension<T>(a: &LayoutRef2<T>, adjacent: Axis) -> Option<i32> {
    let apart = Axis(1 - adjacent.index());
    let least = a.len_of(adjacent).max(1);
    let step = |axis| usize::try_from(a.stride_of(axis)).ok();
    // The stride of an axis that is never stepped along means nothing.
    let ld = if a.len_of(apart) <= 1 || a.is_empty() { least } else { step(apart)? };
    let contiguous = least == 1 || a.is_empty() || step(adjacent) == Some(1);
    (contiguous && (least..=MAX_DIMENSION).contains(&ld)).then_some(ld as i32)
}

/// Whether `a` is a block of a row-major or column-major matrix, which no backend has to copy.
pub fn is_dense<T>(a: &LayoutRef2<T>) -> bool {
    [Axis(0), Axis(1)].into_iter().any(|axis| leading_dimension(a, axis).is_some())
}
