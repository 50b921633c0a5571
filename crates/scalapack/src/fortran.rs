//! The routines in ScaLAPACK's manner. The hidden length of a letter is never read, so C may omit it.
//!
//! A panic cannot unwind out of them. It ends the process, and so the job, which would else hang.

use std::ffi::{c_char, c_int};

use choldiff_blas::{Uplo, uplo_of};
use choldiff_sweeps::Routine::{Forward, Reverse};
use choldiff_sweeps::real;
use choldiff_sweeps::rules::Solve;
use num_complex::{Complex32, Complex64, ComplexFloat};

use crate::checks::{self, Start};
use crate::descriptor::Descriptor;
use crate::operand::Operand;
use crate::routines::{self, meaning};
use crate::{Scalar, ffi};

/// An integer argument. A null pointer stands for −1, which is illegal everywhere.
type Int<'a> = Option<&'a c_int>;
type Letter<'a> = Option<&'a c_char>;
type Real<T> = <T as ComplexFloat>::Real;

fn value(argument: Int) -> c_int {
    argument.copied().unwrap_or(-1)
}

fn operand<T>(data: *mut T, first: [Int; 2], descriptor: Option<&Descriptor>) -> Operand<T> {
    let descriptor =
        descriptor.copied().unwrap_or(Descriptor { kind: 1, context: -1, ..Descriptor::default() });
    Operand { data, first: first.map(value), descriptor }
}

/// What UPLO, TRANS and DIAG mean, of which a routine has the first few.
fn meanings<T: Scalar, const COUNT: usize>(letters: [Letter; COUNT]) -> [Option<c_int>; COUNT] {
    std::array::from_fn(|k| match (k, letters[k]?.to_ne_bytes()[0].to_ascii_uppercase()) {
        (0, _) => uplo_of(*letters[k]?).map(meaning),
        (_, b'N') => Some(0),
        (1, b'C') => Some(1),
        (1, b'T') if !T::IS_COMPLEX => Some(1),
        _ => None,
    })
}

/// Which solve PxTRTRS does.
fn triangular(start: Start) -> Solve {
    let is_upper = start.letters[0] == Some(meaning(Uplo::Upper));
    if is_upper == (start.letters[1] == Some(0)) { Solve::Adjoint } else { Solve::Triangular }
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

/// Exports a routine for each type `T`. Its arguments are some letters, N, perhaps NRHS, perhaps a weight,
/// some sub-matrices, perhaps a result, and INFO. The body finds each sub-matrix under its first name.
macro_rules! export {
    ($name:literal $($routine:tt)*) => {
        export!(@one concat!("ps", $name), f32, $($routine)*);
        export!(@one concat!("pd", $name), f64, $($routine)*);
        export!(@one concat!("pc", $name), Complex32, $($routine)*);
        export!(@one concat!("pz", $name), Complex64, $($routine)*);
    };
    (@one $name:expr, $t:ty, [$($letter:ident)*] $(nrhs: $nrhs:ident)? $(weight: $weight:ident)?
        $(($a:ident $i:ident $j:ident $descriptor:ident))+ $(-> $result:ident)?, |$start:ident| $body:expr) => {
        const _: () = {
            type T = $t;
            // SAFETY: ScaLAPACK has no routine of this name.
            #[unsafe(export_name = concat!($name, "_"))]
            unsafe extern "C" fn routine(
                $($letter: Letter,)* n: Int, $($nrhs: Int,)? $($weight: Option<&Real<T>>,)?
                $($a: *mut T, $i: Int, $j: Int, $descriptor: Option<&Descriptor>,)+
                $($result: Option<&mut Real<T>>,)? info: Option<&mut c_int>,
            ) {
                // Whether each argument is there, as far as no other check finds out.
                let given = [
                    $($letter.is_some(),)* true, $($nrhs.is_some(),)? $($weight.is_some(),)?
                    $(true, $i.is_some(), $j.is_some(), true,)+ $($result.is_some(),)? info.is_some(),
                ];
                let own = given.iter().position(|is| !is).map_or(Ok(()), |k| Err(-1 - k as c_int));
                $(let $a = operand($a, [$i, $j], $descriptor);)+
                let second = None $(.or(Some(value($nrhs))))? $(.or(Some($weight.map_or(-1, |_| 0))))?;
                let $start = Start { letters: &meanings::<T, _>([$($letter),*]), n: value(n), second, own };
                // SAFETY: the caller keeps the header's contract.
                let outcome = unsafe { $body };
                $(if let (Ok(number), Some(result)) = (outcome, $result) {
                    *result = real::<T>(number);
                })?
                report($name, [$($a),+][0].descriptor.context, outcome.err().unwrap_or(0), info);
            }
        };
    };
}

export!("potrf_fwd" [uplo] (a ia ja desca) (b ib jb descb), |start| routines::sweep(Forward, start, a, b));
export!("potrf_rev" [uplo] (a ia ja desca) (b ib jb descb), |start| routines::sweep(Reverse, start, a, b));
export!(
    "potrs_fwd" [uplo] nrhs: nrhs (a ia ja desca) (b ib jb descb) (c ic jc descc) (d id jd descd),
    |start| routines::solve_rule(Forward, Solve::Full, start, [a, b, c, d])
);
export!(
    "potrs_rev" [uplo] nrhs: nrhs (a ia ja desca) (b ib jb descb) (c ic jc descc) (d id jd descd),
    |start| routines::solve_rule(Reverse, Solve::Full, start, [a, b, c, d])
);
export!(
    "trtrs_fwd" [uplo trans diag] nrhs: nrhs (a ia ja desca) (b ib jb descb) (c ic jc descc) (d id jd descd),
    |start| routines::solve_rule(Forward, triangular(start), start, [a, b, c, d])
);
export!(
    "trtrs_rev" [uplo trans diag] nrhs: nrhs (a ia ja desca) (b ib jb descb) (c ic jc descc) (d id jd descd),
    |start| routines::solve_rule(Reverse, triangular(start), start, [a, b, c, d])
);
export!("pologdet" [] (a ia ja desca) -> result, |start| routines::log_det(start, a));
export!("pologdet_fwd" [] (a ia ja desca) (b ib jb descb) -> result, |start| routines::log_det_fwd(start, a, b));
export!(
    "pologdet_rev" [] weight: weight (a ia ja desca) (b ib jb descb),
    |start| routines::log_det_rev(start, weight.copied().unwrap_or_default(), a, b)
);
