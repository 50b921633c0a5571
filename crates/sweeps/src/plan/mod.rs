//! How a call is carried out: its blocks, its threads, and who multiplies.

mod settings;
mod threads;
pub mod tuning;

pub use settings::{Method, Routine, Settings, environment_block_size};
pub use threads::{set_threads, threads, threads_unless_set};

use choldiff_kernels::{MAX_ORDER, Step, UNBUFFERED_ORDER};
use choldiff_threads::usable;

use crate::Scalar;

/// How a sweep divides its matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Blocking {
    nb: usize,
    crossover: usize,
}

impl Blocking {
    /// The most columns in a panel.
    #[inline]
    pub fn block_size(self) -> usize {
        self.nb
    }

    /// The largest order that goes whole to the SIMD kernels, with no BLAS call.
    #[inline]
    pub fn crossover(self) -> usize {
        self.crossover
    }

    /// Where to halve a triangle of order `n`, unless the kernels take it whole.
    #[inline]
    pub(crate) fn half(self, n: usize) -> Option<usize> {
        (n > self.crossover).then(|| if n > 32 { half(n) } else { n / 2 })
    }

    /// The width of the panels of a matrix of order `n`. One that a single block would cover is halved.
    pub(crate) fn width(self, n: usize) -> usize {
        if n > self.nb { self.nb } else { self.half(n).unwrap_or(n).max(n.div_ceil(2)) }
    }
}

/// A little more than n/2, so that the first half has full registers of any type, or full panels.
#[inline]
fn half(n: usize) -> usize {
    n.div_ceil(2).next_multiple_of(if n > 5 * tuning::PANELS { tuning::PANELS } else { 16 })
}

fn wanted(settings: Settings, shares: usize) -> usize {
    settings.threads.map_or_else(threads, Into::into).min(shares)
}

/// The threads for a batch. Its shares have no operands in common, so even two are worth it.
#[inline]
pub(crate) fn threads_of_batch<T: Scalar>(
    settings: Settings,
    multiplications: [usize; 3],
) -> usize {
    match tuning::shares::<T>(multiplications) {
        0 | 1 => 1,
        shares => usable(wanted(settings, shares)),
    }
}

/// How one call is carried out.
#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// The blocks of a sweep, as from LAPACK's ILAENV.
    pub blocking: Blocking,
    /// choldiff's own threads.
    pub threads: usize,
    /// Whether large products go to a system library, with its own threads, and not to the kernels.
    pub(crate) on_blas: bool,
    /// The order of the tiles, if a team works through those.
    pub(crate) tile: Option<usize>,
    /// Whether each step has the panels that suit the kernels, in place of `blocking`.
    has_tuned_panels: bool,
}

impl Plan {
    /// One thread, and the kernels.
    pub(crate) const SMALL: Self = Self {
        blocking: Blocking { nb: UNBUFFERED_ORDER, crossover: UNBUFFERED_ORDER },
        threads: 1,
        on_blas: false,
        tile: None,
        has_tuned_panels: false,
    };

    /// For a sweep of order `n`.
    #[inline]
    pub fn of_sweep<T: Scalar>(settings: Settings, n: usize) -> Self {
        Self::new::<T>(settings, settings.given_nb(), n, [n, n, n / 3])
    }

    /// For so many multiplications with a triangle of order `n`, by the default method and blocks.
    #[inline]
    pub fn of_products<T: Scalar>(
        settings: Settings,
        n: usize,
        multiplications: [usize; 3],
    ) -> Self {
        Self::new::<T>(Settings { method: Method::Automatic, ..settings }, None, n, multiplications)
    }

    #[inline]
    fn new<T: Scalar>(
        settings: Settings,
        nb: Option<usize>,
        n: usize,
        multiplications: [usize; 3],
    ) -> Self {
        let (shares, whole) = (tuning::shares::<T>(multiplications), tuning::crossover::<T>());
        let wanted = if shares < tuning::LEAST_SHARES { 1 } else { wanted(settings, shares) };
        let (threads, automatic) =
            (if wanted > 1 { usable(wanted) } else { 1 }, settings.method == Method::Automatic);
        // The library's threads may have cores of their own where ours are pinned.
        let is_faster = || n > whole && (!tuning::kernels_multiply() || threads < wanted);
        // A library's threads cannot be set for one call.
        let on_blas = settings.threads.is_none()
            && (!automatic || nb.is_some() || is_faster())
            && choldiff_blas::is_usable();
        if threads > 1 && automatic && nb.is_none() && !on_blas {
            let tile = tuning::tile::<T>(n, threads);
            let blocking = Blocking { nb: tile, crossover: whole.min(tile) };
            return Self { blocking, threads, on_blas, tile: Some(tile), has_tuned_panels: false };
        }
        // The kernels' sweeps have one thread, so they get less when there are more.
        let crossover = if threads > 1 { whole.min(MAX_ORDER / 2) } else { whole };
        // For a solve, or on a system library, no fixed block beats halving by more than noise.
        let halved = half(n).max(crossover);
        let width = match settings.method {
            Method::Automatic => nb.unwrap_or(halved),
            Method::Unblocked => 1,
            Method::Blocked | Method::Hybrid => nb.unwrap_or(tuning::LEFT_LOOKING_NB),
            Method::Recursive | Method::Symbolic => halved,
        };
        let blocking =
            Blocking { nb: width, crossover: crossover.min(nb.unwrap_or(width)).min(width) };
        let is_vectorized = whole > tuning::PLAIN_CROSSOVER;
        let has_tuned_panels = automatic && nb.is_none() && !on_blas && is_vectorized;
        Self { blocking, threads, on_blas, tile: None, has_tuned_panels }
    }

    /// The blocks of the factorization or of one sweep.
    #[inline]
    pub fn blocking_of<T: Scalar>(self, step: Step) -> Blocking {
        if !self.has_tuned_panels {
            return self.blocking;
        }
        let (nb, crossover) = tuning::panels::<T>(step);
        Blocking { nb, crossover }
    }

    /// For one member of a team. A system library would start its threads within ours.
    pub(crate) fn serial(self) -> Self {
        Self { threads: 1, tile: None, on_blas: false, ..self }
    }
}
