//! NumPy's `.npz`: which of an archive's arrays is the matrix.

use anyhow::{Result, bail, ensure};

use super::archive::Archive;
use super::npy::{self, Array};
use super::request::Request;
use super::scipy::Compressed;
use super::text::quoted;
use super::{Entries, Matrix};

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

    pub fn matrix(mut self, request: &Request) -> Result<Matrix> {
        let limit = request.reading.limit;
        if !Compressed::is_in(&self) {
            let name = self.choose(request)?;
            request.note(format!("the array {} is read", quoted(&name)));
            return self.with(&name, |array| npy::matrix(array, limit));
        }
        let sparse = Compressed::new(&mut self, limit, (limit.max_size as u64).pow(2))?;
        let mut entries = Entries::zeros(sparse.order, sparse.is_complex)?;
        // SciPy sums the entries that are given twice.
        sparse.each_entry(&mut self, |index, z| {
            entries.set(index, entries.get(index) + z);
            Ok(())
        })?;
        Matrix::new(entries).finite(false, |_| "NaN or infinite")
    }
}
