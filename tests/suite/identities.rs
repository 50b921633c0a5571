//! What any correct derivative satisfies, whatever formula computed it.

use choldiff::{Factor, Gradient, Method, Options, Uplo};
use choldiff_harness::matrices::{hermitian, lower, random, random_factor, random_positive};
use choldiff_harness::residual::{inner, relative_error};
use choldiff_harness::{Complex64, Rng, Wide, for_each_type, narrow, widen};
use ndarray::Array2;

use crate::common::{Setup, Tested, all_options};

/// The slope of `f` at 0, by a central difference.
pub fn slope(f: impl Fn(f64) -> Wide) -> Wide {
    (f(1e-5) - f(-1e-5)) / 2e-5
}

fn finite_differences<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(3);
    let (sigma, input) = (random_positive::<T>(rng, n), random::<T>(rng, (n, n)));
    let factor_at = |h: f64| {
        Setup::new(Uplo::Lower, Options::new()).potrf(&(widen(&sigma) + lower(&input) * h))
    };
    let expected = slope(factor_at);
    for setup in Setup::each(all_options()) {
        let [l_dot, _] = setup.sweeps(&setup.potrf(&sigma), &input);
        let error = relative_error(&l_dot, &expected);
        assert!(error < 1e-8 + 100.0 * T::ROUNDOFF, "{error}: {} n={n} {setup:?}", T::NAME);
    }
}

fn adjoint_identity<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(4);
    let (l, sigma_dot, l_bar) =
        (random_factor::<T>(rng, n), random::<T>(rng, (n, n)), random::<T>(rng, (n, n)));
    for setup in Setup::each(all_options()) {
        let ([l_dot, _], [_, t]) = (setup.sweeps(&l, &sigma_dot), setup.sweeps(&l, &l_bar));
        let gap = inner(&lower(&l_bar), &widen(&l_dot)) - inner(&widen(&t), &lower(&sigma_dot));
        assert!(gap.abs() < (8 * n * n) as f64 * T::ROUNDOFF, "{gap}: {} n={n} {setup:?}", T::NAME);
    }
}

fn agreement<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(15);
    let (l, input) = (random_factor::<T>(rng, n), random::<T>(rng, (n, n)));
    let expected = Setup::new(Uplo::Lower, Options::new()).sweeps(&l, &input);
    let methods = [Method::Blocked, Method::Recursive, Method::Symbolic, Method::Hybrid];
    for setup in Setup::each(methods.map(|method| Options::new().method(method)).into()) {
        for (found, expected) in setup.sweeps(&l, &input).iter().zip(&expected) {
            let error = relative_error(found, &widen(expected)) / T::ROUNDOFF;
            assert!(error < 64.0, "{error} ε: {} n={n} {setup:?}", T::NAME);
        }
    }
}

#[test]
fn the_methods_agree_with_their_own_block_sizes() {
    for n in [0, 1, 50, 530] {
        for_each_type!(agreement(n));
    }
}

#[test]
fn forward_matches_finite_differences() {
    for n in [1, 6, 45, 150] {
        for_each_type!(finite_differences(n));
    }
}

#[test]
fn reverse_is_the_adjoint_of_forward() {
    for n in [1, 6, 45, 150] {
        for_each_type!(adjoint_identity(n));
    }
}

/// The gradient of log det Σ = 2 Σ log Lᵢᵢ.
fn log_det_gradient<T: Tested>(factor: &Factor<T>) -> Array2<T> {
    let l_bar = Array2::from_diag(&factor.matrix().diag().mapv(|d| T::narrow(2.0 / d.widen())));
    factor.rev(&l_bar, Gradient::Symmetric).unwrap()
}

fn inverse<T: Tested>(n: usize) {
    let sigma = random_positive::<T>(&mut Rng::with_seed(5), n);
    for uplo in crate::common::TRIANGLES {
        let product =
            widen(&log_det_gradient(&Factor::new(&sigma, uplo).unwrap())).dot(&widen(&sigma));
        assert!(relative_error(&product, &Wide::eye(n)) < (8 * n) as f64 * T::ROUNDOFF);
    }
}

#[test]
fn the_gradient_of_log_det_inverts_sigma() {
    for n in [1, 33, 100] {
        for_each_type!(inverse(n));
    }
}

#[test]
fn the_symmetric_form_pairs_with_a_full_perturbation() {
    let rng = &mut Rng::with_seed(6);
    let (sigma, l_bar) =
        (random_positive::<Complex64>(rng, 12), lower(&random::<Complex64>(rng, (12, 12))));
    let direction = hermitian(&random(rng, (12, 12)));
    let l_dot = slope(|h| {
        Factor::new(&(&sigma + &direction * h), Uplo::Lower).unwrap().matrix().to_owned()
    });
    let g = Factor::new(&sigma, Uplo::Lower).unwrap().rev(&l_bar, Gradient::Symmetric).unwrap();
    assert!((inner(&g, &direction) - inner(&l_bar, &l_dot)).abs() < 1e-8);
}

fn imaginary_diagonals<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(7);
    let (sigma, input) =
        (random_positive::<T>(rng, n), narrow::<T>(&lower(&random::<T>(rng, (n, n)))));
    let spoiled = |a: &Array2<T>| {
        let mut a = a.clone();
        a.diag_mut().mapv_inplace(|d| T::narrow(Complex64::new(d.widen().re, f64::NAN)));
        a
    };
    for setup in Setup::each(all_options()) {
        let l = setup.potrf(&sigma);
        assert_eq!(setup.potrf(&spoiled(&sigma)), l, "{setup:?}");
        assert_eq!(
            setup.sweeps(&spoiled(&l), &spoiled(&input)),
            setup.sweeps(&l, &input),
            "{setup:?}"
        );
    }
}

#[test]
fn the_imaginary_part_of_a_diagonal_is_ignored() {
    for n in [3, 50, 200] {
        imaginary_diagonals::<Complex64>(n);
        imaginary_diagonals::<choldiff_harness::Complex32>(n);
    }
}
