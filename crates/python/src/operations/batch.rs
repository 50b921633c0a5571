//! The arrays of a call, as checked views along one batch axis.

use std::cell::Cell;
use std::sync::Mutex;

use choldiff_sweeps::batch::{Cost, Share, in_shares};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::{ArrayBase, RawData, ShapeBuilder, StrideShape};
use ndarray::{ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3, Axis, Ix3};

use super::attributes::Request;
use super::buffer::{Buffer, Type};
use super::list::{Kind, MOST_OPERANDS, MOST_RESULTS};
use super::shapes::{Length, Shapes};
use crate::failure::{Failure, Result, require};

/// An array with exactly three axes, of which the first is the batch.
#[derive(Clone, Copy)]
struct Strided {
    start: *mut u8,
    element: Type,
    shape: [usize; 3],
    strides: [isize; 3],
}

impl Strided {
    const NONE: Self =
        Self { start: std::ptr::null_mut(), element: Type::Int32, shape: [0; 3], strides: [0; 3] };

    /// The shape and the lowest address, from which ndarray starts. That is aligned and not null.
    #[inline]
    fn parts<X: 'static>(&self) -> (StrideShape<Ix3>, *mut X) {
        assert!(self.element.is::<X>());
        if self.shape.contains(&0) {
            return (self.shape.into(), std::ptr::dangling_mut());
        }
        let back = (0..3).map(|k| self.strides[k].min(0) * (self.shape[k] as isize - 1)).sum();
        (
            self.shape.strides(self.strides.map(isize::unsigned_abs)),
            self.start.cast::<X>().wrapping_offset(back),
        )
    }

    /// Turns the axes of such a view that run backwards.
    #[inline]
    fn turned<S: RawData>(&self, mut view: ArrayBase<S, Ix3>) -> ArrayBase<S, Ix3> {
        (0..3).filter(|&k| self.strides[k] < 0).for_each(|k| view.invert_axis(Axis(k)));
        view
    }
}

/// What the results of a matrix that fails hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OnFailure {
    /// NaN.
    Nan,
    /// NaN, but an operation that stands in for one of JAX's is done again by LAPACK, as JAX would.
    Lapack,
    /// What the factorization left, as in PyTorch. All else is NaN, but for the results that
    /// [`spoil_results`](super::failures::spoil_results) makes zero.
    Masked,
}

/// Some matrices of a call, with their operands and results.
///
/// Invariant: the operands may be read, and the results written. No result overlaps another array.
pub struct Batch {
    pub shapes: Shapes,
    pub settings: Settings,
    pub on_failure: OnFailure,
    pub count: usize,
    /// Whether the result holds the second operand, which is then not to be had as an operand.
    pub is_in_place: bool,
    operands: [Strided; MOST_OPERANDS],
    results: [Strided; MOST_RESULTS],
    /// A bit for each result that has been lent.
    lent: Cell<u8>,
    /// Whether any matrix has failed.
    pub has_failed: Cell<bool>,
}

