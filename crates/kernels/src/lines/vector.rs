//! Products and solves with one vector, which read the matrix once and where it lies.
//!
//! Eight lines are taken at a time: their triangle in scalars, and the rest in vectors. Lines
//! that are columns are scaled and added up. Lines that are rows give inner products. A real band of at least eight
//! diagonals beside the main one is such a matrix too, whose lines end early.

use std::ops::Range;

use num_traits::One;

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, hint};
use crate::views::{Action, MatMut, MatRef, Operand, Product, Shape, TriangleMask, chunks};

const LINES: usize = 8;
/// A band is prefetched this many lines ahead. Its lines are too short for the processor's own prefetcher.
const AHEAD: isize = 2 * LINES as isize;

/// Whether [`multiply`] and [`solve`] can take `a`.
#[inline(always)]
pub fn has_lines<T: Number>(a: &Operand<T>) -> bool {
    a.shape != Shape::Symmetrized && (a.matrix.has_columns() || a.matrix.t().has_columns())
}

/// y ← y + α A x, where x and y are contiguous columns. Given a `bandwidth`, A has no entry beyond that.
pub fn multiply<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>, bandwidth: Option<usize>) {
    let (a, x, y) = (&p.a, p.b.matrix, p.c);
    assert!(has_lines(a) && x.has_columns() && y.has_columns() && x.cols() == 1 && y.cols() == 1);
    assert!([y.rows(), x.rows()] == [a.matrix.rows(), a.matrix.cols()]);
    let count = if a.matrix.has_columns() { x.rows() } else { y.rows() };
    for own in chunks(0..count, LINES) {
        if a.shape != Shape::Full {
            triangle::<S, T, false>(v, p.alpha, a, own.clone(), &x, &y);
        }
        beside(v, p.alpha, (a, bandwidth), (own, false), &x, &y);
    }
}

/// x ← A⁻¹ x, for a triangle A and a contiguous column x. Given a `bandwidth`, A has no entry beyond that.
pub fn solve<S: Isa, T: Number>(
    v: Lanes<S, T>,
    a: &Operand<T>,
    x: &MatMut<T>,
    bandwidth: Option<usize>,
) {
    assert!(has_lines(a) && a.shape != Shape::Full && x.has_columns());
    assert!([x.rows(), x.cols()] == [a.matrix.rows(), 1]);
    let (mut blocks, known, one) = (chunks(0..x.rows(), LINES), &x.read_only(), T::Real::one());
    let is_backward = a.shape == Shape::Upper;
    while let Some(own) = if is_backward { blocks.next_back() } else { blocks.next() } {
        // Rows gather the entries that are solved. Columns pass theirs on.
        if !a.matrix.has_columns() {
            beside(v, -one, (a, bandwidth), (own.clone(), is_backward), known, x);
        }
        triangle::<S, T, true>(v, one, a, own.clone(), known, x);
        if a.matrix.has_columns() {
            beside(v, -one, (a, bandwidth), (own, is_backward), known, x);
        }
    }
}

/// What a real lower triangle or a real rectangle A does to one contiguous vector: y ← op(A)⁻¹y for a solve, and
/// y ← y + α op(A) x for a product.
#[inline(always)]
pub fn act<S: Isa, T: Number>(
    v: Lanes<S, T>,
    (action, alpha): (Action, T::Real),
    (a, bandwidth): (Operand<T>, Option<usize>),
    (x, y): (MatRef<T>, MatMut<T>),
) {
    let a = if matches!(action, Action::Solve | Action::Multiply) { a } else { a.t() };
    if matches!(action, Action::Solve | Action::SolveAdjoint) {
        return solve(v, &a, &y, bandwidth);
    }
    let b = Operand::new(x, Shape::Full);
    multiply(v, &Product { alpha, a, b, c: y, origin: [0; 2], mask: TriangleMask::ALL }, bandwidth);
}

/// A ← A + α x yᵀ in `mask`, for real contiguous vectors, and an A whose rows or columns are contiguous.
#[inline(always)]
pub fn outer<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    [x, y]: [MatRef<T>; 2],
    c: MatMut<T>,
    mask: TriangleMask,
) {
    let [a, b] = [x, y.t()].map(|x| Operand::new(x, Shape::Full));
    let p = Product { alpha, a, b, c, origin: [0; 2], mask };
    rank_one(v, &if c.has_columns() { p } else { p.t() });
}

