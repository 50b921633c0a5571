//! The derivatives of a pivoted factor, with its pivots and its rank held fixed.
//!
//! L then depends on the pivoted columns of Σ alone, so a sweep is one step with no A22.

use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayViewMut2};

use super::permute::{Permutation, truncate};
use crate::level3::{Worker, partition};
use crate::right_looking::{forward_below, reverse_beside};
use crate::sweep::by_default;
use crate::{Plan, Result, Routine, Scalar, Settings};

/// Overwrites the lower triangle of `a`: Σ̇ in the caller's order with L̇, or L̄ with T in that order.
pub fn sweep_pivoted<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    (pivots, rank): (&[usize], usize),
    mut a: ArrayViewMut2<T>,
) -> Result {
    let is_reverse = routine == Routine::Reverse;
    let permutation = Permutation::new(pivots, is_reverse, is_column_major(&a))?;
    let w = &mut worker::<T>(settings, l.nrows(), rank)?;
    if !is_reverse {
        permutation.apply(a.view_mut());
    }
    step(w, routine, l, rank, a.view_mut());
    truncate(a.view_mut(), rank);
    if is_reverse {
        permutation.apply(a);
    }
    Ok(())
}

/// The same for the first `rank` columns, which are already in the factor's order.
pub fn sweep_trapezoid<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    rank: usize,
    a: ArrayViewMut2<T>,
) -> Result {
    step(&mut worker::<T>(settings, l.nrows(), rank)?, routine, l, rank, a);
    Ok(())
}

fn worker<T: Scalar>(settings: Settings, n: usize, rank: usize) -> Result<Worker> {
    Worker::new(Plan::of_products::<T>(settings, rank, [n - rank + rank / 3, rank, rank]))
}

fn step<T: Scalar>(
    w: &mut Worker,
    routine: Routine,
    l: ArrayView2<T>,
    rank: usize,
    a: ArrayViewMut2<T>,
) {
    if rank == 0 {
        return;
    }
    let ((l11, l21, _), (mut a11, a21, _)) = (partition(l, &(0..rank)), partition(a, &(0..rank)));
    if routine == Routine::Forward {
        by_default(w, routine, l11, a11.view_mut());
        forward_below(w, l11, l21, a11.view(), a21);
    } else {
        reverse_beside(w, l11, l21, a11.view_mut(), a21);
        by_default(w, routine, l11, a11);
    }
}
