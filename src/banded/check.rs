//! The checks of a band, which come before anything is written.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::storage::{Banded, Storage};
use ndarray::ArrayView2;

use crate::check::bad_stored_entry;
use crate::{Error, Scalar, Uplo};

/// The band that an array of this shape holds.
pub fn band(uplo: Uplo, (rows, n): (usize, usize)) -> Result<Banded, Error> {
    if n > MAX_DIMENSION {
        return Err(Error::TooLarge { n });
    }
    Ok(Banded { n, kd: rows.checked_sub(1).ok_or(Error::EmptyBand)?, uplo })
}

/// That of a factor, whose diagonal is checked.
pub fn band_of_factor<T: Scalar>(uplo: Uplo, l: ArrayView2<T>) -> Result<Banded, Error> {
    let band = band(uplo, l.dim())?;
    band.bad_diagonal(l).map_or(Ok(band), |index| Err(bad_stored_entry(band, l, index)))
}

/// The error for a band whose lower triangle has NaN or infinity in row `i`.
pub fn not_finite<T: Scalar>(
    operand: &'static str,
    band: Banded,
    a: ArrayView2<T>,
    i: usize,
) -> Error {
    let is_lower = band.uplo == Uplo::Lower;
    let entry = |j: usize| a[if is_lower { (i - j, j) } else { (band.kd + j - i, i) }];
    let j = (i.saturating_sub(band.kd)..i).find(|&j| !entry(j).is_finite()).unwrap_or(i);
    let (row, column) = if is_lower { (i, j) } else { (j, i) };
    Error::NotFinite { operand, row, column }
}

/// The error for a band whose factorization gave `error`. `a` is the matrix, or what was left of it.
pub fn no_factor<T: Scalar>(band: Banded, a: ArrayView2<T>, error: Error) -> Error {
    match (&error, band.first_not_finite(a)) {
        (&Error::NotPositiveDefinite { minor }, Some(row)) if row < minor => {
            not_finite("matrix", band, a, row)
        }
        _ => error,
    }
}
