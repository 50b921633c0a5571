//! What can be wrong with a sparse matrix, in the caller's terms.

use std::fmt;

/// Why a call on a sparse matrix failed. Rows, columns and positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// An array has the wrong length.
    #[non_exhaustive]
    Length {
        /// What it holds, such as "values".
        operand: &'static str,
        /// Its length.
        len: usize,
        /// The length that it must have.
        expected: usize,
    },
    /// The pointers do not rise from 0 to the number of entries.
    #[non_exhaustive]
    Pointer {
        /// The first that is wrong.
        position: usize,
    },
    /// A row or column index is outside the matrix.
    #[non_exhaustive]
    Index {
        /// Its place among the indices.
        position: usize,
        /// Its value.
        index: i64,
        /// The order of the matrix.
        n: usize,
    },
    /// A diagonal entry is not stored.
    #[non_exhaustive]
    MissingDiagonal {
        /// Its row.
        row: usize,
    },
    /// A permutation repeats a row, or names one that is outside the matrix.
    #[non_exhaustive]
    NotAPermutation {
        /// The first place where it does.
        position: usize,
    },
    /// Both triangles have values, and an entry is not the conjugate of its mirror image.
    #[non_exhaustive]
    NotHermitian {
        /// Its row.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// A matrix has an entry that the analysed pattern lacks.
    #[non_exhaustive]
    OtherPattern {
        /// Its row.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// Values on a factor's pattern come from another analysis.
    OtherAnalysis,
    /// A given factor has an entry above its diagonal.
    #[non_exhaustive]
    NotLower {
        /// Its row.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// A given factor lacks an entry that elimination fills.
    #[non_exhaustive]
    NotClosed {
        /// Its row.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// A diagonal entry of a given factor is not finite and positive.
    #[non_exhaustive]
    BadDiagonal {
        /// The row of Σ that it belongs to.
        row: usize,
    },
    /// The matrix is not positive definite, or holds NaN or infinity.
    #[non_exhaustive]
    NotPositiveDefinite {
        /// The row whose pivot failed, in the caller's order.
        row: usize,
    },
    /// The factor and its workspace would pass the memory limit.
    #[non_exhaustive]
    MemoryLimit {
        /// What they would take at least.
        bytes: u128,
        /// The limit, in bytes.
        limit: usize,
    },
    /// The order of the matrix, or for METIS the number of its entries, is past 32-bit integers.
    TooLarge,
    /// The ordering is METIS's, and this build has no METIS.
    NoMetis,
    /// There is no memory for the analysis, for a result, or to work in.
    NoMemory,
}

/// The result of a call.
pub type Result<X = ()> = std::result::Result<X, Fault>;

impl Fault {
    /// That `operand` has the length that it must.
    #[doc(hidden)]
    pub fn unless_length(operand: &'static str, len: usize, expected: usize) -> Result {
        if len == expected { Ok(()) } else { Err(Self::Length { operand, len, expected }) }
    }

    pub(crate) fn unless_within(bytes: u128, limit: usize) -> Result {
        if bytes <= limit as u128 { Ok(()) } else { Err(Self::MemoryLimit { bytes, limit }) }
    }

    /// What an error of a step on a tree means.
    #[doc(hidden)]
    pub fn of_sweeps(error: choldiff_sweeps::Error) -> Self {
        match error {
            choldiff_sweeps::Error::NotPositiveDefinite(row) => {
                Self::NotPositiveDefinite { row: row - 1 }
            }
            choldiff_sweeps::Error::NoMemory => Self::NoMemory,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Length { operand, len, expected } => {
                write!(f, "there are {len} {operand} but there must be {expected}")
            }
            Self::Pointer { position } => write!(
                f,
                "pointer {position} is wrong: they must rise from 0 to the number of entries"
            ),
            Self::Index { position, index, n } => {
                write!(f, "index {position} is {index}, which is outside the {n}×{n} matrix")
            }
            Self::MissingDiagonal { row } => {
                write!(f, "the diagonal entry [{row}, {row}] is not stored")
            }
            Self::NotAPermutation { position } => {
                write!(
                    f,
                    "the ordering is no permutation: its entry {position} is repeated or outside the matrix"
                )
            }
            Self::OtherPattern { row, column } => {
                write!(
                    f,
                    "the matrix and the pattern that was analysed differ at entry [{row}, {column}], which the pattern lacks"
                )
            }
            Self::NotHermitian { row, column } => write!(
                f,
                "the matrix is not symmetric or Hermitian: entries [{row}, {column}] and [{column}, {row}] disagree"
            ),
            Self::OtherAnalysis => write!(f, "the values belong to the factor of another analysis"),
            Self::NotLower { row, column } => {
                write!(f, "the factor must be lower triangular, but has entry [{row}, {column}]")
            }
            Self::NotClosed { row, column } => write!(
                f,
                "the factor's pattern is not closed under elimination: store entry [{row}, {column}], even if it is zero"
            ),
            Self::BadDiagonal { row } => {
                write!(f, "the factor's diagonal entry for row {row} must be finite and positive")
            }
            Self::NotPositiveDefinite { row } => {
                write!(
                    f,
                    "the matrix is not positive definite, or not finite: the pivot of row {row} failed"
                )
            }
            Self::MemoryLimit { bytes, limit } => write!(
                f,
                "the factor takes at least {bytes} bytes ({:.1} GiB), past the memory limit of {limit}",
                bytes as f64 / f64::from(1 << 30)
            ),
            Self::TooLarge => write!(f, "the matrix is too large for 32-bit indices"),
            Self::NoMetis => write!(
                f,
                "METIS is not in this build: it needs the feature `metis`, and CHOLDIFF_WITHOUT_METIS unset"
            ),
            Self::NoMemory => write!(f, "there is no memory for the sparse factor, or to work in"),
        }
    }
}

impl std::error::Error for Fault {}
