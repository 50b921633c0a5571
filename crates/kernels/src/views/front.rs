//! The columns of a banded or sparse matrix that are eliminated together.

/// The shape of a front: a panel of columns, and the trailing triangle A22 of the rows below it.
/// Each of the two is a column-major slice, of which only lower entries are used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Front {
    /// The columns of the panel.
    pub width: usize,
    /// The rows below its diagonal block.
    pub below: usize,
    /// The most entries below the diagonal in any column.
    pub bandwidth: usize,
    /// The leading dimension of the panel.
    pub ld: usize,
    /// That of A22.
    pub ld22: usize,
}

impl Front {
    /// The rows of the panel.
    #[inline(always)]
    pub fn height(self) -> usize {
        self.width + self.below
    }

    /// The entries below the diagonal in column `j` of the panel.
    #[inline(always)]
    pub(crate) fn under(self, j: usize) -> usize {
        self.bandwidth.min(self.height() - 1 - j)
    }

    /// Whether a slice of this length holds a panel.
    #[inline(always)]
    pub(crate) fn fits(self, len: usize) -> bool {
        let end = |j: usize| j.checked_mul(self.ld.checked_add(1)?)?.checked_add(self.under(j));
        self.width.checked_add(self.below).is_some()
            && self.ld >= self.bandwidth.min(self.height())
            && self.width.checked_sub(1).and_then(end).is_some_and(|last| last < len)
    }

    /// Whether a slice of this length holds A22.
    #[inline(always)]
    pub(crate) fn fits_trailing(self, len: usize) -> bool {
        self.below == 0 || Self { width: self.below, below: 0, ld: self.ld22, ..self }.fits(len)
    }
}

/// What is done to a matrix A on a filled pattern. P keeps the entries of that pattern.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// Σ → L.
    Factor,
    /// Σ̇ → L̇, given L.
    Forward,
    /// L̄ → T, given L.
    Reverse,
    /// A ← A − P(X Yᴴ + Y Xᴴ), given the triangles X and Y.
    ForwardTerm,
    /// A ← A − P((T + Tᴴ) X), given the triangles X and T. The A22 of a front is then T's.
    ReverseTerm,
}

impl Step {
    /// How many other matrices it reads.
    #[inline(always)]
    pub fn inputs(self) -> usize {
        match self {
            Self::Factor => 0,
            Self::Forward | Self::Reverse => 1,
            Self::ForwardTerm | Self::ReverseTerm => 2,
        }
    }

    /// Whether it goes from the last column to the first, and reads A22. The others update A22.
    #[inline(always)]
    pub fn is_backward(self) -> bool {
        matches!(self, Self::Reverse | Self::ReverseTerm)
    }
}

/// What a lower triangle A does to vectors X.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    /// X ← A⁻¹X.
    Solve,
    /// X ← A⁻ᴴX.
    SolveAdjoint,
    /// X ← A X.
    Multiply,
    /// X ← AᴴX.
    MultiplyAdjoint,
}

impl Action {
    /// Whether it goes from the last column to the first.
    #[inline(always)]
    pub fn is_backward(self) -> bool {
        matches!(self, Self::SolveAdjoint | Self::Multiply)
    }
}
