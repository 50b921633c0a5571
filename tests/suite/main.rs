//! The tests of the public interface. They are one program, so that they link once.

mod bad_input;
mod batches;
mod common;
mod factorization;
#[cfg(target_os = "linux")]
mod guard_pages;
mod higher;
mod hosts;
mod identities;
mod jacobian;
mod problem;
mod properties;
mod public_matrices;
mod residuals;
mod routines;
mod rules;
mod settings;
mod solve_batches;
mod storage;
mod triangular;
mod types;
mod variants;
mod vectors;
