//! Fits a Gaussian process to the CO₂ readings of Mauna Loa, with the kernel spread over the ranks.
//!
//! The kernel is a smooth trend, plus a yearly cycle, plus noise. `distributed_gp.f90` is the same in Fortran.

use std::f64::consts::{PI, TAU};

use choldiff_scalapack::{Error, Grid, Matrix, Solve, Uplo::Lower, World};

const NB: usize = 32;
const NAMES: [&str; 5] =
    ["trend, ppm", "its length, years", "cycle, ppm", "its smoothness", "noise, ppm"];
type Parameters = [f64; 5];

/// The year and the ppm of every sixth week's reading, with their mean taken off.
fn readings() -> (Vec<f64>, Vec<f64>) {
    let rows = include_str!("co2.csv").lines().filter(|row| row.starts_with(char::is_numeric));
    let reading = |(week, row): (usize, &str)| {
        Some((week as f64 * 7.0 / 365.25, row.split_once(',')?.1.parse::<f64>().ok()?))
    };
    let (years, ppm): (Vec<_>, Vec<_>) = rows.enumerate().step_by(6).filter_map(reading).unzip();
    let mean = ppm.iter().sum::<f64>() / ppm.len() as f64;
    (years, ppm.iter().map(|ppm| ppm - mean).collect())
}

/// The covariance of two readings so many years apart, and its derivatives for the parameters' logarithms.
fn kernel([trend, length, cycle, smoothness, noise]: Parameters, gap: f64) -> (f64, Parameters) {
    let (far, phase) = ((gap / length).powi(2), ((PI * gap).sin() / smoothness).powi(2));
    let (trend, cycle) = (trend.powi(2) * (-far / 2.0).exp(), cycle.powi(2) * (-phase / 2.0).exp());
    let noise = if gap == 0.0 { noise.powi(2) } else { 0.0 };
    (trend + cycle + noise, [2.0 * trend, far * trend, 2.0 * cycle, phase * cycle, 2.0 * noise])
}

/// The log-likelihood −(yᵀK⁻¹y + log det K + n log 2π)/2, and its gradient for the parameters' logarithms.
fn evaluate(
    grid: &Grid,
    (years, y): &(Vec<f64>, Vec<f64>),
    theta: Parameters,
) -> Result<(f64, Parameters), Error> {
    let (n, entry) = (y.len(), |i: usize, j: usize| kernel(theta, years[i] - years[j]));
    let mut l = Matrix::from_fn(grid, n, NB, |i, j| if i < j { 0.0 } else { entry(i, j).0 })?;
    let mut x = Matrix::from_shape_fn(grid, (n, 1), NB, |i, _| y[i])?;
    l.potrf(Lower)?;
    l.solve(Solve::Full, Lower, &mut x)?;
    let fit = grid.sum(x.entries().map(|((i, _), x)| x * y[i]).sum());
    let value = -(fit + l.log_det()? + n as f64 * TAU.ln()) / 2.0;

    // Each of those calls is undone by its rule, last first.
    let mut k_bar = Matrix::from_fn(grid, n, NB, |_, _| 0.0)?;
    let mut x_bar = Matrix::from_shape_fn(grid, (n, 1), NB, |i, _| -y[i] / 2.0)?;
    l.log_det_rev(-0.5, &mut k_bar)?;
    l.solve_rev(Solve::Full, Lower, &x, &mut x_bar, &mut k_bar)?;
    l.rev(Lower, &mut k_bar)?;
    let mut gradient = [0.0; 5];
    for ((i, j), bar) in k_bar.entries().filter(|&((i, j), _)| i >= j) {
        gradient.iter_mut().zip(entry(i, j).1).for_each(|(sum, slope)| *sum += bar * slope);
    }
    Ok((value, gradient.map(|own| grid.sum(own))))
}

fn main() -> Result<(), Error> {
    let world = World::join()?;
    let rows =
        (1..=world.size().isqrt()).rfind(|&rows| world.size().is_multiple_of(rows)).unwrap_or(1);
    let Some(grid) = world.grid(rows, world.size() / rows)? else { return Ok(()) };
    let (data, mut theta) = (readings(), [20.0, 20.0, 3.0, 0.5, 1.0]);

    // The gradient, against a central difference in which all the parameters grow.
    let at = |step: f64| evaluate(&grid, &data, theta.map(|x| x * step.exp()));
    let (slope, difference) = (at(0.0)?.1.iter().sum::<f64>(), (at(1e-4)?.0 - at(-1e-4)?.0) / 2e-4);
    assert!((slope / difference - 1.0).abs() < 1e-5, "{slope} against {difference}");

    // This is Rprop: each parameter's step grows while its slope keeps its sign, and else is halved.
    let (mut steps, mut value) = ([0.1_f64; 5], 0.0);
    while steps.iter().any(|step| step.abs() > 1e-3) {
        let gradient;
        (value, gradient) = evaluate(&grid, &data, theta)?;
        for k in 0..5 {
            steps[k] *= if steps[k] * gradient[k] > 0.0 { 1.2 } else { -0.5 };
            theta[k] *= steps[k].exp();
        }
    }
    if world.rank() == 0 {
        println!(
            "{} readings on {} ranks\n{:<18} {value:8.1}",
            data.0.len(),
            world.size(),
            "log-likelihood"
        );
        NAMES.iter().zip(theta).for_each(|(name, x)| println!("{name:<18} {x:8.2}"));
    }
    Ok(())
}
