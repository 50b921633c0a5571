//! The factorizations of a matrix that may not be positive definite, or is never formed.

use choldiff_blas::as_lower;
use choldiff_sweeps::batch::{GramRule, gram};
use choldiff_sweeps::dense::{NullPivots, pivoted};
use choldiff_sweeps::rules::{Added, Gradient, GramForm, Jitter};
use choldiff_sweeps::storage::{Dense, Storage, Trapezoid};
use choldiff_sweeps::{Scalar, Step, collected, double, real, zeros};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::{Float, One, Zero};

use super::batch::{Batch, Member};
use super::failures::{has_diagonals_in, nan, spoil_each, spoil_factor, status_of};
use super::lapack::Lapack;
use super::list::Operation;
use super::sweeps::whole_batch;
use crate::failure::{Failure, Result};

/// Writes the triangle of Σ that the first operand stands for.
pub fn load<T: Scalar>(storage: impl Storage, member: Member, to: ArrayViewMut2<T>) {
    let (a, settings): (ArrayView2<T>, _) = (member.operand(0), member.batch.settings);
    match member.batch.request().form {
        Gradient::Triangle => storage.copy(settings, One::one(), a, to),
        _ => storage.hermitian_part(settings, One::one(), a, to),
    }
}

/// A factorization that stands in for a framework's own. One that fails, or has a subnormal pivot, counts
/// as a failure, and is done again by that framework's kernel.
pub fn taken<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    whole_batch::<T, _>(storage, batch)?;
    let ordinary = || Float::sqrt(T::Real::min_positive_value())..Float::infinity();
    if !batch.has_failed.get() && has_diagonals_in::<T>(ordinary(), batch.anew().results(0).view())
    {
        return Ok(());
    }
    batch.has_failed.set(true);
    let Some(lapack) = Lapack::of::<T>(batch) else { return Ok(()) };
    for index in 0..batch.count {
        let l = batch.member(index).result::<T>(0).insert_axis(Axis(0));
        if !has_diagonals_in(ordinary(), l.view()) {
            lapack.factor::<T>(storage, batch.member(index))?;
        }
    }
    Ok(())
}

/// `load` writes Σ in the array that is then factored.
pub fn jittered<T: Scalar>(
    storage: impl Storage,
    member: Member,
    load: &mut dyn FnMut(ArrayViewMut2<T>),
) -> Result {
    let multiples = collected(member.operand::<T::Real>(1).iter().map(|&x| double(x)))?;
    let scale = Some(double(member.number::<T::Real>(2))).filter(|&scale| scale != 0.0);
    let jitter = Jitter::new::<T>((!multiples.is_empty()).then_some(&multiples));
    let jitter =
        jitter.ok_or(Failure::Operands("the multiples are not finite, positive and rising"))?;
    let (mut l, settings) = (member.zeros::<T>(0), member.batch.settings);
    let added = if let Some(jitter) = jitter.with_scale(scale) {
        jitter.factor_from(storage, settings, load, l.view_mut())
    } else {
        // A scale may be traced, so one that is not positive cannot be refused. Nothing is then added.
        load(l.view_mut());
        let nothing = Added { amount: Zero::zero(), multiple: 0.0 };
        storage.step(settings, Step::Factor, &[], l.view_mut()).map(|()| nothing)
    };
    let status = status_of(added)?;
    member.filled(1, added.map_or(Float::nan(), |added| added.amount));
    member.filled(2, real::<T>(added.map_or(f64::NAN, |added| added.multiple)));
    member.filled(3, status);
    if status != 0 {
        spoil_factor(member.batch, storage, status, || true, l);
    }
    Ok(())
}

pub fn with_pivots<T: Scalar>(storage: Dense, member: Member) -> Result {
    let (mut l, mut order, settings) =
        (member.zeros::<T>(0), member.result::<i32>(1), member.batch.settings);
    let (mut a, columns) =
        (zeros(storage.shape(), false)?, Trapezoid { n: storage.n, rank: l.ncols() });
    load(storage, member, a.view_mut());
    let status = storage.first_not_finite(a.view()).map_or(0, |row| row as i32 + 1);
    member.filled(2, status);
    if status != 0 {
        order.iter_mut().zip(0..).for_each(|(to, k)| *to = k);
        l.fill(T::with_re(Float::nan()));
        member.batch.has_failed.set(true);
        return Ok(());
    }
    let tol = Some(member.number::<T::Real>(1)).filter(|&tol| tol >= Zero::zero());
    let (pivots, _) = pivoted(settings, a.view_mut(), columns.rank, tol)?;
    order.iter_mut().zip(pivots).for_each(|(to, p)| *to = p as i32);
    columns.copy(settings, One::one(), a.view().split_at(Axis(1), columns.rank).0, l);
    Ok(())
}

/// The factor of M Mᴴ, or one of its rules.
pub fn of_gram<T: Scalar>(storage: Dense, batch: &mut Batch) -> Result {
    let (x, mut results) = (|k| batch.operands::<T>(k), batch.results(0));
    let rule = match batch.request().operation {
        Operation::Gram => GramRule::Value,
        Operation::GramFwd => GramRule::Forward(GramForm::Square, x(1), x(2)),
        _ => GramRule::Reverse(GramForm::Square, x(1), x(2)),
    };
    results.fill(T::zero());
    let failures = gram(storage, batch.settings, (rule, x(0)), results)?;
    spoil_each::<T>(storage, batch, failures);
    Ok(())
}

/// The rules' own derivatives divide by every pivot, so they start from this.
pub fn nonsingular<T: Scalar>(storage: Dense, member: Member) -> Result {
    let l = member.operand::<T>(0);
    match NullPivots::new(storage.n)?.find(as_lower(storage.uplo, l)) {
        None => storage.copy(member.batch.settings, One::one(), l, member.zeros(0)),
        Some(_) => member.result(0).fill(nan::<T>()),
    }
    Ok(())
}
