//! A band as a sequence of fronts. It passes through windows of O(KD²) entries.

use std::ops::Range;

use choldiff_blas::Uplo;
use choldiff_kernels::{Action, Front, Step, is_pivot};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};

use super::window::Window;
use super::{FrontWorker, Storage, Structure, workspace};
use crate::level3::{Passes, block, steps};
use crate::plan::tuning::{band_panel, is_narrow};
use crate::{Error, Result, Scalar, Settings};

/// LAPACK's band storage: KD + 1 rows and n columns, with any strides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Banded {
    /// The order of the matrix.
    pub n: usize,
    /// The diagonals beside the main one. There may be more than the matrix has.
    pub kd: usize,
    /// Entry (i, j) is in column j, and in row i − j if lower, or KD + i − j if upper.
    pub uplo: Uplo,
}

impl Banded {
    /// The diagonals beside the main one that the matrix has.
    pub(super) fn reach(self) -> usize {
        self.kd.min(self.n.saturating_sub(1))
    }
}

/// How a band is cut into windows, and a window into fronts.
#[derive(Clone, Copy)]
struct Cut {
    band: Banded,
    /// The columns that one window finishes.
    columns: usize,
    /// The columns of a front.
    width: usize,
    /// The entries from one column of a window to the next.
    step: usize,
}

/// In order, or from the last.
fn directed<X>(
    mut items: impl DoubleEndedIterator<Item = X>,
    backward: bool,
) -> impl Iterator<Item = X> {
    std::iter::from_fn(move || if backward { items.next_back() } else { items.next() })
}

impl Cut {
    fn new<T: Scalar>(band: Banded) -> Self {
        /// The entries of a narrow window: a few of them fill the L1 cache.
        const ENTRIES: usize = 2048;
        let reach = band.reach();
        if is_narrow::<T>(Front {
            width: band.n.max(2),
            below: reach,
            reach,
            ld: reach,
            ld22: reach,
        }) {
            let columns = (ENTRIES / (reach + 1)).max(8 * reach);
            return Self { band, columns, width: columns, step: reach + 1 };
        }
        // An odd number of cache lines from column to column spreads them over the cache's sets.
        let (width, line) = (band_panel(reach), 64 / size_of::<T>());
        let ld = ((reach + width).div_ceil(line) | 1) * line;
        Self { band, columns: (2 * reach).next_multiple_of(width), width, step: ld + 1 }
    }

    /// The most columns that a window holds, with those of its last A22.
    fn capacity(self) -> usize {
        self.band.n.min(self.columns + self.band.reach())
    }

    fn window<T: Scalar>(self, is_needed: bool) -> Result<Window<T>> {
        Window::new(self.band, self.step, if is_needed { self.capacity() } else { 0 })
    }

    fn windows(self, backward: bool) -> impl Iterator<Item = Range<usize>> {
        directed(steps(self.band.n, self.columns), backward)
    }

    /// `columns`, and those of their A22.
    fn reached(self, columns: &Range<usize>) -> Range<usize> {
        columns.start..self.band.n.min(columns.end + self.band.reach())
    }

    /// The fronts of one window, each with its first column there.
    fn fronts(
        self,
        columns: &Range<usize>,
        backward: bool,
    ) -> impl Iterator<Item = (usize, Front)> {
        let (reach, ld, left) = (self.band.reach(), self.step - 1, self.band.n - columns.start);
        directed(steps(columns.len(), self.width), backward).map(move |panel| {
            let below = reach.min(left - panel.end);
            (panel.start, Front { width: panel.len(), below, reach, ld, ld22: ld })
        })
    }

    /// Room for the rows of one front, in so many vectors.
    fn vectors<T: Scalar>(self, count: usize) -> Result<Vec<T>> {
        workspace(self.band.n.min(self.width + self.band.reach()) * count)
    }
}

/// The windows of a step: that of A, and one for each input.
pub(super) struct Sweep<T> {
    cut: Cut,
    step: Step,
    windows: [Window<T>; 3],
}

impl<T: Scalar> Sweep<T> {
    pub fn new(band: Banded, step: Step) -> Result<Self> {
        let cut = Cut::new::<T>(band);
        let window = |k: usize| cut.window(k <= step.inputs());
        Ok(Self { cut, step, windows: [window(0)?, window(1)?, window(2)?] })
    }

