//! A Gaussian density's gradient in one call, against faer and against five calls, and a sliding window's step.

use std::hint::black_box;
use std::time::Duration;

use choldiff::Uplo::Lower;
use choldiff::sparse::{self, Analysis, Ordering};
use choldiff::{Factor, Factorization, Gradient, banded, block_tridiagonal};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::timing::{contender, copies_for, making, race};
use choldiff_harness::{Rng, graphs};
use faer::linalg::solvers::{DenseSolveCore, Solve};
use ndarray::{Array1, Array2, Array3, ShapeBuilder, s};

const TIME: Duration = Duration::from_millis(500);

/// Each contender factors Σ, and then finds the density and its gradient.
fn five_calls<F: Factorization<f64>>(name: &str, n: usize, copies: usize, factor: impl Fn() -> F) {
    let y = &Array1::ones(n);
    let in_five = || {
        let f = factor();
        let (x, mut l_bar) = (f.solve(y).unwrap(), f.zeros().unwrap());
        f.solve_rev(&x, y, &mut l_bar).unwrap();
        f.log_det_rev(1.0, &mut l_bar).unwrap();
        (f.log_det() + x.dot(y), f.rev(&l_bar, Gradient::Triangle).unwrap())
    };
    let in_one = || factor().log_density_gradient(y, Gradient::Triangle).unwrap();
    let times = race(&mut [making(copies, in_five), making(copies, in_one)], 3, TIME);
    println!("{name},{:.2},{:.2}", times[0] * 1e6, times[1] / times[0]);
}

fn on_each_storage(rng: &mut Rng) {
    println!("storage,five_us,one_over_five");
    for n in [4, 16, 100, 500] {
        let sigma = random_positive::<f64>(rng, n);
        let factor = || Factor::new(&sigma, Lower).unwrap();
        five_calls(&format!("dense of order {n}"), n, copies_for(n), factor);
    }
    let n = 8192;
    for kd in [2, 32] {
        let entry = |(k, _)| if k == 0 { 3.0 * kd as f64 } else { -1.0 };
        let sigma = Array2::from_shape_fn((kd + 1, n).f(), entry);
        let factor = || banded::Factor::new(&sigma, Lower).unwrap();
        five_calls(&format!("a band with KD = {kd}"), n, 1, factor);
    }
    for d in [2, 16] {
        let entry = |(_, i, j)| if i == j { 4.0 * d as f64 } else { 1.0 };
        let (diagonal, below) =
            (Array3::from_shape_fn((n / d, d, d), entry), Array3::ones((n / d - 1, d, d)));
        let sigma = block_tridiagonal::Matrix::new(&diagonal, &below).unwrap();
        let factor = || block_tridiagonal::Factor::new(&sigma).unwrap();
        five_calls(&format!("blocks of order {d}"), n, 1, factor);
    }
    for side in [9, 56, 200] {
        let n = side * side;
        let entries = graphs::positive::<f64>(rng, n, &graphs::grid(&[side, side]));
        let (pointers, rows, values) = graphs::compressed(n, &entries);
        let sigma = sparse::Matrix::from_columns(n, &pointers, &rows, values).unwrap();
        let analysis = Analysis::new(&sigma, Ordering::Amd).unwrap();
        five_calls(&format!("a {side}×{side} grid"), n, 1, || analysis.factor(&sigma).unwrap());
    }
}

/// faer's way to the gradient is (x xᵀ − Σ⁻¹)/2, with x = Σ⁻¹y.
fn against_faer(rng: &mut Rng, n: usize) {
    let (sigma, y) = (random_positive::<f64>(rng, n), Array1::ones(n));
    let (a, b) = (faer::Mat::from_fn(n, n, |i, j| sigma[(i, j)]), faer::Mat::<f64>::ones(n, 1));
    let theirs = || {
        let llt = a.llt(faer::Side::Lower).unwrap();
        let (x, mut gradient) = (llt.solve(&b), llt.inverse());
        for j in 0..n {
            let pairs = gradient.col_as_slice_mut(j).iter_mut().zip(x.col_as_slice(0));
            pairs.for_each(|(z, x_i)| *z = (x_i * x[(j, 0)] - *z) / 2.0);
        }
        black_box((0..n).map(|k| llt.L()[(k, k)].ln() + x[(k, 0)] * b[(k, 0)] / 2.0).sum::<f64>());
        gradient
    };
    let ours = || {
        let factor = Factor::new(&sigma, Lower).unwrap();
        factor.log_density_gradient(&y, Gradient::Symmetric).unwrap().1
    };
    assert!((theirs()[(n - 1, 0)] - ours()[(n - 1, 0)]).abs() < 1e-9);
    let copies = copies_for(n);
    let times = race(&mut [making(copies, theirs), making(copies, ours)], 3, TIME);
    println!("{n},{:.2},{:.2}", times[0] * 1e6, times[1] / times[0]);
}

/// The first row leaves, and a new one comes last.
fn window(rng: &mut Rng, n: usize, by_columns: bool) {
    let mut sigma = Array2::zeros((n, n).set_f(by_columns));
    sigma.assign(&random_positive::<f64>(rng, n));
    let (mut l, mut row) = (sigma.clone(), random::<f64>(rng, (1, n)) / n as f64);
    row[(0, n - 1)] = sigma[(0, 0)];
    choldiff::potrf(Lower, &mut l).unwrap();
    let step = |l: &mut Array2<f64>| {
        choldiff::potrf_delete(Lower, l, &[0]).unwrap();
        l.slice_mut(s![n - 1.., ..]).assign(&row);
        choldiff::potrf_append(Lower, l, n - 1).unwrap();
    };
    let factor = |a: &mut Array2<f64>| choldiff::potrf(Lower, a).unwrap();
    let times = race(&mut [contender(&sigma, 1, factor), contender(&l, 1, step)], 3, TIME);
    let order = if by_columns { "columns" } else { "rows" };
    println!("by {order},{:.0},{:.2}", times[1] * 1e6, times[1] / times[0]);
}

fn main() {
    let rng = &mut Rng::with_seed(1);
    choldiff::set_threads(1);
    faer::set_global_parallelism(faer::Par::Seq);
    println!("# {}", choldiff::backend());
    println!("n,faer_us,ours_over_faer");
    [4, 16, 100, 500, 2000].into_iter().for_each(|n| against_faer(rng, n));
    on_each_storage(rng);
    println!("window,step_us,step_over_factor");
    [true, false].into_iter().for_each(|by_columns| window(rng, 1000, by_columns));
}
