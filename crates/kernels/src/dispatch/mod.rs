//! From a call to an instruction set and a kernel.

mod bands;
mod batches;
mod call;
mod element;
mod kernels;
mod level;
mod small_fronts;

pub use batches::BatchTerm;
pub use element::Element;
pub use kernels::{Kernels, NoBuffer};
pub use level::Level;
pub use small_fronts::SmallFronts;
