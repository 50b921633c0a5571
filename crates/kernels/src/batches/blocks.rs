//! The factorization and the sweeps of a group, by blocks of entries that stay in registers.
//!
//! Entry by entry, each multiplication needs two loads and waits for the one before it. A block
//! of 4×4 needs half a load, and has sixteen under way.

use std::ops::Range;

use num_traits::One;

use super::interleave::Group;
use crate::panels::entrywise::{factor_column, forward_column, reverse_column};
use crate::vectors::{Algebra, Isa, Lanes, Number, Vector};

const MAX_SIDE: usize = 4;
type Block<S> = Group<S, MAX_SIDE>;

/// A matrix of order `n`, padded to whole blocks.
#[derive(Clone, Copy)]
pub struct Blocks<S, T, const N: usize> {
    v: Lanes<S, T>,
    n: usize,
}

/// Whether a step is on a whole block, or on the lower triangle of a diagonal one.
const WHOLE: bool = false;
const LOWER: bool = true;

/// Repeats `$body` for each entry of a block, or of its lower triangle.
macro_rules! entries {
    ($lower:expr, |$r:ident, $c:ident| $body:expr) => {
        for $r in 0..Self::SIDE {
            for $c in 0..Self::SIDE {
                if !$lower || $c <= $r {
                    $body;
                }
            }
        }
    };
}

impl<S: Isa, T: Number, const N: usize> Blocks<S, T, N> {
    /// With its operands, a block fills the registers.
    const SIDE: usize = if S::REGISTER_COUNT >= 32 { MAX_SIDE } else { 3 };

    #[inline(always)]
    pub fn new(v: Lanes<S, T>, n: usize) -> Self {
        Self { v, n }
    }

    /// The padded order.
    #[inline(always)]
    fn end(self) -> usize {
        self.n.next_multiple_of(Self::SIDE).min(N / Self::SIDE * Self::SIDE)
    }

    /// The first row of each block from row `start` on.
    #[inline(always)]
    fn starts(self, start: usize) -> impl DoubleEndedIterator<Item = usize> {
        (start / Self::SIDE..self.end() / Self::SIDE).map(|block| block * Self::SIDE)
    }

    /// Fills the spare rows from the identity, or with zeros.
    #[inline(always)]
    pub fn pad(self, a: &mut Group<S, N>, identity: bool) {
        for i in self.n..self.end() {
            a[i][..=i].fill(self.v.zero());
            if identity {
                a[i][i] = self.v.entry(self.v.splat(One::one()));
            }
        }
    }

    #[inline(always)]
    fn load<const PART: bool>(self, a: &Group<S, N>, i: usize, j: usize) -> Block<S> {
        let mut x = [[self.v.zero(); MAX_SIDE]; MAX_SIDE];
        entries!(PART, |r, c| x[r][c] = a[i + r][j + c]);
        entries!(PART, |r, c| if PART && r == c {
            x[r][r] = self.v.real_part(x[r][r])
        });
        x
    }

    #[inline(always)]
    fn store<const PART: bool>(self, x: &Block<S>, a: &mut Group<S, N>, i: usize, j: usize) {
        entries!(PART, |r, c| a[i + r][j + c] = x[r][c]);
    }

    /// X_rc ← X_rc − Σ_k left(r, k) right(k, c).
    #[inline(always)]
    fn subtract<const PART: bool>(
        self,
        x: &mut Block<S>,
        k: Range<usize>,
        left: impl Fn(usize, usize) -> Vector<S>,
        right: impl Fn(usize, usize) -> Vector<S>,
    ) {
        for k in k.start..k.end.min(N) {
            entries!(PART, |r, c| x[r][c] =
                Algebra::sub_mul(self.v, x[r][c], left(r, k), right(k, c)));
        }
    }

    /// X ← X − A[i.., ..j] B[j.., ..j]ᴴ.
    #[inline(always)]
    fn subtract_rows<const PART: bool>(
        self,
        x: &mut Block<S>,
        [a, b]: [&Group<S, N>; 2],
        i: usize,
        j: usize,
    ) {
        let (v, a, b) = (self.v, &a[i..][..Self::SIDE], &b[j..][..Self::SIDE]);
        self.subtract::<PART>(
            x,
            0..j,
            #[inline(always)]
            |r, k| a[r][k],
            #[inline(always)]
            |k, c| v.conj(b[c][k]),
        );
    }

    /// X ← X − S[below, i..]ᴴ L[below, j..], where those are the rows below block i.
    #[inline(always)]
    fn subtract_below<const PART: bool>(
        self,
        x: &mut Block<S>,
        [s, l]: [&Group<S, N>; 2],
        i: usize,
        j: usize,
    ) {
        let (v, below) = (self.v, i + Self::SIDE..self.end());
        self.subtract::<PART>(
            x,
            below,
            #[inline(always)]
            |r, k| v.conj(s[k][i + r]),
            #[inline(always)]
            |k, c| l[k][j + c],
        );
    }

