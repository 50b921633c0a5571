//! Solves and products of one vector with real blocks that are too large to unroll. Their rows or their columns
//! are contiguous, as the vector is.
//!
//! A solve waits for each entry in turn, so all of a chain is one loop with no call in it. It takes a few rows at a
//! time: the entries that are known already in vectors, and then its triangle in scalars.

use std::ops::Range;

use super::Chained;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{Action, BatchRef, MatMut, MatRef, chunks};

/// The rows that are taken together.
const GROUP: usize = 8;

pub fn run<S: Isa, T: Number>(v: Lanes<S, T>, call: &Chained<T>) {
    match *call {
        Chained::Act(action, l, (alpha, x), y) => {
            let is_adjoint = matches!(action, Action::SolveAdjoint | Action::MultiplyAdjoint);
            let is_solve = matches!(action, Action::Solve | Action::SolveAdjoint);
            let act = match (is_solve, l.strides()[usize::from(is_adjoint)] == 1) {
                (true, true) => act::<S, T, true, true>,
                (true, false) => act::<S, T, true, false>,
                (false, true) => act::<S, T, false, true>,
                (false, false) => act::<S, T, false, false>,
            };
            for j in 0..y.cols() {
                act(
                    v,
                    (l, is_adjoint),
                    (alpha, x.block(0..x.rows(), j..j + 1)),
                    y.block(0..y.rows(), j..j + 1),
                );
            }
        }
        Chained::Outer(alpha, [x, y], a) => {
            for j in 0..x.cols() {
                outer(v, alpha, [x, y].map(|x| x.block(0..x.rows(), j..j + 1)), a);
            }
        }
        Chained::Step(..) | Chained::SolveTwice(..) => {
            unreachable!("those have kernels of their own")
        }
    }
}

/// y ← op(L)⁻¹y if `SOLVE`, where x is y, and else y ← y + α op(L) x. `COLUMNS` says whether those of op(L) are contiguous.
fn act<S: Isa, T: Number, const SOLVE: bool, const COLUMNS: bool>(
    v: Lanes<S, T>,
    (l, is_adjoint): (BatchRef<T>, bool),
    (alpha, x): (T::Real, MatRef<T>),
    y: MatMut<T>,
) {
    let (f, d, count) = (Scalars(v), l.order(), y.rows() / l.order());
    let [down, across] = if is_adjoint { [l.strides()[1], l.strides()[0]] } else { l.strides() };
    assert!(x.has_columns() && y.has_columns() && x.rows() == y.rows());
    assert!(l.len() + 1 >= 2 * count && if COLUMNS { down } else { across } == 1);
    let ([down, across], sign) =
        (if COLUMNS { [1, across] } else { [down, 1] }, if is_adjoint { -1 } else { 1 });
    // SAFETY: each block of op(L) is one of the batch's, with these strides. Of a diagonal one, only the triangle
    // is read. Each vector has d adjacent entries for each of `count` blocks.
    compiled!(v, unsafe {
        for step in 0..count {
            let t = if is_adjoint { count - 1 - step } else { step };
            let passed = t.wrapping_add_signed(-sign);
            for done in (0..d.div_ceil(GROUP)).map(|group| group * GROUP) {
                // The adjoint is an upper triangle, whose rows are taken from the last.
                let n = GROUP.min(d - done);
                let (top, known) = if is_adjoint { (d - done - n, d - done) } else { (done, 0) };
                let at = |block: usize, k: usize| {
                    l.address(block, (0, 0))
                        .wrapping_offset(top as isize * down + k as isize * across)
                        .cast_const()
                };
                let beside = (
                    at(count + t.min(passed), 0),
                    x.address(passed.wrapping_mul(d), 0),
                    if step > 0 { d } else { 0 },
                );
                let parts = [beside, (at(t, known), x.address(t * d + known, 0), done)];
                let sums = if COLUMNS {
                    by_columns(v, parts, n, (across, is_adjoint))
                } else {
                    by_rows(v, parts, n, down)
                };

                let first = if is_adjoint { n - 1 } else { 0 };
                let triangle = at(t, top).offset(first as isize * (down + across));
                let entry = |i: usize, k: usize| {
                    *triangle.offset(sign * (i as isize * down + k as isize * across))
                };
                let (x, y) = (x.address(t * d + top + first, 0), y.address(t * d + top + first, 0));
                let mut z = [T::zero(); GROUP];
                'rows: {
                    unroll!(i in 0..GROUP => {
                        if i >= n {
                            break 'rows;
                        }
                        let (x, y) = (x.offset(sign * i as isize), y.offset(sign * i as isize));
                        let own = *sums.as_ptr().offset(first as isize + sign * i as isize);
                        let mut sum = if SOLVE { *y + own } else { own };
                        for k in 0..i {
                            sum = f.sub_mul(sum, entry(i, k), z[k]);
                        }
                        z[i] = if SOLVE { f.scale(sum, f.recip(entry(i, i).re())) } else { *x };
                        *y = if SOLVE { z[i] } else { *y - f.scale(f.sub_mul(sum, entry(i, i), z[i]), alpha) };
                    });
                }
            }
        }
    });
}

