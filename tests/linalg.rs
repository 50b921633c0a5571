//! Against ndarray-linalg. This is a program of its own, as that feature has every crate compiled anew.

use choldiff::{Factor, Scalar};
use choldiff_harness::matrices::random_positive;
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Number, Rng, for_each_type, widen};
use ndarray_linalg::{FactorizeC, Inverse, Lapack, UPLO};

// ndarray-linalg leaves its BLAS and LAPACK to the application.
#[link(name = "openblas")]
unsafe extern "C" {}

fn inverse<T: Scalar + Number + Lapack>(n: usize) {
    let sigma = random_positive::<T>(&mut Rng::with_seed(8), n);
    let expected = widen(&sigma.inv().unwrap());
    for uplo in [UPLO::Lower, UPLO::Upper] {
        let factorized = sigma.factorizec(uplo).unwrap();
        let factor = Factor::try_from(&factorized).unwrap();
        assert_eq!(factor.matrix().as_ptr(), factorized.factor.as_ptr());
        let error = relative_error(&factor.inverse().unwrap(), &expected);
        assert!(error < (8 * n) as f64 * T::ROUNDOFF, "{error}: {} n={n} {uplo:?}", T::NAME);
    }
}

#[test]
fn its_factor_is_borrowed_and_gives_its_inverse() {
    // OpenBLAS's threaded LU, behind `inv`, overflows a test thread's 2 MiB of stack.
    let test = || [1, 5, 70].into_iter().for_each(|n| for_each_type!(inverse(n)));
    std::thread::Builder::new().stack_size(32 << 20).spawn(test).unwrap().join().unwrap();
}
