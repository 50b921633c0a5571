//! X = Σ⁻¹, with both triangles or, as from xPOTRI, with one.

use choldiff_blas::{Op, is_column_major};
use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, One};

use super::{Rules, log_det_rev};
use crate::level3::{Passes, Worker, lower_line, scale_diagonal};
use crate::sweep::Sweeper;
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

/// Writes the lower triangle of Ẋ, from that of X. It is forward over reverse, on the sweep above.
pub fn inverse_triangle_fwd<T: Scalar>(
    settings: Settings,
    l: ArrayView2<T>,
    x: ArrayView2<T>,
    l_dot: ArrayView2<T>,
    mut x_dot: ArrayViewMut2<T>,
) -> Result {
    let (mut sweeper, by_columns) = (Sweeper::new(settings, &x_dot)?, is_column_major(&x_dot));
    (0..l.nrows()).for_each(|k| lower_line(x_dot.view_mut(), k, by_columns).fill(T::zero()));
    subtract_inverse_term(&mut sweeper.w, l, x, l_dot, x_dot.view_mut());
    sweeper.sweep(Routine::Reverse, l, x_dot.view_mut());
    scale_diagonal(&mut x_dot, T::Real::one() + One::one());
    Ok(())
}

/// Its adjoint, which adds into L̄. X̄ is the gradient for the stored triangle, and is used up.
pub fn inverse_triangle_rev<T: Scalar>(
    settings: Settings,
    l: ArrayView2<T>,
    x: ArrayView2<T>,
    mut x_bar: ArrayViewMut2<T>,
    l_bar: ArrayViewMut2<T>,
) -> Result {
    let mut sweeper = Sweeper::new(settings, &x_bar)?;
    scale_diagonal(&mut x_bar, T::Real::one() + One::one());
    sweeper.sweep(Routine::Forward, l, x_bar.view_mut());
    subtract_inverse_term(&mut sweeper.w, l, x, x_bar.view(), l_bar);
    Ok(())
}

/// A ← A − tril(X F) − diag(F_ii/L_ii²), for a triangle F.
fn subtract_inverse_term<T: Scalar>(
    w: &mut Worker,
    l: ArrayView2<T>,
    x: ArrayView2<T>,
    f: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
) {
    // The product counts the diagonal of X twice, so one is given back.
    w.add_lower(-T::Real::one(), Term::symmetrized(x), Term::lower(f), a.view_mut());
    let by_columns = is_column_major(&a);
    for k in 0..l.nrows() {
        for (i, j) in (if by_columns { k + 1..l.nrows() } else { 0..k })
            .map(|other| if by_columns { (other, k) } else { (k, other) })
        {
            a[(i, j)] += f[(i, j)] * T::with_re(x[(i, i)].re());
        }
        let (f, d) = (f[(k, k)].re(), l[(k, k)].re());
        a[(k, k)] += T::with_re(f * x[(k, k)].re() - f / d / d);
    }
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
