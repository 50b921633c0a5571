//! What follows a factorization: each value, its finite differences, and the adjoint identity.

use choldiff::{Error, Factor, Uplo};
use choldiff_harness::matrices::adjoint;
use choldiff_harness::{Complex64, Wide, for_each_type, narrow, widen};
use ndarray::{Array2, ArrayRef2, array};

use crate::bad_input::message;
use crate::common::Tested;
use crate::identities::slope;
use crate::problem::Problem;

type Matrix<T> = Result<Array2<T>, Error>;
type Value<T> = fn(&Factor<'static, T>, &ArrayRef2<T>) -> Matrix<T>;
type Forward<T> = fn(&Factor<'static, T>, &ArrayRef2<T>, &ArrayRef2<T>, &ArrayRef2<T>) -> Matrix<T>;
type Reverse<T> =
    fn(&Factor<'static, T>, &ArrayRef2<T>, &ArrayRef2<T>, &mut ArrayRef2<T>) -> Matrix<T>;

/// The two solves and the product.
fn rules<T: Tested>() -> [(Value<T>, Forward<T>, Reverse<T>); 3] {
    [
        (Factor::solve_triangular, Factor::solve_triangular_fwd, Factor::solve_triangular_rev),
        (Factor::solve, Factor::solve_fwd, Factor::solve_rev),
        (Factor::product, Factor::product_fwd, Factor::product_rev),
    ]
}

fn with_columns<T: Tested>(count: usize) {
    for p in Problem::<T>::each() {
        for (k, (value, forward, reverse)) in rules::<T>().into_iter().enumerate() {
            let (factor, l_dot, start) = (p.factor(), p.triangle(), p.triangle());
            let [b, b_dot, x_bar] = [(); 3].map(|()| p.columns(count));
            let x = value(&factor, &narrow(&b)).unwrap();
            match k {
                0 => p.assert_close(&p.l.dot(&widen(&x)), &b, 0.0),
                1 => p.assert_close(&p.l.dot(&adjoint(&p.l).dot(&widen(&x))), &b, 0.0),
                _ => p.assert_close(&widen(&x), &p.l.dot(&b), 0.0),
            }

            let kept = if k == 2 { narrow(&b) } else { x };
            let x_dot = widen(&forward(&factor, &kept, &p.store(&l_dot), &narrow(&b_dot)).unwrap());
            let wide = rules::<Complex64>()[k].0;
            let expected = slope(|h| wide(&p.moved(&l_dot, h), &(&b + &b_dot * h)).unwrap());
            p.assert_close(&x_dot, &expected, 1e-7);

            let mut l_bar = p.store(&start);
            let b_bar = widen(&reverse(&factor, &kept, &narrow(&x_bar), &mut l_bar).unwrap());
            let l_bar = p.load(&l_bar);
            p.assert_paired(
                &[[&x_bar, &x_dot], [&start, &l_dot]],
                &[[&b_bar, &b_dot], [&l_bar, &l_dot]],
            );
            assert!(l_bar.diag().iter().all(|d| d.im == 0.0));
        }
    }
}

#[test]
fn the_solves_and_the_product() {
    for count in [0, 1, 9] {
        for_each_type!(with_columns(count));
    }
}

fn inverse<T: Tested>() {
    for p in Problem::<T>::each().chain([Problem::new(200, Uplo::Upper)]) {
        let (factor, l_dot, start, x_bar) =
            (p.factor(), p.triangle(), p.triangle(), p.columns(p.n));
        let x = factor.inverse().unwrap();
        p.assert_close(&p.l.dot(&adjoint(&p.l).dot(&widen(&x))), &Wide::eye(p.n), 0.0);
        assert_eq!(widen(&x), adjoint(&widen(&x)));

        let x_dot = widen(&factor.inverse_fwd(&x, &p.store(&l_dot)).unwrap());
        p.assert_close(&x_dot, &slope(|h| p.moved(&l_dot, h).inverse().unwrap()), 1e-7);
        let mut l_bar = p.store(&start);
        factor.inverse_rev(&x, &narrow(&x_bar), &mut l_bar).unwrap();
        p.assert_paired(&[[&x_bar, &x_dot], [&start, &l_dot]], &[[&p.load(&l_bar), &l_dot]]);
    }
}

#[test]
fn the_inverse() {
    for_each_type!(inverse());
}

fn log_det<T: Tested>() {
    let as_matrix = |x: T::Real| array![[T::with_re(x).widen()]];
    for p in Problem::<T>::each() {
        // A positive diagonal keeps the sum from cancelling.
        let (factor, l_dot, start) = (p.factor(), p.triangle() + Wide::eye(p.n), p.triangle());
        let expected = p.l.diag().iter().map(|d| d.norm_sqr()).product::<f64>().ln();
        p.assert_close(&as_matrix(factor.log_det()), &array![[expected.into()]], 0.0);

        let f_dot = as_matrix(factor.log_det_fwd(&p.store(&l_dot)).unwrap());
        p.assert_close(&f_dot, &slope(|h| array![[p.moved(&l_dot, h).log_det().into()]]), 1e-8);
        let (mut l_bar, weight) = (p.store(&start), T::narrow(1.5.into()).re());
        factor.log_det_rev(weight, &mut l_bar).unwrap();
        p.assert_paired(
            &[[&as_matrix(weight), &f_dot], [&start, &l_dot]],
            &[[&p.load(&l_bar), &l_dot]],
        );
    }
}

#[test]
fn the_log_determinant() {
    for_each_type!(log_det());
}

#[test]
fn operands_that_do_not_conform_are_named_and_nothing_is_added() {
    let [square, wide, short] = [(3, 3), (3, 5), (2, 3)].map(Array2::<f64>::ones);
    let (factor, mut sum) = (Factor::new(&Array2::eye(3), Uplo::Lower).unwrap(), square.clone());
    let against_factor = |name| format!("the {name} is 2×3 but the factor is 3×3");
    let names =
        [("right-hand side", "solution"); 2].into_iter().chain([("multiplicand", "multiplicand")]);
    for ((value, forward, reverse), (given, kept)) in rules().into_iter().zip(names) {
        let unpaired = format!("the sensitivity is 3×5 but the {kept} is 3×3");
        assert_eq!(message(value(&factor, &short)), against_factor(given));
        assert_eq!(message(forward(&factor, &square, &short, &square)), against_factor("tangent"));
        assert_eq!(message(forward(&factor, &square, &square, &wide)), unpaired);
        assert_eq!(message(reverse(&factor, &square, &wide, &mut sum)), unpaired);
        let error = message(reverse(&factor, &wide, &wide, &mut short.clone()));
        assert_eq!(error, against_factor("sensitivity of the factor"));
    }
    assert_eq!(message(factor.inverse_fwd(&short, &square)), against_factor("inverse"));
    assert!(factor.inverse_rev(&square, &wide, &mut sum).is_err());
    assert!(
        factor.log_det_fwd(&wide).is_err() && factor.log_det_rev(1.0, &mut wide.clone()).is_err()
    );
    assert_eq!(sum, square);
}

#[test]
fn a_vector_is_one_column() {
    let inputs = crate::routines::Inputs::new(21, 1.0, choldiff_harness::Complex64::new);
    for uplo in crate::common::TRIANGLES {
        let (f, x) = (choldiff::Factor::new(&inputs.sigma, uplo).unwrap(), &inputs.x);
        let (v, m) = (&x.column(3), &x.slice(ndarray::s![.., 3..4]));
        let [mut by_vector, mut by_matrix] = [x.clone(), x.clone()];
        macro_rules! results {
            ($b:ident, $l_bar:ident) => {
                [
                    f.solve($b),
                    f.solve_fwd($b, x, $b),
                    f.solve_rev($b, $b, &mut $l_bar),
                    f.solve_triangular($b),
                    f.solve_triangular_fwd($b, x, $b),
                    f.solve_triangular_rev($b, $b, &mut $l_bar),
                    f.product($b),
                    f.product_fwd($b, x, $b),
                    f.product_rev($b, $b, &mut $l_bar),
                ]
                .map(Result::unwrap)
            };
        }
        assert_eq!(results!(v, by_vector), results!(m, by_matrix).map(|x| x.column(0).to_owned()));
        assert_eq!(by_vector, by_matrix);
        assert!(
            choldiff_harness::residual::relative_error(
                &inputs.sigma.dot(&f.solve(m).unwrap()),
                &m.to_owned()
            ) < 1e-14
        );
        let short = f.solve(&v.slice(ndarray::s![1..])).unwrap_err();
        assert_eq!(short.to_string(), "the right-hand side is 20×1 but the factor is 21×21");
    }
}
