//! xTRSM and xTRMM, with any triangle that the BLAS takes.
//!
//! The equations are for X = α M⁻¹B and X = α M B, where M is op(A). A triangle on the right is one on the
//! left of the transposed equation. P keeps the entries of M that are stored.

use choldiff_blas::{Uplo, as_lower, is_column_major};
use choldiff_kernels::{Diagonal, Shape, Term};
use ndarray::{ArrayBase, ArrayView2, ArrayViewMut2, Axis, Ix2, RawData, ShapeBuilder};
use num_traits::One;

use crate::level3::{Passes, Workspace, stored_entries, with_workspace};
use crate::plan::tuning::PANELS;
use crate::{Plan, Result, Scalar, Settings};

/// The BLAS's flags SIDE, UPLO, TRANSA and DIAG.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Triangular {
    /// Whether op(A) stands to the right of B.
    pub is_right: bool,
    /// The triangle of the array that holds A.
    pub uplo: Uplo,
    /// Whether op transposes.
    pub is_transposed: bool,
    /// Whether op conjugates.
    pub is_conjugated: bool,
    /// Whether the diagonal is taken to be ones. Then no rule touches any array's diagonal.
    pub is_unit: bool,
}

impl Triangular {
    /// A itself, on the left, with the diagonal that is stored.
    pub const fn new(uplo: Uplo) -> Self {
        Self { is_right: false, uplo, is_transposed: false, is_conjugated: false, is_unit: false }
    }

    /// The first diagonal entry that is zero or not finite, with which nothing can be solved.
    pub fn singular_entry<T: Scalar>(self, a: ArrayView2<T>) -> Option<usize> {
        let read = if self.is_unit { 0 } else { a.nrows() };
        (0..read).find(|&k| a[(k, k)].is_zero() || !a[(k, k)].is_finite())
    }

    /// Overwrites B with X = α M⁻¹B.
    pub fn trsm<T: Scalar>(self, alpha: T, a: ArrayView2<T>, b: ArrayViewMut2<T>) -> Result {
        self.on_vectors(alpha, b, 0, |w, _, mut b| {
            scale(alpha, &mut b);
            w.solve_any(self.matrix(a), None, b);
        })
    }

    /// Overwrites Ḃ with the tangent of X = α M⁻¹B.
    pub fn trsm_fwd<T: Scalar>(
        self,
        alpha: T,
        [a, a_dot, x]: [ArrayView2<T>; 3],
        b: ArrayViewMut2<T>,
    ) -> Result {
        self.on_vectors(alpha, b, 0, |w, _, mut b| {
            // B ← M⁻¹(α B − Ṁ X)
            scale(alpha, &mut b);
            w.add(-T::Real::one(), self.tangent(a_dot), Term::full(self.vectors(x)), b.view_mut());
            w.solve_any(self.matrix(a), None, b);
        })
    }

    /// For X = α M⁻¹B, overwrites X̄ with B̄, and adds into Ā.
    pub fn trsm_rev<T: Scalar>(
        self,
        alpha: T,
        [a, x]: [ArrayView2<T>; 2],
        b: ArrayViewMut2<T>,
        a_bar: ArrayViewMut2<T>,
    ) -> Result {
        self.on_vectors(alpha, b, 0, |w, _, mut b| {
            // B ← M⁻ᴴB, then M̄ ← M̄ − P(B Xᴴ), and B ← ᾱ B
            w.solve_any(self.matrix(a).adjoint(), None, b.view_mut());
            self.add_outer(w, -T::Real::one(), [b.view(), self.vectors(x).view()], a_bar);
            scale(alpha.conj(), &mut b);
        })
    }

    /// Overwrites B with X = α M B.
    pub fn trmm<T: Scalar>(self, alpha: T, a: ArrayView2<T>, b: ArrayViewMut2<T>) -> Result {
        self.on_vectors(alpha, b, COPIED, |w, spare, mut b| {
            multiply(w, spare, self.matrix(a), b.view_mut());
            scale(alpha, &mut b);
        })
    }

    /// Overwrites Ḃ with the tangent of X = α M B, where `given` is B.
    pub fn trmm_fwd<T: Scalar>(
        self,
        alpha: T,
        [a, a_dot, given]: [ArrayView2<T>; 3],
        b: ArrayViewMut2<T>,
    ) -> Result {
        self.on_vectors(alpha, b, COPIED, |w, spare, mut b| {
            // Ḃ ← α (M Ḃ + Ṁ B)
            multiply(w, spare, self.matrix(a), b.view_mut());
            w.add(One::one(), self.tangent(a_dot), Term::full(self.vectors(given)), b.view_mut());
            scale(alpha, &mut b);
        })
    }

    /// For X = α M B, where `given` is B, overwrites X̄ with B̄, and adds into Ā.
    pub fn trmm_rev<T: Scalar>(
        self,
        alpha: T,
        [a, given]: [ArrayView2<T>; 2],
        x: ArrayViewMut2<T>,
        a_bar: ArrayViewMut2<T>,
    ) -> Result {
        self.on_vectors(alpha, x, COPIED, |w, spare, mut x| {
            // X̄ ← ᾱ X̄, then M̄ ← M̄ + P(X̄ Bᴴ), and X̄ ← MᴴX̄
            scale(alpha.conj(), &mut x);
            self.add_outer(w, One::one(), [x.view(), self.vectors(given).view()], a_bar);
            multiply(w, spare, self.matrix(a).adjoint(), x);
        })
    }

