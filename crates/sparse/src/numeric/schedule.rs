//! Which subtrees the threads take, and where each A22 lies while it is needed.

use std::collections::BinaryHeap;
use std::ops::Range;

use crate::lists::{collected, repeated, reserved};
use crate::symbolic::Node;
use crate::{Result, Tree};

/// The time of a node and its assembly, as multiplications in gemm. It is an estimate, which
/// only balances the threads.
fn work(node: &Node) -> usize {
    let (w, r) = (node.columns.len() as f64, node.below.len() as f64);
    (2000.0 + w * (w * w / 3.0 + w * r + r * r) + 24.0 * (w + r) * (w + r)) as usize
}

/// The work of the nodes before each, and then of all.
pub fn cumulative_work(tree: &Tree) -> Result<Vec<usize>> {
    let mut sums = repeated(0_usize, tree.nodes.len() + 1)?;
    tree.nodes
        .iter()
        .enumerate()
        .for_each(|(s, node)| sums[s + 1] = sums[s].saturating_add(work(node)));
    Ok(sums)
}

/// The roots of the subtrees in a range, from the last.
fn roots(nodes: &[Node], Range { start, end }: Range<usize>) -> impl Iterator<Item = usize> {
    let before = move |end: usize| (end > start).then(|| end - 1);
    std::iter::successors(before(end), move |&s| before(nodes[s].first))
}

/// Ranges of nodes for a team to share, in order. Each is a subtree, or some whole trees.
/// The nodes that are left are the top, whose fronts the team shares one at a time.
pub fn branches(tree: &Tree, sums: &[usize], threads: usize) -> Result<Vec<Range<usize>>> {
    if threads == 1 {
        return Ok(Vec::new());
    }
    let (nodes, most) = (&tree.nodes[..], 256 * threads);
    let (total, work_of) = (sums[nodes.len()], |s: usize| sums[s + 1] - sums[nodes[s].first]);
    // A subtree with less is left in the top, so that few A22 wait for their parents.
    let is_heavy = |work: usize| work > total / most;
    let (mut branches, mut end) = (reserved(2 * most + 1)?, nodes.len());
    for s in roots(nodes, 0..nodes.len()) {
        // Light trees go together.
        if is_heavy(work_of(s)) {
            branches.extend((s + 1 < end).then_some(s + 1..end));
            end = nodes[s].first;
        } else if is_heavy(sums[end] - sums[nodes[s].first]) {
            branches.push(nodes[s].first..std::mem::replace(&mut end, nodes[s].first));
        }
    }
    let heavy =
        |range| roots(nodes, range).map(|s| (work_of(s), s)).filter(|tree| is_heavy(tree.0));
    // The heaviest subtree gives up its root, so many times. Returns the subtrees that are left, and
    // the number of times that promised the earliest end.
    let split = |times: usize| {
        let (mut subtrees, mut shared, mut best) =
            (BinaryHeap::from(reserved(most)?), total, (usize::MAX, 0));
        subtrees.extend(heavy(0..nodes.len()));
        for done in 0..times {
            let (work, s) = subtrees.pop().unwrap_or_default();
            // The last to start keeps the others waiting, and the team gains little in the top.
            let time = work.max(shared / threads + work / 4) + (total - shared) / 4 * 3;
            best = best.min((time, done));
            if work == 0 {
                break;
            }
            subtrees.extend(heavy(nodes[s].first..s));
            shared = shared - work + heavy(nodes[s].first..s).map(|tree| tree.0).sum::<usize>();
        }
        Result::Ok((subtrees, best.1))
    };
    let (subtrees, _) = split(split(usize::MAX)?.1)?;
    branches.extend(subtrees.into_iter().map(|(_, s)| nodes[s].first..s + 1));
    branches.sort_unstable_by_key(|branch| branch.start);
    Ok(branches)
}

/// The place of an A22 in one of two stacks. A child's is never in the stack of its parent's.
#[derive(Clone, Copy, Default)]
pub struct Slot {
    pub stack: usize,
    /// How much of each stack the node's ancestors hold meanwhile.
    taken: [usize; 2],
}

impl Slot {
    pub fn range(self, node: &Node) -> Range<usize> {
        self.taken[self.stack]..self.taken[self.stack].saturating_add(node.trailing())
    }
}

/// Gives `nodes`, which come from the last, their slots in stacks of their own, and returns the
/// sizes of those. A parent's A22 is not needed within its first subtree, so that takes its place.
pub fn place(
    tree: &Tree,
    nodes: impl Iterator<Item = usize>,
    end: usize,
    slots: &mut [Slot],
) -> [usize; 2] {
    let mut sizes = [0; 2];
    for s in nodes {
        let node = &tree.nodes[s];
        if let Some(p) = node.parent.filter(|&p| p < end) {
            let (Slot { stack, mut taken }, parent) = (slots[p], &tree.nodes[p]);
            if node.first != parent.first {
                taken[stack] = slots[p].range(parent).end;
            }
            slots[s] = Slot { stack: 1 - stack, taken };
        }
        sizes[slots[s].stack] = sizes[slots[s].stack].max(slots[s].range(node).end);
    }
    sizes
}

/// The entries that a sweep on one thread works in.
pub fn workspace_of(tree: &Tree) -> Result<usize> {
    let (count, mut slots) =
        (tree.nodes.len(), collected(tree.nodes.iter().map(|_| Slot::default()))?);
    let [first, second] = place(tree, (0..count).rev(), count, &mut slots);
    Ok(first.saturating_add(second))
}
