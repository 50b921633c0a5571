//! The validator. A routine reads its arguments one after another, so each knows its place in the list.

mod reader;
mod region;
mod value;

pub use reader::{Arguments, Rectangle};
pub use value::Value;
