//! Against ndarray-linalg.

use choldiff::Factor;
use choldiff_harness::matrices::random_positive;
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Rng, for_each_type, widen};
use ndarray_linalg::{FactorizeC, Inverse, Lapack, UPLO};

use crate::common::Tested;
use crate::identities::log_det_gradient;

// ndarray-linalg leaves its LAPACK to the application. A system backend brings one.
#[cfg(not(any(feature = "openblas-system", feature = "intel-mkl", feature = "blas")))]
#[link(name = "lapack")]
unsafe extern "C" {}

fn inverse<T: Tested + Lapack>(n: usize) {
    let sigma = random_positive::<T>(&mut Rng::with_seed(8), n);
    let expected = widen(&sigma.inv().unwrap());
    for uplo in [UPLO::Lower, UPLO::Upper] {
        let factorized = sigma.factorizec(uplo).unwrap();
        let factor = Factor::try_from(&factorized).unwrap();
        assert_eq!(factor.matrix().as_ptr(), factorized.factor.as_ptr());
        let error = relative_error(&log_det_gradient(&factor), &expected);
        assert!(error < (8 * n) as f64 * T::ROUNDOFF, "{error}: {} n={n} {uplo:?}", T::NAME);
    }
}

#[test]
fn the_gradient_of_log_det_is_the_inverse() {
    // OpenBLAS's threaded LU, behind `inv`, overflows a test thread's 2 MiB of stack.
    let test = || [1, 5, 60, 530].into_iter().for_each(|n| for_each_type!(inverse(n)));
    std::thread::Builder::new().stack_size(32 << 20).spawn(test).unwrap().join().unwrap();
}
