//! LAPACK's band storage.

mod fronts;
mod shape;
mod window;

pub use shape::Banded;

use std::ops::Range;

use choldiff_blas::Uplo;
use choldiff_kernels::{SmallFronts, Step, is_pivot};
use ndarray::{ArrayView2, ArrayViewMut2, Axis};

use super::primitives::{Place, SquareStorage, Storage};
use super::small_fronts::SmallOr;
use super::vectors::FrontSolver;
use crate::level3::{block, scaled};
use crate::{Result, Scalar, Settings};
use fronts::{BandPanels, FrontSweeper};

impl Banded {
    fn kernels<T: Scalar>(self, on_vectors: bool) -> Option<SmallFronts> {
        SmallFronts::of_band::<T>(self.bandwidth(), self.uplo == Uplo::Upper, on_vectors)
    }
}

impl Storage for Banded {
    type Sweeper<T: Scalar> = SmallOr<FrontSweeper<T>>;

    #[inline]
    fn order(self) -> usize {
        self.n
    }

    #[inline]
    fn shape(self) -> (usize, usize) {
        (self.kd + 1, self.n)
    }

    #[inline]
    fn diagonal(self, k: usize) -> Place {
        (if self.uplo == Uplo::Lower { 0 } else { self.kd }, k)
    }

    #[inline]
    fn below_diagonal(self, _: bool, mut visit: impl FnMut(Place, usize)) {
        let Self { n, kd, uplo } = self;
        for k in 0..n {
            match uplo {
                Uplo::Lower => (1..=kd.min(n - 1 - k)).for_each(|d| visit((d, k), k + d)),
                Uplo::Upper => (kd - kd.min(k)..kd).for_each(|row| visit((row, k), k)),
            }
        }
    }

    #[inline]
    fn bad_diagonal<T: Scalar>(self, l: ArrayView2<T>) -> Option<usize> {
        // With no branch in it, the first pass goes at the speed of memory.
        let diagonal = l.row(self.diagonal(0).0);
        let are_good = diagonal.fold(true, |all, &d| all & is_pivot(d));
        if are_good { None } else { diagonal.iter().position(|&d| !is_pivot(d)) }
    }

    fn work(self) -> usize {
        // Each column waits for the last, which takes as long as some 200 multiplications in gemm.
        self.n.saturating_mul(
            (self.bandwidth() + 16).saturating_mul(self.bandwidth()).saturating_add(200),
        )
    }

    fn sweeper<T: Scalar>(self, settings: Settings, steps: &[Step]) -> Result<Self::Sweeper<T>> {
        SmallOr::new(self.kernels::<T>(false), steps, || FrontSweeper::new(self, settings, steps))
    }

    fn largest_block(self) -> usize {
        self.bandwidth()
    }

    fn lanes<T: Scalar>(self) -> Option<usize> {
        self.kernels::<T>(false)?.lanes::<T>()
    }

    fn copy<T: Scalar>(
        self,
        _: Settings,
        weight: T::Real,
        mut a: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        // Turned half round, upper storage has the shape of lower storage.
        for axis in [Axis(0), Axis(1)].into_iter().filter(|_| self.uplo == Uplo::Upper) {
            a.invert_axis(axis);
            b.invert_axis(axis);
        }
        let mut copy = |rows: Range<usize>, columns: Range<usize>| {
            let (from, mut to) = (block(a, &rows, &columns), block(b.view_mut(), &rows, &columns));
            to.zip_mut_with(&from, |to, &x| *to = scaled(x, weight));
        };
        // The imaginary part of the diagonal may be anything, so nothing is computed with it.
        let (first, whole) = (usize::from(T::IS_COMPLEX), self.n.saturating_sub(self.kd));
        copy(first..self.kd + 1, 0..whole);
        (whole..self.n).for_each(|j| copy(first..self.n - j, j..j + 1));
        if T::IS_COMPLEX {
            b.row_mut(0).zip_mut_with(&a.row(0), |to, x| *to = T::with_re(x.re()));
            b.row_mut(0).mapv_inplace(|x| scaled(x, weight));
        }
    }
}

impl SquareStorage for Banded {
    type Solver<T: Scalar> = SmallOr<FrontSolver<T, BandPanels<T>>>;

    fn solver<T: Scalar>(self, settings: Settings, columns: usize) -> Result<Self::Solver<T>> {
        SmallOr::new(self.kernels::<T>(true), &[], || BandPanels::solver(self, settings, columns))
    }
}
