//! The factorization and the sweeps as tasks on tiles, for a team of threads.
//!
//! Tile (i, j) takes the term of each other column of tiles k in turn, and with k = j it is
//! finished. A task waits only for the tiles that it reads, so the team moves as a wavefront and
//! never meets. Each tile's terms come in a fixed order, so no bit depends on timing.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::ops::Range;
use std::sync::RwLock;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use choldiff_blas::Op::{Adjoint, Plain};
use choldiff_kernels::Term;
use choldiff_threads::{Graph, Task};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};
use num_traits::One;

use crate::level3::{Workspace, block};
use crate::plan::tuning;
use crate::{Error, Result, Routine, Scalar, right_looking};

/// The tiles of a lower triangle, numbered row by row, and the order of their tasks.
#[derive(Clone, Copy, Debug)]
pub struct Tiling {
    /// The order of the matrix.
    pub n: usize,
    /// The order of a tile. Those of the last row may be smaller.
    pub side: usize,
    /// The direction. The factorization goes forward.
    pub routine: Routine,
}

impl Tiling {
    /// The one that a team of `threads` is given.
    pub fn new<T: Scalar>(routine: Routine, n: usize, threads: usize) -> Self {
        Self { n, side: tuning::tile::<T>(n, threads), routine }
    }

    fn count(&self) -> usize {
        self.n.div_ceil(self.side)
    }

    fn range(&self, i: usize) -> Range<usize> {
        i * self.side..self.n.min((i + 1) * self.side)
    }

    /// Its i, j and k.
    pub fn indices(&self, Task { tile, step }: Task) -> [usize; 3] {
        let i = ((8 * tile + 1).isqrt() - 1) / 2;
        let k = if self.routine == Routine::Forward { step } else { self.count() - 1 - step };
        [i, tile - i * (i + 1) / 2, k]
    }
}

impl Graph for Tiling {
    fn tiles(&self) -> usize {
        self.count() * (self.count() + 1) / 2
    }

    fn steps(&self, tile: usize) -> usize {
        let [_, j, first] = self.indices(Task { tile, step: 0 });
        j.abs_diff(first) + 1
    }

    fn inputs(&self, task: Task) -> [Option<usize>; 2] {
        let [i, j, k] = self.indices(task);
        let at = |i: usize, k: usize| Some(i.max(k) * (i.max(k) + 1) / 2 + i.min(k));
        match (self.routine, k == j) {
            (Routine::Forward, false) => [at(i, k), at(j, k)],
            (Routine::Forward, true) => [at(j, j).filter(|_| i != j), None],
            (Routine::Reverse, false) => [at(i, k), None],
            (Routine::Reverse, true) => [None; 2],
        }
    }

    /// The longest chain of tasks that wait for this one shortens as i + j + k moves on.
    fn rank(&self, task: Task) -> usize {
        let sum: usize = self.indices(task).iter().sum();
        if self.routine == Routine::Forward { sum } else { 3 * self.count() - sum }
    }
}

/// A matrix that is being overwritten. The schedule sees to it that no lock is ever waited for.
pub struct Tiles<'a, T> {
    tiling: Tiling,
    tiles: Vec<RwLock<ArrayViewMut2<'a, T>>>,
}

impl<'a, T: Scalar> Tiles<'a, T> {
    /// Divides the lower triangle of `a`.
    pub fn new(tiling: Tiling, a: ArrayViewMut2<'a, T>) -> Result<Self> {
        let mut tiles = Vec::new();
        tiles.try_reserve_exact(tiling.tiles()).or(Err(Error::NoMemory))?;
        for (i, row) in a.into_axis_chunks_iter_mut(Axis(0), tiling.side).enumerate() {
            tiles.extend(
                row.into_axis_chunks_iter_mut(Axis(1), tiling.side).take(i + 1).map(RwLock::new),
            );
        }
        Ok(Self { tiling, tiles })
    }

