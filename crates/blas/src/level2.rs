//! Level 2: check the shapes, then call the backend.

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};

use crate::error::conform;
use crate::{Result, Scalar, backend};

/// y ← α A x + y.
pub fn gemv<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    x: ArrayView1<T>,
    y: ArrayViewMut1<T>,
) -> Result {
    conform(a.dim(), (y.len(), x.len()))?;
    backend::gemv(alpha, a, x, y);
    Ok(())
}

/// A ← α x yᵀ + A, with nothing conjugated.
pub fn ger<T: Scalar>(alpha: T, x: ArrayView1<T>, y: ArrayView1<T>, a: ArrayViewMut2<T>) -> Result {
    conform(a.dim(), (x.len(), y.len()))?;
    backend::ger(alpha, x, y, a);
    Ok(())
}
