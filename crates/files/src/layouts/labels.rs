//! Numbers that are no entries: labels, and a first line with the order.

use std::iter::zip;

use anyhow::{Result, ensure};

use super::fit::{Cells, whole};
use crate::text::{Row, looks_numeric};

/// Whether the first row, and the first column, of the numbers are not the matrix's.
#[derive(Clone, Copy, Default)]
pub struct Margins {
    pub top: bool,
    pub left: bool,
    /// The order, if that is what the first row gives, and its line.
    pub size: Option<(usize, usize)>,
}

impl Margins {
    pub fn note(self) -> Option<&'static str> {
        match (self.top, self.left) {
            (true, true) => Some("the first row and the first column are taken as labels"),
            (true, false) if self.size.is_some() => Some("the first row is taken as the order"),
            (true, false) => Some("the first row is taken as a header"),
            (false, true) => Some("the first column is taken as labels"),
            (false, false) => None,
        }
    }
}

fn counts_from(start: u32, numbers: &[f64]) -> bool {
    zip(start.., numbers).all(|(k, &x)| x == f64::from(k))
}

/// Whole numbers that all differ, or three or more that rise from zero or above, as maturities do.
fn are_labels(numbers: &[f64]) -> bool {
    let mut sorted = numbers.to_vec();
    sorted.sort_by(f64::total_cmp);
    let are_rising = numbers.len() > 2 && sorted == numbers && sorted[0] >= 0.0;
    sorted.is_sorted_by(|a, b| a < b) && (are_rising || numbers.iter().all(|x| x.fract() == 0.0))
}

/// Whether the numbers from column `lead` are a symmetric square, but for so many rows and columns.
pub fn is_symmetric_within(
    cells: Cells,
    rows: &[Row],
    lead: usize,
    [top, left]: [usize; 2],
) -> bool {
    let (n, cell) =
        (rows.len() - top, |i: usize, j| cells.table.cell(&rows[top + i], lead + left + j));
    n > 1
        && rows.iter().all(|row| row.len == lead + left + n && row.repeats == 0)
        && (0..n).all(|i| (0..i).all(|j| cell(i, j) == cell(j, i).conj()))
}

/// `body` are the rows that are no prose, `header` is the one before them, and `model` the widest.
pub fn margins(cells: Cells, body: &[Row], header: Option<&Row>, model: &Row) -> Result<Margins> {
    let (first, cell) = (&body[0], |row, k| cells.table.cell(row, k));
    let across = Vec::from_iter((first.lead..first.len).map(|k| cell(first, k).re));
    let down = Vec::from_iter(body.iter().map(|row| cell(row, model.lead).re));
    let (height, width) = (body.len(), model.len - model.lead);
    let has_corner = |row: &Row| row.blanks == model.lead + 1 && row.len == model.len;
    let none = Margins::default();

    let order = whole(cell(first, first.lead))
        .filter(|&n| first.len <= 2 && first.is_clean() && across.iter().all(|&x| x == n as f64));
    let is_above_all = width > 2 && body[1..].iter().all(|row| row.len == model.len);
    let is_size = |&n: &usize| match height == width + 1 {
        true if first.is_plain() => n == width || first.len < width,
        true => n == width && first.len < width,
        false => height > 1 && is_above_all && first.is_plain(),
    };
    if let Some(n) = order.filter(is_size) {
        return Ok(Margins { top: true, left: false, size: Some((n, first.line)) });
    }
    let is_meant =
        |margins| cells.is_asked && is_symmetric_within(cells, body, model.lead, margins);
    if height == width + 1 {
        let is_bare = model.text.is_some() && first.text.is_none() && first.numbers == width;
        let counts = across.len() == width
            && (counts_from(0, &across) || width > 2 && counts_from(1, &across));
        return Ok(Margins { top: is_bare || counts || is_meant([1, 0]), ..none });
    }
    if height + 1 == width {
        let is_named = |row: &Row| row.len + row.words >= model.len - 1 && counts_from(1, &down);
        let left = header.is_some_and(|row| has_corner(row) || is_named(row))
            || counts_from(0, &down)
            || is_meant([0, 1]);
        return Ok(Margins { left, ..none });
    }

    let agree = across == down[1..];
    // R and pandas leave out the corner between spaces.
    let is_short = width > 2 && first.len + 1 == model.len && agree;
    let is_word = |text: &str| text.starts_with(char::is_alphabetic) && !looks_numeric(text);
    // An entry that is spoilt also leaves the first row like the first column, so more is asked.
    let is_named = first.text.as_ref().is_some_and(|text| text.0 == model.lead && is_word(&text.1))
        && agree
        && are_labels(&across)
        && (across.is_sorted() && across.len() > 1
            || across.len() > 2 && across.iter().all(|&x| x > 0.0));
    let both =
        height == width && (is_named || first.text.is_none() && (has_corner(first) || is_short));
    ensure!(
        !both || !has_corner(first) || are_labels(&across) || cells.is_asked,
        "line {}: the first cell is empty, but the numbers after it are fractions or repeats, unlike \
         labels: fill it in, or give --layout full if they are labels",
        first.line
    );
    Ok(Margins { top: both, left: both, size: None })
}