    /// Reserves a workspace, and room for a block of B with sides of at most `side`, and then lends `work` those and B. As in
    /// the BLAS, α = 0 gives zeros, and nothing is read.
    #[inline]
    fn on_vectors<T: Scalar>(
        self,
        alpha: T,
        b: ArrayViewMut2<T>,
        side: usize,
        work: impl FnOnce(&mut Workspace, &mut [T], ArrayViewMut2<T>),
    ) -> Result {
        let mut b = self.vectors(b);
        if alpha.is_zero() || b.is_empty() {
            b.fill(T::zero());
            return Ok(());
        }
        let (n, count) = b.dim();
        let w =
            &mut Workspace::new(Plan::of_products::<T>(Settings::default(), n, [n, n / 2, count]))?;
        with_workspace(n.min(side) * count.min(side), |spare| work(w, spare, b))
    }

    /// An array like B, as it stands to the right of M.
    fn vectors<S: RawData>(self, b: ArrayBase<S, Ix2>) -> ArrayBase<S, Ix2> {
        if self.is_right { b.reversed_axes() } else { b }
    }

    /// Whether M is a lower triangle.
    fn is_lower(self) -> bool {
        (self.uplo == Uplo::Lower) == (self.is_right == self.is_transposed)
    }

    /// A or its transpose, whichever is a lower triangle.
    pub(super) fn lower<T: Scalar>(self, a: ArrayView2<T>) -> Term<T> {
        let diagonal = if self.is_unit { Diagonal::Unit } else { Diagonal::Any };
        Term::lower(as_lower(self.uplo, a)).with_diagonal(diagonal)
    }

    /// M.
    fn matrix<T: Scalar>(self, a: ArrayView2<T>) -> Term<T> {
        let lower = self.lower(a).conj_if(self.is_conjugated);
        if self.is_lower() {
            lower
        } else {
            Term { view: lower.view.reversed_axes(), shape: Shape::Upper, ..lower }
        }
    }

    /// Ṁ.
    fn tangent<T: Scalar>(self, a_dot: ArrayView2<T>) -> Term<T> {
        sensitivity(self.matrix(a_dot))
    }

    /// M̄ ← M̄ + α P(X Yᴴ).
    fn add_outer<T: Scalar>(
        self,
        w: &mut Workspace,
        alpha: T::Real,
        xy: [ArrayView2<T>; 2],
        a_bar: ArrayViewMut2<T>,
    ) {
        let [x, y] = xy.map(|x| Term::full(x).conj_if(self.is_conjugated));
        // The transpose of X Yᴴ is the conjugate of Y Xᴴ.
        let [x, y] = if self.is_lower() { [x, y] } else { [y.conj_if(true), x.conj_if(true)] };
        let mask = stored_entries(self.lower(a_bar.view()));
        w.product(alpha, x, y.adjoint(), as_lower(self.uplo, a_bar), mask);
    }
}

/// A triangle that is read as a sensitivity, where a unit diagonal is constant.
pub(super) fn sensitivity<T: Scalar>(a: Term<T>) -> Term<T> {
    if a.diagonal == Diagonal::Unit { a.with_diagonal(Diagonal::Zero) } else { a }
}

/// The most rows and columns of B that a product in place copies at a time. Both then stay in the L2 cache.
const COPIED: usize = 5 * PANELS;

/// B ← M B. The triangle is halved until its part of B is worth copying.
fn multiply<T: Scalar>(w: &mut Workspace, spare: &mut [T], m: Term<T>, mut b: ArrayViewMut2<T>) {
    let (n, by_columns) = (b.nrows(), b.ncols() == 1 || is_column_major(&b));
    if n <= COPIED {
        for mut b in b.axis_chunks_iter_mut(Axis(1), COPIED) {
            let mut copy = ArrayViewMut2::from_shape(b.dim().set_f(by_columns), spare)
                .expect("it is that long");
            Passes::copy_all(b.view(), copy.view_mut());
            b.fill(T::zero());
            w.add(One::one(), m, Term::full(copy.view()), b);
        }
        return;
    }
    let half = (n / 2).next_multiple_of(PANELS);
    let (top, bottom) = b.split_at(Axis(0), half);
    let mut halves = [(0..half, top), (half..n, bottom)];
    if m.shape == Shape::Upper {
        halves.reverse();
    }
    let [(first, b1), (second, mut b2)] = halves;
    let block = |rows, columns| m.block(rows, columns).expect("it is within the triangle");
    // B2 ← M22 B2 + M21 B1, and B1 ← M11 B1
    multiply(w, spare, block(&second, &second), b2.view_mut());
    w.add(One::one(), block(&second, &first), Term::full(b1.view()), b2);
    multiply(w, spare, block(&first, &first), b1);
}

/// B ← α B.
fn scale<T: Scalar>(alpha: T, b: &mut ArrayViewMut2<T>) {
    if !alpha.is_one() {
        b.mapv_inplace(|x| alpha * x);
    }
}
