//! One likelihood, written once against `Factorization`, on dense, banded and sparse factors.
//!
//! The model is a random walk seen through noise. Its differences y have a tridiagonal covariance
//! Σ = qI + rK, where q is the variance of a step, r that of the noise, and K has 2 on its diagonal
//! and −1 beside it. Run it with `cargo run --example any_storage --features sparse`.

use choldiff::{Error, Factor, Factorization, Uplo, banded, sparse};
use ndarray::{Array1, Array2};

/// The negative log likelihood ½(log det Σ + yᵀΣ⁻¹y), and its slope as Σ moves along each direction.
fn likelihood<F: Factorization<f64>>(
    factor: &F,
    y: &Array1<f64>,
    directions: [F::Matrix; 2],
) -> Result<[f64; 3], Error> {
    let x = factor.solve(y)?;
    let slope = |sigma_dot: &F::Matrix| {
        let l_dot = factor.fwd(sigma_dot)?;
        let x_dot = factor.solve_fwd(&x, &l_dot, &Array1::zeros(y.len()))?;
        Ok::<_, Error>((factor.log_det_fwd(&l_dot)? + y.dot(&x_dot)) / 2.0)
    };
    Ok([(factor.log_det() + y.dot(&x)) / 2.0, slope(&directions[0])?, slope(&directions[1])?])
}

/// The entry of qI + rK that is `offset` places from the diagonal.
fn entry([q, r]: [f64; 2], offset: usize) -> f64 {
    match offset {
        0 => q + 2.0 * r,
        1 => -r,
        _ => 0.0,
    }
}

/// The likelihood and its slopes in q and r, by each storage scheme.
fn by_each_scheme(y: &Array1<f64>, variances: [f64; 2]) -> Result<[(&str, [f64; 3]); 3], Error> {
    let n = y.len();
    let dense = |at| Array2::from_shape_fn((n, n), |(i, j)| entry(at, i.abs_diff(j)));
    let band = |at| Array2::from_shape_fn((2, n), |(offset, _)| entry(at, offset));
    // Column j has rows j and j + 1, but for the last.
    let pointers = Vec::from_iter((0..=n).map(|j| (2 * j).min(2 * n - 1)));
    let rows = Vec::from_iter((0..2 * n - 1).map(|k| k.div_ceil(2)));
    let compressed = |at| {
        let values = Vec::from_iter((0..rows.len()).map(|k| entry(at, k % 2)));
        sparse::Matrix::from_columns(n, &pointers, &rows, values)
    };
    let (along_q, along_r) = ([1.0, 0.0], [0.0, 1.0]);
    let dense_factor = Factor::new(&dense(variances), Uplo::Lower)?;
    let band_factor = banded::Factor::new(&band(variances), Uplo::Lower)?;
    let sparse_factor = sparse::Factor::new(&compressed(variances)?)?;
    Ok([
        ("dense", likelihood(&dense_factor, y, [dense(along_q), dense(along_r)])?),
        ("banded", likelihood(&band_factor, y, [band(along_q), band(along_r)])?),
        ("sparse", likelihood(&sparse_factor, y, [compressed(along_q)?, compressed(along_r)?])?),
    ])
}

/// Made-up differences.
fn differences() -> Array1<f64> {
    Array1::from_shape_fn(200, |k| ((k * k) as f64).sin())
}

fn main() -> Result<(), Error> {
    println!("{:<8}{:>14}{:>14}{:>14}", "storage", "loss", "slope in q", "slope in r");
    for (name, [loss, in_q, in_r]) in by_each_scheme(&differences(), [0.5, 0.2])? {
        println!("{name:<8}{loss:>14.8}{in_q:>14.8}{in_r:>14.8}");
    }
    Ok(())
}

#[test]
fn every_scheme_gives_the_slopes_of_the_dense_loss() {
    let (y, h) = (differences(), 1e-6);
    let loss = |q, r| by_each_scheme(&y, [q, r]).unwrap()[0].1[0];
    let in_q = (loss(0.5 + h, 0.2) - loss(0.5 - h, 0.2)) / (2.0 * h);
    let in_r = (loss(0.5, 0.2 + h) - loss(0.5, 0.2 - h)) / (2.0 * h);
    for (name, found) in by_each_scheme(&y, [0.5, 0.2]).unwrap() {
        for (found, expected) in found.into_iter().zip([loss(0.5, 0.2), in_q, in_r]) {
            assert!((found / expected - 1.0).abs() < 1e-7, "{name}: {found} for {expected}");
        }
    }
}
