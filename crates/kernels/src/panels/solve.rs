//! Triangular solves for the rows of a panel.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::pack::Part;
use super::tile::Tile;
use super::transposed::contiguous;
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{MatMut, MatRef, chunks};

impl<S: Isa, T: Number> Lanes<S, T> {
    /// Solves columns `cols` of X L = X₀ in `H` strips, given the columns of X to their right.
    #[inline(never)]
    pub fn solve<const H: usize>(
        self,
        top: usize,
        x: &mut [Column<S>],
        cols: Range<usize>,
        l: &MatRef<T>,
    ) {
        compiled!(self, {
            let l = *l;
            for j in chunks(cols, Self::TILE).rev() {
                let right = j.end..x.len();
                let mut tile = Tile::<S, T, H>::load(self, &x[j.clone()], top);
                tile.gemm::<false>(&x[right.clone()], l.block(right, j.clone()));
                tile.trsm::<false>(l.block(j.clone(), j.clone()));
                tile.store(&mut x[j]);
            }
        });
    }

    /// Solves X Lᴴ = X₀ in the first `H` strips.
    #[inline(never)]
    pub fn solve_adjoint<const H: usize>(self, x: &mut [Column<S>], l: &MatRef<T>) {
        compiled!(self, {
            let l = *l;
            for j in chunks(0..x.len(), Self::TILE) {
                let mut tile = Tile::<S, T, H>::load(self, &x[j.clone()], 0);
                tile.gemm::<true>(&x[..j.start], l.block(j.clone(), 0..j.start).t());
                tile.trsm::<true>(l.block(j.clone(), j.clone()));
                tile.store(&mut x[j]);
            }
        });
    }

    /// C ← C − X B, in `H` strips.
    #[inline(always)]
    pub fn update<const H: usize, const CONJ: bool>(
        self,
        top: usize,
        c: &mut [Column<S>],
        x: &[Column<S>],
        b: MatRef<T>,
    ) {
        if x.is_empty() {
            return;
        }
        shared_unless_real!(self, {
            for j in chunks(0..c.len(), Self::TILE) {
                let mut tile = Tile::<S, T, H>::load(self, &c[j.clone()], top);
                tile.gemm::<CONJ>(x, b.block(0..x.len(), j.clone()));
                tile.store(&mut c[j]);
            }
        });
    }
}

/// Writes B L⁻ᴴ if `adjoint`, else B L⁻¹. The `result` may be B itself.
pub fn trsm<S: Isa, T: Number>(
    v: Lanes<S, T>,
    adjoint: bool,
    l: &MatRef<T>,
    b: &MatRef<T>,
    result: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) {
    let n = b.cols();
    with_columns::<S, T>(n, buffer, |x, spare| {
        // A copy pays only if several panels read it.
        let is_tall = b.rows() > 4 * Lanes::<S, T>::HEIGHT;
        let l = &if is_tall { contiguous(v, *l, !adjoint, spare) } else { *l };
        compiled!(v, {
            for rows in chunks(0..b.rows(), Lanes::<S, T>::HEIGHT) {
                if rows.len() < Lanes::<S, T>::HEIGHT {
                    // Spare strips would be solved a second time, and might overflow.
                    bytemuck::fill_zeroes(x);
                }
                v.pack(b.block(rows.clone(), 0..n), Part::All, x);
                match (adjoint, rows.len() <= Lanes::<S, T>::WIDTH) {
                    (true, true) => v.solve_adjoint::<1>(x, l),
                    (true, false) => v.solve_adjoint::<STRIPS>(x, l),
                    (false, true) => v.solve::<1>(0, x, 0..n, l),
                    (false, false) => v.solve::<STRIPS>(0, x, 0..n, l),
                }
                v.unpack(x, Part::All, result.block(rows, 0..n));
            }
        })
    });
}
