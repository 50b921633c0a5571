//! From a call to an instruction set and a kernel.

mod element;
mod kernels;
mod level;
mod task;

pub use element::Element;
pub use kernels::{Kernels, NoRoom};
pub use level::Level;
