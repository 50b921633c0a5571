//! Some consecutive columns of a band, packed.
//!
//! A window is a lower band with contiguous columns, and so a dense matrix whose leading dimension
//! is one less than a column's length. Zeros below the band make each panel's corner part of it.

use std::ops::Range;

use choldiff_blas::Uplo;
use choldiff_kernels::Kernels;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::shape::Banded;
use crate::level3::workspace;
use crate::{Result, Scalar};

/// With fewer diagonals, copying each by itself is faster than the kernels are.
const WIDE: usize = 16;

/// Where the columns of a band lie in a window.
#[derive(Clone, Copy)]
struct Frame {
    band: Banded,
    /// The entries from one column to the next.
    step: usize,
    /// The column at the window's start.
    origin: usize,
}

impl Frame {
    fn range(self, columns: &Range<usize>) -> Range<usize> {
        (columns.start - self.origin) * self.step..(columns.end - self.origin) * self.step
    }

    /// Calls `visit` for each diagonal in `columns`: with its row of the caller's array, its part of that
    /// row, and where it starts in the window.
    #[inline]
    fn diagonals(self, columns: &Range<usize>, mut visit: impl FnMut(usize, Range<usize>, usize)) {
        let Banded { n, kd, uplo } = self.band;
        for d in 0..(self.band.bandwidth() + 1).min(n - columns.start) {
            let (row, shift) = if uplo == Uplo::Lower { (d, 0) } else { (kd - d, d) };
            visit(
                row,
                columns.start + shift..columns.end.min(n - d) + shift,
                self.range(columns).start + d,
            );
        }
    }

    /// Whether these columns of the caller's, if contiguous, are the window's entries as they are.
    fn is_alike(self, columns: &Range<usize>) -> bool {
        let Banded { n, kd, uplo } = self.band;
        uplo == Uplo::Lower && self.step == kd + 1 && columns.end + kd <= n
    }

    /// Upper storage holds the adjoint.
    #[inline(always)]
    fn oriented<T: Scalar>(self, x: T) -> T {
        if T::IS_COMPLEX && self.band.uplo == Uplo::Upper { x.conj() } else { x }
    }
}

pub struct Window<T> {
    frame: Frame,
    held: Range<usize>,
    entries: Vec<T>,
}

impl<T: Scalar> Window<T> {
    pub fn new(band: Banded, step: usize, capacity: usize) -> Result<Self> {
        let entries = workspace(step.saturating_mul(capacity))?;
        Ok(Self { frame: Frame { band, step, origin: 0 }, held: 0..0, entries })
    }

    /// Makes it ready for another band.
    pub fn clear(&mut self) {
        self.held = 0..0;
    }

    /// Moves on to `columns`, and returns their entries. Those that it held keep what they have
    /// been given, and the others come from `ab`.
    pub fn slide(&mut self, ab: ArrayView2<T>, columns: &Range<usize>) -> &mut [T] {
        let load = |window: &mut Self, ab: ArrayView2<T>, columns: &Range<usize>| {
            precompiled!(Window::load(window: &mut Window<T>, ab: ArrayView2<T>, columns: &Range<usize>));
        };
        let (old, capacity) = (self.frame, self.entries.len() / self.frame.step);
        let start = self.held.start.clamp(columns.start, columns.end);
        let kept = start..self.held.end.clamp(start, columns.end);
        if kept.is_empty() || columns.start < old.origin || columns.end > old.origin + capacity {
            // The spare columns are left on the side that it moves to.
            let is_backward = columns.start < self.held.start;
            self.frame.origin =
                if is_backward { columns.end.saturating_sub(capacity) } else { columns.start };
            if !kept.is_empty() {
                self.entries.copy_within(old.range(&kept), self.frame.range(&kept).start);
            }
        }
        for new in
            [columns.start..kept.start, kept.end..columns.end].iter().filter(|new| !new.is_empty())
        {
            load(self, ab, new);
        }
        self.held = columns.clone();
        &mut self.entries[self.frame.range(columns)]
    }

    fn load(&mut self, ab: ArrayView2<T>, columns: &Range<usize>) {
        let (frame, entries, used) =
            (self.frame, &mut self.entries[..], self.frame.band.bandwidth() + 1);
        let whole = ab.slice_axis(Axis(1), columns.clone().into()).reversed_axes().to_slice();
        if let Some(whole) = whole.filter(|_| frame.is_alike(columns)) {
            return entries[frame.range(columns)].copy_from_slice(whole);
        }
        if frame.step > used {
            entries[frame.range(columns)]
                .chunks_exact_mut(frame.step)
                .for_each(|column| column[used..].fill(T::zero()));
        }
        if used > WIDE {
            let (band, window) = (
                (ab, frame.band.uplo == Uplo::Upper),
                (&mut entries[frame.range(columns)], frame.step),
            );
            return Kernels::new().load_band(band, columns, window);
        }
        frame.diagonals(columns, |row, part, start| {
            let (from, to) = (ab.row(row), &mut entries[start..]);
            part.enumerate().for_each(|(k, j)| to[k * frame.step] = frame.oriented(from[j]));
        });
    }

    /// Copies some of the columns that it holds to `ab`.
    pub fn store(&self, mut ab: ArrayViewMut2<T>, columns: &Range<usize>) {
        let (frame, entries) = (self.frame, &self.entries[..]);
        let whole = ab.slice_axis_mut(Axis(1), columns.clone().into()).reversed_axes().into_slice();
        if let Some(whole) = whole.filter(|_| frame.is_alike(columns)) {
            return whole.copy_from_slice(&entries[frame.range(columns)]);
        }
        if frame.band.bandwidth() >= WIDE {
            let (band, window) = (
                (ab, frame.band.uplo == Uplo::Upper),
                (&entries[frame.range(columns)], frame.step),
            );
            return Kernels::new().store_band(band, columns, window);
        }
        frame.diagonals(columns, |row, part, start| {
            let (from, mut to) = (&entries[start..], ab.row_mut(row));
            part.enumerate().for_each(|(k, j)| to[j] = frame.oriented(from[k * frame.step]));
        });
    }
}
