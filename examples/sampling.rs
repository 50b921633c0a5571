//! A gradient through reparameterised sampling.
//!
//! How does the expected peak of a random curve change with its length scale? The peak has no
//! closed form. But a sample is x = L z for fixed normal z, so the gradient passes back through L.

mod normal;

use choldiff::{Error, Factor, Gradient, Uplo};
use ndarray::Array2;

const POINTS: usize = 100;
const SAMPLES: usize = 5000;

/// The mean peak of the curves that `z` gives on [0, 1], and its derivative by the length scale.
fn mean_peak(length: f64, z: &Array2<f64>) -> Result<(f64, f64), Error> {
    let apart = |(i, j): (usize, usize)| i.abs_diff(j) as f64 / POINTS as f64 / length;
    let r = Array2::from_shape_fn((POINTS, POINTS), apart);
    // The Matérn 3/2 covariance.
    let factor = Factor::new(&r.mapv(|r| (1.0 + r) * (-r).exp()), Uplo::Lower)?;
    let x = factor.product(z)?;

    let (mut peak, mut x_bar) = (0.0, Array2::zeros(x.dim()));
    for (sample, curve) in x.columns().into_iter().enumerate() {
        let top = (0..POINTS).fold(0, |top, i| if curve[i] > curve[top] { i } else { top });
        peak += curve[top] / SAMPLES as f64;
        x_bar[(top, sample)] = 1.0 / SAMPLES as f64;
    }

    let mut l_bar = Array2::zeros((POINTS, POINTS));
    factor.product_rev(z, &x_bar, &mut l_bar)?;
    let sigma_bar = factor.rev(&l_bar, Gradient::Symmetric)?;
    Ok((peak, (sigma_bar * r.mapv(|r| r * r * (-r).exp() / length)).sum()))
}

/// The mean peak, its slope, and that slope by central differences on the same samples.
fn compare(length: f64) -> Result<[f64; 3], Error> {
    let z = normal::draws((POINTS, SAMPLES));
    let ((peak, slope), step) = (mean_peak(length, &z)?, 1e-5 * length);
    let rise = mean_peak(length + step, &z)?.0 - mean_peak(length - step, &z)?.0;
    Ok([peak, slope, rise / (2.0 * step)])
}

fn main() -> Result<(), Error> {
    println!("length  mean peak     slope  by differences");
    for length in [0.03, 0.1, 0.3] {
        let [peak, slope, differences] = compare(length)?;
        println!("{length:>6} {peak:>10.4} {slope:>9.4} {differences:>15.4}");
    }
    Ok(())
}

#[test]
fn the_slope_matches_finite_differences() {
    let [_, slope, differences] = compare(0.1).unwrap();
    assert!(slope < 0.0 && (slope / differences - 1.0).abs() < 1e-4, "{slope} {differences}");
}