/// With D the diagonal block `own` of A, y ← D⁻¹ x there if `SOLVE`, and else y ← y + α D x.
#[inline(never)]
fn triangle<S: Isa, T: Number, const SOLVE: bool>(
    v: Lanes<S, T>,
    alpha: T::Real,
    a: &Operand<T>,
    own: Range<usize>,
    x: &MatRef<T>,
    y: &MatMut<T>,
) {
    compiled!(v, {
        let (f, n) = (Scalars(v), own.len());
        let (d, x, y) = (
            a.matrix.block(own.clone(), own.clone()),
            x.block(own.clone(), 0..1),
            y.block(own, 0..1),
        );
        let (d, x, y) = if a.shape == Shape::Lower {
            (d, x, y)
        } else {
            (d.reversed(), x.reversed(), y.reversed())
        };
        let d = |i, k| if T::COMPLEX && a.conj { d.get(i, k).conj() } else { d.get(i, k) };
        let mut known = [T::zero(); LINES];
        unroll!(i in 0..LINES => {
            if i >= n {
                return;
            }
            let mut sum = if SOLVE { x.get(i, 0) } else { y.get(i, 0) };
            for k in 0..i {
                sum = f.sub_mul(sum, d(i, k), known[k]);
            }
            known[i] = if SOLVE { f.scale(sum, f.recip(d(i, i).re())) } else { f.scale(x.get(i, 0), -alpha) };
            y.set(i, 0, if SOLVE { known[i] } else { f.sub_mul(sum, f.real_part(d(i, i)), known[i]) });
        });
    });
}

/// y ← y + α B x, where B is the lines `own` of A without their triangle.
#[inline(always)]
fn beside<S: Isa, T: Number>(
    v: Lanes<S, T>,
    alpha: T::Real,
    (a, bandwidth): (&Operand<T>, Option<usize>),
    (own, is_backward): (Range<usize>, bool),
    x: &MatRef<T>,
    y: &MatMut<T>,
) {
    let (by_columns, conj) = (a.matrix.has_columns(), T::COMPLEX && a.conj);
    let lines = if by_columns { a.matrix } else { a.matrix.t() };
    let is_below = (a.shape == Shape::Lower) == by_columns;
    // A band's lines are taken in whole vectors, so that each vector of y is stored as it was loaded.
    let reach = bandwidth
        .map_or(lines.rows(), |bandwidth| bandwidth.next_multiple_of(Lanes::<S, T>::WIDTH));
    let rest = match a.shape {
        Shape::Full => 0..lines.rows(),
        _ if is_below => own.end..lines.rows().min(own.end + reach),
        _ => own.start.saturating_sub(reach)..own.start,
    };
    if rest.is_empty() {
        return;
    }
    let matrix = lines.block(rest.clone(), own.clone());
    let (read, written) =
        if by_columns { (own.clone(), rest.clone()) } else { (rest.clone(), own.clone()) };
    let (x, y) = (x.block(read, 0..1), y.block(written, 0..1));
    assert!(bandwidth.is_none_or(|bandwidth| !T::COMPLEX && bandwidth >= LINES));
    if const { !T::COMPLEX }
        && let Some(bandwidth) = bandwidth
    {
        let band = if is_below {
            TriangleMask::band(bandwidth)
        } else {
            TriangleMask::band(bandwidth).t()
        };
        let mask = band.from([rest.start, own.start]);
        let ahead = lines.strides()[1] * if is_backward { -AHEAD } else { AHEAD };
        return add_lines::<S, T, true>(
            v,
            (alpha, by_columns),
            Lines { matrix, conj: false, mask, ahead },
            x,
            y,
        );
    }
    let b = Lines { matrix, conj, mask: TriangleMask::ALL, ahead: 0 };
    add_lines::<S, T, false>(v, (alpha, by_columns), b, x, y);
}

