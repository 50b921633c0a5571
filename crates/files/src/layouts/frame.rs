//! Where a square or a triangle of rows lies, among titles, comments and labels.

use std::collections::HashSet;
use std::ops::Range;

use anyhow::{Context, Result, bail, ensure};

use super::fit::Cells;
use super::labels::{Margins, margins};
use crate::text::{Row, looks_numeric};
use crate::words::{plain, quoted};

pub struct Frame {
    pub rows: Vec<Row>,
    pub columns: Range<usize>,
    pub margins: Margins,
    /// The row above the first, which may name the columns.
    header: Option<Row>,
    /// The width of the first row with its label, if the labels are on the right.
    pub right_edge: Option<usize>,
    /// The line of the first row, or of the numbers that head it.
    top: usize,
}

impl Frame {
    /// With `take_marked`, a line that starts like a comment is a row if it is like its neighbour.
    pub fn new(cells: Cells, take_marked: bool) -> Result<Self> {
        let all = cells.rows;
        let is_row = |k: usize| {
            let neighbours = [k.wrapping_sub(1), k + 1].map(|k| all.get(k));
            let is_like = |other: &&Row| all[k].goes_with(other);
            !all[k].is_marked || take_marked && neighbours.iter().flatten().any(is_like)
        };
        let mut rows =
            Vec::from_iter((0..all.len()).filter(|&k| is_row(k)).map(|k| all[k].clone()));
        let has_right_labels = move_right_labels(&mut rows);
        let model = model(&rows).context("no line holds a row of numbers")?.clone();
        let body = without_prose(&rows, &model);
        let header = body.start.checked_sub(1).map(|k| &rows[k]);
        let margins = margins(cells, &rows[body.clone()], header, &model)?;
        let (top, left) = (rows[body.start].line, usize::from(margins.left));
        let header = if margins.top {
            Some(&rows[body.start])
        } else {
            all.iter().rfind(|row| row.line < top)
        };
        let header = header.filter(|_| margins.size.is_none()).cloned();
        let rows = Vec::from_iter(rows.drain(body).skip(usize::from(margins.top)));
        let first = all.iter().find(|row| Some(row.line) == rows.first().map(|row| row.line));
        let right_edge = first.filter(|_| has_right_labels).map(|row| row.len);
        let frame =
            Self { rows, columns: model.lead + left..model.len, margins, header, right_edge, top };
        frame.rows.iter().try_for_each(|row| frame.check(row, &model))?;
        Ok(frame)
    }

    /// The entries that a row has, with any blanks among them.
    pub fn len(&self, row: &Row) -> usize {
        row.len.saturating_sub(self.columns.start)
    }

    fn check(&self, row: &Row, model: &Row) -> Result<()> {
        let (line, start) = (row.line, self.columns.start);
        let is_label = row.text.as_ref().is_some_and(|text| text.0 < start);
        if row.numbers == 0 && is_label && model.is_labelled() {
            bail!("line {line}: row {} has no numbers", plain(&row.name()));
        }
        if let Some((column, text)) = row.text.as_ref().filter(|_| !is_label || row.numbers == 0) {
            let is_corner = (line, *column) == (self.top, start);
            let hint = " (labels that are numbers must be the same across and down, and rise)";
            bail!(
                "line {line}: {} is not a finite number{}",
                quoted(text),
                if is_corner { hint } else { "" }
            );
        }
        ensure!(row.numbers > 0, "line {line}: the row has no numbers: it is all NaN");
        Ok(())
    }

    /// A row's label, which may be a number.
    pub fn name(&self, row: &Row, cells: Cells) -> String {
        match self.margins.left && row.names.is_empty() {
            true => cells.table.cell(row, self.columns.start - 1).re.to_string(),
            false => row.name(),
        }
    }

    /// The labels of the columns, if the header has one for each, and perhaps a corner.
    pub fn column_names(&self, cells: Cells) -> Vec<String> {
        let Some(header) = &self.header else { return Vec::new() };
        let mut names = match self.margins.top {
            true => Vec::from_iter(
                (header.lead..header.len).map(|k| cells.table.cell(header, k).re.to_string()),
            ),
            // NumPy puts the sign of a comment before the first.
            false => Vec::from_iter(
                header.label().map(|name| name.strip_prefix("# ").unwrap_or(name).to_owned()),
            ),
        };
        let corner = names.len().checked_sub(self.rows.len()).filter(|&corner| corner <= 1);
        names.split_off(corner.unwrap_or(names.len()))
    }

