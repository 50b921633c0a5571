//! A batch of dense triangles, each with its own vectors.

use choldiff_blas::{Op, Uplo};
use choldiff_kernels::BatchTerm;
use ndarray::{ArrayView3, ArrayViewMut3, Axis, Ix3};

use super::dense::Dense;
use super::primitives::Solver;
use crate::level3::{Diagonal, Worker};
use crate::plan::threads_of_batch;
use crate::{Plan, Result, Scalar, Settings};

/// The memory for the triangles of a batch to act on their vectors.
pub struct BatchSolver {
    w: Worker,
    storage: Dense,
}

/// How a batch is divided among threads.
#[derive(Clone, Copy)]
pub struct Division {
    /// The threads that take shares. If there is one, it may have a team for each matrix.
    pub threads: usize,
    /// The matrices in a share.
    pub share: usize,
    storage: Dense,
    plan: Plan,
}

impl Division {
    /// For `count` triangles that each have so many `columns`.
    pub fn new<T: Scalar>(
        storage: Dense,
        settings: Settings,
        count: usize,
        columns: usize,
    ) -> Self {
        let n = storage.n;
        let plan_of = |settings| Plan::of_products::<T>(settings, n, [n, n / 2, columns]);
        // Moving an entry takes as long as some 16 multiplications in gemm.
        let work = (n / 2 + 32).saturating_mul(columns).saturating_add(8 * n);
        let threads = threads_of_batch::<T>(settings, [count, n, work]).min(count);
        let plan = plan_of(settings);
        if threads <= 1 || plan.on_blas || plan.threads > 1 && count < 4 * threads {
            return Self { threads: 1, share: count.max(1), storage, plan };
        }
        let share = count.div_ceil(4 * threads);
        let share = if share > 16 { share.next_multiple_of(16) } else { share };
        Self { threads, share, storage, plan: plan_of(settings.serial()) }
    }

    /// Reserves the memory of one thread.
    pub fn solver(self) -> Result<BatchSolver> {
        Ok(BatchSolver { w: self.worker()?, storage: self.storage })
    }

    /// The same for other work on each matrix.
    pub fn worker(self) -> Result<Worker> {
        Worker::new(self.plan)
    }
}

impl BatchSolver {
    /// op(L), for factors as they are stored.
    fn triangles<'a, T: Scalar>(&self, op: Op, l: ArrayView3<'a, T>) -> BatchTerm<'a, T> {
        let (lower, conj) = (self.storage.each_lower(l), self.storage.uplo == Uplo::Upper);
        let l = BatchTerm { lower, is_transposed: false, conj };
        if op == Op::Plain { l } else { l.adjoint() }
    }
}

impl<T: Scalar> Solver<T, Ix3> for BatchSolver {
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

/// Writes X = A⁻¹B for each triangle A, as xTRSM would. A need not be a factor. With `then_adjoint` it
/// writes A⁻ᴴA⁻¹B, as xPOTRS would.
pub fn substitute<T: Scalar>(
    settings: Settings,
    (a, diagonal): (BatchTerm<T>, Diagonal),
    then_adjoint: bool,
    b: ArrayView3<T>,
    mut x: ArrayViewMut3<T>,
) -> Result {
    let (count, n, columns) = x.dim();
    let division = Division::new::<T>(Dense { n, uplo: Uplo::Lower }, settings, count, columns);
    let work = |solver: &mut BatchSolver, (k, mut x): (usize, ArrayViewMut3<T>)| {
        let own = k * division.share..k * division.share + x.dim().0;
        let [lower, b] =
            [a.lower.view(), b.view()].map(|a| a.slice_axis_move(Axis(0), own.clone().into()));
        let a = BatchTerm { lower, is_transposed: a.is_transposed, conj: a.conj };
        solver.w.solve_each((a, diagonal), Some(b), x.view_mut());
        if then_adjoint {
            solver.w.solve_each((a.adjoint(), diagonal), None, x);
        }
    };
    let shares = x.axis_chunks_iter_mut(Axis(0), division.share).enumerate();
    choldiff_threads::share(
        division.threads,
        &mut division.solver()?,
        || division.solver().ok(),
        shares,
        work,
    );
    Ok(())
}
