//! The call into faer, compiled here once for each scalar type.

use faer::linalg::matmul::matmul_with_conj;
use faer::{Accum, Conj, MatMut, MatRef, Par};
use ndarray::{ArrayView2, ArrayViewMut2};
use num_complex::{Complex32, Complex64};

use crate::Operand;

/// Keeps faer's own traits out of the bounds that callers see.
pub trait Routines: Sized {
    /// C ← C + α A B.
    fn multiply(alpha: Self, a: Operand<Self>, b: Operand<Self>, c: ArrayViewMut2<Self>);
}

macro_rules! routines {
    ($($t:ty),*) => {$(
        impl Routines for $t {
            fn multiply(alpha: Self, a: Operand<Self>, b: Operand<Self>, c: ArrayViewMut2<Self>) {
                let (left, right) = (mat(a.view), mat(b.view));
                matmul_with_conj(mat_mut(c), Accum::Add, left, conj(&a), right, conj(&b), alpha, Par::Seq);
            }
        }
    )*};
}

routines!(f32, f64, Complex32, Complex64);

fn conj<T>(a: &Operand<T>) -> Conj {
    if a.conj { Conj::Yes } else { Conj::No }
}

fn mat<T>(a: ArrayView2<T>) -> MatRef<T> {
    // SAFETY: the pointer, shape and strides are those of a view, whose borrow the result keeps.
    unsafe {
        MatRef::from_raw_parts(a.as_ptr(), a.nrows(), a.ncols(), a.strides()[0], a.strides()[1])
    }
}

fn mat_mut<T>(mut a: ArrayViewMut2<T>) -> MatMut<T> {
    let (origin, strides) = (a.as_mut_ptr(), a.strides());
    // SAFETY: a mutable view's entries are distinct, and the result keeps its exclusive borrow.
    unsafe { MatMut::from_raw_parts_mut(origin, a.nrows(), a.ncols(), strides[0], strides[1]) }
}
