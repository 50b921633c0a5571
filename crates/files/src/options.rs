//! What the user says of the files.

use anyhow::{Result, ensure};
use clap::ValueEnum;

/// The options for reading.
#[derive(Clone, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Reading {
    /// The layout of delimited text, where the file leaves it in doubt. For fwd and rev, this and
    /// the next two may be a pair, such as packed,full: one for each file.
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub layout: Vec<Layout>,
    /// The table to read, counted from 1, where a file has several.
    #[arg(long, value_name = "K", value_delimiter = ',', value_parser = positive)]
    pub table: Vec<usize>,
    /// The array to read, where a .npz file has several, or the file in a tar archive.
    #[arg(long, value_name = "NAME", value_delimiter = ',')]
    pub array: Vec<String>,
    /// The positive definite matrix is a triangle of correlations without its diagonal of ones.
    #[arg(long)]
    pub no_diagonal: bool,
    /// Leave out the variables whose rows in the positive definite matrix are all zero.
    #[arg(long)]
    pub drop_zero_rows: bool,
    /// The decimal mark in delimited text, where the file leaves it in doubt. The other mark may
    /// then group thousands.
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<Mark>,
    /// The limit on the order.
    #[command(flatten)]
    pub limit: Limit,
}

/// The values of `--decimal`.
#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Mark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// The values of `--layout`. The folder `layouts` has their readers.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum Layout {
    /// A row to a line.
    Full,
    /// A row to a line, up to the diagonal.
    Lower,
    /// A row to a line, from the diagonal.
    Upper,
    /// The order n, and then n² values by rows.
    Values,
    /// The lower triangle by rows, wrapped over lines.
    Packed,
    /// The lower triangle by columns, wrapped over lines.
    PackedColumns,
    /// A row, a column and a value on each line.
    Triplets,
    /// Triplets, after a line with the numbers of rows, columns and entries.
    Coordinate,
    /// The diagonal alone.
    Diagonal,
}

impl Layout {
    pub(crate) fn is_square(self) -> bool {
        matches!(self, Self::Full | Self::Lower | Self::Upper)
    }

    pub(crate) fn is_list(self) -> bool {
        matches!(self, Self::Triplets | Self::Coordinate)
    }
}

/// What a choice is called on the command line.
pub fn name(choice: &impl ValueEnum) -> String {
    choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default()
}

/// `--max-size`.
#[derive(Clone, Copy, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Limit {
    /// The largest order to accept. A real matrix of order 20000 takes 3.2 GB. With --sparse, a
    /// list of entries may have any order.
    #[arg(long, value_name = "N", default_value_t = 20_000, value_parser = positive)]
    pub max_size: usize,
}

impl Limit {
    /// The order, if it is within the limit.
    pub fn check(self, order: u64) -> Result<usize> {
        let most = self.max_size;
        ensure!(
            order <= most as u64,
            "a size of {order} is past the limit of {most}: raise --max-size"
        );
        Ok(order as usize)
    }
}

/// A count from 1 up to the largest that the BLAS takes.
pub fn positive(text: &str) -> Result<usize, String> {
    let count = text.parse::<i32>().ok().filter(|&count| count > 0);
    count.map(|count| count as usize).ok_or(format!("it must be from 1 to {}", i32::MAX))
}
