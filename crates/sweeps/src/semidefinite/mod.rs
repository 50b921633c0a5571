//! Matrices that are not quite positive definite: a pivoted factor of low rank, or jitter.

mod jitter;
mod permute;
mod pivoted;
mod sweeps;

pub use jitter::Jitter;
pub use permute::first_stray;
pub use pivoted::pivoted;
pub use sweeps::{sweep_pivoted, sweep_trapezoid};
