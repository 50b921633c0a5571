//! The shape of a band.

use choldiff_blas::Uplo;

/// LAPACK's band storage: KD + 1 rows and n columns, with any strides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Banded {
    /// The order of the matrix.
    pub n: usize,
    /// The diagonals beside the main one. There may be more than the matrix has.
    pub kd: usize,
    /// Entry (i, j) is in column j, and in row i − j if lower, or KD + i − j if upper.
    pub uplo: Uplo,
}

impl Banded {
    /// The diagonals beside the main one that the matrix has.
    pub(super) fn bandwidth(self) -> usize {
        self.kd.min(self.n.saturating_sub(1))
    }
}
