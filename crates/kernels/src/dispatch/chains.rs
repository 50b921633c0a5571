//! The kernels for block tridiagonal matrices, as other crates call them.

use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use super::call::{Call, Kernel};
use super::{Element, Level};
use crate::chains::{Chained, max_unrolled};
use crate::panels::front::MAX_BLOCK;
use crate::views::{Action, BatchRef, MatMut, MatRef, Step};

/// The kernels for a block tridiagonal matrix with small blocks. They need no memory.
///
/// An array has the diagonal blocks and then those below them, one after another along an axis.
#[derive(Clone, Copy, Debug)]
pub struct SmallBlocks {
    level: Level,
    axis: Axis,
}

impl SmallBlocks {
    /// Those that can take the steps of blocks of this order, if there are any.
    #[inline]
    pub fn for_steps(order: usize, axis: Axis) -> Option<Self> {
        let level = Level::chosen();
        (level.has_special_kernels() && (1..=MAX_BLOCK).contains(&order))
            .then_some(Self { level, axis })
    }

    /// Those that can act on vectors too.
    #[inline]
    pub fn for_vectors<T: Element>(order: usize, axis: Axis) -> Option<Self> {
        Self::for_steps(order, axis)
            .filter(|own| own.level.register_bytes() > 0 && order <= max_unrolled::<T>())
    }

    fn blocks<T: Element, const MUT: bool>(self, a: MatRef<T, MUT>) -> BatchRef<T, MUT> {
        let blocks = BatchRef::of_squares(a, self.axis == Axis(1));
        assert!(blocks.order() <= MAX_BLOCK);
        blocks
    }

    fn execute<T: Element>(self, call: Chained<T>) -> Option<usize> {
        T::execute(self.level, Call(Kernel::Chain(&call), None))
    }

    /// A sweep with the factor `l`, or without it the factorization. Returns the row whose pivot failed.
    pub fn step<T: Element>(
        self,
        step: Step,
        l: Option<ArrayView2<T>>,
        a: ArrayViewMut2<T>,
    ) -> Option<usize> {
        assert!(step.inputs() == l.iter().len() && l.is_none_or(|l| l.dim() == a.dim()));
        let a = self.blocks(MatMut::from(a));
        self.execute(Chained::Step(step, l.map_or(a.read_only(), |l| self.blocks(l.into())), a))
    }

    /// Y ← op(L)⁻¹Y, or given α and X, Y ← Y + α op(L) X.
    pub fn act<T: Element>(
        self,
        action: Action,
        l: ArrayView2<T>,
        x: Option<(T::Real, ArrayView2<T>)>,
        y: ArrayViewMut2<T>,
    ) {
        let y = MatMut::from(y);
        let x = x.map_or((One::one(), y.read_only()), |(alpha, x)| (alpha, x.into()));
        self.execute(Chained::Act(action, self.blocks(l.into()), x, y));
    }

    /// A ← A + α P(X Yᴴ), with a real diagonal.
    pub fn outer<T: Element>(self, alpha: T::Real, xy: [ArrayView2<T>; 2], a: ArrayViewMut2<T>) {
        self.execute(Chained::Outer(alpha, xy.map(MatRef::from), self.blocks(MatMut::from(a))));
    }
}
