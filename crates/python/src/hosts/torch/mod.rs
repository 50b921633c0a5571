//! PyTorch's CPU kernels, through LibTorch's stable C interface. No Python runs in them.
//!
//! | module | what it knows |
//! |---|---|
//! | `interface` | the functions of LibTorch that are called |
//! | `tensor` | how a tensor is described, and made |
//! | `originals` | PyTorch's own kernels, for the calls that choldiff's leave |
//! | `operators` | the kernels of choldiff's own operators |
//! | `takeover` | those that take the place of PyTorch's solves |

mod interface;
mod operators;
mod originals;
mod takeover;
mod tensor;

pub use operators::register_with_torch;
pub use takeover::{register_torch_solves, take_torch_solves};
