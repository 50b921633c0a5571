//! Which library does the work, and on how many threads.

use std::fmt;

use choldiff_sweeps::Level;

/// What this build runs on. It prints as one line, for logs and benchmarks.
///
/// ```
/// let backend = choldiff::backend();
/// assert!(backend.to_string().contains(backend.simd));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Backend {
    /// The cargo feature that chose it, such as "embedded".
    pub name: &'static str,
    /// The library's own account of its version and kernel, where it gives one.
    pub library: String,
    /// The instruction set of choldiff's kernels: "AVX-512", "AVX2", "NEON" or "portable".
    /// The environment variable `CHOLDIFF_SIMD` caps it.
    pub simd: &'static str,
}

impl fmt::Display for Backend {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} ({}), {} kernels", self.name, self.library, self.simd)
    }
}

/// What this build runs on.
///
/// ```
/// println!("{}", choldiff::backend()); // embedded (no BLAS), AVX2 kernels
/// ```
pub fn backend() -> Backend {
    Backend {
        name: choldiff_blas::BACKEND.name(),
        library: choldiff_blas::describe(),
        simd: Level::chosen().name(),
    }
}

/// Sets the threads of later calls, for the whole process. 0 restores the default.
///
/// The embedded backend's default is `CHOLDIFF_NUM_THREADS`, or the rayon pool that the call is made
/// in, or `RAYON_NUM_THREADS`, or `OMP_NUM_THREADS`, or every core. This overrules `OMP_NUM_THREADS`,
/// and can only lower the others. A system library's setting is its own, so the application's calls follow
/// it too; change it while none is running. With the `blas` feature alone the library is
/// unknown, and is left as it is. [`Options::threads`](crate::Options::threads) is for one call.
///
/// ```
/// choldiff::set_threads(1);
/// assert_eq!(choldiff::threads(), 1);
/// ```
pub fn set_threads(threads: usize) {
    choldiff_sweeps::set_threads(threads);
}

/// The threads that a large call uses.
///
/// ```
/// assert!(choldiff::threads() >= 1);
/// ```
pub fn threads() -> usize {
    choldiff_sweeps::threads()
}
