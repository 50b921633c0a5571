//! Test ratios in LAPACK's manner. Only the lower triangles of the arguments are read.

use ndarray::ArrayRef2;

use crate::matrices::{adjoint, lower, product, tril};
use crate::{Number, Wide, widen};

/// A ratio below this passes.
pub const THRESHOLD: f64 = 30.0;

/// The largest column sum, or NaN if there is one.
pub fn norm1(a: &Wide) -> f64 {
    let abs = |z: &crate::Complex64| if z.im == 0.0 { z.re.abs() } else { z.norm() };
    let sums = a.columns().into_iter().map(|column| column.iter().map(abs).sum());
    sums.fold(0.0, |most, sum: f64| if sum > most || sum.is_nan() { sum } else { most })
}

/// ‖found − expected‖₁ / ‖expected‖₁, over whole matrices.
pub fn relative_error<T: Number>(found: &ArrayRef2<T>, expected: &Wide) -> f64 {
    assert_eq!(found.dim(), expected.dim());
    let error = norm1(&(widen(found) - expected));
    if error == 0.0 { 0.0 } else { error / norm1(expected) }
}

/// Re ⟨A, B⟩, over whole matrices.
pub fn inner(a: &Wide, b: &Wide) -> f64 {
    a.iter().zip(b).map(|(a, b)| (a.conj() * b).re).sum()
}

/// ‖tril residual‖₁ / (n ε ‖a‖₁ ‖b‖₁), divided step by step so that nothing overflows.
fn ratio<T: Number>(residual: &Wide, a: &Wide, b: &Wide) -> f64 {
    let error = norm1(&lower(residual));
    if error == 0.0 { 0.0 } else { error / norm1(a) / norm1(b) / (a.nrows() as f64 * T::ROUNDOFF) }
}

/// For LLᴴ = Σ.
pub fn factorization<T: Number>(sigma: &ArrayRef2<T>, l: &ArrayRef2<T>) -> f64 {
    let l = widen(&tril(l));
    ratio::<T>(&(product(&l, &adjoint(&l)) - lower(sigma)), &l, &adjoint(&l))
}

/// For L̇Lᴴ + LL̇ᴴ = Σ̇.
pub fn forward<T: Number>(l: &ArrayRef2<T>, sigma_dot: &ArrayRef2<T>, l_dot: &ArrayRef2<T>) -> f64 {
    let (l, l_dot) = (lower(l), adjoint(&widen(&tril(l_dot))));
    let half = product(&l, &l_dot);
    ratio::<T>(&(adjoint(&half) + half - lower(sigma_dot)), &l, &l_dot)
}

/// For tril((T + Tᴴ) L) = L̄.
pub fn reverse<T: Number>(l: &ArrayRef2<T>, l_bar: &ArrayRef2<T>, t: &ArrayRef2<T>) -> f64 {
    let (l, t) = (lower(l), widen(&tril(t)));
    let s = adjoint(&t) + t;
    ratio::<T>(&(product(&s, &l) - lower(l_bar)), &l, &s)
}
