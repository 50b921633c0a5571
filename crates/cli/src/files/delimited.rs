//! Delimited text: from lines to rows of numbers. `grid` finds the matrix among them.

use std::io::{self, Write};

use anyhow::Result;

use super::grid::{Grid, Row};
use super::lines::{Line, Lines};
use super::number::{Mark, Numbers, quoted};
use super::{Entries, Matrix, Reading, Splitter};

/// In a tie, the earlier wins.
const DELIMITERS: [u8; 5] = *b"\t;,| ";
/// The lines that choose the delimiter, and the most lines or columns that may be no part of the matrix.
const MARGIN: usize = 64;

/// The line without its comment, unless nothing is left.
fn uncommented((number, mut text): Line) -> Option<Line> {
    let start = text.trim_start_matches([' ', '\t', '"']);
    let errors = ["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?"];
    let is_comment = start.starts_with(['#', '%', '!']) || start.starts_with("//");
    if is_comment && !errors.iter().any(|error| start.starts_with(error)) {
        return None;
    }
    let is_inline = |&k: &usize| text[..k].ends_with([' ', '\t']) && text[k + 1..].starts_with(' ');
    let comment = memchr::memchr_iter(b'#', text.as_bytes()).find(is_inline);
    text.truncate(comment.unwrap_or(text.len()));
    Some((number, text))
}

/// Each line votes, with the weight of its numbers, for the delimiter that makes most sense of it.
fn delimiter(sample: &[Line], decimal: Option<Mark>) -> u8 {
    let (mut splitters, mut votes) = (DELIMITERS.map(Splitter::new), [0; DELIMITERS.len()]);
    for (_, line) in sample {
        let tallies = splitters.iter_mut().enumerate().map(|(k, splitter)| {
            let (mut numbers, mut texts, mut cells) = (0, 0, 0);
            for cell in splitter.cells(line).take(MARGIN) {
                let is_number = Numbers::new(decimal).complex(cell, 0).is_ok_and(|z| z.is_some());
                numbers += i32::from(is_number);
                texts += i32::from(!is_number && !is_missing(cell) && !cell.is_empty());
                cells += 1;
            }
            let is_mark =
                DELIMITERS[k] == b',' && decimal == Some(Mark::Comma) && !line.contains('"');
            (cells > 1 && numbers > 0 && !is_mark).then_some((texts - numbers, k, numbers))
        });
        tallies.flatten().min().inspect(|&(_, k, numbers)| votes[k] += numbers);
    }
    // With no votes, that is white space.
    let most = votes.into_iter().max().filter(|&most| most > 0);
    DELIMITERS.into_iter().zip(votes).find(|vote| Some(vote.1) == most).map_or(b' ', |vote| vote.0)
}

fn is_missing(cell: &str) -> bool {
    ["nan", "na", "-nan"].iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn read(first: Line, lines: &mut Lines, reading: Reading) -> Result<Matrix> {
    let mut first = Some(first);
    let mut next = || -> Result<Option<Line>> {
        while let Some(line) = first.take().map_or_else(|| lines.next(), |line| Ok(Some(line)))? {
            if let Some(line) = uncommented(line) {
                return Ok(Some(line));
            }
        }
        Ok(None)
    };
    let mut rest = std::iter::from_fn(|| next().transpose());
    let sample = rest.by_ref().take(MARGIN).collect::<Result<Vec<_>>>()?;
    let delimiter = delimiter(&sample, reading.decimal);
    let (mut splitter, mut numbers) = (Splitter::new(delimiter), Numbers::new(reading.decimal));

    let (mut grid, mut values) = (Grid::new(delimiter == b' '), Vec::new());
    for line in sample.into_iter().map(Ok).chain(rest) {
        let (line, text) = line?;
        let (mut row, before) = (Row { line, ..Row::default() }, numbers.clone());
        values.clear();
        for cell in splitter.cells(&text) {
            let value = if cell.is_empty() { None } else { numbers.complex(cell, line)? };
            let is_text = value.is_none() && !cell.is_empty() && !is_missing(cell);
            // Between spaces, a label may be several words.
            if is_text && delimiter == b' ' && row.numbers == 0 && row.text.is_some() {
                row.words += 1;
                continue;
            }
            if is_text {
                row.text = Some((values.len(), quoted(cell)));
            }
            row.has_nan |= is_missing(cell);
            row.numbers += usize::from(value.is_some());
            row.lead += usize::from(row.numbers == 0);
            row.blanks += usize::from(cell.is_empty() && row.len == 0);
            values.push(value);
            if !cell.is_empty() {
                row.len = values.len();
            }
        }
        if !row.is_clean() {
            // A title's numbers say nothing of the decimal mark.
            numbers = before;
        }
        let largest = row.len.max(grid.rows());
        if largest > reading.limit.max_size.saturating_add(MARGIN) {
            reading
                .limit
                .check(largest as u64)
                .map_err(|error| error.context(format!("line {line}")))?;
        }
        grid.push(row, &values);
    }
    numbers.finish(delimiter)?;
    let matrix = grid.into_matrix()?;
    reading.limit.check(matrix.order() as u64)?;
    Ok(matrix)
}

pub fn write(out: &mut dyn Write, delimiter: char, entries: &Entries) -> io::Result<()> {
    let n = entries.order();
    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        let (z, end) = (entries.get((i, j)), if j + 1 == n { '\n' } else { delimiter });
        match entries {
            Entries::Real(_) => write!(out, "{:?}{end}", z.re)?,
            Entries::Complex(_) => write!(out, "{:?}{:+?}j{end}", z.re, z.im)?,
        }
    }
    Ok(())
}
