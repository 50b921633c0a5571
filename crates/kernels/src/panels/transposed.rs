//! Copies of triangles with contiguous rows.
//!
//! A tile walks along a few rows of a triangle, or down a few columns. Where that goes against the
//! storage order, each step is to another cache line, and for some leading dimensions those all fall in
//! the same few sets of the cache. A sweep of order 512 then took 1.6 times as long as it does on a copy.

use num_traits::One;

use crate::lines;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{MatMut, MatRef, TriangleMask};

/// Space for two lower triangles of the order of `l`, if one with its strides is worth copying, and they fit in `spare`.
#[inline(always)]
pub fn by_rows<'a, T: Number>(l: MatRef<T>, spare: &'a mut [T]) -> Option<[MatMut<'a, T>; 2]> {
    /// Measured with `cargo bench --bench efficiency`.
    const LEAST_ORDER: usize = 224;
    let n = l.rows();
    let is_worth_it = n >= LEAST_ORDER && !l.t().has_columns();
    is_worth_it.then(|| MatMut::two_triangles(spare, n, leading_dimension::<T>(n)))?
}

/// `l`, or a copy in `spare` that has contiguous columns if `by_columns`, and otherwise rows.
#[inline(always)]
pub fn contiguous<'a, S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: MatRef<'a, T>,
    by_columns: bool,
    spare: &'a mut [T],
) -> MatRef<'a, T> {
    let Some([copy, _]) = by_rows(if by_columns { l.t() } else { l }, spare) else {
        return l;
    };
    let copy = if by_columns { copy.t() } else { copy };
    lines::copy(v, (One::one(), false), &l, &copy, TriangleMask::LOWER);
    copy.read_only()
}

/// One or two small triangles, copied to `spare` with contiguous rows. One stands for both.
pub fn with_rows<'a, S: Isa, T: Number>(
    v: Lanes<S, T>,
    triangles: &[MatRef<T>],
    spare: &'a mut [T],
) -> [MatRef<'a, T>; 2] {
    let n = triangles[0].rows();
    let copies = MatMut::two_triangles(spare, n, leading_dimension::<T>(n)).expect("there is room");
    for (l, copy) in triangles.iter().zip(&copies) {
        lines::copy(v, (One::one(), false), l, copy, TriangleMask::LOWER);
    }
    [copies[0], copies[triangles.len() - 1]].map(MatMut::read_only)
}

/// The entries that [`with_rows`] needs for triangles of order `n`.
#[inline(always)]
pub fn room_for_rows<T>(n: usize) -> usize {
    n * (leading_dimension::<T>(n) + 1)
}

/// An odd number of cache lines from row to row spreads them over the cache's sets.
#[inline(always)]
fn leading_dimension<T>(n: usize) -> usize {
    let line = 64 / size_of::<T>();
    ((n + 1).div_ceil(line) | 1) * line
}
