//! The caller's indices, checked.

use std::sync::OnceLock;

use crate::lists::{Lists, collected, kept, repeated, reserved};
use crate::{Fault, Result};

/// The places of a square matrix's entries, in compressed columns or rows. They are in the caller's
/// order, and may repeat.
#[derive(Debug)]
pub struct Pattern {
    lines: Lists,
    by_columns: bool,
    /// Whether it has an entry below the diagonal, and whether it has one above.
    pub(crate) stores: [bool; 2],
    mirrors: OnceLock<Mirrors>,
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
            || self.by_columns == other.by_columns && self.lines == other.lines
    }
}

fn wide(x: impl TryInto<i64>) -> i64 {
    x.try_into().unwrap_or(i64::MAX)
}

fn unsigned(x: impl TryInto<i64>) -> usize {
    wide(x).try_into().unwrap_or(usize::MAX)
}

impl Pattern {
    /// The largest order, which is the BLAS's.
    const MAX_ORDER: usize = i32::MAX as usize;

    /// Copies the indices, once they have been [checked](Self::check).
    pub fn new<P, I>(n: usize, pointers: &[P], indices: &[I], by_columns: bool) -> Result<Self>
    where
        P: TryInto<i64> + Copy,
        I: TryInto<i64> + Copy,
    {
        Self::check(n, pointers, indices)?;
        let starts = collected(pointers.iter().map(|&x| unsigned(x)))?;
        let items = collected(indices.iter().map(|&x| unsigned(x)))?;
        Ok(Self::of_lines(Lists { starts, items }, by_columns))
    }

    pub(crate) fn of_lines(lines: Lists, by_columns: bool) -> Self {
        let mut stores = [false; 2];
        let off_diagonal = lines.pairs().filter(|(line, k)| line != k);
        off_diagonal.for_each(|(line, k)| stores[usize::from((k < line) == by_columns)] = true);
        Self { lines, by_columns, stores, mirrors: OnceLock::new() }
    }

    /// Checks that the n + 1 pointers rise from 0 to the number of indices, and that those are below n.
    pub fn check<P, I>(n: usize, pointers: &[P], indices: &[I]) -> Result
    where
        P: TryInto<i64> + Copy,
        I: TryInto<i64> + Copy,
    {
        if n > Self::MAX_ORDER {
            return Err(Fault::TooLarge);
        }
        Fault::unless_length("pointers", pointers.len(), n + 1)?;
        let start = |k: usize| unsigned(pointers[k]);
        let is_wrong = |k: usize| match k {
            _ if k == n && start(n) != indices.len() => true,
            0 => start(0) != 0,
            _ => !(start(k - 1)..=indices.len()).contains(&start(k)),
        };
        if let Some(position) = (0..=n).find(|&k| is_wrong(k)) {
            return Err(Fault::Pointer { position });
        }
        match indices.iter().position(|&index| unsigned(index) >= n) {
            Some(position) => Err(Fault::Index { position, index: wide(indices[position]), n }),
            None => Ok(()),
        }
    }

    /// The order of the matrix.
    pub fn order(&self) -> usize {
        self.lines.count()
    }

    /// Where each column or row starts, and then where the last ends.
    pub fn pointers(&self) -> &[usize] {
        &self.lines.starts
    }

    /// The row or column of each entry.
    pub fn indices(&self) -> &[usize] {
        &self.lines.items
    }

    /// Whether it is in compressed columns.
    pub fn is_by_columns(&self) -> bool {
        self.by_columns
    }

    /// The row and column of each entry.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        self.lines.pairs().map(|(line, k)| if self.by_columns { (k, line) } else { (line, k) })
    }

    /// For each column, the set of rows that `place` puts there.
    pub(crate) fn columns(
        &self,
        place: impl Fn(usize, usize) -> Option<(usize, usize)> + Copy,
    ) -> Result<Lists> {
        let placed = self.entries().filter_map(move |(i, j)| place(i, j).map(|(i, j)| (j, i)));
        Ok(Lists::grouped(self.order(), placed)?.into_sets())
    }

    /// The lower triangle of the Hermitian matrix that it stands for.
    pub(crate) fn lower(&self) -> Result<Lists> {
        let Lists { starts, items } = &self.lines;
        let is_sorted = |line: usize| self.lines.list(line).is_sorted_by(|a, b| a < b);
        // The columns of a lower triangle, or the rows of an upper one, may be that already.
        if !self.stores[usize::from(self.by_columns)] && (0..self.order()).all(is_sorted) {
            return Ok(Lists {
                starts: collected(starts.iter().copied())?,
                items: collected(items.iter().copied())?,
            });
        }
        self.columns(|i, j| Some((i.max(j), i.min(j))))
    }

    /// Which of its entries are each other's mirror images. That is worked out once.
    pub(crate) fn mirrors(&self) -> Result<&Mirrors> {
        kept(&self.mirrors, || Mirrors::new(self))
    }
}

/// The place of each of a pattern's entries in the lower triangle that they stand for.
#[derive(Debug)]
pub struct Mirrors {
    pub lower: Lists,
    /// For each entry, twice that place, and 1 more if it is above the diagonal.
    pub slots: Vec<usize>,
    /// Whether an entry is stored at each of those slots.
    is_stored: Vec<bool>,
}

impl Mirrors {
    fn new(pattern: &Pattern) -> Result<Self> {
        let (lower, mut slots) = (pattern.lower()?, reserved(pattern.indices().len())?);
        let mut is_stored = repeated(false, 2 * lower.items.len())?;
        for (i, j) in pattern.entries() {
            let (row, column) = (i.max(j), i.min(j));
            let place = lower.starts[column] + lower.list(column).partition_point(|&k| k < row);
            slots.push(2 * place + usize::from(i < j));
            is_stored[2 * place + usize::from(i < j)] = true;
        }
        Ok(Self { lower, slots, is_stored })
    }

    /// Whether entry `k` is above the diagonal, and its mirror image is stored too.
    pub fn is_hidden(&self, k: usize) -> bool {
        self.slots[k] % 2 == 1 && self.is_stored[self.slots[k] - 1]
    }
}
