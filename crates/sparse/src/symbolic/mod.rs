//! What follows from a pattern alone. faer and METIS do the graph theory.

mod layout;
#[cfg(feature = "metis")]
mod metis;
mod ordering;
mod supernodes;

pub use layout::Layout;
pub use ordering::Ordering;

use faer::dyn_stack::{MemBuffer, StackReq};
use faer::sparse::SymbolicSparseColMatRef;

use crate::lists::Lists;
use crate::{Fault, Result};

/// Sorted columns, as faer takes them.
fn for_faer(columns: &Lists) -> SymbolicSparseColMatRef<'_, usize> {
    let n = columns.count();
    SymbolicSparseColMatRef::new_checked(n, n, &columns.starts, None, &columns.items)
}

fn scratch(size: StackReq) -> Result<MemBuffer> {
    MemBuffer::try_new(size).or(Err(Fault::NoMemory))
}
