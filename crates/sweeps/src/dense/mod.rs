//! The algorithms for a dense matrix.
//!
//! Everything here is written for the lower triangle. Uᵀ is the lower factor of Σᵀ, so upper
//! storage is the same code on transposed views.
//!
//! | modules | what they know |
//! |---|---|
//! | `left_looking`, `unblocked`, `symbolic`, `tiled` | one algorithm each |
//! | `sweep`, `factor` | which algorithm a call gets |
//! | `permute`, `pivoted` | the pivoted factor of a semidefinite matrix |
//! | `inverse` | the inverse of a triangle |
//! | `update`, `rows` | the factor of Σ ± VVᴴ; that of Σ with more or fewer rows |
//! | `reflections`, `null_pivots` | the factor of M Mᴴ; which of its pivots are rounding error |

pub(crate) mod factor;
pub(crate) mod inverse;
mod left_looking;
mod null_pivots;
pub(crate) mod permute;
mod pivoted;
pub(crate) mod reflections;
mod rows;
pub(crate) mod sweep;
mod symbolic;
pub mod tiled;
mod unblocked;
mod update;

pub use factor::fused;
pub use null_pivots::NullPivots;
pub use permute::first_stray;
pub use pivoted::pivoted;
pub use rows::{append, delete, first_bad_row};
pub use update::{Sign, Update};
