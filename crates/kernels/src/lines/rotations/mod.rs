//! Updates and downdates, a square tile at a time. `tile` has the equations.
//!
//! A tile needs only the tiles to its left and the diagonal one above it. So they are taken down the
//! columns or along the rows, as L lies in memory. The rotations want contiguous columns: a tile that
//! lacks them is copied, and the copy stays in the L1 cache.

mod below;
mod diagonal;
mod rows;
mod tile;

use std::ops::Range;

use num_traits::One;

use super::passes::{copy, transpose_tile};
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{KEPT, MatMut, MatRef, Pass, Rotated, TriangleMask, chunks, fold, tile_side};
use tile::RotationTile;

/// The rows and the columns of a tile.
type Place = [Range<usize>; 2];

/// Returns the column whose pivot failed.
pub fn rotate<S: Isa, T: Number>(v: Lanes<S, T>, p: &Rotated<T>) -> Option<usize> {
    let (n, side, by_rows) = (p.old.rows(), tile_side::<T>(), !p.old.has_columns());
    let mut places = chunks(0..n, side).flat_map(|own| {
        let others = chunks(if by_rows { 0..own.end } else { own.start..n }, side);
        others.map(move |other| if by_rows { [own.clone(), other] } else { [other, own.clone()] })
    });
    let mut take = || if p.pass == Pass::Reverse { places.next_back() } else { places.next() };
    let mut next = take();
    while let Some(place) = next {
        next = take();
        if let Some(j) = rotate_tile(v, p, &place, next.as_ref().unwrap_or(&place)) {
            return Some(place[1].start + j);
        }
    }
    None
}

fn rotate_tile<'a, S: Isa, T: Number>(
    v: Lanes<S, T>,
    p: &Rotated<'a, T>,
    place @ [rows, cols]: &Place,
    next: &Place,
) -> Option<usize> {
    let (Rotated { pass, sign, k, .. }, m, n) = (*p, rows.len(), cols.len());
    let spare = |which: usize| p.spare.block(0..m, which * n..(which + 1) * n);
    let read = |x: MatRef<'a, T>, which| {
        if x.has_columns() {
            return x;
        }
        copy_tile(v, place, x, spare(which));
        spare(which).read_only()
    };
    let old = read(part(p.old, place), 0);
    let new = if pass.has_both() { read(part(p.new, place), 1) } else { old };
    let home = p.a.map(|a| part(a, place));
    let away = home.filter(|home| !home.has_columns());
    if let Some(home) = away.filter(|_| pass.has_both()) {
        copy_tile(v, place, home.read_only(), spare(2));
    }

    let lines = |x: MatRef<'a, T>| if x.has_columns() { part(x, next) } else { part(x, next).t() };
    let tile = RotationTile {
        pass,
        sign,
        old,
        new,
        a: home.filter(|home| home.has_columns()).unwrap_or(spare(2)),
        y: part(p.y, &fold::<T>(rows, k)),
        z: part(p.z, &fold::<T>(rows, k)),
        s: part(p.y, &fold::<T>(cols, k)),
        z_j: part(p.z, &fold::<T>(cols, k)),
        kept: part(p.kept, &fold::<T>(cols, KEPT)),
        ahead: [lines(p.old), lines(p.new), lines(p.a.map_or(p.old, MatRef::read_only))],
    };
    if rows != cols {
        below::below(v, &tile, 0..m, 0..n);
    } else if let Some(j) = diagonal::diagonal(v, &tile, 0..n) {
        return Some(j);
    }

    if let Some(home) = away {
        copy_tile(v, place, spare(2).read_only(), home);
    }
    None
}

#[inline(always)]
fn part<'a, T: Copy, const MUT: bool>(
    x: MatRef<'a, T, MUT>,
    [rows, cols]: &Place,
) -> MatRef<'a, T, MUT> {
    x.block(rows.clone(), cols.clone())
}

/// One of the two has contiguous columns, and the other has not.
fn copy_tile<S: Isa, T: Number>(
    v: Lanes<S, T>,
    [rows, cols]: &Place,
    from: MatRef<T>,
    to: MatMut<T>,
) {
    let has_rows = from.t().has_columns() || to.t().has_columns();
    let how = (One::one(), false);
    if rows == cols {
        // `copy` may multiply by one, and an imaginary part here may be a signalling NaN.
        (0..rows.len()).for_each(|j| to.set(j, j, from.get(j, j)));
        copy(v, how, &from, &to, TriangleMask::STRICTLY_LOWER);
    } else if rows.len() == tile_side::<T>() && has_rows {
        transpose_tile(v, from, to);
    } else {
        copy(v, how, &from, &to, TriangleMask::ALL);
    }
}
