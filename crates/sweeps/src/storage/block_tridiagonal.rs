//! A block tridiagonal matrix. It is a chain of fronts: a diagonal block A11, the block A21 below it,
//! and the next diagonal block A22. Each gets the dense algorithm's step, where it lies.

use std::convert::identity;

use choldiff_blas::Op;
use choldiff_kernels::{SmallFronts, Step, is_pivot};
use ndarray::{ArrayBase, ArrayView2, ArrayViewMut2, Axis, Ix2, RawData, ViewRepr};

use super::front::{FrontBlocks, FrontWorkspace};
use super::on_vectors;
use super::primitives::{Place, SquareStorage, Storage, Sweeper};
use super::small_fronts::SmallOr;
use super::solver::{Solver, Task};
use crate::level3::{Passes, Workspace, scaled};
use crate::{Pivots, Plan, Result, Scalar, Settings};

/// An array that has the `count` diagonal blocks, of which the lower triangles count, and then the
/// `count − 1` blocks below them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlockTridiagonal {
    /// The diagonal blocks.
    pub count: usize,
    /// The order of a block.
    pub d: usize,
    /// The axis along which the blocks follow one another.
    pub axis: Axis,
}

impl BlockTridiagonal {
    /// Block `k` of the array.
    #[inline]
    fn block<S: RawData>(self, a: ArrayBase<S, Ix2>, k: usize) -> ArrayBase<S, Ix2> {
        a.slice_axis_move(self.axis, (k * self.d..(k + 1) * self.d).into())
    }

    /// The place of an entry of block `k`.
    #[inline]
    fn place(self, k: usize, (i, j): Place) -> Place {
        if self.axis == Axis(0) { (k * self.d + i, j) } else { (i, k * self.d + j) }
    }

    /// Blocks 11 and 21 of front `t`. The last front has no rows in the second.
    #[inline]
    fn panel<T>(self, a: ArrayView2<T>, t: usize) -> (ArrayView2<T>, ArrayView2<T>) {
        let a11 = self.block(a, t);
        (
            a11,
            if t + 1 < self.count {
                self.block(a, self.count + t)
            } else {
                a11.split_at(Axis(0), 0).0
            },
        )
    }

    /// Blocks 11, 21 and 22 of front `t`.
    #[inline]
    fn front<T>(self, a: ArrayViewMut2<T>, t: usize) -> FrontBlocks<T> {
        let (before, after) = a.split_at(self.axis, (t + 1) * self.d);
        let a11 = self.block(before, t);
        if t + 1 == self.count {
            let (a11, a21) = a11.split_at(Axis(0), self.d);
            let (a21, a22) = a21.split_at(Axis(1), self.d);
            return FrontBlocks { a11, a21, a22 };
        }
        let (a22, rest) = after.split_at(self.axis, self.d);
        FrontBlocks { a11, a21: self.block(rest, self.count - 2), a22 }
    }

    /// The rows of some vectors that front `t` has. The last has only those of its diagonal block.
    #[inline]
    fn rows<S: RawData>(self, x: ArrayBase<S, Ix2>, t: usize) -> ArrayBase<S, Ix2> {
        x.slice_axis_move(Axis(0), (t * self.d..((t + 2) * self.d).min(self.order())).into())
    }
}

impl Storage for BlockTridiagonal {
    type Sweeper<T: Scalar> = SmallOr<BlockSweeper>;

    #[inline]
    fn order(self) -> usize {
        self.count * self.d
    }

    #[inline]
    fn shape(self) -> (usize, usize) {
        let long = (2 * self.count).saturating_sub(1) * self.d;
        if self.axis == Axis(0) { (long, self.d) } else { (self.d, long) }
    }

    #[inline]
    fn diagonal(self, k: usize) -> Place {
        // An order fits in 32 bits, and those are faster to divide.
        let within = (k as u32 % self.d as u32) as usize;
        if self.axis == Axis(0) { (k, within) } else { (within, k) }
    }

    /// Block by block, as a division for each entry would cost a sixth of a solve.
    fn bad_diagonal<T: Scalar>(self, l: ArrayView2<T>) -> Option<usize> {
        (0..self.count).find_map(|t| {
            let is_bad = |&k: &usize| !is_pivot(l[self.place(t, (k, k))]);
            (0..self.d).find(is_bad).map(|k| t * self.d + k)
        })
    }

    #[inline]
    fn below_diagonal(self, _: bool, mut visit: impl FnMut(Place, usize)) {
        for k in 0..(2 * self.count).saturating_sub(1) {
            let t = if k < self.count { k } else { k - self.count + 1 };
            for i in 0..self.d {
                let columns = 0..if k < self.count { i } else { self.d };
                columns.for_each(|j| visit(self.place(k, (i, j)), t * self.d + i));
            }
        }
    }

    fn work(self) -> usize {
        // Each column waits for the last, which takes as long as some 200 multiplications in gemm.
        self.order().saturating_mul((2 * self.d + 32).saturating_mul(self.d).saturating_add(200))
    }

