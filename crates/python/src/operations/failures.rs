//! What a matrix that fails gets for its results. The others in its batch are not affected.

use std::sync::Mutex;

use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Error, Scalar, is_pivot};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, Zero};

use super::batch::{Batch, Member, OnFailure};
use super::list::Kind;
use crate::failure::{Failure, Result};

/// The matrices of a batch that have failed, each with the diagonal entry at which it did.
#[derive(Default)]
pub struct Failed(Mutex<Vec<(usize, usize)>>);

impl Failed {
    pub fn report(&self, index: usize, entry: usize) {
        self.0.lock().expect("no report panics").push((index, entry));
    }

    pub fn all(self) -> Result<Vec<(usize, usize)>> {
        self.0.into_inner().or(Err(Failure::Internal))
    }
}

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
    if batch.on_failure == OnFailure::Nan {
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

/// Whether each factor among the operands has a finite and positive diagonal.
#[inline]
pub fn has_good_factors<T: Scalar>(storage: impl Storage, member: Member) -> bool {
    let mut kinds = member.batch.request().operation.operands().iter().enumerate();
    kinds.all(|(k, &kind)| {
        kind != Kind::Factor || storage.bad_diagonal(member.operand::<T>(k)).is_none()
    })
}

/// Fills the results of a matrix that has a bad factor.
#[cold]
pub fn spoil_results<T: Scalar>(storage: impl Storage, member: Member) {
    let operation = member.batch.request().operation;
    let is_finite = |(k, kind): (usize, &Kind)| match kind {
        Kind::Factor | Kind::Triangle => storage.first_not_finite(member.operand::<T>(k)).is_none(),
        Kind::Number => member.operand::<T::Real>(k).iter().all(|&x| Float::is_finite(x)),
        _ => all_finite(member.operand::<T>(k)),
    };
    let is_masked = member.batch.on_failure == OnFailure::Masked
        && operation.operands().iter().enumerate().all(is_finite);
    let filler: T = if is_masked { Zero::zero() } else { nan() };
    for (k, kind) in operation.results().iter().enumerate() {
        match kind {
            Kind::Number => member.result(k).fill(filler.re()),
            Kind::Status => member.result::<i32>(k).fill(1),
            _ => member.result(k).fill(filler),
        }
    }
    member.batch.has_failed.set(true);
}

pub fn all_finite<T: Scalar>(a: ArrayView2<T>) -> bool {
    a.iter().all(|x| x.is_finite())
}
