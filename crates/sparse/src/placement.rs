//! Between the entries of a compressed matrix and the values of a tree.

use std::sync::Arc;

use choldiff_sweeps::rules::{Gradient, weight_of};
use choldiff_sweeps::{Scalar, real, scaled};

use ndarray::{ArrayView2, ArrayViewMut2};

use crate::lists::reserved;
use crate::symbolic::Layout;
use crate::tree::Wide;
use crate::{Fault, Pattern, Reading, Result};

/// Where one entry lies among the values, above some flags.
#[derive(Clone, Copy, Debug)]
struct Place(u64);

impl Place {
    const DIAGONAL: u64 = 1;
    /// The value is that of the entry's mirror image, and so its conjugate.
    const CROSSED: u64 = 2;
    /// The entry is in the triangle that is not read.
    const SPARE: u64 = 4;
    /// The tree has no such entry.
    const ABSENT: u64 = 8;

    fn new(position: Option<usize>, [diagonal, crossed, spare]: [bool; 3]) -> Self {
        let flags = [(diagonal, Self::DIAGONAL), (crossed, Self::CROSSED), (spare, Self::SPARE)];
        let flags = flags.into_iter().filter(|flag| flag.0).map(|flag| flag.1).sum::<u64>();
        Self(position.map_or(Self::ABSENT, |position| (position as u64) << 4 | flags))
    }

    #[inline(always)]
    fn is(self, flag: u64) -> bool {
        self.0 & flag != 0
    }

    #[inline(always)]
    fn position(self) -> usize {
        (self.0 >> 4) as usize
    }

    fn words(self) -> Wide {
        [self.0 as u32, (self.0 >> 32) as u32]
    }

    #[inline(always)]
    fn of_words(words: &[u32]) -> Self {
        Self(u64::from(words[1]) << 32 | u64::from(words[0]))
    }

    /// Entry (i, j) of the gradient −(Y Xᴴ + X Yᴴ)/2, in `form`.
    #[inline(always)]
    fn outer_gradient<T: Scalar>(
        self,
        form: Gradient,
        (i, j): (usize, usize),
        [x, y]: [ArrayView2<T>; 2],
    ) -> T {
        let term = |k: usize| y[(i, k)] * x[(j, k)].conj() + x[(i, k)] * y[(j, k)].conj();
        let t = (0..x.ncols()).fold(T::zero(), |sum, k| sum - term(k));
        Self(self.0 & !Self::CROSSED)
            .turned(form, if i == j { scaled(t, real::<T>(0.5)) } else { t })
    }

    /// An entry as a value, or a value as an entry.
    #[inline(always)]
    fn turned<T: Scalar>(self, form: Gradient, x: T) -> T {
        if self.is(Self::DIAGONAL) {
            T::with_re(x.re())
        } else if self.is(Self::SPARE) && form == Gradient::Triangle {
            T::zero()
        } else {
            scaled(if self.is(Self::CROSSED) { x.conj() } else { x }, weight_of::<T>(form))
        }
    }
}

/// A pattern, and where each of its entries lies in one tree.
#[derive(Debug)]
pub struct Placement {
    /// The entries.
    pub pattern: Arc<Pattern>,
    /// Those of them that are read.
    pub reading: Reading,
    words: Vec<Wide>,
}

impl Placement {
    /// For a Hermitian matrix in the caller's order.
    pub(crate) fn of_matrix(
        tree: &Layout,
        pattern: Arc<Pattern>,
        reading: Reading,
    ) -> Result<Self> {
        let is_spare = pattern.spare_entries(reading)?;
        let (mut words, position) = (reserved(pattern.indices().len())?, tree.positions());
        pattern.entries().for_each(|(i, j)| {
            let (p, q) = (tree.own[i], tree.own[j]);
            let flags = [i == j, p < q, is_spare(words.len(), (i, j))];
            words.push(Place::new(position(p.max(q), p.min(q)), flags).words());
        });
        drop(is_spare);
        Ok(Self { pattern, reading, words })
    }

    /// For a lower triangle in the factor's order. Entries that the tree lacks are passed over.
    pub(crate) fn of_triangle(
        tree: &Layout,
        permutation: &[usize],
        pattern: Arc<Pattern>,
    ) -> Result<Self> {
        let (mut words, position) = (reserved(pattern.indices().len())?, tree.positions());
        pattern.entries().for_each(|(i, j)| {
            let position = position(tree.own[permutation[i]], tree.own[permutation[j]]);
            words.push(Place::new(position, [i == j, false, false]).words());
        });
        Ok(Self { pattern, reading: Reading::Lower, words })
    }

