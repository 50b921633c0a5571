//! Some consecutive columns of a band, packed. Only this module knows how a band is stored.
//!
//! A window is a lower band with contiguous columns, and so a dense matrix whose leading dimension
//! is one less than a column's length. Zeros below the band make each panel's corner part of it.

use std::ops::Range;

use choldiff_blas::Uplo;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::shape::Banded;
use crate::level3::{steps, workspace};
use crate::{Result, Scalar};

/// Part of a row or a column of the caller's array, and where it lies in the window.
struct Line {
    axis: Axis,
    index: usize,
    part: Range<usize>,
    start: usize,
    step: usize,
}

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

    /// Calls `visit` on lines that cover the band's entries in `columns`.
    #[inline]
    fn lines(self, columns: &Range<usize>, strides: [isize; 2], mut visit: impl FnMut(Line)) {
        /// Shorter lines cost more to find than to copy.
        const LONG: usize = 24;
        let (Banded { n, kd, uplo }, reach, step) = (self.band, self.band.reach(), self.step);
        let at = |d: usize, j: usize| d + (j - self.origin) * step;
        if reach < LONG || strides[0].unsigned_abs() > strides[1].unsigned_abs() {
            // So many columns stay in the L1 cache while each of their diagonals is copied.
            for some in steps(columns.len(), (2048 / step).max(4 * LONG)) {
                let some = columns.start + some.start..columns.start + some.end;
                for d in 0..(reach + 1).min(n - some.start) {
                    let (index, shift) = if uplo == Uplo::Lower { (d, 0) } else { (kd - d, d) };
                    let part = some.start + shift..some.end.min(n - d) + shift;
                    visit(Line { axis: Axis(0), index, part, start: at(d, some.start), step });
                }
            }
        } else if uplo == Uplo::Lower {
            for j in columns.clone() {
                let part = 0..(reach + 1).min(n - j);
                visit(Line { axis: Axis(1), index: j, part, start: at(0, j), step: 1 });
            }
        } else {
            for i in columns.start..n.min(columns.end + reach) {
                let j = columns.start.max(i.saturating_sub(reach))..columns.end.min(i + 1);
                let (part, start) = (kd + j.start - i..kd + j.end - i, at(i - j.start, j.start));
                visit(Line { axis: Axis(1), index: i, part, start, step: step - 1 });
            }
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
        let load = precompiled!(Window::load as fn(&mut Window<T>, ArrayView2<T>, &Range<usize>));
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
            (self.frame, &mut self.entries[..], self.frame.band.reach() + 1);
        let whole = ab.slice_axis(Axis(1), columns.clone().into()).reversed_axes().to_slice();
        if let Some(whole) = whole.filter(|_| frame.is_alike(columns)) {
            return entries[frame.range(columns)].copy_from_slice(whole);
        }
        if frame.step > used {
            entries[frame.range(columns)]
                .chunks_exact_mut(frame.step)
                .for_each(|column| column[used..].fill(T::zero()));
        }
        frame.lines(
            columns,
            [ab.strides()[0], ab.strides()[1]],
            |Line { axis, index, part, start, step }| {
                let (from, to) = (ab.index_axis(axis, index), &mut entries[start..]);
                match from.to_slice().map(|from| &from[part.clone()]) {
                    Some(from) if step == 1 && frame.band.uplo == Uplo::Lower => {
                        to[..from.len()].copy_from_slice(from)
                    }
                    Some(from) => {
                        from.iter().enumerate().for_each(|(k, &x)| to[k * step] = frame.oriented(x))
                    }
                    None => {
                        part.enumerate().for_each(|(k, i)| to[k * step] = frame.oriented(from[i]))
                    }
                }
            },
        );
    }

    /// Copies some of the columns that it holds to `ab`.
    pub fn store(&self, mut ab: ArrayViewMut2<T>, columns: &Range<usize>) {
        let (frame, entries) = (self.frame, &self.entries[..]);
        let whole = ab.slice_axis_mut(Axis(1), columns.clone().into()).reversed_axes().into_slice();
        if let Some(whole) = whole.filter(|_| frame.is_alike(columns)) {
            return whole.copy_from_slice(&entries[frame.range(columns)]);
        }
        frame.lines(
            columns,
            [ab.strides()[0], ab.strides()[1]],
            |Line { axis, index, part, start, step }| {
                let (from, mut to) = (&entries[start..], ab.index_axis_mut(axis, index));
                match to.as_slice_mut().map(|to| &mut to[part.clone()]) {
                    Some(to) if step == 1 && frame.band.uplo == Uplo::Lower => {
                        to.copy_from_slice(&from[..to.len()])
                    }
                    Some(to) => to
                        .iter_mut()
                        .enumerate()
                        .for_each(|(k, x)| *x = frame.oriented(from[k * step])),
                    None => {
                        part.enumerate().for_each(|(k, i)| to[i] = frame.oriented(from[k * step]))
                    }
                }
            },
        );
    }
}
