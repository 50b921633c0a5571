//! NumPy's `.npz`: which of an archive's arrays is the matrix.

use anyhow::{Result, bail, ensure};

use super::archive::Archive;
use super::npy::{self, Array};
use super::scipy::Compressed;
use crate::collector::Collector;
use crate::matrix::Matrix;
use crate::request::Request;
use crate::words::quoted;

impl Archive<'_> {
    /// The array that the user chose, or else the only one that is a square matrix.
    fn choose(&mut self, request: &Request) -> Result<String> {
        let list = |names: &[String]| {
            Vec::from_iter(names.iter().take(20).map(|name| quoted(name))).join(", ")
        };
        if let Some(choice) = request.choice(&request.reading.array) {
            if self.has(choice.value) {
                return Ok(choice.value.clone());
            }
            let is_alone = self.names.len() == 1 && !choice.is_firm;
            ensure!(
                is_alone,
                "it has no array {}, only {}",
                quoted(choice.value),
                list(&self.names)
            );
        }
        let mut names = self.names.clone();
        let is_square = |array: Array| Ok(matches!(array.shape(), [m, n] if m == n));
        names.retain(|name| self.names.len() == 1 || self.with(name, is_square).unwrap_or(false));
        match &names[..] {
            [name] => Ok(name.clone()),
            [] => bail!("none of its arrays is a square matrix: {}", list(&self.names)),
            _ => bail!("it has several matrices: choose with --array, from {}", list(&names)),
        }
    }
}

pub fn read(mut archive: Archive, request: &Request) -> Result<Matrix> {
    if !Compressed::is_in(&archive) {
        let name = archive.choose(request)?;
        request.note(format!("the array {} is read", quoted(&name)));
        return archive.with(&name, |array| npy::matrix(array, request.reading.limit));
    }
    let stored = Compressed::new(&mut archive, request)?;
    let mut entries = Collector::new(stored.order, stored.is_complex, request)?;
    // SciPy sums the entries that are given twice.
    stored.each_entry(&mut archive, |(i, j), z| {
        ensure!(z.is_finite(), "entry ({}, {}) is NaN or infinite", i + 1, j + 1);
        entries.add((i, j), z).map(drop)
    })?;
    entries.finish(None).map(Matrix::new)
}
