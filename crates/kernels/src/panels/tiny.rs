//! A triangle that fits in a few registers: unrolled, and one scalar at a time.

use num_traits::{Float, NumCast};

use super::entrywise::{factor_column, forward_column, reverse_column};
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars};
use crate::views::{MatMut, MatRef};

/// The largest order that is ever unrolled.
const UNROLLED: usize = 14;

impl<S: Isa, T: Number> Lanes<S, T> {
    /// The largest order that is faster here than in panels, which cost some 200 ns to set up.
    /// The code grows as its fourth power, so only `f64` goes all the way.
    pub const TINY: usize = match (S::FUSED && !T::COMPLEX, size_of::<T>()) {
        (true, 8) => UNROLLED,
        (true, _) => 12,
        _ => 4,
    };
}

/// Runs `$body` for `$i` in `0..$n`, which is `N` if that is unrolled.
macro_rules! each {
    ($i:ident in 0..$n:ident => $body:block) => {
        if const { N <= UNROLLED } { unroll!($i in 0..N, up to 16 => $body); } else { for $i in 0..$n $body }
    };
}

const FACTOR: u8 = 0;
const FORWARD: u8 = 1;
const REVERSE: u8 = 2;

/// Σ → L. A pivot that fails stays on the diagonal.
#[inline(always)]
pub fn factor<S: Isa, T: Number>(v: Lanes<S, T>, a: &MatMut<T>) {
    by_order::<S, T, FACTOR>(v, &a.read_only(), a, false);
}

/// Σ̇ → L̇.
#[inline(always)]
pub fn forward<S: Isa, T: Number>(v: Lanes<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    by_order::<S, T, FORWARD>(v, l, a, false);
}

/// L̄ → T.
#[inline(always)]
pub fn reverse<S: Isa, T: Number>(v: Lanes<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, false);
}

/// L̄ → T + Tᴴ, in both triangles.
#[inline(always)]
pub fn reverse_hermitian<S: Isa, T: Number>(v: Lanes<S, T>, l: &MatRef<T>, a: &MatMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, true);
}

#[inline(always)]
fn by_order<S: Isa, T: Number, const MODE: u8>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    a: &MatMut<T>,
    hermitian: bool,
) {
    let sweep = match l.rows() {
        0 => return,
        1 => sweep::<S, T, MODE, 1>,
        2 => sweep::<S, T, MODE, 2>,
        3 => sweep::<S, T, MODE, 3>,
        4 => sweep::<S, T, MODE, 4>,
        5 => sweep::<S, T, MODE, 5>,
        6 => sweep::<S, T, MODE, 6>,
        7 => sweep::<S, T, MODE, 7>,
        8 => sweep::<S, T, MODE, 8>,
        9 => sweep::<S, T, MODE, 9>,
        10 => sweep::<S, T, MODE, 10>,
        11 => sweep::<S, T, MODE, 11>,
        12 => sweep::<S, T, MODE, 12>,
        13.. if Lanes::<S, T>::TINY < UNROLLED => sweep::<S, T, MODE, MAX_WIDTH>,
        13 => sweep::<S, T, MODE, 13>,
        UNROLLED => sweep::<S, T, MODE, UNROLLED>,
        _ => sweep::<S, T, MODE, MAX_WIDTH>,
    };
    sweep(v, l, a, hermitian);
}

/// The order is `N` if that is unrolled, and otherwise at most `N`.
fn sweep<S: Isa, T: Number, const MODE: u8, const N: usize>(
    v: Lanes<S, T>,
    l: &MatRef<T>,
    a: &MatMut<T>,
    hermitian: bool,
) {
    // Larger orders never come, as whole matrices or as squares in a panel. Compile none.
    if const {
        let is_square = N <= Lanes::<S, T>::WIDTH && (N <= 12 || N == MAX_WIDTH);
        !(N <= Lanes::<S, T>::TINY || is_square || MODE == FACTOR && N == MAX_WIDTH)
    } {
        unreachable!();
    }
    compiled!(v, {
        let n = if N <= UNROLLED { N } else { l.rows() };
        let (f, l, a) = (Scalars(v), l.block(0..n, 0..n), a.block(0..n, 0..n));
        let mut x = [[T::zero(); N]; N];
        each!(i in 0..n => {
            for j in 0..i + 1 {
                x[i][j] = a.get(i, j);
            }
        });
        if const { MODE == FACTOR && N <= UNROLLED } {
            if !factor_by_ldl::<S, T, N, N>(f, &mut x) {
                return factor_with_care(v, &a);
            }
        } else {
            each!(j in 0..n => {
                if const { MODE == FACTOR } {
                    factor_column(f, n, j, &mut x);
                } else if const { MODE == FORWARD } {
                    forward_column(f, n, j, |i, k| l.get(i, k), &mut x);
                } else {
                    reverse_column(f, n, n - 1 - j, |i, k| l.get(i, k), &mut x);
                }
            });
        }
        each!(i in 0..n => {
            if MODE == REVERSE && !hermitian {
                x[i][i] = f.entry(f.half(x[i][i].re()));
            }
            for j in 0..i + 1 {
                a.set(i, j, x[i][j]);
            }
        });
        if MODE == REVERSE && hermitian {
            each!(i in 0..n => {
                for j in 0..i {
                    a.set(j, i, x[i][j].conj());
                }
            });
        }
    });
}

#[cold]
#[inline(never)]
fn factor_with_care<S: Isa, T: Number>(v: Lanes<S, T>, a: &MatMut<T>) {
    sweep::<S, T, FACTOR, MAX_WIDTH>(v, &a.read_only(), a, false);
}

/// Σ → L through LDLᴴ. No pivot then waits for the root of the one before, which halves the time.
/// Only the first `D` columns are factored, and the others are updated.
///
/// Gives up on a pivot that is rounding error, or whose reciprocal is not a normal number. The
/// usual algorithm then decides, so that what LAPACK finds exactly singular is so here too.
#[inline(always)]
pub fn factor_by_ldl<S: Isa, T: Number, const D: usize, const N: usize>(
    f: Scalars<S, T>,
    a: &mut [[T; N]; N],
) -> bool {
    let least = <T::Real as Float>::min_positive_value();
    let noise = <T::Real as NumCast>::from(64).map_or(least, |ulps| ulps * Float::epsilon());
    let mut inverses = [least; N];
    unroll!(j in 0..N, up to 16 => {
        // A_ij ← Σ_ij − Σ_{k<j} A_ik conj A_jk / D_k
        let given = a[j][j].re();
        a[j][j] = f.entry(given);
        for k in 0..j.min(D) {
            let ratio = f.scale(a[j][k].conj(), inverses[k]);
            for i in j..N {
                a[i][j] = f.sub_mul(a[i][j], a[i][k], ratio);
            }
        }
        let d = a[j][j].re();
        if j < D {
            if !(d > least + noise * Float::abs(given) && d < f.recip(least)) {
                return false;
            }
            inverses[j] = f.recip(d);
        }
    });
    unroll!(j in 0..D, up to 16 => {
        // L_ij = A_ij / √D_j
        let root = Float::sqrt(a[j][j].re());
        a[j][j] = f.entry(root);
        for i in j + 1..N {
            a[i][j] = f.scale(a[i][j], root * inverses[j]);
        }
    });
    true
}
