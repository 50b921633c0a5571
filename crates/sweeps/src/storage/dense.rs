//! One triangle of a square array, with any strides.
//!
//! Upper storage is seen through transposed views. That gives Uᵀ, the conjugate of L = Uᴴ. It makes
//! no difference to a step, whose operands are all triangles, and a triangle that acts on vectors is
//! conjugated as it is read.

use std::mem::ManuallyDrop;

use choldiff_blas::{Uplo, as_lower, is_column_major};
use choldiff_kernels::{Diagonal, Kernels, Level, MAX_BATCH_ORDER, Step};
use ndarray::{Array2, ArrayBase, ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis};
use ndarray::{ArrayViewMut1, Ix3, RawData};
use num_traits::{One, Zero};

use super::primitives::{Place, Storage, Sweeper, first_not_finite, step_each};
use crate::dense::factor;
use crate::dense::inverse::invert;
use crate::dense::sweep::Algorithm;
use crate::level3::{Passes, Workspace, lower_line};
use crate::plan::tuning::{in_lanes, is_small};
use crate::right_looking::{forward_term, reverse_term};
use crate::{Error, Method, Pivots, Plan, Report, Result, Routine, Scalar, Settings};

/// A dense matrix of order `n`, in the triangle `uplo` of its array.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dense {
    /// The order of the matrix.
    pub n: usize,
    /// The triangle that holds it.
    pub uplo: Uplo,
}

impl Dense {
    #[inline]
    fn passes<T: Scalar>(self, settings: Settings) -> Passes {
        Passes::new::<T>(settings, self.n)
    }

    /// Whether the kernels take these steps whole, with no plan and no memory but the stack.
    #[inline(always)]
    fn is_small<T: Scalar>(self, settings: Settings, steps: &[Step]) -> bool {
        let is_whole = |step: &Step| match step {
            Step::Factor => true,
            Step::Forward | Step::Reverse => settings.given_nb().is_none_or(|nb| self.n <= nb),
            Step::ForwardTerm | Step::ReverseTerm => false,
        };
        settings.method == Method::Automatic && is_small::<T>(self.n) && steps.iter().all(is_whole)
    }

    fn algorithm<T: Scalar>(self, settings: Settings, steps: &[Step]) -> Result<Algorithm<T>> {
        if steps == [Step::Factor] && !factor::is_the_papers(settings.method) {
            let settings = Settings { method: Method::Automatic, ..settings };
            return Algorithm::new(settings, factor::plan::<T>(settings, self.n), self.n);
        }
        Algorithm::new(settings, Plan::of_sweep::<T>(settings, self.n), self.n)
    }

    #[inline(never)]
    fn planned_step<T: Scalar>(
        self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result {
        self.step_with(&mut self.sweeper(settings, &[step])?, step, inputs, a)
    }

    pub(super) fn each_lower<S: RawData>(self, mut a: ArrayBase<S, Ix3>) -> ArrayBase<S, Ix3> {
        if self.uplo == Uplo::Upper {
            a.swap_axes(1, 2);
        }
        a
    }
}

impl Storage for Dense {
    type Sweeper<T: Scalar> = DenseSweeper<T>;

    const HOLDS_BOTH_TRIANGLES: bool = true;

    #[inline]
    fn order(self) -> usize {
        self.n
    }

    #[inline]
    fn shape(self) -> (usize, usize) {
        (self.n, self.n)
    }

    #[inline]
    fn diagonal(self, k: usize) -> Place {
        (k, k)
    }

    #[inline]
    fn below_diagonal(self, by_columns: bool, mut visit: impl FnMut(Place, usize)) {
        let is_lower = self.uplo == Uplo::Lower;
        let mut entry = |i, j| visit(if is_lower { (i, j) } else { (j, i) }, i);
        for k in 0..self.n {
            match by_columns == is_lower {
                true => (k + 1..self.n).for_each(|i| entry(i, k)),
                false => (0..k).for_each(|j| entry(k, j)),
            }
        }
    }

