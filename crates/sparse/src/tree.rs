//! The tree of supernodes, as the numerical work reads it.
//!
//! All of it lies in one array of 32-bit words, which a framework can hold as it holds any array.
//! A [`Tree`] only borrows those. It checks every index, so words that are wrong can give a wrong
//! result or a panic, but can never reach other memory.

use std::ops::Range;

use choldiff_sweeps::storage::Front;

/// A number of up to 64 bits, as two words with the lower first.
pub type Wide = [u32; 2];

pub fn wide(x: usize) -> Wide {
    [x as u32, (x as u64 >> 32) as u32]
}

#[inline(always)]
pub fn usize_of([low, high]: Wide) -> usize {
    (u64::from(high) << 32 | u64::from(low)) as usize
}

/// A supernode. Its values are a column-major panel, whose diagonal block has an unused triangle.
#[derive(Clone, Debug)]
pub struct Node {
    pub columns: Range<usize>,
    /// Its part of the lists of rows below the nodes.
    pub below: Range<usize>,
    pub values: Range<usize>,
    pub parent: Option<usize>,
    /// The first node of its subtree, which ends with itself.
    pub first: usize,
}

impl Node {
    const WORDS: usize = 9;
    const NO_PARENT: u32 = u32::MAX;

    #[inline(always)]
    pub fn front(&self) -> Front {
        let (width, below) = (self.columns.len(), self.below.len());
        Front { width, below, bandwidth: width + below - 1, ld: width + below, ld22: below }
    }

    /// The entries of its A22.
    #[inline(always)]
    pub fn trailing(&self) -> usize {
        self.below.len().saturating_mul(self.below.len())
    }

    /// The time of its step and its assembly, as multiplications in gemm. It is an estimate, which
    /// only balances the threads.
    pub fn work(&self) -> usize {
        let (w, r) = (self.columns.len() as f64, self.below.len() as f64);
        (2000.0 + w * (w * w / 3.0 + w * r + r * r) + 24.0 * (w + r) * (w + r)) as usize
    }

    pub fn words(&self) -> [u32; Self::WORDS] {
        let ([row_low, row_high], [low, high]) = (wide(self.below.start), wide(self.values.start));
        let [column, width, below, first] =
            [self.columns.start, self.columns.len(), self.below.len(), self.first]
                .map(|x| x as u32);
        let parent = self.parent.map_or(Self::NO_PARENT, |parent| parent as u32);
        [column, width, below, first, parent, row_low, row_high, low, high]
    }

    #[inline(always)]
    fn of_words(words: [u32; Self::WORDS]) -> Self {
        let [column, width, below, first, parent, row_low, row_high, low, high] = words;
        let [column, width, below, first] = [column, width, below, first].map(|x| x as usize);
        let (row, value) = (usize_of([row_low, row_high]), usize_of([low, high]));
        Self {
            columns: column..column + width,
            below: row..row + below,
            values: value..value + width * (width + below),
            parent: (parent != Self::NO_PARENT).then_some(parent as usize),
            first,
        }
    }
}

/// The numbers at the start of a tree's words.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sizes {
    /// The order of the matrix.
    pub order: usize,
    pub nodes: usize,
    /// The rows below all the nodes.
    pub below: usize,
    /// The words of the list `places`.
    pub places: usize,
    /// The values of a factor.
    pub values: usize,
    /// The most rows in a front.
    pub height: usize,
    /// The time of a factorization, as multiplications in gemm.
    pub work: usize,
    /// The entries of the two stacks that hold the A22, on one thread.
    pub stacks: [usize; 2],
}

impl Sizes {
    const WORDS: usize = 18;

    pub fn words(self) -> impl Iterator<Item = u32> {
        let Self { order, nodes, below, places, values, height, work, stacks } = self;
        [order, nodes, below, places, values, height, work, stacks[0], stacks[1]]
            .into_iter()
            .flat_map(wide)
    }

