//! Races choldiff's routines on seeded, column-major matrices.

#![forbid(unsafe_code)]

mod gemm;

pub use gemm::{Raced, gemm};

use std::time::Duration;

use choldiff::{Factor, Options, Routine, Uplo};
use choldiff_harness::matrices::{random, random_factor, random_positive};
use choldiff_harness::timing::{Contender, best_of, copies_for, time};
use choldiff_harness::{Number, Rng};
use ndarray::Array2;

/// Something to be timed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    /// An n×n×n product, which has three times the flops of a sweep.
    Gemm,
    /// The factorization.
    Potrf(Uplo, Options),
    /// A derivative, in place.
    Sweep(Routine, Uplo, Options),
}

impl Work {
    /// Its real flops at order `n`, counted for the default method.
    pub fn flops<T: Number>(self, n: usize) -> f64 {
        let thirds = match self {
            Self::Gemm => 6.0,
            Self::Potrf(..) => 1.0,
            Self::Sweep(..) => 2.0,
        };
        thirds / 3.0 * (n as f64).powi(3) * if T::HAS_IM { 4.0 } else { 1.0 }
    }
}

/// A sweep's speed as a fraction of gemm's, from their times.
pub fn efficiency(sweep: f64, gemm: f64) -> f64 {
    gemm / 3.0 / sweep
}

/// The best time of each work in seconds. They take turns, for at least `rounds` and `budget`.
///
/// # Panics
///
/// If the options are illegal.
pub fn best_times<T: Raced>(n: usize, works: &[Work], rounds: usize, budget: Duration) -> Vec<f64> {
    best_times_beside::<T>(n, works, None, rounds, budget)
}

/// The best time of each work and of a `rival`, whose time comes last.
pub fn best_times_beside<T: Raced>(
    n: usize,
    works: &[Work],
    mut rival: Option<Contender>,
    rounds: usize,
    budget: Duration,
) -> Vec<f64> {
    let rng = &mut Rng::with_seed(1);
    // One array holds L and, above it, Lᵀ as an upper factor.
    let mut factors = random_factor::<T>(rng, n);
    (0..n).for_each(|i| (0..i).for_each(|j| factors[(j, i)] = factors[(i, j)]));
    let arrays = [factors, random_positive(rng, n), random(rng, (n, n))];
    let [factors, sigma, input] = arrays.map(Array2::reversed_axes);

    let start = |k: usize| if matches!(works[k], Work::Potrf(..)) { &sigma } else { &input };
    let wrap = |&work: &Work| {
        let Work::Sweep(_, uplo, options) = work else { return None };
        let factor = Factor::from_factor(&factors, uplo).expect("the diagonal is positive");
        Some(factor.with_options(options))
    };
    let wrapped: Vec<_> = works.iter().map(wrap).collect();
    let factor = |k: usize| wrapped[k].as_ref().expect("a sweep has its factor");
    let run = |k: usize, a: &mut Array2<T>| match works[k] {
        Work::Gemm => gemm(factors.view(), input.view(), a.view_mut()),
        Work::Potrf(uplo, options) => choldiff::potrf_with(uplo, a, options).expect(LEGAL),
        Work::Sweep(Routine::Forward, ..) => factor(k).fwd_in_place(a).expect(LEGAL),
        Work::Sweep(Routine::Reverse, ..) => factor(k).rev_in_place(a).expect(LEGAL),
    };
    let (mut copies, count) =
        (vec![input.clone(); copies_for(n)], works.len() + usize::from(rival.is_some()));
    let time_of = |k| match &mut rival {
        Some(rival) if k == works.len() => rival(),
        _ => time(&mut copies, start(k), |a| run(k, a)),
    };
    best_of(count, time_of, rounds, budget)
}

const LEGAL: &str = "the options are legal";
