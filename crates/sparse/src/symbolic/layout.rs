//! Lays out the supernodes as a tree, and finds where any entry lies among its values.

use super::supernodes::{find, postorder};
use crate::lists::{Lists, collected, inverse, repeated, reserved};
use crate::stacks::{Slot, place};
use crate::tree::{Node, Sizes, Tree, wide};
use crate::{Fault, Result};

/// A tree's words, with what it takes to find an entry in it.
#[derive(Debug)]
pub struct Layout {
    words: Vec<u32>,
    nodes: Vec<Node>,
    /// The tree's rows below each node, which rise.
    rows: Vec<u32>,
    /// The tree's row for each of the caller's.
    pub(crate) own: Vec<usize>,
    /// The node of each column.
    owners: Vec<u32>,
}

impl Layout {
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
            owners.extend(columns(s).map(|_| index as u32));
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
        let layout = Self { words: Vec::new(), nodes, rows, own: inverse(&callers)?, owners };
        Ok(Self { words: layout.written(&callers)?, ..layout })
    }

    /// The words of the tree, in the order of its fields.
    fn written(&self, callers: &[usize]) -> Result<Vec<u32>> {
        let (nodes, count) = (&self.nodes, self.nodes.len());
        let mut slots = repeated(Slot::default(), count)?;
        let sizes = Sizes {
            order: callers.len(),
            nodes: count,
            below: self.rows.len(),
            values: nodes.last().map_or(0, |last| last.values.end),
            height: nodes.iter().map(|node| node.front().height()).max().unwrap_or(0),
            work: nodes.iter().map(Node::work).fold(0, usize::saturating_add),
            stacks: place(|s| nodes[s].clone(), (0..count).rev(), count, &mut slots),
        };
        let mut words = reserved(sizes.total())?;
        words.extend(sizes.words());
        words.extend(nodes.iter().flat_map(Node::words));
        words.extend(slots.into_iter().flat_map(Slot::words));
        words.extend(self.rows.iter().map(|&i| callers[i as usize] as u32));
        for node in nodes {
            let place = |&i: &u32| self.place(&nodes[node.parent?], i as usize);
            let rows = self.rows[node.below.clone()].iter();
            words.extend(rows.map(|i| place(i).expect("a factor's pattern is closed") as u32));
        }
        words.extend(callers.iter().map(|&row| row as u32));
        let diagonal = |&k: &usize| self.position(k, k).expect("a node has its own columns");
        words.extend(self.own.iter().map(diagonal).flat_map(wide));
        Ok(words)
    }

    /// The array that holds the whole tree.
    pub fn words(&self) -> &[u32] {
        &self.words
    }

    /// The tree.
    #[inline]
    pub fn tree(&self) -> Tree<'_> {
        Tree::new(&self.words).expect("they were written so")
    }

    /// The order of the matrix.
    pub fn order(&self) -> usize {
        self.own.len()
    }

    /// The node of one of the tree's columns.
    pub(crate) fn owner(&self, column: usize) -> usize {
        self.owners[column] as usize
    }

    /// The place of row `i` in a node's front.
    fn place(&self, node: &Node, i: usize) -> Option<usize> {
        if node.columns.contains(&i) {
            return Some(i - node.columns.start);
        }
        Some(node.columns.len() + self.rows[node.below.clone()].binary_search(&(i as u32)).ok()?)
    }

    /// Where entry (i, j) of the tree's lower triangle lies among the values, if it has that entry.
    pub(crate) fn position(&self, i: usize, j: usize) -> Option<usize> {
        let node = &self.nodes[self.owner(j)];
        let column = node.values.start + (j - node.columns.start) * node.front().ld;
        Some(column + self.place(node, i).filter(|_| i >= j)?)
    }
}
