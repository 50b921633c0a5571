//! Products, under the names of the BLAS. All but the first two subtract, and all triangles are lower.

use choldiff_blas::{self as blas, Op, Operand};
use choldiff_kernels::{Shape, Term, TriangleMask};
use ndarray::{ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis};
use num_traits::One;

use super::{Workspace, block, halve_diagonal, real_diagonal, scale_diagonal};
use crate::Scalar;
use crate::plan::tuning::PANELS;

fn term<T: Scalar>(op: Op, a: ArrayView2<T>) -> Term<T> {
    if op == Op::Plain { Term::full(a) } else { Term::full(a).adjoint() }
}

/// Runs `update` on a Hermitian C, whose diagonal's imaginary part is neither read nor kept.
#[inline]
fn with_real_diagonal<T: Scalar>(c: &mut ArrayViewMut2<T>, update: impl FnOnce(ArrayViewMut2<T>)) {
    real_diagonal(c);
    update(c.view_mut());
    real_diagonal(c);
}

impl Workspace {
    /// C ← C + α A B.
    #[inline]
    pub fn add<T: Scalar>(&mut self, alpha: T::Real, a: Term<T>, b: Term<T>, c: ArrayViewMut2<T>) {
        self.product(alpha, a, b, c, TriangleMask::ALL);
    }

