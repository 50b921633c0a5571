//! What follows a factorization, each with its forward and reverse rule.
//!
//! A reverse rule adds into L̄, so that a whole model needs one sweep at the end. These check
//! their operands and make their results; the arithmetic is in `choldiff_sweeps::Rules`.

mod condition;
mod inverse;
mod log_det;
mod product;
mod solve;
