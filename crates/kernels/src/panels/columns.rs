//! The packed rows that a kernel works on.

use std::mem::MaybeUninit;
use std::ops::Range;

use crate::buffer::{CacheAligned, PackingBuffer};
use crate::vectors::{Isa, Lanes, Number, Vector};
use crate::views::{MatMut, MatRef};

/// The largest triangle that the kernels take. Above it, one no longer stays in the L2 cache.
pub const MAX_ORDER: usize = 512;

/// The largest triangle that needs no packing buffer: two panels this long fill 24 KiB of stack.
pub const UNBUFFERED_ORDER: usize = 64;

/// A panel is this many strips high, and a strip is one register high.
///
/// Tiles of 3×8 and 3×4 accumulators, with their operands, fill 32 and 16 registers.
pub const STRIPS: usize = 3;

/// One column of a panel. A panel is a slice of them.
pub type Column<S, const H: usize = STRIPS> = [Vector<S>; H];

impl<S: Isa, T: Number> Lanes<S, T> {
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
    pub fn entries(self, panel: &[Column<S>]) -> MatRef<'_, T> {
        MatRef::of(bytemuck::cast_slice(panel.as_flattened()), Self::HEIGHT)
    }

    /// The entries of a panel.
    #[inline(always)]
    pub fn entries_mut(self, panel: &mut [Column<S>]) -> MatMut<'_, T> {
        MatMut::of_mut(bytemuck::cast_slice_mut(panel.as_flattened_mut()), Self::HEIGHT)
    }
}

/// Lends `work` a panel of `len` zero columns: in `buffer`, or if they are few on the stack. It
/// is also lent the rest of the buffer, if that is used.
#[inline(always)]
pub fn with_columns<S: Isa, T: Number>(
    len: usize,
    buffer: Option<&mut PackingBuffer>,
    mut work: impl FnMut(&mut [Column<S>], &mut [T]),
) {
    lend::<S, T>(len, buffer, &mut work);
}

#[inline(never)]
#[allow(clippy::type_complexity, reason = "it is the closure above")]
fn lend<S: Isa, T: Number>(
    len: usize,
    buffer: Option<&mut PackingBuffer>,
    work: &mut dyn FnMut(&mut [Column<S>], &mut [T]),
) {
    const FEW: usize = 2 * UNBUFFERED_ORDER;
    if len > FEW {
        let all = buffer.expect("the caller has reserved a buffer").of::<Column<S>>();
        let (columns, rest) = all.split_at_mut(len.next_multiple_of(4));
        let columns = &mut columns[..len];
        bytemuck::fill_zeroes(columns);
        return work(columns, bytemuck::cast_slice_mut(rest.as_flattened_mut()));
    }
    let mut few = MaybeUninit::<CacheAligned<[Column<S>; FEW]>>::uninit();
    // SAFETY: there is space for FEW ≥ len columns, and zero bytes are a valid vector.
    work(
        unsafe {
            let first = (&raw mut (*few.as_mut_ptr()).0).cast::<Column<S>>();
            first.write_bytes(0, len);
            std::slice::from_raw_parts_mut(first, len)
        },
        &mut [],
    );
}
