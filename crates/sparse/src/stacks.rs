//! Where each A22 lies while it is needed.

use std::ops::Range;

use crate::tree::{Node, Wide, usize_of, wide};

/// The place of an A22 in one of two stacks. A child's is never in the stack of its parent's.
#[derive(Clone, Copy, Default)]
pub struct Slot {
    stack: usize,
    /// How much of each stack the node's ancestors hold meanwhile.
    taken: [usize; 2],
}

impl Slot {
    fn end(self, node: &Node) -> usize {
        self.taken[self.stack].saturating_add(node.trailing())
    }

    /// Its start, and in the lowest bit its stack.
    pub fn words(self) -> Wide {
        wide(self.taken[self.stack].saturating_mul(2) | self.stack)
    }

    /// The stack and the entries that those words stand for.
    #[inline(always)]
    pub fn of_words(words: Wide, node: &Node) -> (usize, Range<usize>) {
        let (start, stack) = (usize_of(words) / 2, usize_of(words) % 2);
        (stack, start..start + node.trailing())
    }
}

/// Gives some nodes, which come from the last, their slots in stacks of their own, and returns the
/// sizes of those. A parent's A22 is not needed within its first subtree, so that takes its place.
pub fn place(
    node: impl Fn(usize) -> Node,
    chosen: impl Iterator<Item = usize>,
    end: usize,
    slots: &mut [Slot],
) -> [usize; 2] {
    let mut sizes = [0; 2];
    for s in chosen {
        let child = node(s);
        if let Some(p) = child.parent.filter(|&p| p < end) {
            let (Slot { stack, mut taken }, parent) = (slots[p], node(p));
            if child.first != parent.first {
                taken[stack] = slots[p].end(&parent);
            }
            slots[s] = Slot { stack: 1 - stack, taken };
        }
        sizes[slots[s].stack] = sizes[slots[s].stack].max(slots[s].end(&child));
    }
    sizes
}
