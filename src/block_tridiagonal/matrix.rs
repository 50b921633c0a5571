//! The blocks of a matrix, in one array.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::storage::{BlockTridiagonal, Storage};
use ndarray::{Array2, ArrayRef3, ArrayView3, ArrayViewMut3, Axis};

use crate::{Error, Scalar, check};

/// A Hermitian block tridiagonal matrix, or a lower triangle with the same blocks, such as L or L̄.
///
/// Only the lower triangle of a diagonal block is read. A Hermitian result fills both.
///
#[doc = example!(setup!(), "assert_eq!(factor.matrix().below(), array![[[0.0, 1.0], [0.0, 0.0]]]);")]
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    pub(super) storage: BlockTridiagonal,
    /// Row-major, with one block under another.
    pub(super) values: Array2<T>,
}

const ROW_MAJOR: &str = "the blocks are row-major";

/// The storage of `count` diagonal blocks of this shape.
pub(super) fn storage(count: usize, block: (usize, usize)) -> Result<BlockTridiagonal, Error> {
    let d = check::order("block", block)?;
    match count.saturating_mul(d.max(1)) {
        n if n > MAX_DIMENSION => Err(Error::TooLarge { n }),
        _ => Ok(BlockTridiagonal { count, d, axis: Axis(0) }),
    }
}

impl<T: Scalar> Matrix<T> {
    /// Copies T `diagonal` blocks, and the T − 1 blocks `below` them. Block t of those is in block row
    /// t + 1 and block column t.
    ///
    /// # Errors
    ///
    /// If the blocks are not square and of one order, or their numbers disagree.
    ///
    #[doc = example!(setup!(), "assert!(Matrix::new(&diagonal, &diagonal).is_err()); // One too many below.")]
    pub fn new(diagonal: &ArrayRef3<T>, below: &ArrayRef3<T>) -> Result<Self, Error> {
        let ((count, m, n), (beside, p, q)) = (diagonal.dim(), below.dim());
        let d = check::order("block", (m, n))?;
        check::length("list of blocks below the diagonal", beside, count.saturating_sub(1))?;
        for len in [p, q] {
            check::length("side of a block below the diagonal", len, d)?;
        }
        let mut new = Self::zeros(count, d)?;
        new.diagonal_mut().assign(diagonal);
        new.below_mut().assign(below);
        Ok(new)
    }

    /// Zeros, in `count` diagonal blocks of order `d`.
    ///
    /// # Errors
    ///
    /// If the matrix is too large.
    ///
    #[doc = example!(setup!(), "assert_eq!(Matrix::zeros(2, 2)?, factor.zeros()?);")]
    pub fn zeros(count: usize, d: usize) -> Result<Self, Error> {
        let storage = storage(count, (d, d))?;
        Ok(Self { storage, values: check::zeros(storage.shape(), false)? })
    }

    fn shape(&self) -> (usize, usize, usize) {
        ((2 * self.storage.count).saturating_sub(1), self.storage.d, self.storage.d)
    }

    /// The diagonal blocks, and then those below them. That is how a [batch](super::factor_batch) is stored.
    ///
    #[doc = example!(setup!(), "assert_eq!(sigma.blocks().dim(), (3, 2, 2));")]
    pub fn blocks(&self) -> ArrayView3<'_, T> {
        self.values.view().into_shape_with_order(self.shape()).expect(ROW_MAJOR)
    }

    fn parts_mut(&mut self) -> (ArrayViewMut3<'_, T>, ArrayViewMut3<'_, T>) {
        let (shape, count) = (self.shape(), self.storage.count);
        self.values
            .view_mut()
            .into_shape_with_order(shape)
            .expect(ROW_MAJOR)
            .split_at(Axis(0), count)
    }

    /// The T diagonal blocks.
    ///
    #[doc = example!(setup!(), "assert_eq!(sigma.diagonal(), diagonal);")]
    pub fn diagonal(&self) -> ArrayView3<'_, T> {
        self.blocks().split_at(Axis(0), self.storage.count).0
    }

    /// The T − 1 blocks below them.
    ///
    #[doc = example!(setup!(), "assert_eq!(sigma.below(), array![[[0.0, 1.0], [0.0, 0.0]]]);")]
    pub fn below(&self) -> ArrayView3<'_, T> {
        self.blocks().split_at(Axis(0), self.storage.count).1
    }

    /// The diagonal blocks, to be written.
    ///
    #[doc = example!(setup!(), "let mut identity = factor.zeros()?;",
        "identity.diagonal_mut().assign(&ndarray::Array2::eye(2)); // Every block gets it.",
        "assert_eq!(Factor::new(&identity)?.log_det(), 0.0);")]
    pub fn diagonal_mut(&mut self) -> ArrayViewMut3<'_, T> {
        self.parts_mut().0
    }

    /// The blocks below them, to be written.
    ///
    #[doc = example!(setup!(), "let mut independent = sigma.clone();", "independent.below_mut().fill(0.0);",
        "assert!(Factor::new(&independent)?.log_det() > factor.log_det());")]
    pub fn below_mut(&mut self) -> ArrayViewMut3<'_, T> {
        self.parts_mut().1
    }
}
