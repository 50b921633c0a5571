//! All that is known of a matrix before its numbers are.

use std::sync::{Arc, OnceLock};

use choldiff_sweeps::rules::{Gradient, Jitter};
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Scalar, Settings, Step};
use ndarray::ArrayViewMut2;

use crate::lists::{Lists, kept, repeated};
use crate::numeric::workspace;
use crate::recycling::{FreeList, Values};
use crate::{FactorColumns, Fault, Layout, Pattern, Placement, Reading, Result};

const ONE_COLUMN: &str = "a tree's values are one column";

/// An ordering and a tree, for any matrix with some or all of one set of entries.
#[derive(Debug)]
pub struct Analysis {
    /// Where a factor's values lie.
    pub layout: Layout,
    /// The entries of the matrix that was analysed.
    pub entries: Arc<Placement>,
    ordered: Arc<Ordered>,
    free_list: Arc<FreeList>,
    /// The words of [`FactorColumns`], once they have been asked for.
    columns: OnceLock<Vec<u32>>,
    /// The entries of L as a list, once they have been asked for. They take more memory than its values.
    factor: OnceLock<Arc<Placement>>,
}

/// A set of entries, and the order in which their rows are eliminated.
#[derive(Debug)]
pub struct Ordered {
    /// The entries, as a lower triangle in the caller's order.
    pub lower: Lists,
    /// The caller's row for each of the factor's.
    pub permutation: Vec<usize>,
}

/// Where a matrix that is to be factored lies in a tree.
pub struct Placed {
    /// The places of its own entries.
    pub own: Arc<Placement>,
    /// Whether it lacks some of the analysed entries, which are then zero.
    pub is_partial: bool,
}

impl Analysis {
    pub(crate) fn new(ordered: Arc<Ordered>, layout: Layout, entries: Placement) -> Self {
        let (free_list, columns, factor) = Default::default();
        Self { layout, entries: Arc::new(entries), ordered, free_list, columns, factor }
    }

    /// Has L's entries be those of this pattern, in its order.
    pub(crate) fn keep_factor(&self, pattern: Arc<Pattern>) -> Result {
        kept(&self.factor, || self.place_triangle(&pattern)).map(|_| ())
    }

    /// The caller's row for each of the factor's.
    pub fn permutation(&self) -> &[usize] {
        &self.ordered.permutation
    }

    /// The places of a Hermitian matrix that has no entries but the analysed ones, stored in any way.
    pub fn place_matrix(&self, pattern: &Arc<Pattern>, reading: Reading) -> Result<Placed> {
        let (is_alike, mut is_partial) = (*pattern == self.entries.pattern, false);
        if is_alike && reading == self.entries.reading {
            return Ok(Placed { own: self.entries.clone(), is_partial });
        } else if !is_alike {
            Fault::unless_length("rows", pattern.order(), self.layout.order())?;
            let (lower, all) = (pattern.lower()?, &self.ordered.lower);
            if let Some((column, row)) =
                lower.pairs().find(|(j, i)| all.list(*j).binary_search(i).is_err())
            {
                return Err(Fault::OtherPattern { row, column });
            }
            is_partial = lower.items.len() < all.items.len();
        }
        let own = Arc::new(Placement::of_matrix(&self.layout, pattern.clone(), reading)?);
        Ok(Placed { own, is_partial })
    }

    /// The places of a lower triangle in the factor's order, such as L̄.
    pub fn place_triangle(&self, pattern: &Arc<Pattern>) -> Result<Arc<Placement>> {
        if let Some(known) = self.factor.get().filter(|known| known.pattern == *pattern) {
            return Ok(known.clone());
        }
        Fault::unless_length("rows", pattern.order(), self.layout.order())?;
        Ok(Arc::new(Placement::of_triangle(&self.layout, self.permutation(), pattern.clone())?))
    }

