//! Derivatives of the derivatives. The two sweeps and two products of triangles give them all.

use choldiff_kernels::Step;
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::One;

use super::factored::Factored;
use crate::level3::{real, zeros};
use crate::storage::Storage;
use crate::{Result, Scalar};

impl<T: Scalar, S: Storage> Factored<'_, T, S> {
    /// Forward over reverse: overwrites `a`, which holds the tangent of L̄, with Ṫ.
    pub fn rev_fwd(
        &self,
        l_dot: ArrayView2<T>,
        t: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::ReverseTerm, Step::Reverse])?;
        // A ← reverse(A − P((T + Tᴴ) L̇))
        steps.reverse_term(t, l_dot, a.view_mut());
        steps.reverse(a);
        Ok(())
    }

    /// Forward over forward: overwrites `a`, which holds Σ̈, with L̈.
    pub fn fwd_fwd(
        &self,
        l_dot1: ArrayView2<T>,
        l_dot2: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::ForwardTerm, Step::Forward])?;
        // A ← forward(A − P(L̇₁ L̇₂ᴴ + L̇₂ L̇₁ᴴ))
        steps.forward_term(l_dot1, l_dot2, a.view_mut());
        steps.forward(a);
        Ok(())
    }

    /// Reverse over forward: overwrites `w`, the gradient for L̇, with that for Σ̇, and adds into L̄.
    pub fn fwd_pullback(
        &self,
        l_dot: ArrayView2<T>,
        mut w: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::Reverse, Step::ReverseTerm])?;
        // W ← reverse(W), and L̄ ← L̄ − P((W + Wᴴ) L̇)
        steps.reverse(w.view_mut());
        steps.reverse_term(w.view(), l_dot, l_bar);
        Ok(())
    }

    /// Reverse over reverse: overwrites `w`, the gradient for T, with that for the L̄ that T came
    /// from, and adds into `l_bar`.
    pub fn rev_pullback(
        &self,
        t: ArrayView2<T>,
        mut w: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::Forward, Step::ReverseTerm])?;
        // W ← forward(W), and L̄ ← L̄ − P((T + Tᴴ) W)
        steps.forward(w.view_mut());
        steps.reverse_term(t, w.view(), l_bar);
        Ok(())
    }

    /// Writes the Taylor coefficients L₁ … Lₖ of the factor of Σ + Σ₁t + … + Σₖtᵏ.
    pub fn taylor(&self, sigma: ArrayView3<T>, mut series: ArrayViewMut3<T>) -> Result {
        // An empty factor has nothing to compute, however many terms there are.
        if series.is_empty() {
            return Ok(());
        }
        let (&Self { storage, settings, .. }, terms) = (self, sigma.len_of(Axis(0)));
        let mut steps = self.steps(&[Step::ForwardTerm, Step::Forward])?;
        let mut half = zeros(if terms > 1 { storage.shape() } else { (0, 0) }, false)?;
        for k in 1..=terms {
            let (earlier, mut later) = series.view_mut().split_at(Axis(0), k - 1);
            let l = |i: usize| earlier.index_axis(Axis(0), i - 1);
            // Lₖ = forward(Σₖ − Σᵢ Lᵢ Lₖ₋ᵢᴴ), over 0 < i < k. The terms come in pairs.
            let mut a = later.index_axis_mut(Axis(0), 0);
            storage.copy(settings, One::one(), sigma.index_axis(Axis(0), k - 1), a.view_mut());
            (1..k.div_ceil(2)).for_each(|i| steps.forward_term(l(i), l(k - i), a.view_mut()));
            if k % 2 == 0 {
                storage.copy(settings, real::<T>(0.5), l(k / 2), half.view_mut());
                steps.forward_term(half.view(), l(k / 2), a.view_mut());
            }
            steps.forward(a);
        }
        Ok(())
    }
}
