//! A square matrix from a file.

use anyhow::{Result, bail};
use num_complex::Complex64;

use super::Entries;
use super::layout_name::Layout;

/// The indices strictly below the diagonal.
pub fn below(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(|i| (0..i).map(move |j| (i, j)))
}

/// Those strictly above it.
pub fn above(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |i| (i + 1..n).map(move |j| (i, j)))
}

/// It allows for single precision, and for text with six digits.
pub const TOLERANCE: f64 = 1e-5;

#[derive(Debug)]
pub struct Matrix {
    pub entries: Entries,
    /// If it was delimited text.
    pub(super) layout: Option<Layout>,
    /// The name of each row, if it has one. Those that were dropped are still here.
    pub(super) names: Vec<String>,
    /// The rows that were dropped for being zero.
    pub(super) dropped: Vec<usize>,
    /// Whether one triangle was mirrored.
    pub(super) was_triangle: bool,
    /// The line of each row, if the format has one.
    pub(super) lines: Vec<usize>,
    /// The asymmetry that rounding explains, relative to the matrix's scale.
    pub(super) tolerance: f64,
}

impl Matrix {
    pub(super) fn new(entries: Entries) -> Self {
        let (names, dropped, lines) = Default::default();
        Self {
            entries,
            layout: None,
            names,
            dropped,
            was_triangle: false,
            lines,
            tolerance: TOLERANCE,
        }
    }

    pub fn order(&self) -> usize {
        self.entries.order()
    }

    pub(super) fn line(&self, row: usize) -> String {
        self.lines.get(row).map(|line| format!("line {line}: ")).unwrap_or_default()
    }

    /// Fails unless all entries are finite, or, if `may_be_half`, all but a whole triangle of NaN.
    pub(super) fn finite(
        mut self,
        may_be_half: bool,
        cause: impl Fn(usize) -> &'static str,
    ) -> Result<Self> {
        let (n, a) = (self.order(), &mut self.entries);
        if may_be_half && above(n).all(|index| a.get(index).is_nan()) {
            above(n).for_each(|index| a.set(index, Complex64::ZERO));
        } else if may_be_half && below(n).all(|index| a.get(index).is_nan()) {
            below(n).for_each(|index| a.set(index, Complex64::ZERO));
        }
        let mut all = (0..n).flat_map(|i| (0..n).map(move |j| (i, j)));
        match all.find(|&index| !a.get(index).is_finite()) {
            Some((i, j)) => bail!("{}entry ({}, {}) is {}", self.line(i), i + 1, j + 1, cause(i)),
            None => Ok(self),
        }
    }

    /// Whether there is anything below the diagonal, and above it.
    pub(super) fn filled(&self) -> (bool, bool) {
        let (n, used) = (self.order(), |index| self.entries.get(index) != Complex64::ZERO);
        (below(n).any(used), above(n).any(used))
    }

    /// Whether it was one triangle of numbers that could be correlations, though its diagonal is not 1.
    pub fn may_lack_diagonal(&self) -> bool {
        let (n, size) = (self.order(), |index| self.entries.get(index).norm());
        self.was_triangle
            && below(n).all(|index| size(index) <= 1.0)
            && (0..n).all(|k| size((k, k)) < 1.0)
    }
}
