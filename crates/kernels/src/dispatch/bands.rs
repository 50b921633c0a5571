//! The kernels for bands, as other crates call them.

use std::ops::Range;

use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};

use super::call::{Call, Kernel};
use super::{Element, Kernels, Level};
use crate::bands::{Acting, MAX_REACH, Transfer};
use crate::views::{Action, BandRef, MatMut, MatRef, Step};

impl Kernels {
    /// Copies `columns` of a band in LAPACK's storage to a window that has `step` entries for each. The
    /// adjoint of an upper band is copied.
    pub fn load_band<T: Element>(
        &mut self,
        (ab, is_upper): (ArrayView2<T>, bool),
        columns: &Range<usize>,
        (window, step): (&mut [T], usize),
    ) {
        let transfer =
            Transfer::Load(BandRef::new(ab.into(), is_upper), MatMut::of_mut(window, step));
        self.execute(Kernel::BandCopy(is_upper, columns, &transfer));
    }

    /// Copies them back.
    pub fn store_band<T: Element>(
        &mut self,
        (ab, is_upper): (ArrayViewMut2<T>, bool),
        columns: &Range<usize>,
        (window, step): (&[T], usize),
    ) {
        let transfer = Transfer::Store(MatRef::of(window, step), BandRef::new(ab.into(), is_upper));
        self.execute(Kernel::BandCopy(is_upper, columns, &transfer));
    }
}

/// The kernels for a narrow band in LAPACK's storage, with any strides. They need no memory.
#[derive(Clone, Copy, Debug)]
pub struct NarrowBand {
    level: Level,
    is_upper: bool,
}

impl NarrowBand {
    /// Those for a band of this type with `reach` diagonals beside the main one, if there are any.
    #[inline]
    pub fn new<T: Element>(level: Level, reach: usize, is_upper: bool) -> Option<Self> {
        let exist = !T::COMPLEX && level.register_bytes() > 0 && level.has_special_kernels();
        (exist && (1..=MAX_REACH).contains(&reach)).then_some(Self { level, is_upper })
    }

    /// The bands that [`step_in_lanes`](Self::step_in_lanes) takes.
    #[inline]
    pub fn lanes<T>(self) -> usize {
        self.level.register_bytes().min(32) / size_of::<T>()
    }

    fn execute<T: Element>(self, kernel: Kernel<T>) -> Option<usize> {
        T::execute(self.level, Call(kernel, None))
    }

    /// A sweep with the factor `l`, or without it the factorization. Returns the column whose pivot failed.
    pub fn step<T: Element>(
        self,
        step: Step,
        l: Option<ArrayView2<T>>,
        a: ArrayViewMut2<T>,
    ) -> Option<usize> {
        assert!(l.is_none_or(|l| l.dim() == a.dim()));
        let a = BandRef::new(a.into(), self.is_upper);
        let l = l.map_or(a.read_only(), |l| BandRef::new(l.into(), self.is_upper));
        self.execute(Kernel::BandStep(step, &l, &a))
    }

    /// The same with one band in each lane. A pivot that fails stays on its diagonal.
    pub fn step_in_lanes<T: Element>(
        self,
        step: Step,
        l: Option<ArrayView3<T>>,
        mut a: ArrayViewMut3<T>,
    ) {
        let (count, stride) = (a.len_of(Axis(0)), a.strides()[0]);
        assert!(count == self.lanes::<T>() && l.is_none_or(|l| l.dim() == a.dim()));
        let first = MatMut::from(a.index_axis_mut(Axis(0), 0));
        // SAFETY: each view has that many bands at its own stride, and is borrowed until the call ends.
        let (a, l) = unsafe {
            let a = BandRef::new(first, self.is_upper).repeated(count, stride);
            let l = l.map(|l| (MatRef::from(l.index_axis_move(Axis(0), 0)), l.strides()[0]));
            (
                a,
                l.map_or(a.read_only(), |(first, stride)| {
                    BandRef::new(first, self.is_upper).repeated(count, stride)
                }),
            )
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
        let (a, y) = (BandRef::new(a.into(), self.is_upper), MatMut::from(y));
        let (alpha, x) =
            operand.map_or((T::one().re(), y.read_only()), |(alpha, x)| (alpha, x.into()));
        for k in 0..y.cols() {
            let (x, y) = (x.block(0..x.rows(), k..k + 1), y.block(0..y.rows(), k..k + 1));
            self.execute(Kernel::BandAct(&Acting::OnVector { action, alpha, a, x, y }));
        }
    }

    /// A ← A + α P(X Yᵀ).
    pub fn outer<T: Element>(
        self,
        alpha: T::Real,
        x: ArrayView2<T>,
        y: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) {
        let (a, both) = (BandRef::new(a.into(), self.is_upper), [MatRef::from(x), MatRef::from(y)]);
        for k in 0..x.ncols() {
            let [x, y] = both.map(|x| x.block(0..x.rows(), k..k + 1));
            self.execute(Kernel::BandAct(&Acting::Outer { alpha, x, y, a }));
        }
    }
}
