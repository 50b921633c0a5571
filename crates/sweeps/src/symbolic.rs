//! The paper's symbolic rules, in 5n³/3 flops and with one matrix of workspace.
//!
//! Φ(A) is the lower triangle of A with its diagonal halved.

use choldiff_blas::{Op, Result, Uplo, is_column_major, zip_triangle};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, ShapeBuilder};
use num_traits::One;

use crate::elementwise::{conjugate, halve_diagonal, mirror, tril};
use crate::partition::{block, steps};
use crate::product::{Term, add_lower_product};
use crate::solve::{BAND, solve_lower};
use crate::{Blocking, Scalar, thin};

/// L̇ = L Φ(L⁻¹ Σ̇ L⁻ᴴ).
pub fn forward<T: Scalar>(l: ArrayView2<T>, mut a: ArrayViewMut2<T>, blocking: Blocking) -> Result {
    let mut w = tril(&a, &a)?;
    mirror(&mut w, One::one());
    // W ← (Σ̇ L⁻ᴴ)ᴴ
    thin::trsm(Op::Adjoint, l, w.view_mut(), blocking)?;
    conjugate(&mut w);
    w.swap_axes(0, 1);
    // W ← Φ(W L⁻ᴴ)
    solve_lower(Op::Adjoint, l, w.view_mut())?;
    halve_diagonal(&mut w);
    // A ← L W
    zip_triangle(Uplo::Lower, l, a.view_mut(), |a, _| *a = T::zero())?;
    add_lower_product(T::one(), Term::lower(l), Term::lower(w.view()), a)
}

/// T = Φ(L⁻ᴴ (P + Pᴴ) L⁻¹), where P = Φ(Lᴴ L̄).
pub fn reverse<T: Scalar>(l: ArrayView2<T>, mut a: ArrayViewMut2<T>, blocking: Blocking) -> Result {
    let (n, mut w) = (l.nrows(), Array2::zeros(a.dim().set_f(is_column_major(&a))));
    // W ← P + Pᴴ
    add_lower_product(T::one(), Term::lower(l).adjoint(), Term::lower(a.view()), w.view_mut())?;
    mirror(&mut w, One::one());
    // W ← (W L⁻¹)ᴴ
    thin::trsm(Op::Plain, l, w.view_mut(), blocking)?;
    conjugate(&mut w);
    w.swap_axes(0, 1);
    // triu W ← triu(W L⁻¹)
    for rows in steps(n, BAND) {
        let right = rows.start..n;
        let band = block(w.view_mut(), &rows, &right);
        thin::trsm(Op::Plain, block(l, &right, &right), band, blocking)?;
    }
    // A ← Φ(Wᴴ)
    zip_triangle(Uplo::Lower, w.t(), a.view_mut(), |a, w| *a = w.conj())?;
    halve_diagonal(&mut a);
    Ok(())
}
