//! Elementwise work on one triangle, along the axis that is closest in memory.

use ndarray::{ArrayBase, ArrayView2, ArrayViewMut2, Axis, Ix1, Ix2, LayoutRef2, RawData};

use crate::error::conform;
use crate::{Result, Scalar, Uplo, as_lower};

/// Whether neighbours in a column lie closer than neighbours in a row.
#[inline]
pub fn is_column_major<T>(a: &LayoutRef2<T>) -> bool {
    a.stride_of(Axis(0)).abs() < a.stride_of(Axis(1)).abs()
}

/// Column `k` of the lower triangle, or else its row `k`.
pub fn lower_line<S: RawData>(
    a: ArrayBase<S, Ix2>,
    k: usize,
    by_columns: bool,
) -> ArrayBase<S, Ix1> {
    if by_columns {
        a.index_axis_move(Axis(1), k).slice_axis_move(Axis(0), (k..).into())
    } else {
        a.index_axis_move(Axis(0), k).slice_axis_move(Axis(0), (..=k).into())
    }
}

/// Calls `f` on the corresponding entries in one triangle of two square matrices.
pub fn zip_triangle<T: Scalar>(
    uplo: Uplo,
    from: ArrayView2<T>,
    to: ArrayViewMut2<T>,
    f: impl Fn(&mut T, T),
) -> Result {
    let n = to.nrows();
    conform(to.dim(), (n, n))?;
    conform(from.dim(), (n, n))?;
    let (from, mut to) = (as_lower(uplo, from), as_lower(uplo, to));
    let by_columns = is_column_major(&to);
    for k in 0..n {
        lower_line(to.view_mut(), k, by_columns)
            .zip_mut_with(&lower_line(from, k, by_columns), |to, &x| f(to, x));
    }
    Ok(())
}

/// Copies one triangle of a square matrix.
pub fn lacpy<T: Scalar>(uplo: Uplo, from: ArrayView2<T>, to: ArrayViewMut2<T>) -> Result {
    zip_triangle(uplo, from, to, |to, x| *to = x)
}
