//! The solves of a batch, and their rules.

use choldiff_blas::Op::Adjoint;
use choldiff_blas::Uplo;
use choldiff_kernels::{BatchTerm, Diagonal, is_pivot};
use ndarray::{ArrayView3, ArrayViewMut3, Axis, Ix3, ShapeBuilder};
use num_traits::One;

use super::driver::{Cost, Failures, Share, in_shares};
use crate::level3::{Workspace, workspace};
use crate::rules::{OnArrays, Solve};
use crate::storage::{Dense, Solver, SquareStorage, Storage};
use crate::{Plan, Result, Scalar, Settings};

/// One factor for each matrix of a batch. A matrix whose factor has a bad diagonal fails, and its arrays
/// are unchanged.
#[derive(Clone, Copy)]
pub struct Factors<'a, T, S> {
    /// How each is stored.
    pub storage: S,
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

impl<T: Scalar, S: SquareStorage> Factors<'_, T, S> {
    /// Applies a rule to each matrix of `b`.
    pub fn solve(&self, solve: Solve, rule: SolveRule<T>, b: ArrayViewMut3<T>) -> Result<Failures> {
        /// The entries of the matrices that are taken through a whole rule together, and so stay in cache.
        const ENTRIES: usize = 1 << 15;
        let (Self { storage, settings, l }, (count, n, columns)) = (*self, b.dim());
        let (x, triangles) = match rule {
            SolveRule::Value => (None, (None, None)),
            SolveRule::Forward(x, l_dot) => (Some(x), (Some(l_dot), None)),
            SolveRule::Reverse(x, l_bar) => (Some(x), (None, Some(l_bar))),
        };
        let is_shared = l.strides()[0] == 0;
        let own_entries = if is_shared && x.is_none() { 0 } else { l.dim().1 * l.dim().2 };
        let run = (ENTRIES / (own_entries + n * columns).max(1)).max(1);
        let run = if run > 4 { run.next_multiple_of(16) } else { run }.min(count);
        let intermediate = if solve == Solve::Full && x.is_some() { run * n * columns } else { 0 };
        // Lanes need the memory that several columns do.
        let width = columns.max(count.min(2));
        let reserve = |own| Ok((S::each(storage.solver(own, width)?), workspace(intermediate)?));
        let (cost, arrays) =
            (Cost::of_solves::<T>(storage, count, columns), (b, (l, (x, triangles))));
        in_shares::<T, _, _>(settings, cost, arrays, reserve, |(w, spare), mut rest, report| {
            let (count, l, mut first) = (rest.0.dim().0, rest.1.0, 0);
            let fault = |k: usize| storage.bad_diagonal(l.index_axis(Axis(0), k));
            let is_one_good_factor = is_shared && fault(0).is_none();
            while first < count {
                let next = first..count.min(first + run);
                let are_good = is_one_good_factor
                    || are_factors(storage, l.slice_axis(Axis(0), next.clone().into()));
                let mut faults = next.clone().take_while(|_| !are_good);
                let bad = faults.find_map(|k| Some((k, fault(k)?)));
                if bad.is_none() && next.end == count {
                    return apply(w, spare, solve, rest);
                }
                let (good, later) = rest.cut(bad.map_or(next.end, |(k, _)| k) - first);
                apply(w, spare, solve, good);
                bad.into_iter().for_each(|(k, entry)| report(k, entry));
                (first, rest) =
                    (bad.map_or(next.end, |(k, _)| k + 1), later.cut(bad.iter().len()).1);
            }
        })
    }
}

/// Whether they are many, and all have good diagonals. It takes one entry of each at a time, with no branch.
fn are_factors<T: Scalar>(storage: impl Storage, l: ArrayView3<T>) -> bool {
    let are_good = |(i, j)| {
        let entries = l.index_axis_move(Axis(2), j).index_axis_move(Axis(1), i);
        entries.fold(true, |all, &d| all & is_pivot(d))
    };
    l.dim().0 > storage.order() && (0..storage.order()).all(|k| are_good(storage.diagonal(k)))
}

/// L̇ or L̄, if the rule has either.
type Triangles<'a, T> = (Option<ArrayView3<'a, T>>, Option<ArrayViewMut3<'a, T>>);
/// B, L, X and those.
type Arrays<'b, 'l, 'a, T> =
    (ArrayViewMut3<'b, T>, (ArrayView3<'l, T>, (Option<ArrayView3<'a, T>>, Triangles<'a, T>)));

/// One rule, on matrices whose factors are good.
fn apply<T: Scalar>(w: &mut dyn Solver<T, Ix3>, spare: &mut [T], solve: Solve, arrays: Arrays<T>) {
    const FITS: &str = "the workspace holds a run";
    let (b, (l, (x, (l_dot, l_bar)))) = arrays;
    if b.is_empty() {
        return;
    }
    let x = match (x, solve) {
        (Some(x), _) => x,
        (None, Solve::Full) => return w.solve_twice(l, b),
        (None, _) => return solve.apply(&mut OnArrays::new(w), l, b),
    };
    let (mut y, (_, n, columns)) = (x.view(), x.dim());
    if solve == Solve::Full {
        // Y = LᴴX
        let (shape, spare) = (x.dim().strides((n * columns, 1, n)), &mut spare[..x.len()]);
        spare.fill(T::zero());
        w.multiply(One::one(), Adjoint, l, x, ArrayViewMut3::from_shape(shape, spare).expect(FITS));
        y = ArrayView3::from_shape(shape, spare).expect(FITS);
    }
    if let Some(l_dot) = l_dot {
        solve.forward(&mut OnArrays::new(w), [l.view(), l_dot.view()], [x.view(), y.view()], b);
    } else if let Some(l_bar) = l_bar {
        solve.reverse(&mut OnArrays::new(w), l, [x.view(), y.view()], b, l_bar);
    }
}

/// Writes X = A⁻¹B for each dense triangle A, as xTRSM would. A need not be a factor. With `then_adjoint`
/// it writes A⁻ᴴA⁻¹B, as xPOTRS would.
pub fn substitute<T: Scalar>(
    settings: Settings,
    (a, diagonal): (BatchTerm<T>, Diagonal),
    then_adjoint: bool,
    (b, x): (ArrayView3<T>, ArrayViewMut3<T>),
) -> Result {
    let (count, n, columns) = x.dim();
    let cost = Cost::of_solves::<T>(Dense { n, uplo: Uplo::Lower }, count, columns);
    let reserve = |own| Workspace::new(Plan::of_products::<T>(own, n, [n, n / 2, columns]));
    in_shares::<T, _, _>(settings, cost, (a.lower, (b, x)), reserve, |w, (lower, (b, x)), _| {
        w.solve_each((BatchTerm { lower, ..a }, diagonal), then_adjoint, Some(b), x)
    })?;
    Ok(())
}
