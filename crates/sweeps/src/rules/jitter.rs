//! The factor of Σ + δI, for the first δ of a series that has one.
//!
//! The factor goes in another array. So Σ is whole after a failure, and what is left in that array
//! is no factor.

use choldiff_kernels::Step;
use ndarray::{ArrayView2, ArrayViewMut2};
use num_traits::{One, Zero};

use crate::level3::{double, real};
use crate::storage::Storage;
use crate::{Error, Result, Scalar, Settings};

/// A rising series of multiples of a scale, which by default is the mean diagonal entry.
#[derive(Clone, Copy, Debug)]
pub struct Jitter<'a> {
    multiples: &'a [f64],
    scale: Option<f64>,
}

/// What was added to the diagonal, and the multiple that it is of the scale. Both are 0 for no jitter.
#[derive(Clone, Copy, Debug)]
pub struct Added<R> {
    /// δ.
    pub amount: R,
    /// The multiple.
    pub multiple: f64,
}

/// Writes Σ in the array that is then factored.
type Load<'a, T> = &'a mut dyn FnMut(ArrayViewMut2<T>);

impl<'a> Jitter<'a> {
    /// The given multiples if they are finite, positive and rising, or the usual ones for the type.
    pub fn new<T: Scalar>(multiples: Option<&'a [f64]>) -> Option<Self> {
        // The first of each is well clear of the rounding of the diagonal.
        const SINGLE: &[f64] = &[1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
        const DOUBLE: &[f64] = &[1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];
        let multiples =
            multiples.unwrap_or(if size_of::<T::Real>() == 4 { SINGLE } else { DOUBLE });
        let is_rising = multiples.iter().all(|x| x.is_finite() && *x > 0.0)
            && multiples.is_sorted_by(|earlier, later| earlier < later);
        (is_rising && !multiples.is_empty()).then_some(Self { multiples, scale: None })
    }

    /// The same multiples of `scale`, if that is finite and positive or is not given.
    pub fn with_scale(self, scale: Option<f64>) -> Option<Self> {
        scale.is_none_or(|x| x.is_finite() && x > 0.0).then_some(Self { scale, ..self })
    }

    /// The last multiple.
    pub fn most(self) -> f64 {
        self.multiples[self.multiples.len() - 1]
    }

    /// The scale, if it was given.
    pub fn scale(self) -> Option<f64> {
        self.scale
    }

    /// Writes the factor in `l`, and returns δ. It tries δ = 0 first.
    pub fn factor<T: Scalar, S: Storage>(
        self,
        storage: S,
        settings: Settings,
        sigma: ArrayView2<T>,
        l: ArrayViewMut2<T>,
    ) -> Result<Added<T::Real>> {
        self.factor_from(
            storage,
            settings,
            &mut |l| storage.copy(settings, One::one(), sigma, l),
            l,
        )
    }

    /// Writes the factor of a Σ that is not stored as its factor is, and returns δ.
    pub fn factor_from<T: Scalar, S: Storage>(
        self,
        storage: S,
        settings: Settings,
        load: Load<T>,
        mut l: ArrayViewMut2<T>,
    ) -> Result<Added<T::Real>> {
        let sweeper = &mut storage.sweeper(settings, &[Step::Factor])?;
        load(l.view_mut());
        match storage.step_with(sweeper, Step::Factor, &[], l.view_mut()) {
            Ok(()) => Ok(Added { amount: Zero::zero(), multiple: 0.0 }),
            Err(error) => self.retry(storage, sweeper, load, l, error),
        }
    }

    /// Tries each multiple in turn, after δ = 0 has failed with `error`.
    pub(crate) fn retry<T: Scalar, S: Storage>(
        self,
        storage: S,
        sweeper: &mut S::Sweeper<T>,
        load: Load<T>,
        mut l: ArrayViewMut2<T>,
        mut error: Error,
    ) -> Result<Added<T::Real>> {
        let (n, mut scale) = (storage.order(), self.scale);
        for &multiple in self.multiples {
            load(l.view_mut());
            // Each term is divided first, so that the sum cannot overflow.
            let mean = || (0..n).map(|k| double(l[storage.diagonal(k)].re()) / n as f64).sum();
            let amount = real::<T>(multiple * *scale.get_or_insert_with(mean));
            storage.map_diagonal(&mut l.view_mut(), |_, d| d + amount);
            match storage.step_with(sweeper, Step::Factor, &[], l.view_mut()) {
                Ok(()) => return Ok(Added { amount, multiple }),
                Err(latest) => error = latest,
            }
        }
        Err(error)
    }
}
