//! Nested dissection, by METIS.
//!
//! The usual entry point, `METIS_NodeND`, installs handlers for SIGTERM and SIGABRT in the whole
//! process, and jumps out of them. `METIS_NodeNDP` installs none, and for one part it gives the same
//! ordering, if it is told how many separators to try. But it aborts if it runs out of memory, so the memory is asked for first.

#![allow(unsafe_code, reason = "METIS is a C library")]

use std::ptr::null_mut;
use std::sync::{Mutex, PoisonError};

use metis_sys::{
    METIS_NOPTIONS, METIS_NodeNDP, idx_t, moptions_et_METIS_OPTION_NSEPS, rstatus_et_METIS_OK,
};

use crate::lists::{Lists, collected, repeated, reserved};
use crate::{Fault, Result};

pub fn nested_dissection(lower: &Lists) -> Result<Vec<usize>> {
    // With no call of METIS, the linker takes none of it. docs/licences.md says why one might want that.
    if const { option_env!("CHOLDIFF_WITHOUT_METIS").is_some() } {
        Err(Fault::NoMetis)
    } else {
        by_metis(lower)
    }
}

fn by_metis(lower: &Lists) -> Result<Vec<usize>> {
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
    let (mut rows, mut inverse, mut separators) = (repeated(0, n)?, repeated(0, n)?, [0]);
    // −1 leaves an option as it is.
    let mut options = [-1; METIS_NOPTIONS as usize];
    options[moptions_et_METIS_OPTION_NSEPS as usize] = if compresses(&graph)? { 2 } else { 1 };
    drop(graph);

    let _alone = ALONE.lock().unwrap_or_else(PoisonError::into_inner);
    // This is the bound that CHOLMOD's authors measured for METIS.
    let most = neighbours.len().saturating_mul(10).saturating_add(n.saturating_mul(50));
    drop(std::hint::black_box(reserved::<idx_t>(most.saturating_add(4096))?));
    // SAFETY: the graph is symmetric, with no loop and no edge twice. Both permutations have n
    // entries, the options are all there, and one part has one separator.
    let status = unsafe {
        METIS_NodeNDP(
            n as idx_t,
            starts.as_mut_ptr(),
            neighbours.as_mut_ptr(),
            null_mut(),
            1,
            options.as_mut_ptr(),
            rows.as_mut_ptr(),
            inverse.as_mut_ptr(),
            separators.as_mut_ptr(),
        )
    };
    if status != rstatus_et_METIS_OK {
        return Err(Fault::NoMemory);
    }
    collected(rows.iter().map(|&row| row as usize))
}

/// Whether merging the rows that have the same pattern leaves less than two thirds of them, as on a mesh with several
/// unknowns to a node. `METIS_NodeND` then tries two separators. Patterns are told apart by a hash.
fn compresses(graph: &Lists) -> Result<bool> {
    let mix = |row: usize| {
        (row as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32).wrapping_pow(2)
    };
    let hash = |row: usize| {
        graph.list(row).iter().fold(mix(row), |sum, &other| sum.wrapping_add(mix(other)))
    };
    let mut hashes = collected((0..graph.count()).map(hash))?;
    hashes.sort_unstable();
    hashes.dedup();
    Ok(3 * hashes.len() < 2 * graph.count())
}
