//! The terms of an update's higher derivatives.
//!
//! The updated factor is that of M J Mᴴ, where M = [V | L], and J has the update's sign for the
//! columns of V and 1 for the others. Its tangent is −forward(the forward term of M and Ṁ), and its
//! gradient is minus the reverse term of M and T. Each operand is a V beside a lower triangle.

use choldiff_blas::{Op, Uplo};
use choldiff_kernels::Step;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::dense::Sign;
use crate::storage::{Dense, Solver, SquareStorage, Storage};
use crate::{Result, Scalar, Settings};

fn minus_sign<T: Scalar>(sign: Sign) -> T::Real {
    if sign == Sign::Plus { -T::Real::one() } else { T::Real::one() }
}

/// A ← A − tril(X J Yᴴ + Y J Xᴴ).
pub fn update_forward_term<T: Scalar>(
    settings: Settings,
    sign: Sign,
    [x_v, x_l]: [ArrayView2<T>; 2],
    [y_v, y_l]: [ArrayView2<T>; 2],
    mut a: ArrayViewMut2<T>,
) -> Result {
    let storage = Dense { n: a.nrows(), uplo: Uplo::Lower };
    let mut w = storage.solver::<T>(settings, x_v.ncols())?;
    storage.step(settings, Step::ForwardTerm, &[x_l.view(), y_l.view()], a.view_mut())?;
    w.outer(minus_sign::<T>(sign), x_v, y_v, a.view_mut());
    w.outer(minus_sign::<T>(sign), y_v, x_v, a);
    Ok(())
}

/// A ← A − P((T + Tᴴ) X J).
pub fn update_reverse_term<T: Scalar>(
    settings: Settings,
    sign: Sign,
    [x_v, x_l]: [ArrayView2<T>; 2],
    t: ArrayView2<T>,
    [mut a_v, a_l]: [ArrayViewMut2<T>; 2],
) -> Result {
    let storage = Dense { n: t.nrows(), uplo: Uplo::Lower };
    let mut w = storage.solver::<T>(settings, x_v.ncols())?;
    storage.step(settings, Step::ReverseTerm, &[x_l.view(), t.view()], a_l)?;
    for op in [Op::Plain, Op::Adjoint] {
        w.multiply(minus_sign::<T>(sign), op, t, x_v, a_v.view_mut());
    }
    Ok(())
}
