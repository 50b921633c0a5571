//! The routines of BLACS, PBLAS and ScaLAPACK. PBLAS is written in C, and takes no hidden lengths.

use std::ffi::{c_char, c_int};

use num_complex::{Complex32, Complex64, ComplexFloat};

use crate::descriptor::Descriptor;

type Int<'a> = &'a c_int;
type Flag<'a> = &'a u8;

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
    pub fn Cdgsum2d(
        context: c_int, scope: *const c_char, topology: *const c_char,
        m: c_int, n: c_int, a: *mut f64, lda: c_int,
        to_row: c_int, to_column: c_int,
    );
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
    pub fn pchk2mat_(
        m: Int, m_at: Int, n: Int, n_at: Int, i: Int, j: Int, a: &Descriptor, a_at: Int,
        m: Int, m_at: Int, n: Int, n_at: Int, i: Int, j: Int, b: &Descriptor, b_at: Int,
        extras: Int, extra: Int, extra_at: Int, info: &mut c_int,
    );
    pub fn pxerbla_(context: Int, name: *const u8, position: Int, name_len: usize);
}

/// The type of a routine with these leading arguments, and then so many matrices, each as
/// `A, IA, JA, DESCA`. A type after a semicolon is that of a β before the last matrix.
macro_rules! routine {
    ($($lead:ty),*; $($input:ty),*; $($beta:ty)?; $output:ty $(; $($last:ty),*)?) => {
        unsafe extern "C" fn(
            $($lead,)* $(*const $input, Int, Int, &Descriptor,)* $(&$beta,)?
            *mut $output, Int, Int, &Descriptor, $($($last),*)?
        )
    };
}

type Gemm<T> = routine!(Flag, Flag, Int, Int, Int, &T; T, T; T; T);
type Hemm<T> = routine!(Flag, Flag, Int, Int, &T; T, T; T; T);
type Her2k<T, Real> = routine!(Flag, Flag, Int, Int, &T; T, T; Real; T);
type Trsm<T> = routine!(Flag, Flag, Flag, Flag, Int, Int, &T; T; ; T);
type Tradd<T> = routine!(Flag, Flag, Int, Int, &T; T; T; T);
type Potrf<T> = routine!(Flag, Int; ; ; T; &mut c_int, usize);

/// One scalar type's routines.
pub trait Routines: ComplexFloat {
    const GEMM: Gemm<Self>;
    const HEMM: Hemm<Self>;
    const HER2K: Her2k<Self, Self::Real>;
    const TRSM: Trsm<Self>;
    const TRADD: Tradd<Self>;
    const POTRF: Potrf<Self>;
}

macro_rules! routines {
    ($t:ty: $($constant:ident: $type:ty = $symbol:ident),*) => {
        impl Routines for $t {$(
            const $constant: $type = {
                unsafe extern "C" {
                    fn $symbol();
                }
                // SAFETY: this is the routine's real signature.
                unsafe { std::mem::transmute::<unsafe extern "C" fn(), $type>($symbol) }
            };
        )*}
    };
    ($t:ty, $gemm:ident, $hemm:ident, $her2k:ident, $trsm:ident, $tradd:ident, $potrf:ident) => {
        routines!($t:
            GEMM: Gemm<$t> = $gemm, HEMM: Hemm<$t> = $hemm, HER2K: Her2k<$t, Self::Real> = $her2k,
            TRSM: Trsm<$t> = $trsm, TRADD: Tradd<$t> = $tradd, POTRF: Potrf<$t> = $potrf
        );
    };
}

routines!(f32, psgemm_, pssymm_, pssyr2k_, pstrsm_, pstradd_, pspotrf_);
routines!(f64, pdgemm_, pdsymm_, pdsyr2k_, pdtrsm_, pdtradd_, pdpotrf_);
routines!(Complex32, pcgemm_, pchemm_, pcher2k_, pctrsm_, pctradd_, pcpotrf_);
routines!(Complex64, pzgemm_, pzhemm_, pzher2k_, pztrsm_, pztradd_, pzpotrf_);
