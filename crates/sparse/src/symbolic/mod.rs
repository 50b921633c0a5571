//! What follows from a pattern alone: the ordering, the supernodes, and the rows below each.

mod elimination;
mod layout;
#[cfg(feature = "metis")]
mod metis;
mod ordering;
mod supernodes;

pub use layout::Layout;
pub use ordering::Ordering;
pub use supernodes::Supernodes;
