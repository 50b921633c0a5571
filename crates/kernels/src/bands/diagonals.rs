//! Solves and products of one vector with a wide real band whose diagonals are contiguous, as NumPy stores it.
//!
//! A diagonal's part in a product is a product of vectors, entry by entry. In a solve, the diagonals from s up to 2s can
//! be applied to s rows at once, as those rows then meet only entries that are solved. The nearest go entry by entry.

use std::ops::Range;

use num_traits::One;

use super::Acting;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{Action, MatMut, MatRef, chunks};

/// The diagonals that are read together, and the rows that a solve takes together.
const GROUP: usize = 8;
/// The rows of a product that take all their diagonals before the next do. They stay in the L1 cache.
const ROWS: usize = 1024;

/// A lower band A or its transpose. Only the entries within the band may be touched.
#[derive(Clone, Copy)]
struct Band<'a, T> {
    lower: MatRef<'a, T>,
    is_transposed: bool,
}

impl<T: Number> Band<'_, T> {
    /// The column in which row `i` meets diagonal `d`, and the address of that entry. Neither is checked.
    #[inline(always)]
    fn entry(self, i: usize, d: usize) -> (usize, *const T) {
        let j = if self.is_transposed { i + d } else { i.wrapping_sub(d) };
        (j, if self.is_transposed { self.lower.address(j, i) } else { self.lower.address(i, j) })
    }

    /// The rows that meet diagonal `d`.
    #[inline(always)]
    fn rows(self, d: usize) -> Range<usize> {
        if self.is_transposed { 0..self.lower.rows() - d } else { d..self.lower.rows() }
    }
}

pub fn act<S: Isa, T: Number>(v: Lanes<S, T>, acting: &Acting<T>) {
    let (action, alpha, a, x, y) = match *acting {
        Acting::OnVector { action, alpha, a, x, y } => (action, alpha, a, x, y),
        Acting::Outer { alpha, x, y, a } => {
            // SAFETY: `outer` stays within the bandwidth.
            return outer(v, alpha, [x, y], unsafe { a.dense(0..a.order()) }.0, a.bandwidth());
        }
    };
    let (n, end) = (a.order(), a.bandwidth() + 1);
    // SAFETY: no diagonal past the bandwidth is touched below.
    let lower = unsafe { a.dense(0..n) }.0;
    let is_transposed = matches!(action, Action::SolveAdjoint | Action::MultiplyAdjoint);
    let a = Band { lower, is_transposed };
    assert!(lower.strides()[0] + lower.strides()[1] == 1 && end > GROUP);
    assert!(x.has_columns() && y.has_columns() && [x.rows(), y.rows()] == [n; 2]);
    if let Action::Multiply | Action::MultiplyAdjoint = action {
        return chunks(0..n, ROWS).for_each(|rows| add(v, alpha, a, [rows, 0..end], x, y));
    }
    let (f, known, minus) = (Scalars(v), y.read_only(), -T::Real::one());
    compiled!(v, {
        let mut last = T::zero();
        for done in (0..n).step_by(GROUP) {
            let next = |count: usize| {
                let end = n.min(done + count);
                if is_transposed { n - end..n - done } else { done..end }
            };
            // The farthest diagonals come first, as they wait for nothing.
            let mut size =
                if done == 0 { 0 } else { 1 << done.trailing_zeros().min((end - 1).ilog2()) };
            while size >= GROUP {
                add(v, minus, a, [next(size), size..end.min(2 * size)], known, y);
                size /= 2;
            }
            for step in done..n.min(done + GROUP) {
                let i = if is_transposed { n - 1 - step } else { step };
                let mut sum = y.get(i, 0);
                unroll!(k in 0..GROUP - 1 => {
                    let d = GROUP - 1 - k;
                    if d <= step {
                        let (j, entry) = a.entry(i, d);
                        // SAFETY: the diagonal is in the band, and so many rows were solved before this one.
                        sum = unsafe { f.sub_mul(sum, *entry, if d == 1 { last } else { *y.address(j, 0) }) };
                    }
                });
                last = f.scale(sum, f.recip(lower.get(i, i).re()));
                y.set(i, 0, last);
            }
        }
    });
}

/// y ← y + α A x in some rows, for some diagonals of A. The vectors are contiguous, and as long as the band.
#[inline(always)]
fn add<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    a: Band<T>,
    [rows, diagonals]: [Range<usize>; 2],
    x: MatRef<T>,
    y: MatMut<T>,
) {
    compiled!(v, {
        for group in chunks(diagonals, GROUP) {
            let all = a.rows(group.end - 1);
            v.along(
                rows.clone(),
                #[inline(always)]
                |i, lanes| {
                    let mut sum = v.zero();
                    let mut take = std::convert::identity(
                        #[inline(always)]
                        |d: usize, lanes: Option<Range<usize>>| {
                            let (j, entry) = a.entry(i, d);
                            // SAFETY: the lanes are among the rows that meet the diagonal, whose entries are adjacent.
                            let [a, x] = unsafe {
                                [v.load(entry, lanes.clone()), v.load(x.address(j, 0), lanes)]
                            };
                            sum = v.sub_mul(sum, a, x);
                        },
                    );
                    if lanes.is_none() && all.start <= i && i + Lanes::<S, T>::WIDTH <= all.end {
                        for d in group.clone().rev() {
                            take(d, None);
                        }
                    } else {
                        for d in group.clone().rev() {
                            let Range { start, end } = a.rows(d);
                            take(
                                d,
                                Some(start.saturating_sub(i)..end.min(rows.end).saturating_sub(i)),
                            );
                        }
                    }
                    // SAFETY: the lanes are among the rows of y.
                    unsafe {
                        let old = v.load(y.address(i, 0), lanes.clone());
                        v.store(y.address(i, 0), lanes, v.sub_mul(old, sum, v.splat(alpha)));
                    }
                },
            );
        }
    });
}

/// A ← A + α P(x yᵀ), within the bandwidth.
fn outer<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    [x, y]: [MatRef<T>; 2],
    a: MatMut<T>,
    bandwidth: usize,
) {
    let n = a.rows();
    assert!(a.strides()[0] + a.strides()[1] == 1 && bandwidth < n);
    assert!(x.has_columns() && y.has_columns() && [x.rows(), y.rows()] == [n; 2]);
    compiled!(v, {
        for (columns, d) in
            chunks(0..n, ROWS).flat_map(|own| (0..=bandwidth).map(move |d| (own.clone(), d)))
        {
            // SAFETY: the lanes are among the columns that meet the diagonal, whose entries are adjacent.
            v.along(
                columns.start.min(n - d)..columns.end.min(n - d),
                #[inline(always)]
                |j, lanes| unsafe {
                    let weight = v.mul(v.load(y.address(j, 0), lanes.clone()), v.splat(-alpha));
                    let (at, x) = (a.address(j + d, j), v.load(x.address(j + d, 0), lanes.clone()));
                    v.store(at, lanes.clone(), v.sub_mul(v.load(at, lanes), x, weight));
                },
            );
        }
    });
}
