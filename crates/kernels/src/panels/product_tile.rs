//! The register tile of a product, whose operands are both packed.
//!
//! B is read as reals. So a complex column gives two sums, X Re b and X Im b, and the loop is the
//! same for every type.

use super::columns::{Column, STRIPS};
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, hint};
use crate::views::{MatMut, Operand, Shape, TriangleMask};

/// Packed strips of Bᵀ, from the entry at which a tile starts.
#[derive(Clone, Copy)]
pub struct Strips<'a, T> {
    pub entries: &'a [T],
    /// The vectors from one strip to the next.
    pub step: usize,
}

const MAX_SUMS: usize = 8;
type Sums<S, const H: usize> = [[Vector<S>; H]; MAX_SUMS];

/// A walk over the cache lines of a strip that will soon be packed, one for each step of a tile.
#[derive(Clone, Copy)]
pub struct Ahead<T> {
    next: *const T,
    /// The steps within a square of the strip, and from one square to the next.
    steps: [isize; 2],
}

impl<T: Number> Ahead<T> {
    /// The strip of `a` that starts at (i, k).
    #[inline(always)]
    pub fn strip<S: Isa>(_: Lanes<S, T>, a: &Operand<T>, i: usize, k: usize) -> Self {
        let matrix = if a.shape == Shape::Symmetrized && i < k { a.matrix.t() } else { a.matrix };
        let (w, [down, across]) = (Lanes::<S, T>::WIDTH, matrix.strides());
        // A vector may straddle two lines. The first came with the vector before it.
        let next =
            if down == 1 { matrix.address(i + w - 1, k) } else { matrix.address(i, k + w - 1) };
        Self {
            next,
            steps: [if down == 1 { across } else { down }, across.wrapping_mul(w as isize)],
        }
    }

    #[inline(always)]
    pub fn nothing(cached: &[T]) -> Self {
        Self { next: cached.as_ptr(), steps: [0; 2] }
    }
}

impl<S: Isa, T: Number> Lanes<S, T> {
    const SUMS: usize = if S::REGISTER_COUNT >= 32 { MAX_SUMS } else { 4 };
    /// The columns in a tile.
    pub const PRODUCT_TILE: usize = if T::COMPLEX { Self::SUMS / 2 } else { Self::SUMS };
    /// The reals in a register.
    const REALS: usize = size_of::<Vector<S>>() / size_of::<T::Real>();

    /// C ← C + α X B in `mask`. X is a panel from one of its strips down, and Y starts with Bᵀ.
    #[inline(always)]
    pub fn add_tile(
        self,
        alpha: T::Real,
        x: (&[Column<S>], usize),
        y: Strips<T>,
        ahead: Ahead<T>,
        c: &MatMut<T>,
        mask: TriangleMask,
    ) {
        let add = match c.rows().div_ceil(Self::WIDTH) {
            1 => Self::add_strips::<1>,
            2 => Self::add_strips::<2>,
            _ => Self::add_strips::<STRIPS>,
        };
        add(self, alpha, x, y, ahead, c, mask);
    }

    /// C ← C + α X B, for a row of whole tiles.
    #[inline(always)]
    pub fn add_tiles(self, alpha: T::Real, x: &[Column<S>], y: Strips<T>, c: &MatMut<T>) {
        let w = Self::WIDTH;
        for j in (0..c.cols() / Self::PRODUCT_TILE).map(|tile| tile * Self::PRODUCT_TILE) {
            let y = Strips { entries: &y.entries[j / w * y.step * w + j % w..], ..y };
            let c = &c.block(0..Self::HEIGHT, j..j + Self::PRODUCT_TILE);
            self.add_strips::<STRIPS>(
                alpha,
                (x, 0),
                y,
                Ahead::nothing(y.entries),
                c,
                TriangleMask::ALL,
            );
        }
    }

