//! What a host may ask of every routine: a small stack, traps, and any number of threads.
//! `crates/capi/tests/host_test.c` has what needs a process of its own.

use choldiff::{Error, Options, Uplo};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::residual::{self, THRESHOLD, relative_error};
use choldiff_harness::{Complex32, Complex64, Rng, for_each_type, widen};
use choldiff_sweeps::Caches;
use ndarray::{Array2, Array3};

use crate::common::{Setup, TRIANGLES, Tested, all_options};
use crate::routines::Inputs;

fn inputs<T: Tested>(n: usize, scale: f64) -> Inputs<T> {
    Inputs::new(n, scale, |re, im| T::narrow(Complex64::new(re, im)))
}

fn runs<T: Tested>(n: usize) {
    assert!(inputs::<T>(n, 1.0).all().iter().flatten().all(|x| x.is_finite()), "{} n={n}", T::NAME);
}

#[test]
fn every_routine_runs_on_the_documented_stack() {
    let kibibytes = if choldiff::backend().name == "embedded" { 128 } else { 512 };
    let work = || {
        [3, 10, 32, 64, 65, 270].into_iter().for_each(|n| for_each_type!(runs(n)));
        runs::<f64>(530);
    };
    std::thread::Builder::new().stack_size(kibibytes << 10).spawn(work).unwrap().join().unwrap();
}

#[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
pub mod exceptions {
    use super::*;

    // SAFETY: both only touch this thread's exception flags.
    unsafe extern "C" {
        safe fn feclearexcept(which: i32) -> i32;
        safe fn fetestexcept(which: i32) -> i32;
    }

    /// FE_INVALID, FE_DIVBYZERO and FE_OVERFLOW.
    const TRAPPED: i32 = if cfg!(target_arch = "x86_64") { 1 | 4 | 8 } else { 1 | 2 | 4 };

    /// Whatever would trap leaves its flag.
    pub fn raised<X>(work: impl FnOnce() -> X) -> i32 {
        feclearexcept(TRAPPED);
        std::hint::black_box(work());
        fetestexcept(TRAPPED)
    }

    fn raises_nothing<T: Tested>(n: usize) {
        let mut plain = inputs::<T>(n, 1.0);
        // A signalling NaN, as `gfortran -finit-real=snan` leaves in what was never set.
        plain.on_diagonals = |d| {
            if T::HAS_IM {
                T::from_parts(d.re(), choldiff_harness::layout::poison::<T>().im())
            } else {
                d
            }
        };
        assert_eq!(raised(|| plain.all()), 0, "{} n={n}", T::NAME);
        for scale in [T::TINY.sqrt() * 1e3, T::TINY.sqrt().recip() / 1e3] {
            let (extreme, one) = (inputs::<T>(n, scale), Options::new().threads(1));
            for (uplo, options) in
                TRIANGLES.into_iter().flat_map(|uplo| [one, one.block_size(20)].map(|x| (uplo, x)))
            {
                assert_eq!(
                    raised(|| extreme.sweeps(uplo, options)),
                    0,
                    "{} n={n} {scale:e}",
                    T::NAME
                );
                assert!(
                    n > 70 || raised(|| extreme.batches(uplo)) == 0,
                    "{} n={n} {scale:e}",
                    T::NAME
                );
            }
        }
    }

    /// Its exact zeros show any lane that divides by what it was not meant to.
    fn identity_raises_nothing<T: Tested>(n: usize) {
        let identity =
            Inputs::<T> { sigma: Array2::eye(n), x: Array2::eye(n), on_diagonals: |d| d };
        assert_eq!(raised(|| identity.all()), 0, "{} n={n}", T::NAME);
    }

    #[test]
    fn the_identity_raises_none() {
        for n in (1..=19).chain([23, 25, 33, 35, 49, 67]) {
            for_each_type!(identity_raises_nothing(n));
        }
    }

    #[test]
    fn good_input_raises_none() {
        assert_ne!(raised(|| 1.0 / std::hint::black_box(0.0)), 0);
        for n in [1, 2, 3, 5, 12, 13, 17, 31, 65, 131] {
            for_each_type!(raises_nothing(n));
        }
    }
}

fn ignores_the_imaginary_diagonal<T: Tested>(n: usize) {
    let mut inputs = inputs::<T>(n, 1.0);
    let expected = inputs.all();
    inputs.on_diagonals = |d| T::narrow(Complex64::new(d.widen().re, f64::NAN));
    for (k, (found, expected)) in inputs.all().iter().zip(&expected).enumerate() {
        assert!(found == expected, "result {k}: {} n={n}", T::NAME);
    }
}

#[test]
fn no_routine_reads_the_imaginary_part_of_a_diagonal() {
    for n in (1..=17).chain([33, 70, 270]) {
        ignores_the_imaginary_diagonal::<Complex32>(n);
        ignores_the_imaginary_diagonal::<Complex64>(n);
    }
}

