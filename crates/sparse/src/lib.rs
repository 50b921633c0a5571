//! Sparse matrices for choldiff. This crate is internal; depend on `choldiff`.
//!
//! Each of these layers calls only those above it.
//!
//! | modules | what they know |
//! |---|---|
//! | `fault`, `lists`, `pattern`, `symmetry` | what can be wrong; memory that may run out; the caller's indices; the triangle to read |
//! | `tree`, `stacks`, `recycling` | the tree of supernodes, where its workspace lies, and arrays of its values |
//! | `symbolic` | the ordering, and how that tree is found |
//! | `numeric` | the tree as a storage scheme, on one thread or several |
//! | `placement`, `columns`, `analysis` | where each of the caller's entries, and of L's, lies among a factor's values |
//! | `outline` | the size of a factor, before any of that is worked out |
//!
//! Rows are numbered in three ways. The caller's are Σ's, and the factor's are those of PΣPᵀ. The
//! tree's differ from the factor's by a postorder, which moves entries of L and changes none.
//! Nothing recurses.

#![deny(unsafe_code)]

mod analysis;
mod columns;
mod fault;
mod lists;
mod numeric;
mod outline;
mod pattern;
mod placement;
mod recycling;
mod stacks;
mod sums;
mod symbolic;
mod symmetry;
mod tree;

pub use analysis::{Analysis, Placed};
pub use columns::FactorColumns;
pub use fault::{Fault, Result};
pub use lists::collected;
pub use outline::{DEFAULT_MEMORY_LIMIT, Outline};
pub use pattern::Pattern;
pub use placement::{Entries, Placement, Places};
pub use recycling::Values;
pub use symbolic::{Layout, Ordering};
pub use symmetry::Reading;
pub use tree::Tree;
