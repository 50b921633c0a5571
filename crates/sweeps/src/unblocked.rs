//! The paper's Level 2 algorithms, one column a call: DPOTF2 and its derivatives.
//!
//! Around diagonal entry d lie the row r to its left, the column c below it, and the block B.

use choldiff_blas::{Error, Result, gemv, ger};
use ndarray::{ArrayView1, ArrayView2, ArrayViewMut2, Zip};
use num_traits::{Float, Zero};

use crate::Scalar;
use crate::partition::blocks;

/// Re xᴴy.
fn real_dot<T: Scalar>(x: ArrayView1<T>, y: ArrayView1<T>) -> T {
    T::with_re(Zip::from(x).and(y).fold(T::zero(), |sum, x, &y| sum + x.conj() * y).re())
}

/// Turns column j of Σ into that of L, given the columns to its left.
pub fn factor<T: Scalar>(a: ArrayViewMut2<T>, j: usize) -> Result {
    let mut a = blocks(a, &(j..j + 1));
    let (r, mut c) = (a.r.row(0), a.c.column_mut(0));

    // d ← √(d − r rᴴ)
    let d = Float::sqrt(a.d[(0, 0)].re() - real_dot(r, r).re());
    if !(d > Zero::zero() && Float::is_finite(d)) {
        return Err(Error::NotPositiveDefinite(j + 1));
    }
    a.d[(0, 0)] = T::with_re(d);
    // c ← (c − B rᴴ) / d
    gemv(-T::one(), a.b.view(), r.mapv(T::conj).view(), c.view_mut())?;
    c *= T::with_re(Float::recip(d));
    Ok(())
}

/// Turns column j of Σ̇ into that of L̇, given the columns to its left.
pub fn forward<T: Scalar>(l: ArrayView2<T>, a: ArrayViewMut2<T>, j: usize) -> Result {
    let (one, two) = (T::one(), T::one() + T::one());
    let (l, mut a) = (blocks(l, &(j..j + 1)), blocks(a, &(j..j + 1)));
    let (r, c, inverse) = (l.r.row(0), l.c.column(0), T::with_re(Float::recip(l.d[(0, 0)].re())));
    let (r_dot, mut c_dot) = (a.r.row(0), a.c.column_mut(0));

    // ḋ ← (ḋ/2 − Re ṙ rᴴ) / d
    let d_dot = (T::with_re(a.d[(0, 0)].re()) / two - real_dot(r, r_dot)) * inverse;
    a.d[(0, 0)] = d_dot;
    // ċ ← (ċ − Ḃ rᴴ − B ṙᴴ − c ḋ) / d
    gemv(-one, a.b.view(), r.mapv(T::conj).view(), c_dot.view_mut())?;
    gemv(-one, l.b, r_dot.mapv(T::conj).view(), c_dot.view_mut())?;
    c_dot.zip_mut_with(&c, |c_dot, &c| *c_dot = (*c_dot - c * d_dot) * inverse);
    Ok(())
}

/// Turns column j of L̄ into that of T, and passes its effect to the left.
pub fn reverse<T: Scalar>(l: ArrayView2<T>, a: ArrayViewMut2<T>, j: usize) -> Result {
    let (one, two) = (T::one(), T::one() + T::one());
    let (l, mut a) = (blocks(l, &(j..j + 1)), blocks(a, &(j..j + 1)));
    let (r, c, inverse) = (l.r.row(0), l.c.column(0), T::with_re(Float::recip(l.d[(0, 0)].re())));
    let (mut r_bar, mut c_bar) = (a.r.row_mut(0), a.c.column_mut(0));

    // c̄ ← c̄ / d
    c_bar *= inverse;
    // d̄ ← (d̄ − Re c̄ᴴ c) / d
    let d_bar = (T::with_re(a.d[(0, 0)].re()) - real_dot(c_bar.view(), c)) * inverse;
    // r̄ ← r̄ − d̄ r − c̄ᴴ B
    r_bar.scaled_add(-d_bar, &r);
    gemv(-one, l.b.t(), c_bar.mapv(T::conj).view(), r_bar)?;
    // B̄ ← B̄ − c̄ r
    ger(-one, c_bar.view(), r, a.b)?;
    // d̄ ← d̄ / 2
    a.d[(0, 0)] = d_bar / two;
    Ok(())
}
