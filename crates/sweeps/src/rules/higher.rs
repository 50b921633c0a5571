//! Derivatives of the derivatives. The two sweeps and two triangular products give them all.
//! Every operand is a triangle that is stored as the factor is, so nothing is conjugated.

use choldiff_kernels::Term;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::One;

use super::Rules;
use crate::sweep::Sweeper;
use crate::{Result, Routine, Scalar, Settings, Worker};

impl<T: Scalar> Rules<'_, T> {
    /// A ← A − tril((T + Tᴴ) L̇): what the reverse sweep's equation gains when L moves.
    pub fn subtract_reverse_term(
        &mut self,
        t: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) {
        subtract_reverse_term(&mut self.w, t, l_dot, a);
    }

    /// A ← A − tril(L̇₁ L̇₂ᴴ): half of what the forward sweep's equation gains.
    pub fn subtract_forward_term(
        &mut self,
        l_dot1: ArrayView2<T>,
        l_dot2: ArrayView2<T>,
        a: ArrayViewMut2<T>,
    ) {
        self.w.add_lower(-T::Real::one(), Term::lower(l_dot1), Term::lower(l_dot2).adjoint(), a);
    }
}

fn subtract_reverse_term<T: Scalar>(
    w: &mut Worker,
    t: ArrayView2<T>,
    l_dot: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) {
    w.add_lower(-T::Real::one(), Term::symmetrized(t), Term::lower(l_dot), a);
}

/// Forward over reverse: overwrites the lower triangle of `a`, which holds the tangent of L̄, with Ṫ.
pub fn rev_fwd<T: Scalar>(
    settings: Settings,
    l: ArrayView2<T>,
    l_dot: ArrayView2<T>,
    t: ArrayView2<T>,
    mut a: ArrayViewMut2<T>,
) -> Result {
    let mut sweeper = Sweeper::new(settings, &a)?;
    // A ← reverse(A − tril((T + Tᴴ) L̇))
    subtract_reverse_term(&mut sweeper.w, t, l_dot, a.view_mut());
    sweeper.sweep(Routine::Reverse, l, a);
    Ok(())
}
