//! One front: a panel of columns, and the trailing triangle of the rows below it.

use choldiff_blas::Op;
use choldiff_kernels::{Action, Front, Step, Term};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::One;

use super::on_vectors;
use crate::dense::factor::fastest;
use crate::dense::sweep::by_default;
use crate::level3::{Passes, Workspace};
use crate::plan::{threads_of_batch, tuning::is_narrow};
use crate::right_looking::{Panel, forward_term, reverse_below, reverse_term};
use crate::{Pivots, Plan, Result, Routine, Scalar, Settings};

const FITS: &str = "the slice holds the front";

fn matrix<T>(a: &[T], shape: (usize, usize), ld: usize) -> ArrayView2<'_, T> {
    ArrayView2::from_shape(shape.strides(if shape.0 == 0 { (0, 0) } else { (1, ld) }), a)
        .expect(FITS)
}

fn matrix_mut<T>(a: &mut [T], shape: (usize, usize), ld: usize) -> ArrayViewMut2<'_, T> {
    let strides = if shape.0 == 0 { (0, 0) } else { (1, ld) };
    ArrayViewMut2::from_shape(shape.strides(strides), a).expect(FITS)
}

/// Blocks 11 and 21 of a panel.
fn blocks<T>(front: Front, a: &[T]) -> (ArrayView2<'_, T>, ArrayView2<'_, T>) {
    matrix(a, (front.height(), front.width), front.ld).split_at(Axis(0), front.width)
}

fn blocks_mut<T>(front: Front, a: &mut [T]) -> (ArrayViewMut2<'_, T>, ArrayViewMut2<'_, T>) {
    matrix_mut(a, (front.height(), front.width), front.ld).split_at(Axis(0), front.width)
}

/// The blocks of a front, each with any strides.
pub(super) struct FrontBlocks<'a, T> {
    pub a11: ArrayViewMut2<'a, T>,
    pub a21: ArrayViewMut2<'a, T>,
    pub a22: ArrayViewMut2<'a, T>,
}

/// A workspace that plans each front by its size. No operation of it can fail.
///
/// A front that is not narrow must be stored whole, with zeros past its bandwidth.
#[derive(Debug)]
pub struct FrontWorkspace {
    w: Workspace,
    settings: Settings,
}

impl FrontWorkspace {
    /// With fewer vectors than this, packing a panel costs more than it saves.
    const FEW: usize = 4;

    /// Reserves the memory. Of the settings, only the threads count.
    pub fn new(settings: Settings) -> Result<Self> {
        let settings = Settings { threads: settings.threads, ..Settings::default() };
        Ok(Self { w: Workspace::new(Plan::SMALL)?, settings })
    }

    /// The threads that so many multiplications are worth, in parts that share no operand.
    pub fn threads_for<T: Scalar>(&self, multiplications: usize) -> usize {
        threads_of_batch::<T>(self.settings, [multiplications, 1, 1])
    }

    /// Has a team of serial workspaces call `work` on every part.
    pub fn share<X>(
        &mut self,
        threads: usize,
        parts: &mut (dyn Iterator<Item = X> + Send),
        work: &(dyn Fn(&mut Self, X) + Sync),
    ) {
        let serial = self.settings.serial();
        let own = std::mem::replace(&mut self.settings, serial);
        choldiff_threads::share(threads, self, || Self::new(serial).ok(), parts, work);
        self.settings = own;
    }

    fn planned<T: Scalar>(&mut self, n: usize, multiplications: [usize; 3]) -> &mut Workspace {
        self.w.plan = Plan::of_products::<T>(self.settings, n, multiplications);
        &mut self.w
    }

    fn for_diagonal<T: Scalar>(&mut self, (_, width): (usize, usize)) -> &mut Workspace {
        self.planned::<T>(width, [width, width, width / 3])
    }

    fn for_below<T: Scalar>(&mut self, (below, width): (usize, usize)) -> &mut Workspace {
        self.planned::<T>(width + below, [width + below, below, width])
    }

    /// One step. If a pivot fails, returns its column.
    #[inline]
    pub fn step<T: Scalar>(
        &mut self,
        step: Step,
        front: Front,
        inputs: [&[T]; 2],
        a: &mut [T],
        a22: &mut [T],
    ) -> Pivots {
        if is_narrow::<T>(front) {
            return self.w.kernels.step(step, front, inputs, [a, a22]).map_or(Ok(()), Err);
        }
        precompiled!(FrontWorkspace::in_blocks(
            self: &mut FrontWorkspace, step: Step, front: Front, inputs: [&[T]; 2], a: &mut [T], a22: &mut [T]
        ) -> Pivots)
    }

