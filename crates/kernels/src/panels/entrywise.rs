//! The factorization and the sweeps entry by entry, one column a call.
//!
//! An entry is a scalar of one tiny matrix, or a vector with one lane for each of many.

use crate::vectors::Algebra;

/// Column j of L, given those to its left. Returns 1/L_jj, or zero if that pivot fails.
#[inline(always)]
pub fn factor_column<F: Algebra, const N: usize>(
    f: F,
    n: usize,
    j: usize,
    a: &mut [[F::Entry; N]; N],
) -> F::Real {
    a[j][j] = f.real_part(a[j][j]);
    // A_ij ← Σ_ij − Σ_{k<j} L_ik conj L_jk
    for i in j..n {
        let mut sum = a[i][j];
        for k in 0..j {
            sum = f.sub_mul(sum, a[i][k], f.conj(a[j][k]));
        }
        a[i][j] = sum;
    }
    // L_jj = √A_jj, and L_ij = A_ij / L_jj
    let (pivot, inverse) = f.pivot(f.re(a[j][j]));
    a[j][j] = f.entry(pivot);
    for i in j + 1..n {
        a[i][j] = f.scale(a[i][j], inverse);
    }
    inverse
}

/// Column j of L̇, given those to its left. `l(i, k)` and `a[i][k]` are entry (i, k).
#[inline(always)]
pub fn forward_column<F: Algebra, const N: usize>(
    f: F,
    n: usize,
    j: usize,
    l: impl Fn(usize, usize) -> F::Entry,
    a: &mut [[F::Entry; N]; N],
) {
    let inverse = f.recip(f.re(l(j, j)));
    // L̇_jj = (Σ̇_jj / 2 − Re Σ_k L̇_jk conj L_jk) / L_jj
    let mut sum = f.entry(f.half(f.re(a[j][j])));
    for k in 0..j {
        sum = f.sub_mul(sum, a[j][k], f.conj(l(j, k)));
    }
    a[j][j] = f.scale_re(sum, inverse);
    // L̇_ij = (Σ̇_ij − Σ_{k<j} L̇_ik conj L_jk − Σ_{k≤j} L_ik conj L̇_jk) / L_jj
    for i in j + 1..n {
        let mut sum = a[i][j];
        for k in 0..j {
            sum = f.sub_mul(sum, a[i][k], f.conj(l(j, k)));
            sum = f.sub_mul(sum, l(i, k), f.conj(a[j][k]));
        }
        a[i][j] = f.scale(f.sub_mul(sum, l(i, j), a[j][j]), inverse);
    }
}

/// Column j of S = T + Tᴴ, given those to its right. Only lower triangles are used.
#[inline(always)]
pub fn reverse_column<F: Algebra, const N: usize>(
    f: F,
    n: usize,
    j: usize,
    l: impl Fn(usize, usize) -> F::Entry,
    s: &mut [[F::Entry; N]; N],
) {
    let inverse = f.recip(f.re(l(j, j)));
    let mut diagonal = f.real_part(s[j][j]);
    // S_ij = (L̄_ij − Σ_{k>j} S_ik L_kj) / L_jj
    let mut entry = std::convert::identity(
        #[inline(always)]
        |i: usize| {
            let mut sum = s[i][j];
            for k in (i + 1..n).rev() {
                sum = f.sub_mul(sum, f.conj(s[k][i]), l(k, j));
            }
            for k in (j + 1..i + 1).rev() {
                sum = f.sub_mul(sum, s[i][k], l(k, j));
            }
            s[i][j] = f.scale(sum, inverse);
            diagonal = f.sub_mul(diagonal, f.conj(s[i][j]), l(i, j));
        },
    );
    // The optimizer unrolls this nest by itself only up to nine rows, so they come in two parts.
    let middle = n.min(j + 8);
    for i in (middle..n).rev() {
        entry(i);
    }
    for i in (j + 1..middle).rev() {
        entry(i);
    }
    s[j][j] = f.scale_re(diagonal, inverse);
}
