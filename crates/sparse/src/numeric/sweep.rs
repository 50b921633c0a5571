//! The multifrontal method. Going up, each node adds its A22 into its parent's front. Going down, it
//! takes its A22 from there. The order of the sums is the tree's, so no bit depends on timing.

use std::cmp::Reverse;
use std::ops::Range;

use choldiff_sweeps::storage::{FrontWorkspace, Sweeper};
use choldiff_sweeps::{Error, Pivots, Result, Scalar, Settings, Step, precompiled, workspace};
use ndarray::{ArrayView2, ArrayViewMut2};

use super::assembly::{Link, clear};
use super::schedule::{Schedule, schedule};
use super::simplicial;
use crate::lists::reserved;
use crate::stacks::Slot;
use crate::tree::{Node, Tree, Wide};

const CONTIGUOUS: &str = "a tree's values are contiguous";

pub fn values<T>(a: ArrayView2<'_, T>) -> &[T] {
    a.to_slice().expect(CONTIGUOUS)
}

pub fn values_mut<T>(a: ArrayViewMut2<'_, T>) -> &mut [T] {
    a.into_slice().expect(CONTIGUOUS)
}

/// The memory for the steps of a tree.
pub struct TreeSweeper<'a, T> {
    tree: Tree<'a>,
    w: FrontWorkspace,
    threads: usize,
    /// The subtrees that a team shares, in order.
    branches: Vec<Part<T>>,
    /// All the other nodes.
    top: Part<T>,
    /// Where each A22 lies in its part's stacks. With no branches, the tree itself has that.
    slots: Vec<Wide>,
}

/// Nodes that one thread goes through, with the stacks for their A22.
struct Part<T> {
    nodes: Range<usize>,
    work: usize,
    stacks: [Vec<T>; 2],
    /// The column whose pivot failed.
    failed: Option<usize>,
}

impl<T: Scalar> Part<T> {
    fn new(nodes: Range<usize>, work: usize, [first, second]: [usize; 2]) -> Result<Self> {
        Ok(Self { nodes, work, stacks: [workspace(first)?, workspace(second)?], failed: None })
    }
}

pub fn reserve<T: Scalar>(tree: Tree<'_>, settings: Settings) -> Result<TreeSweeper<'_, T>> {
    let w = FrontWorkspace::new(settings)?;
    let threads = w.threads_for::<T>(tree.sizes.work / 4);
    let Schedule { branches: subtrees, top, slots } =
        schedule(&tree, threads).or(Err(Error::NoMemory))?;
    let mut branches = reserved(subtrees.len()).or(Err(Error::NoMemory))?;
    for subtree in subtrees {
        branches.push(Part::new(subtree.nodes, subtree.work, subtree.stacks)?);
    }
    let top = Part::new(0..tree.sizes.nodes, tree.sizes.work, top)?;
    Ok(TreeSweeper { tree, w, threads, branches, top, slots })
}

impl<T: Scalar> Sweeper<T> for TreeSweeper<'_, T> {
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        let inputs = [0, 1].map(|k| inputs.get(k).map_or(&[][..], |&x| values(x)));
        let a = values_mut(a);
        precompiled!(run(self: &mut TreeSweeper<T>, step: Step, inputs: [&[T]; 2], a: &mut [T]) -> Pivots)
    }
}

fn run<T: Scalar>(
    sweeper: &mut TreeSweeper<T>,
    step: Step,
    inputs: [&[T]; 2],
    a: &mut [T],
) -> Pivots {
    let TreeSweeper { tree, w, threads, branches, top, slots } = sweeper;
    if tree.sizes.is_simplicial() {
        return simplicial::step(tree, step, inputs, a);
    }
    let slots = if slots.is_empty() { tree.slots } else { slots };
    let sweep = Sweep { tree, slots, step, inputs };
    top.failed = None;
    if step.is_backward() {
        sweep.down(w, top, branches, &mut Values(a, 0));
        sweep.in_team(w, *threads, branches, a);
    } else {
        sweep.in_team(w, *threads, branches, a);
        sweep.up(w, top, branches, &mut Values(a, 0));
    }
    top.failed.map_or(Ok(()), |k| Err(tree.callers[k] as usize))
}

/// The values of the nodes from one on, and where they start among the tree's.
struct Values<'a, T>(&'a mut [T], usize);

impl<T> Values<'_, T> {
    #[inline(always)]
    fn of(&mut self, node: &Node) -> &mut [T] {
        &mut self.0[node.values.start - self.1..node.values.end - self.1]
    }
}

/// One step on the whole tree.
struct Sweep<'a, T> {
    tree: &'a Tree<'a>,
    slots: &'a [Wide],
    step: Step,
    inputs: [&'a [T]; 2],
}

