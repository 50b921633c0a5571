//! The factor L of the Gram matrix M Mᴴ, which is never formed, and its rules.
//!
//! Let M = LQ, where Q has orthonormal rows. Every L̇ = ṀQᴴ + LΩ with a skew-Hermitian Ω is a right
//! tangent for whatever depends on L only through LLᴴ. The rules choose the Ω that makes each row of L̇
//! zero right of the diagonal, and real on it. That takes a division by the row's pivot, so the row of a
//! null pivot is left as it comes. Without null pivots this is the derivative of L itself. It has Q where
//! the usual sweep has a second solve with L, so it does not square M's condition number.
//!
//! Upper storage holds the transpose of the factor for the conjugate of M, so M is conjugated as it is copied.

use choldiff_blas::{Uplo, as_lower};
use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{Float, One, Zero};

use crate::dense::NullPivots;
use crate::dense::reflections::{orthonormal_rows, scratch_for, triangulate};
use crate::level3::{Passes, Workspace, conjugate, real, workspace};
use crate::storage::Dense;
use crate::{Plan, Result, Scalar, Settings};

/// Which entries of L̇ are written, and which of L̄ are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GramForm {
    /// Those of the factor's triangle. So a factor that has a null pivot fails.
    Triangle,
    /// All of L̇, and of L̄ also the rest of each null pivot's row.
    Square,
}

/// The memory for one matrix at a time.
pub struct Gram<T> {
    w: Workspace,
    uplo: Uplo,
    nulls: NullPivots<T>,
    space: Vec<T>,
}

/// A row-major matrix from the start of `space`.
fn take<'a, T>(space: &mut &'a mut [T], shape: (usize, usize)) -> ArrayViewMut2<'a, T> {
    let entries = space.split_off_mut(..shape.0 * shape.1).expect("it was reserved");
    ArrayViewMut2::from_shape(shape, entries).expect("it is that long")
}

/// A copy of M or Ṁ there, for the lower triangle.
fn copy<'a, T: Scalar>(
    space: &mut &'a mut [T],
    uplo: Uplo,
    m: ArrayView2<T>,
) -> ArrayViewMut2<'a, T> {
    let mut copy = take(space, m.dim());
    Passes::copy_all(m, copy.view_mut());
    conjugate(uplo == Uplo::Upper, &mut copy);
    copy
}

/// A result, or the pivot at which a derivative failed.
type AtPivot<X = ()> = std::result::Result<X, usize>;

impl<T: Scalar> Gram<T> {
    /// For an n×k matrix M. The rules need more memory than the value does.
    pub fn new(storage: Dense, settings: Settings, k: usize, is_value: bool) -> Result<Self> {
        let Dense { n, uplo } = storage;
        let (like_m, like_l) = (n.saturating_mul(k), n.saturating_mul(n));
        let parts: &[_] =
            if is_value { &[like_m] } else { &[like_m, like_m, like_l, like_l, like_l] };
        let w = Workspace::new(Plan::of_products::<T>(settings, n, [n, n, k.saturating_mul(2)]))?;
        let space = workspace(parts.iter().copied().fold(scratch_for(n), usize::saturating_add))?;
        Ok(Self { w, uplo, nulls: NullPivots::new(if is_value { 0 } else { n })?, space })
    }

    pub fn value(&mut self, m: ArrayView2<T>, l: ArrayViewMut2<T>) {
        let mut space = &mut self.space[..];
        let m = copy(&mut space, self.uplo, m);
        triangulate(&mut self.w, m, as_lower(self.uplo, l), space);
    }

    pub fn forward(
        &mut self,
        form: GramForm,
        [l, m, m_dot]: [ArrayView2<T>; 3],
        l_dot: ArrayViewMut2<T>,
    ) -> AtPivot {
        let (uplo, one) = (self.uplo, T::Real::one());
        let (l, mut l_dot) = (as_lower(uplo, l), as_lower(uplo, l_dot));
        let Factors { w, nulls, q, divisor, mut space } = self.factors(form, l, m)?;
        let divisor = divisor.as_ref().map_or(l.view(), |own| own.view());
        let m_dot = copy(&mut space, uplo, m_dot);
        let [mut x, mut z] = [(); 2].map(|()| take(&mut space, l.dim()));
        // X = Ṁ Qᴴ
        x.fill(T::zero());
        w.add(one, Term::full(m_dot.view()), Term::full(q.view()).adjoint(), x.view_mut());
        // Z = L⁻¹X, with zeros in the null rows
        Passes::copy_all(x.view(), z.view_mut());
        nulls.rows().for_each(|i| z.row_mut(i).fill(T::zero()));
        w.solve(Term::lower(divisor), z.view_mut());
        // L̇ = X + L Ω, where Ω is the skew-Hermitian matrix that has the upper triangle of −Z
        by_pairs(&mut z, |above, _| (-above, above.conj()));
        w.add(one, Term::lower(l), Term::full(z.view()), x.view_mut());
        if form == GramForm::Square {
            l_dot.fill(T::zero());
        }
        copy_moving_entries(nulls, x.view(), l_dot);
        Ok(())
    }

