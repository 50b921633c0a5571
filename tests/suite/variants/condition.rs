//! The condition estimate, against the norm of the inverse itself.

use choldiff::{Factor, Uplo};
use choldiff_harness::matrices::{conditioned, unitary};
use choldiff_harness::residual::norm1;
use choldiff_harness::{Complex64, Rng, for_each_type, narrow, widen};
use ndarray::{Array2, array};

use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};

fn bounds<T: Tested>(n: usize, scale: f64) {
    let q = unitary::<T>(&mut Rng::with_seed(n as u64), n);
    for (uplo, kappa) in TRIANGLES.into_iter().flat_map(|uplo| [(uplo, 2.0), (uplo, 1e4)]) {
        let sigma = conditioned(&q, kappa) * scale;
        let inverse = Factor::new(&sigma, uplo).unwrap().inverse().unwrap();
        let (exact, factor) = (
            1.0 / norm1(&sigma) / norm1(&inverse),
            Factor::new(&narrow::<T>(&sigma), uplo).unwrap(),
        );
        let norm = T::narrow(Complex64::from(norm1(&widen(&narrow::<T>(&sigma))))).re();
        // Each norm that is estimated may fall short.
        for (norm, most) in [(Some(norm), 3.0), (None, 9.0)] {
            let ratio = T::with_re(factor.rcond(norm).unwrap()).widen().re / exact;
            assert!((0.99..most).contains(&ratio), "{ratio}: {} n={n} κ={kappa}", T::NAME);
        }
    }
}

#[test]
fn the_estimate_is_near_the_true_value_and_not_below() {
    for (n, scale) in [(1, 1.0), (2, 1e-30), (9, 1e30), (80, 1.0)] {
        for_each_type!(bounds(n, scale));
    }
}

#[test]
fn extremes_and_bad_input() {
    let rcond = |l: Array2<f64>, norm| Factor::from_factor(l, Uplo::Lower).unwrap().rcond(norm);
    assert_eq!(rcond(Array2::eye(0), None).unwrap(), 1.0);
    assert_eq!(rcond(Array2::eye(3) * 1e200, None).unwrap(), 1.0);
    assert_eq!(rcond(array![[1.0, 0.0], [1.0, 1e-200]], None).unwrap(), 0.0);
    assert!(message(rcond(Array2::eye(2), Some(-1.0))).contains("norm"));
    assert!(
        message(rcond(array![[1.0, 0.0], [f64::NAN, 1.0]], None)).contains("[1, 0] of the factor")
    );
}
