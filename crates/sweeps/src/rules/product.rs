//! X = L Z, which turns standard normal columns into samples with covariance Σ.

use choldiff_blas::Op::{Adjoint, Plain};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use super::factored::Factored;
use crate::storage::{Solver, SquareStorage};
use crate::{Result, Scalar};

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// X ← X + L Z.
    pub fn product(&self, z: ArrayView2<T>, x: ArrayViewMut2<T>) -> Result {
        self.solver(z.ncols())?.multiply(One::one(), Plain, self.l, z, x);
        Ok(())
    }

    /// Ẋ ← Ẋ + L̇ Z + L Ż.
    pub fn product_fwd(
        &self,
        z: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        z_dot: ArrayView2<T>,
        mut x_dot: ArrayViewMut2<T>,
    ) -> Result {
        let mut w = self.solver(z.ncols())?;
        w.multiply(One::one(), Plain, l_dot, z, x_dot.view_mut());
        w.multiply(One::one(), Plain, self.l, z_dot, x_dot);
        Ok(())
    }

    /// Z̄ ← Z̄ + Lᴴ X̄, and L̄ ← L̄ + P(X̄ Zᴴ).
    pub fn product_rev(
        &self,
        z: ArrayView2<T>,
        x_bar: ArrayView2<T>,
        z_bar: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut w = self.solver(z.ncols())?;
        w.multiply(One::one(), Adjoint, self.l, x_bar, z_bar);
        w.outer(One::one(), x_bar, z, l_bar);
        Ok(())
    }
}
