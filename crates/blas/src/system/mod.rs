//! The system backends, through CBLAS and LAPACKE.
//!
//! The callers have checked that the shapes conform and that each dimension fits an `i32`.
//! `Order::input` and `Order::output` supply memory that matches the flags.

pub mod library;
mod storage;
mod symbols;

// OpenBLAS's own is missing, slow or wrong up to 0.3.28.
pub use crate::halving::gemmt;
pub use symbols::Routines;

use std::ops::Range;

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, s};

use crate::operand::Operand;
use crate::{Op, Scalar, Uplo};
use storage::{Input, Order, Trans};
use symbols::{Flags, In, Out};

/// An operand that must be copied is copied this many rows or columns at a time.
const SLAB: usize = 128;

/// `0..len` whole if the operands are passed `in_place`, and else in slabs. Never nothing.
fn slabs(len: usize, in_place: bool) -> impl Iterator<Item = Range<usize>> {
    let step = if in_place { len.max(1) } else { SLAB };
    (0..len.max(1)).step_by(step).map(move |start| start..len.min(start + step))
}

fn size((m, n): (usize, usize)) -> [i32; 2] {
    [m, n].map(|n| i32::try_from(n).expect("the dimensions are checked"))
}

pub fn gemv<T: Scalar>(alpha: T, a: ArrayView2<T>, x: ArrayView1<T>, y: ArrayViewMut1<T>) {
    let (order, size) = (Order::of(&a, |_| true), size(a.dim()));
    let (a, x) = (order.input(Operand::new(Op::Plain, a), Trans::No), Input::vector(x));
    Order::Row.output(y.insert_axis(Axis(1)), None, |y| {
        // SAFETY: A is m×n, x has n entries and y has m.
        unsafe { T::xgemv(order.layout(), size, alpha, a.raw(), x.raw(), T::one(), y) }
    });
}

pub fn ger<T: Scalar>(alpha: T, x: ArrayView1<T>, y: ArrayView1<T>, a: ArrayViewMut2<T>) {
    let (order, size) = (Order::of(&a, |_| true), size(a.dim()));
    let (x, y) = (Input::vector(x), Input::vector(y));
    // SAFETY: A is m×n, x has m entries and y has n.
    order.output(a, None, |a| unsafe { T::xger(order.layout(), size, alpha, x.raw(), y.raw(), a) });
}

pub fn gemm<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, beta: T, c: ArrayViewMut2<T>) {
    let suits = |order: Order| order.trans_for(a).and(order.trans_for(b)).is_some();
    let (order, [m, n]) = (Order::of(&c, suits), size(c.dim()));
    let trans = [order.trans_for(a), order.trans_for(b)].map(|trans| trans.unwrap_or(Trans::No));
    order.output(c, None, |c| {
        for k in slabs(a.dim().1, suits(order)) {
            let (beta, size) = (if k.start == 0 { beta } else { T::one() }, [m, n, k.len() as i32]);
            let (a, b) =
                (order.input(a.cols(k.clone()), trans[0]), order.input(b.rows(k), trans[1]));
            // SAFETY: op(A) is m×k, op(B) is k×n and C is m×n.
            unsafe {
                T::xgemm(
                    order.layout(),
                    trans.map(Trans::flag),
                    size,
                    alpha,
                    a.raw(),
                    b.raw(),
                    beta,
                    c,
                )
            };
        }
    });
}

/// The flag for the factors of a Hermitian update, which cannot be a plain transpose.
fn hermitian_trans<T: Scalar>(order: Order, a: Operand<T>) -> Trans {
    if order.takes(a, Trans::No) || !order.takes(a, Trans::Conj) { Trans::No } else { Trans::Conj }
}

pub fn herk<T: Scalar>(
    uplo: Uplo,
    alpha: T::Real,
    a: Operand<T>,
    beta: T::Real,
    c: ArrayViewMut2<T>,
) {
    let (order, size) = (Order::of(&c, |_| true), size(a.dim()));
    let trans = hermitian_trans(order, a);
    let (flags, a) = (order.flags(uplo, trans), order.input(a, trans));
    // SAFETY: op(A) is n×k and C is n×n.
    order.output(c, Some(uplo), |c| unsafe { T::xherk(flags, size, alpha, a.raw(), beta, c) });
}

