//! Ranges of rows, and the entries between two diagonals.

use std::ops::Range;

/// Consecutive ranges of at most `size` that cover `range`.
#[inline]
pub fn chunks(range: Range<usize>, size: usize) -> impl DoubleEndedIterator<Item = Range<usize>> {
    (0..range.len().div_ceil(size)).map(move |i| {
        let start = range.start + i * size;
        start..range.end.min(start + size)
    })
}

/// The part of `a` that is in `b`. If there is none, it is an empty range within `a`.
#[inline(always)]
pub fn overlap(a: Range<usize>, b: Range<usize>) -> Range<usize> {
    let start = b.start.max(a.start).min(a.end);
    start..b.end.min(a.end).max(start)
}

/// The entries (i, j) of a matrix with first ≤ i − j ≤ last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TriangleMask {
    first: isize,
    last: isize,
}

/// Past every diagonal, with space left to add an index.
const FAR: isize = isize::MAX / 2;

impl TriangleMask {
    /// Every entry.
    pub const ALL: Self = Self { first: -FAR, last: FAR };
    /// The diagonal, and what is below it.
    pub const LOWER: Self = Self { first: 0, last: FAR };
    /// What is below the diagonal.
    pub const STRICTLY_LOWER: Self = Self { first: 1, last: FAR };

    /// The diagonal, and `bandwidth` more below it.
    pub(crate) fn band(bandwidth: usize) -> Self {
        Self { first: 0, last: bandwidth as isize }
    }

    /// The same entries in the transposed matrix.
    #[inline(always)]
    #[must_use]
    pub fn t(self) -> Self {
        Self { first: -self.last, last: -self.first }
    }

    /// The same entries in the block that starts at (i, j).
    #[inline(always)]
    #[must_use]
    pub fn from(self, [i, j]: [usize; 2]) -> Self {
        let shift = j as isize - i as isize;
        Self { first: self.first + shift, last: self.last + shift }
    }

    /// Those of `rows` in which any of `cols` has an entry.
    #[inline(always)]
    pub(crate) fn rows(self, rows: Range<usize>, cols: Range<usize>) -> Range<usize> {
        let row = |col: usize, diagonal: isize| (col as isize + diagonal).max(0) as usize;
        overlap(rows, row(cols.start, self.first)..row(cols.end, self.last))
    }

    /// Those of `cols` in which it has all of `rows`.
    #[inline(always)]
    pub(crate) fn covered_columns(self, rows: &Range<usize>, cols: Range<usize>) -> Range<usize> {
        let of_row = |i: usize| self.t().rows(cols.clone(), i..i + 1);
        overlap(of_row(rows.start), of_row(rows.end - 1))
    }

    /// Whether it has every entry of a block.
    #[inline(always)]
    pub(crate) fn covers(self, rows: &Range<usize>, cols: &Range<usize>) -> bool {
        rows.start as isize - (cols.end as isize - 1) >= self.first
            && (rows.end as isize - 1) - cols.start as isize <= self.last
    }
}
