//! Solves and products with vectors.
//!
//! Most nodes are tiny, and gathering their rows would cost more than their arithmetic. So for one
//! vector such a node works where the vector lies, a few columns at a time.

use std::convert::identity;
use std::ops::Range;

use choldiff_sweeps::storage::{Front, FrontSolver, Op, Panels, Rows, Solver, Task};
use choldiff_sweeps::{Result, Scalar, Settings, precompiled};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::block::{BLOCK, Block};
use super::sweep::{values, values_mut};
use crate::tree::{Node, Tree};

/// Whether a node is faster here than in the kernels. Measured with `cargo bench --bench sparse_step`.
#[inline(always)]
fn is_tiny(node: &Node) -> bool {
    node.columns.len() <= BLOCK || node.values.len() <= 600
}

/// Some of a tree's nodes, as a sequence of fronts.
struct Nodes<'a>(Tree<'a>, Range<usize>);

impl<T> Panels<T> for Nodes<'_> {
    fn read(
        &mut self,
        a: ArrayView2<T>,
        is_backward: bool,
        visit: &mut dyn FnMut(Front, Rows, &[T]),
    ) {
        let (a, mut nodes) = (values(a), self.1.clone().map(|s| self.0.node(s)));
        while let Some(node) = if is_backward { nodes.next_back() } else { nodes.next() } {
            visit(node.front(), Rows::Listed(self.0.rows_of(&node)), &a[node.values]);
        }
    }

    fn update(&mut self, a: ArrayViewMut2<T>, visit: &mut dyn FnMut(Front, Rows, &mut [T])) {
        let a = values_mut(a);
        for node in self.1.clone().map(|s| self.0.node(s)) {
            visit(node.front(), Rows::Listed(self.0.rows_of(&node)), &mut a[node.values]);
        }
    }
}

/// The memory for a tree to act on vectors.
pub struct TreeSolver<'a, T> {
    tree: Tree<'a>,
    fronts: FrontSolver<T, Nodes<'a>>,
}

impl<'a, T: Scalar> TreeSolver<'a, T> {
    pub fn new(tree: Tree<'a>, settings: Settings, columns: usize) -> Result<Self> {
        let fronts = FrontSolver::new(settings, Nodes(tree, 0..0), tree.sizes.height, columns)?;
        Ok(Self { tree, fronts })
    }

    /// Does the task for these nodes, with their rows gathered.
    fn by_fronts(&mut self, task: &mut Task<T>, nodes: Range<usize>) {
        self.fronts.panels().1 = nodes;
        self.fronts.take(task.on(identity, identity));
    }
}

impl<T: Scalar> Solver<T> for TreeSolver<'_, T> {
    fn take(&mut self, task: Task<T>) {
        precompiled!(run(self: &mut TreeSolver<T>, task: Task<T>));
    }
}

fn run<T: Scalar>(solver: &mut TreeSolver<T>, mut task: Task<T>) {
    let is_vector = |x: ArrayView2<T>| x.len_of(Axis(1)) == 1 && x.is_standard_layout();
    let (tree, is_backward) = (solver.tree, matches!(task, Task::Solve(Op::Adjoint, ..)));
    let are_vectors = match &task {
        Task::Solve(_, _, b) => is_vector(b.view()),
        Task::Multiply(_, _, [_, x], y) => is_vector(x.view()) && is_vector(y.view()),
        Task::Outer(_, [x, y], _) => is_vector(x.view()) && is_vector(y.view()),
    };
    let mut rest = 0..tree.sizes.nodes;
    if !are_vectors {
        return solver.by_fronts(&mut task, rest);
    }
    /// Calls `$method` on each block of the next tiny nodes, and gives the node that is not tiny.
    macro_rules! on_tiny {
        ($method:ident($($operand:expr),*)) => {
            loop {
                let Some(s) = (if is_backward { rest.next_back() } else { rest.next() }) else { return };
                let node = &tree.node(s);
                if !is_tiny(node) {
                    break s;
                }
                let (rows, count) = (tree.rows_of(node), node.columns.len().div_ceil(BLOCK));
                for k in 0..count {
                    let first = BLOCK * if is_backward { count - 1 - k } else { k };
                    match node.columns.len() - first {
                        1 => Block::<1>::new(node, rows, first).$method($($operand),*),
                        2 => Block::<2>::new(node, rows, first).$method($($operand),*),
                        3 => Block::<3>::new(node, rows, first).$method($($operand),*),
                        _ => Block::<BLOCK>::new(node, rows, first).$method($($operand),*),
                    }
                }
            }
        };
    }
    loop {
        let large = match &mut task {
            Task::Solve(op, l, b) => {
                let (l, x) = (values(*l), values_mut(b.view_mut()));
                if *op == Op::Plain { on_tiny!(solve(l, x)) } else { on_tiny!(solve_adjoint(l, x)) }
            }
            Task::Multiply(alpha, op, [a, x], y) => {
                let (alpha, a, x, y) = (*alpha, values(*a), values(*x), values_mut(y.view_mut()));
                match op {
                    Op::Plain => on_tiny!(multiply(alpha, a, x, y)),
                    Op::Adjoint => on_tiny!(multiply_adjoint(alpha, a, x, y)),
                }
            }
            Task::Outer(alpha, [x, y], a) => {
                let (alpha, x, y, a) = (*alpha, values(*x), values(*y), values_mut(a.view_mut()));
                on_tiny!(outer(alpha, x, y, a))
            }
        };
        solver.by_fronts(&mut task, large..large + 1);
    }
}
