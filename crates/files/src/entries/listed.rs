//! A square matrix as a list of entries. Its memory follows their number.

use num_complex::Complex64;

/// A row and a column.
pub type Index = (usize, usize);
/// A place and its value.
pub type Entry = (Index, Complex64);

/// A square matrix as a list of entries.
#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    /// The number of rows, and of columns.
    pub order: usize,
    /// Whether the numbers are complex.
    pub is_complex: bool,
    pub(super) entries: Vec<Entry>,
}

fn by_column(&((i, j), _): &Entry) -> (usize, usize) {
    (j, i)
}

impl Listed {
    /// Entries that repeat are summed.
    pub fn new(order: usize, is_complex: bool, entries: impl IntoIterator<Item = Entry>) -> Self {
        let mut list = Self { order, is_complex, entries: Vec::new() };
        list.extend(entries);
        list
    }

    /// By column and then by row, each once.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// Adds these entries to it.
    pub fn extend(&mut self, entries: impl IntoIterator<Item = Entry>) {
        self.entries.extend(entries);
        self.merge();
    }

    /// Makes space for one more entry, if there is memory.
    pub(crate) fn try_reserve(&mut self) -> bool {
        self.entries.try_reserve(1).is_ok()
    }

    pub(super) fn merge(&mut self) -> bool {
        let given = self.entries.len();
        self.entries.sort_by_key(by_column);
        self.entries.dedup_by(|next, kept| (next.0 == kept.0).then(|| kept.1 += next.1).is_some());
        self.entries.len() < given
    }

    pub(crate) fn get(&self, (i, j): Index) -> Option<Complex64> {
        self.entries.binary_search_by_key(&(j, i), by_column).ok().map(|k| self.entries[k].1)
    }
}
