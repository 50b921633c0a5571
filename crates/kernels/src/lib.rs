//! SIMD kernels for choldiff: the factorization and the sweeps of a diagonal block, and the
//! products and solves beside one. This crate is internal; depend on `choldiff`.
//!
//! The modules are layers, and each calls only those above it in this table.
//!
//! | module | what it knows |
//! |---|---|
//! | `vectors` | instruction sets, and arithmetic on registers of any scalar type |
//! | `views`, `buffer`, `scratch`, `processor` | the caller's matrices, with any strides; the memory that is packed into; the caches that hold it |
//! | `lines` | O(n²) work, updates and narrow fronts, along contiguous rows or columns |
//! | `plain` | O(n³) work in plain loops, where `panels` is not compiled |
//! | `panels` | O(n³) work, on a few packed rows at a time |
//! | `batches` | many small matrices, one in each lane |
//! | `bands` | real bands with few diagonals, alone or one in each lane; copies of wider ones |
//! | `chains` | block tridiagonal matrices with small blocks |
//! | `dispatch` | which instruction set and which kernel a call gets |
//!
//! ```
//! use choldiff_kernels::Kernels;
//! use ndarray::array;
//!
//! let l = array![[2.0, 0.0], [1.0, 1.0]];
//! let mut a = array![[4.0, 0.0], [3.0, 4.0]];
//! Kernels::new().forward(l.view(), a.view_mut());
//! assert_eq!(a, array![[1.0, 0.0], [1.0, 1.0]]);
//! ```

#![allow(clippy::needless_range_loop, reason = "the indices are those of the equations")]

#[macro_use]
mod vectors;

mod bands;
mod batches;
mod buffer;
mod chains;
mod dispatch;
mod lines;
mod panels;
mod plain;
mod processor;
mod scratch;
mod views;

pub use batches::{MAX_BATCH_ORDER, Report, Substitution};
pub use dispatch::{BatchTerm, Element, Kernels, Level, NoBuffer, SmallFronts};
pub use panels::{MAX_ORDER, ProductBlocks, UNBUFFERED_ORDER};
pub use processor::Caches;
pub use scratch::Scratch;
pub use vectors::{Number, is_pivot, reciprocal};
pub use views::{
    Action, Diagonal, Front, KEPT, Pass, Shape, Step, Term, TriangleMask, copied, fold,
    prefer_huge_pages, tile_side, zeros,
};
