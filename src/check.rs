//! The checks that come before anything is written.

use choldiff_blas::{MAX_DIMENSION, as_lower};
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Passes, bad_diagonal};
use ndarray::{Array2, ArrayRef2, ArrayView2};
use num_traits::{Float, ToPrimitive, Zero};

use crate::scheme::Scheme;
use crate::{Error, Scalar, Uplo};

/// The order of a square matrix of this shape.
#[inline]
pub fn order(operand: &'static str, shape: (usize, usize)) -> Result<usize, Error> {
    match shape {
        (m, n) if m != n => Err(Error::NotSquare { operand, shape }),
        (n, _) if n > MAX_DIMENSION => Err(Error::TooLarge { n }),
        (n, _) => Ok(n),
    }
}

/// The storage of a square matrix of this shape.
#[inline]
pub fn dense(operand: &'static str, shape: (usize, usize), uplo: Uplo) -> Result<Dense, Error> {
    Ok(Dense { n: order(operand, shape)?, uplo })
}

impl Scheme for Dense {
    #[inline]
    fn conforms(self, operand: &'static str, given: (usize, usize)) -> Result<(), Error> {
        shape(operand, given, self.n)
    }

    fn not_finite<T: Scalar>(self, operand: &'static str, a: ArrayView2<T>, _: usize) -> Error {
        first_not_finite(operand, self.uplo, &a)
    }

    /// NaN or infinity makes a pivot fail, so it is looked for only then.
    fn no_factor<T: Scalar>(self, a: ArrayView2<T>, row: usize) -> Error {
        finite(self.uplo, &a).err().unwrap_or(Error::NotPositiveDefinite { minor: row + 1 })
    }
}

/// The order of a factor.
#[inline]
pub fn factor<T: Scalar>(l: &ArrayRef2<T>) -> Result<usize, Error> {
    let n = order("factor", l.dim())?;
    bad_diagonal(l.view()).map_or(Ok(n), |index| Err(bad_entry(l, index)))
}

/// The error for that entry of a factor's diagonal.
pub fn bad_entry<T: Scalar>(l: &ArrayRef2<T>, index: usize) -> Error {
    Error::BadDiagonal { index, value: l[(index, index)].re().to_f64().unwrap_or(f64::NAN) }
}

/// That `shape` is that of a factor of order `n`.
#[inline]
pub fn shape(operand: &'static str, shape: (usize, usize), n: usize) -> Result<(), Error> {
    if shape == (n, n) { Ok(()) } else { Err(Error::ShapeMismatch { operand, shape, n }) }
}

/// That a sensitivity has the shape of the `operand` that it belongs to.
#[inline]
pub fn alike(
    operand: &'static str,
    shape: (usize, usize),
    expected: (usize, usize),
) -> Result<(), Error> {
    if shape == expected {
        Ok(())
    } else {
        Err(Error::SensitivityMismatch { operand, shape, expected })
    }
}

/// That a list has `expected` items.
pub fn length(operand: &'static str, len: usize, expected: usize) -> Result<(), Error> {
    if len == expected { Ok(()) } else { Err(Error::LengthMismatch { operand, len, expected }) }
}

/// A rank that a matrix of order `n` can have.
pub fn rank(rank: usize, n: usize) -> Result<usize, Error> {
    if rank <= n { Ok(rank) } else { Err(Error::RankOutside { rank, n }) }
}

/// That a number, if it is given, is not negative or NaN.
pub fn not_negative<T: Scalar>(parameter: &'static str, x: Option<T::Real>) -> Result<(), Error> {
    let error = Error::BadParameter { parameter, must: "be zero or more" };
    if x.is_none_or(|x| x >= Zero::zero()) { Ok(()) } else { Err(error) }
}

/// That one triangle of the square Σ holds no NaN and no infinity.
#[inline]
pub fn finite<T: Scalar>(uplo: Uplo, a: &ArrayRef2<T>) -> Result<(), Error> {
    finite_triangle("matrix", uplo, a)
}

/// That one triangle of any square operand holds no NaN and no infinity.
#[inline]
pub fn finite_triangle<T: Scalar>(
    operand: &'static str,
    uplo: Uplo,
    a: &ArrayRef2<T>,
) -> Result<(), Error> {
    if Passes::is_finite(as_lower(uplo, a.view())) {
        Ok(())
    } else {
        Err(first_not_finite(operand, uplo, a))
    }
}

/// The error for a triangle that is known to hold one.
#[cold]
pub fn first_not_finite<T: Scalar>(operand: &'static str, uplo: Uplo, a: &ArrayRef2<T>) -> Error {
    let a = as_lower(uplo, a.view());
    let is_fine =
        |(i, j)| if i == j { Float::is_finite(a[(i, i)].re()) } else { a[(i, j)].is_finite() };
    let mut entries = (0..a.nrows()).flat_map(|i| (0..=i).map(move |j| (i, j)));
    let (i, j) = entries.find(|&entry| !is_fine(entry)).expect("there is one");
    let (row, column) = if uplo == Uplo::Lower { (i, j) } else { (j, i) };
    Error::NotFinite { operand, row, column }
}

/// A matrix of zeros, if there is memory for it.
#[inline]
pub fn zeros<T: Scalar>(shape: (usize, usize), by_columns: bool) -> Result<Array2<T>, Error> {
    choldiff_sweeps::zeros(shape, by_columns).map_err(|_| Error::OutOfMemory { shape })
}
