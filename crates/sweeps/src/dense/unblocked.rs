//! The paper's Level 2 algorithms, one column a call: DPOTF2 and its derivatives.
//!
//! Around diagonal entry d lie the row r to its left, the column c below it, and the block B.

use choldiff_kernels::is_pivot;
use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, Zip};
use num_traits::Float;

use crate::Scalar;
use crate::level3::{Workspace, blocks};

/// Re xᴴy.
fn real_dot<T: Scalar>(x: ArrayView1<T>, y: ArrayView1<T>) -> T {
    T::with_re(Zip::from(x).and(y).fold(T::zero(), |sum, x, &y| sum + x.conj() * y).re())
}

/// A workspace, and a spare vector as long as a row.
pub struct Unblocked<'a, T>(pub &'a mut Workspace, pub ArrayViewMut1<'a, T>);

impl<T: Scalar> Unblocked<'_, T> {
    /// y ← y − A conj(x), which the BLAS lacks.
    fn gemv_conj(&mut self, a: ArrayView2<T>, x: ArrayView1<T>, mut y: ArrayViewMut1<T>) {
        let (mut conj, rest) = self.1.view_mut().split_at(Axis(0), x.len());
        conj.zip_mut_with(&x, |to, x| *to = x.conj());
        // The kernels' gemv wants y contiguous too.
        let mut sum = rest.split_at(Axis(0), y.len()).0;
        sum.assign(&y);
        self.0.gemv(a, conj.view(), sum.view_mut());
        y.assign(&sum);
    }

    /// Turns column j of Σ into that of L, given the columns to its left.
    /// If its pivot fails, returns j.
    pub fn factor(mut self, a: ArrayViewMut2<T>, j: usize) -> Result<(), usize> {
        let mut a = blocks(a, &(j..j + 1));
        let (r, mut c) = (a.r.row(0), a.c.column_mut(0));

        // d ← √(d − r rᴴ)
        let square = T::with_re(a.d[(0, 0)].re()) - real_dot(r, r);
        if !is_pivot(square) {
            return Err(j);
        }
        let d = Float::sqrt(square.re());
        a.d[(0, 0)] = T::with_re(d);
        // c ← (c − B rᴴ) / d
        self.gemv_conj(a.b.view(), r, c.view_mut());
        c *= T::with_re(Float::recip(d));
        Ok(())
    }

    /// Turns column j of Σ̇ into that of L̇, given the columns to its left.
    pub fn forward(mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>, j: usize) {
        let two = T::one() + T::one();
        let (l, mut a) = (blocks(l, &(j..j + 1)), blocks(a, &(j..j + 1)));
        let (r, c, inverse) =
            (l.r.row(0), l.c.column(0), T::with_re(Float::recip(l.d[(0, 0)].re())));
        let (r_dot, mut c_dot) = (a.r.row(0), a.c.column_mut(0));

        // ḋ ← (ḋ/2 − Re ṙ rᴴ) / d
        let d_dot = (T::with_re(a.d[(0, 0)].re()) / two - real_dot(r, r_dot)) * inverse;
        a.d[(0, 0)] = d_dot;
        // ċ ← (ċ − Ḃ rᴴ − B ṙᴴ − c ḋ) / d
        self.gemv_conj(a.b.view(), r, c_dot.view_mut());
        self.gemv_conj(l.b, r_dot, c_dot.view_mut());
        c_dot.zip_mut_with(&c, |c_dot, &c| *c_dot = (*c_dot - c * d_dot) * inverse);
    }

    /// Turns column j of L̄ into that of T, and passes its effect to the left.
    pub fn reverse(mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>, j: usize) {
        let two = T::one() + T::one();
        let (l, mut a) = (blocks(l, &(j..j + 1)), blocks(a, &(j..j + 1)));
        let (r, c, inverse) =
            (l.r.row(0), l.c.column(0), T::with_re(Float::recip(l.d[(0, 0)].re())));
        let (mut r_bar, mut c_bar) = (a.r.row_mut(0), a.c.column_mut(0));

        // c̄ ← c̄ / d
        c_bar *= inverse;
        // d̄ ← (d̄ − Re c̄ᴴ c) / d
        let d_bar = (T::with_re(a.d[(0, 0)].re()) - real_dot(c_bar.view(), c)) * inverse;
        // r̄ ← r̄ − d̄ r − c̄ᴴ B
        r_bar.scaled_add(-d_bar, &r);
        self.gemv_conj(l.b.t(), c_bar.view(), r_bar);
        // B̄ ← B̄ − c̄ r
        self.0.ger(c_bar.view(), r, a.b);
        // d̄ ← d̄ / 2
        a.d[(0, 0)] = d_bar / two;
    }
}