    /// C ← C + tril(α A B), with a real diagonal.
    #[inline]
    pub fn add_lower<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        with_real_diagonal(&mut c, |c| self.product(alpha, a, b, c, TriangleMask::LOWER));
    }

    /// C ← C − op(A) op(B).
    pub fn gemm<T: Scalar>(
        &mut self,
        [op_a, op_b]: [Op; 2],
        a: ArrayView2<T>,
        b: ArrayView2<T>,
        c: ArrayViewMut2<T>,
    ) {
        self.add(-T::Real::one(), term(op_a, a), term(op_b, b), c);
    }

    /// C ← C − tril(Aᴴ B).
    pub fn gemmt<T: Scalar>(&mut self, a: ArrayView2<T>, b: ArrayView2<T>, c: ArrayViewMut2<T>) {
        self.add_lower(-T::Real::one(), Term::full(a).adjoint(), Term::full(b), c);
    }

    /// C ← C − B Lᴴ.
    pub fn trmm<T: Scalar>(&mut self, b: ArrayView2<T>, l: ArrayView2<T>, c: ArrayViewMut2<T>) {
        self.add(-T::Real::one(), Term::full(b), Term::lower(l).adjoint(), c);
    }

    /// C ← C − A Aᴴ.
    pub fn herk<T: Scalar>(&mut self, a: ArrayView2<T>, mut c: ArrayViewMut2<T>) {
        if self.packs_once::<T>(a.nrows(), a.ncols()) {
            return with_real_diagonal(&mut c, |c| self.kernels.update([a], c));
        }
        real_diagonal(&mut c);
        if !(self.plan.on_blas && blas::herk(-T::Real::one(), a, c.view_mut()).is_ok()) {
            self.add_lower(-T::Real::one(), Term::full(a), Term::full(a).adjoint(), c);
        }
    }

    /// C ← C − A Bᴴ − B Aᴴ.
    pub fn her2k<T: Scalar>(
        &mut self,
        a: ArrayView2<T>,
        b: ArrayView2<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        if self.packs_once::<T>(a.nrows(), 2 * a.ncols()) {
            return with_real_diagonal(&mut c, |c| self.kernels.update([a.view(), b.view()], c));
        }
        real_diagonal(&mut c);
        // On one thread, OpenBLAS's own is 7% slower than its gemm on the halves of two products.
        let by_gemm = blas::BACKEND == blas::Backend::OpenBlas && self.plan.threads == 1;
        if !(self.plan.on_blas && !by_gemm && blas::her2k(-T::one(), a, b, c.view_mut()).is_ok()) {
            self.add_lower(-T::Real::one(), Term::full(a), Term::full(b).adjoint(), c.view_mut());
            self.add_lower(-T::Real::one(), Term::full(b), Term::full(a).adjoint(), c);
        }
    }

    /// Whether the kernels best take a Hermitian update of order `n`, whose operands have `depth` columns in all.
    #[inline]
    pub(crate) fn packs_once<T: Scalar>(&self, n: usize, depth: usize) -> bool {
        !self.plan.on_blas
            && self.kernels.can_update(depth)
            && self.threads_for::<T>([n, n, depth / 2]) == 1
    }

    /// A ← A L⁻ᴴ, and then C ← C − A Aᴴ.
    pub fn trsm_herk<T: Scalar>(
        &mut self,
        l: ArrayView2<T>,
        mut a: ArrayViewMut2<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        if self.packs_once::<T>(a.nrows(), a.ncols()) {
            return with_real_diagonal(&mut c, |c| self.kernels.solve_and_update(l, None, a, c));
        }
        self.trsm(Op::Adjoint, l, a.view_mut());
        self.herk(a.view(), c);
    }

    /// A ← (A − B L̇ᴴ) L⁻ᴴ, and then C ← C − A Bᴴ − B Aᴴ.
    pub fn trsm_her2k<T: Scalar>(
        &mut self,
        [l, l_dot]: [ArrayView2<T>; 2],
        mut a: ArrayViewMut2<T>,
        b: ArrayView2<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        if self.packs_once::<T>(a.nrows(), 2 * a.ncols()) {
            let tangent = Some([b.view(), l_dot.view()]);
            return with_real_diagonal(&mut c, |c| self.kernels.solve_and_update(l, tangent, a, c));
        }
        self.trmm(b, l_dot, a.view_mut());
        self.trsm(Op::Adjoint, l, a.view_mut());
        self.her2k(a.view(), b, c);
    }

    /// C ← C − (T + Tᴴ) B. The BLAS counts the diagonal once, so it is doubled for its call.
    pub fn hemm<T: Scalar>(
        &mut self,
        mut t: ArrayViewMut2<T>,
        b: ArrayView2<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        if self.plan.on_blas {
            scale_diagonal(&mut t, T::Real::one() + One::one());
            let result = blas::hemm(-T::one(), t.view(), b, c.view_mut());
            halve_diagonal(&mut t);
            if result.is_ok() {
                return;
            }
        }
        self.add(-T::Real::one(), Term::symmetrized(t.view()), Term::full(b), c);
    }

    /// y ← y − A x.
    pub fn gemv<T: Scalar>(&mut self, a: ArrayView2<T>, x: ArrayView1<T>, mut y: ArrayViewMut1<T>) {
        if !(self.plan.on_blas && blas::gemv(-T::one(), a, x, y.view_mut()).is_ok()) {
            let (x, y) = (Term::full(x.insert_axis(Axis(1))), y.insert_axis(Axis(1)));
            self.on_kernels(-T::Real::one(), Term::full(a), x, y, TriangleMask::ALL);
        }
    }

    /// A ← A − x yᵀ.
    pub fn ger<T: Scalar>(&mut self, x: ArrayView1<T>, y: ArrayView1<T>, mut a: ArrayViewMut2<T>) {
        if !(self.plan.on_blas && blas::ger(-T::one(), x, y, a.view_mut()).is_ok()) {
            let (x, y) = (Term::full(x.insert_axis(Axis(1))), Term::full(y.insert_axis(Axis(0))));
            self.on_kernels(-T::Real::one(), x, y, a, TriangleMask::ALL);
        }
    }

    /// C ← C + α A B in `mask`, which is all of C or a lower triangle.
    #[inline]
    pub(crate) fn product<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        c: ArrayViewMut2<T>,
        mask: TriangleMask,
    ) {
        if self.plan.threads == 1 && !self.plan.on_blas {
            return self.kernels.product(alpha, a, b, (c, [0; 2]), mask);
        }
        precompiled!(Workspace::as_planned(
            self: &mut Workspace, alpha: T::Real, a: Term<T>, b: Term<T>, c: ArrayViewMut2<T>, mask: TriangleMask
        ));
    }

    fn as_planned<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        c: ArrayViewMut2<T>,
        mask: TriangleMask,
    ) {
        if c.is_empty() || a.view.is_empty() {
            return;
        }
        let is_thin = c.nrows().min(c.ncols()).min(a.view.ncols()) <= 1;
        if self.plan.on_blas && !is_thin {
            self.by_halves(alpha, a, b, c, mask)
        } else {
            self.on_kernels(alpha, a, b, c, mask)
        }
    }

    #[inline]
    fn on_kernels<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        c: ArrayViewMut2<T>,
        mask: TriangleMask,
    ) {
        match self.threads_for::<T>([c.nrows(), c.ncols(), a.view.ncols()]) {
            1 => self.kernels.product(alpha, a, b, (c, [0; 2]), mask),
            threads => {
                let is_even =
                    mask == TriangleMask::ALL && a.shape == Shape::Full && b.shape == Shape::Full;
                let work = |w: &mut Self, part: Part<T>| w.kernels.product(alpha, a, b, part, mask);
                self.share(
                    threads,
                    &mut parts(c, if is_even { threads } else { 3 * threads }),
                    &work,
                );
            }
        }
    }

    /// The BLAS lacks most products of triangles. So each is halved, and the blocks of zeros are
    /// passed over, until gemm or the kernels can take the rest.
    fn by_halves<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        mut c: ArrayViewMut2<T>,
        mask: TriangleMask,
    ) {
        let ((m, n), depth) = (c.dim(), a.view.ncols());
        let [in_a, in_b, in_c] =
            [a.shape != Shape::Full, b.shape != Shape::Full, mask != TriangleMask::ALL];
        if !(in_a || in_b || in_c) {
            return self.on_blas(alpha, a, b, c);
        }
        let Some(half) = self.plan.blocking.half(if in_c { m } else { depth }) else {
            return self.on_kernels(alpha, a, b, c, mask);
        };
        // A dimension is halved if a triangle has it.
        let pieces = |len: usize, halved: bool| {
            let at = if halved { half } else { len };
            [0..at, at..len].into_iter().filter(|piece| !piece.is_empty())
        };
        for i in pieces(m, in_a || in_c) {
            for j in pieces(n, in_b || in_c).filter(|j| !in_c || j.start <= i.start) {
                for k in pieces(depth, in_a || in_b) {
                    if let (Some(a), Some(b)) = (a.block(&i, &k), b.block(&k, &j)) {
                        let mask = if i == j { mask } else { TriangleMask::ALL };
                        self.by_halves(alpha, a, b, block(c.view_mut(), &i, &j), mask);
                    }
                }
            }
        }
    }

    fn on_blas<T: Scalar>(
        &mut self,
        alpha: T::Real,
        a: Term<T>,
        b: Term<T>,
        mut c: ArrayViewMut2<T>,
    ) {
        let (x, y) =
            (Operand { view: a.view, conj: a.conj }, Operand { view: b.view, conj: b.conj });
        if blas::gemm(T::with_re(alpha), x, y, c.view_mut()).is_err() {
            self.on_kernels(alpha, a, b, c, TriangleMask::ALL);
        }
    }
}

/// A block of C, and where it starts.
type Part<'a, T> = (ArrayViewMut2<'a, T>, [usize; 2]);

/// Up to `count` slices across the longer side of C. The last comes first, as in a lower triangle
/// its rows are the longest.
fn parts<T: Scalar>(c: ArrayViewMut2<T>, count: usize) -> impl Iterator<Item = Part<T>> + Send {
    let by_columns = c.ncols() > c.nrows();
    let axis = Axis(usize::from(by_columns));
    let size = c.len_of(axis).div_ceil(count).next_multiple_of(PANELS);
    let slices = c.into_axis_chunks_iter_mut(axis, size).enumerate().rev();
    slices.map(move |(k, c)| (c, if by_columns { [0, k * size] } else { [k * size, 0] }))
}
