//! What dense triangles do to vectors, alone or in a batch.

use choldiff_blas::{Op, Uplo, as_lower};
use choldiff_kernels::{BatchTerm, Diagonal, Term};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut3, Ix3};

use super::dense::Dense;
use super::primitives::SquareStorage;
use super::solver::{Solver, Task};
use crate::level3::Workspace;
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
    #[inline(always)]
    fn take(&mut self, task: Task<T>) {
        match task {
            Task::Solve(op, l, b) => self.w.solve(self.triangle(op, l), b),
            Task::Multiply(alpha, op, [a, x], y) => {
                self.w.add(alpha, self.triangle(op, a), Term::full(x), y)
            }
            Task::Outer(alpha, xy, a) => {
                let [x, y] = xy.map(|x| Term::full(x).conj_if(self.storage.uplo == Uplo::Upper));
                self.w.add_lower(alpha, x, y.adjoint(), as_lower(self.storage.uplo, a));
            }
        }
    }
}

impl<T: Scalar> Solver<T, Ix3> for DenseSolver {
    fn take(&mut self, task: Task<T, Ix3>) {
        let conj = self.storage.uplo == Uplo::Upper;
        match task {
            Task::Solve(op, l, b) => {
                self.w.solve_each((self.triangles(op, l), Diagonal::Real), false, None, b)
            }
            Task::Multiply(alpha, op, [a, x], y) => {
                self.w.multiply_each(alpha, self.triangles(op, a), x, y)
            }
            Task::Outer(alpha, xy, a) => {
                self.w.outer_each((alpha, conj), xy, self.storage.each_lower(a))
            }
        }
    }

    fn solve_twice(&mut self, l: ArrayView3<T>, b: ArrayViewMut3<T>) {
        self.w.solve_each((self.triangles(Op::Plain, l), Diagonal::Real), true, None, b);
    }
}
