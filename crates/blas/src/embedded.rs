//! The embedded backend, which is no library at all. It declines every call, so choldiff's own kernels
//! do the work.

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};
use num_complex::{Complex32, Complex64};

use crate::{Declined, Operand, Scalar};

type Done<X = ()> = Result<X, Declined>;

/// No other crate can name this, and so none can implement [`Scalar`].
pub trait Routines {}

impl Routines for f32 {}
impl Routines for f64 {}
impl Routines for Complex32 {}
impl Routines for Complex64 {}

/// Whether there is a library to call.
#[inline]
pub fn is_usable() -> bool {
    false
}

pub fn gemv<T>(_: T, _: ArrayView2<T>, _: ArrayView1<T>, _: ArrayViewMut1<T>) -> Done {
    Err(Declined)
}

pub fn ger<T>(_: T, _: ArrayView1<T>, _: ArrayView1<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
}

pub fn gemm<T>(_: T, _: Operand<T>, _: Operand<T>, _: ArrayViewMut2<T>) -> Done {
    Err(Declined)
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

pub mod library {
    /// The backend in this build.
    pub const BACKEND: crate::Backend = crate::Backend::Embedded;

    /// The library, in its own words where it has them.
    pub fn describe() -> String {
        "no BLAS".to_owned()
    }

    /// The name of the kernel that the library chose.
    pub fn kernel() -> Option<String> {
        None
    }

    /// Sets the library's own threads.
    pub fn set_threads(_: usize) {}

    /// The library's own threads.
    pub fn threads() -> Option<usize> {
        None
    }
}