    pub fn reverse(
        &mut self,
        form: GramForm,
        [l, m, l_bar]: [ArrayView2<T>; 3],
        mut m_bar: ArrayViewMut2<T>,
    ) -> AtPivot {
        let (uplo, one) = (self.uplo, T::Real::one());
        let (l, l_bar) = (as_lower(uplo, l), as_lower(uplo, l_bar));
        let Factors { w, nulls, q, divisor, mut space } = self.factors(form, l, m)?;
        let divisor = divisor.as_ref().map_or(l.view(), |own| own.view());
        let [mut x_bar, mut z_bar] = [(); 2].map(|()| take(&mut space, l.dim()));
        x_bar.fill(T::zero());
        copy_moving_entries(nulls, l_bar, x_bar.view_mut());
        // Ω̄ = LᴴL̄, and Z̄ is the upper triangle of Ω̄ᴴ − Ω̄, with half of its diagonal
        z_bar.fill(T::zero());
        w.add(one, Term::lower(l).adjoint(), Term::full(x_bar.view()), z_bar.view_mut());
        by_pairs(&mut z_bar, |above, below| (below.conj() - above, T::zero()));
        // X̄ = L̄ + L⁻ᴴZ̄, where the second term has zeros in the null rows
        w.solve(Term::lower(divisor).adjoint(), z_bar.view_mut());
        nulls.rows().for_each(|i| z_bar.row_mut(i).fill(T::zero()));
        x_bar.zip_mut_with(&z_bar, |sum, &term| *sum += term);
        // M̄ = X̄ Q
        m_bar.fill(T::zero());
        w.add(one, Term::full(x_bar.view()), Term::full(q.view()), m_bar.view_mut());
        conjugate(uplo == Uplo::Upper, &mut m_bar);
        Ok(())
    }

    fn factors<'a>(
        &'a mut self,
        form: GramForm,
        l: ArrayView2<T>,
        m: ArrayView2<T>,
    ) -> AtPivot<Factors<'a, T>> {
        let (w, nulls, mut space) = (&mut self.w, &mut self.nulls, &mut self.space[..]);
        let is_allowed = |pivot: T::Real| pivot >= Zero::zero() && Float::is_finite(pivot);
        l.diag().iter().position(|pivot| !is_allowed(pivot.re())).map_or(Ok(()), Err)?;
        let Some(first) = nulls.find(l) else {
            // Q = L⁻¹M
            let mut q = copy(&mut space, self.uplo, m);
            w.solve(Term::lower(l), q.view_mut());
            return Ok(Factors { w, nulls, q, divisor: None, space });
        };
        if form == GramForm::Triangle {
            return Err(first);
        }
        let (mut q, mut divisor) = (take(&mut space, m.dim()), take(&mut space, l.dim()));
        let mut scratch = &mut *space;
        let mut reflections = copy(&mut scratch, self.uplo, m);
        triangulate(w, reflections.view_mut(), divisor.view_mut(), scratch);
        if !is_same_factor(l, divisor.view()) {
            return Err(first);
        }
        orthonormal_rows(w, reflections, q.view_mut(), scratch);
        for i in nulls.rows() {
            divisor.row_mut(i).fill(T::zero());
            divisor[(i, i)] = T::one();
        }
        Ok(Factors { w, nulls, q, divisor: Some(divisor), space })
    }
}

/// What both rules need of M = LQ, and the memory that is left for them.
struct Factors<'a, T> {
    w: &'a mut Workspace,
    nulls: &'a NullPivots<T>,
    q: ArrayViewMut2<'a, T>,
    /// L, with a row of the identity in place of each null pivot's, if it has any.
    divisor: Option<ArrayViewMut2<'a, T>>,
    space: &'a mut [T],
}

/// Whether two lower triangles differ only by rounding.
fn is_same_factor<T: Scalar>(a: ArrayView2<T>, b: ArrayView2<T>) -> bool {
    (0..a.nrows()).all(|i| {
        let largest = (0..=i).map(|j| b[(i, j)].abs()).fold(Zero::zero(), Float::max);
        let tolerance = real::<T>(256.0) * Float::epsilon() * largest;
        (0..i).all(|j| (a[(i, j)] - b[(i, j)]).abs() <= tolerance)
            && Float::abs(a[(i, i)].re() - b[(i, i)].re()) <= tolerance
    })
}

/// Replaces each pair of entries that face one another across the diagonal. A diagonal entry keeps only
/// its imaginary part, negated.
fn by_pairs<T: Scalar>(a: &mut ArrayViewMut2<T>, new: impl Fn(T, T) -> (T, T)) {
    for i in 0..a.nrows() {
        a[(i, i)] = T::from_parts(Zero::zero(), -a[(i, i)].im());
        for j in i + 1..a.nrows() {
            (a[(i, j)], a[(j, i)]) = new(a[(i, j)], a[(j, i)]);
        }
    }
}

/// Copies the entries in which L̇ need not be zero: the lower triangle with a real diagonal, and the whole
/// of each null pivot's row.
fn copy_moving_entries<T: Scalar>(
    nulls: &NullPivots<T>,
    from: ArrayView2<T>,
    mut to: ArrayViewMut2<T>,
) {
    Passes::copy_trapezoid(One::one(), from, to.view_mut());
    nulls.rows().for_each(|i| to.row_mut(i).assign(&from.row(i)));
}
