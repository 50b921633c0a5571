//! Describes views to CBLAS by flags, where that is possible.

use cblas_sys::*;
use ndarray::{ArrayView2, ArrayViewMut2, Axis, LayoutRef2};

use super::Done;
use super::symbols::{In, Out};
use crate::{Declined, Operand, Scalar};

/// The storage order of a call.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    Column,
    Row,
}

impl Order {
    /// `call` in the first order that it does not decline.
    pub fn either<X>(mut call: impl FnMut(Self) -> Done<X>) -> Done<X> {
        call(Self::Column).or_else(|Declined| call(Self::Row))
    }

    pub fn layout(self) -> CBLAS_LAYOUT {
        if self == Self::Row { CblasRowMajor } else { CblasColMajor }
    }

    /// The leading dimension, if `a` is a block of a matrix in this order.
    fn ld<T>(self, a: &LayoutRef2<T>) -> Done<i32> {
        let (adjacent, apart) =
            if self == Self::Row { (Axis(1), Axis(0)) } else { (Axis(0), Axis(1)) };
        let least = a.len_of(adjacent).max(1) as isize;
        // The stride of an axis that is never stepped along means nothing.
        let ld = if a.len_of(apart) <= 1 || a.is_empty() { least } else { a.stride_of(apart) };
        let contiguous = least == 1 || a.is_empty() || a.stride_of(adjacent) == 1;
        i32::try_from(ld).ok().filter(|_| contiguous && ld >= least).ok_or(Declined)
    }

    pub fn input<T>(self, a: ArrayView2<T>) -> Done<In<T>> {
        Ok((a.as_ptr(), self.ld(&a)?))
    }

    pub fn output<T>(self, c: &mut ArrayViewMut2<T>) -> Done<Out<T>> {
        Ok((c.as_mut_ptr(), self.ld(c)?))
    }

    /// `a` as it is stored, and the flag that recovers it. None conjugates without transposing.
    pub fn operand<T: Scalar>(self, a: Operand<T>) -> Done<(CBLAS_TRANSPOSE, In<T>)> {
        match (self.input(a.view), T::IS_COMPLEX && a.conj) {
            (Ok(stored), false) => Ok((CblasNoTrans, stored)),
            (_, conj) => {
                Ok((if conj { CblasConjTrans } else { CblasTrans }, self.input(a.view.t())?))
            }
        }
    }
}
