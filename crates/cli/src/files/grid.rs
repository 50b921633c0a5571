//! Finds the matrix in rows of cells: among titles and labels, whole or as one triangle.

use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};
use ndarray::Array2;
use num_complex::Complex64;

use super::{Entries, Matrix};

/// What is kept of a line, beside its numbers.
#[derive(Default)]
pub struct Row {
    pub line: usize,
    /// The cells up to the last that is not empty.
    pub len: usize,
    /// The empty cells at the start.
    pub blanks: usize,
    /// The cells before the first number.
    pub lead: usize,
    /// The words that were merged into a label.
    pub words: usize,
    pub numbers: usize,
    /// The last cell of text, and its column.
    pub text: Option<(usize, String)>,
    pub has_nan: bool,
    /// Where its cells are in the grid's values.
    pub start: usize,
}

impl Row {
    /// Whether any text comes before the numbers, as a label does.
    pub fn is_clean(&self) -> bool {
        self.text.as_ref().is_none_or(|text| text.0 < self.lead)
    }
}

/// The cells, row after row. NaN stands for one that is no number.
enum Values {
    Real(Vec<f64>),
    Complex(Vec<Complex64>),
}

pub struct Grid {
    rows: Vec<Row>,
    values: Values,
    /// Whether empty cells leave no trace, as between spaces.
    collapsed: bool,
}

/// Where the matrix is.
struct Place {
    rows: Range<usize>,
    columns: Range<usize>,
    note: Option<&'static str>,
}

