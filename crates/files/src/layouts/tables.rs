//! A file with several matrices, one under another.

use anyhow::{Error, Result, anyhow, ensure};

use super::claims::Claims;
use super::fit::Cells;
use super::square;
use crate::options::Layout;
use crate::request::Request;
use crate::text::{Row, Table};

/// The stretches of two rows or more between titles or blank lines, each with the text above it.
/// There are none unless one of them is a matrix.
fn split<'a>(rows: &'a [Row], table: &Table, request: &Request) -> Vec<&'a [Row]> {
    let model = rows.iter().filter(|row| !row.is_marked).max_by_key(|row| row.numbers);
    let is_labelled = model.is_some_and(Row::is_labelled);
    let is_data = |row: &Row| row.numbers > 0 && row.is_clean() && row.is_labelled() == is_labelled;
    let goes_on = |a: &Row, b: &Row| !is_data(a) || is_data(b) && a.line + 1 == b.line;
    let tables =
        rows.chunk_by(goes_on).filter(|rows| rows.iter().filter(|row| is_data(row)).count() > 1);
    let (tables, claims) = (Vec::from_iter(tables), &Claims::default());
    let is_matrix = |&rows: &&[Row]| {
        let cells = Cells { rows, table, claims, request, is_asked: false };
        [Layout::Full, Layout::Lower, Layout::Upper]
            .iter()
            .any(|&layout| square::read(layout, cells).is_ok())
    };
    if tables.len() > 1 && tables.iter().any(is_matrix) { tables } else { Vec::new() }
}

/// The rows of the table that the user chose, or all of them.
pub fn chosen<'a>(table: &'a Table, request: &Request) -> Result<&'a [Row]> {
    let Some(choice) = request.choice(&request.reading.table) else { return Ok(&table.rows) };
    let (k, tables) = (*choice.value, split(&table.rows, table, request));
    if let Some(rows) = tables.get(k - 1) {
        request.note(format!("table {k} of {} is read, from line {}", tables.len(), rows[0].line));
        return Ok(rows);
    }
    ensure!(tables.is_empty(), "there is no table {k}: the file has {}", tables.len());
    ensure!(k == 1 || !choice.is_firm, "there is no table {k}: the file has only one");
    if k > 1 {
        request.note("it has only one table, which is read");
    }
    Ok(&table.rows)
}

/// What to say of rows that fit no layout, if they are several tables.
pub fn several(rows: &[Row], table: &Table, request: &Request) -> Option<Error> {
    let tables = split(rows, table, request);
    let (line, count) = (tables.get(1)?[0].line, tables.len());
    Some(anyhow!(
        "a second table starts at line {line}: choose one, from --table 1 to --table {count}"
    ))
}
