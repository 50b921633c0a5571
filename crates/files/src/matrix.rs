//! A square matrix from a file.

use anyhow::{Result, bail};
use num_complex::Complex64;

use crate::entries::{Entries, Entry};
use crate::options::Layout;

/// It allows for single precision, and for text with six digits.
pub const TOLERANCE: f64 = 1e-5;

/// A square matrix, with what its file said of it.
#[derive(Debug)]
pub struct Matrix {
    /// Its numbers.
    pub entries: Entries,
    /// If it was delimited text.
    pub(crate) layout: Option<Layout>,
    /// The name of each row, if it has one. Those that were dropped are still here.
    pub(crate) names: Vec<String>,
    /// The name of each column, if a header has those.
    pub(crate) columns: Vec<String>,
    /// The rows that were dropped for being zero.
    pub(crate) dropped: Vec<usize>,
    /// Whether one triangle was mirrored.
    pub(crate) was_triangle: bool,
    /// The line of each row, if the format has one.
    pub(crate) lines: Vec<usize>,
    /// The asymmetry that rounding explains, relative to the matrix's scale.
    pub(crate) tolerance: f64,
}

impl Matrix {
    pub(crate) fn new(entries: Entries) -> Self {
        let (names, columns, dropped, lines) = Default::default();
        Self {
            entries,
            layout: None,
            names,
            columns,
            dropped,
            was_triangle: false,
            lines,
            tolerance: TOLERANCE,
        }
    }

    /// The number of rows, and of columns.
    pub fn order(&self) -> usize {
        self.entries.order()
    }

    pub(crate) fn line(&self, row: usize) -> String {
        self.lines.get(row).map(|line| format!("line {line}: ")).unwrap_or_default()
    }

    /// Fails unless all entries are finite, or, if `may_be_half`, all but a square's whole triangle of NaN.
    pub(crate) fn finite(
        mut self,
        may_be_half: bool,
        cause: impl Fn(usize) -> &'static str,
    ) -> Result<Self> {
        for is_above in [true, false].into_iter().filter(|_| may_be_half) {
            let is_in = |(i, j): (usize, usize)| i != j && (i < j) == is_above;
            if self.entries.stored().all(|(index, z)| !is_in(index) || z.is_nan()) {
                let n = self.order();
                let half =
                    (0..n).flat_map(|i| (0..n).map(move |j| (i, j))).filter(|&index| is_in(index));
                half.for_each(|index| self.entries.set(index, Complex64::ZERO));
                break;
            }
        }
        let bad = self.entries.stored().find(|entry| !entry.1.is_finite());
        match bad {
            Some(((i, j), _)) => {
                bail!("{}entry ({}, {}) is {}", self.line(i), i + 1, j + 1, cause(i))
            }
            None => Ok(self),
        }
    }

    /// Whether there is anything below the diagonal, and above it.
    pub(crate) fn filled(&self) -> (bool, bool) {
        let has = |is_below: bool| {
            let is_in = |((i, j), z): Entry| i != j && (i > j) == is_below && z != Complex64::ZERO;
            self.entries.stored().any(is_in)
        };
        (has(true), has(false))
    }

    /// The labels of the rows, or else those of the columns.
    pub(crate) fn labels(&self) -> &[String] {
        if self.names.iter().any(|name| !name.is_empty()) { &self.names } else { &self.columns }
    }

    /// Whether it was one triangle of numbers that could be correlations, though its diagonal is not 1.
    pub fn may_lack_diagonal(&self) -> bool {
        let could_be = |((i, j), z): Entry| if i == j { z.norm() < 1.0 } else { z.norm() <= 1.0 };
        self.was_triangle && self.entries.stored().all(could_be)
    }
}
