//! What the factors of all storage schemes share.
//!
//! | module | what it has |
//! |---|---|
//! | `interface` | the public trait, with the documentation of each rule |
//! | `checked` | the checks and the new arrays of each rule, written once |
//! | `methods` | the macro that gives a factor those rules, as its own methods and as the trait's |

pub mod checked;
pub mod interface;
#[macro_use]
mod methods;

/// An owned or a borrowed matrix. `CowArray` leaves its element type to be worked out from the storage,
/// which would make a factor invariant in `'a`.
pub type CowMatrix<'a, T> = ndarray::ArrayBase<ndarray::CowRepr<'a, T>, ndarray::Ix2, T>;