impl Grid {
    pub fn new(collapsed: bool) -> Self {
        Self { rows: Vec::new(), values: Values::Real(Vec::new()), collapsed }
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    pub fn push(&mut self, mut row: Row, cells: &[Option<Complex64>]) {
        if row.len == 0 {
            return;
        }
        if row.numbers == 0 {
            // Of several lines of text, only the last can be a header.
            self.rows.pop_if(|last| last.numbers == 0);
            return self.rows.push(row);
        }
        let cells = cells[..row.len].iter().map(|cell| cell.unwrap_or(f64::NAN.into()));
        if let (Values::Real(all), true) = (&self.values, cells.clone().any(|z| z.im != 0.0)) {
            self.values = Values::Complex(all.iter().map(Complex64::from).collect());
        }
        row.start = match &mut self.values {
            Values::Real(all) => append(all, cells.map(|z| z.re)),
            Values::Complex(all) => append(all, cells),
        };
        self.rows.push(row);
    }

    fn cell(&self, row: &Row, column: usize) -> f64 {
        match &self.values {
            _ if row.numbers == 0 || column >= row.len => f64::NAN,
            Values::Real(all) => all[row.start + column],
            Values::Complex(all) => all[row.start + column].re,
        }
    }

    /// The rows that are no title or footer, if the matrix is as wide as `model`.
    fn without_prose(&self, model: &Row) -> Range<usize> {
        let mut rows = 0..self.rows.len();
        let is_prose = |row: &Row, count: usize| {
            let is_like = model.text.is_some() && row.is_clean() && row.len == model.len;
            // A row that the matrix needs is kept, so that its text is reported.
            row.numbers == 0 || (row.text.is_some() && !is_like && count > model.len - model.lead)
        };
        while rows.len() > 1 && self.rows[rows.end - 1].numbers == 0 {
            rows.end -= 1;
        }
        while rows.len() > 1 && is_prose(&self.rows[rows.start], rows.len()) {
            rows.start += 1;
        }
        while rows.len() > 1 && is_prose(&self.rows[rows.end - 1], rows.len()) {
            rows.end -= 1;
        }
        rows
    }

    /// Labels that are numbers are told from entries by the corner, or by counting from 0.
    fn place(&self) -> Result<Place> {
        let model = self.rows.iter().filter(|row| row.numbers > 0).max_by_key(|row| row.numbers);
        let model = model.context("no line holds a row of numbers")?;
        let (rows, columns) = (self.without_prose(model), model.lead..model.len);
        let (first, body) = (&self.rows[rows.start], &self.rows[rows.clone()]);
        let header = rows.start.checked_sub(1).map(|k| &self.rows[k]);

        let across = || (first.lead..first.len).map(|k| self.cell(first, k));
        let down = || body.iter().map(|row| self.cell(row, model.lead));
        let count_from = |start: u32, len: usize| (start..).take(len).map(f64::from);
        let has_corner = |row: &Row| row.blanks == model.lead + 1 && row.len == model.len;
        let (height, width) = (rows.len(), columns.len());

        let (top, left) = if height == width + 1 {
            let is_bare = model.text.is_some() && first.text.is_none() && first.numbers == width;
            let is_size =
                first.len <= 2 && first.len < width && across().all(|x| x == width as f64);
            (is_bare || is_size || across().eq(count_from(0, width)), false)
        } else if height + 1 == width {
            let is_named = |row: &Row| {
                row.len + row.words >= model.len - 1 && down().eq(count_from(1, height))
            };
            (
                false,
                header.is_some_and(|row| has_corner(row) || is_named(row))
                    || down().eq(count_from(0, height)),
            )
        } else {
            // R and pandas leave out the corner between spaces.
            let is_short = width > 2 && first.len + 1 == model.len && across().eq(down().skip(1));
            let both = height == width && first.text.is_none() && (has_corner(first) || is_short);
            (both, both)
        };
        let note = match (top, left) {
            (true, true) => Some("the first row and the first column are taken as labels"),
            (true, false) => Some("the first row is taken as a header"),
            (false, true) => Some("the first column is taken as labels"),
            (false, false) => None,
        };
        let (top, left) = (usize::from(top), usize::from(left));
        Ok(Place {
            rows: rows.start + top..rows.end,
            columns: columns.start + left..columns.end,
            note,
        })
    }

    pub fn into_matrix(self) -> Result<Matrix> {
        let Place { rows, columns, note } = self.place()?;
        let (rows, n) = (&self.rows[rows], columns.len());
        let len = |row: &Row| row.len.saturating_sub(columns.start);
        for row in rows {
            if let Some((column, text)) =
                row.text.as_ref().filter(|text| text.0 >= columns.start || row.numbers == 0)
            {
                let is_corner = (row.line, *column) == (rows[0].line, columns.start);
                let hint =
                    if is_corner { " (labels that are numbers need an empty corner)" } else { "" };
                bail!("line {}: {text} is not a finite number{hint}", row.line);
            }
            ensure!(row.numbers > 0, "line {}: the row is all NaN", row.line);
        }

        let is_lower = rows.iter().zip(1..).all(|(row, k)| len(row) == k);
        // Two rows, of two entries and one, are more likely a truncated file.
        let is_upper =
            self.collapsed && n > 2 && rows.iter().enumerate().all(|(k, row)| len(row) + k == n);
        if !is_lower && !is_upper {
            let mut lens: Vec<_> = rows.iter().map(len).collect();
            lens.sort_unstable();
            let usual = lens[lens.len() / 2];
            if let Some(row) = rows.iter().find(|row| len(row) != usual) {
                let is_cut = len(row) < usual && row.line == rows[rows.len() - 1].line;
                let cause = if is_cut {
                    "the rows are ragged, or the file is truncated"
                } else {
                    "the rows are ragged"
                };
                bail!("line {}: {cause}: this one has {} entries, not {usual}", row.line, len(row));
            }
        }
        let (height, last) = (rows.len(), rows.last().map_or(0, |row| row.line));
        let hint = if height < n { "; the file may be truncated" } else { "" };
        ensure!(height == n, "line {last}: the matrix is {height}×{n} but must be square{hint}");
        ensure!(rows.iter().all(|row| len(row) <= n), "line {last}: the rows are ragged");

        let spans: Vec<_> =
            rows.iter().map(|row| row.start + columns.start..row.start + row.len).collect();
        let entries = match self.values {
            Values::Real(all) => Entries::Real(square(all, &spans, is_upper, f64::NAN)?),
            Values::Complex(all) => {
                Entries::Complex(square(all, &spans, is_upper, f64::NAN.into())?)
            }
        };
        let mut matrix = Matrix::new(entries);
        matrix.notes.extend(note);
        matrix.lines = rows.iter().map(|row| row.line).collect();
        // At order 2, a triangle of NaN is one stray NaN.
        let may_be_half = n > 2 || rows.iter().all(|row| !row.has_nan);
        matrix.finite(may_be_half, |k| if rows[k].has_nan { "NaN or NA" } else { "empty" })
    }
}

/// Returns where the cells start.
fn append<T>(all: &mut Vec<T>, cells: impl Iterator<Item = T>) -> usize {
    let start = all.len();
    all.extend(cells);
    start
}

/// Moves the `spans` of `all` into the rows of a square, in place. Short ones are padded.
fn square<T: Copy>(
    mut all: Vec<T>,
    spans: &[Range<usize>],
    flush_right: bool,
    blank: T,
) -> Result<Array2<T>> {
    let (n, mut end) = (spans.len(), 0);
    for span in spans {
        all.copy_within(span.clone(), end);
        end += span.len();
    }
    all.resize(n * n, blank);
    for (i, span) in spans.iter().enumerate().rev() {
        let start = i * n + if flush_right { n - span.len() } else { 0 };
        all.copy_within(end - span.len()..end, start);
        all[i * n..start].fill(blank);
        all[start + span.len()..(i + 1) * n].fill(blank);
        end -= span.len();
    }
    Ok(Array2::from_shape_vec((n, n), all)?)
}
