//! The memory of an array, and whether two arrays share any.
//!
//! Two matrices may stand side by side within one leading dimension. So it is their lines that are
//! compared, where the spans from their first bytes to their last are not enough to tell.

use std::ops::Range;

/// So many items, each `step` bytes after the last.
#[derive(Clone, Copy, Default)]
pub struct Repeat {
    pub count: usize,
    pub step: usize,
}

/// The bytes of an array, which are lines of `run` bytes, repeated along two axes. The default has none.
#[derive(Clone, Copy, Default)]
pub struct Region {
    start: usize,
    end: usize,
    run: usize,
    axes: [Repeat; 2],
    is_written: bool,
}

impl Region {
    /// One matrix, whose first and last bytes span `bytes`. It is nothing if it would pass the last address.
    #[inline(always)]
    pub fn new(
        start: usize,
        bytes: usize,
        run: usize,
        lines: Repeat,
        is_written: bool,
    ) -> Option<Self> {
        let axes = [Repeat { count: 1, step: 0 }, lines];
        Some(Self { start, end: start.checked_add(bytes)?, run, axes, is_written })
    }

    /// A batch of such matrices. It is nothing if it would be too large to address, or if it is written and its
    /// lines do not follow one another in memory.
    pub fn repeated(self, batch: Repeat) -> Option<Self> {
        let end = self.end.checked_add(batch.step.checked_mul(batch.count - 1)?)?;
        let whole = Self { end, axes: [batch, self.axes[1]], ..self };
        (end - self.start <= isize::MAX as usize
            && (!self.is_written || whole.lines().are_in_order()))
        .then_some(whole)
    }

    /// Whether they share a byte, and one of them is written.
    #[inline(always)]
    pub fn clashes_with(self, other: Self) -> bool {
        let (written, other) = if self.is_written { (self, other) } else { (other, self) };
        written.is_written
            && written.start < other.end
            && other.start < written.end
            && other.lines().meet(written.lines())
    }

    #[inline(always)]
    fn lines(self) -> Lines {
        let [a, b] =
            self.axes.map(|axis| if axis.count > 1 { axis } else { Repeat { count: 1, step: 0 } });
        Lines {
            start: self.start,
            run: self.run,
            axes: if a.step >= b.step { [a, b] } else { [b, a] },
        }
    }
}

/// The lines of a region that is not empty. The axis with the longer step comes first.
#[derive(Clone, Copy)]
struct Lines {
    start: usize,
    run: usize,
    axes: [Repeat; 2],
}

impl Lines {
    /// Whether no two overlap, as they follow one another in memory.
    fn are_in_order(&self) -> bool {
        let [outer, inner] = self.axes;
        (inner.count == 1 || inner.step >= self.run)
            && (outer.count == 1 || outer.step >= inner.step * (inner.count - 1) + self.run)
    }

    /// Whether one of them has a byte of `written`.
    #[cold]
    #[inline(never)]
    fn meet(self, written: Self) -> bool {
        let offsets =
            |Repeat { count, step }| (0..if step == 0 { 1 } else { count }).map(move |k| k * step);
        let mut starts =
            offsets(self.axes[0]).flat_map(|a| offsets(self.axes[1]).map(move |b| a + b));
        starts.any(|offset| {
            written.have_a_byte_in(self.start + offset..self.start + offset + self.run)
        })
    }

    /// Whether a range has a byte of theirs. They must be in order.
    fn have_a_byte_in(&self, range: Range<usize>) -> bool {
        // The last line that starts before the range ends is the one that reaches furthest.
        let Some(before) = (range.end - 1).checked_sub(self.start) else { return false };
        let last = self.axes.iter().fold(0, |offset, axis| {
            offset + ((before - offset) / axis.step.max(1)).min(axis.count - 1) * axis.step
        });
        self.start + last + self.run > range.start
    }
}
