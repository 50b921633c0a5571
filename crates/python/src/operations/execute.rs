//! Which rule an operation calls, for its scalar type and its storage scheme.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use choldiff_sweeps::batch::Cost;
use choldiff_sweeps::storage::{
    Banded, BlockTridiagonal, Dense, SquareStorage, Storage, Trapezoid,
};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::Axis;
use num_complex::{Complex32, Complex64};
use pyo3::prelude::*;

use super::attributes::{Flag, Request};
use super::batch::{Batch, Member, OnFailure, in_batches};
use super::buffer::{Buffer, Type};
use super::failures::{fill_results, has_good_factors, is_masked_product, spoil_results};
use super::list::{Operation::*, Scheme};
use super::rules::solve_of;
use super::shapes::{Length, Shapes};
use super::sweeps::{Triangles, padded_sweep, rank_of, whole_batch};
use super::{factors, solves, sparse, updates};
use crate::failure::{Failure, Result, guarded};
use crate::tally;

static IS_COUNTING: AtomicBool = AtomicBool::new(false);
static CALLS: [AtomicUsize; 3] = [const { AtomicUsize::new(0) }; 3];

/// How many calls have run a factorization, a forward sweep, and a reverse sweep, since this was first asked.
#[pyfunction]
pub fn calls() -> (usize, usize, usize) {
    IS_COUNTING.store(true, Relaxed);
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
    if IS_COUNTING.load(Relaxed) {
        let kinds: [&[_]; 3] =
            [&[Factor], &[Fwd, FwdFwd, InverseRev], &[Rev, RevFwd, Inverse, InverseFwd]];
        for (calls, kind) in CALLS.iter().zip(kinds) {
            calls.fetch_add(kind.contains(&shapes.request.operation).into(), Relaxed);
        }
    }
    let work = match shapes.scalar {
        Type::Float32 => by_scheme::<f32>,
        Type::Float64 => by_scheme::<f64>,
        Type::Complex64 => by_scheme::<Complex32>,
        Type::Complex128 => by_scheme::<Complex64>,
        Type::Int32 => return Err(Failure::Internal),
    };
    // SAFETY: this function has the contract that `in_batches` has, which checks all else.
    let run = || unsafe { in_batches(shapes, (settings, on_failure), [operands, results], work) };
    tally::timed(|| guarded(run))
}

fn by_scheme<T: Scalar>(batch: &mut Batch) -> Result {
    let Request { operation, scheme, bandwidth: kd, block: d, .. } = batch.request();
    let (n, uplo) = (batch.shapes.length(Length::Order), batch.request().uplo());
    batch.share_the_matrix();
    match scheme {
        Scheme::DenseLower | Scheme::DenseUpper => dense::<T>(Dense { n, uplo }, batch),
        Scheme::BandLower | Scheme::BandUpper => array::<T>(Banded { n, kd, uplo }, batch),
        Scheme::BlockTridiagonal => {
            array::<T>(BlockTridiagonal { count: n / d, d, axis: Axis(0) }, batch)
        }
        Scheme::Sparse => batch.with_contiguous_values::<T>(|batch| {
            batch.by_pattern(|[tree, entries], batch| {
                let tree = sparse::tree_of(batch.request(), tree)?;
                square::<T>(tree, batch, |member| sparse::apply::<T>(tree, entries, member))
            })
        }),
        Scheme::Trapezoid => {
            let whole = Trapezoid { n: batch.shapes.length(Length::Rows), rank: n };
            batch.for_each::<T>(Cost::of_steps::<T>(whole, batch.count), &|member| {
                if !matches!(operation, Fwd | Rev) {
                    return Triangles { storage: whole, member }.apply::<T>();
                }
                let storage = Trapezoid { rank: rank_of(member.operand::<T>(0)), ..whole };
                if_good::<T>(storage, member, || padded_sweep::<T>(storage, member))
            })
        }
    }
}

fn dense<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    let work = match batch.request().operation {
        Substitute => return solves::with_any_triangle::<T>(storage, batch),
        Factor if batch.request().is(Flag::StandsIn) => return factors::taken::<T>(storage, batch),
        Gram | GramFwd | GramRev => return factors::of_gram::<T>(storage, batch),
        Nonsingular => factors::nonsingular::<T>,
        Pivoted => factors::with_pivots::<T>,
        Append | Delete => updates::change_rows::<T>,
        own if own.schemes().contains(&Scheme::BandLower) => return array::<T>(storage, batch),
        _ => updates::apply::<T>,
    };
    square::<T>(storage, batch, |member| work(storage, member))
}

/// For a scheme in which Σ is stored as its factor is.
fn array<T: Scalar>(storage: impl SquareStorage, batch: &mut Batch) -> Result {
    let operation = batch.request().operation;
    if matches!(operation, Factor | Fwd | Rev) {
        return whole_batch::<T, _>(storage, batch);
    }
    square::<T>(storage, batch, |member| match operation {
        Jittered => {
            factors::jittered::<T>(storage, member, &mut |l| factors::load(storage, member, l))
        }
        _ => Triangles { storage, member }.apply_rule::<T>(),
    })
}

/// A solve takes the whole batch. Any other operation does `work` for each matrix.
fn square<T: Scalar>(
    storage: impl SquareStorage,
    batch: &mut Batch,
    work: impl Fn(Member) -> Result + Sync,
) -> Result {
    let (operation, count) = (batch.request().operation, batch.count);
    let cost = match (solve_of(operation), operation) {
        (Some(solve), _) => return solves::with_factors::<T>(storage, solve, batch),
        (
            _,
            Factor | Jittered | Pivoted | Fwd | Rev | ForwardTerm | ReverseTerm | RevFwd | FwdFwd,
        )
        | (
            _,
            Inverse | InverseFwd | InverseRev | InverseDiagonal | InverseDiagonalFwd
            | InverseDiagonalRev,
        ) => Cost::of_steps::<T>(storage, count),
        _ => Cost::of_solves::<T>(storage, count, batch.shapes.length(Length::Vectors)),
    };
    batch.for_each::<T>(cost, &|member| if_good::<T>(storage, member, || work(member)))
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