/// A ← A + α P(x yᵀ), one contiguous line of a block after another. For small blocks, a call of `lines::outer` on
/// each costs more than its arithmetic.
fn outer<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    [x, y]: [MatRef<T>; 2],
    a: BatchRef<T, true>,
) {
    let (f, w, d, count) = (Scalars(v), Lanes::<S, T>::WIDTH, a.order(), x.rows() / a.order());
    let by_columns = a.strides()[0] == 1;
    assert!(x.has_columns() && y.has_columns() && x.rows() == y.rows());
    assert!(a.len() + 1 >= 2 * count && a.strides().contains(&1));
    // SAFETY: each line is one of a block's, and of a diagonal block only the triangle is touched. Each vector has d
    // adjacent entries for each of `count` blocks.
    compiled!(v, unsafe {
        for block in 0..(2 * count).saturating_sub(1) {
            let (t, is_diagonal) =
                if block < count { (block, true) } else { (block - count, false) };
            let (x, y) = (x.address((t + usize::from(!is_diagonal)) * d, 0), y.address(t * d, 0));
            let (along, weights) = if by_columns { (x, y) } else { (y, x) };
            for k in 0..d {
                let line = a.address(block, if by_columns { (0, k) } else { (k, 0) });
                let Range { mut start, end } = match (is_diagonal, by_columns) {
                    (false, _) => 0..d,
                    (true, true) => k..d,
                    (true, false) => 0..k + 1,
                };
                let weight = f.scale(*weights.add(k), -alpha);
                while start + w <= end {
                    let (at, own) = (line.add(start), v.load(along.add(start), None));
                    v.store(at, None, v.sub_mul(v.load(at, None), own, v.splat(weight.re())));
                    start += w;
                }
                unroll!(past in 0..Lanes::<S, T>::WIDTH - 1 => {
                    if start + past < end {
                        let at = line.add(start + past);
                        *at = f.sub_mul(*at, *along.add(start + past), weight);
                    }
                });
            }
        }
    });
}

/// The first entry of a matrix B, a vector x, and their common length.
type Part<T> = (*const T, *mut T, usize);

/// −Σ B x, for matrices that have `n` adjacent rows. The entries of x that were solved last are taken last.
#[inline(always)]
unsafe fn by_columns<S: Isa, T: Number>(
    v: Lanes<S, T>,
    parts: [Part<T>; 2],
    n: usize,
    (across, is_backward): (isize, bool),
) -> [T; GROUP] {
    let (w, mut sums) = (Lanes::<S, T>::WIDTH, [v.zero(); GROUP]);
    unroll!(part in 0..2, up to 4 => {
        let (b, x, len) = parts[part];
        for k in (0..len).map(|k| if is_backward { len - 1 - k } else { k }) {
            unroll!(r in 0..GROUP.div_ceil(Lanes::<S, T>::WIDTH) => {
                // SAFETY: the caller vouches for `len` columns and entries, and the lanes stop at row n.
                let (b, x) = unsafe {
                    let lanes = Some(0..n.saturating_sub(r * w));
                    (v.load(b.wrapping_offset(k as isize * across).wrapping_add(r * w), lanes), *x.add(k))
                };
                sums[r] = v.sub_mul(sums[r], b, v.splat(x.re()));
            });
        }
    });
    std::array::from_fn(|i| v.lane(&sums[i / w], i % w))
}

/// −Σ B x, for matrices whose columns are adjacent.
#[inline(always)]
unsafe fn by_rows<S: Isa, T: Number>(
    v: Lanes<S, T>,
    parts: [Part<T>; 2],
    n: usize,
    down: isize,
) -> [T; GROUP] {
    let mut sums = [v.zero(); GROUP];
    for (b, x, len) in parts {
        for Range { start, end } in chunks(0..len, Lanes::<S, T>::WIDTH) {
            // SAFETY: the caller vouches for n rows, and the lanes stop at `len`. The last row stands in for any others.
            let load = |line: *const T| unsafe { v.load(line.add(start), Some(0..end - start)) };
            let x = load(x);
            unroll!(i in 0..GROUP => {
                sums[i] = v.sub_mul(sums[i], load(b.wrapping_offset(i.min(n - 1) as isize * down)), x);
            });
        }
    }
    let mut totals = [T::zero(); GROUP];
    unroll!(i in 0..GROUP => { totals[i] = v.sum(sums[i]); });
    totals
}
