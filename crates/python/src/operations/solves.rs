//! The solves that take a whole batch of dense triangles at once.

use choldiff_blas::Uplo;
use choldiff_sweeps::rules::{Factors, SolveRule};
use choldiff_sweeps::storage::{Dense, substitute};
use choldiff_sweeps::{BatchTerm, Diagonal, Scalar};

use super::batch::Batch;
use super::failures::{Failed, spoil_results};
use super::list::{Operation::*, flags};
use super::rules::solve_of;
use crate::failure::Result;

pub fn with_any_triangle<T: Scalar>(storage: Dense, batch: &Batch) -> Result {
    let has = |flag: i64| batch.request().size & flag != 0;
    let (mut lower, is_upper) = (batch.operands::<T>(0), storage.uplo == Uplo::Upper);
    if is_upper {
        lower.swap_axes(1, 2);
    }
    // X A = B is Aᵀ Xᵀ = Bᵀ, and the vectors have been transposed.
    let is_transposed = is_upper ^ has(flags::TRANSPOSED) ^ has(flags::FROM_RIGHT);
    let a = BatchTerm { lower, is_transposed, conj: has(flags::CONJUGATED) };
    let diagonal = if has(flags::UNIT_DIAGONAL) { Diagonal::Unit } else { Diagonal::Any };
    Ok(substitute(
        batch.settings,
        (a, diagonal),
        has(flags::THEN_ADJOINT),
        batch.operands(1),
        batch.results(0),
    )?)
}

/// A solve with factors, or one of its rules.
pub fn with_factors<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    let (operation, x) = (batch.request().operation, |k| batch.operands::<T>(k));
    let (factor, right_side, mut b, rule) = match operation {
        SolveMatrix => (1, 2, batch.results(0), SolveRule::Value),
        SolveFwd | SolveTriangularFwd | SolveAdjointFwd => {
            (0, 3, batch.results(0), SolveRule::Forward(x(1), x(2)))
        }
        SolveRev | SolveTriangularRev | SolveAdjointRev => {
            let mut l_bar = batch.results(0);
            l_bar.fill(T::zero());
            (0, 2, batch.results(1), SolveRule::Reverse(x(1), l_bar))
        }
        _ => (0, 1, batch.results(0), SolveRule::Value),
    };
    b.assign(&x(right_side));
    let (factors, failed) =
        (Factors { storage, settings: batch.settings, l: x(factor) }, Failed::default());
    factors.solve(solve_of(operation), rule, b, &|index, entry| failed.report(index, entry))?;
    failed
        .all()?
        .into_iter()
        .for_each(|(index, _)| spoil_results::<T>(storage, batch.member(index)));
    Ok(())
}
