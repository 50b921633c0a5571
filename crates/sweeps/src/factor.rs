//! The factorization in the paper's forms, alone or fused with the forward sweep.
//!
//! When minor k fails here, the leading triangle of order k − 1 is finished.

use std::num::NonZeroUsize;
use std::ops::Range;

use choldiff_blas::{Error, Op, Result, Uplo, gemm, herk, lacpy, potrf};
use choldiff_kernels::Kernels;
use ndarray::ArrayViewMut2;
use num_traits::One;

use crate::elementwise::tril;
use crate::partition::{block, blocks, partition, steps};
use crate::{Blocking, Method, Routine, Scalar, ilaenv};
use crate::{left_looking, right_looking, thin, unblocked};

/// Overwrites the lower triangle of `a`, which holds Σ, with L.
pub fn factor<T: Scalar>(
    method: Method,
    nb: Option<NonZeroUsize>,
    mut a: ArrayViewMut2<T>,
) -> Result {
    match method {
        Method::Unblocked => by_columns(a),
        Method::Blocked | Method::Hybrid => {
            let blocking = ilaenv::<T>(Routine::Forward, method, a.nrows(), nb);
            steps(a.nrows(), blocking.block_size())
                .try_for_each(|panel| factor_panel(a.view_mut(), &panel, blocking))
        }
        _ => potrf(Uplo::Lower, a),
    }
}

/// Overwrites the lower triangles of `a` and `a_dot`, which hold Σ and Σ̇, with L and L̇.
pub fn fused<T: Scalar>(
    method: Method,
    nb: Option<NonZeroUsize>,
    mut a: ArrayViewMut2<T>,
    mut a_dot: ArrayViewMut2<T>,
) -> Result {
    let (n, blocking) = (a.nrows(), ilaenv::<T>(Routine::Forward, method, a.nrows(), nb));
    match method {
        Method::Unblocked => (0..n).try_for_each(|j| {
            unblocked::factor(a.view_mut(), j)?;
            unblocked::forward(a.view(), a_dot.view_mut(), j)
        }),
        Method::Blocked | Method::Hybrid => steps(n, blocking.block_size()).try_for_each(|panel| {
            let result = factor_panel(a.view_mut(), &panel, blocking);
            let done = finished(&result, n);
            let (l, l_dot) = (block(a.view(), &done, &done), block(a_dot.view_mut(), &done, &done));
            let panel = panel.start..panel.end.min(done.end);
            left_looking::forward(l, l_dot, &panel, method.diagonal(Routine::Forward), blocking)?;
            result
        }),
        _ => fused_right_looking(a, a_dot, blocking),
    }
}

fn fused_right_looking<T: Scalar>(
    mut a: ArrayViewMut2<T>,
    mut a_dot: ArrayViewMut2<T>,
    blocking: Blocking,
) -> Result {
    if a.nrows() <= blocking.crossover() {
        let result = diagonal_block(a.view_mut());
        let done = finished(&result, a.nrows());
        Kernels::best().forward(block(a.view(), &done, &done), block(a_dot, &done, &done));
        return result;
    }
    for panel in blocking.panels(a.nrows()) {
        let (mut a11, mut a21, a22) = partition(a.view_mut(), &panel);
        let (mut d11, d21, d22) = partition(a_dot.view_mut(), &panel);

        fused_right_looking(a11.view_mut(), d11.view_mut(), blocking).map_err(after(&panel))?;
        // A21 ← A21 L11⁻ᴴ
        thin::trsm(Op::Adjoint, a11.view(), a21.view_mut(), blocking)?;
        // A22 ← A22 − L21 L21ᴴ
        herk(Uplo::Lower, Op::Plain, -T::Real::one(), a21.view(), One::one(), a22)?;
        right_looking::forward_below(a11.view(), a21.view(), d11.view(), d21, d22, blocking)?;
    }
    Ok(())
}

/// A step of DPOTRF: the columns `panel` of L, given those to their left.
fn factor_panel<T: Scalar>(
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
    blocking: Blocking,
) -> Result {
    let (mut a, one) = (blocks(a, panel), T::one());
    // D ← D − R Rᴴ
    herk(Uplo::Lower, Op::Plain, -one.re(), a.r.view(), one.re(), a.d.view_mut())?;
    diagonal_block(a.d.view_mut()).map_err(after(panel))?;
    // C ← (C − B Rᴴ) D⁻ᴴ
    gemm(Op::Plain, Op::Adjoint, -one, a.b.view(), a.r.view(), one, a.c.view_mut())?;
    thin::trsm(Op::Adjoint, a.d.view(), a.c, blocking)
}

/// DPOTF2.
fn by_columns<T: Scalar>(mut a: ArrayViewMut2<T>) -> Result {
    (0..a.nrows()).try_for_each(|j| unblocked::factor(a.view_mut(), j))
}

/// LAPACK is fast, but does not say what a failure leaves. So it works on a copy.
fn diagonal_block<T: Scalar>(a: ArrayViewMut2<T>) -> Result {
    let mut copy = tril(&a, &a)?;
    match potrf(Uplo::Lower, copy.view_mut()) {
        Ok(()) => lacpy(Uplo::Lower, copy.view(), a),
        Err(_) => by_columns(a),
    }
}

/// The leading rows that hold a factor, of `n`.
fn finished(result: &Result, n: usize) -> Range<usize> {
    if let Err(Error::NotPositiveDefinite(minor)) = result { 0..minor - 1 } else { 0..n }
}

/// Turns a minor of the diagonal block of `panel` into one of the whole matrix.
fn after(panel: &Range<usize>) -> impl Fn(Error) -> Error {
    move |error| match error {
        Error::NotPositiveDefinite(minor) => Error::NotPositiveDefinite(panel.start + minor),
        error => error,
    }
}
