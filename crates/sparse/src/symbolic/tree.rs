//! The tree of supernodes, and where each one's values lie.

use std::ops::Range;

use choldiff_sweeps::structured::{Front, Storage};

use super::supernodes::{find, postorder};
use crate::lists::{Lists, collected, inverse, repeated, reserved};
use crate::{Fault, Result};

/// A supernode. Its values are a column-major panel, whose diagonal block has an unused triangle.
#[derive(Clone, Debug)]
pub struct Node {
    pub columns: Range<usize>,
    /// Its part of the tree's `rows` and `places`.
    pub below: Range<usize>,
    pub values: Range<usize>,
    pub parent: Option<usize>,
    /// The first node of its subtree, which ends with itself.
    pub first: usize,
}

impl Node {
    pub fn front(&self) -> Front {
        let (width, below) = (self.columns.len(), self.below.len());
        Front { width, below, reach: width + below - 1, ld: width + below, ld22: below }
    }

    /// The entries of its A22.
    pub fn trailing(&self) -> usize {
        self.below.len().saturating_mul(self.below.len())
    }
}

/// The pattern of a factor, padded to whole supernodes. An array of its values is one column.
#[derive(Debug)]
pub struct Tree {
    /// In postorder, with the largest of each node's subtrees first. So only O(log n) nodes at a time
    /// have one subtree done and another to do.
    pub(crate) nodes: Vec<Node>,
    /// The rows below each node, which rise.
    pub(crate) rows: Vec<u32>,
    /// For each of those, its place among the rows of the parent's front.
    pub(crate) places: Vec<u32>,
    /// The caller's row for each of the tree's.
    pub(crate) callers: Vec<usize>,
    /// The tree's row for each of the caller's.
    pub(crate) own: Vec<usize>,
    /// The node of each column.
    owners: Vec<usize>,
    /// Where the diagonal entry of each of the caller's rows lies among the values.
    diagonal: Vec<usize>,
}

impl Tree {
    /// For the matrix with this lower triangle.
    pub(crate) fn new(lower: &Lists, permutation: &[usize]) -> Result<Self> {
        let (n, (found, callers)) = (lower.count(), find(lower, permutation)?);
        let count = found.n_supernodes();
        let columns = |s: usize| found.supernode_begin()[s]..found.supernode_end()[s];
        let below = |s: usize| found.supernode(s).pattern();
        let owner = |k: &usize| found.supernode_end().partition_point(|end| end <= k);
        let parents = collected((0..count).map(|s| below(s).iter().min().map(owner)))?;
        let mut sizes = repeated(1, count)?;
        (0..count)
            .for_each(|s| parents[s].into_iter().for_each(|parent| sizes[parent] += sizes[s]));

        let order = postorder(&parents, |s| std::cmp::Reverse(sizes[s]))?;
        let mut moved = reserved(n)?;
        moved.extend(order.iter().flat_map(|&s| columns(s)));
        let (node_of, row_of) = (inverse(&order)?, inverse(&moved)?);
        let callers = collected(moved.iter().map(|&k| callers[k]))?;

        let (mut nodes, mut owners) = (reserved::<Node>(count)?, reserved(n)?);
        let mut rows = reserved((0..count).map(|s| below(s).len()).sum())?;
        for (index, &s) in order.iter().enumerate() {
            let (column, row, value) =
                (owners.len(), rows.len(), nodes.last().map_or(0, |last| last.values.end));
            owners.extend(columns(s).map(|_| index));
            rows.extend(below(s).iter().map(|&i| row_of[i] as u32));
            rows[row..].sort_unstable();
            let size = columns(s).len().checked_mul(columns(s).len() + below(s).len());
            let end = size.and_then(|size| size.checked_add(value)).ok_or(Fault::NoMemory)?;
            nodes.push(Node {
                columns: column..owners.len(),
                below: row..rows.len(),
                values: value..end,
                parent: parents[s].map(|parent| node_of[parent]),
                first: index + 1 - sizes[s],
            });
        }
        let mut tree = Self {
            nodes,
            rows,
            places: Vec::new(),
            own: inverse(&callers)?,
            callers,
            owners,
            diagonal: Vec::new(),
        };
        tree.places = tree.places_in_parents()?;
        tree.diagonal = collected(
            tree.own.iter().map(|&k| tree.position(k, k).expect("a node has its own columns")),
        )?;
        Ok(tree)
    }

    fn places_in_parents(&self) -> Result<Vec<u32>> {
        let mut places = reserved(self.rows.len())?;
        for node in &self.nodes {
            let place = |&i: &u32| self.place(&self.nodes[node.parent?], i as usize);
            let rows = self.rows[node.below.clone()].iter();
            places.extend(rows.map(|i| place(i).expect("a factor's pattern is closed") as u32));
        }
        Ok(places)
    }

    /// The place of row `i` in a node's front.
    fn place(&self, node: &Node, i: usize) -> Option<usize> {
        if node.columns.contains(&i) {
            return Some(i - node.columns.start);
        }
        Some(node.columns.len() + self.rows[node.below.clone()].binary_search(&(i as u32)).ok()?)
    }

    /// The rows of a node's front.
    pub(crate) fn rows_of(&self, node: &Node) -> impl Iterator<Item = usize> {
        node.columns.clone().chain(self.rows[node.below.clone()].iter().map(|&i| i as usize))
    }

    /// Where entry (i, j) of the tree's lower triangle lies among the values, if it has that entry.
    pub(crate) fn position(&self, i: usize, j: usize) -> Option<usize> {
        let node = &self.nodes[self.owners[j]];
        let column = node.values.start + (j - node.columns.start) * node.front().ld;
        Some(column + self.place(node, i).filter(|_| i >= j)?)
    }

    /// The number of values.
    pub fn size(&self) -> usize {
        self.nodes.last().map_or(0, |last| last.values.end)
    }
}

impl Storage for Tree {
    fn order(&self) -> usize {
        self.callers.len()
    }

    fn shape(&self) -> (usize, usize) {
        (self.size(), 1)
    }

    /// By the caller's row.
    #[inline]
    fn diagonal(&self, k: usize) -> (usize, usize) {
        (self.diagonal[k], 0)
    }
}
