//! The checks of a band, which come before anything is written.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::storage::{Banded, Storage};
use ndarray::ArrayView2;

use crate::scheme::Scheme;
use crate::{Error, Scalar, Uplo, check};

/// The band that an array of this shape holds.
pub fn band(uplo: Uplo, (rows, n): (usize, usize)) -> Result<Banded, Error> {
    if n > MAX_DIMENSION {
        return Err(Error::TooLarge { n });
    }
    Ok(Banded { n, kd: rows.checked_sub(1).ok_or(Error::EmptyBand)?, uplo })
}

impl Scheme for Banded {
    fn conforms(self, _: &'static str, shape: (usize, usize)) -> Result<(), Error> {
        check::alike("factor's band", shape, self.shape())
    }

    fn not_finite<T: Scalar>(self, operand: &'static str, a: ArrayView2<T>, i: usize) -> Error {
        let is_lower = self.uplo == Uplo::Lower;
        let entry = |j: usize| a[if is_lower { (i - j, j) } else { (self.kd + j - i, i) }];
        let j = (i.saturating_sub(self.kd)..i).find(|&j| !entry(j).is_finite()).unwrap_or(i);
        let (row, column) = if is_lower { (i, j) } else { (j, i) };
        Error::NotFinite { operand, row, column }
    }

    fn no_factor<T: Scalar>(self, a: ArrayView2<T>, row: usize) -> Error {
        match self.first_not_finite(a) {
            Some(first) if first <= row => self.not_finite("matrix", a, first),
            _ => Error::NotPositiveDefinite { minor: row + 1 },
        }
    }
}
