//! The likelihood, its gradient through the factorization, and predictions.

use std::f64::consts::TAU;
use std::time::Instant;

use choldiff::{Error, Factor, Uplo};
use ndarray::{Array1, Array2};

use crate::data::Readings;
use crate::kernel;

/// The process with hyperparameters θ, given the readings y.
pub struct Model<'a> {
    readings: &'a Readings,
    theta: &'a [f64],
    /// K = LLᵀ
    factor: Factor<'static, f64>,
    /// L⁻¹y
    z: Array1<f64>,
}

pub struct Gradient {
    pub theta_bar: Vec<f64>,
    pub sweep_seconds: f64,
}

impl<'a> Model<'a> {
    pub fn new(readings: &'a Readings, theta: &'a [f64]) -> Result<Self, Error> {
        let (weeks, k) = (&readings.weeks, kernel::by_lag(theta, readings.last_week()));
        let n = weeks.len();
        let k = Array2::from_shape_fn((n, n), |(i, j)| k[weeks[i].abs_diff(weeks[j])]);
        let factor = Factor::new(&k, Uplo::Lower)?;
        let y = Array1::from(readings.ppm.clone()) - readings.mean();
        let z = factor.solve_triangular(&y)?;
        Ok(Self { readings, theta, factor, z })
    }

    /// The negative log-likelihood: (zᵀz + log det K + n log 2π) / 2.
    pub fn loss(&self) -> f64 {
        (self.z.pow2().sum() + self.factor.log_det() + self.z.len() as f64 * TAU.ln()) / 2.0
    }

    /// The gradient of the loss: back to L, through the factorization to K, and on to θ.
    pub fn gradient(&self) -> Result<Gradient, Error> {
        let mut a_bar = Array2::zeros([self.z.len(); 2]);
        self.factor.log_det_rev(0.5, &mut a_bar)?;
        self.factor.solve_triangular_rev(&self.z, &self.z, &mut a_bar)?;

        let start = Instant::now();
        choldiff::potrf_rev(Uplo::Lower, &self.factor.matrix(), &mut a_bar)?;
        let sweep_seconds = start.elapsed().as_secs_f64();

        // d loss = Σ_{i≥j} T_ij dK_ij, and K_ij depends on the lag alone.
        let weeks = &self.readings.weeks;
        let mut lag_bar = vec![0.0; self.readings.last_week() + 1];
        for (i, row) in a_bar.rows().into_iter().enumerate() {
            (0..=i).for_each(|j| lag_bar[weeks[i] - weeks[j]] += row[j]);
        }
        let mut theta_bar = vec![0.0; self.theta.len()];
        for (lag, weight) in lag_bar.into_iter().enumerate() {
            let (_, derivatives) = kernel::covariance(self.theta, lag);
            theta_bar.iter_mut().zip(derivatives).for_each(|(sum, d)| *sum += weight * d);
        }
        Ok(Gradient { theta_bar, sweep_seconds })
    }

    /// The mean and standard deviation of a new reading in each of `weeks`, which ascend.
    pub fn predict(&self, weeks: &[usize]) -> Result<Vec<(f64, f64)>, Error> {
        let last = weeks.last().map_or(0, |&week| week.max(self.readings.last_week()));
        // A new reading has noise of its own, and shares only the signal with the old ones.
        let k = kernel::by_lag(&kernel::without_noise(self.theta), last);
        let (variance, _) = kernel::covariance(self.theta, 0);
        let old = &self.readings.weeks;
        let cross =
            Array2::from_shape_fn((old.len(), weeks.len()), |(i, j)| k[old[i].abs_diff(weeks[j])]);
        let (v, z) = (self.factor.solve_triangular(&cross)?, &self.z);
        let moments = v.columns().into_iter().map(|v| (v.dot(z), variance - v.dot(&v)));
        Ok(moments.map(|(mean, variance)| (self.readings.mean() + mean, variance.sqrt())).collect())
    }
}

/// ‖found − expected‖₂ / ‖expected‖₂.
fn relative_error(found: Vec<f64>, expected: Array1<f64>) -> f64 {
    let difference = Array1::from(found) - &expected;
    (difference.dot(&difference) / expected.dot(&expected)).sqrt()
}

/// How far the gradient is from central differences.
pub fn finite_difference_error(readings: &Readings, theta: &[f64]) -> Result<f64, Error> {
    const STEP: f64 = 1e-3;
    let loss = |i: usize, step: f64| {
        let mut moved = theta.to_vec();
        moved[i] += step;
        Model::new(readings, &moved).map(|model| model.loss())
    };
    let slopes = (0..theta.len()).map(|i| Ok((loss(i, STEP)? - loss(i, -STEP)?) / (2.0 * STEP)));
    let slopes = slopes.collect::<Result<_, Error>>()?;
    Ok(relative_error(Model::new(readings, theta)?.gradient()?.theta_bar, slopes))
}

#[cfg(test)]
#[path = "model_tests.rs"]
mod tests;
