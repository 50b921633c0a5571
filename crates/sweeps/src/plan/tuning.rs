//! The sizes at which one way of working overtakes another.

use std::ops::Range;

use choldiff_blas::{BACKEND, Backend};
use choldiff_kernels::{Front, Level, MAX_BATCH_ORDER, MAX_ORDER, Step, UNBUFFERED_ORDER};

use crate::Scalar;

/// The block size of the paper's methods. Measured at n = 2000 with
/// `choldiff bench --methods blocked,hybrid` and `CHOLDIFF_NB`.
pub const LEFT_LOOKING_NB: usize = 240;

/// Whole panels of every type and instruction set.
pub const PANELS: usize = 48;

/// With less work, fetching operands from the caller's cache costs a second thread what it gains.
/// A sweep in `f64` has this much from n = 381. Measured with `cargo bench --bench scaling`.
pub const LEAST_SHARES: usize = 7;

/// How many threads so many multiplications are worth.
#[inline]
pub fn shares<T: Scalar>(multiplications: [usize; 3]) -> usize {
    /// About 60 µs of gemm in `f64`, which is what it costs to wake a thread.
    const SHARE: usize = 5 << 19;
    let cost = size_of::<T>() / 4 * if T::IS_COMPLEX { 2 } else { 1 };
    multiplications.into_iter().fold(cost, usize::saturating_mul) / (2 * SHARE)
}

/// The crossover where the kernels are not vectorized.
pub const PLAIN_CROSSOVER: usize = 32;

/// The largest order that the kernels best take whole, on one thread.
#[inline]
pub fn crossover<T: Scalar>() -> usize {
    let level = Level::chosen();
    match level.register_bytes() {
        // Plain loops are slower than any product. Not measured: the BLAS may well have vector code
        // where the kernels have none.
        0 if BACKEND != Backend::Embedded || !level.has_special_kernels() => PLAIN_CROSSOVER,
        // Above this, a complex triangle and its panels outgrow the L2 cache.
        _ if T::IS_COMPLEX => MAX_ORDER / 2,
        _ => MAX_ORDER,
    }
}

/// Whether the kernels take order `n` whole, with no plan and no memory but the stack.
#[inline]
pub fn is_small<T: Scalar>(n: usize) -> bool {
    n <= UNBUFFERED_ORDER && n <= crossover::<T>()
}

/// The columns in a panel when the kernels do all of a step on one thread, and the largest order that they take whole.
/// Measured with `cargo bench --bench efficiency`.
#[inline]
pub fn panels<T: Scalar>(step: Step) -> (usize, usize) {
    let whole = crossover::<T>();
    match step {
        // The rows that an update packs have 192 columns in all, which the L1 cache holds.
        Step::Forward => (2 * PANELS, whole.min(6 * PANELS)),
        Step::Factor => (if T::IS_COMPLEX { 2 } else { 4 } * PANELS, whole),
        // A22 is packed once for each panel, so a wide one is better.
        _ => (5 * PANELS, whole),
    }
}

/// Whether the kernels take the large products, and not the backend. They do so only where they were measured
/// to win, with `cargo bench --bench efficiency -- --recursive`.
#[inline]
pub fn kernels_multiply() -> bool {
    match BACKEND {
        Backend::Embedded => true,
        Backend::OpenBlas => Level::chosen().register_bytes() >= 32,
        Backend::Mkl | Backend::Other => false,
    }
}

/// The order of a tile. With m tiles to a side, the longest chain has 3m tasks of m³/6, so m grows
/// as the root of the threads. The factor is the best in `cargo bench --bench scaling`.
pub fn tile<T: Scalar>(n: usize, threads: usize) -> usize {
    let count = (24 * threads).isqrt();
    // Whole panels of this type, at any level.
    let unit = PANELS * 4 / size_of::<T>().min(8);
    let count = count.max(n.div_ceil(crossover::<T>().max(2 * unit) / unit * unit));
    n.div_ceil(count).next_multiple_of(unit).max(2 * unit)
}

/// Whether a front is faster column by column than in Level 3 calls. Measured with
/// `cargo bench --bench banded`, and with `--bench sparse`, which hardly minds from 32 to 72.
#[inline]
pub fn is_narrow<T: Scalar>(front: Front) -> bool {
    front.width == 1 || front.bandwidth <= if T::IS_COMPLEX { 32 } else { 64 }
}

/// The columns in a panel of a wide band. The work on its corner grows with them, and a step
/// passes over A22 once for each panel. Measured with `cargo bench --bench banded`.
pub fn band_panel(kd: usize) -> usize {
    // Whole panels of `f64`.
    let panel = if Level::chosen().register_bytes() > 32 { PANELS / 2 } else { PANELS / 4 };
    (kd / 7).clamp(PANELS / 2, 4 * PANELS).next_multiple_of(panel)
}

/// The panel of a pivoted factorization that has column `j`. The first is wide, so that a factor of
/// low rank never updates the rest, and any costs O(nr²) flops. Measured with `cargo bench --bench variants`.
pub fn pivoted_panel(n: usize, j: usize) -> Range<usize> {
    const WIDTH: usize = 64;
    let first = WIDTH.max(n / 10);
    j.checked_sub(first).map_or(0..first, |past| j - past % WIDTH..j - past % WIDTH + WIDTH)
}

/// Whether a batch is faster with one matrix in each lane than one matrix after another.
pub fn in_lanes<T: Scalar>(step: Step, n: usize, count: usize) -> bool {
    let Some(lanes) = Level::chosen().batch_lanes::<T>() else { return false };
    // Measured with `cargo bench --bench batch`.
    let largest = if step == Step::Factor || lanes >= 4 { MAX_BATCH_ORDER } else { 24 };
    n <= largest && count >= lanes
}

/// Whether the triangles of a batch act faster on vectors of this shape with one in each lane. With
/// more columns, those fill the lanes of one matrix. Measured with `cargo bench --bench solves`.
pub fn acts_in_lanes<T: Scalar>((count, n, columns): (usize, usize, usize)) -> bool {
    let Some(lanes) = Level::chosen().batch_lanes::<T>() else { return false };
    // One vector reads each entry of its triangle once, so moving that into lanes is all the work.
    let largest = if columns == 1 { MAX_BATCH_ORDER / 2 } else { MAX_BATCH_ORDER };
    // A register of NEON holds one `Complex<f64>`, but a matrix alone may have no buffer for the lanes.
    n <= largest && count >= lanes.max(2) && (n < lanes || columns <= 50 * lanes / n)
}

/// Whether a solve is faster column by column than in a panel, which has room for many. Measured
/// with `cargo bench --bench solves`.
#[inline]
pub fn solves_one_by_one<T: Scalar>((n, columns): (usize, usize)) -> bool {
    columns <= if n > MAX_ORDER && size_of::<T>() > 4 { 2 } else { 3 }
}
