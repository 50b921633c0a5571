//! The sweeps of a pivoted factor that lies in a square array, as from xPSTRF.

use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use crate::dense::permute::{Permutation, truncate};
use crate::storage::{Storage, Trapezoid};
use crate::{Result, Routine, Scalar, Settings};

/// Overwrites the lower triangle of `a`: Σ̇ in the caller's order with L̇, or L̄ with T in that order.
pub fn sweep_pivoted<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView2<T>,
    (pivots, rank): (&[usize], usize),
    mut a: ArrayViewMut2<T>,
) -> Result {
    let (storage, is_reverse) = (Trapezoid { n: l.nrows(), rank }, routine == Routine::Reverse);
    let permutation = Permutation::new(pivots, is_reverse, is_column_major(&a))?;
    let mut sweeper = storage.sweeper::<T>(settings, &[routine.into()])?;
    if !is_reverse {
        permutation.apply(a.view_mut());
    }
    let (l, columns) = (l.split_at(Axis(1), rank).0, a.view_mut().split_at(Axis(1), rank).0);
    storage.step_with(&mut sweeper, routine.into(), &[l], columns)?;
    truncate(a.view_mut(), rank);
    if is_reverse {
        permutation.apply(a);
    }
    Ok(())
}
