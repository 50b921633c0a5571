//! The paper's blocked sweeps, which differentiate DPOTRF one panel at a time.
//!
//! Around the diagonal block D lie the rows R to its left, the columns C below it, and B.

use std::ops::Range;

use choldiff_blas::{Op, Result, Uplo, gemm, her2k};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::partition::blocks;
use crate::right_looking::subtract_symmetrized;
use crate::{Blocking, Scalar, thin};

/// The sweep that a diagonal block gets.
pub type Sweep<T> = fn(ArrayView2<T>, ArrayViewMut2<T>, Blocking) -> Result;

/// Turns the columns `panel` of Σ̇ into those of L̇, given the columns to their left.
pub fn forward<T: Scalar>(
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
    diagonal: Sweep<T>,
    blocking: Blocking,
) -> Result {
    let (l, mut a, one) = (blocks(l, panel), blocks(a, panel), T::one());
    // Ḋ ← Ḋ − Ṙ Rᴴ − R Ṙᴴ
    her2k(Uplo::Lower, Op::Plain, -one, a.r.view(), l.r, One::one(), a.d.view_mut())?;
    diagonal(l.d, a.d.view_mut(), blocking)?;
    // Ċ ← Ċ − Ḃ Rᴴ − B Ṙᴴ
    gemm(Op::Plain, Op::Adjoint, -one, a.b.view(), l.r, one, a.c.view_mut())?;
    gemm(Op::Plain, Op::Adjoint, -one, l.b, a.r.view(), one, a.c.view_mut())?;
    // Ċ ← (Ċ − C Ḋᴴ) D⁻ᴴ
    thin::trmm(l.c, a.d.view(), a.c.view_mut(), blocking)?;
    thin::trsm(Op::Adjoint, l.d, a.c, blocking)
}

/// Turns the columns `panel` of L̄ into those of T, and passes their effect to the left.
pub fn reverse<T: Scalar>(
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
    diagonal: Sweep<T>,
    blocking: Blocking,
) -> Result {
    let (l, mut a, one) = (blocks(l, panel), blocks(a, panel), T::one());
    // C̄ ← C̄ D⁻¹
    thin::trsm(Op::Plain, l.d, a.c.view_mut(), blocking)?;
    // B̄ ← B̄ − C̄ R
    gemm(Op::Plain, Op::Plain, -one, a.c.view(), l.r, one, a.b)?;
    // D̄ ← D̄ − tril(C̄ᴴ C)
    thin::gemmt(a.c.view(), l.c, a.d.view_mut(), blocking)?;
    diagonal(l.d, a.d.view_mut(), blocking)?;
    // R̄ ← R̄ − C̄ᴴ B − (D̄ + D̄ᴴ) R
    gemm(Op::Adjoint, Op::Plain, -one, a.c.view(), l.b, one, a.r.view_mut())?;
    subtract_symmetrized(a.d, l.r, a.r)
}
