//! Benchmark results, as a table and as the CSV that later runs overlay.
//!
//! Columns are found by name, so a later release can add some and still read these files.

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, ensure};
use choldiff_files::{Lines, Splitter};

use crate::output::{self, duration};

pub const MODES: [&str; 2] = ["forward", "reverse"];

const COLUMNS: [&str; 12] = [
    "label",
    "backend",
    "type",
    "uplo",
    "method",
    "mode",
    "threads",
    "n",
    "seconds",
    "gflops",
    "potrf_multiple",
    "gemm_fraction",
];

/// One sweep at one size.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub label: String,
    pub backend: String,
    pub kind: String,
    pub uplo: String,
    pub method: String,
    pub mode: String,
    pub threads: usize,
    pub n: usize,
    pub seconds: f64,
    pub gflops: f64,
    pub potrf_multiple: f64,
    pub gemm_fraction: f64,
}

/// `text` on one line, with nothing that a terminal would obey or XML refuse.
pub fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}'), " ")
        .trim()
        .to_owned()
}

pub fn table(rows: &[Row]) -> String {
    let mut runs: Vec<String> = Vec::new();
    for run in rows.iter().map(|row| printable(&format!("{}: {}", row.label, row.backend)) + "\n") {
        if !runs.contains(&run) {
            runs.push(run);
        }
    }
    let cells = rows.iter().map(|row| {
        let text = [&row.label, &row.kind, &row.uplo, &row.method, &row.mode].map(|x| printable(x));
        let figures =
            [row.gflops, row.potrf_multiple, row.gemm_fraction].map(|x| format!("{x:.2}"));
        [&text[..], &[row.threads.to_string(), row.n.to_string(), duration(row.seconds)], &figures]
            .concat()
    });
    let header =
        [&COLUMNS[..1], &COLUMNS[2..8], &["time", "Gflop/s", "× potrf", "of gemm"]].concat();
    runs.concat() + "\n" + &output::table(&header, 5, cells)
}

/// What makes a spreadsheet take a cell for a formula, and the mark that prevents it.
const SPECIAL: [char; 5] = ['=', '+', '-', '@', '\''];

pub fn write(out: &mut dyn Write, rows: &[Row]) -> io::Result<()> {
    let mut csv = csv::Writer::from_writer(Vec::new());
    csv.write_record(COLUMNS)?;
    for row in rows {
        let text = [&row.label, &row.backend, &row.kind, &row.uplo, &row.method, &row.mode]
            .map(|x| printable(x));
        let text = text.map(|x| if x.starts_with(SPECIAL) { format!("'{x}") } else { x });
        let figures = [row.seconds, row.gflops, row.potrf_multiple, row.gemm_fraction]
            .map(|x| format!("{x:?}"));
        csv.write_record(
            [&text[..], &[row.threads.to_string(), row.n.to_string()], &figures].concat(),
        )?;
    }
    out.write_all(&csv.into_inner().map_err(io::Error::other)?)
}

/// A saved run, also after a spreadsheet has saved it again.
pub fn read(path: &Path) -> Result<Vec<Row>> {
    let name = || path.display().to_string();
    let mut lines =
        Lines::new(std::fs::File::open(path).with_context(name)?, 1 << 20).with_context(name)?;
    let rows = parse(&mut lines).with_context(name)?;
    if lines.is_legacy {
        output::note(format_args!(
            "{}: it is not UTF-8, so its labels are read as Windows-1252",
            name()
        ));
    }
    Ok(rows)
}

fn parse(lines: &mut Lines) -> Result<Vec<Row>> {
    let (mut rows, mut layout) = (Vec::new(), None);
    while let Some((number, line)) = lines.next()? {
        let Some((splitter, places)) = &mut layout else {
            layout = [b',', b';', b'\t', b'|'].into_iter().find_map(|delimiter| {
                let mut splitter = Splitter::new(delimiter);
                let names: Vec<_> = splitter.cells(&line).map(str::to_lowercase).collect();
                let places =
                    COLUMNS.iter().map(|column| names.iter().position(|name| name == column));
                Some((splitter, places.collect::<Option<Vec<_>>>()?))
            });
            continue;
        };
        let cells: Vec<_> = splitter.cells(&line).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            let cells = places.iter().map(|&k| cells.get(k).copied()).collect::<Option<Vec<_>>>();
            rows.push(
                cells
                    .context("the row is too short")
                    .and_then(|x| row(&x))
                    .context(format!("line {number}"))?,
            );
        }
    }
    ensure!(
        layout.is_some(),
        "this is no saved run: no line names the columns {}",
        COLUMNS.join(",")
    );
    ensure!(!rows.is_empty(), "the saved run has no rows");
    Ok(rows)
}

fn row(cells: &[&str]) -> Result<Row> {
    let text = |k: usize| cells[k].strip_prefix('\'').unwrap_or(cells[k]).to_owned();
    let bad = |k: usize| format!("{} is {:?} but must be a positive number", COLUMNS[k], cells[k]);
    let count = |k: usize| crate::choices::positive(cells[k]).ok().with_context(|| bad(k));
    let figure = |k: usize| {
        let value = cells[k].replace(',', ".").parse::<f64>().ok();
        value.filter(|x| (f64::MIN_POSITIVE..1e12).contains(x)).with_context(|| bad(k))
    };
    ensure!(MODES.contains(&cells[5]), "mode is {:?} but must be forward or reverse", cells[5]);
    Ok(Row {
        label: text(0),
        backend: text(1),
        kind: text(2),
        uplo: text(3),
        method: text(4),
        mode: text(5),
        threads: count(6)?,
        n: count(7)?,
        seconds: figure(8)?,
        gflops: figure(9)?,
        potrf_multiple: figure(10)?,
        gemm_fraction: figure(11)?,
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

        #[test]
        fn text_without_the_columns_is_refused(text in "[-0-9a-e,;\"\t\n .]{0,80}") {
            let rows = Lines::new(text.as_bytes(), 1000).and_then(|mut lines| parse(&mut lines));
            prop_assert!(rows.is_err() || rows.is_ok_and(|rows| rows.is_empty()));
        }
    }
}
