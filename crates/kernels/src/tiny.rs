//! Sweeps over a triangle that fits in a few registers: unrolled, and one scalar at a time.

use num_traits::{Float, One, Zero};

use crate::element::Element;
use crate::entrywise::{Algebra, forward_column, reverse_column};
use crate::grid::{Grid, GridMut};
use crate::isa::{Isa, compiled_for};
use crate::lanes::{Lanes, MAX_WIDTH};

/// The largest order that is ever unrolled.
const UNROLLED: usize = 12;

impl<S: Isa, T: Element> Lanes<S, T> {
    /// The largest order that is faster here than in panels, which cost some 200 ns to set up.
    pub const TINY: usize = if S::FUSED && !T::COMPLEX { UNROLLED } else { 4 };
}

/// Scalar arithmetic, fused where the instruction set allows.
#[derive(Clone, Copy)]
struct Scalars<S, T>(Lanes<S, T>);

impl<S: Isa, T: Element> Scalars<S, T> {
    #[inline(always)]
    fn real_sub_mul(c: T::Real, a: T::Real, b: T::Real) -> T::Real {
        if S::FUSED { Float::mul_add(-a, b, c) } else { c - a * b }
    }
}

impl<S: Isa, T: Element> Algebra for Scalars<S, T> {
    type Entry = T;
    type Real = T::Real;

    #[inline(always)]
    fn re(self, x: T) -> T::Real {
        x.re()
    }

    #[inline(always)]
    fn entry(self, x: T::Real) -> T {
        T::from_parts(x, Zero::zero())
    }

    #[inline(always)]
    fn conj(self, x: T) -> T {
        x.conj()
    }

    #[inline(always)]
    fn scale(self, x: T, by: T::Real) -> T {
        T::from_parts(x.re() * by, x.im() * by)
    }

    #[inline(always)]
    fn sub_mul(self, c: T, a: T, b: T) -> T {
        let step = Self::real_sub_mul;
        let re = step(c.re(), a.re(), b.re());
        if const { !T::COMPLEX } {
            return self.entry(re);
        }
        let im = step(c.im(), a.im(), b.re());
        T::from_parts(step(re, -a.im(), b.im()), step(im, a.re(), b.im()))
    }

    #[inline(always)]
    fn recip(self, x: T::Real) -> T::Real {
        Float::recip(x)
    }

    #[inline(always)]
    fn half(self, x: T::Real) -> T::Real {
        x / (T::Real::one() + One::one())
    }

    #[inline(always)]
    fn sqrt(self, x: T::Real) -> T::Real {
        Float::sqrt(x)
    }
}

const FORWARD: bool = true;
const REVERSE: bool = false;

/// Σ̇ → L̇.
#[inline(always)]
pub fn forward<S: Isa, T: Element>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, FORWARD>(v, l, a, false);
}

/// L̄ → T.
#[inline(always)]
pub fn reverse<S: Isa, T: Element>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, false);
}

/// L̄ → T + Tᴴ, in both triangles.
#[inline(always)]
pub fn reverse_hermitian<S: Isa, T: Element>(v: Lanes<S, T>, l: &Grid<T>, a: &GridMut<T>) {
    by_order::<S, T, REVERSE>(v, l, a, true);
}

#[inline(always)]
fn by_order<S: Isa, T: Element, const MODE: bool>(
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
fn sweep<S: Isa, T: Element, const MODE: bool, const N: usize>(
    v: Lanes<S, T>,
    l: &Grid<T>,
    a: &GridMut<T>,
    hermitian: bool,
) {
    // Larger orders never come, as whole matrices or as squares in a panel. Compile none.
    if const { N > Lanes::<S, T>::TINY && N > Lanes::<S, T>::WIDTH } {
        unreachable!();
    }
    /// Runs `$body` for `$i` in `0..$n`.
    macro_rules! each {
        ($i:ident in 0..$n:ident => $body:block) => {
            if const { N <= UNROLLED } { unroll!($i in 0..N => $body); } else { for $i in 0..$n $body }
        };
    }
    compiled_for(
        v.simd,
        #[inline(always)]
        move || {
            let n = if N <= UNROLLED { N } else { l.rows() };
            let (f, l, a) = (Scalars(v), l.block(0..n, 0..n), a.block(0..n, 0..n));
            let mut x = [[T::zero(); N]; N];
            each!(i in 0..n => {
                for j in 0..i + 1 {
                    x[i][j] = a.get(i, j);
                }
            });
            each!(j in 0..n => {
                if const { MODE == FORWARD } {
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
        },
    );
}
