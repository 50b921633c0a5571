//! The factor of Σ ± VVᴴ, and its rules.
//!
//! # Safety
//!
//! Each has the crate's contract.

use std::ffi::c_int;

use choldiff_sweeps::{Routine, Scalar, Sign, Update};

use crate::arguments::{Info, Storage, info_of};
use crate::operands::Operands;
use crate::routines::{Matrix, check_factor};

fn sign_of(sign: c_int) -> Option<Sign> {
    match sign {
        1 => Some(Sign::Plus),
        -1 => Some(Sign::Minus),
        _ => None,
    }
}

pub unsafe fn update<T: Scalar>(
    storage: Storage,
    (k, sign): (i64, c_int),
    [l, v]: [Matrix<T>; 2],
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    let (like, sign) = (next.width(k)?, next.value(sign_of(sign))?);
    // SAFETY: the same.
    let (l, v) = unsafe { (next.triangle_mut(l)?, next.columns(like, v)?) };
    check_factor(l.view())?;
    Update::new(sign, storage.uplo, v).and_then(|mut by| by.in_place(l)).map_err(info_of)?;
    Ok(0)
}

/// The arrays are L, V, L′, and the sensitivities of L and of V.
pub unsafe fn rule<T: Scalar>(
    routine: Routine,
    storage: Storage,
    (k, sign): (i64, c_int),
    [l, v, new, a, b]: [Matrix<T>; 5],
) -> Info<i64> {
    let mut next = Operands::new(storage, 4);
    let (like, sign) = (next.width(k)?, next.value(sign_of(sign))?);
    // SAFETY: the same.
    let done = unsafe {
        let (l, v, new) = (next.triangle(l)?, next.columns(like, v)?, next.triangle(new)?);
        let a = next.triangle_mut(a)?;
        let by = || {
            check_factor(l).and_then(|()| check_factor(new))?;
            Update::new(sign, storage.uplo, v).map_err(info_of)
        };
        if routine == Routine::Forward {
            let v_dot = next.columns(like, b)?;
            by()?.forward([l, new], v_dot, a)
        } else {
            let v_bar = next.columns_mut(like, b)?;
            by()?.reverse([l, new], a, v_bar)
        }
    };
    done.map(|()| 0).map_err(info_of)
}
