//! Kernels that work on a few rows at a time. Each packs them into an aligned panel, updates
//! that one register tile after another, and unpacks it. Only packing knows about layouts.

mod blocks;
mod columns;
pub mod entrywise;
mod factor;
mod forward;
pub mod front;
mod pack;
mod product;
mod product_tile;
mod reverse;
mod solve;
mod tile;
mod tiny;
mod transposed;
mod update;

pub use blocks::ProductBlocks;
pub use columns::{MAX_ORDER, UNBUFFERED_ORDER};
pub use factor::factor;
pub use forward::forward;
pub use product::product;
pub use reverse::{reverse, reverse_into};
pub use solve::trsm;
pub use tiny::factor_by_ldl;
pub use update::{MAX_DEPTH, update};
