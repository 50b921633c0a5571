//! Each error, what it says, and that nothing is lost.

use choldiff::{Error, Factor, Gradient, Options, Uplo, potrf, potrf_fwd, potrf_rev};
use choldiff_harness::matrices::{random, random_factor, random_positive};
use choldiff_harness::{Rng, for_each_type};
use ndarray::{Array2, array};

use crate::common::{TRIANGLES, Tested};

pub fn message<X>(result: Result<X, Error>) -> String {
    result.err().expect("the call should fail").to_string()
}

#[test]
fn shapes() {
    let (square, original) = (Array2::<f64>::eye(4), Array2::<f64>::ones((3, 4)));
    let mut oblong = original.clone();
    assert_eq!(message(potrf(Uplo::Lower, &mut oblong)), "the matrix is 3×4 but must be square");
    assert_eq!(message(Factor::new(&oblong, Uplo::Upper)), "the matrix is 3×4 but must be square");
    assert_eq!(
        message(Factor::from_factor(&oblong, Uplo::Upper)),
        "the factor is 3×4 but must be square"
    );
    let mismatch = "the sensitivity is 3×4 but the factor is 4×4";
    for sweep in [potrf_fwd, potrf_rev] {
        assert_eq!(
            message(sweep(Uplo::Lower, &original, &mut oblong)),
            "the factor is 3×4 but must be square"
        );
        assert_eq!(message(sweep(Uplo::Lower, &square, &mut oblong)), mismatch);
    }
    let factor = Factor::new(&square, Uplo::Lower).unwrap();
    assert_eq!(message(factor.fwd(&oblong)), mismatch);
    assert_eq!(message(factor.rev(&oblong, Gradient::Mirrored)), mismatch);
    let added = factor.rev_add(&square, Gradient::Symmetric, &mut oblong);
    assert_eq!(message(added), "the gradient is 3×4 but the factor is 4×4");
    assert_eq!(oblong, original);
}

fn bad_diagonal<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(10);
    let original = random::<T>(rng, (n, n));
    for bad in [0.0, -1.5, f64::NAN, f64::INFINITY] {
        let (mut l, mut a, k) = (random_factor::<T>(rng, n), original.clone(), rng.usize(..n));
        l[(k, k)] = T::narrow(bad.into());
        let expected =
            format!("entry [{k}, {k}] of the factor is {bad} but must be finite and positive");
        for uplo in TRIANGLES {
            assert_eq!(message(potrf_fwd(uplo, &l, &mut a)), expected);
            assert_eq!(message(potrf_rev(uplo, &l, &mut a)), expected);
            assert_eq!(message(Factor::from_factor(&l, uplo)), expected);
        }
        assert_eq!(a, original);
    }
}

#[test]
fn a_bad_diagonal_is_named_and_nothing_is_written() {
    for n in [1, 7, 530] {
        for_each_type!(bad_diagonal(n));
    }
}

fn not_positive_definite<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(11);
    for uplo in TRIANGLES {
        for k in [0, n / 2, n - 1] {
            let mut sigma = random_positive::<T>(rng, n);
            sigma[(k, k)] = T::zero();
            let result = Factor::new(&sigma, uplo);
            assert!(
                matches!(result, Err(Error::NotPositiveDefinite { minor, .. }) if minor == k + 1)
            );
        }
        for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
            let (mut sigma, i) = (random_positive::<T>(rng, n), rng.usize(..n));
            let j = if uplo == Uplo::Lower { rng.usize(..=i) } else { rng.usize(i..n) };
            let original = sigma.clone();
            sigma[(i, j)] = T::narrow(bad.into());
            assert_eq!(
                message(potrf(uplo, &mut sigma)),
                format!("entry [{i}, {j}] of the matrix is NaN or infinite")
            );
            sigma[(i, j)] = original[(i, j)];
            assert_eq!(sigma, original);
        }
    }
}

#[test]
fn potrf_names_the_minor_or_the_entry() {
    for n in [1, 9, 300] {
        for_each_type!(not_positive_definite(n));
    }
    let singular = Factor::new(&array![[1.0, 1.0], [1.0, 1.0]], Uplo::Lower);
    assert_eq!(
        message(singular),
        "the matrix is not positive definite: its leading 2×2 minor is not; if it nearly is, try `Factor::jittered`, or for a dense matrix `pstrf`"
    );
}

#[test]
#[cfg(target_pointer_width = "64")]
fn sizes_past_the_integers_or_the_memory() {
    let one = array![[1.0_f32]];
    let huge = one.broadcast([1 << 31; 2]).unwrap();
    let expected = "a dimension of 2147483648 is past the BLAS's limit of 2147483647";
    assert_eq!(message(Factor::new(&huge, Uplo::Lower)), expected);
    assert_eq!(message(potrf_rev(Uplo::Lower, &huge, &mut one.clone())), expected);
    let result = Factor::new(&one.broadcast([(1 << 31) - 1; 2]).unwrap(), Uplo::Lower);
    assert_eq!(message(result), "there is no memory for a 2147483647×2147483647 matrix");
}

#[test]
fn a_block_size_of_zero() {
    let factor = Factor::new(&array![[4.0]], Uplo::Lower)
        .unwrap()
        .with_options(Options::new().block_size(0));
    let mut a = array![[1.0]];
    assert_eq!(
        message(factor.rev_in_place(&mut a)),
        "the block size is `0` but must be a positive integer"
    );
    assert_eq!(a, array![[1.0]]);
}

#[test]
fn nan_off_the_diagonal_propagates() {
    for n in [2, 30, 530] {
        let (mut l, ones) = (Array2::<f64>::eye(n), Array2::ones((n, n)));
        l[(n - 1, 0)] = f64::NAN;
        let factor = Factor::from_factor(l, Uplo::Lower).unwrap();
        assert!(factor.fwd(&ones).unwrap()[(n - 1, n - 1)].is_nan());
        assert!(factor.rev(&ones, Gradient::Triangle).unwrap()[(0, 0)].is_nan());
    }
}

#[test]
fn an_empty_matrix_succeeds() {
    let empty = Array2::<f64>::zeros((0, 0));
    let factor = Factor::new(&empty, Uplo::Upper).unwrap();
    assert_eq!(factor.fwd(&empty).unwrap(), empty);
    assert_eq!(factor.rev(&empty, Gradient::Symmetric).unwrap(), empty);
}
