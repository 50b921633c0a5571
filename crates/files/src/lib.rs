//! Matrices in files, for the choldiff command. What a file is read as depends on its content, not on
//! its name. One reader serves dense and sparse work, which differ only in how the entries are kept.
//!
//! The modules are layers, and each calls only those above it in this table.
//!
//! | modules | what they know |
//! |---|---|
//! | `options`, `words`, `bytes` | what the user says; text in messages; compression and tar |
//! | `entries`, `matrix`, `request` | a square or a list of entries; its labels; what it is read for |
//! | `collector` | entries that come one at a time, in any order |
//! | `uses`, `labels` | the checks of Σ, Σ̇ and L̄; matching two files' rows |
//! | `text` | lines, cells, numbers and rows |
//! | `layouts` | where the matrix is among those rows |
//! | `formats` | which format a file has, and a reader for each |

#![forbid(unsafe_code)]

mod bytes;
mod collector;
mod entries;
mod formats;
mod labels;
mod layouts;
mod matrix;
mod options;
#[cfg(test)]
mod properties;
mod request;
mod text;
mod uses;
mod words;

use std::fs::File;
use std::path::Path;

use anyhow::{Context, Result};

pub use entries::{Entries, Entry, Listed};
pub use formats::{Format, write, write_list};
pub use matrix::Matrix;
pub use options::{Limit, Reading, name, positive};
use request::Request;
pub use request::{Keeping, Role};
pub use text::{Lines, Splitter};

/// The matrix, checked for its role. `note` is first told what was assumed of the file, even if the
/// reading then fails.
pub fn read(
    path: &Path,
    reading: &Reading,
    (role, keeping): (Role, Keeping),
    note: fn(String),
) -> Result<Matrix> {
    let (name, request) = (path.display().to_string(), Request::new(reading, role, keeping)?);
    let file = File::open(path).map_err(anyhow::Error::from);
    let matrix = file.and_then(|file| formats::parse(file, &request)?.fit_for(&request));
    request.notes.take().iter().for_each(|text| note(format!("{name}: {text}")));
    matrix.context(name)
}
