//! The factorization, the sweeps, the solve and the product as plain loops, with any strides.
//!
//! They stand in for `panels` in a build that is not optimized, where each layer over a register would be
//! a call, and on a level that too few run for its kernels to be worth compiling. The product also serves
//! short vectors that are not contiguous.

mod triangles;

use std::ops::Range;

pub use triangles::{factor, forward, reverse, reverse_into, trsm};

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{MatRef, Operand, Product, Shape};

/// One row of a matrix, and whether it is to be conjugated.
type Row<'a, 'b, T> = (&'b MatRef<'a, T>, usize, bool);

/// `sum` − Σ xₖ yₖ over `range`.
#[inline]
fn minus_dot<T: Number>(mut sum: T, x: Row<T>, y: Row<T>, range: Range<usize>) -> T {
    let ((x, i, conj_x), (y, j, conj_y), mut k) = (x, y, range.start);
    assert!(i < x.rows() && j < y.rows() && range.end <= x.cols() && range.end <= y.cols());
    let (mut p, mut q) = (x.address(i, k), y.address(j, k));
    let (p_step, q_step) = (x.strides()[1], y.strides()[1]);
    // Without the optimizer, an iterator or a tuple here would double the time.
    while k < range.end {
        // SAFETY: they point to entries (i, k) and (j, k), which are inside the matrices, as asserted.
        sum = unsafe {
            if const { T::COMPLEX } {
                let conj_if = |conj: bool, x: T| if conj { x.conj() } else { x };
                sum.minus_product(conj_if(conj_x, *p), conj_if(conj_y, *q))
            } else {
                sum.minus_product(*p, *q)
            }
        };
        p = p.wrapping_offset(p_step);
        q = q.wrapping_offset(q_step);
        k += 1;
    }
    sum
}

/// C ← C + α A B in the mask.
pub fn product<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>) {
    let (a, b, [top, left]) = (p.a, p.b.t(), p.origin);
    let (depth, mirrors) = (a.matrix.cols(), [a.matrix.t(), b.matrix.t()]);
    // Past the last column, if there is no diagonal.
    let diagonal = |x: &Operand<T>, i: usize| if x.shape == Shape::Full { depth } else { i };
    for j in left..left + p.c.cols() {
        for i in p.mask.rows(0..p.c.rows(), j - left..j - left + 1).map(|i| top + i) {
            let (mut sum, mut k, cuts) = (T::zero(), 0, [diagonal(&a, i), diagonal(&b, j)]);
            for cut in [cuts[0].min(cuts[1]), cuts[0].max(cuts[1]), depth] {
                if k < cut
                    && let Some(x) = beside_diagonal(&a, &mirrors[0], i, k)
                    && let Some(y) = beside_diagonal(&b, &mirrors[1], j, k)
                {
                    sum = minus_dot(sum, x, y, k..cut);
                }
                if k <= cut && cut < depth {
                    sum = sum - a.get(i, cut) * b.get(j, cut);
                }
                k = cut + 1;
            }
            let (i, j) = (i - top, j - left);
            p.c.set(i, j, p.c.get(i, j) - Scalars(v).scale(sum, p.alpha));
        }
    }
}

/// Where row i of A is stored, on the side of the diagonal that has column k, unless it is zero there.
#[inline(always)]
fn beside_diagonal<'a, 'b, T>(
    a: &'b Operand<'a, T>,
    transposed: &'b MatRef<'a, T>,
    i: usize,
    k: usize,
) -> Option<Row<'a, 'b, T>> {
    match (a.shape, k < i) {
        (Shape::Lower, false) | (Shape::Upper, true) => None,
        (Shape::Symmetrized, false) => Some((transposed, i, !a.conj)),
        _ => Some((&a.matrix, i, a.conj)),
    }
}
