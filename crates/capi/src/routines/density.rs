//! The Gaussian log density, and the gradients that go straight to Σ.

use choldiff_sweeps::batch::{Factors, SolveRule};
use choldiff_sweeps::rules::{Contents, Solve};
use choldiff_sweeps::storage::SquareStorage;
use choldiff_sweeps::{Scalar, Settings};
use ndarray::ArrayView2;

use super::call::Call;
use crate::arguments::Rectangle;
use crate::info::{Info, done, info_of};

impl<'a, S: SquareStorage> Call<'a, '_, S> {
    /// Reads the factor and the shape of the vectors, in LAPACK's order or in that of a pattern.
    fn factor_and_vectors<T>(&mut self) -> Info<(ArrayView2<'a, T>, Rectangle)> {
        if self.stored.ld.is_some() {
            return Ok((self.triangle()?, self.own_vectors()?));
        }
        self.trs_start().map(|(like, l)| (l, like))
    }

    pub fn log_density<T: Scalar>(mut self, with_gradient: bool) -> Info {
        let (l, like) = self.factor_and_vectors::<T>()?;
        let (y, mut value) = (self.args.matrix_mut(like)?, self.args.list_mut(1)?);
        let t = with_gradient.then(|| self.triangle_mut()).transpose()?;
        let t = t.map(|t| (Contents::Anything, t));
        value[0] = self.factor(l)?.log_density(y, t).map_err(info_of)?;
        Ok(0)
    }

    pub fn solve_gradient<T: Scalar>(mut self) -> Info {
        let (l, like) = self.factor_and_vectors::<T>()?;
        let (x, b, t) =
            (self.args.matrix(like)?, self.args.matrix_mut(like)?, self.triangle_mut()?);
        done(self.factor(l)?.solve_gradient(x, b, (Contents::Anything, t)))
    }

    /// Reads the shape of the vectors of a batch, and its factors.
    fn factors<T>(&mut self) -> Info<(Factors<'a, T, S>, Rectangle, usize)> {
        let (count, like) = (self.count(), self.own_vectors()?);
        let l = self.args.batch(self.stored, Some(count))?;
        Ok((Factors { storage: self.storage, settings: Settings::default(), l }, like, count))
    }

    pub fn log_density_batch<T: Scalar>(mut self, with_gradient: bool) -> Info {
        let (factors, like, count) = self.factors::<T>()?;
        let (y, values) = (self.args.batch_mut(like, Some(count))?, self.args.list_mut(count)?);
        let t = with_gradient.then(|| self.args.batch_mut(self.stored, Some(count))).transpose()?;
        self.reporting(|| factors.solve(Solve::Full, SolveRule::Density(values, t), y))
    }

    pub fn solve_gradient_batch<T: Scalar>(mut self) -> Info {
        let (factors, like, count) = self.factors::<T>()?;
        let (x, b) = (self.args.batch(like, Some(count))?, self.args.batch_mut(like, Some(count))?);
        let t = self.args.batch_mut(self.stored, Some(count))?;
        self.reporting(|| factors.solve(Solve::Full, SolveRule::Gradient(x, t), b))
    }
}