/// Its diagonal is positive, and its minor of order k + 2 is the first that is not positive definite.
fn indefinite<T: Tested>(n: usize, k: usize) -> Array2<T> {
    let mut a = Array2::eye(n);
    (a[(k + 1, k)], a[(k, k + 1)]) = (T::one() + T::one(), T::one() + T::one());
    a
}

fn leaves_no_factor<T: Tested>(n: usize, k: usize) {
    let (sigma, uplo) = (indefinite::<T>(n, k), TRIANGLES[k % 2]);
    let is_refused =
        |result| matches!(result, Err(Error::BadDiagonal { index, .. }) if index == k + 1);
    for options in all_options().into_iter().chain([Options::new().threads(3)]) {
        let [mut alone, mut fused, mut x] = [&sigma; 3].map(Clone::clone);
        assert!(choldiff::potrf_with(uplo, &mut alone, options).is_err());
        assert!(choldiff::potrf_fused(uplo, &mut fused, &mut x, options).is_err());
        for l in [alone, fused] {
            assert!(
                is_refused(choldiff::potrf_rev(uplo, &l, &mut x)),
                "{} n={n} {options:?}",
                T::NAME
            );
        }
    }
    let count = if n > 100 { 2 } else { 16 };
    let mut l = Array3::from_shape_fn((count, n, n), |(m, i, j)| {
        if m == 1 || i == j { sigma[(i, j)] } else { T::zero() }
    });
    assert!(choldiff::potrf_batch(uplo, &mut l).is_err());
    for sweep in [choldiff::potrf_fwd_batch, choldiff::potrf_rev_batch] {
        let Err(Error::Batch { mut failures, .. }) = sweep(uplo, &l, &mut Array3::ones(l.dim()))
        else {
            panic!("a failed factor passed: {} n={n}", T::NAME);
        };
        assert!(failures.len() == 1 && failures[0].0 == 1 && is_refused(Err(failures.remove(0).1)));
    }
}

#[test]
fn what_a_failed_factorization_leaves_is_refused() {
    for (n, k) in [(2, 0), (4, 1), (9, 7), (32, 12), (33, 31), (90, 45)] {
        for_each_type!(leaves_no_factor(n, k));
    }
    leaves_no_factor::<f64>(530, 401);
}

fn on_a_team<T: Tested>(n: usize, threads: usize) {
    let (rng, options) = (&mut Rng::with_seed(20), Options::new().threads(threads));
    let (sigma, setup) =
        (random_positive::<T>(rng, n), Setup::new(TRIANGLES[threads % 2], options));
    let l = setup.potrf(&sigma);
    assert!(residual::factorization(&sigma, &l) < THRESHOLD, "{} {setup:?}", T::NAME);
    setup.check(&l, &random(rng, (n, n)), &"on a team");

    let inputs = inputs::<T>(n, 1.0);
    let run = || inputs.sweeps(setup.uplo, options);
    assert!(run() == run(), "two runs differ: {} {setup:?}", T::NAME);
}

#[test]
fn a_team_of_any_size_gives_the_same_bits_each_time() {
    for (n, threads) in [(490, 2), (500, 3), (577, 8)] {
        for_each_type!(on_a_team(n, threads));
    }
    on_a_team::<f64>(900, 17);
}

fn with_any_caches<T: Tested>(n: usize) {
    let (inputs, own) = (inputs::<T>(n, 1.0), Caches::get());
    let results = [(32, 128), (48, 1280), (128, 16384)].map(|(l1, l2)| {
        Caches { l1: l1 << 10, l2: l2 << 10 }.assume();
        TRIANGLES.map(|uplo| inputs.sweeps(uplo, Options::new().threads(1)))
    });
    own.assume();
    assert!(results.iter().all(|other| *other == results[0]));
}

#[test]
fn the_bits_do_not_depend_on_the_caches_of_the_core_that_asks() {
    with_any_caches::<f64>(620);
    with_any_caches::<Complex32>(256);
}

#[test]
fn the_rules_and_methods_agree_on_any_number_of_threads() {
    let inputs = inputs::<f64>(850, 1.0);
    let run = |threads| {
        let options = Options::new().threads(threads);
        let blocked = inputs.sweeps(Uplo::Lower, options.method(choldiff::Method::Blocked));
        [inputs.rules(Uplo::Upper, options, 300), blocked].concat()
    };
    let alone = run(1);
    for threads in [3, 8, 17] {
        let results = run(threads);
        assert!(
            results
                .iter()
                .zip(&alone)
                .all(|(found, expected)| relative_error(found, &widen(expected)) < 1e-13)
        );
        assert!(threads != 3 || results == run(threads));
    }
}
