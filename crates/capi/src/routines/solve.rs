//! Solves and products with vectors, and their rules.

use choldiff_sweeps::Scalar;
use choldiff_sweeps::rules::Solve;
use choldiff_sweeps::storage::SquareStorage;
use ndarray::ArrayView2;

use super::call::Call;
use crate::arguments::Rectangle;
use crate::info::{Info, done};

/// With LAPACK's arguments, where `nrhs` comes before the factor.
impl<'a, S: SquareStorage> Call<'a, '_, S> {
    pub(super) fn trs_start<T>(&mut self) -> Info<(Rectangle, ArrayView2<'a, T>)> {
        Ok((self.vectors(self.stored.by_columns)?, self.triangle()?))
    }

    pub fn trs<T: Scalar>(mut self, solve: Solve) -> Info {
        let (like, l) = self.trs_start::<T>()?;
        let b = self.args.matrix_mut(like)?;
        done(self.factor(l)?.solve(solve, b))
    }

    pub fn trs_fwd<T: Scalar>(mut self, solve: Solve) -> Info {
        let (like, l) = self.trs_start::<T>()?;
        let (l_dot, x, b) =
            (self.triangle()?, self.args.matrix(like)?, self.args.matrix_mut(like)?);
        done(self.factor(l)?.solve_fwd(solve, x, l_dot, b))
    }

    pub fn trs_rev<T: Scalar>(mut self, solve: Solve) -> Info {
        let (like, l) = self.trs_start::<T>()?;
        let (x, b, l_bar) =
            (self.args.matrix(like)?, self.args.matrix_mut(like)?, self.triangle_mut()?);
        done(self.factor(l)?.solve_rev(solve, x, b, l_bar))
    }
}

/// With a pattern, where the factor comes first, and the vectors have a layout of their own.
impl<'a, S: SquareStorage> Call<'a, '_, S> {
    pub(super) fn own_vectors(&mut self) -> Info<Rectangle> {
        let by_columns = self.args.layout()?;
        self.vectors(by_columns)
    }

    fn solve_start<T>(&mut self) -> Info<(ArrayView2<'a, T>, Solve, Rectangle)> {
        Ok((self.triangle()?, self.job()?, self.own_vectors()?))
    }

    pub(super) fn job(&mut self) -> Info<Solve> {
        self.args.letter(|letter| match letter {
            b'S' => Some(Solve::Full),
            b'L' => Some(Solve::Triangular),
            b'H' => Some(Solve::Adjoint),
            _ => None,
        })
    }

    pub fn solve<T: Scalar>(mut self) -> Info {
        let (l, solve, like) = self.solve_start::<T>()?;
        let b = self.args.matrix_mut(like)?;
        done(self.factor(l)?.solve(solve, b))
    }

    pub fn solve_fwd<T: Scalar>(mut self) -> Info {
        let (l, solve, like) = self.solve_start::<T>()?;
        let (x, b, l_dot) =
            (self.args.matrix(like)?, self.args.matrix_mut(like)?, self.triangle()?);
        done(self.factor(l)?.solve_fwd(solve, x, l_dot, b))
    }

    pub fn solve_rev<T: Scalar>(mut self) -> Info {
        let (l, solve, like) = self.solve_start::<T>()?;
        let (x, b, l_bar) =
            (self.args.matrix(like)?, self.args.matrix_mut(like)?, self.triangle_mut()?);
        done(self.factor(l)?.solve_rev(solve, x, b, l_bar))
    }

    pub fn product<T: Scalar>(mut self) -> Info {
        let (l, like) = (self.triangle::<T>()?, self.own_vectors()?);
        let (z, x) = (self.args.matrix(like)?, self.args.matrix_mut(like)?);
        done(self.factor(l)?.product(z, x))
    }

    pub fn product_fwd<T: Scalar>(mut self) -> Info {
        let (l, like) = (self.triangle::<T>()?, self.own_vectors()?);
        let (z, z_dot) = (self.args.matrix(like)?, self.args.matrix(like)?);
        let (x_dot, l_dot) = (self.args.matrix_mut(like)?, self.triangle()?);
        done(self.factor(l)?.product_fwd(z, l_dot, z_dot, x_dot))
    }

    pub fn product_rev<T: Scalar>(mut self) -> Info {
        let (l, like) = (self.triangle::<T>()?, self.own_vectors()?);
        let (z, x_bar) = (self.args.matrix(like)?, self.args.matrix(like)?);
        let (z_bar, l_bar) = (self.args.matrix_mut(like)?, self.triangle_mut()?);
        done(self.factor(l)?.product_rev(z, x_bar, z_bar, l_bar))
    }
}
