//! The register tile of the solves and the sweeps.

use super::columns::{Column, STRIPS};
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, hint};
use crate::views::MatRef;

const MAX_COLUMNS: usize = 8;

impl<S: Isa, T: Number> Lanes<S, T> {
    /// The columns in a tile.
    pub const TILE: usize = if S::REGISTER_COUNT >= 32 && Self::WIDTH >= 8 { 8 } else { 4 };
}

/// C, a block of a panel held in registers: `H` strips from `top` down, and `width` columns.
///
/// Its methods take the scalar operand B conjugated if `CONJ`.
pub struct Tile<S: Isa, T, const H: usize> {
    v: Lanes<S, T>,
    top: usize,
    width: usize,
    c: [[Vector<S>; H]; MAX_COLUMNS],
}

impl<S: Isa, T: Number, const H: usize> Tile<S, T, H> {
    const N: usize = Lanes::<S, T>::TILE;

    #[inline(always)]
    pub fn load(v: Lanes<S, T>, columns: &[Column<S>], top: usize) -> Self {
        let width = columns.len();
        assert!((1..=Self::N).contains(&width) && top <= STRIPS - H);
        let mut tile = Self { v, top, width, c: [[v.zero(); H]; MAX_COLUMNS] };
        unroll!(j in 0..Self::N => {
            tile.c[j] = tile.strips(&columns[j.min(width - 1)]);
        });
        tile
    }

    #[inline(always)]
    pub fn store(&self, columns: &mut [Column<S>]) {
        unroll!(j in 0..Self::N => {
            if let Some(column) = columns.get_mut(j) {
                column[self.top..][..H].copy_from_slice(&self.c[j]);
            }
        });
    }

    #[inline(always)]
    fn strips(&self, column: &Column<S>) -> [Vector<S>; H] {
        let mut x = [self.v.zero(); H];
        x.copy_from_slice(&column[self.top..][..H]);
        x
    }

    /// C[:, j] ← C[:, j] − x·b(j), for each j where that is given.
    #[inline(always)]
    fn rank_one<const CONJ: bool>(
        &mut self,
        mut x: [Vector<S>; H],
        b: impl Fn(usize) -> Option<T>,
    ) {
        self.real_rank_one(
            x,
            #[inline(always)]
            |j| Some(b(j)?.re()),
        );
        if const { T::COMPLEX } {
            for x in &mut x {
                *x = self.v.times_i(CONJ, *x);
            }
            self.real_rank_one(
                x,
                #[inline(always)]
                |j| Some(b(j)?.im()),
            );
        }
    }

    #[inline(always)]
    fn real_rank_one(&mut self, x: [Vector<S>; H], b: impl Fn(usize) -> Option<T::Real>) {
        let v = self.v;
        unroll!(j in 0..Self::N => {
            if let Some(b) = b(j) {
                let b = v.splat(b);
                for (c, x) in self.c[j].iter_mut().zip(&x) {
                    *c = v.sub_mul(*c, *x, b);
                }
            }
        });
    }

    /// C ← i C, or −i C if `conj`.
    #[inline(always)]
    fn rotate(&mut self, conj: bool) {
        unroll!(j in 0..Self::N => {
            for c in &mut self.c[j] {
                *c = self.v.times_i(conj, *c);
            }
        });
    }

    /// Reads `b`, whose last column stands in for those that a narrow tile lacks.
    ///
    /// # Safety
    ///
    /// `k < b.rows()` and `b.cols() == self.width`.
    #[inline(always)]
    unsafe fn entry(b: MatRef<T>, k: usize, j: usize) -> T {
        // SAFETY: the width is at least 1, so the entry is inside `b`.
        unsafe { *b.address(k, j.min(b.cols() - 1)) }
    }

    /// C ← C − X B.
    #[inline(always)]
    pub fn gemm<const CONJ: bool>(&mut self, x: &[Column<S>], b: MatRef<T>) {
        self.real_gemm::<CONJ>(x, b, T::re);
        if const { T::COMPLEX } {
            // C − i X Im B = i (−i C − X Im B), which keeps every shuffle out of the loop.
            self.rotate(!CONJ);
            self.real_gemm::<CONJ>(x, b, T::im);
            self.rotate(CONJ);
        }
    }