    fn work(self) -> usize {
        // Moving an entry in and out takes as long as some 32 multiplications in gemm.
        self.n.saturating_mul(self.n).saturating_mul(32 + self.n / 3)
    }

    #[inline(always)]
    fn sweeper<T: Scalar>(self, settings: Settings, steps: &[Step]) -> Result<DenseSweeper<T>> {
        if self.is_small::<T>(settings, steps) {
            return Ok(DenseSweeper { uplo: self.uplo, algorithm: None });
        }
        let algorithm = precompiled!(
            Dense::algorithm(self: Dense, settings: Settings, steps: &[Step]) -> Result<Algorithm<T>>
        );
        Ok(DenseSweeper { uplo: self.uplo, algorithm: Some(algorithm?) })
    }

    /// A small step is compiled apart from the others, or moving a sweeper would add a quarter to it.
    #[inline(always)]
    fn step<T: Scalar>(
        self,
        settings: Settings,
        step: Step,
        inputs: &[ArrayView2<T>],
        a: ArrayViewMut2<T>,
    ) -> Result {
        if self.is_small::<T>(settings, &[step]) {
            // It owns nothing, but the compiler would still call its destructor.
            let sweeper = &mut ManuallyDrop::new(DenseSweeper { uplo: self.uplo, algorithm: None });
            return self.step_with(&mut **sweeper, step, inputs, a);
        }
        self.planned_step(settings, step, inputs, a)
    }

    #[inline]
    fn copy<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) {
        self.passes::<T>(settings).copy(weight, as_lower(self.uplo, a), as_lower(self.uplo, b));
    }

    #[inline(always)]
    fn copied<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        by_columns: bool,
    ) -> Result<Array2<T>> {
        self.passes::<T>(settings).triangle(weight, self.uplo, a, by_columns)
    }

    #[inline]
    fn hermitian_part<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
    ) {
        let (a, b) = (as_lower(self.uplo, a), as_lower(self.uplo, b));
        self.passes::<T>(settings).hermitian_part(weight, a, b);
    }

    #[inline]
    fn mirror<T: Scalar>(self, settings: Settings, weight: T::Real, a: ArrayViewMut2<T>) {
        self.passes::<T>(settings).mirror(weight, as_lower(self.uplo, a));
    }

    #[inline]
    fn first_not_finite<T: Scalar>(self, a: ArrayView2<T>) -> Option<usize> {
        if Passes::is_finite(as_lower(self.uplo, a)) { None } else { first_not_finite(self, a) }
    }

    #[inline]
    fn reverse_in_one_pass<T: Scalar>(
        self,
        settings: Settings,
        weight: T::Real,
        l: ArrayView2<T>,
        l_bar: ArrayView2<T>,
    ) -> Option<Result<Array2<T>>> {
        /// Below this, the unrolled sweep is faster than one in panels.
        const LEAST: usize = 13;
        if settings.method != Method::Automatic || self.n < LEAST {
            return None;
        }
        let (plan, l) = (Plan::of_sweep::<T>(settings, self.n), as_lower(self.uplo, l));
        (self.n <= plan.blocking.crossover()).then(|| {
            let mut w =
                if is_small::<T>(self.n) { Workspace::small() } else { Workspace::new(plan)? };
            let l_bar = as_lower(self.uplo, l_bar);
            let a = w.kernels.reverse_to_new(weight, l, l_bar, is_column_major(&l));
            a.map(|a| as_lower(self.uplo, a)).ok_or(Error::NoMemory)
        })
    }

    fn inverse_column_norms<T: Scalar>(
        self,
        settings: Settings,
        l: ArrayView2<T>,
        mut to: ArrayViewMut1<T::Real>,
    ) -> Option<Result> {
        let n = self.n;
        // A sweep that the kernels take with no plan is as fast.
        (settings.method == Method::Automatic && !is_small::<T>(n)).then(|| {
            let w = &mut Workspace::new(Plan::of_products::<T>(settings, n, [n, n, n / 6]))?;
            let mut x =
                as_lower(self.uplo, self.copied(settings, One::one(), l, is_column_major(&l))?);
            invert(w, Diagonal::Real, x.view_mut());
            let squared = |x: T| x.re() * x.re() + x.im() * x.im();
            to.fill(Zero::zero());
            for k in 0..n {
                if is_column_major(&x) {
                    to[k] = lower_line(x.view(), k, true).fold(to[k], |sum, &x| sum + squared(x));
                } else {
                    let mut sums = to.slice_axis_mut(Axis(0), (..=k).into());
                    sums.zip_mut_with(&lower_line(x.view(), k, false), |sum, &x| {
                        *sum = *sum + squared(x)
                    });
                }
            }
            Ok(())
        })
    }

    fn lanes<T: Scalar>(self) -> Option<usize> {
        Level::chosen().batch_lanes::<T>().filter(|_| self.n <= MAX_BATCH_ORDER)
    }

    /// The kernels take a whole share, and find its bad factors in their lanes.
    fn step_each<T: Scalar>(
        self,
        sweeper: &mut DenseSweeper<T>,
        step: Step,
        (l, a): (Option<ArrayView3<T>>, ArrayViewMut3<T>),
        report: Report,
    ) {
        // A small matrix alone needs no buffer, so the lack of one costs only time.
        let in_lanes = in_lanes::<T>(step, self.n, a.dim().0);
        let Some(Ok(mut kernels)) = in_lanes.then(|| Kernels::new().with_buffer()) else {
            return step_each(self, (sweeper, None), step, (l, a), report);
        };
        let (a, report) = (self.each_lower(a), &mut |index, entry| report(index, entry));
        match l {
            None => kernels.factor_batch(a, report),
            Some(l) => kernels.sweep_batch(step, self.each_lower(l), a, report),
        }
    }
}

