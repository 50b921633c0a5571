//! The multifrontal method. Going up, each node adds its A22 into its parent's front. Going down, it
//! takes its A22 from there. The order of the sums is the tree's, so no bit depends on timing.

use std::cmp::Reverse;
use std::ops::Range;

use choldiff_sweeps::structured::{FrontWorker, Step, Storage, workspace};
use choldiff_sweeps::{Error, Result, Scalar, Settings};

use super::assembly::{Link, clear};
use super::schedule::{Slot, branches, cumulative_work, place};
use crate::Tree;
use crate::lists::{repeated, reserved};

pub struct Sweep<'a, T> {
    pub tree: &'a Tree,
    pub step: Step,
    pub inputs: [&'a [T]; 2],
}

/// Nodes that one worker goes through, with their values and the stacks for their A22.
struct Part<'a, T> {
    nodes: Range<usize>,
    slots: &'a [Slot],
    stacks: [Vec<T>; 2],
    /// The column whose pivot failed.
    failed: Option<usize>,
}

/// The values of the nodes from one on, and where they start among the tree's.
struct Panels<'a, T>(&'a mut [T], usize);

impl<T> Panels<'_, T> {
    fn of(&mut self, values: &Range<usize>) -> &mut [T] {
        &mut self.0[values.start - self.1..values.end - self.1]
    }
}

impl<T: Scalar> Part<'_, T> {
    fn a22(&mut self, tree: &Tree, s: usize) -> &mut [T] {
        &mut self.stacks[self.slots[s].stack][self.slots[s].range(&tree.nodes[s])]
    }

    /// The A22 of a child and that of its parent `p`. The child is this part's or the root of `branch`.
    fn pair<'b>(
        &'b mut self,
        tree: &Tree,
        s: usize,
        p: usize,
        branch: Option<&'b mut Self>,
    ) -> [&'b mut [T]; 2] {
        if let Some(branch) = branch {
            return [branch.a22(tree, s), self.a22(tree, p)];
        }
        let [child, parent] = self
            .stacks
            .get_disjoint_mut([s, p].map(|k| self.slots[k].stack))
            .expect("they alternate");
        [
            &mut child[self.slots[s].range(&tree.nodes[s])],
            &mut parent[self.slots[p].range(&tree.nodes[p])],
        ]
    }
}

