//! X = L Z, which turns standard normal columns into samples with covariance Σ.

use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use super::Rules;
use crate::Scalar;

impl<T: Scalar> Rules<'_, T> {
    /// X ← X + L Z.
    pub fn product(&mut self, z: ArrayView2<T>, x: ArrayViewMut2<T>) {
        self.add(self.l, z, x);
    }

    /// Ẋ ← Ẋ + L̇ Z + L Ż.
    pub fn product_fwd(
        &mut self,
        z: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        z_dot: ArrayView2<T>,
        mut x_dot: ArrayViewMut2<T>,
    ) {
        self.add(self.triangle(l_dot), z, x_dot.view_mut());
        self.add(self.l, z_dot, x_dot);
    }

    /// Z̄ ← Z̄ + Lᴴ X̄, and L̄ ← L̄ + tril(X̄ Zᴴ).
    pub fn product_rev(
        &mut self,
        z: ArrayView2<T>,
        x_bar: ArrayView2<T>,
        z_bar: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) {
        self.add(self.l.adjoint(), x_bar, z_bar);
        self.pass_back(One::one(), x_bar, z, l_bar);
    }
}