    fn of_words(words: &[u32; Self::WORDS]) -> Self {
        let [order, nodes, below, places, values, height, work, first, second] =
            std::array::from_fn(|k| usize_of([words[2 * k], words[2 * k + 1]]));
        Self { order, nodes, below, places, values, height, work, stacks: [first, second] }
    }

    /// The words of each list that follows, in the order of the fields of [`Tree`].
    fn lengths(self) -> [usize; 6] {
        let Self { order, nodes, below, places, .. } = self;
        let times = usize::saturating_mul;
        [times(nodes, Node::WORDS), times(nodes, 2), below, places, order, times(order, 2)]
    }

    /// Whether each node is one column. The values are then compressed columns with no padding, and a step
    /// adds to a node's A22 where its entries lie.
    #[inline(always)]
    pub fn is_simplicial(self) -> bool {
        self.nodes == self.order
    }

    /// The words of the whole tree.
    pub fn total(self) -> usize {
        self.lengths().into_iter().fold(Self::WORDS, usize::saturating_add)
    }
}

/// The pattern of a factor, padded to whole supernodes. An array of its values is one column.
#[derive(Clone, Copy, Debug)]
pub struct Tree<'a> {
    pub(crate) sizes: Sizes,
    /// In postorder, with the largest of each node's subtrees first. So only O(log n) nodes at a time
    /// have one subtree done and another to do.
    nodes: &'a [[u32; Node::WORDS]],
    /// Where each node's A22 lies when one thread does all the work.
    pub(crate) slots: &'a [Wide],
    /// The caller's row for each row below each node.
    pub(crate) below: &'a [u32],
    /// For each of those, its place among the rows of the parent's front. A [simplicial](Sizes::is_simplicial) tree
    /// has instead, for each node, where each entry of the lower triangle of its A22 lies among the values.
    pub(crate) places: &'a [u32],
    /// The caller's row for each of the tree's.
    pub(crate) callers: &'a [u32],
    /// Where the diagonal entry of each of the caller's rows lies among the values.
    pub(crate) diagonal: &'a [Wide],
}

impl<'a> Tree<'a> {
    /// The tree in these words, if there are as many as their start says.
    #[inline]
    pub fn new(words: &'a [u32]) -> Option<Self> {
        let (sizes, mut rest) = words.split_first_chunk()?;
        let sizes = Sizes::of_words(sizes);
        (sizes.total() == words.len()).then_some(())?;
        let [nodes, slots, below, places, callers, diagonal] =
            sizes.lengths().map(|len| rest.split_off(..len).expect("they add up"));
        let (nodes, slots, diagonal) =
            (nodes.as_chunks().0, slots.as_chunks().0, diagonal.as_chunks().0);
        Some(Self { sizes, nodes, slots, below, places, callers, diagonal })
    }

    #[inline(always)]
    pub(crate) fn node(&self, s: usize) -> Node {
        Node::of_words(self.nodes[s])
    }

    #[inline(always)]
    pub(crate) fn nodes(&self) -> impl DoubleEndedIterator<Item = Node> + use<'a> {
        self.nodes.iter().map(|&words| Node::of_words(words))
    }

    /// For each column of a simplicial tree, the caller's row for it, and the number of rows below it.
    #[inline(always)]
    pub(crate) fn columns(&self) -> impl DoubleEndedIterator<Item = (usize, usize)> + use<'a> {
        debug_assert!(self.sizes.is_simplicial());
        self.callers
            .iter()
            .zip(self.nodes)
            .map(|(&own, &[_, _, below, ..])| (own as usize, below as usize))
    }

    /// The caller's rows of a node's front: those of its own columns, and those below.
    #[inline(always)]
    pub(crate) fn rows_of(&self, node: &Node) -> [&'a [u32]; 2] {
        [&self.callers[node.columns.clone()], &self.below[node.below.clone()]]
    }
}
