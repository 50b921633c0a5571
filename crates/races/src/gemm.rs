//! The matrix product that choldiff is measured against.

use choldiff::Scalar;
use choldiff_blas::{Op, Operand};
use choldiff_harness::{Complex32, Complex64, Number};
use faer::linalg::matmul::matmul;
use faer::{Accum, MatMut, MatRef, Par};
use ndarray::{ArrayView2, ArrayViewMut2};

/// A type that can be raced: `f32`, `f64`, `Complex32` or `Complex64`.
pub trait Raced: Scalar + Number {
    /// C ← C + A B by faer, for column-major matrices of `n` rows.
    fn faer_gemm(n: usize, a: &[Self], b: &[Self], c: &mut [Self]);
}

macro_rules! raced {
    ($($t:ty),*) => {$(
        impl Raced for $t {
            fn faer_gemm(n: usize, a: &[Self], b: &[Self], c: &mut [Self]) {
                let [a, b] = [a, b].map(|x| MatRef::from_column_major_slice(x, n, x.len() / n));
                let c = MatMut::from_column_major_slice_mut(c, n, b.ncols());
                matmul(c, Accum::Add, a, b, 1.0.into(), Par::Seq);
            }
        }
    )*};
}

raced!(f32, f64, Complex32, Complex64);

/// C ← C + A B by the backend's gemm. The embedded backend has none, and faer's stands in for it, on
/// choldiff's threads.
///
/// # Panics
///
/// Unless the matrices are square, contiguous and column-major.
pub fn gemm<T: Raced>(a: ArrayView2<T>, b: ArrayView2<T>, mut c: ArrayViewMut2<T>) {
    let [left, right] = [a.view(), b.view()].map(|x| Operand::new(Op::Plain, x));
    if c.is_empty() || choldiff_blas::gemm(T::one(), left, right, c.view_mut()).is_ok() {
        return;
    }
    const LAYOUT: &str = "the matrices are column-major";
    /// Below this order, a second thread costs more than it gains.
    const LEAST_SHARED: usize = 192;
    let n = c.nrows();
    let threads = if n < LEAST_SHARED { 1 } else { choldiff::threads() };
    let [a, b] = [a.t(), b.t()].map(|x| x.to_slice().expect(LAYOUT));
    let (c, share) = (c.reversed_axes().into_slice().expect(LAYOUT), n.div_ceil(threads) * n);
    let shares = b.chunks(share).zip(c.chunks_mut(share));
    choldiff_threads::share(
        threads,
        &mut (),
        || Some(()),
        shares,
        |(), (b, c)| {
            T::faer_gemm(n, a, b, c);
        },
    );
}
