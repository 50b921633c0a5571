//! What every rule must give, from the textbook formulas on whole matrices in the widest type.
//! Nothing here calls the library.

use choldiff::Gradient;
use choldiff_harness::matrices::{adjoint, hermitian, lower, product, random};
use choldiff_harness::residual::{self, THRESHOLD, norm1, relative_error};
use choldiff_harness::{Complex64, Rng, Wide, narrow, widen};
use ndarray::{Array2, Zip};

use crate::common::Tested;

pub type Mask = Array2<bool>;

pub fn masked(a: &Wide, mask: &Mask) -> Wide {
    Zip::from(a).and(mask).map_collect(|&x, &kept| if kept { x } else { Complex64::ZERO })
}

/// A random lower triangle that `T` holds exactly, with rubbish in its diagonal's imaginary part.
pub fn random_on<T: Tested>(rng: &mut Rng, mask: &Mask) -> Wide {
    masked(&widen(&random::<T>(rng, mask.dim())), mask)
}

#[track_caller]
pub fn assert_near<T: Tested>(found: &Wide, expected: &Wide, what: &str) {
    let ratio = relative_error(found, expected) / (found.nrows().max(1) as f64 * T::ROUNDOFF);
    assert!(ratio < THRESHOLD, "{} {what}: {ratio}", T::NAME);
}

/// The three test ratios. The reverse equation holds on the pattern alone.
#[track_caller]
pub fn assert_residuals<T: Tested>(
    mask: &Mask,
    [sigma, l]: [&Wide; 2],
    [sigma_dot, l_dot]: [&Wide; 2],
    [l_bar, t]: [&Wide; 2],
    what: &str,
) {
    let outside = masked(&product(&(t + &adjoint(t)), l), &!mask);
    let [sigma, l, sigma_dot, l_dot, l_bar, t] =
        [sigma, l, sigma_dot, l_dot, &(l_bar + &outside), t].map(|x| narrow::<T>(x));
    let ratios = [
        residual::factorization(&sigma, &l),
        residual::forward(&l, &sigma_dot, &l_dot),
        residual::reverse(&l, &l_bar, &t),
    ];
    assert!(ratios.iter().all(|&ratio| ratio < THRESHOLD), "{} {what}: {ratios:?}", T::NAME);
}

/// Φ(A): the lower triangle, with half the real part of the diagonal.
fn phi(a: &Wide) -> Wide {
    let mut a = lower(a);
    a.diag_mut().mapv_inplace(|d| d / 2.0);
    a
}

fn plus_adjoint(a: &Wide) -> Wide {
    a + &adjoint(a)
}

fn product3(a: &Wide, b: &Wide, c: &Wide) -> Wide {
    product(&product(a, b), c)
}

/// The lower triangle of the gradient T in `form`.
pub fn in_form(t: &Wide, form: Gradient) -> Wide {
    if form == Gradient::Symmetric { lower(&plus_adjoint(t)).mapv(|x| x / 2.0) } else { t.clone() }
}

/// A linear map that a factor applies to vectors.
#[derive(Clone, Copy, Debug)]
pub enum Map {
    Solve,
    SolveTriangular,
    SolveAdjoint,
    Product,
}

/// The results for one matrix, in the factor's order.
pub struct Reference {
    pub l: Wide,
    pub inverse: Wide,
    l_inverse: Wide,
    sigma: Wide,
}

