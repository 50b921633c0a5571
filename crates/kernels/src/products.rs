//! Level 3 products with one small triangle.

use std::ops::Range;

use crate::element::Element;
use crate::grid::{Grid, GridMut};
use crate::isa::{Isa, compiled_for};
use crate::lanes::Lanes;
use crate::pack::Part;
use crate::panel::{Column, MAX_ORDER, STRIPS, chunks, with_columns};
use crate::tile::Tile;

impl<S: Isa, T: Element> Lanes<S, T> {
    /// Solves columns `cols` of X L = X₀ in `H` strips, given the columns of X to their right.
    #[inline(always)]
    pub fn solve<const H: usize>(
        self,
        top: usize,
        x: &mut [Column<S>],
        cols: Range<usize>,
        l: Grid<T>,
    ) {
        for j in chunks(cols, Self::TILE).rev() {
            let right = j.end..x.len();
            let mut tile = Tile::<S, T, H>::load(self, &x[j.clone()], top);
            tile.gemm::<false>(&x[right.clone()], l.block(right, j.clone()));
            tile.trsm::<false>(l.block(j.clone(), j.clone()));
            tile.store(&mut x[j]);
        }
    }

    /// Solves X Lᴴ = X₀.
    #[inline(always)]
    fn solve_adjoint(self, x: &mut [Column<S>], l: Grid<T>) {
        for j in chunks(0..x.len(), Self::TILE) {
            let mut tile = Tile::<S, T, STRIPS>::load(self, &x[j.clone()], 0);
            tile.gemm::<true>(&x[..j.start], l.block(j.clone(), 0..j.start).t());
            tile.trsm::<true>(l.block(j.clone(), j.clone()));
            tile.store(&mut x[j]);
        }
    }

    /// C ← C − X B, in `H` strips.
    #[inline(always)]
    pub fn update<const H: usize, const CONJ: bool>(
        self,
        top: usize,
        c: &mut [Column<S>],
        x: &[Column<S>],
        b: Grid<T>,
    ) {
        if x.is_empty() {
            return;
        }
        for j in chunks(0..c.len(), Self::TILE) {
            let mut tile = Tile::<S, T, H>::load(self, &c[j.clone()], top);
            tile.gemm::<CONJ>(x, b.block(0..x.len(), j.clone()));
            tile.store(&mut c[j]);
        }
    }
}

/// B ← B L⁻ᴴ if `ADJOINT`, else B L⁻¹.
pub fn trsm<S: Isa, T: Element, const ADJOINT: bool>(v: Lanes<S, T>, l: Grid<T>, b: GridMut<T>) {
    let n = b.cols();
    with_columns::<S>(n, |x| {
        compiled_for(
            v.simd,
            #[inline(always)]
            || {
                for rows in chunks(0..b.rows(), Lanes::<S, T>::HEIGHT) {
                    let b = b.block(rows, 0..n);
                    v.pack(b.read_only(), Part::All, x);
                    if ADJOINT {
                        v.solve_adjoint(x, l)
                    } else {
                        v.solve::<STRIPS>(0, x, 0..n, l)
                    }
                    v.unpack(x, Part::All, b);
                }
            },
        )
    });
}

/// C ← C − B Lᴴ.
pub fn trmm<S: Isa, T: Element>(v: Lanes<S, T>, b: Grid<T>, l: Grid<T>, c: GridMut<T>) {
    let n = c.cols();
    with_columns::<S>(2 * n, |room| {
        compiled_for(
            v.simd,
            #[inline(always)]
            || {
                let (x, y) = room.split_at_mut(n);
                for rows in chunks(0..c.rows(), Lanes::<S, T>::HEIGHT) {
                    let c = c.block(rows.clone(), 0..n);
                    v.pack(b.block(rows, 0..n), Part::All, x);
                    v.pack(c.read_only(), Part::All, y);
                    for j in chunks(0..n, Lanes::<S, T>::TILE) {
                        let mut tile = Tile::<S, T, STRIPS>::load(v, &y[j.clone()], 0);
                        tile.gemm::<true>(&x[..j.start], l.block(j.clone(), 0..j.start).t());
                        tile.trmm(&x[j.clone()], l.block(j.clone(), j.clone()));
                        tile.store(&mut y[j]);
                    }
                    v.unpack(y, Part::All, c);
                }
            },
        )
    });
}

/// C ← C − tril(Aᴴ B), where C is the last rows of a triangle.
pub fn gemmt<S: Isa, T: Element>(v: Lanes<S, T>, a: Grid<T>, b: Grid<T>, c: GridMut<T>) {
    let (n, w, depth) = (c.cols(), Lanes::<S, T>::WIDTH, a.rows().min(MAX_ORDER / 2));
    let first = n - c.rows();
    with_columns::<S>(n + depth, |room| {
        compiled_for(
            v.simd,
            #[inline(always)]
            || {
                let (y, x) = room.split_at_mut(n);
                // A slab of B stays in cache while every panel passes over it.
                for k in chunks(0..a.rows(), depth.max(1)) {
                    for rows in v.panels(first..n) {
                        let own = rows.start - first..rows.end - first;
                        let (c, x) = (c.block(own.clone(), 0..rows.end), &mut x[..k.len()]);
                        v.pack(c.read_only(), Part::Lower, y);
                        v.pack_adjoint(a.block(k.clone(), own), x);
                        // The top strip's columns are common to all; lower strips reach further.
                        let common = if rows.len() > (STRIPS - 1) * w { rows.start + w } else { 0 };
                        v.update::<STRIPS, false>(
                            0,
                            &mut y[..common],
                            x,
                            b.block(k.clone(), 0..common),
                        );
                        for (strip, own) in chunks(rows, w).enumerate() {
                            let cols = common..own.end;
                            v.update::<1, false>(
                                strip,
                                &mut y[cols.clone()],
                                x,
                                b.block(k.clone(), cols),
                            );
                        }
                        v.unpack(y, Part::Lower, c);
                    }
                }
            },
        )
    });
}
