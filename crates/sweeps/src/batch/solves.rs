//! The solves of a batch, their rules, and the densities that follow from them.

use choldiff_blas::Op::Adjoint;
use choldiff_blas::Uplo;
use choldiff_kernels::{BatchTerm, Diagonal, Step, is_pivot};
use ndarray::{ArrayView3, ArrayViewMut1, ArrayViewMut3, Axis, Ix3, ShapeBuilder};
use num_traits::{One, Zero};

use super::driver::{Cost, Failures, Share, in_shares};
use crate::level3::{Workspace, workspace};
use crate::rules::{Gaussians, OnArrays, Solve};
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
pub enum SolveRule<'a, T: Scalar> {
    /// Overwrites B with X.
    Value,
    /// Given X and L̇, overwrites Ḃ with Ẋ.
    Forward(ArrayView3<'a, T>, ArrayView3<'a, T>),
    /// Given X, overwrites X̄ with B̄, and adds into L̄.
    Reverse(ArrayView3<'a, T>, ArrayViewMut3<'a, T>),
    /// Given the X of a full solve, overwrites X̄ with B̄, and writes T.
    Gradient(ArrayView3<'a, T>, ArrayViewMut3<'a, T>),
    /// Writes each log density, and overwrites Y with L⁻¹Y. Given arrays for T, it writes those, and overwrites Y with Ȳ.
    Density(ArrayViewMut1<'a, T::Real>, Option<ArrayViewMut3<'a, T>>),
}

impl<T: Scalar> Share for SolveRule<'_, T> {
    fn cut(self, at: usize) -> (Self, Self) {
        fn both<X: Share, Y: Share, R>(x: X, y: Y, at: usize, rule: fn(X, Y) -> R) -> (R, R) {
            let (first, second) = (x, y).cut(at);
            (rule(first.0, first.1), rule(second.0, second.1))
        }
        match self {
            Self::Value => (Self::Value, Self::Value),
            Self::Forward(x, l_dot) => both(x, l_dot, at, Self::Forward),
            Self::Reverse(x, l_bar) => both(x, l_bar, at, Self::Reverse),
            Self::Gradient(x, t) => both(x, t, at, Self::Gradient),
            Self::Density(values, t) => both(values, t, at, Self::Density),
        }
    }
}

impl<T: Scalar, S: SquareStorage> Factors<'_, T, S> {
    /// Applies a rule to each matrix of `b`.
    pub fn solve(
        &self,
        solve: Solve,
        mut rule: SolveRule<T>,
        b: ArrayViewMut3<T>,
    ) -> Result<Failures> {
        /// The entries of the matrices that are taken through a whole rule together, and so stay in cache.
        const ENTRIES: usize = 1 << 15;
        let (Self { storage, settings, l }, (count, n, columns)) = (*self, b.dim());
        let (is_shared, is_value) = (l.strides()[0] == 0, matches!(rule, SolveRule::Value));
        let own_entries = if is_shared && is_value { 0 } else { l.dim().1 * l.dim().2 };
        let run = (ENTRIES / (own_entries + n * columns).max(1)).max(1);
        let run = if run > 4 { run.next_multiple_of(16) } else { run }.min(count);
        let has_y =
            solve == Solve::Full && matches!(rule, SolveRule::Forward(..) | SolveRule::Reverse(..));
        let sweeps = matches!(rule, SolveRule::Density(_, Some(_)));
        let reserve = |own| {
            // Lanes need the memory that several columns do.
            let w = S::each(storage.solver(own, columns.max(count.min(2)))?);
            let sweeper = sweeps.then(|| storage.sweeper(own, &[Step::Reverse])).transpose()?;
            Ok(Memory { w, sweeper, spare: workspace(if has_y { run * n * columns } else { 0 })? })
        };
        let cost = if sweeps {
            Cost::of_steps::<T>(storage, count)
        } else {
            Cost::of_solves::<T>(storage, count, columns)
        };
        if let (0, SolveRule::Density(values, _)) = (n, &mut rule) {
            // The driver passes over matrices that have no entries.
            values.fill(Zero::zero());
        }
        in_shares::<T, _, _>(settings, cost, (b, (l, rule)), reserve, |memory, mut rest, report| {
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
                    return apply(storage, memory, solve, rest);
                }
                let (good, later) = rest.cut(bad.map_or(next.end, |(k, _)| k) - first);
                apply(storage, memory, solve, good);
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

/// What one thread reserves: a solver, a sweeper if the rule needs one, and room for the Y of a run.
struct Memory<T, W, V> {
    w: W,
    sweeper: Option<V>,
    spare: Vec<T>,
}

/// One rule, on matrices whose factors are good.
fn apply<T: Scalar, S: SquareStorage>(
    storage: S,
    Memory { w, sweeper, spare }: &mut Memory<T, impl Solver<T, Ix3>, S::Sweeper<T>>,
    solve: Solve,
    (mut b, (l, rule)): (ArrayViewMut3<T>, (ArrayView3<T>, SolveRule<T>)),
) {
    let clear = |t: &mut ArrayViewMut3<T>| t.outer_iter_mut().for_each(|t| storage.clear(t));
    match rule {
        _ if b.dim().0 == 0 => {}
        SolveRule::Gradient(x, mut t) => {
            clear(&mut t);
            Gaussians { storage, l: l.view(), w }.solve_gradient(x, b, t);
        }
        SolveRule::Density(values, t) => {
            let mut rules = Gaussians { storage, l: l.view(), w };
            rules.log_density(b.view_mut(), values);
            if let Some((sweeper, mut t)) = sweeper.as_mut().zip(t) {
                clear(&mut t);
                rules.log_density_gradient(sweeper, b, t);
            }
        }
        _ if b.is_empty() => {}
        rule => through_the_factor(w, spare, solve, (l, rule), b),
    }
}

/// A solve, or the rule that takes L̇ or adds into L̄.
fn through_the_factor<T: Scalar>(
    w: &mut dyn Solver<T, Ix3>,
    spare: &mut [T],
    solve: Solve,
    (l, rule): (ArrayView3<T>, SolveRule<T>),
    b: ArrayViewMut3<T>,
) {
    const FITS: &str = "the workspace holds a run";
    let x = match (&rule, solve) {
        (&(SolveRule::Forward(x, _) | SolveRule::Reverse(x, _)), _) => x,
        (_, Solve::Full) => return w.solve_twice(l, b),
        _ => return solve.apply(&mut OnArrays::new(w), l, b),
    };
    let (mut y, (_, n, columns)) = (x.view(), x.dim());
    if solve == Solve::Full {
        // Y = LᴴX
        let (shape, spare) = (x.dim().strides((n * columns, 1, n)), &mut spare[..x.len()]);
        spare.fill(T::zero());
        w.multiply(One::one(), Adjoint, l, x, ArrayViewMut3::from_shape(shape, spare).expect(FITS));
        y = ArrayView3::from_shape(shape, spare).expect(FITS);
    }
    if let SolveRule::Forward(_, l_dot) = rule {
        solve.forward(&mut OnArrays::new(w), [l.view(), l_dot.view()], [x.view(), y.view()], b);
    } else if let SolveRule::Reverse(_, l_bar) = rule {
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
