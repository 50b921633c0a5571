//! 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), estimated from a few solves and products, as by xPOCON.

use choldiff_blas::Op::{Adjoint, Plain};
use ndarray::{Array2, ArrayViewMut2};
use num_traits::{Float, One, Zero};

use super::factored::Factored;
use crate::level3::{double, real, scaled, zeros};
use crate::storage::{Solver, SquareStorage};
use crate::{Result, Scalar};

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// The estimate, for a factor that is finite. ‖Σ‖₁ is estimated too, unless it is given.
    pub fn rcond(&self, norm: Option<T::Real>) -> Result<T::Real> {
        let (n, l, zero) = (self.storage.order(), self.l, T::Real::zero());
        if n == 0 {
            return Ok(One::one());
        }
        let (mut w, mut x, mut y) =
            (self.solver(1)?, zeros::<T>((n, 1), true)?, zeros((n, 1), true)?);
        let estimate = |x: &mut Array2<T>, apply: &mut dyn FnMut(ArrayViewMut2<T>)| precompiled!(estimate(x: &mut Array2<T>, apply: &mut dyn FnMut(ArrayViewMut2<T>)) -> T::Real);
        // Both norms are those of Σ/s², which are in range if the condition number is.
        let s = self.diagonal().fold(zero, Float::max);
        let norm = norm.map(|norm| norm / s / s).unwrap_or_else(|| {
            estimate(&mut x, &mut |mut x| {
                y.fill(T::zero());
                w.multiply(Float::recip(s), Adjoint, l, x.view(), y.view_mut());
                x.fill(T::zero());
                w.multiply(Float::recip(s), Plain, l, y.view(), x);
            })
        });
        let of_inverse = estimate(&mut x, &mut |mut x| {
            for op in [Plain, Adjoint] {
                x.mapv_inplace(|x| scaled(x, s));
                w.solve(op, l, x.view_mut());
            }
        });
        Ok(if norm > zero { Float::recip(of_inverse) / norm } else { zero })
    }
}

/// A lower bound on the 1-norm of a Hermitian matrix, from a few of its products. It is Hager's
/// ascent over the columns, with Higham's last try (1988). Infinity if a product overflows.
fn estimate<T: Scalar>(x: &mut Array2<T>, multiply: &mut dyn FnMut(ArrayViewMut2<T>)) -> T::Real {
    const MOST_STEPS: usize = 4;
    let (n, real) = (x.nrows(), real::<T>);
    let mut norm_of_product = |x: &mut Array2<T>| {
        multiply(x.view_mut());
        let norm = real(x.fold(0.0, |sum, x| sum + double(x.abs())));
        if Float::is_finite(norm) { norm } else { Float::infinity() }
    };
    x.fill(T::with_re(real(1.0 / n as f64)));
    let (mut most, mut column) = (norm_of_product(x), None);
    for _ in 0..MOST_STEPS {
        // The norm's gradient shows the column that is likely to be largest. In one pass, the
        // compiler would divide by the zeros too, which raises an exception.
        x.mapv_inplace(|x| if x.abs() > Float::min_positive_value() { x } else { T::one() });
        x.mapv_inplace(|x| scaled(x, Float::recip(x.abs())));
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
