//! The CBLAS and LAPACK functions of each scalar type, behind one signature.

use std::ffi::{c_char, c_int};

use cblas_sys::*;
use num_complex::{Complex32, Complex64, ComplexFloat};

/// A matrix and its leading dimension, or a vector and its increment.
pub type In<T> = (*const T, c_int);
/// A matrix or a vector that is to be written, with its leading dimension or increment.
pub type Out<T> = (*mut T, c_int);

/// Each method is the routine of its name, and as unsafe: its flags, sizes and leading
/// dimensions must describe memory that it may read or write. Triangles are lower, and on the left.
#[expect(clippy::too_many_arguments, reason = "the BLAS's own argument lists")]
pub trait Routines: ComplexFloat {
    unsafe fn xgemv(
        layout: CBLAS_LAYOUT,
        size: [c_int; 2],
        alpha: Self,
        a: In<Self>,
        x: In<Self>,
        beta: Self,
        y: Out<Self>,
    );
    unsafe fn xger(
        layout: CBLAS_LAYOUT,
        size: [c_int; 2],
        alpha: Self,
        x: In<Self>,
        y: In<Self>,
        a: Out<Self>,
    );
    unsafe fn xgemm(
        layout: CBLAS_LAYOUT,
        trans: [CBLAS_TRANSPOSE; 2],
        size: [c_int; 3],
        alpha: Self,
        a: In<Self>,
        b: In<Self>,
        beta: Self,
        c: Out<Self>,
    );
    unsafe fn xherk(
        layout: CBLAS_LAYOUT,
        size: [c_int; 2],
        alpha: Self::Real,
        a: In<Self>,
        beta: Self::Real,
        c: Out<Self>,
    );
    unsafe fn xher2k(
        layout: CBLAS_LAYOUT,
        size: [c_int; 2],
        alpha: Self,
        a: In<Self>,
        b: In<Self>,
        beta: Self::Real,
        c: Out<Self>,
    );
    unsafe fn xhemm(
        layout: CBLAS_LAYOUT,
        size: [c_int; 2],
        alpha: Self,
        a: In<Self>,
        b: In<Self>,
        beta: Self,
        c: Out<Self>,
    );
    /// The matrix is column-major.
    unsafe fn xpotrf(uplo: u8, n: c_int, a: Out<Self>) -> c_int;
}

/// CBLAS takes a real scalar by value and a complex one by address.
macro_rules! pass {
    (real $x:ident) => {
        $x
    };
    (complex $x:ident) => {
        (&raw const $x).cast()
    };
}

macro_rules! routines {
    ($t:ty, $kind:ident: $gemv:ident $ger:ident $gemm:ident $herk:ident $her2k:ident $hemm:ident $potrf:ident $potrf_work:ident) => {
        #[expect(unsafe_op_in_unsafe_fn, reason = "each body is one foreign call, under the trait's contract")]
        impl Routines for $t {
            unsafe fn xgemv(layout: CBLAS_LAYOUT, [m, n]: [c_int; 2], alpha: Self, a: In<Self>, x: In<Self>, beta: Self, y: Out<Self>) {
                $gemv(layout, CblasNoTrans, m, n, pass!($kind alpha), a.0.cast(), a.1,
                      x.0.cast(), x.1, pass!($kind beta), y.0.cast(), y.1)
            }
            unsafe fn xger(layout: CBLAS_LAYOUT, [m, n]: [c_int; 2], alpha: Self, x: In<Self>, y: In<Self>, a: Out<Self>) {
                $ger(layout, m, n, pass!($kind alpha), x.0.cast(), x.1, y.0.cast(), y.1, a.0.cast(), a.1)
            }
            unsafe fn xgemm(layout: CBLAS_LAYOUT, trans: [CBLAS_TRANSPOSE; 2], [m, n, k]: [c_int; 3],
                            alpha: Self, a: In<Self>, b: In<Self>, beta: Self, c: Out<Self>) {
                $gemm(layout, trans[0], trans[1], m, n, k, pass!($kind alpha), a.0.cast(), a.1,
                      b.0.cast(), b.1, pass!($kind beta), c.0.cast(), c.1)
            }
            unsafe fn xherk(layout: CBLAS_LAYOUT, [n, k]: [c_int; 2], alpha: Self::Real, a: In<Self>, beta: Self::Real, c: Out<Self>) {
                $herk(layout, CblasLower, CblasNoTrans, n, k, alpha, a.0.cast(), a.1, beta, c.0.cast(), c.1)
            }
            unsafe fn xher2k(layout: CBLAS_LAYOUT, [n, k]: [c_int; 2], alpha: Self, a: In<Self>, b: In<Self>, beta: Self::Real, c: Out<Self>) {
                $her2k(layout, CblasLower, CblasNoTrans, n, k, pass!($kind alpha), a.0.cast(), a.1,
                       b.0.cast(), b.1, beta, c.0.cast(), c.1)
            }
            unsafe fn xhemm(layout: CBLAS_LAYOUT, [m, n]: [c_int; 2], alpha: Self, a: In<Self>, b: In<Self>, beta: Self, c: Out<Self>) {
                $hemm(layout, CblasLeft, CblasLower, m, n, pass!($kind alpha), a.0.cast(), a.1,
                      b.0.cast(), b.1, pass!($kind beta), c.0.cast(), c.1)
            }
            /// LAPACKE's `_work` form makes no copy, and does not scan for NaN.
            #[cfg(feature = "lapacke")]
            unsafe fn xpotrf(uplo: u8, n: c_int, a: Out<Self>) -> c_int {
                lapacke_sys::$potrf_work(CblasColMajor as c_int, uplo as c_char, n, a.0.cast(), a.1)
            }
            #[cfg(not(feature = "lapacke"))]
            unsafe fn xpotrf(uplo: u8, n: c_int, a: Out<Self>) -> c_int {
                let mut info = 0;
                lapack_sys::$potrf(&(uplo as c_char), &n, a.0.cast(), &a.1, &mut info);
                info
            }
        }
    };
}

routines!(f32, real: cblas_sgemv cblas_sger cblas_sgemm cblas_ssyrk cblas_ssyr2k
    cblas_ssymm spotrf_ LAPACKE_spotrf_work);
routines!(f64, real: cblas_dgemv cblas_dger cblas_dgemm cblas_dsyrk cblas_dsyr2k
    cblas_dsymm dpotrf_ LAPACKE_dpotrf_work);
routines!(Complex32, complex: cblas_cgemv cblas_cgeru cblas_cgemm cblas_cherk cblas_cher2k
    cblas_chemm cpotrf_ LAPACKE_cpotrf_work);
routines!(Complex64, complex: cblas_zgemv cblas_zgeru cblas_zgemm cblas_zherk cblas_zher2k
    cblas_zhemm zpotrf_ LAPACKE_zpotrf_work);
