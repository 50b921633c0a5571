//! The covariance function: a trend, a decaying season, medium-term irregularities and noise.
//!
//! θ holds the logarithms of the hyperparameters, which keeps them positive.

use std::f64::consts::PI;

use crate::data::YEAR;

pub struct Parameter {
    pub name: &'static str,
    pub unit: &'static str,
    guess: f64,
}

const fn parameter(name: &'static str, unit: &'static str, guess: f64) -> Parameter {
    Parameter { name, unit, guess }
}

pub const PARAMETERS: [Parameter; 10] = [
    parameter("trend amplitude", "ppm", 50.0),
    parameter("trend length", "years", 50.0),
    parameter("seasonal amplitude", "ppm", 2.0),
    parameter("seasonal decay", "years", 100.0),
    parameter("seasonal smoothness", "", 1.0),
    parameter("medium-term amplitude", "ppm", 0.5),
    parameter("medium-term length", "years", 1.0),
    parameter("correlated noise amplitude", "ppm", 0.2),
    parameter("correlated noise length", "years", 0.05),
    parameter("white noise", "ppm", 0.2),
];

pub fn first_guess() -> Vec<f64> {
    PARAMETERS.iter().map(|parameter| parameter.guess.ln()).collect()
}

/// The covariance of two readings `lag` weeks apart, and its derivatives with respect to θ.
pub fn covariance(theta: &[f64], lag: usize) -> (f64, [f64; PARAMETERS.len()]) {
    let years = lag as f64 / YEAR;
    let squared = |i: usize| (2.0 * theta[i]).exp();
    let [far, decay, near, close] = [1, 3, 6, 8].map(|length| years * years / squared(length));
    let phase = 4.0 * (PI * years).sin().powi(2) / squared(4);
    let base = 1.0 + near / 2.0;

    let trend = squared(0) * (-far / 2.0).exp();
    let season = squared(2) * (-(decay + phase) / 2.0).exp();
    let medium = squared(5) / base;
    let noise = squared(7) * (-close / 2.0).exp();
    let white = if lag == 0 { squared(9) } else { 0.0 };
    let derivatives = [
        2.0 * trend,
        far * trend,
        2.0 * season,
        decay * season,
        phase * season,
        2.0 * medium,
        near / base * medium,
        2.0 * noise,
        close * noise,
        2.0 * white,
    ];
    (trend + season + medium + noise + white, derivatives)
}

/// The covariance at each lag up to `last`.
pub fn by_lag(theta: &[f64], last: usize) -> Vec<f64> {
    (0..=last).map(|lag| covariance(theta, lag).0).collect()
}

/// θ for the signal alone: both noise amplitudes are zero.
pub fn without_noise(theta: &[f64]) -> Vec<f64> {
    let mut theta = theta.to_vec();
    (theta[7], theta[9]) = (f64::NEG_INFINITY, f64::NEG_INFINITY);
    theta
}
