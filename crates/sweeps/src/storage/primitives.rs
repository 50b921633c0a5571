//! What a storage scheme must supply.
//!
//! Memory is reserved by making a [`Sweeper`] or a [`Solver`], whose operations then cannot run out
//! of it. No operation touches a place of an array that stands for no entry.

use choldiff_blas::is_column_major;
use choldiff_kernels::{Step, is_pivot};
use ndarray::{
    Array2, ArrayView2, ArrayView3, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3, Axis, Ix3,
};
use num_traits::{Float, One};

use super::solver::{InTurn, Solver};
use crate::dense::factor::mark_failed;
use crate::level3::{scaled, zeros};
use crate::{Error, Pivots, Report, Result, Scalar, Settings};

/// An index into an array of values.
pub type Place = (usize, usize);

/// The factorization, the two sweeps, and the terms of their derivatives.
pub trait Sweeper<T> {
    /// Overwrites `a`, given the step's inputs.
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots;

    /// The factorization, or a sweep with good factors `l`, of as many matrices as the scheme has
    /// [`lanes`](Storage::lanes). A pivot that fails stays on its diagonal.
    fn step_in_lanes(&mut self, _: Step, _l: Option<ArrayView3<T>>, _a: ArrayViewMut3<T>) {
        unreachable!("this scheme has no lanes");
    }
}

/// A storage scheme. The methods that have a body are right for any scheme that stores one
/// triangle, and a scheme replaces one only to be faster, or because it has room for both.
pub trait Storage: Copy + Sync {
    /// The memory for its steps.
    type Sweeper<T: Scalar>: Sweeper<T>;

    /// Whether an array of values has a place for every entry of the other triangle.
    const HOLDS_BOTH_TRIANGLES: bool = false;

    /// The number of diagonal entries.
    fn order(self) -> usize;

    /// The shape of an array of values.
    fn shape(self) -> (usize, usize);

    /// The place of diagonal entry `k`.
    fn diagonal(self, k: usize) -> Place;

    /// Calls `visit` with the place and the row of each entry below the diagonal. `by_columns` says
    /// which order of places is the faster to go through.
    fn below_diagonal(self, by_columns: bool, visit: impl FnMut(Place, usize));

    /// The time of one sweep, as a number of multiplications in gemm. It is an estimate, which only
    /// decides how many threads a batch is worth.
    fn work(self) -> usize;

    /// Reserves the memory for any of `steps`, of which there are at most two.
    fn sweeper<T: Scalar>(self, settings: Settings, steps: &[Step]) -> Result<Self::Sweeper<T>>;

    /// B ← `weight` A, with a real diagonal.
    fn copy<T: Scalar>(
        self,
        _: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        self.below_diagonal(is_column_major(&b), |at, _| b[at] = scaled(a[at], weight));
        self.map_diagonal(&mut b, |at, _| a[at].re() * weight);
    }

