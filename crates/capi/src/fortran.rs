//! The routines in LAPACK's manner. No hidden length of a string is read, so C may omit it.

use std::ffi::c_char;

use choldiff_sweeps::structured::Step;
use choldiff_sweeps::{Method, Routine};
use num_complex::{Complex32, Complex64};

use crate::arguments::{COLUMN_MAJOR, guarded, require};
use crate::{banded, routines, rules, semidefinite};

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

/// The first letter of a character argument, or one that is illegal everywhere.
///
/// # Safety
///
/// The pointer is null or readable.
unsafe fn letter(pointer: *const c_char) -> c_char {
    // SAFETY: the same.
    unsafe { pointer.as_ref() }.map_or(0, |&letter| letter)
}

/// Exports the routine `$name` for each type `T`, or for one, with 32-bit and with 64-bit integers `I`.
/// `$body` has the value of each `letter` and `integer`, and the address of an `array` or `list`. Its
/// INFO numbers the arguments as C does. INFO is added as the last.
macro_rules! export {
    ($name:literal $parameters:tt => $body:expr) => {
        export!(f32, "s", $name $parameters => $body);
        export!(f64, "d", $name $parameters => $body);
        export!(Complex32, "c", $name $parameters => $body);
        export!(Complex64, "z", $name $parameters => $body);
    };
    (@type letter) => { *const c_char };
    (@type integer) => { *const I };
    (@type list) => { *const I };
    (@type array) => { *const T };
    (@value $name:ident letter) => { letter($name) };
    (@value $name:ident integer) => { integer($name) };
    (@value $name:ident $address:ident) => { $name };
    (@one $t:ty, $int:ty, $x:literal, $name:literal, $suffix:literal, ($($parameter:ident: $kind:ident),*) => $body:expr) => {
        const _: () = {
            type T = $t;
            type I = $int;
            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!($x, $name, $suffix))]
            unsafe extern "C" fn routine($($parameter: export!(@type $kind),)* info: *mut I) {
                // INFO's place in C's numbering.
                const LAST: i64 = [$(stringify!($parameter)),*].len() as i64 + 2;
                // SAFETY: the caller keeps the crate's contract.
                let code = guarded(|| unsafe {
                    require(!info.is_null(), LAST)?;
                    $(let $parameter = export!(@value $parameter $kind);)*
                    $body
                });
                // Fortran has no `layout`, so its arguments stand one place earlier.
                let illegal = (-LAST..0).contains(&code);
                if !info.is_null() {
                    // SAFETY: INFO is an output. It is set first, as XERBLA may not return.
                    unsafe { info.write_unaligned((code + i64::from(illegal)) as I) };
                }
                if illegal {
                    xerbla(concat!($x, $name), -code - 1);
                }
            }
        };
    };
    ($t:ty, $x:literal, $name:literal $parameters:tt => $body:expr) => {
        export!(@one $t, i32, $x, $name, "_", $parameters => $body);
        export!(@one $t, i64, $x, $name, "_64_", $parameters => $body);
    };
}

/// A dense sweep, by a method.
macro_rules! dense {
    ($direction:ident, $method:ident, $($name:tt)*) => {
        export!($($name)* (uplo: letter, n: integer, l: array, ldl: integer, a: array, lda: integer) =>
            routines::sweep(Routine::$direction, Method::$method, storage!(COLUMN_MAJOR, uplo, n)?, (l, ldl), (a, lda)));
    };
}

dense!(Forward, Automatic, "potrf_fwd");
dense!(Reverse, Automatic, "potrf_rev");
dense!(Reverse, Automatic, f64, "d", "pofrt");
dense!(Reverse, Unblocked, f64, "d", "po2ft");

/// The others, which have the same parameters in both directions.
macro_rules! both {
    ($direction:ident, $pbtrf:literal, $pstrf:literal, $potrs:literal, $trtrs:literal, $potri:literal) => {
        export!($pbtrf (uplo: letter, n: integer, kd: integer, l: array, ldl: integer, a: array, lda: integer) =>
            banded::step(Step::$direction, storage!(COLUMN_MAJOR, uplo, n, kd)?, Some((l, ldl)), (a, lda)));

        export!($pstrf
            (uplo: letter, n: integer, l: array, ldl: integer, piv: list, rank: integer, a: array, lda: integer) =>
            semidefinite::sweep(Routine::$direction, storage!(COLUMN_MAJOR, uplo, n)?, (l, ldl), (piv, rank), (a, lda)));

        export!($potrs
            (uplo: letter, n: integer, nrhs: integer,
             a: array, lda: integer, b: array, ldb: integer, c: array, ldc: integer, d: array, ldd: integer) =>
            rules::potrs(Routine::$direction, storage!(COLUMN_MAJOR, uplo, n)?, nrhs, [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));

        export!($trtrs
            (uplo: letter, trans: letter, diag: letter, n: integer, nrhs: integer,
             a: array, lda: integer, b: array, ldb: integer, c: array, ldc: integer, d: array, ldd: integer) =>
            rules::trtrs(Routine::$direction, COLUMN_MAJOR, [uplo, trans, diag], [n, nrhs], [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));

        export!($potri
            (uplo: letter, n: integer,
             a: array, lda: integer, b: array, ldb: integer, c: array, ldc: integer, d: array, ldd: integer) =>
            rules::potri(Routine::$direction, storage!(COLUMN_MAJOR, uplo, n)?, [(a, lda), (b, ldb), (c, ldc), (d, ldd)]));
    };
}

both!(Forward, "pbtrf_fwd", "pstrf_fwd", "potrs_fwd", "trtrs_fwd", "potri_fwd");
both!(Reverse, "pbtrf_rev", "pstrf_rev", "potrs_rev", "trtrs_rev", "potri_rev");
