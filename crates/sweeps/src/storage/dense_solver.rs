//! What dense triangles do to vectors, alone or in a batch.

use choldiff_blas::{Op, Uplo, as_lower};
use choldiff_kernels::{BatchTerm, Term};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Ix3};

use super::dense::Dense;
use super::primitives::{Solver, SquareStorage};
use crate::level3::{Diagonal, Workspace};
use crate::plan::tuning::is_small;
use crate::{Plan, Result, Scalar, Settings};

impl SquareStorage for Dense {
    type Solver<T: Scalar> = DenseSolver;

    #[inline(always)]
    fn solver<T: Scalar>(self, settings: Settings, columns: usize) -> Result<DenseSolver> {
        let n = self.n;
        let plan = || Plan::of_products::<T>(settings, n, [n, n / 2, columns]);
        let w = if columns == 1 && is_small::<T>(n) {
            Workspace::small()
        } else {
            Workspace::new(plan())?
        };
        Ok(DenseSolver { w, storage: self })
    }

    fn each<T: Scalar>(solver: DenseSolver) -> impl Solver<T, Ix3> {
        solver
    }
}

/// The memory for a dense triangle to act on vectors. A small one needs none for one vector.
pub struct DenseSolver {
    w: Workspace,
    storage: Dense,
}

impl DenseSolver {
    /// op(A), for a triangle A as it is stored.
    #[inline]
    fn triangle<'a, T: Scalar>(&self, op: Op, a: ArrayView2<'a, T>) -> Term<'a, T> {
        let a =
            Term::lower(as_lower(self.storage.uplo, a)).conj_if(self.storage.uplo == Uplo::Upper);
        if op == Op::Plain { a } else { a.adjoint() }
    }

    /// op(L), for factors as they are stored.
    fn triangles<'a, T: Scalar>(&self, op: Op, l: ArrayView3<'a, T>) -> BatchTerm<'a, T> {
        let (lower, conj) = (self.storage.each_lower(l), self.storage.uplo == Uplo::Upper);
        let l = BatchTerm { lower, is_transposed: false, conj };
        if op == Op::Plain { l } else { l.adjoint() }
    }
}

impl<T: Scalar> Solver<T> for DenseSolver {
    #[inline]
    fn solve(&mut self, op: Op, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        self.w.solve(self.triangle(op, l), b);
    }

    #[inline]
    fn multiply(
        &mut self,
        alpha: T::Real,
        op: Op,
        a: ArrayView2<T>,
        x: ArrayView2<T>,
        y: ArrayViewMut2<T>,
    ) {
        self.w.add(alpha, self.triangle(op, a), Term::full(x), y);
    }

    #[inline]
    fn outer(&mut self, alpha: T::Real, x: ArrayView2<T>, y: ArrayView2<T>, a: ArrayViewMut2<T>) {
        let conj = self.storage.uplo == Uplo::Upper;
        let (x, y) = (Term::full(x).conj_if(conj), Term::full(y).adjoint().conj_if(conj));
        self.w.add_lower(alpha, x, y, as_lower(self.storage.uplo, a));
    }
}

impl<T: Scalar> Solver<T, Ix3> for DenseSolver {
    fn solve(&mut self, op: Op, l: ArrayView3<T>, b: ArrayViewMut3<T>) {
        self.w.solve_each((self.triangles(op, l), Diagonal::Real), None, b);
    }

    fn multiply(
        &mut self,
        alpha: T::Real,
        op: Op,
        a: ArrayView3<T>,
        x: ArrayView3<T>,
        y: ArrayViewMut3<T>,
    ) {
        self.w.multiply_each(alpha, self.triangles(op, a), x, y);
    }

    fn outer(&mut self, alpha: T::Real, x: ArrayView3<T>, y: ArrayView3<T>, a: ArrayViewMut3<T>) {
        let how = (alpha, self.storage.uplo == Uplo::Upper);
        self.w.outer_each(how, [x.view(), y.view()], self.storage.each_lower(a));
    }
}
