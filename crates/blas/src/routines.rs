//! Check the shapes, then call the backend. Each routine panics if its operands do not conform.

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};

use crate::{Declined, Operand, Scalar, backend};

/// y ← y + α A x.
pub fn gemv<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    x: ArrayView1<T>,
    y: ArrayViewMut1<T>,
) -> Result<(), Declined> {
    assert_eq!(a.dim(), (y.len(), x.len()));
    backend::gemv(alpha, a, x, y)
}

/// A ← A + α x yᵀ, with nothing conjugated.
pub fn ger<T: Scalar>(
    alpha: T,
    x: ArrayView1<T>,
    y: ArrayView1<T>,
    a: ArrayViewMut2<T>,
) -> Result<(), Declined> {
    assert_eq!(a.dim(), (x.len(), y.len()));
    backend::ger(alpha, x, y, a)
}

/// C ← C + α A B.
pub fn gemm<T: Scalar>(
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    c: ArrayViewMut2<T>,
) -> Result<(), Declined> {
    assert_eq!((a.dim(), b.dim().1), ((c.nrows(), b.dim().0), c.ncols()));
    backend::gemm(alpha, a, b, c)
}

/// C ← C + α A Aᴴ, for a Hermitian C.
pub fn herk<T: Scalar>(
    alpha: T::Real,
    a: ArrayView2<T>,
    c: ArrayViewMut2<T>,
) -> Result<(), Declined> {
    assert_eq!(c.dim(), (a.nrows(), a.nrows()));
    backend::herk(alpha, a, c)
}

/// C ← C + α A Bᴴ + conj(α) B Aᴴ, for a Hermitian C.
pub fn her2k<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    c: ArrayViewMut2<T>,
) -> Result<(), Declined> {
    assert_eq!((c.dim(), b.dim()), ((a.nrows(), a.nrows()), a.dim()));
    backend::her2k(alpha, a, b, c)
}

/// C ← C + α A B, for a Hermitian A.
pub fn hemm<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    c: ArrayViewMut2<T>,
) -> Result<(), Declined> {
    assert_eq!((a.dim(), b.dim()), ((c.nrows(), c.nrows()), c.dim()));
    backend::hemm(alpha, a, b, c)
}

/// Σ → L. Returns the index of the pivot that failed. OpenBLAS lets NaN pass, and every library
/// an infinite pivot.
pub fn potrf<T: Scalar>(a: ArrayViewMut2<T>) -> Result<Option<usize>, Declined> {
    assert!(a.is_square());
    backend::potrf(a)
}
