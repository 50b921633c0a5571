//! A few columns of a node, which act on a few vectors where those lie.

#![allow(clippy::needless_range_loop, reason = "the indices are those of the equations")]

use std::array::from_fn;
use std::ops::{Deref, Index, IndexMut};

use choldiff_sweeps::{Scalar, reciprocal, scaled};
use num_traits::One;

use crate::tree::{Node, Tree};

/// The most columns, which share each load of a row.
pub const BLOCK: usize = 4;

/// K vectors, with the entries of each row side by side. One row is so many of those groups after the last.
pub struct Vectors<X>(pub X, pub usize);

impl<X: Deref<Target = [R]>, R: 'static> Index<usize> for Vectors<X> {
    type Output = R;

    #[inline(always)]
    fn index(&self, i: usize) -> &R {
        &self.0[i * self.1]
    }
}

impl<R: 'static> IndexMut<usize> for Vectors<&mut [R]> {
    #[inline(always)]
    fn index_mut(&mut self, i: usize) -> &mut R {
        &mut self.0[i * self.1]
    }
}

type Read<'a, T, const K: usize> = Vectors<&'a [[T; K]]>;
type Written<'a, T, const K: usize> = Vectors<&'a mut [[T; K]]>;

/// y − a x, for a row of each.
#[inline(always)]
fn minus<T: Scalar, const K: usize>(mut y: [T; K], a: T, x: [T; K]) -> [T; K] {
    for v in 0..K {
        y[v] -= a * x[v];
    }
    y
}

/// A row times a real number.
#[inline(always)]
fn times<T: Scalar, const K: usize>(mut x: [T; K], by: T::Real) -> [T; K] {
    for v in 0..K {
        x[v] = scaled(x[v], by);
    }
    x
}

/// Σ xᵥ yᵥ, summed by halves so that it can be vectorized.
#[inline(always)]
fn dot<T: Scalar, const K: usize>(mut x: [T; K], y: [T; K]) -> T {
    for v in 0..K {
        x[v] *= y[v];
    }
    for half in [4, 2, 1] {
        for v in 0..if half < K { half } else { 0 } {
            x[v] += x[v + half];
        }
    }
    x[0]
}

/// W columns: a triangle A11, and A21 below it.
#[derive(Clone, Copy)]
pub struct Block<'a, const W: usize> {
    /// Where the first diagonal entry lies among the values.
    start: usize,
    height: usize,
    own: [usize; W],
    /// The rows of A21: those of the node's later columns, and those below the node.
    below: [&'a [u32]; 2],
}

impl<'a> Block<'a, 1> {
    /// Calls `visit` with each column of a simplicial tree, from the first or from the last.
    #[inline(always)]
    pub fn each_column(tree: &Tree<'a>, is_backward: bool, mut visit: impl FnMut(Self)) {
        const LISTED: &str = "each column's rows are listed";
        let (mut columns, mut rest) = (tree.columns(), tree.below);
        let mut next = if is_backward { tree.sizes.values } else { 0 };
        while let Some((own, count)) =
            if is_backward { columns.next_back() } else { columns.next() }
        {
            let (height, last) = (count + 1, rest.len().wrapping_sub(count));
            let below = if is_backward { rest.split_off(last..) } else { rest.split_off(..count) };
            let start = if is_backward { next - height } else { next };
            next = if is_backward { start } else { start + height };
            visit(Self { start, height, own: [own], below: [&[], below.expect(LISTED)] });
        }
    }
}

