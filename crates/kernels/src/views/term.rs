//! A product, and its two sides.

use std::ops::Range;

use ndarray::{ArrayView2, Axis};

use super::{MatMut, MatRef, TriangleMask};
use crate::vectors::Number;

/// How the diagonal of a triangle is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Diagonal {
    /// Its imaginary part is ignored, as a factor's is.
    Real,
    /// It is read as it is.
    Any,
    /// It is not read, and taken to be ones.
    Unit,
    /// It is not read, and taken to be zeros, as in the tangent of a unit triangle.
    Zero,
}

/// The matrix that a view stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A.
    Full,
    /// tril A.
    Lower,
    /// triu A.
    Upper,
    /// T + Tᴴ, for T = tril A.
    Symmetrized,
}

/// A matrix of some [`Shape`], which may be conjugated.
#[derive(Clone, Copy)]
pub struct Term<'a, T> {
    /// The entries.
    pub view: ArrayView2<'a, T>,
    /// Those that count.
    pub shape: Shape,
    /// Whether each is to be conjugated.
    pub conj: bool,
    /// How a triangle's diagonal is read. The kernels' solves take only a real one.
    pub diagonal: Diagonal,
}

impl<'a, T: Number> Term<'a, T> {
    /// A.
    #[inline]
    pub fn full(view: ArrayView2<'a, T>) -> Self {
        Self { view, shape: Shape::Full, conj: false, diagonal: Diagonal::Real }
    }

    /// tril A.
    #[inline]
    pub fn lower(view: ArrayView2<'a, T>) -> Self {
        Self { shape: Shape::Lower, ..Self::full(view) }
    }

    /// T + Tᴴ, for T = tril A.
    #[inline]
    pub fn symmetrized(view: ArrayView2<'a, T>) -> Self {
        Self { shape: Shape::Symmetrized, ..Self::full(view) }
    }

    /// The conjugate if `conj`, and else the same.
    #[inline]
    #[must_use]
    pub fn conj_if(self, conj: bool) -> Self {
        Self { conj: T::COMPLEX && self.conj != conj, ..self }
    }

    /// The same triangle, with its diagonal read in that way.
    #[inline]
    #[must_use]
    pub fn with_diagonal(self, diagonal: Diagonal) -> Self {
        let is_real = !T::COMPLEX && diagonal == Diagonal::Any;
        Self { diagonal: if is_real { Diagonal::Real } else { diagonal }, ..self }
    }

    /// The conjugate transpose.
    #[inline]
    #[must_use]
    pub fn adjoint(self) -> Self {
        match self.shape.t() {
            Shape::Symmetrized => self,
            shape => Self { view: self.view.reversed_axes(), shape, ..self }.conj_if(true),
        }
    }

    /// A block that is on the diagonal or clear of it, unless it is zero.
    pub fn block(self, rows: &Range<usize>, cols: &Range<usize>) -> Option<Self> {
        let part = |rows: &Range<usize>, cols: &Range<usize>, shape| {
            let view = self.view.slice_axis_move(Axis(0), rows.clone().into());
            Self { view: view.slice_axis_move(Axis(1), cols.clone().into()), shape, ..self }
        };
        match self.shape {
            shape if shape == Shape::Full || rows == cols => Some(part(rows, cols, shape)),
            shape if (rows.start > cols.start) != (shape == Shape::Upper) => {
                Some(part(rows, cols, Shape::Full))
            }
            Shape::Symmetrized => Some(part(cols, rows, Shape::Full).adjoint()),
            _ => None,
        }
    }
}

impl Shape {
    #[inline(always)]
    fn t(self) -> Self {
        match self {
            Self::Lower => Self::Upper,
            Self::Upper => Self::Lower,
            same => same,
        }
    }
}

/// A [`Term`], in the form that is cheap to slice.
#[derive(Clone, Copy)]
pub struct Operand<'a, T> {
    pub matrix: MatRef<'a, T>,
    pub shape: Shape,
    pub conj: bool,
    pub diagonal: Diagonal,
}

impl<'a, T: Number> Operand<'a, T> {
    /// It is not conjugated, and a triangle's diagonal is real.
    #[inline(always)]
    pub fn new(matrix: MatRef<'a, T>, shape: Shape) -> Self {
        Self { matrix, shape, conj: false, diagonal: Diagonal::Real }
    }

    #[inline(always)]
    pub fn t(self) -> Self {
        match self.shape.t() {
            Shape::Symmetrized => Self { conj: !self.conj, ..self },
            shape => Self { matrix: self.matrix.t(), shape, ..self },
        }
    }

    /// The entries that need not be zero.
    #[inline(always)]
    pub fn mask(self) -> TriangleMask {
        match self.shape {
            Shape::Lower => TriangleMask::LOWER,
            Shape::Upper => TriangleMask::LOWER.t(),
            _ => TriangleMask::ALL,
        }
    }

    #[inline(always)]
    pub fn get(self, i: usize, j: usize) -> T {
        let real = |x: T| T::from_parts(x.re(), T::zero().re());
        let x = match self.shape {
            Shape::Full => self.matrix.get(i, j),
            Shape::Symmetrized if i == j => {
                real(self.matrix.get(i, i)) + real(self.matrix.get(i, i))
            }
            _ if i == j => match self.diagonal {
                Diagonal::Real => real(self.matrix.get(i, i)),
                Diagonal::Any => self.matrix.get(i, i),
                Diagonal::Unit => T::one(),
                Diagonal::Zero => T::zero(),
            },
            shape if (i > j) != (shape == Shape::Upper) => self.matrix.get(i, j),
            Shape::Symmetrized => self.matrix.get(j, i).conj(),
            _ => T::zero(),
        };
        if self.conj { x.conj() } else { x }
    }
}

impl<'a, T: Number> From<Term<'a, T>> for Operand<'a, T> {
    #[inline(always)]
    fn from(term: Term<'a, T>) -> Self {
        assert!(term.shape == Shape::Full || term.view.is_square());
        let Term { view, shape, conj, diagonal } = term;
        Self { matrix: view.into(), shape, conj, diagonal }
    }
}

/// C ← C + α A B in `mask` of C, which is the block of the whole product that starts at `origin`.
#[derive(Clone, Copy)]
pub struct Product<'a, T: Number> {
    pub alpha: T::Real,
    pub a: Operand<'a, T>,
    pub b: Operand<'a, T>,
    pub c: MatMut<'a, T>,
    pub origin: [usize; 2],
    pub mask: TriangleMask,
}

impl<T: Number> Product<'_, T> {
    /// Cᵀ ← Cᵀ + α Bᵀ Aᵀ.
    #[inline(always)]
    pub fn t(&self) -> Self {
        let (a, b, origin) = (self.b.t(), self.a.t(), [self.origin[1], self.origin[0]]);
        Self { alpha: self.alpha, a, b, c: self.c.t(), origin, mask: self.mask.t() }
    }
}

/// tril C ← tril(C − A Aᴴ) for one operand, or tril(C − A Bᴴ − B Aᴴ) for two.
#[derive(Clone, Copy)]
pub struct Update<'a, T> {
    pub operands: &'a [MatRef<'a, T>],
    /// A triangle for each operand, and the entries of A. If they are given, A is first solved as the step of the
    /// factorization or of the forward sweep solves it.
    pub solve: Option<(&'a [MatRef<'a, T>], MatMut<'a, T>)>,
    pub c: MatMut<'a, T>,
}
