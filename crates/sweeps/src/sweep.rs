//! Which algorithm a sweep gets.

use std::ops::Range;

use choldiff_blas::{Uplo, is_column_major};
use choldiff_kernels::Kernels;
use ndarray::{Array2, ArrayRef2, ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::level3::{Passes, Worker, block, scale_diagonal, steps, zeros};
use crate::plan::tuning::is_small;
use crate::unblocked::Unblocked;
use crate::{Error, Method, Plan, Result, Routine, Scalar, Settings};
use crate::{left_looking, right_looking, symbolic, tiled};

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

/// L̄ → `weight` (T + Tᴴ), in a new matrix with the storage order of `l`.
#[inline]
pub fn reverse_to_new<T: Scalar>(
    settings: Settings,
    weight: T::Real,
    l: ArrayView2<T>,
    l_bar: ArrayView2<T>,
) -> Result<Array2<T>> {
    /// Below this, the unrolled sweep is faster than one in panels.
    const LEAST: usize = 13;
    let (n, by_columns) = (l.nrows(), is_column_major(&l));
    if settings.method == Method::Automatic && n >= LEAST {
        let plan = Plan::of_sweep::<T>(settings, n);
        if n <= plan.blocking.crossover() {
            let mut kernels =
                if is_small::<T>(n) { Kernels::new() } else { Worker::new(plan)?.kernels };
            return kernels.reverse_to_new(weight, l, l_bar, by_columns).ok_or(Error::NoMemory);
        }
    }
    // The sweep is linear, so the weight is taken in the copy.
    let passes = Passes::new::<T>(settings, n);
    let mut a = passes.triangle(weight, Uplo::Lower, l_bar, by_columns)?;
    sweep(Routine::Reverse, settings, l, a.view_mut())?;
    scale_diagonal(&mut a, T::Real::one() + One::one());
    passes.mirror(One::one(), a.view_mut());
    Ok(a)
}

/// A method, with all the memory that it needs.
pub(crate) struct Sweeper<T> {
    pub w: Worker,
    method: Method,
    /// The workspace of the symbolic rules, or a row for the unblocked ones.
    pub spare: Array2<T>,
}

impl<T: Scalar> Sweeper<T> {
    /// For matrices like `a`.
    pub fn new(settings: Settings, a: &ArrayRef2<T>) -> Result<Self> {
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
        panel: &Range<usize>,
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
