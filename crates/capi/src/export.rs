//! How a routine becomes a symbol: as a C function that returns INFO, or in LAPACK's manner.

use crate::arguments::{Arguments, Value};
use crate::info::{Info, guarded};

/// Runs a function's body, and returns its INFO.
///
/// # Safety
///
/// `values` keep the crate's contract for that function.
#[inline(always)]
pub unsafe fn call(values: &[Value], body: impl FnOnce(&mut Arguments) -> Info) -> i64 {
    // SAFETY: the body reads each address as the header describes it, which is the crate's contract.
    guarded(|| body(&mut unsafe { Arguments::new(values) }))
}

/// The same for the Fortran routine `name`, which writes `info` and reports an illegal argument.
///
/// # Safety
///
/// `values` keep the crate's contract for that routine, and `info` is null or writable.
#[inline(always)]
pub unsafe fn call_fortran<I: TryFrom<i64> + Default>(
    name: &str,
    values: &[Value],
    info: *mut I,
    body: impl FnOnce(&mut Arguments) -> Info,
) {
    // The values begin with a `layout` that Fortran has not, so its arguments stand one place earlier.
    let of_info = values.len() as i64;
    if info.is_null() {
        return xerbla(name, of_info);
    }
    // SAFETY: the caller of this function vouches for the values.
    let code = unsafe { call(values, body) };
    let is_illegal = (-of_info..0).contains(&code);
    let code = code + i64::from(is_illegal);
    // SAFETY: INFO is an output, and is not null. It is set first, as XERBLA may not return.
    unsafe { info.write_unaligned(I::try_from(code).unwrap_or_default()) };
    if is_illegal {
        xerbla(name, -code);
    }
}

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

/// Repeats a macro for each scalar type `T`, with its letter as the macro's first argument.
macro_rules! for_each_type {
    ($macro:ident!($($rest:tt)*)) => {
        for_each_type!(@one "s", f32, $macro!($($rest)*));
        for_each_type!(@one "d", f64, $macro!($($rest)*));
        for_each_type!(@one "c", num_complex::Complex32, $macro!($($rest)*));
        for_each_type!(@one "z", num_complex::Complex64, $macro!($($rest)*));
    };
    (@one $letter:literal, $t:ty, $macro:ident!($($rest:tt)*)) => {
        const _: () = {
            type T = $t;
            $macro!($letter, $($rest)*);
        };
    };
}

/// Exports `choldiff_<letter><name>`. Each parameter is given with its kind of [`Value`].
macro_rules! c_function {
    (@value Address $name:ident) => { Value::address($name) };
    (@value $kind:ident $name:ident) => { Value::$kind($name.into()) };
    (@returning $result:ty, $finish:expr, $letter:literal, $name:literal,
        ($($parameter:ident: $type:ty as $kind:ident),*), $body:expr) => {
        const _: () = {
            // SAFETY: the prefix `choldiff_` is this library's alone.
            #[unsafe(export_name = concat!("choldiff_", $letter, $name))]
            unsafe extern "C" fn function($($parameter: $type),*) -> $result {
                let (values, body) = ([$(c_function!(@value $kind $parameter)),*], crate::export::typed($body));
                // SAFETY: whoever calls an exported function keeps the crate's contract.
                $finish(unsafe { crate::export::call(&values, body) })
            }
        };
    };
    ($($function:tt)*) => { c_function!(@returning i64, std::convert::identity, $($function)*); };
}

/// The same for a function that returns nothing.
macro_rules! c_procedure {
    ($($function:tt)*) => { c_function!(@returning (), |_| (), $($function)*); };
}

/// Exports `choldiff_<name>`, which returns a static string.
macro_rules! c_string {
    ($name:literal, $string:expr) => {
        const _: () = {
            // SAFETY: no other library has a name that starts with `choldiff_`.
            #[unsafe(export_name = concat!("choldiff_", $name))]
            extern "C" fn function() -> *const c_char {
                $string
            }
        };
    };
}

/// Exports the routine `<letter><name>`, with 32-bit and with 64-bit integers `I`, and with INFO as its
/// last argument. No hidden length of a string is read, so C may omit it.
macro_rules! fortran_routine {
    (@type Letter) => { *const std::ffi::c_char };
    (@type Integer) => { *const I };
    (@type Address) => { *const u8 };
    (@value Letter $name:ident) => { Value::letter_at($name) };
    (@value Integer $name:ident) => { Value::integer_at($name) };
    (@value Address $name:ident) => { Value::address($name) };
    (@one $integer:ty, $suffix:literal, $letter:literal, $name:literal, ($($parameter:ident: $kind:ident),*), $body:expr) => {
        const _: () = {
            type I = $integer;
            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!($letter, $name, $suffix))]
            unsafe extern "C" fn routine($($parameter: fortran_routine!(@type $kind),)* info: *mut I) {
                let body = crate::export::typed($body);
                // SAFETY: whoever calls an exported routine keeps the crate's contract, by which each
                // number and letter is passed by an address that is null or readable.
                unsafe {
                    let values = [Arguments::FORTRAN_LAYOUT, $(fortran_routine!(@value $kind $parameter)),*];
                    crate::export::call_fortran(concat!($letter, $name), &values, info, body);
                }
            }
        };
    };
    ($($routine:tt)*) => {
        fortran_routine!(@one i32, "_", $($routine)*);
        fortran_routine!(@one i64, "_64_", $($routine)*);
    };
}

/// Tells the compiler what type of closure a body is.
#[inline(always)]
pub fn typed<F: FnOnce(&mut Arguments) -> Info>(body: F) -> F {
    body
}
