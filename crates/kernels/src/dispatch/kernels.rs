//! The kernels, as other crates call them.

use ndarray::{Array2, ArrayView2, ArrayView3, ArrayViewMut2, ArrayViewMut3};
use num_traits::One;

use super::task::{Call, Task};
use super::{Element, Level};
use crate::batches::{Batch, BatchTask, Report};
use crate::lines::has_lines;
use crate::panels::MAX_ORDER;
use crate::room::Room;
use crate::vectors::MAX_WIDTH;
use crate::views::{
    Action, Band, Front, Grid, GridMut, Grids, NewMatrix, Operand, Pass, Product, Rotated, Step,
    Term,
};

/// There is no memory to pack into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoRoom;

/// The kernels for one instruction set and one thread. They allocate nothing, and read and write
/// only lower triangles unless they say otherwise.
///
/// # Panics
///
/// Each panics if its operands do not conform, or if the order of its triangle exceeds
/// [`MAX_ORDER`], or in a batch [`MAX_BATCH_ORDER`](crate::MAX_BATCH_ORDER). Batches and
/// triangles past [`ROOMLESS_ORDER`](crate::ROOMLESS_ORDER) need [`with_room`](Self::with_room), and
/// without it a product of matrices is slow.
#[derive(Debug)]
pub struct Kernels {
    level: Level,
    room: Option<Room>,
}

impl Default for Kernels {
    fn default() -> Self {
        Self::new()
    }
}

impl Kernels {
    /// The kernels of [`Level::chosen`].
    #[inline]
    pub fn new() -> Self {
        Self::of(Level::chosen())
    }

    /// The kernels of one instruction set.
    #[inline]
    pub fn of(level: Level) -> Self {
        Self { level, room: None }
    }

    /// Reserves all the memory that any kernel needs.
    #[inline]
    pub fn with_room(self) -> Result<Self, NoRoom> {
        Ok(Self { room: Some(Room::take().ok_or(NoRoom)?), ..self })
    }

