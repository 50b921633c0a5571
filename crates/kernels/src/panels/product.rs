//! C ← C + α A B, for operands of any size, shape and strides.
//!
//! A slab of B is packed into the L2 cache, and panels of A pass over it. Each strip is packed
//! when it is first needed, and was asked for while the tile before it was computed. So little
//! time goes on packing even when C is small, as it is for each kernel of a team of threads.

use std::ops::Range;

use super::blocks::ProductBlocks;
use super::columns::{Column, STRIPS};
use super::pack::Part;
use super::product_tile::{Ahead, Strips};
use crate::buffer::PackingBuffer;
use crate::processor::Caches;
use crate::vectors::{Isa, Lanes, Number, Vector};
use crate::views::{MatMut, Operand, Product, Shape, chunks, overlap};

impl<S: Isa, T: Number> Lanes<S, T> {
    /// The columns of B that are packed together: whole strips and whole tiles.
    const UNIT: usize =
        if Self::WIDTH > Self::PRODUCT_TILE { Self::WIDTH } else { Self::PRODUCT_TILE };

    /// Copies a block of `a`, with its zeros and its mirrored part written out.
    #[inline(never)]
    fn pack_operand<const H: usize>(
        self,
        a: &Operand<T>,
        rows: Range<usize>,
        cols: Range<usize>,
        panel: &mut [Column<S, H>],
    ) {
        compiled!(self, {
            let at = |k: &Range<usize>| k.start - cols.start..k.end - cols.start;
            let square = if a.shape == Shape::Full { cols.end..cols.end } else { rows.clone() };
            let [left, square, right] = [0..square.start, square.clone(), square.end..cols.end]
                .map(|k| overlap(cols.clone(), k));
            let mirrored = Operand { matrix: a.matrix.t(), conj: !a.conj, ..*a };
            let sides = match a.shape {
                Shape::Full | Shape::Lower => [(left, Some(a)), (right, None)],
                Shape::Upper => [(left, None), (right, Some(a))],
                Shape::Symmetrized => [(left, Some(a)), (right, Some(&mirrored))],
            };
            for (k, side) in sides.into_iter().filter(|(k, _)| !k.is_empty()) {
                let panel = &mut panel[at(&k)];
                let Some(side) = side else {
                    bytemuck::fill_zeroes(panel);
                    continue;
                };
                self.pack(side.matrix.block(rows.clone(), k), Part::All, panel);
                if side.conj {
                    self.conjugate(panel);
                }
            }
            for (column, k) in panel[at(&square)].iter_mut().zip(square) {
                *column = [self.zero(); H];
                for (x, i) in bytemuck::cast_slice_mut(column).iter_mut().zip(rows.clone()) {
                    *x = a.get(i, k);
                }
            }
        });
    }
}

pub fn product<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>, buffer: &mut PackingBuffer) {
    let (width, depth) = (p.c.cols(), p.a.matrix.cols());
    let blocks = ProductBlocks::new(Caches::get(), size_of::<Vector<S>>());
    let (x, y) = buffer.of::<Vector<S>>().split_at_mut(ProductBlocks::DEPTH * STRIPS);
    // Slabs of even size leave no thin one, whose packing would not pay.
    let even = |len: usize, most: usize, unit: usize| {
        len.div_ceil(len.div_ceil(most)).next_multiple_of(unit)
    };
    let slab = blocks.strips * Lanes::<S, T>::WIDTH;
    for cols in chunks(0..width, even(width, slab, Lanes::<S, T>::UNIT)) {
        for k in chunks(0..depth, even(depth, ProductBlocks::DEPTH, 16)) {
            over_slab(v, p, cols.clone(), k, bytemuck::cast_slice_mut(x), y);
        }
    }
}

