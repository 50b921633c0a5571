//! The tests of `choldiff check` beyond the residual ratios.

use choldiff::{Error, Factor, Uplo};
use choldiff_harness::matrices::{adjoint, hermitian, lower, product, random};
use choldiff_harness::residual::{inner, norm1, relative_error};
use choldiff_harness::{Rng, Wide, narrow, widen};
use ndarray::{Array2, ArrayRef2};

use crate::choices::Element;

/// κ₁(L).
pub fn condition<T: Element>(factor: &Factor<T>) -> Result<f64, Error> {
    let inverse = factor.solve_triangular(&Array2::eye(factor.matrix().nrows()))?;
    Ok(norm1(&lower(&factor.matrix())) * norm1(&widen(&inverse)))
}

/// Σ̇ = L E Lᴴ with ‖E‖₂ near 1. A short step along it leaves Σ positive definite, whatever its
/// conditioning.
pub fn direction<T: Element>(factor: &Factor<T>, rng: &mut Rng) -> Result<Array2<T>, Error> {
    let n = factor.matrix().nrows();
    let e = hermitian(&widen(&random::<T>(rng, (n, n)))) / (2.0 * (n as f64).sqrt());
    let half = widen(&factor.product(&narrow(&e))?);
    factor.product(&narrow(&adjoint(&half)))
}

/// |⟨L̄, L̇⟩ − ⟨T, Σ̇⟩| / (ε ⟨|T + Tᴴ|, |L| |L̇|ᵀ⟩), for `[Σ̇, L̇, L̄, T]`. The divisor has the size
/// of the terms that both sides add up.
pub fn adjoint_ratio<T: Element>(l: &ArrayRef2<T>, arrays: [&Array2<T>; 4]) -> f64 {
    let [sigma_dot, l_dot, l_bar, t] = arrays.map(|a| lower(a));
    let gap = (inner(&l_bar, &l_dot) - inner(&t, &sigma_dot)).abs();
    let abs = |a: &Wide| a.mapv(|z| z.norm().into());
    let terms = product(&abs(&lower(l)), &abs(&adjoint(&l_dot)));
    gap / inner(&abs(&(adjoint(&t) + t)), &terms) / T::ROUNDOFF
}

/// L̇ by central differences, with an estimate of their own relative error.
pub struct Differences {
    slope: Wide,
    noise: f64,
}

impl Differences {
    /// Tries several steps, and keeps the one that agrees best with its neighbour. There is none
    /// if rounding swamps them all.
    pub fn new<T: Element>(sigma: &Array2<T>, sigma_dot: &Array2<T>) -> Option<Self> {
        let (sigma, sigma_dot) = (lower(sigma), lower(sigma_dot));
        let at = |h: f64| {
            let factor = Factor::new(&narrow::<T>(&(&sigma + &sigma_dot * h)), Uplo::Lower);
            factor.ok().map(|factor| widen(&factor.matrix()))
        };
        let (mut best, mut previous) = (None::<Self>, None::<Wide>);
        for h in [1e-1, 1e-2, 1e-3, 1e-4, 1e-5] {
            let slope = at(h).zip(at(-h)).map(|(ahead, behind)| (ahead - behind) / (2.0 * h));
            if let (Some(slope), Some(previous)) = (&slope, &previous) {
                let noise = relative_error(previous, slope).max(T::ROUNDOFF / h);
                if noise < best.as_ref().map_or(0.01, |best| best.noise) {
                    best = Some(Self { slope: slope.clone(), noise });
                }
            }
            previous = slope;
        }
        best
    }

    pub fn tolerance(&self) -> f64 {
        10.0 * self.noise
    }

    /// How far `l_dot` is from them, and whether that is near enough.
    pub fn judge<T: Element>(&self, l_dot: &Array2<T>) -> (f64, bool) {
        let distance = relative_error(l_dot, &self.slope);
        (distance, distance <= self.tolerance())
    }
}

#[test]
fn a_wrong_derivative_fails_both_tests() {
    let rng = &mut Rng::with_seed(1);
    let sigma = choldiff_harness::matrices::random_positive::<f64>(rng, 20);
    let factor = Factor::new(&sigma, Uplo::Lower).unwrap();
    let (sigma_dot, l_bar) = (direction(&factor, rng).unwrap(), random(rng, (20, 20)));
    let t = factor.rev(&l_bar, choldiff::Gradient::Triangle).unwrap();
    let differences = Differences::new(&sigma, &sigma_dot).unwrap();
    for (error, passes) in [(0.0, true), (1e-5, false)] {
        let l_dot = factor.fwd(&sigma_dot).unwrap() * (1.0 + error);
        assert_eq!(differences.judge(&l_dot).1, passes);
        assert_eq!(
            adjoint_ratio(&factor.matrix(), [&sigma_dot, &l_dot, &l_bar, &t]) < 30.0,
            passes
        );
    }
}
