//! The rules for solves and the inverse, written once for all types and for both languages.
//!
//! Each takes four arrays, in the order of its arguments.
//!
//! # Safety
//!
//! Each has the crate's contract.

use std::ffi::{c_char, c_int};

use choldiff_blas::Uplo;
use choldiff_sweeps::{Routine, Rules, Scalar, Settings};
use choldiff_sweeps::{inverse_triangle_fwd, inverse_triangle_rev};

use crate::arguments::{Info, Storage, info_of, require};
use crate::operands::Operands;
use crate::routines::{Matrix, check_factor};

/// What a solve multiplies B by.
#[derive(Clone, Copy)]
enum Solve {
    /// Σ⁻¹.
    Full,
    /// L⁻¹.
    Triangular,
    /// L⁻ᴴ.
    Adjoint,
}

pub unsafe fn potrs<T: Scalar>(
    routine: Routine,
    storage: Storage,
    nrhs: i64,
    arrays: [Matrix<T>; 4],
) -> Info<i64> {
    // SAFETY: the same.
    unsafe { solve(routine, Solve::Full, storage, Operands::new(storage, 4), nrhs, arrays) }
}

/// It has TRANS and DIAG before N.
pub unsafe fn trtrs<T: Scalar>(
    routine: Routine,
    layout: c_int,
    [uplo, trans, diag]: [c_char; 3],
    [n, nrhs]: [i64; 2],
    arrays: [Matrix<T>; 4],
) -> Info<i64> {
    let is_upper = Storage::new(layout, uplo, 0)?.uplo == Uplo::Upper;
    let [trans, diag] = [trans, diag].map(|letter| letter.to_ne_bytes()[0].to_ascii_uppercase());
    require(matches!(trans, b'N' | b'C') || trans == b'T' && !T::IS_COMPLEX, 3)?;
    require(diag == b'N', 4)?;
    let storage = Storage::new(layout, uplo, n).or(Err(-5))?;
    let kind = if (trans == b'N') == is_upper { Solve::Adjoint } else { Solve::Triangular };
    // SAFETY: the same.
    unsafe { solve(routine, kind, storage, Operands::new(storage, 6), nrhs, arrays) }
}

unsafe fn solve<T: Scalar>(
    routine: Routine,
    kind: Solve,
    storage: Storage,
    mut next: Operands<T>,
    nrhs: i64,
    [first, second, third, fourth]: [Matrix<T>; 4],
) -> Info<i64> {
    let like = next.width(nrhs)?;
    // SAFETY: the same.
    let l = unsafe { next.triangle(first)? };
    let rules = || {
        check_factor(l)?;
        Rules::new(Settings::default(), storage.uplo, l, like.shape.1).map_err(info_of)
    };
    if routine == Routine::Forward {
        // SAFETY: the same.
        let (l_dot, x, b) = unsafe {
            (next.triangle(second)?, next.columns(like, third)?, next.columns_mut(like, fourth)?)
        };
        match kind {
            Solve::Full => rules()?.solve_fwd(x, l_dot, b).map_err(info_of)?,
            Solve::Triangular => rules()?.solve_triangular_fwd(x, l_dot, b),
            Solve::Adjoint => rules()?.solve_adjoint_fwd(x, l_dot, b),
        }
    } else {
        // SAFETY: the same.
        let (x, b, l_bar) = unsafe {
            (
                next.columns(like, second)?,
                next.columns_mut(like, third)?,
                next.triangle_mut(fourth)?,
            )
        };
        match kind {
            Solve::Full => rules()?.solve_rev(x, b, l_bar).map_err(info_of)?,
            Solve::Triangular => rules()?.solve_triangular_rev(x, b, l_bar),
            Solve::Adjoint => rules()?.solve_adjoint_rev(x, b, l_bar),
        }
    }
    Ok(0)
}

pub unsafe fn potri<T: Scalar>(
    routine: Routine,
    storage: Storage,
    [first, second, third, fourth]: [Matrix<T>; 4],
) -> Info<i64> {
    let (mut next, settings) = (Operands::new(storage, 4), Settings::default());
    // SAFETY: the same.
    let done = unsafe {
        let (l, given) = (next.triangle(first)?, next.triangle(second)?);
        if routine == Routine::Forward {
            let (x, x_dot) = (next.triangle(third)?, next.triangle_mut(fourth)?);
            check_factor(l)?;
            inverse_triangle_fwd(settings, l, x, given, x_dot)
        } else {
            let (x_bar, l_bar) = (next.triangle_mut(third)?, next.triangle_mut(fourth)?);
            check_factor(l)?;
            inverse_triangle_rev(settings, l, given, x_bar, l_bar)
        }
    };
    done.map(|()| 0).map_err(info_of)
}
