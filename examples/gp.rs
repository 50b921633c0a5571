//! Fits a Gaussian process to the Mauna Loa CO₂ record, with the gradient of its likelihood
//! taken through the Cholesky decomposition, and draws `gp.svg` in the current folder.
//!
//! The readings are by Keeling and Whorf, and in the public domain; see `gp/co2.csv`.

#[path = "gp/data.rs"]
mod data;
#[path = "gp/fit.rs"]
mod fit;
#[path = "gp/kernel.rs"]
mod kernel;
#[path = "gp/model.rs"]
mod model;
#[path = "gp/plot.rs"]
mod plot;

use std::error::Error;

use data::Readings;
use kernel::PARAMETERS;
use model::Model;

fn main() -> Result<(), Box<dyn Error>> {
    let readings = Readings::mauna_loa();
    let n = readings.weeks.len();
    println!("backend: {}, threads: {}", choldiff::backend(), choldiff::threads());
    println!("fitting {} hyperparameters to {n} weekly readings\n", PARAMETERS.len());

    let start = kernel::first_guess();
    let theta = fit::maximize_likelihood(n, &start, |theta| {
        let model = Model::new(&readings, theta)?;
        Ok((model.loss(), model.gradient()?.theta_bar.to_vec()))
    })?;
    println!("\nfitted values");
    for (parameter, log_value) in PARAMETERS.iter().zip(&theta) {
        println!("  {:<28}{:>10.4} {}", parameter.name, log_value.exp(), parameter.unit);
    }

    let model = Model::new(&readings, &theta)?;
    println!("\nlog-likelihood: {:.2}", -model.loss());
    // At the optimum the gradient is zero, which would make a poor comparison.
    let error = model::finite_difference_error(&readings, &start)?;
    println!("gradient against finite differences, at the first guess: relative error {error:.1e}");
    let mut seconds = f64::INFINITY;
    for _ in 0..3 {
        seconds = seconds.min(model.gradient()?.sweep_seconds);
    }
    let gflops = 2.0 / 3.0 * (n as f64).powi(3) / seconds / 1e9;
    println!("reverse sweep: {:.0} ms, {gflops:.1} Gflop/s", seconds * 1e3);

    plot::draw("gp.svg", &readings, &model)?;
    println!("wrote gp.svg");
    Ok(())
}
