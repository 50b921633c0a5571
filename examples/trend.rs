//! Splits the Mauna Loa CO₂ record into a smooth trend and a season, with a banded precision matrix,
//! and draws `trend.svg` in the current folder. The error bars come from the selected inverse.
//!
//! The readings are by Keeling and Whorf, and in the public domain; see `gp/co2.csv`.

#[path = "gp/data.rs"]
mod data;
#[path = "gp/fit.rs"]
mod fit;
#[path = "trend/model.rs"]
mod model;
#[path = "trend/plot.rs"]
mod plot;

use std::error::Error;

use data::Readings;
use model::{FIRST_GUESS, Model, NAMES, growth, level, trend};

fn main() -> Result<(), Box<dyn Error>> {
    let readings = Readings::mauna_loa();
    let (model, count) = (Model::new(&readings), readings.ppm.len());
    println!("fitting {} unknowns to {count} weekly readings\n", model.unknowns());
    let theta = fit::maximize_likelihood(count, &FIRST_GUESS, |theta| model.loss(theta))?;
    println!("\nstandard deviations, in ppm");
    for (name, log_precision) in NAMES.iter().zip(&theta) {
        println!("  {name:<28}{:>10.5}", (-log_precision / 2.0).exp());
    }
    let posterior = model.posterior(&theta)?;
    let (trend, growth) = (|week| posterior.of(&trend(week)), |week| posterior.of(&growth(week)));
    plot::draw("trend.svg", &readings, [&trend, &growth, &|week| posterior.of(&level(week))])?;
    println!("wrote trend.svg");
    Ok(())
}
