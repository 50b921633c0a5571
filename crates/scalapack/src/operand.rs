//! A sub-matrix, as ScaLAPACK's routines are given one.

use std::ffi::c_int;

use choldiff_blas::Uplo;
use ndarray::RawViewRepr;

use crate::descriptor::{Descriptor, Place};
use crate::local::Local;

/// `A, IA, JA, DESCA`.
#[derive(Clone, Copy)]
pub struct Operand<T> {
    pub data: *mut T,
    pub first: [c_int; 2],
    pub descriptor: Descriptor,
}

impl<T> Operand<T> {
    /// The sub-matrix that starts at its entry (i, j), which counts from 0.
    pub fn from(self, i: usize, j: usize) -> Self {
        Self { first: [self.first[0] + i as c_int, self.first[1] + j as c_int], ..self }
    }

    /// The row and the column of the process that holds its first entry. The descriptor must be legal.
    pub fn owner(&self, place: Place) -> [c_int; 2] {
        [0, 1].map(|axis| self.descriptor.cycle(place, axis).owner(self.first[axis] as usize - 1))
    }

    /// This process's part of it, as a triangle of order `n`.
    ///
    /// # Safety
    ///
    /// It has been checked as such a triangle, and its array is as the descriptor says.
    pub unsafe fn local(self, place: Place, uplo: Uplo, n: c_int) -> Local<RawViewRepr<*mut T>> {
        let corner = self.first.map(|k| k as usize - 1);
        // SAFETY: those checks are what it asks for.
        unsafe { Local::new(self.data, &self.descriptor, corner, place, uplo, n as usize) }
    }
}
