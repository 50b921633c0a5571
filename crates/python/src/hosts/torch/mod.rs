//! PyTorch's CPU kernels, through LibTorch's stable C interface. No Python runs in them.
//!
//! | module | what it knows |
//! |---|---|
//! | `interface` | the functions of LibTorch that are called |
//! | `tensor` | how a tensor is described, and made |
//! | `operators` | the kernels of choldiff's own operators |
//! | `takeover` | those that take the place of PyTorch's solves |

mod interface;
mod operators;
mod takeover;
mod tensor;

pub use operators::register_with_torch;
pub use takeover::TorchSolves;
