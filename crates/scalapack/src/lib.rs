//! Derivatives of the Cholesky decomposition on ScaLAPACK's block-cyclic matrices.
//!
//! The crate is empty without its feature `scalapack`. It also exports `PxPOTRF_FWD` and the other
//! Fortran routines, which `include/choldiff_scalapack.h` documents.
//!
//! `World::grid`, `Grid::sum` and the methods of `Matrix` that compute are collective: every
//! process of the grid must call them, in the same order, and all get the same result.

#![cfg(feature = "scalapack")]

mod blacs;
mod checks;
mod descriptor;
mod error;
mod ffi;
mod fortran;
mod local;
mod matrix;
mod messages;
mod operand;
mod panel;
mod pblas;
mod routines;
mod sweeps;

pub use blacs::{Grid, World};
pub use choldiff_blas::Uplo;
pub use choldiff_sweeps::rules::Solve;
pub use error::Error;
pub use matrix::Matrix;

/// `f32`, `f64`, `Complex<f32>` or `Complex<f64>`. No other type can implement it.
pub trait Scalar: choldiff_sweeps::Scalar + ffi::Routines {}

impl<T: choldiff_sweeps::Scalar + ffi::Routines> Scalar for T {}
