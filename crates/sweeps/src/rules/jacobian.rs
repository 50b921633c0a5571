//! The partial derivatives themselves, for a real dense factor. With X = L⁻¹, the paper's formula is
//!
//! ∂L_ij/∂Σ_kl = g_k X_jl + (1 − δ_kl) g_l X_jk, where g = Σ_{m>j} L_im X_m + ½ L_ij X_j.

use choldiff_blas::{Op, as_lower};
use ndarray::{ArrayView1, ArrayViewMut2, Axis, Zip};

use super::factored::Factored;
use super::solve::Solve;
use crate::level3::{Workspace, real, zeros};
use crate::storage::Dense;
use crate::{Plan, Result, Scalar};

impl<T: Scalar<Real = T>> Factored<'_, T, Dense> {
    /// ∂L_ij/∂Σ_kl, for i ≥ j.
    pub fn partial(&self, (i, j): (usize, usize), (k, l): (usize, usize)) -> Result<T> {
        // Columns k and l of X are all that the formula needs.
        let mut x = zeros((self.storage.n, 2), true)?;
        (x[(k, 0)], x[(l, 1)]) = (T::one(), T::one());
        self.solve(Solve::Triangular, x.view_mut())?;
        let factor = as_lower(self.storage.uplo, self.l);
        let g = [0, 1].map(|column| {
            let below = (j + 1..=i).fold(T::zero(), |sum, m| sum + factor[(i, m)] * x[(m, column)]);
            below + real::<T>(0.5) * factor[(i, j)] * x[(j, column)]
        });
        Ok(element((&g).into(), x.row(j), 0, usize::from(k != l)))
    }

    /// Writes ∂ vech L / ∂ vech Σ in a matrix of zeros.
    pub fn jacobian(&self, mut jacobian: ArrayViewMut2<T>) -> Result {
        let (n, factor) = (self.storage.n, as_lower(self.storage.uplo, self.l));
        let mut w = Workspace::new(Plan::of_products::<T>(self.settings, n, [n, n, n / 6]))?;
        let (mut x, mut spare) = (zeros::<T>((n, n), false)?, zeros((2, n), false)?);
        x.diag_mut().fill(T::one());
        w.trsm_lower(Op::Plain, factor, x.view_mut());

        let (total, g) = spare.view_mut().split_at(Axis(0), 1);
        let [mut total, mut g] = [total, g].map(|row| row.remove_axis(Axis(0)));
        let start = |column: usize| column * (2 * n + 1 - column) / 2;
        for i in 0..n {
            // Σ_{m>j} L_im X_m, kept as j falls.
            total.fill(T::zero());
            for j in (0..=i).rev() {
                let (weight, x) = (factor[(i, j)], x.row(j));
                let half = real::<T>(0.5) * weight;
                Zip::from(&mut g).and(&total).and(x).for_each(|g, &sum, &x| *g = sum + x * half);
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
        Ok(())
    }
}

#[inline]
fn element<T: Scalar>(g: ArrayView1<T>, x: ArrayView1<T>, k: usize, l: usize) -> T {
    if k == l { g[k] * x[l] } else { g[k] * x[l] + g[l] * x[k] }
}
