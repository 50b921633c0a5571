//! The factorization and the sweeps. Each is the dense algorithm on the first columns of a front.

use std::ops::Range;

use super::column;
use crate::panels::entrywise::{forward_column, reverse_column};
use crate::panels::factor_by_ldl;
use crate::vectors::{Algebra, Isa, Number, Scalars};
use crate::views::{BatchRef, MatRef};

/// The blocks 11, 21 and 22 of a front.
#[derive(Clone, Copy)]
struct Front<'a, T, const MUT: bool, const D: usize, const N: usize>([MatRef<'a, T, MUT>; 3]);

impl<'a, T: Number, const MUT: bool, const D: usize, const N: usize> Front<'a, T, MUT, D, N> {
    #[inline(always)]
    fn of(a: BatchRef<'a, T, MUT>, t: usize) -> Self {
        let (a11, a21) = column::<T, MUT, D>(a, t);
        Self([a11, a21.expect("the last block is no front"), column::<T, MUT, D>(a, t + 1).0])
    }

    #[inline(always)]
    fn get(self, i: usize, j: usize) -> T {
        self.0[i / D + j / D].get(i % D, j % D)
    }

    /// The first so many columns of its lower triangle.
    #[inline(always)]
    fn load(self, columns: usize) -> [[T; N]; N] {
        let mut x = [[T::zero(); N]; N];
        unroll!(i in 0..N, up to 16 => {
            for j in 0..columns.min(i + 1) {
                x[i][j] = self.get(i, j);
            }
        });
        x
    }
}

impl<T: Number, const D: usize, const N: usize> Front<'_, T, true, D, N> {
    /// The first so many columns of its lower triangle.
    #[inline(always)]
    fn store(self, x: &[[T; N]; N], columns: usize) {
        unroll!(i in 0..N, up to 16 => {
            for j in 0..columns.min(i + 1) {
                self.0[i / D + j / D].set(i % D, j % D, x[i][j]);
            }
        });
    }
}

/// Σ → L. Returns the first front that it has left alone.
pub fn factor<S: Isa, T: Number, const D: usize, const N: usize>(
    f: Scalars<S, T>,
    fronts: Range<usize>,
    a: BatchRef<T, true>,
) -> Option<usize> {
    compiled!(f.0, {
        for t in fronts {
            let a = Front::<T, true, D, N>::of(a, t);
            let mut x = a.load(N);
            if !factor_by_ldl::<S, T, D, N>(f, &mut x) {
                return Some(t);
            }
            a.store(&x, N);
        }
        None
    })
}

/// Σ̇ → L̇.
pub fn forward<S: Isa, T: Number, const D: usize, const N: usize>(
    f: Scalars<S, T>,
    fronts: Range<usize>,
    l: BatchRef<T>,
    a: BatchRef<T, true>,
) {
    compiled!(f.0, {
        for t in fronts {
            let (l, a) =
                (Front::<T, false, D, N>::of(l, t).load(D), Front::<T, true, D, N>::of(a, t));
            let mut x = a.load(N);
            unroll!(j in 0..D => { forward_column(f, N, j, |i, k| l[i][k], &mut x); });
            // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
            unroll!(row in 0..D => {
                let i = D + row;
                x[i][i] = f.real_part(x[i][i]);
                for j in D..i + 1 {
                    for k in 0..D {
                        x[i][j] = f.sub_mul(x[i][j], x[i][k], l[j][k].conj());
                        x[i][j] = f.sub_mul(x[i][j], l[i][k], x[j][k].conj());
                    }
                }
            });
            a.store(&x, N);
        }
    });
}

/// L̄ → T, from the last front to the first.
pub fn reverse<S: Isa, T: Number, const D: usize, const N: usize>(
    f: Scalars<S, T>,
    fronts: Range<usize>,
    l: BatchRef<T>,
    a: BatchRef<T, true>,
) {
    compiled!(f.0, {
        for t in fronts.rev() {
            let (l, a) =
                (Front::<T, false, D, N>::of(l, t).load(D), Front::<T, true, D, N>::of(a, t));
            // The columns work on S = T + Tᴴ, which has the diagonal twice.
            let mut s = a.load(N);
            unroll!(k in 0..D => { s[D + k][D + k] = s[D + k][D + k] + s[D + k][D + k]; });
            unroll!(j in 0..D => { reverse_column(f, N, D - 1 - j, |i, k| l[i][k], &mut s); });
            unroll!(k in 0..D => { s[k][k] = f.entry(f.half(s[k][k].re())); });
            a.store(&s, D);
        }
    });
}
