//! O(n²) work, which packs nothing. A line is a row or a column, whichever is contiguous.

mod passes;
mod vector;

pub use passes::{copy, is_finite};
pub use vector::{has_lines, multiply, rank_one, solve};
