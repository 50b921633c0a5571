//! The three calls into faer, compiled here once for each scalar type.

use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{LltError, cholesky_in_place, cholesky_in_place_scratch};
use faer::linalg::matmul::triangular::{BlockStructure, matmul_with_conj};
use faer::linalg::triangular_solve::{
    solve_lower_triangular_in_place_with_conj, solve_upper_triangular_in_place_with_conj,
};
use faer::traits::ComplexField;
use faer::{Accum, Conj, MatMut, MatRef};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_complex::{Complex32, Complex64};

use super::library::parallelism;
use crate::Uplo;
use crate::operand::Operand;

/// α A B, to be added to its destination or to replace it.
pub struct Product<'a, 'b, T> {
    pub alpha: T,
    pub a: Operand<'a, T>,
    pub a_part: BlockStructure,
    pub b: Operand<'b, T>,
    pub add: bool,
}

/// Keeps faer's own traits out of the bounds that callers see.
pub trait Routines: Sized {
    fn multiply(product: Product<Self>, c: ArrayViewMut2<Self>, c_part: BlockStructure);
    fn substitute(uplo: Uplo, a: Operand<Self>, b: ArrayViewMut2<Self>);
    fn factorize(a: ArrayViewMut2<Self>) -> Option<usize>;
}

macro_rules! routines {
    ($($t:ty),*) => {$(
        impl Routines for $t {
            fn multiply(product: Product<Self>, c: ArrayViewMut2<Self>, c_part: BlockStructure) {
                multiply(product, c, c_part);
            }
            fn substitute(uplo: Uplo, a: Operand<Self>, b: ArrayViewMut2<Self>) {
                substitute(uplo, a, b);
            }
            fn factorize(a: ArrayViewMut2<Self>) -> Option<usize> {
                factorize(a)
            }
        }
    )*};
}

routines!(f32, f64, Complex32, Complex64);

fn multiply<T: ComplexField>(p: Product<T>, c: ArrayViewMut2<T>, c_part: BlockStructure) {
    let par = parallelism(c.nrows(), c.ncols(), p.a.dim().1);
    let accum = if p.add { Accum::Add } else { Accum::Replace };
    let (conj_a, conj_b, full) = (conj(&p.a), conj(&p.b), BlockStructure::Rectangular);
    let (a, b) = (mat(p.a.view), mat(p.b.view));
    matmul_with_conj(mat_mut(c), c_part, accum, a, p.a_part, conj_a, b, full, conj_b, p.alpha, par);
}

fn substitute<T: ComplexField>(uplo: Uplo, a: Operand<T>, b: ArrayViewMut2<T>) {
    let (par, conj) = (parallelism(b.nrows(), b.nrows(), b.ncols()), conj(&a));
    match uplo {
        Uplo::Lower => {
            solve_lower_triangular_in_place_with_conj(mat(a.view), conj, mat_mut(b), par)
        }
        Uplo::Upper => {
            solve_upper_triangular_in_place_with_conj(mat(a.view), conj, mat_mut(b), par)
        }
    }
}

fn factorize<T: ComplexField>(a: ArrayViewMut2<T>) -> Option<usize> {
    let n = a.nrows();
    let par = parallelism(n, n, n / 6);
    let mut room = MemBuffer::new(cholesky_in_place_scratch::<T>(n, par, Default::default()));
    let stack = MemStack::new(&mut room);
    let result = cholesky_in_place(mat_mut(a), Default::default(), par, stack, Default::default());
    result.err().map(|LltError::NonPositivePivot { index }| index)
}

fn conj<T>(a: &Operand<T>) -> Conj {
    if a.conj { Conj::Yes } else { Conj::No }
}

fn mat<T>(a: ArrayView2<T>) -> MatRef<T> {
    // SAFETY: the same entries, borrowed for the same lifetime.
    unsafe {
        MatRef::from_raw_parts(a.as_ptr(), a.nrows(), a.ncols(), a.strides()[0], a.strides()[1])
    }
}

fn mat_mut<T>(mut a: ArrayViewMut2<T>) -> MatMut<T> {
    let (origin, strides) = (a.as_mut_ptr(), a.strides());
    // SAFETY: the same entries, which are distinct, borrowed exclusively for the same lifetime.
    unsafe { MatMut::from_raw_parts_mut(origin, a.nrows(), a.ncols(), strides[0], strides[1]) }
}
