//! The factorization and the sweeps of a batch.

use choldiff_kernels::Step;
use ndarray::{ArrayView3, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3};
use num_traits::{Float, One, Zero};

use super::driver::{Cost, Failures, Share, in_shares};
use crate::rules::{Gradient, Jitter, express_weighted, weight_of};
use crate::storage::Storage;
use crate::{Error, Result, Scalar, Settings};

/// The factorization, or a sweep with the factors `l`, of each `a[k]`. A matrix whose factor is bad is
/// unchanged.
pub fn step<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    step: Step,
    (l, a): (Option<ArrayView3<T>>, ArrayViewMut3<T>),
) -> Result<Failures> {
    let (cost, reserve) =
        (Cost::of_steps::<T>(storage, a.dim().0), |own| storage.sweeper(own, &[step]));
    in_shares::<T, _, _>(settings, cost, (l, a), reserve, |sweeper, share, report| {
        storage.step_each(sweeper, step, share, report);
    })
}

/// A step on each `x[k]`, for callers who keep their input. It overwrites all of `out`, with zeros in
/// the places that stand for no entry. `form` is that of a gradient. Any but the triangle also says that
/// a Hermitian input is read as (A + Aᴴ)/2.
pub fn step_into<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    (step, form): (Step, Gradient),
    (l, x): (Option<ArrayView3<T>>, ArrayView3<T>),
    mut out: ArrayViewMut3<T>,
) -> Result<Failures> {
    /// So many bytes at a time are copied, worked on and finished. Three such runs fit in any L2 cache.
    const RUN: usize = 64 << 10;
    out.as_slice_memory_order_mut().into_iter().for_each(choldiff_kernels::prefer_huge_pages);
    let (count, rows, columns) = out.dim();
    let run = (RUN / size_of::<T>() / (rows * columns).max(1)).max(1);
    let run = run.next_multiple_of(storage.lanes::<T>().unwrap_or(1));
    let is_whole = step != Step::Reverse && form != Gradient::Triangle;
    let form = if step == Step::Reverse { form } else { Gradient::Triangle };
    let (cost, arrays) = (Cost::of_steps::<T>(storage, count), ((l, x), out));
    let reserve = |own| Ok((own, storage.sweeper(own, &[step])?));
    in_shares::<T, _, _>(settings, cost, arrays, reserve, |(settings, sweeper), share, report| {
        let count = share.1.dim().0;
        for (own, ((l, x), mut out)) in share.runs(count, run) {
            if form == Gradient::Triangle || !S::HOLDS_BOTH_TRIANGLES {
                out.fill(T::zero());
            }
            let load = if is_whole { S::hermitian_part } else { S::copy };
            let pairs = x.outer_iter().zip(out.outer_iter_mut());
            pairs.for_each(|(x, out)| load(storage, *settings, weight_of::<T>(form), x, out));
            let report = &|index, entry| report(own.start + index, entry);
            storage.step_each(sweeper, step, (l, out.view_mut()), report);
            if form != Gradient::Triangle {
                out.outer_iter_mut().for_each(|t| express_weighted(storage, *settings, form, t));
            }
        }
    })
}

/// Writes the factor of each Σ + δI in `l`, and its δ in `added`. That is NaN for a matrix that fails.
pub fn jittered<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    (jitter, sigma): (Jitter, ArrayView3<T>),
    (l, mut added): (ArrayViewMut3<T>, ArrayViewMut1<T::Real>),
) -> Result<Failures> {
    if storage.order() == 0 {
        added.fill(Zero::zero());
    }
    let (cost, arrays) = (Cost::of_steps::<T>(storage, added.len()), (sigma, (l, added)));
    let reserve = |own| Ok((own, storage.sweeper(own, &[Step::Factor])?));
    in_shares::<T, _, _>(settings, cost, arrays, reserve, |(settings, sweeper), share, report| {
        let (sigma, (mut l, mut added)) = share;
        let load = |sigma, l: ArrayViewMut2<T>| storage.copy(*settings, One::one(), sigma, l);
        sigma.outer_iter().zip(l.outer_iter_mut()).for_each(|(sigma, l)| load(sigma, l));
        storage.step_each(sweeper, Step::Factor, (None, l.view_mut()), &|_, _| {});
        added.fill(Zero::zero());
        for (index, (sigma, l)) in sigma.outer_iter().zip(l.outer_iter_mut()).enumerate() {
            let Some(row) = storage.bad_diagonal(l.view()) else { continue };
            let error = Error::NotPositiveDefinite(row + 1);
            let done = jitter.retry(storage, sweeper, &mut |l| load(sigma, l), l, error);
            added[index] = done.map_or(Float::nan(), |done| done.amount);
            done.err().and_then(Error::row).into_iter().for_each(|row| report(index, row));
        }
    })
}
