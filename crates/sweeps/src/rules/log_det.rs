//! log det Σ = 2 Σᵢ log Lᵢᵢ. Its sums are in double precision, whatever the factor's type.

use ndarray::{ArrayView2, ArrayViewMut2};

use super::factored::Factored;
use crate::Scalar;
use crate::level3::double;
use crate::storage::Storage;

impl<T: Scalar, S: Storage> Factored<'_, T, S> {
    /// log det Σ.
    #[inline]
    pub fn log_det(&self) -> f64 {
        // A logarithm costs what ten products do. The product of two numbers in this range is finite.
        const RANGE: std::ops::Range<f64> = 1e-150..1e150;
        let (mut sum, mut product) = (0.0, 1.0);
        for d in self.diagonal().map(double) {
            let (next, rest) = if RANGE.contains(&d) { (product * d, 1.0) } else { (d, product) };
            (sum, product) =
                if RANGE.contains(&next) { (sum, next) } else { (sum + next.ln(), rest) };
        }
        2.0 * (sum + product.ln())
    }

    /// Its tangent, 2 Σᵢ L̇ᵢᵢ/Lᵢᵢ.
    pub fn log_det_fwd(&self, l_dot: ArrayView2<T>) -> f64 {
        let term = |at| double(l_dot[at].re()) / double(self.l[at].re());
        2.0 * (0..self.storage.order()).fold(0.0, |sum, k| sum + term(self.storage.diagonal(k)))
    }

    /// Adds to L̄ the gradient of `weight` · log det Σ, which is diag(2 `weight`/Lᵢᵢ).
    #[inline]
    pub fn log_det_rev(&self, weight: T::Real, mut l_bar: ArrayViewMut2<T>) {
        self.storage.map_diagonal(&mut l_bar, |at, old| old + (weight + weight) / self.l[at].re());
    }
}
