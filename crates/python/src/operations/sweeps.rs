//! The factorization, the sweeps and their terms, which every storage scheme has.

use choldiff_sweeps::batch::step_into;
use choldiff_sweeps::rules::{Factored, Gradient, express, fold};
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Routine, Scalar, Step, real, zeros};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, CowArray, Ix2};
use num_traits::One;

use super::batch::{Batch, Member};
use super::failures::{spoil_factor, spoil_results};
use super::list::Operation;
use crate::failure::{Failure, Result};

/// A factorization or a sweep of a whole batch at once.
pub fn whole_batch<T: Scalar, S: Storage>(storage: S, batch: &mut Batch) -> Result {
    let request = batch.request();
    let (step, l, last) = match request.operation {
        Operation::Factor => (Step::Factor, None, 0),
        Operation::Fwd => (Step::Forward, Some(batch.operands::<T>(0)), 1),
        _ => (Step::Reverse, Some(batch.operands(0)), 1),
    };
    let inputs = (l, batch.operands(last));
    let failures =
        step_into(storage, batch.settings, (step, request.form), inputs, batch.results(0))?;
    if request.operation == Operation::Factor {
        batch.results::<i32>(1).fill(0);
    }
    for (index, entry) in failures {
        let member = batch.member(index);
        if request.operation == Operation::Factor {
            let (status, is_finite) =
                (entry as i32 + 1, || storage.first_not_finite(member.operand::<T>(0)).is_none());
            member.filled(1, status);
            spoil_factor(member.batch, storage, status, is_finite, member.result::<T>(0));
        } else {
            spoil_results::<T>(storage, member);
        }
    }
    Ok(())
}

/// The operations on one matrix's triangles.
#[derive(Clone, Copy)]
pub struct Triangles<'a, S> {
    pub storage: S,
    pub member: Member<'a>,
}