    /// C ← C − X part(B).
    #[inline(always)]
    fn real_gemm<const CONJ: bool>(
        &mut self,
        x: &[Column<S>],
        b: MatRef<T>,
        part: impl Fn(T) -> T::Real,
    ) {
        assert!(b.rows() == x.len() && b.cols() == self.width);
        // The columns of X that were solved last come last, so that the others need not wait for them.
        let [down, across] = b.strides();
        let (down, mut row) = if CONJ {
            (down, b.address(0, 0))
        } else {
            (-down, b.address(x.len().wrapping_sub(1), 0))
        };
        let offset = |j: usize| j.min(b.cols() - 1) as isize * across;
        // Forward sweeps, which conjugate, move right, and reverse ones left.
        let next_tile = across.wrapping_mul(if CONJ { 1 } else { -1 } * Self::N as isize);
        let mut step = std::convert::identity(
            #[inline(always)]
            |tile: &mut Self, x: &Column<S>| {
                row = hint::opaque(row);
                hint::prefetch(row.wrapping_offset(next_tile));
                tile.real_rank_one(
                    tile.strips(x),
                    #[inline(always)]
                    // SAFETY: `row` starts one of the rows of `b`, and the offset is to one of its columns.
                    |j| Some(part(unsafe { *row.offset(offset(j)) })),
                );
                row = row.wrapping_offset(down);
            },
        );
        let mut x = x;
        // Eight sums must be under way to keep the multipliers busy, so a small tile has a second set.
        if const { S::FUSED && H * Self::N < 8 } {
            let mut second = Self { c: [[self.v.zero(); H]; MAX_COLUMNS], ..*self };
            while let ([even, odd, rest @ ..], _, true) | (_, [rest @ .., odd, even], false) =
                (x, x, CONJ)
            {
                step(self, even);
                step(&mut second, odd);
                x = rest;
            }
            unroll!(j in 0..Self::N => {
                self.c[j][0] = self.v.add(self.c[j][0], second.c[j][0]);
            });
        }
        if const { CONJ } {
            for x in x {
                step(self, x);
            }
        } else {
            for x in x.iter().rev() {
                step(self, x);
            }
        }
    }

    /// C ← C − X Lᴴ, for a lower triangular L.
    #[inline(always)]
    pub fn trmm(&mut self, x: &[Column<S>], l: MatRef<T>) {
        assert!(l.rows() == self.width && l.cols() == self.width && x.len() == self.width);
        unroll!(k in 0..Self::N => {
            if k < self.width {
                // SAFETY: the triangle's order is asserted to be the tile's width, and k is below that.
                let b = |j| (j >= k).then(|| unsafe { Self::entry(l.t(), k, j) });
                self.rank_one::<true>(self.strips(&x[k]), b);
            }
        });
    }

    /// C ← C L⁻ᴴ if `ADJOINT`, else C L⁻¹, by substitution.
    #[inline(always)]
    pub fn trsm<const ADJOINT: bool>(&mut self, l: MatRef<T>) {
        assert!(l.rows() == self.width && l.cols() == self.width);
        let (v, b) = (self.v, if ADJOINT { l.t() } else { l });
        unroll!(step in 0..Self::N => {
            let k = if ADJOINT { step } else { Self::N - 1 - step };
            if k < self.width {
                let inverse = v.splat(Scalars(v).recip(b.get(k, k).re()));
                for c in &mut self.c[k] {
                    *c = v.mul(*c, inverse);
                }
                let is_later = |j| if ADJOINT { j > k } else { j < k };
                // SAFETY: the triangle's order is asserted to be the tile's width, and k is below that.
                let b = |j| is_later(j).then(|| unsafe { Self::entry(b, k, j) });
                // Past the last column the diagonal would stand in, with its imaginary part.
                if !(T::COMPLEX && ADJOINT && k + 1 == self.width) {
                    self.rank_one::<ADJOINT>(self.c[k], b);
                }
            }
        });
    }
}
