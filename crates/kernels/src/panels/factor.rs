//! The factorization. Row i of LLᴴ = Σ is a triangular solve for row i of L, given the rows
//! above it.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::pack::Part;
use super::tile::Tile;
use super::tiny;
use super::transposed::by_rows;
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number, is_pivot};
use crate::views::{MatMut, MatRef, chunks};

/// Returns the index of the pivot that failed, which stays on the diagonal. The rows above it are
/// finished.
pub fn factor<S: Isa, T: Number>(
    v: Lanes<S, T>,
    a: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) -> Option<usize> {
    let (n, mut failed) = (a.rows(), None);
    if n <= Lanes::<S, T>::TINY {
        tiny::factor(v, a);
        return bad_pivot(a.read_only());
    }
    with_columns::<S, T>(n, buffer, |x, spare| {
        let copy = by_rows(a.read_only(), spare).map(|[copy, _]| copy);
        failed = compiled!(v, {
            for rows in v.panels(0..n) {
                let (block, above) = (a.block(rows.clone(), 0..rows.end), 0..rows.start);
                v.pack(block.read_only(), Part::Lower, x);
                v.solve_adjoint::<STRIPS>(
                    &mut x[above.clone()],
                    &copy.unwrap_or(*a).block(above.clone(), above).read_only(),
                );
                let failed = diagonal_block(v, rows.clone(), x);
                v.unpack(x, Part::Lower, block);
                if let Some(copy) = copy.filter(|_| rows.end < n) {
                    v.unpack(x, Part::Lower, copy.block(rows.clone(), 0..rows.end));
                }
                if failed.is_some() {
                    return failed;
                }
            }
            None
        })
    });
    failed
}

#[inline(always)]
fn bad_pivot<T: Number>(l: MatRef<T>) -> Option<usize> {
    (0..l.rows()).find(|&k| !is_pivot(l.get(k, k)))
}

/// Finishes the panel X, which holds `rows` of L, one strip after another.
#[inline(always)]
fn diagonal_block<S: Isa, T: Number>(
    v: Lanes<S, T>,
    rows: Range<usize>,
    x: &mut [Column<S>],
) -> Option<usize> {
    let in_panel = |i: &Range<usize>| i.start - rows.start..i.end - rows.start;
    for (strip, own) in chunks(rows.clone(), Lanes::<S, T>::WIDTH).enumerate() {
        // X₁ ← (X₁ − X₀ L₀ᴴ) L₁⁻ᴴ, where [L₀ L₁] is rows j of L
        for j in chunks(rows.start..own.start, Lanes::<S, T>::TILE) {
            let l = v.entries(x).block(in_panel(&j), 0..j.end);
            let mut tile = Tile::<S, T, 1>::load(v, &x[j.clone()], strip);
            tile.gemm::<true>(&x[..j.start], l.block(0..j.len(), 0..j.start).t());
            tile.trsm::<true>(l.block(0..j.len(), j.clone()));
            tile.store(&mut x[j]);
        }
        // X[:, own] ← X[:, own] − X₀ X₀ᴴ, where ₀ marks the columns to the left
        let (done, next) = x[..own.end].split_at_mut(own.start);
        let l = v.entries(done).block(in_panel(&own), 0..own.start);
        v.update::<1, true>(strip, next, done, l.t());

        let square = v.entries_mut(next).block(in_panel(&own), 0..own.len());
        tiny::factor(v, &square);
        if let Some(k) = bad_pivot(square.read_only()) {
            return Some(own.start + k);
        }
    }
    None
}
