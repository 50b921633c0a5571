//! The functions in LAPACKE's manner, which return INFO.

use std::ffi::{c_char, c_int};

use choldiff_sweeps::structured::Step;
use choldiff_sweeps::{Method, Routine};
use num_complex::{Complex32, Complex64};

use crate::arguments::guarded;
use crate::{banded, batch, routines};

/// Exports `choldiff_<x><suffix>(layout, uplo, n, ...)` for each type `T`, with `$storage` checked.
macro_rules! export {
    ($suffix:literal, $storage:ident $(and $kd:ident)?, $parameters:tt => $body:expr) => {
        export!(@one "s", f32, $suffix, $storage $(and $kd)?, $parameters => $body);
        export!(@one "d", f64, $suffix, $storage $(and $kd)?, $parameters => $body);
        export!(@one "c", Complex32, $suffix, $storage $(and $kd)?, $parameters => $body);
        export!(@one "z", Complex64, $suffix, $storage $(and $kd)?, $parameters => $body);
    };
    (@one $x:literal, $t:ty, $suffix:literal, $storage:ident $(and $kd:ident)?, ($($name:ident: $type:ty),*) => $body:expr) => {
        const _: () = {
            type T = $t;
            // SAFETY: the prefix `choldiff_` is this library's alone.
            #[unsafe(export_name = concat!("choldiff_", $x, $suffix))]
            unsafe extern "C" fn function(layout: c_int, uplo: c_char, n: i64, $($kd: i64,)? $($name: $type),*) -> i64 {
                guarded(|| {
                    let $storage = storage!(layout, uplo, n $(, $kd)?)?;
                    // SAFETY: the caller keeps the crate's contract.
                    unsafe { $body }
                })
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
