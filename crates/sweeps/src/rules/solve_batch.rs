//! The solves and their rules, for a batch of dense factors.

use std::ops::Range;

use choldiff_blas::Op::Adjoint;
use ndarray::{ArrayView3, ArrayViewMut3, Axis, Ix3, ShapeBuilder};
use num_traits::One;

use super::solve::Solve;
use crate::level3::{bad_diagonal, workspace};
use crate::storage::{BatchSolver, Dense, Division, Solver};
use crate::{Report, Result, Scalar, Settings};

/// One factor for each matrix of a batch. They may be broadcast.
///
/// A matrix whose factor has a bad diagonal is reported, and its arrays are unchanged.
#[derive(Clone, Copy)]
pub struct Factors<'a, T> {
    /// How each is stored.
    pub storage: Dense,
    /// The threads.
    pub settings: Settings,
    /// Their values.
    pub l: ArrayView3<'a, T>,
}

/// Which rule is applied, with the arrays that only it has.
pub enum SolveRule<'a, T> {
    /// Overwrites B with X.
    Value,
    /// Given X and L̇, overwrites Ḃ with Ẋ.
    Forward(ArrayView3<'a, T>, ArrayView3<'a, T>),
    /// Given X, overwrites X̄ with B̄, and adds into L̄.
    Reverse(ArrayView3<'a, T>, ArrayViewMut3<'a, T>),
}

fn part<'a, T>(a: ArrayView3<'a, T>, matrices: &Range<usize>) -> ArrayView3<'a, T> {
    a.slice_axis_move(Axis(0), matrices.clone().into())
}

impl<T: Scalar> Factors<'_, T> {
    /// Applies a rule to each matrix of `b`.
    pub fn solve(
        &self,
        solve: Solve,
        rule: SolveRule<T>,
        b: ArrayViewMut3<T>,
        report: Report,
    ) -> Result {
        let run = precompiled!(
            in_shares as fn(&Factors<T>, Solve, SolveRule<T>, ArrayViewMut3<T>, Report) -> Result
        );
        run(self, solve, rule, b, report)
    }
}

fn in_shares<T: Scalar>(
    factors: &Factors<T>,
    solve: Solve,
    rule: SolveRule<T>,
    mut b: ArrayViewMut3<T>,
    report: Report,
) -> Result {
    /// The entries of the matrices that are taken through a whole rule together, and so stay in cache.
    const ENTRIES: usize = 1 << 15;
    const FITS: &str = "the workspace holds a run";
    let (count, n, columns) = b.dim();
    if count == 0 || n == 0 {
        return Ok(());
    }
    let (x, l_dot, mut l_bar) = match rule {
        SolveRule::Value => (None, None, None),
        SolveRule::Forward(x, l_dot) => (Some(x), Some(l_dot), None),
        SolveRule::Reverse(x, l_bar) => (Some(x), None, Some(l_bar)),
    };
    let division = Division::new::<T>(factors.storage, factors.settings, count, columns);
    let own_entries =
        if factors.l.strides()[0] == 0 && x.is_none() { columns } else { n + columns };
    let run = (ENTRIES / n / own_entries.max(1)).max(1);
    let run = if run > 4 { run.next_multiple_of(16) } else { run }.min(division.share);
    let has_halfway = solve == Solve::Full && x.is_some();
    let member = || {
        Ok((division.solver()?, workspace::<T>(if has_halfway { run * n * columns } else { 0 })?))
    };

    type Share<'a, T> = (usize, ArrayViewMut3<'a, T>, Option<ArrayViewMut3<'a, T>>);
    let work = |(w, spare): &mut (BatchSolver, Vec<T>), (first, mut b, mut l_bar): Share<T>| {
        for own in good_runs(factors.l, first..first + b.dim().0, run, report) {
            let within = own.start - first..own.end - first;
            let (l, b) = (part(factors.l, &own), b.slice_axis_mut(Axis(0), within.clone().into()));
            let Some(x) = x.map(|x| part(x, &own)) else {
                solve.apply::<T, Ix3>(w, l, b);
                continue;
            };
            let mut y = x.view();
            if has_halfway && columns > 0 {
                // Y = LᴴX
                let (shape, spare) = (x.dim().strides((n * columns, 1, n)), &mut spare[..x.len()]);
                spare.fill(T::zero());
                w.multiply(
                    One::one(),
                    Adjoint,
                    l,
                    x,
                    ArrayViewMut3::from_shape(shape, spare).expect(FITS),
                );
                y = ArrayView3::from_shape(shape, spare).expect(FITS);
            }
            if let Some(l_dot) = l_dot {
                solve.forward(w, [l.view(), part(l_dot, &own).view()], [x.view(), y.view()], b);
            } else if let Some(l_bar) = &mut l_bar {
                solve.reverse(
                    w,
                    l,
                    [x.view(), y.view()],
                    b,
                    l_bar.slice_axis_mut(Axis(0), within.into()),
                );
            }
        }
    };
    let mut l_bars = l_bar.as_mut().map(|a| a.axis_chunks_iter_mut(Axis(0), division.share));
    let shares = b.axis_chunks_iter_mut(Axis(0), division.share).enumerate();
    let shares =
        shares.map(|(k, b)| (k * division.share, b, l_bars.as_mut().and_then(Iterator::next)));
    let own: Result<_> = member();
    choldiff_threads::share(division.threads, &mut own?, || member().ok(), shares, work);
    Ok(())
}

/// Ranges of at most `most` matrices that cover those with good factors. The others are reported.
fn good_runs<T: Scalar>(
    l: ArrayView3<T>,
    mut matrices: Range<usize>,
    most: usize,
    report: Report,
) -> impl Iterator<Item = Range<usize>> {
    let fault = move |k: usize| bad_diagonal(l.index_axis(Axis(0), k));
    let is_one_good_factor = l.strides()[0] == 0 && fault(0).is_none();
    std::iter::from_fn(move || {
        while !matrices.is_empty() {
            let next = matrices.start..matrices.end.min(matrices.start + most);
            let bad =
                next.clone().take_while(|_| !is_one_good_factor).find_map(|k| Some((k, fault(k)?)));
            bad.into_iter().for_each(|(k, entry)| report(k, entry));
            matrices.start = bad.map_or(next.end, |(k, _)| k + 1);
            let good = next.start..bad.map_or(next.end, |(k, _)| k);
            if !good.is_empty() {
                return Some(good);
            }
        }
        None
    })
}
