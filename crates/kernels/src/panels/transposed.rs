//! Copies of triangles with contiguous rows.
//!
//! A tile walks along a few rows of a triangle, or down a few columns. Where that goes against the
//! storage order, each step is to another cache line, and for some leading dimensions those all fall in
//! the same few sets of the cache. A sweep of order 512 then took 1.6 times as long as it does on a copy.

use num_traits::One;

use crate::lines;
use crate::processor::Caches;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{MatMut, MatRef, TriangleMask};

/// Space for two lower triangles of the order of `l`, if so many `triangles` with its strides are worth
/// copying, and fit in `spare`. Measured with `cargo bench --bench efficiency`.
#[inline(always)]
pub fn by_rows<'a, S: Isa, T: Number>(
    _: Lanes<S, T>,
    (l, triangles): (MatRef<T>, usize),
    spare: &'a mut [T],
) -> Option<[MatMut<'a, T>; 2]> {
    let (n, line) = (l.rows(), 64 / size_of::<T>());
    // A tile that uses whole lines gains nothing.
    if Lanes::<S, T>::TILE >= line || spare.is_empty() || l.t().has_columns() {
        return None;
    }
    let shares_sets = (l.strides()[1].unsigned_abs() * size_of::<T>()).is_multiple_of(2048);
    let held = Caches::get().l2 / 2 * if shares_sets { 1 } else { 3 };
    // An odd number of cache lines from row to row spreads them over the cache's sets.
    let ld = ((n + 1).div_ceil(line) | 1) * line;
    (triangles * n * n / 2 * size_of::<T>() > held).then(|| MatMut::two_triangles(spare, n, ld))?
}

/// `l`, or a copy in `spare` that has contiguous columns if `by_columns`, and otherwise rows.
#[inline(always)]
pub fn contiguous<'a, S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: MatRef<'a, T>,
    by_columns: bool,
    spare: &'a mut [T],
) -> MatRef<'a, T> {
    let Some([copy, _]) = by_rows(v, (if by_columns { l.t() } else { l }, 1), spare) else {
        return l;
    };
    let copy = if by_columns { copy.t() } else { copy };
    lines::copy(v, (One::one(), false), &l, &copy, TriangleMask::LOWER);
    copy.read_only()
}
