//! The system backends, through CBLAS, and LAPACK or LAPACKE.
//!
//! The callers have checked that the shapes conform. `size` and `Order` check the rest, and
//! supply memory that matches the flags.

mod integers;
pub mod library;
mod storage;
mod symbols;

pub use integers::is_usable;
pub use symbols::Routines;

use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis};

use crate::{Declined, Operand, Scalar};
use storage::Order;

type Done<X = ()> = Result<X, Declined>;

fn size<const N: usize>(dimensions: [usize; N]) -> Done<[i32; N]> {
    let fits = dimensions.iter().all(|&n| i32::try_from(n).is_ok());
    (fits && is_usable()).then(|| dimensions.map(|n| n as i32)).ok_or(Declined)
}

/// A vector is a row-major matrix of one column, whose leading dimension is its increment.
fn vector<T>(x: ArrayView1<T>) -> Done<symbols::In<T>> {
    Order::Row.input(x.insert_axis(Axis(1)))
}

pub fn gemv<T: Scalar>(alpha: T, a: ArrayView2<T>, x: ArrayView1<T>, y: ArrayViewMut1<T>) -> Done {
    let (size, x, y) =
        (size(a.dim().into())?, vector(x)?, Order::Row.output(&mut y.insert_axis(Axis(1)))?);
    Order::either(|order| {
        // SAFETY: A is m×n, x has n entries and y has m.
        unsafe { T::xgemv(order.layout(), size, alpha, order.input(a)?, x, T::one(), y) };
        Ok(())
    })
}

pub fn ger<T: Scalar>(
    alpha: T,
    x: ArrayView1<T>,
    y: ArrayView1<T>,
    mut a: ArrayViewMut2<T>,
) -> Done {
    let (size, x, y) = (size(a.dim().into())?, vector(x)?, vector(y)?);
    Order::either(|order| {
        // SAFETY: A is m×n, x has m entries and y has n.
        unsafe { T::xger(order.layout(), size, alpha, x, y, order.output(&mut a)?) };
        Ok(())
    })
}

pub fn gemm<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, mut c: ArrayViewMut2<T>) -> Done {
    let size = size([c.nrows(), c.ncols(), a.dim().1])?;
    Order::either(|order| {
        let ((op_a, a), (op_b, b), c) =
            (order.operand(a)?, order.operand(b)?, order.output(&mut c)?);
        // SAFETY: op(A) is m×k, op(B) is k×n and C is m×n.
        unsafe { T::xgemm(order.layout(), [op_a, op_b], size, alpha, a, b, T::one(), c) };
        Ok(())
    })
}

pub fn herk<T: Scalar>(alpha: T::Real, a: ArrayView2<T>, mut c: ArrayViewMut2<T>) -> Done {
    let size = size(a.dim().into())?;
    Order::either(|order| {
        let (a, c) = (order.input(a)?, order.output(&mut c)?);
        // SAFETY: A is n×k and C is n×n.
        unsafe { T::xherk(order.layout(), size, alpha, a, T::one().re(), c) };
        Ok(())
    })
}

pub fn her2k<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    mut c: ArrayViewMut2<T>,
) -> Done {
    let size = size(a.dim().into())?;
    Order::either(|order| {
        let (a, b, c) = (order.input(a)?, order.input(b)?, order.output(&mut c)?);
        // SAFETY: A and B are n×k and C is n×n.
        unsafe { T::xher2k(order.layout(), size, alpha, a, b, T::one().re(), c) };
        Ok(())
    })
}

pub fn hemm<T: Scalar>(
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    mut c: ArrayViewMut2<T>,
) -> Done {
    let size = size(c.dim().into())?;
    Order::either(|order| {
        let (a, b, c) = (order.input(a)?, order.input(b)?, order.output(&mut c)?);
        // SAFETY: A is m×m, and B and C are m×n.
        unsafe { T::xhemm(order.layout(), size, alpha, a, b, T::one(), c) };
        Ok(())
    })
}

pub fn potrf<T: Scalar>(mut a: ArrayViewMut2<T>) -> Done<Option<usize>> {
    let [n] = size([a.nrows()])?;
    Order::either(|order| {
        // Read as column-major, a row-major lower triangle is the upper one of Σᵀ, whose factor is Lᵀ.
        let uplo = if order == Order::Column { b'L' } else { b'U' };
        // SAFETY: A is n×n.
        let info = unsafe { T::xpotrf(uplo, n, order.output(&mut a)?) };
        Ok(usize::try_from(info).expect("the arguments are legal").checked_sub(1))
    })
}