    /// The words of [`Entries`].
    pub fn with_indices(&self) -> impl Iterator<Item = [u32; 4]> {
        let entries = self.words.iter().zip(self.pattern.entries());
        entries.map(|(&[low, high], (row, column))| [low, high, row as u32, column as u32])
    }

    /// The gradient −(Y Xᴴ + X Yᴴ)/2 in `form`, at each of its entries. It never goes through the factor's fill.
    pub fn outer_gradient<T: Scalar>(
        &self,
        form: Gradient,
        [x, y]: [ArrayView2<T>; 2],
    ) -> Result<Vec<T>> {
        let mut values = reserved(self.words.len())?;
        self.pattern.entries().for_each(|entry| {
            values.push(Place::of_words(&self.words[values.len()]).outer_gradient(
                form,
                entry,
                [x.view(), y.view()],
            ));
        });
        Ok(values)
    }

    /// Where its entries lie.
    pub fn places(&self) -> Places<'_> {
        Places(&self.words)
    }
}

/// Where each entry of a matrix lies among a tree's values. Like a tree, it is only borrowed words.
///
/// The forms of a gradient say how much an entry counts. In [`Triangle`](Gradient::Triangle), one
/// that is not read counts for nothing, so that is also how a matrix itself is read.
#[derive(Clone, Copy, Debug)]
pub struct Places<'a, const WORDS: usize = 2>(&'a [[u32; WORDS]]);

/// Places, each of which is followed by the row and the column of its entry.
pub type Entries<'a> = Places<'a, 4>;

impl<'a, const WORDS: usize> Places<'a, WORDS> {
    /// The places in these words.
    pub fn new(words: &'a [u32]) -> Self {
        Self(words.as_chunks().0)
    }

    /// The number of entries.
    pub fn size(self) -> usize {
        self.0.len()
    }

    /// Adds `entries` into a tree's `values`. It is the adjoint of [`gather`](Self::gather).
    pub fn scatter<T: Scalar>(self, form: Gradient, entries: &[T], values: &mut [T]) -> Result {
        Fault::unless_length("values", entries.len(), self.size())?;
        let places = self.0.iter().map(|words| Place::of_words(words));
        for (place, &x) in places.zip(entries).filter(|(place, _)| !place.is(Place::ABSENT)) {
            values[place.position()] += place.turned(form, x);
        }
        Ok(())
    }

    /// Overwrites a tree's contiguous `values` with the matrix of these `entries`, of which there are so many.
    pub fn load<T: Scalar>(self, entries: &[T], mut values: ArrayViewMut2<T>) {
        values.fill(T::zero());
        let values = values.into_slice().expect("a tree's values are one column");
        self.scatter(Gradient::Triangle, entries, values).expect("there are that many");
    }

    /// Each entry, from a tree's `values`. One that is stored twice is given whole to both.
    pub fn gather<T: Scalar>(
        self,
        form: Gradient,
        values: &[T],
    ) -> impl ExactSizeIterator<Item = T> {
        self.0.iter().map(move |words| match Place::of_words(words) {
            place if place.is(Place::ABSENT) => T::zero(),
            place => place.turned(form, values[place.position()]),
        })
    }
}

/// Products with the Hermitian matrix Σ of these entries. They never go through the factor's fill.
impl Entries<'_> {
    /// Y ← Y + Σ X.
    pub fn multiply<T: Scalar>(self, entries: &[T], x: ArrayView2<T>, mut y: ArrayViewMut2<T>) {
        for (x, mut y) in x.columns().into_iter().zip(y.columns_mut()) {
            for (words, &a) in self.0.iter().zip(entries) {
                let (place, i, j) = (Place::of_words(words), words[2] as usize, words[3] as usize);
                if place.is(Place::DIAGONAL) {
                    y[i] += scaled(x[i], a.re());
                } else if !place.is(Place::SPARE) {
                    y[i] += a * x[j];
                    y[j] += a.conj() * x[i];
                }
            }
        }
    }

    /// The adjoint of [`multiply`](Self::multiply): from Ȳ, adds the gradient for each entry.
    pub fn outer<T: Scalar>(self, y_bar: ArrayView2<T>, x: ArrayView2<T>, entries: &mut [T]) {
        for (x, y_bar) in x.columns().into_iter().zip(y_bar.columns()) {
            for (words, a) in self.0.iter().zip(&mut *entries) {
                let (place, i, j) = (Place::of_words(words), words[2] as usize, words[3] as usize);
                if place.is(Place::DIAGONAL) {
                    *a += T::with_re((y_bar[i] * x[i].conj()).re());
                } else if !place.is(Place::SPARE) {
                    *a += y_bar[i] * x[j].conj() + x[i] * y_bar[j].conj();
                }
            }
        }
    }
}
