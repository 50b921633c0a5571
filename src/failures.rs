//! The error of a batch, from the matrices that failed in it.

use std::sync::Mutex;

use choldiff_sweeps::Report;

use crate::Error;

/// Runs a batch, and says `why` of each matrix and diagonal entry that it reports.
pub fn with_failures(
    run: impl FnOnce(Report) -> choldiff_sweeps::Result,
    why: impl Fn(usize, usize) -> Error + Sync,
) -> Result<(), Error> {
    // The list is dropped if it cannot grow.
    let failures = Mutex::new(Some(Vec::new()));
    let report = |index, entry| {
        let mut failures = failures.lock().expect("no report panics");
        failures.take_if(|list| list.try_reserve(1).is_err());
        failures.iter_mut().for_each(|list| list.push((index, why(index, entry))));
    };
    run(&report).map_err(Error::from_sweeps)?;
    let failures = failures.into_inner().expect("no report panics");
    let mut failures = failures.ok_or(Error::from_sweeps(choldiff_sweeps::Error::NoMemory))?;
    failures.sort_unstable_by_key(|failure| failure.0);
    if failures.is_empty() { Ok(()) } else { Err(Error::Batch { failures }) }
}
