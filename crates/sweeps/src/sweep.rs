//! Which algorithm a sweep gets.

use choldiff_blas::is_column_major;
use choldiff_kernels::{Kernels, ROOMLESS_ORDER};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::level3::{Worker, block, steps, zeros};
use crate::plan::tuning;
use crate::unblocked::Unblocked;
use crate::{Method, Plan, Result, Routine, Scalar, Settings};
use crate::{left_looking, right_looking, symbolic, tiled};

/// Whether the kernels take order `n` whole, with no plan and no memory but the stack.
#[inline]
pub(crate) fn is_small<T: Scalar>(n: usize) -> bool {
    n <= ROOMLESS_ORDER && n <= tuning::crossover::<T>()
}

/// Overwrites the lower triangle of `a`: Σ̇ with L̇, or L̄ with T.
#[inline]
pub fn sweep<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) -> Result {
    let n = l.nrows();
    if settings.method == Method::Automatic
        && is_small::<T>(n)
        && settings.given_nb().is_none_or(|nb| n <= nb)
    {
        match routine {
            Routine::Forward => Kernels::new().forward(l, a),
            Routine::Reverse => Kernels::new().reverse(l, a),
        }
        return Ok(());
    }
    planned(routine, settings, l, a)
}

#[inline(never)]
fn planned<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) -> Result {
    Sweeper::new(settings, &a)?.sweep(routine, l, a);
    Ok(())
}

/// A method, with all the memory that it needs.
pub(crate) struct Sweeper<T> {
    pub w: Worker,
    method: Method,
    /// The workspace of the symbolic rules, or a row for the unblocked ones.
    pub spare: ndarray::Array2<T>,
}

impl<T: Scalar> Sweeper<T> {
    /// For matrices like `a`.
    pub fn new(settings: Settings, a: &ndarray::ArrayRef2<T>) -> Result<Self> {
        let (n, plan) = (a.nrows(), Plan::of_sweep::<T>(settings, a.nrows()));
        let shape = match settings.method {
            Method::Unblocked => (1, n),
            Method::Symbolic => (n, n),
            Method::Hybrid => [n.min(plan.blocking.block_size()); 2].into(),
            _ => (0, 0),
        };
        Ok(Self {
            w: Worker::new(plan)?,
            method: settings.method,
            spare: zeros(shape, is_column_major(a))?,
        })
    }

    pub fn sweep(&mut self, routine: Routine, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
        let n = l.nrows();
        let mut panels = steps(n, self.w.plan.blocking.block_size());
        let next = || if routine == Routine::Forward { panels.next() } else { panels.next_back() };
        match self.method {
            Method::Automatic | Method::Recursive => by_default(&mut self.w, routine, l, a),
            Method::Symbolic => self.panel(routine, l, a, &(0..n)),
            _ => std::iter::from_fn(next)
                .for_each(|panel| self.panel(routine, l, a.view_mut(), &panel)),
        }
    }

    /// One step of the paper's methods.
    pub fn panel(
        &mut self,
        routine: Routine,
        l: ArrayView2<T>,
        a: ArrayViewMut2<T>,
        panel: &std::ops::Range<usize>,
    ) {
        let (Self { w, method, spare }, all) = (self, &(0..panel.len()));
        let diagonal =
            &mut |w: &mut Worker, l: ArrayView2<T>, a: ArrayViewMut2<T>| match (*method, routine) {
                (Method::Blocked, _) => by_default(w, routine, l, a),
                (_, Routine::Forward) => {
                    symbolic::forward(w, l, a, block(spare.view_mut(), all, all))
                }
                (_, Routine::Reverse) => {
                    symbolic::reverse(w, l, a, block(spare.view_mut(), all, all))
                }
            };
        match (*method, routine) {
            (Method::Unblocked, Routine::Forward) => {
                Unblocked(w, spare.row_mut(0)).forward(l, a, panel.start)
            }
            (Method::Unblocked, Routine::Reverse) => {
                Unblocked(w, spare.row_mut(0)).reverse(l, a, panel.start)
            }
            (Method::Symbolic, _) => diagonal(w, l, a),
            (_, Routine::Forward) => left_looking::forward(w, l, a, panel, diagonal),
            (_, Routine::Reverse) => left_looking::reverse(w, l, a, panel, diagonal),
        }
    }
}

/// By tiles if the plan has them and they can be listed, and else right-looking.
pub(crate) fn by_default<T: Scalar>(
    w: &mut Worker,
    routine: Routine,
    l: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
) {
    if w.plan.tile.is_some_and(|side| tiled::sweep(w, routine, side, l, a.view_mut()).is_ok()) {
        return;
    }
    match routine {
        Routine::Forward => right_looking::forward(w, l, a),
        Routine::Reverse => right_looking::reverse(w, l, a),
    }
}
