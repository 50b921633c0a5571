//! The right-looking factorization and sweeps. A sweep takes 2n³/3 flops, nearly all in `her2k` or `hemm`.

use choldiff_blas::Op::{Adjoint, Plain};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::Scalar;
use crate::level3::{Worker, partition, steps};

/// Overwrites the lower triangle of `a`, which holds Σ, with L. If a pivot fails, returns its
/// index, and the rows above it are finished.
pub fn factor<T: Scalar>(w: &mut Worker, mut a: ArrayViewMut2<T>) -> Result<(), usize> {
    let (n, blocking) = (a.nrows(), w.plan.blocking);
    if n <= blocking.crossover() {
        return w.kernels.factor(a).map_or(Ok(()), Err);
    }
    for panel in steps(n, blocking.width(n)) {
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);
        factor(w, a11.view_mut()).map_err(|k| panel.start + k)?;
        factor_below(w, a11.view(), a21, a22);
    }
    Ok(())
}

/// Finishes a panel of the factor whose diagonal block is done, and updates the matrix to its right.
pub fn factor_below<T: Scalar>(
    w: &mut Worker,
    l11: ArrayView2<T>,
    mut a21: ArrayViewMut2<T>,
    a22: ArrayViewMut2<T>,
) {
    // A21 ← A21 L11⁻ᴴ
    w.trsm(Adjoint, l11, a21.view_mut());
    // A22 ← A22 − A21 A21ᴴ
    w.herk(a21.view(), a22);
}

/// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
pub fn forward<T: Scalar>(w: &mut Worker, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
    let (n, blocking) = (l.nrows(), w.plan.blocking);
    if n <= blocking.crossover() {
        return w.kernels.forward(l, a);
    }
    for panel in steps(n, blocking.width(n)) {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, mut a21, a22) = partition(a.view_mut(), &panel);

        forward(w, l11, a11.view_mut());
        forward_below(w, l11, l21, a11.view(), a21.view_mut());
        // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
        w.her2k(a21.view(), l21, a22);
    }
}

/// Finishes rows below a diagonal block A11 that is done.
pub fn forward_below<T: Scalar>(
    w: &mut Worker,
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
pub fn reverse<T: Scalar>(w: &mut Worker, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
    let (n, blocking) = (l.nrows(), w.plan.blocking);
    if n <= blocking.crossover() {
        return w.kernels.reverse(l, a);
    }
    for panel in steps(n, blocking.width(n)).rev() {
        let (l11, l21, _) = partition(l, &panel);
        let (mut a11, a21, a22) = partition(a.view_mut(), &panel);

        reverse_below(w, l11, l21, a11.view_mut(), a21, a22);
        reverse(w, l11, a11);
    }
}

/// Finishes the rows below a diagonal block, given an A22 that is done, and updates that block.
pub fn reverse_below<T: Scalar>(
    w: &mut Worker,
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

/// The same when there is no A22.
pub fn reverse_beside<T: Scalar>(
    w: &mut Worker,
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
