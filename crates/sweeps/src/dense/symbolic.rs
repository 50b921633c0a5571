//! The paper's symbolic rules, in 5n³/3 flops and with one matrix of workspace, X.
//!
//! Φ(A) is the lower triangle of A with its diagonal halved.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_kernels::{Term, TriangleMask};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::Scalar;
use crate::level3::{
    Workspace, block, conjugate, halve_diagonal, lower_line, real_diagonal, steps,
};

/// L̇ = L Φ(L⁻¹ Σ̇ L⁻ᴴ).
pub fn forward<T: Scalar>(
    w: &mut Workspace,
    l: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
    mut x: ArrayViewMut2<T>,
) {
    let one = T::Real::one();
    // X ← Σ̇
    w.kernels.copy((one, false), a.view(), x.view_mut(), TriangleMask::LOWER);
    real_diagonal(&mut x);
    w.kernels.mirror(one, x.view_mut());
    // X ← (X L⁻ᴴ)ᴴ
    w.trsm(Adjoint, l, x.view_mut());
    conjugate(true, &mut x);
    x.swap_axes(0, 1);
    // X ← Φ(X L⁻ᴴ)
    w.trsm_lower(Adjoint, l, x.view_mut());
    halve_diagonal(&mut x);
    // A ← L X
    let by_columns = choldiff_blas::is_column_major(&a);
    (0..l.nrows()).for_each(|k| lower_line(a.view_mut(), k, by_columns).fill(T::zero()));
    w.add_lower(one, Term::lower(l), Term::lower(x.view()), a);
}

/// T = Φ(L⁻ᴴ (P + Pᴴ) L⁻¹), where P = Φ(Lᴴ L̄).
pub fn reverse<T: Scalar>(
    w: &mut Workspace,
    l: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
    mut x: ArrayViewMut2<T>,
) {
    let (n, one) = (l.nrows(), T::Real::one());
    // X ← P + Pᴴ
    x.fill(T::zero());
    w.add_lower(one, Term::lower(l).adjoint(), Term::lower(a.view()), x.view_mut());
    w.kernels.mirror(one, x.view_mut());
    // X ← (X L⁻¹)ᴴ
    w.trsm(Plain, l, x.view_mut());
    conjugate(true, &mut x);
    x.swap_axes(0, 1);
    // triu X ← triu(X L⁻¹)
    for rows in steps(n, Workspace::BAND) {
        let right = rows.start..n;
        w.trsm(Plain, block(l, &right, &right), block(x.view_mut(), &rows, &right));
    }
    // A ← Φ(Xᴴ)
    w.kernels.copy((one, true), x.t(), a.view_mut(), TriangleMask::LOWER);
    halve_diagonal(&mut a);
}
