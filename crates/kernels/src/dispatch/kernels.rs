//! The kernels, as other crates call them.

use ndarray::{Array2, ArrayView2, ArrayViewMut2};
use num_traits::One;

use super::call::{Call, Kernel};
use super::{Element, Level};
use crate::buffer::PackingBuffer;
use crate::lines::has_lines;
use crate::panels::{MAX_DEPTH, MAX_ORDER};
use crate::vectors::MAX_WIDTH;
use crate::views::{
    Action, Front, MatMut, MatRef, NewMatrix, Operand, Pass, Product, Rotated, Step, Term,
    TriangleMask, Update,
};

/// There is no memory to pack into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NoBuffer;

/// The kernels for one instruction set and one thread. They allocate nothing, and read and write
/// only lower triangles unless they say otherwise.
///
/// # Panics
///
/// Each panics if its operands do not conform, or if the order of its triangle exceeds
/// [`MAX_ORDER`], or in a batch [`MAX_BATCH_ORDER`](crate::MAX_BATCH_ORDER). Batches and
/// triangles past [`UNBUFFERED_ORDER`](crate::UNBUFFERED_ORDER) need [`with_buffer`](Self::with_buffer), and
/// without it a product of matrices is slow.
#[derive(Debug)]
pub struct Kernels {
    pub(super) level: Level,
    buffer: Option<PackingBuffer>,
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
        Self { level, buffer: None }
    }

    /// Reserves all the memory that any kernel needs.
    #[inline]
    pub fn with_buffer(self) -> Result<Self, NoBuffer> {
        Ok(Self { buffer: Some(PackingBuffer::take().ok_or(NoBuffer)?), ..self })
    }

    #[inline(always)]
    pub(super) fn execute<'a, T: Element>(&'a mut self, kernel: Kernel<'a, T>) -> Option<usize> {
        T::execute(self.level, Call(kernel, self.buffer.as_mut()))
    }

    /// Σ → L. Returns the index of the pivot that failed, which stays on the diagonal. The rows
    /// above it are finished.
    #[inline]
    pub fn factor<T: Element>(&mut self, a: ArrayViewMut2<T>) -> Option<usize> {
        assert!(a.is_square() && a.nrows() <= MAX_ORDER);
        self.execute(Kernel::Factor(&a.into()))
    }

    /// Σ̇ → L̇.
    #[inline(always)]
    pub fn forward<T: Element>(&mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim() && l.nrows() <= MAX_ORDER);
        self.execute(Kernel::Forward(&l.into(), &a.into()));
    }

    /// L̄ → T.
    #[inline(always)]
    pub fn reverse<T: Element>(&mut self, l: ArrayView2<T>, a: ArrayViewMut2<T>) {
        assert!(l.is_square() && a.dim() == l.dim() && l.nrows() <= MAX_ORDER);
        self.execute(Kernel::Reverse(&l.into(), &a.into()));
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
            let a = MatMut::blank(new.start(), l.nrows(), by_columns);
            self.execute(Kernel::ReverseInto(&l.into(), (weight, &l_bar.into()), &a));
            Some(new.finish(by_columns))
        }
    }

    /// X ← B L⁻ᴴ if `adjoint`, else B L⁻¹. Without `b`, B is in `x`. The imaginary part of L's diagonal
    /// is ignored.
    #[inline]
    pub fn trsm<T: Element>(
        &mut self,
        adjoint: bool,
        l: ArrayView2<T>,
        b: Option<ArrayView2<T>>,
        x: ArrayViewMut2<T>,
    ) {
        assert!(l.is_square() && x.ncols() == l.ncols() && l.nrows() <= MAX_ORDER);
        assert!(b.is_none_or(|b| b.dim() == x.dim()));
        let x = MatMut::from(x);
        self.execute(Kernel::Trsm(adjoint, &l.into(), &b.map_or(x.read_only(), MatRef::from), &x));
    }

    /// X ← A⁻¹ X for a triangle of any order, if X is one contiguous column and A has contiguous
    /// rows or columns. Returns whether they were so.
    #[inline]
    pub fn trsv<T: Element>(&mut self, a: Term<T>, x: ArrayViewMut2<T>) -> bool {
        let (a, x) = (Operand::from(a), MatMut::from(x));
        let fits = x.cols() == 1 && x.has_columns() && has_lines(&a);
        if fits {
            self.execute(Kernel::Trsv(&a, &x));
        }
        fits
    }

    /// C ← C + α A B in `mask`, at any size. C is the block of the product that starts at `origin`,
    /// and the mask is the whole product's.
    #[inline]
    pub fn product<T: Element>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        (c, origin): (ArrayViewMut2<T>, [usize; 2]),
        mask: TriangleMask,
    ) {
        assert!(a.view.ncols() == b.view.nrows());
        assert!(origin[0] + c.nrows() <= a.view.nrows() && origin[1] + c.ncols() <= b.view.ncols());
        if !(c.is_empty() || a.view.is_empty()) {
            let (a, b, c, mask) = (a.into(), b.into(), c.into(), mask.from(origin));
            self.execute(Kernel::Product(&Product { alpha, a, b, c, origin, mask }));
        }
    }

    /// Whether [`update`](Self::update) takes operands that have `depth` columns in all.
    #[inline]
    pub fn can_update(&self, depth: usize) -> bool {
        self.level.has_special_kernels() && self.buffer.is_some() && depth <= MAX_DEPTH
    }

    /// C ← C − A Aᴴ for one operand, or C − A Bᴴ − B Aᴴ for two.
    #[inline]
    pub fn update<T: Element, const N: usize>(
        &mut self,
        operands: [ArrayView2<T>; N],
        c: ArrayViewMut2<T>,
    ) {
        self.any_update(Update { operands: &operands.map(MatRef::from), solve: None, c: c.into() });
    }

    /// A ← A L⁻ᴴ and then C ← C − A Aᴴ. Given `tangent` = [B, L̇], it is A ← (A − B L̇ᴴ) L⁻ᴴ and then
    /// C ← C − A Bᴴ − B Aᴴ. It takes what [`update`](Self::update) does.
    #[inline]
    pub fn solve_and_update<T: Element>(
        &mut self,
        l: ArrayView2<T>,
        tangent: Option<[ArrayView2<T>; 2]>,
        a: ArrayViewMut2<T>,
        c: ArrayViewMut2<T>,
    ) {
        let (l, a, count) = (MatRef::from(l), MatMut::from(a), 1 + tangent.iter().len());
        let [b, l_dot] = tangent.map_or([a.read_only(), l], |views| views.map(MatRef::from));
        assert!([l, l_dot].iter().all(|l| [l.rows(), l.cols()] == [a.cols(); 2]));
        let (operands, triangles) = (&[a.read_only(), b][..count], &[l, l_dot][..count]);
        self.any_update(Update { operands, solve: Some((triangles, a)), c: c.into() });
    }

    #[inline]
    fn any_update<T: Element>(&mut self, update: Update<T>) {
        let (n, width) = (update.c.rows(), update.operands[0].cols());
        assert!(update.operands.iter().all(|a| [a.rows(), a.cols()] == [n, width]));
        assert!(update.operands.len() <= 2 && update.c.cols() == n);
        assert!(self.can_update(update.operands.len() * width));
        if n > 0 && width > 0 {
            self.execute(Kernel::Update(&update));
        }
    }

    /// B ← `weight` A in `mask`, at any size, and conjugated if `conj`.
    #[inline]
    pub fn copy<T: Element>(
        &mut self,
        (weight, conj): (T::Real, bool),
        a: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        mask: TriangleMask,
    ) {
        assert!(a.dim() == b.dim());
        self.execute(Kernel::Copy((weight, conj), &a.into(), &b.into(), &mask));
    }

    /// Multiplies what is below the real diagonal by `weight`, and writes its adjoint above. At any size.
    #[inline]
    pub fn mirror<T: Element>(&mut self, weight: T::Real, a: ArrayViewMut2<T>) {
        assert!(a.is_square());
        let (a, mask) = (MatMut::from(a), &TriangleMask::STRICTLY_LOWER);
        if !weight.is_one() {
            self.execute(Kernel::Copy((weight, false), &a.read_only(), &a, mask));
        }
        self.execute(Kernel::Mirror(&a));
    }

    /// `weight` times `mask` of the square A, with zeros around it, in one pass. The lines that are
    /// contiguous in the result must be so in A. Returns nothing if there is no memory.
    #[inline]
    pub fn triangle<T: Element>(
        &mut self,
        weight: T::Real,
        a: ArrayView2<T>,
        mask: TriangleMask,
        by_columns: bool,
    ) -> Option<Array2<T>> {
        let (mut new, a) = (NewMatrix::new(a.dim(), MAX_WIDTH, false)?, MatRef::from(a));
        let (a, mask) = if by_columns { (a, mask) } else { (a.t(), mask.t()) };
        self.execute(Kernel::WriteTriangle(weight, &a, &mask, &mut new));
        // SAFETY: that wrote every entry.
        Some(unsafe { new.finish(by_columns) })
    }

    /// Whether `mask` holds no NaN and no infinity, at any size.
    #[inline]
    pub fn is_finite<T: Element>(&mut self, a: ArrayView2<T>, mask: TriangleMask) -> bool {
        self.execute(Kernel::FindNotFinite(&a.into(), &mask)).is_none()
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
        let (a, [y, z, kept, spare]) = (a.map(MatMut::from), scratch.map(MatMut::from));
        let old = old.map(MatRef::from).or(a.map(MatRef::read_only)).expect("L is in one of them");
        let new = new.map_or(old, MatRef::from);
        self.execute(Kernel::Rotate(&Rotated { pass, sign, old, new, a, k, y, z, kept, spare }))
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
        self.execute(Kernel::Step(&(step, front), &inputs, [a, a22]))
    }

    /// Applies the panel `a` to one vector, which has an entry for each of its rows.
    #[inline]
    pub fn act<T: Element>(&mut self, action: Action, front: Front, a: &[T], x: &mut [T]) {
        self.execute(Kernel::Act(&(action, front), a, x));
    }

    /// A ← A − P(x yᴴ) on a panel, for two such vectors.
    #[inline]
    pub fn outer<T: Element>(&mut self, front: Front, xy: [&[T]; 2], a: &mut [T]) {
        self.execute(Kernel::Outer(&front, &xy, a));
    }
}