    fn add_strips<const H: usize>(
        self,
        alpha: T::Real,
        (x, top): (&[Column<S>], usize),
        y: Strips<T>,
        ahead: Ahead<T>,
        c: &MatMut<T>,
        mask: TriangleMask,
    ) {
        compiled!(self, {
            let (c, w) = (*c, Self::WIDTH);
            unroll!(j in 0..Self::PRODUCT_TILE => {
                unroll!(strip in 0..H => {
                    hint::prefetch(c.address(strip * w, j));
                });
                hint::prefetch(c.address(H * w - 1, j));
            });
            let sums = self.negated_sums::<H>(x, top, y, ahead);
            let is_whole = c.has_columns() && c.rows() == H * w && c.cols() == Self::PRODUCT_TILE;
            if !(is_whole && mask.covers(&(0..c.rows()), &(0..c.cols()))) {
                let mut spilled = [[self.zero(); STRIPS]; MAX_SUMS];
                unroll!(j in 0..Self::PRODUCT_TILE => {
                    unroll!(strip in 0..H => {
                        spilled[j][strip] = self.combined(&sums, j, strip);
                    });
                });
                return self.subtract_part(alpha, &spilled, &c, mask);
            }
            let alpha = self.splat(alpha);
            unroll!(j in 0..Self::PRODUCT_TILE => {
                unroll!(strip in 0..H => {
                    let (at, sum) = (c.address(strip * w, j), self.combined(&sums, j, strip));
                    // SAFETY: the whole tile is inside C, whose rows are adjacent.
                    unsafe { self.store(at, None, self.sub_mul(self.load(at, None), sum, alpha)) };
                });
            });
        });
    }

    /// −X B, with B taken as real.
    #[inline(always)]
    fn negated_sums<const H: usize>(
        self,
        x: &[Column<S>],
        top: usize,
        Strips { entries, step }: Strips<T>,
        mut ahead: Ahead<T>,
    ) -> Sums<S, H> {
        let y: &[T::Real] = bytemuck::cast_slice(entries);
        let offset = |j: usize| j / Self::REALS * step * Self::REALS + j % Self::REALS;
        assert!(top <= STRIPS - H && x.len() * Self::REALS + offset(Self::SUMS - 1) < y.len());
        let (mut sums, mut row) = ([[self.zero(); H]; MAX_SUMS], y.as_ptr());
        for square in x.chunks(Self::WIDTH) {
            let mut line = ahead.next;
            for column in square {
                hint::prefetch(line);
                unroll!(j in 0..Self::SUMS => {
                    // SAFETY: the last row's greatest offset is inside Y, as asserted.
                    let b = self.splat(unsafe { *row.add(offset(j)) });
                    unroll!(strip in 0..H => {
                        sums[j][strip] = self.sub_mul(sums[j][strip], column[top + strip], b);
                    });
                });
                (row, line) = (row.wrapping_add(Self::REALS), line.wrapping_offset(ahead.steps[0]));
            }
            ahead.next = ahead.next.wrapping_offset(ahead.steps[1]);
        }
        sums
    }

    /// One vector of column j: its sum, or X Re b + i X Im b.
    #[inline(always)]
    fn combined<const H: usize>(self, sums: &Sums<S, H>, j: usize, strip: usize) -> Vector<S> {
        if const { T::COMPLEX } {
            self.add(sums[2 * j][strip], self.times_i(false, sums[2 * j + 1][strip]))
        } else {
            sums[j][strip]
        }
    }

    /// C ← C − α S, for a tile at an edge, on a diagonal, or with any strides.
    #[inline(never)]
    pub fn subtract_part(
        self,
        alpha: T::Real,
        s: &Sums<S, STRIPS>,
        c: &MatMut<T>,
        mask: TriangleMask,
    ) {
        compiled!(self, {
            let w = Self::WIDTH;
            for (j, column) in s[..c.cols()].iter().enumerate() {
                let rows = mask.rows(0..c.rows(), j..j + 1);
                if !c.has_columns() {
                    let scaled =
                        |i: usize| Scalars(self).scale(self.lane(&column[i / w], i % w), alpha);
                    rows.for_each(|i| c.set(i, j, c.get(i, j) - scaled(i)));
                    continue;
                }
                for strip in rows.start / w..rows.end.div_ceil(w) {
                    let (at, top) = (c.address(strip * w, j), strip * w);
                    let lanes = Some(rows.start.saturating_sub(top)..rows.end - top);
                    // SAFETY: the lanes are among the rows of C, which are adjacent.
                    unsafe {
                        let old = self.load(at, lanes.clone());
                        self.store(at, lanes, self.sub_mul(old, column[strip], self.splat(alpha)));
                    }
                }
            }
        });
    }
}