    /// What was assumed.
    pub fn notes(&self) -> Vec<String> {
        let right = self.right_edge.map(|_| "the last column is taken as labels");
        self.margins.note().into_iter().chain(right).map(String::from).collect()
    }

    /// The lines among `all` the file's rows that are left out, though they are like its own.
    pub fn skipped(&self, all: &[Row]) -> Vec<usize> {
        let (n, last) = (self.rows.len(), &self.rows[self.rows.len() - 1]);
        let is_read = |row: &Row| self.rows.binary_search_by_key(&row.line, |row| row.line).is_ok();
        let is_like = |row: &Row| {
            let is_label = last.is_labelled() && row.line == last.line + 1 && row.len == last.lead;
            is_label
                || row.end > 0
                    && row.numbers + row.missing + 1 >= n
                    && (n > 1 || last.is_labelled())
        };
        let left_out =
            all.iter().filter(|row| row.line != self.top && !is_read(row) && is_like(row));
        left_out.map(|row| row.line).collect()
    }
}

/// The row that shows how wide the matrix is.
fn model(rows: &[Row]) -> Option<&Row> {
    rows.iter().filter(|row| row.numbers > 0).max_by_key(|row| row.numbers)
}

/// If the rows end in labels, all different, makes those their names.
fn move_right_labels(rows: &mut [Row]) -> bool {
    let has_one =
        |row: &Row| !row.is_broken && row.tail.first().is_some_and(|text| !looks_numeric(text));
    let labels = Vec::from_iter(rows.iter().filter(|row| has_one(row)).map(|row| &row.tail));
    let are_labels = labels.len() > 1 && HashSet::<_>::from_iter(&labels).len() == labels.len();
    let most = model(rows).map(|row| row.numbers);
    if !(are_labels && rows.iter().any(|row| Some(row.numbers) == most && has_one(row))) {
        return false;
    }
    for row in rows.iter_mut().filter(|row| has_one(row)) {
        let left = row.label().next_back().map(|name| (row.lead - 1, name.to_owned()));
        if left.is_none() {
            row.names = std::mem::take(&mut row.tail);
        }
        (row.len, row.text) = (row.end, left);
    }
    true
}

/// The rows that are no title or footer, if the matrix is as wide as `model`.
fn without_prose(all: &[Row], model: &Row) -> Range<usize> {
    let (mut rows, width) = (0..all.len(), model.len - model.lead);
    let is_prose = |row: &Row, count: usize| {
        let is_like = model.text.is_some() && row.is_clean() && row.len == model.len;
        // A row that the matrix needs is kept, so that its text is reported.
        row.numbers == 0 || (row.text.is_some() && !is_like && count > width)
    };
    // So is what would be the next row of a triangle, but for one cell.
    let goes_on = |k: usize| {
        let (row, before) = (&all[k], &all[k - 1]);
        let is_next = before.numbers > 0 && before.len == model.len && row.len == model.len + 1;
        let is_growing = k > 1 && all[k - 2].len + 1 == before.len;
        is_next && is_growing && row.end == row.len && row.numbers + row.missing >= width
    };
    while rows.len() > 1 && all[rows.end - 1].numbers == 0 && !goes_on(rows.end - 1) {
        rows.end -= 1;
    }
    let is_header = |row: &Row| {
        row.text.as_ref().is_some_and(|text| text.0 > model.lead)
            && model.label().any(|name| row.label().any(|other| other == name))
    };
    while rows.len() > 1 && (is_prose(&all[rows.start], rows.len()) || is_header(&all[rows.start]))
    {
        rows.start += 1;
    }
    while rows.len() > 1 && is_prose(&all[rows.end - 1], rows.len()) && !goes_on(rows.end - 1) {
        rows.end -= 1;
    }
    // So is the first row of a triangle, if its one entry is spoilt.
    let has =
        |k: usize, entries: usize| all.get(k).is_some_and(|row| row.len == model.lead + entries);
    let first = rows.start.saturating_sub(1);
    if model.is_labelled()
        && (has(first, 0) || has(first, 1))
        && has(first + 1, 2)
        && has(first + 2, 3)
    {
        rows.start = first;
    }
    rows
}
