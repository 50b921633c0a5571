//! Rules for a batch, whose first axis counts its matrices. An array that is read may be broadcast.
//!
//! Each gives `driver` its cost, a way to reserve one thread's memory, and the work on a share. It returns
//! the matrices that failed, and those change nothing in the results of the others.

mod driver;
mod gram;
mod solves;
mod steps;

pub use driver::{Cost, Failures, Share, in_shares};
pub use gram::{GramRule, gram};
pub use solves::{Factors, SolveRule, substitute};
pub use steps::{jittered, step, step_into};
