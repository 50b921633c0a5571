//! The values of `--layout`. The folder `layouts` has their readers.

use clap::ValueEnum;

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Layout {
    /// A row to a line.
    Full,
    /// The same, up to the diagonal.
    Lower,
    /// The same, from the diagonal.
    Upper,
    /// The order n, and then n² values by rows.
    Values,
    /// The lower triangle by rows, wrapped over lines.
    Packed,
    /// The lower triangle by columns, wrapped over lines.
    PackedColumns,
    /// A row, a column and a value on each line.
    Triplets,
    /// The same, after a line with the numbers of rows, columns and entries.
    Coordinate,
}
