//! The algorithms and rules of choldiff. This crate is internal; depend on `choldiff`.
//!
//! Everything is written for the lower triangle. Uᵀ is the lower factor of Σᵀ, so upper
//! storage is the same code on transposed views. The callers have checked that the
//! operands conform, and that the factor's diagonal is positive.
//!
//! Each of these layers calls only those above it.
//!
//! | modules | what they know |
//! |---|---|
//! | `plan` | block sizes, threads, and whether the kernels or the BLAS multiply |
//! | `level3` | products, solves and passes, as the plan says |
//! | `right_looking`, `left_looking`, `unblocked`, `symbolic`, `tiled` | one algorithm each |
//! | `factor`, `sweep`, `batch` | which algorithm a call gets |
//! | `rules`, `copying` | what follows a factorization, and higher derivatives; results in another array |
//! | `semidefinite`, `update` | pivoted factors and jitter; the factor of Σ ± VVᴴ |
//! | `structured` | the sweeps and rules for a matrix that is stored as a sequence of fronts, such as a band |
//!
//! A call reserves its memory before it writes anything.

#![forbid(unsafe_code)]

mod batch;
mod copying;
mod factor;
mod left_looking;
mod level3;
mod plan;
pub mod right_looking;
mod rules;
pub mod semidefinite;
pub mod structured;
mod sweep;
mod symbolic;
pub mod tiled;
mod unblocked;
mod update;

pub use batch::{Report, factor_batch, sweep_batch};
pub use choldiff_kernels::{Level, Term};
pub use copying::{Form, Input, Job, copying};
pub use factor::{factor, fused};
pub use level3::{
    Passes, Worker, add_triangle, bad_diagonal, collected, copied, lower_line, scale_diagonal,
    steps, zeros,
};
pub use plan::{
    Blocking, Method, Plan, Routine, Settings, environment_block_size, set_threads, threads,
};
pub use rules::{
    Rules, inverse, inverse_triangle_fwd, inverse_triangle_rev, log_det, log_det_fwd, log_det_rev,
    rev_fwd,
};
pub use sweep::{reverse_to_new, sweep};
pub use update::{Sign, Update};

/// A type that both the BLAS and the kernels serve.
pub trait Scalar: choldiff_blas::Scalar + choldiff_kernels::Element {}

impl<T: choldiff_blas::Scalar + choldiff_kernels::Element> Scalar for T {}

/// Why a call failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Error {
    /// The leading minor of this order is not positive definite, or not finite.
    NotPositiveDefinite(usize),
    /// There is no memory for the workspace. Nothing has been written.
    NoMemory,
}

/// The result of a call.
pub type Result<X = ()> = std::result::Result<X, Error>;
