//! The factor of M Mᴴ. `python/tests/test_gram.py` compares it and its rules with a QR factorization's.

use choldiff::{Error, Factor, Gradient, Uplo, cholesky_gram};
use choldiff::{cholesky_gram_batch, cholesky_gram_fwd_batch, cholesky_gram_rev_batch};
use choldiff::{cholesky_gram_fwd_square, cholesky_gram_fwd_square_batch};
use choldiff::{cholesky_gram_rev_square, cholesky_gram_rev_square_batch};
use choldiff_harness::layout::Layout;
use choldiff_harness::matrices::{adjoint, hermitian, product, random, tril};
use choldiff_harness::{Rng, Wide, for_each_type, narrow, widen};
use ndarray::{Array2, Array3, Axis, stack};

use crate::common::{TRIANGLES, Tested};
use crate::storage::reference::{Reference, assert_near};

fn as_lower<T: Tested>(uplo: Uplo, a: &Array2<T>) -> Wide {
    if uplo == Uplo::Lower { widen(a) } else { adjoint(&widen(a)) }
}

fn any_rank_has_a_factor<T: Tested>() {
    let rng = &mut Rng::with_seed(51);
    for (n, k) in [(0, 2), (3, 0), (1, 1), (4, 2), (7, 7), (9, 20), (45, 17), (60, 60), (75, 130)] {
        let mut m = random::<T>(rng, (n, k));
        m.rows_mut().into_iter().skip(2).step_by(5).for_each(|mut row| row.fill(T::zero()));
        m.columns_mut().into_iter().step_by(6).for_each(|mut column| column.fill(T::zero()));
        let sigma = product(&widen(&m), &adjoint(&widen(&m)));
        for (uplo, layout) in
            TRIANGLES.into_iter().zip(Layout::ALL).chain([(Uplo::Upper, Layout::SCATTERED)])
        {
            // The squares of the entries would overflow, or underflow.
            for scale in [1.0, T::TINY * 1e9, 1e-4 / T::TINY] {
                let m = layout.store(&m.mapv(|x| x * T::narrow(scale.into())));
                let l = as_lower(uplo, &cholesky_gram(uplo, &m.view()).unwrap())
                    .mapv(|x| x.unscale(scale));
                assert!(l == tril(&l) && l.diag().iter().all(|d| d.re >= 0.0 && d.im == 0.0));
                assert_near::<T>(
                    &product(&l, &adjoint(&l)),
                    &sigma,
                    &format!("{n}×{k} {uplo:?} {scale:e}"),
                );
            }
        }
    }
}

#[test]
fn a_matrix_of_any_rank_and_scale_has_a_factor() {
    for_each_type!(any_rank_has_a_factor());
}

fn rules_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(52);
    for (n, uplo) in [1, 3, 10, 70].into_iter().flat_map(|n| TRIANGLES.map(|uplo| (n, uplo))) {
        let [m, m_dot] = &[(); 2].map(|()| random::<T>(rng, (n, 3 * n + 2)));
        let (l_bar, what) = (&random::<T>(rng, (n, n)), &format!("{n} {uplo:?}"));
        let factor = Factor::from_factor(cholesky_gram(uplo, m).unwrap(), uplo).unwrap();
        let (l_dot, m_bar) =
            (factor.gram_fwd(m, m_dot).unwrap(), factor.gram_rev(m, l_bar).unwrap());

        let wide = widen(m);
        let (reference, half) = (
            Reference::new(&tril(&product(&wide, &adjoint(&wide)))),
            product(&widen(m_dot), &adjoint(&wide)),
        );
        assert_near::<T>(
            &as_lower(uplo, &l_dot),
            &reference.l_dot(&tril(&(&half + &adjoint(&half)))),
            what,
        );
        let own = choldiff::Factor::from_factor(reference.l.clone(), Uplo::Lower).unwrap();
        let gradient = own.rev(&as_lower(uplo, l_bar), Gradient::Symmetric).unwrap();
        assert_near::<T>(
            &widen(&m_bar),
            &product(&hermitian(&gradient), &wide).mapv(|x| 2.0 * x),
            what,
        );

        // In a batch, the first matrix is singular.
        let both = |a: &Array2<T>| stack![Axis(0), narrow::<T>(&Wide::zeros(a.dim())), *a];
        let (ms, [mut l, mut l_dots]) = (both(m), [(); 2].map(|()| Array3::zeros((2, n, n))));
        let mut m_bars = Array3::ones(ms.dim());
        cholesky_gram_batch(uplo, &ms, &mut l).unwrap();
        for result in [
            cholesky_gram_fwd_batch(uplo, &l, &ms, &both(m_dot), &mut l_dots),
            cholesky_gram_rev_batch(uplo, &l, &ms, &both(l_bar), &mut m_bars),
        ] {
            let Err(Error::Batch { failures, .. }) = result else {
                panic!("a singular factor passed")
            };
            assert!(matches!(failures[..], [(0, Error::BadDiagonal { index: 0, .. })]));
        }
        assert!(l == both(&factor.matrix().to_owned()) && l_dots == both(&l_dot));
        assert_eq!(m_bars, stack![Axis(0), Array2::ones(m.dim()), m_bar]);
    }
}

