//! One module for each command.

pub mod bench;
pub mod check;
pub mod derive;
pub mod info;
mod paper;
mod sparse;
pub mod tune;
mod verdicts;
