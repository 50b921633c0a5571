//! The reverse sweep. With S = T + Tᴴ, row i of tril(S L) = L̄ is a triangular solve for
//! the left part of row i of S. Its right part mirrors the rows below.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::pack::Part;
use super::tiny;
use crate::room::Room;
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars};
use crate::views::{Grid, GridMut, chunks};

pub fn reverse<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &Grid<T>,
    a: &GridMut<T>,
    room: Option<&mut Room>,
) {
    let n = l.rows();
    if n <= Lanes::<S, T>::TINY {
        return tiny::reverse(v, l, a);
    }
    with_columns::<S>(n, room, |s| {
        compiled!(v, {
            let (l, a, f) = (*l, *a, Scalars(v));
            for rows in v.panels(0..n).rev() {
                let band = a.block(rows.clone(), 0..rows.end);
                v.pack(band.read_only(), Part::Lower, s);
                v.pack_adjoint(a.block(rows.end..n, rows.clone()).read_only(), &mut s[rows.end..]);
                diagonal_block(v, rows.clone(), s, l);
                v.solve::<STRIPS>(0, s, 0..rows.start, &l);
                v.unpack(s, Part::Lower, band);
                for i in rows {
                    a.set(i, i, f.entry(f.half(a.get(i, i).re())));
                }
            }
        })
    });
}

/// Solves the diagonal block of the panel `s`, which holds `rows` of S, from the lowest strip up.
#[inline(always)]
fn diagonal_block<S: Isa, T: Number>(
    v: Lanes<S, T>,
    rows: Range<usize>,
    s: &mut [Column<S>],
    l: Grid<T>,
) {
    let (n, w) = (s.len(), Lanes::<S, T>::WIDTH);
    for own in chunks(rows.clone(), w).rev() {
        let strip = (own.start - rows.start) / w;
        // S[:, own] ← S[:, own] − S[:, right] L[right, own]
        let (next, done) = s[own.start..].split_at_mut(own.len());
        v.update::<1, false>(strip, next, done, l.block(own.end..n, own.clone()));

        let square = v.entries_mut(next).block(strip * w..strip * w + own.len(), 0..own.len());
        tiny::reverse_hermitian(v, &l.block(own.clone(), own.clone()), &square);
        v.solve::<1>(strip, s, rows.start..own.start, &l);

        // The strips above take this one's squares, mirrored.
        for above in 0..strip {
            let mut x = [v.zero(); MAX_WIDTH];
            for (x, column) in x.iter_mut().zip(&s[rows.start + above * w..][..w]) {
                *x = v.conj(column[strip]);
            }
            v.transpose(&mut x);
            for (column, x) in s[own.clone()].iter_mut().zip(&x) {
                column[above] = *x;
            }
        }
    }
}
