//! Columns of the factor that are eliminated together. They follow from the column counts alone, so
//! a factor's size is known before any of its pattern is.

use std::cmp::Reverse;
use std::ops::Range;

use super::elimination::{NONE, by_rows, column_counts, parents, postorder};
use super::ordering::Ordering;
use crate::Result;
use crate::lists::{Lists, collected, inverse, repeated, reserved};

/// A supernode of up to so many columns may be so much padding. CHOLMOD allows more, as it calls the BLAS
/// for each. Measured with `cargo bench --bench sparse_step`.
const PADDING: [(usize, f64); 5] = [(4, 0.8), (8, 0.5), (16, 0.3), (48, 0.1), (usize::MAX, 0.05)];

/// With fewer flops than this for each entry, a factor is nearly a tree, and half of its supernodes would be padding.
/// So it has none. Measured with `cargo bench --bench sparse_step`.
const SIMPLICIAL: f64 = 12.0;

/// With this many flops for each entry of the matrix, METIS takes less time than some fifteen factorizations. Measured
/// with `cargo bench --bench analysis`.
const WORTH_METIS: f64 = 1000.0;

/// A supernode, without the rows below it.
#[derive(Clone, Debug)]
pub struct Supernode {
    pub columns: Range<usize>,
    /// The number of those rows.
    pub below: usize,
    pub parent: Option<usize>,
    /// The nodes in its subtree, with itself.
    pub subtree: usize,
}

/// The supernodes of a factor, in the order of a [`Tree`](crate::Tree)'s.
#[derive(Debug)]
pub struct Supernodes {
    pub(crate) nodes: Vec<Supernode>,
    /// The caller's row for each of their columns.
    pub(crate) callers: Vec<usize>,
    /// The caller's row and column of the few entries of the matrix from which the factor's pattern follows.
    pub(crate) skeleton: Vec<[u32; 2]>,
    /// The entries of the factor, and the flops of the factorization, without the padding.
    pub(crate) entries: f64,
    pub(crate) flops: f64,
    /// The name of the ordering that was kept.
    pub(crate) ordering: &'static str,
}

impl Supernodes {
    /// The permutation that an ordering gives the matrix with this lower triangle, and its supernodes.
    pub(crate) fn ordered(lower: &Lists, ordering: Ordering) -> Result<(Vec<usize>, Self)> {
        let permutation = ordering.permutation(lower)?;
        let first = Self::new(lower, &permutation, ordering.name())?;
        let is_costly = first.flops >= WORTH_METIS * lower.items.len() as f64;
        let second = (ordering == Ordering::Auto && is_costly)
            .then(|| Self::ordered(lower, Ordering::Metis).ok());
        Ok(second
            .flatten()
            .filter(|second| second.1.flops < first.flops)
            .unwrap_or((permutation, first)))
    }

    fn new(lower: &Lists, permutation: &[usize], ordering: &'static str) -> Result<Self> {
        let (n, rows) = (lower.count(), by_rows(lower, permutation)?);
        let parents = parents(&rows)?;
        let (counts, mut skeleton) = column_counts(rows, &parents)?;
        skeleton
            .iter_mut()
            .for_each(|entry| *entry = entry.map(|k| permutation[k as usize] as u32));

        // A column is merged only with the next. So each comes straight after its fullest child.
        let order = postorder(&parents, |k| counts[k])?;
        let place = inverse(&order)?;
        let parents = collected(order.iter().map(|&k| *place.get(parents[k]).unwrap_or(&NONE)))?;
        let counts = collected(order.iter().map(|&k| counts[k]))?;
        let sum = |power| counts.iter().map(|&count| (count as f64).powi(power)).sum::<f64>();
        let (entries, flops) = (sum(1), sum(2));
        let found = if flops < SIMPLICIAL * entries && entries < f64::from(u32::MAX) {
            collected((0..n).map(|k| k..k + 1))?
        } else {
            merged(&parents, &counts)?
        };

        let mut owners = reserved(n)?;
        owners.extend(found.iter().enumerate().flat_map(|(s, own)| own.clone().map(move |_| s)));
        let parent_of = |own: &Range<usize>| *owners.get(parents[own.end - 1]).unwrap_or(&NONE);
        let (parents, mut sizes) =
            (collected(found.iter().map(parent_of))?, repeated(1, found.len())?);
        (0..found.len())
            .filter(|&s| parents[s] != NONE)
            .for_each(|s| sizes[parents[s]] += sizes[s]);

        let sequence = postorder(&parents, |s| Reverse(sizes[s]))?;
        let (node_of, mut callers) = (inverse(&sequence)?, reserved(n)?);
        let nodes = collected(sequence.iter().map(|&s| {
            let start = callers.len();
            callers.extend(found[s].clone().map(|k| permutation[order[k]]));
            Supernode {
                columns: start..callers.len(),
                below: counts[found[s].end - 1] - 1,
                parent: node_of.get(parents[s]).copied(),
                subtree: sizes[s],
            }
        }))?;
        Ok(Self { nodes, callers, skeleton, entries, flops, ordering })
    }

    /// The values of a factor.
    pub(crate) fn values(&self) -> u128 {
        let size = |width: usize, below: usize| width as u128 * (width + below) as u128;
        self.nodes.iter().map(|node| size(node.columns.len(), node.below)).sum()
    }

    /// The rows below all the nodes.
    pub(crate) fn below(&self) -> usize {
        self.nodes.iter().map(|node| node.below).fold(0, usize::saturating_add)
    }
}

/// The columns of each supernode, for a postordered tree. From the roots down, each run of columns
/// that have the same rows below them joins its parent's supernode, if that adds little padding.
fn merged(parents: &[usize], counts: &[usize]) -> Result<Vec<Range<usize>>> {
    let mut found: Vec<Range<usize>> = reserved(counts.len())?;
    // The entries of the factor in the last supernode that was found.
    let (mut end, mut entries) = (counts.len(), 0.0);
    while end > 0 {
        let continues = |&k: &usize| parents[k - 1] == k && counts[k - 1] == counts[k] + 1;
        let start = (1..end).rev().find(|k| !continues(k)).unwrap_or(0);
        let own: f64 = counts[start..end].iter().map(|&count| count as f64).sum();
        let has_room = |parent: &&mut Range<usize>| {
            let (width, below) = (parent.end - start, counts[parent.end - 1] - 1);
            let stored = width as f64 * (below as f64 + (width + 1) as f64 / 2.0);
            let padding = 1.0 - (entries + own) / stored;
            parent.contains(&parents[end - 1])
                && PADDING.iter().any(|&(widest, most)| width <= widest && padding < most)
        };
        if let Some(parent) = found.last_mut().filter(has_room) {
            (parent.start, entries) = (start, entries + own);
        } else {
            found.push(start..end);
            entries = own;
        }
        end = start;
    }
    found.reverse();
    Ok(found)
}
