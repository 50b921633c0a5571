//! Operands that have a row for each of the factor's: a vector, or the columns of a matrix.

use choldiff_blas::MAX_DIMENSION;
use ndarray::{ArrayBase, ArrayRef, ArrayView2, ArrayViewMut2, Axis, Dimension, Ix1, Ix2, RawData};

use crate::{Error, check};

/// The shape of a right-hand side: `Ix1` for a vector, or `Ix2` for a matrix of them. A result has
/// the shape of its operand. No other type can implement it.
///
/// ```
/// use choldiff::{Factor, Uplo};
/// use ndarray::array;
///
/// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
/// assert_eq!(factor.solve(&array![10.0, 8.0])?, array![1.0, 3.0]);
/// assert_eq!(factor.solve(&array![[10.0, 4.0], [8.0, 2.0]])?, array![[1.0, 1.0], [3.0, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub trait Columns: Reshape {}

impl<D: Reshape> Columns for D {}

pub trait Reshape: Dimension {
    fn to_matrix<S: RawData>(a: ArrayBase<S, Self>) -> ArrayBase<S, Ix2>;
    fn from_matrix<S: RawData>(a: ArrayBase<S, Ix2>) -> ArrayBase<S, Self>;
}

impl Reshape for Ix1 {
    #[inline]
    fn to_matrix<S: RawData>(a: ArrayBase<S, Self>) -> ArrayBase<S, Ix2> {
        a.insert_axis(Axis(1))
    }

    #[inline]
    fn from_matrix<S: RawData>(a: ArrayBase<S, Ix2>) -> ArrayBase<S, Self> {
        a.remove_axis(Axis(1))
    }
}

impl Reshape for Ix2 {
    #[inline]
    fn to_matrix<S: RawData>(a: ArrayBase<S, Self>) -> ArrayBase<S, Ix2> {
        a
    }

    #[inline]
    fn from_matrix<S: RawData>(a: ArrayBase<S, Ix2>) -> ArrayBase<S, Self> {
        a
    }
}

/// Such an operand for a factor of order `n`, as a matrix.
#[inline]
pub fn columns<'b, T, D: Columns>(
    n: usize,
    operand: &'static str,
    b: &'b ArrayRef<T, D>,
) -> Result<ArrayView2<'b, T>, Error> {
    let b = D::to_matrix(b.view());
    match b.dim() {
        shape @ (rows, _) if rows != n => Err(Error::ShapeMismatch { operand, shape, n }),
        (_, n) if n > MAX_DIMENSION => Err(Error::TooLarge { n }),
        _ => Ok(b),
    }
}

/// Such an operand, as a matrix that is written.
#[inline]
pub fn columns_mut<'b, T, D: Columns>(
    n: usize,
    operand: &'static str,
    b: &'b mut ArrayRef<T, D>,
) -> Result<ArrayViewMut2<'b, T>, Error> {
    columns(n, operand, b)?;
    Ok(D::to_matrix(b.view_mut()))
}

/// Such an operand and its sensitivity.
#[inline]
pub fn paired<'b, T, D: Columns>(
    n: usize,
    operand: &'static str,
    x: &'b ArrayRef<T, D>,
    sensitivity: &'b ArrayRef<T, D>,
) -> Result<[ArrayView2<'b, T>; 2], Error> {
    let (x, sensitivity) = (columns(n, operand, x)?, D::to_matrix(sensitivity.view()));
    check::alike(operand, sensitivity.dim(), x.dim())?;
    Ok([x, sensitivity])
}
