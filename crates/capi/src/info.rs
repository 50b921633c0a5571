//! From failures to INFO.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use choldiff_sweeps::Error;

/// The INFO of a fault in the library itself.
const INTERNAL_ERROR: i64 = -1000;
/// The INFO when there is no memory to work in, which is LAPACKE's.
pub const MEMORY_ERROR: i64 = -1010;
/// The INFO of an analysis whose factor would pass its limit.
pub const LIMIT_ERROR: i64 = -1020;

/// A value, or a nonzero INFO. Arguments are numbered as in C, from 1.
pub type Info<T = i64> = Result<T, i64>;

pub fn info_of(error: Error) -> i64 {
    match error {
        Error::NotPositiveDefinite(minor) => minor as i64,
        Error::NoMemory => MEMORY_ERROR,
    }
}

/// The INFO of a rule's result.
#[inline]
pub fn done(result: choldiff_sweeps::Result) -> Info {
    result.map(|()| 0).map_err(info_of)
}

/// INFO = k + 1 if there is a row k that is at fault.
#[inline]
pub fn unless_row(row: Option<usize>) -> Info<()> {
    row.map_or(Ok(()), |k| Err(k as i64 + 1))
}

/// Runs the body of an exported function. No panic leaves it, and none prints.
#[inline(always)]
pub fn guarded(body: impl FnOnce() -> Info) -> i64 {
    // The library has its own copy of Rust's runtime, so this hook is not the host's.
    // Not a `Once`: a child that was forked while another thread ran that would hang.
    static SILENCED: AtomicBool = AtomicBool::new(false);
    if !SILENCED.load(Relaxed) && !SILENCED.swap(true, Relaxed) {
        panic::set_hook(Box::new(|_| {}));
    }
    panic::catch_unwind(AssertUnwindSafe(body))
        .map_or(INTERNAL_ERROR, |info| info.unwrap_or_else(|code| code))
}
