//! A few columns of a node, which act on a vector where it lies.

use std::array::from_fn;

use choldiff_sweeps::{Scalar, reciprocal, scaled};

use crate::tree::Node;

/// The most columns, which share each load of a row.
pub const BLOCK: usize = 4;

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
        self.below.into_iter().zip([W, W + self.below[0].len()]).skip(usize::from(W < BLOCK))
    }

    /// Calls `visit` with each row of A21, and its entries.
    #[inline(always)]
    fn each_row<T: Copy>(self, a: &[T], mut visit: impl FnMut(usize, [T; W])) {
        for (rows, top) in self.parts_below() {
            let columns: [&[T]; W] = from_fn(|k| &a[self.at(top, k)..][..rows.len()]);
            (0..rows.len()).for_each(|i| visit(rows[i] as usize, from_fn(|k| columns[k][i])));
        }
    }

    /// y2 ← y2 + A21 t.
    #[inline(always)]
    fn add_below<T: Scalar>(self, a: &[T], t: [T; W], y: &mut [T]) {
        self.each_row(a, |i, row| y[i] += (1..W).fold(row[0] * t[0], |sum, k| sum + row[k] * t[k]));
    }

    /// A21ᴴ x2.
    #[inline(always)]
    fn dots_below<T: Scalar>(self, a: &[T], x: &[T]) -> [T; W] {
        let mut sums = [T::zero(); W];
        self.each_row(a, |i, row| (0..W).for_each(|k| sums[k] += row[k].conj() * x[i]));
        sums
    }

    /// x1 ← L11⁻¹ x1, and x2 ← x2 − L21 x1.
    #[inline(always)]
    pub fn solve<T: Scalar>(self, l: &[T], x: &mut [T]) {
        let mut t = self.own.map(|i| x[i]);
        for i in 0..W {
            let sum = (0..i).fold(t[i], |sum, k| sum - l[self.at(i, k)] * t[k]);
            t[i] = scaled(sum, reciprocal::<T>(l[self.at(i, i)].re()));
            x[self.own[i]] = t[i];
        }
        self.add_below(l, t.map(|x| -x), x);
    }

    /// x1 ← L11⁻ᴴ (x1 − L21ᴴ x2).
    #[inline(always)]
    pub fn solve_adjoint<T: Scalar>(self, l: &[T], x: &mut [T]) {
        let mut t = self.dots_below(l, x);
        for k in (0..W).rev() {
            let sum = (k + 1..W)
                .rev()
                .fold(x[self.own[k]] - t[k], |sum, i| sum - l[self.at(i, k)].conj() * t[i]);
            t[k] = scaled(sum, reciprocal::<T>(l[self.at(k, k)].re()));
            x[self.own[k]] = t[k];
        }
    }

    /// y1 ← y1 + α A11 x1, and y2 ← y2 + α A21 x1.
    #[inline(always)]
    pub fn multiply<T: Scalar>(self, alpha: T::Real, a: &[T], x: &[T], y: &mut [T]) {
        let t = self.own.map(|i| scaled(x[i], alpha));
        for i in 0..W {
            y[self.own[i]] += (0..i)
                .fold(scaled(t[i], a[self.at(i, i)].re()), |sum, k| sum + a[self.at(i, k)] * t[k]);
        }
        self.add_below(a, t, y);
    }

    /// y1 ← y1 + α (A11ᴴ x1 + A21ᴴ x2).
    #[inline(always)]
    pub fn multiply_adjoint<T: Scalar>(self, alpha: T::Real, a: &[T], x: &[T], y: &mut [T]) {
        let (t, sums) = (self.own.map(|i| x[i]), self.dots_below(a, x));
        for k in 0..W {
            let first = sums[k] + scaled(t[k], a[self.at(k, k)].re());
            y[self.own[k]] += scaled(
                (k + 1..W).fold(first, |sum, i| sum + a[self.at(i, k)].conj() * t[i]),
                alpha,
            );
        }
    }

    /// A ← A + α P(x yᴴ), with a real diagonal.
    #[inline(always)]
    pub fn outer<T: Scalar>(self, alpha: T::Real, x: &[T], y: &[T], a: &mut [T]) {
        let t = self.own.map(|i| scaled(y[i].conj(), alpha));
        for k in 0..W {
            a[self.at(k, k)] = T::with_re(a[self.at(k, k)].re() + (x[self.own[k]] * t[k]).re());
            (k + 1..W).for_each(|i| a[self.at(i, k)] += x[self.own[i]] * t[k]);
        }
        for (rows, top) in self.parts_below() {
            let mut rest = &mut a[self.at(top, 0)..];
            let mut columns: [&mut [T]; W] = from_fn(|k| {
                let len = if k + 1 < W { self.height } else { rows.len() };
                let column;
                (column, rest) = std::mem::take(&mut rest).split_at_mut(len);
                &mut column[..rows.len()]
            });
            for i in 0..rows.len() {
                let x = x[rows[i] as usize];
                (0..W).for_each(|k| columns[k][i] += x * t[k]);
            }
        }
    }
}
