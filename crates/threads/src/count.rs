//! How many threads a call may have.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use crate::host::Cores;
use crate::openmp::cores_of_a_team;

/// The threads of the rayon pool that this thread is in, if it is in one.
pub fn rayon_pool() -> Option<usize> {
    rayon_core::current_thread_index().map(|_| rayon_core::current_num_threads())
}

/// `find()`, which is positive, and is kept in `cache` for as long as `key` stays the same.
/// No lock is taken: a child that was forked while another thread held one would hang.
fn cached(cache: &AtomicUsize, key: usize, find: impl FnOnce() -> usize) -> usize {
    const HALF: usize = 1 << 16;
    let (key, known) = (key % HALF, cache.load(Relaxed));
    if known != 0 && known / HALF == key {
        return known % HALF;
    }
    let value = find().clamp(1, HALF - 1);
    cache.store(key * HALF + value, Relaxed);
    value
}

/// The number that an environment variable starts with. OpenMP's may be a list, outermost first.
fn variable(name: &str) -> Option<usize> {
    let text = std::env::var(name).ok()?;
    text.split(',').next()?.trim().parse().ok().map(NonZeroUsize::get)
}

/// The most that a program can ask for: this thread's rayon pool, or `RAYON_NUM_THREADS`, or the cores
/// that it may use.
pub fn available() -> usize {
    static MOST: AtomicUsize = AtomicUsize::new(0);
    rayon_pool().unwrap_or_else(|| {
        let given = cores_of_a_team().count();
        // The standard library heeds a container's quota, but sees only this thread's cores.
        let cores = || match given > Cores::of_this_thread().count() {
            true => given,
            false => std::thread::available_parallelism().map_or(1, NonZeroUsize::get),
        };
        cached(&MOST, given, || variable("RAYON_NUM_THREADS").unwrap_or_else(cores))
    })
}

/// A variable that is read once.
pub fn setting(cache: &AtomicUsize, find: fn() -> Option<usize>) -> Option<usize> {
    // 1 stands for none.
    Some(cached(cache, 0, || find().unwrap_or(0).saturating_add(1)) - 1).filter(|&count| count > 0)
}

/// `CHOLDIFF_NUM_THREADS`.
pub fn requested() -> Option<usize> {
    static KNOWN: AtomicUsize = AtomicUsize::new(0);
    setting(&KNOWN, || variable("CHOLDIFF_NUM_THREADS"))
}

/// `OMP_NUM_THREADS`, with which schedulers limit every library at once, unless rayon has a say.
pub fn shared_limit() -> Option<usize> {
    static KNOWN: AtomicUsize = AtomicUsize::new(0);
    let find = || variable("OMP_NUM_THREADS").filter(|_| variable("RAYON_NUM_THREADS").is_none());
    setting(&KNOWN, find).filter(|_| rayon_pool().is_none())
}

pub fn cores_in_the_machine() -> usize {
    static KNOWN: AtomicUsize = AtomicUsize::new(0);
    cached(&KNOWN, 0, Cores::in_the_machine)
}

/// As many of `threads` as can gain anything here.
///
/// Workers keep to the cores that the caller was given. So one that is pinned, as by `mpirun` or in a
/// parallel region, gets no more threads than it has cores.
pub fn usable(threads: usize) -> usize {
    /// The most that a smaller machine is given, as workers never end.
    const OVERSUBSCRIBED: usize = 256;
    if threads <= 1 {
        return 1;
    }
    let by_cores = || {
        let (own, all) = (cores_of_a_team().count(), cores_in_the_machine());
        if (1..all).contains(&own) { own } else { all.max(OVERSUBSCRIBED) }
    };
    rayon_pool().unwrap_or_else(by_cores).min(threads)
}
