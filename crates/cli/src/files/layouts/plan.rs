//! What a reader found. No number is moved until one layout has been chosen.

use std::ops::Range;

use anyhow::{Context, Result};

use super::Layout;
use super::list::List;
use crate::choices::name;
use crate::files::Matrix;
use crate::files::request::Request;
use crate::files::values::Values;

#[derive(Clone)]
pub enum Source {
    /// The entries in the table's values, in the layout's order.
    Spans(Vec<Range<usize>>),
    /// The row of each of the list's keys, and then the rows that have none.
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
}

impl Arrangement {
    pub fn new(layout: Layout, order: usize, source: Source) -> Self {
        let (notes, skipped, names, lines) = Default::default();
        Self { layout, order, source, notes, skipped, names, lines }
    }

    pub fn matrix(
        self,
        mut values: Values,
        list: Option<List>,
        request: &Request,
    ) -> Result<Matrix> {
        let Self { layout, order: n, .. } = self;
        request.reading.limit.check(n as u64)?;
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
            Source::Places(places) => {
                list.context("there is no list")?.into_entries(layout, &places, request)?
            }
            Source::Spans(spans) => {
                let lens = match layout {
                    Layout::Values => vec![n; n],
                    Layout::Packed => Vec::from_iter(1..=n),
                    Layout::PackedColumns => Vec::from_iter((1..=n).rev()),
                    _ => Vec::from_iter(spans.iter().map(Range::len)),
                };
                values.keep(spans.into_iter());
                values.spread(&lens, n, matches!(layout, Layout::Upper | Layout::PackedColumns))?;
                let entries = values.into_square(n)?;
                if layout == Layout::PackedColumns { entries.transposed() } else { entries }
            }
        };
        let (lines, has_nan): (_, Vec<bool>) = self.lines.into_iter().unzip();
        let matrix =
            Matrix { layout: Some(layout), names: self.names, lines, ..Matrix::new(entries) };
        // At order 2, a triangle of NaN is one stray NaN.
        let cause = |k| if has_nan.get(k) == Some(&true) { "NaN or NA" } else { "empty" };
        matrix.finite(n > 2 || !has_nan.contains(&true), cause)
    }
}
