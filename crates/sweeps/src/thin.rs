//! The Level 3 operations that involve a panel's small triangle.
//!
//! Vendor routines run far below gemm on these shapes, and their trmm would need a copy of
//! its operand. So a triangle is halved, with gemm between the halves, until a kernel takes it.
//! Threads share the rows, which do not depend on each other.

use choldiff_blas::{BACKEND, Backend, Op, Result, gemm, in_parallel, lower_bands, threads_for};
use choldiff_kernels::Kernels;
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use crate::partition::partition;
use crate::{Blocking, Scalar};

const CONFORM: &str = "the parts conform as the whole does";

/// The threads for `m` rows beside a triangle of order `n`, and the rows that one takes at a time.
fn sharing(m: usize, n: usize, blocking: Blocking) -> (usize, usize) {
    let is_kernel = n <= blocking.crossover();
    // A system BLAS would start its own threads within ours.
    let threads =
        if is_kernel || BACKEND == Backend::Embedded { threads_for([m, n, n / 2]) } else { 1 };
    // gemm wants long parts. 48 rows are whole panels of any type.
    (threads, m.div_ceil(if is_kernel { 6 * threads } else { threads }).next_multiple_of(48))
}

/// C ← C − B Lᴴ, for a lower triangular L.
pub fn trmm<T: Scalar>(
    b: ArrayView2<T>,
    l: ArrayView2<T>,
    mut c: ArrayViewMut2<T>,
    blocking: Blocking,
) -> Result {
    if let (threads @ 2.., rows) = sharing(b.nrows(), l.nrows(), blocking) {
        let parts = b.axis_chunks_iter(Axis(0), rows).zip(c.axis_chunks_iter_mut(Axis(0), rows));
        in_parallel(threads, parts, |(b, c)| trmm(b, l, c, blocking).expect(CONFORM));
        return Ok(());
    }
    let Some(k) = blocking.half(l.nrows()) else {
        Kernels::best().trmm(b, l, c);
        return Ok(());
    };
    let (l11, l21, l22) = partition(l, &(0..k));
    let ((b1, b2), (c1, mut c2)) = (b.split_at(Axis(1), k), c.split_at(Axis(1), k));
    trmm(b1, l11, c1, blocking)?;
    gemm(Op::Plain, Op::Adjoint, -T::one(), b1, l21, T::one(), c2.view_mut())?;
    trmm(b2, l22, c2, blocking)
}

/// B ← B op(L)⁻¹, for a lower triangular L.
pub fn trsm<T: Scalar>(
    op: Op,
    l: ArrayView2<T>,
    mut b: ArrayViewMut2<T>,
    blocking: Blocking,
) -> Result {
    if let (threads @ 2.., rows) = sharing(b.nrows(), l.nrows(), blocking) {
        let parts = b.axis_chunks_iter_mut(Axis(0), rows);
        in_parallel(threads, parts, |b| trsm(op, l, b, blocking).expect(CONFORM));
        return Ok(());
    }
    let Some(k) = blocking.half(l.nrows()) else {
        match op {
            Op::Plain => Kernels::best().trsm(l, b),
            Op::Adjoint => Kernels::best().trsm_adjoint(l, b),
        }
        return Ok(());
    };
    let (l11, l21, l22) = partition(l, &(0..k));
    let (b1, b2) = b.split_at(Axis(1), k);
    let ((l_first, mut first), (l_second, mut second)) = match op {
        Op::Plain => ((l22, b2), (l11, b1)),
        Op::Adjoint => ((l11, b1), (l22, b2)),
    };
    trsm(op, l_first, first.view_mut(), blocking)?;
    gemm(Op::Plain, op, -T::one(), first.view(), l21, T::one(), second.view_mut())?;
    trsm(op, l_second, second, blocking)
}

/// C ← C − tril(Aᴴ B).
pub fn gemmt<T: Scalar>(
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    c: ArrayViewMut2<T>,
    blocking: Blocking,
) -> Result {
    let Some(k) = blocking.half(c.nrows()) else {
        let threads = threads_for([a.nrows(), c.nrows(), c.nrows() / 2]);
        in_parallel(threads, lower_bands(c, threads), |(rows, c)| {
            let b = b.slice_axis(Axis(1), (..rows.end).into());
            Kernels::best().gemmt(a.slice_axis(Axis(1), rows.into()), b, c);
        });
        return Ok(());
    };
    let (c11, c21, c22) = partition(c, &(0..k));
    let ((a1, a2), (b1, b2)) = (a.split_at(Axis(1), k), b.split_at(Axis(1), k));
    gemmt(a1, b1, c11, blocking)?;
    gemm(Op::Adjoint, Op::Plain, -T::one(), a2, b1, T::one(), c21)?;
    gemmt(a2, b2, c22, blocking)
}
