//! The factor of Σ + δI, for the first δ of a series that has one.
//!
//! The factor goes in another array. So Σ is whole after a failure, and what is left in that array
//! is no factor.

use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use num_traits::{Float, NumCast, One, Zero};

use crate::level3::{Passes, bad_diagonal};
use crate::{Error, Report, Result, Scalar, Settings, factor, factor_batch};

/// A rising series of multiples of the mean diagonal entry.
#[derive(Clone, Copy, Debug)]
pub struct Jitter<'a>(&'a [f64]);

impl<'a> Jitter<'a> {
    /// The given multiples if they are finite, positive and rising, or the usual ones for the type.
    pub fn new<T: Scalar>(multiples: Option<&'a [f64]>) -> Option<Self> {
        // The first of each is well clear of the rounding of the diagonal.
        const SINGLE: &[f64] = &[1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
        const DOUBLE: &[f64] = &[1e-12, 1e-11, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4];
        let series = multiples.unwrap_or(if size_of::<T::Real>() == 4 { SINGLE } else { DOUBLE });
        let is_rising = series.iter().all(|x| x.is_finite() && *x > 0.0)
            && series.is_sorted_by(|earlier, later| earlier < later);
        (is_rising && !series.is_empty()).then_some(Self(series))
    }

    /// The last multiple.
    pub fn most(self) -> f64 {
        self.0[self.0.len() - 1]
    }

    /// Writes the lower triangle of `l`, and returns δ. It tries δ = 0 first.
    pub fn factor<T: Scalar>(
        self,
        settings: Settings,
        sigma: ArrayView2<T>,
        mut l: ArrayViewMut2<T>,
    ) -> Result<T::Real> {
        match attempt(settings, sigma, Zero::zero(), l.view_mut()) {
            Err(Error::NotPositiveDefinite(_)) => self.retry(settings, sigma, l),
            done => done,
        }
    }

    /// The same, after δ = 0 has failed.
    pub fn retry<T: Scalar>(
        self,
        settings: Settings,
        sigma: ArrayView2<T>,
        mut l: ArrayViewMut2<T>,
    ) -> Result<T::Real> {
        let real = |x: f64| <T::Real as NumCast>::from(x).unwrap_or(Float::infinity());
        let n = real(sigma.nrows() as f64);
        let mean = sigma.diag().fold(T::Real::zero(), |sum, d| sum + d.re() / n);
        let mut tries =
            self.0.iter().map(|&x| attempt(settings, sigma, real(x) * mean, l.view_mut()));
        let mut last = tries.next().expect("the series is not empty");
        while let Err(Error::NotPositiveDefinite(_)) = last {
            let Some(next) = tries.next() else { break };
            last = next;
        }
        last
    }

    /// The same for each matrix. The δ of one that fails is NaN.
    pub fn factor_batch<T: Scalar>(
        self,
        settings: Settings,
        sigma: ArrayView3<T>,
        mut l: ArrayViewMut3<T>,
        added: &mut [T::Real],
        report: Report,
    ) -> Result {
        let passes = Passes::new::<T>(settings, sigma.len_of(Axis(1)));
        for (sigma, l) in sigma.outer_iter().zip(l.outer_iter_mut()) {
            passes.copy(One::one(), sigma, l);
        }
        factor_batch(settings, l.view_mut(), &|_, _| {})?;
        added.fill(Zero::zero());
        for (index, (sigma, l)) in sigma.outer_iter().zip(l.outer_iter_mut()).enumerate() {
            if bad_diagonal(l.view()).is_some() {
                added[index] = match self.retry(settings, sigma, l) {
                    Err(Error::NotPositiveDefinite(minor)) => {
                        report(index, minor - 1);
                        Float::nan()
                    }
                    done => done?,
                };
            }
        }
        Ok(())
    }
}

fn attempt<T: Scalar>(
    settings: Settings,
    sigma: ArrayView2<T>,
    added: T::Real,
    mut l: ArrayViewMut2<T>,
) -> Result<T::Real> {
    Passes::new::<T>(settings, sigma.nrows()).copy(One::one(), sigma, l.view_mut());
    l.diag_mut().mapv_inplace(|d| T::with_re(d.re() + added));
    factor(settings, l).map(|()| added)
}
