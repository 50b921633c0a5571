//! The kernels for narrow bands and small blocks, as other crates call them.

use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::One;

use super::call::{Call, Kernel};
use super::{Element, Level};
use crate::bands::{Acting, MAX_BANDWIDTH};
use crate::chains::{Chained, max_unrolled};
use crate::panels::front::MAX_BLOCK;
use crate::views::{Action, BandRef, BatchRef, MatMut, MatRef, Step};

/// The kernels for a sequence of small fronts. They work where it lies, and need no memory.
#[derive(Clone, Copy, Debug)]
pub struct SmallFronts {
    level: Level,
    layout: Layout,
    take_any: bool,
}

#[derive(Clone, Copy, Debug)]
enum Layout {
    /// LAPACK's band storage.
    Band { is_upper: bool },
    /// The diagonal blocks and then those below them, one after another along an axis.
    Blocks(Axis),
}

fn blocks<T: Element, const MUT: bool>(axis: Axis, a: MatRef<T, MUT>) -> BatchRef<T, MUT> {
    let blocks = BatchRef::of_squares(a, axis == Axis(1));
    assert!(blocks.order() <= MAX_BLOCK);
    blocks
}

impl SmallFronts {
    /// Those for a band of this type with `bandwidth` diagonals beside the main one, if there are any. A wide band
    /// has only those that act on vectors.
    #[inline]
    pub fn of_band<T: Element>(bandwidth: usize, is_upper: bool, on_vectors: bool) -> Option<Self> {
        let is_narrow = bandwidth <= MAX_BANDWIDTH;
        let exist = !T::COMPLEX && bandwidth > 0 && (is_narrow || on_vectors);
        Self::new(Layout::Band { is_upper }, true, is_narrow).filter(|_| exist)
    }

    /// Those for blocks of this order, if there are any. Of complex ones, only the smallest can act on vectors.
    #[inline]
    pub fn of_blocks<T: Element>(order: usize, axis: Axis, on_vectors: bool) -> Option<Self> {
        let take_any = !on_vectors || order <= max_unrolled::<T>();
        let exist = (1..=MAX_BLOCK).contains(&order) && (take_any || !T::COMPLEX);
        Self::new(Layout::Blocks(axis), on_vectors, take_any).filter(|_| exist)
    }

    #[inline]
    fn new(layout: Layout, needs_simd: bool, take_any: bool) -> Option<Self> {
        let level = Level::chosen();
        (level.has_special_kernels() && (!needs_simd || level.register_bytes() > 0))
            .then_some(Self { level, layout, take_any })
    }

    /// Whether they take operands with any strides, and any number of vectors.
    #[inline]
    pub fn take_any(self) -> bool {
        self.take_any
    }

    /// Whether they take the matrix `a` with these vectors.
    #[inline]
    pub fn take<T>(self, a: ArrayView2<T>, vectors: [ArrayView2<T>; 2]) -> bool {
        /// With more vectors than this, products of matrices are faster.
        const FEW: usize = 3;
        let has_lines = a.strides().contains(&1);
        self.take_any
            || has_lines && vectors.iter().all(|x| x.strides()[0] == 1 && x.ncols() <= FEW)
    }

    /// The matrices that [`step_in_lanes`](Self::step_in_lanes) takes, if it takes any.
    #[inline]
    pub fn lanes<T>(self) -> Option<usize> {
        matches!(self.layout, Layout::Band { .. })
            .then(|| self.level.register_bytes().min(32) / size_of::<T>())
    }

    fn execute<T: Element>(self, kernel: Kernel<T>) -> Option<usize> {
        T::execute(self.level, Call(kernel, None))
    }

    /// A sweep with the factor `l`, or without it the factorization. Returns the row whose pivot failed.
    pub fn step<T: Element>(
        self,
        step: Step,
        l: Option<ArrayView2<T>>,
        a: ArrayViewMut2<T>,
    ) -> Option<usize> {
        assert!(step.inputs() == l.iter().len() && l.is_none_or(|l| l.dim() == a.dim()));
        let a = MatMut::from(a);
        let l = l.map_or(a.read_only(), MatRef::from);
        match self.layout {
            Layout::Band { is_upper } => {
                let (l, a) = (BandRef::new(l, is_upper), BandRef::new(a, is_upper));
                self.execute(Kernel::BandStep(step, &l, &a))
            }
            Layout::Blocks(axis) => {
                self.execute(Kernel::Chain(&Chained::Step(step, blocks(axis, l), blocks(axis, a))))
            }
        }
    }

    /// A sweep or the factorization, with one band in each lane. A pivot that fails stays on its diagonal.
    pub fn step_in_lanes<T: Element>(
        self,
        step: Step,
        l: Option<ArrayView3<T>>,
        mut a: ArrayViewMut3<T>,
    ) {
        let Layout::Band { is_upper } = self.layout else { panic!("only bands have lanes") };
        let (count, stride) = (a.len_of(Axis(0)), a.strides()[0]);
        assert!(Some(count) == self.lanes::<T>() && l.is_none_or(|l| l.dim() == a.dim()));
        let first = MatMut::from(a.index_axis_mut(Axis(0), 0));
        let l = l.map(|l| (MatRef::from(l.index_axis_move(Axis(0), 0)), l.strides()[0]));
        let (l, l_stride) = l.unwrap_or((first.read_only(), stride));
        // SAFETY: each view has that many bands at its own stride, and is borrowed until the call ends.
        let (l, a) = unsafe {
            let l = BandRef::new(l, is_upper).repeated(count, l_stride);
            (l, BandRef::new(first, is_upper).repeated(count, stride))
        };
        self.execute(Kernel::BandStep(step, &l, &a));
    }

    /// Y ← op(A)⁻¹Y for a solve, or Y ← Y + α op(A) X for a product, which has `operand` = (α, X).
    pub fn act<T: Element>(
        self,
        action: Action,
        a: ArrayView2<T>,
        operand: Option<(T::Real, ArrayView2<T>)>,
        y: ArrayViewMut2<T>,
    ) {
        let (a, y) = (MatRef::from(a), MatMut::from(y));
        let (alpha, x) =
            operand.map_or((One::one(), y.read_only()), |(alpha, x)| (alpha, x.into()));
        match self.layout {
            Layout::Band { is_upper } => {
                let a = BandRef::new(a, is_upper);
                for k in 0..y.cols() {
                    let (x, y) = (x.block(0..x.rows(), k..k + 1), y.block(0..y.rows(), k..k + 1));
                    self.execute(Kernel::BandAct(&Acting::OnVector { action, alpha, a, x, y }));
                }
            }
            Layout::Blocks(axis) => {
                self.execute(Kernel::Chain(&Chained::Act(action, blocks(axis, a), (alpha, x), y)));
            }
        }
    }

    /// A ← A + α P(X Yᴴ), with a real diagonal.
    pub fn outer<T: Element>(self, alpha: T::Real, xy: [ArrayView2<T>; 2], a: ArrayViewMut2<T>) {
        let (a, xy) = (MatMut::from(a), xy.map(MatRef::from));
        match self.layout {
            Layout::Band { is_upper } => {
                let a = BandRef::new(a, is_upper);
                for k in 0..xy[0].cols() {
                    let [x, y] = xy.map(|x| x.block(0..x.rows(), k..k + 1));
                    self.execute(Kernel::BandAct(&Acting::Outer { alpha, x, y, a }));
                }
            }
            Layout::Blocks(axis) => {
                self.execute(Kernel::Chain(&Chained::Outer(alpha, xy, blocks(axis, a))));
            }
        }
    }
}
