//! Matrices in files. What a file is read as depends on its content, not on its name.

mod archive;
mod container;
mod entries;
mod layout_name;
mod layouts;
mod market;
mod matrix;
mod npy;
mod npz;
#[cfg(test)]
mod properties;
mod request;
mod scipy;
pub mod sparse;
mod text;
mod uses;
mod values;

use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::Path;

use anyhow::{Context, Result};

use self::container::Content;
pub use self::entries::Entries;
pub use self::matrix::Matrix;
use self::request::Request;
pub use self::request::{Reading, Role};
use self::text::Rows;
pub use self::text::{Lines, Splitter};
use crate::output::note;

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

pub fn open(path: &Path) -> Result<File> {
    Ok(File::open(path)?)
}

/// The matrix, checked for its role. What was assumed of the file is said first, even if that fails.
pub fn read(path: &Path, reading: &Reading, role: Role) -> Result<Matrix> {
    let (name, request) = (path.display().to_string(), Request::new(reading, role)?);
    let matrix = open(path).and_then(|file| parse(file, &request)?.fit_for(&request));
    request.notes.take().iter().for_each(|text| note(format_args!("{name}: {text}")));
    matrix.context(name)
}

fn parse(file: impl Read + Seek, request: &Request) -> Result<Matrix> {
    let limit = request.reading.limit;
    // No entry needs more room than this, as text or as a complex number.
    let longest = limit.max_size.saturating_mul(128).saturating_add(1 << 20);
    let largest = (limit.max_size as u64).pow(2).saturating_mul(16).saturating_add(1 << 20);
    match container::open(file, longest, largest)? {
        Content::Npy(file) => npy::matrix(npy::Array::new(file)?, limit),
        Content::Npz(archive) => archive.matrix(request),
        Content::Text(first, mut lines) if market::is_banner(&first.1) => {
            market::read(first, &mut lines, limit)
        }
        Content::Text(first, lines) => {
            layouts::read(Rows::new(first, lines, request.reading.decimal)?, request)
        }
    }
}

pub fn write(out: &mut dyn Write, format: Format, entries: &Entries) -> io::Result<()> {
    match format {
        Format::Npy => npy::write(out, entries),
        Format::Market => market::write(out, entries),
        Format::Delimited(delimiter) => text::write(out, delimiter, entries),
    }
}
