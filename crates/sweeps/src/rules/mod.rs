//! What follows a factorization, each with its forward and reverse rule, for any storage scheme.
//!
//! A rule reserves its workspace, and then works in the caller's arrays. So one that fails has
//! written nothing. A reverse rule adds into L̄, so that a whole model needs one sweep at the end.
//! In the equations, P keeps the entries of the factor's pattern.

mod condition;
mod density;
mod factored;
mod gradient;
mod gram;
mod hermitian;
mod higher;
mod inverse;
mod jacobian;
mod jitter;
mod log_det;
mod pivoted;
mod product;
mod solve;
mod triangles;
mod triangular;
mod triangular_inverse;
mod update;

pub(crate) use density::Gaussians;
pub use factored::Factored;
pub(crate) use gradient::express_weighted;
pub use gradient::{Gradient, express, fold, weight_of};
pub(crate) use gram::Gram;
pub use gram::GramForm;
pub use hermitian::{multiply_hermitian, outer_hermitian};
pub use inverse::Contents;
pub use jitter::{Added, Jitter};
pub use pivoted::sweep_pivoted;
pub use solve::Solve;
pub(crate) use triangles::OnArrays;
pub use triangles::Triangles;
pub use triangular::Triangular;
pub use update::{update_forward_term, update_reverse_term};
