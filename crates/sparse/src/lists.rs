//! Vectors and lists of lists. Running out of memory is an answer, not an abort.

use std::sync::OnceLock;

use crate::{Fault, Result};

/// An empty vector with space for `len` items.
pub fn reserved<X>(len: usize) -> Result<Vec<X>> {
    let mut items = Vec::new();
    items.try_reserve_exact(len).or(Err(Fault::NoMemory))?;
    Ok(items)
}

/// The items, in a new vector.
pub fn collected<X>(items: impl ExactSizeIterator<Item = X>) -> Result<Vec<X>> {
    let mut all = reserved(items.len())?;
    all.extend(items);
    Ok(all)
}

pub fn repeated<X: Clone>(x: X, len: usize) -> Result<Vec<X>> {
    collected(std::iter::repeat_n(x, len))
}

/// What is in `cell`, which is made if it is not there yet.
pub fn kept<X>(cell: &OnceLock<X>, make: impl FnOnce() -> Result<X>) -> Result<&X> {
    match cell.get() {
        Some(known) => Ok(known),
        None => make().map(|made| cell.get_or_init(|| made)),
    }
}

/// The inverse of a permutation.
pub fn inverse(order: &[usize]) -> Result<Vec<usize>> {
    let mut inverse = repeated(usize::MAX, order.len())?;
    for (position, &k) in order.iter().enumerate() {
        let free = inverse.get_mut(k).filter(|place| **place == usize::MAX);
        *free.ok_or(Fault::NotAPermutation { position })? = position;
    }
    Ok(inverse)
}

/// Lists of indices, one after another.
#[derive(Debug, PartialEq, Eq)]
pub struct Lists {
    /// Where each starts, and then where the last ends.
    pub starts: Vec<usize>,
    pub items: Vec<usize>,
}

impl Lists {
    /// `count` lists, from pairs of a list and an item. Items keep their order.
    pub fn grouped(
        count: usize,
        pairs: impl Iterator<Item = (usize, usize)> + Clone,
    ) -> Result<Self> {
        let mut starts = repeated(0, count + 2)?;
        pairs.clone().for_each(|(list, _)| starts[list + 2] += 1);
        (2..count + 2).for_each(|k| starts[k] += starts[k - 1]);
        let mut items = repeated(0, starts[count + 1])?;
        pairs.for_each(|(list, item)| {
            items[starts[list + 1]] = item;
            starts[list + 1] += 1;
        });
        starts.pop();
        Ok(Self { starts, items })
    }

    pub fn count(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn list(&self, k: usize) -> &[usize] {
        &self.items[self.starts[k]..self.starts[k + 1]]
    }

    /// Each item, after the number of its list.
    pub fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        (0..self.count()).flat_map(|k| self.list(k).iter().map(move |&item| (k, item)))
    }

    /// Sorts each list, and leaves no item in it twice.
    pub fn into_sets(mut self) -> Self {
        let (mut start, mut kept) = (0, 0);
        for end in &mut self.starts[1..] {
            self.items[start..*end].sort_unstable();
            let first = kept;
            for k in start..*end {
                if kept == first || self.items[kept - 1] != self.items[k] {
                    self.items[kept] = self.items[k];
                    kept += 1;
                }
            }
            start = std::mem::replace(end, kept);
        }
        self.items.truncate(kept);
        self
    }
}
