//! The Rust side of `likelihood.py`: the value and gradient of log det Σ + yᵀΣ⁻¹y on one thread.
//!
//! It reads a case from each line of its input, such as `grid 400` or `band 100000`, and answers with
//! the seconds that one evaluation took.

use std::hint::black_box;
use std::time::Instant;

use choldiff::sparse::{Analysis, Matrix, Ordering};
use choldiff::{Factorization, Gradient, Uplo, banded};
use choldiff_harness::{Rng, graphs};
use ndarray::{Array1, Array2};

type Evaluation = Box<dyn Fn()>;

/// The same calls as a framework makes: the value, each rule backwards, and one sweep.
fn likelihood<F: Factorization<f64>>(factor: F, y: &Array1<f64>) {
    let (x, mut l_bar) = (factor.solve(y).unwrap(), factor.zeros().unwrap());
    factor.solve_rev(&x, y, &mut l_bar).unwrap();
    factor.log_det_rev(1.0, &mut l_bar).unwrap();
    black_box((factor.log_det() + x.dot(y), factor.rev(&l_bar, Gradient::Triangle).unwrap()));
}

fn grid(side: usize) -> Evaluation {
    let n = side * side;
    let entries = graphs::positive::<f64>(&mut Rng::with_seed(1), n, &graphs::grid(&[side, side]));
    let (pointers, rows, values) = graphs::compressed(n, &entries);
    let sigma = Matrix::from_columns(n, &pointers, &rows, values).unwrap();
    let (analysis, y) = (Analysis::new(&sigma, Ordering::Amd).unwrap(), Array1::ones(n));
    Box::new(move || likelihood(analysis.factor(&sigma).unwrap(), &y))
}

/// With two diagonals below the main one.
fn band(n: usize) -> Evaluation {
    let (sigma, y) =
        (Array2::from_shape_fn((3, n), |(k, _)| [5.0, -1.0, -1.0][k]), Array1::ones(n));
    Box::new(move || likelihood(banded::Factor::new(&sigma, Uplo::Lower).unwrap(), &y))
}

fn main() {
    choldiff::set_threads(1);
    let mut cases = std::collections::HashMap::new();
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let (kind, size) = line.split_once(' ').expect("a case is a kind and a size");
        let make = if kind == "grid" { grid } else { band };
        let evaluate = cases.entry(line.clone()).or_insert_with(|| make(size.parse().unwrap()));
        let start = Instant::now();
        evaluate();
        println!("{}", start.elapsed().as_secs_f64());
    }
}
