//! The functions in LAPACKE's manner, which return INFO.

use std::ffi::{c_char, c_int};

use choldiff_sweeps::structured::Step;
use choldiff_sweeps::{Method, Routine};
use num_complex::{Complex32, Complex64, ComplexFloat};

use crate::arguments::guarded;
use crate::{banded, batch, routines, rules, semidefinite, update};

type Real<T> = <T as ComplexFloat>::Real;

/// Exports `choldiff_<x><suffix>` for each type `T`. With `$storage`, its parameters begin with
/// `(layout, uplo, n)`, and perhaps `kd`, and those are checked.
macro_rules! export {
    ($suffix:literal, $storage:ident $(and $kd:ident)?, ($($name:ident: $type:ty),*) => $body:expr) => {
        export!($suffix, (layout: c_int, uplo: c_char, n: i64, $($kd: i64,)? $($name: $type),*) => {
            let $storage = storage!(layout, uplo, n $(, $kd)?)?;
            $body
        });
    };
    ($suffix:literal, $parameters:tt => $body:expr) => {
        export!(@one "s", f32, $suffix, $parameters => $body);
        export!(@one "d", f64, $suffix, $parameters => $body);
        export!(@one "c", Complex32, $suffix, $parameters => $body);
        export!(@one "z", Complex64, $suffix, $parameters => $body);
    };
    (@one $x:literal, $t:ty, $suffix:literal, ($($name:ident: $type:ty),*) => $body:expr) => {
        const _: () = {
            type T = $t;
            // SAFETY: the prefix `choldiff_` is this library's alone.
            #[unsafe(export_name = concat!("choldiff_", $x, $suffix))]
            unsafe extern "C" fn function($($name: $type),*) -> i64 {
                // SAFETY: the caller keeps the crate's contract.
                guarded(|| unsafe { $body })
            }
        };
    };
}

export!("potrf", storage, (a: *mut T, lda: i64) => routines::potrf(storage, (a, lda)));

export!("potrf_fwd", storage, (l: *const T, ldl: i64, a: *mut T, lda: i64) =>
    routines::sweep(Routine::Forward, Method::Automatic, storage, (l, ldl), (a, lda)));

export!("potrf_rev", storage, (l: *const T, ldl: i64, a: *mut T, lda: i64) =>
    routines::sweep(Routine::Reverse, Method::Automatic, storage, (l, ldl), (a, lda)));

export!("potrf_rev_fwd", storage,
    (l: *const T, ldl: i64, dot: *const T, lddot: i64, t: *const T, ldt: i64, a: *mut T, lda: i64) =>
    routines::rev_fwd(storage, [(l, ldl), (dot, lddot), (t, ldt)], (a, lda)));

