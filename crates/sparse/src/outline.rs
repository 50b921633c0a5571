//! The first half of an analysis: the ordering, and the size of the factor. It takes time almost
//! linear in the matrix's entries, so a factor that is too large is refused at once.

use std::fmt;
use std::sync::{Arc, OnceLock};

use crate::analysis::Ordered;
use crate::lists::{Lists, inverse, kept};
use crate::symbolic::Supernodes;
use crate::{Analysis, Fault, Layout, Ordering, Pattern, Placement, Reading, Result};

/// The most bytes for a factor and its workspace, unless the caller says otherwise: 8 GiB.
pub const DEFAULT_MEMORY_LIMIT: usize = 8_usize.saturating_mul(1 << 30);

/// An ordering and the supernodes, with the rest of the [`Analysis`] once that has been needed.
#[derive(Debug)]
pub struct Outline {
    pattern: Arc<Pattern>,
    reading: Reading,
    ordered: Arc<Ordered>,
    supernodes: Supernodes,
    /// The values of a factor.
    values: u128,
    analysis: OnceLock<Arc<Analysis>>,
}

impl fmt::Display for Outline {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (Supernodes { entries, flops, ordering, .. }, lower) =
            (&self.supernodes, &self.ordered.lower);
        let (order, fill) = (lower.count(), entries / lower.items.len().max(1) as f64);
        write!(
            f,
            "order {order}, {entries} entries in the factor ({fill:.1} times the matrix's triangle), "
        )?;
        write!(f, "{flops:.1e} flops to factor, {ordering} ordering")
    }
}

fn check_diagonal(lower: &Lists) -> Result {
    let missing = (0..lower.count()).find(|&j| lower.list(j).first() != Some(&j));
    missing.map_or(Ok(()), |row| Err(Fault::MissingDiagonal { row }))
}

impl Outline {
    /// For the Hermitian matrices with this pattern.
    pub fn new(pattern: Arc<Pattern>, reading: Reading, ordering: Ordering) -> Result<Self> {
        /// With up to so many rows below its nodes for each entry, a tree costs little to finish.
        const CHEAP: usize = 16;
        let lower = pattern.lower()?;
        check_diagonal(&lower)?;
        let (permutation, supernodes) = Supernodes::ordered(&lower, ordering)?;
        let (values, is_cheap) =
            (supernodes.values(), supernodes.below() / CHEAP <= lower.items.len());
        let (ordered, analysis) = (Arc::new(Ordered { lower, permutation }), OnceLock::new());
        let outline = Self { pattern, reading, ordered, supernodes, values, analysis };
        if is_cheap && values <= DEFAULT_MEMORY_LIMIT as u128 {
            outline.analysis()?;
        }
        Ok(outline)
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
        let sigma = Arc::new(Pattern::of_lines(lines, true));
        let outline = Self::new(sigma, Reading::Either, Ordering::Given(order))?;
        outline.analysis()?.keep_factor(pattern)?;
        Ok(outline)
    }

    /// The entries that were analysed.
    pub fn pattern(&self) -> &Arc<Pattern> {
        &self.pattern
    }

    /// The caller's row for each of the factor's.
    pub fn permutation(&self) -> &[usize] {
        &self.ordered.permutation
    }

    /// The values of a factor.
    pub fn values(&self) -> u128 {
        self.values
    }

    /// The whole analysis, however large the factor is.
    pub fn analysis(&self) -> Result<&Arc<Analysis>> {
        kept(&self.analysis, || {
            let layout = Layout::new(&self.supernodes)?;
            let entries = Placement::of_matrix(&layout, self.pattern.clone(), self.reading)?;
            Ok(Arc::new(Analysis::new(self.ordered.clone(), layout, entries)))
        })
    }

    /// The whole analysis, if a factor with items of this size and one thread's workspace fit in `limit` bytes.
    pub fn analysis_within(&self, item_size: usize, limit: usize) -> Result<&Arc<Analysis>> {
        if self.analysis.get().is_none() {
            Fault::unless_within(self.values * item_size as u128, limit)?;
        }
        let analysis = self.analysis()?;
        analysis.check_memory(item_size, limit).map(|()| analysis)
    }
}
