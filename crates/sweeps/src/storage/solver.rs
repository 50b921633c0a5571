//! What a triangle does to the columns of a matrix, and what they do to it. With three axes, each array is a batch.

use choldiff_blas::Op;
use ndarray::{ArrayView, ArrayView3, ArrayViewMut, ArrayViewMut3, Axis, Dimension, Ix2, Ix3};

use crate::Scalar;

/// One such operation, with its operands in the order of the method of [`Solver`] that has its name.
#[allow(missing_docs, reason = "the methods document them")]
pub enum Task<'a, T: Scalar, D = Ix2> {
    Solve(Op, ArrayView<'a, T, D>, ArrayViewMut<'a, T, D>),
    Multiply(T::Real, Op, [ArrayView<'a, T, D>; 2], ArrayViewMut<'a, T, D>),
    Outer(T::Real, [ArrayView<'a, T, D>; 2], ArrayViewMut<'a, T, D>),
}

impl<T: Scalar, D: Dimension> Task<'_, T, D> {
    /// The same operation on a part of each operand.
    #[inline]
    pub fn on<'b, E>(
        &'b mut self,
        read: impl Fn(ArrayView<'b, T, D>) -> ArrayView<'b, T, E>,
        written: impl Fn(ArrayViewMut<'b, T, D>) -> ArrayViewMut<'b, T, E>,
    ) -> Task<'b, T, E> {
        let both = |x: &'b [ArrayView<T, D>; 2]| x.each_ref().map(|x| read(x.view()));
        match self {
            Self::Solve(op, l, b) => Task::Solve(*op, read(l.view()), written(b.view_mut())),
            Self::Multiply(alpha, op, x, y) => {
                Task::Multiply(*alpha, *op, both(x), written(y.view_mut()))
            }
            Self::Outer(alpha, x, a) => Task::Outer(*alpha, both(x), written(a.view_mut())),
        }
    }
}

/// The memory for those operations. A scheme supplies `take`.
pub trait Solver<T: Scalar, D: Dimension = Ix2> {
    /// Does one of them.
    fn take(&mut self, task: Task<T, D>);

    /// B ← op(L)⁻¹B.
    #[inline(always)]
    fn solve(&mut self, op: Op, l: ArrayView<T, D>, b: ArrayViewMut<T, D>) {
        self.take(Task::Solve(op, l.reborrow(), b.reborrow()));
    }

    /// B ← L⁻ᴴL⁻¹B. A scheme that first copies L or B can do that once for both solves.
    #[inline(always)]
    fn solve_twice(&mut self, l: ArrayView<T, D>, mut b: ArrayViewMut<T, D>) {
        self.solve(Op::Plain, l.view(), b.view_mut());
        self.solve(Op::Adjoint, l, b);
    }

    /// Y ← Y + α op(A) X, for a triangle A.
    #[inline(always)]
    fn multiply(
        &mut self,
        alpha: T::Real,
        op: Op,
        a: ArrayView<T, D>,
        x: ArrayView<T, D>,
        y: ArrayViewMut<T, D>,
    ) {
        self.take(Task::Multiply(alpha, op, [a.reborrow(), x.reborrow()], y.reborrow()));
    }

    /// A ← A + α P(X Yᴴ), with a real diagonal.
    #[inline(always)]
    fn outer(
        &mut self,
        alpha: T::Real,
        x: ArrayView<T, D>,
        y: ArrayView<T, D>,
        a: ArrayViewMut<T, D>,
    ) {
        self.take(Task::Outer(alpha, [x.reborrow(), y.reborrow()], a.reborrow()));
    }
}

/// A solver that takes the matrices of a batch one after another.
pub(super) struct InTurn<W>(pub W);

impl<T: Scalar, W: Solver<T>> Solver<T, Ix3> for InTurn<W> {
    fn take(&mut self, mut task: Task<T, Ix3>) {
        let (Task::Solve(.., written) | Task::Multiply(.., written) | Task::Outer(.., written)) =
            &task;
        for k in 0..written.dim().0 {
            self.0.take(
                task.on(|x| x.index_axis_move(Axis(0), k), |x| x.index_axis_move(Axis(0), k)),
            );
        }
    }

    fn solve_twice(&mut self, l: ArrayView3<T>, mut b: ArrayViewMut3<T>) {
        l.outer_iter().zip(b.outer_iter_mut()).for_each(|(l, b)| self.0.solve_twice(l, b));
    }
}
