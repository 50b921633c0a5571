//! The threads of the process. A system library's count is its own, and choldiff follows it.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_threads::{available, usable};

/// The most threads, for a backend that has none of its own.
static LIMIT: AtomicUsize = AtomicUsize::new(usize::MAX);

/// Sets the threads of later calls, for the whole process. 0 restores the default.
pub fn set_threads(threads: usize) {
    LIMIT.store(if threads == 0 { usize::MAX } else { threads }, Relaxed);
    choldiff_blas::set_threads(threads);
}

/// The threads that a large call uses.
pub fn threads() -> usize {
    choldiff_blas::threads().unwrap_or_else(|| match LIMIT.load(Relaxed) {
        1 => 1,
        limit => usable(limit.min(available())),
    })
}
