//! A triangle that fits in a few registers: unrolled, and one scalar at a time.

use super::entrywise::{factor_column, forward_column, reverse_column};
use crate::vectors::{Algebra, Isa, Lanes, MAX_WIDTH, Number, Scalars};
use crate::views::{Grid, GridMut};

/// The largest order that is ever unrolled.
const UNROLLED: usize = 12;

impl<S: Isa, T: Number> Lanes<S, T> {
    /// The largest order that is faster here than in panels, which cost some 200 ns to set up.
    pub const TINY: usize = if S::FUSED && !T::COMPLEX { UNROLLED } else { 4 };
}

const FACTOR: u8 = 0;
const FORWARD: u8 = 1;
const REVERSE: u8 = 2;

/// Σ → L. A pivot that fails stays on the diagonal.
#[inline(always)]
pub fn factor<S: Isa, T: Number>(v: Lanes<S, T>, a: &GridMut<T>) {
    by_order::<S, T, FACTOR>(v, &a.read_only(), a, false);
}

/// Σ̇ → L̇.
#[inline(always)]
pub fn forward<S: Isa, T: Number>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, FORWARD>(v, l, a, false);
}

/// L̄ → T.
#[inline(always)]
pub fn reverse<S: Isa, T: Number>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, false);
}

/// L̄ → T + Tᴴ, in both triangles.
#[inline(always)]
pub fn reverse_hermitian<S: Isa, T: Number>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, true);
}

#[inline(always)]
fn by_order<S: Isa, T: Number, const MODE: u8>(
    v: Lanes<S, T>,
    l: &Grid<T>,
    a: &GridMut<T>,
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
        UNROLLED => sweep::<S, T, MODE, UNROLLED>,
        _ => sweep::<S, T, MODE, MAX_WIDTH>,
    };
    sweep(v, l, a, hermitian);
}

/// The order is `N` if that is unrolled, and otherwise at most `N`.
fn sweep<S: Isa, T: Number, const MODE: u8, const N: usize>(
    v: Lanes<S, T>,
    l: &Grid<T>,
    a: &GridMut<T>,
    hermitian: bool,
) {
    // Larger orders never come, as whole matrices or as squares in a panel. Compile none.
    if const { N > Lanes::<S, T>::TINY && N > Lanes::<S, T>::WIDTH } {
        unreachable!();
    }
    /// Runs `$body` for `$i` in `0..$n`, which is `N` if that is unrolled.
    macro_rules! each {
        ($i:ident in 0..$n:ident => $body:block) => {
            if const { N <= UNROLLED } { unroll!($i in 0..N => $body); } else { for $i in 0..$n $body }
        };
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
        each!(j in 0..n => {
            if const { MODE == FACTOR } {
                factor_column(f, n, j, &mut x);
            } else if const { MODE == FORWARD } {
                forward_column(f, n, j, |i, k| l.get(i, k), &mut x);
            } else {
                reverse_column(f, n, n - 1 - j, |i, k| l.get(i, k), &mut x);
            }
        });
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
