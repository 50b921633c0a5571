//! Arithmetic on a few registers' worth of adjacent rows, in matrices with contiguous columns.

use std::ops::Range;

use crate::vectors::{Algebra, Isa, Lanes, Number, Vector, hint::prefetch};
use crate::views::{Grid, GridMut};

/// Those rows of one column.
type Run<S, const N: usize> = [Vector<S>; N];

/// Rows that fill N registers. One register alone may be short, and is padded with zeros.
#[derive(Clone, Copy)]
pub struct Rows<S, T, const N: usize> {
    pub v: Lanes<S, T>,
    first: usize,
    len: usize,
}

impl<S: Isa, T: Number, const N: usize> Rows<S, T, N> {
    const WIDTH: usize = Lanes::<S, T>::WIDTH;

    #[inline(always)]
    pub fn new(v: Lanes<S, T>, rows: Range<usize>) -> Self {
        assert!(rows.len() == N * Self::WIDTH || N == 1 && rows.len() < Self::WIDTH);
        Self { v, first: rows.start, len: rows.len() }
    }

    #[inline(always)]
    fn transfer<const OUT: bool, const MUT: bool>(
        self,
        a: Grid<T, MUT>,
        j: usize,
        mut x: Run<S, N>,
    ) -> Run<S, N> {
        assert!(a.has_columns() && self.first + self.len <= a.rows() && j < a.cols());
        assert!(MUT || !OUT);
        let (at, lanes) = (a.address(self.first, j), (N == 1).then_some(0..self.len));
        unroll!(k in 0..N => {
            // SAFETY: the lanes are among the adjacent rows of that column, which is writable if need be.
            unsafe { self.v.transfer::<OUT>(at.add(k * Self::WIDTH), lanes.clone(), &mut x[k]) };
        });
        x
    }

    #[inline(always)]
    pub fn get<const MUT: bool>(self, a: Grid<T, MUT>, j: usize) -> Run<S, N> {
        self.transfer::<false, MUT>(a, j, [self.v.zero(); N])
    }

    #[inline(always)]
    pub fn put(self, a: GridMut<T>, j: usize, x: Run<S, N>) {
        self.transfer::<true, true>(a, j, x);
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

    /// −Y sᴴ, for a row s.
    #[inline(always)]
    pub fn minus_dot(self, y: GridMut<T>, s: GridMut<T>) -> Run<S, N> {
        let mut sum = [self.v.zero(); N];
        for j in 0..y.cols() {
            sum = self.sub_mul(sum, self.get(y, j), s.get(0, j).conj());
        }
        sum
    }

    /// Y ← Y − x s, for a row s.
    #[inline(always)]
    pub fn subtract(self, y: GridMut<T>, x: Run<S, N>, s: GridMut<T>) {
        for j in 0..y.cols() {
            self.put(y, j, self.sub_mul(self.get(y, j), x, s.get(0, j)));
        }
    }

    /// `sum` − xᴴy, lane by lane.
    #[inline(always)]
    pub fn sub_inner(self, mut sum: Vector<S>, x: Run<S, N>, y: Run<S, N>) -> Vector<S> {
        unroll!(k in 0..N => {
            sum = Algebra::sub_mul(self.v, sum, self.v.conj(x[k]), y[k]);
        });
        sum
    }

    /// Asks for these rows of a column, if it exists.
    #[inline(always)]
    pub fn prefetch<const MUT: bool>(self, a: Grid<T, MUT>, j: usize) {
        if N > 1 && j < a.cols() {
            let (first, line) = (a.address(self.first, j), 64 / size_of::<T>());
            (0..N * Self::WIDTH).step_by(line).for_each(|i| prefetch(first.wrapping_add(i)));
        }
    }
}