    fn sweeper<T: Scalar>(self, settings: Settings, steps: &[Step]) -> Result<Self::Sweeper<T>> {
        let reserve = || Ok(BlockSweeper { storage: self, w: FrontWorkspace::new(settings)? });
        SmallOr::new(SmallFronts::of_blocks::<T>(self.d, self.axis, false), steps, reserve)
    }

    fn largest_block(self) -> usize {
        self.d
    }

    fn copy<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) {
        let (passes, (diagonal, below)) =
            (Passes::new::<T>(settings, self.d), a.split_at(self.axis, self.order()));
        let (mut to_diagonal, mut to_below) = b.split_at(self.axis, self.order());
        to_below.zip_mut_with(&below, |to, &x| *to = scaled(x, weight));
        if self.d > 8 {
            return (0..self.count).for_each(|t| {
                passes.copy(weight, self.block(diagonal, t), self.block(to_diagonal.view_mut(), t))
            });
        }
        for (t, i) in (0..self.count).flat_map(|t| (0..self.d).map(move |i| (t, i))) {
            (0..i)
                .map(|j| self.place(t, (i, j)))
                .for_each(|at| to_diagonal[at] = scaled(diagonal[at], weight));
            let at = self.place(t, (i, i));
            to_diagonal[at] = T::with_re(diagonal[at].re() * weight);
        }
    }

    /// The diagonal blocks have room for their other triangles.
    fn mirror<T: Scalar>(self, settings: Settings, weight: T::Real, a: ArrayViewMut2<T>) {
        let (passes, (mut diagonal, mut below)) =
            (Passes::new::<T>(settings, self.d), a.split_at(self.axis, self.order()));
        (0..self.count).for_each(|t| passes.mirror(weight, self.block(diagonal.view_mut(), t)));
        below.mapv_inplace(|x| scaled(x, weight));
    }
}

/// The memory for the steps of a block tridiagonal matrix.
pub struct BlockSweeper {
    storage: BlockTridiagonal,
    w: FrontWorkspace,
}

impl BlockSweeper {
    fn run<T: Scalar>(
        &mut self,
        step: Step,
        inputs: &[ArrayView2<T>],
        mut a: ArrayViewMut2<T>,
    ) -> Pivots {
        let storage @ BlockTridiagonal { count, d, .. } = self.storage;
        for k in (0..count).take_while(|_| d > 0) {
            let t = if step.is_backward() { count - 1 - k } else { k };
            let input = |k: usize| storage.panel(inputs[k], t);
            let t22 = || {
                if t + 1 < count {
                    storage.block(inputs[1], t + 1)
                } else {
                    input(1).1.split_at(Axis(1), 0).0
                }
            };
            self.w
                .on_blocks(step, &input, &t22, storage.front(a.view_mut(), t))
                .map_err(|k| t * d + k)?;
        }
        Ok(())
    }
}

impl<T: Scalar> Sweeper<T> for BlockSweeper {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        precompiled!(BlockSweeper::run(
            self: &mut BlockSweeper, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>
        ) -> Pivots)
    }
}

impl SquareStorage for BlockTridiagonal {
    type Solver<T: Scalar> = SmallOr<BlockSolver>;

    fn solver<T: Scalar>(self, settings: Settings, columns: usize) -> Result<Self::Solver<T>> {
        let plan = || Plan::of_products::<T>(settings, self.d, [self.d, self.d, columns]);
        let reserve = || Ok(BlockSolver(self, Workspace::new(plan())?));
        SmallOr::new(SmallFronts::of_blocks::<T>(self.d, self.axis, true), &[], reserve)
    }
}

/// The memory for a block bidiagonal factor to act on vectors.
pub struct BlockSolver(BlockTridiagonal, Workspace);

impl<T: Scalar> Solver<T> for BlockSolver {
    fn take(&mut self, mut task: Task<T>) {
        let Self(storage @ BlockTridiagonal { count, d, .. }, ref mut w) = *self;
        let is_backward = matches!(task, Task::Solve(Op::Adjoint, ..));
        for t in (0..count).map(|k| if is_backward { count - 1 - k } else { k }) {
            let parts = |x| storage.rows::<ViewRepr<&T>>(x, t).split_at(Axis(0), d);
            let written = |x| storage.rows::<ViewRepr<&mut T>>(x, t).split_at(Axis(0), d);
            match task.on(identity, identity) {
                Task::Solve(op, l, b) => on_vectors::solve(w, op, storage.panel(l, t), written(b)),
                Task::Multiply(alpha, Op::Plain, [a, x], y) => {
                    on_vectors::multiply(w, alpha, storage.panel(a, t), parts(x).0, written(y));
                }
                Task::Multiply(alpha, _, [a, x], y) => {
                    on_vectors::multiply_adjoint(
                        w,
                        alpha,
                        storage.panel(a, t),
                        parts(x),
                        written(y).0,
                    );
                }
                Task::Outer(alpha, [x, y], a) => {
                    let FrontBlocks { a11, a21, .. } = storage.front(a, t);
                    on_vectors::outer(w, alpha, parts(x), parts(y).0, (a11, a21));
                }
            }
        }
    }
}
