//! Dense matrices. Their items are published at the root of the crate.

pub mod batch;
pub mod factor;
#[cfg(any(feature = "faer", feature = "nalgebra"))]
pub mod foreign;
pub mod gram;
pub mod in_place;
mod inverse;
mod jacobian;
pub mod jitter;
#[cfg(feature = "ndarray-linalg")]
mod linalg;
pub mod pivoted;
pub mod rows;
pub mod solve_batch;
mod taylor;
mod update;
pub mod vech;
