//! The embedded backend: BLAS routines from faer's products. Shapes are already checked.

mod faer_calls;
pub mod library;
mod packed;

pub use faer_calls::Routines;

use faer::linalg::matmul::triangular::BlockStructure::{
    self, Rectangular, TriangularLower, TriangularUpper,
};
use ndarray::{
    Array2, ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2, Axis, ShapeBuilder, s,
};

use crate::operand::Operand;
use crate::{
    Op, Scalar, Uplo, halving, in_parallel, is_column_major, lacpy, lower_bands, threads_for,
};
use faer_calls::Product;

/// The order at which `hemm`, `trmm` and `potrf` stop halving and copy a block.
const LEAF: usize = 128;

fn plain<T>(view: ArrayView2<T>) -> Operand<T> {
    Operand::new(Op::Plain, view)
}

fn triangle(uplo: Uplo) -> BlockStructure {
    if uplo == Uplo::Lower { TriangularLower } else { TriangularUpper }
}

/// C ← α A B + β C, in all of C or in its lower triangle.
fn multiply<T: Scalar>(
    part: BlockStructure,
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    beta: T,
    mut c: ArrayViewMut2<T>,
) {
    // faer knows β = 0 and β = 1 only.
    let add = !beta.is_zero();
    if add && !beta.is_one() {
        for (i, mut row) in c.rows_mut().into_iter().enumerate() {
            let end = if part == Rectangular { row.len() } else { i + 1 };
            row.slice_mut(s![..end]).mapv_inplace(|x| x * beta);
        }
    }
    // faer works down the columns of C, so a row-major product is handed over transposed.
    match (is_column_major(&c), part) {
        (true, _) => packed::multiply(part, alpha, a, b, add, c),
        (_, Rectangular) => packed::multiply(part, alpha, b.t(), a.t(), add, c.reversed_axes()),
        _ => packed::multiply(TriangularUpper, alpha, b.t(), a.t(), add, c.reversed_axes()),
    }
}

pub fn gemv<T: Scalar>(alpha: T, a: ArrayView2<T>, x: ArrayView1<T>, y: ArrayViewMut1<T>) {
    gemm(alpha, plain(a), plain(x.insert_axis(Axis(1))), T::one(), y.insert_axis(Axis(1)));
}

pub fn ger<T: Scalar>(alpha: T, x: ArrayView1<T>, y: ArrayView1<T>, a: ArrayViewMut2<T>) {
    gemm(alpha, plain(x.insert_axis(Axis(1))), plain(y.insert_axis(Axis(0))), T::one(), a);
}

pub fn gemm<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, beta: T, c: ArrayViewMut2<T>) {
    multiply(Rectangular, alpha, a, b, beta, c);
}

/// In the lower triangle. Threads take bands of it, as faer's own share a triangle poorly.
pub fn gemmt<T: Scalar>(alpha: T, a: Operand<T>, b: Operand<T>, beta: T, c: ArrayViewMut2<T>) {
    let threads = threads_for([c.nrows(), c.ncols() / 2, a.dim().1]);
    in_parallel(threads, lower_bands(c, threads), |(rows, band)| {
        let (a, (left, square)) = (a.rows(rows.clone()), band.split_at(Axis(1), rows.start));
        gemm(alpha, a, b.cols(0..rows.start), beta, left);
        // With AVX2, faer 0.24 writes outside a triangle of double-precision complex entries.
        if size_of::<T>() == 16 {
            halving::gemmt(alpha, a, b.cols(rows), beta, square);
        } else {
            multiply(TriangularLower, alpha, a, b.cols(rows), beta, square);
        }
    });
}

/// C ← α A B + β C, in one triangle.
fn update<T: Scalar>(
    uplo: Uplo,
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    beta: T,
    c: ArrayViewMut2<T>,
) {
    match uplo {
        Uplo::Lower => gemmt(alpha, a, b, beta, c),
        Uplo::Upper => gemmt(alpha, b.t(), a.t(), beta, c.reversed_axes()),
    }
}

fn make_diagonal_real<T: Scalar>(c: &mut ArrayViewMut2<T>) {
    if T::IS_COMPLEX {
        c.diag_mut().mapv_inplace(|d| T::with_re(d.re()));
    }
}

pub fn herk<T: Scalar>(
    uplo: Uplo,
    alpha: T::Real,
    a: Operand<T>,
    beta: T::Real,
    mut c: ArrayViewMut2<T>,
) {
    make_diagonal_real(&mut c);
    update(uplo, T::with_re(alpha), a, a.adjoint(), T::with_re(beta), c.view_mut());
    make_diagonal_real(&mut c);
}

pub fn her2k<T: Scalar>(
    uplo: Uplo,
    alpha: T,
    a: Operand<T>,
    b: Operand<T>,
    beta: T::Real,
    mut c: ArrayViewMut2<T>,
) {
    make_diagonal_real(&mut c);
    update(uplo, alpha, a, b.adjoint(), T::with_re(beta), c.view_mut());
    update(uplo, alpha.conj(), b, a.adjoint(), T::one(), c.view_mut());
    make_diagonal_real(&mut c);
}

