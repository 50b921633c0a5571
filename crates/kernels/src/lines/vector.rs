//! Products and solves with one vector, which read the matrix once and where it lies.
//!
//! Eight lines are taken at a time: their triangle in scalars, and the rest in vectors. Lines
//! that are columns are scaled and added up. Lines that are rows give inner products. A real band of at least eight
//! diagonals beside the main one is such a matrix too, whose lines end early.

use std::ops::Range;

use num_traits::One;

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{Action, MatMut, MatRef, Operand, Product, Shape, TriangleMask, chunks};

const LINES: usize = 8;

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
        beside(v, p.alpha, (a, bandwidth), own, &x, &y);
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
    while let Some(own) = if a.shape == Shape::Lower { blocks.next() } else { blocks.next_back() } {
        // Rows gather the entries that are solved. Columns pass theirs on.
        if !a.matrix.has_columns() {
            beside(v, -one, (a, bandwidth), own.clone(), known, x);
        }
        triangle::<S, T, true>(v, one, a, own.clone(), known, x);
        if a.matrix.has_columns() {
            beside(v, -one, (a, bandwidth), own, known, x);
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
    own: Range<usize>,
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
    let b = lines.block(rest.clone(), own.clone());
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
        return add_lines::<S, T, true>(v, (alpha, conj, by_columns), (b, mask), x, y);
    }
    add_lines::<S, T, false>(v, (alpha, conj, by_columns), (b, TriangleMask::ALL), x, y);
}

/// y ← y + α B x if `by_columns`, and else y ← y + α Bᵀx, for a few contiguous columns B. In a `BAND`, only the
/// entries in the mask are read.
#[inline(always)]
fn add_lines<S: Isa, T: Number, const BAND: bool>(
    v: Lanes<S, T>,
    (alpha, conj, by_columns): (T::Real, bool, bool),
    (b, mask): (MatRef<T>, TriangleMask),
    x: MatRef<T>,
    y: MatMut<T>,
) {
    let (f, w) = (Scalars(v), Lanes::<S, T>::WIDTH);
    // The vector of each line from row i. The last line stands in for those that a short block lacks.
    let load = std::convert::identity(
        #[inline(always)]
        move |i: usize, lanes: Option<Range<usize>>| {
            let (mut lines, own) = ([v.zero(); LINES], mask.from([i, 0]));
            // SAFETY: the lanes are among the rows of B, which are adjacent, and in a band they are in its mask.
            unsafe {
                if BAND && !own.covers(&(0..w), &(0..b.cols())) {
                    unroll!(k in 0..LINES => {
                        let j = k.min(b.cols() - 1);
                        lines[k] = v.load(b.address(i, j), Some(own.rows(0..b.rows() - i, j..j + 1)));
                    });
                } else {
                    unroll!(k in 0..LINES => {
                        lines[k] = v.conj_if(conj, v.load(b.address(i, k.min(b.cols() - 1)), lanes.clone()));
                    });
                }
            }
            lines
        },
    );
    if by_columns {
        compiled!(v, {
            let mut weights = [v.zero(); LINES];
            unroll!(k in 0..LINES => {
                if k < x.rows() {
                    weights[k] = v.splat_entry(f.scale(x.get(k, 0), -alpha));
                }
            });
            // SAFETY: the lanes are among the rows of y, which are adjacent.
            v.along(
                0..b.rows(),
                #[inline(always)]
                |i, lanes| unsafe {
                    let (mut sum, lines) =
                        (v.load(y.address(i, 0), lanes.clone()), load(i, lanes.clone()));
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
            v.along(
                0..b.rows(),
                #[inline(always)]
                |i, lanes| unsafe {
                    let (x, lines) = (v.load(x.address(i, 0), lanes.clone()), load(i, lanes));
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
