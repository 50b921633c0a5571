//! The routines in LAPACK's manner. The hidden length of UPLO is never read, so C may omit it.

use std::ffi::c_char;

use choldiff_sweeps::{Method, Routine};
use num_complex::{Complex32, Complex64};

use crate::arguments::{COLUMN_MAJOR, Storage, guarded, require};
use crate::routines;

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

/// Exports the routine `$name`, with 32-bit and with 64-bit integers.
macro_rules! export {
    ($name:literal, $t:ty, $routine:ident, $method:ident) => {
        export!(@one $name, "_", i32, $t, $routine, $method);
        export!(@one $name, "_64_", i64, $t, $routine, $method);
    };
    (@one $name:literal, $suffix:literal, $int:ty, $t:ty, $routine:ident, $method:ident) => {
        const _: () = {
            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!($name, $suffix))]
            unsafe extern "C" fn routine(
                uplo: *const c_char, n: *const $int, l: *const $t, ldl: *const $int,
                a: *mut $t, lda: *const $int, info: *mut $int,
            ) {
                // SAFETY: the caller keeps the crate's contract.
                let code = guarded(|| unsafe {
                    let storage = Storage::new(COLUMN_MAJOR, uplo.as_ref().map_or(0, |&c| c), integer(n))?;
                    require(!info.is_null(), 8)?;
                    routines::sweep(Routine::$routine, Method::$method, storage, (l, integer(ldl)), (a, integer(lda)))
                });
                // Fortran has no `layout`, so its arguments stand one place earlier.
                let illegal = (-8..0).contains(&code);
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

export!("spotrf_fwd", f32, Forward, Automatic);
export!("dpotrf_fwd", f64, Forward, Automatic);
export!("cpotrf_fwd", Complex32, Forward, Automatic);
export!("zpotrf_fwd", Complex64, Forward, Automatic);
export!("spotrf_rev", f32, Reverse, Automatic);
export!("dpotrf_rev", f64, Reverse, Automatic);
export!("cpotrf_rev", Complex32, Reverse, Automatic);
export!("zpotrf_rev", Complex64, Reverse, Automatic);
export!("dpofrt", f64, Reverse, Automatic);
export!("dpo2ft", f64, Reverse, Unblocked);
