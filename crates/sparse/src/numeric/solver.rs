//! Solves and products with vectors.
//!
//! Most nodes are small, and gathering their rows would cost more than their arithmetic. So such a node works
//! where the vectors lie, a few columns at a time. Several vectors are first copied, so that the entries of each
//! row lie side by side and share the node's indices.

use std::convert::identity;
use std::ops::Range;

use choldiff_sweeps::storage::{Front, FrontSolver, Op, Panels, Rows, Solver, Task};
use choldiff_sweeps::{Error, Level, Passes, Result, Scalar, Settings, precompiled, steps};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::block::{BLOCK, Block, Vectors};
use super::sweep::{values, values_mut};
use crate::lists::reserved;
use crate::tree::{Node, Tree};

/// The vectors that are copied at a time, which are enough for the products of the large nodes.
const SLAB: usize = 64;

/// The vectors that a small node takes at once, whose entries fill two registers of AVX2 in double precision.
const fn group<T: Scalar>() -> usize {
    if T::IS_COMPLEX { 4 } else { 8 }
}

/// Whether a node is faster here than in the kernels, for so many vectors. Measured with
/// `cargo bench --bench sparse_step`.
#[inline(always)]
fn is_small(node: &Node, vectors: usize) -> bool {
    match vectors {
        1 => node.columns.len() <= BLOCK || node.values.len() <= 600,
        _ => node.columns.len() <= 4 * BLOCK || node.values.len().saturating_mul(vectors) <= 80_000,
    }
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

/// One way to do a task on the whole tree.
type Walk<T> = fn(&mut FrontSolver<T, Nodes>, Task<T>);

/// The memory for a tree to act on vectors.
pub struct TreeSolver<'a, T> {
    fronts: FrontSolver<T, Nodes<'a>>,
    /// Its capacity is a slab of two sets of vectors, unless there is only one vector. It is filled as it is needed.
    copies: Vec<T>,
}

impl<'a, T: Scalar> TreeSolver<'a, T> {
    pub fn new(tree: Tree<'a>, settings: Settings, columns: usize) -> Result<Self> {
        let columns =
            if columns > 1 { columns.min(SLAB).next_multiple_of(group::<T>()) } else { columns };
        let copies =
            reserved(if columns > 1 { tree.sizes.order.saturating_mul(2 * columns) } else { 0 });
        let fronts = FrontSolver::new(settings, Nodes(tree, 0..0), tree.sizes.height, columns)?;
        Ok(Self { fronts, copies: copies.or(Err(Error::NoMemory))? })
    }

