//! Between the entries of a compressed matrix and the values of a tree.

use std::sync::Arc;

use choldiff_sweeps::Scalar;
use num_traits::{Float, One};

use crate::lists::{Lists, reserved};
use crate::{Fault, Pattern, Result, Tree};

/// Where one entry lies among the values, above some flags.
#[derive(Clone, Copy, Debug)]
struct Place(u64);

impl Place {
    const DIAGONAL: u64 = 1;
    /// The value is that of the entry's mirror image, and so its conjugate.
    const CROSSED: u64 = 2;
    /// The mirror image is stored too, and is the one that is read.
    const SPARE: u64 = 4;
    /// The tree has no such entry.
    const ABSENT: u64 = 8;

    fn new(position: Option<usize>, [diagonal, crossed, spare]: [bool; 3]) -> Self {
        let flags = [(diagonal, Self::DIAGONAL), (crossed, Self::CROSSED), (spare, Self::SPARE)];
        let flags = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).sum::<u64>();
        Self(position.map_or(Self::ABSENT, |position| (position as u64) << 4 | flags))
    }

    fn is(self, flag: u64) -> bool {
        self.0 & flag != 0
    }

    fn position(self) -> usize {
        (self.0 >> 4) as usize
    }

    /// An entry as a value, or a value as an entry.
    fn turned<T: Scalar>(self, weights: Weights, x: T) -> T {
        let x = if self.is(Self::CROSSED) { x.conj() } else { x };
        match weights {
            _ if self.is(Self::DIAGONAL) => T::with_re(x.re()),
            Weights::Read if self.is(Self::SPARE) => T::zero(),
            Weights::Read | Weights::Whole => x,
            Weights::Halved => x * T::with_re(Float::recip(T::Real::one() + One::one())),
        }
    }
}

/// How much the entries off the diagonal count. From T, these give the three forms of a gradient.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Weights {
    /// Those that are read count whole, and the others not at all.
    Read,
    /// All count half.
    Halved,
    /// All count whole.
    Whole,
}

/// A pattern, and where each of its entries lies in one tree.
#[derive(Debug)]
pub struct Placement {
    /// The entries.
    pub pattern: Arc<Pattern>,
    places: Vec<Place>,
}

impl Placement {
    /// For a Hermitian matrix in the caller's order. An entry above the diagonal is read only if its
    /// mirror image is not stored.
    pub(crate) fn of_matrix(tree: &Tree, pattern: Arc<Pattern>) -> Result<Self> {
        let below: Lists = pattern.columns(|i, j| (i > j).then_some((i, j)))?;
        let mut places = reserved(pattern.indices().len())?;
        places.extend(pattern.entries().map(|(i, j)| {
            let (p, q) = (tree.own[i], tree.own[j]);
            let spare = i < j && below.list(i).binary_search(&j).is_ok();
            Place::new(tree.position(p.max(q), p.min(q)), [i == j, p < q, spare])
        }));
        Ok(Self { pattern, places })
    }

    /// For a lower triangle in the factor's order. Entries that the tree lacks are passed over.
    pub(crate) fn of_triangle(
        tree: &Tree,
        permutation: &[usize],
        pattern: Arc<Pattern>,
    ) -> Result<Self> {
        let mut places = reserved(pattern.indices().len())?;
        places.extend(pattern.entries().map(|(i, j)| {
            let position = tree.position(tree.own[permutation[i]], tree.own[permutation[j]]);
            Place::new(position, [i == j, false, false])
        }));
        Ok(Self { pattern, places })
    }

    /// The number of entries.
    pub fn size(&self) -> usize {
        self.places.len()
    }

    /// Adds `entries` into a tree's `values`. It is the adjoint of [`gather`](Self::gather).
    pub fn scatter<T: Scalar>(&self, weights: Weights, entries: &[T], values: &mut [T]) -> Result {
        Fault::unless_length("values", entries.len(), self.size())?;
        for (place, &x) in
            self.places.iter().zip(entries).filter(|(place, _)| !place.is(Place::ABSENT))
        {
            values[place.position()] += place.turned(weights, x);
        }
        Ok(())
    }

    /// Each entry, from a tree's `values`. One that is stored twice is given whole to both.
    pub fn gather<'a, T: Scalar>(
        &'a self,
        weights: Weights,
        values: &'a [T],
    ) -> impl ExactSizeIterator<Item = T> + 'a {
        let entry = move |place: &Place| place.turned(weights, values[place.position()]);
        self.places
            .iter()
            .map(move |place| if place.is(Place::ABSENT) { T::zero() } else { entry(place) })
    }
}
