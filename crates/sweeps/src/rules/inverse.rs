//! X = Σ⁻¹, as from xPOTRI but with both triangles.

use choldiff_blas::Op;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, One};

use super::{Rules, log_det_rev};
use crate::level3::{Passes, scale_diagonal};
use crate::{Result, Routine, Scalar, Settings, sweep};

/// Σ⁻¹ into a matrix of zeros, which is seen as the factor is. It is the gradient of log det Σ, and
/// so one reverse sweep.
pub fn inverse<T: Scalar>(settings: Settings, l: ArrayView2<T>, mut x: ArrayViewMut2<T>) -> Result {
    let two = T::Real::one() + One::one();
    // X ← T/2
    log_det_rev(l, Float::recip(two), x.view_mut());
    sweep(Routine::Reverse, settings, l, x.view_mut())?;
    // X ← X + Xᴴ
    scale_diagonal(&mut x, two);
    Passes::new::<T>(settings, l.nrows()).mirror(One::one(), x);
    Ok(())
}

impl<T: Scalar> Rules<'_, T> {
    /// Ẋ = −X Σ̇ X, into a matrix of zeros.
    pub fn inverse_fwd(
        &mut self,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        mut x_dot: ArrayViewMut2<T>,
    ) {
        // Ẋ = Y + Yᴴ, where Y = −L⁻ᴴ L̇ᴴ X
        self.subtract(self.triangle(l_dot).adjoint(), x, x_dot.view_mut());
        self.w.solve(self.l.adjoint(), x_dot.view_mut());
        self.add_adjoint(x_dot);
    }

    /// L̄ ← L̄ − tril(X (X̄ + X̄ᴴ) L⁻ᴴ). X̄ is used up.
    pub fn inverse_rev(
        &mut self,
        x: ArrayView2<T>,
        mut x_bar: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) {
        self.add_adjoint(x_bar.view_mut());
        self.w.solve(self.l, x_bar.view_mut());
        self.pass_back(-T::Real::one(), x, x_bar.view(), l_bar);
    }

    /// The inverse of the factor as it is seen, into a matrix of zeros.
    pub fn factor_inverse(&mut self, mut x: ArrayViewMut2<T>) {
        x.diag_mut().fill(T::one());
        self.w.trsm_lower(Op::Plain, self.l.view, x);
    }

    /// A ← A + Aᴴ.
    fn add_adjoint(&self, mut a: ArrayViewMut2<T>) {
        /// So many columns stay in cache while they are read by row.
        const WIDTH: usize = 32;
        for left in (0..a.nrows()).step_by(WIDTH) {
            for i in left..a.nrows() {
                for j in left..(i + 1).min(left + WIDTH) {
                    let across = a[(j, i)].conj();
                    a[(i, j)] += across;
                }
            }
        }
        Passes::new::<T>(self.settings, a.nrows()).mirror(One::one(), a);
    }
}