    #[inline(always)]
    fn execute<'a, T: Element>(&'a mut self, task: Task<'a, T>) -> Option<usize> {
        T::execute(self.level, Call(task, self.room.as_mut()))
    }

    /// Σ → L. Returns the index of the pivot that failed, which stays on the diagonal. The rows
    /// above it are finished.
    #[inline]
    pub fn factor<T: Element>(&mut self, a: ArrayViewMut2<T>) -> Option<usize> {
        assert!(a.is_square() && a.nrows() <= MAX_ORDER);
        self.execute(Task::Factor(&a.into()))
    }

    /// Σ̇ → L̇.
    #[inline]
    pub fn forward<T: Element>(&mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim() && l.nrows() <= MAX_ORDER);
        self.execute(Task::Forward(&l.into(), &a.into()));
    }

    /// L̄ → T.
    #[inline]
    pub fn reverse<T: Element>(&mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim() && l.nrows() <= MAX_ORDER);
        self.execute(Task::Reverse(&l.into(), &a.into()));
    }

    /// L̄ → `weight` (T + Tᴴ), in a new matrix. Returns nothing if there is no memory.
    #[inline]
    pub fn reverse_to_new<T: Element>(
        &mut self,
        weight: T::Real,
        l: ArrayView2<T>,
        l_bar: ArrayView2<T>,
        by_columns: bool,
    ) -> Option<Array2<T>> {
        assert!(l.is_square() && l_bar.dim() == l.dim() && l.nrows() <= MAX_ORDER);
        let mut new = NewMatrix::new(l.dim(), 0, false)?;
        // SAFETY: it has that space, and the kernel writes every entry before it reads it.
        unsafe {
            let a = GridMut::blank(new.start(), l.nrows(), by_columns);
            self.execute(Task::ReverseInto(&l.into(), (weight, &l_bar.into()), &a));
            Some(new.finish(by_columns))
        }
    }

    /// B ← B L⁻ᴴ if `adjoint`, else B L⁻¹. The imaginary part of L's diagonal is ignored.
    #[inline]
    pub fn trsm<T: Element>(&mut self, adjoint: bool, l: ArrayView2<T>, b: ArrayViewMut2<T>) {
        assert!(l.is_square() && b.ncols() == l.ncols() && l.nrows() <= MAX_ORDER);
        self.execute(Task::Trsm(adjoint, &l.into(), &b.into()));
    }

    /// X ← A⁻¹ X for a triangle of any order, if X is one contiguous column and A has contiguous
    /// rows or columns. Returns whether they were so.
    #[inline]
    pub fn trsv<T: Element>(&mut self, a: Term<T>, x: ArrayViewMut2<T>) -> bool {
        let (a, x) = (Operand::from(a), GridMut::from(x));
        let fits = x.cols() == 1 && x.has_columns() && has_lines(&a);
        if fits {
            self.execute(Task::Trsv(&a, &x));
        }
        fits
    }

    /// C ← C + α A B in `band`, at any size. C is the block of the product that starts at `origin`,
    /// and the band is the whole product's.
    #[inline]
    pub fn product<T: Element>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        (c, origin): (ArrayViewMut2<T>, [usize; 2]),
        band: Band,
    ) {
        assert!(a.view.ncols() == b.view.nrows());
        assert!(origin[0] + c.nrows() <= a.view.nrows() && origin[1] + c.ncols() <= b.view.ncols());
        if !(c.is_empty() || a.view.is_empty()) {
            let (a, b, c, band) = (a.into(), b.into(), c.into(), band.from(origin));
            self.execute(Task::Product(&Product { alpha, a, b, c, origin, band }));
        }
    }

    /// C ← C − A Aᴴ for one operand, or C − A Bᴴ − B Aᴴ for two, if C has contiguous columns and the
    /// operands are small. Returns whether they were so.
    #[inline]
    pub fn update<T: Element, const N: usize>(
        &mut self,
        operands: [ArrayView2<T>; N],
        c: ArrayViewMut2<T>,
    ) -> bool {
        let shape = (c.nrows(), operands[0].ncols());
        assert!(N <= 2 && c.is_square() && operands.iter().all(|a| a.dim() == shape));
        operands[0].is_empty()
            || self.execute(Task::Update(&operands.map(Grid::from), &c.into())).is_none()
    }

    /// B ← `weight` A in `band`, at any size, and conjugated if `conj`.
    #[inline]
    pub fn copy<T: Element>(
        &mut self,
        (weight, conj): (T::Real, bool),
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        band: Band,
    ) {
        assert!(a.dim() == b.dim());
        self.execute(Task::Copy((weight, conj), &a.into(), &b.into(), &band));
    }

    /// Multiplies what is below the real diagonal by `weight`, and writes its adjoint above. At any size.
    #[inline]
    pub fn mirror<T: Element>(&mut self, weight: T::Real, a: ArrayViewMut2<T>) {
        assert!(a.is_square());
        let (a, band) = (GridMut::from(a), &Band::STRICTLY_LOWER);
        if !weight.is_one() {
            self.execute(Task::Copy((weight, false), &a.read_only(), &a, band));
        }
        self.execute(Task::Mirror(&a));
    }

    /// `weight` times `band` of the square A, with zeros around it, in one pass. The lines that are
    /// contiguous in the result must be so in A. Returns nothing if there is no memory.
    #[inline]
    pub fn triangle<T: Element>(
        &mut self,
        weight: T::Real,
        a: ArrayView2<T>,
        band: Band,
        by_columns: bool,
    ) -> Option<Array2<T>> {
        let (mut new, a) = (NewMatrix::new(a.dim(), MAX_WIDTH, false)?, Grid::from(a));
        let (a, band) = if by_columns { (a, band) } else { (a.t(), band.t()) };
        self.execute(Task::WriteTriangle(weight, &a, &band, &mut new));
        // SAFETY: that wrote every entry.
        Some(unsafe { new.finish(by_columns) })
    }

    /// Whether `band` holds no NaN and no infinity, at any size.
    #[inline]
    pub fn is_finite<T: Element>(&mut self, a: ArrayView2<T>, band: Band) -> bool {
        self.execute(Task::FindNotFinite(&a.into(), &band)).is_none()
    }

    /// One pass over the factor of LLᴴ + `sign` VVᴴ, where V has k columns. Without `old`, L is in `a`.
    /// Y, Z and the [`KEPT`](crate::KEPT) scalars are [folded](crate::fold), and `spare` has space for
    /// three tiles. Those four have contiguous columns. Returns the column whose pivot failed.
    #[inline]
    pub fn rotate<T: Element>(
        &mut self,
        (pass, sign, k): (Pass, T::Real, usize),
        [old, new]: [Option<ArrayView2<T>>; 2],
        a: Option<ArrayViewMut2<T>>,
        scratch: [ArrayViewMut2<T>; 4],
    ) -> Option<usize> {
        let (a, [y, z, kept, spare]) = (a.map(GridMut::from), scratch.map(GridMut::from));
        let old = old.map(Grid::from).or(a.map(Grid::read_only)).expect("L is in one of them");
        let new = new.map_or(old, Grid::from);
        self.execute(Task::Rotate(&Rotated { pass, sign, old, new, a, k, y, z, kept, spare }))
    }

    /// One step on a panel and its A22, column by column. Returns the column whose pivot failed.
    #[inline]
    pub fn step<T: Element>(
        &mut self,
        step: Step,
        front: Front,
        inputs: [&[T]; 2],
        [a, a22]: [&mut [T]; 2],
    ) -> Option<usize> {
        self.execute(Task::Step(&(step, front), &inputs, [a, a22]))
    }

    /// Applies the panel `a` to one vector, which has an entry for each of its rows.
    #[inline]
    pub fn act<T: Element>(&mut self, action: Action, front: Front, a: &[T], x: &mut [T]) {
        self.execute(Task::Act(&(action, front), a, x));
    }

    /// A ← A − P(x yᴴ) on a panel, for two such vectors.
    #[inline]
    pub fn outer<T: Element>(&mut self, front: Front, xy: [&[T]; 2], a: &mut [T]) {
        self.execute(Task::Outer(&front, &xy, a));
    }

    /// Overwrites each matrix with its factor. One that fails is unchanged, but for a zero in place
    /// of the pivot that did: no derivative then takes it for a factor.
    pub fn factor_batch<T: Element>(&mut self, a: ArrayViewMut3<T>, report: Report) {
        let a = Grids::from(a);
        let report = &mut |index, k| {
            a.set(index, (k, k), T::zero());
            report(index, k);
        };
        self.execute(Task::Batch(&Batch { task: BatchTask::Factor, l: a.read_only(), a }, report));
    }

    /// Sweeps each matrix of `a`. One whose factor is bad is unchanged.
    pub fn sweep_batch<T: Element>(
        &mut self,
        task: BatchTask,
        l: ArrayView3<T>,
        a: ArrayViewMut3<T>,
        report: Report,
    ) {
        assert!(l.dim() == a.dim());
        self.execute(Task::Batch(&Batch { task, l: l.into(), a: a.into() }, report));
    }
}
