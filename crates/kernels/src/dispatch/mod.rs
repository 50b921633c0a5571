//! From a call to an instruction set and a kernel.

mod call;
mod element;
mod kernels;
mod level;

pub use element::Element;
pub use kernels::{Kernels, NoBuffer};
pub use level::Level;
