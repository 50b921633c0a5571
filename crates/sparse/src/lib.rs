//! Sparse matrices for choldiff. This crate is internal; depend on `choldiff`.
//!
//! Each of these layers calls only those above it.
//!
//! | modules | what they know |
//! |---|---|
//! | `fault`, `lists`, `pattern` | what can be wrong; memory that may run out; the caller's indices |
//! | `symbolic` | the ordering, and the tree of supernodes |
//! | `numeric` | that tree as a sequence of fronts, on one thread or several |
//! | `placement`, `analysis` | where each of the caller's entries lies among a factor's values |
//!
//! Rows are numbered in three ways. The caller's are Σ's, and the factor's are those of PΣPᵀ. The
//! tree's differ from the factor's by a postorder, which moves entries of L and changes none.
//! Nothing recurses.

#![deny(unsafe_code)]

mod analysis;
mod fault;
mod lists;
mod numeric;
mod pattern;
mod placement;
mod symbolic;

pub use analysis::{Analysis, DEFAULT_MEMORY_LIMIT};
pub use fault::{Fault, Result};
pub use lists::collected;
pub use pattern::Pattern;
pub use placement::{Placement, Weights};
pub use symbolic::{Ordering, Tree};
