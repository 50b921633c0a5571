//! The threads of the process. A system library's count is its own, and choldiff follows it.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_threads::{available, requested, shared_limit, usable};

/// The count that the program set, or 0.
static SET: AtomicUsize = AtomicUsize::new(0);

/// Sets the threads of later calls, for the whole process. 0 restores the default.
pub fn set_threads(threads: usize) {
    SET.store(threads, Relaxed);
    choldiff_blas::set_threads(threads);
}

/// The threads that a large call uses.
pub fn threads() -> usize {
    threads_unless_set(shared_limit)
}

/// The threads that a large call uses, where `fallback` is a limit that choldiff's own settings overrule.
pub fn threads_unless_set(fallback: impl FnOnce() -> Option<usize>) -> usize {
    let set = Some(SET.load(Relaxed)).filter(|&count| count > 0);
    if let Some(library) = choldiff_blas::threads() {
        return requested().filter(|_| set.is_none()).map_or(library, |count| count.min(library));
    }
    match set.or_else(requested).or_else(fallback) {
        Some(1) => 1,
        count => usable(count.unwrap_or(usize::MAX).min(available().max(requested().unwrap_or(1)))),
    }
}
