//! Values in a row, wherever the lines end: all n² after the order, a packed triangle, or a diagonal.

use std::iter::repeat_n;

use anyhow::{Context, Result, anyhow, ensure};
use choldiff::Uplo;
use ndarray::Array2;
use num_complex::Complex64;

use super::arrangement::{Arrangement, Source};
use super::fit::{Cells, Fit, Kind, Misfit, whole};
use super::labels::is_symmetric_within;
use crate::options::{Layout, name};
use crate::text::{Row, Table};

/// The order of the leading block by which a guess is judged.
const BLOCK: usize = 64;

/// Lines with nothing but numbers.
#[derive(Clone)]
struct Stream<'a> {
    rows: Vec<&'a Row>,
    table: &'a Table,
    /// The values at the start that are left out.
    skip: usize,
}

impl<'a> Stream<'a> {
    fn new(cells: Cells<'a>) -> Result<Self> {
        let is_data = |row: &&Row| row.lead == 0 || row.text.is_none();
        let rows = Vec::from_iter(cells.rows.iter().filter(|row| !row.is_marked));
        let (first, last) = (rows.iter().position(is_data), rows.iter().rposition(is_data));
        let rows = first.zip(last).map(|(first, last)| &rows[first..=last]);
        let rows = rows.context("no line holds only numbers")?.to_vec();
        if let Some(row) = rows.iter().find(|row| !row.is_plain()) {
            anyhow::bail!("line {}: it holds something that is not a finite number", row.line);
        }
        Ok(Self { rows, table: cells.table, skip: 0 })
    }

    fn spans(&self) -> impl Iterator<Item = std::ops::Range<usize>> {
        let span = |(k, row): (usize, &&Row)| {
            row.start + if k == 0 { self.skip } else { 0 }..row.start + row.len * (1 + row.repeats)
        };
        self.rows.iter().enumerate().map(span)
    }

    fn count(&self) -> usize {
        self.spans().map(|span| span.len()).sum()
    }

    /// The values on each line.
    fn lens(&self) -> impl Iterator<Item = usize> {
        self.rows.iter().flat_map(|row| repeat_n(row.len, 1 + row.repeats))
    }

    fn width(&self) -> usize {
        self.rows.iter().map(|row| row.len).max().unwrap_or(0)
    }

    fn get(&self, mut k: usize) -> Complex64 {
        let span = self.spans().find(|span| {
            k < span.len() || {
                k -= span.len();
                false
            }
        });
        span.map_or(f64::NAN.into(), |span| self.table.values.get(span.start + k))
    }

    /// The order, if the first line is that or that twice, and the values after it.
    fn after_order(&self) -> Option<(usize, Self)> {
        let n = whole(self.get(0)).filter(|&n| n > 0)?;
        let is_alone = self.rows[0].len <= 2 && self.get(self.rows[0].len - 1) == self.get(0);
        match self.rows.len() {
            1 => Some((n, Self { skip: 1, ..self.clone() })),
            _ => is_alone.then(|| (n, Self { rows: self.rows[1..].to_vec(), ..*self })),
        }
    }

    /// Whether every line is full but the last.
    fn is_filled(&self) -> bool {
        self.lens()
            .skip_while({
                let width = self.width();
                move |&len| len == width
            })
            .nth(1)
            .is_none()
    }

    fn plan(&self, layout: Layout, n: usize, cells: Cells) -> Arrangement {
        let (width, is_read) = (self.width(), |row: &Row| !row.is_marked && row.is_plain());
        let left_out = cells.rows.iter().filter(|row| {
            !is_read(row) && row.claim.is_none() && row.numbers > 0 && row.numbers + 1 >= width
        });
        let skipped = left_out.map(|row| row.line).collect();
        Arrangement {
            skipped,
            ..Arrangement::new(layout, n, Source::Spans(self.spans().collect()))
        }
    }
}

/// The order, and then all the values.
pub fn values(cells: Cells) -> Fit {
    let stream = Stream::new(cells)?;
    let (n, rest) = stream.after_order().context("the first line is not the order")?;
    let (count, wanted, width) = (rest.count(), n.saturating_mul(n), rest.width());
    if width == n && !cells.is_asked {
        return Err(anyhow!("each line is a row").into());
    }
    if count == wanted {
        return Ok(rest.plan(Layout::Values, n, cells));
    }
    let lacks_a_line = wanted
        .checked_sub(count)
        .is_some_and(|lost| lost == width || lost < width && count % width == 0);
    let is_long =
        rest.lens().nth(width + 1).is_some() && (width != stream.rows[0].len || width == 1);
    let kind = match rest.is_filled() {
        true if lacks_a_line && rest.skip == 0 && n > 2 => Kind::Stated,
        true if is_long => Kind::Near,
        _ => Kind::Unlike,
    };
    let line = stream.rows[0].line;
    Err(Misfit(
        kind,
        anyhow!("line {line}: the order is {n}, so {wanted} values must follow, but {count} do"),
    ))
}

