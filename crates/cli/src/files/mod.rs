//! Matrices in files. What a file is read as depends on its content, not on its name.

mod cells;
mod delimited;
mod grid;
mod lines;
mod market;
mod matrix;
mod npy;
mod number;
#[cfg(test)]
mod properties;
pub mod sparse;

use std::fs::File;
use std::io::{self, Cursor, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};

pub use cells::Splitter;
pub use lines::Lines;
pub use matrix::{Entries, Matrix, factor};

use crate::choices::Limit;
use crate::output::note;

#[derive(Clone, Copy, clap::Args)]
pub struct Reading {
    /// The decimal mark in delimited text, where the file leaves it in doubt. The other mark may
    /// then group thousands.
    #[arg(long, value_name = "MARK")]
    decimal: Option<number::Mark>,
    #[command(flatten)]
    pub limit: Limit,
}

#[derive(Clone, Copy, Debug)]
pub enum Format {
    Npy,
    Market,
    Delimited(char),
}

impl Format {
    /// Each with its extension.
    pub const ALL: &[(&str, Self)] = &[
        ("npy", Self::Npy),
        ("mtx", Self::Market),
        ("csv", Self::Delimited(',')),
        ("tsv", Self::Delimited('\t')),
        ("txt", Self::Delimited(' ')),
    ];
}

pub fn open(path: &Path) -> Result<impl Read + use<>> {
    Ok(File::open(path)?)
}

pub fn read(path: &Path, reading: Reading) -> Result<Matrix> {
    let name = path.display().to_string();
    open(path).and_then(|file| parse(file, reading)).context(name)
}

/// Says what was assumed of the file at `path`.
pub fn report(path: &Path, matrix: &Matrix) {
    matrix.notes.iter().for_each(|text| note(format_args!("{}: {text}", path.display())));
}

/// The first bytes, and the whole again. A pipe cannot be rewound.
fn peek(mut file: impl Read) -> io::Result<(Vec<u8>, impl Read)> {
    let mut start = Vec::new();
    file.by_ref().take(64).read_to_end(&mut start)?;
    Ok((start.clone(), Cursor::new(start).chain(file)))
}

fn parse(file: impl Read, reading: Reading) -> Result<Matrix> {
    let (start, file) = peek(file)?;
    let others: [(&[u8], &str); 5] = [
        (b"PK\x03\x04", "a zip archive, such as .npz, .xlsx or .ods"),
        (b"\xd0\xcf\x11\xe0", "an .xls workbook"),
        (b"\x1f\x8b", "compressed with gzip"),
        (b"MATLAB 5.0 MAT", "a .mat file"),
        (b"MATLAB 7.3 MAT", "a .mat file"),
    ];
    if let Some((_, what)) = others.iter().find(|(magic, _)| start.starts_with(magic)) {
        bail!("this is {what}: save the matrix as .npy, Matrix Market or delimited text");
    }
    if start.starts_with(npy::MAGIC) {
        return npy::read(file, reading.limit);
    }
    // No entry needs more room than this.
    let mut lines = Lines::new(file, (1 << 20) + reading.limit.max_size.saturating_mul(128))?;
    let first = lines.next()?.context("the file is empty")?;
    if market::is_banner(&first.1) {
        return market::read(first, &mut lines, reading.limit);
    }
    delimited::read(first, &mut lines, reading)
}

pub fn write(out: &mut dyn Write, format: Format, entries: &Entries) -> io::Result<()> {
    match format {
        Format::Npy => npy::write(out, entries),
        Format::Market => market::write(out, entries),
        Format::Delimited(delimiter) => delimited::write(out, delimiter, entries),
    }
}