impl<'a, S: Storage> Triangles<'a, S> {
    /// An operand that is a factor.
    #[inline]
    pub fn factor<T: Scalar>(self, operand: usize) -> Factored<'a, T, S> {
        Factored {
            storage: self.storage,
            settings: self.member.batch.settings,
            l: self.member.operand(operand),
        }
    }

    /// Whether a Hermitian array has two triangles that both count.
    fn is_full(self) -> bool {
        S::HOLDS_BOTH_TRIANGLES && self.member.batch.request().form != Gradient::Triangle
    }

    /// The first result, which starts as a copy of a triangle.
    pub fn copy_of<T: Scalar>(self, operand: usize) -> ArrayViewMut2<'a, T> {
        if self.member.batch.is_in_place {
            return self.member.result(0);
        }
        let (mut a, settings) = (self.member.zeros(0), self.member.batch.settings);
        self.storage.copy(settings, One::one(), self.member.operand(operand), a.view_mut());
        a
    }

    /// One triangle of a Hermitian operand.
    pub fn hermitian<T: Scalar>(self, operand: usize) -> Result<CowArray<'a, T, Ix2>> {
        self.one_triangle(operand, |a, to| {
            self.storage.hermitian_part(self.member.batch.settings, One::one(), a, to)
        })
    }

    /// The T of an operand that is a gradient.
    pub fn gradient<T: Scalar>(self, operand: usize) -> Result<CowArray<'a, T, Ix2>> {
        self.one_triangle(operand, |a, to| fold(self.storage, self.member.batch.settings, a, to))
    }

    fn one_triangle<T: Scalar>(
        self,
        operand: usize,
        write: impl FnOnce(ArrayView2<T>, ArrayViewMut2<T>),
    ) -> Result<CowArray<'a, T, Ix2>> {
        let a = self.member.operand(operand);
        if !self.is_full() {
            return Ok(a.into());
        }
        let mut triangle = zeros(a.dim(), false)?;
        write(a, triangle.view_mut());
        Ok(triangle.into())
    }

    /// Completes a Hermitian result from its triangle.
    pub fn finish_hermitian<T: Scalar>(self, a: ArrayViewMut2<T>) {
        let form = if self.is_full() { Gradient::Mirrored } else { Gradient::Triangle };
        express(self.storage, self.member.batch.settings, form, a);
    }

    /// Turns a result from T into the form that was asked for.
    pub fn finish_gradient<T: Scalar>(self, t: ArrayViewMut2<T>) {
        let batch = self.member.batch;
        express(self.storage, batch.settings, batch.request().form, t);
    }

    pub fn apply<T: Scalar>(self) -> Result {
        let (Self { storage, member }, settings) = (self, self.member.batch.settings);
        let (x, f) = (|k| member.operand::<T>(k), self.factor::<T>(0));
        let diagonal = (0..storage.order()).map(|k| (k, storage.diagonal(k)));
        match member.batch.request().operation {
            Operation::Fwd => f.sweep(Routine::Forward, self.copy_of(1))?,
            Operation::Rev => {
                let mut t = self.copy_of(1);
                f.sweep(Routine::Reverse, t.view_mut())?;
                self.finish_gradient(t);
            }
            Operation::ForwardTerm => {
                let mut a = member.zeros(0);
                storage.step(settings, Step::ForwardTerm, &[x(0), x(1)], a.view_mut())?;
                self.finish_hermitian(a);
            }
            Operation::ReverseTerm => {
                let (t, a) = (self.gradient(1)?, member.zeros(0));
                storage.step(settings, Step::ReverseTerm, &[x(0).view(), t.view()], a)?;
            }
            Operation::RevFwd => {
                let mut t_dot = self.copy_of(3);
                f.rev_fwd(x(1), x(2), t_dot.view_mut())?;
                self.finish_gradient(t_dot);
            }
            Operation::FwdFwd => f.fwd_fwd(x(1), x(2), self.copy_of(3))?,

            Operation::GivenFactor => drop(self.copy_of::<T>(1)),
            Operation::Copy => drop(self.copy_of::<T>(0)),
            Operation::Fold => {
                let mut t = member.zeros(0);
                fold(storage, settings, x(0), t.view_mut());
                self.finish_gradient(t);
            }
            Operation::Diagonal => {
                let (a, mut d) = (x(0), member.result(0));
                diagonal.for_each(|(k, at)| d[(k, 0)] = T::with_re(a[at].re()));
            }
            Operation::Embed => {
                let (d, mut a) = (x(0), member.zeros(0));
                diagonal.for_each(|(k, at)| a[at] = T::with_re(d[(k, 0)].re()));
            }

            Operation::Logdet => member.result(0).fill(real::<T>(f.log_det())),
            Operation::LogdetFwd => member.result(0).fill(real::<T>(f.log_det_fwd(x(1)))),
            Operation::LogdetRev => f.log_det_rev(member.number(1), member.zeros(0)),
            _ => return Err(Failure::Internal),
        }
        Ok(())
    }
}

/// The columns of a pivoted factor before its columns of zeros.
pub fn rank_of<T: Scalar>(l: ArrayView2<T>) -> usize {
    l.diag().iter().take_while(|d| **d != T::zero()).count()
}

/// A sweep of a pivoted factor that ends in columns of zeros, which give zeros.
pub fn padded_sweep<T: Scalar>(storage: impl Storage, member: Member) -> Result {
    let (rank, request) = (storage.order(), member.batch.request());
    let [l, x] = [0, 1].map(|k| member.operand::<T>(k).split_at(Axis(1), rank).0);
    let (mut a, settings) = (member.zeros::<T>(0).split_at(Axis(1), rank).0, member.batch.settings);
    storage.copy(settings, One::one(), x, a.view_mut());
    let step = if request.operation == Operation::Fwd { Step::Forward } else { Step::Reverse };
    Ok(storage.step(settings, step, &[l], a)?)
}
