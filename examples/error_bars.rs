//! Error bars from Hessian-vector products.
//!
//! Readings in groups have the covariance Σ = θ₀ K₀ + θ₁ K₁: an effect that a group shares, and
//! noise. Newton's method fits θ, and the inverse Hessian of the loss gives its standard errors.

mod normal;

use choldiff::{Error, Factor, Gradient::Triangle, Uplo};
use ndarray::{Array2, array};

const GROUPS: usize = 60;
const EACH: usize = 5;
const N: usize = GROUPS * EACH;

fn components() -> [Array2<f64>; 2] {
    [Array2::from_shape_fn((N, N), |(i, j)| f64::from(i / EACH == j / EACH)), Array2::eye(N)]
}

fn factor_at(theta: &Array2<f64>) -> Result<Factor<'static, f64>, Error> {
    let [shared, noise] = components();
    Factor::new(&(shared * theta[(0, 0)] + noise * theta[(1, 0)]), Uplo::Lower)
}

/// The gradient and the Hessian of the loss (log det Σ + zᵀz) / 2, where z = L⁻¹y.
fn derivatives(theta: &Array2<f64>, y: &Array2<f64>) -> Result<[Array2<f64>; 2], Error> {
    let (factor, k) = (factor_at(theta)?, components());
    let (z, mut l_bar) = (factor.solve_triangular(y)?, Array2::zeros((N, N)));
    // L̄ = diag(1 / Lᵢᵢ) − tril(α zᵀ), where α = Σ⁻¹y
    factor.log_det_rev(0.5, &mut l_bar)?;
    let alpha = factor.solve_triangular_rev(&z, &z, &mut l_bar)?;
    let t = factor.rev(&l_bar, Triangle)?;

    let (mut hessian, still) = (Array2::zeros((2, 2)), Array2::zeros(y.dim()));
    for p in 0..2 {
        // Move θ_p, and follow each of those steps forward.
        let l_dot = factor.fwd(&k[p])?;
        let z_dot = factor.solve_triangular_fwd(&z, &l_dot, &still)?;
        let alpha_dot = factor.solve_fwd(&alpha, &l_dot, &still)?;
        let diagonal = Array2::from_diag(&(&l_dot.diag() / factor.matrix().diag().pow2()));
        let l_bar_dot = -(diagonal + alpha_dot.dot(&z.t()) + alpha.dot(&z_dot.t()));
        let t_dot = factor.rev_fwd(&l_dot, &t, &l_bar_dot, Triangle)?;
        (0..2).for_each(|q| hessian[(q, p)] = (&t_dot * &k[q]).sum());
    }
    Ok([Array2::from_shape_fn((2, 1), |(q, _)| (&t * &k[q]).sum()), hessian])
}

/// Readings drawn with the parameters `truth`.
fn simulate(truth: &Array2<f64>) -> Result<Array2<f64>, Error> {
    factor_at(truth)?.product(&normal::draws((N, 1)))
}

/// The most likely θ, and its covariance.
fn fit(y: &Array2<f64>) -> Result<[Array2<f64>; 2], Error> {
    let (mut theta, mut covariance) = (array![[0.2], [0.2]], Array2::zeros((2, 2)));
    for _ in 0..15 {
        let [gradient, hessian] = derivatives(&theta, y)?;
        covariance = Factor::new(&hessian, Uplo::Lower)?.inverse()?;
        theta -= &covariance.dot(&gradient);
    }
    Ok([theta, covariance])
}

fn main() -> Result<(), Error> {
    let truth = array![[2.0], [0.5]];
    let [theta, covariance] = fit(&simulate(&truth)?)?;
    for (p, name) in ["between groups", "within a group"].into_iter().enumerate() {
        let (value, error) = (theta[(p, 0)], covariance[(p, p)].sqrt());
        println!("variance {name}: {value:.3} ± {error:.3} (drawn with {})", truth[(p, 0)]);
    }
    Ok(())
}

/// For groups of one size, the analysis of variance gives the estimates and their errors.
#[test]
fn the_fit_is_the_closed_form() {
    let y = simulate(&array![[2.0], [0.5]]).unwrap();
    let [theta, covariance] = fit(&y).unwrap();
    let (groups, each) = (GROUPS as f64, EACH as f64);
    let table = y.to_shape((GROUPS, EACH)).unwrap();
    let within = table.var_axis(ndarray::Axis(1), 1.0).sum() / groups;
    let means = table.mean_axis(ndarray::Axis(1)).unwrap().pow2().sum() / groups;
    let within_variance = 2.0 * within * within / (groups * (each - 1.0));
    let expected = [
        (theta[(0, 0)], means - within / each),
        (theta[(1, 0)], within),
        (covariance[(0, 0)], 2.0 * means * means / groups + within_variance / (each * each)),
        (covariance[(1, 1)], within_variance),
    ];
    assert!(
        expected.iter().all(|(found, exact)| (found / exact - 1.0).abs() < 1e-9),
        "{expected:?}"
    );
}
