//! X = L⁻¹B, and X = Σ⁻¹B as from xPOTRS. A rule takes the solution X, not B.

use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use super::Rules;
use crate::level3::{steps, zeros};
use crate::{Result, Scalar};

impl<T: Scalar> Rules<'_, T> {
    /// B ← L⁻¹B.
    #[inline]
    pub fn solve_triangular(&mut self, b: ArrayViewMut2<T>) {
        self.w.solve(self.l, b);
    }

    /// Ḃ → Ẋ = L⁻¹(Ḃ − L̇ X).
    pub fn solve_triangular_fwd(
        &mut self,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        self.subtract(self.triangle(l_dot), x, b.view_mut());
        self.w.solve(self.l, b);
    }

    /// X̄ → B̄ = L⁻ᴴX̄, and L̄ ← L̄ − tril(B̄ Xᴴ).
    pub fn solve_triangular_rev(
        &mut self,
        x: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) {
        self.w.solve(self.l.adjoint(), b.view_mut());
        self.pass_back(-T::Real::one(), b.view(), x, l_bar);
    }

    /// For X = L⁻ᴴB: Ḃ → Ẋ = L⁻ᴴ(Ḃ − L̇ᴴX).
    pub fn solve_adjoint_fwd(
        &mut self,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        self.subtract(self.triangle(l_dot).adjoint(), x, b.view_mut());
        self.w.solve(self.l.adjoint(), b);
    }

    /// For the same: X̄ → B̄ = L⁻¹X̄, and L̄ ← L̄ − tril(X B̄ᴴ).
    pub fn solve_adjoint_rev(
        &mut self,
        x: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) {
        self.w.solve(self.l, b.view_mut());
        self.pass_back(-T::Real::one(), x, b.view(), l_bar);
    }

    /// B ← Σ⁻¹B.
    #[inline]
    pub fn solve(&mut self, mut b: ArrayViewMut2<T>) {
        self.w.solve(self.l, b.view_mut());
        self.w.solve(self.l.adjoint(), b);
    }

    /// Ḃ → Ẋ = Σ⁻¹(Ḃ − L̇ LᴴX − L L̇ᴴX).
    pub fn solve_fwd(
        &mut self,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) -> Result {
        let l_dot = self.triangle(l_dot);
        self.with_halfway(x, b, |rules, x, y, mut b| {
            // B ← L⁻¹(B − L̇ Y)
            rules.subtract(l_dot, y, b.view_mut());
            rules.w.solve(rules.l, b.view_mut());
            // B ← L⁻ᴴ(B − L̇ᴴX)
            rules.subtract(l_dot.adjoint(), x, b.view_mut());
            rules.w.solve(rules.l.adjoint(), b);
        })
    }

    /// X̄ → B̄ = Σ⁻¹X̄, and L̄ ← L̄ − tril((B̄ Xᴴ + X B̄ᴴ) L).
    pub fn solve_rev(
        &mut self,
        x: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        mut l_bar: ArrayViewMut2<T>,
    ) -> Result {
        self.with_halfway(x, b, |rules, x, y, mut b| {
            // B ← L⁻¹B, which is LᴴB̄, and L̄ ← L̄ − tril(X Bᴴ)
            rules.w.solve(rules.l, b.view_mut());
            rules.pass_back(-T::Real::one(), x, b.view(), l_bar.view_mut());
            // B ← L⁻ᴴB, and L̄ ← L̄ − tril(B Yᴴ)
            rules.w.solve(rules.l.adjoint(), b.view_mut());
            rules.pass_back(-T::Real::one(), b.view(), y, l_bar.view_mut());
        })
    }

    /// Lends `work` some columns at a time of X, of Y = LᴴX, and of B.
    #[inline]
    fn with_halfway(
        &mut self,
        x: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
        mut work: impl FnMut(&mut Self, ArrayView2<T>, ArrayView2<T>, ArrayViewMut2<T>),
    ) -> Result {
        /// Enough for each thread to multiply at full speed.
        const COLUMNS: usize = 256;
        let width = x.ncols().min(COLUMNS * self.w.plan.threads);
        let mut spare = zeros((x.nrows(), width), is_column_major(&b))?;
        for columns in steps(x.ncols(), width) {
            let x = x.slice_axis(Axis(1), columns.clone().into());
            let mut y = spare.view_mut().split_at(Axis(1), columns.len()).0;
            if columns.start > 0 {
                y.fill(T::zero());
            }
            self.add(self.l.adjoint(), x, y.view_mut());
            work(self, x, y.view(), b.slice_axis_mut(Axis(1), columns.into()));
        }
        Ok(())
    }
}
