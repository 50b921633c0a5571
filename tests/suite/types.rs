//! What other people's code needs of choldiff's types and of its results.

use choldiff::{Factor, Gradient, Sign, Uplo, banded, block_tridiagonal};
use choldiff_harness::Rng;
use choldiff_harness::matrices::{random, random_positive};
use ndarray::{Array2, ShapeBuilder};

/// It compiles only if `Factor<'static>` may stand for a factor with a shorter life.
macro_rules! owned_or_borrowed {
    ($($factor:ident)::+, $sigma:expr, $l:expr) => {
        for given in [None, Some($l.view())] {
            let factor = match given {
                None => $($factor)::+::new($sigma, Uplo::Lower).unwrap(),
                Some(l) => $($factor)::+::from_factor(l, Uplo::Lower).unwrap(),
            };
            assert_eq!(factor.into_matrix(), $l);
        }
    };
}

#[test]
fn an_owned_factor_stands_where_a_borrowed_one_does() {
    let (sigma, l) = (Array2::<f64>::eye(3) * 4.0, Array2::<f64>::eye(3) * 2.0);
    owned_or_borrowed!(Factor, &sigma, l);
    let (sigma, l) = (Array2::from_elem((1, 3), 4.0), Array2::from_elem((1, 3), 2.0));
    owned_or_borrowed!(banded::Factor, &sigma, l);
}

/// The compiler makes this test: it passes if it builds.
#[test]
fn every_factor_can_be_sent_and_shared() {
    fn crosses_threads<F: Send + Sync>() {}
    fn of_type<T: choldiff::Scalar>() {
        crosses_threads::<Factor<T>>();
        crosses_threads::<banded::Factor<T>>();
        crosses_threads::<block_tridiagonal::Factor<T>>();
        #[cfg(feature = "sparse")]
        crosses_threads::<(choldiff::sparse::Factor<T>, choldiff::sparse::Filled<T>)>();
    }
    of_type::<f64>();
}

#[test]
fn new_arrays_have_the_storage_order_of_a_dense_factor() {
    let rng = &mut Rng::with_seed(5);
    let cases = [Uplo::Lower, Uplo::Upper].map(|uplo| [(uplo, false), (uplo, true)]);
    for (n, (uplo, by_columns)) in
        [3, 20, 70].into_iter().flat_map(|n| cases.concat().into_iter().map(move |case| (n, case)))
    {
        let mut sigma = Array2::zeros((n, n).set_f(by_columns));
        sigma.assign(&random_positive::<f64>(rng, n));
        let f = Factor::new(&sigma, uplo).unwrap();
        // The other operands are all row-major.
        let (x, b, mut l_bar) =
            (&random::<f64>(rng, (n, n)), &random::<f64>(rng, (n, 2)), f.zeros().unwrap());
        let (m, updated) = (random::<f64>(rng, (n, 2 * n)), f.update(Sign::Plus, b).unwrap());
        let mut gram = Array2::zeros((n, n).set_f(by_columns));
        gram.assign(&choldiff::cholesky_gram(uplo, &m).unwrap());
        let gram = Factor::from_factor(gram, uplo).unwrap();
        let results = [
            Ok(f.matrix().to_owned()),
            Factor::jittered(&sigma, uplo, None).map(|(factor, _)| factor.into_matrix()),
            f.zeros(),
            f.fwd(x),
            f.rev(x, Gradient::Triangle),
            f.rev(x, Gradient::Symmetric),
            f.rev_fwd(x, x, x, Gradient::Mirrored),
            f.fwd_fwd(x, x, x),
            f.fwd_pullback(x, x, Gradient::Symmetric, &mut l_bar),
            f.rev_pullback(x, x, &mut l_bar),
            f.solve(b),
            f.solve_fwd(b, x, b),
            f.solve_rev(b, b, &mut l_bar),
            f.solve_triangular(b),
            f.solve_triangular_fwd(b, x, b),
            f.solve_triangular_rev(b, b, &mut l_bar),
            f.solve_adjoint(b),
            f.solve_adjoint_fwd(b, x, b),
            f.solve_adjoint_rev(b, b, &mut l_bar),
            f.product(b),
            f.product_fwd(b, x, b),
            f.product_rev(b, b, &mut l_bar),
            f.inverse(),
            f.inverse_fwd(x, x),
            f.update_rev(Sign::Plus, b, &updated, &mut l_bar),
            Ok(updated.into_matrix()),
            gram.gram_fwd(&m, &m),
            gram.gram_rev(&m, x),
        ];
        for (k, result) in results.into_iter().map(Result::unwrap).enumerate() {
            let by_rows = if by_columns { result.t() } else { result.view() };
            assert!(by_rows.is_standard_layout(), "result {k}, n={n} {uplo:?} {by_columns}");
        }
    }
}
