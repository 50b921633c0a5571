//! From a call to an instruction set and a kernel.

mod bands;
mod batches;
mod call;
mod chains;
mod element;
mod kernels;
mod level;

pub use bands::NarrowBand;
pub use batches::BatchTerm;
pub use chains::SmallBlocks;
pub use element::Element;
pub use kernels::{Kernels, NoBuffer};
pub use level::Level;
