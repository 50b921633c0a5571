//! The factorization and the sweeps of a batch into another array, for callers who keep their input.
//!
//! A few matrices at a time are copied, worked on and finished, so that they stay in cache.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::{Float, One};

use crate::level3::{Passes, lower_line, scale_diagonal};
use crate::plan::threads_of_batch;
use crate::{Error, Plan, Report, Result, Routine, Scalar, Settings, factor_batch, sweep_batch};

/// How a Hermitian input is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// From its lower triangle.
    Lower,
    /// As (A + Aᴴ)/2.
    HermitianPart,
}

/// How a gradient is written: as T, as (T + Tᴴ)/2, or as T + Tᴴ − diag T.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "they are the forms of `choldiff::Gradient`")]
pub enum Form {
    Triangle,
    Symmetric,
    Mirrored,
}

/// What is done to each matrix. A triangular result has zeros above it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    /// Σ → L.
    Factor(Input),
    /// Σ̇ → L̇.
    Forward(Input),
    /// L̄ → Σ̄.
    Reverse(Form),
}

/// Below this order, a scalar loop copies a triangle faster than a kernel does.
const SCALAR_BELOW: usize = 10;

/// Overwrites all of `out` with the result for each of `x`. A factorization does not read `l`.
pub fn copying<T: Scalar>(
    job: Job,
    settings: Settings,
    l: ArrayView3<T>,
    x: ArrayView3<T>,
    mut out: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    /// Three chunks of this many bytes fit in any L2 cache.
    const CHUNK: usize = 64 << 10;
    if out.is_empty() {
        return Ok(());
    }
    out.as_slice_memory_order_mut().into_iter().for_each(choldiff_kernels::prefer_huge_pages);
    let (count, n, _) = out.dim();
    let size = (CHUNK / size_of::<T>() / (n * n)).max(1);
    let size =
        if n <= choldiff_kernels::MAX_BATCH_ORDER { size.next_multiple_of(16) } else { size };
    // The team takes chunks, unless the matrices are few and large enough for it to share each.
    let team = threads_of_batch::<T>(settings, [count, n * n, 32 + n / 3]);
    let is_shared = count < 4 * team && Plan::of_sweep::<T>(settings, n).threads > 1;
    let (team, settings) = if is_shared {
        (1, settings)
    } else {
        (team, Settings { threads: Some(NonZeroUsize::MIN), ..settings })
    };

    let (chunks, no_memory) =
        (out.axis_chunks_iter_mut(Axis(0), size).enumerate(), AtomicBool::new(false));
    choldiff_threads::share(
        team,
        &mut (),
        || Some(()),
        chunks,
        |(), (k, out)| {
            let own = k * size..k * size + out.len_of(Axis(0));
            let [l, x] =
                [l.view(), x.view()].map(|a| a.slice_axis_move(Axis(0), own.clone().into()));
            let result =
                chunk(job, settings, l, x, out, &|index, entry| report(own.start + index, entry));
            no_memory.fetch_or(result.is_err(), Relaxed);
        },
    );
    if no_memory.into_inner() { Err(Error::NoMemory) } else { Ok(()) }
}

fn chunk<T: Scalar>(
    job: Job,
    settings: Settings,
    l: ArrayView3<T>,
    x: ArrayView3<T>,
    mut out: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    let (one, two) = (T::Real::one(), T::Real::one() + One::one());
    let passes = Passes::new::<T>(settings, x.len_of(Axis(1)));
    let is_full = matches!(job, Job::Reverse(Form::Symmetric | Form::Mirrored));
    if !is_full {
        out.fill(T::zero());
    }
    // The sweep is linear, so the half of (T + Tᴴ)/2 is taken in the copy.
    let (input, weight) = match job {
        Job::Factor(input) | Job::Forward(input) => (input, one),
        Job::Reverse(form) => {
            (Input::Lower, if form == Form::Symmetric { Float::recip(two) } else { one })
        }
    };
    read(passes, input, weight, x, out.view_mut());
    match job {
        Job::Factor(_) => factor_batch(settings, out.view_mut(), report)?,
        Job::Forward(_) => sweep_batch(Routine::Forward, settings, l, out.view_mut(), report)?,
        Job::Reverse(_) => sweep_batch(Routine::Reverse, settings, l, out.view_mut(), report)?,
    }
    if is_full {
        mirror(passes, Float::recip(weight), out);
    }
    Ok(())
}

fn scaled<T: Scalar>(x: T, by: T::Real) -> T {
    T::from_parts(x.re() * by, x.im() * by)
}

/// The lower triangles of `out` ← `weight` times those that `x` stands for.
fn read<T: Scalar>(
    passes: Passes,
    input: Input,
    weight: T::Real,
    x: ArrayView3<T>,
    mut out: ArrayViewMut3<T>,
) {
    let (n, half) = (x.len_of(Axis(1)), weight / (T::Real::one() + One::one()));
    let pairs = x.outer_iter().zip(out.outer_iter_mut());
    match input {
        Input::Lower if n >= SCALAR_BELOW => pairs.for_each(|(x, out)| passes.copy(weight, x, out)),
        Input::Lower => {
            pairs.for_each(|(x, out)| fill_lower(out, |i, j| scaled(x[(i, j)], weight)))
        }
        // It takes a kernel and then a pass of its own, so scalars keep up for longer.
        Input::HermitianPart if n >= 5 * SCALAR_BELOW => {
            pairs.for_each(|(x, out)| hermitian_part(passes, half, x, out))
        }
        Input::HermitianPart => pairs.for_each(|(x, out)| {
            fill_lower(out, |i, j| scaled(x[(i, j)], half) + scaled(x[(j, i)].conj(), half))
        }),
    }
}

#[inline(always)]
fn fill_lower<T>(mut a: ArrayViewMut2<T>, entry: impl Fn(usize, usize) -> T) {
    for i in 0..a.nrows() {
        for j in 0..i + 1 {
            a[(i, j)] = entry(i, j);
        }
    }
}

/// tril B ← `half` tril(A + Aᴴ). A kernel transposes the term that lies across the lines of B.
fn hermitian_part<T: Scalar>(
    passes: Passes,
    half: T::Real,
    a: ArrayView2<T>,
    mut b: ArrayViewMut2<T>,
) {
    let by_columns = is_column_major(&b);
    let is_along = is_column_major(&a) == by_columns;
    let (along, across) = if is_along { (a, a.reversed_axes()) } else { (a.reversed_axes(), a) };
    passes.copy(half, across, b.view_mut());
    for k in 0..a.nrows() {
        lower_line(b.view_mut(), k, by_columns).zip_mut_with(
            &lower_line(along, k, by_columns),
            |to, &x| {
                *to = if is_along {
                    to.conj() + scaled(x, half)
                } else {
                    *to + scaled(x.conj(), half)
                };
            },
        );
    }
}

/// Multiplies each diagonal by `by`, and makes a Hermitian matrix of its lower triangle.
fn mirror<T: Scalar>(passes: Passes, by: T::Real, mut a: ArrayViewMut3<T>) {
    for mut a in a.outer_iter_mut() {
        scale_diagonal(&mut a, by);
        passes.mirror(One::one(), a);
    }
}
