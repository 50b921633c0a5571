//! What the algorithms are written in: blocks, products, solves and passes.
//!
//! Each operation goes to the kernels or to the BLAS, on one thread or several, as the plan says.
//! The kernels take whatever the BLAS declines, so nothing is ever copied into shape.

mod any_diagonal;
mod batches;
mod elementwise;
mod partition;
mod passes;
mod product;
mod solve;
mod workspace;

pub(crate) use any_diagonal::stored_entries;
pub use elementwise::{
    add_triangle, bad_diagonal, collected, conjugate, copied, double, halve_diagonal, lower_line,
    real, real_diagonal, scale_diagonal, scaled, with_workspace, workspace, zeros,
};
pub use partition::{block, blocks, partition, steps};
pub use passes::Passes;
pub use workspace::Workspace;
