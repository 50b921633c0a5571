//! Hermitian updates of low rank, as a band or a supernode has them.
//!
//! A general product would pack each operand once for each side, and pass over C once for each
//! term. With few columns, that costs as much as the arithmetic. Here both happen once.

use std::ops::Range;

use num_traits::One;

use super::columns::{Column, STRIPS};
use super::pack::Part;
use super::tile::Tile;
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number, hint};
use crate::views::{MatMut, MatRef, TriangleMask, chunks};

/// tril C ← tril(C − A Aᴴ) for one operand, or tril(C − A Bᴴ − B Aᴴ) for two. Returns false, with
/// nothing done, unless C has contiguous columns and the operands fit in the buffer.
pub fn update<S: Isa, T: Number>(
    v: Lanes<S, T>,
    operands: &[MatRef<T>],
    c: &MatMut<T>,
    buffer: &mut PackingBuffer,
) -> bool {
    let (n, depth, height) = (c.rows(), operands[0].cols(), Lanes::<S, T>::HEIGHT);
    let (buffer, stride) = (buffer.of::<Column<S>>(), operands.len() * depth);
    if !c.has_columns()
        || height % Lanes::<S, T>::TILE != 0
        || n.div_ceil(height) * stride > buffer.len()
    {
        return false;
    }
    // The short panel comes first, where it has the fewest tiles.
    let spare = n.next_multiple_of(height) - n;
    let rows =
        move |panel: usize| (panel * height).saturating_sub(spare)..(panel + 1) * height - spare;
    compiled!(v, {
        let c = *c;
        for i in 0..n.div_ceil(height) {
            let own = &mut buffer[i * stride..][..stride];
            if rows(i).len() < height {
                bytemuck::fill_zeroes(own);
            }
            for (a, panel) in operands.iter().zip(own.chunks_exact_mut(depth)) {
                v.pack(a.block(rows(i), 0..depth), Part::All, panel);
            }
            let x = &buffer[i * stride..][..stride];
            for (j, y) in buffer.chunks_exact(stride).take(i + 1).enumerate() {
                for own in chunks(0..rows(j).len(), Lanes::<S, T>::TILE) {
                    let cols = rows(j).start + own.start..rows(j).start + own.end;
                    let mask = if i == j {
                        TriangleMask::LOWER.from([0, own.start])
                    } else {
                        TriangleMask::ALL
                    };
                    subtract_tile(v, [x, y], depth, own, c.block(rows(i), cols), mask);
                }
            }
        }
    });
    true
}

/// One tile of C, whose columns are the rows `own` of the panel Y.
#[inline(always)]
fn subtract_tile<S: Isa, T: Number>(
    v: Lanes<S, T>,
    [x, y]: [&[Column<S>]; 2],
    depth: usize,
    own: Range<usize>,
    c: MatMut<T>,
    mask: TriangleMask,
) {
    unroll!(j in 0..Lanes::<S, T>::TILE => {
        unroll!(strip in 0..STRIPS => {
            hint::prefetch(c.address(strip * Lanes::<S, T>::WIDTH, j));
        });
    });
    let mut tile = Tile::<S, T, STRIPS>::zero(v, own.len());
    for start in [0, depth].into_iter().filter(|&start| start < x.len()) {
        let y = v.entries(&y[x.len() - depth - start..][..depth]);
        tile.gemm::<true>(&x[start..][..depth], y.block(own.clone(), 0..depth).t());
    }
    let (sums, w) = (tile.columns(), Lanes::<S, T>::WIDTH);
    if mask != TriangleMask::ALL || own.len() < Lanes::<S, T>::TILE {
        let mut spilled = [[v.zero(); STRIPS]; 8];
        unroll!(j in 0..Lanes::<S, T>::TILE => {
            spilled[j] = sums[j];
        });
        return v.subtract_part(-T::Real::one(), &spilled, &c, mask);
    }
    assert!(
        c.rows() == Lanes::<S, T>::HEIGHT && c.cols() == Lanes::<S, T>::TILE && c.has_columns()
    );
    unroll!(j in 0..Lanes::<S, T>::TILE => {
        unroll!(strip in 0..STRIPS => {
            let at = c.address(strip * w, j);
            // SAFETY: the whole tile is inside C, whose rows are adjacent, as asserted.
            unsafe { v.store(at, None, v.add(v.load(at, None), sums[j][strip])) };
        });
    });
}
