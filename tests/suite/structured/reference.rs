//! What every rule must give on a pattern, from dense matrices in the widest type.

use choldiff::{Factor, Gradient, Uplo};
use choldiff_harness::matrices::{adjoint, hermitian, lower, product, random};
use choldiff_harness::residual::{self, THRESHOLD, relative_error};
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

/// The dense results for one matrix, in the factor's order.
pub struct Reference {
    pub dense: Factor<'static, Complex64>,
    /// The factor's pattern.
    pub mask: Mask,
    pub l: Wide,
    pub inverse: Wide,
    l_inverse: Wide,
}

impl Reference {
    pub fn new(sigma: &Wide, mask: Mask) -> Self {
        let dense = Factor::new(sigma, Uplo::Lower).unwrap();
        let l_inverse = dense.solve_triangular(&Wide::eye(sigma.nrows())).unwrap();
        Self {
            l: dense.matrix().to_owned(),
            inverse: dense.inverse().unwrap(),
            l_inverse,
            dense,
            mask,
        }
    }

    pub fn t(&self, l_bar: &Wide) -> Wide {
        self.dense.rev(l_bar, Gradient::Triangle).unwrap()
    }

    pub fn inverse_dot(&self, sigma_dot: &Wide) -> Wide {
        -product(&product(&self.inverse, &hermitian(sigma_dot)), &self.inverse)
    }

    /// The T that a gradient for the lower triangle of Σ⁻¹ leads to.
    pub fn inverse_t(&self, z_bar: &Wide) -> Wide {
        let mut l_bar = Wide::zeros(z_bar.dim());
        self.dense.inverse_rev(&self.inverse, &lower(z_bar), &mut l_bar).unwrap();
        self.t(&l_bar)
    }

    /// For the solve `name`: X, Ẋ, B̄ and L̄, where Ḃ and X̄ are both `other`.
    pub fn solve(&self, name: &str, b: &Wide, l_dot: &Wide, other: &Wide) -> [Wide; 4] {
        let (inverse, matrix_dot) = match name {
            "solve_triangular" => (self.l_inverse.clone(), l_dot.clone()),
            "solve_adjoint" => (adjoint(&self.l_inverse), adjoint(l_dot)),
            _ => {
                let half = product(l_dot, &adjoint(&self.l));
                (self.inverse.clone(), adjoint(&half) + half)
            }
        };
        let (x, b_bar) = (product(&inverse, b), product(&adjoint(&inverse), other));
        let x_dot = product(&inverse, &(other - product(&matrix_dot, &x)));
        let matrix_bar = -product(&b_bar, &adjoint(&x));
        let l_bar = match name {
            "solve_triangular" => matrix_bar,
            "solve_adjoint" => adjoint(&matrix_bar),
            _ => product(&(adjoint(&matrix_bar) + matrix_bar), &self.l),
        };
        [x, x_dot, b_bar, masked(&lower(&l_bar), &self.mask)]
    }
}

/// Checks the log-determinant and the solves of `$factor`. `$stored` and `$dense` convert a triangle,
/// and row k of the factor is row `$order[k]` of a vector.
macro_rules! check_shared_rules {
    ($rng:ident, $factor:ident, $reference:ident, $l_dot:ident, $stored:ident, $dense:ident, $order:ident, $what:ident) => {
        let n = $order.len();
        let scalar = |x: T::Real| Wide::from_elem((n.max(1), 1), T::with_re(x).widen());
        let expected = |x: f64| Wide::from_elem((n.max(1), 1), x.into());
        assert_near::<T>(&scalar($factor.log_det()), &expected($reference.dense.log_det()), $what);
        // Along L itself no terms cancel.
        assert_near::<T>(&scalar($factor.log_det_fwd(&$stored(&$reference.l)).unwrap()), &expected(2.0 * n as f64), $what);
        // Each reverse rule must add to what is there.
        let start = lower(&random_on::<T>($rng, &$reference.mask));
        let (mut l_bar, mut sum) = ($stored(&start), start.clone());
        $factor.log_det_rev(T::narrow(3.0.into()).re(), &mut l_bar).unwrap();
        $reference.dense.log_det_rev(3.0, &mut sum).unwrap();
        assert_near::<T>(&$dense(&l_bar), &sum, $what);

        let ordered = |x: &Array2<T>| widen(&x.select(Axis(0), &$order));
        for count in [0, 1, 5] {
            let [b, other] = [(); 2].map(|()| random::<T>($rng, (n, count)));
            let check = |name: &str, x: Array2<T>, x_dot: Array2<T>, b_bar: Array2<T>, l_bar: Wide| {
                let mut expected = $reference.solve(name, &ordered(&b), &$l_dot, &ordered(&other));
                expected[3] += &start;
                for (k, found) in [ordered(&x), ordered(&x_dot), ordered(&b_bar), l_bar].iter().enumerate() {
                    assert_near::<T>(found, &expected[k], &format!("{} {name} {k} of {count} columns", $what));
                }
            };
            check_shared_rules!(@solve check, $factor, $stored, $dense, b, other, $l_dot, start, solve solve_fwd solve_rev);
            check_shared_rules!(@solve check, $factor, $stored, $dense, b, other, $l_dot, start, solve_triangular solve_triangular_fwd solve_triangular_rev);
            check_shared_rules!(@solve check, $factor, $stored, $dense, b, other, $l_dot, start, solve_adjoint solve_adjoint_fwd solve_adjoint_rev);
        }
    };
    (@solve $check:ident, $factor:ident, $stored:ident, $dense:ident, $b:ident, $other:ident, $l_dot:ident, $start:ident, $name:ident $fwd:ident $rev:ident) => {
        let (x, mut l_bar) = ($factor.$name(&$b).unwrap(), $stored(&$start));
        let x_dot = $factor.$fwd(&x, &$stored(&$l_dot), &$other).unwrap();
        let b_bar = $factor.$rev(&x, &$other, &mut l_bar).unwrap();
        $check(stringify!($name), x, x_dot, b_bar, $dense(&l_bar));
    };
}
