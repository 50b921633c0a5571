//! SIMD kernels for choldiff: whole sweeps over a diagonal block, and the thin
//! Level 3 products beside one. This crate is internal; depend on `choldiff`.
//!
//! Every kernel works on a few rows at a time. It packs them into an aligned
//! panel on the stack, updates the panel one register tile after another, and
//! unpacks it. The other operand is broadcast from where it lies, so any strides
//! serve. Nothing is allocated, and only lower triangles are read or written.
//!
//! ```
//! use choldiff_kernels::Kernels;
//! use ndarray::array;
//!
//! let l = array![[2.0, 0.0], [1.0, 1.0]];
//! let mut a = array![[4.0, 0.0], [3.0, 4.0]];
//! Kernels::best().forward(l.view(), a.view_mut());
//! assert_eq!(a, array![[1.0, 0.0], [1.0, 1.0]]);
//! ```

#![allow(clippy::needless_range_loop, reason = "the indices are those of the equations")]

/// Repeats `$body` for `$i` in `0..$n`, where `$n` is a constant of at most 16.
///
/// An array stays in registers only when every index is a constant, and the
/// optimizer does not unroll triangular loop nests by itself.
macro_rules! unroll {
    ($i:ident in 0..$n:expr => $body:block) => {
        unroll!(@each $i, $n, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    (@each $i:ident, $n:expr, $body:block, $($value:literal)*) => {
        $(if const { ($n) > $value } {
            // The minimum changes no index that runs. It hides the others from the lints.
            let $i = usize::min($value, $n);
            $body
        })*
    };
}

mod batch;
mod dispatch;
mod element;
mod entrywise;
mod forward;
mod grid;
mod hint;
mod interleave;
mod isa;
mod lanes;
mod pack;
mod panel;
mod products;
mod reverse;
mod stack;
mod tile;
mod tiny;

pub use batch::{BatchTask, MAX_BATCH_ORDER, Report};
pub use element::Element;
pub use panel::MAX_ORDER;

use dispatch::{Batch, Task};
use grid::{Grid, GridMut};
use isa::Level;
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3};
use stack::Stack;

/// The kernels for one instruction set that this processor has.
///
/// # Panics
///
/// Each kernel panics if its operands do not conform, or if the order of its
/// triangle exceeds [`MAX_ORDER`], or in a batch [`MAX_BATCH_ORDER`].
#[derive(Clone, Copy, Debug)]
pub struct Kernels(Level);

impl Kernels {
    /// The kernels for the widest instruction set.
    #[inline]
    pub fn best() -> Self {
        Self(Level::best())
    }

    /// The kernels for each instruction set, widest first.
    pub fn available() -> impl Iterator<Item = Self> {
        Level::available().map(Self)
    }

    /// "AVX-512", "AVX2", "NEON" or "portable".
    pub fn name(self) -> &'static str {
        self.0.name()
    }

    /// The bytes in a register, or 0 for the portable kernels.
    #[inline]
    pub fn register_bytes(self) -> usize {
        self.0.register_bytes()
    }

    /// Overwrites the lower triangle of `a`, which holds Σ̇, with L̇.
    #[inline]
    pub fn forward<T: Element>(self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim());
        T::execute(self.0, Task::Forward, &l.into(), &a.into());
    }

    /// Overwrites the lower triangle of `a`, which holds L̄, with T.
    #[inline]
    pub fn reverse<T: Element>(self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim());
        T::execute(self.0, Task::Reverse, &l.into(), &a.into());
    }

    /// B ← B L⁻¹. The imaginary part of L's diagonal is ignored.
    pub fn trsm<T: Element>(self, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        assert!(l.is_square() && b.ncols() == l.ncols());
        T::execute(self.0, Task::Trsm, &l.into(), &b.into());
    }

    /// B ← B L⁻ᴴ. The imaginary part of L's diagonal is ignored.
    pub fn trsm_adjoint<T: Element>(self, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        assert!(l.is_square() && b.ncols() == l.ncols());
        T::execute(self.0, Task::TrsmAdjoint, &l.into(), &b.into());
    }

    /// C ← C − B Lᴴ, for a lower triangular L.
    pub fn trmm<T: Element>(self, b: ArrayView2<T>, l: ArrayView2<T>, c: ArrayViewMut2<T>) {
        assert!(l.is_square() && b.ncols() == l.ncols() && c.dim() == b.dim());
        T::execute(self.0, Task::Trmm(&b.into()), &l.into(), &c.into());
    }

    /// C ← C − tril(Aᴴ B). C is a triangle, or its last rows from a multiple of 16 on.
    pub fn gemmt<T: Element>(self, a: ArrayView2<T>, b: ArrayView2<T>, c: ArrayViewMut2<T>) {
        assert!(c.dim() == (a.ncols(), b.ncols()) && a.nrows() == b.nrows());
        assert!(c.nrows() <= c.ncols() && (c.ncols() - c.nrows()).is_multiple_of(16));
        let (a, c): (Grid<T>, GridMut<T>) = (a.into(), c.into());
        T::execute(self.0, Task::Gemmt(&a), &b.into(), &c);
    }

    /// Overwrites the lower triangle of each matrix with its factor. One that fails is unchanged.
    pub fn factor_batch<T: Element>(self, a: ArrayViewMut3<T>, report: Report) {
        let a = Stack::from(a);
        T::execute_batch(self.0, Batch(BatchTask::Factor, a.read_only(), a, report));
    }

    /// Sweeps the lower triangle of each matrix of `a`. One whose factor is bad is unchanged.
    pub fn sweep_batch<T: Element>(
        self,
        task: BatchTask,
        l: ArrayView3<T>,
        a: ArrayViewMut3<T>,
        report: Report,
    ) {
        assert!(l.dim() == a.dim());
        T::execute_batch(self.0, Batch(task, l.into(), a.into(), report));
    }
}
