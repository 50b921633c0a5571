//! What follows a factorization, each with its forward and reverse rule.
//!
//! A reverse rule adds into L̄, so that a whole model needs one sweep at the end.

mod inverse;
mod log_det;
mod product;
mod solve;
