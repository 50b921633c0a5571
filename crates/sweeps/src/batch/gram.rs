//! The factor of M Mᴴ for each matrix of a batch, and its rules.

use ndarray::{ArrayView3, ArrayViewMut3, Axis};

use super::driver::{Cost, Failures, in_shares};
use crate::rules::{Gram, GramForm};
use crate::storage::Dense;
use crate::{Result, Scalar, Settings};

/// What is written for each matrix of a batch, with the arrays that only it has.
#[derive(Clone, Copy)]
pub enum GramRule<'a, T> {
    /// L, whose diagonal is not negative.
    Value,
    /// L̇, given L and Ṁ.
    Forward(GramForm, ArrayView3<'a, T>, ArrayView3<'a, T>),
    /// M̄, given L and L̄.
    Reverse(GramForm, ArrayView3<'a, T>, ArrayView3<'a, T>),
}

/// Applies a rule to each matrix of `m`. A derivative that fails is reported, and is not written.
///
/// It fails at a pivot that is negative or not finite. It fails at the first null pivot if the form is a
/// triangle, or if L is not what [`GramRule::Value`] gives: a singular M Mᴴ has other factors too.
pub fn gram<T: Scalar>(
    storage: Dense,
    settings: Settings,
    (rule, m): (GramRule<T>, ArrayView3<T>),
    results: ArrayViewMut3<T>,
) -> Result<Failures> {
    let (count, _, k) = m.dim();
    let given = match rule {
        GramRule::Value => None,
        GramRule::Forward(_, l, given) | GramRule::Reverse(_, l, given) => Some((l, given)),
    };
    let cost = Cost::of_solves::<T>(storage, count, k.saturating_mul(4));
    let reserve = |own| Gram::new(storage, own, k, given.is_none());
    in_shares::<T, _, _>(settings, cost, ((m, given), results), reserve, |gram, share, report| {
        let ((m, given), mut results) = share;
        for (index, result) in results.outer_iter_mut().enumerate() {
            let (l, given) =
                given.map_or((m.view(), m.view()), |(l, x)| (l.reborrow(), x.reborrow()));
            let own = [l, m.view(), given].map(|a| a.index_axis_move(Axis(0), index));
            let fail = |entry| report(index, entry);
            match rule {
                GramRule::Value => gram.value(own[1], result),
                GramRule::Forward(form, ..) => gram.forward(form, own, result).unwrap_or_else(fail),
                GramRule::Reverse(form, ..) => gram.reverse(form, own, result).unwrap_or_else(fail),
            }
        }
    })
}
