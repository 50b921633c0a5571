//! The choice of algorithm.

use choldiff_blas::Result;
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::left_looking::Sweep;
use crate::partition::steps;
use crate::{Blocking, Routine, Scalar, left_looking, right_looking, symbolic, unblocked};

/// An algorithm for the forward and reverse derivatives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: SIMD kernels up to the crossover, and halving above it. Given a block size,
    /// it splits off that many columns at a time, right-looking.
    #[default]
    Automatic,
    /// The paper's Level 2 sweeps, one column at a time.
    Unblocked,
    /// The paper's Level 3 sweeps, left-looking, with any block size.
    Blocked,
    /// Halving, down to the crossover or to the block size if that is smaller.
    Recursive,
    /// The paper's closed forms, which need a matrix of workspace.
    Symbolic,
    /// [`Blocked`](Self::Blocked), with the closed forms on the diagonal blocks. It can lose every
    /// digit on a nearly singular matrix.
    Hybrid,
}

impl Method {
    /// What sweeps a diagonal block, or the whole matrix if the method has no outer loop.
    pub(crate) fn diagonal<T: Scalar>(self, routine: Routine) -> Sweep<T> {
        match (self, routine) {
            (Self::Symbolic | Self::Hybrid, Routine::Forward) => symbolic::forward,
            (Self::Symbolic | Self::Hybrid, Routine::Reverse) => symbolic::reverse,
            (_, Routine::Forward) => right_looking::forward,
            (_, Routine::Reverse) => right_looking::reverse,
        }
    }

    pub(crate) fn run<T: Scalar>(
        self,
        routine: Routine,
        l: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
        blocking: Blocking,
    ) -> Result {
        let (mut panels, diagonal) =
            (steps(l.nrows(), blocking.block_size()), self.diagonal(routine));
        match (self, routine) {
            (Self::Unblocked, Routine::Forward) => {
                (0..l.nrows()).try_for_each(|j| unblocked::forward(l, a.view_mut(), j))
            }
            (Self::Unblocked, Routine::Reverse) => {
                (0..l.nrows()).rev().try_for_each(|j| unblocked::reverse(l, a.view_mut(), j))
            }
            (Self::Blocked | Self::Hybrid, Routine::Forward) => panels
                .try_for_each(|j| left_looking::forward(l, a.view_mut(), &j, diagonal, blocking)),
            (Self::Blocked | Self::Hybrid, Routine::Reverse) => panels
                .rev()
                .try_for_each(|j| left_looking::reverse(l, a.view_mut(), &j, diagonal, blocking)),
            _ => diagonal(l, a, blocking),
        }
    }
}
