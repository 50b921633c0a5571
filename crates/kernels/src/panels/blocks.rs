//! The blocks in which a product is packed, as in BLIS.
//!
//! The depth decides the order of each sum, and so the bits of the result. It is therefore a constant: the
//! cores of one processor may have different caches. The width of a slab changes no bit.

use crate::buffer::BYTES;
use crate::processor::Caches;
use crate::vectors::{Isa, Lanes, Number, Vector};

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
    pub(super) const MAX_STRIPS: usize = 128;
    /// The part of the buffer that is kept for a slab. The rest holds panels.
    const SLAB_BYTES: usize = 640 << 10;
    pub(super) const PANEL_BYTES: usize = BYTES - Self::SLAB_BYTES;

    /// For registers of this many bytes.
    #[inline]
    pub fn new(caches: Caches, register: usize) -> Self {
        Self::of_depth(caches, register, Self::DEPTH)
    }

    #[inline]
    fn of_depth(caches: Caches, register: usize, depth: usize) -> Self {
        // A slab has half of the L2 cache, in whole tiles of any type, and at least one tile.
        let fitting = (caches.l2 / 2 / depth).min(Self::SLAB_BYTES / Self::step(depth)) / register;
        Self { strips: fitting.clamp(8, Self::MAX_STRIPS) / 8 * 8 }
    }

    /// The vectors from one packed strip of B to the next. The spare ones vary their cache sets.
    pub(super) const fn step(depth: usize) -> usize {
        depth + 4
    }

    /// The columns in a slab, when B has `width` columns and `depth` rows are packed.
    #[inline]
    pub(super) fn slab<S: Isa, T: Number>(width: usize, depth: usize) -> usize {
        let strips = Self::of_depth(Caches::get(), size_of::<Vector<S>>(), depth).strips;
        even(width, strips * Lanes::<S, T>::WIDTH, Lanes::<S, T>::UNIT)
    }
}

/// The size of equal parts of `len`, which is a multiple of `unit`. No part is left too thin to pay for its packing.
#[inline]
pub(super) fn even(len: usize, most: usize, unit: usize) -> usize {
    len.div_ceil(len.div_ceil(most)).next_multiple_of(unit)
}
