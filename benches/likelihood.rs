//! The Rust side of `likelihood.py`: the value and gradient of log det Σ + yᵀΣ⁻¹y on one thread.
//!
//! It reads a case from each line of its input, such as `grid 400` or `band 100000`, and answers with
//! the seconds that one evaluation took.

use std::hint::black_box;
use std::time::Instant;

use choldiff::sparse::{Analysis, Matrix, Ordering};
use choldiff::{Uplo, banded};
use choldiff_harness::{Rng, graphs};
use ndarray::{Array1, Array2};

type Evaluation = Box<dyn Fn()>;

/// The gradient for a stored entry (i, j) is Σ⁻¹ − xxᵀ there, and twice that off the diagonal.
fn slope(z: f64, x: &Array1<f64>, i: usize, j: usize) -> f64 {
    (z - x[i] * x[j]) * if i == j { 1.0 } else { 2.0 }
}

fn grid(side: usize) -> Evaluation {
    let n = side * side;
    let entries = graphs::positive::<f64>(&mut Rng::with_seed(1), n, &graphs::grid(&[side, side]));
    let (pointers, rows, values) = graphs::compressed(n, &entries);
    let sigma = Matrix::from_columns(n, &pointers, &rows, values).unwrap();
    let (analysis, y) = (Analysis::new(&sigma, Ordering::Amd).unwrap(), Array1::ones(n));
    Box::new(move || {
        let factor = analysis.factor(&sigma).unwrap();
        let (x, z) = (factor.solve(&y).unwrap(), factor.selected_inverse().unwrap());
        let gradient = Vec::from_iter(z.entries().map(|(i, j, z)| slope(z, &x, i, j)));
        black_box((factor.log_det() + x.dot(&y), gradient));
    })
}

/// With two diagonals below the main one.
fn band(n: usize) -> Evaluation {
    let (sigma, y) =
        (Array2::from_shape_fn((3, n), |(k, _)| [5.0, -1.0, -1.0][k]), Array1::ones(n));
    Box::new(move || {
        let factor = banded::Factor::new(&sigma, Uplo::Lower).unwrap();
        let (x, mut z) = (factor.solve(&y).unwrap(), factor.selected_inverse().unwrap());
        for (k, mut diagonal) in z.outer_iter_mut().enumerate() {
            (0..n - k).for_each(|j| diagonal[j] = slope(diagonal[j], &x, j + k, j));
        }
        black_box((factor.log_det() + x.dot(&y), z));
    })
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
