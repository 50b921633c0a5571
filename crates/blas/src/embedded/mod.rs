//! The embedded backend: faer's product, on the caller's thread. Shapes are already checked.
//!
//! faer has no hemm, its Cholesky writes the other triangle, and with AVX2 so does its product
//! into a triangle of `Complex64`. So all but gemm are left to the kernels.

mod faer_calls;
pub mod library;
mod packed;

pub use faer_calls::Routines;

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};

use crate::{Declined, Operand, Scalar, is_column_major};

type Done<X = ()> = Result<X, Declined>;

pub fn gemv<T>(_: T, _: ArrayView2<T>, _: ArrayView1<T>, _: ArrayViewMut1<T>) -> Done {
    Err(Declined)
}

pub fn ger<T>(_: T, _: ArrayView1<T>, _: ArrayView1<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
}

pub fn gemm<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, c: ArrayViewMut2<T>) -> Done {
    // faer works down the columns of C, so a row-major product is handed over transposed.
    if is_column_major(&c) {
        packed::multiply(alpha, a, b, c);
    } else {
        packed::multiply(alpha, b.t(), a.t(), c.reversed_axes());
    }
    Ok(())
}

pub fn herk<T: Scalar>(_: T::Real, _: ArrayView2<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
}

pub fn her2k<T>(_: T, _: ArrayView2<T>, _: ArrayView2<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
}

pub fn hemm<T>(_: T, _: ArrayView2<T>, _: ArrayView2<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
}

pub fn potrf<T>(_: ArrayViewMut2<T>) -> Done<Option<usize>> {
    Err(Declined)
}

/// Whether the backend can be called, which this one always can.
#[inline]
pub fn is_usable() -> bool {
    true
}
