//! The log density of N(0, Σ), and the gradients that go straight to Σ and need no L̄.
//!
//! With h = ½ for real types and 1 for complex ones, and k vectors Y, the density is
//! −h (k n log(π/h) + k log det Σ + ‖L⁻¹Y‖²). With X = Σ⁻¹Y, its gradients are h (X Xᴴ − k Σ⁻¹) and −2h X.

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_kernels::Step;
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3, Axis, Ix3};
use num_traits::{One, Zero};

use super::factored::Factored;
use super::inverse::Contents;
use crate::level3::{double, real, scaled};
use crate::storage::{Solver, SquareStorage};
use crate::{Result, Scalar, Settings};

/// The rules, for a batch of factors that are good. One matrix is a batch of one.
pub(crate) struct Gaussians<'a, T, S> {
    pub storage: S,
    pub l: ArrayView3<'a, T>,
    pub w: &'a mut dyn Solver<T, Ix3>,
}

impl<T: Scalar, S: SquareStorage> Gaussians<'_, T, S> {
    const HALF: f64 = if T::IS_COMPLEX { 1.0 } else { 0.5 };

    fn factors(&self) -> impl Iterator<Item = Factored<'_, T, S>> {
        self.l.outer_iter().map(|l| Factored {
            storage: self.storage,
            settings: Settings::default(),
            l,
        })
    }

    /// Writes each density, and overwrites Y with L⁻¹Y. Its sums are in double precision.
    pub fn log_density(&mut self, mut y: ArrayViewMut3<T>, mut values: ArrayViewMut1<T::Real>) {
        let (_, n, k) = y.dim();
        self.w.solve(Plain, self.l, y.view_mut());
        let constant = n as f64 * (std::f64::consts::PI / Self::HALF).ln();
        for ((factor, z), value) in self.factors().zip(y.outer_iter()).zip(&mut values) {
            let squares =
                z.fold(0.0, |sum, z| sum + double(z.re()).powi(2) + double(z.im()).powi(2));
            *value =
                real::<T>(0.0 - Self::HALF * (k as f64 * (constant + factor.log_det()) + squares));
        }
    }

    /// Overwrites L⁻¹Y with Ȳ, and zeros with T.
    pub fn log_density_gradient(
        &mut self,
        sweeper: &mut S::Sweeper<T>,
        mut z: ArrayViewMut3<T>,
        mut t: ArrayViewMut3<T>,
    ) {
        let (weight, twice) =
            (real::<T>(-Self::HALF * z.dim().2 as f64), real::<T>(2.0 * Self::HALF));
        // T ← the gradient of −hk log det Σ
        self.factors()
            .zip(t.outer_iter_mut())
            .for_each(|(factor, t)| factor.log_det_rev(weight, t));
        self.storage.step_each(sweeper, Step::Reverse, (Some(self.l), t.view_mut()), &|_, _| {
            unreachable!("the factors are good")
        });
        // X ← L⁻ᴴZ, and T ← T + 2h P(X Xᴴ), where that term's diagonal is halved
        self.w.solve(Adjoint, self.l, z.view_mut());
        self.scale_diagonals(&mut t, 2.0);
        self.w.outer(twice, z.view(), z.view(), t.view_mut());
        self.scale_diagonals(&mut t, 0.5);
        z.mapv_inplace(|x| scaled(x, -twice));
    }

    /// For X = Σ⁻¹B, overwrites X̄ with B̄ = Σ⁻¹X̄, and zeros with T = −P(B̄ Xᴴ + X B̄ᴴ), whose diagonal is halved.
    pub fn solve_gradient(
        &mut self,
        x: ArrayView3<T>,
        mut b: ArrayViewMut3<T>,
        mut t: ArrayViewMut3<T>,
    ) {
        self.w.solve_twice(self.l, b.view_mut());
        self.w.outer(-T::Real::one(), b.view(), x, t.view_mut());
        self.w.outer(-T::Real::one(), x, b.view(), t.view_mut());
        self.scale_diagonals(&mut t, 0.5);
    }

    fn scale_diagonals(&self, t: &mut ArrayViewMut3<T>, by: f64) {
        let by = real::<T>(by);
        t.outer_iter_mut().for_each(|mut t| self.storage.map_diagonal(&mut t, |_, x| x * by));
    }
}

impl<T: Scalar, S: SquareStorage> Factored<'_, T, S> {
    /// Lends `work` the rules for so many vectors.
    fn with_gaussians<R>(
        &self,
        columns: usize,
        work: impl FnOnce(Gaussians<T, S>) -> R,
    ) -> Result<R> {
        let w = &mut S::each(self.solver(columns)?);
        Ok(work(Gaussians { storage: self.storage, l: self.l.view().insert_axis(Axis(0)), w }))
    }

    /// The log density, summed over the columns of Y. It overwrites Y with L⁻¹Y. Given an array for T, it
    /// writes that, and overwrites Y with Ȳ instead.
    pub fn log_density(
        &self,
        y: ArrayViewMut2<T>,
        t: Option<(Contents, ArrayViewMut2<T>)>,
    ) -> Result<T::Real> {
        let sweeper = t.is_some().then(|| self.storage.sweeper(self.settings, &[Step::Reverse]));
        let (sweeper, mut value) = (sweeper.transpose()?, [Zero::zero()]);
        self.with_gaussians(y.ncols(), |mut rules| {
            let mut y = y.insert_axis(Axis(0));
            rules.log_density(y.view_mut(), (&mut value).into());
            if let Some((mut sweeper, (contents, mut t))) = sweeper.zip(t) {
                self.start_from_zeros(contents, &mut t);
                rules.log_density_gradient(&mut sweeper, y, t.insert_axis(Axis(0)));
            }
        })?;
        Ok(value[0])
    }

    /// For X = Σ⁻¹B, overwrites X̄ with B̄, and writes T.
    pub fn solve_gradient(
        &self,
        x: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        (contents, mut t): (Contents, ArrayViewMut2<T>),
    ) -> Result {
        self.with_gaussians(x.ncols(), |mut rules| {
            self.start_from_zeros(contents, &mut t);
            rules.solve_gradient(
                x.insert_axis(Axis(0)),
                b.insert_axis(Axis(0)),
                t.insert_axis(Axis(0)),
            );
        })
    }
}
