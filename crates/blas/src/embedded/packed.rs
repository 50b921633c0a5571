//! The packing that faer leaves out.
//!
//! It reads B where it lies. When each row of B is on another page, that costs 30% on Zen 3.

use ndarray::{ArrayView2, ArrayViewMut2, ShapeBuilder};

use crate::{Operand, Scalar, is_column_major};

/// The rows of B that are packed at once.
const DEPTH: usize = 240;
/// With fewer rows in C or in B, packing costs more than it gains.
const WORTHWHILE: usize = 192;

/// C ← C + α A B, for a C whose columns are closest in memory.
pub fn multiply<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, mut c: ArrayViewMut2<T>) {
    let (depth, n) = b.dim();
    let step = depth.div_ceil(depth.div_ceil(DEPTH).max(1));
    // The padding keeps the columns in different cache sets.
    let (ld, mut buffer) = (step.next_multiple_of(8) | 8, Vec::new());
    let pays = !is_column_major(&b.view) && c.nrows().min(depth) >= WORTHWHILE && n > 0;
    if !pays || buffer.try_reserve_exact(ld * n).is_err() {
        return T::multiply(alpha, a, b, c);
    }
    buffer.resize(ld * n, T::zero());
    for start in (0..depth).step_by(step) {
        let k = start..depth.min(start + step);
        pack(b.rows(k.clone()).view, &mut buffer, ld);
        let view = ArrayView2::from_shape((k.len(), n).strides((1, ld)), &buffer).expect("it fits");
        T::multiply(alpha, a.cols(k), Operand { view, conj: b.conj }, c.view_mut());
    }
}

/// Copies `b` into column-major `buffer`, a cache line's worth of rows at a time.
fn pack<T: Scalar>(b: ArrayView2<T>, buffer: &mut [T], ld: usize) {
    for top in (0..b.nrows()).step_by(8) {
        let rows = top..b.nrows().min(top + 8);
        for (j, column) in buffer.chunks_exact_mut(ld).enumerate() {
            rows.clone().for_each(|i| column[i] = b[(i, j)]);
        }
    }
}
