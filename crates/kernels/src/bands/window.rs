//! Copies between some columns of a wide band and a window, which has them contiguous.

use std::ops::Range;

use num_traits::One;

use crate::lines::copy;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{BandRef, MatMut, MatRef, TriangleMask};

/// A band and a window, in the order of the copy. The window has a row for each diagonal.
#[derive(Clone, Copy)]
pub enum Transfer<'a, T> {
    Load(BandRef<'a, T>, MatMut<'a, T>),
    Store(MatRef<'a, T>, BandRef<'a, T, true>),
}

pub fn transfer<S: Isa, T: Number>(
    v: Lanes<S, T>,
    conj: bool,
    columns: &Range<usize>,
    transfer: &Transfer<T>,
) {
    let how = (One::one(), conj);
    match *transfer {
        Transfer::Load(band, window) => {
            in_blocks(band, window, columns, |a, b, mask| copy(v, how, &a, &b, mask))
        }
        Transfer::Store(window, band) => {
            in_blocks(band, window, columns, |a, b, mask| copy(v, how, &b, &a, mask))
        }
    }
}

/// Calls `visit` with matching parts of the two that cover the columns. It touches only their mask.
fn in_blocks<'a, T: Copy, const BAND: bool, const WINDOW: bool>(
    band: BandRef<'a, T, BAND>,
    window: MatRef<'a, T, WINDOW>,
    columns: &Range<usize>,
    visit: impl Fn(MatRef<'a, T, BAND>, MatRef<'a, T, WINDOW>, TriangleMask),
) {
    let end = if band.has_rows() {
        columns.start
    } else {
        band.whole().len().clamp(columns.start, columns.end)
    };
    let part = |own: Range<usize>| {
        window.block(0..band.bandwidth() + 1, own.start - columns.start..own.end - columns.start)
    };
    if columns.start < end {
        visit(band.diagonals(columns.start..end), part(columns.start..end), TriangleMask::ALL);
    }
    if end < columns.end {
        // SAFETY: `visit` keeps to the mask, which has the diagonals that both hold.
        unsafe {
            let (dense, mask) = band.dense(end..columns.end);
            visit(dense, part(end..columns.end).unskewed(dense.rows()), mask);
        }
    }
}
