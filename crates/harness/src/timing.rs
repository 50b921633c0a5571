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
    Box::new(move || {
        work.iter_mut().for_each(|x| x.clone_from(input));
        let start = Instant::now();
        work.iter_mut().for_each(|x| run(black_box(x)));
        start.elapsed().as_secs_f64() / work.len() as f64
    })
}

/// How many n×n matrices to time at once: enough to be measured, few enough to stay in cache.
pub fn copies_for(n: usize) -> usize {
    (4096 / (n * n).max(1)).clamp(1, 128)
}

/// Each contender's best time in seconds, over at least `rounds` rounds and at least `budget`.
pub fn race(contenders: &mut [Contender], rounds: usize, budget: Duration) -> Vec<f64> {
    let (start, mut best) = (Instant::now(), vec![f64::INFINITY; contenders.len()]);
    let mut done = 0;
    while done < rounds || start.elapsed() < budget {
        for (best, contender) in best.iter_mut().zip(&mut *contenders) {
            // A short run goes again, now that its code and data are in cache.
            let first = contender();
            *best = best.min(if first < 0.01 { first.min(contender()) } else { first });
        }
        done += 1;
    }
    best
}
