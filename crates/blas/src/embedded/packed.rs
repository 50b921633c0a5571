//! The packing that faer leaves out.
//!
//! It reads B where it lies. When each row of B is on another page, that costs 30% on Zen 3.

use faer::linalg::matmul::triangular::BlockStructure::{self, Rectangular};
use ndarray::{ArrayView2, ArrayViewMut2, ShapeBuilder};

use super::faer_calls::Product;
use crate::operand::Operand;
use crate::{Scalar, is_column_major};

/// The rows of B that are packed at once.
const DEPTH: usize = 240;
/// With fewer rows in C or in B, packing costs more than it gains.
const WORTHWHILE: usize = 192;

/// C ← α A B, or C + α A B, in `part` of a C whose columns are closest in memory.
pub fn multiply<T: Scalar>(
    part: BlockStructure,
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    add: bool,
    mut c: ArrayViewMut2<T>,
) {
    let (depth, n) = b.dim();
    if is_column_major(&b.view) || c.nrows().min(depth) < WORTHWHILE || n == 0 {
        return T::multiply(Product { alpha, a, a_part: Rectangular, b, add }, c, part);
    }
    let step = depth.div_ceil(depth.div_ceil(DEPTH));
    // The padding keeps the columns in different cache sets.
    let ld = step.next_multiple_of(8) | 8;
    let mut room = vec![T::zero(); ld * n];
    for start in (0..depth).step_by(step) {
        let k = start..depth.min(start + step);
        pack(b.rows(k.clone()).view, &mut room, ld);
        let view = ArrayView2::from_shape((k.len(), n).strides((1, ld)), &room).expect("it fits");
        let (a, b, add) = (a.cols(k), Operand { view, conj: b.conj }, add || start > 0);
        T::multiply(Product { alpha, a, a_part: Rectangular, b, add }, c.view_mut(), part);
    }
}

/// Copies `b` into column-major `room`, a cache line's worth of rows at a time.
fn pack<T: Scalar>(b: ArrayView2<T>, room: &mut [T], ld: usize) {
    for top in (0..b.nrows()).step_by(8) {
        let rows = top..b.nrows().min(top + 8);
        for (j, column) in room.chunks_exact_mut(ld).enumerate() {
            rows.clone().for_each(|i| column[i] = b[(i, j)]);
        }
    }
}
