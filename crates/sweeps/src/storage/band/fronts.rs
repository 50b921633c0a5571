//! A band as a sequence of fronts. It slides through windows of O(KD²) entries.

use std::ops::Range;

use choldiff_kernels::{Front, Step};
use ndarray::{ArrayView2, ArrayViewMut2};

use super::shape::Banded;
use super::window::Window;
use crate::level3::steps;
use crate::plan::tuning::{band_panel, is_narrow};
use crate::storage::front::FrontWorkspace;
use crate::storage::primitives::Sweeper;
use crate::storage::vectors::{FrontSolver, Panels, Rows};
use crate::{Pivots, Result, Scalar, Settings};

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
    fn new<T: Scalar>(band: Banded) -> Self {
        /// The entries of a narrow front: a few of them fill the L1 cache.
        const ENTRIES: usize = 1024;
        let bandwidth = band.bandwidth();
        let width = (ENTRIES / (bandwidth + 1)).max(bandwidth);
        if is_narrow::<T>(Front {
            width: width.max(2),
            below: bandwidth,
            bandwidth,
            ld: bandwidth,
            ld22: bandwidth,
        }) {
            return Self { band, width, step: bandwidth + 1 };
        }
        // An odd number of cache lines from column to column spreads them over the cache's sets.
        let (width, line) = (band_panel(bandwidth), 64 / size_of::<T>());
        Self { band, width, step: ((bandwidth + width).div_ceil(line) | 1) * line + 1 }
    }

    /// A window for panels, or for those and their A22. That has room to slide before it is moved.
    fn window<T: Scalar>(self, with_trailing: bool) -> Result<Window<T>> {
        let capacity = self.width + if with_trailing { 3 * self.band.bandwidth() } else { 0 };
        Window::new(self.band, self.step, capacity.min(self.band.n))
    }

    /// Each front, with the columns of its panel and the rows that it has.
    fn fronts(self, backward: bool) -> impl Iterator<Item = (Front, [Range<usize>; 2])> {
        let (n, bandwidth, ld) = (self.band.n, self.band.bandwidth(), self.step - 1);
        let mut panels = steps(n, self.width);
        std::iter::from_fn(move || {
            let own = if backward { panels.next_back() } else { panels.next() }?;
            let front = Front {
                width: own.len(),
                below: bandwidth.min(n - own.end),
                bandwidth,
                ld,
                ld22: ld,
            };
            Some((front, [own.clone(), own.start..own.end + front.below]))
        })
    }
}

/// The windows of a step: that of A, and one for each input.
struct Windows<T> {
    cut: Cut,
    step: Step,
    windows: [Option<Window<T>>; 3],
    /// The one whose A22 the step has.
    trailing: usize,
}

impl<T: Scalar> Windows<T> {
    fn new(band: Banded, step: Step) -> Result<Self> {
        let (cut, trailing) = (Cut::new::<T>(band), if step == Step::ReverseTerm { 2 } else { 0 });
        let window = |k: usize| (k <= step.inputs()).then(|| cut.window(k == trailing)).transpose();
        Ok(Self { cut, step, windows: [window(0)?, window(1)?, window(2)?], trailing })
    }

    fn run(
        &mut self,
        w: &mut FrontWorkspace,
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
            pivots.map_err(|k| own.start + k)?;
        }
        Ok(())
    }
}

/// The memory for the steps of a band by fronts. Each step has windows of its own shape.
pub struct FrontSweeper<T> {
    w: FrontWorkspace,
    windows: [Option<Windows<T>>; 2],
}

impl<T: Scalar> FrontSweeper<T> {
    pub(super) fn new(band: Banded, settings: Settings, steps: &[Step]) -> Result<Self> {
        let windows = |k: usize| steps.get(k).map(|&step| Windows::new(band, step)).transpose();
        Ok(Self { w: FrontWorkspace::new(settings)?, windows: [windows(0)?, windows(1)?] })
    }
}

impl<T: Scalar> Sweeper<T> for FrontSweeper<T> {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        let windows = self.windows.iter_mut().flatten().find(|windows| windows.step == step);
        let (windows, w) = (windows.expect("it was reserved"), &mut self.w);
        precompiled!(Windows::run(
            windows: &mut Windows<T>, w: &mut FrontWorkspace, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>
        ) -> Pivots)
    }
}

/// The panels of a band, one window at a time.
pub struct BandPanels<T> {
    cut: Cut,
    window: Window<T>,
}

impl<T: Scalar> BandPanels<T> {
    pub(super) fn solver(
        band: Banded,
        settings: Settings,
        columns: usize,
    ) -> Result<FrontSolver<T, Self>> {
        let cut = Cut::new::<T>(band);
        let height = band.n.min(cut.width + band.bandwidth());
        FrontSolver::new(settings, Self { cut, window: cut.window(false)? }, height, columns)
    }
}

impl<T: Scalar> Panels<T> for BandPanels<T> {
    fn read(
        &mut self,
        a: ArrayView2<T>,
        is_backward: bool,
        visit: &mut dyn FnMut(Front, Rows, &[T]),
    ) {
        self.window.clear();
        for (front, [own, rows]) in self.cut.fronts(is_backward) {
            visit(front, Rows::Consecutive(rows), self.window.slide(a, &own));
        }
    }

    fn update(&mut self, mut a: ArrayViewMut2<T>, visit: &mut dyn FnMut(Front, Rows, &mut [T])) {
        self.window.clear();
        for (front, [own, rows]) in self.cut.fronts(false) {
            visit(front, Rows::Consecutive(rows), self.window.slide(a.view(), &own));
            self.window.store(a.view_mut(), &own);
        }
    }
}
