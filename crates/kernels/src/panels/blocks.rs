//! The blocks in which a product is packed. As in BLIS, they follow from the sizes of the caches.

use super::columns::STRIPS;
use crate::buffer::BYTES;
use crate::processor::Caches;

/// A panel of A is `depth` columns long. A slab of B has so many rows, and `strips` registers across.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProductBlocks {
    /// The columns of a panel.
    pub depth: usize,
    /// The registers across a slab.
    pub strips: usize,
}

impl ProductBlocks {
    pub(super) const MAX_STRIPS: usize = 128;

    /// For registers of this many bytes.
    #[inline]
    pub fn new(Caches { l1, l2 }: Caches, register: usize) -> Self {
        // A panel stays in three quarters of the L1 cache. But one shorter than 256 loses more to the
        // updates of C than it would to the L2 cache, and one past 320 gained nothing on Zen 5.
        let fitting = l1 * 3 / 4 / (STRIPS * register) / 16 * 16;
        let depth = fitting.clamp(256, 320);
        // A slab has half of the L2 cache, in whole tiles of any type.
        let bytes = (l2 / 2).min(BYTES - (STRIPS * depth + 4 * Self::MAX_STRIPS) * register);
        Self { strips: (bytes / (depth * register)).min(Self::MAX_STRIPS) / 8 * 8, depth }
    }

    /// The vectors from one packed strip of B to the next. The spare ones vary their cache sets.
    #[inline(always)]
    pub(super) fn strip_step(self) -> usize {
        self.depth + 4
    }
}
