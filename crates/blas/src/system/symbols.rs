//! The CBLAS and LAPACKE functions of each scalar type, behind one signature.

use std::ffi::{c_char, c_int};

use cblas_sys::*;
use lapacke_sys::{
    LAPACKE_cpotrf_work, LAPACKE_dpotrf_work, LAPACKE_spotrf_work, LAPACKE_zpotrf_work,
};
use num_complex::{Complex32, Complex64, ComplexFloat};

/// A matrix and its leading dimension, or a vector and its increment.
pub type In<T> = (*const T, c_int);
/// The same, to be written.
pub type Out<T> = (*mut T, c_int);

/// Each method is the routine of its name, and as unsafe: its flags, sizes and leading
/// dimensions must describe memory that it may read or write. Triangles have no unit diagonal.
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
        flags: Flags,
        size: [c_int; 2],
        alpha: Self::Real,
        a: In<Self>,
        beta: Self::Real,
        c: Out<Self>,
    );
    unsafe fn xher2k(
        flags: Flags,
        size: [c_int; 2],
        alpha: Self,
        a: In<Self>,
        b: In<Self>,
        beta: Self::Real,
        c: Out<Self>,
    );
    unsafe fn xhemm(
        flags: Flags,
        size: [c_int; 2],
        alpha: Self,
        a: In<Self>,
        b: In<Self>,
        beta: Self,
        c: Out<Self>,
    );
    unsafe fn xtrmm(flags: Flags, size: [c_int; 2], alpha: Self, a: In<Self>, b: Out<Self>);
    unsafe fn xtrsm(flags: Flags, size: [c_int; 2], alpha: Self, a: In<Self>, b: Out<Self>);
    /// Column-major, which LAPACKE's `_work` form passes on with no copy and no scan for NaN.
    unsafe fn xpotrf(uplo: u8, n: c_int, a: Out<Self>) -> c_int;
}

/// The flags of a routine that has a triangle. Its side, if it has one, is the left.
#[derive(Clone, Copy)]
pub struct Flags {
    pub layout: CBLAS_LAYOUT,
    pub uplo: CBLAS_UPLO,
    pub trans: CBLAS_TRANSPOSE,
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
    ($t:ty, $kind:ident: $gemv:ident $ger:ident $gemm:ident $herk:ident $her2k:ident $hemm:ident $trmm:ident $trsm:ident $potrf:ident) => {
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
            unsafe fn xherk(f: Flags, [n, k]: [c_int; 2], alpha: Self::Real, a: In<Self>, beta: Self::Real, c: Out<Self>) {
                $herk(f.layout, f.uplo, f.trans, n, k, alpha, a.0.cast(), a.1, beta, c.0.cast(), c.1)
            }
            unsafe fn xher2k(f: Flags, [n, k]: [c_int; 2], alpha: Self, a: In<Self>, b: In<Self>, beta: Self::Real, c: Out<Self>) {
                $her2k(f.layout, f.uplo, f.trans, n, k, pass!($kind alpha), a.0.cast(), a.1,
                       b.0.cast(), b.1, beta, c.0.cast(), c.1)
            }
            unsafe fn xhemm(f: Flags, [m, n]: [c_int; 2], alpha: Self, a: In<Self>, b: In<Self>, beta: Self, c: Out<Self>) {
                $hemm(f.layout, CblasLeft, f.uplo, m, n, pass!($kind alpha), a.0.cast(), a.1,
                      b.0.cast(), b.1, pass!($kind beta), c.0.cast(), c.1)
            }
            unsafe fn xtrmm(f: Flags, [m, n]: [c_int; 2], alpha: Self, a: In<Self>, b: Out<Self>) {
                $trmm(f.layout, CblasLeft, f.uplo, f.trans, CblasNonUnit, m, n, pass!($kind alpha),
                      a.0.cast(), a.1, b.0.cast(), b.1)
            }
            unsafe fn xtrsm(f: Flags, [m, n]: [c_int; 2], alpha: Self, a: In<Self>, b: Out<Self>) {
                $trsm(f.layout, CblasLeft, f.uplo, f.trans, CblasNonUnit, m, n, pass!($kind alpha),
                      a.0.cast(), a.1, b.0.cast(), b.1)
            }
            unsafe fn xpotrf(uplo: u8, n: c_int, a: Out<Self>) -> c_int {
                $potrf(CblasColMajor as c_int, uplo as c_char, n, a.0.cast(), a.1)
            }
        }
    };
}

routines!(f32, real: cblas_sgemv cblas_sger cblas_sgemm cblas_ssyrk cblas_ssyr2k
    cblas_ssymm cblas_strmm cblas_strsm LAPACKE_spotrf_work);
routines!(f64, real: cblas_dgemv cblas_dger cblas_dgemm cblas_dsyrk cblas_dsyr2k
    cblas_dsymm cblas_dtrmm cblas_dtrsm LAPACKE_dpotrf_work);
routines!(Complex32, complex: cblas_cgemv cblas_cgeru cblas_cgemm cblas_cherk cblas_cher2k
    cblas_chemm cblas_ctrmm cblas_ctrsm LAPACKE_cpotrf_work);
routines!(Complex64, complex: cblas_zgemv cblas_zgeru cblas_zgemm cblas_zherk cblas_zher2k
    cblas_zhemm cblas_ztrmm cblas_ztrsm LAPACKE_zpotrf_work);
