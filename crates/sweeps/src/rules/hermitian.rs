//! Y = Σ X with no factorization, for a Hermitian Σ of which one triangle A is stored.

use choldiff_blas::Op::{Adjoint, Plain};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::level3::{real, scaled};
use crate::storage::{Solver, SquareStorage};
use crate::{Result, Scalar, Settings};

/// Y ← Y + Σ X.
pub fn multiply_hermitian<T: Scalar>(
    storage: impl SquareStorage,
    settings: Settings,
    a: ArrayView2<T>,
    x: ArrayView2<T>,
    mut y: ArrayViewMut2<T>,
) -> Result {
    // Σ = A + Aᴴ − diag A
    let mut w = storage.solver::<T>(settings, x.ncols())?;
    w.multiply(One::one(), Plain, a, x, y.view_mut());
    w.multiply(One::one(), Adjoint, a, x, y.view_mut());
    for (x, mut y) in x.columns().into_iter().zip(y.columns_mut()) {
        (0..x.len()).for_each(|k| y[k] -= scaled(x[k], a[storage.diagonal(k)].re()));
    }
    Ok(())
}

/// Its adjoint. From Ȳ, it writes the gradient T for the stored triangle in an array of zeros.
pub fn outer_hermitian<T: Scalar>(
    storage: impl SquareStorage,
    settings: Settings,
    y_bar: ArrayView2<T>,
    x: ArrayView2<T>,
    mut t: ArrayViewMut2<T>,
) -> Result {
    // T = P(Ȳ Xᴴ + X Ȳᴴ), with its diagonal halved
    let mut w = storage.solver::<T>(settings, x.ncols())?;
    w.outer(One::one(), y_bar, x, t.view_mut());
    w.outer(One::one(), x, y_bar, t.view_mut());
    storage.map_diagonal(&mut t, |_, twice| twice * real::<T>(0.5));
    Ok(())
}