/// Gives `work` the whole of a call, in batches that are as long as the strides allow. Returns whether
/// any matrix failed.
///
/// # Safety
///
/// Each buffer must describe an array in one allocation, which nothing else writes meanwhile. Those of
/// `results` must be writable, and the entries of each must be distinct.
pub unsafe fn in_batches(
    shapes: Shapes,
    (settings, on_failure): (Settings, OnFailure),
    [operands, results]: [&[Buffer]; 2],
    work: fn(&mut Batch) -> Result,
) -> Result<bool> {
    let (request, kinds) = (shapes.request, shapes.request.operation.results());
    require(results.len() == kinds.len(), "the results are too few or too many")?;
    kinds.iter().zip(results).try_for_each(|(&kind, a)| shapes.check(kind, a))?;
    let batch = request.batch_of(kinds[0], &results[0]);
    let arrays = || request.operands().zip(operands).chain(kinds.iter().copied().zip(results));
    let broadcasts = |(kind, a): (Kind, &Buffer)| {
        let own = request.batch_of(kind, a);
        own.len() <= batch.len()
            && own.iter().rev().zip(batch.iter().rev()).all(|(a, b)| a == b || *a == 1)
    };
    let is_whole = |(&kind, a): (&Kind, &Buffer)| request.batch_of(kind, a).iter().eq(batch);
    require(
        (shapes.axes == 0 || arrays().all(broadcasts)) && kinds.iter().zip(results).all(is_whole),
        "the batch axes do not broadcast",
    )?;
    let is_in_place = request.may_work_in_place() && operands[1] == results[0];
    let others =
        || operands.iter().enumerate().filter(|(k, _)| !is_in_place || *k != 1).map(|(_, a)| a);
    for (k, written) in results.iter().map(Buffer::span).enumerate() {
        let overlaps = |other: &Buffer| {
            let other = other.span();
            other.start < written.end && written.start < other.end
        };
        require(!others().chain(&results[..k]).any(overlaps), "a result overlaps another array")?;
    }
    if batch.contains(&0) {
        return Ok(false);
    }

    // The step of an array along an axis of the batch. It is 0 if the array is broadcast along it.
    let step = |(kind, a): (Kind, &Buffer), axis: usize| {
        let own = request.batch_of(kind, a);
        (axis + own.len())
            .checked_sub(batch.len())
            .filter(|&k| own[k] != 1)
            .map_or(0, |k| a.stride(k))
    };
    // The last axes are one, as far as every array steps evenly along them.
    let (mut outer, mut count, mut inner) = (batch.len(), 1, None);
    while let Some(axis) = outer.checked_sub(1) {
        let follows = |inner| arrays().all(|a| step(a, axis) == step(a, inner) * count as isize);
        if batch[axis] != 1 && !inner.is_none_or(follows) {
            break;
        }
        (outer, count) = (axis, count * batch[axis] as usize);
        inner = inner.or((batch[axis] != 1).then_some(axis));
    }

    let mut has_failed = false;
    for index in 0..batch[..outer].iter().product::<i64>() {
        let strided = |array @ (kind, a): (Kind, &Buffer)| {
            let (mut rest, mut offset) = (index, 0);
            for axis in (0..outer).rev() {
                offset += (rest % batch[axis]) as isize * step(array, axis);
                rest /= batch[axis];
            }
            let ((rows, columns), first) =
                (request.own_shape(kind, a), request.batch_of(kind, a).len());
            let own = |k: usize| {
                let k = k ^ usize::from(request.is_transposed(kind));
                if first + k < a.shape.len() { a.stride(first + k) } else { rows as isize }
            };
            Strided {
                start: a.start.wrapping_offset(offset * a.element.bytes() as isize),
                element: a.element,
                shape: [count, rows, columns],
                strides: [inner.map_or(0, |axis| step(array, axis)), own(0), own(1)],
            }
        };
        let mut some = Batch {
            shapes,
            settings,
            on_failure,
            count,
            is_in_place,
            operands: [Strided::NONE; MOST_OPERANDS],
            results: [Strided::NONE; MOST_RESULTS],
            lent: Cell::new(0),
            has_failed: Cell::new(false),
        };
        for (k, array) in request.operands().zip(operands).enumerate() {
            some.operands[k] = strided(array);
        }
        for (k, a) in results.iter().enumerate() {
            some.results[k] = strided((kinds[k], a));
        }
        if is_in_place {
            some.operands[1].shape[1] = 0;
        }
        work(&mut some)?;
        has_failed |= some.has_failed.get();
    }
    Ok(has_failed)
}

impl Batch {
    #[inline]
    pub fn request(&self) -> Request {
        self.shapes.request
    }

    #[inline]
    pub fn operands<X: 'static>(&self, k: usize) -> ArrayView3<'_, X> {
        let (shape, start) = self.operands[k].parts();
        // SAFETY: by the invariant it may be read, and no result that is written overlaps it.
        self.operands[k].turned(unsafe { ArrayView3::from_shape_ptr(shape, start) })
    }

    /// Each result is lent once, until the batch is next borrowed [`anew`](Self::anew).
    #[inline]
    pub fn results<X: 'static>(&self, k: usize) -> ArrayViewMut3<'_, X> {
        assert!(self.lent.replace(self.lent.get() | 1 << k) & 1 << k == 0);
        let (shape, start) = self.results[k].parts();
        // SAFETY: by the invariant it may be written, and the bit shows that no other view of it lives.
        self.results[k].turned(unsafe { ArrayViewMut3::from_shape_ptr(shape, start) })
    }

    /// No view outlives this call, so every result can be lent again.
    #[inline]
    pub fn anew(&mut self) -> &Self {
        self.lent.set(0);
        self
    }

