//! What follows a banded or sparse factorization, each with its forward and reverse rule.
//!
//! As for a dense factor, a reverse rule adds into L̄. It does so last, so one that fails for want of
//! memory has added nothing. P keeps the entries of the factor's pattern.

use choldiff_kernels::{Action, Step, is_pivot};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, Axis};
use num_traits::{Float, One, Zero};

use super::Structure;
use crate::level3::{Passes, copied, zeros};
use crate::rules::log_det_of;
use crate::{Result, Routine, Scalar, Settings};

/// The three solves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solve {
    /// X = L⁻¹B.
    Triangular,
    /// X = L⁻ᴴB.
    Adjoint,
    /// X = Σ⁻¹B.
    Full,
}

/// A factor. The callers have checked that operands conform.
pub struct Factored<'a, T, S: ?Sized> {
    /// How it is stored, and every triangle with it.
    pub structure: &'a S,
    /// The threads.
    pub settings: Settings,
    /// Its values.
    pub l: ArrayView2<'a, T>,
}

impl<T: Scalar, S: Structure<T> + ?Sized> Factored<'_, T, S> {
    fn diagonal(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.structure.order()).map(|k| self.structure.diagonal(k))
    }

    /// Replaces each diagonal entry of `a`, given its place and its real part.
    fn map_diagonal(
        &self,
        a: &mut ArrayViewMut2<T>,
        f: impl Fn((usize, usize), T::Real) -> T::Real,
    ) {
        self.diagonal().for_each(|at| a[at] = T::with_re(f(at, a[at].re())));
    }

    fn step(&self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Result {
        self.structure.sweep(self.settings, step, inputs, a)
    }

    fn act(&self, action: Action, a: ArrayView2<T>, x: &mut Array2<T>) -> Result {
        self.structure.act(self.settings, action, a, x.view_mut())
    }

    /// A X or AᴴX.
    fn product(&self, action: Action, a: ArrayView2<T>, x: ArrayView2<T>) -> Result<Array2<T>> {
        let mut y = copied(x, true)?;
        self.act(action, a, &mut y).map(|()| y)
    }

    /// The first diagonal entry that is not finite and positive.
    pub fn bad_diagonal(&self) -> Option<usize> {
        self.diagonal().position(|at| !is_pivot(self.l[at]))
    }

    /// A triangle of zeros, in the factor's storage order.
    pub fn zeros(&self) -> Result<Array2<T>> {
        zeros(
            self.l.dim(),
            self.l.strides()[0].unsigned_abs() <= self.l.strides()[1].unsigned_abs(),
        )
    }

    /// A copy of a triangle, with zeros in the places that stand for no entry.
    pub fn copy_of(&self, a: ArrayView2<T>) -> Result<Array2<T>> {
        let mut copy = self.zeros()?;
        self.structure.copy(a, copy.view_mut());
        Ok(copy)
    }

    /// Multiplies the diagonal of a triangle by `by`.
    pub fn scale_diagonal(&self, mut a: ArrayViewMut2<T>, by: T::Real) {
        self.map_diagonal(&mut a, |_, x| x * by);
    }

    /// Σ̇ → L̇, or L̄ → T.
    pub fn sweep(&self, routine: Routine, a: ArrayViewMut2<T>) -> Result {
        let step = if routine == Routine::Forward { Step::Forward } else { Step::Reverse };
        self.step(step, &[self.l], a)
    }

    /// Forward over reverse: Ṫ = reverse((L̄)˙ − P((T + Tᴴ) L̇)).
    pub fn rev_fwd(
        &self,
        l_dot: ArrayView2<T>,
        t: ArrayView2<T>,
        l_bar_dot: ArrayView2<T>,
    ) -> Result<Array2<T>> {
        let mut a = self.copy_of(l_bar_dot)?;
        self.step(Step::ReverseTerm, &[l_dot.view(), t.view()], a.view_mut())?;
        self.sweep(Routine::Reverse, a.view_mut()).map(|()| a)
    }

    /// log det Σ.
    pub fn log_det(&self) -> T::Real {
        log_det_of::<T>(self.diagonal().map(|at| self.l[at].re()))
    }

    /// Its tangent, from L̇.
    pub fn log_det_fwd(&self, l_dot: ArrayView2<T>) -> T::Real {
        let terms = self.diagonal().map(|at| l_dot[at].re() / self.l[at].re());
        terms.fold(T::Real::zero(), |sum, term| sum + term) * two::<T>()
    }

    /// Adds to L̄ the gradient of `weight` · log det Σ.
    pub fn log_det_rev(&self, weight: T::Real, mut l_bar: ArrayViewMut2<T>) {
        self.map_diagonal(&mut l_bar, |at, old| old + (weight + weight) / self.l[at].re());
    }

    /// X, from B.
    pub fn solve(&self, solve: Solve, b: ArrayView2<T>) -> Result<Array2<T>> {
        let mut x = copied(b, true)?;
        if solve != Solve::Adjoint {
            self.act(Action::Solve, self.l, &mut x)?;
        }
        if solve != Solve::Triangular {
            self.act(Action::SolveAdjoint, self.l, &mut x)?;
        }
        Ok(x)
    }

    /// Ẋ, from X, L̇ and Ḃ.
    pub fn solve_fwd(
        &self,
        solve: Solve,
        x: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        b_dot: ArrayView2<T>,
    ) -> Result<Array2<T>> {
        let mut b = copied(b_dot, true)?;
        if solve != Solve::Adjoint {
            // B ← L⁻¹(B − L̇ Y), where Y is X, or LᴴX if a second solve follows
            let mut y = copied(x, true)?;
            if solve == Solve::Full {
                self.act(Action::MultiplyAdjoint, self.l, &mut y)?;
            }
            self.act(Action::Multiply, l_dot, &mut y)?;
            b -= &y;
            self.act(Action::Solve, self.l, &mut b)?;
        }
        if solve != Solve::Triangular {
            // B ← L⁻ᴴ(B − L̇ᴴX)
            b -= &self.product(Action::MultiplyAdjoint, l_dot, x)?;
            self.act(Action::SolveAdjoint, self.l, &mut b)?;
        }
        Ok(b)
    }

    /// B̄, from X and X̄. It adds into L̄.
    pub fn solve_rev(
        &self,
        solve: Solve,
        x: ArrayView2<T>,
        x_bar: ArrayView2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result<Array2<T>> {
        let outer =
            |x: ArrayView2<T>, y: ArrayView2<T>| self.structure.outer(self.settings, x, y, l_bar);
        match solve {
            Solve::Triangular => {
                // B̄ = L⁻ᴴX̄, and L̄ ← L̄ − P(B̄ Xᴴ)
                let b_bar = self.solve(Solve::Adjoint, x_bar)?;
                outer(b_bar.view(), x.view()).map(|()| b_bar)
            }
            Solve::Adjoint => {
                // B̄ = L⁻¹X̄, and L̄ ← L̄ − P(X B̄ᴴ)
                let b_bar = self.solve(Solve::Triangular, x_bar)?;
                outer(x.view(), b_bar.view()).map(|()| b_bar)
            }
            Solve::Full => {
                // B̄ = Σ⁻¹X̄, and L̄ ← L̄ − P([X B̄] [LᴴB̄ LᴴX]ᴴ)
                let halfway = self.solve(Solve::Triangular, x_bar)?;
                let b_bar = self.solve(Solve::Adjoint, halfway.view())?;
                let y = self.product(Action::MultiplyAdjoint, self.l, x)?;
                let (left, right) = (beside(x, b_bar.view())?, beside(halfway.view(), y.view())?);
                outer(left.view(), right.view()).map(|()| b_bar)
            }
        }
    }

    /// Z = P(Σ⁻¹). With its diagonal halved it is H = reverse(diag(1/Lᵢᵢ)).
    pub fn selected_inverse(&self) -> Result<Array2<T>> {
        let mut z = self.zeros()?;
        self.log_det_rev(two::<T>().recip(), z.view_mut());
        self.sweep(Routine::Reverse, z.view_mut())?;
        self.scale_diagonal(z.view_mut(), two::<T>());
        Ok(z)
    }

    /// Ż = −P(Σ⁻¹ Σ̇ Σ⁻¹), from Z and L̇.
    pub fn selected_inverse_fwd(
        &self,
        z: ArrayView2<T>,
        l_dot: ArrayView2<T>,
    ) -> Result<Array2<T>> {
        let mut z_dot = self.zeros()?;
        self.subtract_curvature(z, l_dot, z_dot.view_mut())?;
        self.sweep(Routine::Reverse, z_dot.view_mut())?;
        self.scale_diagonal(z_dot.view_mut(), two::<T>());
        Ok(z_dot)
    }

    /// The adjoint of that, which adds into L̄. Z̄ has one gradient for each entry of the triangle.
    pub fn selected_inverse_rev(
        &self,
        z: ArrayView2<T>,
        z_bar: ArrayView2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut w = self.copy_of(z_bar)?;
        self.scale_diagonal(w.view_mut(), two::<T>());
        self.sweep(Routine::Forward, w.view_mut())?;
        self.subtract_curvature(z, w.view(), l_bar)
    }

    /// A ← A − P(Z W) − diag(Wᵢᵢ/Lᵢᵢ²), which is its own adjoint.
    fn subtract_curvature(
        &self,
        z: ArrayView2<T>,
        w: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
    ) -> Result {
        let mut h = self.copy_of(z)?;
        self.scale_diagonal(h.view_mut(), two::<T>().recip());
        self.step(Step::ReverseTerm, &[w.view(), h.view()], a.view_mut())?;
        self.map_diagonal(&mut a, |at, old| old - w[at].re() / self.l[at].re() / self.l[at].re());
        Ok(())
    }
}

fn two<T: Scalar>() -> T::Real {
    T::Real::one() + One::one()
}

/// The columns of A, and then those of B.
fn beside<T: Scalar>(a: ArrayView2<T>, b: ArrayView2<T>) -> Result<Array2<T>> {
    let mut both = zeros((a.nrows(), a.ncols() + b.ncols()), true)?;
    let (left, right) = both.view_mut().split_at(Axis(1), a.ncols());
    Passes::copy_all(a, left);
    Passes::copy_all(b, right);
    Ok(both)
}
