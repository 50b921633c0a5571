//! The entries of L itself, in sorted columns and with none of the supernodes' padding.
//!
//! A list of them would take more memory than L's values. So they are kept as one bit for each
//! value, and are gone through whenever they are needed.

use choldiff_sweeps::Scalar;

use crate::Result;
use crate::lists::{Lists, inverse, repeated};
use crate::symbolic::Layout;
use crate::tree::{Tree, usize_of, wide};

/// Which of a tree's values are entries of L. Like a tree, it is only borrowed words.
#[derive(Clone, Copy, Debug)]
pub struct FactorColumns<'a> {
    tree: Tree<'a>,
    entries: usize,
    /// The caller's row for each of the factor's.
    permutation: &'a [u32],
    /// The factor's row for each of the caller's.
    rows: &'a [u32],
    /// The node of each of the factor's columns.
    nodes: &'a [u32],
    bits: &'a [u32],
}

impl<'a> FactorColumns<'a> {
    /// The words for the factor of the matrix with this lower triangle.
    pub(crate) fn words(layout: &Layout, lower: &Lists, permutation: &[usize]) -> Result<Vec<u32>> {
        let (n, tree, place) = (layout.order(), layout.tree(), &inverse(permutation)?);
        let mut words = repeated(0, 2 + 3 * n + tree.sizes.values.div_ceil(32))?;
        let (lists, bits) = words.split_at_mut(2 + 3 * n);
        let nodes = permutation.iter().map(|&row| layout.owner(layout.own[row]));
        let all = permutation.iter().chain(place).copied().chain(nodes);
        lists[2..].iter_mut().zip(all).for_each(|(to, k)| *to = k as u32);

        // Row i of L has the columns on the paths from those of PΣPᵀ up the elimination tree to i.
        let entries = lower.pairs().map(|(j, i)| (place[i].max(place[j]), place[i].min(place[j])));
        let (matrix, mut parents, mut marks) =
            (Lists::grouped(n, entries)?, repeated(None, n)?, repeated(n, n)?);
        let (mut count, own) = (0, |k: usize| layout.own[permutation[k]]);
        let position = layout.positions();
        for i in 0..n {
            for mut j in matrix.list(i).iter().copied() {
                while std::mem::replace(&mut marks[j], i) != i {
                    let at = position(own(i), own(j)).expect("the tree has every entry of L");
                    (bits[at / 32], count) = (bits[at / 32] | 1 << (at % 32), count + 1);
                    if j < i {
                        j = *parents[j].get_or_insert(i);
                    }
                }
            }
        }
        lists[..2].copy_from_slice(&wide(count));
        Ok(words)
    }

    /// Those in these words, if there are as many as the tree needs.
    pub fn new(tree: Tree<'a>, words: &'a [u32]) -> Option<Self> {
        let (&entries, mut rest) = words.split_first_chunk()?;
        let [permutation, rows, nodes] = [(); 3].map(|()| rest.split_off(..tree.sizes.order));
        let (permutation, rows, nodes) = (permutation?, rows?, nodes?);
        let columns =
            Self { tree, entries: usize_of(entries), permutation, rows, nodes, bits: rest };
        (rest.len() == tree.sizes.values.div_ceil(32)).then_some(columns)
    }

    /// The order of the matrix.
    pub fn order(self) -> usize {
        self.tree.sizes.order
    }

    /// The number of entries.
    pub fn size(self) -> usize {
        self.entries
    }

    /// The rows of column `j` of L, which rise, each with its position among the values.
    #[inline]
    pub fn column(self, j: usize) -> impl Iterator<Item = (usize, usize)> {
        let node = self.tree.node(self.nodes[j] as usize);
        let start = usize_of(self.tree.diagonal[self.permutation[j] as usize]);
        let [own, below] = self.tree.rows_of(&node);
        let rows = own[(start - node.values.start) / node.front().height()..].iter().chain(below);
        let entries =
            rows.zip(start..).filter(move |&(_, at)| self.bits[at / 32] >> (at % 32) & 1 == 1);
        entries.map(move |(&row, at)| (self.rows[row as usize] as usize, at))
    }

    /// Writes the pointers and the rows of the compressed columns.
    pub fn write_pattern<I>(
        self,
        pointers: &mut [I],
        rows: &mut [I],
        convert: impl Fn(usize) -> I,
    ) {
        let mut count = 0;
        pointers[0] = convert(0);
        for j in 0..self.order() {
            self.column(j).for_each(|(row, _)| (rows[count], count) = (convert(row), count + 1));
            pointers[j + 1] = convert(count);
        }
    }

    /// Calls `visit` with the number and the position of each entry, and whether it is on the diagonal.
    fn each_entry(self, mut visit: impl FnMut(usize, usize, bool)) {
        let mut count = 0;
        for j in 0..self.order() {
            self.column(j).for_each(|(row, at)| {
                visit(count, at, row == j);
                count += 1;
            });
        }
    }

    /// Writes the `entries` of a triangle, from a tree's `values`.
    pub fn gather<T: Scalar>(self, values: &[T], entries: &mut [T]) {
        self.each_entry(|k, at, is_diagonal| entries[k] = real_if(is_diagonal, values[at]));
    }

    /// Its adjoint, for `values` that are zero.
    pub fn scatter<T: Scalar>(self, entries: &[T], values: &mut [T]) {
        self.each_entry(|k, at, is_diagonal| values[at] = real_if(is_diagonal, entries[k]));
    }

    /// Adds a column of any triangle into `values`, and passes over the entries that L lacks. It is
    /// fastest if the rows rise.
    pub fn add_column<T: Scalar>(
        self,
        j: usize,
        entries: impl Iterator<Item = (usize, T)>,
        values: &mut [T],
    ) {
        let (mut own, mut last) = (self.column(j).peekable(), 0);
        for (row, x) in entries {
            if row < std::mem::replace(&mut last, row) {
                own = self.column(j).peekable();
            }
            while own.next_if(|entry| entry.0 < row).is_some() {}
            if let Some(&(_, at)) = own.peek().filter(|entry| entry.0 == row) {
                values[at] += real_if(row == j, x);
            }
        }
    }
}

#[inline(always)]
fn real_if<T: Scalar>(is_diagonal: bool, x: T) -> T {
    if is_diagonal { T::with_re(x.re()) } else { x }
}