    /// X ← X D⁻ᴴ if `ADJOINT`, else X D⁻¹, for the diagonal block D of L at j.
    #[inline(always)]
    fn solve<const ADJOINT: bool>(
        self,
        x: &mut Block<S>,
        l: &Group<S, N>,
        j: usize,
        inverses: &[Vector<S>; MAX_SIDE],
    ) {
        let v = self.v;
        unroll!(step in 0..Self::SIDE => {
            let k = if ADJOINT { step } else { Self::SIDE - 1 - step };
            for r in 0..Self::SIDE {
                x[r][k] = v.scale(x[r][k], inverses[k]);
            }
            entries!(WHOLE, |r, c| if ADJOINT && c > k {
                x[r][c] = Algebra::sub_mul(v, x[r][c], x[r][k], v.conj(l[j + c][j + k]));
            } else if !ADJOINT && c < k {
                x[r][c] = Algebra::sub_mul(v, x[r][c], x[r][k], l[j + k][j + c]);
            });
        });
    }

    #[inline(always)]
    fn inverses(self, l: &Group<S, N>, j: usize) -> [Vector<S>; MAX_SIDE] {
        let mut inverses = [self.v.zero(); MAX_SIDE];
        for k in 0..Self::SIDE {
            inverses[k] = self.v.recip(self.v.re(l[j + k][j + k]));
        }
        inverses
    }

    /// Σ → L.
    #[inline(never)]
    pub fn factor(self, a: &mut Group<S, N>) {
        compiled!(self.v, {
            for j in self.starts(0) {
                // D ← factor(D − R Rᴴ)
                let (mut d, mut inverses) =
                    (self.load::<LOWER>(a, j, j), [self.v.zero(); MAX_SIDE]);
                self.subtract_rows::<LOWER>(&mut d, [a, a], j, j);
                unroll!(k in 0..Self::SIDE => { inverses[k] = factor_column(self.v, Self::SIDE, k, &mut d); });
                self.store::<LOWER>(&d, a, j, j);
                for i in self.starts(j + Self::SIDE) {
                    // C ← (C − B Rᴴ) D⁻ᴴ
                    let mut c = self.load::<WHOLE>(a, i, j);
                    self.subtract_rows::<WHOLE>(&mut c, [a, a], i, j);
                    self.solve::<true>(&mut c, a, j, &inverses);
                    self.store::<WHOLE>(&c, a, i, j);
                }
            }
        });
    }

    /// Σ̇ → L̇.
    #[inline(never)]
    pub fn forward(self, l: &Group<S, N>, a: &mut Group<S, N>) {
        let v = self.v;
        compiled!(v, {
            for j in self.starts(0) {
                // Ḋ ← forward(D, Ḋ − Ṙ Rᴴ − R Ṙᴴ)
                let (mut d, inverses) = (self.load::<LOWER>(a, j, j), self.inverses(l, j));
                self.subtract_rows::<LOWER>(&mut d, [a, l], j, j);
                self.subtract_rows::<LOWER>(&mut d, [l, a], j, j);
                unroll!(k in 0..Self::SIDE => { forward_column(v, Self::SIDE, k, |r, c| l[j + r][j + c], &mut d); });
                self.store::<LOWER>(&d, a, j, j);
                for i in self.starts(j + Self::SIDE) {
                    // Ċ ← (Ċ − Ḃ Rᴴ − B Ṙᴴ − C Ḋᴴ) D⁻ᴴ
                    let mut x = self.load::<WHOLE>(a, i, j);
                    self.subtract_rows::<WHOLE>(&mut x, [a, l], i, j);
                    self.subtract_rows::<WHOLE>(&mut x, [l, a], i, j);
                    unroll!(k in 0..Self::SIDE => {
                        entries!(WHOLE, |r, c| if c >= k {
                            x[r][c] = Algebra::sub_mul(v, x[r][c], l[i + r][j + k], v.conj(a[j + c][j + k]));
                        });
                    });
                    self.solve::<true>(&mut x, l, j, &inverses);
                    self.store::<WHOLE>(&x, a, i, j);
                }
            }
        });
    }

    /// L̄ → S = T + Tᴴ, whose diagonal blocks are written whole.
    #[inline(never)]
    pub fn reverse(self, l: &Group<S, N>, s: &mut Group<S, N>) {
        let v = self.v;
        compiled!(v, {
            for j in self.starts(0).rev() {
                let inverses = self.inverses(l, j);
                for i in self.starts(j + Self::SIDE).rev() {
                    // C̄ ← (C̄ − S[i.., right] L[right, j..]) D⁻¹
                    let (mut x, rows) = (self.load::<WHOLE>(s, i, j), &s[i..][..Self::SIDE]);
                    self.subtract_below::<WHOLE>(&mut x, [s, l], i, j);
                    let k = j + Self::SIDE..i + Self::SIDE;
                    self.subtract::<WHOLE>(
                        &mut x,
                        k,
                        #[inline(always)]
                        |r, k| rows[r][k],
                        #[inline(always)]
                        |k, c| l[k][j + c],
                    );
                    self.solve::<false>(&mut x, l, j, &inverses);
                    self.store::<WHOLE>(&x, s, i, j);
                }
                // D̄ ← reverse(D, D̄ − tril(C̄ᴴ C))
                let mut d = self.load::<LOWER>(s, j, j);
                self.subtract_below::<LOWER>(&mut d, [s, l], j, j);
                unroll!(k in 0..Self::SIDE => {
                    reverse_column(v, Self::SIDE, Self::SIDE - 1 - k, |r, c| l[j + r][j + c], &mut d);
                });
                entries!(LOWER, |r, c| if c < r {
                    d[c][r] = v.conj(d[r][c])
                });
                self.store::<WHOLE>(&d, s, j, j);
            }
        });
    }
}