    /// `weight` A in a new array, which has zeros in the places that stand for no entry.
    #[inline]
    fn copied<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        by_columns: bool,
    ) -> Result<Array2<T>> {
        let mut b = zeros(self.shape(), by_columns)?;
        self.copy(settings, weight, a, b.view_mut());
        Ok(b)
    }

    /// B ← `weight` (A + Aᴴ)/2, where A has both triangles if the array has room for them.
    fn hermitian_part<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) {
        self.copy(settings, weight, a, b);
    }

    /// Multiplies the entries off the diagonal by `weight`, and writes their adjoints in the other
    /// triangle if the array has room for it.
    fn mirror<T: Scalar>(self, _: Settings, weight: T::Real, mut a: ArrayViewMut2<T>) {
        if !weight.is_one() {
            self.below_diagonal(is_column_major(&a), |at, _| a[at] = scaled(a[at], weight));
        }
    }

    /// Sets every entry to zero.
    fn clear<T: Scalar>(self, mut a: ArrayViewMut2<T>) {
        self.below_diagonal(is_column_major(&a), |at, _| a[at] = T::zero());
        self.map_diagonal(&mut a, |_, _| T::zero().re());
    }

    /// The first row that holds NaN or infinity, but for the imaginary part of the diagonal.
    fn first_not_finite<T: Scalar>(self, a: ArrayView2<T>) -> Option<usize> {
        first_not_finite(self, a)
    }

    /// The first diagonal entry that is not finite and positive.
    #[inline]
    fn bad_diagonal<T: Scalar>(self, l: ArrayView2<T>) -> Option<usize> {
        (0..self.order()).find(|&k| !is_pivot(l[self.diagonal(k)]))
    }

    /// Replaces each diagonal entry with a real number, given its place and its real part.
    #[inline]
    fn map_diagonal<T: Scalar>(
        self,
        a: &mut ArrayViewMut2<T>,
        mut map: impl FnMut(Place, T::Real) -> T::Real,
    ) {
        for at in (0..self.order()).map(|k| self.diagonal(k)) {
            a[at] = T::with_re(map(at, a[at].re()));
        }
    }

    /// Reserves the memory for one step, and takes it.
    #[inline]
    fn step<T: Scalar>(
        self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result {
        self.step_with(&mut self.sweeper(settings, &[step])?, step, inputs, a)
    }

    /// Takes one step. What a failed factorization leaves has a bad diagonal, and so is no factor.
    #[inline(always)]
    fn step_with<T: Scalar>(
        self,
        sweeper: &mut Self::Sweeper<T>,
        step: Step,
        inputs: &[ArrayView2<T>],
        mut a: ArrayViewMut2<T>,
    ) -> Result {
        sweeper.step(step, inputs, a.view_mut()).map_err(|k| {
            mark_failed(&mut a[self.diagonal(k)]);
            Error::NotPositiveDefinite(k + 1)
        })
    }

    /// L̄ → `weight` (T + Tᴴ) in a new array like `l`, if the scheme can do that in one pass.
    #[inline]
    fn reverse_in_one_pass<T: Scalar>(
        self,
        _: Settings,
        _weight: T::Real,
        _l: ArrayView2<T>,
        _l_bar: ArrayView2<T>,
    ) -> Option<Result<Array2<T>>> {
        None
    }

    /// Writes the squared norms of the columns of L⁻¹, if the scheme can do that in less than a sweep.
    fn inverse_column_norms<T: Scalar>(
        self,
        _: Settings,
        _l: ArrayView2<T>,
        _to: ArrayViewMut1<T::Real>,
    ) -> Option<Result> {
        None
    }

    /// The order of its largest dense block. A team, or a system library's threads, can share a large one.
    fn largest_block(self) -> usize {
        self.order()
    }

    /// How many matrices its sweeper can take at once, with one in each lane of a register.
    fn lanes<T: Scalar>(self) -> Option<usize> {
        None
    }

    /// The factorization, or a sweep with the factors `l`, of each `a[k]` on this thread. A matrix whose
    /// factor is bad is reported, and is unchanged.
    fn step_each<T: Scalar>(
        self,
        sweeper: &mut Self::Sweeper<T>,
        step: Step,
        (l, a): (Option<ArrayView3<T>>, ArrayViewMut3<T>),
        report: Report,
    ) {
        step_each(self, (sweeper, self.lanes::<T>()), step, (l, a), report);
    }
}

/// [`Storage::step_each`]: in lanes where there are enough good matrices, and otherwise one by one.
pub(super) fn step_each<T: Scalar, S: Storage>(
    storage: S,
    (sweeper, lanes): (&mut S::Sweeper<T>, Option<usize>),
    step: Step,
    (l, mut a): (Option<ArrayView3<T>>, ArrayViewMut3<T>),
    report: Report,
) {
    let lanes = lanes.unwrap_or(1);
    for (first, mut a) in (0..).step_by(lanes).zip(a.axis_chunks_iter_mut(Axis(0), lanes)) {
        let l = l.map(|l| l.slice_axis_move(Axis(0), (first..first + a.dim().0).into()));
        let are_good = |l: ArrayView3<T>| l.outer_iter().all(|l| storage.bad_diagonal(l).is_none());
        let in_lanes = lanes > 1 && a.dim().0 == lanes && l.is_none_or(are_good);
        if in_lanes {
            sweeper.step_in_lanes(step, l, a.view_mut());
        }
        for (index, a) in a.outer_iter_mut().enumerate() {
            let l = l.map(|l| l.index_axis_move(Axis(0), index));
            let failed = if in_lanes {
                (step == Step::Factor).then(|| storage.bad_diagonal(a.view())).flatten()
            } else {
                l.and_then(|l| storage.bad_diagonal(l))
                    .or_else(|| storage.step_with(sweeper, step, l.as_slice(), a).err()?.row())
            };
            failed.into_iter().for_each(|entry| report(first + index, entry));
        }
    }
}

/// A scheme for a square matrix, which can act on vectors.
pub trait SquareStorage: Storage {
    /// The memory for that.
    type Solver<T: Scalar>: Solver<T>;

    /// Reserves the memory for up to so many vectors at a time.
    fn solver<T: Scalar>(self, settings: Settings, columns: usize) -> Result<Self::Solver<T>>;

    /// That solver, for a triangle and its vectors in each matrix of a batch. It is a loop, unless the
    /// scheme has lanes.
    fn each<T: Scalar>(solver: Self::Solver<T>) -> impl Solver<T, Ix3> {
        InTurn(solver)
    }
}

/// [`Storage::first_not_finite`], entry by entry.
pub(super) fn first_not_finite<T: Scalar>(
    storage: impl Storage,
    a: ArrayView2<T>,
) -> Option<usize> {
    let mut first = (0..storage.order()).find(|&k| !Float::is_finite(a[storage.diagonal(k)].re()));
    storage.below_diagonal(is_column_major(&a), |at, row| {
        if !a[at].is_finite() && first.is_none_or(|first| row < first) {
            first = Some(row);
        }
    });
    first
}
