//! What can go wrong, in the caller's terms.

use std::fmt;

/// Why a call failed. Indices count from 0.
///
/// ```standalone_crate
/// use choldiff_scalapack::{Error, World};
///
/// let _world = World::join()?;
/// assert_eq!(World::join().unwrap_err(), Error::AlreadyJoined);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// This process has already joined the world.
    AlreadyJoined,
    /// A grid is empty, or needs more processes than there are.
    #[non_exhaustive]
    BadGrid {
        /// Its rows and columns.
        shape: (usize, usize),
        /// The processes that there are.
        processes: usize,
    },
    /// A block size is 0, or a size is past ScaLAPACK's 32-bit integers.
    #[non_exhaustive]
    BadSize {
        /// The order of the matrix, or its longer side.
        n: usize,
        /// The block size.
        nb: usize,
    },
    /// The operands do not conform in grid, shape or block size, or the processes disagree on a call.
    Mismatch,
    /// A diagonal entry of the factor is not finite and positive.
    #[non_exhaustive]
    BadDiagonal {
        /// The first such entry.
        index: usize,
    },
    /// The matrix to be factored is not positive definite, or not finite.
    #[non_exhaustive]
    NotPositiveDefinite {
        /// The order of the first leading minor that is not.
        minor: usize,
    },
    /// Some process has no memory for its panels.
    OutOfMemory,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::AlreadyJoined => write!(f, "this process has already joined the world"),
            Self::BadGrid { shape: (p, q), processes } => {
                write!(f, "a {p}×{q} grid must have from 1 to {processes} processes")
            }
            Self::BadSize { n, nb } => {
                write!(
                    f,
                    "order {n} with block size {nb} is illegal: the block size must be positive, and they and the entries on one process fewer than 2³¹"
                )
            }
            Self::OutOfMemory => write!(f, "a process has no memory to work in"),
            Self::Mismatch => write!(
                f,
                "the operands, or the processes, differ in grid, order, block size or triangle"
            ),
            Self::BadDiagonal { index: k } => {
                write!(f, "entry [{k}, {k}] of the factor is not finite and positive")
            }
            Self::NotPositiveDefinite { minor: k } => {
                write!(f, "the matrix is not positive definite: its leading {k}×{k} minor is not")
            }
        }
    }
}

impl std::error::Error for Error {}
