//! xTRTRI: X = A⁻¹ in n³/3 flops, and its rules in twice that. They take X, and not A.
//!
//! The inverse of a transpose is the transposed inverse, so all is written for a lower triangle. The rules
//! go through panels of columns. Blocks 11 and 21 are a panel's, and 22 is the triangle to its right.

use std::ops::Range;

use choldiff_blas::{as_lower, is_column_major};
use choldiff_kernels::{Diagonal, Term, TriangleMask};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::One;

use super::triangular::{Triangular, sensitivity};
use crate::dense::inverse::invert;
use crate::level3::{
    Workspace, block, lower_line, partition, steps, stored_entries, with_workspace,
};
use crate::plan::tuning::PANELS;
use crate::{Plan, Result, Scalar, Settings};

/// The columns in a panel, which are enough for products at full speed.
const WIDTH: usize = 4 * PANELS;

type Panel<'a, T> = (ArrayViewMut2<'a, T>, ArrayViewMut2<'a, T>);

impl Triangular {
    /// Overwrites A with X.
    pub fn trtri<T: Scalar>(self, a: ArrayViewMut2<T>) -> Result {
        let diagonal = self.lower(a.view()).diagonal;
        invert(&mut workspace::<T>(a.nrows())?, diagonal, as_lower(self.uplo, a));
        Ok(())
    }

    /// Overwrites Ȧ with Ẋ = −X Ȧ X.
    pub fn trtri_fwd<T: Scalar>(self, x: ArrayView2<T>, a: ArrayViewMut2<T>) -> Result {
        let (x, mut a) = (self.lower(x), as_lower(self.uplo, a));
        let (diagonal, mask) = (sensitivity(x).diagonal, stored_entries(x));
        by_panels(a.nrows(), is_column_major(&a), |w, panel, (mut t11, mut t21)| {
            let (x, a_dot) =
                (blocks(x, panel), blocks(Term::lower(a.view()).with_diagonal(diagonal), panel));
            // T = Ȧ X
            add_product(w, One::one(), a_dot, [x[0], x[1]], (t11.view_mut(), t21.view_mut()), mask);

            // Ȧ ← −X T
            let (mut a11, mut a21, _) = partition(a.view_mut(), panel);
            clear(diagonal, a11.view_mut());
            a21.fill(T::zero());
            let t = [Term::lower(t11.view()).with_diagonal(diagonal), Term::full(t21.view())];
            add_product(w, -T::Real::one(), x, t, (a11, a21), mask);
        })
    }

    /// Ā ← Ā − P(Xᴴ X̄ Xᴴ).
    pub fn trtri_rev<T: Scalar>(
        self,
        [x, x_bar]: [ArrayView2<T>; 2],
        a_bar: ArrayViewMut2<T>,
    ) -> Result {
        let (x, x_bar) = (self.lower(x), sensitivity(self.lower(x_bar)));
        let (mut a_bar, mask, one) =
            (as_lower(self.uplo, a_bar), stored_entries(x), T::Real::one());
        by_panels(a_bar.nrows(), is_column_major(&a_bar), |w, panel, (mut t11, mut t21)| {
            let ([x11, x21, x22], [bar11, bar21, _]) =
                (blocks(x, panel).map(Term::adjoint), blocks(x_bar, panel));
            // T = P(XᴴX̄)
            w.product(one, x11, bar11, t11.view_mut(), mask);
            w.product(one, x21, bar21, t11.view_mut(), mask);
            w.add(one, x22, bar21, t21.view_mut());

            // Ā ← Ā − P(T Xᴴ)
            let (a11, a21, a22) = partition(a_bar.view_mut(), panel);
            let (t11, t21) =
                (Term::lower(t11.view()).with_diagonal(x_bar.diagonal), Term::full(t21.view()));
            w.product(-one, t11, x11, a11, mask);
            w.add(-one, t21, x11, a21);
            w.product(-one, t21, x21, a22, mask);
        })
    }
}

fn workspace<T: Scalar>(n: usize) -> Result<Workspace> {
    Workspace::new(Plan::of_products::<T>(Settings::default(), n, [n, n, n / 6]))
}

/// Reserves the memory, and lends `work` each panel in turn, with zeros of its shape.
fn by_panels<T: Scalar>(
    n: usize,
    by_columns: bool,
    mut work: impl FnMut(&mut Workspace, &Range<usize>, Panel<T>),
) -> Result {
    let w = &mut workspace::<T>(n)?;
    with_workspace(n * n.min(WIDTH), |spare| {
        for panel in steps(n, WIDTH) {
            let shape = (n - panel.start, panel.len()).set_f(by_columns);
            let mut t = ArrayViewMut2::from_shape(shape, spare).expect("it is that long");
            t.fill(T::zero());
            work(w, &panel, t.split_at(Axis(0), panel.len()));
        }
    })
}

/// Blocks 11, 21 and 22 of a lower triangle.
fn blocks<'a, T: Scalar>(a: Term<'a, T>, panel: &Range<usize>) -> [Term<'a, T>; 3] {
    let (a11, a21, a22) = partition(a.view, panel);
    [Term { view: a11, ..a }, Term::full(a21), Term { view: a22, ..a }]
}

/// C ← C + α A B, for a triangle A, and one panel of the triangles B and C.
fn add_product<T: Scalar>(
    w: &mut Workspace,
    alpha: T::Real,
    [a11, a21, a22]: [Term<T>; 3],
    [b11, b21]: [Term<T>; 2],
    (c11, mut c21): Panel<T>,
    mask: TriangleMask,
) {
    w.product(alpha, a11, b11, c11, mask);
    w.add(alpha, a21, b11, c21.view_mut());
    w.add(alpha, a22, b21, c21);
}

/// Sets the stored entries of a sensitivity to zero.
fn clear<T: Scalar>(diagonal: Diagonal, a: ArrayViewMut2<T>) {
    let (n, skipped, by_columns) =
        (a.nrows(), usize::from(diagonal == Diagonal::Zero), is_column_major(&a));
    let mut a = block(a, &(skipped..n), &(0..n - skipped));
    (0..n - skipped).for_each(|k| lower_line(a.view_mut(), k, by_columns).fill(T::zero()));
}
