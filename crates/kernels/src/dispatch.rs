//! From a task and an instruction set to the code that does it.

use crate::batch::{self, BatchTask, Report};
use crate::element::Element;
use crate::grid::{Grid, GridMut};
use crate::isa::{Isa, Job, Level};
use crate::lanes::Lanes;
use crate::panel::MAX_ORDER;
use crate::stack::Stack;
use crate::{forward, products, reverse, tiny};

/// A method of [`Kernels`](crate::Kernels), with its third operand if it has one.
#[derive(Clone, Copy)]
pub enum Task<'a, T> {
    Forward,
    Reverse,
    Trsm,
    TrsmAdjoint,
    Trmm(&'a Grid<'a, T>),
    Gemmt(&'a Grid<'a, T>),
}

struct Call<'a, T>(Task<'a, T>, &'a Grid<'a, T>, &'a GridMut<'a, T>);

impl<T: Element> Job for Call<'_, T> {
    #[inline(always)]
    fn run<S: Isa>(self, simd: S) {
        let (v, Call(task, l, a)) = (Lanes::<S, T>::new(simd), self);
        match task {
            Task::Forward if a.cols() <= Lanes::<S, T>::TINY => tiny::forward(v, l, a),
            Task::Reverse if a.cols() <= Lanes::<S, T>::TINY => tiny::reverse(v, l, a),
            Task::Forward => forward::sweep(v, *l, *a),
            Task::Reverse => reverse::sweep(v, *l, *a),
            Task::Trsm => products::trsm::<S, T, false>(v, *l, *a),
            Task::TrsmAdjoint => products::trsm::<S, T, true>(v, *l, *a),
            Task::Trmm(b) => products::trmm(v, *b, *l, *a),
            Task::Gemmt(left) => products::gemmt(v, *left, *l, *a),
        }
    }
}

#[inline(always)]
pub fn execute<T: Element>(level: Level, task: Task<T>, l: &Grid<T>, a: &GridMut<T>) {
    assert!(a.cols() <= MAX_ORDER);
    level.dispatch(Call(task, l, a));
}

/// A task for a batch, its factors, the matrices that it overwrites, and where failures go.
pub struct Batch<'a, T>(pub BatchTask, pub Stack<'a, T>, pub Stack<'a, T, true>, pub Report<'a>);

impl<T: Element> Job for Batch<'_, T> {
    #[inline(always)]
    fn run<S: Isa>(self, simd: S) {
        let Batch(task, l, a, report) = self;
        batch::run(Lanes::<S, T>::new(simd), task, &l, &a, report);
    }
}
