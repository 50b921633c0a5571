//! The register tile of a product, whose operands are both packed.
//!
//! B is read as reals. So a complex column gives two sums, X Re b and X Im b, and the loop is the
//! same for every type.

use std::ops::Range;

use super::columns::STRIPS;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, Vector, hint};
use crate::views::{MatMut, Operand, Shape, TriangleMask, chunks};

/// Packed strips of Bᵀ.
#[derive(Clone, Copy)]
pub struct Strips<'a, T> {
    pub entries: &'a [T],
    /// The column of B, counted from the first strip's, at which a tile starts.
    pub first: usize,
    /// The vectors from one strip to the next.
    pub step: usize,
    /// Whether each strip starts with the last row of B.
    pub is_reversed: bool,
    /// Whether the entries are to be conjugated.
    pub conj: bool,
}

/// Packed strips of A, as many as a panel has.
#[derive(Clone, Copy)]
pub struct Panel<'a, S: Isa> {
    pub vectors: &'a [Vector<S>],
    /// The columns of A.
    pub depth: usize,
    /// The vectors from one strip to the next.
    pub step: usize,
}

impl<T> Strips<'_, T> {
    /// The strips from a later tile's column `j` on.
    #[inline(always)]
    pub fn from(self, j: usize) -> Self {
        Self { first: self.first + j, ..self }
    }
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

    /// A panel that is packed already, which takes as many walks as it has strips.
    #[inline(always)]
    pub fn panel<S: Isa>(_: Lanes<S, T>, x: Option<Panel<S>>) -> impl Iterator<Item = Self> {
        let w = Lanes::<S, T>::WIDTH as isize;
        let strips = x.into_iter().flat_map(|x| x.vectors.chunks(x.step).take(STRIPS));
        strips.map(move |strip| Self { next: strip.as_ptr().cast(), steps: [w, w * w] })
    }

    #[inline(always)]
    fn nothing(cached: &[T]) -> Self {
        Self { next: cached.as_ptr(), steps: [0; 2] }
    }
}

impl<S: Isa, T: Number> Lanes<S, T> {
    const SUMS: usize = if S::REGISTER_COUNT >= 32 { MAX_SUMS } else { 4 };
    /// The columns in a tile.
    pub const PRODUCT_TILE: usize = if T::COMPLEX { Self::SUMS / 2 } else { Self::SUMS };
    /// The columns of B that are packed together: whole strips and whole tiles.
    pub const UNIT: usize =
        if Self::WIDTH > Self::PRODUCT_TILE { Self::WIDTH } else { Self::PRODUCT_TILE };
    /// The reals in a register.
    const REALS: usize = size_of::<Vector<S>>() / size_of::<T::Real>();

    /// C ← C + α X B in `mask`, in the block of C that has these rows and columns. X is the panel of those rows, and Y
    /// starts with those columns of B. Each tile takes one walk from `ahead`.
    #[inline(always)]
    pub fn add_tiles(
        self,
        alpha: T::Real,
        (x, y): (Panel<S>, Strips<T>),
        ahead: &mut dyn Iterator<Item = Ahead<T>>,
        (c, mask): (&MatMut<T>, TriangleMask),
        [rows, cols]: [Range<usize>; 2],
    ) {
        let (inside, tile) = (mask.covered_columns(&rows, cols.clone()), Self::PRODUCT_TILE);
        let mut j = cols.start;
        while j < cols.end {
            // The tiles that lie wholly inside the mask are one run.
            let run = if inside.contains(&j) { (inside.end - j) / tile } else { 0 };
            let own = j..cols.end.min(j + run.max(1) * tile);
            j = own.end;
            // The strips that the mask leaves out are not computed.
            let wanted = mask.rows(rows.clone(), own.clone());
            let top = (wanted.start - rows.start) / Self::WIDTH;
            let corner = [rows.start + top * Self::WIDTH, own.start];
            let (y, c) = (y.from(own.start - cols.start), &c.block(corner[0]..wanted.end, own));
            let add = match c.rows().div_ceil(Self::WIDTH) {
                _ if wanted.is_empty() => continue,
                1 => Self::add_strips::<1>,
                2 => Self::add_strips::<2>,
                _ => Self::add_strips::<STRIPS>,
            };
            add(
                self,
                alpha,
                (Panel { vectors: &x.vectors[top * x.step..], ..x }, y),
                ahead,
                c,
                mask.from(corner),
            );
        }
    }

