//! Stacks of matrices: small ones across the lanes of a register, and across threads.

use std::sync::Mutex;

use choldiff_blas::{Error, Uplo, bad_diagonal, in_parallel, potrf, threads_for};
use choldiff_kernels::{BatchTask, Kernels};
use ndarray::{ArrayView3, ArrayViewMut3, Axis};

use crate::tuning::{in_lanes, serial_crossover};
use crate::{Method, Routine, Scalar, sweep};

/// Each matrix that failed, in order, with the index of the diagonal entry at which it did.
pub type Failures = Vec<(usize, usize)>;

/// The largest order that OpenBLAS factors on one thread.
const SERIAL_POTRF: usize = 63;

/// Overwrites each lower triangle, which holds Σ, with L.
pub fn factor_batch<T: Scalar>(a: ArrayViewMut3<T>) -> Failures {
    let n = a.len_of(Axis(1));
    in_shares(a, n <= SERIAL_POTRF, |_, mut a, report| {
        if in_lanes::<T>(BatchTask::Factor, n, a.len_of(Axis(0))) {
            return Kernels::best().factor_batch(a, report);
        }
        for (index, a) in a.outer_iter_mut().enumerate() {
            match potrf(Uplo::Lower, a) {
                Err(Error::NotPositiveDefinite(minor)) => report(index, minor - 1),
                result => result.expect("the shapes are checked"),
            }
        }
    })
}

/// Overwrites each lower triangle of `a` whose factor has a good diagonal: Σ̇ with L̇, or L̄ with T.
/// `l` has the shape of `a`, and may be broadcast.
pub fn sweep_batch<T: Scalar>(routine: Routine, l: ArrayView3<T>, a: ArrayViewMut3<T>) -> Failures {
    let n = a.len_of(Axis(1));
    let task = if routine == Routine::Forward { BatchTask::Forward } else { BatchTask::Reverse };
    in_shares(a, n <= serial_crossover::<T>(), |first, mut a, report| {
        let l = l.slice_axis(Axis(0), (first..first + a.len_of(Axis(0))).into());
        if in_lanes::<T>(task, n, a.len_of(Axis(0))) {
            return Kernels::best().sweep_batch(task, l, a, report);
        }
        for (index, (l, a)) in l.outer_iter().zip(a.outer_iter_mut()).enumerate() {
            match bad_diagonal(l) {
                Some(entry) => report(index, entry),
                None => sweep(routine, Method::Automatic, None, l, a).expect("shapes are checked"),
            }
        }
    })
}

/// Gives `work` each share of the batch, with the index of its first matrix. Threads take shares
/// only if one matrix is `serial`; otherwise the BLAS has them, and none is oversubscribed.
fn in_shares<T: Scalar>(
    mut a: ArrayViewMut3<T>,
    serial: bool,
    work: impl Fn(usize, ArrayViewMut3<T>, &mut dyn FnMut(usize, usize)) + Sync,
) -> Failures {
    if a.is_empty() {
        return Failures::new();
    }
    let (count, n, _) = a.dim();
    // Moving an entry takes as long as some 16 multiplications in gemm.
    let threads = if serial { threads_for([count, n * n, 16 + n / 2]) } else { 1 };
    let share = if threads == 1 { count } else { count.div_ceil(4 * threads) };
    let share = if share > 16 { share.next_multiple_of(16) } else { share };
    let failures = Mutex::new(Failures::new());
    in_parallel(threads, a.axis_chunks_iter_mut(Axis(0), share).enumerate(), |(k, a)| {
        work(k * share, a, &mut |index, entry| {
            failures.lock().expect("no push panics").push((k * share + index, entry));
        });
    });
    let mut failures = failures.into_inner().expect("no push panics");
    failures.sort_unstable();
    failures
}
