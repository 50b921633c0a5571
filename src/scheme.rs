//! What the interface knows of each storage scheme whose matrices are arrays, and how it factors one.

use choldiff_blas::is_column_major;
use choldiff_sweeps::storage::SquareStorage;
use choldiff_sweeps::{Settings, Step};
use ndarray::{Array2, ArrayView2};
use num_traits::One;

use crate::jitter::{ran_out, series};
use crate::{Error, Options, Scalar, check};

/// A scheme, with its errors in the user's terms.
pub trait Scheme: SquareStorage {
    /// That an operand's array has the shape of the factor's.
    fn conforms(self, operand: &'static str, shape: (usize, usize)) -> Result<(), Error>;

    /// The error for a matrix whose lower triangle has its first NaN or infinity in `row`.
    fn not_finite<T: Scalar>(self, operand: &'static str, a: ArrayView2<T>, row: usize) -> Error;

    /// The error for a matrix whose pivot in `row` failed. `a` is that matrix, or what was left of it.
    fn no_factor<T: Scalar>(self, a: ArrayView2<T>, row: usize) -> Error;

    /// Whether a new factor of `sigma` is column-major.
    #[inline]
    fn is_by_columns<T>(self, sigma: ArrayView2<T>) -> bool {
        is_column_major(&sigma)
    }

    /// The error for that entry of a factor's diagonal.
    fn bad_entry<T: Scalar>(self, l: ArrayView2<T>, index: usize) -> Error {
        Error::BadDiagonal { index, value: choldiff_sweeps::double(l[self.diagonal(index)].re()) }
    }

    /// That a factor's diagonal is finite and positive.
    fn check_factor<T: Scalar>(self, l: ArrayView2<T>) -> Result<Self, Error> {
        self.bad_diagonal(l).map_or(Ok(self), |index| Err(self.bad_entry(l, index)))
    }

    /// The factor, in a new array.
    #[inline]
    fn factor<T: Scalar>(
        self,
        settings: Settings,
        sigma: ArrayView2<T>,
    ) -> Result<Array2<T>, Error> {
        let copy = self.copied(settings, One::one(), sigma, self.is_by_columns(sigma));
        let mut l = copy.map_err(|_| Error::OutOfMemory { shape: sigma.dim() })?;
        match self.step(settings, Step::Factor, &[], l.view_mut()) {
            Ok(()) => Ok(l),
            Err(error) => {
                Err(error.row().map_or(Error::from_sweeps(error), |row| self.no_factor(sigma, row)))
            }
        }
    }

    /// The factor of Σ + δI in a new array, and δ.
    fn jittered<T: Scalar>(
        self,
        (settings, options): (Settings, Options),
        sigma: ArrayView2<T>,
        multiples: Option<&[f64]>,
    ) -> Result<(Array2<T>, T::Real), Error> {
        let jitter = series::<T>(multiples, options)?;
        if let Some(row) = self.first_not_finite(sigma) {
            return Err(self.not_finite("matrix", sigma, row));
        }
        let mut l = check::zeros(sigma.dim(), self.is_by_columns(sigma))?;
        match jitter.factor(self, settings, sigma, l.view_mut()) {
            Ok(added) => Ok((l, added.amount)),
            Err(error) => Err(error.row().map_or(Error::from_sweeps(error), |_| ran_out(jitter))),
        }
    }
}
