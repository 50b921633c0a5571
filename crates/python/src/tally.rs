//! The counts for a report of what was taken from a framework, and what was left to it.
//!
//! Each process has a file in the report's folder, with a line for each kind of call. Its count has a
//! fixed width and is rewritten in place. So a worker that is killed has lost nothing.

use std::collections::HashMap;
use std::fs::File;
use std::io::{Seek, SeekFrom, Write};
use std::path::PathBuf;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Instant;

use pyo3::prelude::*;

use crate::operations::Buffer;

static IS_ON: AtomicBool = AtomicBool::new(false);
static TALLY: Mutex<Option<Tally>> = Mutex::new(None);

struct Tally {
    folder: PathBuf,
    /// The file, and the process that made it. The child of a fork makes its own.
    file: Option<(File, u32)>,
    /// Each kind of call, with where its line starts and its count.
    lines: HashMap<String, (u64, u64)>,
}

impl Tally {
    fn add(&mut self, call: String, more: u64) -> Option<()> {
        let process = std::process::id();
        if self.file.as_ref().is_none_or(|file| file.1 != process) {
            // An earlier process may have had the same number.
            let new = |k| File::create_new(self.folder.join(format!("{process}-{k}.tsv"))).ok();
            (self.file, self.lines) = (Some(((0..100).find_map(new)?, process)), HashMap::new());
        }
        let file = &mut self.file.as_mut()?.0;
        if let Some((start, count)) = self.lines.get_mut(&call) {
            *count += more;
            file.seek(SeekFrom::Start(*start)).ok()?;
            return file.write_all(format!("{count:20}").as_bytes()).ok();
        }
        let start = file.seek(SeekFrom::End(0)).ok()?;
        file.write_all(format!("{more:20}\t{call}\n").as_bytes()).ok()?;
        self.lines.insert(call, (start, more));
        Some(())
    }
}

/// Starts to count in a folder, or stops.
#[pyfunction]
pub fn count_in(folder: Option<PathBuf>) {
    IS_ON.store(folder.is_some(), Relaxed);
    if let Ok(mut tally) = TALLY.lock() {
        *tally = folder.map(|folder| Tally { folder, file: None, lines: HashMap::new() });
    }
}

/// Counts a call: its framework, operation, type, shapes and outcome, between tabs. A file that cannot be
/// written does not stop the program.
#[pyfunction]
#[pyo3(signature = (call, more = 1))]
pub fn count(call: String, more: u64) {
    if let Ok(Some(tally)) = TALLY.lock().as_deref_mut() {
        tally.add(call, more);
    }
}

/// Does `work`. While a report is open, the line "taken" counts its nanoseconds.
#[inline]
pub fn timed<R>(work: impl FnOnce() -> R) -> R {
    let start = IS_ON.load(Relaxed).then(Instant::now);
    let result = work();
    if let Some(start) = start {
        count("taken".into(), start.elapsed().as_nanos() as u64);
    }
    result
}

pub fn count_taken(framework: &str, operation: &str, operands: &[Buffer]) {
    if IS_ON.load(Relaxed) {
        let shape = |a: &Buffer| a.shape.iter().map(i64::to_string).collect::<Vec<_>>().join("x");
        let shapes = operands.iter().map(shape).collect::<Vec<_>>().join(", ");
        let element = format!("{:?}", operands[0].element).to_lowercase();
        count(format!("{framework}\t{operation}\t{element}\t{shapes}\ttaken"), 1);
    }
}

/// For a call whose operands could not be described.
pub fn count_left(framework: &str, operation: &str, why: &str) {
    if IS_ON.load(Relaxed) {
        count(format!("{framework}\t{operation}\t\t\tleft: {why}"), 1);
    }
}
