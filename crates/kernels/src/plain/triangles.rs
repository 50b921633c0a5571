//! Each routine has the contract of its namesake in `panels`, and the equations of `panels::entrywise`.

use super::minus_dot;
use crate::vectors::{Algebra, Isa, Lanes, Number, Scalars, is_pivot};
use crate::views::{MatMut, MatRef};

pub fn factor<S: Isa, T: Number>(v: Lanes<S, T>, a: &MatMut<T>) -> Option<usize> {
    let (f, l) = (Scalars(v), &a.read_only());
    for j in 0..a.rows() {
        let sum = minus_dot(f.real_part(l.get(j, j)), (l, j, false), (l, j, true), 0..j);
        let (pivot, inverse) = f.pivot(sum.re());
        a.set(j, j, f.entry(pivot));
        if !is_pivot(f.entry(pivot)) {
            return Some(j);
        }
        for i in j + 1..a.rows() {
            let sum = minus_dot(l.get(i, j), (l, i, false), (l, j, true), 0..j);
            a.set(i, j, f.scale(sum, inverse));
        }
    }
    None
}

pub fn forward<S: Isa, T: Number>(v: Lanes<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    let (f, l_dot) = (Scalars(v), &a.read_only());
    for j in 0..a.rows() {
        let (inverse, half) = (f.recip(l.get(j, j).re()), f.entry(f.half(a.get(j, j).re())));
        let sum = minus_dot(half, (l_dot, j, false), (l, j, true), 0..j);
        a.set(j, j, f.scale_re(sum, inverse));
        for i in j + 1..a.rows() {
            let sum = minus_dot(a.get(i, j), (l_dot, i, false), (l, j, true), 0..j);
            let sum = minus_dot(sum, (l, i, false), (l_dot, j, true), 0..j + 1);
            a.set(i, j, f.scale(sum, inverse));
        }
    }
}

pub fn reverse<S: Isa, T: Number>(v: Lanes<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    let f = Scalars(v);
    lower_of_sum(f, l, a);
    (0..a.rows()).for_each(|j| a.set(j, j, f.entry(f.half(a.get(j, j).re()))));
}

pub fn reverse_into<S: Isa, T: Number>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    (weight, l_bar): (T::Real, &MatRef<T>),
    a: &MatMut<T>,
) {
    let (f, n) = (Scalars(v), a.rows());
    for i in 0..n {
        (0..i).for_each(|j| a.set(i, j, f.scale(l_bar.get(i, j), weight)));
        a.set(i, i, f.scale_re(l_bar.get(i, i), weight));
    }
    lower_of_sum(f, l, a);
    (0..n).for_each(|i| (0..i).for_each(|j| a.set(j, i, a.get(i, j).conj())));
}

/// L̄ → the lower triangle of S = T + Tᴴ.
fn lower_of_sum<S: Isa, T: Number>(f: Scalars<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    let (n, s, s_t, l_t) = (a.rows(), &a.read_only(), &a.read_only().t(), &l.t());
    for j in (0..n).rev() {
        let (inverse, column) = (f.recip(l.get(j, j).re()), (l_t, j, false));
        for i in j + 1..n {
            let sum = minus_dot(s.get(i, j), (s, i, false), column, j + 1..i + 1);
            a.set(i, j, f.scale(minus_dot(sum, (s_t, i, true), column, i + 1..n), inverse));
        }
        let sum = minus_dot(f.real_part(s.get(j, j)), (s_t, j, true), column, j + 1..n);
        a.set(j, j, f.scale_re(sum, inverse));
    }
}

pub fn trsm<S: Isa, T: Number>(
    v: Lanes<S, T>,
    adjoint: bool,
    l: &MatRef<T>,
    b: &MatRef<T>,
    result: &MatMut<T>,
) {
    let (f, n, x) = (Scalars(v), b.cols(), &result.read_only());
    let rows_of_l = &if adjoint { *l } else { l.t() };
    for j in (0..n).map(|k| if adjoint { k } else { n - 1 - k }) {
        let inverse = f.recip(l.get(j, j).re());
        for i in 0..b.rows() {
            let known = if adjoint { 0..j } else { j + 1..n };
            let sum = minus_dot(b.get(i, j), (x, i, false), (rows_of_l, j, adjoint), known);
            result.set(i, j, f.scale(sum, inverse));
        }
    }
}
