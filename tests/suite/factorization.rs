//! The paper's forms of the factorization, and the fused pass.

use choldiff::{Error, Method, Options, Uplo, potrf_fused, potrf_with};
use choldiff_blas::as_lower;
use choldiff_harness::matrices::{Kind, random, random_positive, unitary};
use choldiff_harness::residual::{self, THRESHOLD};
use choldiff_harness::{Rng, for_each_type};
use ndarray::{Array2, array, s};

use crate::bad_input::message;
use crate::common::{Setup, Tested, all_options};

fn every_kind<T: Tested>(n: usize) {
    let q = unitary::<T>(&mut Rng::with_seed(16), n);
    let blocked = |nb| Options::new().method(Method::Blocked).block_size(nb);
    let options =
        vec![Options::new().method(Method::Unblocked), blocked(1), blocked(3), blocked(20)];
    for setup in Setup::each(options) {
        for kind in Kind::ALL {
            let sigma = kind.matrix::<T>(&q);
            let ratio = residual::factorization(&sigma, &setup.potrf(&sigma));
            assert!(ratio < THRESHOLD, "{ratio}: {} n={n} {kind:?} {setup:?}", T::NAME);
        }
    }
}

#[test]
fn both_forms_factor_every_kind_of_matrix() {
    for n in [0, 1, 2, 19, 20, 21, 65] {
        for_each_type!(every_kind(n));
    }
}

/// The fused pass on a matrix whose first `good` minors are positive definite.
fn fused<T: Tested>(n: usize, good: usize, options: Vec<Options>) {
    let rng = &mut Rng::with_seed(17);
    let (mut sigma, sigma_dot) = (random_positive::<T>(rng, n), random::<T>(rng, (n, n)));
    sigma.diag_mut().slice_mut(s![good..]).fill(T::zero());
    let minor = |result| match result {
        Err(Error::NotPositiveDefinite { minor, .. }) => minor,
        result => result.map(|()| n + 1).unwrap(),
    };
    for setup @ Setup { uplo, options, .. } in Setup::each(options) {
        let [mut a, mut a_dot, mut alone] =
            [&sigma, &sigma_dot, &sigma].map(|x| setup.factor.store_lower(x));
        let [mut x, mut y, mut z] =
            [&mut a, &mut a_dot, &mut alone].map(|x| as_lower(uplo, x.view_mut()));
        let results =
            [potrf_fused(uplo, &mut x, &mut y, options), potrf_with(uplo, &mut z, options)];
        assert_eq!(results.map(minor), [good + 1; 2], "{setup:?}");
        let lead = |a: &Array2<T>| a.slice(s![..good, ..good]).to_owned();
        let (l, l_dot) = (lead(&a.take()), lead(&a_dot.take()));
        let ratios = [
            residual::factorization(&lead(&sigma), &l),
            residual::forward(&l, &lead(&sigma_dot), &l_dot),
        ];
        assert!(ratios.iter().all(|&r| r < THRESHOLD), "{ratios:?}: {} n={n} {setup:?}", T::NAME);
    }
}

#[test]
fn the_fused_pass_finishes_every_minor_that_is_positive_definite() {
    for (n, good) in [(0, 0), (1, 1), (1, 0), (45, 45), (45, 44), (45, 21), (45, 20), (45, 0)] {
        for_each_type!(fused(n, good, all_options()));
    }
    for good in [530, 300] {
        fused::<f64>(530, good, vec![Options::new(), Options::new().method(Method::Blocked)]);
    }
}

#[test]
fn other_errors_leave_both_arrays_whole() {
    let (sigma, new) = (array![[4.0, 0.0], [1.0, 3.0]], Options::new());
    let nan = array![[4.0, 0.0], [f64::INFINITY, 3.0]];
    for (sigma, rows, options, expected) in [
        (&sigma, 3, new, "the sensitivity is 3×2 but the factor is 2×2"),
        (&sigma, 2, new.block_size(0), "the block size is `0` but must be a positive integer"),
        (&nan, 2, new, "entry [1, 0] of the matrix is NaN or infinite"),
    ] {
        let (mut a, mut a_dot) = (sigma.clone(), Array2::ones((rows, 2)));
        assert_eq!(message(potrf_fused(Uplo::Lower, &mut a, &mut a_dot, options)), expected);
        assert!(a == sigma && a_dot.iter().all(|&x| x == 1.0));
    }
    assert!(potrf_with(Uplo::Lower, &mut sigma.clone(), new.block_size(0)).is_err());
}

#[test]
fn pivots_at_the_edge_are_judged_as_by_lapack() {
    for root in [3.0, 5.0, 7.0] {
        let mut singular = array![[root * root, root], [root, 1.0]];
        let result = choldiff::potrf(Uplo::Lower, &mut singular);
        assert!(matches!(result, Err(Error::NotPositiveDefinite { minor: 2, .. })));
    }
    // The reciprocals of these pivots are not normal numbers.
    for root in [2.0_f64.powi(-530), 2.0_f64.powi(511)] {
        let mut a = array![[1.0, 0.0], [1.0, 2.0]] * (root * root);
        choldiff::potrf(Uplo::Lower, &mut a).unwrap();
        assert_eq!(a, array![[root, 0.0], [root, root]]);
    }
}
