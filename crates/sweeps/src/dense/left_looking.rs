//! DPOTRF, and the paper's blocked sweeps, which differentiate it one panel at a time.
//!
//! Around the diagonal block D lie the rows R to its left, the columns C below it, and B.

use std::ops::Range;

use choldiff_blas::Op::{Adjoint, Plain};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::level3::{Workspace, blocks};
use crate::{Scalar, right_looking};

/// The sweep that a diagonal block gets.
pub type Sweep<'a, T> = &'a mut dyn FnMut(&mut Workspace, ArrayView2<T>, ArrayViewMut2<T>);

/// Turns the columns `panel` of Σ into those of L, given the columns to their left. If a pivot
/// fails, returns its index.
pub fn factor<T: Scalar>(
    w: &mut Workspace,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
) -> Result<(), usize> {
    let mut a = blocks(a, panel);
    // D ← D − R Rᴴ
    w.herk(a.r.view(), a.d.view_mut());
    right_looking::factor(w, a.d.view_mut()).map_err(|k| panel.start + k)?;
    // C ← (C − B Rᴴ) D⁻ᴴ
    w.gemm([Plain, Adjoint], a.b.view(), a.r.view(), a.c.view_mut());
    w.trsm(Adjoint, a.d.view(), a.c);
    Ok(())
}

/// Turns the columns `panel` of Σ̇ into those of L̇, given the columns to their left.
pub fn forward<T: Scalar>(
    w: &mut Workspace,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
    diagonal: Sweep<T>,
) {
    let (l, mut a) = (blocks(l, panel), blocks(a, panel));
    // Ḋ ← Ḋ − Ṙ Rᴴ − R Ṙᴴ
    w.her2k(a.r.view(), l.r, a.d.view_mut());
    diagonal(w, l.d, a.d.view_mut());
    // Ċ ← Ċ − Ḃ Rᴴ − B Ṙᴴ
    w.gemm([Plain, Adjoint], a.b.view(), l.r, a.c.view_mut());
    w.gemm([Plain, Adjoint], l.b, a.r.view(), a.c.view_mut());
    // Ċ ← (Ċ − C Ḋᴴ) D⁻ᴴ
    right_looking::forward_below(w, l.d, l.c, a.d.view(), a.c);
}

/// Turns the columns `panel` of L̄ into those of T, and passes their effect to the left.
pub fn reverse<T: Scalar>(
    w: &mut Workspace,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
    diagonal: Sweep<T>,
) {
    let (l, mut a) = (blocks(l, panel), blocks(a, panel));
    // C̄ ← C̄ D⁻¹
    w.trsm(Plain, l.d, a.c.view_mut());
    // B̄ ← B̄ − C̄ R
    w.gemm([Plain, Plain], a.c.view(), l.r, a.b);
    // D̄ ← D̄ − tril(C̄ᴴ C)
    w.gemmt(a.c.view(), l.c, a.d.view_mut());
    diagonal(w, l.d, a.d.view_mut());
    // R̄ ← R̄ − C̄ᴴ B − (D̄ + D̄ᴴ) R
    w.gemm([Adjoint, Plain], a.c.view(), l.b, a.r.view_mut());
    w.hemm(a.d, l.r, a.r);
}
