//! The gradient of a Gaussian process's log-likelihood, with the kernel spread over the ranks.
//!
//! The targets y border the kernel K. The factor of [[K, y], [yᵀ, c]] then has zᵀ = (L⁻¹y)ᵀ as its
//! last row, so the log-likelihood −½ |z|² − Σ log Lᵢᵢ is a sum over entries, wherever they are.

use choldiff_scalapack::{Error, Grid, Matrix, Uplo::Lower, World};

const N: usize = 1500;
const NB: usize = 64;
const NAMES: [&str; 3] = ["amplitude", "length scale", "noise"];

/// A made-up series: a wave, and a fixed jumble for noise.
fn reading(i: usize) -> (f64, f64) {
    let x = 30.0 * i as f64 / N as f64;
    (x, x.sin() + 0.2 * ((i * i) as f64).sin())
}

/// The derivatives of K_ij with respect to the logarithms of the parameters.
fn slopes([amplitude, length, noise]: [f64; 3], i: usize, j: usize) -> [f64; 3] {
    let r2 = ((reading(i).0 - reading(j).0) / length).powi(2);
    let signal = amplitude.powi(2) * (-r2 / 2.0).exp();
    [2.0 * signal, r2 * signal, if i == j { 2.0 * noise.powi(2) } else { 0.0 }]
}

fn factor<'a>(grid: &'a Grid, theta: [f64; 3]) -> Result<Matrix<'a, f64>, Error> {
    let mut a = Matrix::from_fn(grid, N + 1, NB, |i, j| match (i, j) {
        _ if i < j => 0.0,
        // Any c above |z|² will do, and |y| ≤ 1.2.
        (N, N) => 2.0 * N as f64 / theta[2].powi(2),
        (N, _) => reading(j).1,
        _ => {
            let [signal, _, noise] = slopes(theta, i, j);
            (signal + noise) / 2.0
        }
    })?;
    a.potrf(Lower)?;
    Ok(a)
}

/// What an entry of the factor adds to the log-likelihood, and the derivative of that.
fn term((i, j): (usize, usize), x: f64) -> (f64, f64) {
    match (i, j) {
        (N, ..N) => (-x * x / 2.0, -x),
        (..N, _) if i == j => (-x.ln() - std::f64::consts::TAU.ln() / 2.0, -1.0 / x),
        _ => (0.0, 0.0),
    }
}

fn log_likelihood(grid: &Grid, l: &Matrix<f64>) -> f64 {
    grid.sum(l.entries().map(|(index, &x)| term(index, x).0).sum())
}

fn main() -> Result<(), Error> {
    let world = World::join()?;
    let rows =
        (1..=world.size().isqrt()).rfind(|&rows| world.size().is_multiple_of(rows)).unwrap_or(1);
    let Some(grid) = world.grid(rows, world.size() / rows)? else { return Ok(()) };

    let theta = [1.0, 1.0, 0.2];
    let l = factor(&grid, theta)?;
    let mut t = l.clone();
    t.entries_mut().for_each(|(index, x)| *x = term(index, *x).1);
    l.rev(Lower, &mut t)?;

    let mut report = format!(
        "{} ranks, n = {N}: log-likelihood {:.6}\n",
        world.size(),
        log_likelihood(&grid, &l)
    );
    for (k, name) in NAMES.into_iter().enumerate() {
        let kernel = t.entries().filter(|&((i, j), _)| j <= i && i < N);
        let gradient = grid.sum(kernel.map(|((i, j), t)| t * slopes(theta, i, j)[k]).sum());

        let at = |step: f64| {
            let mut theta = theta;
            theta[k] *= step.exp();
            factor(&grid, theta).map(|l| log_likelihood(&grid, &l))
        };
        let difference = (at(1e-4)? - at(-1e-4)?) / 2e-4;
        assert!(
            (gradient / difference - 1.0).abs() < 1e-5,
            "{name}: {gradient} against {difference}"
        );
        report += &format!(
            "∂/∂ log {name:<12} {gradient:>12.5}, by finite differences {difference:>12.5}\n"
        );
    }
    if world.rank() == 0 {
        print!("{report}");
    }
    Ok(())
}
