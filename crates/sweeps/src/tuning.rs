//! Block sizes, chosen as LAPACK's ILAENV chooses them.

use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::LazyLock;

use choldiff_blas::threads_for;
use choldiff_kernels::{BatchTask, Kernels, MAX_BATCH_ORDER, MAX_ORDER};

use crate::partition::steps;
use crate::{Method, Scalar};

/// A direction of differentiation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Routine {
    /// Σ̇ → L̇.
    Forward,
    /// L̄ → T.
    Reverse,
}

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

    /// For solves and products with a whole factor, which take no options.
    pub(crate) fn for_products<T: Scalar>(n: usize) -> Self {
        tuned::<T>(Routine::Forward, n)
    }

    /// Where to halve a triangle of order `n`, unless the kernels take it whole.
    pub(crate) fn half(self, n: usize) -> Option<usize> {
        // A multiple of 16 leaves the first half with full registers of any type.
        (n > self.crossover).then(|| if n > 32 { (n / 2).next_multiple_of(16) } else { n / 2 })
    }

    /// The panels of a matrix of order `n`. One that a single block would cover is halved.
    pub(crate) fn panels(self, n: usize) -> impl DoubleEndedIterator<Item = Range<usize>> {
        let width =
            if n > self.nb { self.nb } else { self.half(n).unwrap_or(n).max(n.div_ceil(2)) };
        steps(n, width)
    }
}

/// The blocking for order `n`. A block size that is given wins over `CHOLDIFF_NB`, and that
/// over the tuned one.
#[inline]
pub fn ilaenv<T: Scalar>(
    routine: Routine,
    method: Method,
    n: usize,
    nb: Option<NonZeroUsize>,
) -> Blocking {
    let tuned = tuned::<T>(routine, n);
    let given = nb.or_else(|| environment_block_size().ok().flatten()).map(NonZeroUsize::get);
    let nb = match method {
        Method::Automatic => given.unwrap_or(tuned.nb),
        Method::Unblocked => 1,
        // Measured at n = 2000 with `choldiff bench --methods blocked,hybrid` and `CHOLDIFF_NB`.
        Method::Blocked | Method::Hybrid => given.unwrap_or(240),
        Method::Recursive | Method::Symbolic => tuned.nb,
    };
    Blocking { nb, crossover: tuned.crossover.min(given.unwrap_or(nb)).min(nb) }
}

/// `CHOLDIFF_NB`, read once for the process, or its text if that is no positive integer.
#[inline]
pub fn environment_block_size() -> Result<Option<NonZeroUsize>, &'static str> {
    static SETTING: LazyLock<Result<Option<NonZeroUsize>, String>> = LazyLock::new(|| {
        let text = std::env::var_os("CHOLDIFF_NB").unwrap_or_default();
        match text.to_string_lossy().trim() {
            "" => Ok(None),
            text => text.parse().map(Some).map_err(|_| text.to_owned()),
        }
    });
    SETTING.as_ref().copied().map_err(String::as_str)
}

/// Measured with `cargo bench --bench efficiency`; docs/performance.md has the comparison.
/// Both routines and every backend did best with the same sizes.
#[inline]
fn tuned<T: Scalar>(_routine: Routine, n: usize) -> Blocking {
    // The kernels' sweeps have one thread, so they get less when there are more.
    let threaded = n > MAX_ORDER / 2 && threads_for([n; 3]) > 1;
    let crossover = serial_crossover::<T>().min(if threaded { MAX_ORDER / 2 } else { MAX_ORDER });
    // Above the crossover, no fixed block beats halving by more than noise.
    Blocking { nb: n.div_ceil(2).next_multiple_of(16).max(crossover), crossover }
}

/// The largest order at which the kernels beat the BLAS on one thread.
#[inline]
pub(crate) fn serial_crossover<T: Scalar>() -> usize {
    match Kernels::best().register_bytes() {
        // Not measured: the BLAS may well have vector code where the kernels have none.
        0 => 32,
        // Above this, a complex triangle and its panels outgrow the L2 cache.
        _ if T::IS_COMPLEX => MAX_ORDER / 2,
        _ => MAX_ORDER,
    }
}

/// Whether a batch is faster with one matrix in each lane than one matrix after another.
pub(crate) fn in_lanes<T: Scalar>(task: BatchTask, n: usize, count: usize) -> bool {
    let lanes = Kernels::best().register_bytes() / size_of::<T>();
    // Measured with `cargo bench --bench batch`. LAPACK, which factors the rest, is never faster.
    let largest = if task == BatchTask::Factor || lanes >= 8 { MAX_BATCH_ORDER } else { 24 };
    n <= largest && count >= lanes
}