    /// Lends `work` the task's indices, its two inputs or empty matrices, and its own tile.
    fn lend<R>(
        &self,
        task: Task,
        work: impl FnOnce([usize; 3], [ArrayView2<T>; 2], ArrayViewMut2<T>) -> R,
    ) -> R {
        const FREE: &str = "no task has panicked on a tile that another needs";
        let inputs =
            self.tiling.inputs(task).map(|tile| Some(self.tiles[tile?].read().expect(FREE)));
        let nothing = ArrayView2::from(&[] as &[[T; 0]]);
        let inputs =
            inputs.each_ref().map(|tile| tile.as_ref().map_or(nothing, |tile| tile.view()));
        work(
            self.tiling.indices(task),
            inputs,
            self.tiles[task.tile].write().expect(FREE).view_mut(),
        )
    }

    /// A task of Σ → L. If a pivot fails, returns its index.
    pub fn factor(&self, w: &mut Workspace, task: Task) -> std::result::Result<(), usize> {
        self.lend(task, |[i, j, k], [x, y], a| {
            match (i == j, k == j) {
                // A_ij ← A_ij − L_ik L_jkᴴ
                (false, false) => w.gemm([Plain, Adjoint], x, y, a),
                (true, false) => w.herk(x, a),
                // A_ij ← A_ij L_jj⁻ᴴ
                (false, true) => w.trsm(Adjoint, x, a),
                (true, true) => {
                    right_looking::factor(w, a).map_err(|k| j * self.tiling.side + k)?
                }
            }
            Ok(())
        })
    }

    /// A task of Σ̇ → L̇, or of L̄ → T.
    pub fn sweep(&self, w: &mut Workspace, l: ArrayView2<T>, task: Task) {
        let l = |i, j| block(l, &self.tiling.range(i), &self.tiling.range(j));
        self.lend(task, |[i, j, k], [x, y], mut a| match (self.tiling.routine, i == j, k == j) {
            // A_ij ← A_ij − A_ik L_jkᴴ − L_ik A_jkᴴ
            (Routine::Forward, false, false) => {
                w.gemm([Plain, Adjoint], x, l(j, k), a.view_mut());
                w.gemm([Plain, Adjoint], l(i, k), y, a);
            }
            (Routine::Forward, true, false) => w.her2k(x, l(j, k), a),
            // A_ij ← (A_ij − L_ij A_jjᴴ) L_jj⁻ᴴ
            (Routine::Forward, false, true) => {
                right_looking::forward_below(w, l(j, j), l(i, j), x, a)
            }
            (Routine::Forward, true, true) => right_looking::forward(w, l(j, j), a),

            // A_ij ← A_ij − (A + Aᴴ)_ik L_kj
            (Routine::Reverse, false, false) => match k.cmp(&i) {
                Less => w.gemm([Plain, Plain], x, l(k, j), a),
                Equal => w.add(-T::Real::one(), Term::symmetrized(x), Term::full(l(k, j)), a),
                Greater => w.gemm([Adjoint, Plain], x, l(k, j), a),
            },
            (Routine::Reverse, true, false) => w.gemmt(x, l(k, j), a),
            // A_ij ← A_ij L_jj⁻¹
            (Routine::Reverse, false, true) => w.trsm(Plain, l(j, j), a),
            (Routine::Reverse, true, true) => right_looking::reverse(w, l(j, j), a),
        });
    }
}

/// [`right_looking::factor`] by a team. If there is no memory to list the tiles, nothing is written.
pub(crate) fn factor<T: Scalar>(
    w: &mut Workspace,
    side: usize,
    a: ArrayViewMut2<T>,
) -> Result<std::result::Result<(), usize>> {
    let tiling = Tiling { n: a.nrows(), side, routine: Routine::Forward };
    let (tiles, failed) = (Tiles::new(tiling, a)?, AtomicUsize::new(usize::MAX));
    w.wavefront(&tiling, &|w, task| {
        tiles.factor(w, task).map_err(|k| failed.store(k, Relaxed)).is_ok()
    })?;
    Ok(Some(failed.into_inner()).filter(|&k| k < tiling.n).map_or(Ok(()), Err))
}

/// A sweep by a team. If there is no memory to list the tiles, nothing is written.
pub(crate) fn sweep<T: Scalar>(
    w: &mut Workspace,
    routine: Routine,
    side: usize,
    l: ArrayView2<T>,
    a: ArrayViewMut2<T>,
) -> Result {
    let tiling = Tiling { n: a.nrows(), side, routine };
    let tiles = Tiles::new(tiling, a)?;
    w.wavefront(&tiling, &|w, task| {
        tiles.sweep(w, l, task);
        true
    })
}
