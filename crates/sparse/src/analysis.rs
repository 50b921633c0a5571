//! All that is known of a matrix before its numbers are.

use std::sync::{Arc, OnceLock};

use choldiff_sweeps::rules::{Gradient, Jitter};
use choldiff_sweeps::storage::Storage;
use choldiff_sweeps::{Scalar, Settings, Step, zeros};
use ndarray::{Array2, ArrayViewMut2};

use crate::lists::{Lists, inverse, repeated};
use crate::numeric::workspace;
use crate::{FactorColumns, Fault, Layout, Ordering, Pattern, Placement, Result};

/// The most bytes for a factor and its workspace, unless the caller says otherwise: 8 GiB.
pub const DEFAULT_MEMORY_LIMIT: usize = 8_usize.saturating_mul(1 << 30);

const ONE_COLUMN: &str = "a tree's values are one column";

/// An ordering and a tree, for any matrix with one set of entries.
#[derive(Debug)]
pub struct Analysis {
    /// Where a factor's values lie.
    pub layout: Layout,
    /// The caller's row for each of the factor's.
    pub permutation: Vec<usize>,
    /// The entries of the matrix that was analysed.
    pub entries: Arc<Placement>,
    /// Their set, as a lower triangle in the caller's order.
    lower: Lists,
    /// The words of [`FactorColumns`], once they have been asked for.
    columns: OnceLock<Vec<u32>>,
    /// The entries of L as a list, once they have been asked for. They take more memory than its values.
    factor: OnceLock<Arc<Placement>>,
}

/// The first entry of `a` that `b` lacks.
fn first_outside(a: &Lists, b: &Lists) -> Option<(usize, usize)> {
    a.pairs().find(|(j, i)| b.list(*j).binary_search(i).is_err()).map(|(j, i)| (i, j))
}

fn check_diagonal(lower: &Lists) -> Result {
    let missing = (0..lower.count()).find(|&j| lower.list(j).first() != Some(&j));
    missing.map_or(Ok(()), |row| Err(Fault::MissingDiagonal { row }))
}

impl Analysis {
    /// For the Hermitian matrices with this pattern.
    pub fn new(pattern: Arc<Pattern>, ordering: Ordering) -> Result<Self> {
        let lower = pattern.lower()?;
        check_diagonal(&lower)?;
        let permutation = ordering.permutation(&lower)?;
        let layout = Layout::new(&lower, &permutation)?;
        let entries = Arc::new(Placement::of_matrix(&layout, pattern)?);
        Ok(Self {
            layout,
            permutation,
            entries,
            lower,
            columns: OnceLock::new(),
            factor: OnceLock::new(),
        })
    }

    /// For a factor of PΣPᵀ with this pattern. Σ is taken to have its entries, as a lower triangle in
    /// the caller's order, and in sorted columns.
    pub fn of_factor(pattern: Arc<Pattern>, permutation: Option<&[usize]>) -> Result<Self> {
        if let Some((row, column)) = pattern.entries().find(|(i, j)| i < j) {
            return Err(Fault::NotLower { row, column });
        }
        let l = pattern.lower()?;
        check_diagonal(&l)?;
        // It is closed if the rest of each column is in the column of its first row below the diagonal.
        for rows in (0..l.count()).map(|j| &l.list(j)[1..]) {
            if let Some(&row) = rows.iter().find(|i| l.list(rows[0]).binary_search(i).is_err()) {
                return Err(Fault::NotClosed { row, column: rows[0] });
            }
        }
        let order = &permutation.map_or(Ordering::Natural, Ordering::Given).permutation(&l)?;
        inverse(order)?;
        let lines =
            pattern.columns(|i, j| Some((order[i].max(order[j]), order[i].min(order[j]))))?;
        let mut analysis =
            Self::new(Arc::new(Pattern { lines, by_columns: true }), Ordering::Given(order))?;
        analysis.factor =
            Arc::new(Placement::of_triangle(&analysis.layout, order, pattern)?).into();
        Ok(analysis)
    }

    /// The places of a Hermitian matrix, stored in any way. It may lack some of the analysed entries
    /// only if it is a `sensitivity`.
    pub fn place_matrix(
        &self,
        pattern: &Arc<Pattern>,
        sensitivity: bool,
    ) -> Result<Arc<Placement>> {
        if *pattern == self.entries.pattern {
            return Ok(self.entries.clone());
        }
        Fault::unless_length("rows", pattern.order(), self.layout.order())?;
        let lower = pattern.lower()?;
        let lacking = || first_outside(&self.lower, &lower).filter(|_| !sensitivity);
        match first_outside(&lower, &self.lower).or_else(lacking) {
            Some((row, column)) => Err(Fault::OtherPattern { row, column }),
            None => Ok(Arc::new(Placement::of_matrix(&self.layout, pattern.clone())?)),
        }
    }

