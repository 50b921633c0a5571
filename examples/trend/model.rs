//! A reading is the sum of a trend, a yearly wave, a half-yearly wave and noise.
//!
//! Each of the three parts x has x₊ − 2 cos(ω) x + x₋ = noise, where ω is 0 for the trend. With the
//! unknowns ordered by week, their precision given the readings is the band Σ = Σₖ exp(θₖ) Kₖ.

use std::f64::consts::TAU;

use choldiff::banded::Factor;
use choldiff::{Error, Gradient, Uplo};
use ndarray::{Array1, Array2};

use crate::data::{Readings, YEAR};

const PARTS: usize = 3;
/// A part's equation reaches two weeks on.
const KD: usize = 2 * PARTS;

/// What θ holds the logarithms of the precisions of.
pub const NAMES: [&str; 4] =
    ["the trend's bending", "the yearly wave's drift", "the half-yearly wave's drift", "a reading"];
pub const FIRST_GUESS: [f64; 4] = [12.0, 10.0, 10.0, 2.0];

/// A weighted sum of the unknowns.
type Combination = [(usize, f64)];

/// What a reading would be without its noise.
pub fn level(week: usize) -> [(usize, f64); PARTS] {
    [0, 1, 2].map(|part| (PARTS * week + part, 1.0))
}

pub fn trend(week: usize) -> [(usize, f64); 1] {
    [(PARTS * week, 1.0)]
}

/// The trend's slope, for a year.
pub fn growth(week: usize) -> [(usize, f64); 2] {
    [(PARTS * week, -YEAR), (PARTS * (week + 1), YEAR)]
}

/// The places of c cᵀ in a lower band, with its entries.
fn square(c: &Combination) -> impl Iterator<Item = ((usize, usize), f64)> {
    c.iter().flat_map(|&(j, y)| {
        c.iter().filter(move |term| term.0 >= j).map(move |&(i, x)| ((i - j, j), x * y))
    })
}

pub struct Model {
    /// Each Kₖ, and the number of equations in it.
    terms: [(Array2<f64>, usize); 4],
    /// Each unknown's reading, less the mean, and the sum of the squares of those.
    readings: Array1<f64>,
    squares: f64,
    mean: f64,
}

impl Model {
    pub fn new(data: &Readings) -> Self {
        let (weeks, mean) = (data.last_week() + 1, data.mean());
        let mut terms = [(); 4].map(|()| (Array2::zeros((KD + 1, PARTS * weeks)), 0));
        let mut add = |k: usize, equation: &Combination| {
            square(equation).for_each(|(at, x)| terms[k].0[at] += x);
            terms[k].1 += 1;
        };
        for (part, week) in (0..PARTS).flat_map(|part| (2..weeks).map(move |week| (part, week))) {
            let (last, middle) = (PARTS * week + part, -2.0 * (TAU * part as f64 / YEAR).cos());
            add(part, &[(last - KD, 1.0), (last - PARTS, middle), (last, 1.0)]);
        }
        let (mut readings, mut squares) = (Array1::zeros(PARTS * weeks), 0.0);
        for (&week, ppm) in data.weeks.iter().zip(&data.ppm) {
            add(PARTS, &level(week));
            level(week).iter().for_each(|&(i, _)| readings[i] = ppm - mean);
            squares += (ppm - mean).powi(2);
        }
        Self { terms, readings, squares, mean }
    }

    pub fn unknowns(&self) -> usize {
        self.readings.len()
    }

    /// The factor of Σ, and b, for which the unknowns' mean is Σ⁻¹b.
    fn system(&self, theta: &[f64]) -> Result<(Factor<'static, f64>, Array1<f64>), Error> {
        let mut sigma = Array2::zeros(self.terms[0].0.dim());
        self.terms.iter().zip(theta).for_each(|((term, _), x)| sigma.scaled_add(x.exp(), term));
        Ok((Factor::new(&sigma, Uplo::Lower)?, &self.readings * theta[PARTS].exp()))
    }

    /// Minus the logarithm of the marginal likelihood, but for a constant, and its gradient.
    pub fn loss(&self, theta: &[f64]) -> Result<(f64, Vec<f64>), Error> {
        let (factor, b) = self.system(theta)?;
        let (x, squares) = (factor.solve(&b)?, self.squares * theta[PARTS].exp());
        let priors: f64 =
            self.terms.iter().zip(theta).map(|((_, count), x)| *count as f64 * x).sum();
        let loss = (factor.log_det() - b.dot(&x) + squares - priors) / 2.0;

        // The two terms that use the factor add into L̄, and one sweep takes that to Σ.
        let mut l_bar = factor.zeros()?;
        factor.log_det_rev(0.5, &mut l_bar)?;
        factor.solve_rev(&x, &(&b * -0.5), &mut l_bar)?;
        let sigma_bar = factor.rev(&l_bar, Gradient::Triangle)?;
        let slope = |((term, count), x): (&(Array2<f64>, usize), &f64)| {
            x.exp() * (&sigma_bar * term).sum() - *count as f64 / 2.0
        };
        let mut gradient = Vec::from_iter(self.terms.iter().zip(theta).map(slope));
        gradient[PARTS] += squares / 2.0 - b.dot(&x);
        Ok((loss, gradient))
    }

    pub fn posterior(&self, theta: &[f64]) -> Result<Posterior, Error> {
        let (factor, b) = self.system(theta)?;
        let mut mean = factor.solve(&b)?;
        mean.iter_mut().step_by(PARTS).for_each(|trend| *trend += self.mean);
        Ok(Posterior { mean, covariance: factor.selected_inverse()? })
    }
}

/// The unknowns, given the readings.
pub struct Posterior {
    mean: Array1<f64>,
    /// Only its band.
    covariance: Array2<f64>,
}

impl Posterior {
    /// The mean and the standard deviation of a sum of unknowns that are at most two weeks apart.
    pub fn of(&self, c: &Combination) -> (f64, f64) {
        let variance: f64 = square(c)
            .map(|(at, x)| if at.0 == 0 { 1.0 } else { 2.0 } * x * self.covariance[at])
            .sum();
        (c.iter().map(|&(i, x)| x * self.mean[i]).sum(), variance.sqrt())
    }
}

#[test]
fn the_gradient_matches_finite_differences() {
    let model = Model::new(&Readings::mauna_loa());
    let (_, gradient) = model.loss(&FIRST_GUESS).unwrap();
    for k in 0..4 {
        let at = |h: f64| {
            let mut theta = FIRST_GUESS;
            theta[k] += h;
            model.loss(&theta).unwrap().0
        };
        let slope = (at(0.01) - at(-0.01)) / 0.02;
        assert!((slope - gradient[k]).abs() < 0.05, "{slope} against {gradient:?}");
    }
}

#[test]
fn an_error_bar_is_what_a_solve_gives() {
    let model = Model::new(&Readings::mauna_loa());
    let (factor, mut c) = (model.system(&FIRST_GUESS).unwrap().0, Array1::zeros(model.unknowns()));
    growth(300).iter().for_each(|&(i, x)| c[i] = x);
    let (_, sd) = model.posterior(&FIRST_GUESS).unwrap().of(&growth(300));
    assert!((sd * sd / c.dot(&factor.solve(&c).unwrap()) - 1.0).abs() < 1e-6);
}
