//! The routines of BLACS and ScaLAPACK.

use std::ffi::{c_char, c_int};

use num_complex::{Complex32, Complex64, ComplexFloat};

use crate::descriptor::Descriptor;

type Int<'a> = &'a c_int;

unsafe extern "C" {
    pub fn Cblacs_pinfo(rank: &mut c_int, size: &mut c_int);
    pub fn Cblacs_get(context: c_int, what: c_int, value: &mut c_int);
    pub fn Cblacs_gridinit(context: &mut c_int, order: *const c_char, rows: c_int, columns: c_int);
    pub fn Cblacs_gridinfo(
        context: c_int,
        rows: &mut c_int,
        columns: &mut c_int,
        row: &mut c_int,
        column: &mut c_int,
    );
    pub fn Cblacs_gridexit(context: c_int);
    pub fn Cblacs_exit(keep_mpi: c_int);
}

// One line for each matrix, or other group of arguments.
#[rustfmt::skip]
unsafe extern "C" {
    pub fn Cigamn2d(
        context: c_int, scope: *const c_char, topology: *const c_char,
        m: c_int, n: c_int, a: *mut c_int, lda: c_int,
        rows: *mut c_int, columns: *mut c_int, ld_places: c_int,
        to_row: c_int, to_column: c_int,
    );
    pub fn chk1mat_(
        m: Int, m_at: Int, n: Int, n_at: Int, i: Int, j: Int, a: &Descriptor, a_at: Int,
        info: &mut c_int,
    );
    pub fn pchk1mat_(
        m: Int, m_at: Int, n: Int, n_at: Int, i: Int, j: Int, a: &Descriptor, a_at: Int,
        extras: Int, extra: *const c_int, extra_at: *const c_int, info: &mut c_int,
    );
    pub fn pxerbla_(context: Int, name: *const u8, position: Int, name_len: usize);
}

/// Declares the routines that move arrays of one real type.
macro_rules! messages {
    ($t:ty: $send:ident $receive:ident $broadcast:ident $listen:ident $sum:ident) => {
        unsafe extern "C" {
            pub fn $send(
                context: c_int,
                m: c_int,
                n: c_int,
                a: *mut $t,
                lda: c_int,
                row: c_int,
                column: c_int,
            );
            pub fn $receive(
                context: c_int,
                m: c_int,
                n: c_int,
                a: *mut $t,
                lda: c_int,
                row: c_int,
                column: c_int,
            );
            pub fn $broadcast(
                context: c_int,
                scope: *const c_char,
                topology: *const c_char,
                m: c_int,
                n: c_int,
                a: *mut $t,
                lda: c_int,
            );
            pub fn $listen(
                context: c_int,
                scope: *const c_char,
                topology: *const c_char,
                m: c_int,
                n: c_int,
                a: *mut $t,
                lda: c_int,
                row: c_int,
                column: c_int,
            );
            pub fn $sum(
                context: c_int,
                scope: *const c_char,
                topology: *const c_char,
                m: c_int,
                n: c_int,
                a: *mut $t,
                lda: c_int,
                row: c_int,
                column: c_int,
            );
        }
    };
}

messages!(f32: Csgesd2d Csgerv2d Csgebs2d Csgebr2d Csgsum2d);
messages!(f64: Cdgesd2d Cdgerv2d Cdgebs2d Cdgebr2d Cdgsum2d);

/// `PxPOTRF(UPLO, N, A, IA, JA, DESCA, INFO)`, with the hidden length of UPLO.
type Potrf<T> = unsafe extern "C" fn(&u8, Int, *mut T, Int, Int, &Descriptor, &mut c_int, usize);

/// `PxTRSM(SIDE, UPLO, TRANSA, DIAG, M, N, ALPHA, A.., B..)`. The PBLAS are in C, and take no hidden lengths.
#[rustfmt::skip]
type Trsm<T> = unsafe extern "C" fn(
    &u8, &u8, &u8, &u8, Int, Int, &T,
    *mut T, Int, Int, &Descriptor,
    *mut T, Int, Int, &Descriptor,
);

/// `PxGEMM(TRANSA, TRANSB, M, N, K, ALPHA, A.., B.., BETA, C..)`.
#[rustfmt::skip]
type Gemm<T> = unsafe extern "C" fn(
    &u8, &u8, Int, Int, Int, &T,
    *mut T, Int, Int, &Descriptor,
    *mut T, Int, Int, &Descriptor, &T,
    *mut T, Int, Int, &Descriptor,
);

/// One scalar type's routines.
pub trait Routines: ComplexFloat {
    const POTRF: Potrf<Self>;
    const TRSM: Trsm<Self>;
    const GEMM: Gemm<Self>;
}

macro_rules! routines {
    ($t:ty: $potrf:ident $trsm:ident $gemm:ident) => {
        unsafe extern "C" {
            fn $potrf(
                _: &u8,
                _: Int,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
                _: &mut c_int,
                _: usize,
            );
            #[rustfmt::skip]
            fn $trsm(
                _: &u8,
                _: &u8,
                _: &u8,
                _: &u8,
                _: Int,
                _: Int,
                _: &$t,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
            );
            #[rustfmt::skip]
            fn $gemm(
                _: &u8,
                _: &u8,
                _: Int,
                _: Int,
                _: Int,
                _: &$t,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
                _: &$t,
                _: *mut $t,
                _: Int,
                _: Int,
                _: &Descriptor,
            );
        }

        impl Routines for $t {
            const POTRF: Potrf<$t> = $potrf;
            const TRSM: Trsm<$t> = $trsm;
            const GEMM: Gemm<$t> = $gemm;
        }
    };
}

routines!(f32: pspotrf_ pstrsm_ psgemm_);
routines!(f64: pdpotrf_ pdtrsm_ pdgemm_);
routines!(Complex32: pcpotrf_ pctrsm_ pcgemm_);
routines!(Complex64: pzpotrf_ pztrsm_ pzgemm_);
