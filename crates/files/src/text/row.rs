//! What is kept of a line, beside its numbers.

use num_complex::Complex64;

use super::claim::Claim;
use super::number::is_missing;

/// The lines that choose the delimiter, and the most lines or columns that may be no part of the matrix.
pub const MARGIN: usize = 64;

#[derive(Clone, Default)]
pub struct Row {
    pub line: usize,
    /// The lines after it that it also stands for. They have as many numbers, and nothing else.
    pub repeats: usize,
    /// Whether it starts as a comment does.
    pub is_marked: bool,
    /// The cells up to the last that is not empty.
    pub len: usize,
    /// The empty cells at the start.
    pub blanks: usize,
    /// The cells before the first number.
    pub lead: usize,
    /// The cells up to the last number or NaN.
    pub end: usize,
    /// The words that were merged into a label, and so are not counted as cells.
    pub words: usize,
    pub numbers: usize,
    /// The cells that say NaN or NA.
    pub missing: usize,
    /// The text before the first number. NA is a name too, near the start.
    pub names: Vec<String>,
    /// The text after the last number.
    pub tail: Vec<String>,
    /// The last cell of text, and its column.
    pub text: Option<(usize, String)>,
    /// Whether there is text between two numbers.
    pub is_broken: bool,
    /// What it says of the matrix, if it is a title or a comment.
    pub claim: Option<Claim>,
    /// Where its cells are in the table's values.
    pub start: usize,
}

impl Row {
    /// Takes in the next cell, and adds its value to `cells`.
    pub(super) fn push(
        &mut self,
        (cell, value): (&str, Option<Complex64>),
        is_collapsed: bool,
        cells: &mut Vec<Option<Complex64>>,
    ) {
        let (column, is_nan) = (cells.len(), value.is_none() && is_missing(cell));
        let is_text = value.is_none() && !cell.is_empty() && !is_nan;
        if self.numbers == 0 && (is_text || is_nan && column < 2) {
            self.names.push(cell.to_owned());
        } else if is_text {
            self.tail.push(cell.to_owned());
        }
        // Between spaces, a label may be several words.
        if is_text && is_collapsed && self.numbers == 0 && self.text.is_some() {
            self.words += 1;
            return;
        }
        if is_text {
            self.text = Some((column, cell.to_owned()));
        } else if !cell.is_empty() {
            self.is_broken |= !self.tail.is_empty();
            self.tail.clear();
            self.end = column + 1;
        }
        self.missing += usize::from(is_nan);
        self.numbers += usize::from(value.is_some());
        self.lead += usize::from(self.numbers == 0);
        self.blanks += usize::from(cell.is_empty() && self.len == 0);
        cells.push(value);
        if !cell.is_empty() {
            self.len = cells.len();
        }
    }

    /// Whether any text comes before the numbers, as a label does.
    pub fn is_clean(&self) -> bool {
        self.text.as_ref().is_none_or(|text| text.0 < self.lead)
    }

    /// Whether it is numbers and nothing else.
    pub fn is_plain(&self) -> bool {
        self.numbers == self.len
    }

    pub fn is_labelled(&self) -> bool {
        self.numbers > 0 && self.text.is_some() && self.is_clean()
    }

    /// Whether the two could be neighbours in a labelled square or triangle.
    pub fn goes_with(&self, other: &Self) -> bool {
        self.is_labelled() && other.is_labelled() && self.numbers.abs_diff(other.numbers) <= 1
    }

    /// The words or cells of its label.
    pub fn label(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.names.iter().map(String::as_str).filter(|name| !is_missing(name))
    }

    pub fn name(&self) -> String {
        Vec::from_iter(self.label()).join(" ")
    }
}
