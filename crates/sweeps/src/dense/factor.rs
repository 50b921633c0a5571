//! Which algorithm a factorization gets, alone or fused with the forward sweep.

use std::ops::Range;

use choldiff_blas::{BACKEND, Backend};
use choldiff_kernels::is_pivot;
use ndarray::ArrayViewMut2;

use super::sweep::{Algorithm, by_default};
use super::unblocked::Unblocked;
use super::{left_looking, tiled};
use crate::level3::{Workspace, bad_diagonal, block, real_diagonal, steps};
use crate::{Error, Method, Pivots, Plan, Result, Routine, Scalar, Settings, right_looking};

/// Whether a method has a factorization of its own. The others take the fastest.
pub(crate) fn is_the_papers(method: Method) -> bool {
    matches!(method, Method::Unblocked | Method::Blocked | Method::Hybrid)
}

impl<T: Scalar> Algorithm<T> {
    /// Overwrites the lower triangle of `a`, which holds Σ, with L. NaN or infinity fails as the
    /// first minor that holds it.
    pub fn factor(&mut self, mut a: ArrayViewMut2<T>) -> Pivots {
        if !is_the_papers(self.settings.method) {
            return fastest(&mut self.w, self.settings, a);
        }
        steps(a.nrows(), self.w.plan.blocking.block_size())
            .try_for_each(|panel| self.factor_panel(a.view_mut(), &panel))
    }

    /// One step of the paper's methods.
    fn factor_panel(&mut self, a: ArrayViewMut2<T>, panel: &Range<usize>) -> Pivots {
        match self.settings.method {
            Method::Unblocked => {
                Unblocked(&mut self.w, self.spare.row_mut(0)).factor(a, panel.start)
            }
            _ => left_looking::factor(&mut self.w, a, panel),
        }
    }
}

pub(crate) fn plan<T: Scalar>(settings: Settings, n: usize) -> Plan {
    Plan::of_products::<T>(settings, n, [n, n, n / 6])
}

/// Whether order `n` goes to LAPACK, which it does if the library would have its products.
pub(crate) fn on_lapack<T: Scalar>(settings: Settings, n: usize) -> bool {
    BACKEND != Backend::Embedded && plan::<T>(settings, n).on_blas
}

pub(crate) fn fastest<T: Scalar>(
    w: &mut Workspace,
    settings: Settings,
    mut a: ArrayViewMut2<T>,
) -> Pivots {
    if on_lapack::<T>(settings, a.nrows()) {
        real_diagonal(&mut a);
        if let Ok(failed) = choldiff_blas::potrf(a.view_mut()) {
            // OpenBLAS reports success on NaN, and every library does on an infinite pivot.
            let done = &(0..failed.unwrap_or(a.nrows()));
            return bad_diagonal(block(a.view(), done, done)).or(failed).map_or(Ok(()), Err);
        }
    }
    on_our_own(w, a)
}

/// Unlike LAPACK, this promises that the rows above a failed pivot are finished.
fn on_our_own<T: Scalar>(w: &mut Workspace, mut a: ArrayViewMut2<T>) -> Pivots {
    let by_tiles = w.plan.tile.and_then(|side| tiled::factor(w, side, a.view_mut()).ok());
    by_tiles.unwrap_or_else(|| right_looking::factor(w, a))
}

/// Sees to it that a pivot that failed shows on the diagonal, whoever computed it. So what a failed
/// factorization leaves is never taken for a factor.
#[inline]
pub(crate) fn mark_failed<T: Scalar>(pivot: &mut T) {
    if is_pivot(*pivot) {
        *pivot = T::zero();
    }
}

/// Overwrites the lower triangles of `a` and `a_dot`, which hold Σ and Σ̇, with L and L̇.
/// When minor k fails, the leading triangles of order k − 1 are finished.
pub fn fused<T: Scalar>(
    settings: Settings,
    mut a: ArrayViewMut2<T>,
    mut a_dot: ArrayViewMut2<T>,
) -> Result {
    // The symbolic method has no loop to share.
    let method =
        if settings.method == Method::Symbolic { Method::Automatic } else { settings.method };
    let (n, settings) = (a.nrows(), Settings { method, ..settings });
    let mut algorithm = Algorithm::new(settings, Plan::of_sweep::<T>(settings, n), n)?;
    let pivots = if is_the_papers(method) {
        steps(n, algorithm.w.plan.blocking.block_size()).try_for_each(|panel| {
            let pivots = algorithm.factor_panel(a.view_mut(), &panel);
            let done = &(0..pivots.err().unwrap_or(n));
            if panel.start < done.end {
                let (l, l_dot) = (block(a.view(), done, done), block(a_dot.view_mut(), done, done));
                let columns = &(panel.start..panel.end.min(done.end));
                algorithm.panel(Routine::Forward, l, l_dot, columns);
            }
            pivots
        })
    } else {
        let pivots = on_our_own(&mut algorithm.w, a.view_mut());
        let done = &(0..pivots.err().unwrap_or(n));
        let (l, l_dot) = (block(a.view(), done, done), block(a_dot, done, done));
        by_default(&mut algorithm.w, Routine::Forward, l, l_dot);
        pivots
    };
    pivots.map_err(|k| {
        mark_failed(&mut a[(k, k)]);
        Error::NotPositiveDefinite(k + 1)
    })
}
