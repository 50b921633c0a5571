//! All that is known of a matrix before its numbers are.

use std::sync::{Arc, OnceLock};

use choldiff_sweeps::structured::{Factored, Step, Storage, Structure};
use choldiff_sweeps::{Scalar, Settings, zeros};
use ndarray::Array2;

use crate::lists::{Lists, inverse, repeated, reserved};
use crate::numeric::workspace_of;
use crate::{Fault, Ordering, Pattern, Placement, Result, Tree, Weights};

/// The most bytes for a factor and its workspace, unless the caller says otherwise: 8 GiB.
pub const DEFAULT_MEMORY_LIMIT: usize = 8_usize.saturating_mul(1 << 30);

/// An ordering and a tree, for any matrix with one set of entries.
#[derive(Debug)]
pub struct Analysis {
    /// Where a factor's values lie.
    pub tree: Tree,
    /// The caller's row for each of the factor's.
    pub permutation: Vec<usize>,
    /// The entries of the matrix that was analysed.
    pub entries: Arc<Placement>,
    /// Their set, as a lower triangle in the caller's order.
    lower: Lists,
    /// The entries of L, once they have been asked for. They take more memory than its values.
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
        let tree = Tree::new(&lower, &permutation)?;
        let entries = Arc::new(Placement::of_matrix(&tree, pattern)?);
        Ok(Self { tree, permutation, entries, lower, factor: OnceLock::new() })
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
        analysis.factor = Arc::new(Placement::of_triangle(&analysis.tree, order, pattern)?).into();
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
        Fault::unless_length("rows", pattern.order(), self.tree.order())?;
        let lower = pattern.lower()?;
        let lacking = || first_outside(&self.lower, &lower).filter(|_| !sensitivity);
        match first_outside(&lower, &self.lower).or_else(lacking) {
            Some((row, column)) => Err(Fault::OtherPattern { row, column }),
            None => Ok(Arc::new(Placement::of_matrix(&self.tree, pattern.clone())?)),
        }
    }

    /// The places of a lower triangle in the factor's order, such as L̄.
    pub fn place_triangle(&self, pattern: &Arc<Pattern>) -> Result<Arc<Placement>> {
        if let Some(known) = self.factor.get().filter(|known| known.pattern == *pattern) {
            return Ok(known.clone());
        }
        Fault::unless_length("rows", pattern.order(), self.tree.order())?;
        Ok(Arc::new(Placement::of_triangle(&self.tree, &self.permutation, pattern.clone())?))
    }

    /// The entries of L, with none of the supernodes' padding: in sorted columns, or as they were given.
    pub fn factor_entries(&self) -> Result<&Arc<Placement>> {
        if let Some(known) = self.factor.get() {
            return Ok(known);
        }
        let pattern = Arc::new(Pattern { lines: self.fill()?, by_columns: true });
        let entries = Arc::new(Placement::of_triangle(&self.tree, &self.permutation, pattern)?);
        Ok(self.factor.get_or_init(|| entries))
    }

    /// Row i of L has the columns on the paths from those of PΣPᵀ up the elimination tree to i.
    fn fill(&self) -> Result<Lists> {
        let (n, place) = (self.tree.order(), &inverse(&self.permutation)?);
        let entries =
            self.lower.pairs().map(|(j, i)| (place[i].max(place[j]), place[i].min(place[j])));
        let (matrix, mut parents, mut marks) =
            (Lists::grouped(n, entries)?, repeated(None, n)?, repeated(n, n)?);
        let mut rows = Lists { starts: repeated(0, n + 1)?, items: reserved(self.tree.size())? };
        for i in 0..n {
            for mut j in matrix.list(i).iter().copied() {
                while std::mem::replace(&mut marks[j], i) != i {
                    rows.items.push(j);
                    if j < i {
                        j = *parents[j].get_or_insert(i);
                    }
                }
            }
            rows.starts[i + 1] = rows.items.len();
        }
        Lists::grouped(n, rows.pairs().map(|(i, j)| (j, i)))
    }

    /// That a factor with items of this size and the workspace of one thread take at most `limit` bytes.
    pub fn check_memory(&self, item_size: usize, limit: usize) -> Result {
        let bytes =
            (self.tree.size() as u128 + workspace_of(&self.tree)? as u128) * item_size as u128;
        if bytes <= limit as u128 { Ok(()) } else { Err(Fault::MemoryLimit { bytes, limit }) }
    }

    /// The tree's values for a matrix with these entries.
    pub fn scattered<T: Scalar>(
        &self,
        placement: &Placement,
        weights: Weights,
        entries: &[T],
    ) -> Result<Array2<T>> {
        let mut values = zeros(self.tree.shape(), true).map_err(Fault::of_sweeps)?;
        placement.scatter(weights, entries, values.as_slice_mut().expect("it is one column"))?;
        Ok(values)
    }

    /// The values of L, from the entries of Σ.
    pub fn factor<T: Scalar>(
        &self,
        settings: Settings,
        limit: usize,
        placement: &Placement,
        entries: &[T],
    ) -> Result<Array2<T>> {
        self.check_memory(size_of::<T>(), limit)?;
        let mut l = self.scattered(placement, Weights::Read, entries)?;
        self.tree.sweep(settings, Step::Factor, &[], l.view_mut()).map_err(Fault::of_sweeps)?;
        Ok(l)
    }

    /// The values of L, from its own entries.
    pub fn given_factor<T: Scalar>(&self, entries: &[T]) -> Result<Array2<T>> {
        let l = self.scattered(self.factor_entries()?, Weights::Read, entries)?;
        match (Factored { structure: &self.tree, settings: Settings::default(), l: l.view() })
            .bad_diagonal()
        {
            Some(row) => Err(Fault::BadDiagonal { row }),
            None => Ok(l),
        }
    }
}