/// A lower triangle, by rows or by columns. A line with the order may come first.
pub fn packed(layout: Layout, cells: Cells) -> Fit {
    let all = Stream::new(cells)?;
    let lack = usize::from(cells.request.lacks_diagonal());
    let is_stated = |(n, rest): &(usize, Stream)| {
        order_of(rest.count()) == Some(n - lack)
            && (cells.is_asked || rest.skip == 0 && rest.width() > all.rows[0].len)
    };
    let stream = all.after_order().filter(is_stated).map_or_else(|| all.clone(), |(_, rest)| rest);
    let count = stream.count();
    let n = order_of(count).with_context(|| format!("{count} values do not make a triangle"))?;
    if !cells.is_asked {
        check_wrapping(&stream, layout, n)?;
        let hint =
            format!("if it is a packed triangle of order {n}, give --layout {}", name(&layout));
        if let Some(order) = labelled_square(&stream, cells) {
            let other = format!(
                "if it is a {order}×{order} matrix with numbers as labels, give --layout full"
            );
            return Err(Misfit(Kind::Doubtful, anyhow!("{other}; {hint}")));
        }
        if !is_likely(&stream, layout, n, cells) || has_another_shape(&stream, n + lack, cells) {
            return Err(Misfit(Kind::Doubtful, anyhow!(hint)));
        }
    }
    Ok(stream.plan(layout, n, cells))
}

/// A diagonal, which nothing but its name tells from any other list of numbers.
pub fn diagonal(cells: Cells) -> Fit {
    let stream =
        cells.is_asked.then(|| Stream::new(cells)).context("it is not said to be a diagonal")??;
    let count = stream.count();
    match cells.claims.order()? {
        Some(n) if n != count => {
            Err(anyhow!("the order is {n}, but the diagonal has {count} values").into())
        }
        _ => Ok(stream.plan(Layout::Diagonal, count, cells)),
    }
}

/// The order of a symmetric square, if that is what the numbers are without their first row or column.
fn labelled_square(stream: &Stream, cells: Cells) -> Option<usize> {
    let width = stream.width();
    let margins = [(width + 1, [1, 0]), (width - 1, [0, 1])];
    let (height, margins) = margins.into_iter().find(|margins| margins.0 == stream.rows.len())?;
    let rows = Vec::from_iter(stream.rows.iter().map(|&row| row.clone()));
    is_symmetric_within(cells, &rows, 0, margins).then_some(height.min(width))
}

/// Whether the file gives another size than n×n, or has a header that names each of its columns.
fn has_another_shape(stream: &Stream, n: usize, cells: Cells) -> bool {
    let (top, width) = (stream.rows[0].line, stream.width());
    let header = cells.rows.iter().rfind(|row| row.line < top).filter(|row| row.numbers == 0);
    let names_columns = header.is_some_and(|row| row.names.len() == width && row.len == width);
    !cells.claims.allow(n) || names_columns && width > 1 && width != n
}

fn order_of(count: usize) -> Option<usize> {
    Some((2 * count).isqrt()).filter(|n| *n > 0 && n * (n + 1) == 2 * count)
}

/// Lines are filled, or each of the triangle's rows starts a new one.
fn check_wrapping(stream: &Stream, layout: Layout, n: usize) -> Result<()> {
    let width = stream.width();
    let lens = (1..=n).map(|k| if layout == Layout::Packed { k } else { n + 1 - k });
    let wrapped =
        lens.flat_map(|len| (0..len).step_by(width).map(move |done| width.min(len - done)));
    ensure!(
        n > 1 && (stream.is_filled() || n > width && stream.lens().eq(wrapped)),
        "it is not wrapped"
    );
    Ok(())
}

/// The first rows of a square, or a table of data, can have a triangle's count by chance.
fn is_likely(stream: &Stream, layout: Layout, n: usize, cells: Cells) -> bool {
    let (width, lines) = (stream.width(), stream.lens().take(BLOCK).count());
    let is_mirrored = |i, j| {
        let below = stream.get(i * width + j);
        below.is_nan() || below == stream.get(j * width + i).conj()
    };
    let starts_square = match lines {
        1 => width == 3,
        _ => {
            lines <= width
                && stream.is_filled()
                && (0..lines).all(|i| (0..i).all(|j| is_mirrored(i, j)))
        }
    };
    let by_rows = layout == Layout::Packed;
    let is_usual = match cells.request.sigma() {
        Some(sigma) => width != n && by_rows != (sigma.layout == Some(Layout::PackedColumns)),
        None if cells.request.lacks_diagonal() => by_rows,
        // At order 2 the two are the same.
        None => {
            (by_rows || n > 2)
                && is_nearly_definite(n.min(BLOCK), |i, j| {
                    stream.get(if by_rows {
                        i * (i + 1) / 2 + j
                    } else {
                        j * (2 * n - j - 1) / 2 + i
                    })
                })
        }
    };
    is_usual && !starts_square
}

/// It allows for entries with two digits, and for rows of zeros.
fn is_nearly_definite(n: usize, entry: impl Fn(usize, usize) -> Complex64) -> bool {
    let mut a = Array2::from_shape_fn((n, n), |(i, j)| entry(i.max(j), i.min(j)));
    a.diag_mut().mapv_inplace(|d| d * 1.01 + f64::MIN_POSITIVE);
    choldiff::potrf(Uplo::Lower, &mut a).is_ok()
}
