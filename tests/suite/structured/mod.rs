//! Banded and sparse matrices, against the dense routines.

#[macro_use]
mod reference;

mod banded;
#[cfg(feature = "sparse")]
mod sparse;
#[cfg(feature = "sparse")]
mod sparse_input;
