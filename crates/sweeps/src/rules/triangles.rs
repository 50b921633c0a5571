//! What the rules of a solve ask of their operands, which need not be arrays.

use std::marker::PhantomData;

use choldiff_blas::Op;
use ndarray::{ArrayView, ArrayViewMut, Dimension};
use num_traits::One;

use crate::Scalar;
use crate::storage::Solver;

/// The operations of triangles on vectors. Every storage scheme has them through its [`Solver`], and a
/// distributed matrix has its own.
pub trait Triangles {
    /// An operand that is only read.
    type Read<'a>: Copy;
    /// An operand that is written.
    type Written<'a>;

    /// Lends a written operand to be read.
    fn read<'a>(b: &'a Self::Written<'_>) -> Self::Read<'a>;

    /// B ← op(L)⁻¹B.
    fn solve(&mut self, op: Op, l: Self::Read<'_>, b: &mut Self::Written<'_>);

    /// Y ← Y − op(A) X, for a triangle A.
    fn subtract_product(
        &mut self,
        op: Op,
        a: Self::Read<'_>,
        x: Self::Read<'_>,
        y: &mut Self::Written<'_>,
    );

    /// A ← A − P(X Yᴴ), with a real diagonal.
    fn subtract_outer(&mut self, x: Self::Read<'_>, y: Self::Read<'_>, a: &mut Self::Written<'_>);
}

/// A scheme's solver, whose operands are arrays with the axes `D`.
pub(crate) struct OnArrays<'w, W: ?Sized, T, D>(&'w mut W, PhantomData<(T, D)>);

impl<'w, W: ?Sized, T, D> OnArrays<'w, W, T, D> {
    #[inline(always)]
    pub fn new(solver: &'w mut W) -> Self {
        Self(solver, PhantomData)
    }
}

impl<W: Solver<T, D> + ?Sized, T: Scalar, D: Dimension + Copy> Triangles for OnArrays<'_, W, T, D> {
    type Read<'a> = ArrayView<'a, T, D>;
    type Written<'a> = ArrayViewMut<'a, T, D>;

    #[inline(always)]
    fn read<'a>(b: &'a Self::Written<'_>) -> Self::Read<'a> {
        b.view()
    }

    #[inline(always)]
    fn solve(&mut self, op: Op, l: Self::Read<'_>, b: &mut Self::Written<'_>) {
        self.0.solve(op, l, b.view_mut());
    }

    #[inline(always)]
    fn subtract_product(
        &mut self,
        op: Op,
        a: Self::Read<'_>,
        x: Self::Read<'_>,
        y: &mut Self::Written<'_>,
    ) {
        self.0.multiply(-T::Real::one(), op, a, x, y.view_mut());
    }

    #[inline(always)]
    fn subtract_outer(&mut self, x: Self::Read<'_>, y: Self::Read<'_>, a: &mut Self::Written<'_>) {
        self.0.outer(-T::Real::one(), x, y, a.view_mut());
    }
}
