//! Text: from bytes to lines, cells, numbers and rows. `layouts` finds the matrix among the rows.

mod cells;
mod claim;
mod comments;
mod lines;
mod number;
mod row;
mod rows;
mod table;

use std::io::{self, Write};

pub use cells::Splitter;
pub use claim::Claim;
pub use lines::{Line, Lines};
pub use number::{Numbers, looks_numeric};
pub use row::Row;
pub use rows::Rows;
pub use table::Table;

use crate::entries::Entries;

pub fn write(out: &mut dyn Write, delimiter: char, entries: &Entries) -> io::Result<()> {
    let n = entries.order();
    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        let (z, end) = (entries.get((i, j)), if j + 1 == n { '\n' } else { delimiter });
        match entries.is_complex() {
            false => write!(out, "{:?}{end}", z.re)?,
            true => write!(out, "{:?}{:+?}j{end}", z.re, z.im)?,
        }
    }
    Ok(())
}
