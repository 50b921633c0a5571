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

/// Lines of `run` contiguous bytes, repeated along two axes. It is not empty.
#[derive(Clone, Copy, Default)]
pub struct Region {
    start: usize,
    end: usize,
    run: usize,
    /// The axis with the longer step comes first.
    axes: [Repeat; 2],
    is_written: bool,
}

impl Region {
    /// Nothing if it would be too large to address. The lines of one that is written must not overlap.
    #[inline(always)]
    pub fn new(start: usize, run: usize, axes: [Repeat; 2], is_written: bool) -> Option<Self> {
        let axes =
            axes.map(|axis| if axis.count > 1 { axis } else { Repeat { count: 1, step: 0 } });
        let span = |axis: Repeat| axis.step.checked_mul(axis.count - 1);
        let bytes = span(axes[0])?.checked_add(span(axes[1])?)?.checked_add(run)?;
        let axes = if axes[0].step >= axes[1].step { axes } else { [axes[1], axes[0]] };
        let end = start.checked_add(bytes).filter(|_| bytes <= isize::MAX as usize)?;
        Some(Self { start, end, run, axes, is_written })
    }

    /// Whether no two of its own lines overlap, as they follow one another in memory.
    pub fn is_in_order(&self) -> bool {
        let [outer, inner] = self.axes;
        (inner.count == 1 || inner.step >= self.run)
            && (outer.count == 1 || outer.step >= inner.step * (inner.count - 1) + self.run)
    }

    /// Whether they share a byte, and one of them is written.
    #[inline(always)]
    pub fn clashes_with(&self, other: &Self) -> bool {
        let (written, other) = if self.is_written { (self, other) } else { (other, self) };
        written.is_written
            && written.start < other.end
            && other.start < written.end
            && other.has_a_line_in(written)
    }

    #[cold]
    fn has_a_line_in(&self, written: &Self) -> bool {
        let offsets =
            |Repeat { count, step }| (0..if step == 0 { 1 } else { count }).map(move |k| k * step);
        let mut starts =
            offsets(self.axes[0]).flat_map(|a| offsets(self.axes[1]).map(move |b| a + b));
        starts.any(|offset| written.meets(self.start + offset..self.start + offset + self.run))
    }

    /// Whether a range has a byte of it. Its lines must be in order.
    fn meets(&self, range: Range<usize>) -> bool {
        // The last of its lines that starts before the range ends is the one that reaches furthest.
        let Some(before) = (range.end - 1).checked_sub(self.start) else { return false };
        let last = self.axes.iter().fold(0, |offset, axis| {
            offset + ((before - offset) / axis.step.max(1)).min(axis.count - 1) * axis.step
        });
        self.start + last + self.run > range.start
    }
}
