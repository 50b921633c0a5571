//! A matrix that is a weighted sum of others: the pattern of all of them, and each one's values on it.

use choldiff_sweeps::Scalar;
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::lists::{Lists, collected, repeated};
use crate::{Fault, Pattern, Reading, Result};

impl Pattern {
    /// The lower triangle that has the entries of all of `patterns`, and the whole diagonal, in sorted
    /// columns. Each must be of order `n`.
    pub fn of_sum<'a>(n: usize, patterns: impl Iterator<Item = &'a Self> + Clone) -> Result<Self> {
        patterns
            .clone()
            .try_for_each(|pattern| Fault::unless_length("rows", pattern.order(), n))?;
        let entries = patterns.flat_map(Self::entries).map(|(i, j)| (i.min(j), i.max(j)));
        Ok(Self::of_lines(
            Lists::grouped(n, entries.chain((0..n).map(|k| (k, k))))?.into_sets(),
            true,
        ))
    }

    /// The row, column and value of each entry that is read, or of its mirror image if that is lower.
    fn lower_entries<T: Scalar>(
        &self,
        reading: Reading,
        values: &[T],
    ) -> Result<impl Iterator<Item = (usize, usize, T)>> {
        Fault::unless_length("values", values.len(), self.indices().len())?;
        let is_spare = self.spare_entries(reading)?;
        let read =
            self.entries().zip(values).enumerate().filter(move |(k, (at, _))| !is_spare(*k, *at));
        Ok(read.map(|(_, ((i, j), &x))| if i < j { (j, i, x.conj()) } else { (i, j, x) }))
    }

    /// The Hermitian matrix of an `other` pattern and its `values`, as a value for each of this one's
    /// entries. Of an entry that is stored twice here, the first has it all.
    pub fn values_of<T: Scalar>(
        &self,
        other: &Self,
        reading: Reading,
        values: &[T],
    ) -> Result<Vec<T>> {
        Fault::unless_length("rows", other.order(), self.order())?;
        let own = self.mirrors()?;
        // Each place has a sum for below the diagonal, and one for above it.
        let mut sums = repeated(T::zero(), 2 * own.lower.items.len())?;
        for (row, column, x) in other.lower_entries(reading, values)? {
            let within = own
                .lower
                .list(column)
                .binary_search(&row)
                .or(Err(Fault::OtherPattern { row, column }))?;
            let place = own.lower.starts[column] + within;
            sums[2 * place] += x;
            sums[2 * place + 1] += x.conj();
        }
        collected(own.slots.iter().map(|&slot| std::mem::replace(&mut sums[slot], T::zero())))
    }

    /// Where each diagonal entry first comes among the entries. All must be stored.
    pub fn diagonal(&self) -> Result<Vec<usize>> {
        let mut places = repeated(usize::MAX, self.order())?;
        self.entries()
            .enumerate()
            .filter(|(_, (i, j))| i == j)
            .for_each(|(k, (i, _))| places[i] = places[i].min(k));
        Ok(places)
    }

    /// Y ← Y + Σ X, for the Hermitian matrix Σ of these values.
    pub fn multiply<T: Scalar>(
        &self,
        reading: Reading,
        values: &[T],
        x: ArrayView2<T>,
        mut y: ArrayViewMut2<T>,
    ) -> Result {
        for (x, mut y) in x.columns().into_iter().zip(y.columns_mut()) {
            for (i, j, a) in self.lower_entries(reading, values)? {
                if i == j {
                    y[i] += T::with_re(a.re()) * x[i];
                } else {
                    y[i] += a * x[j];
                    y[j] += a.conj() * x[i];
                }
            }
        }
        Ok(())
    }
}
