//! Arithmetic on a few registers' worth of adjacent rows, in matrices with contiguous columns.

use std::ops::Range;

use crate::vectors::{Algebra, Isa, Lanes, Number, Vector, hint::prefetch};
use crate::views::{MatMut, MatRef};

/// Those rows of one column.
pub type Run<S, const N: usize> = [Vector<S>; N];

/// Rows that fill N registers. One register alone may be short, and is padded with zeros.
#[derive(Clone, Copy)]
pub struct Rows<S, T, const N: usize> {
    pub v: Lanes<S, T>,
    first: usize,
    len: usize,
}

/// Those rows of a matrix, which has been checked to have them, adjacent.
#[derive(Clone, Copy)]
pub struct Strip<'a, S, T, const N: usize, const MUT: bool> {
    rows: Rows<S, T, N>,
    a: MatRef<'a, T, MUT>,
}

/// A strip that is used again and again. If it has `ONE` column, that stays in registers.
pub struct Held<'a, S: Isa, T, const N: usize, const ONE: bool> {
    home: Strip<'a, S, T, N, true>,
    only: Run<S, N>,
}

impl<S: Isa, T: Number, const N: usize> Rows<S, T, N> {
    const WIDTH: usize = Lanes::<S, T>::WIDTH;

    #[inline(always)]
    pub fn new(v: Lanes<S, T>, rows: Range<usize>) -> Self {
        assert!(rows.len() == N * Self::WIDTH || N == 1 && rows.len() < Self::WIDTH);
        Self { v, first: rows.start, len: rows.len() }
    }

    #[inline(always)]
    pub fn of<const MUT: bool>(self, a: MatRef<T, MUT>) -> Strip<S, T, N, MUT> {
        assert!(a.has_columns());
        Strip { rows: self, a: a.block(self.first..self.first + self.len, 0..a.cols()) }
    }

    #[inline(always)]
    pub fn hold<const ONE: bool>(self, a: MatMut<T>) -> Held<S, T, N, ONE> {
        let home = self.of(a);
        Held { home, only: if ONE { home.get(0) } else { [self.v.zero(); N] } }
    }

    #[inline(always)]
    pub fn scale(self, mut x: Run<S, N>, by: T::Real) -> Run<S, N> {
        unroll!(k in 0..N => {
            x[k] = self.v.mul(x[k], self.v.splat(by));
        });
        x
    }

    /// α x + β y.
    #[inline(always)]
    pub fn mix(self, x: (T::Real, Run<S, N>), (beta, y): (T::Real, Run<S, N>)) -> Run<S, N> {
        let mut sum = self.scale(x.1, x.0);
        unroll!(k in 0..N => {
            sum[k] = self.v.sub_mul(sum[k], y[k], self.v.splat(-beta));
        });
        sum
    }

    /// y − x s.
    #[inline(always)]
    pub fn sub_mul(self, mut y: Run<S, N>, x: Run<S, N>, s: T) -> Run<S, N> {
        let s = self.v.splat_entry(s);
        unroll!(k in 0..N => {
            y[k] = Algebra::sub_mul(self.v, y[k], x[k], s);
        });
        y
    }

    /// −xᴴy, lane by lane.
    #[inline(always)]
    pub fn minus_inner(self, x: Run<S, N>, y: Run<S, N>) -> Vector<S> {
        let mut sum = self.v.zero();
        unroll!(k in 0..N => {
            sum = Algebra::sub_mul(self.v, sum, self.v.conj(x[k]), y[k]);
        });
        sum
    }

    /// Asks for these rows of a column, which need not exist. If they straddle cache lines, the one
    /// that is left out is the first if `is_rising`, and else the last: it has come already.
    #[inline(always)]
    pub fn prefetch(self, a: MatRef<T>, j: usize, is_rising: bool) {
        if N > 1 {
            let line = 64 / size_of::<T>();
            let first = a.address(self.first, j).wrapping_add(usize::from(is_rising) * (line - 1));
            (0..N * Self::WIDTH).step_by(line).for_each(|i| prefetch(first.wrapping_add(i)));
        }
    }
}

impl<S: Isa, T: Number, const N: usize, const MUT: bool> Strip<'_, S, T, N, MUT> {
    #[inline(always)]
    fn transfer<const OUT: bool>(self, j: usize, mut x: Run<S, N>) -> Run<S, N> {
        assert!(j < self.a.cols() && (MUT || !OUT));
        let (at, lanes) = (self.a.address(0, j), (N == 1).then_some(0..self.rows.len));
        unroll!(k in 0..N => {
            let at = at.wrapping_add(k * Lanes::<S, T>::WIDTH);
            // SAFETY: the lanes are among the adjacent rows of that column, which is writable if need be.
            unsafe { self.rows.v.transfer::<OUT>(at, lanes.clone(), &mut x[k]) };
        });
        x
    }

    #[inline(always)]
    pub fn get(self, j: usize) -> Run<S, N> {
        self.transfer::<false>(j, [self.rows.v.zero(); N])
    }
}

impl<S: Isa, T: Number, const N: usize> Strip<'_, S, T, N, true> {
    #[inline(always)]
    pub fn put(self, j: usize, x: Run<S, N>) {
        self.transfer::<true>(j, x);
    }
}

impl<S: Isa, T: Number, const N: usize, const ONE: bool> Held<'_, S, T, N, ONE> {
    #[inline(always)]
    pub fn cols(&self) -> Range<usize> {
        0..if ONE { 1 } else { self.home.a.cols() }
    }

    #[inline(always)]
    pub fn get(&self, k: usize) -> Run<S, N> {
        if ONE { self.only } else { self.home.get(k) }
    }

    #[inline(always)]
    pub fn put(&mut self, k: usize, x: Run<S, N>) {
        if ONE { self.only = x } else { self.home.put(k, x) }
    }

    /// Leaves it in memory.
    #[inline(always)]
    pub fn release(self) {
        if ONE {
            self.home.put(0, self.only);
        }
    }

    /// −Y sᴴ, for row j of S.
    #[inline(always)]
    pub fn minus_dot(&self, s: MatMut<T>, j: usize) -> Run<S, N> {
        let (rows, mut sum) = (self.home.rows, [self.home.rows.v.zero(); N]);
        for k in self.cols() {
            sum = rows.sub_mul(sum, self.get(k), s.get(j, k).conj());
        }
        sum
    }

    /// Y ← Y − x s, for each x and row j of S.
    #[inline(always)]
    pub fn subtract<const M: usize>(&mut self, terms: [(Run<S, N>, usize); M], s: MatMut<T>) {
        for k in self.cols() {
            let mut y = self.get(k);
            for (x, j) in terms {
                y = self.home.rows.sub_mul(y, x, s.get(j, k));
            }
            self.put(k, y);
        }
    }

    /// That, and then [`minus_dot`](Self::minus_dot) for row `next`, in one pass over Y.
    #[inline(always)]
    pub fn subtract_then_dot(
        &mut self,
        x: Run<S, N>,
        s: MatMut<T>,
        [j, next]: [usize; 2],
    ) -> Run<S, N> {
        let (rows, mut sum) = (self.home.rows, [self.home.rows.v.zero(); N]);
        for k in self.cols() {
            let y = rows.sub_mul(self.get(k), x, s.get(j, k));
            self.put(k, y);
            sum = rows.sub_mul(sum, y, s.get(next, k).conj());
        }
        sum
    }
}
