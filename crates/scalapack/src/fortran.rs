//! The routines in ScaLAPACK's manner. The hidden length of UPLO is never read, so C may omit it.
//!
//! A panic cannot unwind out of them. It ends the process, and so the job, which would else hang.

use std::ffi::{c_char, c_int};

use choldiff_blas::uplo_of;
use choldiff_sweeps::Routine;
use num_complex::{Complex32, Complex64};

use crate::checks::{self, Operand};
use crate::descriptor::Descriptor;
use crate::ffi;

/// An integer argument. A null pointer stands for −1, which is illegal everywhere.
type Int<'a> = Option<&'a c_int>;

fn value(argument: Int) -> c_int {
    argument.copied().unwrap_or(-1)
}

fn operand<T>(data: *mut T, first: [Int; 2], descriptor: Option<&Descriptor>) -> Operand<T> {
    let descriptor =
        descriptor.copied().unwrap_or(Descriptor { context: -1, ..Descriptor::default() });
    Operand { data, first: first.map(value), descriptor }
}

fn report(name: &str, context: c_int, code: c_int, info: Option<&mut c_int>) {
    // INFO is set first, as an application's PXERBLA may not return.
    if let Some(info) = info {
        *info = code;
    }
    if code < 0 && code != checks::NO_MEMORY {
        let name = name.to_ascii_uppercase();
        // SAFETY: the name has this length.
        unsafe { ffi::pxerbla_(&context, name.as_ptr(), &-code, name.len()) };
    }
}

macro_rules! export {
    ($name:literal, $t:ty, $routine:ident) => {
        const _: () = {
            // SAFETY: ScaLAPACK has no routine of this name.
            #[unsafe(export_name = concat!($name, "_"))]
            unsafe extern "C" fn routine(
                uplo: Option<&c_char>,
                n: Int,
                l: *mut $t,
                il: Int,
                jl: Int,
                l_descriptor: Option<&Descriptor>,
                a: *mut $t,
                ia: Int,
                ja: Int,
                a_descriptor: Option<&Descriptor>,
                info: Option<&mut c_int>,
            ) {
                let (l, a) =
                    (operand(l, [il, jl], l_descriptor), operand(a, [ia, ja], a_descriptor));
                let uplo = uplo.copied().and_then(uplo_of);
                let own = if info.is_some() { Ok(()) } else { Err(-11) };
                // SAFETY: the caller keeps the header's contract.
                let result = unsafe { checks::sweep(Routine::$routine, uplo, value(n), l, a, own) };
                report($name, l.descriptor.context, result.err().unwrap_or(0), info);
            }
        };
    };
}

export!("pspotrf_fwd", f32, Forward);
export!("pdpotrf_fwd", f64, Forward);
export!("pcpotrf_fwd", Complex32, Forward);
export!("pzpotrf_fwd", Complex64, Forward);
export!("pspotrf_rev", f32, Reverse);
export!("pdpotrf_rev", f64, Reverse);
export!("pcpotrf_rev", Complex32, Reverse);
export!("pzpotrf_rev", Complex64, Reverse);