impl<T: Scalar> Sweep<'_, T> {
    /// Has a team go through the branches.
    fn in_team(
        &self,
        w: &mut FrontWorkspace,
        threads: usize,
        branches: &mut [Part<T>],
        a: &mut [T],
    ) {
        let (count, mut rest, mut done) = (branches.len(), a, 0);
        if count == 0 {
            return;
        }
        let mut in_order = branches.iter_mut().map(|branch| {
            let start = self.tree.node(branch.nodes.start).values.start;
            let end = self.tree.node(branch.nodes.end - 1).values.end;
            let (own, after) = std::mem::take(&mut rest)[start - done..].split_at_mut(end - start);
            (rest, done, branch.failed) = (after, end, None);
            (branch, Values(own, start))
        });
        // The heaviest go first, if there is memory to sort them. The order changes no result.
        let mut sorted = reserved(count).unwrap_or_default();
        sorted.extend(in_order.by_ref().take(sorted.capacity()));
        sorted.sort_unstable_by_key(|(branch, _)| Reverse(branch.work));
        w.share(
            threads.min(count),
            &mut sorted.into_iter().chain(in_order),
            &|w, (branch, mut a)| match self.step.is_backward() {
                true => self.down(w, branch, &mut [], &mut a),
                false => self.up(w, branch, &mut [], &mut a),
            },
        );
    }

    #[inline(always)]
    fn a22<'p>(&self, part: &'p mut Part<T>, s: usize, node: &Node) -> &'p mut [T] {
        let (stack, range) = Slot::of_words(self.slots[s], node);
        &mut part.stacks[stack][range]
    }

    /// The A22 of a child and that of its parent. The child is this part's or the root of `branch`.
    #[inline(always)]
    fn pair<'p>(
        &self,
        part: &'p mut Part<T>,
        branch: Option<&'p mut Part<T>>,
        [(s, child), (p, parent)]: [(usize, &Node); 2],
    ) -> [&'p mut [T]; 2] {
        if let Some(branch) = branch {
            return [self.a22(branch, s, child), self.a22(part, p, parent)];
        }
        let (child, parent) =
            (Slot::of_words(self.slots[s], child), Slot::of_words(self.slots[p], parent));
        let [first, second] =
            part.stacks.get_disjoint_mut([child.0, parent.0]).expect("they alternate");
        [&mut first[child.1], &mut second[parent.1]]
    }

    /// The step on node `s`. If a pivot fails, returns its column.
    #[inline(always)]
    fn front(
        &self,
        w: &mut FrontWorkspace,
        part: &mut Part<T>,
        (s, node): (usize, &Node),
        a: &mut Values<T>,
    ) -> Option<usize> {
        let inputs = self.inputs.map(|x| x.get(node.values.clone()).unwrap_or_default());
        let pivots = w.step(self.step, node.front(), inputs, a.of(node), self.a22(part, s, node));
        pivots.err().map(|k| node.columns.start + k)
    }

    #[inline(always)]
    fn link(&self, child: &Node, parent: &Node) -> Link<'_> {
        Link { places: &self.tree.places[child.below.clone()], parent: parent.front() }
    }

    /// From the leaves of a part to its roots, past `branches`, which are done.
    fn up(
        &self,
        w: &mut FrontWorkspace,
        part: &mut Part<T>,
        branches: &mut [Part<T>],
        a: &mut Values<T>,
    ) {
        let (mut branches, mut s) = (branches.iter_mut().peekable(), part.nodes.start);
        while s < part.nodes.end {
            let branch = branches.next_if(|branch| branch.nodes.start == s);
            s = branch.as_ref().map_or(s, |branch| branch.nodes.end - 1);
            let node = &self.tree.node(s);
            if let Some(branch) = &branch {
                part.failed = branch.failed;
            } else {
                if node.first == s {
                    clear(node.below.len(), self.a22(part, s, node));
                }
                part.failed = self.front(w, part, (s, node), a);
            }
            if part.failed.is_some() {
                return;
            }
            if let Some(p) = node.parent.filter(|&p| p < part.nodes.end) {
                let parent = &self.tree.node(p);
                let [child, a22] = self.pair(part, branch, [(s, node), (p, parent)]);
                if node.first == parent.first {
                    clear(parent.below.len(), a22);
                }
                self.link(node, parent).scatter(child, a.of(parent), a22);
            }
            s += 1;
        }
    }

    /// From the roots of a part to its leaves. Each of `branches` is given its A22, and left for later.
    fn down(
        &self,
        w: &mut FrontWorkspace,
        part: &mut Part<T>,
        branches: &mut [Part<T>],
        a: &mut Values<T>,
    ) {
        let (mut branches, mut end) = (branches.iter_mut().rev().peekable(), part.nodes.end);
        while end > part.nodes.start {
            let (s, branch) = (end - 1, branches.next_if(|branch| branch.nodes.end == end));
            let (node, skipped) =
                (&self.tree.node(s), branch.as_ref().map(|branch| branch.nodes.start));
            if let Some(p) = node.parent.filter(|&p| p < part.nodes.end) {
                let parent = &self.tree.node(p);
                let [child, a22] = self.pair(part, branch, [(s, node), (p, parent)]);
                let panel = match self.step {
                    Step::ReverseTerm => &self.inputs[1][parent.values.clone()],
                    _ => &*a.of(parent),
                };
                self.link(node, parent).gather(child, panel, a22);
            }
            if skipped.is_none() {
                self.front(w, part, (s, node), a);
            }
            end = skipped.unwrap_or(s);
        }
    }
}