    fn in_blocks<T: Scalar>(
        &mut self,
        step: Step,
        front: Front,
        inputs: [&[T]; 2],
        a: &mut [T],
        a22: &mut [T],
    ) -> Pivots {
        let (a11, a21) = blocks_mut(front, a);
        let shape = (front.below, front.below);
        let (a22, t22) = match step {
            Step::ReverseTerm => (matrix_mut(&mut [], (0, 0), 0), matrix(a22, shape, front.ld22)),
            _ => (matrix_mut(a22, shape, front.ld22), matrix(&[], (0, 0), 0)),
        };
        self.on_blocks(step, &|k| blocks(front, inputs[k]), &|| t22, FrontBlocks { a11, a21, a22 })
    }

    /// One step by Level 3 calls. `input(k)` is the panel of an input. The reverse term reads `t22`, the
    /// trailing triangle of its second input, and has no use for A22.
    pub(super) fn on_blocks<'a, T: Scalar>(
        &mut self,
        step: Step,
        input: &dyn Fn(usize) -> Panel<ArrayView2<'a, T>>,
        t22: &dyn Fn() -> ArrayView2<'a, T>,
        FrontBlocks { mut a11, mut a21, a22 }: FrontBlocks<T>,
    ) -> Pivots {
        let front = a21.dim();
        match step {
            Step::Factor => {
                let settings = self.settings;
                fastest(self.for_diagonal::<T>(front), settings, a11.view_mut())?;
                // A21 ← A21 L11⁻ᴴ
                // A22 ← A22 − A21 A21ᴴ
                self.for_below::<T>(front).trsm_herk(a11.view(), a21, a22);
            }
            Step::Forward => {
                let (l11, l21) = input(0);
                by_default(self.for_diagonal::<T>(front), Routine::Forward, l11, a11.view_mut());
                // A21 ← (A21 − L21 A11ᴴ) L11⁻ᴴ
                // A22 ← A22 − A21 L21ᴴ − L21 A21ᴴ
                self.for_below::<T>(front).trsm_her2k([l11.view(), a11.view()], a21, l21, a22);
            }
            Step::Reverse => {
                let (l11, l21) = input(0);
                reverse_below(self.for_below::<T>(front), l11, l21, a11.view_mut(), a21, a22);
                by_default(self.for_diagonal::<T>(front), Routine::Reverse, l11, a11);
            }
            Step::ForwardTerm => {
                let (w, x, y) = (self.for_below::<T>(front), input(0), input(1));
                forward_term(w, x, y, (a11, a21));
                // A22 ← A22 − X21 Y21ᴴ − Y21 X21ᴴ
                w.her2k(x.1, y.1, a22);
            }
            Step::ReverseTerm => {
                let (w, x, t) = (self.for_below::<T>(front), input(0), input(1));
                reverse_term(w, x, t, (a11, a21.view_mut()));
                // A21 ← A21 − (T22 + T22ᴴ) X21
                w.add(-T::Real::one(), Term::symmetrized(t22()), Term::full(x.1), a21);
            }
        }
        Ok(())
    }

    /// Applies the panel `a` to the columns of `x`, which are as high as the front. `spare` is as
    /// long as `x`.
    pub fn act<T: Scalar>(
        &mut self,
        action: Action,
        front: Front,
        a: &[T],
        x: &mut [T],
        spare: &mut [T],
    ) {
        let (height, count) = (front.height(), x.len() / front.height());
        if count < Self::FEW || is_narrow::<T>(front) {
            return x
                .chunks_exact_mut(height)
                .for_each(|x| self.w.kernels.act(action, front, a, x));
        }
        let (w, one) = (self.planned::<T>(height, [height, front.width, count]), T::Real::one());
        let (mut x1, x2) = matrix_mut(x, (height, count), height).split_at(Axis(0), front.width);
        let a = blocks(front, a);
        if let Action::Solve | Action::SolveAdjoint = action {
            let op = if action == Action::Solve { Op::Plain } else { Op::Adjoint };
            return on_vectors::solve(w, op, a, (x1, x2));
        }
        let mut old = matrix_mut(spare, x1.dim(), front.width);
        Passes::copy_all(x1.view(), old.view_mut());
        x1.fill(T::zero());
        if action == Action::Multiply {
            on_vectors::multiply(w, one, a, old.view(), (x1, x2));
        } else {
            on_vectors::multiply_adjoint(w, one, a, (old.view(), x2.view()), x1);
        }
    }

    /// A ← A − P(X Yᴴ) on the panel. The columns of `x` and `y` are as high as the front.
    pub fn outer<T: Scalar>(&mut self, front: Front, x: &[T], y: &[T], a: &mut [T]) {
        let (height, count) = (front.height(), x.len() / front.height());
        if count < Self::FEW || is_narrow::<T>(front) {
            let pairs = x.chunks_exact(height).zip(y.chunks_exact(height));
            return pairs.for_each(|(x, y)| self.w.kernels.outer(front, [x, y], a));
        }
        let (w, minus) = (self.planned::<T>(height, [height, front.width, count]), -T::Real::one());
        let [x, (y1, _)] =
            [x, y].map(|x| matrix(x, (height, count), height).split_at(Axis(0), front.width));
        on_vectors::outer(w, minus, x, y1, blocks_mut(front, a));
    }
}
