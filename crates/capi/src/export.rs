//! How a routine becomes a symbol: as a C function that returns INFO, or in LAPACK's manner.
//!
//! Each macro exports the function `body` that is in scope. Its first word says whether the symbol has its own copy
//! of the work around that, which is `inlined`, or calls one that is `shared`.

use std::ffi::CStr;

use crate::arguments::{Arguments, Language, Value};
use crate::info::{Info, LIMIT_ERROR, guarded};

/// No function has more. An INFO below minus this is no position.
const MOST_ARGUMENTS: usize = 99;

/// The characters in a string that a Fortran routine writes.
pub const TEXT_LENGTH: usize = 32;

/// Runs a function's body, and returns its INFO. The values are listed within the guard, where the compiler can see
/// what kind each is.
///
/// # Safety
///
/// `values` keep the crate's contract for that function.
#[inline(always)]
pub unsafe fn call<V: AsRef<[Value]>>(
    language: Language,
    values: impl Fn() -> V,
    body: impl FnOnce(&mut Arguments) -> Info,
) -> i64 {
    guarded(
        #[inline(always)]
        move || {
            let values = values();
            // SAFETY: the body reads each address as the header describes it, which is the crate's contract.
            body(&mut unsafe { Arguments::new(language, values.as_ref()) })
        },
    )
}

/// Runs the body of the Fortran routine `name`. It writes INFO, which is the last of the `outputs`, and reports
/// an illegal argument. If there are two outputs, the first gets the number that the C function would return.
///
/// # Safety
///
/// `values` keep the crate's contract for that routine, and each output is null or writable.
#[inline(always)]
pub unsafe fn call_fortran<I: TryFrom<i64> + Default, V: AsRef<[Value]>>(
    name: &str,
    values: impl Fn() -> V + Copy,
    outputs: &[*mut I],
    body: impl FnOnce(&mut Arguments) -> Info,
) {
    // Fortran's arguments stand earlier than C's, by those that it leaves out.
    let passed = |count: usize| passed(values().as_ref(), count);
    let (info, language) = (outputs[outputs.len() - 1], Language::Fortran(size_of::<I>()));
    if info.is_null() {
        return xerbla(name, passed(MOST_ARGUMENTS) + outputs.len() as i64);
    }
    let illegal = -(MOST_ARGUMENTS as i64)..0;
    let mut code = if outputs[0].is_null() {
        -passed(MOST_ARGUMENTS) - 1
    } else {
        // SAFETY: the caller of this function vouches for the values.
        match unsafe { call(language, values, body) } {
            code if illegal.contains(&code) => -passed(code.unsigned_abs() as usize),
            code if code > language.largest_integer() => LIMIT_ERROR,
            code => code,
        }
    };
    // SAFETY: the outputs that are written are not null. INFO is set first, as XERBLA may not return.
    unsafe {
        if outputs.len() > 1 && code >= 0 {
            outputs[0].write_unaligned(I::try_from(std::mem::take(&mut code)).unwrap_or_default());
        }
        info.write_unaligned(I::try_from(code).unwrap_or_default());
    }
    if illegal.contains(&code) {
        xerbla(name, -code);
    }
}

/// [`call`], compiled once for all the functions that are in no hurry.
///
/// # Safety
///
/// As for that.
#[inline(never)]
pub unsafe fn call_shared(values: &[Value], body: fn(&mut Arguments) -> Info) -> i64 {
    // SAFETY: the contracts are the same.
    unsafe { call(Language::C, || values, body) }
}

/// [`call_fortran`], compiled once for all the routines that are in no hurry.
///
/// # Safety
///
/// As for that.
#[inline(never)]
pub unsafe fn call_fortran_shared<I: TryFrom<i64> + Default>(
    name: &str,
    values: &[Value],
    outputs: &[*mut I],
    body: fn(&mut Arguments) -> Info,
) {
    // SAFETY: the contracts are the same.
    unsafe { call_fortran(name, || values, outputs, body) }
}

/// How many of the first `count` values Fortran passes.
#[cold]
#[inline(never)]
fn passed(values: &[Value], count: usize) -> i64 {
    values.iter().take(count).filter(|value| !matches!(value, Value::Implied(_))).count() as i64
}

/// Writes a Fortran string, which is padded with blanks.
pub fn write_text(text: &CStr, to: &mut [u8; TEXT_LENGTH]) {
    to.fill(b' ');
    to.iter_mut().zip(text.to_bytes()).for_each(|(to, &letter)| *to = letter);
}

/// A routine's name in capitals, and then NULs.
type Name = [u8; 40];

/// Reports illegal argument number `position` of the routine `name`.
#[cold]
fn xerbla(name: &str, position: i64) {
    let mut upper: Name = [0; _];
    upper[..name.len()].copy_from_slice(name.as_bytes());
    upper.make_ascii_uppercase();
    report(&upper, name.len(), position as i32);
}

#[cfg(any(feature = "openblas-system", feature = "intel-mkl", feature = "blas"))]
fn report(name: &Name, len: usize, position: i32) {
    unsafe extern "C" {
        fn xerbla_(name: *const u8, position: *const i32, len: usize);
    }
    // The zero word lets a little-endian XERBLA with 64-bit integers read the same number.
    // SAFETY: the name has `len` characters, and then the NUL that OpenBLAS looks for.
    unsafe { xerbla_(name.as_ptr(), [position, 0].as_ptr(), len) }
}

