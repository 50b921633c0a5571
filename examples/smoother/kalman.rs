//! A plain Kalman filter and Rauch-Tung-Striebel smoother, which the block tridiagonal one must match.

use std::f64::consts::TAU;

use ndarray::{Array1, Array2, ArrayRef, Axis, Dimension};

use crate::Model;
use crate::data::Readings;

/// A mean and a covariance.
type Normal = (Array1<f64>, Array2<f64>);

fn predicted(model: &Model, (mean, covariance): &Normal) -> Normal {
    let f = &model.transition;
    (f.dot(mean), f.dot(covariance).dot(&f.t()) + Array2::from_diag(&model.process))
}

/// The log-likelihood, and each state given the readings up to its week.
fn filter(model: &Model) -> (f64, Vec<Normal>) {
    let (h, mut log_likelihood, mut states) = (&model.observation, 0.0, Vec::new());
    for reading in &model.readings {
        let first = || (Array1::zeros(h.len()), Array2::from_diag(&model.first));
        let (mut mean, mut covariance) =
            states.last().map_or_else(first, |last| predicted(model, last));
        if let Some(y) = reading {
            let cross = covariance.dot(h);
            let (error, variance) = (y - h.dot(&mean), h.dot(&cross) + model.noise);
            log_likelihood -= ((TAU * variance).ln() + error * error / variance) / 2.0;
            mean.scaled_add(error / variance, &cross);
            covariance -= &(&cross.view().insert_axis(Axis(1)) * &cross / variance);
        }
        states.push((mean, covariance));
    }
    (log_likelihood, states)
}

#[track_caller]
fn assert_near<D: Dimension>(found: &ArrayRef<f64, D>, expected: &ArrayRef<f64, D>) {
    let largest = |a: ndarray::Array<f64, D>| a.fold(0.0, |most, x| x.abs().max(most));
    assert!(
        largest(found - expected) < 1e-6 * largest(expected.to_owned()),
        "{found} for {expected}"
    );
}

#[test]
fn the_smoother_matches_a_kalman_filter_and_smoother() {
    let model = Model::new(&Readings::mauna_loa());
    let (found, (log_likelihood, mut filtered)) = (model.smooth().unwrap(), filter(&model));
    assert!((found.log_likelihood - log_likelihood).abs() < 1e-3, "{log_likelihood}");
    let mut next = filtered.pop().unwrap();
    for (t, state) in filtered.iter().enumerate().rev() {
        let (mean, covariance) = predicted(&model, state);
        let factor = choldiff::Factor::new(&covariance, choldiff::Uplo::Lower).unwrap();
        let gain = factor.solve(&model.transition.dot(&state.1)).unwrap().reversed_axes();
        assert_near(&found.covariances.below().index_axis(Axis(0), t), &next.1.dot(&gain.t()));
        next = (
            &state.0 + gain.dot(&(next.0 - mean)),
            &state.1 + gain.dot(&(next.1 - covariance)).dot(&gain.t()),
        );
        assert_near(&found.means.row(t), &next.0);
        assert_near(&found.covariances.diagonal().index_axis(Axis(0), t), &next.1);
    }
}
