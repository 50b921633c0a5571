//! Lays out the supernodes as a tree, and finds where any entry lies among its values.

use std::cell::Cell;

use super::supernodes::{Supernode, Supernodes};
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
    pub(crate) fn new(supernodes: &Supernodes) -> Result<Self> {
        let Supernodes { nodes: found, callers, skeleton, .. } = supernodes;
        let (n, own) = (callers.len(), inverse(callers)?);
        usize::try_from(supernodes.values()).or(Err(Fault::NoMemory))?;
        let mut rows = repeated(0, supernodes.below())?;
        let (mut nodes, mut owners) = (reserved::<Node>(found.len())?, reserved(n)?);
        for (s, Supernode { columns, below, parent, subtree }) in found.iter().cloned().enumerate()
        {
            let (row, value) =
                nodes.last().map_or((0, 0), |last| (last.below.end, last.values.end));
            owners.extend(columns.clone().map(|_| s as u32));
            let values = value..value + columns.len() * (columns.len() + below);
            nodes.push(Node {
                columns,
                below: row..row + below,
                values,
                parent,
                first: s + 1 - subtree,
            });
        }

        // Row i is below each node on the paths from its entries in the skeleton up to its own node.
        let mut ends = collected(nodes.iter().map(|node| node.below.start))?;
        let mut last_rows = repeated(u32::MAX, nodes.len())?;
        let entries = skeleton.iter().map(|&[i, j]| (own[i as usize], own[j as usize]));
        for (i, j) in Lists::grouped(n, entries)?.pairs() {
            let mut s = owners[j] as usize;
            while s != owners[i] as usize
                && std::mem::replace(&mut last_rows[s], i as u32) != i as u32
            {
                (rows[ends[s]], ends[s]) = (i as u32, ends[s] + 1);
                s = nodes[s].parent.expect("the row's own node is an ancestor");
            }
        }
        debug_assert!(nodes.iter().zip(ends).all(|(node, end)| node.below.end == end));
        let layout = Self { words: Vec::new(), nodes, rows, own, owners };
        Ok(Self { words: layout.written(callers)?, ..layout })
    }

    /// The words of the tree, in the order of its fields.
    fn written(&self, callers: &[usize]) -> Result<Vec<u32>> {
        let (nodes, count) = (&self.nodes, self.nodes.len());
        let mut slots = repeated(Slot::default(), count)?;
        let is_simplicial = count == callers.len();
        let triangle = |node: &Node| node.below.len() * (node.below.len() + 1) / 2;
        let sizes = Sizes {
            order: callers.len(),
            nodes: count,
            below: self.rows.len(),
            places: if is_simplicial { nodes.iter().map(triangle).sum() } else { self.rows.len() },
            values: nodes.last().map_or(0, |last| last.values.end),
            height: nodes.iter().map(|node| node.front().height()).max().unwrap_or(0),
            work: nodes.iter().map(Node::work).fold(0, usize::saturating_add),
            stacks: if is_simplicial {
                [0; 2]
            } else {
                place(|s| nodes[s].clone(), (0..count).rev(), count, &mut slots)
            },
        };
        let mut words = reserved(sizes.total())?;
        words.extend(sizes.words());
        words.extend(nodes.iter().flat_map(Node::words));
        words.extend(slots.into_iter().flat_map(Slot::words));
        words.extend(self.rows.iter().map(|&i| callers[i as usize] as u32));
        let (position, last) = (self.positions(), Cell::new(0));
        for node in nodes {
            const CLOSED: &str = "a factor's pattern is closed";
            let rows = &self.rows[node.below.clone()];
            if is_simplicial {
                for (k, &j) in rows.iter().enumerate() {
                    let position = |&i: &u32| position(i as usize, j as usize).expect(CLOSED);
                    words.extend(rows[k..].iter().map(|i| position(i) as u32));
                }
            } else {
                let place = |&i: &u32| self.place(&nodes[node.parent?], i as usize, &last);
                words.extend(rows.iter().map(|i| place(i).expect(CLOSED) as u32));
            }
        }
        words.extend(callers.iter().map(|&row| row as u32));
        let diagonal = |&k: &usize| position(k, k).expect("a node has its own columns");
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

    /// The place of row `i` in a node's front. A search starts at the row below a node that was found `last`.
    #[inline]
    fn place(&self, node: &Node, i: usize, last: &Cell<usize>) -> Option<usize> {
        if node.columns.contains(&i) {
            return Some(i - node.columns.start);
        }
        let (rows, near) =
            (&self.rows[node.below.clone()], last.get().wrapping_sub(node.below.start));
        let found =
            [near.wrapping_add(1), near].into_iter().find(|&k| rows.get(k) == Some(&(i as u32)));
        let k = found.or_else(|| rows.binary_search(&(i as u32)).ok())?;
        last.set(node.below.start + k);
        Some(node.columns.len() + k)
    }

    /// Tells where entry (i, j) of the tree's lower triangle lies among the values, if it has that entry. It is fastest
    /// when each entry is next to the one before.
    pub(crate) fn positions(&self) -> impl Fn(usize, usize) -> Option<usize> {
        let last = Cell::new(0);
        move |i, j| {
            let node = &self.nodes[self.owner(j)];
            let column = node.values.start + (j - node.columns.start) * node.front().ld;
            Some(column + self.place(node, i, &last).filter(|_| i >= j)?)
        }
    }
}