/// y ← y + α B x if `by_columns`, and else y ← y + α Bᵀx.
#[inline(always)]
fn add_lines<S: Isa, T: Number, const BAND: bool>(
    v: Lanes<S, T>,
    (alpha, by_columns): (T::Real, bool),
    b: Lines<T, BAND>,
    x: MatRef<T>,
    y: MatMut<T>,
) {
    let f = Scalars(v);
    if by_columns {
        compiled!(v, {
            let mut weights = [v.zero(); LINES];
            unroll!(k in 0..LINES => {
                if k < x.rows() {
                    weights[k] = v.splat_entry(f.scale(x.get(k, 0), -alpha));
                }
            });
            // SAFETY: the lanes are among the rows of y, which are adjacent.
            b.along(
                v,
                #[inline(always)]
                |i, lanes, lines| unsafe {
                    let mut sum = v.load(y.address(i, 0), lanes.clone());
                    unroll!(k in 0..LINES => {
                        sum = Algebra::sub_mul(v, sum, lines[k], weights[k]);
                    });
                    v.store(y.address(i, 0), lanes, sum);
                },
            );
        });
    } else {
        compiled!(v, {
            let mut sums = [v.zero(); LINES];
            // SAFETY: the lanes are among the rows of x, which are adjacent.
            b.along(
                v,
                #[inline(always)]
                |i, lanes, lines| unsafe {
                    let x = v.load(x.address(i, 0), lanes);
                    unroll!(k in 0..LINES => {
                        sums[k] = Algebra::sub_mul(v, sums[k], lines[k], x);
                    });
                },
            );
            unroll!(k in 0..LINES => {
                if k < y.rows() {
                    y.set(k, 0, y.get(k, 0) - f.scale(v.sum(sums[k]), alpha));
                }
            });
        });
    }
}

/// A few contiguous columns. In a `BAND`, only the entries in the mask are read.
#[derive(Clone, Copy)]
struct Lines<'a, T, const BAND: bool> {
    matrix: MatRef<'a, T>,
    conj: bool,
    mask: TriangleMask,
    /// The offset, from each entry of a band, of the one that is prefetched.
    ahead: isize,
}

impl<T: Number, const BAND: bool> Lines<'_, T, BAND> {
    /// Calls `f` for each vector's worth of rows: with its start, its lanes if it may be short, and the vector of each line.
    /// The last line stands in for those that a short block lacks.
    #[inline(always)]
    fn along<S: Isa>(
        self,
        v: Lanes<S, T>,
        mut f: impl FnMut(usize, Option<Range<usize>>, [Vector<S>; LINES]),
    ) {
        let (b, conj, w) = (self.matrix, T::COMPLEX && self.conj, Lanes::<S, T>::WIDTH);
        let mut inside = 0..b.rows();
        if BAND {
            inside = self.mask.t().covered_columns(&(0..b.cols()), inside);
            inside.start = inside.start.next_multiple_of(w).min(b.rows());
        }
        inside.end = inside.start + inside.len() / w * w;
        let mut lines = [v.zero(); LINES];
        for i in inside.clone().step_by(w) {
            if BAND && (i * size_of::<T>()).is_multiple_of(64) {
                unroll!(k in 0..LINES => { hint::prefetch(b.address(i, k).wrapping_offset(self.ahead)); });
            }
            unroll!(k in 0..LINES => {
                // SAFETY: these are rows of B, which are adjacent, and in a band they are in its mask.
                lines[k] = v.conj_if(conj, unsafe { v.load(b.address(i, k.min(b.cols() - 1)), None) });
            });
            f(i, None, lines);
        }
        let mut i = if inside.start > 0 { 0 } else { inside.end };
        while i < b.rows() {
            let lanes = 0..b.rows() - i;
            unroll!(k in 0..LINES => {
                let j = k.min(b.cols() - 1);
                let own = if BAND { self.mask.from([i, j]).rows(lanes.clone(), 0..1) } else { lanes.clone() };
                // SAFETY: the same holds for these lanes.
                lines[k] = v.conj_if(conj, unsafe { v.load(b.address(i, j), Some(own)) });
            });
            f(i, Some(lanes), lines);
            i = if i + w == inside.start { inside.end } else { i + w };
        }
    }
}

/// C ← C + α x yᵀ in the mask, where x and the columns of C are contiguous.
pub fn rank_one<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>) {
    let (x, y, c) = (p.a.matrix, p.b, p.c);
    assert!(x.has_columns() && c.has_columns() && [x.rows(), x.cols()] == [c.rows(), 1]);
    compiled!(v, {
        for j in 0..c.cols() {
            let weight = v.splat_entry(Scalars(v).scale(y.get(0, j), -p.alpha));
            // SAFETY: the lanes are among the rows of x and of C, which are adjacent.
            v.along(
                p.mask.rows(0..c.rows(), j..j + 1),
                #[inline(always)]
                |i, lanes| unsafe {
                    let x = v.conj_if(p.a.conj, v.load(x.address(i, 0), lanes.clone()));
                    let sum =
                        Algebra::sub_mul(v, v.load(c.address(i, j), lanes.clone()), x, weight);
                    v.store(c.address(i, j), lanes, sum);
                },
            );
        }
    });
}