    /// The entries of L, with none of the supernodes' padding: in sorted columns, or as they were given.
    pub fn factor_entries(&self) -> Result<&Arc<Placement>> {
        kept(&self.factor, || {
            let columns = self.factor_columns()?;
            let mut lines = Lists {
                starts: repeated(0, columns.order() + 1)?,
                items: repeated(0, columns.size())?,
            };
            columns.write_pattern(&mut lines.starts, &mut lines.items, |k| k);
            self.place_triangle(&Arc::new(Pattern::of_lines(lines, true)))
        })
    }

    /// The entries of L in sorted columns, with no list of them.
    pub fn factor_columns(&self) -> Result<FactorColumns<'_>> {
        Ok(FactorColumns::new(self.layout.tree(), self.column_words()?)
            .expect("they were written so"))
    }

    /// The array that holds those.
    pub fn column_words(&self) -> Result<&[u32]> {
        let Ordered { lower, permutation } = &*self.ordered;
        Ok(kept(&self.columns, || FactorColumns::words(&self.layout, lower, permutation))?)
    }

    /// The bytes of a factor with items of this size, and of the workspace of so many threads.
    fn bytes(&self, item_size: usize, threads: usize) -> Result<u128> {
        let tree = self.layout.tree();
        Ok((tree.sizes.values as u128 + workspace(&tree, threads)?) * item_size as u128)
    }

    /// That those take at most `limit` bytes for one thread.
    pub(crate) fn check_memory(&self, item_size: usize, limit: usize) -> Result {
        let bytes = self.bytes(item_size, 1)?;
        Fault::unless_within(bytes, limit)
    }

    /// `settings`, but on one thread if a team's workspace would pass the limit.
    pub fn within(&self, item_size: usize, limit: usize, settings: Settings) -> Result<Settings> {
        /// A factor with fewer values gets no team, or one whose workspace matters to nobody.
        const SMALL: usize = 1 << 16;
        let threads = || settings.threads.map_or_else(choldiff_sweeps::threads, usize::from);
        let fits = self.layout.tree().sizes.values < SMALL
            || self.bytes(item_size, threads())? <= limit as u128;
        Ok(if fits { settings } else { settings.serial() })
    }

    /// Zeros for the tree's values.
    pub fn zeros<T: Scalar>(&self) -> Result<Values<T>> {
        self.free_list.zeros(self.layout.tree().sizes.values)
    }

    /// The tree's values for a matrix with these entries, each of which counts as in `form`.
    pub fn scattered<T: Scalar>(
        &self,
        placement: &Placement,
        form: Gradient,
        entries: &[T],
    ) -> Result<Values<T>> {
        let mut values = self.zeros()?;
        placement.places().scatter(form, entries, values.as_slice_mut().expect(ONE_COLUMN))?;
        Ok(values)
    }

    /// The values of L, from the entries of Σ.
    pub fn factor<T: Scalar>(
        &self,
        settings: Settings,
        placement: &Placement,
        entries: &[T],
    ) -> Result<Values<T>> {
        let (mut l, tree) =
            (self.scattered(placement, Gradient::Triangle, entries)?, self.layout.tree());
        tree.step(settings, Step::Factor, &[], l.view_mut()).map_err(Fault::of_sweeps)?;
        Ok(l)
    }

    /// Factors Σ + δI, and returns δ too.
    pub fn jittered<T: Scalar>(
        &self,
        settings: Settings,
        jitter: Jitter,
        placement: &Placement,
        entries: &[T],
    ) -> Result<(Values<T>, T::Real)> {
        let (mut l, places) = (self.zeros()?, placement.places());
        Fault::unless_length("values", entries.len(), places.size())?;
        let load = &mut |l: ArrayViewMut2<T>| places.load(entries, l);
        let added = jitter.factor_from(self.layout.tree(), settings, load, l.view_mut());
        Ok((l, added.map_err(Fault::of_sweeps)?.amount))
    }

    /// The values of L, from its own entries.
    pub fn given_factor<T: Scalar>(&self, entries: &[T]) -> Result<Values<T>> {
        let l = self.scattered(self.factor_entries()?, Gradient::Triangle, entries)?;
        let bad = self.layout.tree().bad_diagonal(l.view());
        bad.map_or(Ok(l), |row| Err(Fault::BadDiagonal { row }))
    }
}
