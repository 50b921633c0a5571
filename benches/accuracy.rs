//! Each method's error against double-double arithmetic, as the conditioning grows. Prints CSV.
//!
//! "Given L" takes the computed factor as exact, and so shows the method's own error.
//! "Given Σ" counts the rounding of the factorization too, and ε/rcond should bound it.

use choldiff::{Factor, Gradient, Method, Options, Uplo};
use choldiff_harness::matrices::{conditioned, hermitian, random, unitary};
use choldiff_harness::residual::{self, relative_error};
use choldiff_harness::{Rng, narrow, widen};
use ndarray::Array2;
use qd::Quad;

const N: usize = 200;

fn lift(a: &Array2<f64>) -> Array2<Quad> {
    Array2::from_shape_fn((N, N), |(i, j)| Quad::from(if i >= j { a[(i, j)] } else { 0.0 }))
}

fn exact_factor(mut a: Array2<Quad>) -> Array2<Quad> {
    for (i, j) in (0..N).flat_map(|j| (j..N).map(move |i| (i, j))) {
        let rest = (0..j).fold(a[(i, j)], |sum, k| sum - a[(i, k)] * a[(j, k)]);
        a[(i, j)] = if i == j { rest.sqrt() } else { rest / a[(j, j)] };
    }
    a
}

fn exact_forward(l: &Array2<Quad>, mut a: Array2<Quad>) -> Array2<Quad> {
    for (i, j) in (0..N).flat_map(|j| (j..N).map(move |i| (i, j))) {
        let rest =
            (0..j).fold(a[(i, j)], |sum, k| sum - a[(i, k)] * l[(j, k)] - l[(i, k)] * a[(j, k)]);
        let rest = if i == j { rest * Quad::from(0.5) } else { rest - l[(i, j)] * a[(j, j)] };
        a[(i, j)] = rest / l[(j, j)];
    }
    a
}

fn exact_reverse(l: &Array2<Quad>, mut s: Array2<Quad>) -> Array2<Quad> {
    for (i, j) in (0..N).flat_map(|j| (j..N).map(move |i| (i, j))).rev() {
        let rest = (j + 1..N).fold(s[(i, j)], |sum, k| sum - s[(i.max(k), i.min(k))] * l[(k, j)]);
        s[(i, j)] = rest / l[(j, j)];
    }
    s.diag_mut().mapv_inplace(|d| d * Quad::from(0.5));
    s
}

fn report(name: &str, sigma: &Array2<f64>, sigma_dot: &Array2<f64>, l_bar: &Array2<f64>) {
    let factor = Factor::new(sigma, Uplo::Lower).unwrap();
    let (l, expected) = (factor.matrix().to_owned(), f64::EPSILON / factor.rcond(None).unwrap());
    let exact = [lift(&l), exact_factor(lift(sigma))].map(|l| {
        [exact_forward(&l, lift(sigma_dot)), exact_reverse(&l, lift(l_bar))]
            .map(|x| widen(&x.mapv(|x| x.0 + x.1)))
    });
    for method in
        [Method::Automatic, Method::Unblocked, Method::Blocked, Method::Hybrid, Method::Symbolic]
    {
        let options = Options::new().method(method);
        let options = if method == Method::Automatic { options } else { options.block_size(48) };
        let factor = factor.clone().with_options(options);
        let found =
            [factor.fwd(sigma_dot), factor.rev(l_bar, Gradient::Triangle)].map(Result::unwrap);
        let ratios =
            [residual::forward(&l, sigma_dot, &found[0]), residual::reverse(&l, l_bar, &found[1])];
        print!("{name},{expected:.0e},{method:?}");
        for k in 0..2 {
            let errors = exact.each_ref().map(|exact| relative_error(&found[k], &exact[k]));
            print!(",{:.0e},{:.0e},{:.0e}", ratios[k], errors[0], errors[1]);
        }
        println!();
    }
}

fn main() {
    println!("# {}, n = {N}", choldiff::backend());
    println!(
        "matrix,eps_over_rcond,method,fwd_ratio,fwd_given_l,fwd_given_sigma,rev_ratio,rev_given_l,rev_given_sigma"
    );
    let rng = &mut Rng::with_seed(1);
    let (q, input) =
        (unitary::<f64>(rng, N), narrow(&hermitian(&widen(&random::<f64>(rng, (N, N))))));
    for kappa in [1e2, 1e6, 1e10, 1e14] {
        report(&format!("kappa {kappa:.0e}"), &narrow(&conditioned(&q, kappa)), &input, &input);
    }
    // A squared-exponential kernel on [0, 1], moved along its log length scale.
    let r2 =
        Array2::from_shape_fn((N, N), |(i, j)| (i.abs_diff(j) as f64 / N as f64 / 0.1).powi(2));
    let kernel = r2.mapv(|r2| (-r2 / 2.0).exp());
    for jitter in [1e-6, 1e-10] {
        let sigma = &kernel + &(Array2::<f64>::eye(N) * jitter);
        report(&format!("kernel with jitter {jitter:.0e}"), &sigma, &(&kernel * &r2), &input);
    }
}
