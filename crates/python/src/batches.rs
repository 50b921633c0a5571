//! The factorization and the sweeps, over any number of batch axes.

use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_sweeps::{Form, Input, Job, Scalar, Settings, copying};
use ndarray::{ArrayViewD, ArrayViewMutD, Axis, IxDyn};
use pyo3::prelude::*;

use crate::failure::{Failure, Result};

/// The names by which the package asks for each job.
pub const JOBS: [(&str, Job); 7] = [
    ("factor", Job::Factor(Input::Lower)),
    ("factor_hermitian", Job::Factor(Input::HermitianPart)),
    ("fwd", Job::Forward(Input::Lower)),
    ("fwd_hermitian", Job::Forward(Input::HermitianPart)),
    ("rev_triangle", Job::Reverse(Form::Triangle)),
    ("rev_symmetric", Job::Reverse(Form::Symmetric)),
    ("rev_mirrored", Job::Reverse(Form::Mirrored)),
];

pub fn job_index(name: &str) -> Result<usize> {
    JOBS.iter().position(|job| job.0 == name).ok_or(Failure::Internal)
}

static CALLS: [AtomicUsize; 3] = [const { AtomicUsize::new(0) }; 3];

#[pyfunction]
pub fn calls() -> (usize, usize, usize) {
    CALLS.each_ref().map(|calls| calls.load(Relaxed)).into()
}

/// Each matrix that failed, in order: its place in the flattened batch, and its diagonal entry.
pub type Failures = Vec<(usize, usize)>;

/// Writes all of `out`, to whose shape `l` and `x` broadcast. If there is a `filler`, the result
/// for a matrix that fails is full of that, or for a factor its triangle is.
pub fn run<T: Scalar>(
    job: Job,
    settings: Settings,
    [l, x]: [ArrayViewD<T>; 2],
    out: ArrayViewMutD<T>,
    filler: Option<T>,
) -> Result<Failures> {
    let kind = match job {
        Job::Factor(_) => 0,
        Job::Forward(_) => 1,
        Job::Reverse(_) => 2,
    };
    CALLS[kind].fetch_add(1, Relaxed);
    let mut failures = Failures::new();
    if !out.is_empty() {
        let (Some(l), Some(x)) = (l.broadcast(out.shape()), x.broadcast(out.shape())) else {
            return Err(Failure::Internal);
        };
        each_batch([l, x], out, 0, &mut |[l, x], mut out, first| {
            let found = Mutex::new(Failures::new());
            let report =
                |index, entry| found.lock().expect("no report panics").push((index, entry));
            let (l, x) = (l.into_dimensionality()?, x.into_dimensionality()?);
            copying(job, settings, l, x, out.view_mut().into_dimensionality()?, &report)?;
            for (index, entry) in found.into_inner().expect("no report panics") {
                if let Some(filler) = filler {
                    let mut entries = out.index_axis_mut(Axis(0), index);
                    let is_filled = |at: &IxDyn| at[0] >= at[1] || !matches!(job, Job::Factor(_));
                    entries
                        .indexed_iter_mut()
                        .filter(|(at, _)| is_filled(at))
                        .for_each(|(_, x)| *x = filler);
                }
                failures.push((first + index, entry));
            }
            Ok(())
        })?;
    }
    failures.sort_unstable();
    Ok(failures)
}

type Work<'a, T> = &'a mut dyn FnMut([ArrayViewD<T>; 2], ArrayViewMutD<T>, usize) -> Result;

/// Gives `work` batches of one axis, as long as the strides allow, each with its first place.
fn each_batch<T>(
    inputs: [ArrayViewD<T>; 2],
    mut out: ArrayViewMutD<T>,
    first: usize,
    work: Work<T>,
) -> Result {
    match out.ndim() {
        0 | 1 => Err(Failure::Internal),
        2 => work(inputs.map(|a| a.insert_axis(Axis(0))), out.insert_axis(Axis(0)), first),
        3 => work(inputs, out, first),
        axes => {
            let (outer, inner, mut merged) = (Axis(axes - 4), Axis(axes - 3), inputs.clone());
            if merged.iter_mut().all(|a| a.merge_axes(outer, inner)) && out.merge_axes(outer, inner)
            {
                return each_batch(
                    merged.map(|a| a.remove_axis(outer)),
                    out.remove_axis(outer),
                    first,
                    work,
                );
            }
            let each: usize = out.shape()[1..axes - 2].iter().product();
            out.outer_iter_mut().enumerate().try_for_each(|(k, out)| {
                each_batch(
                    inputs.each_ref().map(|a| a.index_axis(Axis(0), k)),
                    out,
                    first + k * each,
                    work,
                )
            })
        }
    }
}