impl<'a, const W: usize> Block<'a, W> {
    /// Those from column `first` of a node that has these rows.
    #[inline(always)]
    pub fn new(node: &Node, [own, below]: [&'a [u32]; 2], first: usize) -> Self {
        let (height, (own, later)) = (own.len() + below.len(), own[first..].split_at(W));
        Self {
            start: node.values.start + first * (height + 1),
            height,
            own: from_fn(|k| own[k] as usize),
            below: [later, below],
        }
    }

    /// Where entry (i, k) lies.
    #[inline(always)]
    fn at(self, i: usize, k: usize) -> usize {
        self.start + k * self.height + i
    }

    /// The lists of A21's rows, each with the block's row at which it starts.
    #[inline(always)]
    fn parts_below(self) -> impl Iterator<Item = (&'a [u32], usize)> {
        // Only a whole block has later columns.
        (usize::from(W < BLOCK)..2)
            .map(move |part| (self.below[part], W + part * self.below[0].len()))
    }

    /// Calls `visit` with each row of A21, and its entries.
    #[inline(always)]
    fn each_row<T: Copy>(self, a: &[T], mut visit: impl FnMut(usize, [T; W])) {
        for (rows, top) in self.parts_below() {
            let columns: [&[T]; W] = from_fn(|k| &a[self.at(top, k)..][..rows.len()]);
            for i in 0..rows.len() {
                visit(rows[i] as usize, from_fn(|k| columns[k][i]));
            }
        }
    }

    /// X1, times a real number.
    #[inline(always)]
    fn own_rows<T: Scalar, const K: usize>(self, x: &Read<T, K>, by: T::Real) -> [[T; K]; W] {
        let mut rows = [[T::zero(); K]; W];
        for k in 0..W {
            rows[k] = times(x[self.own[k]], by);
        }
        rows
    }

    /// Y2 ← Y2 − A21 T.
    #[inline(always)]
    fn subtract_below<T: Scalar, const K: usize>(
        self,
        a: &[T],
        t: [[T; K]; W],
        y: &mut Written<T, K>,
    ) {
        self.each_row(
            a,
            #[inline(always)]
            |i, row| {
                let mut sum = y[i];
                for k in 0..W {
                    sum = minus(sum, row[k], t[k]);
                }
                y[i] = sum;
            },
        );
    }

    /// `sums` − A21ᴴ X2.
    #[inline(always)]
    fn minus_dots<T: Scalar, const K: usize>(
        self,
        a: &[T],
        x: &Read<T, K>,
        mut sums: [[T; K]; W],
    ) -> [[T; K]; W] {
        self.each_row(
            a,
            #[inline(always)]
            |i, row| {
                let x = x[i];
                for k in 0..W {
                    sums[k] = minus(sums[k], row[k].conj(), x);
                }
            },
        );
        sums
    }

    /// X1 ← L11⁻¹ X1, and X2 ← X2 − L21 X1.
    #[inline(always)]
    pub fn solve<T: Scalar, const K: usize>(self, l: &[T], mut x: Written<T, K>) {
        let mut t = self.own_rows(&Vectors(x.0, x.1), One::one());
        for i in 0..W {
            for k in 0..i {
                t[i] = minus(t[i], l[self.at(i, k)], t[k]);
            }
            t[i] = times(t[i], reciprocal::<T>(l[self.at(i, i)].re()));
            x[self.own[i]] = t[i];
        }
        self.subtract_below(l, t, &mut x);
    }

    /// X1 ← L11⁻ᴴ (X1 − L21ᴴ X2).
    #[inline(always)]
    pub fn solve_adjoint<T: Scalar, const K: usize>(self, l: &[T], mut x: Written<T, K>) {
        let known = &Vectors(&*x.0, x.1);
        let mut t = self.minus_dots(l, known, self.own_rows(known, One::one()));
        for k in (0..W).rev() {
            for i in (k + 1..W).rev() {
                t[k] = minus(t[k], l[self.at(i, k)].conj(), t[i]);
            }
            t[k] = times(t[k], reciprocal::<T>(l[self.at(k, k)].re()));
            x[self.own[k]] = t[k];
        }
    }

    /// Y1 ← Y1 + α A11 X1, and Y2 ← Y2 + α A21 X1.
    #[inline(always)]
    pub fn multiply<T: Scalar, const K: usize>(
        self,
        alpha: T::Real,
        a: &[T],
        x: Read<T, K>,
        mut y: Written<T, K>,
    ) {
        let t = self.own_rows(&x, -alpha);
        for i in 0..W {
            let mut sum = minus(y[self.own[i]], T::with_re(a[self.at(i, i)].re()), t[i]);
            for k in 0..i {
                sum = minus(sum, a[self.at(i, k)], t[k]);
            }
            y[self.own[i]] = sum;
        }
        self.subtract_below(a, t, &mut y);
    }

    /// Y1 ← Y1 + α (A11ᴴ X1 + A21ᴴ X2).
    #[inline(always)]
    pub fn multiply_adjoint<T: Scalar, const K: usize>(
        self,
        alpha: T::Real,
        a: &[T],
        x: Read<T, K>,
        mut y: Written<T, K>,
    ) {
        let (t, sums) =
            (self.own_rows(&x, One::one()), self.minus_dots(a, &x, [[T::zero(); K]; W]));
        for k in 0..W {
            let mut sum = minus(sums[k], T::with_re(a[self.at(k, k)].re()), t[k]);
            for i in k + 1..W {
                sum = minus(sum, a[self.at(i, k)].conj(), t[i]);
            }
            y[self.own[k]] = minus(y[self.own[k]], T::with_re(alpha), sum);
        }
    }

    /// A ← A + α P(X Yᴴ), with a real diagonal.
    #[inline(always)]
    pub fn outer<T: Scalar, const K: usize>(
        self,
        alpha: T::Real,
        x: Read<T, K>,
        y: Read<T, K>,
        a: &mut [T],
    ) {
        let mut t = self.own_rows(&y, alpha);
        t.as_flattened_mut().iter_mut().for_each(|t| *t = t.conj());
        for k in 0..W {
            a[self.at(k, k)] = T::with_re(a[self.at(k, k)].re() + dot(x[self.own[k]], t[k]).re());
            for i in k + 1..W {
                a[self.at(i, k)] += dot(x[self.own[i]], t[k]);
            }
        }
        for (rows, top) in self.parts_below() {
            let mut rest = &mut a[self.at(top, 0)..];
            let columns: [&mut [T]; W] = from_fn(|k| {
                let len = if k + 1 < W { self.height } else { rows.len() };
                let column;
                (column, rest) = std::mem::take(&mut rest).split_at_mut(len);
                &mut column[..rows.len()]
            });
            for i in 0..rows.len() {
                let x = x[rows[i] as usize];
                for k in 0..W {
                    columns[k][i] += dot(x, t[k]);
                }
            }
        }
    }
}
