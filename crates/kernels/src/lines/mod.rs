//! O(n²) work, which packs nothing. A line is a row or a column, whichever is contiguous.

pub mod narrow;
mod passes;
mod rotations;
mod run;
mod triangle;
mod vector;

pub use passes::{copy, is_finite};
pub use rotations::rotate;
pub use triangle::{mirror, write_triangle};
pub use vector::{act, has_lines, multiply, outer, rank_one, solve};
