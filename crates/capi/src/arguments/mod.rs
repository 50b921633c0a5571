//! The validator. A routine reads its arguments one after another, so each knows its place in the list.

mod integers;
mod reader;
mod region;
mod value;

pub use reader::{Arguments, COLUMN_MAJOR, Rectangle};
pub use value::{Language, Value};
