//! 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), estimated in O(n²) flops as by xPOCON.

use choldiff_kernels::Term;
use ndarray::{Array2, ArrayViewMut2};
use num_traits::{Float, NumCast, One, Zero};

use super::Rules;
use crate::level3::zeros;
use crate::{Result, Scalar};

impl<T: Scalar> Rules<'_, T> {
    /// The factor is finite. ‖Σ‖₁ is estimated too, unless it is given.
    pub fn rcond(&mut self, norm: Option<T::Real>) -> Result<T::Real> {
        let (n, zero) = (self.l.view.nrows(), T::Real::zero());
        if n == 0 {
            return Ok(One::one());
        }
        let (mut x, mut y) = (zeros::<T>((n, 1), true)?, zeros::<T>((n, 1), true)?);
        // Both norms are those of Σ/s², which are in range if the condition number is.
        let s = self.l.view.diag().fold(zero, |most, d| Float::max(most, d.re()));
        let norm = norm.map(|norm| norm / s / s).unwrap_or_else(|| {
            estimate(&mut x, &mut |mut x| {
                y.fill(T::zero());
                self.w.add(Float::recip(s), self.l.adjoint(), Term::full(x.view()), y.view_mut());
                x.fill(T::zero());
                self.w.add(Float::recip(s), self.l, Term::full(y.view()), x);
            })
        });
        let of_inverse = estimate(&mut x, &mut |mut x| {
            for triangle in [self.l, self.l.adjoint()] {
                x.mapv_inplace(|x| x * T::with_re(s));
                self.w.solve(triangle, x.view_mut());
            }
        });
        Ok(if norm > zero { Float::recip(of_inverse) / norm } else { zero })
    }
}

/// A lower bound on the 1-norm of a Hermitian matrix, from a few of its products. It is Hager's
/// ascent over the columns, with Higham's last try (1988). Infinity if a product overflows.
fn estimate<T: Scalar>(x: &mut Array2<T>, multiply: &mut dyn FnMut(ArrayViewMut2<T>)) -> T::Real {
    const MOST_STEPS: usize = 4;
    let (n, real) = (x.nrows(), |x: f64| <T::Real as NumCast>::from(x).expect("it is in range"));
    let mut norm_of_product = |x: &mut Array2<T>| {
        multiply(x.view_mut());
        let norm = x.fold(T::Real::zero(), |sum, x| sum + x.abs());
        if Float::is_finite(norm) { norm } else { Float::infinity() }
    };
    x.fill(T::with_re(real(1.0 / n as f64)));
    let (mut most, mut column) = (norm_of_product(x), None);
    for _ in 0..MOST_STEPS {
        // The norm's gradient shows the column that is likely to be largest.
        x.mapv_inplace(|x| match x.abs() {
            size if size > Float::min_positive_value() => {
                T::from_parts(x.re() / size, x.im() / size)
            }
            _ => T::one(),
        });
        norm_of_product(x);
        let size = |k: usize| x[(k, 0)].abs();
        let best = (1..n).fold(0, |best, k| if size(k) > size(best) { k } else { best });
        if column.replace(best).is_some_and(|last| size(last) == size(best)) {
            break;
        }
        x.fill(T::zero());
        x[(best, 0)] = T::one();
        match norm_of_product(x) {
            norm if norm > most => most = norm,
            _ => break,
        }
    }
    // Alternating signs of growing size catch the matrices that mislead the ascent.
    let last = (n - 1).max(1) as f64;
    for (k, x) in x.iter_mut().enumerate() {
        *x = T::with_re(real((1.0 + k as f64 / last) * if k % 2 == 0 { 1.0 } else { -1.0 }));
    }
    Float::max(most, norm_of_product(x) / real(1.5 * n as f64))
}
