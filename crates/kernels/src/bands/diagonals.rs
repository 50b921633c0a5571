//! Solves and products of one vector with a wide real band whose diagonals are contiguous, as NumPy stores it.
//!
//! A diagonal's part in a product is a product of vectors, entry by entry. In a solve, the diagonals from s up to 2s can
//! be applied to s rows at once, as those rows then meet only entries that are solved. The nearest go entry by entry.

use std::ops::Range;

use num_traits::One;

use super::Acting;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, hint};
use crate::views::{Action, MatMut, MatRef, chunks, overlap};

/// The rows that are taken together, and the diagonals that a solve takes entry by entry.
const GROUP: usize = 8;
/// The diagonals that are read together.
const DIAGONALS: usize = 16;
/// The rows of a product that take all their diagonals before the next do. They stay in the L1 cache.
const ROWS: usize = 1024;
/// An entry is prefetched at least this many rows before it is read.
const AHEAD: usize = 64;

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
        return compiled!(v, {
            for rows in chunks(0..n, ROWS) {
                add(v, (alpha, AHEAD as isize), a, [rows, 0..end], x, y);
            }
        });
    }
    let (f, known, minus) = (Scalars(v), y.read_only(), -T::Real::one());
    compiled!(v, {
        let ahead = |size: usize| size.max(AHEAD) as isize * if is_transposed { -1 } else { 1 };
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
                add(v, (minus, ahead(size)), a, [next(size), size..end.min(2 * size)], known, y);
                size /= 2;
            }
            for d in 0..GROUP {
                hint::prefetch(a.entry(next(GROUP).start, d).1.wrapping_offset(ahead(0)));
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

/// y ← y + α A x in some rows, for some diagonals of A. The vectors are contiguous, and as long as the band. Each
/// diagonal is prefetched `ahead` rows on, as there are more of them than the processor's own prefetcher can follow.
#[inline(always)]
fn add<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (alpha, ahead): (T::Real, isize),
    a: Band<T>,
    [rows, diagonals]: [Range<usize>; 2],
    x: MatRef<T>,
    y: MatMut<T>,
) {
    let w = Lanes::<S, T>::WIDTH;
    for group in chunks(diagonals, DIAGONALS) {
        // The rows that meet all of these diagonals go in whole vectors, `GROUP` at a time.
        let inside = overlap(rows.clone(), a.rows(group.end - 1));
        let inside = inside.start..inside.end - inside.len() % GROUP;
        let (j, first) = a.entry(inside.start, group.end - 1);
        let [down, across] = a.lower.strides();
        let steps = if a.is_transposed { [-down, -1] } else { [across, 1] };
        for i in (0..inside.len()).step_by(GROUP) {
            let (mut entry, mut x) = (first.wrapping_add(i), x.address(j + i, 0));
            let mut sums = [v.zero(); GROUP];
            for _ in group.clone() {
                hint::prefetch(entry.wrapping_offset(ahead));
                unroll!(r in 0..GROUP / Lanes::<S, T>::WIDTH => {
                    // SAFETY: these rows meet the diagonal, whose entries are adjacent.
                    let [a, x] = unsafe { [v.load(entry.add(r * w), None), v.load(x.add(r * w), None)] };
                    sums[r] = v.sub_mul(sums[r], a, x);
                });
                (entry, x) = (entry.wrapping_offset(steps[0]), x.wrapping_offset(steps[1]));
            }
            unroll!(r in 0..GROUP / Lanes::<S, T>::WIDTH => {
                let at = y.address(inside.start + i + r * w, 0);
                // SAFETY: these are among the rows of y.
                unsafe { v.store(at, None, v.sub_mul(v.load(at, None), sums[r], v.splat(alpha))) };
            });
        }
        if inside != rows {
            add_at_ends(v, alpha, a, [rows.clone(), inside, group], x, y);
        }
    }
}

/// Does the work of [`add`] entry by entry, in the rows that are not `inside`.
#[cold]
fn add_at_ends<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    a: Band<T>,
    [rows, inside, diagonals]: [Range<usize>; 3],
    x: MatRef<T>,
    y: MatMut<T>,
) {
    let f = Scalars(v);
    compiled!(v, {
        for i in rows.filter(|i| !inside.contains(i)) {
            let mut sum = T::zero();
            for d in diagonals.clone().rev().filter(|&d| a.rows(d).contains(&i)) {
                let (j, entry) = a.entry(i, d);
                // SAFETY: the row meets the diagonal.
                sum = f.sub_mul(sum, unsafe { *entry }, x.get(j, 0));
            }
            y.set(i, 0, y.get(i, 0) - f.scale(sum, alpha));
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
