//! The O(n²) steps between Level 3 calls.

use choldiff_kernels::{Kernels, TriangleMask, is_pivot};
use ndarray::{Array2, ArrayBase, ArrayRef2, ArrayView2, ArrayViewMut2, Axis, Ix1, Ix2, RawData};
use num_traits::{Float, NumCast, One, ToPrimitive};

use crate::{Error, Result, Scalar};

/// A matrix of zeros, if there is memory for it.
#[inline(always)]
pub fn zeros<T: Scalar>(shape: (usize, usize), by_columns: bool) -> Result<Array2<T>> {
    choldiff_kernels::zeros(shape, by_columns).ok_or(Error::NoMemory)
}

/// A copy of `a`, if there is memory for it.
#[inline(always)]
pub fn copied<T: Scalar>(a: ArrayView2<T>, by_columns: bool) -> Result<Array2<T>> {
    if let Some(entries) = if by_columns { a.reversed_axes() } else { a }.to_slice() {
        return choldiff_kernels::copied(entries, a.dim(), by_columns).ok_or(Error::NoMemory);
    }
    let mut copy = zeros(a.dim(), by_columns)?;
    Kernels::new().copy((One::one(), false), a, copy.view_mut(), TriangleMask::ALL);
    Ok(copy)
}

/// A vector of `len` zeros, if there is memory for it.
pub fn workspace<T: Scalar>(len: usize) -> Result<Vec<T>> {
    Ok(zeros((len, 1), true)?.into_raw_vec_and_offset().0)
}

/// Lends `work` so many zeros, if there is memory for them. A few lie on the stack.
#[inline(always)]
pub fn with_workspace<T: Scalar>(len: usize, work: impl FnOnce(&mut [T])) -> Result {
    const FEW: usize = 64;
    let (mut on_stack, mut on_heap);
    work(if len <= FEW {
        on_stack = [T::zero(); FEW];
        &mut on_stack
    } else {
        on_heap = workspace(len)?;
        &mut on_heap
    });
    Ok(())
}

/// A vector of the items, if there is memory for it.
pub fn collected<X>(items: impl ExactSizeIterator<Item = X>) -> Result<Vec<X>> {
    let mut all = Vec::new();
    all.try_reserve_exact(items.len()).or(Err(Error::NoMemory))?;
    all.extend(items);
    Ok(all)
}

/// Column `k` of the lower triangle, or else its row `k`.
pub fn lower_line<S: RawData>(
    a: ArrayBase<S, Ix2>,
    k: usize,
    by_columns: bool,
) -> ArrayBase<S, Ix1> {
    if by_columns {
        a.index_axis_move(Axis(1), k).slice_axis_move(Axis(0), (k..).into())
    } else {
        a.index_axis_move(Axis(0), k).slice_axis_move(Axis(0), (..=k).into())
    }
}

/// tril B ← tril B + tril A.
pub fn add_triangle<T: Scalar>(a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
    let by_columns = choldiff_blas::is_column_major(&b);
    for k in 0..a.nrows() {
        lower_line(b.view_mut(), k, by_columns)
            .zip_mut_with(&lower_line(a, k, by_columns), |sum, &x| *sum += x);
    }
}

/// `x` times a real number.
#[inline(always)]
pub fn scaled<T: Scalar>(x: T, by: T::Real) -> T {
    T::from_parts(x.re() * by, x.im() * by)
}

/// `x` in the precision of `T`. It is infinite if it is too large for that.
#[inline]
pub fn real<T: Scalar>(x: f64) -> T::Real {
    NumCast::from(x).expect("a float converts to any other")
}

/// `x` in double precision.
#[inline]
pub fn double(x: impl ToPrimitive) -> f64 {
    x.to_f64().expect("a float converts to any other")
}

/// The index of the first diagonal entry whose real part is not finite and positive.
#[inline]
pub fn bad_diagonal<T: Scalar>(l: ArrayView2<T>) -> Option<usize> {
    (0..l.nrows().min(l.ncols())).find(|&k| !is_pivot(l[(k, k)]))
}

/// Multiplies the diagonal by `by`, and drops its imaginary part.
#[inline]
pub fn scale_diagonal<T: Scalar>(a: &mut ArrayRef2<T>, by: T::Real) {
    (0..a.nrows().min(a.ncols())).for_each(|k| a[(k, k)] = T::with_re(a[(k, k)].re() * by));
}

/// Drops the imaginary part of the diagonal.
#[inline]
pub fn real_diagonal<T: Scalar>(a: &mut ArrayRef2<T>) {
    if T::IS_COMPLEX {
        scale_diagonal(a, One::one());
    }
}

/// Turns a lower triangle A into Φ(A).
pub fn halve_diagonal<T: Scalar>(a: &mut ArrayRef2<T>) {
    scale_diagonal(a, Float::recip(T::Real::one() + One::one()));
}

/// Conjugates every entry, if `conj`.
pub fn conjugate<T: Scalar>(conj: bool, a: &mut ArrayRef2<T>) {
    if T::IS_COMPLEX && conj {
        a.mapv_inplace(T::conj);
    }
}
