//! Batches of matrices: each comes out as it would alone, whatever its neighbours hold.

use choldiff::{Error, Uplo, potrf_batch, potrf_fwd_batch, potrf_rev_batch};
use choldiff_harness::layout::{Batch, Layout};
use choldiff_harness::matrices::{random, random_factor, random_positive, tril};
use choldiff_harness::residual::{self, THRESHOLD};
use choldiff_harness::{Rng, for_each_type};
use ndarray::{Array2, Array3, ArrayBase, Ix3, RawData};

use crate::common::{TRIANGLES, Tested};

fn stored_as<S: RawData>(uplo: Uplo, a: ArrayBase<S, Ix3>) -> ArrayBase<S, Ix3> {
    a.permuted_axes(if uplo == Uplo::Lower { [0, 1, 2] } else { [0, 2, 1] })
}

fn failures(result: Result<(), Error>) -> Vec<(usize, Error)> {
    match result {
        Ok(()) => Vec::new(),
        Err(Error::Batch { failures, .. }) => failures,
        Err(other) => panic!("{other}"),
    }
}

/// Runs all three routines. Matrix k is spoiled, at the last entry of its diagonal, if `bad` has it.
fn check<T: Tested>(n: usize, count: usize, bad: &[usize], uplo: Uplo, layout: Layout) {
    let case = format!("{} n={n} count={count} {uplo:?} {layout:?}", T::NAME);
    let rng = &mut Rng::with_seed((n * count) as u64);
    let mut each =
        |make: &dyn Fn(&mut Rng) -> Array2<T>| (0..count).map(|_| make(rng)).collect::<Vec<_>>();
    let mut sigma = each(&|rng| random_positive(rng, n));
    let (mut l, input) = (each(&|rng| random_factor(rng, n)), each(&|rng| random(rng, (n, n))));
    for (&k, value) in bad.iter().zip([0.0, f64::NAN, -1.0, f64::INFINITY].iter().cycle()) {
        sigma[k][(n - 1, n - 1)] = T::narrow((*value).into());
        l[k][(n - 1, n - 1)] = T::narrow((*value).into());
    }

    let mut a = Batch::new(layout, n, &sigma);
    let failed = failures(potrf_batch(uplo, &mut stored_as(uplo, a.view_mut())));
    assert!(failed.iter().map(|f| &f.0).eq(bad), "{failed:?}: {case}");
    assert!(
        failed
            .iter()
            .all(|f| matches!(f.1, Error::NotPositiveDefinite { minor, .. } if minor == n))
    );
    for (k, l) in a.take().iter().enumerate().filter(|(k, _)| !bad.contains(k)) {
        assert!(residual::factorization(&sigma[k], l) < THRESHOLD, "matrix {k}: {case}");
    }

    let factors = Batch::new(layout, n, &l);
    let sweeps = [potrf_fwd_batch, potrf_rev_batch];
    for (sweep, ratio) in sweeps.into_iter().zip([residual::forward, residual::reverse]) {
        let mut a = Batch::new(layout, n, &input);
        let result =
            sweep(uplo, &stored_as(uplo, factors.view()), &mut stored_as(uplo, a.view_mut()));
        let failed = failures(result);
        assert!(failed.iter().map(|f| &f.0).eq(bad), "{failed:?}: {case}");
        assert!(
            failed
                .iter()
                .all(|f| matches!(f.1, Error::BadDiagonal { index, .. } if index == n - 1))
        );
        for (k, output) in a.take().iter().enumerate() {
            if bad.contains(&k) {
                assert_eq!(output, tril(&input[k]), "matrix {k}: {case}");
            } else {
                assert!(ratio(&l[k], &input[k], output) < THRESHOLD, "matrix {k}: {case}");
            }
        }
    }
}

#[test]
fn any_count_and_order_works() {
    for n in [0, 1, 2, 3, 4, 7, 9, 10, 16, 23, 33] {
        for count in [0, 1, 3, 16, 21] {
            for (uplo, layout) in TRIANGLES.into_iter().cycle().zip(Layout::ALL) {
                for_each_type!(check(n, count, &[], uplo, layout));
            }
        }
    }
}

#[test]
fn a_matrix_that_fails_is_named_and_spoils_no_other() {
    for n in [1, 3, 8, 17, 40, 70] {
        for (uplo, layout) in TRIANGLES.into_iter().zip(Layout::ALL) {
            for_each_type!(check(n, 35, &[0, 5, 6, 34], uplo, layout));
        }
    }
}

#[test]
fn threads_share_a_batch_and_its_failures_come_in_order() {
    check::<f64>(8, 5003, &[2, 1300, 2600, 5002], Uplo::Lower, Layout::ROWS);
    check::<f32>(40, 150, &[1, 149], Uplo::Upper, Layout::ROWS);
}

#[test]
fn matrices_past_the_crossover_go_to_the_blas() {
    check::<f64>(520, 2, &[0], Uplo::Lower, Layout::ROWS);
}

fn shared<T: Tested>(n: usize) {
    let rng = &mut Rng::with_seed(14);
    let l = random_factor::<T>(rng, n);
    let input: Vec<_> = (0..37).map(|_| random::<T>(rng, (n, n))).collect();
    let factor = Batch::new(Layout::COLUMNS, n, std::slice::from_ref(&l));
    let sweeps = [potrf_fwd_batch, potrf_rev_batch];
    for (sweep, ratio) in sweeps.into_iter().zip([residual::forward, residual::reverse]) {
        let mut a = Batch::new(Layout::ROWS, n, &input);
        sweep(Uplo::Lower, &factor.view(), &mut a.view_mut()).unwrap();
        assert!(a.take().iter().zip(&input).all(|(y, x)| ratio(&l, x, y) < THRESHOLD), "n={n}");
        let zero = Array3::zeros((1, n, n));
        let failed = failures(sweep(Uplo::Lower, &zero, &mut Array3::ones((37, n, n))));
        assert!(failed.iter().map(|f| f.0).eq(0..37));
    }
}

#[test]
fn one_factor_serves_many_directions() {
    for n in [2, 12, 40] {
        for_each_type!(shared(n));
    }
}

#[test]
fn errors_speak_in_the_users_terms() {
    let message = |factors: [usize; 3], shape: [usize; 3]| {
        let mut a = Array3::<f64>::ones(shape);
        let error = potrf_rev_batch(Uplo::Lower, &Array3::zeros(factors), &mut a).unwrap_err();
        assert_eq!(a, Array3::<f64>::ones(shape));
        error.to_string()
    };
    assert_eq!(message([2, 3, 4], [2, 3, 4]), "the factor is 3×4 but must be square");
    assert_eq!(message([2, 4, 4], [2, 3, 4]), "the sensitivity is 3×4 but the factor is 4×4");
    assert_eq!(
        message([2, 4, 4], [5, 4, 4]),
        "there are 2 factors for 5 sensitivities: give 1 or 5"
    );
    assert_eq!(
        message([2, 1, 1], [2, 1, 1]),
        "2 of the batch failed, first the one at index 0: \
         entry [0, 0] of the factor is 0 but must be finite and positive"
    );
    let error = potrf_batch(Uplo::Upper, &mut Array3::<f32>::ones((1, 2, 3))).unwrap_err();
    assert_eq!(error.to_string(), "the matrix is 2×3 but must be square");
}
