//! The formats of files. Each has a reader, and those of results have a writer.

mod archive;
mod boeing;
mod container;
mod market;
mod npy;
mod npz;
mod scipy;

use std::io::{self, Write};

pub use container::parse;
pub use market::write_list;

use crate::entries::Entries;
use crate::text;

/// A format that a whole square can be written in.
#[derive(Clone, Copy, Debug)]
pub enum Format {
    /// NumPy's.
    Npy,
    /// Matrix Market.
    Market,
    /// Text, with this between its cells.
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

/// Writes the whole square, so that it reads back exactly.
pub fn write(out: &mut dyn Write, format: Format, entries: &Entries) -> io::Result<()> {
    match format {
        Format::Npy => npy::write(out, entries),
        Format::Market => market::write(out, entries),
        Format::Delimited(delimiter) => text::write(out, delimiter, entries),
    }
}
