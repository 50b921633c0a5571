//! The factorization and the sweeps of a batch into another array, for callers who keep their input.
//!
//! A few matrices at a time are copied, worked on and finished, so that they stay in cache.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff_kernels::Step;
use ndarray::{ArrayView3, ArrayViewMut3, Axis};
use num_traits::One;

use super::gradient::{Gradient, express_weighted, weight_of};
use crate::plan::threads_of_batch;
use crate::storage::Storage;
use crate::{Error, Report, Result, Scalar, Settings};

/// How a Hermitian input is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// From the triangle that its scheme stores.
    Triangle,
    /// As (A + Aᴴ)/2, if its array has both triangles.
    HermitianPart,
}

/// What is done to each matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BatchStep {
    /// Σ → L.
    Factor(Input),
    /// Σ̇ → L̇.
    Forward(Input),
    /// L̄ → Σ̄.
    Reverse(Gradient),
}

/// Overwrites all of `out` with the result for each of `x`, and with zeros in the places that stand
/// for no entry. A factorization does not read `l`.
pub fn copying<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    step: BatchStep,
    [l, x]: [ArrayView3<T>; 2],
    mut out: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    /// Three chunks of this many bytes fit in any L2 cache.
    const CHUNK: usize = 64 << 10;
    /// The most matrices that the lanes of a register hold.
    const LANES: usize = 16;
    if out.is_empty() {
        return Ok(());
    }
    out.as_slice_memory_order_mut().into_iter().for_each(choldiff_kernels::prefer_huge_pages);
    let (count, rows, columns) = out.dim();
    let size = (CHUNK / size_of::<T>() / (rows * columns)).max(1);
    let is_in_lanes = rows.max(columns) <= choldiff_kernels::MAX_BATCH_ORDER;
    let size = if is_in_lanes { size.next_multiple_of(LANES) } else { size };
    // The team takes chunks, unless the matrices are few and large enough for it to share each.
    let team =
        threads_of_batch::<T>(settings, [count, storage.work(), 1]).min(count.div_ceil(size));
    if team == 1 && count <= size {
        return chunk(storage, settings, step, [l, x], out, report);
    }
    let is_shared = count < 4 * team && storage.is_worth_sharing::<T>(settings);
    let (team, settings) = if is_shared { (1, settings) } else { (team, settings.serial()) };

    let no_memory = AtomicBool::new(false);
    let work = |(): &mut (), (k, out): (usize, ArrayViewMut3<T>)| {
        let own = k * size..k * size + out.len_of(Axis(0));
        let inputs = [l, x].map(|a| a.slice_axis_move(Axis(0), own.clone().into()));
        let report = &|index, entry| report(own.start + index, entry);
        no_memory.fetch_or(chunk(storage, settings, step, inputs, out, report).is_err(), Relaxed);
    };
    let chunks = out.axis_chunks_iter_mut(Axis(0), size).enumerate();
    choldiff_threads::share(team, &mut (), || Some(()), chunks, work);
    if no_memory.into_inner() { Err(Error::NoMemory) } else { Ok(()) }
}

fn chunk<T: Scalar, S: Storage>(
    storage: S,
    settings: Settings,
    step: BatchStep,
    [l, x]: [ArrayView3<T>; 2],
    mut out: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    let (step, l, input, form) = match step {
        BatchStep::Factor(input) => (Step::Factor, None, input, Gradient::Triangle),
        BatchStep::Forward(input) => (Step::Forward, Some(l), input, Gradient::Triangle),
        BatchStep::Reverse(form) => (Step::Reverse, Some(l), Input::Triangle, form),
    };
    if form == Gradient::Triangle || !S::HOLDS_BOTH_TRIANGLES {
        out.fill(T::zero());
    }
    for (x, out) in x.outer_iter().zip(out.outer_iter_mut()) {
        match input {
            Input::Triangle => storage.copy(settings, weight_of::<T>(form), x, out),
            Input::HermitianPart => storage.hermitian_part(settings, One::one(), x, out),
        }
    }
    storage.step_batch(settings, step, l, out.view_mut(), report)?;
    if form != Gradient::Triangle {
        out.outer_iter_mut().for_each(|t| express_weighted(storage, settings, form, t));
    }
    Ok(())
}
