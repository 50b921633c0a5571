//! The routines, each written once for every scalar type, storage scheme and language.
//!
//! A routine begins by reading how its matrices are stored, which gives a [`Call`]. Its method then
//! reads the other arguments, and calls a rule.

pub mod analysis;
mod batch;
mod call;
mod density;
mod gram;
mod inverse;
pub mod pattern;
pub mod queries;
mod rows;
mod semidefinite;
mod solve;
mod sweep;
pub mod triangular;
mod update;

pub use call::Call;
