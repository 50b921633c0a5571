//! A row to a line: the whole square, or one triangle.

use std::collections::HashSet;

use anyhow::{Result, anyhow, bail, ensure};

use super::arrangement::{Arrangement, Source};
use super::fit::{Cells, Fit, Kind, Misfit};
use super::frame::Frame;
use super::header;
use crate::options::Layout;
use crate::text::Row;

/// A line that starts like a comment is a row if the matrix fits with it.
pub fn read(layout: Layout, cells: Cells) -> Fit {
    let has_marks = cells.rows.iter().any(|row| row.is_marked && row.is_labelled());
    let header = cells.rows.iter().take_while(|row| row.numbers == 0).last();
    let names = HashSet::<_>::from_iter(header.into_iter().flat_map(Row::label));
    // One that the header names is never a comment.
    let is_named = |row: &Row| {
        row.is_marked && row.is_labelled() && row.label().all(|name| names.contains(name))
    };
    let is_named = cells.rows.iter().any(is_named);
    match attempt(layout, cells, has_marks) {
        Err(with) if has_marks && !is_named => attempt(layout, cells, false)
            .map_err(|without| if with.0 >= without.0 { with } else { without }),
        fit => fit,
    }
}

fn attempt(layout: Layout, cells: Cells, take_marked: bool) -> Fit {
    let frame = Frame::new(cells, take_marked)?;
    match layout {
        Layout::Lower => lower(&frame),
        Layout::Upper => upper(&frame, cells),
        _ if !cells.table.is_collapsed && !cells.is_asked && upper(&frame, cells).is_ok() => {
            Err(anyhow!("it is a triangle"))
        }
        _ => full(&frame),
    }?;
    // Two rows, of two entries and one, are more likely a truncated file.
    if layout == Layout::Upper
        && frame.rows.len() == 2
        && cells.table.is_collapsed
        && !cells.is_asked
    {
        return Err(Misfit(Kind::Doubtful, anyhow!("if it is a triangle, give --layout upper")));
    }
    let is_beside = |row: &Row| row.is_marked && row.numbers == 2 && row.goes_with(&frame.rows[0]);
    if frame.rows.len() == 1 && cells.rows.iter().any(is_beside) {
        return Err(anyhow!("one row is no matrix, beside a comment that is like it").into());
    }
    header::check(&frame, layout, cells).map_err(|error| Misfit(Kind::Stated, error))?;
    let (n, rows) = (frame.rows.len(), || frame.rows.iter());
    let spans = rows().enumerate().map(|(k, row)| {
        let len = if layout == Layout::Upper { n - k } else { frame.len(row) };
        row.start + row.len - len..row.start + row.len
    });
    Ok(Arrangement {
        notes: frame.notes(),
        skipped: frame.skipped(cells.rows),
        names: rows().map(|row| frame.name(row, cells)).collect(),
        columns: frame.column_names(cells),
        lines: rows().map(|row| (row.line, row.missing > 0)).collect(),
        ..Arrangement::new(layout, n, Source::Spans(spans.collect()))
    })
}

fn full(frame: &Frame) -> Result<()> {
    let (rows, n) = (&frame.rows, frame.columns.len());
    let mut lens = Vec::from_iter(rows.iter().map(|row| frame.len(row)));
    lens.sort_unstable();
    let (Some(&usual), Some(last)) = (lens.get(lens.len() / 2), rows.last()) else {
        bail!("no line holds a row of numbers");
    };
    if let Some(row) = rows.iter().find(|row| frame.len(row) != usual) {
        let is_cut = frame.len(row) < usual && row.line == last.line;
        let cause = if is_cut { ", or the file is truncated" } else { "" };
        bail!(
            "line {}: the rows are ragged{cause}: this one has {} entries, not {usual}",
            row.line,
            frame.len(row)
        );
    }
    let (height, last) =
        (rows.iter().map(|row| 1 + row.repeats).sum::<usize>(), last.line + last.repeats);
    let hint = if height < n { "; the file may be truncated" } else { "" };
    ensure!(
        height == n && rows.len() == n,
        "line {last}: the matrix is {height}×{n} but must be square{hint}"
    );
    ensure!(usual == n, "line {last}: the rows are ragged");
    Ok(())
}

fn lower(frame: &Frame) -> Result<()> {
    triangle(frame, |k, row| frame.len(row) == k + 1)
}

fn upper(frame: &Frame, cells: Cells) -> Result<()> {
    let n = frame.columns.len();
    triangle(frame, |k, row| match cells.table.is_collapsed {
        true => frame.len(row) + k == n,
        false => {
            frame.len(row) == n
                && row.numbers + k == n + usize::from(frame.margins.left)
                && is_flush(frame, cells, k)
        }
    })
}

/// Whether row k has nothing left of the diagonal.
fn is_flush(frame: &Frame, cells: Cells, k: usize) -> bool {
    (0..k).all(|j| cells.table.cell(&frame.rows[k], frame.columns.start + j).is_nan())
}

fn triangle(frame: &Frame, fits: impl Fn(usize, &Row) -> bool) -> Result<()> {
    let (height, n) = (frame.rows.len(), frame.columns.len());
    if let Some((_, row)) =
        frame.rows.iter().enumerate().find(|(k, row)| row.repeats > 0 || !fits(*k, row))
    {
        bail!(
            "line {}: the row has {} entries, which is not the triangle's next",
            row.line,
            frame.len(row)
        );
    }
    ensure!(height == n && n > 1, "there are {height} rows, but the longest has {n} entries");
    Ok(())
}
