//! The factor of Σ ± VVᴴ with its rules, and that of a matrix which gains or loses rows.

use choldiff_blas::as_lower;
use choldiff_sweeps::dense::{Sign, Update, append, delete, first_bad_row};
use choldiff_sweeps::rules::{update_forward_term, update_reverse_term};
use choldiff_sweeps::storage::{Dense, Storage};
use choldiff_sweeps::{Scalar, collected};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use super::attributes::Flag;
use super::batch::Member;
use super::failures::{spoil_factor, status_of};
use super::list::Operation;
use super::sweeps::Triangles;
use crate::failure::{Failure, Result, require};

/// An update of one matrix. A pair of arrays is V and L, or their sensitivities.
struct Updating<'a> {
    storage: Dense,
    sign: Sign,
    member: Member<'a>,
}

impl Updating<'_> {
    fn write<T: Scalar>(&self, [v, l]: [ArrayView2<T>; 2]) -> Result {
        let (Self { storage, sign, member }, uplo) = (self, self.storage.uplo);
        let mut new = member.zeros::<T>(0);
        let status = match storage.bad_diagonal(l) {
            Some(row) => row as i32 + 1,
            None => status_of(
                Update::new(*sign, uplo, v)?
                    .write(as_lower(uplo, l), as_lower(uplo, new.view_mut())),
            )?,
        };
        member.filled(1, status);
        if status != 0 {
            spoil_factor(member.batch, *storage, status, || true, new);
        }
        Ok(())
    }

    fn forward<T: Scalar>(
        &self,
        [v, l]: [ArrayView2<T>; 2],
        new: ArrayView2<T>,
        [v_dot, l_dot]: [ArrayView2<T>; 2],
    ) -> Result {
        let (uplo, mut a) = (self.storage.uplo, self.member.zeros(0));
        self.storage.copy(self.member.batch.settings, One::one(), l_dot, a.view_mut());
        let factors = [as_lower(uplo, l.view()), as_lower(uplo, new.view())];
        Ok(Update::new(self.sign, uplo, v)?.forward(factors, v_dot, as_lower(uplo, a))?)
    }

    fn reverse<T: Scalar>(
        &self,
        [v, l]: [ArrayView2<T>; 2],
        [new, new_bar]: [ArrayView2<T>; 2],
        [v_bar, mut l_bar]: [ArrayViewMut2<T>; 2],
    ) -> Result {
        let uplo = self.storage.uplo;
        self.storage.copy(self.member.batch.settings, One::one(), new_bar, l_bar.view_mut());
        let factors = [as_lower(uplo, l.view()), as_lower(uplo, new.view())];
        Ok(Update::new(self.sign, uplo, v)?.reverse(factors, as_lower(uplo, l_bar), v_bar)?)
    }
}

pub fn apply<T: Scalar>(storage: Dense, member: Member) -> Result {
    let (request, settings) = (member.batch.request(), member.batch.settings);
    let sign = if request.is(Flag::Downdate) { Sign::Minus } else { Sign::Plus };
    let (update, x) = (Updating { storage, sign, member }, |k| member.operand::<T>(k));
    let vectors = x(0).ncols() - storage.n;
    let parts = |k| <[_; 2]>::from(x(k).split_at(Axis(1), vectors));
    let new_parts = || <[_; 2]>::from(member.zeros::<T>(0).split_at(Axis(1), vectors));
    match request.operation {
        Operation::Update => update.write([x(1), x(0)]),
        Operation::UpdateFwd => update.forward([x(1), x(0)], x(2), [x(4), x(3)]),
        Operation::UpdateRev => {
            update.reverse([x(1), x(0)], [x(2), x(3)], [member.zeros(1), member.zeros(0)])
        }
        Operation::Augmented => update.write(parts(0)),
        Operation::AugmentedFwd => update.forward(parts(0), x(1), parts(2)),
        Operation::AugmentedRev => update.reverse(parts(0), [x(1), x(2)], new_parts()),
        Operation::AugmentedForwardTerm => {
            Ok(update_forward_term(settings, sign, parts(0), parts(1), member.zeros(0))?)
        }
        Operation::AugmentedReverseTerm => {
            Ok(update_reverse_term(settings, sign, parts(0), x(1), new_parts())?)
        }
        _ => Err(Failure::Internal),
    }
}

pub fn change_rows<T: Scalar>(storage: Dense, member: Member) -> Result {
    let (request, mut l) = (member.batch.request(), Triangles { storage, member }.copy_of::<T>(0));
    let lower = as_lower(storage.uplo, l.view_mut());
    let status = status_of(if request.operation == Operation::Append {
        append(member.batch.settings, request.rank, lower)
    } else {
        let rows = collected(member.operand::<i32>(1).iter().map(|&row| row as usize))?;
        require(first_bad_row(storage.n, &rows).is_none(), "a row is outside, or is named twice")?;
        delete(&rows, lower)
    })?;
    member.filled(1, status);
    if status != 0 {
        spoil_factor(member.batch, storage, status, || true, l);
    }
    Ok(())
}
