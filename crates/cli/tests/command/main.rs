//! The built command, run as a user runs it.

mod bad_input;
mod common;
mod containers;
mod forms;
mod layouts;
mod meaning;
mod measuring;
mod published;
mod results;
mod sparse;
