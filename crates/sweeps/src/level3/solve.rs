//! Triangular solves.
//!
//! Vendor routines run far below gemm on these shapes. So a triangle is halved, with gemm between
//! the halves, until a kernel takes it. Threads share the rows, which do not depend on each other.

use choldiff_blas::Op::{self, Adjoint, Plain};
use choldiff_kernels::{Shape, Term};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::{Passes, Workspace, block, conjugate, partition, steps};
use crate::Scalar;
use crate::plan::tuning::{PANELS, solves_one_by_one};

impl Workspace {
    /// B ← B op(L)⁻¹.
    #[inline]
    pub fn trsm<T: Scalar>(&mut self, op: Op, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        self.trsm_from(op, l, None, b);
    }

    /// B ← B op(L)⁻¹, where B is first copied `from` another matrix if that is given.
    fn trsm_from<T: Scalar>(
        &mut self,
        op: Op,
        l: ArrayView2<T>,
        from: Option<ArrayView2<T>>,
        mut b: ArrayViewMut2<T>,
    ) {
        let ((m, n), half) = (b.dim(), self.plan.blocking.half(l.nrows()));
        let threads = self.threads_for::<T>([m, n, n / 2]).min(m / PANELS);
        if threads > 1 && (half.is_none() || !self.plan.on_blas) {
            // gemm wants long parts.
            let rows = m
                .div_ceil(if half.is_none() { 6 * threads } else { threads })
                .next_multiple_of(PANELS);
            let parts = &mut b.axis_chunks_iter_mut(Axis(0), rows).enumerate();
            return self.share(threads, parts, &|w, (k, b)| {
                let from = from.map(|from| block(from, &(k * rows..k * rows + b.nrows()), &(0..n)));
                w.trsm_from(op, l, from, b);
            });
        }
        let Some(k) = half else { return self.kernels.trsm(op == Adjoint, l, from, b) };
        from.into_iter().for_each(|from| Passes::copy_all(from, b.view_mut()));
        let (l11, l21, l22) = partition(l, &(0..k));
        let (b1, b2) = b.split_at(Axis(1), k);
        let ((l_first, mut first), (l_second, mut second)) = match op {
            Plain => ((l22, b2), (l11, b1)),
            Adjoint => ((l11, b1), (l22, b2)),
        };
        self.trsm(op, l_first, first.view_mut());
        self.gemm([Plain, op], first.view(), l21, second.view_mut());
        self.trsm(op, l_second, second);
    }

    /// B ← A⁻¹ B, for a triangle A.
    #[inline]
    pub fn solve<T: Scalar>(&mut self, a: Term<T>, mut b: ArrayViewMut2<T>) {
        if !self.kernels.trsv(a, b.view_mut()) {
            let from = None;
            precompiled!(Workspace::solve_from(
                self: &mut Workspace, a: Term<T>, from: Option<ArrayView2<T>>, b: ArrayViewMut2<T>
            ));
        }
    }

    /// B ← A⁻¹ B, where B is first copied `from` another matrix if that is given.
    pub(super) fn solve_from<T: Scalar>(
        &mut self,
        a: Term<T>,
        mut from: Option<ArrayView2<T>>,
        mut b: ArrayViewMut2<T>,
    ) {
        // Bᵀ ← Bᵀ A⁻ᵀ, where Aᵀ is op(L) or its conjugate
        let (op, l) = if a.shape == Shape::Lower {
            (Adjoint, a.view)
        } else {
            (Plain, a.view.reversed_axes())
        };
        let conj = T::IS_COMPLEX && a.conj == (op == Plain);
        let one_by_one = b.strides()[0] == 1 && solves_one_by_one::<T>(b.dim());
        if let Some(from) = from.take_if(|_| conj || one_by_one) {
            Passes::copy_all(from, b.view_mut());
        }
        // The kernel takes all the columns or none, as they have the same strides.
        if one_by_one && b.axis_chunks_iter_mut(Axis(1), 1).all(|b| self.kernels.trsv(a, b)) {
            return;
        }
        conjugate(conj, &mut b);
        self.trsm_from(op, l, from.map(ArrayView2::reversed_axes), b.view_mut().reversed_axes());
        conjugate(conj, &mut b);
    }

    /// The rows that are solved together when only a triangle is wanted.
    pub(crate) const BAND: usize = 192;

    /// tril B ← tril(B op(L)⁻¹), in n³/3 flops. For L⁻¹, B must be zero above its diagonal.
    /// For L⁻ᴴ it may hold anything there, and some of that is overwritten.
    pub fn trsm_lower<T: Scalar>(&mut self, op: Op, l: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        for rows in steps(l.nrows(), Self::BAND) {
            let left = 0..rows.end;
            self.trsm(op, block(l, &left, &left), block(b.view_mut(), &rows, &left));
        }
    }
}
