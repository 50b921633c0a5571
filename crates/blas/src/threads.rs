//! Work that choldiff spreads over threads itself, on as many as the backend has.

use std::cell::Cell;
use std::ops::Range;
use std::sync::Mutex;

use ndarray::{ArrayViewMut2, Axis};

use crate::backend::library;

thread_local! {
    /// Whether this thread is doing a part of some work, which is then not divided again.
    static BUSY: Cell<bool> = const { Cell::new(false) };
}

/// The threads that are worth waking for this many multiplications. Few never start a pool.
#[inline]
pub fn threads_for(multiplications: [usize; 3]) -> usize {
    /// About 100 µs of gemm, which is what it costs to wake a thread and wait for it.
    const SHARE: usize = 1 << 21;
    let shares = multiplications.into_iter().fold(1, usize::saturating_mul) / SHARE;
    if shares < 2 || BUSY.get() { 1 } else { shares.min(library::threads()) }
}

/// Calls `work` on every part. This thread and `threads − 1` others each take the next in turn.
pub fn in_parallel<X>(
    threads: usize,
    parts: impl Iterator<Item = X> + Send,
    work: impl Fn(X) + Sync,
) {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            BUSY.set(self.0);
        }
    }

    if threads <= 1 {
        return parts.for_each(work);
    }
    let parts = Mutex::new(parts);
    library::with_helpers(threads - 1, &|| {
        let _restore = Restore(BUSY.replace(true));
        std::iter::from_fn(|| parts.lock().ok()?.next()).for_each(&work);
    });
}

/// Up to `count` bands of rows that share the lower triangle of `c` evenly, each with its range.
/// A band starts at a multiple of 16, and ends at the column of its last diagonal entry.
pub fn lower_bands<T>(
    c: ArrayViewMut2<T>,
    count: usize,
) -> impl Iterator<Item = (Range<usize>, ArrayViewMut2<T>)> {
    let (n, mut rest) = (c.nrows(), Some(c));
    let edge = move |band: usize| {
        n.min(((n as f64 * (band as f64 / count as f64).sqrt()) as usize).next_multiple_of(16))
    };
    let ranges = (0..count).map(move |band| edge(band)..edge(band + 1));
    ranges.filter(|rows| !rows.is_empty()).map_while(move |rows| {
        let (band, below) = rest.take()?.split_at(Axis(0), rows.len());
        rest = Some(below);
        Some((rows.clone(), band.split_at(Axis(1), rows.end).0))
    })
}
