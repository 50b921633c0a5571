//! Many small matrices at once, one in each lane.
//!
//! A group of matrices is transposed so that each entry is a vector. The scalar algorithm then
//! runs on vectors, and no lane ever meets another.

mod blocks;
mod groups;
mod interleave;
mod rectangles;
mod vectors;

pub use groups::{Batch, MAX_BATCH_ORDER, Report, run};
pub use vectors::{BatchAction, Substitution, Triangles, act};
