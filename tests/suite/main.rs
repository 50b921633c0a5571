//! The tests of the public interface. They are one program, so that they link once.

mod bad_input;
mod batches;
mod common;
mod identities;
#[cfg(feature = "ndarray-linalg")]
mod linalg;
mod properties;
mod public_matrices;
mod residuals;
mod settings;
mod vectors;
