//! log det Σ = 2 Σᵢ log Lᵢᵢ.

use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, NumCast, One, Zero};

use crate::Scalar;

/// log det Σ.
pub fn log_det<T: Scalar>(l: ArrayView2<T>) -> T::Real {
    log_det_of::<T>((0..l.nrows()).map(|k| l[(k, k)].re()))
}

/// The same, from the factor's diagonal.
pub fn log_det_of<T: Scalar>(diagonal: impl Iterator<Item = T::Real>) -> T::Real {
    // A logarithm costs what ten products do. Two numbers in this range have a product even in `f32`.
    let [least, most] =
        [1e-18, 1e18].map(|x| <T::Real as NumCast>::from(x).expect("it is in range"));
    let (mut half, mut product) = (T::Real::zero(), T::Real::one());
    for d in diagonal {
        let (next, rest) =
            if (least..most).contains(&d) { (product * d, T::Real::one()) } else { (d, product) };
        (half, product) = if (least..most).contains(&next) {
            (half, next)
        } else {
            (half + Float::ln(next), rest)
        };
    }
    half = half + Float::ln(product);
    half + half
}

/// Its tangent, from L̇.
pub fn log_det_fwd<T: Scalar>(l: ArrayView2<T>, l_dot: ArrayView2<T>) -> T::Real {
    let half =
        (0..l.nrows()).fold(T::Real::zero(), |sum, k| sum + l_dot[(k, k)].re() / l[(k, k)].re());
    half + half
}

/// Adds to L̄ the gradient of `weight` · log det Σ.
#[inline]
pub fn log_det_rev<T: Scalar>(l: ArrayView2<T>, weight: T::Real, mut l_bar: ArrayViewMut2<T>) {
    for k in 0..l.nrows() {
        l_bar[(k, k)] = T::with_re(l_bar[(k, k)].re() + (weight + weight) / l[(k, k)].re());
    }
}