impl<T: Scalar> Sweep<'_, T> {
    pub fn run(&self, settings: Settings, a: &mut [T]) -> Result {
        let (tree, count, mut w) = (self.tree, self.tree.nodes.len(), FrontWorker::new(settings)?);
        let no_memory = |_| Error::NoMemory;
        let sums = cumulative_work(tree).map_err(no_memory)?;
        let threads = w.threads_for::<T>(sums[count] / 4);
        let ranges = branches(tree, &sums, threads).map_err(no_memory)?;

        let mut slots = repeated(Slot::default(), count).map_err(no_memory)?;
        let mut stacks = reserved(ranges.len() + 1).map_err(no_memory)?;
        let in_top = |s: &usize| {
            ranges
                .get(ranges.partition_point(|range| range.end <= *s))
                .is_none_or(|range| *s < range.start)
        };
        let top = place(tree, (0..count).rev().filter(in_top), count, &mut slots);
        for [first, second] in ranges
            .iter()
            .map(|range| place(tree, range.clone().rev(), range.end, &mut slots))
            .chain([top])
        {
            stacks.push([workspace(first)?, workspace(second)?]);
        }
        let mut parts = reserved(stacks.len()).map_err(no_memory)?;
        let all = ranges.iter().cloned().chain(std::iter::once(0..count));
        parts.extend(all.zip(stacks).map(|(nodes, stacks)| Part {
            nodes,
            slots: &slots,
            stacks,
            failed: None,
        }));
        let (top, branches) = parts.split_last_mut().expect("there is a top");
        // The heaviest go first.
        let mut turns = reserved(ranges.len()).map_err(no_memory)?;
        turns.extend(0..ranges.len());
        turns.sort_unstable_by_key(|&k| Reverse(sums[ranges[k].end] - sums[ranges[k].start]));
        let mut shares = reserved(ranges.len()).map_err(no_memory)?;

        if self.step.is_backward() {
            self.down(&mut w, top, branches, &mut Panels(a, 0));
        }
        let (mut rest, mut done) = (&mut *a, 0);
        for branch in branches.iter_mut() {
            let (start, end) = (
                tree.nodes[branch.nodes.start].values.start,
                tree.nodes[branch.nodes.end - 1].values.end,
            );
            let (own, after) = rest[start - done..].split_at_mut(end - start);
            (rest, done) = (after, end);
            shares.push(Some((branch, Panels(own, start))));
        }
        let in_turn = &mut turns.iter().filter_map(move |&k| shares[k].take());
        w.share(threads.min(ranges.len()), in_turn, &|w, (branch, mut a)| match self
            .step
            .is_backward()
        {
            true => self.down(w, branch, &mut [], &mut a),
            false => self.up(w, branch, &mut [], &mut a),
        });
        if !self.step.is_backward() {
            self.up(&mut w, top, branches, &mut Panels(a, 0));
        }
        let Some(row) = top.failed.map(|k| tree.callers[k]) else { return Ok(()) };
        a[tree.diagonal(row).0] = T::zero();
        Err(Error::NotPositiveDefinite(row + 1))
    }

    /// The step on node `s`. If a pivot fails, returns its column.
    fn front(
        &self,
        w: &mut FrontWorker,
        part: &mut Part<T>,
        s: usize,
        a: &mut Panels<T>,
    ) -> Option<usize> {
        let node = &self.tree.nodes[s];
        let inputs = self.inputs.map(|x| x.get(node.values.clone()).unwrap_or_default());
        let pivots =
            w.step(self.step, node.front(), inputs, a.of(&node.values), part.a22(self.tree, s));
        pivots.err().map(|k| node.columns.start + k)
    }

    fn link(&self, s: usize, p: usize) -> Link<'_> {
        Link {
            places: &self.tree.places[self.tree.nodes[s].below.clone()],
            parent: self.tree.nodes[p].front(),
        }
    }

    /// From the leaves of a part to its roots, past `branches`, which are done.
    fn up<'p>(
        &self,
        w: &mut FrontWorker,
        part: &mut Part<'p, T>,
        branches: &mut [Part<'p, T>],
        a: &mut Panels<T>,
    ) {
        let (nodes, mut branches, mut s) =
            (&self.tree.nodes, branches.iter_mut().peekable(), part.nodes.start);
        while s < part.nodes.end {
            let branch = branches.next_if(|branch| branch.nodes.start == s);
            if let Some(branch) = &branch {
                (s, part.failed) = (branch.nodes.end - 1, branch.failed);
            } else {
                if nodes[s].first == s {
                    clear(nodes[s].below.len(), part.a22(self.tree, s));
                }
                part.failed = self.front(w, part, s, a);
            }
            if part.failed.is_some() {
                return;
            }
            if let Some(p) = nodes[s].parent.filter(|&p| p < part.nodes.end) {
                let [child, a22] = part.pair(self.tree, s, p, branch);
                if nodes[s].first == nodes[p].first {
                    clear(nodes[p].below.len(), a22);
                }
                self.link(s, p).scatter(child, a.of(&nodes[p].values), a22);
            }
            s += 1;
        }
    }

    /// From the roots of a part to its leaves. Each of `branches` is given its A22, and left for later.
    fn down<'p>(
        &self,
        w: &mut FrontWorker,
        part: &mut Part<'p, T>,
        branches: &mut [Part<'p, T>],
        a: &mut Panels<T>,
    ) {
        let (nodes, mut branches, mut end) =
            (&self.tree.nodes, branches.iter_mut().rev().peekable(), part.nodes.end);
        while end > part.nodes.start {
            let (s, branch) = (end - 1, branches.next_if(|branch| branch.nodes.end == end));
            let skipped = branch.as_ref().map(|branch| branch.nodes.start);
            if let Some(p) = nodes[s].parent.filter(|&p| p < part.nodes.end) {
                let ([child, a22], values) = (part.pair(self.tree, s, p, branch), &nodes[p].values);
                let panel = if self.step == Step::ReverseTerm {
                    &self.inputs[1][values.clone()]
                } else {
                    &*a.of(values)
                };
                self.link(s, p).gather(child, panel, a22);
            }
            if skipped.is_none() {
                self.front(w, part, s, a);
            }
            end = skipped.unwrap_or(s);
        }
    }
}
