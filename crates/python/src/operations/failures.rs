//! What a matrix that fails gets for its results. The others in its batch are not affected.

use std::ops::Range;

use choldiff_sweeps::batch::Failures;
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Error, Passes, Scalar, is_pivot};
use ndarray::{ArrayView3, ArrayViewMut2};
use num_traits::{Float, Zero};

use super::batch::{Batch, Member, OnFailure};
use super::list::{Kind, Operation, Scheme};
use crate::failure::Result;

pub fn nan<T: Scalar>() -> T {
    T::from_parts(Float::nan(), Float::nan())
}

/// The status of a factorization: 0, or the pivot that failed, counted from 1.
pub fn status_of<X>(result: choldiff_sweeps::Result<X>) -> Result<i32> {
    match result {
        Err(Error::NotPositiveDefinite(minor)) => Ok(minor as i32),
        other => Ok(other.map(|_| 0)?),
    }
}

/// Finishes a factor whose pivot `status` failed. `is_finite` says whether its matrix was.
pub fn spoil_factor<T: Scalar>(
    batch: &Batch,
    storage: impl Storage,
    status: i32,
    is_finite: impl FnOnce() -> bool,
    mut l: ArrayViewMut2<T>,
) {
    batch.has_failed.set(true);
    if batch.on_failure != OnFailure::Masked {
        storage.below_diagonal(false, |at, _| l[at] = nan());
        (0..storage.order()).for_each(|k| l[storage.diagonal(k)] = nan());
        return;
    }
    let pivot = &mut l[storage.diagonal(status as usize - 1)];
    if !is_finite() {
        *pivot = nan();
    } else if is_pivot(*pivot) {
        *pivot = T::zero();
    }
}

/// Whether every diagonal entry in a batch of dense matrices has a size in `range`.
pub fn has_diagonals_in<T: Scalar>(range: Range<T::Real>, a: ArrayView3<T>) -> bool {
    let (distinct, mut all) = (if a.strides()[0] == 0 { 1 } else { a.dim().0 }, true);
    for index in 0..distinct {
        for d in (0..a.dim().1).map(|k| a[(index, k, k)]) {
            all &= range.contains(&(Float::abs(d.re()) + Float::abs(d.im())));
        }
    }
    all
}

/// Whether each factor among the operands has a finite and positive diagonal.
#[inline]
pub fn has_good_factors<T: Scalar>(storage: impl Storage, member: Member) -> bool {
    let mut kinds = member.batch.request().operation.operands().iter().enumerate();
    kinds.all(|(k, &kind)| {
        kind != Kind::Factor || storage.bad_diagonal(member.operand::<T>(k)).is_none()
    })
}

/// Fills the results of a matrix that has a bad factor with NaN.
///
/// Under PyTorch, a matrix that is masked out must not spoil what it shares with the others. So finite
/// operands give zeros in two cases: for the sweeps of `cholesky_ex`, whose `info` has told of the failure,
/// and if the gradient that was given, which is the last operand, is zero.
#[cold]
pub fn spoil_results<T: Scalar>(storage: impl Storage, member: Member) {
    let operation = member.batch.request().operation;
    let kinds = operation.operands();
    let is_finite = |(k, kind): (usize, &Kind)| match kind {
        Kind::Factor | Kind::Triangle => storage.first_not_finite(member.operand::<T>(k)).is_none(),
        Kind::Number | Kind::Reals => {
            member.operand::<T::Real>(k).iter().all(|&x| Float::is_finite(x))
        }
        _ => Passes::is_all_finite(member.operand::<T>(k)),
    };
    let is_dense = matches!(member.batch.request().scheme, Scheme::DenseLower | Scheme::DenseUpper);
    let has_info = is_dense && matches!(operation, Operation::Fwd | Operation::Rev);
    let is_masked = member.batch.on_failure == OnFailure::Masked
        && (has_info || kinds.len() > 1 && is_zero::<T>(member, kinds.len() - 1))
        && kinds.iter().enumerate().all(is_finite);
    fill_results(member, if is_masked { T::zero() } else { nan() });
    member.batch.has_failed.set(true);
}

/// Spoils the results of each of these matrices of a batch.
pub fn spoil_each<T: Scalar>(storage: impl Storage, batch: &mut Batch, failures: Failures) {
    failures.iter().for_each(|&(index, _)| spoil_results::<T>(storage, batch.member(index)));
}

/// Whether this is an outer product with a gradient of zero, which under PyTorch is zero even if the
/// other operand is the NaN of a solve that failed.
#[inline]
pub fn is_masked_product<T: Scalar>(member: Member) -> bool {
    matches!(member.batch.request().operation, Operation::Outer | Operation::MatmulOuter)
        && member.batch.on_failure == OnFailure::Masked
        && (0..2).any(|k| is_zero::<T>(member, k))
}

fn is_zero<T: Scalar>(member: Member, operand: usize) -> bool {
    match member.batch.request().operation.operands()[operand] {
        Kind::Number | Kind::Reals => member.operand::<T::Real>(operand).iter().all(Zero::is_zero),
        _ => member.operand::<T>(operand).iter().all(T::is_zero),
    }
}

#[cold]
pub fn fill_results<T: Scalar>(member: Member, filler: T) {
    for (k, kind) in member.batch.request().operation.results().iter().enumerate() {
        match kind {
            Kind::Number | Kind::Reals => member.result(k).fill(filler.re()),
            Kind::Status => member.result::<i32>(k).fill(1),
            _ => member.result(k).fill(filler),
        }
    }
}
