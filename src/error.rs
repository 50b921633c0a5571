//! What can go wrong, in the caller's terms.

use std::fmt;

/// Why a call failed. Rows, columns and indices count from 0, as in ndarray.
///
/// ```
/// use choldiff::{Error, Factor, Uplo};
///
/// let error = Factor::new(&ndarray::array![[1.0, 2.0], [2.0, 1.0]], Uplo::Lower).unwrap_err();
/// assert!(matches!(error, Error::NotPositiveDefinite { minor: 2, .. }));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A matrix or a factor is not square.
    #[non_exhaustive]
    NotSquare {
        /// What it is, such as "factor".
        operand: &'static str,
        /// Its rows and columns.
        shape: (usize, usize),
    },
    /// An operand does not conform with the factor.
    #[non_exhaustive]
    ShapeMismatch {
        /// What it is, such as "sensitivity".
        operand: &'static str,
        /// Its rows and columns.
        shape: (usize, usize),
        /// The order of the factor.
        n: usize,
    },
    /// A diagonal entry of the factor is not finite and positive. For the rules of
    /// [`cholesky_gram`](crate::cholesky_gram), it may also be only rounding error.
    #[non_exhaustive]
    BadDiagonal {
        /// The first such entry.
        index: usize,
        /// Its real part.
        value: f64,
    },
    /// The matrix to be factored is not positive definite. If it nearly is, see
    /// [`Factor::jittered`](crate::Factor::jittered) and [`pstrf`](crate::pstrf).
    #[non_exhaustive]
    NotPositiveDefinite {
        /// The order of the first leading minor that is not: LAPACK's INFO.
        minor: usize,
    },
    /// The matrix to be factored, or another operand that must not, holds NaN or infinity.
    #[non_exhaustive]
    NotFinite {
        /// What it is, such as "matrix".
        operand: &'static str,
        /// The row of such an entry.
        row: usize,
        /// Its column.
        column: usize,
    },
    /// The order of a matrix is past the BLAS's 32-bit integers.
    #[non_exhaustive]
    TooLarge {
        /// The order.
        n: usize,
    },
    /// There is no memory for a result, or to work in.
    #[non_exhaustive]
    OutOfMemory {
        /// The result's rows and columns, or zeros for the workspace.
        shape: (usize, usize),
    },
    /// A block size is not a positive integer.
    #[non_exhaustive]
    BadBlockSize {
        /// Where it was set: "the block size" or "CHOLDIFF_NB".
        setting: &'static str,
        /// What it was set to.
        value: &'static str,
    },
    /// A sensitivity has not the shape of what it belongs to.
    #[non_exhaustive]
    SensitivityMismatch {
        /// What it belongs to, such as "solution".
        operand: &'static str,
        /// The sensitivity's rows and columns.
        shape: (usize, usize),
        /// The operand's.
        expected: (usize, usize),
    },
    /// A row that is to be deleted is outside the matrix, or is named twice.
    #[non_exhaustive]
    BadRow {
        /// That row.
        row: usize,
        /// The order of the matrix.
        n: usize,
    },
    /// An index is outside the matrix.
    #[non_exhaustive]
    IndexOutside {
        /// Its row and column.
        index: (usize, usize),
        /// The order of the matrix.
        n: usize,
    },
    /// A Jacobian would pass the [`memory_limit`](crate::Options::memory_limit).
    #[non_exhaustive]
    MemoryLimit {
        /// The order of the factor.
        n: usize,
        /// The size of the Jacobian.
        bytes: u128,
        /// The limit, in bytes.
        limit: usize,
    },
    /// The length of a vector is not n(n + 1)/2 for any n.
    #[non_exhaustive]
    NotATriangle {
        /// The length.
        len: usize,
    },
    /// A batch has neither one factor nor one for each sensitivity.
    #[non_exhaustive]
    CountMismatch {
        /// The factors.
        factors: usize,
        /// The sensitivities.
        count: usize,
    },
    /// Some matrices of a batch failed. All the others are done.
    #[non_exhaustive]
    Batch {
        /// The index of each, in order, with its own error.
        failures: Vec<(usize, Error)>,
    },
    /// A list has not the length that the other arguments give it.
    #[non_exhaustive]
    LengthMismatch {
        /// What it is, such as "list of pivots".
        operand: &'static str,
        /// Its length.
        len: usize,
        /// The length that it must have.
        expected: usize,
    },
    /// A pivot is outside the matrix, or repeats an earlier one.
    #[non_exhaustive]
    NotAPermutation {
        /// The place of the first such pivot.
        index: usize,
        /// The pivot.
        value: usize,
    },
    /// A rank is past the order of its matrix.
    #[non_exhaustive]
    RankOutside {
        /// The rank.
        rank: usize,
        /// The order.
        n: usize,
    },
    /// A tolerance, or another choice, is not one that can be made.
    #[non_exhaustive]
    BadParameter {
        /// What it is, such as "tolerance".
        parameter: &'static str,
        /// What it must do, such as "be zero or more".
        must: &'static str,
    },
    /// The most jitter that was allowed does not make the matrix positive definite.
    #[non_exhaustive]
    JitterRanOut {
        /// That jitter, as a multiple of the scale.
        multiple: f64,
        /// The [scale](crate::Options::jitter_scale) that was given. Without one, it is the mean
        /// diagonal entry.
        scale: Option<f64>,
    },
    /// A downdate would leave a matrix that is not positive definite, or an update overflows.
    #[non_exhaustive]
    IndefiniteUpdate {
        /// The order of the first leading minor that fails.
        minor: usize,
    },
    /// A block tridiagonal matrix is not positive definite, or not finite.
    #[non_exhaustive]
    BlockNotPositiveDefinite {
        /// The diagonal block in which a pivot failed.
        block: usize,
        /// That pivot's row within the block.
        row: usize,
    },
    /// A diagonal entry of a triangle that is solved with, or inverted, is zero or not finite.
    #[non_exhaustive]
    Singular {
        /// The first such entry.
        index: usize,
    },
    /// An array in band storage has no rows, and so not even a diagonal.
    EmptyBand,
    /// A call on a sparse matrix failed.
    #[cfg(feature = "sparse")]
    Sparse(crate::sparse::Fault),
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NotSquare { operand, shape: (m, n) } => {
                write!(f, "the {operand} is {m}×{n} but must be square")
            }
            Self::ShapeMismatch { operand, shape: (p, q), n } => {
                write!(f, "the {operand} is {p}×{q} but the factor is {n}×{n}")
            }
            Self::BadDiagonal { index: k, value } if value.is_finite() && *value > 0.0 => write!(
                f,
                "entry [{k}, {k}] of the factor is {value:e}, which is only rounding error; the \
                 `_square` rules of `cholesky_gram` take a singular factor"
            ),
            Self::BadDiagonal { index: k, value } => {
                write!(
                    f,
                    "entry [{k}, {k}] of the factor is {value} but must be finite and positive"
                )
            }
            Self::NotPositiveDefinite { minor: k } => {
                write!(f, "the matrix is not positive definite: its leading {k}×{k} minor is not")?;
                write!(
                    f,
                    "; if it nearly is, try `Factor::jittered`, or for a dense matrix `pstrf`"
                )
            }
            Self::NotFinite { operand, row, column } => {
                write!(f, "entry [{row}, {column}] of the {operand} is NaN or infinite")
            }
            Self::TooLarge { n } => {
                write!(f, "a dimension of {n} is past the BLAS's limit of {}", i32::MAX)
            }
            Self::OutOfMemory { shape: (0, 0) } => write!(f, "there is no memory to work in"),
            Self::OutOfMemory { shape: (m, n) } => {
                write!(f, "there is no memory for a {m}×{n} matrix")
            }
            Self::BadBlockSize { setting, value } => {
                write!(f, "{setting} is `{value}` but must be a positive integer")
            }
            Self::SensitivityMismatch { operand, shape: (p, q), expected: (m, n) } => {
                write!(f, "the sensitivity is {p}×{q} but the {operand} is {m}×{n}")
            }
            Self::BadRow { row, n } if row < n => write!(f, "row {row} is to be deleted twice"),
            Self::BadRow { row, n } => write!(f, "row {row} is outside the {n}×{n} matrix"),
            Self::IndexOutside { index: (i, j), n } => {
                write!(f, "entry [{i}, {j}] is outside the {n}×{n} matrix")
            }
            Self::MemoryLimit { n, bytes, limit } => write!(
                f,
                "the Jacobian of a {n}×{n} factor takes {bytes} bytes ({:.1} GiB), \
                 past the memory limit of {limit}",
                *bytes as f64 / f64::from(1 << 30)
            ),
            Self::NotATriangle { len } => {
                write!(f, "{len} entries do not fill a triangle, which has n(n + 1)/2")
            }
            Self::CountMismatch { factors, count } => {
                write!(
                    f,
                    "there are {factors} factors for {count} sensitivities: give 1 or {count}"
                )
            }
            Self::Batch { failures } => {
                write!(f, "{} of the batch failed", failures.len())?;
                let Some((index, error)) = failures.first() else { return Ok(()) };
                write!(f, ", first the one at index {index}: {error}")
            }
            Self::LengthMismatch { operand, len, expected } => {
                write!(f, "the {operand} has length {len} but must have {expected}")
            }
            Self::NotAPermutation { index, value } => write!(
                f,
                "the pivots are no permutation: entry [{index}] is {value}, which is outside the \
                 matrix or comes twice"
            ),
            Self::RankOutside { rank, n } => {
                write!(f, "the rank is {rank} but the matrix is {n}×{n}")
            }
            Self::BadParameter { parameter, must } => write!(f, "the {parameter} must {must}"),
            Self::JitterRanOut { multiple, scale: Some(scale) } => write!(
                f,
                "the matrix is not positive definite, even with {multiple:e} times {scale:e} added \
                 to the diagonal"
            ),
            Self::JitterRanOut { multiple, scale: None } => write!(
                f,
                "the matrix is not positive definite, even with {multiple:e} times its mean \
                 diagonal entry added to the diagonal"
            ),
            Self::IndefiniteUpdate { minor: k } => write!(
                f,
                "the updated matrix would not be positive definite and finite: its leading {k}×{k} \
                 minor is not"
            ),
            Self::BlockNotPositiveDefinite { block, row } => write!(
                f,
                "the matrix is not positive definite, or not finite: the pivot of row {row} in block \
                 {block} failed"
            ),
            Self::Singular { index: k } => {
                write!(f, "entry [{k}, {k}] of the triangle is zero, NaN or infinite")
            }
            Self::EmptyBand => write!(f, "the band has no rows but needs one for each diagonal"),
            #[cfg(feature = "sparse")]
            Self::Sparse(fault) => fault.fmt(f),
        }
    }
}

impl std::error::Error for Error {}

#[cfg(feature = "sparse")]
impl From<crate::sparse::Fault> for Error {
    fn from(fault: crate::sparse::Fault) -> Self {
        Self::Sparse(fault)
    }
}

impl Error {
    /// Not a `From`, which would publish the inner crate's type.
    #[inline]
    pub(crate) fn from_sweeps(error: choldiff_sweeps::Error) -> Self {
        match error {
            choldiff_sweeps::Error::NotPositiveDefinite(minor) => {
                Self::NotPositiveDefinite { minor }
            }
            choldiff_sweeps::Error::NoMemory => Self::OutOfMemory { shape: (0, 0) },
        }
    }
}
