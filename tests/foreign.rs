//! The matrices and factors of nalgebra and faer are used where they lie.

use choldiff::{Factor, Gradient, Uplo, view, view_mut};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Complex64, Rng};
use ndarray::{Array2, s};

const N: usize = 7;

/// Σ, L̄ and T.
fn problem() -> [Array2<Complex64>; 3] {
    let rng = &mut Rng::with_seed(1);
    let (sigma, l_bar) = (random_positive(rng, N), random(rng, (N, N)));
    let t = Factor::new(&sigma, Uplo::Lower).unwrap().rev(&l_bar, Gradient::Triangle).unwrap();
    [sigma, choldiff_harness::matrices::tril(&l_bar), t]
}

#[test]
fn of_nalgebra() {
    let [sigma, l_bar, t] = problem();
    let cholesky = nalgebra::DMatrix::from_fn(N, N, |i, j| sigma[(i, j)]).cholesky().unwrap();
    let factor = Factor::try_from(&cholesky).unwrap();
    assert_eq!(factor.matrix().as_ptr(), cholesky.l_dirty().as_ptr());

    let mut whole = nalgebra::SMatrix::<Complex64, 15, 9>::zeros();
    let mut part = whole.view_with_steps_mut((1, 2), (N, N), (1, 0));
    part.copy_from(&nalgebra::DMatrix::from_fn(N, N, |i, j| l_bar[(i, j)]));
    factor.rev_in_place(&mut view_mut(&mut part)).unwrap();
    assert!(relative_error(&view(&whole).slice(s![1..;2, 2..]), &t) < 1e-14);

    assert_eq!(view(&nalgebra::Vector2::new(1.0, 2.0)), ndarray::array![[1.0], [2.0]]);
    let mut empty = nalgebra::DMatrix::<f32>::zeros(0, 3);
    assert_eq!((view(&empty).dim(), view_mut(&mut empty).dim()), ((0, 3), (0, 3)));
}

#[test]
fn of_faer() {
    let [sigma, l_bar, t] = problem();
    let llt = faer::Mat::from_fn(N, N, |i, j| sigma[(i, j)]).llt(faer::Side::Lower).unwrap();
    let factor = Factor::try_from(&llt).unwrap();
    assert_eq!(factor.matrix().as_ptr(), llt.L().as_ptr());

    let mut whole = faer::Mat::<Complex64>::zeros(N + 1, N + 2);
    let mut part = whole.as_mut().submatrix_mut(1, 2, N, N).reverse_rows_mut().transpose_mut();
    part.copy_from(faer::Mat::from_fn(N, N, |i, j| l_bar[(i, j)]));
    factor.rev_in_place(&mut view_mut(&mut part)).unwrap();
    assert!(relative_error(&view(&part.as_ref()), &t) < 1e-14);
    assert!(relative_error(&view(&whole).slice(s![1..;-1, 2..]).t(), &t) < 1e-14);

    let mut empty = faer::Mat::<f32>::zeros(3, 0);
    assert_eq!((view(&empty).dim(), view_mut(&mut empty).dim()), ((3, 0), (3, 0)));
}
