//! C ← C + α A B, for operands of any size, shape and strides.
//!
//! A slab of B is packed into the L2 cache, and panels of A pass over it and are kept for the next slab.
//! Each strip is packed when it is first needed, and was asked for while the tile before it was computed.
//! So little time goes on packing even when C is small, as it is for each kernel of a team of threads.

use std::ops::Range;

use super::blocks::{ProductBlocks, even};
use super::columns::{Column, STRIPS};
use super::pack::Part;
use super::product_tile::{Ahead, Panel, Strips};
use crate::buffer::PackingBuffer;
use crate::vectors::{Isa, Lanes, Number, Vector};
use crate::views::{Operand, Product, Shape, chunks, overlap};

impl<S: Isa, T: Number> Lanes<S, T> {
    /// Copies a block of `a` to `strips`, which lie `STEP` vectors apart. Those past its rows become zero.
    #[inline(always)]
    fn pack_strips(
        self,
        a: &Operand<T>,
        rows: Range<usize>,
        cols: Range<usize>,
        strips: &mut [Vector<S>],
    ) {
        for (i, strip) in (rows.start..).step_by(Self::WIDTH).zip(strips.chunks_mut(STEP)) {
            let strip = bytemuck::cast_slice_mut(&mut strip[..cols.len()]);
            if i < rows.end {
                self.pack_strip(a, i..rows.end.min(i + Self::WIDTH), cols.clone(), strip);
            } else {
                bytemuck::fill_zeroes(strip);
            }
        }
    }

    /// Copies one strip of `a`, with its zeros and its mirrored part written out.
    #[inline(never)]
    fn pack_strip(
        self,
        a: &Operand<T>,
        rows: Range<usize>,
        cols: Range<usize>,
        panel: &mut [Column<S, 1>],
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
                *column = [self.zero()];
                for (x, i) in bytemuck::cast_slice_mut(column).iter_mut().zip(rows.clone()) {
                    *x = a.get(i, k);
                }
            }
        });
    }
}

pub fn product<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>, buffer: &mut PackingBuffer) {
    let (width, depth, height) = (p.c.cols(), p.a.matrix.cols(), Lanes::<S, T>::HEIGHT);
    let (slab, depth_step) = (ProductBlocks::slab::<S, T>(width, DEPTH), even(depth, DEPTH, 16));
    // Panels are kept only if a later slab will read them. Otherwise each takes the place of the last, in the L1 cache.
    let count = ProductBlocks::PANEL_BYTES / size_of::<Column<S>>() / STEP;
    let (count, block) = if slab < width {
        (count, even(p.c.rows(), count * height, height))
    } else {
        (1, p.c.rows())
    };
    let (x, y) = buffer.of::<Vector<S>>().split_at_mut(count * STRIPS * STEP);
    for k in chunks(0..depth, depth_step) {
        for rows in chunks(0..p.c.rows(), block) {
            let mut panels = Panels { x, holds: [usize::MAX; MAX_PANELS] };
            for cols in chunks(0..width, slab) {
                over_slab(v, p, [rows.clone(), cols, k.clone()], &mut panels, y);
            }
        }
    }
}

const DEPTH: usize = ProductBlocks::DEPTH;
const STEP: usize = ProductBlocks::step(DEPTH);
/// As many as there are with the narrowest registers.
const MAX_PANELS: usize = ProductBlocks::PANEL_BYTES / (STRIPS * 16 * DEPTH);

/// The places for packed panels of A.
struct Panels<'a, S: Isa> {
    x: &'a mut [Vector<S>],
    /// The first row of the panel in each.
    holds: [usize; MAX_PANELS],
}

