//! Seeded standard normal numbers, by the Box-Muller transform.

use ndarray::Array2;

pub fn draws(shape: (usize, usize)) -> Array2<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    Array2::from_shape_simple_fn(shape, || {
        (-2.0 * (1.0 - rng.f64()).ln()).sqrt() * (std::f64::consts::TAU * rng.f64()).cos()
    })
}
