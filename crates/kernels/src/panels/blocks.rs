//! The blocks in which a product is packed, as in BLIS.
//!
//! The depth decides the order of each sum, and so the bits of the result. It is therefore a constant: the
//! cores of one processor may have different caches. The width of a slab changes no bit.

use super::columns::STRIPS;
use crate::buffer::BYTES;
use crate::processor::Caches;

/// A panel of A is [`DEPTH`](Self::DEPTH) columns long. A slab of B has so many rows, and `strips`
/// registers across.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProductBlocks {
    /// The registers across a slab.
    pub strips: usize,
}

impl ProductBlocks {
    /// The columns of a panel, which fills three quarters of an L1 cache of 32 KiB on AVX2. A shorter one
    /// loses more to the updates of C than it would to the L2 cache.
    pub const DEPTH: usize = 256;
    /// The vectors from one packed strip of B to the next. The spare ones vary their cache sets.
    pub(super) const STRIP_STEP: usize = Self::DEPTH + 4;
    pub(super) const MAX_STRIPS: usize = 128;

    /// For registers of this many bytes.
    #[inline]
    pub fn new(caches: Caches, register: usize) -> Self {
        // A slab has half of the L2 cache, in whole tiles of any type, and at least one tile.
        let spare = BYTES - (STRIPS * Self::DEPTH + 4 * Self::MAX_STRIPS) * register;
        let fitting = (caches.l2 / 2).min(spare) / (Self::DEPTH * register);
        Self { strips: fitting.clamp(8, Self::MAX_STRIPS) / 8 * 8 }
    }
}
