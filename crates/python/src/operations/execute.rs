//! Which rule an operation calls, for its scalar type and its storage scheme.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_sweeps::storage::{
    Banded, BlockTridiagonal, Dense, SquareStorage, Storage, Trapezoid,
};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::Axis;
use num_complex::{Complex32, Complex64};
use pyo3::prelude::*;

use super::batch::{Batch, Member, OnFailure, in_batches};
use super::buffer::{Buffer, Type};
use super::failures::{fill_results, has_good_factors, is_masked_product, spoil_results};
use super::list::{Operation, Scheme};
use super::shapes::Shapes;
use super::sweeps::{Triangles, padded_sweep, rank_of, whole_batch};
use super::{factors, solves, sparse, updates};
use crate::failure::{Failure, Result, guarded};

static CALLS: [AtomicUsize; 3] = [const { AtomicUsize::new(0) }; 3];

/// How many calls have run a factorization, a forward sweep, and a reverse sweep.
#[pyfunction]
pub fn calls() -> (usize, usize, usize) {
    CALLS.each_ref().map(|calls| calls.load(Relaxed)).into()
}

/// Writes all of each result. Returns whether any matrix failed.
///
/// # Safety
///
/// Each buffer must describe an array in one allocation, which nothing else writes meanwhile. Those of
/// `results` must be writable, and the entries of each must be distinct. `shapes` are the operands'.
pub unsafe fn execute(
    shapes: Shapes,
    settings: Settings,
    on_failure: OnFailure,
    operands: &[Buffer],
    results: &[Buffer],
) -> Result<bool> {
    let counter = match shapes.request.operation {
        Operation::Factor => Some(0),
        Operation::Fwd | Operation::FwdFwd | Operation::InverseRev => Some(1),
        Operation::Rev | Operation::RevFwd | Operation::Inverse | Operation::InverseFwd => Some(2),
        _ => None,
    };
    if let Some(counter) = counter {
        CALLS[counter].fetch_add(1, Relaxed);
    }
    let work = match shapes.scalar {
        Type::Float32 => by_scheme::<f32>,
        Type::Float64 => by_scheme::<f64>,
        Type::Complex64 => by_scheme::<Complex32>,
        Type::Complex128 => by_scheme::<Complex64>,
        Type::Int32 => return Err(Failure::Internal),
    };
    // SAFETY: this function has the contract that `in_batches` has, which checks all else.
    guarded(|| unsafe { in_batches(shapes, (settings, on_failure), [operands, results], work) })
}

fn by_scheme<T: Scalar>(batch: &mut Batch) -> Result {
    let (Shapes { request, n, triangle, .. }, uplo) = (batch.shapes, batch.request().uplo());
    batch.share_the_matrix();
    match request.scheme {
        Scheme::DenseLower | Scheme::DenseUpper => dense::<T>(Dense { n, uplo }, batch),
        Scheme::BandLower | Scheme::BandUpper => {
            square::<T>(Banded { n, kd: triangle.0 - 1, uplo }, batch)
        }
        Scheme::BlockTridiagonal => square::<T>(
            BlockTridiagonal { count: n / triangle.1, d: triangle.1, axis: Axis(0) },
            batch,
        ),
        Scheme::Sparse => batch.with_contiguous_values::<T>(|batch| {
            (0..batch.count).try_for_each(|index| {
                let member = batch.member(index);
                let (tree, words) = sparse::tree_of(member)?;
                if_good::<T>(tree, member, || sparse::apply::<T>(tree, words, member))
            })
        }),
        Scheme::Trapezoid => (0..batch.count).try_for_each(|index| {
            let (member, whole) = (batch.member(index), Trapezoid { n: triangle.0, rank: n });
            if !matches!(request.operation, Operation::Fwd | Operation::Rev) {
                return Triangles { storage: whole, member }.apply::<T>();
            }
            let storage = Trapezoid { rank: rank_of(member.operand::<T>(0)), ..whole };
            if_good::<T>(storage, member, || padded_sweep::<T>(storage, member))
        }),
    }
}

fn dense<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    use Operation::*;
    let work = match batch.request().operation {
        Substitute => return solves::with_any_triangle::<T>(storage, batch),
        Solve | SolveMatrix | SolveFwd | SolveRev | SolveTriangular | SolveTriangularFwd
        | SolveTriangularRev | SolveAdjoint | SolveAdjointFwd | SolveAdjointRev
            if batch.count > 1 =>
        {
            return solves::with_factors::<T>(storage, batch);
        }
        Factor if batch.request().is_taken_factor() => return factors::taken::<T>(storage, batch),
        Gram | GramFwd | GramRev => return factors::of_gram::<T>(storage, batch),
        Nonsingular => factors::nonsingular::<T>,
        Jittered => factors::jittered::<T>,
        Pivoted => factors::with_pivots::<T>,
        Update | UpdateFwd | UpdateRev | Joined | JoinedFwd | JoinedRev | JoinedForwardTerm
        | JoinedReverseTerm => updates::apply::<T>,
        _ => return square::<T>(storage, batch),
    };
    (0..batch.count).try_for_each(|index| {
        let member = batch.member(index);
        if_good::<T>(storage, member, || work(storage, member))
    })
}

fn square<T: Scalar>(storage: impl SquareStorage, batch: &mut Batch) -> Result {
    if matches!(batch.request().operation, Operation::Factor | Operation::Fwd | Operation::Rev) {
        return whole_batch::<T, _>(storage, batch);
    }
    (0..batch.count).try_for_each(|index| {
        let member = batch.member(index);
        if_good::<T>(storage, member, || Triangles { storage, member }.apply_rule::<T>())
    })
}

/// Does the work of one matrix, unless it has a bad factor.
#[inline]
fn if_good<T: Scalar>(
    storage: impl Storage,
    member: Member,
    work: impl FnOnce() -> Result,
) -> Result {
    if !has_good_factors::<T>(storage, member) {
        spoil_results::<T>(storage, member);
    } else if is_masked_product::<T>(member) {
        fill_results(member, T::zero());
    } else {
        return work();
    }
    Ok(())
}
