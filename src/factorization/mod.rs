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
