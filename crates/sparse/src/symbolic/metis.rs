//! Nested dissection, by METIS.

#![allow(unsafe_code, reason = "METIS is a C library")]

use std::ptr::null_mut;
use std::sync::{Mutex, PoisonError};

use metis_sys::{METIS_NodeND, idx_t, rstatus_et_METIS_OK};

use crate::lists::{Lists, collected, repeated};
use crate::{Fault, Result};

pub fn nested_dissection(lower: &Lists) -> Result<Vec<usize>> {
    /// METIS seeds and draws from the C library's `rand`, which all threads share.
    static ALONE: Mutex<()> = Mutex::new(());

    let n = lower.count();
    let edges = lower.pairs().filter(|(j, i)| i != j).flat_map(|(j, i)| [(j, i), (i, j)]);
    let graph = Lists::grouped(n, edges)?;
    if graph.items.is_empty() {
        return collected(0..n);
    }
    idx_t::try_from(graph.items.len()).or(Err(Fault::TooLarge))?;
    let narrow = |all: &[usize]| collected(all.iter().map(|&k| k as idx_t));
    let (mut starts, mut neighbours) = (narrow(&graph.starts)?, narrow(&graph.items)?);
    let (mut rows, mut inverse) = (repeated(0, n)?, repeated(0, n)?);

    let _alone = ALONE.lock().unwrap_or_else(PoisonError::into_inner);
    // SAFETY: the graph is symmetric, with no loop and no edge twice, and both outputs have n entries.
    let status = keeping_handlers(|| unsafe {
        let (starts, neighbours) = (starts.as_mut_ptr(), neighbours.as_mut_ptr());
        METIS_NodeND(
            &mut (n as idx_t),
            starts,
            neighbours,
            null_mut(),
            null_mut(),
            rows.as_mut_ptr(),
            inverse.as_mut_ptr(),
        )
    });
    if status != rstatus_et_METIS_OK {
        return Err(Fault::NoMemory);
    }
    collected(rows.iter().map(|&row| row as usize))
}

/// METIS catches two signals while it runs, and gives back the host's handlers without their flags.
#[cfg(unix)]
fn keeping_handlers<R>(work: impl FnOnce() -> R) -> R {
    // SAFETY: zeros are a valid `sigaction`, and the call only fills it in.
    let saved = [libc::SIGABRT, libc::SIGTERM].map(|signal| unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut action);
        (signal, action)
    });
    let result = work();
    for (signal, action) in saved {
        // SAFETY: it is the action that the host had set.
        unsafe { libc::sigaction(signal, &action, null_mut()) };
    }
    result
}

#[cfg(not(unix))]
fn keeping_handlers<R>(work: impl FnOnce() -> R) -> R {
    work()
}
