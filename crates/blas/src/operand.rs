//! An input matrix, and how a matrix lies in memory.

use ndarray::{ArrayView2, Axis, LayoutRef2};

use crate::Op;

/// The largest dimension that the BLAS's 32-bit integers hold.
pub const MAX_DIMENSION: usize = i32::MAX as usize;

/// The backend lacks a routine, or cannot take its operands where they lie. Nothing was written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Declined;

/// op(A), as a view that is already transposed and may still have to be conjugated.
#[derive(Clone, Copy)]
pub struct Operand<'a, T> {
    /// The entries.
    pub view: ArrayView2<'a, T>,
    /// Whether each is to be conjugated.
    pub conj: bool,
}

impl<'a, T> Operand<'a, T> {
    /// op(`view`).
    pub fn new(op: Op, view: ArrayView2<'a, T>) -> Self {
        let plain = Self { view, conj: false };
        if op == Op::Plain { plain } else { plain.adjoint() }
    }

    /// The transpose.
    pub fn t(self) -> Self {
        Self { view: self.view.reversed_axes(), ..self }
    }

    /// The conjugate transpose.
    pub fn adjoint(self) -> Self {
        Self { conj: !self.conj, ..self.t() }
    }

    /// Its rows and columns.
    pub fn dim(&self) -> (usize, usize) {
        self.view.dim()
    }
}

/// Whether neighbours in a column lie closer than neighbours in a row.
#[inline]
pub fn is_column_major<T>(a: &LayoutRef2<T>) -> bool {
    a.stride_of(Axis(0)).abs() < a.stride_of(Axis(1)).abs()
}
