//! The forward sweep. Row i of L̇Lᴴ + LL̇ᴴ = Σ̇ is a triangular solve for row i of L̇,
//! given the rows above it.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::pack::Part;
use super::tile::Tile;
use super::tiny;
use super::transposed::by_rows;
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{MatMut, MatRef, chunks};

pub fn forward<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    a: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) {
    let n = l.rows();
    if n <= Lanes::<S, T>::TINY {
        return tiny::forward(v, l, a);
    }
    with_columns::<S, T>(2 * n, buffer, |columns, spare| {
        let copies = by_rows(if l.t().has_columns() { a.read_only() } else { *l }, spare);
        compiled!(v, {
            let (l, a, (x, x_dot)) = (*l, *a, columns.split_at_mut(n));
            let above = copies.map_or([l, a.read_only()], |copies| copies.map(MatMut::read_only));
            for rows in v.panels(0..n) {
                let block = a.block(rows.clone(), 0..rows.end);
                v.pack(l.block(rows.clone(), 0..rows.end), Part::Lower, x);
                v.pack(block.read_only(), Part::Lower, x_dot);
                left_of_diagonal::<S, T, STRIPS>(v, x, &mut x_dot[..rows.start], &above);
                diagonal_block(v, rows.clone(), x, x_dot);
                v.unpack(x_dot, Part::Lower, block);
                if let Some([l, l_dot]) = copies.filter(|_| rows.end < n) {
                    v.unpack(x, Part::Lower, l.block(rows.clone(), 0..rows.end));
                    v.unpack(x_dot, Part::Lower, l_dot.block(rows.clone(), 0..rows.end));
                }
            }
        })
    });
}

/// Solves for the columns `x_dot` of Ẋ, given those rows of L and L̇.
#[inline(never)]
pub(super) fn left_of_diagonal<S: Isa, T: Number, const H: usize>(
    v: Lanes<S, T>,
    x: &[Column<S>],
    x_dot: &mut [Column<S>],
    above: &[MatRef<T>; 2],
) {
    compiled!(v, {
        let above = *above;
        for j in chunks(0..x_dot.len(), Lanes::<S, T>::TILE) {
            let (l, l_dot) =
                (above[0].block(j.clone(), 0..j.end), above[1].block(j.clone(), 0..j.end));
            solved::<S, T, H>(v, 0, x, x_dot, l, l_dot).store(&mut x_dot[j]);
        }
    });
}

/// Finishes the panels X and Ẋ, which hold `rows` of L and L̇, one strip after another.
#[inline(always)]
fn diagonal_block<S: Isa, T: Number>(
    v: Lanes<S, T>,
    rows: Range<usize>,
    x: &[Column<S>],
    x_dot: &mut [Column<S>],
) {
    let in_panel = |i: &Range<usize>| i.start - rows.start..i.end - rows.start;
    for (strip, own) in chunks(rows.clone(), Lanes::<S, T>::WIDTH).enumerate() {
        for j in chunks(rows.start..own.start, Lanes::<S, T>::TILE) {
            let l = v.entries(x).block(in_panel(&j), 0..j.end);
            let l_dot = v.entries(x_dot).block(in_panel(&j), 0..j.end);
            solved::<S, T, 1>(v, strip, x, x_dot, l, l_dot).store(&mut x_dot[j]);
        }
        // Ẋ[:, own] ← Ẋ[:, own] − Ẋ₀ X₀ᴴ − X₀ Ẋ₀ᴴ, where ₀ marks the columns to the left
        let (done, next) = x_dot[..own.end].split_at_mut(own.start);
        let l = v.entries(x).block(in_panel(&own), 0..own.start);
        let l_dot = v.entries(done).block(in_panel(&own), 0..own.start);
        v.update::<1, true>(strip, next, done, l.t());
        v.update::<1, true>(strip, next, &x[..own.start], l_dot.t());

        let l = v.entries(x).block(in_panel(&own), own.clone());
        tiny::forward(v, &l, &v.entries_mut(x_dot).block(in_panel(&own), own));
    }
}

/// The tile of Ẋ in the columns whose rows of L and L̇ are [L₀ L₁] = `l` and [L̇₀ L̇₁] = `l_dot`:
///
/// (Ẋ₁ − Ẋ₀ L₀ᴴ − X₀ L̇₀ᴴ − X₁ L̇₁ᴴ) L₁⁻ᴴ
#[inline(always)]
fn solved<S: Isa, T: Number, const H: usize>(
    v: Lanes<S, T>,
    top: usize,
    x: &[Column<S>],
    x_dot: &[Column<S>],
    l: MatRef<T>,
    l_dot: MatRef<T>,
) -> Tile<S, T, H> {
    let (width, end) = (l.rows(), l.cols());
    let start = end - width;
    let mut tile = Tile::load(v, &x_dot[start..end], top);
    tile.gemm::<true>(&x[..start], l_dot.block(0..width, 0..start).t());
    tile.trmm(&x[start..end], l_dot.block(0..width, start..end));
    tile.gemm::<true>(&x_dot[..start], l.block(0..width, 0..start).t());
    tile.trsm::<true>(l.block(0..width, start..end));
    tile
}
