//! Residual ratios on LAPACK's kinds of matrix.

use choldiff::Options;
use choldiff_harness::matrices::{Kind, random, unitary};
use choldiff_harness::residual::{THRESHOLD, factorization};
use choldiff_harness::{Complex32, Complex64, Rng, narrow, widen};

use crate::common::{Setup, Tested, all_options};

fn check<T: Tested>(n: usize, options_for: impl Fn(Kind) -> Vec<Options>) {
    let rng = &mut Rng::with_seed(n as u64);
    let q = unitary::<T>(rng, n);
    for kind in Kind::ALL {
        let sigma = kind.matrix::<T>(&q);
        // At the scale of L, both L̇ and T have entries near 1.
        let input = narrow::<T>(&(widen(&random::<T>(rng, (n, n))) * kind.norm::<T>().sqrt()));
        for uplo in crate::common::TRIANGLES {
            let l = Setup::new(uplo, Options::new()).potrf(&sigma);
            assert!(factorization(&sigma, &l) < THRESHOLD, "{} n={n} {kind:?} {uplo:?}", T::NAME);
            for options in options_for(kind) {
                Setup::new(uplo, options).check(&l, &input, &kind);
            }
        }
    }
}

fn every_size<T: Tested>() {
    for n in (0..=70).chain([131]) {
        check::<T>(n, |_| all_options());
    }
    // Past the crossover, where a residual is dear: every option on the hardest kind.
    let n = if T::HAS_IM { 521 } else { 600 };
    check::<T>(
        n,
        |kind| if kind == Kind::NearlySingular { all_options() } else { vec![Options::new()] },
    );
}

#[test]
fn single() {
    every_size::<f32>();
}

#[test]
fn double() {
    every_size::<f64>();
}

#[test]
fn complex_single() {
    every_size::<Complex32>();
}

#[test]
fn complex_double() {
    every_size::<Complex64>();
}
