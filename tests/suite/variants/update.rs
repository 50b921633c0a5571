//! Updates and downdates, against factoring Σ ± VVᴴ and sweeping.

use choldiff::{Factor, Gradient, Sign, Uplo};
use choldiff_blas::as_lower;
use choldiff_harness::layout::Layout;
use choldiff_harness::matrices::{adjoint, lower, product};
use choldiff_harness::residual::{THRESHOLD, factorization};
use choldiff_harness::{Wide, for_each_type, narrow, widen};
use choldiff_sweeps::dense::Update;
use ndarray::{Array2, array};

use super::gram;
use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};
use crate::identities::slope;
use crate::problem::Problem;

/// XYᴴ + YXᴴ.
fn both(x: &Wide, y: &Wide) -> Wide {
    product(x, &adjoint(y)) + product(y, &adjoint(x))
}

fn agrees<T: Tested>(n: usize, k: usize) {
    for (uplo, (sign, by)) in TRIANGLES
        .into_iter()
        .flat_map(|uplo| [(uplo, (Sign::Plus, 1.0)), (uplo, (Sign::Minus, -1.0))])
    {
        let p = Problem::<T>::new(n, uplo);
        // ‖L⁻¹V‖ < 0.6, so the downdate exists.
        let v = narrow::<T>(&product(&p.l, &(p.columns(k) * (0.4 / ((n * k) as f64).sqrt()))));
        let (wide, l_dot, v_dot, new_bar) = (widen(&v), p.triangle(), p.columns(k), p.triangle());
        let refactored = |h: f64| {
            let sigma = gram(&(&p.l + &l_dot * h)) + gram(&(&wide + &v_dot * h)) * by;
            Factor::new(&sigma, Uplo::Lower).unwrap()
        };
        let (plain, expected) = (refactored(0.0), slope(|h| refactored(h).matrix().to_owned()));
        let swept = plain.fwd(&(both(&l_dot, &p.l) + both(&v_dot, &wide) * by)).unwrap();
        let twice = plain.rev(&new_bar, Gradient::Symmetric).unwrap() * 2.0;

        // The sensitivity need not be stored as the factor is.
        let mixed = [(Layout::COLUMNS, Layout::ROWS), (Layout::ROWS, Layout::COLUMNS)];
        for (layout, other) in Layout::ALL.map(|layout| (layout, layout)).into_iter().chain(mixed) {
            let (l, v) = (layout.store(&p.store(&p.l)), layout.store(&v));
            let (factor, v) = (Factor::from_factor(l.view(), uplo).unwrap(), v.view());
            let new = factor.update(sign, &v).unwrap();
            p.assert_close(&p.load(&new.matrix()), &plain.matrix().to_owned(), 0.0);

            // C's way, which makes a dry run of a downdate first.
            let mut own = layout.store(&p.store(&p.l));
            Update::new(sign, uplo, v).unwrap().in_place(as_lower(uplo, own.view_mut())).unwrap();
            assert_eq!(p.load(&own.take()), p.load(&new.matrix()));

            let [mut a, mut b] = [&l_dot, &new_bar].map(|x| other.store(&p.store(x)));
            factor.update_fwd(sign, &v, &new, &narrow(&v_dot), &mut a.view_mut()).unwrap();
            let v_bar = widen(&factor.update_rev(sign, &v, &new, &mut b.view_mut()).unwrap());
            let [new_dot, l_bar] = [a, b].map(|x| p.load(&x.take()));
            p.assert_close(&new_dot, &expected, 1e-7);
            p.assert_close(&new_dot, &swept, 0.0);
            p.assert_close(&l_bar, &lower(&product(&twice, &p.l)), 0.0);
            p.assert_close(&v_bar, &(product(&twice, &wide) * by), 0.0);
            p.assert_paired(&[[&new_bar, &new_dot]], &[[&l_bar, &l_dot], [&v_bar, &v_dot]]);
        }
    }
}

#[test]
fn small_updates_and_their_rules_agree_with_refactoring() {
    for (n, k) in [(0, 2), (1, 1), (3, 0), (6, 9), (35, 1), (37, 3)] {
        for_each_type!(agrees(n, k));
    }
}

#[test]
fn those_of_several_tiles_do_too() {
    // A tile has 16 to 64 rows, and the last has one, a few, or all.
    for (n, k) in [(129, 1), (101, 2), (128, 16), (141, 37)] {
        for_each_type!(agrees(n, k));
    }
}

fn close_to_singular<T: Tested>() {
    let p = Problem::<T>::new(50, Uplo::Lower);
    let (factor, u) = (p.factor(), p.columns(1));
    let norm = u.fold(0.0, |sum, x| sum + x.norm_sqr()).sqrt();
    // With v = Lu, the downdate is singular at ‖u‖ = 1.
    let v = |length: f64| narrow::<T>(&product(&p.l, &(&u * (length / norm))));
    let (inside, outside) = (v(1.0 - 300.0 * T::ROUNDOFF), v(1.0 + 300.0 * T::ROUNDOFF));
    let new = factor.update(Sign::Minus, &inside).unwrap();
    let sigma = narrow::<T>(&(gram(&p.l) - gram(&widen(&inside))));
    assert!(factorization(&sigma, &new.matrix()) < THRESHOLD, "{}", T::NAME);
    assert!(message(factor.update(Sign::Minus, &outside)).contains("leading 50×50 minor"));
}

#[test]
fn a_downdate_close_to_singular_is_backward_stable() {
    for_each_type!(close_to_singular());
}

#[test]
fn bad_input_is_refused_with_nothing_written() {
    let of = |l: Array2<f64>, uplo| Factor::from_factor(l, uplo).unwrap();
    let (factor, v) = (of(array![[2.0, 0.0], [1.0, 3.0]], Uplo::Lower), array![1.0, 1.0]);
    for sign in [Sign::Plus, Sign::Minus] {
        for bad in [f64::NAN, f64::INFINITY] {
            assert!(
                message(factor.update(sign, &array![0.0, bad])).contains("[1, 0] of the update")
            );
            let spoilt = of(array![[2.0, 0.0], [bad, 3.0]], Uplo::Lower);
            assert!(message(spoilt.update(sign, &v)).contains("[1, 0] of the factor"));
        }
    }
    assert!(message(factor.update(Sign::Minus, &array![2.0, 0.0])).contains("leading 1×1 minor"));
    assert!(message(factor.update(Sign::Plus, &array![1.0])).contains("update"));
    let (mut l_bar, other) = (Array2::<f64>::ones((2, 2)), of(Array2::eye(2), Uplo::Upper));
    assert!(
        message(factor.update_rev(Sign::Plus, &v, &other, &mut l_bar)).contains("same triangle")
    );
    assert_eq!(l_bar, Array2::<f64>::ones((2, 2)));
}
