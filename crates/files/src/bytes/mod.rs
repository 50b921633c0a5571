//! What is wrapped around a file's content. Nothing is unpacked before it is needed.

mod compression;
mod peek;
pub mod tarball;

pub use compression::{compression, unpacked};
pub use peek::peek;