    /// Does a task. With `then_adjoint`, a solve with L is followed by one with Lᴴ.
    fn run(&mut self, mut task: Task<T>, then_adjoint: bool) {
        let (Self { fronts, copies }, both) = (self, [Op::Plain, Op::Adjoint]);
        let (count, are_contiguous) = match &task {
            Task::Solve(_, _, b) => (b.ncols(), b.is_standard_layout()),
            Task::Multiply(_, _, [_, x], y) => {
                (x.ncols(), x.is_standard_layout() && y.is_standard_layout())
            }
            Task::Outer(_, [x, y], _) => {
                (x.ncols(), x.is_standard_layout() && y.is_standard_layout())
            }
        };
        let order = fronts.panels().0.sizes.order;
        let [one_vector, groups]: [Walk<T>; 2] = if fronts.panels().0.sizes.is_simplicial() {
            [one_vector::<T, true>, groups::<T, true>]
        } else {
            [one_vector::<T, false>, groups::<T, false>]
        };
        let mut walk = |task: Task<T>, through: Walk<T>| match task {
            Task::Solve(_, l, mut b) if then_adjoint => {
                both.into_iter()
                    .for_each(|op| through(fronts, Task::Solve(op, l.view(), b.view_mut())));
            }
            task => through(fronts, task),
        };
        if count <= 1 || copies.capacity() == 0 {
            let are_vectors = count == 1 && are_contiguous;
            return walk(task, if are_vectors { one_vector } else { every_node_by_fronts });
        }
        let len = order * count.min(SLAB).next_multiple_of(group::<T>());
        copies.resize(
            copies.len().max(if let Task::Solve(..) = task { len } else { 2 * len }),
            T::zero(),
        );
        let (first, second) = copies.split_at_mut(len);
        for slab in steps(count, SLAB) {
            let columns = (Axis(1), slab.into());
            match &mut task {
                Task::Solve(op, l, b) => {
                    let b = b.slice_axis_mut(columns.0, columns.1);
                    let mut copy = side_by_side(b.view(), first);
                    walk(Task::Solve(*op, l.view(), copy.view_mut()), groups);
                    put_back(copy.view(), b);
                }
                Task::Multiply(alpha, op, [a, x], y) => {
                    let (x, y) = (
                        x.slice_axis(columns.0, columns.1),
                        y.slice_axis_mut(columns.0, columns.1),
                    );
                    let (x, mut copy) = (side_by_side(x, first), side_by_side(y.view(), second));
                    walk(
                        Task::Multiply(*alpha, *op, [a.view(), x.view()], copy.view_mut()),
                        groups,
                    );
                    put_back(copy.view(), y);
                }
                Task::Outer(alpha, xy, a) => {
                    let [x, y] = xy.map(|x| x.slice_axis_move(columns.0, columns.1));
                    let (x, y) = (side_by_side(x, first), side_by_side(y, second));
                    walk(Task::Outer(*alpha, [x.view(), y.view()], a.view_mut()), groups);
                }
            }
        }
    }
}

impl<T: Scalar> Solver<T> for TreeSolver<'_, T> {
    fn take(&mut self, task: Task<T>) {
        run(self, task, false);
    }

    fn solve_twice(&mut self, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        run(self, Task::Solve(Op::Plain, l.reborrow(), b.reborrow()), true);
    }
}

fn run<T: Scalar>(solver: &mut TreeSolver<T>, task: Task<T>, then_adjoint: bool) {
    fn compiled<T: Scalar>(solver: &mut TreeSolver<T>, task: Task<T>, then_adjoint: bool) {
        solver.run(task, then_adjoint);
    }
    precompiled!(compiled(solver: &mut TreeSolver<T>, task: Task<T>, then_adjoint: bool));
}

/// A row-major copy, with columns of zeros that fill its last group.
fn side_by_side<'a, T: Scalar>(x: ArrayView2<T>, room: &'a mut [T]) -> ArrayViewMut2<'a, T> {
    let shape = (x.nrows(), x.ncols().next_multiple_of(group::<T>()));
    let mut copy = ArrayViewMut2::from_shape(shape, room).expect("it holds a slab");
    if shape != x.dim() {
        copy.fill(T::zero());
    }
    Passes::copy_all(x, copy.slice_axis_mut(Axis(1), (..x.ncols()).into()));
    copy
}

fn put_back<T: Scalar>(copy: ArrayView2<T>, x: ArrayViewMut2<T>) {
    Passes::copy_all(copy.slice_axis(Axis(1), (..x.ncols()).into()), x);
}

/// Does the task for these nodes, with their rows gathered.
fn by_fronts<T: Scalar>(
    fronts: &mut FrontSolver<T, Nodes>,
    task: &mut Task<T>,
    nodes: Range<usize>,
) {
    fronts.panels().1 = nodes;
    fronts.take(task.on(identity, identity));
}

fn every_node_by_fronts<T: Scalar>(fronts: &mut FrontSolver<T, Nodes>, mut task: Task<T>) {
    let nodes = 0..fronts.panels().0.sizes.nodes;
    by_fronts(fronts, &mut task, nodes);
}

fn one_vector<T: Scalar, const SIMPLICIAL: bool>(
    fronts: &mut FrontSolver<T, Nodes>,
    task: Task<T>,
) {
    in_place::<T, 1, SIMPLICIAL>(fronts, task);
}

