//! Matrix Market. The crates for it allocate what a header says, and name no lines.

use std::io::{self, Write};

use anyhow::{Context, Result, anyhow, bail, ensure};
use num_complex::Complex64;

use crate::collector::Collector;
use crate::entries::{Entries, Entry};
use crate::matrix::Matrix;
use crate::options::Mark;
use crate::request::Request;
use crate::text::{Line, Lines, Numbers};
use crate::words::quoted;

/// What to say of a file that has only a pattern.
pub const NO_VALUES: &str = "which has no values: give it some, as with the identity plus its Laplacian from \
    scipy.sparse.csgraph.laplacian, and save that with scipy.io.mmwrite";

pub fn is_banner(line: &str) -> bool {
    let start =
        line.trim_start().strip_prefix('%').map(|rest| rest.trim_start_matches('%').trim_start());
    // A comment may start with the format's name too, but does not go on as a banner does.
    let is_spaced = line.trim_start().trim_start_matches('%').starts_with(char::is_whitespace);
    let goes_on =
        line.to_lowercase().split_whitespace().any(|word| ["coordinate", "array"].contains(&word));
    start
        .and_then(|rest| rest.get(..12))
        .is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket"))
        && (goes_on || !is_spaced)
}

struct Banner {
    is_sparse: bool,
    is_complex: bool,
    /// The entry across the diagonal, if only one triangle is stored.
    mirror: Option<fn(Complex64) -> Complex64>,
}

fn banner(line: &str) -> Result<Banner> {
    let line = line.to_lowercase();
    let [_, "matrix", format, field, symmetry] =
        Vec::from_iter(line.trim_start_matches(['%', ' ', '\t']).split_whitespace())[..]
    else {
        bail!("the banner must be: %%MatrixMarket matrix FORMAT FIELD SYMMETRY");
    };
    ensure!(
        ["array", "coordinate"].contains(&format),
        "the format {} is not array or coordinate",
        quoted(format)
    );
    ensure!(field != "pattern", "this is a Matrix Market pattern, {NO_VALUES}");
    let fields = ["real", "double", "integer", "unsigned-integer", "complex"];
    ensure!(fields.contains(&field), "the field {} is not real, integer or complex", quoted(field));
    let mirror: Option<fn(Complex64) -> Complex64> = match symmetry {
        "general" => None,
        "symmetric" => Some(|z| z),
        "hermitian" => Some(|z| z.conj()),
        _ => bail!("the symmetry {} is not general, symmetric or hermitian", quoted(symmetry)),
    };
    Ok(Banner { is_sparse: format == "coordinate", is_complex: field == "complex", mirror })
}

/// The next line that is no comment.
fn content(lines: &mut Lines) -> Result<Option<Line>> {
    loop {
        match lines.next()? {
            Some((_, text)) if text.trim_start().starts_with(['%', '#']) => {}
            line => return Ok(line),
        }
    }
}

/// The order of a matrix with these sides.
pub fn square(rows: u64, columns: u64, request: &Request) -> Result<usize> {
    let n = request.check_order(rows.max(columns))?;
    ensure!(rows == columns, "the matrix is {rows}×{columns} but must be square");
    Ok(n)
}

/// The order, and the number of entries that follow.
fn sizes(line: &str, banner: &Banner, request: &Request) -> Result<(usize, u64)> {
    let sizes = line.split_whitespace().map(|word| word.parse().ok()).collect::<Option<Vec<u64>>>();
    let (rows, columns, count) = match (sizes.as_deref(), banner.is_sparse) {
        (Some(&[rows, columns]), false) => (rows, columns, None),
        (Some(&[rows, columns, count]), true) => (rows, columns, Some(count)),
        (_, false) => bail!("{} is not the numbers of rows and columns", quoted(line)),
        (_, true) => bail!("{} is not the numbers of rows, columns and entries", quoted(line)),
    };
    let n = square(rows, columns, request)?;
    let all = if banner.mirror.is_some() { rows * (rows + 1) / 2 } else { rows * rows };
    Ok((n, count.unwrap_or(all)))
}

