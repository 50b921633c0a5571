//! Products of triangles, which the BLAS lacks.
//!
//! Each triangle is halved, and the blocks of zeros are passed over, until gemm can take the
//! rest. Only a small triangle is ever copied, or multiplied as if it were full.

use std::ops::Range;

use choldiff_blas::{Op, Result, Uplo, gemm, gemmt};
use ndarray::{ArrayRef2, ArrayView2, ArrayViewMut2, CowArray, Ix2};
use num_traits::One;

use crate::Scalar;
use crate::elementwise::{mirror, scale_diagonal, tril};
use crate::partition::block;

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Full,
    Lower,
    Symmetrized,
}

/// One side of a product. The imaginary part of a triangle's diagonal is ignored.
#[derive(Clone, Copy)]
pub struct Term<'a, T> {
    stored: ArrayView2<'a, T>,
    shape: Shape,
    op: Op,
}

impl<'a, T: Scalar> Term<'a, T> {
    /// A.
    pub fn full(a: &'a ArrayRef2<T>) -> Self {
        Self { stored: a.view(), shape: Shape::Full, op: Op::Plain }
    }

    /// tril A.
    pub fn lower(a: ArrayView2<'a, T>) -> Self {
        Self { stored: a, shape: Shape::Lower, op: Op::Plain }
    }

    /// T + Tᴴ, for T = tril A.
    pub fn symmetrized(a: ArrayView2<'a, T>) -> Self {
        Self { stored: a, shape: Shape::Symmetrized, op: Op::Plain }
    }

    /// The conjugate transpose.
    pub fn adjoint(self) -> Self {
        Self { op: self.op.flipped(), ..self }
    }

    /// Its rows and columns.
    pub fn dim(self) -> (usize, usize) {
        if self.op == Op::Plain { self.stored.dim() } else { self.stored.t().dim() }
    }

    /// A block that is on the diagonal or clear of it, unless it is zero.
    fn block(self, rows: &Range<usize>, cols: &Range<usize>) -> Option<Self> {
        let (i, j) = if self.op == Op::Plain { (rows, cols) } else { (cols, rows) };
        let part = |i, j, shape| Self { stored: block(self.stored, i, j), shape, op: self.op };
        match self.shape {
            shape if shape == Shape::Full || i == j => Some(part(i, j, shape)),
            _ if i.start > j.start => Some(part(i, j, Shape::Full)),
            Shape::Symmetrized => Some(part(j, i, Shape::Full).adjoint()),
            _ => None,
        }
    }

    /// The matrix that `op` applies to, with every entry written out.
    fn written_out(self) -> Result<CowArray<'a, T, Ix2>> {
        if self.shape == Shape::Full {
            return Ok(self.stored.into());
        }
        let (mut a, one) = (tril(&self.stored, &self.stored)?, T::Real::one());
        scale_diagonal(&mut a, if self.shape == Shape::Lower { one } else { one + one });
        if self.shape == Shape::Symmetrized {
            mirror(&mut a, one);
        }
        Ok(a.into())
    }
}

/// C ← C + α A B.
pub fn add_product<T: Scalar>(alpha: T, a: Term<T>, b: Term<T>, c: ArrayViewMut2<T>) -> Result {
    add(alpha, a, b, c, Shape::Full)
}

/// C ← C + tril(α A B), in the lower triangle of C, whose diagonal is left real.
pub fn add_lower_product<T: Scalar>(
    alpha: T,
    a: Term<T>,
    b: Term<T>,
    mut c: ArrayViewMut2<T>,
) -> Result {
    add(alpha, a, b, c.view_mut(), Shape::Lower)?;
    scale_diagonal(&mut c, One::one());
    Ok(())
}

fn add<T: Scalar>(
    alpha: T,
    a: Term<T>,
    b: Term<T>,
    mut c: ArrayViewMut2<T>,
    part: Shape,
) -> Result {
    /// Narrower calls slow gemm down by more than the zeros that they would spare.
    const LEAF: usize = 96;
    let ((m, n), (_, depth)) = (c.dim(), a.dim());
    let [in_a, in_b, in_c] = [a.shape, b.shape, part].map(|shape| shape != Shape::Full);
    if depth <= LEAF || !(in_a || in_b) {
        let (x, y) = (a.written_out()?, b.written_out()?);
        return match part {
            Shape::Full => gemm(a.op, b.op, alpha, x.view(), y.view(), T::one(), c),
            _ => gemmt(Uplo::Lower, a.op, b.op, alpha, x.view(), y.view(), T::one(), c),
        };
    }
    // A dimension is halved if a triangle has it.
    let half = (depth / 2).next_multiple_of(16);
    let pieces = |len: usize, halved: bool| {
        let at = if halved { half } else { len };
        [0..at, at..len].into_iter().filter(|piece| !piece.is_empty())
    };
    for i in pieces(m, in_a || in_c) {
        for j in pieces(n, in_b || in_c).filter(|j| !in_c || j.start <= i.start) {
            for k in pieces(depth, true) {
                if let (Some(a), Some(b)) = (a.block(&i, &k), b.block(&k, &j)) {
                    let part = if i == j { part } else { Shape::Full };
                    add(alpha, a, b, block(c.view_mut(), &i, &j), part)?;
                }
            }
        }
    }
    Ok(())
}
