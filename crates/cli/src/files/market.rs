//! Matrix Market. The crates for it allocate what a header says, and name no lines.

use std::io::{self, Write};

use anyhow::{Context, Result, anyhow, bail, ensure};
use num_complex::Complex64;

use super::text::{Line, Lines, Mark, Numbers, quoted};
use super::{Entries, Matrix};
use crate::choices::Limit;

pub fn is_banner(line: &str) -> bool {
    let start = line.trim_start().strip_prefix('%').map(|rest| rest.trim_start_matches('%'));
    start
        .and_then(|rest| rest.get(..12))
        .is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket"))
}

struct Banner {
    is_sparse: bool,
    is_complex: bool,
    /// The entry across the diagonal, if only one triangle is stored.
    mirror: Option<fn(Complex64) -> Complex64>,
}

fn banner(line: &str) -> Result<Banner> {
    let line = line.to_lowercase();
    let [_, "matrix", format, field, symmetry] = line.split_whitespace().collect::<Vec<_>>()[..]
    else {
        bail!("the banner must be: %%MatrixMarket matrix FORMAT FIELD SYMMETRY");
    };
    ensure!(
        ["array", "coordinate"].contains(&format),
        "the format {} is not array or coordinate",
        quoted(format)
    );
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

/// The order, the number of entries that follow, and the number of places for them.
fn sizes(line: &str, banner: &Banner, limit: Limit) -> Result<(usize, u64, u64)> {
    let sizes = line.split_whitespace().map(|word| word.parse().ok()).collect::<Option<Vec<u64>>>();
    let (rows, columns, count) = match (sizes.as_deref(), banner.is_sparse) {
        (Some(&[rows, columns]), false) => (rows, columns, None),
        (Some(&[rows, columns, count]), true) => (rows, columns, Some(count)),
        (_, false) => bail!("{} is not the numbers of rows and columns", quoted(line)),
        (_, true) => bail!("{} is not the numbers of rows, columns and entries", quoted(line)),
    };
    let n = limit.check(rows.max(columns))?;
    ensure!(rows == columns, "the matrix is {rows}×{columns} but must be square");
    ensure!(i32::try_from(n).is_ok(), "a size of {n} is past the library's limit of {}", i32::MAX);
    let all = if banner.mirror.is_some() { rows * (rows + 1) / 2 } else { rows * rows };
    Ok((n, count.unwrap_or(all), all))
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

/// What comes before the entries.
pub struct Header {
    banner: Banner,
    pub order: usize,
    pub count: u64,
    places: u64,
}

impl Header {
    pub fn read(first: Line, lines: &mut Lines, limit: Limit) -> Result<Self> {
        let banner = banner(&first.1).with_context(at(first.0))?;
        let line = content(lines)?.context("the file is truncated: it ends before the sizes")?;
        let (order, count, places) = sizes(&line.1, &banner, limit).with_context(at(line.0))?;
        Ok(Self { banner, order, count, places })
    }

    pub fn is_sparse(&self) -> bool {
        self.banner.is_sparse
    }

    pub fn is_complex(&self) -> bool {
        self.banner.is_complex
    }

    pub fn mirror(&self) -> Option<fn(Complex64) -> Complex64> {
        self.banner.mirror
    }

    /// Calls `visit` with the line, the index and the value of each entry, as it is given.
    pub fn each_entry(
        &self,
        lines: &mut Lines,
        mut visit: impl FnMut(usize, (usize, usize), Complex64) -> Result<()>,
    ) -> Result<()> {
        let (n, count, is_half, mut numbers) =
            (self.order, self.count, self.mirror().is_some(), Numbers::new(Some(Mark::Point)));
        let mut by_columns =
            (0..n).flat_map(|j| (if is_half { j } else { 0 }..n).map(move |i| (i, j)));
        for done in 0..count {
            let Some((line, text)) = content(lines)? else {
                bail!(
                    "line {}: the file is truncated: it ends after {done} of {count} entries",
                    lines.number
                );
            };
            lines.credit(1);
            let (index, value) =
                entry(&text, &self.banner, n, &mut numbers).with_context(at(line))?;
            visit(
                line,
                index.or_else(|| by_columns.next()).context("there is no place for an entry")?,
                value,
            )?;
        }
        if let Some((line, _)) = content(lines)? {
            bail!("line {line}: there are more than the {count} entries that the header declares");
        }
        Ok(())
    }
}

pub fn read(first: Line, lines: &mut Lines, limit: Limit) -> Result<Matrix> {
    let header @ Header { order: n, count, .. } = Header::read(first, lines, limit)?;
    ensure!(
        count <= header.places,
        "line {}: {count} entries are more than this {n}×{n} matrix has",
        lines.number
    );
    let mut entries = Entries::zeros(n, header.is_complex())?;
    let mut seen = vec![0_u8; if header.is_sparse() { (n * n).div_ceil(8) } else { 0 }];
    header.each_entry(lines, |line, (i, j), value| {
        if header.is_sparse() {
            // Some programs add such entries, and others keep the last.
            let k = if header.mirror().is_some() { i.max(j) * n + i.min(j) } else { i * n + j };
            ensure!(
                seen[k / 8] & 1 << (k % 8) == 0,
                "line {line}: entry ({}, {}) is given twice",
                i + 1,
                j + 1
            );
            seen[k / 8] |= 1 << (k % 8);
        }
        header.mirror().inspect(|mirror| entries.set((j, i), mirror(value)));
        entries.set((i, j), value);
        Ok(())
    })?;
    Ok(Matrix::new(entries))
}

pub fn write_value(out: &mut dyn Write, is_complex: bool, z: Complex64) -> io::Result<()> {
    if is_complex { writeln!(out, "{:?} {:?}", z.re, z.im) } else { writeln!(out, "{:?}", z.re) }
}

pub fn write(out: &mut dyn Write, entries: &Entries) -> io::Result<()> {
    let (n, is_real) = (entries.order(), matches!(entries, Entries::Real(_)));
    let field = if is_real { "real" } else { "complex" };
    writeln!(out, "%%MatrixMarket matrix array {field} general\n{n} {n}")?;
    let mut by_columns = (0..n).flat_map(|j| (0..n).map(move |i| entries.get((i, j))));
    by_columns.try_for_each(|z| write_value(out, !is_real, z))
}
