//! The Hermitian update of a step, and the solve before it, with each operand packed once.
//!
//! A general product would pack each operand once for each side, and pass over C once for each term. Here the rows of
//! both operands are packed side by side and solved there. In strips of one register, that copy serves as both sides.

use std::ops::Range;

use num_traits::One;

use super::blocks::{ProductBlocks, even};
use super::columns::{Column, STRIPS};
use super::forward::left_of_diagonal;
use super::pack::Part;
use super::product_tile::{Ahead, Panel, Strips};
use super::transposed::{room_for_rows, with_rows};
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number, Vector};
use crate::views::{MatMut, MatRef, TriangleMask, Update, chunks};

/// The most columns that the operands may have in all.
pub const MAX_DEPTH: usize = ProductBlocks::DEPTH;

pub fn update<S: Isa, T: Number>(v: Lanes<S, T>, u: &Update<T>, buffer: &mut PackingBuffer) {
    let (n, width, height) = (u.c.rows(), u.operands[0].cols(), Lanes::<S, T>::HEIGHT);
    let depth = u.operands.len() * width;
    let (panel, rest) = buffer.of::<Column<S>>().split_at_mut(depth.next_multiple_of(4));
    let (spare, strips) = rest.split_at_mut(room_for_rows::<T>(width).div_ceil(4 * height) * 4);
    let solve = u.solve.map(|(triangles, result)| {
        // A copy pays only if several panels read it, and the triangles are too large to stay in the L1 cache.
        let (spare, both) = (
            bytemuck::cast_slice_mut(spare.as_flattened_mut()),
            [triangles[0], triangles[triangles.len() - 1]],
        );
        (if n > 4 * height && width > 48 { with_rows(v, triangles, spare) } else { both }, result)
    });
    // If C has contiguous rows, the upper triangle of Cᵀ takes the conjugate of each term.
    let is_transposed = !u.c.has_columns();
    let mut packer =
        Packer { v, operands: u.operands, panel: &mut panel[..depth], conj: is_transposed };

    // The rows that do not fit at once are taken in blocks. Those above a block are packed again, a few at a time.
    let (room, step) = (strips.len() / ProductBlocks::step(depth), ProductBlocks::step(depth));
    let (block, few) = (even(n, (room - room / 5 - 1) * height, height), (room / 5 - 1) * height);
    let (own, other) = strips.as_flattened_mut().split_at_mut((block / height + 1) * STRIPS * step);
    for rows in chunks(0..n, block) {
        packer.pack(rows.clone(), solve.as_ref(), own);
        let take = |x: &[Vector<S>], y: &[Vector<S>], cols: Range<usize>, mask: TriangleMask| {
            let c = u.c.block(rows.clone(), cols);
            let (xy, c, mask) =
                if is_transposed { ([y, x], c.t(), mask.t()) } else { ([x, y], c, mask) };
            subtract(v, xy, [width, depth], c, mask);
        };
        take(own, own, rows.clone(), TriangleMask::LOWER);
        for above in chunks(0..rows.start, few) {
            packer.pack(above.clone(), None, other);
            take(own, other, above, TriangleMask::ALL);
        }
    }
}

/// Packs rows of [A B] through one panel, which stays in the L1 cache.
struct Packer<'a, S: Isa, T> {
    v: Lanes<S, T>,
    operands: &'a [MatRef<'a, T>],
    panel: &'a mut [Column<S>],
    conj: bool,
}

impl<S: Isa, T: Number> Packer<'_, S, T> {
    /// The columns of B come last to first, so that the same strips, read backwards, are [B A]. Given the
    /// triangles and the entries of A, it solves those rows of A on the way.
    fn pack(
        &mut self,
        rows: Range<usize>,
        solve: Option<&([MatRef<T>; 2], MatMut<T>)>,
        strips: &mut [Vector<S>],
    ) {
        let (v, conj, width) = (self.v, self.conj, self.operands[0].cols());
        let (step, height) = (ProductBlocks::step(self.panel.len()), Lanes::<S, T>::HEIGHT);
        // A tile that is wider than a strip may read past the last panel.
        bytemuck::fill_zeroes(
            &mut strips[rows.len().div_ceil(height) * STRIPS * step..][..STRIPS * step],
        );
        for (rows, strips) in chunks(rows, height).zip(strips.chunks_exact_mut(STRIPS * step)) {
            if rows.len() < height {
                // Spare strips would be solved a second time, and might overflow.
                bytemuck::fill_zeroes(self.panel);
            }
            for (a, x) in self.operands.iter().zip(self.panel.chunks_exact_mut(width)) {
                v.pack(a.block(rows.clone(), 0..width), Part::All, x);
            }
            let (a, b) = self.panel.split_at_mut(width);
            if let Some((triangles, result)) = solve {
                if b.is_empty() {
                    // A ← A L⁻ᴴ
                    v.solve_adjoint::<STRIPS>(a, &triangles[0]);
                } else {
                    // A ← (A − B L̇ᴴ) L⁻ᴴ
                    left_of_diagonal::<S, T, STRIPS>(v, b, a, triangles);
                }
                v.unpack(a, Part::All, result.block(rows, 0..width));
            }
            compiled!(v, {
                for (strip, to) in strips.chunks_exact_mut(step).enumerate() {
                    let (first, second) = to.split_at_mut(width);
                    let entry = |x: &Column<S>| v.conj_if(conj, x[strip]);
                    first.iter_mut().zip(&*a).for_each(|(to, x)| *to = entry(x));
                    second.iter_mut().zip(b.iter().rev()).for_each(|(to, x)| *to = entry(x));
                }
            });
        }
    }
}

/// C ← C − [A B] [B A]ᴴ in `mask`, where `x` holds the strips of C's rows, and `y` those of its columns.
fn subtract<S: Isa, T: Number>(
    v: Lanes<S, T>,
    [x, y]: [&[Vector<S>]; 2],
    [width, depth]: [usize; 2],
    c: MatMut<T>,
    mask: TriangleMask,
) {
    let (w, height, tile) =
        (Lanes::<S, T>::WIDTH, Lanes::<S, T>::HEIGHT, Lanes::<S, T>::PRODUCT_TILE);
    let step = ProductBlocks::step(depth);
    let panel = |row: usize| Panel { vectors: &x[row / w * step..], depth, step };
    let y = Strips {
        entries: bytemuck::cast_slice(y),
        first: 0,
        step,
        is_reversed: depth > width,
        conj: true,
    };
    // The strips of a slab's columns stay in the L2 cache, while those of each panel's rows pass over them.
    for cols in chunks(0..c.cols(), ProductBlocks::slab::<S, T>(c.cols(), depth)) {
        let wanted = mask.rows(0..c.rows(), cols.clone());
        for rows in chunks(wanted.start / height * height..wanted.end, height) {
            let own = mask.t().rows(cols.clone(), rows.clone());
            let own = own.start / tile * tile..own.end;
            let next = &mut Ahead::panel(v, (rows.end < wanted.end).then(|| panel(rows.end)));
            let operands = (panel(rows.start), y.from(own.start));
            v.add_tiles(-T::Real::one(), operands, next, (&c, mask), [rows, own]);
        }
    }
}
