//! The algorithms and rules of choldiff. This crate is internal; depend on `choldiff`.
//!
//! A storage scheme supplies a few primitive operations, and each rule is written once over those.
//! The callers have checked that the operands conform, and that the factor's diagonal is positive.
//! A call reserves all its memory before it writes anything.
//!
//! Each of these layers calls only those above it.
//!
//! | module | what it knows |
//! |---|---|
//! | `compiled` | the scalar types, and how code is compiled once for each |
//! | `plan` | block sizes, threads, and whether the kernels or the BLAS multiply |
//! | `level3` | products, solves and passes, as the plan says |
//! | `right_looking` | the step: one panel of the factorization or of a sweep |
//! | `dense` | the algorithms for a dense lower triangle, and which one a call gets |
//! | `storage` | the primitives of each scheme but the sparse one |
//! | `rules` | what follows a factorization, with its derivatives, for any storage |
//! | `batch` | the one driver, which runs a rule on each matrix of a batch |

#![forbid(unsafe_code)]

#[macro_use]
mod compiled;

pub mod batch;
pub mod dense;
mod level3;
mod plan;
pub mod right_looking;
pub mod rules;
pub mod storage;

pub use choldiff_kernels::{
    BatchTerm, Caches, Diagonal, Level, ProductBlocks, Step, Term, is_pivot, reciprocal,
};
pub use compiled::{Instances, Scalar, Signature};
pub use level3::{
    Passes, Workspace, add_triangle, bad_diagonal, block, collected, conjugate, copied, double,
    lower_line, real, scale_diagonal, scaled, steps, workspace, zeros,
};
pub use plan::{
    Blocking, Method, Plan, Routine, Settings, environment_block_size, set_threads, threads,
    threads_unless_set,
};

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The leading minor of this order is not positive definite, or not finite.
    NotPositiveDefinite(usize),
    /// There is no memory for the workspace. Nothing has been written.
    NoMemory,
}

impl Error {
    /// The row whose pivot failed, if one did.
    pub fn row(self) -> Option<usize> {
        if let Self::NotPositiveDefinite(minor) = self { Some(minor - 1) } else { None }
    }
}

/// The result of a call.
pub type Result<X = ()> = std::result::Result<X, Error>;

/// The index of the pivot that failed, if one did.
pub type Pivots = std::result::Result<(), usize>;

/// Is told each matrix of a batch that fails, and the index of the diagonal entry at which it
/// does.
pub type Report<'a> = &'a dyn Fn(usize, usize);