    /// If a pivot fails, returns its index, and leaves a bad diagonal there.
    pub fn run(
        &mut self,
        w: &mut FrontWorker,
        inputs: &[ArrayView2<T>],
        mut ab: ArrayViewMut2<T>,
    ) -> std::result::Result<(), usize> {
        let (cut, step, [a, x, y]) = (self.cut, self.step, &mut self.windows);
        for own in cut.windows(step.is_backward()) {
            let reached = &cut.reached(&own);
            let (of_a, of_y) =
                if step == Step::ReverseTerm { (&own, reached) } else { (reached, &own) };
            a.load(ab.view(), of_a);
            for ((window, columns), input) in
                [(&mut *x, &own), (&mut *y, of_y)].into_iter().zip(inputs)
            {
                window.load(*input, columns);
            }
            let pivots = cut.fronts(&own, step.is_backward()).try_for_each(|(j, front)| {
                let [(a, a22), (x, _), (y, y22)] = [&mut *a, &mut *x, &mut *y].map(|window| {
                    let rest = window.entries.get_mut(j * cut.step..).unwrap_or_default();
                    rest.split_at_mut(rest.len().min(front.width * cut.step))
                });
                let a22 = if step == Step::ReverseTerm { y22 } else { a22 };
                w.step(step, front, [x, y], a, a22).map_err(|k| own.start + j + k)
            });
            a.store(ab.view_mut(), if step.is_backward() { &own } else { reached });
            pivots.inspect_err(|&k| {
                let pivot = &mut ab[cut.band.diagonal(k)];
                if is_pivot(*pivot) {
                    *pivot = T::zero();
                }
            })?;
        }
        Ok(())
    }
}

/// Copies `rows` of `x` to the start of `room`, column after column.
fn gathered<'a, T: Scalar>(
    x: ArrayView2<T>,
    rows: &Range<usize>,
    room: &'a mut [T],
) -> &'a mut [T] {
    let room = &mut room[..rows.len() * x.ncols()];
    let to = ArrayViewMut2::from_shape((rows.len(), x.ncols()).f(), room).expect("it is that long");
    Passes::copy_all(x.slice_axis(Axis(0), rows.clone().into()), to);
    room
}

impl Storage for Banded {
    fn order(&self) -> usize {
        self.n
    }

    fn shape(&self) -> (usize, usize) {
        (self.kd + 1, self.n)
    }

    #[inline]
    fn diagonal(&self, k: usize) -> (usize, usize) {
        (if self.uplo == Uplo::Lower { 0 } else { self.kd }, k)
    }
}

impl<T: Scalar> Structure<T> for Banded {
    fn sweep(
        &self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result {
        let pivots = Sweep::new(*self, step)?.run(&mut FrontWorker::new(settings)?, inputs, a);
        pivots.map_err(|k| Error::NotPositiveDefinite(k + 1))
    }

    fn act(
        &self,
        settings: Settings,
        action: Action,
        ab: ArrayView2<T>,
        mut x: ArrayViewMut2<T>,
    ) -> Result {
        let (cut, mut w, count) = (Cut::new::<T>(*self), FrontWorker::new(settings)?, x.ncols());
        let (mut a, mut room, mut spare) =
            (cut.window(true)?, cut.vectors(count)?, cut.vectors(count)?);
        for own in cut.windows(action.is_backward()) {
            a.load(ab, &own);
            for (j, front) in cut.fronts(&own, action.is_backward()) {
                let rows = own.start + j..own.start + j + front.height();
                let packed = gathered(x.view(), &rows, &mut room);
                w.act(action, front, &a.entries[j * cut.step..], packed, &mut spare);
                let packed = ArrayView2::from_shape((rows.len(), count).f(), packed);
                Passes::copy_all(
                    packed.expect("it is that long"),
                    x.slice_axis_mut(Axis(0), rows.into()),
                );
            }
        }
        Ok(())
    }

    fn outer(
        &self,
        settings: Settings,
        x: ArrayView2<T>,
        y: ArrayView2<T>,
        mut ab: ArrayViewMut2<T>,
    ) -> Result {
        let (cut, mut w, count) = (Cut::new::<T>(*self), FrontWorker::new(settings)?, x.ncols());
        let (mut a, mut for_x, mut for_y) =
            (cut.window(true)?, cut.vectors(count)?, cut.vectors(count)?);
        for own in cut.windows(false) {
            a.load(ab.view(), &own);
            for (j, front) in cut.fronts(&own, false) {
                let rows = &(own.start + j..own.start + j + front.height());
                let (x, y) = (gathered(x, rows, &mut for_x), gathered(y, rows, &mut for_y));
                w.outer(front, x, y, &mut a.entries[j * cut.step..]);
            }
            a.store(ab.view_mut(), &own);
        }
        Ok(())
    }

    fn copy(&self, mut a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        // Turned half round, upper storage has the shape of lower storage.
        for axis in [Axis(0), Axis(1)].into_iter().filter(|_| self.uplo == Uplo::Upper) {
            a.invert_axis(axis);
            b.invert_axis(axis);
        }
        let mut copy = |rows: Range<usize>, columns: Range<usize>| {
            block(b.view_mut(), &rows, &columns).assign(&block(a, &rows, &columns));
        };
        let whole = self.n.saturating_sub(self.kd);
        copy(0..self.kd + 1, 0..whole);
        (whole..self.n).for_each(|j| copy(0..self.n - j, j..j + 1));
    }
}
