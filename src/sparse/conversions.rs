//! The sparse matrices of other crates.

use choldiff_sparse::collected;

use super::matrix::Matrix;
use crate::{Error, Scalar, check};

/// A copy of a matrix or a view of sprs's, whose entries keep their order.
///
/// ```
/// use choldiff::sparse::{Factor, Matrix};
///
/// let a = sprs::CsMat::new_csc((2, 2), vec![0, 2, 3], vec![0, 1, 1], vec![1.0, 1.0, 2.0]);
/// assert!(f64::abs(Factor::new(&Matrix::try_from(&a)?)?.log_det()) < 1e-15);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[cfg(feature = "sprs")]
impl<T, I, P, Pointers, Indices, Values>
    TryFrom<&sprs::CsMatBase<T, I, Pointers, Indices, Values, P>> for Matrix<T>
where
    T: Scalar,
    I: sprs::SpIndex + TryInto<i64>,
    P: sprs::SpIndex + TryInto<i64>,
    Pointers: std::ops::Deref<Target = [P]>,
    Indices: std::ops::Deref<Target = [I]>,
    Values: std::ops::Deref<Target = [T]>,
{
    type Error = Error;

    fn try_from(a: &sprs::CsMatBase<T, I, Pointers, Indices, Values, P>) -> Result<Self, Error> {
        let (n, values) =
            (check::order("matrix", a.shape())?, collected(a.data().iter().copied())?);
        let new = if a.is_csc() { Self::from_columns } else { Self::from_rows };
        new(n, &a.proper_indptr(), a.indices(), values)
    }
}

/// A copy of a matrix of faer's, whose entries keep their order.
///
/// ```
/// use choldiff::sparse::{Factor, Matrix};
/// use faer::sparse::{SparseColMat, Triplet};
///
/// let entries = [Triplet::new(0, 0, 1.0), Triplet::new(1, 0, 1.0), Triplet::new(1, 1, 2.0)];
/// let a = SparseColMat::<u32, f64>::try_new_from_triplets(2, 2, &entries).unwrap();
/// assert!(Factor::new(&Matrix::try_from(a.as_ref())?)?.log_det().abs() < 1e-15);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[cfg(feature = "faer")]
impl<T: Scalar, I: faer::Index> TryFrom<faer::sparse::SparseColMatRef<'_, I, T>> for Matrix<T> {
    type Error = Error;

    fn try_from(a: faer::sparse::SparseColMatRef<'_, I, T>) -> Result<Self, Error> {
        let (pointers, rows, values) = without_gaps(a)?;
        Self::from_columns(check::order("matrix", a.shape())?, &pointers, &rows, values)
    }
}

/// Copies a square matrix of faer's in compressed rows.
#[cfg(feature = "faer")]
impl<T: Scalar, I: faer::Index> TryFrom<faer::sparse::SparseRowMatRef<'_, I, T>> for Matrix<T> {
    type Error = Error;

    fn try_from(a: faer::sparse::SparseRowMatRef<'_, I, T>) -> Result<Self, Error> {
        let (pointers, columns, values) = without_gaps(a.transpose())?;
        Self::from_rows(check::order("matrix", a.shape())?, &pointers, &columns, values)
    }
}

/// Pointers, rows and values.
#[cfg(feature = "faer")]
type Compressed<T> = (Vec<usize>, Vec<usize>, Vec<T>);

/// faer may keep spare room between its columns.
#[cfg(feature = "faer")]
fn without_gaps<T: Scalar, I: faer::Index>(
    a: faer::sparse::SparseColMatRef<'_, I, T>,
) -> Result<Compressed<T>, Error> {
    let (mut pointers, mut rows) = (collected(0..a.ncols() + 1)?, collected(0..a.compute_nnz())?);
    let mut values = collected(rows.iter().map(|_| T::zero()))?;
    for j in 0..a.ncols() {
        let own = pointers[j]..pointers[j] + a.val_of_col(j).len();
        rows[own.clone()].iter_mut().zip(a.row_idx_of_col(j)).for_each(|(to, row)| *to = row);
        values[own.clone()].copy_from_slice(a.val_of_col(j));
        pointers[j + 1] = own.end;
    }
    Ok((pointers, rows, values))
}
