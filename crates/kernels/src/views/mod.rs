//! The caller's matrices, whatever their strides, and the parts of them that are meant.

mod band;
mod batch;
mod front;
mod mask;
mod matrix;
mod new;
mod rotation;
mod term;

pub use band::{BandRef, Columns};
pub use batch::BatchRef;
pub use front::{Action, Front, Step};
pub use mask::{TriangleMask, chunks, overlap};
pub use matrix::{MatMut, MatRef};
pub use new::{NewMatrix, copied, prefer_huge_pages, zeros};
pub use rotation::{KEPT, Pass, Rotated, fold, tile_side};
pub use term::{Diagonal, Operand, Product, Shape, Term, Update};