#[test]
fn the_rules_are_those_of_the_formed_matrix_and_refuse_a_singular_factor() {
    for_each_type!(rules_agree());
}

fn singular_rules_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(53);
    let shapes = [(1, 0, 2), (3, 2, 3), (5, 2, 2), (9, 4, 20), (50, 20, 45), (90, 30, 70)];
    for ((n, rank, k), uplo) in shapes.into_iter().flat_map(|s| TRIANGLES.map(|uplo| (s, uplo))) {
        let what = &format!("{n}×{k} of rank {rank}, {uplo:?}");
        // Each row is one of a few, so most pivots are rounding error.
        let few = random::<T>(rng, (rank + 1, k));
        let mut m = few.select(Axis(0), &Vec::from_iter((0..n).map(|i| i / 2 % (rank + 1))));
        m.row_mut(n - 1).fill(T::zero());
        let (m_dot, s) = (random::<T>(rng, (n, k)), hermitian(&widen(&random::<T>(rng, (n, n)))));
        let stored = cholesky_gram(uplo, &m).unwrap();
        let l = as_lower(uplo, &stored);
        let l_bar = narrow::<T>(&as_lower(uplo, &product(&s, &l)));

        // L̇Lᴴ + LL̇ᴴ = ṀMᴴ + MṀᴴ, and the gradient of tr(S L Lᴴ)/2 is S M.
        let moved =
            |a_dot: &Wide, a: &Wide| product(a_dot, &adjoint(a)) + product(a, &adjoint(a_dot));
        let l_dot = cholesky_gram_fwd_square(uplo, &stored, &m, &m_dot).unwrap();
        let m_bar = cholesky_gram_rev_square(uplo, &stored, &m, &l_bar).unwrap();
        assert_near::<T>(
            &moved(&as_lower(uplo, &l_dot), &l),
            &moved(&widen(&m_dot), &widen(&m)),
            what,
        );
        assert_near::<T>(&widen(&m_bar), &product(&s, &widen(&m)), what);

        let twice = |a: &Array2<T>| stack![Axis(0), *a, *a];
        let (ls, ms) = (twice(&stored), twice(&m));
        let (mut l_dots, mut m_bars) = (Array3::ones(ls.dim()), Array3::ones(ms.dim()));
        cholesky_gram_fwd_square_batch(uplo, &ls, &ms, &twice(&m_dot), &mut l_dots).unwrap();
        cholesky_gram_rev_square_batch(uplo, &ls, &ms, &twice(&l_bar), &mut m_bars).unwrap();
        assert!(l_dots == twice(&l_dot) && m_bars == twice(&m_bar), "{what}");
    }
}

#[test]
fn the_square_rules_are_those_of_a_singular_factors_product() {
    for_each_type!(singular_rules_agree());
}

#[test]
fn a_pivot_that_is_rounding_error_is_refused_by_the_triangles_rules() {
    let m = ndarray::array![[1.0, 2.0, 0.0], [1.0, 2.0, 1e-16], [0.0, 1.0, 1.0]];
    let factor = Factor::from_factor(cholesky_gram(Uplo::Lower, &m).unwrap(), Uplo::Lower).unwrap();
    for result in [factor.gram_fwd(&m, &m), factor.gram_rev(&m, &m)] {
        let error = result.unwrap_err();
        assert!(matches!(error, Error::BadDiagonal { index: 1, .. }));
        assert!(error.to_string().contains("only rounding error"));
    }
}

#[test]
fn a_singular_factor_must_be_the_matrixs_own() {
    let (m, other) =
        (ndarray::array![[0.0, 0.0], [0.0, 5.0]], ndarray::array![[0.0, 0.0], [3.0, 4.0]]);
    let error = cholesky_gram_rev_square(Uplo::Lower, &other, &m, &m).unwrap_err();
    assert!(matches!(error, Error::BadParameter { parameter: "singular factor", .. }));
}

#[test]
fn shapes_that_do_not_conform_are_named() {
    let (factor, m) =
        (Factor::new(&Array2::<f64>::eye(2), Uplo::Lower).unwrap(), Array2::ones((2, 3)));
    for (result, message) in [
        (factor.gram_fwd(&m.t(), &m.t()), "the matrix is 3×2 but the factor is 2×2"),
        (factor.gram_fwd(&m, &factor.matrix()), "the sensitivity is 2×2 but the matrix is 2×3"),
        (factor.gram_rev(&m, &m), "the sensitivity is 2×3 but the factor is 2×2"),
    ] {
        assert_eq!(result.unwrap_err().to_string(), message);
    }
}
