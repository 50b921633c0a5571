//! The checks that come before anything is written.

use choldiff_blas::{MAX_DIMENSION, as_lower, bad_diagonal, is_column_major, lower_line};
use ndarray::{Array2, ArrayRef2, ShapeBuilder};
use num_traits::{Float, ToPrimitive};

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

/// That one triangle of the square `a` holds no NaN and no infinity.
pub fn finite<T: Scalar>(uplo: Uplo, a: &ArrayRef2<T>) -> Result<(), Error> {
    let (a, n) = (as_lower(uplo, a.view()), a.nrows());
    let is_fine = |i: usize, j: usize| {
        if i == j { Float::is_finite(a[(i, i)].re()) } else { a[(i, j)].is_finite() }
    };
    // The usual answer comes from one pass along memory, with no branch to stop it being vectorized.
    let line = |k: usize| lower_line(a, k, is_column_major(&a));
    if (0..n).all(|k| line(k).fold(true, |all, x| all & x.is_finite())) {
        return Ok(());
    }
    let first = (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))).find(|&(i, j)| !is_fine(i, j));
    first.map_or(Ok(()), |(i, j)| {
        let (row, column) = if uplo == Uplo::Lower { (i, j) } else { (j, i) };
        Err(Error::NotFinite { row, column })
    })
}

/// A matrix of zeros in the storage order of `like`, if there is room for it.
pub fn zeros<T: Scalar>(shape: (usize, usize), like: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
    allocate(shape, is_column_major(like))
}

/// A row-major matrix of zeros, if there is room for it.
pub fn row_major_zeros<T: Scalar>(shape: (usize, usize)) -> Result<Array2<T>, Error> {
    allocate(shape, false)
}

fn allocate<T: Scalar>(shape: (usize, usize), by_columns: bool) -> Result<Array2<T>, Error> {
    let (len, mut entries) = (shape.0.saturating_mul(shape.1), Vec::new());
    entries.try_reserve_exact(len).map_err(|_| Error::OutOfMemory { shape })?;
    entries.resize(len, T::zero());
    Array2::from_shape_vec(shape.set_f(by_columns), entries)
        .map_err(|_| Error::OutOfMemory { shape })
}
