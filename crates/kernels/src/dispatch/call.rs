//! From a call to the kernel that does it.

use std::ops::Range;

use super::level::WithSimd;
use crate::bands::{self, Acting, Transfer};
use crate::batches::{self, Batch, BatchAction, Report};
use crate::buffer::PackingBuffer;
use crate::chains::{self, Chained};
use crate::vectors::{IS_OPTIMIZED, Isa, Lanes, Number};
use crate::views::{
    Action, BandRef, Diagonal, Front, MatMut, MatRef, NewMatrix, Operand, Product, Rotated, Shape,
    Step, TriangleMask, Update,
};
use crate::{lines, panels, plain};

/// A method of [`Kernels`](super::Kernels), with its operands.
pub enum Kernel<'a, T: Number> {
    Factor(&'a MatMut<'a, T>),
    Forward(&'a MatRef<'a, T>, &'a MatMut<'a, T>),
    Reverse(&'a MatRef<'a, T>, &'a MatMut<'a, T>),
    ReverseInto(&'a MatRef<'a, T>, (T::Real, &'a MatRef<'a, T>), &'a MatMut<'a, T>),
    Trsm(bool, &'a MatRef<'a, T>, &'a MatRef<'a, T>, &'a MatMut<'a, T>),
    Trsv(&'a Operand<'a, T>, &'a MatMut<'a, T>),
    Product(&'a Product<'a, T>),
    Update(&'a Update<'a, T>),
    Copy((T::Real, bool), &'a MatRef<'a, T>, &'a MatMut<'a, T>, &'a TriangleMask),
    /// The matrix has the source's order, and space for a vector more.
    WriteTriangle(T::Real, &'a MatRef<'a, T>, &'a TriangleMask, &'a mut NewMatrix<T>),
    Mirror(&'a MatMut<'a, T>),
    FindNotFinite(&'a MatRef<'a, T>, &'a TriangleMask),
    Rotate(&'a Rotated<'a, T>),
    Batch(&'a Batch<'a, T>, Report<'a>),
    BatchAct(&'a BatchAction<'a, T>),
    Step(&'a (Step, Front), &'a [&'a [T]; 2], [&'a mut [T]; 2]),
    Act(&'a (Action, Front), &'a [T], &'a mut [T]),
    Outer(&'a Front, &'a [&'a [T]; 2], &'a mut [T]),
    BandStep(Step, &'a BandRef<'a, T>, &'a BandRef<'a, T, true>),
    BandCopy(bool, &'a Range<usize>, &'a Transfer<'a, T>),
    BandAct(&'a Acting<'a, T>),
    Chain(&'a Chained<'a, T>),
}

pub struct Call<'a, T: Number>(pub Kernel<'a, T>, pub Option<&'a mut PackingBuffer>);

const RESERVED: &str = "the caller has reserved a buffer";

impl<T: Number> WithSimd for Call<'_, T> {
    /// The pivot that failed, or 0 if an entry is not finite.
    type Output = Option<usize>;

    #[inline(always)]
    fn run<S: Isa>(self, simd: S) -> Option<usize> {
        let (v, Call(kernel, buffer)) = (Lanes::<S, T>::new(simd), self);
        // The constant conditions keep what is never called from being compiled.
        macro_rules! by_panels {
            ($kernel:ident($($operand:expr),*)) => {
                if const { S::HAS_SPECIAL_KERNELS } {
                    panels::$kernel(v, $($operand,)* buffer)
                } else {
                    plain::$kernel(v, $($operand),*)
                }
            };
        }
        macro_rules! special {
            ($call:expr) => {
                if const { S::HAS_SPECIAL_KERNELS } {
                    $call
                } else {
                    unreachable!("no such kernel")
                }
            };
        }
        // Complex types gain too little from wider registers here to pay for a second copy.
        macro_rules! narrowed_if_complex {
            ($($kernel:ident)::+($($operand:expr),*)) => {
                if const { T::COMPLEX } {
                    $($kernel)::+(Lanes::new(simd.narrowed()), $($operand),*)
                } else {
                    $($kernel)::+(v, $($operand),*)
                }
            };
        }
        match kernel {
            Kernel::Factor(a) => return by_panels!(factor(a)),
            Kernel::Forward(l, a) => by_panels!(forward(l, a)),
            Kernel::Reverse(l, a) => by_panels!(reverse(l, a)),
            Kernel::ReverseInto(l, from, a) => by_panels!(reverse_into(l, from, a)),
            Kernel::Trsm(adjoint, l, b, x) => by_panels!(trsm(adjoint, l, b, x)),
            Kernel::Trsv(a, x) => lines::solve(v, a, x, None),
            Kernel::Product(p) => product(v, p, buffer),
            Kernel::Update(update) => special!(panels::update(v, update, buffer.expect(RESERVED))),
            Kernel::Copy(how, from, to, mask) => lines::copy(v, how, from, to, *mask),
            // SAFETY: the new matrix has the order of `a`, and space for a vector more.
            Kernel::WriteTriangle(weight, a, mask, to) => unsafe {
                lines::write_triangle(v, weight, a, *mask, to.start())
            },
            Kernel::Mirror(a) => lines::mirror(v, a),
            Kernel::FindNotFinite(a, mask) => return (!lines::is_finite(v, a, *mask)).then_some(0),
            Kernel::Rotate(factor) => return lines::rotate(v, factor),
            Kernel::Batch(batch, report) => {
                special!(narrowed_if_complex!(batches::run(batch, report, buffer.expect(RESERVED))))
            }
            Kernel::BatchAct(action) => {
                special!(narrowed_if_complex!(batches::act(action, buffer.expect(RESERVED))))
            }
            Kernel::Step(what, inputs, a) => {
                return narrowed_if_complex!(lines::narrow::step(*what, *inputs, a));
            }
            Kernel::Act(what, a, x) => lines::narrow::act(v, *what, a, x),
            Kernel::Outer(front, xy, a) => lines::narrow::outer(v, *front, *xy, a),
            Kernel::BandStep(step, l, a) => {
                return bands::step(Lanes::new(simd.narrowed()), step, l, a);
            }
            Kernel::BandCopy(conj, columns, transfer) => {
                bands::transfer(v, conj, columns, transfer)
            }
            Kernel::BandAct(acting) => bands::act(v, acting),
            Kernel::Chain(call) => return special!(chains::run(v, call)),
        }
        None
    }
}

/// Packs only if neither side is a contiguous vector.
fn product<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>, buffer: Option<&mut PackingBuffer>) {
    let transposed;
    let p = if p.c.has_columns() && p.c.rows() > 1 {
        p
    } else {
        transposed = p.t();
        &transposed
    };
    let (a, b, c) = (&p.a, &p.b, p.c);
    let is_whole = [c.rows(), c.cols()] == [a.matrix.rows(), b.matrix.cols()]
        && c.has_columns()
        && [a.diagonal, b.diagonal] == [Diagonal::Real; 2];
    let is_column =
        |x: &Operand<T>| x.shape == Shape::Full && x.matrix.cols() == 1 && x.matrix.has_columns();
    if is_whole && is_column(a) {
        lines::rank_one(v, p);
    } else if is_whole
        && is_column(b)
        && !b.conj
        && lines::has_lines(a)
        && p.mask.covers(&(0..c.rows()), &(0..1))
    {
        lines::multiply(v, p, None);
    } else if const { IS_OPTIMIZED }
        && let Some(buffer) = buffer
    {
        panels::product(v, p, buffer);
    } else {
        plain::product(v, p);
    }
}
