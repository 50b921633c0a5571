//! The choice of method, block size and threads.

use std::num::NonZeroUsize;

use choldiff_sweeps::{Plan, Settings, environment_block_size};

use crate::{Blocking, Error, Method, Routine, Scalar};

/// How a factorization and its derivatives are computed. The default is the fastest.
///
/// ```
/// use choldiff::{Factor, Method, Options, Uplo};
/// use ndarray::array;
///
/// let options = Options::new().method(Method::Unblocked);
/// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?.with_options(options);
/// assert_eq!(factor.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?, array![[1.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    method: Method,
    block_size: Option<usize>,
    threads: Option<NonZeroUsize>,
    memory_limit: Option<usize>,
    /// The bits of an `f64`, which unlike the number itself are `Eq`.
    jitter_scale: Option<u64>,
}

impl Options {
    /// The automatic method, with its tuned block size.
    ///
    /// ```
    /// use choldiff::Options;
    /// assert_eq!(Options::new(), Options::default());
    /// ```
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the algorithm.
    ///
    /// ```
    /// use choldiff::{Method, Options};
    /// assert_eq!(Options::new().method(Method::Automatic), Options::new());
    /// ```
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets the columns in a panel, in place of the tuned number and of the environment
    /// variable `CHOLDIFF_NB`. A call that is given 0 fails.
    ///
    /// ```
    /// use choldiff::{Options, Routine};
    ///
    /// let blocking = Options::new().block_size(48).blocking::<f64>(Routine::Reverse, 1000)?;
    /// assert_eq!((blocking.block_size(), blocking.crossover()), (48, 48));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[must_use]
    pub fn block_size(self, nb: usize) -> Self {
        Self { block_size: Some(nb), ..self }
    }

    /// Sets the threads of the calls that are given these options, in place of the process's
    /// [`threads`](crate::threads). 0 restores those. Two calls with the same number give the same bits.
    ///
    /// Small work takes fewer, and so does a caller that is pinned to fewer cores or is in a smaller
    /// rayon pool. A system BLAS cannot be given a number for one call, so choldiff's own kernels
    /// then do all the work.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    /// use ndarray::Array2;
    ///
    /// let (mut a, options) = (Array2::<f64>::eye(400) * 4.0, Options::new().threads(3));
    /// choldiff::potrf_with(Uplo::Lower, &mut a, options)?;
    /// let factor = Factor::from_factor(a, Uplo::Lower)?.with_options(options);
    /// assert_eq!(factor.inverse()?, Array2::<f64>::eye(400) / 4.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[must_use]
    pub fn threads(self, threads: usize) -> Self {
        Self { threads: NonZeroUsize::new(threads), ..self }
    }

    /// Sets the most bytes that a [`jacobian`](crate::Factor::jacobian) may take. The default is
    /// 1 GiB, which in `f64` allows n = 151. It also limits a sparse factor with its workspace, for
    /// which the default is 8 GiB.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    ///
    /// let factor = Factor::new(&ndarray::Array2::<f64>::eye(10), Uplo::Lower)?;
    /// assert!(factor.with_options(Options::new().memory_limit(1000)).jacobian().is_err());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    #[must_use]
    pub fn memory_limit(self, bytes: usize) -> Self {
        Self { memory_limit: Some(bytes), ..self }
    }

    /// Sets the number that the multiples of [jitter](crate::Factor::jittered_with) are multiples of,
    /// in place of the mean diagonal entry. Give it when that diagonal is itself rounding error, as
    /// in a posterior covariance at the observed points. The prior's variance is then a good scale.
    ///
    /// ```
    /// use choldiff::{Factor, Options, Uplo};
    ///
    /// let zero = ndarray::Array2::<f64>::zeros((2, 2));
    /// assert!(Factor::jittered(&zero, Uplo::Lower, None).is_err());
    /// assert!(Factor::jittered_with(&zero, Uplo::Lower, None, Options::new().jitter_scale(1.0)).is_ok());
    /// ```
    #[must_use]
    pub fn jitter_scale(self, scale: f64) -> Self {
        Self { jitter_scale: Some(scale.to_bits()), ..self }
    }

    /// The block size and crossover that a sweep of order `n` would use, as from LAPACK's ILAENV.
    ///
    /// # Errors
    ///
    /// If the block size is 0, or comes from a `CHOLDIFF_NB` that is no positive integer. The
    /// sweeps themselves pass over such a variable, and use the tuned size.
    ///
    /// ```
    /// use choldiff::{Options, Routine};
    ///
    /// let blocking = Options::new().blocking::<f32>(Routine::Forward, 4000)?;
    /// assert!(blocking.block_size() < 4000);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn blocking<T: Scalar>(self, routine: Routine, n: usize) -> Result<Blocking, Error> {
        if let (None, Err(value)) = (self.block_size, environment_block_size()) {
            return Err(Error::BadBlockSize { setting: "CHOLDIFF_NB", value });
        }
        Ok(Plan::of_sweep::<T>(self.settings()?, n).blocking_of::<T>(routine.into()))
    }

    pub(crate) fn given_jitter_scale(self) -> Option<f64> {
        self.jitter_scale.map(f64::from_bits)
    }

    pub(crate) fn limit(self) -> usize {
        self.memory_limit.unwrap_or(1 << 30)
    }

    #[cfg(feature = "sparse")]
    pub(crate) fn sparse_limit(self) -> usize {
        self.memory_limit.unwrap_or(choldiff_sparse::DEFAULT_MEMORY_LIMIT)
    }

    /// For what takes no method and no block size.
    #[inline]
    pub(crate) fn only_threads(self) -> Settings {
        Settings { threads: self.threads, ..Settings::default() }
    }

    #[inline]
    pub(crate) fn settings(self) -> Result<Settings, Error> {
        match self.block_size {
            Some(0) => Err(Error::BadBlockSize { setting: "the block size", value: "0" }),
            nb => Ok(Settings {
                method: self.method,
                nb: nb.and_then(NonZeroUsize::new),
                threads: self.threads,
            }),
        }
    }
}
