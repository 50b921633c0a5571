//! Solves and products with vectors, whose rows are gathered for each front.

use choldiff_sweeps::structured::{Action, FrontWorker, workspace};
use choldiff_sweeps::{Result, Scalar, Settings};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::Tree;
use crate::symbolic::Node;

/// Room for the rows of any front, in so many vectors.
fn room<T: Scalar>(tree: &Tree, count: usize) -> Result<Vec<T>> {
    workspace(tree.nodes.iter().map(|node| node.front().height()).max().unwrap_or(0) * count)
}

/// Calls `visit` with each entry of a front's vectors: its place among them, and in the caller's.
#[inline(always)]
fn each_entry(
    tree: &Tree,
    node: &Node,
    count: usize,
    mut visit: impl FnMut(usize, (usize, usize)),
) {
    let height = node.front().height();
    for k in 0..count {
        tree.rows_of(node)
            .enumerate()
            .for_each(|(place, i)| visit(k * height + place, (tree.callers[i], k)));
    }
}

fn gathered<'a, T: Scalar>(
    tree: &Tree,
    node: &Node,
    x: ArrayView2<T>,
    room: &'a mut [T],
) -> &'a mut [T] {
    each_entry(tree, node, x.ncols(), |place, at| room[place] = x[at]);
    &mut room[..node.front().height() * x.ncols()]
}

pub fn act<T: Scalar>(
    tree: &Tree,
    settings: Settings,
    action: Action,
    a: &[T],
    mut x: ArrayViewMut2<T>,
) -> Result {
    let (mut w, count, mut nodes) = (FrontWorker::new(settings)?, x.ncols(), tree.nodes.iter());
    let (mut for_x, mut spare) = (room(tree, count)?, room(tree, count)?);
    while let Some(node) = if action.is_backward() { nodes.next_back() } else { nodes.next() } {
        let own = gathered(tree, node, x.view(), &mut for_x);
        w.act(action, node.front(), &a[node.values.clone()], own, &mut spare);
        each_entry(tree, node, count, |place, at| x[at] = own[place]);
    }
    Ok(())
}

pub fn outer<T: Scalar>(
    tree: &Tree,
    settings: Settings,
    x: ArrayView2<T>,
    y: ArrayView2<T>,
    a: &mut [T],
) -> Result {
    let (mut w, mut for_x, mut for_y) =
        (FrontWorker::new(settings)?, room(tree, x.ncols())?, room(tree, x.ncols())?);
    for node in &tree.nodes {
        let (x, y) = (gathered(tree, node, x, &mut for_x), gathered(tree, node, y, &mut for_y));
        w.outer(node.front(), x, y, &mut a[node.values.clone()]);
    }
    Ok(())
}
