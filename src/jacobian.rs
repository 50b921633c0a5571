//! The partial derivatives themselves. With X = L⁻¹, the paper's formula is
//!
//! ∂L_ij/∂Σ_kl = g_k X_jl + (1 − δ_kl) g_l X_jk, where g = Σ_{m>j} L_im X_m + ½ L_ij X_j.

use ndarray::{Array1, Array2, ArrayView1, Axis};

use crate::{Error, Factor, Scalar, Uplo, check};

/// Explicit derivatives, for real types. Σ_kl and Σ_lk are one variable.
impl<T: Scalar<Real = T>> Factor<'_, T> {
    /// The derivative of entry `of` of the factor with respect to entry `by` of Σ, in O(n²).
    ///
    /// # Errors
    ///
    /// If an index is outside the matrix.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.partial((1, 1), (1, 0))?, -0.5);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn partial(&self, of: (usize, usize), by: (usize, usize)) -> Result<T, Error> {
        let n = self.order();
        if let Some(index) = [of, by].into_iter().find(|&(row, column)| row.max(column) >= n) {
            return Err(Error::IndexOutside { index, n });
        }
        let ((i, j), (k, l)) = (if self.uplo == Uplo::Lower { of } else { (of.1, of.0) }, by);
        if i < j {
            return Ok(T::zero());
        }
        // Columns k and l of X are all that the formula needs.
        let mut x = check::zeros((n, 2), true)?;
        (x[(k, 0)], x[(l, 1)]) = (T::one(), T::one());
        self.rules(2)?.solve_triangular(x.view_mut());
        let mut g = Array1::zeros(2);
        for m in j + 1..=i {
            g.scaled_add(self.l()[(i, m)], &x.row(m));
        }
        g.scaled_add(half(self.l()[(i, j)]), &x.row(j));
        Ok(element(g.view(), x.row(j), 0, usize::from(k != l)))
    }

    /// ∂ vech L / ∂ vech Σ, in Θ(n⁴): a square of order n(n + 1)/2, in the order of
    /// [`vech`](crate::vech).
    ///
    /// # Errors
    ///
    /// At once, if it would pass the [`memory_limit`](crate::Options::memory_limit).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.jacobian()?.row(2), array![0.125, -0.5, 0.5]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn jacobian(&self) -> Result<Array2<T>, Error> {
        let (n, limit) = (self.order(), self.options.limit());
        let order = n as u128 * (n as u128 + 1) / 2;
        let bytes = order * order * size_of::<T>() as u128;
        if bytes > limit as u128 {
            return Err(Error::MemoryLimit { n, bytes, limit });
        }
        let mut jacobian = check::zeros((order as usize, order as usize), false)?;
        let mut x = check::zeros((n, n), false)?;
        self.rules(n)?.factor_inverse(x.view_mut());
        let start = |column: usize| column * (2 * n + 1 - column) / 2;
        for i in 0..n {
            // Σ_{m>j} L_im X_m, kept as j falls.
            let mut total = Array1::zeros(n);
            for j in (0..=i).rev() {
                let (weight, x) = (self.l()[(i, j)], x.row(j));
                let g = &total + &(&x * half(weight));
                let mut row = jacobian.index_axis_mut(Axis(0), start(j) + i - j);
                // L_ij depends on no entry of Σ below row i or right of column j.
                for l in 0..=j {
                    for k in l..=i {
                        row[start(l) + k - l] = element(g.view(), x, k, l);
                    }
                }
                total.scaled_add(weight, &x);
            }
        }
        Ok(jacobian)
    }
}

fn half<T: Scalar>(x: T) -> T {
    x / (T::one() + T::one())
}

#[inline]
fn element<T: Scalar>(g: ArrayView1<T>, x: ArrayView1<T>, k: usize, l: usize) -> T {
    if k == l { g[k] * x[l] } else { g[k] * x[l] + g[l] * x[k] }
}