/// C[rows, cols] ← C[rows, cols] + α A[rows, k] B[k, cols], with the slab Y for Bᵀ.
fn over_slab<S: Isa, T: Number>(
    v: Lanes<S, T>,
    p: &Product<T>,
    [block, cols, k]: [Range<usize>; 3],
    panels: &mut Panels<S>,
    y: &mut [Vector<S>],
) {
    let (step, height) = (STEP, Lanes::<S, T>::HEIGHT);
    let (w, unit) = (Lanes::<S, T>::WIDTH, Lanes::<S, T>::UNIT);
    let (a, b, [top, left]) = (p.a, p.b.t(), p.origin);
    let (a_mask, b_mask) = (a.mask().from([top, 0]), b.mask().from([left, 0]));
    let shifted = |range: &Range<usize>, by: usize| range.start + by..range.end + by;
    let wanted = a_mask.rows(p.mask.rows(block.clone(), cols.clone()), k.clone());
    let (count, is_dense) = (panels.x.len() / (STRIPS * STEP), b_mask.covers(&cols, &k));
    let place = |row: usize| if count == 1 { 0 } else { (row - block.start) / height };
    let mut is_packed = [false; ProductBlocks::MAX_STRIPS];

    // Every slab has the same panels, whichever of their rows it wants.
    let starts = (wanted.start / height * height..wanted.end).step_by(height);
    for rows in starts.filter(|_| !wanted.is_empty()).map(|i| i..block.end.min(i + height)) {
        let (at, k_of_rows) = (place(rows.start), a_mask.t().rows(k.clone(), rows.clone()));
        if std::mem::replace(&mut panels.holds[at], rows.start) != rows.start {
            let x = &mut panels.x[at * STRIPS * STEP..][..rows.len().div_ceil(w) * STEP];
            v.pack_strips(&a, shifted(&rows, top), k_of_rows.clone(), x);
        }
        let panel = |place: usize, k: &Range<usize>| {
            let vectors = &panels.x[place * STRIPS * STEP + k.start - k_of_rows.start..];
            Panel { vectors, depth: k.len(), step }
        };
        let is_next_packed = rows.end < wanted.end && panels.holds[place(rows.end)] == rows.end;
        let packed = is_next_packed.then(|| panel(at + 1, &k_of_rows));
        let unpacked =
            (rows.end..wanted.end).step_by(w).take(if is_next_packed { 0 } else { STRIPS });
        let next_panel = &mut Ahead::panel(v, packed)
            .chain(unpacked.map(|i| Ahead::strip(v, &a, top + i, k.start)));

        let mut next = 0;
        while cols.start + next * unit < cols.end {
            let index = next;
            // Where B has no zeros, the strips that are packed already are one run.
            let run =
                if is_dense { is_packed[index..].iter().take_while(|&&is| is).count() } else { 0 };
            next += run.max(1);
            let own = cols.start + index * unit..cols.end.min(cols.start + next * unit);
            let k_of_cols = b_mask.t().rows(k.clone(), own.clone());
            let common = overlap(k_of_rows.clone(), k_of_cols.clone());
            if common.is_empty() || p.mask.rows(rows.clone(), own.clone()).is_empty() {
                continue;
            }
            let y = &mut y[index * (unit / w) * step..];
            let is_new = !std::mem::replace(&mut is_packed[index], true);
            if is_new {
                v.pack_strips(
                    &b,
                    shifted(&own, left),
                    k_of_cols.clone(),
                    &mut y[..unit / w * STEP],
                );
            }
            let entries = bytemuck::cast_slice(&y[common.start - k_of_cols.start..]);
            let next_strip = (is_new && own.end < cols.end && !is_packed[next])
                .then(|| Ahead::strip(v, &b, left + own.end, k.start));
            let ahead: &mut dyn Iterator<Item = _> = match next_strip {
                Some(strip) => &mut std::iter::once(strip),
                None => next_panel,
            };
            let operands = (
                panel(at, &common),
                Strips { entries, first: 0, step, is_reversed: false, conj: false },
            );
            v.add_tiles(p.alpha, operands, ahead, (&p.c, p.mask), [rows.clone(), own]);
        }
    }
}
