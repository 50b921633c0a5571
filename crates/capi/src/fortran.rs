//! The routines in LAPACK's manner. The hidden length of UPLO is never read, so C may omit it.

use std::ffi::c_char;

use choldiff_sweeps::structured::Step;
use choldiff_sweeps::{Method, Routine};
use num_complex::{Complex32, Complex64};

use crate::arguments::{COLUMN_MAJOR, guarded, require};
use crate::{banded, routines};

/// Reports illegal argument number `position` of the routine `name`.
fn xerbla(name: &str, position: i64) {
    let mut upper = [0; 16];
    upper[..name.len()].copy_from_slice(name.as_bytes());
    upper.make_ascii_uppercase();
    report(&upper, name.len(), position as i32);
}

#[cfg(any(feature = "openblas-system", feature = "intel-mkl", feature = "blas"))]
fn report(name: &[u8; 16], len: usize, position: i32) {
    unsafe extern "C" {
        fn xerbla_(name: *const u8, position: *const i32, len: usize);
    }
    // The zero word lets a little-endian XERBLA with 64-bit integers read the same number.
    // SAFETY: the name has `len` characters, and then the NUL that OpenBLAS looks for.
    unsafe { xerbla_(name.as_ptr(), [position, 0].as_ptr(), len) }
}

#[cfg(not(any(feature = "openblas-system", feature = "intel-mkl", feature = "blas")))]
fn report(name: &[u8; 16], len: usize, position: i32) {
    use std::io::Write;
    let name = String::from_utf8_lossy(&name[..len]);
    // With standard error closed, INFO still says it all.
    let _ = writeln!(std::io::stderr(), "choldiff: argument {position} of {name} is illegal");
}

/// The value of an integer argument, or one that is illegal everywhere if the pointer is null.
///
/// # Safety
///
/// The pointer is null or readable.
unsafe fn integer<I: Into<i64>>(pointer: *const I) -> i64 {
    // SAFETY: it is not null, so it is readable.
    if pointer.is_null() { -1 } else { unsafe { pointer.read_unaligned() }.into() }
}

/// Exports the routine `$name`, with 32-bit and with 64-bit integers. `$run` is given the checked
/// storage, the factor and the sensitivity. `$last` is INFO's place in C's numbering.
macro_rules! export {
    ($name:literal, $t:ty, $run:expr) => {
        export!(@one $name, "_", i32, $t, 8, $run);
        export!(@one $name, "_64_", i64, $t, 8, $run);
    };
    ($name:literal with $kd:ident, $t:ty, $run:expr) => {
        export!(@one $name, "_", i32, $t, 9, $run, $kd);
        export!(@one $name, "_64_", i64, $t, 9, $run, $kd);
    };
    (@one $name:literal, $suffix:literal, $int:ty, $t:ty, $last:literal, $run:expr $(, $kd:ident)?) => {
        const _: () = {
            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!($name, $suffix))]
            unsafe extern "C" fn routine(
                uplo: *const c_char, n: *const $int, $($kd: *const $int,)? l: *const $t, ldl: *const $int,
                a: *mut $t, lda: *const $int, info: *mut $int,
            ) {
                // SAFETY: the caller keeps the crate's contract.
                let code = guarded(|| unsafe {
                    let storage = storage!(COLUMN_MAJOR, uplo.as_ref().map_or(0, |&c| c), integer(n) $(, integer($kd))?)?;
                    require(!info.is_null(), $last)?;
                    $run(storage, (l, integer(ldl)), (a.cast_const(), integer(lda)))
                });
                // Fortran has no `layout`, so its arguments stand one place earlier.
                let illegal = (-$last..0).contains(&code);
                if !info.is_null() {
                    // SAFETY: INFO is an output. It is set first, as XERBLA may not return.
                    unsafe { info.write_unaligned((code + i64::from(illegal)) as $int) };
                }
                if illegal {
                    xerbla($name, -code - 1);
                }
            }
        };
    };
}

macro_rules! dense {
    ($name:literal, $t:ty, $routine:ident, $method:ident) => {
        export!($name, $t, |storage, l, a| routines::sweep(
            Routine::$routine,
            Method::$method,
            storage,
            l,
            a
        ));
    };
}

macro_rules! band {
    ($name:literal, $t:ty, $step:ident) => {
        export!($name with kd, $t, |storage, l, a| banded::step(Step::$step, storage, Some(l), a));
    };
}

dense!("spotrf_fwd", f32, Forward, Automatic);
dense!("dpotrf_fwd", f64, Forward, Automatic);
dense!("cpotrf_fwd", Complex32, Forward, Automatic);
dense!("zpotrf_fwd", Complex64, Forward, Automatic);
dense!("spotrf_rev", f32, Reverse, Automatic);
dense!("dpotrf_rev", f64, Reverse, Automatic);
dense!("cpotrf_rev", Complex32, Reverse, Automatic);
dense!("zpotrf_rev", Complex64, Reverse, Automatic);
dense!("dpofrt", f64, Reverse, Automatic);
dense!("dpo2ft", f64, Reverse, Unblocked);

band!("spbtrf_fwd", f32, Forward);
band!("dpbtrf_fwd", f64, Forward);
band!("cpbtrf_fwd", Complex32, Forward);
band!("zpbtrf_fwd", Complex64, Forward);
band!("spbtrf_rev", f32, Reverse);
band!("dpbtrf_rev", f64, Reverse);
band!("cpbtrf_rev", Complex32, Reverse);
band!("zpbtrf_rev", Complex64, Reverse);
