//! Products and solves with one vector, which read the matrix once and where it lies.
//!
//! Eight lines are taken at a time: their triangle in scalars, and the rest in vectors. Lines
//! that are columns are scaled and added up. Lines that are rows give inner products.

use std::ops::Range;

use num_traits::One;

use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars};
use crate::views::{MatMut, MatRef, Operand, Product, Shape, chunks};

const LINES: usize = 8;

/// Whether [`multiply`] and [`solve`] can take `a`.
#[inline(always)]
pub fn has_lines<T: Number>(a: &Operand<T>) -> bool {
    a.shape != Shape::Symmetrized && (a.matrix.has_columns() || a.matrix.t().has_columns())
}

/// y ← y + α A x, where x and y are contiguous columns.
pub fn multiply<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>) {
    let (a, x, y) = (&p.a, p.b.matrix, p.c);
    assert!(has_lines(a) && x.has_columns() && y.has_columns() && x.cols() == 1 && y.cols() == 1);
    assert!([y.rows(), x.rows()] == [a.matrix.rows(), a.matrix.cols()]);
    let count = if a.matrix.has_columns() { x.rows() } else { y.rows() };
    for own in chunks(0..count, LINES) {
        if a.shape != Shape::Full {
            triangle::<S, T, false>(v, p.alpha, a, own.clone(), &x, &y);
        }
        beside(v, p.alpha, a, own, &x, &y);
    }
}

/// x ← A⁻¹ x, for a triangle A and a contiguous column x.
pub fn solve<S: Isa, T: Number>(v: Lanes<S, T>, a: &Operand<T>, x: &MatMut<T>) {
    assert!(has_lines(a) && a.shape != Shape::Full && x.has_columns());
    assert!([x.rows(), x.cols()] == [a.matrix.rows(), 1]);
    let (mut blocks, known, one) = (chunks(0..x.rows(), LINES), &x.read_only(), T::Real::one());
    while let Some(own) = if a.shape == Shape::Lower { blocks.next() } else { blocks.next_back() } {
        // Rows gather the entries that are solved. Columns pass theirs on.
        if !a.matrix.has_columns() {
            beside(v, -one, a, own.clone(), known, x);
        }
        triangle::<S, T, true>(v, one, a, own.clone(), known, x);
        if a.matrix.has_columns() {
            beside(v, -one, a, own, known, x);
        }
    }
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
    a: &Operand<T>,
    own: Range<usize>,
    x: &MatRef<T>,
    y: &MatMut<T>,
) {
    let (by_columns, conj) = (a.matrix.has_columns(), T::COMPLEX && a.conj);
    let lines = if by_columns { a.matrix } else { a.matrix.t() };
    let rest = match a.shape {
        Shape::Full => 0..lines.rows(),
        shape if (shape == Shape::Lower) == by_columns => own.end..lines.rows(),
        _ => 0..own.start,
    };
    if rest.is_empty() {
        return;
    }
    let (b, f) = (lines.block(rest.clone(), own.clone()), Scalars(v));
    // The last line stands in for those that a short block lacks.
    let at = move |i: usize, k: usize| b.address(i, k.min(b.cols() - 1));
    if by_columns {
        let (x, y) = (x.block(own, 0..1), y.block(rest, 0..1));
        compiled!(v, {
            let mut weights = [v.zero(); LINES];
            unroll!(k in 0..LINES => {
                if k < x.rows() {
                    weights[k] = v.splat_entry(f.scale(x.get(k, 0), -alpha));
                }
            });
            // SAFETY: the lanes are among the rows of B and of y, which are adjacent.
            v.along(0..b.rows(), #[inline(always)] |i, lanes| unsafe {
                let mut sum = v.load(y.address(i, 0), lanes.clone());
                unroll!(k in 0..LINES => {
                    sum = Algebra::sub_mul(v, sum, v.conj_if(conj, v.load(at(i, k), lanes.clone())), weights[k]);
                });
                v.store(y.address(i, 0), lanes, sum);
            });
        });
    } else {
        let (x, y) = (x.block(rest, 0..1), y.block(own, 0..1));
        compiled!(v, {
            let mut sums = [v.zero(); LINES];
            // SAFETY: the lanes are among the rows of B and of x, which are adjacent.
            v.along(0..b.rows(), #[inline(always)] |i, lanes| unsafe {
                let x = v.load(x.address(i, 0), lanes.clone());
                unroll!(k in 0..LINES => {
                    sums[k] = Algebra::sub_mul(v, sums[k], v.conj_if(conj, v.load(at(i, k), lanes.clone())), x);
                });
            });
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