/// A line's index, if it has one, and its value.
fn entry(
    line: &str,
    banner: &Banner,
    n: usize,
    numbers: &mut Numbers,
) -> Result<(Option<(usize, usize)>, Complex64)> {
    let expected = 1 + usize::from(banner.is_complex) + 2 * usize::from(banner.is_sparse);
    let mut words = line.split_whitespace();
    let miscounted = || {
        anyhow!("it has {} fields, but an entry has {expected}", line.split_whitespace().count())
    };
    let mut index = || {
        let word = words.next().ok_or_else(miscounted)?;
        let index = word.parse::<usize>().ok().filter(|k| (1..=n).contains(k));
        index
            .map(|k| k - 1)
            .with_context(|| format!("the index {} is not from 1 to {n}", quoted(word)))
    };
    let index = if banner.is_sparse { Some((index()?, index()?)) } else { None };
    let mut part = || {
        let word = words.next().ok_or_else(miscounted)?;
        // The format has no other mark than the point, and no groups.
        let value = numbers.real(word, 0)?.filter(|_| !word.contains(','));
        value.with_context(|| format!("{} is not a finite number", quoted(word)))
    };
    let value = Complex64::new(part()?, if banner.is_complex { part()? } else { 0.0 });
    ensure!(words.next().is_none(), miscounted());
    Ok((index, value))
}

fn at(line: usize) -> impl Fn() -> String {
    move || format!("line {line}")
}

pub fn read(lines: &mut Lines, request: &Request) -> Result<Matrix> {
    let first = lines.next()?.context("the file is empty")?;
    let banner = banner(&first.1).with_context(at(first.0))?;
    let line = content(lines)?.context("the file is truncated: it ends before the sizes")?;
    let (n, count) = sizes(&line.1, &banner, request).with_context(at(line.0))?;
    request.check_count(count, n, lines.is_rationed()).with_context(at(line.0))?;

    let mut entries = Collector::new(n, banner.is_complex, request)?;
    let (is_half, mut numbers) = (banner.mirror.is_some(), Numbers::new(Some(Mark::Point)));
    let mut by_columns = (0..n).flat_map(|j| (if is_half { j } else { 0 }..n).map(move |i| (i, j)));
    for done in 0..count {
        let Some((line, text)) = content(lines)? else {
            bail!(
                "line {}: the file is truncated: it ends after {done} of {count} entries",
                lines.number
            );
        };
        lines.credit(1);
        let (index, value) = entry(&text, &banner, n, &mut numbers).with_context(at(line))?;
        let (i, j) =
            index.or_else(|| by_columns.next()).context("there is no place for an entry")?;
        if banner.is_sparse || !request.is_sparse() || i == j || value != Complex64::ZERO {
            // Some programs add such entries, and others keep the last.
            ensure!(
                !entries.add((i, j), value)?,
                "line {line}: entry ({}, {}) is given twice",
                i + 1,
                j + 1
            );
        }
    }
    if let Some((line, _)) = content(lines)? {
        bail!("line {line}: there are more than the {count} entries that the header declares");
    }
    entries.finish(banner.mirror).map(Matrix::new)
}

fn write_value(out: &mut dyn Write, is_complex: bool, z: Complex64) -> io::Result<()> {
    if is_complex { writeln!(out, "{:?} {:?}", z.re, z.im) } else { writeln!(out, "{:?}", z.re) }
}

pub fn write(out: &mut dyn Write, entries: &Entries) -> io::Result<()> {
    let (n, is_real) = (entries.order(), !entries.is_complex());
    let field = if is_real { "real" } else { "complex" };
    writeln!(out, "%%MatrixMarket matrix array {field} general\n{n} {n}")?;
    let mut by_columns = (0..n).flat_map(|j| (0..n).map(move |i| entries.get((i, j))));
    by_columns.try_for_each(|z| write_value(out, !is_real, z))
}

/// Writes a list of entries as Matrix Market.
pub fn write_list<I: Iterator<Item = Entry>>(
    out: &mut dyn Write,
    (n, is_complex): (usize, bool),
    entries: impl Fn() -> I,
) -> io::Result<()> {
    let field = if is_complex { "complex" } else { "real" };
    writeln!(
        out,
        "%%MatrixMarket matrix coordinate {field} general\n{n} {n} {}",
        entries().count()
    )?;
    entries().try_for_each(|((i, j), z)| {
        write!(out, "{} {} ", i + 1, j + 1)?;
        write_value(out, is_complex, z)
    })
}
