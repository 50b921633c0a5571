//! The packed rows that a kernel works on, and their home on the stack.

use std::mem::MaybeUninit;
use std::ops::Range;

use crate::element::Element;
use crate::grid::{Grid, GridMut};
use crate::isa::Isa;
use crate::lanes::{Lanes, Vector};

/// The largest triangle that the kernels take. Two panels this long fill 192 KiB of stack.
pub const MAX_ORDER: usize = 512;

/// A panel is this many strips high, and a strip is one register high.
///
/// Tiles of 3×8 and 3×4 accumulators, with their operands, fill 32 and 16 registers.
pub const STRIPS: usize = 3;

/// One column of a panel. A panel is a slice of them.
pub type Column<S> = [Vector<S>; STRIPS];

/// Vectors in it never straddle a cache line.
#[repr(align(64))]
pub struct CacheAligned<X>(pub X);

/// Consecutive ranges of at most `size` that cover `range`.
#[inline(always)]
pub fn chunks(range: Range<usize>, size: usize) -> impl DoubleEndedIterator<Item = Range<usize>> {
    (0..range.len().div_ceil(size)).map(move |i| {
        let start = range.start + i * size;
        start..range.end.min(start + size)
    })
}

impl<S: Isa, T: Element> Lanes<S, T> {
    /// The rows in a panel.
    pub const HEIGHT: usize = STRIPS * Self::WIDTH;

    /// The rows of each panel, for `rows` of a triangle.
    ///
    /// The panel with fewer strips comes first, where the fewest columns lie left of its diagonal.
    #[inline(always)]
    pub fn panels(self, rows: Range<usize>) -> impl DoubleEndedIterator<Item = Range<usize>> {
        let padded = rows.len().next_multiple_of(Self::WIDTH);
        (0..padded.div_ceil(Self::HEIGHT)).rev().map(move |below| {
            let end = padded - below * Self::HEIGHT;
            rows.start + end.saturating_sub(Self::HEIGHT)..rows.end.min(rows.start + end)
        })
    }

    /// The entries of a panel.
    #[inline(always)]
    pub fn entries(self, panel: &[Column<S>]) -> Grid<'_, T> {
        Grid::of(bytemuck::cast_slice(panel.as_flattened()), Self::HEIGHT)
    }

    /// The entries of a panel.
    #[inline(always)]
    pub fn entries_mut(self, panel: &mut [Column<S>]) -> GridMut<'_, T> {
        GridMut::of_mut(bytemuck::cast_slice_mut(panel.as_flattened_mut()), Self::HEIGHT)
    }
}

/// Lends `work` a panel of `len` zero columns, at most two of the longest.
#[inline(always)]
pub fn with_columns<S: Isa>(len: usize, mut work: impl FnMut(&mut [Column<S>])) {
    // A frame's pages are each touched on entry, so small work gets a small frame.
    const FEW: usize = 128;
    if len <= FEW {
        on_stack::<S, FEW>(len, &mut work);
    } else {
        on_stack::<S, { 2 * MAX_ORDER }>(len, &mut work);
    }
}

#[inline(never)]
fn on_stack<S: Isa, const N: usize>(len: usize, work: &mut dyn FnMut(&mut [Column<S>])) {
    let mut room = MaybeUninit::<CacheAligned<[Column<S>; N]>>::uninit();
    assert!(len <= N);
    // SAFETY: `room` holds N ≥ len columns, and zero bytes are a valid vector.
    work(unsafe {
        let first = (&raw mut (*room.as_mut_ptr()).0).cast::<Column<S>>();
        first.write_bytes(0, len);
        std::slice::from_raw_parts_mut(first, len)
    });
}
