//! The operations on banded and sparse triangles, by name, for each matrix of a batch.

use std::sync::Mutex;

use choldiff_blas::Uplo;
use choldiff_sweeps::structured::{Action, Banded, Factored, Solve, Step, Structure};
use choldiff_sweeps::{self as sweeps, Passes, Scalar, Settings};
use ndarray::{Array2, ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use pyo3::prelude::*;

use crate::analysis::{Analysis, Entries, weights};
use crate::batches::Failures;
use crate::failure::{Failure, Result};

/// What an operation is on.
#[derive(FromPyObject)]
pub enum Subject {
    /// n, KD, and whether the storage is lower.
    Band(usize, usize, bool),
    Tree(Py<Analysis>),
    /// With the name of their weights.
    Entries(Py<Entries>, String),
}

fn step_of(name: &str) -> Option<Step> {
    match name {
        "factor" => Some(Step::Factor),
        "fwd" => Some(Step::Forward),
        "rev" => Some(Step::Reverse),
        "forward_term" => Some(Step::ForwardTerm),
        "reverse_term" => Some(Step::ReverseTerm),
        _ => None,
    }
}

/// The first axis of each array is the batch.
pub fn each_matrix<T: Scalar>(
    subject: &Subject,
    name: &str,
    settings: Settings,
    inputs: &[ArrayView3<T>],
    outputs: &mut [ArrayViewMut3<T>],
) -> Result<Failures> {
    let band = |n, kd, lower| Banded { n, kd, uplo: if lower { Uplo::Lower } else { Uplo::Upper } };
    if let (
        &Subject::Band(n, kd, lower),
        Some(step @ (Step::Factor | Step::Forward | Step::Reverse)),
        [a],
    ) = (subject, step_of(name), &mut *outputs)
    {
        let failures = Mutex::new(Failures::new());
        let report = |index, row| failures.lock().expect("no report panics").push((index, row));
        band(n, kd, lower).sweep_batch(
            settings,
            step,
            inputs.first().copied(),
            a.view_mut(),
            &report,
        )?;
        return failures.into_inner().or(Err(Failure::Internal));
    }
    let mut failures = Failures::new();
    for index in 0..outputs[0].len_of(Axis(0)) {
        let inputs = &Vec::from_iter(inputs.iter().map(|a| a.index_axis(Axis(0), index)));
        let outputs =
            &mut Vec::from_iter(outputs.iter_mut().map(|a| a.index_axis_mut(Axis(0), index)));
        let failed = match subject {
            &Subject::Band(n, kd, lower) => {
                apply(&band(n, kd, lower), name, settings, inputs, outputs)?
            }
            Subject::Tree(analysis) => {
                apply(&analysis.get().0.tree, name, settings, inputs, outputs)?
            }
            Subject::Entries(entries, form) => {
                transfer(entries.get(), name, form, inputs[0], &mut outputs[0]).map(|()| None)?
            }
        };
        failures.extend(failed.map(|row| (index, row)));
    }
    Ok(failures)
}

fn transfer<T: Scalar>(
    entries: &Entries,
    name: &str,
    form: &str,
    from: ArrayView2<T>,
    to: &mut ArrayViewMut2<T>,
) -> Result {
    let (from, to) = from.to_slice().zip(to.as_slice_mut()).ok_or(Failure::Internal)?;
    if name == "scatter" {
        return Ok(entries.0.scatter(weights(form)?, from, to)?);
    }
    to.iter_mut().zip(entries.0.gather(weights(form)?, from)).for_each(|(to, x)| *to = x);
    Ok(())
}

/// An output holds zeros, or the operand that is overwritten. Returns the row of a pivot that failed.
fn apply<'a, T: Scalar>(
    structure: &'a dyn Structure<T>,
    name: &str,
    settings: Settings,
    inputs: &[ArrayView2<'a, T>],
    outputs: &mut [ArrayViewMut2<T>],
) -> Result<Option<usize>> {
    let (out, rest) = outputs.split_first_mut().ok_or(Failure::Internal)?;
    if let Some(step) = step_of(name) {
        return match structure.sweep(settings, step, inputs, out.view_mut()) {
            Err(sweeps::Error::NotPositiveDefinite(row)) => Ok(Some(row - 1)),
            done => Ok(done.map(|()| None)?),
        };
    }
    let (&l, inputs) = inputs.split_first().ok_or(Failure::Internal)?;
    let (factor, mut out) = (Factored { structure, settings, l }, out.view_mut());
    let mut give = |result: sweeps::Result<Array2<T>>| {
        result.map(|x| Passes::copy_all(x.view(), out.view_mut()))
    };
    let (solve, rule) = match name.split_once(' ') {
        Some(("solve", rule)) => (Solve::Full, rule),
        Some(("solve_triangular", rule)) => (Solve::Triangular, rule),
        Some(("solve_adjoint", rule)) => (Solve::Adjoint, rule),
        _ => (Solve::Full, name),
    };
    let diagonal = (0..structure.order()).map(|k| (k, structure.diagonal(k)));
    match (rule, inputs, rest) {
        ("copy", [], []) => structure.copy(l, out),
        ("diagonal", [], []) => diagonal.for_each(|(k, at)| out[(k, 0)] = T::with_re(l[at].re())),
        ("embed", [], []) => diagonal.for_each(|(k, at)| out[at] = T::with_re(l[(k, 0)].re())),
        ("multiply", [], []) => structure.act(settings, Action::Multiply, l, out)?,
        ("multiply_adjoint", [], []) => structure.act(settings, Action::MultiplyAdjoint, l, out)?,
        ("outer", &[y], []) => structure.outer(settings, l, y, out)?,

        ("logdet", [], []) => out.fill(T::with_re(factor.log_det())),
        ("logdet_fwd", &[l_dot], []) => out.fill(T::with_re(factor.log_det_fwd(l_dot))),
        ("logdet_rev", [weight], []) => factor.log_det_rev(weight[(0, 0)].re(), out),

        ("value", &[b], []) => give(factor.solve(solve, b))?,
        ("tangent", &[x, l_dot, b_dot], []) => give(factor.solve_fwd(solve, x, l_dot, b_dot))?,
        ("gradient", &[x, x_bar], [l_bar]) => {
            give(factor.solve_rev(solve, x, x_bar, l_bar.view_mut()))?
        }

        ("inverse", [], []) => give(factor.selected_inverse())?,
        ("inverse_fwd", &[z, l_dot], []) => give(factor.selected_inverse_fwd(z, l_dot))?,
        ("inverse_rev", &[z, z_bar], []) => factor.selected_inverse_rev(z, z_bar, out)?,
        _ => return Err(Failure::Internal),
    }
    Ok(None)
}
