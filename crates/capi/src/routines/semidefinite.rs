//! Pivoted factors, jitter and the condition estimate.

use choldiff_blas::as_lower;
use choldiff_sweeps::dense::{first_stray, pivoted};
use choldiff_sweeps::rules::{Jitter, sweep_pivoted};
use choldiff_sweeps::storage::{Dense, SquareStorage, Storage};
use choldiff_sweeps::{Routine, Scalar, Settings, batch, real};

use super::call::Call;
use crate::info::{Info, done, info_of, unless_row};

/// A number that is not NaN. A negative one asks for the default.
fn optional<T: Scalar>(x: f64) -> Option<Option<T::Real>> {
    (!x.is_nan()).then(|| (x >= 0.0).then(|| real::<T>(x)))
}

impl Call<'_, '_, Dense> {
    pub fn pstrf<T: Scalar>(mut self) -> Info {
        let (Dense { n, uplo }, a) = (self.storage, self.triangle_mut::<T>()?);
        let (mut piv, mut rank) = (self.args.integers_mut(n)?, self.args.integers_mut(1)?);
        let (tol, most) = (self.args.real(optional::<T>)?, self.args.up_to(n)?);
        unless_row(self.storage.first_not_finite(a.view()))?;
        let (pivots, found) =
            pivoted(Settings::default(), as_lower(uplo, a), most, tol).map_err(info_of)?;
        pivots.into_iter().enumerate().for_each(|(k, row)| piv.set(k, row + 1));
        rank.set(0, found);
        Ok(0)
    }

    pub fn pstrf_sweep<T: Scalar>(mut self, routine: Routine) -> Info {
        let (Dense { n, uplo }, l) = (self.storage, self.triangle::<T>()?);
        let pivots = self.args.indices(n, 1)?;
        self.args.legal(first_stray(&pivots).map_err(info_of)?.is_none().then_some(()))?;
        let (rank, a) = (self.args.up_to(n)?, self.triangle_mut()?);
        unless_row(self.storage.bad_diagonal(l).filter(|&index| index < rank))?;
        let (l, a) = (as_lower(uplo, l), as_lower(uplo, a));
        done(sweep_pivoted(routine, Settings::default(), l, (&pivots, rank), a))
    }
}

impl<'a, S: SquareStorage> Call<'a, '_, S> {
    /// Reads the multiples and their number. A null pointer asks for the usual ones.
    fn series<T: Scalar>(&mut self) -> Info<Jitter<'a>> {
        if self.args.skip_null() {
            self.args.skip();
            return self.args.legal(Jitter::new::<T>(None));
        }
        let is_legal = |tries: usize| (1..=i32::MAX as usize).contains(&tries);
        let tries = Some(self.args.peek(1)).filter(|&tries| is_legal(tries));
        let (multiples, of_multiples) = (self.args.list(tries.unwrap_or(0))?, self.args.illegal());
        self.args.integer(|_| tries)?;
        Jitter::new::<T>(Some(multiples)).ok_or(of_multiples)
    }

    /// The scale is a last argument, if there is one. 0 asks for the usual one.
    pub fn jitter<T: Scalar>(mut self) -> Info {
        let (sigma, l) = (self.triangle::<T>()?, self.triangle_mut()?);
        let (mut added, mut jitter) = (self.args.list_mut(1)?, self.series::<T>()?);
        if self.args.left() > 0 {
            jitter = self.args.real(|scale| jitter.with_scale((scale != 0.0).then_some(scale)))?;
        }
        added[0] =
            jitter.factor(self.storage, Settings::default(), sigma, l).map_err(info_of)?.amount;
        Ok(0)
    }

    pub fn jitter_batch<T: Scalar>(mut self) -> Info {
        let (storage, count) = (self.storage, self.count());
        let sigma = self.args.batch::<T>(self.stored, Some(count))?;
        let l = self.args.batch_mut(self.stored, Some(count))?;
        let (added, jitter) = (self.args.list_mut::<T::Real>(count)?, self.series::<T>()?);
        self.reporting(|| {
            batch::jittered(storage, Settings::default(), (jitter, sigma), (l, added))
        })
    }

    pub fn rcond<T: Scalar>(mut self) -> Info {
        let (l, norm) = (self.triangle::<T>()?, self.args.real(optional::<T>)?);
        let (mut rcond, factor) = (self.args.list_mut(1)?, self.factor(l)?);
        unless_row(self.storage.first_not_finite(l))?;
        rcond[0] = factor.rcond(norm).map_err(info_of)?;
        Ok(0)
    }
}
