//! Which algorithm a sweep gets.

use std::ops::Range;

use choldiff_blas::is_column_major;
use ndarray::{Array2, ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use super::unblocked::Unblocked;
use super::{left_looking, symbolic, tiled};
use crate::level3::{Passes, Workspace, block, lower_line, partition, steps, zeros};
use crate::plan::tuning::PANELS;
use crate::{Method, Plan, Result, Routine, Scalar, Settings, right_looking};

/// A method, with all the memory that it needs.
pub(crate) struct Algorithm<T> {
    pub w: Workspace,
    pub settings: Settings,
    /// The workspace of the symbolic rules, or a row for the unblocked ones.
    pub spare: Array2<T>,
}

impl<T: Scalar> Algorithm<T> {
    /// For matrices of order `n`.
    pub fn new(settings: Settings, plan: Plan, n: usize) -> Result<Self> {
        let shape = match settings.method {
            Method::Unblocked => (1, n),
            Method::Symbolic => (n, n),
            Method::Hybrid => [n.min(plan.blocking.block_size()); 2].into(),
            _ => (0, 0),
        };
        Ok(Self { w: Workspace::new(plan)?, settings, spare: zeros(shape, false)? })
    }

    /// Overwrites the lower triangle of `a`: Σ̇ with L̇, or L̄ with T.
    pub fn sweep(&mut self, routine: Routine, l: ArrayView2<T>, mut a: ArrayViewMut2<T>) {
        let n = l.nrows();
        let mut panels = steps(n, self.w.plan.blocking.block_size());
        let next = || if routine == Routine::Forward { panels.next() } else { panels.next_back() };
        match self.settings.method {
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
        let (Self { w, settings: Settings { method, .. }, spare }, all) = (self, &(0..panel.len()));
        // The symbolic rules are faster if their workspace is stored as A is.
        if spare.is_square() && is_column_major(spare) != is_column_major(&a) {
            spare.swap_axes(0, 1);
        }
        let diagonal = &mut |w: &mut Workspace, l: ArrayView2<T>, a: ArrayViewMut2<T>| match (
            *method, routine,
        ) {
            (Method::Blocked, _) => by_default(w, routine, l, a),
            (_, Routine::Forward) => symbolic::forward(w, l, a, block(spare.view_mut(), all, all)),
            (_, Routine::Reverse) => symbolic::reverse(w, l, a, block(spare.view_mut(), all, all)),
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
    w: &mut Workspace,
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

/// Overwrites L with the T of a diagonal L̄, whose entries are `l_bar(Lᵢᵢ)`. Each step of the reverse
/// sweep reads one panel of L, so only that is kept.
pub(crate) fn reverse_over_factor<T: Scalar>(
    settings: Settings,
    mut a: ArrayViewMut2<T>,
    l_bar: fn(T::Real) -> T::Real,
) -> Result {
    /// Wide enough for products at full speed.
    const WIDTH: usize = 5 * PANELS;
    let (n, by_columns) = (a.nrows(), is_column_major(&a));
    let w = &mut Workspace::new(Plan::of_products::<T>(settings, n, [n, n, n / 3]))?;
    let mut kept = zeros((n, n.min(WIDTH)), by_columns)?;
    for panel in steps(n, WIDTH).rev() {
        let (rows, columns) = (&(panel.start..n), &(0..panel.len()));
        let mut l = block(kept.view_mut(), rows, columns);
        Passes::copy_trapezoid(One::one(), block(a.view(), rows, &panel), l.view_mut());
        let (l11, l21) = l.view().split_at(Axis(0), panel.len());

        let (mut a11, mut a21, a22) = partition(a.view_mut(), &panel);
        a21.fill(T::zero());
        for k in columns.clone() {
            lower_line(a11.view_mut(), k, by_columns).fill(T::zero());
            a11[(k, k)] = T::with_re(l_bar(l11[(k, k)].re()));
        }
        right_looking::reverse_below(w, l11, l21, a11.view_mut(), a21, a22);
        right_looking::reverse(w, l11, a11);
    }
    Ok(())
}
