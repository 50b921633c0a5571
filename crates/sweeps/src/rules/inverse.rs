//! The selected inverse Z = P(Σ⁻¹), as one triangle. For a dense factor it is the whole inverse.
//!
//! Σ⁻¹ is the gradient of log det Σ. So Z with its diagonal halved is reverse(diag(1/Lᵢᵢ)), and its
//! rules are second derivatives.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_kernels::Step;
use ndarray::{Array2, ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};
use num_traits::Float;

use super::factored::{Factored, Steps};
use super::gradient::fold;
use crate::dense::sweep::reverse_over_factor;
use crate::level3::{real, scaled};
use crate::storage::{Dense, Storage};
use crate::{Result, Scalar, Settings};

/// What is in an array before a rule writes its result there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Contents {
    /// Zeros, as in a new array.
    Zeros,
    /// Anything. The rule clears it, once it has its memory.
    Anything,
}

impl<T: Scalar, S: Storage> Factored<'_, T, S> {
    /// Writes Z.
    #[inline]
    pub fn selected_inverse(&self, contents: Contents, mut z: ArrayViewMut2<T>) -> Result {
        let mut steps = self.steps(&[Step::Reverse])?;
        self.start_from_zeros(contents, &mut z);
        self.log_det_rev(real::<T>(0.5), z.view_mut());
        steps.reverse(z.view_mut());
        self.scale_diagonal(&mut z, real::<T>(2.0));
        Ok(())
    }

    /// Writes Ż = −P(Σ⁻¹ Σ̇ Σ⁻¹), from Z and L̇.
    pub fn selected_inverse_fwd(
        &self,
        z: ArrayView2<T>,
        l_dot: ArrayView2<T>,
        contents: Contents,
        mut z_dot: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::ReverseTerm, Step::Reverse])?;
        self.start_from_zeros(contents, &mut z_dot);
        self.subtract_curvature(&mut steps, z, l_dot, z_dot.view_mut());
        steps.reverse(z_dot.view_mut());
        self.scale_diagonal(&mut z_dot, real::<T>(2.0));
        Ok(())
    }

    /// The adjoint of that, which adds into L̄. Z̄ has one gradient for each entry of the triangle,
    /// and is used up.
    pub fn selected_inverse_rev(
        &self,
        z: ArrayView2<T>,
        mut z_bar: ArrayViewMut2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut steps = self.steps(&[Step::Forward, Step::ReverseTerm])?;
        self.scale_diagonal(&mut z_bar, real::<T>(2.0));
        steps.forward(z_bar.view_mut());
        self.subtract_curvature(&mut steps, z, z_bar.view(), l_bar);
        Ok(())
    }

    /// Z in a new array.
    #[inline]
    pub fn new_selected_inverse(&self) -> Result<Array2<T>> {
        let mut z = self.zeros()?;
        self.selected_inverse(Contents::Zeros, z.view_mut()).map(|()| z)
    }

    /// Ż in a new array.
    pub fn new_selected_inverse_fwd(
        &self,
        z: ArrayView2<T>,
        l_dot: ArrayView2<T>,
    ) -> Result<Array2<T>> {
        let mut z_dot = self.zeros()?;
        self.selected_inverse_fwd(z, l_dot, Contents::Zeros, z_dot.view_mut()).map(|()| z_dot)
    }

    /// Writes the diagonal of Σ⁻¹. It works in one array like the factor.
    pub fn inverse_diagonal(&self, mut d: ArrayViewMut1<T::Real>) -> Result {
        let as_norms = self.storage.inverse_column_norms(self.settings, self.l, d.view_mut());
        as_norms.unwrap_or_else(|| {
            self.new_selected_inverse().map(|z| self.write_diagonal(z.view(), d))
        })
    }

    /// Writes its tangent, from L̇.
    pub fn inverse_diagonal_fwd(
        &self,
        l_dot: ArrayView2<T>,
        d_dot: ArrayViewMut1<T::Real>,
    ) -> Result {
        let z_dot = self.new_selected_inverse_fwd(self.new_selected_inverse()?.view(), l_dot)?;
        self.write_diagonal(z_dot.view(), d_dot);
        Ok(())
    }

    /// From its gradient, adds into L̄.
    pub fn inverse_diagonal_rev(
        &self,
        d_bar: ArrayView1<T::Real>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let (z, mut z_bar) = (self.new_selected_inverse()?, self.zeros()?);
        d_bar.indexed_iter().for_each(|(k, &x)| z_bar[self.storage.diagonal(k)] = T::with_re(x));
        self.selected_inverse_rev(z.view(), z_bar.view_mut(), l_bar)
    }

    fn write_diagonal(&self, z: ArrayView2<T>, mut d: ArrayViewMut1<T::Real>) {
        d.indexed_iter_mut().for_each(|(k, to)| *to = z[self.storage.diagonal(k)].re());
    }

    #[inline]
    pub(super) fn start_from_zeros(&self, contents: Contents, a: &mut ArrayViewMut2<T>) {
        if contents == Contents::Anything {
            self.storage.clear(a.view_mut());
        }
    }

    /// A ← A − P(Z W) − diag(Wᵢᵢ/Lᵢᵢ²), which as a function of W is its own adjoint.
    fn subtract_curvature(
        &self,
        steps: &mut Steps<T, S>,
        z: ArrayView2<T>,
        w: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
    ) {
        // This step takes the sum of Z's triangle and its adjoint, which has the diagonal twice.
        steps.reverse_term(z, w, a.view_mut());
        // So A ← A + diag(Z) W gives one back.
        let storage = self.storage;
        storage.below_diagonal(is_column_major(&a), |at, row| {
            a[at] += scaled(w[at], z[storage.diagonal(row)].re());
        });
        storage.map_diagonal(&mut a, |at, old| {
            let (w, l) = (w[at].re(), self.l[at].re());
            old + (w * z[at].re() - w / l / l)
        });
    }
}

/// The inverse's rules for X = Σ⁻¹ with both triangles.
impl<T: Scalar> Factored<'_, T, Dense> {
    /// Overwrites a factor with its triangle of X, as xPOTRI does.
    pub fn inverse_in_place(storage: Dense, settings: Settings, mut a: ArrayViewMut2<T>) -> Result {
        reverse_over_factor(settings, as_lower(storage.uplo, a.view_mut()), Float::recip)?;
        storage.map_diagonal(&mut a, |_, half| half + half);
        Ok(())
    }

    /// From X̄, in which every entry counts, adds into L̄.
    pub fn inverse_rev(
        &self,
        x: ArrayView2<T>,
        x_bar: ArrayView2<T>,
        l_bar: ArrayViewMut2<T>,
    ) -> Result {
        let mut z_bar = self.zeros()?;
        fold(self.storage, self.settings, x_bar, z_bar.view_mut());
        self.selected_inverse_rev(x, z_bar.view_mut(), l_bar)
    }
}
