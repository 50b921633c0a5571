//! The entries of a square matrix, real or complex: all of them, or a list.

mod listed;
mod values;

use anyhow::{Context, Result};
use ndarray::Array2;
use num_complex::Complex64;

pub use listed::{Entry, Index, Listed};
pub use values::Values;

/// The entries of a square matrix.
#[derive(Clone, Debug, PartialEq)]
pub enum Entries {
    /// All of a real one.
    Real(Array2<f64>),
    /// All of a complex one.
    Complex(Array2<Complex64>),
    /// Those that are stored.
    Listed(Listed),
}

impl Entries {
    /// A square of zeros.
    pub(crate) fn zeros(n: usize, is_complex: bool) -> Result<Self> {
        // Asked first, because a failure of the allocation itself would abort.
        let len = n.saturating_mul(n).saturating_mul(1 + usize::from(is_complex));
        Vec::<f64>::new()
            .try_reserve_exact(len)
            .with_context(|| format!("a {n}×{n} matrix does not fit in memory"))?;
        Ok(if is_complex {
            Self::Complex(Array2::zeros((n, n)))
        } else {
            Self::Real(Array2::zeros((n, n)))
        })
    }

    /// The square that n² values fill, row by row.
    pub(crate) fn square(values: Values, n: usize) -> Result<Self> {
        Ok(match values {
            Values::Real(all) => Self::Real(Array2::from_shape_vec((n, n), all)?),
            Values::Complex(all) => Self::Complex(Array2::from_shape_vec((n, n), all)?),
        })
    }

    /// The number of rows, and of columns.
    pub fn order(&self) -> usize {
        match self {
            Self::Real(a) => a.nrows(),
            Self::Complex(a) => a.nrows(),
            Self::Listed(list) => list.order,
        }
    }

    /// Whether the numbers are complex.
    pub fn is_complex(&self) -> bool {
        matches!(self, Self::Complex(_) | Self::Listed(Listed { is_complex: true, .. }))
    }

    pub(crate) fn get(&self, index: Index) -> Complex64 {
        match self {
            Self::Real(a) => a[index].into(),
            Self::Complex(a) => a[index],
            Self::Listed(list) => list.get(index).unwrap_or_default(),
        }
    }

    /// A list gets one more entry, and must be [merged](Self::merge) before it is read.
    pub(crate) fn set(&mut self, index: Index, z: Complex64) {
        match self {
            Self::Real(a) => a[index] = z.re,
            Self::Complex(a) => a[index] = z,
            Self::Listed(list) => list.entries.push((index, z)),
        }
    }

    /// Sorts a list, and sums the entries that repeat. Returns whether any did.
    pub(crate) fn merge(&mut self) -> bool {
        if let Self::Listed(list) = self { list.merge() } else { false }
    }

    /// Each entry that is stored.
    pub(crate) fn stored(&self) -> Box<dyn Iterator<Item = Entry> + '_> {
        match self {
            Self::Real(a) => Box::new(a.indexed_iter().map(|(index, &x)| (index, x.into()))),
            Self::Complex(a) => Box::new(a.indexed_iter().map(|(index, &z)| (index, z))),
            Self::Listed(list) => Box::new(list.entries.iter().copied()),
        }
    }

    /// The same kind of matrix, of order n, with each entry where `place` puts it.
    pub(crate) fn moved(&self, n: usize, place: impl Fn(Index) -> Option<Index>) -> Result<Self> {
        let mut a = match self {
            Self::Listed(_) => Self::Listed(Listed::new(n, self.is_complex(), [])),
            _ => Self::zeros(n, self.is_complex())?,
        };
        self.stored().for_each(|(index, z)| place(index).into_iter().for_each(|to| a.set(to, z)));
        a.merge();
        Ok(a)
    }

    /// For each stored entry off the diagonal, puts its `image` across the diagonal, where there must
    /// be a zero or nothing. A list then has the same entries in both triangles.
    pub(crate) fn mirror(&mut self, image: impl Fn(Entry) -> Option<Complex64>) {
        if let Self::Listed(list) = self {
            let off_diagonal = list.entries.iter().filter(|((i, j), _)| i != j);
            let images =
                off_diagonal.map(|&((i, j), z)| ((j, i), image(((i, j), z)).unwrap_or_default()));
            return list.extend(Vec::from_iter(images));
        }
        for (i, j) in (0..self.order()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let [above, below] = [(i, j), (j, i)].map(|index| image((index, self.get(index))));
            above.into_iter().for_each(|z| self.set((j, i), z));
            below.into_iter().for_each(|z| self.set((i, j), z));
        }
    }

    pub(crate) fn scale(&mut self, by: f64) {
        match self {
            Self::Real(a) => *a *= by,
            Self::Complex(a) => a.mapv_inplace(|z| z * by),
            Self::Listed(list) => list.entries.iter_mut().for_each(|entry| entry.1 *= by),
        }
    }

    pub(crate) fn transposed(self) -> Self {
        match self {
            Self::Real(a) => Self::Real(a.reversed_axes()),
            Self::Complex(a) => Self::Complex(a.reversed_axes()),
            Self::Listed(Listed { order, is_complex, entries }) => {
                let entries = entries.into_iter().map(|((i, j), z)| ((j, i), z));
                Self::Listed(Listed::new(order, is_complex, entries))
            }
        }
    }

    /// The whole square.
    pub fn into_complex(self) -> Array2<Complex64> {
        match self {
            Self::Complex(a) => a,
            _ => Array2::from_shape_fn([self.order(); 2], |index| self.get(index)),
        }
    }

    /// A list. That of a square has its diagonal, and whatever else is not zero.
    pub fn into_listed(self) -> Listed {
        match self {
            Self::Listed(list) => list,
            _ => {
                let kept = self.stored().filter(|&((i, j), z)| i == j || z != Complex64::ZERO);
                Listed::new(self.order(), self.is_complex(), kept)
            }
        }
    }
}
