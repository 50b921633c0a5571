//! X = L⁻¹B, X = L⁻ᴴB and X = Σ⁻¹B. A rule takes the solution X, not B.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_blas::is_column_major;
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::One;

use super::factored::Factored;
use super::triangles::{OnArrays, Triangles};
use crate::level3::{steps, with_workspace};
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

/// The rules, for one matrix, for a batch or for a distributed matrix. Y is the result of the solve with L.
impl Solve {
    /// Overwrites B with X.
    #[doc(hidden)]
    #[inline(always)]
    pub fn apply<W: Triangles>(self, w: &mut W, l: W::Read<'_>, mut b: W::Written<'_>) {
        if self != Self::Adjoint {
            w.solve(Plain, l, &mut b);
        }
        if self != Self::Triangular {
            w.solve(Adjoint, l, &mut b);
        }
    }

    /// Overwrites Ḃ with Ẋ.
    #[doc(hidden)]
    #[inline(always)]
    pub fn forward<W: Triangles>(
        self,
        w: &mut W,
        [l, l_dot]: [W::Read<'_>; 2],
        [x, y]: [W::Read<'_>; 2],
        mut b: W::Written<'_>,
    ) {
        if self != Self::Adjoint {
            // B ← L⁻¹(B − L̇ Y)
            w.subtract_product(Plain, l_dot, y, &mut b);
            w.solve(Plain, l, &mut b);
        }
        if self != Self::Triangular {
            // B ← L⁻ᴴ(B − L̇ᴴX)
            w.subtract_product(Adjoint, l_dot, x, &mut b);
            w.solve(Adjoint, l, &mut b);
        }
    }

    /// Overwrites X̄ with B̄, and adds into L̄.
    #[doc(hidden)]
    #[inline(always)]
    pub fn reverse<W: Triangles>(
        self,
        w: &mut W,
        l: W::Read<'_>,
        [x, y]: [W::Read<'_>; 2],
        mut b: W::Written<'_>,
        mut l_bar: W::Written<'_>,
    ) {
        if self != Self::Triangular {
            // B ← L⁻¹B, and L̄ ← L̄ − P(X Bᴴ)
            w.solve(Plain, l, &mut b);
            w.subtract_outer(x, W::read(&b), &mut l_bar);
        }
        if self != Self::Adjoint {
            // B ← L⁻ᴴB, and L̄ ← L̄ − P(B Yᴴ)
            w.solve(Adjoint, l, &mut b);
            w.subtract_outer(W::read(&b), y, &mut l_bar);
        }
    }
}

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// Overwrites B with X.
    #[inline]
    pub fn solve(&self, solve: Solve, b: ArrayViewMut2<T>) -> Result {
        let w = &mut self.solver(b.ncols())?;
        match solve {
            Solve::Full => w.solve_twice(self.l, b),
            _ => solve.apply(&mut OnArrays::new(w), self.l, b),
        }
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
            solve.forward(&mut OnArrays::new(w), triangles, [x.view(), y.view()], b)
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
            solve.reverse(&mut OnArrays::new(w), self.l, [x.view(), y.view()], b, l_bar.view_mut());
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
        /// The entries of Y at a time, unless that leaves too few columns for products at full speed.
        const MANY: usize = 1 << 21;
        const LEAST_COLUMNS: usize = 16;
        let (n, count) = x.dim();
        if solve != Solve::Full || count == 0 {
            work(&mut self.solver(count)?, x, x, b);
            return Ok(());
        }
        let width = count.min((MANY.max(self.l.len() / 8) / n.max(1)).max(LEAST_COLUMNS));
        let (mut w, by_columns) = (self.solver(width)?, count == 1 || is_column_major(&b));
        with_workspace(n * width, |spare| {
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
        })
    }
}
