//! Solves with a whole factor.

use choldiff_blas::{Op, Result};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::elementwise::conjugate;
use crate::partition::{block, steps};
use crate::{Blocking, Scalar, thin};

/// The rows that are solved together when only a triangle is wanted.
pub const BAND: usize = 192;

/// B ← op(L)⁻¹ B.
pub fn solve<T: Scalar>(op: Op, l: ArrayView2<T>, mut b: ArrayViewMut2<T>) -> Result {
    // Bᴴ ← Bᴴ op(L)⁻ᴴ
    conjugate(&mut b);
    let blocking = Blocking::for_products::<T>(l.nrows());
    thin::trsm(op.flipped(), l, b.view_mut().reversed_axes(), blocking)?;
    conjugate(&mut b);
    Ok(())
}

/// tril B ← tril(B op(L)⁻¹), in n³/3 flops. For L⁻¹, B must be zero above its diagonal.
/// For L⁻ᴴ it may hold anything there, and some of that is overwritten.
pub fn solve_lower<T: Scalar>(op: Op, l: ArrayView2<T>, mut b: ArrayViewMut2<T>) -> Result {
    let blocking = Blocking::for_products::<T>(l.nrows());
    steps(l.nrows(), BAND).try_for_each(|rows| {
        let left = 0..rows.end;
        thin::trsm(op, block(l, &left, &left), block(b.view_mut(), &rows, &left), blocking)
    })
}