impl Reference {
    /// From the lower triangle of Σ.
    pub fn new(sigma: &Wide) -> Self {
        let n = sigma.nrows();
        let (mut l, mut l_inverse) = (Wide::zeros((n, n)), Wide::zeros((n, n)));
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let rest =
                sigma[(i, j)] - (0..j).map(|k| l[(i, k)] * l[(j, k)].conj()).sum::<Complex64>();
            l[(i, j)] = if i == j { rest.re.sqrt().into() } else { rest / l[(j, j)].re };
        }
        for (i, j) in (0..n).flat_map(|i| (0..=i).map(move |j| (i, j))) {
            let sum: Complex64 = (j..i).map(|k| l[(i, k)] * l_inverse[(k, j)]).sum();
            l_inverse[(i, j)] = if i == j { Complex64::ONE } else { -sum } / l[(i, i)].re;
        }
        Self {
            inverse: product(&adjoint(&l_inverse), &l_inverse),
            l,
            l_inverse,
            sigma: hermitian(sigma),
        }
    }

    pub fn log_det(&self) -> f64 {
        self.l.diag().iter().map(|d| 2.0 * d.re.ln()).sum()
    }

    /// ‖Σ‖₁, and 1/(‖Σ‖₁ ‖Σ⁻¹‖₁).
    pub fn norm_and_rcond(&self) -> (f64, f64) {
        (norm1(&self.sigma), 1.0 / (norm1(&self.sigma) * norm1(&self.inverse)))
    }

    /// L̇ = L Φ(L⁻¹ Σ̇ L⁻ᴴ).
    pub fn l_dot(&self, sigma_dot: &Wide) -> Wide {
        let inner = product3(&self.l_inverse, &hermitian(sigma_dot), &adjoint(&self.l_inverse));
        product(&self.l, &phi(&inner))
    }

    /// S = L⁻ᴴ Φ(A) L⁻¹.
    fn s(&self, a: &Wide) -> Wide {
        product3(&adjoint(&self.l_inverse), &phi(a), &self.l_inverse)
    }

    /// T = Φ(S + Sᴴ), for A = LᴴL̄.
    pub fn t(&self, l_bar: &Wide) -> Wide {
        phi(&plus_adjoint(&self.s(&product(&adjoint(&self.l), l_bar))))
    }

    /// The tangent of T, by the product rule.
    pub fn t_dot(&self, l_bar: &Wide, l_dot: &Wide, l_bar_dot: &Wide) -> Wide {
        let (s, moved) =
            (self.s(&product(&adjoint(&self.l), l_bar)), product(l_dot, &self.l_inverse));
        let a_dot = product(&adjoint(l_dot), l_bar) + product(&adjoint(&self.l), l_bar_dot);
        phi(&plus_adjoint(&(self.s(&a_dot) - product(&adjoint(&moved), &s) - product(&s, &moved))))
    }

    pub fn inverse_dot(&self, sigma_dot: &Wide) -> Wide {
        -product3(&self.inverse, &hermitian(sigma_dot), &self.inverse)
    }

    /// The T that a gradient for the lower triangle of Σ⁻¹ leads to.
    pub fn inverse_t(&self, z_bar: &Wide) -> Wide {
        -phi(&product3(&self.inverse, &plus_adjoint(&lower(z_bar)), &self.inverse))
    }

    /// X, Ẋ, B̄ and L̄ for X = `map`(B), where Ḃ and X̄ are both `other`.
    pub fn apply(&self, map: Map, b: &Wide, l_dot: &Wide, other: &Wide) -> [Wide; 4] {
        let (inverse, matrix_dot) = match map {
            Map::Solve => (self.inverse.clone(), plus_adjoint(&product(l_dot, &adjoint(&self.l)))),
            Map::SolveTriangular => (self.l_inverse.clone(), l_dot.clone()),
            Map::SolveAdjoint => (adjoint(&self.l_inverse), adjoint(l_dot)),
            Map::Product => {
                let (x, x_dot) = (product(&self.l, b), product(l_dot, b) + product(&self.l, other));
                return [
                    x,
                    x_dot,
                    product(&adjoint(&self.l), other),
                    lower(&product(other, &adjoint(b))),
                ];
            }
        };
        let (x, b_bar) = (product(&inverse, b), product(&adjoint(&inverse), other));
        let x_dot = product(&inverse, &(other - product(&matrix_dot, &x)));
        let matrix_bar = -product(&b_bar, &adjoint(&x));
        let l_bar = match map {
            Map::Solve => product(&plus_adjoint(&matrix_bar), &self.l),
            Map::SolveAdjoint => adjoint(&matrix_bar),
            _ => matrix_bar,
        };
        [x, x_dot, b_bar, lower(&l_bar)]
    }
}
