//! The right-looking factorization and sweeps. A sweep takes 2n³/3 flops, nearly all in `her2k` or `hemm`.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_kernels::{Step, Term};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::level3::{Workspace, partition};
use crate::{Pivots, Scalar};

/// Overwrites the lower triangle of `a`, which holds Σ, with L. If a pivot fails, returns its
/// index, and the rows above it are finished.
pub fn factor<T: Scalar>(w: &mut Workspace, mut a: ArrayViewMut2<T>) -> Pivots {
    let Some(panels) = w.panels::<T>(Step::Factor, a.nrows()) else {
        return w.kernels.factor(a).map_or(Ok(()), Err);
    };
    for panel in panels {
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);
        factor(w, a11.view_mut()).map_err(|k| panel.start + k)?;
        // A21 ← A21 L11⁻ᴴ
        // A22 ← A22 − A21 A21ᴴ
        w.trsm_herk(a11.view(), a21, a22);
    }
    Ok(())
}

/// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
pub fn forward<T: Scalar>(w: &mut Workspace, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
    let Some(panels) = w.panels::<T>(Step::Forward, l.nrows()) else {
        return w.kernels.forward(l, a);
    };
    for panel in panels {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);

        forward(w, l11, a11.view_mut());
        // A21 ← (A21 − L21 A11ᴴ) L11⁻ᴴ
        // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
        w.trsm_her2k([l11.view(), a11.view()], a21, l21, a22);
    }
}

/// Finishes rows below a diagonal block A11 that is done.
pub fn forward_below<T: Scalar>(
    w: &mut Workspace,
    l11: ArrayView2<T>,
    l21: ArrayView2<T>,
    a11: ArrayView2<T>,
    mut a21: ArrayViewMut2<T>,
) {
    // A21 ← A21 − L21 A11ᴴ
    w.trmm(l21, a11, a21.view_mut());
    // A21 ← A21 L11⁻ᴴ
    w.trsm(Adjoint, l11, a21);
}

/// Overwrites the lower triangle of `a`, which holds L̄, with T.
pub fn reverse<T: Scalar>(w: &mut Workspace, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
    let Some(panels) = w.panels::<T>(Step::Reverse, l.nrows()) else {
        return w.kernels.reverse(l, a);
    };
    for panel in panels.rev() {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);

        reverse_below(w, l11, l21, a11.view_mut(), a21, a22);
        reverse(w, l11, a11);
    }
}

/// Finishes the rows below a diagonal block, given an A22 that is done, and updates that block.
pub fn reverse_below<T: Scalar>(
    w: &mut Workspace,
    l11: ArrayView2<T>,
    l21: ArrayView2<T>,
    a11: ArrayViewMut2<T>,
    mut a21: ArrayViewMut2<T>,
    a22: ArrayViewMut2<T>,
) {
    // A21 ← A21 − (A22 + A22ᴴ) L21
    w.hemm(a22, l21, a21.view_mut());
    reverse_beside(w, l11, l21, a11, a21);
}

/// Finishes the rows below a diagonal block when there is no A22, and updates that block.
pub fn reverse_beside<T: Scalar>(
    w: &mut Workspace,
    l11: ArrayView2<T>,
    l21: ArrayView2<T>,
    a11: ArrayViewMut2<T>,
    mut a21: ArrayViewMut2<T>,
) {
    // A21 ← A21 L11⁻¹
    w.trsm(Plain, l11, a21.view_mut());
    // A11 ← A11 − tril(A21ᴴ L21)
    w.gemmt(a21.view(), l21, a11);
}

/// Blocks 11 and 21 of a panel.
pub type Panel<V> = (V, V);

/// A ← A − P(X Yᴴ + Y Xᴴ) on a panel: what the forward sweep's equation gains when L moves.
pub fn forward_term<T: Scalar>(
    w: &mut Workspace,
    x: Panel<ArrayView2<T>>,
    y: Panel<ArrayView2<T>>,
    (mut a11, mut a21): Panel<ArrayViewMut2<T>>,
) {
    let minus = -T::Real::one();
    let mut subtract = |(x11, x21): Panel<ArrayView2<T>>, y11: ArrayView2<T>| {
        // A11 ← A11 − tril(X11 Y11ᴴ)
        w.add_lower(minus, Term::lower(x11), Term::lower(y11).adjoint(), a11.view_mut());
        // A21 ← A21 − X21 Y11ᴴ
        w.trmm(x21, y11, a21.view_mut());
    };
    subtract(x, y.0);
    subtract(y, x.0);
}

/// A ← A − P((T + Tᴴ) X) on a panel, but for the part of T22: what the reverse sweep's equation gains.
pub fn reverse_term<T: Scalar>(
    w: &mut Workspace,
    (x11, x21): Panel<ArrayView2<T>>,
    (t11, t21): Panel<ArrayView2<T>>,
    (mut a11, a21): Panel<ArrayViewMut2<T>>,
) {
    let minus = -T::Real::one();
    // A11 ← A11 − tril((T11 + T11ᴴ) X11)
    w.add_lower(minus, Term::symmetrized(t11), Term::lower(x11), a11.view_mut());
    // A11 ← A11 − tril(T21ᴴ X21)
    w.gemmt(t21, x21, a11);
    // A21 ← A21 − T21 X11
    w.add(minus, Term::full(t21), Term::lower(x11), a21);
}
