//! The built command, run as a user runs it.

mod bad_input;
mod common;
mod forms;
mod measuring;
mod results;
mod sparse;
