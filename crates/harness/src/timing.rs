//! Timing on a noisy machine: contenders take turns, and each keeps its best time.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// Something to be timed. Each call returns the seconds that one run took.
pub type Contender<'a> = Box<dyn FnMut() -> f64 + 'a>;

/// Times `run`, which overwrites its argument, on fresh copies of `input`.
///
/// Restoring the copies is not timed. There are `copies` of them, so that a short run
/// outlasts the clock's own cost.
pub fn contender<'a, X: Clone + 'a>(
    input: &'a X,
    copies: usize,
    mut run: impl FnMut(&mut X) + 'a,
) -> Contender<'a> {
    let mut work = vec![input.clone(); copies.max(1)];
    Box::new(move || time(&mut work, input, &mut run))
}

/// The mean time of `run` on each of `work`, once those are copies of `input`.
pub fn time<X: Clone>(work: &mut [X], input: &X, mut run: impl FnMut(&mut X)) -> f64 {
    work.iter_mut().for_each(|x| x.clone_from(input));
    let start = Instant::now();
    work.iter_mut().for_each(|x| run(black_box(x)));
    start.elapsed().as_secs_f64() / work.len() as f64
}

/// How many n×n matrices to time at once: enough to be measured, few enough to stay in cache.
pub fn copies_for(n: usize) -> usize {
    (4096 / (n * n).max(1)).clamp(1, 128)
}

/// Each contender's best time in seconds, over at least `rounds` rounds and at least `budget`.
pub fn race(contenders: &mut [Contender], rounds: usize, budget: Duration) -> Vec<f64> {
    best_of(contenders.len(), |k| contenders[k](), rounds, budget)
}

/// A [`race`] whose `count` contenders share their copies, so that many fit in memory.
/// Contender k is `run(k, x)`, on a copy of `input(k)`.
pub fn race_on_copies<'a, X: Clone + 'a>(
    count: usize,
    copies: usize,
    input: impl Fn(usize) -> &'a X,
    run: impl Fn(usize, &mut X),
    rounds: usize,
    budget: Duration,
) -> Vec<f64> {
    let mut work = vec![input(0).clone(); copies.max(1)];
    best_of(count, |k| time(&mut work, input(k), |x| run(k, x)), rounds, budget)
}

/// The best of the times that `time(k)` gives for each k, in turns.
pub fn best_of(
    count: usize,
    mut time: impl FnMut(usize) -> f64,
    rounds: usize,
    budget: Duration,
) -> Vec<f64> {
    let (start, mut best) = (Instant::now(), vec![f64::INFINITY; count]);
    let mut done = 0;
    while done < rounds || start.elapsed() < budget {
        for (k, best) in best.iter_mut().enumerate() {
            // A short run goes again, now that its code and data are in cache.
            let first = time(k);
            *best = best.min(if first < 0.01 { first.min(time(k)) } else { first });
        }
        done += 1;
    }
    best
}

/// A contender that overwrites nothing, and returns what it makes.
pub fn making<'a, X>(copies: usize, run: impl Fn() -> X + 'a) -> Contender<'a> {
    contender(&(), copies, move |()| drop(std::hint::black_box(run())))
}