fn groups<T: Scalar, const SIMPLICIAL: bool>(
    fronts: &mut FrontSolver<T, Nodes>,
    mut task: Task<T>,
) {
    let is_done = Level::chosen().vectorized(
        #[inline(always)]
        || {
            let task = task.on(identity, identity);
            if const { group::<T>() == 4 } {
                in_place::<T, 4, SIMPLICIAL>(fronts, task)
            } else {
                in_place::<T, 8, SIMPLICIAL>(fronts, task)
            }
        },
    );
    if !is_done {
        every_node_by_fronts(fronts, task);
    }
}

/// Does a task whose vectors are contiguous and row-major, in whole groups of K.
#[inline(always)]
fn in_place<T: Scalar, const K: usize, const SIMPLICIAL: bool>(
    fronts: &mut FrontSolver<T, Nodes>,
    mut task: Task<T>,
) {
    let (tree, is_backward) = (fronts.panels().0, matches!(task, Task::Solve(Op::Adjoint, ..)));
    let vectors = match &task {
        _ if K == 1 => 1,
        Task::Solve(.., x) | Task::Multiply(.., x) => x.ncols(),
        Task::Outer(_, [x, _], _) => x.ncols(),
    };
    let (step, mut rest) = (vectors / K, 0..tree.sizes.nodes);
    /// Calls `$method` on each block of the next small nodes and on each group, and gives the node that is not small.
    macro_rules! on_small {
        ($group:ident => $method:ident($($operand:expr),*)) => {
            loop {
                if const { SIMPLICIAL } {
                    return Block::each_column(&tree, is_backward, #[inline(always)] |column| on_small!(@each column, $group => $method($($operand),*)));
                }
                let Some(s) = (if is_backward { rest.next_back() } else { rest.next() }) else { return };
                let node = &tree.node(s);
                if !is_small(node, vectors) {
                    break s;
                }
                let (rows, count) = (tree.rows_of(node), node.columns.len().div_ceil(BLOCK));
                for k in 0..count {
                    let first = BLOCK * if is_backward { count - 1 - k } else { k };
                    match node.columns.len() - first {
                        1 => on_small!(@each Block::<1>::new(node, rows, first), $group => $method($($operand),*)),
                        2 => on_small!(@each Block::<2>::new(node, rows, first), $group => $method($($operand),*)),
                        3 => on_small!(@each Block::<3>::new(node, rows, first), $group => $method($($operand),*)),
                        _ => on_small!(@each Block::<BLOCK>::new(node, rows, first), $group => $method($($operand),*)),
                    }
                }
            }
        };
        (@each $block:expr, $group:ident => $method:ident($($operand:expr),*)) => {{
            let block = $block;
            for $group in 0..step {
                block.$method($($operand),*);
            }
        }};
    }
    loop {
        let large = match &mut task {
            Task::Solve(op, l, b) => {
                let (l, x) = (values(*l), values_mut(b.view_mut()).as_chunks_mut::<K>().0);
                match op {
                    Op::Plain => on_small!(g => solve(l, Vectors(&mut x[g..], step))),
                    Op::Adjoint => on_small!(g => solve_adjoint(l, Vectors(&mut x[g..], step))),
                }
            }
            Task::Multiply(alpha, op, [a, x], y) => {
                let (alpha, a, x) = (*alpha, values(*a), values(*x).as_chunks::<K>().0);
                let y = values_mut(y.view_mut()).as_chunks_mut().0;
                match op {
                    Op::Plain => {
                        on_small!(g => multiply(alpha, a, Vectors(&x[g..], step), Vectors(&mut y[g..], step)))
                    }
                    Op::Adjoint => {
                        on_small!(g => multiply_adjoint(alpha, a, Vectors(&x[g..], step), Vectors(&mut y[g..], step)))
                    }
                }
            }
            Task::Outer(alpha, xy, a) => {
                let (alpha, a) = (*alpha, values_mut(a.view_mut()));
                let [x, y] = xy.map(|x| values(x).as_chunks::<K>().0);
                on_small!(g => outer(alpha, Vectors(&x[g..], step), Vectors(&y[g..], step), a))
            }
        };
        by_fronts(fronts, &mut task, large..large + 1);
    }
}
