//! From a task to the kernel that does it.

use super::level::Job;
use crate::batches::{self, Batch, Report};
use crate::room::Room;
use crate::vectors::{Isa, Lanes, Number};
use crate::views::{
    Action, Band, Front, Grid, GridMut, NewMatrix, Operand, Product, Rotated, Shape, Step,
};
use crate::{lines, panels};

/// A method of [`Kernels`](super::Kernels), with its operands.
pub enum Task<'a, T: Number> {
    Factor(&'a GridMut<'a, T>),
    Forward(&'a Grid<'a, T>, &'a GridMut<'a, T>),
    Reverse(&'a Grid<'a, T>, &'a GridMut<'a, T>),
    ReverseInto(&'a Grid<'a, T>, (T::Real, &'a Grid<'a, T>), &'a GridMut<'a, T>),
    Trsm(bool, &'a Grid<'a, T>, &'a GridMut<'a, T>),
    Trsv(&'a Operand<'a, T>, &'a GridMut<'a, T>),
    Product(&'a Product<'a, T>),
    Update(&'a [Grid<'a, T>], &'a GridMut<'a, T>),
    Copy((T::Real, bool), &'a Grid<'a, T>, &'a GridMut<'a, T>, &'a Band),
    /// The matrix has the source's order, and space for a vector more.
    WriteTriangle(T::Real, &'a Grid<'a, T>, &'a Band, &'a mut NewMatrix<T>),
    Mirror(&'a GridMut<'a, T>),
    FindNotFinite(&'a Grid<'a, T>, &'a Band),
    Rotate(&'a Rotated<'a, T>),
    Batch(&'a Batch<'a, T>, Report<'a>),
    Step(&'a (Step, Front), &'a [&'a [T]; 2], [&'a mut [T]; 2]),
    Act(&'a (Action, Front), &'a [T], &'a mut [T]),
    Outer(&'a Front, &'a [&'a [T]; 2], &'a mut [T]),
}

pub struct Call<'a, T: Number>(pub Task<'a, T>, pub Option<&'a mut Room>);

const RESERVED: &str = "the caller has reserved room";

impl<T: Number> Job for Call<'_, T> {
    /// The pivot that failed, or 0 if an entry is not finite or an update is declined.
    type Output = Option<usize>;

    #[inline(always)]
    fn run<S: Isa>(self, simd: S) -> Option<usize> {
        let (v, Call(task, room)) = (Lanes::<S, T>::new(simd), self);
        match task {
            Task::Factor(a) => return panels::factor(v, a, room),
            Task::Forward(l, a) => panels::forward(v, l, a, room),
            Task::Reverse(l, a) => panels::reverse(v, l, a, room),
            Task::ReverseInto(l, from, a) => panels::reverse_into(v, l, from, a, room),
            Task::Trsm(adjoint, l, b) => panels::trsm(v, adjoint, l, b, room),
            Task::Trsv(a, x) => lines::solve(v, a, x),
            Task::Product(p) => product(v, p, room),
            Task::Update(operands, c) => {
                return (!room.is_some_and(|room| panels::shallow::update(v, operands, c, room)))
                    .then_some(0);
            }
            Task::Copy(how, from, to, band) => lines::copy(v, how, from, to, *band),
            // SAFETY: it has that space.
            Task::WriteTriangle(weight, a, band, to) => unsafe {
                lines::write_triangle(v, weight, a, *band, to.start())
            },
            Task::Mirror(a) => lines::mirror(v, a),
            Task::FindNotFinite(a, band) => return (!lines::is_finite(v, a, *band)).then_some(0),
            Task::Rotate(factor) => return lines::rotate(v, factor),
            Task::Batch(batch, report) => batches::run(v, batch, report, room.expect(RESERVED)),
            Task::Step(what, inputs, a) => return lines::narrow::step(v, *what, *inputs, a),
            Task::Act(what, a, x) => lines::narrow::act(v, *what, a, x),
            Task::Outer(front, xy, a) => lines::narrow::outer(v, *front, *xy, a),
        }
        None
    }
}

/// Packs only if neither side is a contiguous vector.
fn product<S: Isa, T: Number>(v: Lanes<S, T>, p: &Product<T>, room: Option<&mut Room>) {
    let transposed;
    let p = if p.c.has_columns() && p.c.rows() > 1 {
        p
    } else {
        transposed = p.t();
        &transposed
    };
    let (a, b, c) = (&p.a, &p.b, p.c);
    let is_whole = [c.rows(), c.cols()] == [a.grid.rows(), b.grid.cols()] && c.has_columns();
    let is_column =
        |x: &Operand<T>| x.shape == Shape::Full && x.grid.cols() == 1 && x.grid.has_columns();
    if is_whole && is_column(a) {
        lines::rank_one(v, p);
    } else if is_whole
        && is_column(b)
        && !b.conj
        && lines::has_lines(a)
        && p.band.covers(&(0..c.rows()), &(0..1))
    {
        lines::multiply(v, p);
    } else if let Some(room) = room {
        panels::product(v, p, room);
    } else {
        lines::by_entries(v, p);
    }
}