    /// One matrix of the batch.
    #[inline]
    pub fn member(&mut self, index: usize) -> Member<'_> {
        Member { batch: self.anew(), index }
    }

    /// The same matrices, for as long as this batch is not used.
    fn reborrowed(&self) -> Self {
        Self { lent: Cell::new(0), has_failed: Cell::new(false), ..*self }
    }

    /// Does `work` for each matrix, on the threads that its `cost` is worth.
    pub fn for_each<T: Scalar>(
        &mut self,
        cost: Cost,
        work: &(dyn Fn(Member) -> Result + Sync),
    ) -> Result {
        let in_turn = |own: &mut Self| (0..own.count).try_for_each(|index| work(own.member(index)));
        if self.count == 1 || self.shapes.length(Length::Order) == 0 {
            return in_turn(self);
        }
        let outcome = Mutex::new(Ok(()));
        let failures = in_shares::<T, _, _>(
            self.settings,
            cost,
            self.reborrowed(),
            Ok,
            |own, share, report| {
                let mut share = Self { settings: *own, ..share };
                if let Err(failure) = in_turn(&mut share) {
                    *outcome.lock().expect("nothing panics under it") = Err(failure);
                } else if share.has_failed.get() {
                    report(0, 0);
                }
            },
        )?;
        self.has_failed.set(self.has_failed.get() || !failures.is_empty());
        outcome.into_inner().expect("nothing panics under it")
    }

    /// Gives `work` each run of matrices that have one sparse pattern, with the two arrays of that.
    pub fn by_pattern(&mut self, work: fn([&[u32]; 2], &mut Self) -> Result) -> Result {
        let last = self.request().operation.operands().len();
        let is_shared = self.operands[last..last + 2].iter().all(|a| a.strides[0] == 0);
        for (own, mut run) in
            self.reborrowed().runs(self.count, if is_shared { self.count } else { 1 })
        {
            let first = Member { batch: self, index: own.start };
            work([first.list(last)?, first.list(last + 1)?], &mut run)?;
            self.has_failed.set(self.has_failed.get() || run.has_failed.get());
        }
        Ok(())
    }

    /// Runs `work` with copies in place of the sparse values that are strided or broadcast, as a
    /// framework's gradients may be. A tree reads only contiguous ones.
    pub fn with_contiguous_values<X: Copy + 'static>(
        &mut self,
        work: fn(&mut Self) -> Result,
    ) -> Result {
        let (given, mut copies) = (self.operands, [const { Vec::<X>::new() }; MOST_OPERANDS]);
        for ((k, kind), copy) in self.request().operands().enumerate().zip(&mut copies) {
            let Strided { shape: [count, length, _], strides: [between, along, _], .. } = given[k];
            let is_values = matches!(
                kind,
                Kind::Matrix | Kind::Filled | Kind::Triangle | Kind::Factor | Kind::Entries
            );
            if is_values && length > 1 && along != 1 {
                let (count, between) = if between == 0 { (1, 0) } else { (count, length as isize) };
                if copy.try_reserve_exact(count * length).is_err() {
                    self.operands = given;
                    return Err(Failure::NoMemory);
                }
                copy.extend(self.operands::<X>(k).iter().take(count * length));
                self.operands[k].start = copy.as_mut_ptr().cast();
                self.operands[k].strides = [between, 1, length as isize];
            }
        }
        let done = work(self);
        self.operands = given;
        done
    }

    /// Makes a batch of single vectors into the columns of one matrix, if they share all else.
    pub fn share_the_matrix(&mut self) {
        let (request, count) = (self.request(), self.count);
        if count == 1 {
            return;
        }
        let kinds = request.operands().map(Some).chain(std::iter::repeat(None)).take(MOST_OPERANDS);
        let kinds = kinds.chain(request.operation.results().iter().copied().map(Some));
        let is_shared = |(kind, a): (Option<Kind>, &Strided)| match kind {
            Some(Kind::Vectors) => a.shape[2] == 1,
            Some(_) => a.strides[0] == 0,
            None => true,
        };
        if kinds.clone().zip(self.operands.iter().chain(&self.results)).all(is_shared) {
            for (kind, a) in kinds.zip(self.operands.iter_mut().chain(&mut self.results)) {
                if kind == Some(Kind::Vectors) {
                    (a.shape[2], a.strides[2]) = (count, a.strides[0]);
                }
                a.shape[0] = 1;
            }
            self.count = 1;
        }
    }
}

// SAFETY: by the invariant its operands are only read, and nothing else has its results.
unsafe impl Send for Batch {}

impl Share for Batch {
    fn cut(self, at: usize) -> (Self, Self) {
        assert!(at <= self.count);
        let [first, rest] = [0..at, at..self.count].map(|own| {
            let mut part = Self { count: own.len(), ..self.reborrowed() };
            for a in part.operands.iter_mut().chain(&mut part.results) {
                let offset = own.start as isize * a.strides[0] * a.element.bytes() as isize;
                (a.start, a.shape[0]) = (a.start.wrapping_offset(offset), own.len());
            }
            part
        });
        (first, rest)
    }
}

/// One matrix of a batch, with its operands and results.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub batch: &'a Batch,
    index: usize,
}

impl<'a> Member<'a> {
    #[inline]
    pub fn operand<X: 'static>(self, k: usize) -> ArrayView2<'a, X> {
        self.batch.operands(k).index_axis_move(Axis(0), self.index)
    }

    #[inline]
    pub fn number<X: Copy + 'static>(self, k: usize) -> X {
        self.operand(k)[(0, 0)]
    }

    /// An operand that must be contiguous.
    #[inline]
    pub fn list<X: 'static>(self, k: usize) -> Result<&'a [X]> {
        let list = self.operand::<X>(k).to_slice();
        require(list.is_some(), "an array must be contiguous").map(|()| list.unwrap_or_default())
    }

    #[inline]
    pub fn result<X: 'static>(self, k: usize) -> ArrayViewMut2<'a, X> {
        self.batch.results(k).index_axis_move(Axis(0), self.index)
    }

    /// A result, after it has been filled with one value.
    #[inline]
    pub fn filled<X: Copy + 'static>(self, k: usize, value: X) -> ArrayViewMut2<'a, X> {
        let mut result = self.result(k);
        result.fill(value);
        result
    }

    #[inline]
    pub fn zeros<X: Copy + num_traits::Zero + 'static>(self, k: usize) -> ArrayViewMut2<'a, X> {
        self.filled(k, X::zero())
    }
}
