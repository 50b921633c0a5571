//! The routines around the plain factorization.

mod condition;
mod gram;
mod jitter;
mod pivoted;
mod rows;
mod update;

use choldiff_harness::Wide;
use choldiff_harness::matrices::{adjoint, product};
use ndarray::Array2;

/// XXᴴ.
fn gram(x: &Wide) -> Wide {
    product(x, &adjoint(x))
}

/// A Matérn-½ kernel on 40 points, of which 25 differ.
fn kernel_with_repeats() -> Array2<f64> {
    Array2::from_shape_fn((40, 40), |(i, j)| (-((i % 25).abs_diff(j % 25) as f64) / 4.0).exp())
}