/// C[:, cols] ← C[:, cols] + α A[:, k] B[k, cols], with the panel X for A and the slab Y for Bᵀ.
fn over_slab<S: Isa, T: Number>(
    v: Lanes<S, T>,
    p: &Product<T>,
    cols: Range<usize>,
    k: Range<usize>,
    x: &mut [Column<S>],
    y: &mut [Vector<S>],
) {
    let step = ProductBlocks::STRIP_STEP;
    let (w, unit, tile) = (Lanes::<S, T>::WIDTH, Lanes::<S, T>::UNIT, Lanes::<S, T>::PRODUCT_TILE);
    let (a, b, [top, left]) = (p.a, p.b.t(), p.origin);
    let (a_mask, b_mask) = (a.mask().from([top, 0]), b.mask().from([left, 0]));
    let shifted = |range: &Range<usize>, by: usize| range.start + by..range.end + by;
    let all_rows = a_mask.rows(p.mask.rows(0..p.c.rows(), cols.clone()), k.clone());
    let mut is_packed = [false; ProductBlocks::MAX_STRIPS];

    for rows in chunks(all_rows.clone(), Lanes::<S, T>::HEIGHT) {
        let k_of_rows = a_mask.t().rows(k.clone(), rows.clone());
        v.pack_operand(&a, shifted(&rows, top), k_of_rows.clone(), x);
        let mut next_strips = (rows.end..all_rows.end).step_by(w).take(STRIPS);

        // The first columns that lie wholly inside the mask, if B has no zeros in the slab.
        let is_dense =
            b_mask.covers(&cols, &k) && rows.len() == Lanes::<S, T>::HEIGHT && p.c.has_columns();
        let inside = p.mask.covered_columns(&rows, cols.clone());

        let mut next = 0;
        while cols.start + next * unit < cols.end {
            let index = next;
            let own = cols.start + index * unit..cols.end.min(cols.start + (index + 1) * unit);
            // Most tiles need no packing, no prefetch and no mask, and are done in one run.
            if is_dense
                && next_strips.len() == 0
                && inside.contains(&own.start)
                && !k_of_rows.is_empty()
            {
                let count = is_packed[index..][..(inside.end - own.start) / unit]
                    .iter()
                    .take_while(|&&is| is)
                    .count();
                if count > 0 {
                    let entries = bytemuck::cast_slice(
                        &y[index * (unit / w) * step + k_of_rows.start - k.start..],
                    );
                    let c = p.c.block(rows.clone(), own.start..own.start + count * unit);
                    v.add_tiles(p.alpha, &x[..k_of_rows.len()], Strips { entries, step }, &c);
                    next += count;
                    continue;
                }
            }
            next += 1;
            let k_of_cols = b_mask.t().rows(k.clone(), own.clone());
            let common = overlap(k_of_rows.clone(), k_of_cols.clone());
            if common.is_empty() || p.mask.rows(rows.clone(), own.clone()).is_empty() {
                continue;
            }
            let y = &mut y[index * (unit / w) * step..];
            if !std::mem::replace(&mut is_packed[index], true) {
                for (strip, y) in y.chunks_mut(step).take(unit / w).enumerate() {
                    let j =
                        overlap(own.clone(), own.start + strip * w..own.start + (strip + 1) * w);
                    let y = bytemuck::cast_slice_mut::<_, Column<S, 1>>(&mut y[..k_of_cols.len()]);
                    if j.is_empty() {
                        bytemuck::fill_zeroes(y);
                    } else {
                        v.pack_operand(&b, shifted(&j, left), k_of_cols.clone(), y);
                    }
                }
            }
            let x = &x[common.start - k_of_rows.start..common.end - k_of_rows.start];
            let y: &[T] = bytemuck::cast_slice(&y[common.start - k_of_cols.start..]);
            for j in chunks(own.clone(), tile) {
                let ahead = if j.end == own.end && own.end < cols.end && !is_packed[index + 1] {
                    Ahead::strip(v, &b, left + own.end, k.start)
                } else if let Some(i) = next_strips.next() {
                    Ahead::strip(v, &a, top + i, k.start)
                } else {
                    Ahead::nothing(y)
                };
                // The strips that the mask leaves out are not computed.
                let wanted = p.mask.rows(rows.clone(), j.clone());
                if !wanted.is_empty() {
                    let first = (wanted.start - rows.start) / w;
                    let corner = [rows.start + first * w, j.start];
                    let c: MatMut<T> = p.c.block(corner[0]..wanted.end, j.clone());
                    v.add_tile(
                        p.alpha,
                        (x, first),
                        Strips { entries: &y[j.start - own.start..], step },
                        ahead,
                        &c,
                        p.mask.from(corner),
                    );
                }
            }
        }
    }
}