#[cfg(not(any(feature = "openblas-system", feature = "intel-mkl", feature = "blas")))]
fn report(name: &Name, len: usize, position: i32) {
    use std::io::Write;
    let name = String::from_utf8_lossy(&name[..len]);
    // With standard error closed, INFO still says it all.
    let _ = writeln!(std::io::stderr(), "choldiff: argument {position} of {name} is illegal");
}

/// Repeats some items for each scalar type `T`, whose letter is then `letter!()`.
macro_rules! for_each_type {
    (@one $letter:literal, $t:ty, $($items:tt)*) => {
        const _: () = {
            type T = $t;
            macro_rules! letter { () => { $letter }; }
            $($items)*
        };
    };
    ($($items:tt)*) => {
        for_each_type!(@one "s", f32, $($items)*);
        for_each_type!(@one "d", f64, $($items)*);
        for_each_type!(@one "c", num_complex::Complex32, $($items)*);
        for_each_type!(@one "z", num_complex::Complex64, $($items)*);
    };
}

/// Exports a C function. Each parameter is given with its kind of [`Value`]. A scalar is read from its address.
macro_rules! c_function {
    (@value Address $name:ident) => { Value::address($name) };
    (@value Scalar $name:ident) => { Value::address(&raw const $name) };
    (@value $kind:ident $name:ident) => { Value::$kind($name.into()) };
    // Passed by its name, the body would be called through a shim that is not inlined.
    (@call inlined $values:expr) => {
        crate::export::call(Language::C, #[inline(always)] || $values, #[inline(always)] |args| body(args))
    };
    (@call shared $values:expr) => { crate::export::call_shared(&$values, body) };
    (@returning $result:ty, $finish:expr, $how:ident $name:expr, ($($parameter:ident: $type:ty as $kind:ident),*)) => {
        const _: () = {
            // SAFETY: the prefix `choldiff_` is this library's alone.
            #[unsafe(export_name = concat!("choldiff_", $name))]
            unsafe extern "C" fn function($($parameter: $type),*) -> $result {
                // SAFETY: whoever calls an exported function keeps the crate's contract.
                $finish(unsafe { c_function!(@call $how [$(c_function!(@value $kind $parameter)),*]) })
            }
        };
    };
    ($($function:tt)*) => { c_function!(@returning i64, std::convert::identity, $($function)*); };
}

/// Exports a C function that returns nothing.
macro_rules! c_procedure {
    ($($function:tt)*) => { c_function!(@returning (), |_| (), $($function)*); };
}

/// Exports a static string: C's function returns it, and Fortran's routine writes it.
macro_rules! string {
    ($name:literal, $string:expr) => {
        const _: () = {
            // SAFETY: no other library has a name that starts with `choldiff_`.
            #[unsafe(export_name = concat!("choldiff_", $name))]
            extern "C" fn function() -> *const c_char {
                $string.as_ptr()
            }

            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!("chol_", $name, "_"))]
            extern "C" fn routine(text: Option<&mut [u8; crate::export::TEXT_LENGTH]>) {
                text.into_iter().for_each(|text| crate::export::write_text($string, text));
            }
        };
    };
}

/// Exports a Fortran routine, with 32-bit and with 64-bit integers `I`. The parameters are C's, each with the
/// type that its address points to. The outputs follow them. No hidden length of a string is read.
macro_rules! fortran_routine {
    (@value Address $name:ident) => { Value::address($name) };
    (@value Handle $name:ident) => { Value::at($name, Value::Address) };
    (@value $kind:ident $name:ident) => { Value::at($name, Value::$kind) };
    (@call inlined $name:expr, $outputs:expr, $values:expr) => {
        crate::export::call_fortran($name, #[inline(always)] move || $values, $outputs, #[inline(always)] |args| body(args))
    };
    (@call shared $name:expr, $outputs:expr, $values:expr) => {
        crate::export::call_fortran_shared($name, &$values, $outputs, body)
    };
    (@one $integer:ty, $suffix:literal, $how:ident $name:expr,
        ($($([$implied:expr])* $parameter:ident: $type:ty as $kind:ident),*), $($output:ident),+) => {
        const _: () = {
            type I = $integer;
            // SAFETY: no BLAS or LAPACK has a routine of this name.
            #[unsafe(export_name = concat!($name, $suffix))]
            unsafe extern "C" fn routine($($parameter: *const $type,)* $($output: *mut I),+) {
                // SAFETY: whoever calls an exported routine keeps the crate's contract, by which each
                // number and letter is passed by an address that is null or readable.
                unsafe {
                    fortran_routine!(@call $how $name, &[$($output),+],
                        [$($(Value::Implied($implied),)* fortran_routine!(@value $kind $parameter)),*]);
                }
            }
        };
    };
    ($($routine:tt)*) => {
        fortran_routine!(@one i32, "_", $($routine)*);
        fortran_routine!(@one i64, "_64_", $($routine)*);
    };
}
