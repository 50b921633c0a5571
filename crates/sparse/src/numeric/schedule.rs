//! Which subtrees the threads take.

use std::collections::BinaryHeap;
use std::ops::Range;

use crate::Result;
use crate::lists::{collected, repeated, reserved};
use crate::stacks::{Slot, place};
use crate::tree::{Tree, Wide};

/// How a team divides a tree.
pub struct Schedule {
    /// What its members take one at a time.
    pub branches: Vec<Branch>,
    /// The sizes of the stacks for all the other nodes.
    pub top: [usize; 2],
    /// Where each A22 lies in its stacks. It is empty for one thread, as the tree has those.
    pub slots: Vec<Wide>,
}

pub struct Branch {
    pub nodes: Range<usize>,
    pub work: usize,
    pub stacks: [usize; 2],
}

pub fn schedule(tree: &Tree, threads: usize) -> Result<Schedule> {
    if threads == 1 || tree.sizes.is_simplicial() {
        return Ok(Schedule { branches: Vec::new(), top: tree.sizes.stacks, slots: Vec::new() });
    }
    // The work of the nodes before each, and then of all.
    let (count, node) = (tree.sizes.nodes, |s| tree.node(s));
    let mut sums = repeated(0_usize, count + 1)?;
    (0..count).for_each(|s| sums[s + 1] = sums[s].saturating_add(node(s).work()));

    let (ranges, mut slots) = (branches(tree, &sums, threads)?, repeated(Slot::default(), count)?);
    let in_top = |&s: &usize| {
        let next = ranges.get(ranges.partition_point(|range| range.end <= s));
        next.is_none_or(|range| s < range.start)
    };
    let top = place(node, (0..count).rev().filter(in_top), count, &mut slots);
    let branches = collected(ranges.into_iter().map(|nodes| Branch {
        work: sums[nodes.end] - sums[nodes.start],
        stacks: place(node, nodes.clone().rev(), nodes.end, &mut slots),
        nodes,
    }))?;
    Ok(Schedule { branches, top, slots: collected(slots.into_iter().map(Slot::words))? })
}

/// The entries of all the stacks of a team.
pub fn workspace(tree: &Tree, threads: usize) -> Result<u128> {
    let Schedule { branches, top, .. } = schedule(tree, threads)?;
    Ok(branches.iter().flat_map(|branch| branch.stacks).chain(top).map(|len| len as u128).sum())
}

/// The roots of the subtrees in a range, from the last.
fn roots<'a>(
    tree: &'a Tree,
    Range { start, end }: Range<usize>,
) -> impl Iterator<Item = usize> + 'a {
    let before = move |end: usize| (end > start).then(|| end - 1);
    std::iter::successors(before(end), move |&s| before(tree.node(s).first))
}

/// Ranges of nodes for a team to share, in order. Each is a subtree, or some whole trees.
/// The nodes that are left are the top, whose fronts the team shares one at a time.
fn branches(tree: &Tree, sums: &[usize], threads: usize) -> Result<Vec<Range<usize>>> {
    let (count, most) = (tree.sizes.nodes, 256 * threads);
    let (total, work_of) = (sums[count], |s: usize| sums[s + 1] - sums[tree.node(s).first]);
    // A subtree with less is left in the top, so that few A22 wait for their parents.
    let is_heavy = |work: usize| work > total / most;
    let (mut branches, mut end) = (reserved(2 * most + 1)?, count);
    for s in roots(tree, 0..count) {
        // Light trees go together.
        if is_heavy(work_of(s)) {
            branches.extend((s + 1 < end).then_some(s + 1..end));
            end = tree.node(s).first;
        } else if is_heavy(sums[end] - sums[tree.node(s).first]) {
            branches.push(tree.node(s).first..std::mem::replace(&mut end, tree.node(s).first));
        }
    }
    let heavy =
        |range| roots(tree, range).map(|s| (work_of(s), s)).filter(|subtree| is_heavy(subtree.0));
    // The heaviest subtree gives up its root, so many times. Returns the subtrees that are left, and
    // the number of times that promised the earliest end.
    let split = |times: usize| {
        let (mut subtrees, mut shared, mut best) =
            (BinaryHeap::from(reserved(most)?), total, (usize::MAX, 0));
        subtrees.extend(heavy(0..count));
        for done in 0..times {
            let (work, s) = subtrees.pop().unwrap_or_default();
            // The last to start keeps the others waiting, and the team gains little in the top.
            let time = work.max(shared / threads + work / 4) + (total - shared) / 4 * 3;
            best = best.min((time, done));
            if work == 0 {
                break;
            }
            subtrees.extend(heavy(tree.node(s).first..s));
            shared = shared - work
                + heavy(tree.node(s).first..s).map(|subtree| subtree.0).sum::<usize>();
        }
        Result::Ok((subtrees, best.1))
    };
    let (subtrees, _) = split(split(usize::MAX)?.1)?;
    branches.extend(subtrees.into_iter().map(|(_, s)| tree.node(s).first..s + 1));
    branches.sort_unstable_by_key(|branch| branch.start);
    Ok(branches)
}
