//! The exported symbols. This file is generated from crates/capi/interface/functions.toml.

use std::ffi::{c_char, c_int};

use choldiff_sweeps::rules::{GramForm, Solve};
use choldiff_sweeps::storage::{Banded, Dense};
use choldiff_sweeps::{Method, Routine, Step};
use num_complex::ComplexFloat;

use crate::arguments::{Arguments, Value};
use crate::routines::pattern::{self, Scheme, on_pattern};
use crate::routines::{Call, analysis, queries};

/// The integers in an array of C's. A Fortran routine has its own.
type I = i64;

for_each_type!(c_function!("potrf", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer),
    |args| Call::<Dense>::new(args)?.trf::<T>()));

for_each_type!(c_function!("potrf_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic)));
for_each_type!(fortran_routine!("potrf_fwd", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic)));

for_each_type!(c_function!("potrf_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic)));
for_each_type!(fortran_routine!("potrf_rev", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic)));

fortran_routine!("", "dpofrt", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.sweep::<f64>(Routine::Reverse, Method::Automatic));

fortran_routine!("", "dpo2ft", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.sweep::<f64>(Routine::Reverse, Method::Unblocked));

for_each_type!(c_function!("potrf_rev_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, t: *const u8 as Address, ldt: i64 as Integer, bardot: *const u8 as Address, ldbardot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.rev_fwd::<T>()));

for_each_type!(c_function!("potrf_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, stride_a: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.step_batch::<T>(Step::Factor)));

for_each_type!(c_function!("potrf_fwd_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer, stride_adot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.step_batch::<T>(Step::Forward)));

for_each_type!(c_function!("potrf_rev_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer, stride_abar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.step_batch::<T>(Step::Reverse)));

c_string!("version", queries::version());

c_string!("backend", queries::backend());

c_function!("", "block_size", (routine: *const u8 as Address, n: i64 as Integer),
    |args| queries::block_size(args));

c_function!("", "set_threads", (threads: i64 as Integer),
    |args| queries::set_threads(args));

c_function!("", "threads", (),
    |args| queries::threads(args));

for_each_type!(c_function!("pbtrf", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ab: *const u8 as Address, ldab: i64 as Integer),
    |args| Call::<Banded>::new(args)?.trf::<T>()));

for_each_type!(c_function!("pbtrf_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abdot: *const u8 as Address, ldabdot: i64 as Integer),
    |args| Call::<Banded>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic)));
for_each_type!(fortran_routine!("pbtrf_fwd", (uplo: Letter, n: Integer, kd: Integer, ab: Address, ldab: Integer, b: Address, ldb: Integer),
    |args| Call::<Banded>::new(args)?.sweep::<T>(Routine::Forward, Method::Automatic)));

for_each_type!(c_function!("pbtrf_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, abbar: *const u8 as Address, ldabbar: i64 as Integer),
    |args| Call::<Banded>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic)));
for_each_type!(fortran_routine!("pbtrf_rev", (uplo: Letter, n: Integer, kd: Integer, ab: Address, ldab: Integer, b: Address, ldb: Integer),
    |args| Call::<Banded>::new(args)?.sweep::<T>(Routine::Reverse, Method::Automatic)));

for_each_type!(c_function!("pbtrf_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ab: *const u8 as Address, ldab: i64 as Integer, stride_ab: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Banded>::new(args)?.step_batch::<T>(Step::Factor)));

for_each_type!(c_function!("pbtrf_fwd_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abdot: *const u8 as Address, ldabdot: i64 as Integer, stride_abdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Banded>::new(args)?.step_batch::<T>(Step::Forward)));

for_each_type!(c_function!("pbtrf_rev_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, abbar: *const u8 as Address, ldabbar: i64 as Integer, stride_abbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Banded>::new(args)?.step_batch::<T>(Step::Reverse)));

for_each_type!(fortran_routine!("pbtrs_fwd", (uplo: Letter, n: Integer, kd: Integer, nrhs: Integer, ab: Address, ldab: Integer, abdot: Address, ldabdot: Integer, x: Address, ldx: Integer, bdot: Address, ldbdot: Integer),
    |args| Call::<Banded>::new(args)?.trs_fwd::<T>(Solve::Full)));

for_each_type!(fortran_routine!("pbtrs_rev", (uplo: Letter, n: Integer, kd: Integer, nrhs: Integer, ab: Address, ldab: Integer, x: Address, ldx: Integer, xbar: Address, ldxbar: Integer, abbar: Address, ldabbar: Integer),
    |args| Call::<Banded>::new(args)?.trs_rev::<T>(Solve::Full)));

for_each_type!(fortran_routine!("tbtrs_fwd", (uplo: Letter, trans: Letter, diag: Letter, n: Integer, kd: Integer, nrhs: Integer, ab: Address, ldab: Integer, abdot: Address, ldabdot: Integer, x: Address, ldx: Integer, bdot: Address, ldbdot: Integer),
    |args| Call::<Banded>::triangular::<T>(args).and_then(|(call, solve)| call.trs_fwd::<T>(solve))));

for_each_type!(fortran_routine!("tbtrs_rev", (uplo: Letter, trans: Letter, diag: Letter, n: Integer, kd: Integer, nrhs: Integer, ab: Address, ldab: Integer, x: Address, ldx: Integer, xbar: Address, ldxbar: Integer, abbar: Address, ldabbar: Integer),
    |args| Call::<Banded>::triangular::<T>(args).and_then(|(call, solve)| call.trs_rev::<T>(solve))));

c_function!("", "sparse_pattern", (layout: c_int as Integer, n: i64 as Integer, index_size: c_int as Integer, pointers: *const u8 as Address, indices: *const u8 as Address, ordering: c_int as Integer, permutation: *const u8 as Address, limit: i64 as Integer, pattern: *const u8 as Address),
    |args| analysis::of_matrix(args));

c_function!("", "factor_pattern", (layout: c_int as Integer, n: i64 as Integer, index_size: c_int as Integer, pointers: *const u8 as Address, indices: *const u8 as Address, permutation: *const u8 as Address, pattern: *const u8 as Address),
    |args| analysis::of_factor(args));

c_function!("", "band_pattern", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, kd: i64 as Integer, ld: i64 as Integer, pattern: *const u8 as Address),
    |args| pattern::of_array(args, Scheme::Band));

c_function!("", "dense_pattern", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, ld: i64 as Integer, pattern: *const u8 as Address),
    |args| pattern::of_array(args, Scheme::Dense));

c_function!("", "block_tridiagonal_pattern", (layout: c_int as Integer, count: i64 as Integer, d: i64 as Integer, pattern: *const u8 as Address),
    |args| pattern::of_blocks(args));

c_procedure!("", "pattern_free", (pattern: *const u8 as Address),
    |args| pattern::free(args));

c_function!("", "pattern_size", (pattern: *const u8 as Address),
    |args| pattern::size(args));

c_function!("", "pattern_factor", (pattern: *const u8 as Address, permutation: *const u8 as Address, pointers: *const u8 as Address, indices: *const u8 as Address),
    |args| analysis::factor_entries(args));

for_each_type!(c_function!("pattern_scatter", (pattern: *const u8 as Address, entries: c_int as Integer, values: *const u8 as Address, a: *const u8 as Address),
    |args| pattern::scatter::<T>(args)));

for_each_type!(c_function!("pattern_gather", (pattern: *const u8 as Address, entries: c_int as Integer, a: *const u8 as Address, values: *const u8 as Address),
    |args| pattern::gather::<T>(args)));

for_each_type!(c_function!("pattern_check", (pattern: *const u8 as Address, values: *const u8 as Address),
    |args| pattern::check_hermitian::<T>(args)));

for_each_type!(c_function!("pattern_trf", (pattern: *const u8 as Address, a: *const u8 as Address),
    |args| on_pattern!(args, trf::<T>())));

for_each_type!(c_function!("pattern_jitter", (pattern: *const u8 as Address, a: *const u8 as Address, l: *const u8 as Address, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, scale: f64 as Real),
    |args| on_pattern!(args, jitter::<T>())));

for_each_type!(c_function!("pattern_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, adot: *const u8 as Address),
    |args| on_pattern!(args, sweep::<T>(Routine::Forward, Method::Automatic))));

for_each_type!(c_function!("pattern_rev", (pattern: *const u8 as Address, l: *const u8 as Address, abar: *const u8 as Address),
    |args| on_pattern!(args, sweep::<T>(Routine::Reverse, Method::Automatic))));

for_each_type!(c_function!("pattern_trf_batch", (pattern: *const u8 as Address, a: *const u8 as Address, stride_a: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, step_batch::<T>(Step::Factor))));

for_each_type!(c_function!("pattern_fwd_batch", (pattern: *const u8 as Address, l: *const u8 as Address, stride_l: i64 as Integer, adot: *const u8 as Address, stride_adot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, step_batch::<T>(Step::Forward))));

for_each_type!(c_function!("pattern_rev_batch", (pattern: *const u8 as Address, l: *const u8 as Address, stride_l: i64 as Integer, abar: *const u8 as Address, stride_abar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, step_batch::<T>(Step::Reverse))));

for_each_type!(c_function!("pattern_jitter_batch", (pattern: *const u8 as Address, a: *const u8 as Address, stride_a: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, jitter_batch::<T>())));

for_each_type!(c_function!("pattern_solve_batch", (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, stride_b: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, solve_batch::<T>(None))));

for_each_type!(c_function!("pattern_solve_fwd_batch", (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, stride_solution: i64 as Integer, ldot: *const u8 as Address, stride_ldot: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, stride_bdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, solve_batch::<T>(Some(Routine::Forward)))));

for_each_type!(c_function!("pattern_solve_rev_batch", (pattern: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, l: *const u8 as Address, stride_l: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, stride_solution: i64 as Integer, lbar: *const u8 as Address, stride_lbar: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, stride_xbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| on_pattern!(args, solve_batch::<T>(Some(Routine::Reverse)))));

for_each_type!(c_function!("pattern_rev_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, ldot: *const u8 as Address, t: *const u8 as Address, bardot: *const u8 as Address),
    |args| on_pattern!(args, rev_fwd::<T>())));

for_each_type!(c_function!("pattern_logdet", (pattern: *const u8 as Address, l: *const u8 as Address, logdet: *const u8 as Address),
    |args| on_pattern!(args, log_det::<T>())));

for_each_type!(c_function!("pattern_logdet_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, ldot: *const u8 as Address, tangent: *const u8 as Address),
    |args| on_pattern!(args, log_det_fwd::<T>())));

for_each_type!(c_function!("pattern_logdet_rev", (pattern: *const u8 as Address, l: *const u8 as Address, weight: f64 as Real, lbar: *const u8 as Address),
    |args| on_pattern!(args, log_det_rev::<T>())));

for_each_type!(c_function!("pattern_solve", (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer),
    |args| on_pattern!(args, solve::<T>())));

for_each_type!(c_function!("pattern_solve_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, ldot: *const u8 as Address),
    |args| on_pattern!(args, solve_fwd::<T>())));

for_each_type!(c_function!("pattern_solve_rev", (pattern: *const u8 as Address, l: *const u8 as Address, job: c_char as Letter, layout: c_int as Integer, nrhs: i64 as Integer, solution: *const u8 as Address, ldsolution: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address),
    |args| on_pattern!(args, solve_rev::<T>())));

for_each_type!(c_function!("pattern_product", (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, x: *const u8 as Address, ldx: i64 as Integer),
    |args| on_pattern!(args, product::<T>())));

for_each_type!(c_function!("pattern_product_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, zdot: *const u8 as Address, ldzdot: i64 as Integer, xdot: *const u8 as Address, ldxdot: i64 as Integer, ldot: *const u8 as Address),
    |args| on_pattern!(args, product_fwd::<T>())));

for_each_type!(c_function!("pattern_product_rev", (pattern: *const u8 as Address, l: *const u8 as Address, layout: c_int as Integer, nrhs: i64 as Integer, z: *const u8 as Address, ldz: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, zbar: *const u8 as Address, ldzbar: i64 as Integer, lbar: *const u8 as Address),
    |args| on_pattern!(args, product_rev::<T>())));

for_each_type!(c_function!("pattern_selinv", (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address),
    |args| on_pattern!(args, selinv::<T>())));

for_each_type!(c_function!("pattern_selinv_fwd", (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address, ldot: *const u8 as Address, zdot: *const u8 as Address),
    |args| on_pattern!(args, selinv_fwd::<T>())));

for_each_type!(c_function!("pattern_selinv_rev", (pattern: *const u8 as Address, l: *const u8 as Address, z: *const u8 as Address, zbar: *const u8 as Address, lbar: *const u8 as Address),
    |args| on_pattern!(args, selinv_rev::<T>())));

for_each_type!(c_function!("pattern_invdiag", (pattern: *const u8 as Address, l: *const u8 as Address, diagonal: *const u8 as Address),
    |args| on_pattern!(args, invdiag::<T>())));

for_each_type!(c_function!("pattern_rcond", (pattern: *const u8 as Address, l: *const u8 as Address, anorm: <T as ComplexFloat>::Real as Real, rcond: *const u8 as Address),
    |args| on_pattern!(args, rcond::<T>())));

for_each_type!(c_function!("potrs", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer),
    |args| Call::<Dense>::new(args)?.trs::<T>(Solve::Full)));

for_each_type!(c_function!("potrs_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.trs_fwd::<T>(Solve::Full)));
for_each_type!(fortran_routine!("potrs_fwd", (uplo: Letter, n: Integer, nrhs: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::new(args)?.trs_fwd::<T>(Solve::Full)));

for_each_type!(c_function!("potrs_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.trs_rev::<T>(Solve::Full)));
for_each_type!(fortran_routine!("potrs_rev", (uplo: Letter, n: Integer, nrhs: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::new(args)?.trs_rev::<T>(Solve::Full)));

for_each_type!(c_function!("trtrs", (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer),
    |args| Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs::<T>(solve))));

for_each_type!(c_function!("trtrs_fwd", (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer),
    |args| Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_fwd::<T>(solve))));
for_each_type!(fortran_routine!("trtrs_fwd", (uplo: Letter, trans: Letter, diag: Letter, n: Integer, nrhs: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_fwd::<T>(solve))));

for_each_type!(c_function!("trtrs_rev", (layout: c_int as Integer, uplo: c_char as Letter, trans: c_char as Letter, diag: c_char as Letter, n: i64 as Integer, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer),
    |args| Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_rev::<T>(solve))));
for_each_type!(fortran_routine!("trtrs_rev", (uplo: Letter, trans: Letter, diag: Letter, n: Integer, nrhs: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::triangular::<T>(args).and_then(|(call, solve)| call.trs_rev::<T>(solve))));

for_each_type!(c_function!("solve_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, b: *const u8 as Address, ldb: i64 as Integer, stride_b: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.solve_batch::<T>(None)));

for_each_type!(c_function!("solve_fwd_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, stride_sol: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, bdot: *const u8 as Address, ldbdot: i64 as Integer, stride_bdot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.solve_batch::<T>(Some(Routine::Forward))));

for_each_type!(c_function!("solve_rev_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, job: c_char as Letter, nrhs: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, sol: *const u8 as Address, ldsol: i64 as Integer, stride_sol: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, stride_xbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.solve_batch::<T>(Some(Routine::Reverse))));

for_each_type!(c_function!("potri", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer),
    |args| Call::<Dense>::new(args)?.potri::<T>()));

for_each_type!(c_function!("potri_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, xdot: *const u8 as Address, ldxdot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.potri_fwd::<T>()));
for_each_type!(fortran_routine!("potri_fwd", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::new(args)?.potri_fwd::<T>()));

for_each_type!(c_function!("potri_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, inv: *const u8 as Address, ldinv: i64 as Integer, xbar: *const u8 as Address, ldxbar: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.potri_rev::<T>()));
for_each_type!(fortran_routine!("potri_rev", (uplo: Letter, n: Integer, a: Address, lda: Integer, b: Address, ldb: Integer, c: Address, ldc: Integer, d: Address, ldd: Integer),
    |args| Call::<Dense>::new(args)?.potri_rev::<T>()));

for_each_type!(c_function!("potrf_update", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer),
    |args| Call::<Dense>::new(args)?.update::<T>()));

for_each_type!(c_function!("potrf_update_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer, lnew: *const u8 as Address, ldlnew: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, vdot: *const u8 as Address, ldvdot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.update_rule::<T>(Routine::Forward)));

for_each_type!(c_function!("potrf_update_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, sign: c_int as Integer, l: *const u8 as Address, ldl: i64 as Integer, v: *const u8 as Address, ldv: i64 as Integer, lnew: *const u8 as Address, ldlnew: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, vbar: *const u8 as Address, ldvbar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.update_rule::<T>(Routine::Reverse)));

for_each_type!(c_function!("gram", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer),
    |args| Call::<Dense>::new(args)?.gram::<T>(None, false)));

for_each_type!(c_function!("gram_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Triangle)), false)));

for_each_type!(c_function!("gram_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Triangle)), false)));

for_each_type!(c_function!("gram_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.gram::<T>(None, true)));

for_each_type!(c_function!("gram_fwd_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, stride_mdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Triangle)), true)));

for_each_type!(c_function!("gram_rev_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer, stride_mbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Triangle)), true)));

for_each_type!(c_function!("gram_fwd_square", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Square)), false)));

for_each_type!(c_function!("gram_rev_square", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Square)), false)));

for_each_type!(c_function!("gram_fwd_square_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, mdot: *const u8 as Address, ldmdot: i64 as Integer, stride_mdot: i64 as Integer, ldot: *const u8 as Address, ldldot: i64 as Integer, stride_ldot: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Forward, GramForm::Square)), true)));

for_each_type!(c_function!("gram_rev_square_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, k: i64 as Integer, m: *const u8 as Address, ldm: i64 as Integer, stride_m: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, lbar: *const u8 as Address, ldlbar: i64 as Integer, stride_lbar: i64 as Integer, mbar: *const u8 as Address, ldmbar: i64 as Integer, stride_mbar: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.gram::<T>(Some((Routine::Reverse, GramForm::Square)), true)));

for_each_type!(c_function!("pstrf", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, piv: *const u8 as Address, rank: *const u8 as Address, tol: <T as ComplexFloat>::Real as Real, max_rank: i64 as Integer),
    |args| Call::<Dense>::new(args)?.pstrf::<T>()));

for_each_type!(c_function!("pstrf_fwd", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, piv: *const u8 as Address, rank: i64 as Integer, adot: *const u8 as Address, ldadot: i64 as Integer),
    |args| Call::<Dense>::new(args)?.pstrf_sweep::<T, I>(Routine::Forward)));
for_each_type!(fortran_routine!("pstrf_fwd", (uplo: Letter, n: Integer, a: Address, lda: Integer, piv: Address, rank: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.pstrf_sweep::<T, I>(Routine::Forward)));

for_each_type!(c_function!("pstrf_rev", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, piv: *const u8 as Address, rank: i64 as Integer, abar: *const u8 as Address, ldabar: i64 as Integer),
    |args| Call::<Dense>::new(args)?.pstrf_sweep::<T, I>(Routine::Reverse)));
for_each_type!(fortran_routine!("pstrf_rev", (uplo: Letter, n: Integer, a: Address, lda: Integer, piv: Address, rank: Integer, b: Address, ldb: Integer),
    |args| Call::<Dense>::new(args)?.pstrf_sweep::<T, I>(Routine::Reverse)));

for_each_type!(c_function!("potrf_jitter", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer),
    |args| Call::<Dense>::new(args)?.jitter::<T>()));

for_each_type!(c_function!("potrf_jitter_batch", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, a: *const u8 as Address, lda: i64 as Integer, stride_a: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, stride_l: i64 as Integer, added: *const u8 as Address, multiples: *const u8 as Address, tries: i64 as Integer, count: i64 as Integer, info: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.jitter_batch::<T>()));

for_each_type!(c_function!("pocon", (layout: c_int as Integer, uplo: c_char as Letter, n: i64 as Integer, l: *const u8 as Address, ldl: i64 as Integer, anorm: <T as ComplexFloat>::Real as Real, rcond: *const u8 as Address),
    |args| Call::<Dense>::new(args)?.rcond::<T>()));
