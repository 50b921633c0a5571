//! The tree as a storage scheme. With P the permutation, the triangle that acts on vectors is
//! Pᵀ L P, so they are all in the caller's order.

mod assembly;
mod block;
mod schedule;
mod simplicial;
mod solver;
mod sweep;

use choldiff_sweeps::storage::{Place, SquareStorage, Storage};
use choldiff_sweeps::{Result, Scalar, Settings, Step, precompiled, scaled};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::tree::{Tree, usize_of};
pub use schedule::workspace;
use solver::TreeSolver;
use sweep::TreeSweeper;

impl<'a> Storage for Tree<'a> {
    type Sweeper<T: Scalar> = TreeSweeper<'a, T>;

    #[inline]
    fn order(self) -> usize {
        self.sizes.order
    }

    #[inline]
    fn shape(self) -> (usize, usize) {
        (self.sizes.values, 1)
    }

    /// By the caller's row.
    #[inline]
    fn diagonal(self, k: usize) -> Place {
        (usize_of(self.diagonal[k]), 0)
    }

    fn below_diagonal(self, _: bool, mut visit: impl FnMut(Place, usize)) {
        for node in self.nodes() {
            let ([own, below], height) = (self.rows_of(&node), node.front().height());
            for j in 0..own.len() {
                let places = node.values.start + j * height + j + 1..;
                places
                    .zip(own[j + 1..].iter().chain(below))
                    .for_each(|(at, &row)| visit((at, 0), row as usize));
            }
        }
    }

    fn work(self) -> usize {
        self.sizes.work
    }

    fn sweeper<T: Scalar>(self, settings: Settings, _: &[Step]) -> Result<TreeSweeper<'a, T>> {
        precompiled!(sweep::reserve(self: Tree, settings: Settings) -> Result<TreeSweeper<T>>)
    }

    fn largest_block(self) -> usize {
        self.sizes.height
    }

    /// The unused triangles of the diagonal blocks are copied too, as a caller keeps nothing there.
    fn copy<T: Scalar>(
        self,
        _: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        b.zip_mut_with(&a, |to, &x| *to = scaled(x, weight));
        if T::IS_COMPLEX {
            self.map_diagonal(&mut b, |_, x| x);
        }
    }

    fn clear<T: Scalar>(self, mut a: ArrayViewMut2<T>) {
        a.fill(T::zero());
    }
}

impl<'a> SquareStorage for Tree<'a> {
    type Solver<T: Scalar> = TreeSolver<'a, T>;

    fn solver<T: Scalar>(self, settings: Settings, columns: usize) -> Result<Self::Solver<T>> {
        TreeSolver::new(self, settings, columns)
    }
}
