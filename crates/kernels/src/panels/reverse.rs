//! The reverse sweep. With S = T + Tᴴ, row i of tril(S L) = L̄ is a triangular solve for
//! the left part of row i of S. Its right part mirrors the rows below.

use std::ops::Range;

use super::columns::{Column, STRIPS, with_columns};
use super::pack::Part;
use super::tiny;
use super::transposed::contiguous;
use crate::buffer::PackingBuffer;
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars};
use crate::views::{MatMut, MatRef, chunks};

/// L̄ → T, in place.
pub fn reverse<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    a: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) {
    if l.rows() <= Lanes::<S, T>::TINY {
        return tiny::reverse(v, l, a);
    }
    by_panels(v, l, None, a, buffer);
}

/// Writes all of A with `weight` (T + Tᴴ), and reads none of it that it has not written. A panel
/// holds whole rows of S, so this takes no pass of its own.
pub fn reverse_into<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    from: (T::Real, &MatRef<T>),
    a: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) {
    by_panels(v, l, Some(from), a, buffer);
}

fn by_panels<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    from: Option<(T::Real, &MatRef<T>)>,
    a: &MatMut<T>,
    buffer: Option<&mut PackingBuffer>,
) {
    let n = l.rows();
    with_columns::<S, T>(n, buffer, |s, spare| {
        let l = contiguous(v, *l, true, spare);
        compiled!(v, {
            let (a, f) = (*a, Scalars(v));
            let l_bar = from.map_or(a.read_only(), |(_, l_bar)| *l_bar);
            for rows in v.panels(0..n).rev() {
                v.pack(l_bar.block(rows.clone(), 0..rows.end), Part::Lower, s);
                if let Some((weight, _)) = from {
                    for x in s[..rows.end].as_flattened_mut() {
                        *x = v.mul(*x, v.splat(weight));
                    }
                }
                v.pack_adjoint(a.block(rows.end..n, rows.clone()).read_only(), &mut s[rows.end..]);
                diagonal_block(v, rows.clone(), s, l);
                v.solve::<STRIPS>(0, s, 0..rows.start, &l);
                if from.is_some() {
                    v.unpack(s, Part::All, a.block(rows, 0..n));
                    continue;
                }
                v.unpack(s, Part::Lower, a.block(rows.clone(), 0..rows.end));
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
    l: MatRef<T>,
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
