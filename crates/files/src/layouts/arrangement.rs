//! What a reader found. No number is moved until one layout has been chosen.

use std::ops::Range;

use anyhow::{Context, Result};

use crate::collector::Collector;
use crate::entries::{Entries, Values};
use crate::matrix::Matrix;
use crate::options::{Layout, name};
use crate::request::Request;

#[derive(Clone)]
pub enum Source {
    /// The entries in the table's values, in the layout's order.
    Spans(Vec<Range<usize>>),
    /// The row of each of the list's keys.
    Places(Vec<usize>),
}

#[derive(Clone)]
pub struct Arrangement {
    pub layout: Layout,
    pub order: usize,
    pub source: Source,
    pub notes: Vec<String>,
    /// The lines that are left out, though they are like those that are read.
    pub skipped: Vec<usize>,
    /// For each row, if it has them: its name, its line, and whether it says NaN anywhere.
    pub names: Vec<String>,
    pub lines: Vec<(usize, bool)>,
    /// The name of each column, if a header has those.
    pub columns: Vec<String>,
}

impl Arrangement {
    pub fn new(layout: Layout, order: usize, source: Source) -> Self {
        let (notes, skipped, names, lines, columns) = Default::default();
        Self { layout, order, source, notes, skipped, names, lines, columns }
    }

    /// `listed` gives the matrix of a list, from its order, the triplets to skip, and its keys' rows.
    pub fn matrix(
        self,
        mut values: Values,
        listed: impl FnOnce(usize, usize, &[usize]) -> Option<Result<Entries>>,
        request: &Request,
    ) -> Result<Matrix> {
        let Self { layout, order: n, .. } = self;
        if layout != Layout::Full {
            request.note(format!("read as {n}×{n}, in the layout \"{}\"", name(&layout)));
        }
        self.notes.into_iter().for_each(|note| request.note(note));
        if let [first, rest @ ..] = &self.skipped[..] {
            let others = if rest.is_empty() { "" } else { ", as are others" };
            request.note(format!(
                "line {first} looks like part of the matrix, but is skipped{others}"
            ));
        }
        let entries = match self.source {
            Source::Places(places) => listed(n, usize::from(layout == Layout::Coordinate), &places)
                .context("there is no list")??,
            Source::Spans(spans) if layout == Layout::Diagonal => {
                let mut entries =
                    Collector::new(request.check_order(n as u64)?, values.is_complex(), request)?;
                spans
                    .into_iter()
                    .flatten()
                    .zip(0..)
                    .try_for_each(|(at, k)| entries.add((k, k), values.get(at)).map(drop))?;
                entries.finish(None)?
            }
            Source::Spans(spans) => {
                request.reading.limit.check(n as u64)?;
                let lens = match layout {
                    Layout::Values => vec![n; n],
                    Layout::Packed => Vec::from_iter(1..=n),
                    Layout::PackedColumns => Vec::from_iter((1..=n).rev()),
                    _ => Vec::from_iter(spans.iter().map(Range::len)),
                };
                values.keep(spans.into_iter());
                values.spread(&lens, n, matches!(layout, Layout::Upper | Layout::PackedColumns))?;
                let entries = Entries::square(values, n)?;
                if layout == Layout::PackedColumns { entries.transposed() } else { entries }
            }
        };
        let (lines, has_nan): (_, Vec<bool>) = self.lines.into_iter().unzip();
        let matrix = Matrix {
            layout: Some(layout),
            names: self.names,
            columns: self.columns,
            lines,
            ..Matrix::new(entries)
        };
        // At order 2, a triangle of NaN is one stray NaN.
        let cause = |k| if has_nan.get(k) == Some(&true) { "NaN or NA" } else { "empty" };
        let is_square = !layout.is_list() && layout != Layout::Diagonal;
        matrix.finite(is_square && (n > 2 || !has_nan.contains(&true)), cause)
    }
}
