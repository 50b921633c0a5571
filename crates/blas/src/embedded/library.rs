//! The embedded backend's name and threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use faer::Par;

use crate::Backend;

/// The backend in this build.
pub const BACKEND: Backend = Backend::Embedded;

/// Our own setting, because faer's global one belongs to the application. 0 is the default.
static THREADS: AtomicUsize = AtomicUsize::new(0);

/// The library, in its own words where it has them.
pub fn describe() -> String {
    "faer 0.24".to_owned()
}

/// The instruction set that faer's products choose on this processor.
pub fn kernel() -> Option<String> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        return Some("AVX-512".to_owned());
    } else if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        return Some("AVX2".to_owned());
    }
    None
}

/// Sets the threads of later calls, for the whole process. 0 restores the default.
pub fn set_threads(threads: usize) {
    THREADS.store(threads, Relaxed);
}

/// The threads that a large call uses.
pub fn threads() -> usize {
    match THREADS.load(Relaxed) {
        1 => 1,
        0 => Par::rayon(0).degree(),
        threads => threads.min(Par::rayon(0).degree()),
    }
}

/// Runs `work` here and on `helpers` threads of the current pool.
pub(crate) fn with_helpers(helpers: usize, work: &(dyn Fn() + Sync)) {
    rayon_core::in_place_scope(|scope| {
        (0..helpers).for_each(|_| scope.spawn(|_| work()));
        work();
    });
}

/// For a product with m·n·k multiplications.
pub(super) fn parallelism(m: usize, n: usize, k: usize) -> Par {
    match crate::threads_for([m, n, k]) {
        1 => Par::Seq,
        threads => Par::rayon(threads),
    }
}
