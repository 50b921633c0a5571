//! The factorization, and the check of a factor.

use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, Zero};

use crate::error::conform;
use crate::{Error, Result, Scalar, Uplo, as_lower, backend};

/// Overwrites one triangle of the Hermitian `a` with its Cholesky factor.
///
/// NaN or infinity fails as the first minor that holds it. After a failure the triangle
/// holds an unfinished factorization.
pub fn potrf<T: Scalar>(uplo: Uplo, mut a: ArrayViewMut2<T>) -> Result {
    let n = a.nrows();
    conform(a.dim(), (n, n))?;
    // Uᵀ is the lower factor of Σᵀ.
    let failed = backend::potrf(as_lower(uplo, a.view_mut()));
    // OpenBLAS reports success on NaN, and every library does on an infinite pivot.
    let done = failed.unwrap_or(n);
    let first = a.diag().iter().take(done).position(|d| !Float::is_finite(d.re()));
    first.or(failed).map_or(Ok(()), |k| Err(Error::NotPositiveDefinite(k + 1)))
}

/// The index of the first diagonal entry whose real part is not finite and positive.
#[inline]
pub fn bad_diagonal<T: Scalar>(l: ArrayView2<T>) -> Option<usize> {
    (0..l.nrows().min(l.ncols())).find(|&k| {
        let d = l[(k, k)].re();
        !(d > T::Real::zero() && Float::is_finite(d))
    })
}
