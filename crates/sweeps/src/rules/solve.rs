//! X = L⁻¹B, X = L⁻ᴴB and X = Σ⁻¹B. A rule takes the solution X, not B.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_blas::is_column_major;
use ndarray::{ArrayView, ArrayView2, ArrayViewMut, ArrayViewMut2, Axis, Dimension, ShapeBuilder};
use num_traits::One;

use super::factored::Factored;
use crate::level3::{steps, workspace};
use crate::storage::{Solver, SquareStorage};
use crate::{Result, Scalar};

/// Which system is solved with the factor L of Σ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solve {
    /// X = L⁻¹B.
    Triangular,
    /// X = L⁻ᴴB.
    Adjoint,
    /// X = Σ⁻¹B, which is the first and then the second.
    Full,
}

/// The rules, for one matrix or for a batch. Y is the result of the solve with L.
impl Solve {
    #[inline(always)]
    pub(crate) fn apply<T: Scalar, D: Dimension + Copy>(
        self,
        w: &mut (impl Solver<T, D> + ?Sized),
        l: ArrayView<T, D>,
        mut b: ArrayViewMut<T, D>,
    ) {
        if self != Self::Adjoint {
            w.solve(Plain, l, b.view_mut());
        }
        if self != Self::Triangular {
            w.solve(Adjoint, l, b);
        }
    }

    #[inline(always)]
    pub(crate) fn forward<T: Scalar, D: Dimension + Copy>(
        self,
        w: &mut (impl Solver<T, D> + ?Sized),
        [l, l_dot]: [ArrayView<T, D>; 2],
        [x, y]: [ArrayView<T, D>; 2],
        mut b: ArrayViewMut<T, D>,
    ) {
        let minus = -T::Real::one();
        if self != Self::Adjoint {
            // B ← L⁻¹(B − L̇ Y)
            w.multiply(minus, Plain, l_dot, y, b.view_mut());
            w.solve(Plain, l, b.view_mut());
        }
        if self != Self::Triangular {
            // B ← L⁻ᴴ(B − L̇ᴴX)
            w.multiply(minus, Adjoint, l_dot, x, b.view_mut());
            w.solve(Adjoint, l, b);
        }
    }

    #[inline(always)]
    pub(crate) fn reverse<T: Scalar, D: Dimension + Copy>(
        self,
        w: &mut (impl Solver<T, D> + ?Sized),
        l: ArrayView<T, D>,
        [x, y]: [ArrayView<T, D>; 2],
        mut b: ArrayViewMut<T, D>,
        mut l_bar: ArrayViewMut<T, D>,
    ) {
        let minus = -T::Real::one();
        if self != Self::Triangular {
            // B ← L⁻¹B, and L̄ ← L̄ − P(X Bᴴ)
            w.solve(Plain, l, b.view_mut());
            w.outer(minus, x, b.view(), l_bar.view_mut());
        }
        if self != Self::Adjoint {
            // B ← L⁻ᴴB, and L̄ ← L̄ − P(B Yᴴ)
            w.solve(Adjoint, l, b.view_mut());
            w.outer(minus, b.view(), y, l_bar);
        }
    }
}

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// Overwrites B with X.
    #[inline]
    pub fn solve(&self, solve: Solve, b: ArrayViewMut2<T>) -> Result {
        solve.apply(&mut self.solver(b.ncols())?, self.l, b);
        Ok(())
    }

    /// Overwrites Ḃ with Ẋ.
    #[inline]
    pub fn solve_fwd(
        &self,
        solve: Solve,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) -> Result {
        let triangles = [self.l.view(), l_dot.view()];
        self.with_intermediate(solve, x, b, |w, x, y, b| {
            solve.forward(w, triangles, [x.view(), y.view()], b)
        })
    }

    /// Overwrites X̄ with B̄, and adds into L̄.
    #[inline]
    pub fn solve_rev(
        &self,
        solve: Solve,
        x: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        mut l_bar: ArrayViewMut2<T>,
    ) -> Result {
        self.with_intermediate(solve, x, b, |w, x, y, b| {
            solve.reverse(w, self.l, [x.view(), y.view()], b, l_bar.view_mut());
        })
    }

    /// Lends `work` the columns of X, of Y and of B, where Y is the result of the solve with L.
    /// That is X itself, unless a solve with Lᴴ followed. Then it is LᴴX, some columns at a time.
    #[inline(always)]
    fn with_intermediate(
        &self,
        solve: Solve,
        x: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
        mut work: impl FnMut(&mut S::Solver<T>, ArrayView2<T>, ArrayView2<T>, ArrayViewMut2<T>),
    ) -> Result {
        /// The entries of a Y that lies on the stack.
        const FEW: usize = 64;
        /// The entries of Y at a time, unless that leaves too few columns for products at full speed.
        const MANY: usize = 1 << 21;
        const LEAST_COLUMNS: usize = 16;
        let (n, count) = x.dim();
        if solve != Solve::Full {
            work(&mut self.solver(count)?, x, x, b);
            return Ok(());
        }
        let width = count.min((MANY.max(self.l.len() / 8) / n.max(1)).max(LEAST_COLUMNS));
        let (mut w, by_columns) = (self.solver(width)?, count == 1 || is_column_major(&b));
        let (mut on_stack, mut on_heap);
        let spare: &mut [T] = if n * width <= FEW {
            on_stack = [T::zero(); FEW];
            &mut on_stack
        } else {
            on_heap = workspace(n * width)?;
            &mut on_heap
        };
        for columns in steps(count, width) {
            let y = ArrayViewMut2::from_shape((n, columns.len()).set_f(by_columns), spare);
            let (mut y, x) =
                (y.expect("it is that long"), x.slice_axis(Axis(1), columns.clone().into()));
            if columns.start > 0 {
                y.fill(T::zero());
            }
            w.multiply(One::one(), Adjoint, self.l, x, y.view_mut());
            work(&mut w, x, y.view(), b.slice_axis_mut(Axis(1), columns.into()));
        }
        Ok(())
    }
}
