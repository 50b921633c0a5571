//! The reverse sweep. With S = T + Tᴴ, row i of tril(S L) = L̄ is a triangular solve for
//! the left part of row i of S. Its right part mirrors the rows below.

use std::ops::Range;

use crate::element::Element;
use crate::grid::{Grid, GridMut};
use crate::isa::{Isa, compiled_for};
use crate::lanes::{Lanes, MAX_WIDTH};
use crate::pack::Part;
use crate::panel::{Column, STRIPS, chunks, with_columns};
use crate::tiny;

pub fn sweep<S: Isa, T: Element>(v: Lanes<S, T>, l: Grid<T>, a: GridMut<T>) {
    let n = l.rows();
    with_columns::<S>(n, |s| {
        compiled_for(
            v.simd,
            #[inline(always)]
            || {
                for rows in v.panels(0..n).rev() {
                    let band = a.block(rows.clone(), 0..rows.end);
                    v.pack(band.read_only(), Part::Lower, s);
                    v.pack_adjoint(
                        a.block(rows.end..n, rows.clone()).read_only(),
                        &mut s[rows.end..],
                    );
                    diagonal_block(v, rows.clone(), s, l);
                    v.solve::<STRIPS>(0, s, 0..rows.start, l);
                    v.unpack(s, Part::Lower, band);
                    let half = T::one() / (T::one() + T::one());
                    for i in rows {
                        a.set(i, i, T::from_parts(a.get(i, i).re() * half.re(), half.im()));
                    }
                }
            },
        )
    });
}

/// Solves the diagonal block of the panel `s`, which holds `rows` of S, from the lowest strip up.
#[inline(always)]
fn diagonal_block<S: Isa, T: Element>(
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
        v.solve::<1>(strip, s, rows.start..own.start, l);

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
