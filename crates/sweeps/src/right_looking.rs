//! The right-looking sweeps. Each takes 2n³/3 flops, nearly all in `her2k` or `hemm`.

use choldiff_blas::{Op, Result, Side, Uplo, hemm, her2k};
use choldiff_kernels::Kernels;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::elementwise::{halve_diagonal, scale_diagonal};
use crate::partition::partition;
use crate::{Blocking, Scalar, thin};

/// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
pub fn forward<T: Scalar>(l: ArrayView2<T>, mut a: ArrayViewMut2<T>, blocking: Blocking) -> Result {
    if l.nrows() <= blocking.crossover() {
        Kernels::best().forward(l, a);
        return Ok(());
    }
    for panel in blocking.panels(l.nrows()) {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);
        forward(l11, a11.view_mut(), blocking)?;
        forward_below(l11, l21, a11.view(), a21, a22, blocking)?;
    }
    Ok(())
}

/// Finishes a panel whose diagonal block A11 is done, and updates the matrix to its right.
pub fn forward_below<T: Scalar>(
    l11: ArrayView2<T>,
    l21: ArrayView2<T>,
    a11: ArrayView2<T>,
    mut a21: ArrayViewMut2<T>,
    a22: ArrayViewMut2<T>,
    blocking: Blocking,
) -> Result {
    // A21 ← A21 − L21 A11ᴴ
    thin::trmm(l21, a11, a21.view_mut(), blocking)?;
    // A21 ← A21 L11⁻ᴴ
    thin::trsm(Op::Adjoint, l11, a21.view_mut(), blocking)?;
    // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
    her2k(Uplo::Lower, Op::Plain, -T::one(), a21.view(), l21, One::one(), a22)
}

/// Overwrites the lower triangle of `a`, which holds L̄, with T.
pub fn reverse<T: Scalar>(l: ArrayView2<T>, mut a: ArrayViewMut2<T>, blocking: Blocking) -> Result {
    if l.nrows() <= blocking.crossover() {
        Kernels::best().reverse(l, a);
        return Ok(());
    }
    for panel in blocking.panels(l.nrows()).rev() {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, mut a21, a22) = partition(a.view_mut(), &panel);

        // A21 ← A21 − (A22 + A22ᴴ) L21
        subtract_symmetrized(a22, l21, a21.view_mut())?;
        // A21 ← A21 L11⁻¹
        thin::trsm(Op::Plain, l11, a21.view_mut(), blocking)?;
        // A11 ← A11 − tril(A21ᴴ L21)
        thin::gemmt(a21.view(), l21, a11.view_mut(), blocking)?;
        reverse(l11, a11, blocking)?;
    }
    Ok(())
}

/// C ← C − (T + Tᴴ) B. `hemm` counts the diagonal once, so it is doubled for the call.
pub fn subtract_symmetrized<T: Scalar>(
    mut t: ArrayViewMut2<T>,
    b: ArrayView2<T>,
    c: ArrayViewMut2<T>,
) -> Result {
    scale_diagonal(&mut t, T::Real::one() + One::one());
    let result = hemm(Side::Left, Uplo::Lower, -T::one(), t.view(), b, T::one(), c);
    halve_diagonal(&mut t);
    result
}
