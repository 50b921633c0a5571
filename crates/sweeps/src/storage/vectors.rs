//! Solves and products with vectors, for any matrix that is a sequence of fronts. The rows that a
//! front has are gathered from the vectors, acted on, and put back.

use std::ops::Range;

use choldiff_blas::Op;
use choldiff_kernels::{Action, Front};
use ndarray::{ArrayView2, ArrayViewMut2, Axis, ShapeBuilder};
use num_traits::One;

use super::front::FrontWorkspace;
use super::solver::{Solver, Task};
use crate::level3::{Passes, scaled, workspace};
use crate::{Result, Scalar, Settings};

/// The rows of the vectors that a front has. Those of its own columns come first.
#[derive(Clone)]
pub enum Rows<'a> {
    /// These, in order.
    Consecutive(Range<usize>),
    /// Those of the first list, and then those of the second.
    Listed([&'a [u32]; 2]),
}

/// A sequence of fronts, with the memory to lay out their panels.
pub trait Panels<T> {
    /// Visits each front of `a`, from the last if `is_backward`.
    fn read(
        &mut self,
        a: ArrayView2<T>,
        is_backward: bool,
        visit: &mut dyn FnMut(Front, Rows, &[T]),
    );

    /// Visits each front of `a`, and keeps what is written to its panel.
    fn update(&mut self, a: ArrayViewMut2<T>, visit: &mut dyn FnMut(Front, Rows, &mut [T]));
}

/// The [`Solver`] of such a sequence.
pub struct FrontSolver<T, P> {
    buffers: Buffers<T>,
    panels: P,
}

/// A workspace, and space for the rows of any front in two sets of vectors.
struct Buffers<T> {
    w: FrontWorkspace,
    first: Vec<T>,
    second: Vec<T>,
}

impl<T: Scalar, P> FrontSolver<T, P> {
    /// For fronts of up to `height` rows, and so many vectors.
    pub fn new(settings: Settings, panels: P, height: usize, columns: usize) -> Result<Self> {
        let buffer = || workspace(height.saturating_mul(columns));
        let buffers =
            Buffers { w: FrontWorkspace::new(settings)?, first: buffer()?, second: buffer()? };
        Ok(Self { buffers, panels })
    }

    /// The fronts that it goes through.
    pub fn panels(&mut self) -> &mut P {
        &mut self.panels
    }
}

impl<T: Scalar, P: Panels<T>> Solver<T> for FrontSolver<T, P> {
    fn take(&mut self, task: Task<T>) {
        let Self { buffers, panels } = self;
        precompiled!(take(buffers: &mut Buffers<T>, panels: &mut dyn Panels<T>, task: Task<T>));
    }
}

fn take<T: Scalar>(buffers: &mut Buffers<T>, panels: &mut dyn Panels<T>, task: Task<T>) {
    let Buffers { w, first, second } = buffers;
    match task {
        Task::Solve(op, l, mut b) => {
            let action = if op == Op::Plain { Action::Solve } else { Action::SolveAdjoint };
            panels.read(l, action.is_backward(), &mut |front, rows, panel| {
                let packed = rows.gather(One::one(), b.view(), first);
                w.act(action, front, panel, packed, second);
                // A solve with the adjoint changes only the rows of the front's own columns.
                let changed = if op == Op::Plain { front.height() } else { front.width };
                rows.scatter(packed, changed, b.view_mut(), |to, x| *to = x);
            });
        }
        Task::Multiply(alpha, op, [a, x], mut y) => {
            panels.read(a, false, &mut |front, rows, panel| {
                let packed = rows.gather(alpha, x, first);
                let changed = if op == Op::Plain {
                    // Y1 ← Y1 + α A11 X1, and Y2 ← Y2 + α A21 X1
                    let vectors = packed.chunks_exact_mut(front.height());
                    vectors.for_each(|x| x[front.width..].fill(T::zero()));
                    w.act(Action::Multiply, front, panel, packed, second);
                    front.height()
                } else {
                    // Y1 ← Y1 + α (A11ᴴ X1 + A21ᴴ X2)
                    w.act(Action::MultiplyAdjoint, front, panel, packed, second);
                    front.width
                };
                rows.scatter(packed, changed, y.view_mut(), |to, x| *to += x);
            })
        }
        // A front subtracts the product.
        Task::Outer(alpha, [x, y], a) => panels.update(a, &mut |front, rows, panel| {
            w.outer(
                front,
                rows.gather(-alpha, x, first),
                rows.gather(One::one(), y, second),
                panel,
            );
        }),
    }
}

impl Rows<'_> {
    fn len(&self) -> usize {
        match self {
            Self::Consecutive(rows) => rows.len(),
            Self::Listed([own, below]) => own.len() + below.len(),
        }
    }

    /// Copies `weight` times these rows of `x` to the start of `buffer`, column after column.
    #[inline]
    fn gather<'a, T: Scalar>(
        &self,
        weight: T::Real,
        x: ArrayView2<T>,
        buffer: &'a mut [T],
    ) -> &'a mut [T] {
        let (height, count) = (self.len(), x.ncols());
        let packed = &mut buffer[..height * count];
        match self {
            Self::Consecutive(rows) => {
                let to = ArrayViewMut2::from_shape((height, count).f(), packed);
                let from = x.slice_axis(Axis(0), rows.clone().into());
                Passes::copy_scaled(weight, from, to.expect("it is that long"));
            }
            Self::Listed([own, below]) => {
                for (k, vector) in packed.chunks_exact_mut(height).enumerate() {
                    let (top, rest) = vector.split_at_mut(own.len());
                    let get = |(to, &i): (&mut T, &u32)| *to = scaled(x[(i as usize, k)], weight);
                    top.iter_mut().zip(*own).for_each(get);
                    rest.iter_mut().zip(*below).for_each(get);
                }
            }
        }
        &mut buffer[..height * count]
    }

    /// Calls `put` with each entry of `y` in the first `changed` of these rows, and its packed value.
    #[inline]
    fn scatter<T: Scalar>(
        &self,
        packed: &[T],
        changed: usize,
        mut y: ArrayViewMut2<T>,
        put: impl Fn(&mut T, T),
    ) {
        match self {
            Self::Consecutive(rows) => {
                let from = ArrayView2::from_shape((rows.len(), y.ncols()).f(), packed);
                let from = from.expect("it is that long").split_at(Axis(0), changed).0;
                let to = y.slice_axis_mut(Axis(0), (rows.start..rows.start + changed).into());
                ndarray::Zip::from(to).and(from).for_each(|to, &x| put(to, x));
            }
            Self::Listed([own, below]) => {
                for (k, vector) in packed.chunks_exact(self.len()).enumerate() {
                    let (top, rest) = vector[..changed].split_at(own.len());
                    let mut set = |(&x, &i): (&T, &u32)| put(&mut y[(i as usize, k)], x);
                    top.iter().zip(*own).for_each(&mut set);
                    rest.iter().zip(*below).for_each(set);
                }
            }
        }
    }
}
