//! The blocks of a lower triangular matrix around one panel of columns.

use std::ops::Range;

use ndarray::{ArrayView2, ArrayViewMut2, Axis};

/// The paper's blocks, with the trailing matrix E. D is the panel's diagonal block.
///
/// ```text
/// ⎡ ·       ⎤
/// ⎢ R  D    ⎥
/// ⎣ B  C  E ⎦
/// ```
pub struct Blocks<V> {
    pub r: V,
    pub d: V,
    pub b: V,
    pub c: V,
    pub e: V,
}

/// A view, shared or exclusive.
pub trait Split: Sized {
    fn split(self, axis: Axis, at: usize) -> (Self, Self);
}

impl<T> Split for ArrayView2<'_, T> {
    fn split(self, axis: Axis, at: usize) -> (Self, Self) {
        self.split_at(axis, at)
    }
}

impl<T> Split for ArrayViewMut2<'_, T> {
    fn split(self, axis: Axis, at: usize) -> (Self, Self) {
        self.split_at(axis, at)
    }
}

/// The blocks around `panel`.
pub fn blocks<V: Split>(a: V, panel: &Range<usize>) -> Blocks<V> {
    let (_, a) = a.split(Axis(0), panel.start);
    let (left, a) = a.split(Axis(1), panel.start);
    let (middle, right) = a.split(Axis(1), panel.len());
    let [(r, b), (d, c), (_, e)] = [left, middle, right].map(|x| x.split(Axis(0), panel.len()));
    Blocks { r, d, b, c, e }
}

/// Blocks 11, 21 and 22 of the matrix that starts with `panel`.
pub fn partition<V: Split>(a: V, panel: &Range<usize>) -> (V, V, V) {
    let Blocks { d, c, e, .. } = blocks(a, panel);
    (d, c, e)
}

/// One block.
pub fn block<V: Split>(a: V, rows: &Range<usize>, cols: &Range<usize>) -> V {
    let cut =
        |a: V, axis, range: &Range<usize>| a.split(axis, range.end).0.split(axis, range.start).1;
    cut(cut(a, Axis(0), rows), Axis(1), cols)
}

/// Ranges of `width` that cover `0..n`. The last may be narrower.
pub fn steps(n: usize, width: usize) -> impl DoubleEndedIterator<Item = Range<usize>> {
    (0..n).step_by(width.max(1)).map(move |start| start..n.min(start.saturating_add(width)))
}