/// On the left.
pub fn hemm<T: Scalar>(
    uplo: Uplo,
    alpha: T,
    a: ArrayView2<T>,
    b: ArrayView2<T>,
    beta: T,
    mut c: ArrayViewMut2<T>,
) {
    // Threads take columns, as the halving ends in products too small to share.
    let threads = threads_for([a.nrows(), c.nrows(), c.ncols()]).min(c.ncols() / 32);
    if threads > 1 {
        let share = c.ncols().div_ceil(threads);
        let parts = b.axis_chunks_iter(Axis(1), share).zip(c.axis_chunks_iter_mut(Axis(1), share));
        return in_parallel(threads, parts, |(b, c)| hemm(uplo, alpha, a, b, beta, c));
    }
    let lower = Operand::new(if uplo == Uplo::Lower { Op::Plain } else { Op::Adjoint }, a);
    let n = a.nrows();
    if n <= LEAF {
        let full = Array2::from_shape_fn((n, n).f(), |(i, j)| match i.cmp(&j) {
            std::cmp::Ordering::Greater => lower.view[(i, j)],
            std::cmp::Ordering::Equal => T::with_re(a[(i, i)].re()),
            std::cmp::Ordering::Less => lower.view[(j, i)].conj(),
        });
        return gemm(alpha, Operand { view: full.view(), conj: lower.conj }, plain(b), beta, c);
    }
    let k = (n / 2).next_multiple_of(16);
    let a21 = lower.rows(k..n).cols(0..k);
    let ((b1, b2), (mut c1, mut c2)) = (b.split_at(Axis(0), k), c.split_at(Axis(0), k));
    hemm(uplo, alpha, a.slice(s![..k, ..k]), b1, beta, c1.view_mut());
    gemm(alpha, a21.adjoint(), plain(b2), T::one(), c1);
    gemm(alpha, a21, plain(b1), beta, c2.view_mut());
    hemm(uplo, alpha, a.slice(s![k.., k..]), b2, T::one(), c2);
}

/// On the left.
pub fn trmm<T: Scalar>(uplo: Uplo, alpha: T, a: Operand<T>, b: ArrayViewMut2<T>) {
    let n = b.nrows();
    if n <= LEAF {
        // faer's triangular product is not in place.
        let copy = b.to_owned();
        let product =
            Product { alpha, a, a_part: triangle(uplo), b: plain(copy.view()), add: false };
        return T::multiply(product, b, Rectangular);
    }
    let k = (n / 2).next_multiple_of(16);
    let (b1, b2) = b.split_at(Axis(0), k);
    // The half that reads the other goes first.
    let ((i, mut first), (j, second)) = match uplo {
        Uplo::Lower => ((k..n, b2), (0..k, b1)),
        Uplo::Upper => ((0..k, b1), (k..n, b2)),
    };
    trmm(uplo, alpha, a.rows(i.clone()).cols(i.clone()), first.view_mut());
    gemm(alpha, a.rows(i).cols(j.clone()), plain(second.view()), T::one(), first);
    trmm(uplo, alpha, a.rows(j.clone()).cols(j), second);
}

/// On the left.
pub fn trsm<T: Scalar>(uplo: Uplo, alpha: T, a: Operand<T>, mut b: ArrayViewMut2<T>) {
    if !alpha.is_one() {
        b *= alpha;
    }
    T::substitute(uplo, a, b);
}

/// In the lower triangle. Returns the index of the pivot that failed.
pub fn potrf<T: Scalar>(a: ArrayViewMut2<T>) -> Option<usize> {
    let n = a.nrows();
    if n <= LEAF {
        // faer's factorization uses the other triangle as scratch space, so it gets a copy.
        let mut copy = Array2::zeros((n, n).f());
        lacpy(Uplo::Lower, a.view(), copy.view_mut()).expect("the shapes are equal");
        make_diagonal_real(&mut copy.view_mut());
        let failed = T::factorize(copy.view_mut());
        make_diagonal_real(&mut copy.view_mut());
        lacpy(Uplo::Lower, copy.view(), a).expect("the shapes are equal");
        return failed;
    }
    let k = (n / 2).next_multiple_of(16);
    let (left, right) = a.split_at(Axis(1), k);
    let ((mut a11, mut a21), (_, mut a22)) =
        (left.split_at(Axis(0), k), right.split_at(Axis(0), k));
    potrf(a11.view_mut()).or_else(|| {
        // A21 ← A21 L11⁻ᴴ, transposed
        trsm(
            Uplo::Lower,
            T::one(),
            Operand { view: a11.view(), conj: true },
            a21.view_mut().reversed_axes(),
        );
        // A22 ← A22 − A21 A21ᴴ
        herk(Uplo::Lower, -T::one().re(), plain(a21.view()), T::one().re(), a22.view_mut());
        potrf(a22).map(|index| k + index)
    })
}
