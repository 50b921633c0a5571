//! How many threads a call has. threadpoolctl finds the library by these symbols, and calls them.

use std::ffi::c_int;
use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_sweeps::Settings;
use pyo3::prelude::*;

static LAST: AtomicUsize = AtomicUsize::new(0);

/// For a host that would use `threads`, or 0 if it has no say.
pub fn settings(threads: usize) -> Settings {
    limited(threads, choldiff_sweeps::threads)
}

/// The settings for PyTorch, whose count starts as `OMP_NUM_THREADS` and then overrules it.
pub fn torch_settings(threads: usize) -> Settings {
    match threads {
        0 => settings(0),
        _ => limited(threads, || choldiff_sweeps::threads_unless_set(|| None)),
    }
}

fn limited(most: usize, own: impl FnOnce() -> usize) -> Settings {
    let threads = match most {
        0 => own(),
        1 => 1,
        _ => own().min(most),
    };
    LAST.store(threads, Relaxed);
    Settings { threads: NonZeroUsize::new(threads), ..Settings::default() }
}

#[pyfunction]
pub fn set_threads(threads: usize) {
    choldiff_sweeps::set_threads(threads);
}

#[pyfunction]
pub fn last_threads() -> usize {
    LAST.load(Relaxed)
}

// SAFETY: the prefix `choldiff_` is this project's alone.
#[unsafe(no_mangle)]
extern "C" fn choldiff_python_threads() -> c_int {
    c_int::try_from(choldiff_sweeps::threads()).unwrap_or(c_int::MAX)
}

// SAFETY: no other library has a name that starts with `choldiff_python_`.
#[unsafe(no_mangle)]
extern "C" fn choldiff_python_set_threads(threads: c_int) {
    choldiff_sweeps::set_threads(usize::try_from(threads).unwrap_or(0));
}
