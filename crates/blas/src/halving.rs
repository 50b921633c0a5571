//! gemmt from gemm, for a backend whose own cannot be used.

use ndarray::{Array2, ArrayViewMut2, ShapeBuilder, s};

use crate::backend::gemm;
use crate::operand::Operand;
use crate::{Scalar, Uplo, is_column_major, lacpy};

/// The order at which a whole square is computed, in a copy.
const LEAF: usize = 32;

/// C ← α A B + β C, in the lower triangle.
pub fn gemmt<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, beta: T, mut c: ArrayViewMut2<T>) {
    let n = c.nrows();
    if n <= LEAF {
        let mut square = Array2::zeros((n, n).set_f(is_column_major(&c)));
        lacpy(Uplo::Lower, c.view(), square.view_mut()).expect("the shapes are equal");
        gemm(alpha, a, b, beta, square.view_mut());
        return lacpy(Uplo::Lower, square.view(), c).expect("the shapes are equal");
    }
    let k = (n / 2).next_multiple_of(8);
    gemmt(alpha, a.rows(0..k), b.cols(0..k), beta, c.slice_mut(s![..k, ..k]));
    gemm(alpha, a.rows(k..n), b.cols(0..k), beta, c.slice_mut(s![k.., ..k]));
    gemmt(alpha, a.rows(k..n), b.cols(k..n), beta, c.slice_mut(s![k.., k..]));
}
