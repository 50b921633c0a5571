//! The one list of operations, and how each is carried out on a batch of arrays.
//!
//! | module | what it knows |
//! |---|---|
//! | `list` | the operations, and the kinds of their operands and results, and the schemes that have each |
//! | `attributes` | what an operation's arrays do not say |
//! | `buffer`, `shapes` | an array that a host lends; the shapes that a call's arrays must have |
//! | `batch` | those arrays as checked views, along one batch axis |
//! | `failures` | what a matrix that fails gets for its results |
//! | `lapack` | JAX's own kernels, for a matrix that is not ordinary |
//! | `factors`, `sweeps`, `rules`, `solves`, `sparse`, `updates` | the rule that each operation calls |
//! | `execute` | which of those, for which type and storage scheme |

/// Defines an enum whose members hosts pass by number. Python makes an enum of its own from the names.
macro_rules! numbered {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $member:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($(#[$about])* $member,)*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$member),*];
        }
    };
}

mod attributes;
mod batch;
mod buffer;
mod execute;
mod factors;
mod failures;
mod lapack;
mod list;
mod rules;
mod shapes;
mod solves;
mod sparse;
mod sweeps;
mod updates;

pub use attributes::{FORMS, Flag, NUMBERS, Request};
pub use batch::OnFailure;
pub use buffer::{Buffer, Type};
pub use execute::{calls, execute};
pub use lapack::use_lapack;
pub use list::{Kind, MOST_OPERANDS, MOST_RESULTS, Operation, Scheme};
pub use shapes::{Length, Shapes};
