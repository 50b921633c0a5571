//! Some consecutive columns of a band, packed. Only this module knows how a band is stored.
//!
//! A window is a lower band with contiguous columns, and so a dense matrix whose leading dimension
//! is one less than a column's length. Zeros below the band make each panel's corner part of it.

use std::ops::Range;

use choldiff_blas::Uplo;
use ndarray::{
    ArrayBase, ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, Ix1, Ix2, RawData,
    Slice, Zip,
};

use super::{Banded, workspace};
use crate::level3::steps;
use crate::{Result, Scalar};

/// Part of a row or a column of the caller's array, and where it lies in the window.
struct Line {
    axis: Axis,
    index: usize,
    part: Range<usize>,
    start: usize,
    step: usize,
}

impl Line {
    fn of<S: RawData>(&self, ab: ArrayBase<S, Ix2>) -> ArrayBase<S, Ix1> {
        ab.index_axis_move(self.axis, self.index).slice_axis_move(Axis(0), self.part.clone().into())
    }

    fn in_window<S: RawData>(&self, window: ArrayBase<S, Ix1>) -> ArrayBase<S, Ix1> {
        let end = self.start + (self.part.len() - 1) * self.step + 1;
        window.slice_axis_move(Axis(0), Slice::from(self.start..end).step_by(self.step as isize))
    }
}

pub struct Window<T> {
    band: Banded,
    /// The entries from one column to the next.
    step: usize,
    pub entries: Vec<T>,
}

impl<T: Scalar> Window<T> {
    pub fn new(band: Banded, step: usize, columns: usize) -> Result<Self> {
        Ok(Self { band, step, entries: workspace(step.saturating_mul(columns))? })
    }

    /// Calls `visit` on lines that cover the band's entries in `columns`.
    fn lines(&self, columns: &Range<usize>, strides: &[isize], mut visit: impl FnMut(Line)) {
        /// Shorter lines cost more to find than to copy. So many columns stay in the L1 cache.
        const LONG: usize = 48;
        let (Banded { n, kd, uplo }, reach, step) = (self.band, self.band.reach(), self.step);
        let at = |d: usize, j: usize| d + (j - columns.start) * step;
        if reach < LONG || strides[0].unsigned_abs() > strides[1].unsigned_abs() {
            for some in steps(columns.len(), (4096 / step).max(4 * LONG)) {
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
    fn is_alike(&self, columns: &Range<usize>) -> bool {
        let Banded { n, kd, uplo } = self.band;
        uplo == Uplo::Lower && self.step == kd + 1 && columns.end + kd <= n
    }

    /// Upper storage holds the adjoint.
    fn oriented(&self) -> impl Fn(T) -> T + use<T> {
        let conj = T::IS_COMPLEX && self.band.uplo == Uplo::Upper;
        move |x| if T::IS_COMPLEX && conj { x.conj() } else { x }
    }

    pub fn load(&mut self, ab: ArrayView2<T>, columns: &Range<usize>) {
        let whole = ab.slice_axis(Axis(1), columns.clone().into()).reversed_axes().to_slice();
        if let Some(whole) = whole.filter(|_| self.is_alike(columns)) {
            return self.entries[..whole.len()].copy_from_slice(whole);
        }
        let (mut entries, oriented) = (std::mem::take(&mut self.entries), self.oriented());
        if self.step > self.band.reach() + 1 {
            let columns = entries.chunks_exact_mut(self.step).take(columns.len());
            columns.for_each(|column| column[self.band.reach() + 1..].fill(T::zero()));
        }
        self.lines(columns, ab.strides(), |line| {
            let to = line.in_window(ArrayViewMut1::from(&mut entries[..]));
            Zip::from(to).and(line.of(ab)).for_each(|to, &from| *to = oriented(from));
        });
        self.entries = entries;
    }

    pub fn store(&self, mut ab: ArrayViewMut2<T>, columns: &Range<usize>) {
        let whole = ab.slice_axis_mut(Axis(1), columns.clone().into()).reversed_axes().into_slice();
        if let Some(whole) = whole.filter(|_| self.is_alike(columns)) {
            return whole.copy_from_slice(&self.entries[..whole.len()]);
        }
        let (strides, oriented) = ([ab.strides()[0], ab.strides()[1]], self.oriented());
        self.lines(columns, &strides, |line| {
            let from = line.in_window(ArrayView1::from(&self.entries[..]));
            Zip::from(line.of(ab.view_mut())).and(from).for_each(|to, &from| *to = oriented(from));
        });
    }
}
