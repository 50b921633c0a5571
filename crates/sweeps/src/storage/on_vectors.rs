//! What the panel of one front does to vectors, in Level 3 calls. Part 1 of the vectors is the rows of
//! its diagonal block, and part 2 those below it.

use choldiff_blas::Op;
use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use crate::Scalar;
use crate::level3::Workspace;

type Parts<'a, T> = (ArrayView2<'a, T>, ArrayView2<'a, T>);
type PartsMut<'a, T> = (ArrayViewMut2<'a, T>, ArrayViewMut2<'a, T>);

pub fn solve<T: Scalar>(
    w: &mut Workspace,
    op: Op,
    (l11, l21): Parts<T>,
    (mut b1, b2): PartsMut<T>,
) {
    let (l11, l21, minus) = (Term::lower(l11), Term::full(l21), -T::Real::one());
    if op == Op::Plain {
        // B1 ← L11⁻¹ B1, and B2 ← B2 − L21 B1
        w.solve(l11, b1.view_mut());
        w.add(minus, l21, Term::full(b1.view()), b2);
    } else {
        // B1 ← L11⁻ᴴ (B1 − L21ᴴ B2)
        w.add(minus, l21.adjoint(), Term::full(b2.view()), b1.view_mut());
        w.solve(l11.adjoint(), b1);
    }
}

/// Y1 ← Y1 + α A11 X1, and Y2 ← Y2 + α A21 X1.
pub fn multiply<T: Scalar>(
    w: &mut Workspace,
    alpha: T::Real,
    (a11, a21): Parts<T>,
    x1: ArrayView2<T>,
    (y1, y2): PartsMut<T>,
) {
    w.add(alpha, Term::lower(a11), Term::full(x1), y1);
    w.add(alpha, Term::full(a21), Term::full(x1), y2);
}

/// Y1 ← Y1 + α (A11ᴴ X1 + A21ᴴ X2).
pub fn multiply_adjoint<T: Scalar>(
    w: &mut Workspace,
    alpha: T::Real,
    (a11, a21): Parts<T>,
    (x1, x2): Parts<T>,
    mut y1: ArrayViewMut2<T>,
) {
    w.add(alpha, Term::lower(a11).adjoint(), Term::full(x1), y1.view_mut());
    w.add(alpha, Term::full(a21).adjoint(), Term::full(x2), y1);
}

/// A11 ← A11 + α tril(X1 Y1ᴴ), and A21 ← A21 + α X2 Y1ᴴ.
pub fn outer<T: Scalar>(
    w: &mut Workspace,
    alpha: T::Real,
    (x1, x2): Parts<T>,
    y1: ArrayView2<T>,
    (a11, a21): PartsMut<T>,
) {
    w.add_lower(alpha, Term::full(x1), Term::full(y1).adjoint(), a11);
    w.add(alpha, Term::full(x2), Term::full(y1).adjoint(), a21);
}