    /// C ← C + α X B in `mask`, for a row of tiles.
    #[inline(never)]
    fn add_strips<const H: usize>(
        self,
        alpha: T::Real,
        (x, y): (Panel<S>, Strips<T>),
        ahead: &mut dyn Iterator<Item = Ahead<T>>,
        c: &MatMut<T>,
        mask: TriangleMask,
    ) {
        compiled!(self, {
            let (row, w) = (*c, Self::WIDTH);
            let is_whole = row.has_columns()
                && row.rows() == H * w
                && mask.covers(&(0..row.rows()), &(0..row.cols()));
            for cols in chunks(0..row.cols(), Self::PRODUCT_TILE) {
                let (c, y) = (row.block(0..row.rows(), cols.clone()), y.from(cols.start));
                unroll!(j in 0..Self::PRODUCT_TILE => {
                    unroll!(strip in 0..H, up to 4 => {
                        hint::prefetch(c.address(strip * w, j));
                    });
                    hint::prefetch(c.address(H * w - 1, j));
                });
                let ahead = ahead.next().unwrap_or(Ahead::nothing(y.entries));
                let sums = self.negated_sums::<H>(x, y, ahead);
                if !(is_whole && c.cols() == Self::PRODUCT_TILE) {
                    let mut spilled = [[self.zero(); STRIPS]; MAX_SUMS];
                    unroll!(j in 0..Self::PRODUCT_TILE => {
                        unroll!(strip in 0..H, up to 4 => {
                            spilled[j][strip] = self.combined(&sums, y.conj, j, strip);
                        });
                    });
                    self.subtract_part(alpha, &spilled, &c, mask.from([0, cols.start]));
                    continue;
                }
                let alpha = self.splat(alpha);
                unroll!(j in 0..Self::PRODUCT_TILE => {
                    unroll!(strip in 0..H, up to 4 => {
                        let (at, sum) = (c.address(strip * w, j), self.combined(&sums, y.conj, j, strip));
                        // SAFETY: the whole tile is inside C, whose rows are adjacent.
                        unsafe { self.store(at, None, self.sub_mul(self.load(at, None), sum, alpha)) };
                    });
                });
            }
        });
    }

    /// −X B, with B taken as real.
    #[inline(always)]
    fn negated_sums<const H: usize>(
        self,
        x: Panel<S>,
        Strips { entries, first, step, is_reversed, .. }: Strips<T>,
        mut ahead: Ahead<T>,
    ) -> Sums<S, H> {
        let w = Self::WIDTH;
        let y: &[T::Real] = bytemuck::cast_slice(&entries[first / w * step * w + first % w..]);
        let offset = |j: usize| j / Self::REALS * step * Self::REALS + j % Self::REALS;
        assert!(x.depth * Self::REALS + offset(Self::SUMS - 1) < y.len());
        assert!((H - 1) * x.step + x.depth <= x.vectors.len());
        let (start, next) = if is_reversed { (x.depth.wrapping_sub(1), -1) } else { (0, 1) };
        let mut row = y.as_ptr().wrapping_add(start.wrapping_mul(Self::REALS));
        let (mut sums, mut column) = ([[self.zero(); H]; MAX_SUMS], x.vectors.as_ptr());
        let mut take_column = std::convert::identity(
            #[inline(always)]
            || {
                if const { size_of::<Vector<S>>() >= 64 } {
                    // Each row of Y is a cache line of its own, and the processor fetches it too late.
                    hint::prefetch_soon(row.wrapping_offset(8 * next * Self::REALS as isize));
                }
                unroll!(j in 0..Self::SUMS => {
                    // SAFETY: the last row's greatest offset is inside Y, as asserted.
                    let b = self.splat(unsafe { *row.add(offset(j)) });
                    unroll!(strip in 0..H, up to 4 => {
                        // SAFETY: the last column's last strip is inside X, as asserted.
                        let a = unsafe { *column.add(strip * x.step) };
                        sums[j][strip] = self.simd.finished(self.sub_mul(sums[j][strip], a, b));
                    });
                });
                column = column.wrapping_add(1);
                row = row.wrapping_offset(next * Self::REALS as isize);
            },
        );
        // Only a whole tile is worth a second copy of the loop, in which the inner one has a constant length.
        let squares = if H == STRIPS { x.depth / Self::WIDTH } else { 0 };
        for _ in 0..squares {
            for k in 0..Self::WIDTH as isize {
                hint::prefetch(ahead.next.wrapping_offset(k * ahead.steps[0]));
                take_column();
            }
            ahead.next = ahead.next.wrapping_offset(ahead.steps[1]);
        }
        for _ in squares * Self::WIDTH..x.depth {
            take_column();
        }
        sums
    }

    /// One vector of column j: its sum, or X Re b ± i X Im b.
    #[inline(always)]
    fn combined<const H: usize>(
        self,
        sums: &Sums<S, H>,
        conj: bool,
        j: usize,
        strip: usize,
    ) -> Vector<S> {
        if const { T::COMPLEX } {
            self.add(sums[2 * j][strip], self.times_i(conj, sums[2 * j + 1][strip]))
        } else {
            sums[j][strip]
        }
    }

    /// C ← C − α S, for a tile at an edge, on a diagonal, or with any strides.
    #[inline(never)]
    fn subtract_part(self, alpha: T::Real, s: &Sums<S, STRIPS>, c: &MatMut<T>, mask: TriangleMask) {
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
