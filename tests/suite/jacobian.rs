//! The explicit derivatives, and vech.

use choldiff::{Factor, Options, Uplo, unvech, vech};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Rng, widen};
use ndarray::linalg::kron;
use ndarray::{Array1, Array2, array};

use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};
use crate::vectors::{Case, assert_exact};

fn exact<T: Tested + choldiff::Scalar<Real = T>>() {
    let cases: Vec<_> = Case::all::<T>().into_iter().filter(|case| case.has("jacobian")).collect();
    assert_eq!(cases.len(), 3);
    for (case, uplo) in cases.iter().flat_map(|case| TRIANGLES.map(|uplo| (case, uplo))) {
        let jacobian = Factor::new(&case.get::<T>("sigma"), uplo).unwrap().jacobian().unwrap();
        assert_exact(&jacobian, &case.wide("jacobian"), uplo);
    }
}

#[test]
fn the_jacobian_matches_the_exact_vectors() {
    exact::<f32>();
    exact::<f64>();
}

/// The entries of a lower triangle, in the order of vech.
fn entries(n: usize) -> Vec<(usize, usize)> {
    (0..n).flat_map(|j| (j..n).map(move |i| (i, j))).collect()
}

/// The paper's 𝓛 (I ⊗ L) Z (L⁻¹ ⊗ L⁻¹) D.
fn kronecker_form(l: &Array2<f64>, inverse: &Array2<f64>) -> Array2<f64> {
    let (n, entries) = (l.nrows(), entries(l.nrows()));
    let at = |(i, j): (usize, usize)| i + j * n;
    let elimination =
        Array2::from_shape_fn((entries.len(), n * n), |(p, q)| f64::from(at(entries[p]) == q));
    let duplication = Array2::from_shape_fn((n * n, entries.len()), |(q, p)| {
        f64::from([at(entries[p]), at((entries[p].1, entries[p].0))].contains(&q))
    });
    let phi = |q: usize| (f64::from(q % n > q / n) + f64::from(q % n >= q / n)) / 2.0;
    let z = Array2::from_diag(&Array1::from_shape_fn(n * n, phi));
    elimination
        .dot(&kron(&Array2::eye(n), l))
        .dot(&z)
        .dot(&kron(inverse, inverse))
        .dot(&duplication)
}

#[test]
fn the_jacobian_and_each_element_match_the_kronecker_form() {
    for n in [1, 2, 7] {
        let sigma = random_positive::<f64>(&mut Rng::with_seed(18), n);
        let [lower, upper] = TRIANGLES.map(|uplo| Factor::new(&sigma, uplo).unwrap());
        let inverse = lower.solve_triangular(&Array2::eye(n)).unwrap();
        let (expected, entries) =
            (widen(&kronecker_form(&lower.matrix().to_owned(), &inverse)), entries(n));
        let each = |f: &dyn Fn((usize, usize), (usize, usize)) -> f64| {
            Array2::from_shape_fn([entries.len(); 2], |(p, q)| f(entries[p], entries[q]))
        };
        for found in [
            lower.jacobian().unwrap(),
            upper.jacobian().unwrap(),
            each(&|of, by| lower.partial(of, by).unwrap()),
            each(&|(i, j), (k, l)| upper.partial((j, i), (l, k)).unwrap()),
        ] {
            assert!(relative_error(&found, &expected) < 1e-14, "n={n}");
        }
    }
}

#[test]
fn the_jacobian_takes_vech_of_a_direction_to_vech_of_its_tangent() {
    let rng = &mut Rng::with_seed(19);
    for (n, uplo) in [0, 30].into_iter().flat_map(|n| TRIANGLES.map(|uplo| (n, uplo))) {
        let factor = Factor::new(&random_positive::<f64>(rng, n), uplo).unwrap();
        let direction = random::<f64>(rng, (n, n));
        let found = factor.jacobian().unwrap().dot(&vech(uplo, &direction).unwrap());
        let expected = widen(&factor.fwd(&direction).unwrap());
        assert!(relative_error(&unvech(uplo, &found).unwrap(), &expected) < 1e-14);
    }
}

#[test]
fn bad_input_is_named() {
    let factor = Factor::new(&array![[4.0, 1.0], [1.0, 3.0]], Uplo::Lower).unwrap();
    assert_eq!(factor.partial((0, 1), (0, 0)), Ok(0.0));
    assert_eq!(message(factor.partial((2, 0), (0, 0))), "entry [2, 0] is outside the 2×2 matrix");
    assert_eq!(message(factor.partial((0, 0), (0, 9))), "entry [0, 9] is outside the 2×2 matrix");
    let limited =
        |bytes| factor.clone().with_options(Options::new().memory_limit(bytes)).jacobian();
    assert!(limited(72).is_ok() && limited(71).is_err());
    assert_eq!(
        message(Factor::from_factor(Array2::<f64>::eye(1000), Uplo::Lower).unwrap().jacobian()),
        "the Jacobian of a 1000×1000 factor takes 2004002000000 bytes (1866.4 GiB), \
         past the memory limit of 1073741824"
    );
    let error = message(unvech(Uplo::Lower, &Array1::<f32>::zeros(4)));
    assert_eq!(error, "4 entries do not fill a triangle, which has n(n + 1)/2");
    assert!(vech(Uplo::Lower, &Array2::<f32>::zeros((2, 3))).is_err());
}