pub fn her2k<T: Scalar>(
    uplo: Uplo,
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    beta: T::Real,
    c: ArrayViewMut2<T>,
) {
    let order = Order::of(&c, |_| true);
    let trans = hermitian_trans(order, a);
    order.output(c, Some(uplo), |c| {
        for k in slabs(a.dim().1, order.takes(a, trans) && order.takes(b, trans)) {
            let (beta, size) =
                (if k.start == 0 { beta } else { T::one().re() }, size((a.dim().0, k.len())));
            let (a, b) = (order.input(a.cols(k.clone()), trans), order.input(b.cols(k), trans));
            // SAFETY: op(A) and op(B) are n×k and C is n×n.
            unsafe { T::xher2k(order.flags(uplo, trans), size, alpha, a.raw(), b.raw(), beta, c) };
        }
    });
}

/// On the left.
pub fn hemm<T: Scalar>(
    uplo: Uplo,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T,
    mut c: ArrayViewMut2<T>,
) {
    let (order, b) = (Order::of(&c, |order| order.ld(&a).is_some()), Operand::new(Op::Plain, b));
    // A = Aᴴ, so the transposed view serves with the other triangle, conjugated.
    let (uplo, op) =
        if order.ld(&a).is_some() { (uplo, Op::Plain) } else { (uplo.flipped(), Op::Adjoint) };
    let (flags, a) = (order.flags(uplo, Trans::No), order.input(Operand::new(op, a), Trans::No));
    for j in slabs(c.ncols(), order.takes(b, Trans::No)) {
        let (b, c) = (order.input(b.cols(j.clone()), Trans::No), c.slice_mut(s![.., j]));
        let size = size(c.dim());
        // SAFETY: A is m×m, and B and C are m×n.
        order.output(c, None, |c| unsafe {
            T::xhemm(flags, size, alpha, a.raw(), b.raw(), beta, c)
        });
    }
}

/// On the left.
pub fn trmm<T: Scalar>(uplo: Uplo, alpha: T, a: Operand<T>, b: ArrayViewMut2<T>) {
    triangular(T::xtrmm, uplo, alpha, a, b);
}

/// On the left.
pub fn trsm<T: Scalar>(uplo: Uplo, alpha: T, a: Operand<T>, b: ArrayViewMut2<T>) {
    triangular(T::xtrsm, uplo, alpha, a, b);
}

type Triangular<T> = unsafe fn(Flags, [i32; 2], T, In<T>, Out<T>);

fn triangular<T: Scalar>(
    routine: Triangular<T>,
    uplo: Uplo,
    alpha: T,
    a: Operand<T>,
    b: ArrayViewMut2<T>,
) {
    let (order, size) = (Order::of(&b, |order| order.trans_for(a).is_some()), size(b.dim()));
    let trans = order.trans_for(a).unwrap_or(Trans::No);
    let flags = order.flags(if trans == Trans::No { uplo } else { uplo.flipped() }, trans);
    let a = order.input(a, trans);
    // SAFETY: A is m×m and B is m×n.
    order.output(b, None, |b| unsafe { routine(flags, size, alpha, a.raw(), b) });
}

/// In the lower triangle. Returns the index of the pivot that failed.
pub fn potrf<T: Scalar>(a: ArrayViewMut2<T>) -> Option<usize> {
    let (order, [n, _]) = (Order::of(&a, |_| true), size(a.dim()));
    // Read as column-major, a row-major lower triangle is the upper one of Σᵀ, whose factor is Lᵀ.
    let uplo = if order == Order::Column { b'L' } else { b'U' };
    // SAFETY: A is n×n.
    let info = order.output(a, Some(Uplo::Lower), |a| unsafe { T::xpotrf(uplo, n, a) });
    usize::try_from(info).expect("the arguments are legal").checked_sub(1)
}
