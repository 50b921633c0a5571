//! Smooths the Mauna Loa CO₂ record with a state-space model, and draws `smoother.svg` in the current
//! folder. The states' precision is block tridiagonal, so one factorization and one sweep give what a
//! Kalman filter and smoother do. The tests check that against `smoother/kalman.rs`.
//!
//! The readings are by Keeling and Whorf, and in the public domain; see `gp/co2.csv`.

#[path = "gp/data.rs"]
mod data;
#[cfg(test)]
#[path = "smoother/kalman.rs"]
mod kalman;
#[path = "trend/plot.rs"]
mod plot;

use std::error::Error;
use std::f64::consts::TAU;

use choldiff::block_tridiagonal::{Factor, Matrix};
use data::{Readings, YEAR};
use ndarray::{Array1, Array2, Array3, Axis, array, s};

/// A week's state is the trend, its slope, and a point on each of two circles, which turn once and twice
/// a year. The next state is F x + noise, and a reading is h·x + noise.
struct Model {
    transition: Array2<f64>,
    observation: Array1<f64>,
    /// The variances of the first state, of the noise in each step, and of that in a reading.
    first: Array1<f64>,
    process: Array1<f64>,
    noise: f64,
    /// Each week's reading less the mean, if there was one.
    readings: Vec<Option<f64>>,
}

/// The states, given all the readings.
struct Smoothed {
    log_likelihood: f64,
    means: Array2<f64>,
    /// Each week's covariance, and that between each week and the one before it.
    covariances: Matrix<f64>,
}

impl Model {
    fn new(data: &Readings) -> Self {
        let mut transition = Array2::eye(6);
        transition[[0, 1]] = 1.0;
        for (first, turns) in [(2, 1.0), (4, 2.0)] {
            let (sin, cos) = (turns * TAU / YEAR).sin_cos();
            transition
                .slice_mut(s![first..first + 2, first..first + 2])
                .assign(&array![[cos, sin], [-sin, cos]]);
        }
        let (mut readings, mean) = (vec![None; data.last_week() + 1], data.mean());
        data.weeks.iter().zip(&data.ppm).for_each(|(&week, ppm)| readings[week] = Some(ppm - mean));
        Self {
            transition,
            observation: array![1.0, 0.0, 1.0, 0.0, 1.0, 0.0],
            first: array![1e3, 1e-2, 10.0, 10.0, 10.0, 10.0],
            process: array![1e-4, 1e-6, 1e-4, 1e-4, 1e-4, 1e-4],
            noise: 0.11,
            readings,
        }
    }

    fn smooth(&self) -> Result<Smoothed, choldiff::Error> {
        let (f, h) = (&self.transition, self.observation.view().insert_axis(Axis(1)));
        let [first, q] =
            [&self.first, &self.process].map(|variances| Array2::from_diag(&variances.recip()));
        let (weeks, d) = (self.readings.len(), f.nrows());
        let y = Array1::from_iter(self.readings.iter().map(|y| y.unwrap_or(0.0)));
        let weights = Array3::from_shape_fn((weeks, 1, 1), |(t, ..)| {
            self.readings[t].map_or(0.0, |_| 1.0 / self.noise)
        });

        // The assembly. A state has terms from its reading, from the step to it, and from the step after it.
        let mut diagonal = &weights * &h.dot(&h.t()) + &q + f.t().dot(&q).dot(f);
        diagonal.slice_mut(s![0, .., ..]).scaled_add(1.0, &(first - &q));
        diagonal.slice_mut(s![-1, .., ..]).scaled_add(-1.0, &f.t().dot(&q).dot(f));
        let precision = Matrix::new(&diagonal, &(Array3::zeros((weeks - 1, d, d)) - q.dot(f)))?;

        let factor = Factor::new(&precision)?;
        let b = Array1::from_iter(y.iter().flat_map(|y| &self.observation * (y / self.noise)));
        let (x, count) = (factor.solve(&b)?, self.readings.iter().flatten().count() as f64);
        let prior = self.first.ln().sum() + (weeks - 1) as f64 * self.process.ln().sum();
        let twice =
            factor.log_det() + prior + count * (TAU * self.noise).ln() + y.dot(&y) / self.noise
                - b.dot(&x);
        let means = x.into_shape_with_order((weeks, d)).expect("there is a state for each week");
        Ok(Smoothed {
            log_likelihood: -twice / 2.0,
            means,
            covariances: factor.selected_inverse()?,
        })
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let readings = Readings::mauna_loa();
    let (model, mean) = (Model::new(&readings), readings.mean());
    let Smoothed { log_likelihood, means, covariances } = model.smooth()?;
    println!("{} weeks, log-likelihood {log_likelihood:.3}", means.nrows());

    let (own, lagged, h) = (covariances.diagonal(), covariances.below(), &model.observation);
    let trend = |t: usize| (mean + means[[t, 0]], own[[t, 0, 0]].sqrt());
    let growth = |t: usize| {
        let variance = own[[t + 1, 0, 0]] + own[[t, 0, 0]] - 2.0 * lagged[[t, 0, 0]];
        (YEAR * (means[[t + 1, 0]] - means[[t, 0]]), YEAR * variance.sqrt())
    };
    let level =
        |t: usize| (mean + h.dot(&means.row(t)), h.dot(&own.index_axis(Axis(0), t).dot(h)).sqrt());
    plot::draw("smoother.svg", &readings, [&trend, &growth, &level])?;
    println!("wrote smoother.svg");
    Ok(())
}
