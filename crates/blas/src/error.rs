//! What a call refuses, before it writes anything, and what `potrf` finds.

use std::fmt;

/// The largest dimension that the BLAS's 32-bit integers hold. It binds every backend alike.
pub const MAX_DIMENSION: usize = i32::MAX as usize;

/// The result of a routine.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Why a routine failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// An operand does not conform with the others.
    Shape {
        /// Its rows and columns, after any transposition.
        found: (usize, usize),
        /// What the other operands ask for.
        expected: (usize, usize),
    },
    /// This dimension exceeds [`MAX_DIMENSION`].
    TooLarge(usize),
    /// The leading minor of this order is not positive definite, or not finite.
    NotPositiveDefinite(usize),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Shape { found: (m, n), expected: (p, q) } => {
                write!(f, "an operand is {m}×{n} but must be {p}×{q}")
            }
            Self::TooLarge(n) => write!(f, "the dimension {n} exceeds the BLAS's 32-bit integers"),
            Self::NotPositiveDefinite(k) => {
                write!(f, "the leading minor of order {k} is not positive definite")
            }
        }
    }
}

impl std::error::Error for Error {}

/// Checks one operand's shape. After this its dimensions narrow to `i32` without loss.
pub(crate) fn conform(found: (usize, usize), expected: (usize, usize)) -> Result {
    match found.0.max(found.1) {
        _ if found != expected => Err(Error::Shape { found, expected }),
        n if n > MAX_DIMENSION => Err(Error::TooLarge(n)),
        _ => Ok(()),
    }
}