/// The memory for the steps of a dense matrix. A small one needs none.
pub struct DenseSweeper<T> {
    uplo: Uplo,
    algorithm: Option<Algorithm<T>>,
}

impl<T: Scalar> Sweeper<T> for DenseSweeper<T> {
    #[inline(always)]
    fn step(&mut self, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>) -> Pivots {
        let (uplo, a) = (self.uplo, as_lower(self.uplo, a));
        match (&mut self.algorithm, step) {
            (None, Step::Factor) => return Kernels::new().factor(a).map_or(Ok(()), Err),
            (None, Step::Forward) => Kernels::new().forward(as_lower(uplo, inputs[0]), a),
            (None, Step::Reverse) => Kernels::new().reverse(as_lower(uplo, inputs[0]), a),
            (algorithm, _) => {
                let algorithm = algorithm.as_mut().expect("it was reserved");
                return precompiled!(planned(
                    algorithm: &mut Algorithm<T>, uplo: Uplo, step: Step, inputs: &[ArrayView2<T>], a: ArrayViewMut2<T>
                ) -> Pivots);
            }
        }
        Ok(())
    }
}

/// One step on the lower triangle of `a`. The inputs are as they were stored.
fn planned<T: Scalar>(
    algorithm: &mut Algorithm<T>,
    uplo: Uplo,
    step: Step,
    inputs: &[ArrayView2<T>],
    a: ArrayViewMut2<T>,
) -> Pivots {
    let (n, input) = (a.nrows(), |k: usize| as_lower(uplo, inputs[k]));
    // The whole matrix is one panel, with no rows below it.
    let panel = |k: usize| input(k).split_at(Axis(0), n);
    let w = &mut algorithm.w;
    match step {
        Step::Factor => return algorithm.factor(a),
        Step::Forward => algorithm.sweep(Routine::Forward, input(0), a),
        Step::Reverse => algorithm.sweep(Routine::Reverse, input(0), a),
        Step::ForwardTerm => forward_term(w, panel(0), panel(1), a.split_at(Axis(0), n)),
        Step::ReverseTerm => reverse_term(w, panel(0), panel(1), a.split_at(Axis(0), n)),
    }
    Ok(())
}
