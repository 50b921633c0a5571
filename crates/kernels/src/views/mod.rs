//! The caller's matrices, whatever their strides, and the parts of them that are meant.

mod band;
mod front;
mod grid;
mod grids;
mod new;
mod rotation;
mod term;

pub use band::{Band, chunks, overlap};
pub use front::{Action, Front, Step};
pub use grid::{Grid, GridMut};
pub use grids::Grids;
pub use new::{NewMatrix, copied, prefer_huge_pages, zeros};
pub use rotation::{KEPT, Pass, Rotated, fold, tile_side};
pub use term::{Operand, Product, Shape, Term};