    /// The places of a lower triangle in the factor's order, such as L̄.
    pub fn place_triangle(&self, pattern: &Arc<Pattern>) -> Result<Arc<Placement>> {
        if let Some(known) = self.factor.get().filter(|known| known.pattern == *pattern) {
            return Ok(known.clone());
        }
        Fault::unless_length("rows", pattern.order(), self.layout.order())?;
        Ok(Arc::new(Placement::of_triangle(&self.layout, &self.permutation, pattern.clone())?))
    }

    /// The entries of L, with none of the supernodes' padding: in sorted columns, or as they were given.
    pub fn factor_entries(&self) -> Result<&Arc<Placement>> {
        if let Some(known) = self.factor.get() {
            return Ok(known);
        }
        let columns = self.factor_columns()?;
        let mut lines = Lists {
            starts: repeated(0, columns.order() + 1)?,
            items: repeated(0, columns.size())?,
        };
        columns.write_pattern(&mut lines.starts, &mut lines.items, |k| k);
        let pattern = Arc::new(Pattern { lines, by_columns: true });
        let entries = Arc::new(Placement::of_triangle(&self.layout, &self.permutation, pattern)?);
        Ok(self.factor.get_or_init(|| entries))
    }

    /// The same in sorted columns, with no list of them.
    pub fn factor_columns(&self) -> Result<FactorColumns<'_>> {
        Ok(FactorColumns::new(self.layout.tree(), self.column_words()?)
            .expect("they were written so"))
    }

    /// The array that holds those.
    pub fn column_words(&self) -> Result<&[u32]> {
        if let Some(known) = self.columns.get() {
            return Ok(known);
        }
        let words = FactorColumns::words(&self.layout, &self.lower, &self.permutation)?;
        Ok(self.columns.get_or_init(|| words))
    }

    /// The bytes of a factor with items of this size, and of the workspace of so many threads.
    fn bytes(&self, item_size: usize, threads: usize) -> Result<u128> {
        let tree = self.layout.tree();
        Ok((tree.sizes.values as u128 + workspace(&tree, threads)?) * item_size as u128)
    }

    /// That those take at most `limit` bytes for one thread.
    pub fn check_memory(&self, item_size: usize, limit: usize) -> Result {
        let bytes = self.bytes(item_size, 1)?;
        if bytes <= limit as u128 { Ok(()) } else { Err(Fault::MemoryLimit { bytes, limit }) }
    }

    /// The same check, and then `settings`: on one thread, if a team's workspace would pass the limit.
    pub fn within(&self, item_size: usize, limit: usize, settings: Settings) -> Result<Settings> {
        /// A factor with fewer values gets no team, or one whose workspace matters to nobody.
        const SMALL: usize = 1 << 16;
        self.check_memory(item_size, limit)?;
        let threads = || settings.threads.map_or_else(choldiff_sweeps::threads, usize::from);
        let fits = self.layout.tree().sizes.values < SMALL
            || self.bytes(item_size, threads())? <= limit as u128;
        Ok(if fits { settings } else { settings.serial() })
    }

    fn zeros<T: Scalar>(&self) -> Result<Array2<T>> {
        zeros(self.layout.tree().shape(), true).map_err(Fault::of_sweeps)
    }

    /// The tree's values for a matrix with these entries, each of which counts as in `form`.
    pub fn scattered<T: Scalar>(
        &self,
        placement: &Placement,
        form: Gradient,
        entries: &[T],
    ) -> Result<Array2<T>> {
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
    ) -> Result<Array2<T>> {
        let (mut l, tree) =
            (self.scattered(placement, Gradient::Triangle, entries)?, self.layout.tree());
        tree.step(settings, Step::Factor, &[], l.view_mut()).map_err(Fault::of_sweeps)?;
        Ok(l)
    }

    /// The same for Σ + δI, with δ.
    pub fn jittered<T: Scalar>(
        &self,
        settings: Settings,
        jitter: Jitter,
        placement: &Placement,
        entries: &[T],
    ) -> Result<(Array2<T>, T::Real)> {
        let (mut l, places) = (self.zeros()?, placement.places());
        Fault::unless_length("values", entries.len(), places.size())?;
        let load = &mut |l: ArrayViewMut2<T>| {
            let values = l.into_slice().expect(ONE_COLUMN);
            values.fill(T::zero());
            places.scatter(Gradient::Triangle, entries, values).expect("there are that many");
        };
        let added = jitter.factor_from(self.layout.tree(), settings, load, l.view_mut());
        Ok((l, added.map_err(Fault::of_sweeps)?.amount))
    }

    /// The values of L, from its own entries.
    pub fn given_factor<T: Scalar>(&self, entries: &[T]) -> Result<Array2<T>> {
        let l = self.scattered(self.factor_entries()?, Gradient::Triangle, entries)?;
        let bad = self.layout.tree().bad_diagonal(l.view());
        bad.map_or(Ok(l), |row| Err(Fault::BadDiagonal { row }))
    }
}
