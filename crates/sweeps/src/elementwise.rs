//! The O(n²) steps between Level 3 calls.

use choldiff_blas::{Result, Uplo, is_column_major, lacpy};
use ndarray::{Array2, ArrayRef2, ShapeBuilder};
use num_traits::{Float, One};

use crate::Scalar;

/// The lower triangle of `a` with zeros above it, in the storage order of `like`.
pub fn tril<T: Scalar>(a: &ArrayRef2<T>, like: &ArrayRef2<T>) -> Result<Array2<T>> {
    let mut copy = Array2::zeros(a.dim().set_f(is_column_major(like)));
    lacpy(Uplo::Lower, a.view(), copy.view_mut())?;
    Ok(copy)
}

/// Multiplies the diagonal by `by`, and drops its imaginary part.
pub fn scale_diagonal<T: Scalar>(a: &mut ArrayRef2<T>, by: T::Real) {
    a.diag_mut().mapv_inplace(|d| T::with_re(d.re() * by));
}

/// Turns a lower triangle A into Φ(A).
pub fn halve_diagonal<T: Scalar>(a: &mut ArrayRef2<T>) {
    scale_diagonal(a, Float::recip(T::Real::one() + One::one()));
}

/// Conjugates every entry.
pub fn conjugate<T: Scalar>(a: &mut ArrayRef2<T>) {
    if T::IS_COMPLEX {
        a.mapv_inplace(T::conj);
    }
}

/// Makes a Hermitian matrix of a lower triangle, with `weight` on the entries off its diagonal.
pub fn mirror<T: Scalar>(a: &mut ArrayRef2<T>, weight: T::Real) {
    /// Tiles this wide stay in cache while they are read by row and written by column.
    const TILE: usize = 32;
    scale_diagonal(a, One::one());
    for left in (0..a.nrows()).step_by(TILE) {
        for i in left..a.nrows() {
            for j in left..i.min(left + TILE) {
                let x = T::from_parts(a[(i, j)].re() * weight, a[(i, j)].im() * weight);
                (a[(i, j)], a[(j, i)]) = (x, x.conj());
            }
        }
    }
}
