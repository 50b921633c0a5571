use ndarray::{Array2, Axis};

use super::{Model, finite_difference_error, relative_error};
use crate::data::Readings;
use crate::kernel::{covariance, first_guess};

/// Enough readings for the blocked sweep.
fn some_readings() -> Readings {
    let Readings { weeks, ppm } = Readings::mauna_loa();
    Readings { weeks: weeks[..600].to_vec(), ppm: ppm[..600].to_vec() }
}

/// Gauss-Jordan elimination, which owes nothing to choldiff.
fn inverse(mut a: Array2<f64>) -> Array2<f64> {
    for k in 0..a.nrows() {
        let pivot = std::mem::replace(&mut a[(k, k)], 1.0);
        let row = &a.row(k) / pivot;
        for mut other in a.rows_mut() {
            let factor = std::mem::take(&mut other[k]);
            other.scaled_add(-factor, &row);
        }
        a.row_mut(k).assign(&row);
    }
    a
}

#[test]
fn all_the_readings_are_there() {
    let readings = Readings::mauna_loa();
    assert_eq!((readings.ppm.len(), readings.last_week()), (2225, 2283));
    assert_eq!((readings.weeks[6], readings.ppm[6]), (7, 317.5));
}

#[test]
fn the_gradient_is_the_closed_form() {
    let (readings, theta) = (some_readings(), first_guess());
    let weeks = &readings.weeks;
    let k = Array2::from_shape_fn([weeks.len(); 2], |(i, j)| {
        covariance(&theta, weeks[i].abs_diff(weeks[j]))
    });
    let k_inverse = inverse(k.map(|k| k.0));
    let y = ndarray::Array1::from(readings.ppm.clone()) - readings.mean();
    let alpha = k_inverse.dot(&y).insert_axis(Axis(1));
    let weights = alpha.dot(&alpha.t()) - k_inverse;
    // The log-likelihood has slope ½ tr((ααᵀ − K⁻¹) ∂K), and the loss is its negative.
    let expected = (0..theta.len()).map(|p| -(&weights * &k.map(|k| k.1[p])).sum() / 2.0).collect();
    let found = Model::new(&readings, &theta).unwrap().gradient().unwrap().theta_bar;
    let error = relative_error(found, expected);
    assert!(error < 1e-7, "{error}");
}

#[test]
fn the_gradient_matches_finite_differences() {
    let error = finite_difference_error(&some_readings(), &first_guess()).unwrap();
    assert!(error < 1e-5, "{error}");
}
