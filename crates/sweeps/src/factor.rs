//! Which algorithm a factorization gets, alone or fused with the forward sweep.

use std::ops::Range;

use choldiff_blas::{BACKEND, Backend};
use choldiff_kernels::{Kernels, is_pivot};
use ndarray::ArrayViewMut2;

use crate::level3::{Worker, bad_diagonal, block, partition, real_diagonal, steps};
use crate::plan::tuning::{self, is_small};
use crate::sweep::{Sweeper, by_default};
use crate::unblocked::Unblocked;
use crate::{Error, Method, Plan, Result, Routine, Scalar, Settings};
use crate::{left_looking, right_looking, tiled};

/// The index of the pivot that failed, if one did.
pub(crate) type Pivots = std::result::Result<(), usize>;

/// Overwrites the lower triangle of `a`, which holds Σ, with L. NaN or infinity fails as the first
/// minor that holds it. What a failure leaves has a bad diagonal, and so is no factor.
#[inline]
pub fn factor<T: Scalar>(settings: Settings, mut a: ArrayViewMut2<T>) -> Result {
    let pivots = if settings.method == Method::Automatic && is_small::<T>(a.nrows()) {
        Kernels::new().factor(a.view_mut()).map_or(Ok(()), Err)
    } else {
        planned(settings, a.view_mut())?
    };
    verdict(pivots, a)
}

#[inline(never)]
fn planned<T: Scalar>(settings: Settings, mut a: ArrayViewMut2<T>) -> Result<Pivots> {
    let n = a.nrows();
    if !matches!(settings.method, Method::Unblocked | Method::Blocked | Method::Hybrid) {
        return Ok(fastest(&mut Worker::new(plan::<T>(settings, n))?, settings, a));
    }
    let mut sweeper = Sweeper::new(settings, &a)?;
    let mut panels = steps(n, sweeper.w.plan.blocking.block_size());
    Ok(panels
        .try_for_each(|panel| in_the_papers_form(&mut sweeper, settings, a.view_mut(), &panel)))
}

pub(crate) fn plan<T: Scalar>(settings: Settings, n: usize) -> Plan {
    Plan::of_products::<T>(settings, n, [n, n, n / 6])
}

/// Whether order `n` goes to LAPACK, whose threads cannot be set for one call.
pub(crate) fn on_lapack<T: Scalar>(settings: Settings, n: usize) -> bool {
    BACKEND != Backend::Embedded && settings.threads.is_none() && n > tuning::crossover::<T>()
}

pub(crate) fn fastest<T: Scalar>(
    w: &mut Worker,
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
fn on_our_own<T: Scalar>(w: &mut Worker, mut a: ArrayViewMut2<T>) -> Pivots {
    let by_tiles = w.plan.tile.and_then(|side| tiled::factor(w, side, a.view_mut()).ok());
    by_tiles.unwrap_or_else(|| right_looking::factor(w, a))
}

fn in_the_papers_form<T: Scalar>(
    sweeper: &mut Sweeper<T>,
    settings: Settings,
    a: ArrayViewMut2<T>,
    panel: &Range<usize>,
) -> Pivots {
    match settings.method {
        Method::Unblocked => {
            Unblocked(&mut sweeper.w, sweeper.spare.row_mut(0)).factor(a, panel.start)
        }
        _ => left_looking::factor(&mut sweeper.w, a, panel),
    }
}

/// Sees to it that a failed pivot shows on the diagonal, whoever computed it.
#[inline]
pub(crate) fn verdict<T: Scalar>(pivots: Pivots, mut a: ArrayViewMut2<T>) -> Result {
    pivots.map_err(|k| {
        if is_pivot(a[(k, k)]) {
            a[(k, k)] = T::zero();
        }
        Error::NotPositiveDefinite(k + 1)
    })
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
    let mut sweeper = Sweeper::new(settings, &a)?;
    let pivots = match method {
        Method::Automatic | Method::Recursive => {
            fused_by_default(&mut sweeper.w, a.view_mut(), a_dot)
        }
        _ => steps(n, sweeper.w.plan.blocking.block_size()).try_for_each(|panel| {
            let pivots = in_the_papers_form(&mut sweeper, settings, a.view_mut(), &panel);
            let done = &(0..pivots.err().unwrap_or(n));
            if panel.start < done.end {
                let (l, l_dot) = (block(a.view(), done, done), block(a_dot.view_mut(), done, done));
                sweeper.panel(Routine::Forward, l, l_dot, &(panel.start..panel.end.min(done.end)));
            }
            pivots
        }),
    };
    verdict(pivots, a)
}

fn fused_by_default<T: Scalar>(
    w: &mut Worker,
    mut a: ArrayViewMut2<T>,
    mut a_dot: ArrayViewMut2<T>,
) -> Pivots {
    let (n, blocking) = (a.nrows(), w.plan.blocking);
    if n <= blocking.crossover() || w.plan.tile.is_some() {
        let pivots = on_our_own(w, a.view_mut());
        let done = &(0..pivots.err().unwrap_or(n));
        by_default(w, Routine::Forward, block(a.view(), done, done), block(a_dot, done, done));
        return pivots;
    }
    for panel in steps(n, blocking.width(n)) {
        let (mut a11, mut a21, a22) = partition(a.view_mut(), &panel);
        let (mut d11, mut d21, d22) = partition(a_dot.view_mut(), &panel);

        fused_by_default(w, a11.view_mut(), d11.view_mut()).map_err(|k| panel.start + k)?;
        right_looking::factor_below(w, a11.view(), a21.view_mut(), a22);
        right_looking::forward_below(w, a11.view(), a21.view(), d11.view(), d21.view_mut());
        // D22 ← D22 − D21 L21ᴴ − L21 D21ᴴ
        w.her2k(d21.view(), a21.view(), d22);
    }
    Ok(())
}
