//! The checks and the errors of a batch, for any scheme. The first axis of each array is the batch.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::batch::{self, Factors, Failures, SolveRule};
use choldiff_sweeps::{Settings, Step, collected};
use ndarray::{ArrayRef3, ArrayView3, ArrayViewMut3, Axis};

use crate::scheme::Scheme;
use crate::{Error, Scalar, Solve, check};

/// The error of a batch, which says `why` of each matrix and diagonal entry that failed.
pub fn outcome(
    failures: choldiff_sweeps::Result<Failures>,
    why: impl Fn(usize, usize) -> Error,
) -> Result<(), Error> {
    let named = |all: Failures| collected(all.iter().map(|&(index, k)| (index, why(index, k))));
    let failures = failures.and_then(named).map_err(Error::from_sweeps)?;
    if failures.is_empty() { Ok(()) } else { Err(Error::Batch { failures }) }
}

/// The triangles `a`, with one for each of `count` matrices.
fn each_triangle<'a, T>(
    storage: impl Scheme,
    operand: &'static str,
    a: &'a ArrayRef3<T>,
    count: usize,
) -> Result<ArrayView3<'a, T>, Error> {
    let (factors, rows, columns) = a.dim();
    storage.conforms(operand, (rows, columns))?;
    a.broadcast((count, rows, columns)).ok_or(Error::CountMismatch { factors, count })
}

pub fn sweep<T: Scalar>(
    storage: impl Scheme,
    step: Step,
    l: &ArrayRef3<T>,
    a: ArrayViewMut3<T>,
) -> Result<(), Error> {
    storage.conforms("sensitivity", (a.dim().1, a.dim().2))?;
    let l = each_triangle(storage, "factor", l, a.dim().0)?;
    let failures = batch::step(storage, Settings::default(), step, (Some(l), a));
    outcome(failures, |index, entry| storage.bad_entry(l.index_axis(Axis(0), index), entry))
}

/// A solve or one of its rules. L̇ may have one triangle for all.
pub fn solve<T: Scalar>(
    storage: impl Scheme,
    (solve, rule): (Solve, SolveRule<T>),
    l: &ArrayRef3<T>,
    b: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    const MOVED: &str = "sensitivity of the factor";
    let (n, (count, rows, columns)) = (storage.order(), b.dim());
    if rows != n {
        return Err(Error::ShapeMismatch { operand: "right-hand side", shape: (rows, columns), n });
    } else if columns > MAX_DIMENSION {
        return Err(Error::TooLarge { n: columns });
    }
    let (l, given) = (each_triangle(storage, "factor", l, count)?, (rows, columns));
    let solutions = |(length, m, n)| {
        check::alike("solution", given, (m, n)).and(check::length(
            "batch of solutions",
            length,
            count,
        ))
    };
    let gradients = |(length, m, n)| {
        storage.conforms("gradient", (m, n)).and(check::length("batch of gradients", length, count))
    };
    let l_dot;
    let rule = match rule {
        SolveRule::Value => SolveRule::Value,
        SolveRule::Forward(x, own) => {
            l_dot = own;
            let l_dot = each_triangle(storage, MOVED, &l_dot, count)?;
            solutions(x.dim()).map(|()| SolveRule::Forward(x.reborrow(), l_dot))?
        }
        SolveRule::Reverse(x, l_bar) => {
            storage.conforms(MOVED, (l_bar.dim().1, l_bar.dim().2))?;
            check::length("batch of the factor's sensitivities", l_bar.dim().0, count)?;
            solutions(x.dim()).map(|()| SolveRule::Reverse(x.reborrow(), l_bar.reborrow()))?
        }
        SolveRule::Gradient(x, t) => {
            gradients(t.dim()).and(solutions(x.dim()))?;
            SolveRule::Gradient(x.reborrow(), t.reborrow())
        }
        SolveRule::Density(values, t) => {
            check::length("list of densities", values.len(), count)?;
            t.as_ref().map_or(Ok(()), |t| gradients(t.dim()))?;
            SolveRule::Density(values.reborrow(), t.map(ArrayViewMut3::reborrow))
        }
    };
    let failures =
        Factors { storage, settings: Settings::default(), l }.solve(solve, rule, b.view_mut());
    outcome(failures, |index, entry| storage.bad_entry(l.index_axis(Axis(0), index), entry))
}