export!("potrf_batch", storage, (a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    batch::potrf(storage, (a, lda, step), (count, info)));

export!("potrf_fwd_batch", storage,
    (l: *const T, ldl: i64, l_step: i64, a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    batch::sweep(Routine::Forward, storage, (l, ldl, l_step), (a, lda, step), (count, info)));

export!("potrf_rev_batch", storage,
    (l: *const T, ldl: i64, l_step: i64, a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    batch::sweep(Routine::Reverse, storage, (l, ldl, l_step), (a, lda, step), (count, info)));

export!("pbtrf", storage and kd, (a: *mut T, lda: i64) => banded::step(Step::Factor, storage, None, (a, lda)));

export!("pbtrf_fwd", storage and kd, (l: *const T, ldl: i64, a: *mut T, lda: i64) =>
    banded::step(Step::Forward, storage, Some((l, ldl)), (a, lda)));

export!("pbtrf_rev", storage and kd, (l: *const T, ldl: i64, a: *mut T, lda: i64) =>
    banded::step(Step::Reverse, storage, Some((l, ldl)), (a, lda)));

export!("pbtrf_batch", storage and kd, (a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    banded::batch(Step::Factor, storage, None, (a, lda, step), (count, info)));

export!("pbtrf_fwd_batch", storage and kd,
    (l: *const T, ldl: i64, l_step: i64, a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    banded::batch(Step::Forward, storage, Some((l, ldl, l_step)), (a, lda, step), (count, info)));

export!("pbtrf_rev_batch", storage and kd,
    (l: *const T, ldl: i64, l_step: i64, a: *mut T, lda: i64, step: i64, count: i64, info: *mut i64) =>
    banded::batch(Step::Reverse, storage, Some((l, ldl, l_step)), (a, lda, step), (count, info)));

/// The routines that have the same parameters in both directions.
macro_rules! both {
    ($direction:ident, $pstrf:literal, $potrs:literal, $trtrs:literal, $potri:literal, $update:literal) => {
        export!($pstrf, storage, (l: *const T, ldl: i64, piv: *const i64, rank: i64, a: *mut T, lda: i64) =>
            semidefinite::sweep(Routine::$direction, storage, (l, ldl), (piv, rank), (a, lda)));

        export!($potrs, storage,
            (nrhs: i64, a: *const T, lda: i64, b: *const T, ldb: i64, c: *const T, ldc: i64, d: *const T, ldd: i64) =>
            rules::potrs(Routine::$direction, storage, nrhs, [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));

        export!($trtrs,
            (layout: c_int, uplo: c_char, trans: c_char, diag: c_char, n: i64, nrhs: i64,
             a: *const T, lda: i64, b: *const T, ldb: i64, c: *const T, ldc: i64, d: *const T, ldd: i64) =>
            rules::trtrs(Routine::$direction, layout, [uplo, trans, diag], [n, nrhs], [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));

        export!($potri, storage,
            (a: *const T, lda: i64, b: *const T, ldb: i64, c: *const T, ldc: i64, d: *const T, ldd: i64) =>
            rules::potri(Routine::$direction, storage, [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));

        export!($update, storage,
            (k: i64, sign: c_int, l: *const T, ldl: i64, v: *const T, ldv: i64, new: *const T, ldnew: i64,
             a: *mut T, lda: i64, b: *mut T, ldb: i64) =>
            update::rule(Routine::$direction, storage, (k, sign), [(l, ldl), (v, ldv), (new, ldnew), (a, lda), (b, ldb)]));
    };
}

both!(Forward, "pstrf_fwd", "potrs_fwd", "trtrs_fwd", "potri_fwd", "potrf_update_fwd");
both!(Reverse, "pstrf_rev", "potrs_rev", "trtrs_rev", "potri_rev", "potrf_update_rev");

export!("pstrf", storage, (a: *mut T, lda: i64, piv: *mut i64, rank: *mut i64, tol: Real<T>, max_rank: i64) =>
    semidefinite::pstrf(storage, (a, lda), [piv, rank], tol, max_rank));

export!("potrf_jitter", storage,
    (a: *const T, lda: i64, l: *mut T, ldl: i64, added: *mut Real<T>, multiples: *const f64, tries: i64) =>
    semidefinite::jitter(storage, [(a, lda), (l, ldl)], added, (multiples, tries)));

export!("potrf_jitter_batch", storage,
    (a: *const T, lda: i64, a_step: i64, l: *mut T, ldl: i64, l_step: i64, added: *mut Real<T>,
     multiples: *const f64, tries: i64, count: i64, info: *mut i64) =>
    semidefinite::jitter_batch(storage, [(a, lda, a_step), (l, ldl, l_step)], added, (multiples, tries), (count, info)));

export!("pocon", storage, (l: *const T, ldl: i64, anorm: Real<T>, rcond: *mut Real<T>) =>
    semidefinite::pocon(storage, (l, ldl), anorm, rcond));

export!("potrf_update", storage, (k: i64, sign: c_int, l: *mut T, ldl: i64, v: *const T, ldv: i64) =>
    update::update(storage, (k, sign), [(l, ldl), (v, ldv)]));
