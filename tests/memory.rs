//! How much the sweeps allocate. This is a program of its own, because it counts every allocation.
//! It has no test harness, whose own thread would allocate meanwhile.

use choldiff::{Factor, Gradient, Options, Routine, Solve, Uplo, potrf_fwd, potrf_rev};
use choldiff_harness::matrices::{random, random_factor, random_positive};
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Rng, widen};
use ndarray::Array2;

#[global_allocator]
static HEAP: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

/// The most bytes that either sweep holds at once, for either triangle and order of the factor.
fn extra_bytes(n: usize) -> usize {
    let rng = &mut Rng::with_seed(13);
    let (l, mut a) = (random_factor::<f64>(rng, n), random::<f64>(rng, (n, n)));
    let mut most = 0;
    for (l, uplo) in [(l.view(), Uplo::Lower), (l.t(), Uplo::Upper)] {
        for sweep in [potrf_fwd, potrf_rev] {
            most = most.max(peak_of(|| sweep(uplo, &l, &mut a).unwrap()));
        }
    }
    most
}

/// The most bytes that `work` holds at once.
fn peak_of(work: impl FnOnce()) -> usize {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    work();
    HEAP.peak_usage() - before
}

/// The manual's loop allocates nothing, and gives the gradient that the allocating methods do.
fn a_likelihood_needs_only_its_own_arrays(n: usize, uplo: Uplo) {
    let rng = &mut Rng::with_seed(3);
    let (sigma, y) =
        (random_positive::<f64>(rng, n), random::<f64>(rng, (n, 1)).column(0).to_owned());
    let (mut l, mut gradient) = (Some(sigma.clone()), Array2::zeros((n, n)));
    let (mut z, mut z_bar) = (y.clone(), y.clone());
    let bytes = peak_of(|| {
        for _ in 0..2 {
            let mut a = l.take().unwrap();
            a.assign(&sigma);
            choldiff::potrf(uplo, &mut a).unwrap();
            let factor = Factor::from_factor(a, uplo).unwrap();
            z.assign(&y);
            factor.solve_in_place(Solve::Triangular, &mut z).unwrap();
            gradient.fill(0.0);
            z_bar.zip_mut_with(&z, |z_bar, z| *z_bar = 2.0 * z);
            factor.solve_rev_in_place(Solve::Triangular, &z, &mut z_bar, &mut gradient).unwrap();
            factor.log_det_rev(1.0, &mut gradient).unwrap();
            factor.rev_in_place(&mut gradient).unwrap();
            l = Some(factor.into_matrix());
        }
    });
    assert_eq!(bytes, 0, "n = {n}");
    let factor = Factor::new(&sigma, uplo).unwrap();
    let mut l_bar = factor.zeros().unwrap();
    factor.solve_rev(&factor.solve(&y).unwrap(), &y, &mut l_bar).unwrap();
    factor.log_det_rev(1.0, &mut l_bar).unwrap();
    let expected = factor.rev(&l_bar, Gradient::Triangle).unwrap();
    let error = relative_error(&gradient, &widen(&expected));
    assert!(error < 1e-12, "{error}: n = {n}");
}

/// A sliding window allocates nothing once it has taken a step, and its factor does not drift.
fn a_window_slides_in_its_own_array(uplo: Uplo) {
    let (n, covariance) = (150, |i: usize, j: usize| 0.9_f64.powi(i.abs_diff(j) as i32));
    let fresh =
        Factor::new(&Array2::from_shape_fn((n, n), |(i, j)| covariance(i, j)), uplo).unwrap();
    let mut a = fresh.matrix().to_owned();
    let mut step = || {
        choldiff::potrf_delete(uplo, &mut a, &[0]).unwrap();
        for j in 0..n {
            a[if uplo == Uplo::Lower { (n - 1, j) } else { (j, n - 1) }] = covariance(n - 1, j);
        }
        choldiff::potrf_append(uplo, &mut a, n - 1).unwrap();
    };
    step();
    assert_eq!(peak_of(|| (0..300).for_each(|_| step())), 0);
    assert!(relative_error(&a, &widen(&fresh.matrix())) < 1e-12);
}

/// A band's workspace does not grow with its length.
fn bands_need_only_their_windows() {
    for kd in [3, 100] {
        let [short, long] = [2000, 8000].map(|n| {
            let (l, mut a) = (
                Array2::from_shape_fn((kd + 1, n), |(d, _)| if d == 0 { 1.0 } else { 1e-3 }),
                Array2::ones((kd + 1, n)),
            );
            peak_of(|| choldiff::banded::pbtrf_rev(Uplo::Lower, &l, &mut a).unwrap())
        });
        assert!(short == long && long <= 20_000 + 6 * kd * kd * size_of::<f64>(), "{long} bytes");
    }
}

/// Each of many leaves has an A22 of order 100, and those must not all wait for their parent.
#[cfg(feature = "sparse")]
fn a_tree_needs_only_a_few_fronts() {
    use choldiff::sparse::{Analysis, Matrix, Ordering};
    use choldiff_harness::graphs;
    let edges = Vec::from_iter((0..2000).flat_map(|j| (2000..2100).map(move |i| (i, j))));
    let (pointers, rows, values) =
        graphs::compressed(2100, &graphs::positive::<f64>(&mut Rng::with_seed(1), 2100, &edges));
    let a = Matrix::from_columns(2100, &pointers, &rows, values).unwrap();
    let factor = Analysis::new(&a, Ordering::Natural).unwrap().factor(&a).unwrap();
    let mut x = factor.filled(&a).unwrap();
    let bytes =
        peak_of(|| factor.fwd_in_place(&mut x).and_then(|()| factor.rev_in_place(&mut x)).unwrap());
    assert!(bytes <= 3 * 100 * 100 * size_of::<f64>(), "{bytes} bytes");
}

/// Small sweeps allocate nothing, and large ones a panel at most.
fn main() {
    choldiff::set_threads(1);
    [Uplo::Lower, Uplo::Upper].into_iter().for_each(a_window_slides_in_its_own_array);
    let crossover = Options::new().blocking::<f64>(Routine::Reverse, 1).unwrap().crossover();
    for n in [1, 5, 13, 32, crossover] {
        assert_eq!(extra_bytes(n), 0, "n = {n}");
    }
    // The first large call leaves the backend with its packing buffers.
    extra_bytes(600);
    let (n, bytes) = (1500, extra_bytes(1500));
    assert!(bytes <= 128 * n * size_of::<f64>(), "{bytes} bytes is more than 128 columns");
    for n in [1, 5, 40, 100, 600] {
        [Uplo::Lower, Uplo::Upper]
            .into_iter()
            .for_each(|uplo| a_likelihood_needs_only_its_own_arrays(n, uplo));
    }
    bands_need_only_their_windows();
    #[cfg(feature = "sparse")]
    a_tree_needs_only_a_few_fronts();
    println!("test result: ok. 1 passed; 0 failed");
}
