//! A band as a sequence of fronts. It slides through windows of O(KD²) entries.

use std::ops::Range;

use choldiff_blas::Uplo;
use choldiff_kernels::{Action, Front, Step};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};

use super::window::Window;
use super::{FrontWorker, Storage, Structure, workspace};
use crate::factor::Pivots;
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

/// How a band is cut into fronts.
#[derive(Clone, Copy)]
struct Cut {
    band: Banded,
    /// The columns of a front.
    width: usize,
    /// The entries from one column of a window to the next.
    step: usize,
}

impl Cut {
    fn new<T: Scalar>(band: Banded, step: Step) -> Self {
        /// The entries of a narrow front: a few of them fill the L1 cache.
        const ENTRIES: usize = 1024;
        let reach = band.reach();
        let width = (ENTRIES / (reach + 1)).max(reach);
        if is_narrow::<T>(Front {
            width: width.max(2),
            below: reach,
            reach,
            ld: reach,
            ld22: reach,
        }) {
            return Self { band, width, step: reach + 1 };
        }
        // An odd number of cache lines from column to column spreads them over the cache's sets.
        let (width, line) = (band_panel(reach, step.is_backward()), 64 / size_of::<T>());
        Self { band, width, step: ((reach + width).div_ceil(line) | 1) * line + 1 }
    }

    /// A window for panels, or for those and their A22. That has room to slide before it is moved.
    fn window<T: Scalar>(self, with_trailing: bool) -> Result<Window<T>> {
        let capacity = self.width + if with_trailing { 3 * self.band.reach() } else { 0 };
        Window::new(self.band, self.step, capacity.min(self.band.n))
    }

    /// Each front, with the columns of its panel and the rows that it has.
    fn fronts(self, backward: bool) -> impl Iterator<Item = (Front, [Range<usize>; 2])> {
        let (n, reach, ld) = (self.band.n, self.band.reach(), self.step - 1);
        let mut panels = steps(n, self.width);
        std::iter::from_fn(move || {
            let own = if backward { panels.next_back() } else { panels.next() }?;
            let front =
                Front { width: own.len(), below: reach.min(n - own.end), reach, ld, ld22: ld };
            Some((front, [own.clone(), own.start..own.end + front.below]))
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
    windows: [Option<Window<T>>; 3],
    /// The one whose A22 the step has.
    trailing: usize,
}

impl<T: Scalar> Sweep<T> {
    pub fn new(band: Banded, step: Step) -> Result<Self> {
        let (cut, trailing) =
            (Cut::new::<T>(band, step), if step == Step::ReverseTerm { 2 } else { 0 });
        let window = |k: usize| (k <= step.inputs()).then(|| cut.window(k == trailing)).transpose();
        Ok(Self { cut, step, windows: [window(0)?, window(1)?, window(2)?], trailing })
    }

    /// If a pivot fails, returns its index, and leaves a bad diagonal there.
    pub fn run(
        &mut self,
        w: &mut FrontWorker,
        inputs: &[ArrayView2<T>],
        mut ab: ArrayViewMut2<T>,
    ) -> Pivots {
        let Self { cut, step, ref mut windows, trailing } = *self;
        windows.iter_mut().flatten().for_each(Window::clear);
        for (front, [own, rows]) in cut.fronts(step.is_backward()) {
            let (mut panels, mut a22): ([&mut [T]; 3], &mut [T]) = Default::default();
            for (k, window) in windows.iter_mut().flatten().enumerate() {
                let source = if k == 0 { ab.view() } else { inputs[k - 1].view() };
                if k == trailing {
                    (panels[k], a22) =
                        window.slide(source, &rows).split_at_mut(own.len() * cut.step);
                } else {
                    panels[k] = window.slide(source, &own);
                }
            }
            let [a, x, y] = panels;
            let pivots = w.step(step, front, [x, y], a, a22);
            windows[0].iter().for_each(|window| window.store(ab.view_mut(), &own));
            if let Err(k) = pivots {
                ab[cut.band.diagonal(own.start + k)] = T::zero();
                return Err(own.start + k);
            }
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
        let (cut, mut w, count) =
            (Cut::new::<T>(*self, Step::Forward), FrontWorker::new(settings)?, x.ncols());
        let (mut a, mut room, mut spare) =
            (cut.window(false)?, cut.vectors(count)?, cut.vectors(count)?);
        for (front, [own, rows]) in cut.fronts(action.is_backward()) {
            let packed = gathered(x.view(), &rows, &mut room);
            w.act(action, front, a.slide(ab, &own), packed, &mut spare);
            let packed = ArrayView2::from_shape((rows.len(), count).f(), packed);
            Passes::copy_all(
                packed.expect("it is that long"),
                x.slice_axis_mut(Axis(0), rows.into()),
            );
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
        let (cut, mut w, count) =
            (Cut::new::<T>(*self, Step::Forward), FrontWorker::new(settings)?, x.ncols());
        let (mut a, mut for_x, mut for_y) =
            (cut.window(false)?, cut.vectors(count)?, cut.vectors(count)?);
        for (front, [own, rows]) in cut.fronts(false) {
            let (x, y) = (gathered(x, &rows, &mut for_x), gathered(y, &rows, &mut for_y));
            w.outer(front, x, y, a.slide(ab.view(), &own));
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
