//! Text: from bytes to lines, cells, numbers and rows. `layouts` finds the matrix among the rows.

mod cells;
mod comments;
mod lines;
mod number;
mod row;
mod rows;
mod table;

use std::io::{self, Write};

pub use cells::Splitter;
pub use lines::{Line, Lines};
pub use number::{Mark, Numbers, is_missing, looks_numeric, plain, quoted};
pub use row::Row;
pub use rows::Rows;
pub use table::Table;

use super::Entries;

/// The lines that choose the delimiter, and the most lines or columns that may be no part of the matrix.
const MARGIN: usize = 64;

pub fn write(out: &mut dyn Write, delimiter: char, entries: &Entries) -> io::Result<()> {
    let n = entries.order();
    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        let (z, end) = (entries.get((i, j)), if j + 1 == n { '\n' } else { delimiter });
        match entries {
            Entries::Real(_) => write!(out, "{:?}{end}", z.re)?,
            Entries::Complex(_) => write!(out, "{:?}{:+?}j{end}", z.re, z.im)?,
        }
    }
    Ok(())
}
