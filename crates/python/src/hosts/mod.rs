//! How each host lends its arrays to an operation.

pub mod numpy;
pub mod torch;
pub mod xla;

/// The most axes of an array, which is NumPy's limit.
const MOST_AXES: usize = 64;
