//! The exported symbols. This file is generated from crates/capi/interface/functions.toml.

use std::ffi::{c_char, c_int};

use choldiff_sweeps::rules::{GramForm, Solve};
use choldiff_sweeps::storage::{Banded, Dense};
use choldiff_sweeps::{Method, Routine, Step};
use num_complex::ComplexFloat;

use crate::arguments::{Arguments, COLUMN_MAJOR, Language, Value};
use crate::info::Info;
use crate::routines::pattern::{self, Scheme, on_pattern};
use crate::routines::{Call, analysis, queries, triangular};

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.trf::<T>() }
    c_function!(shared concat!(letter!(), "potrf"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer), info);
}

for_each_type! {
    #[inline(always)]
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic) }
    c_function!(inlined concat!(letter!(), "potrf_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer));
    fortran_routine!(inlined concat!("", letter!(), "potrf_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    #[inline(always)]
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic) }
    c_function!(inlined concat!(letter!(), "potrf_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer));
    fortran_routine!(inlined concat!("", letter!(), "potrf_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

const _: () = {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.sweep::<f64>(Routine::Reverse, Method::Automatic) }
    fortran_routine!(shared concat!("", "dpofrt"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.sweep::<f64>(Routine::Reverse, Method::Unblocked) }
    fortran_routine!(shared concat!("", "dpo2ft"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
};

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.rev_fwd::<T>() }
    c_function!(shared concat!(letter!(), "potrf_rev_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, t: *const u8 as Address, ldt: i64 as Integer, bardot: *const u8 as Address, ldbardot: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_rev_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, l: u8 as Address, ldl: I as Integer, ldot: u8 as Address, ldldot: I as Integer, t: u8 as Address, ldt: I as Integer, bardot: u8 as Address, ldbardot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.step_batch::<T>(Step::Factor) }
    c_function!(shared concat!(letter!(), "potrf_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, stride_a: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, stride_a: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.step_batch::<T>(Step::Forward) }
    c_function!(shared concat!(letter!(), "potrf_fwd_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer, stride_adot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_fwd_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, adot: u8 as Address, ldadot: I as Integer, stride_adot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.step_batch::<T>(Step::Reverse) }
    c_function!(shared concat!(letter!(), "potrf_rev_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer, stride_abar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_rev_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, abar: u8 as Address, ldabar: I as Integer, stride_abar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

string!("version", queries::version());

string!("backend", queries::backend());

const _: () = {
    fn body(args: &mut Arguments) -> Info { queries::block_size(args) }
    c_function!(shared concat!("block_size"), (routine: *const u8 as Address, n: i64 as Integer));
    fortran_routine!(shared concat!("chol_", "block_size"), (routine: u8 as Address, n: I as Integer), nb, info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { queries::set_threads(args) }
    c_function!(shared concat!("set_threads"), (threads: i64 as Integer));
    fortran_routine!(shared concat!("chol_", "set_threads"), (threads: I as Integer), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { queries::threads(args) }
    c_function!(shared concat!("threads"), ());
    fortran_routine!(shared concat!("chol_", "threads"), (), threads, info);
};

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.trf::<T>() }
    c_function!(shared concat!(letter!(), "pbtrf"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ab: *const u8 as Address, ldab: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "pbtrf"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, ab: u8 as Address, ldab: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic) }
    c_function!(shared concat!(letter!(), "pbtrf_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abdot: *const u8 as Address, ldabdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "pbtrf_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, ab: u8 as Address, ldab: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic) }
    c_function!(shared concat!(letter!(), "pbtrf_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abbar: *const u8 as Address, ldabbar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "pbtrf_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, ab: u8 as Address, ldab: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.step_batch::<T>(Step::Factor) }
    c_function!(shared concat!(letter!(), "pbtrf_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ab: *const u8 as Address, ldab: i64 as Integer, stride_ab: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pbtrf_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, ab: u8 as Address, ldab: I as Integer, stride_ab: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.step_batch::<T>(Step::Forward) }
    c_function!(shared concat!(letter!(), "pbtrf_fwd_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abdot: *const u8 as Address, ldabdot: i64 as Integer, stride_abdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pbtrf_fwd_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, abdot: u8 as Address, ldabdot: I as Integer, stride_abdot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.step_batch::<T>(Step::Reverse) }
    c_function!(shared concat!(letter!(), "pbtrf_rev_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abbar: *const u8 as Address, ldabbar: i64 as Integer, stride_abbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pbtrf_rev_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, abbar: u8 as Address, ldabbar: I as Integer, stride_abbar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.trs_fwd::<T>(Solve::Full) }
    fortran_routine!(shared concat!("", letter!(), "pbtrs_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, nrhs: I as Integer, ab: u8 as Address, ldab: I as Integer, abdot: u8 as Address, ldabdot: I as Integer, x: u8 as Address, ldx: I as Integer, bdot: u8 as Address, ldbdot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::new(args)?.trs_rev::<T>(Solve::Full) }
    fortran_routine!(shared concat!("", letter!(), "pbtrs_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, nrhs: I as Integer, ab: u8 as Address, ldab: I as Integer, x: u8 as Address, ldx: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, abbar: u8 as Address, ldabbar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::triangular::<T>(args).and_then(|(call, solve)| call.trs_fwd::<T>(solve)) }
    fortran_routine!(shared concat!("", letter!(), "tbtrs_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: I as Integer, kd: I as Integer, nrhs: I as Integer, ab: u8 as Address, ldab: I as Integer, abdot: u8 as Address, ldabdot: I as Integer, x: u8 as Address, ldx: I as Integer, bdot: u8 as Address, ldbdot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Banded>::triangular::<T>(args).and_then(|(call, solve)| call.trs_rev::<T>(solve)) }
    fortran_routine!(shared concat!("", letter!(), "tbtrs_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: I as Integer, kd: I as Integer, nrhs: I as Integer, ab: u8 as Address, ldab: I as Integer, x: u8 as Address, ldx: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, abbar: u8 as Address, ldabbar: I as Integer), info);
}

const _: () = {
    fn body(args: &mut Arguments) -> Info { analysis::of_matrix(args) }
    c_function!(shared concat!("sparse_pattern"), (layout: c_int as Integer, n: i64 as Integer, index_size: c_int as Integer, pointers: *const u8 as Address, indices: *const u8 as Address, ordering: c_int as Integer, permutation: *const u8 as Address, limit: i64 as Integer, pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "sparse_pattern"), ([COLUMN_MAJOR] n: I as Integer, [size_of::<I>() as i64] pointers: u8 as Address, indices: u8 as Address, ordering: I as Integer, permutation: u8 as Address, limit: I as Integer, pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { analysis::of_factor(args) }
    c_function!(shared concat!("factor_pattern"), (layout: c_int as Integer, n: i64 as Integer, index_size: c_int as Integer, pointers: *const u8 as Address, indices: *const u8 as Address, permutation: *const u8 as Address, pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "factor_pattern"), ([COLUMN_MAJOR] n: I as Integer, [size_of::<I>() as i64] pointers: u8 as Address, indices: u8 as Address, permutation: u8 as Address, pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { pattern::of_array(args, Scheme::Band) }
    c_function!(shared concat!("band_pattern"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ld: i64 as Integer, pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "band_pattern"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, kd: I as Integer, ld: I as Integer, pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { pattern::of_array(args, Scheme::Dense) }
    c_function!(shared concat!("dense_pattern"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, ld: i64 as Integer, pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "dense_pattern"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, ld: I as Integer, pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { pattern::of_blocks(args) }
    c_function!(shared concat!("block_tridiagonal_pattern"), (layout: c_int as Integer, count: i64 as Integer, d: i64 as Integer, pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "block_tridiagonal_pattern"), ([COLUMN_MAJOR] count: I as Integer, d: I as Integer, pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { pattern::free(args) }
    c_procedure!(shared concat!("pattern_free"), (pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "pattern_free"), (pattern: u8 as Address), info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { pattern::size(args) }
    c_function!(shared concat!("pattern_size"), (pattern: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "pattern_size"), (pattern: *mut u8 as Handle), size, info);
};

const _: () = {
    fn body(args: &mut Arguments) -> Info { analysis::factor_entries(args) }
    c_function!(shared concat!("pattern_factor"), (pattern: *const u8 as Address, permutation: *const u8 as Address, pointers: *const u8 as Address, indices: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", "pattern_factor"), (pattern: *mut u8 as Handle, permutation: u8 as Address, pointers: u8 as Address, indices: u8 as Address), entries, info);
};

for_each_type! {
    fn body(args: &mut Arguments) -> Info { pattern::scatter::<T>(args) }
    c_function!(shared concat!(letter!(), "pattern_scatter"), (pattern: *const u8 as Address, entries: c_int as Integer, values: *const u8 as Address, a: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_scatter"), (pattern: *mut u8 as Handle, entries: I as Integer, values: u8 as Address, a: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { pattern::gather::<T>(args) }
    c_function!(shared concat!(letter!(), "pattern_gather"), (pattern: *const u8 as Address, entries: c_int as Integer, a: *const u8 as Address, values: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_gather"), (pattern: *mut u8 as Handle, entries: I as Integer, a: u8 as Address, values: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { pattern::check_hermitian::<T>(args) }
    c_function!(shared concat!(letter!(), "pattern_check"), (pattern: *const u8 as Address, values: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_check"), (pattern: *mut u8 as Handle, values: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, trf::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_trf"), (pattern: *const u8 as Address, a: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_trf"), (pattern: *mut u8 as Handle, a: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, jitter::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_jitter"), (pattern: *const u8 as Address, a: *const u8 as Address, l: *const u8 as Address, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, scale: f64 as Real));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_jitter"), (pattern: *mut u8 as Handle, a: u8 as Address, l: u8 as Address, added: u8 as Address, multiples: u8 as Address, tries: I as Integer, scale: f64 as Real), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, sweep::<T>(Routine::Forward, Method::Automatic)) }
    c_function!(shared concat!(letter!(), "pattern_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, adot: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, adot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, sweep::<T>(Routine::Reverse, Method::Automatic)) }
    c_function!(shared concat!(letter!(), "pattern_rev"), (pattern: *const u8 as Address, l: *const u8 as Address, abar: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_rev"), (pattern: *mut u8 as Handle, l: u8 as Address, abar: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, step_batch::<T>(Step::Factor)) }
    c_function!(shared concat!(letter!(), "pattern_trf_batch"), (pattern: *const u8 as Address, a: *const u8 as Address, stride_a: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_trf_batch"), (pattern: *mut u8 as Handle, a: u8 as Address, stride_a: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, step_batch::<T>(Step::Forward)) }
    c_function!(shared concat!(letter!(), "pattern_fwd_batch"), (pattern: *const u8 as Address, l: *const u8 as Address, stride_l: i64 as Integer, adot: *const u8 as Address, stride_adot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_fwd_batch"), (pattern: *mut u8 as Handle, l: u8 as Address, stride_l: I as Integer, adot: u8 as Address, stride_adot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, step_batch::<T>(Step::Reverse)) }
    c_function!(shared concat!(letter!(), "pattern_rev_batch"), (pattern: *const u8 as Address, l: *const u8 as Address, stride_l: i64 as Integer, abar: *const u8 as Address, stride_abar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_rev_batch"), (pattern: *mut u8 as Handle, l: u8 as Address, stride_l: I as Integer, abar: u8 as Address, stride_abar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, jitter_batch::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_jitter_batch"), (pattern: *const u8 as Address, a: *const u8 as Address, stride_a: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_jitter_batch"), (pattern: *mut u8 as Handle, a: u8 as Address, stride_a: I as Integer, l: u8 as Address, stride_l: I as Integer, added: u8 as Address, multiples: u8 as Address, tries: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_batch::<T>(None)) }
    c_function!(shared concat!(letter!(), "pattern_solve_batch"), (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, stride_b: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_batch"), (pattern: *mut u8 as Handle, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, b: u8 as Address, ldb: I as Integer, stride_b: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_batch::<T>(Some(Routine::Forward))) }
    c_function!(shared concat!(letter!(), "pattern_solve_fwd_batch"), (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, stride_solution: i64 as Integer, ldot: *const u8 as Address, stride_ldot: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, stride_bdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_fwd_batch"), (pattern: *mut u8 as Handle, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, solution: u8 as Address, ldsolution: I as Integer, stride_solution: I as Integer, ldot: u8 as Address, stride_ldot: I as Integer, bdot: u8 as Address, ldbdot: I as Integer, stride_bdot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_batch::<T>(Some(Routine::Reverse))) }
    c_function!(shared concat!(letter!(), "pattern_solve_rev_batch"), (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, stride_solution: i64 as Integer, lbar: *const u8 as Address, stride_lbar: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, stride_xbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_rev_batch"), (pattern: *mut u8 as Handle, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, solution: u8 as Address, ldsolution: I as Integer, stride_solution: I as Integer, lbar: u8 as Address, stride_lbar: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, stride_xbar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, rev_fwd::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_rev_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, ldot: *const u8 as Address, t: *const u8 as Address, bardot: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_rev_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, ldot: u8 as Address, t: u8 as Address, bardot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_density::<T>(false)) }
    c_function!(shared concat!(letter!(), "pattern_logdensity"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, density: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdensity"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, y: u8 as Address, ldy: I as Integer, density: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_density::<T>(true)) }
    c_function!(shared concat!(letter!(), "pattern_logdensity_gradient"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, density: *const u8 as Address, t: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdensity_gradient"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, y: u8 as Address, ldy: I as Integer, density: u8 as Address, t: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_gradient::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_solve_gradient"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, t: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_gradient"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, solution: u8 as Address, ldsolution: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, t: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_density_batch::<T>(false)) }
    c_function!(shared concat!(letter!(), "pattern_logdensity_batch"), (pattern: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, stride_y: i64 as Integer, density: *const u8 as Address, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdensity_batch"), (pattern: *mut u8 as Handle, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, y: u8 as Address, ldy: I as Integer, stride_y: I as Integer, density: u8 as Address, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_density_batch::<T>(true)) }
    c_function!(shared concat!(letter!(), "pattern_logdensity_gradient_batch"), (pattern: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, stride_y: i64 as Integer, density: *const u8 as Address, t: *const u8 as Address, stride_t: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdensity_gradient_batch"), (pattern: *mut u8 as Handle, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, y: u8 as Address, ldy: I as Integer, stride_y: I as Integer, density: u8 as Address, t: u8 as Address, stride_t: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_gradient_batch::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_solve_gradient_batch"), (pattern: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, stride_solution: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, stride_xbar: i64 as Integer, t: *const u8 as Address, stride_t: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_gradient_batch"), (pattern: *mut u8 as Handle, [COLUMN_MAJOR] nrhs: I as Integer, l: u8 as Address, stride_l: I as Integer, solution: u8 as Address, ldsolution: I as Integer, stride_solution: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, stride_xbar: I as Integer, t: u8 as Address, stride_t: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_det::<T, f64>()) }
    c_function!(shared concat!(letter!(), "pattern_logdet"), (pattern: *const u8 as Address, l: *const u8 as Address, logdet: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdet"), (pattern: *mut u8 as Handle, l: u8 as Address, logdet: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_det_fwd::<T, f64>()) }
    c_function!(shared concat!(letter!(), "pattern_logdet_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, ldot: *const u8 as Address, tangent: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdet_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, ldot: u8 as Address, tangent: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, log_det_rev::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_logdet_rev"), (pattern: *const u8 as Address, l: *const u8 as Address, weight: f64 as Real, lbar: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_logdet_rev"), (pattern: *mut u8 as Handle, l: u8 as Address, weight: f64 as Real, lbar: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_solve"), (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve"), (pattern: *mut u8 as Handle, l: u8 as Address, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_fwd::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_solve_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, ldot: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, solution: u8 as Address, ldsolution: I as Integer, bdot: u8 as Address, ldbdot: I as Integer, ldot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, solve_rev::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_solve_rev"), (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_solve_rev"), (pattern: *mut u8 as Handle, l: u8 as Address, job: c_char as Letter, [COLUMN_MAJOR] nrhs: I as Integer, solution: u8 as Address, ldsolution: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, lbar: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, product::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_product"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, x: *const u8 as Address, ldx: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_product"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, z: u8 as Address, ldz: I as Integer, x: u8 as Address, ldx: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, product_fwd::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_product_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, zdot: *const u8 as Address, ldzdot: i64 as Integer, xdot: *const u8 as Address, ldxdot: i64 as Integer, ldot: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_product_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, z: u8 as Address, ldz: I as Integer, zdot: u8 as Address, ldzdot: I as Integer, xdot: u8 as Address, ldxdot: I as Integer, ldot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, product_rev::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_product_rev"), (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, zbar: *const u8 as Address, ldzbar: i64 as Integer, lbar: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_product_rev"), (pattern: *mut u8 as Handle, l: u8 as Address, [COLUMN_MAJOR] nrhs: I as Integer, z: u8 as Address, ldz: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, zbar: u8 as Address, ldzbar: I as Integer, lbar: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, selinv::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_selinv"), (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_selinv"), (pattern: *mut u8 as Handle, l: u8 as Address, z: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, selinv_fwd::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_selinv_fwd"), (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address, ldot: *const u8 as Address, zdot: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_selinv_fwd"), (pattern: *mut u8 as Handle, l: u8 as Address, z: u8 as Address, ldot: u8 as Address, zdot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, selinv_rev::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_selinv_rev"), (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address, zbar: *const u8 as Address, lbar: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_selinv_rev"), (pattern: *mut u8 as Handle, l: u8 as Address, z: u8 as Address, zbar: u8 as Address, lbar: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, invdiag::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_invdiag"), (pattern: *const u8 as Address, l: *const u8 as Address, diagonal: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_invdiag"), (pattern: *mut u8 as Handle, l: u8 as Address, diagonal: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { on_pattern!(args, rcond::<T>()) }
    c_function!(shared concat!(letter!(), "pattern_rcond"), (pattern: *const u8 as Address, l: *const u8 as Address, anorm: <T as ComplexFloat>::Real as Real, rcond: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pattern_rcond"), (pattern: *mut u8 as Handle, l: u8 as Address, anorm: <T as ComplexFloat>::Real as Real, rcond: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.trs::<T>(Solve::Full) }
    c_function!(shared concat!(letter!(), "potrs"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrs"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.trs_fwd::<T>(Solve::Full) }
    c_function!(shared concat!(letter!(), "potrs_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "potrs_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.trs_rev::<T>(Solve::Full) }
    c_function!(shared concat!(letter!(), "potrs_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "potrs_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs::<T>(solve)) }
    c_function!(shared concat!(letter!(), "trtrs"), (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "trtrs"), ([COLUMN_MAJOR] uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: I as Integer, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_fwd::<T>(solve)) }
    c_function!(shared concat!(letter!(), "trtrs_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trtrs_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: I as Integer, nrhs: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_rev::<T>(solve)) }
    c_function!(shared concat!(letter!(), "trtrs_rev"), (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trtrs_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: I as Integer, nrhs: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.solve_batch::<T>(None) }
    c_function!(shared concat!(letter!(), "solve_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, stride_b: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "solve_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, job: c_char as Letter, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, b: u8 as Address, ldb: I as Integer, stride_b: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.solve_batch::<T>(Some(Routine::Forward)) }
    c_function!(shared concat!(letter!(), "solve_fwd_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, stride_sol: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, stride_bdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "solve_fwd_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, job: c_char as Letter, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, sol: u8 as Address, ldsol: I as Integer, stride_sol: I as Integer, ldot: u8 as Address, ldldot: I as Integer, stride_ldot: I as Integer, bdot: u8 as Address, ldbdot: I as Integer, stride_bdot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.solve_batch::<T>(Some(Routine::Reverse)) }
    c_function!(shared concat!(letter!(), "solve_rev_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, stride_sol: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, stride_xbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "solve_rev_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, job: c_char as Letter, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, sol: u8 as Address, ldsol: I as Integer, stride_sol: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, stride_lbar: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, stride_xbar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.potri::<T>() }
    c_function!(shared concat!(letter!(), "potri"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potri"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.potri_fwd::<T>() }
    c_function!(shared concat!(letter!(), "potri_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, xdot: *const u8 as Address, ldxdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "potri_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.potri_rev::<T>() }
    c_function!(shared concat!(letter!(), "potri_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "potri_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, c: u8 as Address, ldc: I as Integer, d: u8 as Address, ldd: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::of_diagonal(args)?.log_det::<T, T>() }
    c_function!(shared concat!(letter!(), "pologdet"), (layout: c_int as Integer, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, logdet: *const u8 as Address));
    fortran_routine!(shared concat!("", letter!(), "pologdet"), ([COLUMN_MAJOR] n: I as Integer, a: u8 as Address, lda: I as Integer, logdet: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::of_diagonal(args)?.log_det_fwd::<T, T>() }
    c_function!(shared concat!(letter!(), "pologdet_fwd"), (layout: c_int as Integer, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, tangent: *const u8 as Address));
    fortran_routine!(shared concat!("", letter!(), "pologdet_fwd"), ([COLUMN_MAJOR] n: I as Integer, a: u8 as Address, lda: I as Integer, adot: u8 as Address, ldadot: I as Integer, logdetdot: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::of_diagonal(args)?.log_det_rev::<T>() }
    c_function!(shared concat!(letter!(), "pologdet_rev"), (layout: c_int as Integer, n: i64 as Integer, weight: <T as ComplexFloat>::Real as Real, l: *const u8 as Address, ldl: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "pologdet_rev"), ([COLUMN_MAJOR] n: I as Integer, weight: <T as ComplexFloat>::Real as Real, a: u8 as Address, lda: I as Integer, abar: u8 as Address, ldabar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.log_density::<T>(false) }
    c_function!(shared concat!(letter!(), "pologdensity"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, density: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pologdensity"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, y: u8 as Address, ldy: I as Integer, density: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.log_density::<T>(true) }
    c_function!(shared concat!(letter!(), "pologdensity_gradient"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, y: *const u8 as Address, ldy: i64 as Integer, density: *const u8 as Address, t: *const u8 as Address, ldt: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "pologdensity_gradient"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, y: u8 as Address, ldy: I as Integer, density: u8 as Address, t: u8 as Address, ldt: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.solve_gradient::<T>() }
    c_function!(shared concat!(letter!(), "potrs_gradient"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, t: *const u8 as Address, ldt: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrs_gradient"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, nrhs: I as Integer, l: u8 as Address, ldl: I as Integer, sol: u8 as Address, ldsol: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, t: u8 as Address, ldt: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.append::<T>() }
    c_function!(shared concat!(letter!(), "potrf_append"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_append"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, a: u8 as Address, lda: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.delete::<T>() }
    c_function!(shared concat!(letter!(), "potrf_delete"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, rows: *const u8 as Address, l: *const u8 as Address, ldl: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_delete"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, rows: u8 as Address, l: u8 as Address, ldl: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.update::<T>() }
    c_function!(shared concat!(letter!(), "potrf_update"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_update"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, sign: I as Integer, l: u8 as Address, ldl: I as Integer, v: u8 as Address, ldv: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.update_rule::<T>(Routine::Forward) }
    c_function!(shared concat!(letter!(), "potrf_update_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer, lnew: *const u8 as Address, ldlnew: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, vdot: *const u8 as Address, ldvdot: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_update_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, sign: I as Integer, l: u8 as Address, ldl: I as Integer, v: u8 as Address, ldv: I as Integer, lnew: u8 as Address, ldlnew: I as Integer, ldot: u8 as Address, ldldot: I as Integer, vdot: u8 as Address, ldvdot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.update_rule::<T>(Routine::Reverse) }
    c_function!(shared concat!(letter!(), "potrf_update_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer, lnew: *const u8 as Address, ldlnew: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, vbar: *const u8 as Address, ldvbar: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_update_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, sign: I as Integer, l: u8 as Address, ldl: I as Integer, v: u8 as Address, ldv: I as Integer, lnew: u8 as Address, ldlnew: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, vbar: u8 as Address, ldvbar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(None, false) }
    c_function!(shared concat!(letter!(), "gram"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "gram"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, l: u8 as Address, ldl: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Triangle)), false) }
    c_function!(shared concat!(letter!(), "gram_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, l: u8 as Address, ldl: I as Integer, mdot: u8 as Address, ldmdot: I as Integer, ldot: u8 as Address, ldldot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Triangle)), false) }
    c_function!(shared concat!(letter!(), "gram_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, l: u8 as Address, ldl: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, mbar: u8 as Address, ldmbar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(None, true) }
    c_function!(shared concat!(letter!(), "gram_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, stride_m: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Triangle)), true) }
    c_function!(shared concat!(letter!(), "gram_fwd_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, stride_mdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_fwd_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, stride_m: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, mdot: u8 as Address, ldmdot: I as Integer, stride_mdot: I as Integer, ldot: u8 as Address, ldldot: I as Integer, stride_ldot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Triangle)), true) }
    c_function!(shared concat!(letter!(), "gram_rev_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer, stride_mbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_rev_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, stride_m: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, stride_lbar: I as Integer, mbar: u8 as Address, ldmbar: I as Integer, stride_mbar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Square)), false) }
    c_function!(shared concat!(letter!(), "gram_fwd_square"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_fwd_square"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, l: u8 as Address, ldl: I as Integer, mdot: u8 as Address, ldmdot: I as Integer, ldot: u8 as Address, ldldot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Square)), false) }
    c_function!(shared concat!(letter!(), "gram_rev_square"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_rev_square"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, l: u8 as Address, ldl: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, mbar: u8 as Address, ldmbar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Square)), true) }
    c_function!(shared concat!(letter!(), "gram_fwd_square_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, stride_mdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_fwd_square_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, stride_m: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, mdot: u8 as Address, ldmdot: I as Integer, stride_mdot: I as Integer, ldot: u8 as Address, ldldot: I as Integer, stride_ldot: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Square)), true) }
    c_function!(shared concat!(letter!(), "gram_rev_square_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer, stride_mbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "gram_rev_square_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, k: I as Integer, m: u8 as Address, ldm: I as Integer, stride_m: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, lbar: u8 as Address, ldlbar: I as Integer, stride_lbar: I as Integer, mbar: u8 as Address, ldmbar: I as Integer, stride_mbar: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trsm::<T>(args, None) }
    c_function!(shared concat!(letter!(), "trsm"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "trsm"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trsm::<T>(args, Some(Routine::Forward)) }
    c_function!(shared concat!(letter!(), "trsm_fwd"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trsm_fwd"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, adot: u8 as Address, ldadot: I as Integer, x: u8 as Address, ldx: I as Integer, bdot: u8 as Address, ldbdot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trsm::<T>(args, Some(Routine::Reverse)) }
    c_function!(shared concat!(letter!(), "trsm_rev"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trsm_rev"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, x: u8 as Address, ldx: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, abar: u8 as Address, ldabar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trmm::<T>(args, None) }
    c_function!(shared concat!(letter!(), "trmm"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "trmm"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trmm::<T>(args, Some(Routine::Forward)) }
    c_function!(shared concat!(letter!(), "trmm_fwd"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trmm_fwd"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, adot: u8 as Address, ldadot: I as Integer, b: u8 as Address, ldb: I as Integer, bdot: u8 as Address, ldbdot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trmm::<T>(args, Some(Routine::Reverse)) }
    c_function!(shared concat!(letter!(), "trmm_rev"), (layout: c_int as Integer, side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: i64 as Integer, n: i64 as Integer, alpha: T as Scalar, a: *const u8 as Address, lda: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trmm_rev"), ([COLUMN_MAJOR] side: c_char as Letter, uplo: c_char as Letter, transa: c_char as Letter, diag: c_char as Letter, m: I as Integer, n: I as Integer, alpha: u8 as Address, a: u8 as Address, lda: I as Integer, b: u8 as Address, ldb: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, abar: u8 as Address, ldabar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trtri::<T>(args, None) }
    c_function!(shared concat!(letter!(), "trtri"), (layout: c_int as Integer, uplo: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "trtri"), ([COLUMN_MAJOR] uplo: c_char as Letter, diag: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trtri::<T>(args, Some(Routine::Forward)) }
    c_function!(shared concat!(letter!(), "trtri_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trtri_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, diag: c_char as Letter, n: I as Integer, x: u8 as Address, ldx: I as Integer, adot: u8 as Address, ldadot: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { triangular::trtri::<T>(args, Some(Routine::Reverse)) }
    c_function!(shared concat!(letter!(), "trtri_rev"), (layout: c_int as Integer, uplo: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "trtri_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, diag: c_char as Letter, n: I as Integer, x: u8 as Address, ldx: I as Integer, xbar: u8 as Address, ldxbar: I as Integer, abar: u8 as Address, ldabar: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.pstrf::<T>() }
    c_function!(shared concat!(letter!(), "pstrf"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, piv: *const u8 as Address, rank: *const u8 as Address, tol: <T as ComplexFloat>::Real as Real, max_rank: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "pstrf"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, piv: u8 as Address, rank: u8 as Address, tol: <T as ComplexFloat>::Real as Real, max_rank: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.pstrf_sweep::<T>(Routine::Forward) }
    c_function!(shared concat!(letter!(), "pstrf_fwd"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, piv: *const u8 as Address, rank: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "pstrf_fwd"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, piv: u8 as Address, rank: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.pstrf_sweep::<T>(Routine::Reverse) }
    c_function!(shared concat!(letter!(), "pstrf_rev"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, piv: *const u8 as Address, rank: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer));
    fortran_routine!(shared concat!("", letter!(), "pstrf_rev"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, piv: u8 as Address, rank: I as Integer, b: u8 as Address, ldb: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.jitter::<T>() }
    c_function!(shared concat!(letter!(), "potrf_jitter"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_jitter"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, l: u8 as Address, ldl: I as Integer, added: u8 as Address, multiples: u8 as Address, tries: I as Integer), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.jitter_batch::<T>() }
    c_function!(shared concat!(letter!(), "potrf_jitter_batch"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, stride_a: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, count: i64 as Integer, info: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "potrf_jitter_batch"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, a: u8 as Address, lda: I as Integer, stride_a: I as Integer, l: u8 as Address, ldl: I as Integer, stride_l: I as Integer, added: u8 as Address, multiples: u8 as Address, tries: I as Integer, count: I as Integer, infos: u8 as Address), info);
}

for_each_type! {
    fn body(args: &mut Arguments) -> Info { Call::<Dense>::new(args)?.rcond::<T>() }
    c_function!(shared concat!(letter!(), "pocon"), (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, anorm: <T as ComplexFloat>::Real as Real, rcond: *const u8 as Address));
    fortran_routine!(shared concat!("chol_", letter!(), "pocon"), ([COLUMN_MAJOR] uplo: c_char as Letter, n: I as Integer, l: u8 as Address, ldl: I as Integer, anorm: <T as ComplexFloat>::Real as Real, rcond: u8 as Address), info);
}
