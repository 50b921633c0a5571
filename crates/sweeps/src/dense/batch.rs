//! Batches of matrices: small ones across the lanes of a register, and across threads.

use choldiff_kernels::BatchTask;
use ndarray::{ArrayView3, ArrayViewMut3, Axis};

use super::factor;
use super::sweep::by_default;
use crate::level3::{Worker, bad_diagonal};
use crate::plan::{threads_of_batch, tuning::in_lanes};
use crate::{Plan, Report, Result, Routine, Scalar, Settings};

/// Overwrites each lower triangle, which holds Σ, with L.
pub fn factor_batch<T: Scalar>(settings: Settings, a: ArrayViewMut3<T>, report: Report) -> Result {
    let n = a.len_of(Axis(1));
    let plan_of = |settings| factor::plan::<T>(settings, n);
    in_shares(settings, plan_of, factor::on_lapack::<T>(settings, n), a, |w, first, mut a| {
        if in_lanes::<T>(BatchTask::Factor, n, a.len_of(Axis(0))) {
            return w.kernels.factor_batch(a, &mut |index, entry| report(first + index, entry));
        }
        for (index, mut a) in (first..).zip(a.outer_iter_mut()) {
            if let Err(k) = factor::fastest(w, settings, a.view_mut()) {
                factor::mark_failed(&mut a[(k, k)]);
                report(index, k);
            }
        }
    })
}

/// Overwrites each lower triangle of `a` whose factor has a good diagonal: Σ̇ with L̇, or L̄ with T.
/// `l` has the shape of `a`, and may be broadcast. The method is the default one.
pub fn sweep_batch<T: Scalar>(
    routine: Routine,
    settings: Settings,
    l: ArrayView3<T>,
    a: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    let (n, settings) = (a.len_of(Axis(1)), Settings { method: Default::default(), ..settings });
    let task = if routine == Routine::Forward { BatchTask::Forward } else { BatchTask::Reverse };
    in_shares(
        settings,
        |settings| Plan::of_sweep::<T>(settings, n),
        false,
        a,
        |w, first, mut a| {
            let l = l.slice_axis(Axis(0), (first..first + a.len_of(Axis(0))).into());
            if in_lanes::<T>(task, n, a.len_of(Axis(0))) {
                return w
                    .kernels
                    .sweep_batch(task, l, a, &mut |index, entry| report(first + index, entry));
            }
            for (index, (l, a)) in (first..).zip(l.outer_iter().zip(a.outer_iter_mut())) {
                match bad_diagonal(l) {
                    Some(entry) => report(index, entry),
                    None => by_default(w, routine, l, a),
                }
            }
        },
    )
}

/// Gives `work` each share of the batch, with the index of its first matrix. Threads take shares
/// unless the matrices are few and large, or a system library has the threads for each.
fn in_shares<T: Scalar>(
    settings: Settings,
    plan_of: impl Fn(Settings) -> Plan,
    on_lapack: bool,
    mut a: ArrayViewMut3<T>,
    work: impl Fn(&mut Worker, usize, ArrayViewMut3<T>) + Sync,
) -> Result {
    if a.is_empty() {
        return Ok(());
    }
    let ((count, n, _), each) = (a.dim(), plan_of(settings));
    // Moving an entry takes as long as some 16 multiplications in gemm.
    let threads = threads_of_batch::<T>(settings, [count, n * n, 16 + n / 3]);
    if threads == 1 || on_lapack || each.on_blas || each.threads > 1 && count < 4 * threads {
        work(&mut Worker::new(each)?, 0, a);
        return Ok(());
    }
    let share = count.div_ceil(4 * threads);
    let share = if share > 16 { share.next_multiple_of(16) } else { share };
    let alone = plan_of(settings.serial());
    let shares = &mut a.axis_chunks_iter_mut(Axis(0), share).enumerate();
    Worker::new(alone)?.share(threads, shares, &|w, (k, a)| work(w, k * share, a));
    Ok(())
}
