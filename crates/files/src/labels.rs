//! Rows and columns that have labels are matched by those, and not by their positions.

use std::collections::HashMap;

use anyhow::{Result, bail, ensure};

use crate::matrix::Matrix;
use crate::options::Layout;
use crate::request::{Request, Role};
use crate::words::plain;

/// The position of each label, if every row has one of its own.
fn positions(labels: &[String]) -> Option<HashMap<&str, usize>> {
    let found: HashMap<_, _> = labels.iter().map(String::as_str).zip(0..).collect();
    (found.len() == labels.len() && !found.contains_key("") && !found.is_empty()).then_some(found)
}

/// Where each of `labels` is among `others`, if they are the same labels in another order.
fn reordering(labels: &[String], others: &[String]) -> Option<Vec<usize>> {
    let places = positions(others).filter(|_| labels != others && labels.len() == others.len())?;
    positions(labels)?;
    labels.iter().map(|label| places.get(label.as_str()).copied()).collect()
}

impl Matrix {
    /// Puts the columns in the order of the rows.
    pub(crate) fn match_columns(&mut self, request: &Request) -> Result<()> {
        let n = self.order();
        if let Some(places) = reordering(&self.columns, &self.names) {
            let fault = "the header has the rows' labels in another order";
            ensure!(self.layout == Some(Layout::Full), "{fault}, which no triangle can");
            request.note(format!("{fault}, so the columns are matched by label"));
            self.entries = self.entries.moved(n, |(i, j)| Some((i, places[j])))?;
        }
        Ok(())
    }

    /// Puts the rows and the columns in the order of Σ's.
    pub(crate) fn match_rows(&mut self, sigma: &Matrix, request: &Request) -> Result<()> {
        let n = self.order();
        let is_kept = |k: &usize| n != sigma.order() || sigma.dropped.binary_search(k).is_err();
        let theirs = sigma.labels().iter().zip(0..).filter(|(_, k)| is_kept(k));
        let theirs = Vec::from_iter(theirs.map(|(label, _)| label.clone()));
        let Some(places) = reordering(self.labels(), &theirs) else {
            return check_overlap(self.labels(), &theirs);
        };
        let was_lower = self.filled() == (true, false);
        self.entries = self.entries.moved(n, |(i, j)| Some((places[i], places[j])))?;
        ensure!(
            !was_lower || !matches!(request.role, Role::Gradient(_)) || !self.filled().1,
            "its labels are the first file's in another order, so its triangle belongs to another \
             factor: put both files in one order"
        );
        request.note("its labels are the first file's in another order, so it is matched by label");
        (self.names, self.lines) = (theirs, Vec::new());
        Ok(())
    }
}

/// Two files whose labels differ are matched by position, unless most are shared and one has moved.
/// Labels that are all numbers may only count from another start.
fn check_overlap(labels: &[String], others: &[String]) -> Result<()> {
    let are_numbers = labels.iter().all(|label| label.parse::<f64>().is_ok());
    let Some(places) = positions(others).filter(|_| labels.len() == others.len() && !are_numbers)
    else {
        return Ok(());
    };
    let shared = labels
        .iter()
        .zip(0..)
        .filter_map(|(label, k)| Some((label, k, *places.get(label.as_str())?)));
    match shared.clone().find(|(_, k, other)| k != other) {
        Some((label, k, other)) if 2 * shared.count() > labels.len() => bail!(
            "{} is row {} here but row {} in the first file, and not all the labels are the same",
            plain(label),
            k + 1,
            other + 1
        ),
        _ => Ok(()),
    }
}
