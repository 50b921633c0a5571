//! The solves that take a whole batch of triangles at once.

use choldiff_blas::Uplo;
use choldiff_sweeps::batch::{Factors, SolveRule, substitute};
use choldiff_sweeps::rules::{Solve, express};
use choldiff_sweeps::storage::{Dense, SquareStorage};
use choldiff_sweeps::{BatchTerm, Diagonal, Passes, Scalar};
use ndarray::{ArrayView1, ArrayView3, Axis};
use num_traits::Float;

use super::attributes::Flag;
use super::batch::Batch;
use super::failures::{has_diagonals_in, spoil_each};
use super::lapack::Lapack;
use super::list::{Kind, Operation::*};
use crate::failure::Result;

/// A solve that stands in for a framework's own. One that is not ordinary counts as a failure, and is
/// done again by that framework's kernel.
pub fn with_any_triangle<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    by_the_kernels::<T>(storage, batch)?;
    let has_diagonal = !batch.request().is(Flag::UnitDiagonal);
    // The kernels multiply by each diagonal entry's reciprocal, which must be a normal number too.
    let least = T::Real::min_positive_value();
    let is_ordinary = |a: ArrayView3<T>, x: ArrayView3<T>| {
        (!has_diagonal || has_diagonals_in(least..least.recip(), a)) && is_finite(x)
    };
    let whole = batch.anew();
    if is_ordinary(whole.operands(0), whole.results(0).view()) {
        return Ok(());
    }
    batch.has_failed.set(true);
    let Some(lapack) = Lapack::of::<T>(batch) else { return Ok(()) };
    for index in 0..batch.count {
        let member = batch.member(index);
        let (a, x) = (member.operand(0), member.result(0));
        if !is_ordinary(a.insert_axis(Axis(0)), x.view().insert_axis(Axis(0))) {
            lapack.substitute::<T>(storage, batch.member(index))?;
        }
    }
    Ok(())
}

/// NaN or infinity in either operand shows in the solution, unless it is on the diagonal.
fn is_finite<T: Scalar>(x: ArrayView3<T>) -> bool {
    match x.as_slice_memory_order() {
        Some(all) => Passes::is_all_finite(ArrayView1::from(all).insert_axis(Axis(1))),
        None => x.outer_iter().all(Passes::is_all_finite),
    }
}

fn by_the_kernels<T: Scalar>(storage: Dense, batch: &Batch) -> Result {
    let has = |flag| batch.request().is(flag);
    let (mut lower, is_upper) = (batch.operands::<T>(0), storage.uplo == Uplo::Upper);
    if is_upper {
        lower.swap_axes(1, 2);
    }
    // X A = B is Aᵀ Xᵀ = Bᵀ, and the vectors have been transposed.
    let is_transposed = is_upper ^ has(Flag::Transposed) ^ has(Flag::FromRight);
    let a = BatchTerm { lower, is_transposed, conj: has(Flag::Conjugated) };
    let diagonal = if has(Flag::UnitDiagonal) { Diagonal::Unit } else { Diagonal::Any };
    let arrays = (batch.operands(1), batch.results(0));
    Ok(substitute(batch.settings, (a, diagonal), has(Flag::ThenAdjoint), arrays)?)
}

/// A solve with factors, one of its rules, or a density.
pub fn with_factors<T: Scalar>(
    storage: impl SquareStorage,
    solve: Solve,
    batch: &mut Batch,
) -> Result {
    let (operation, x) = (batch.request().operation, |k| batch.operands::<T>(k));
    let zeros = |k| {
        let mut result = batch.results::<T>(k);
        result.fill(T::zero());
        result
    };
    let (factor, rule) = match operation {
        SolveMatrix => (1, SolveRule::Value),
        SolveFwd | SolveTriangularFwd | SolveAdjointFwd => (0, SolveRule::Forward(x(1), x(2))),
        SolveRev | SolveTriangularRev | SolveAdjointRev => (0, SolveRule::Reverse(x(1), zeros(0))),
        SolveGradient => (0, SolveRule::Gradient(x(1), zeros(0))),
        LogDensity | LogDensityGradient => {
            let values = batch.results(0).remove_axis(Axis(1)).remove_axis(Axis(1));
            (0, SolveRule::Density(values, (operation == LogDensityGradient).then(|| zeros(1))))
        }
        _ => (0, SolveRule::Value),
    };
    // The last result starts as a copy of the last operand.
    let (given, mut b) =
        (x(operation.operands().len() - 1), batch.results(operation.results().len() - 1));
    match batch.count {
        1 => Passes::copy_all(given.index_axis(Axis(0), 0), b.index_axis_mut(Axis(0), 0)),
        _ => b.assign(&given),
    }
    let failures =
        Factors { storage, settings: batch.settings, l: x(factor) }.solve(solve, rule, b)?;
    if let Some(k) = operation.results().iter().position(|&kind| kind == Kind::Filled) {
        let (settings, form) = (batch.settings, batch.request().form);
        let mut gradients = batch.anew().results::<T>(k);
        gradients.outer_iter_mut().for_each(|t| express(storage, settings, form, t));
    }
    spoil_each::<T>(storage, batch, failures);
    Ok(())
}
