//! Derivatives of the derivatives.

use choldiff::{Factor, Gradient, Gradient::Triangle, Uplo};
use choldiff_harness::matrices::{adjoint, lower};
use choldiff_harness::{Wide, for_each_type};
use ndarray::{Array2, Array3, Axis};

use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested, all_options};
use crate::identities::slope;
use crate::problem::Problem;
use crate::vectors::{Case, assert_exact};

fn exact<T: Tested>() {
    for (case, uplo) in Case::all::<T>().iter().flat_map(|case| TRIANGLES.map(|uplo| (case, uplo)))
    {
        let p = Problem::<T>::new(case.wide("l").nrows(), uplo);
        let get = |field| p.store(&case.wide(field));
        for options in all_options() {
            let factor = Factor::new(&get("sigma"), uplo).unwrap().with_options(options);
            let t_dot =
                factor.rev_fwd(&get("l_dot"), &get("triangle"), &get("l_bar_dot"), Triangle);
            let (second, zero) =
                (factor.fwd(&get("sigma_dot2")).unwrap(), Array2::zeros((p.n, p.n)));
            let l_dot_dot = factor.fwd_fwd(&get("l_dot"), &second, &zero);
            for (found, field) in [(t_dot, "triangle_dot"), (l_dot_dot, "l_dot_dot2")] {
                let found = choldiff_harness::narrow::<T>(&p.load(&found.unwrap()));
                assert_exact(&found, &case.wide(field), (field, uplo, options));
            }
        }
    }
}

#[test]
fn second_derivatives_match_the_exact_vectors() {
    for_each_type!(exact());
}

fn through_reverse<T: Tested>() {
    for p in Problem::<T>::each() {
        let (factor, [l_dot, l_bar, l_bar_dot, w, start]) =
            (p.factor(), [(); 5].map(|()| p.triangle()));
        let t = factor.rev(&p.store(&l_bar), Triangle).unwrap();
        let step = |form| factor.rev_fwd(&p.store(&l_dot), &t, &p.store(&l_bar_dot), form).unwrap();
        let t_dot = p.load(&step(Triangle));
        let expected =
            slope(|h| p.moved(&l_dot, h).rev(&(&l_bar + &l_bar_dot * h), Triangle).unwrap());
        p.assert_close(&t_dot, &expected, 1e-6);
        let symmetric = choldiff_harness::widen(&step(Gradient::Symmetric));
        p.assert_close(&symmetric, &((adjoint(&t_dot) + &t_dot) / 2.0), 0.0);

        let mut to_l = p.store(&start);
        let to_l_bar = p.load(&factor.rev_pullback(&t, &p.store(&w), &mut to_l).unwrap());
        p.assert_paired(
            &[[&w, &t_dot], [&start, &l_dot]],
            &[[&to_l_bar, &l_bar_dot], [&p.load(&to_l), &l_dot]],
        );
    }
}

#[test]
fn reverse_mode_has_its_tangent_and_its_pullback() {
    for_each_type!(through_reverse());
}

fn through_forward<T: Tested>() {
    for p in Problem::<T>::each() {
        let (factor, [second, sigma_dot, curve, w, start]) =
            (p.factor(), [(); 5].map(|()| p.triangle()));
        let first = factor.fwd(&p.store(&sigma_dot)).unwrap();
        let mixed = p.load(&factor.fwd_fwd(&first, &p.store(&second), &p.store(&curve)).unwrap());
        let expected = slope(|h| p.moved(&second, h).fwd(&(&sigma_dot + &curve * h)).unwrap());
        p.assert_close(&mixed, &expected, 1e-6);

        let mut to_l = p.store(&start);
        let to_sigma =
            p.load(&factor.fwd_pullback(&first, &p.store(&w), Triangle, &mut to_l).unwrap());
        p.assert_paired(
            &[[&w, &mixed], [&start, &second]],
            &[[&to_sigma, &curve], [&p.load(&to_l), &second]],
        );
    }
}

#[test]
fn forward_mode_has_its_tangent_and_its_pullback() {
    for_each_type!(through_forward());
}

/// For f = ⟨L̄, L⟩ + ‖L‖²/2, whose L̄ moves with L.
fn hessian<T: Tested>() {
    for p in Problem::<T>::each() {
        let (factor, [u, v]) = (p.factor(), [p.triangle(), p.triangle()]);
        let t = factor.rev(&p.store(&(p.triangle() + &p.l)), Triangle).unwrap();
        let times = |direction| {
            let l_dot = factor.fwd(&p.store(direction)).unwrap();
            p.load(&factor.rev_fwd(&l_dot, &t, &l_dot, Triangle).unwrap())
        };
        p.assert_paired(&[[&u, &times(&v)]], &[[&times(&u), &v]]);
    }
}

#[test]
fn hessians_are_symmetric() {
    for_each_type!(hessian());
}

/// Chooses the series of L, multiplies it out, and asks for it back.
fn taylor<T: Tested>(terms: usize) {
    for p in Problem::<T>::each() {
        let scale = (p.n as f64).sqrt();
        let series: Vec<_> =
            (0..=terms).map(|k| if k == 0 { p.l.clone() } else { p.triangle() / scale }).collect();
        let mut sigma = Array3::zeros((terms, p.n, p.n));
        for k in 1..=terms {
            let sum = (0..=k).fold(Wide::zeros(p.l.dim()), |sum, i| {
                sum + series[i].dot(&adjoint(&series[k - i]))
            });
            sigma.index_axis_mut(Axis(0), k - 1).assign(&p.store(&lower(&sum)));
        }
        let found = p.factor().taylor(&sigma).unwrap();
        assert_eq!(found.dim(), sigma.dim());
        found.outer_iter().zip(&series[1..]).for_each(|(a, b)| p.assert_close(&p.load(&a), b, 0.0));
    }
}

#[test]
fn taylor_coefficients_multiply_out() {
    for terms in [0, 4] {
        for_each_type!(taylor(terms));
    }
}

#[test]
fn operands_that_do_not_conform_are_named_and_nothing_is_added() {
    let (good, bad) = (Array2::<f64>::eye(3), Array2::<f64>::eye(2));
    let (factor, mut sum) = (Factor::new(&good, Uplo::Lower).unwrap(), good.clone());
    let names = [
        (message(factor.rev_fwd(&bad, &good, &good, Triangle)), "tangent"),
        (message(factor.rev_fwd(&good, &bad, &good, Triangle)), "gradient"),
        (message(factor.rev_fwd(&good, &good, &bad, Triangle)), "sensitivity"),
        (message(factor.fwd_fwd(&good, &bad, &good)), "second tangent"),
        (message(factor.taylor(&Array3::zeros((0, 2, 2)))), "coefficient"),
        (message(factor.fwd_pullback(&good, &bad, Triangle, &mut sum)), "sensitivity"),
        (message(factor.rev_pullback(&bad, &good, &mut sum)), "gradient"),
        (message(factor.rev_pullback(&good, &good, &mut bad.clone())), "sensitivity of the factor"),
    ];
    for (found, name) in names {
        assert_eq!(found, format!("the {name} is 2×2 but the factor is 3×3"));
    }
    assert_eq!(sum, good);
}
