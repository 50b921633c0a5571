//! The O(n²) steps between Level 3 calls.

use choldiff_blas::{Uplo, as_lower};
use choldiff_kernels::{Band, Kernels, is_pivot};
use ndarray::{Array2, ArrayBase, ArrayRef2, ArrayView2, ArrayViewMut2, Axis, Ix1, Ix2, RawData};
use num_traits::{Float, One};

use crate::plan::{Plan, Settings};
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
    Passes::copy_all(a, copy.view_mut());
    Ok(copy)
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

/// Passes over the lower triangle of a square matrix, on so many threads. They need no memory.
#[derive(Clone, Copy, Debug)]
pub struct Passes(usize);

impl Passes {
    /// The rows or columns that a thread takes at a time.
    const SLICE: usize = 128;

    /// For a matrix of order `n`.
    #[inline]
    pub fn new<T: Scalar>(settings: Settings, n: usize) -> Self {
        // An entry in memory takes as long to move as some 16 multiplications in gemm.
        Self(if n <= 2 * Self::SLICE {
            1
        } else {
            Plan::of_products::<T>(settings, n, [n, n, 8]).threads
        })
    }

    fn share<X>(
        self,
        parts: impl Iterator<Item = X> + Send,
        work: impl Fn(&mut Kernels, X) + Sync,
    ) {
        choldiff_threads::share(self.0, &mut Kernels::new(), || Some(Kernels::new()), parts, work);
    }

    /// Whether it holds no NaN and no infinity, but for the imaginary part of its diagonal.
    #[inline]
    pub fn is_finite<T: Scalar>(a: ArrayView2<T>) -> bool {
        let diagonal = || (0..a.nrows()).all(|k| Float::is_finite(a[(k, k)].re()));
        Kernels::new().is_finite(a, Self::band::<T>()) && (!T::IS_COMPLEX || diagonal())
    }

    /// Where every bit counts.
    #[inline]
    fn band<T: Scalar>() -> Band {
        if T::IS_COMPLEX { Band::STRICTLY_LOWER } else { Band::LOWER }
    }

    /// tril B ← `weight` tril A, with a real diagonal.
    #[inline]
    pub fn copy<T: Scalar>(self, weight: T::Real, a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        let (how, band) = ((weight, false), Self::band::<T>());
        if self.0 == 1 {
            Kernels::new().copy(how, a, b.view_mut(), band);
        } else {
            // Each thread is the first to touch its own pages.
            let axis = usize::from(choldiff_blas::is_column_major(&b));
            let slices = a
                .axis_chunks_iter(Axis(axis), Self::SLICE)
                .zip(b.axis_chunks_iter_mut(Axis(axis), Self::SLICE));
            self.share(slices.enumerate(), |kernels, (k, (a, b))| {
                kernels.copy(
                    how,
                    a,
                    b,
                    band.from([0, 1].map(|x| if x == axis { k * Self::SLICE } else { 0 })),
                );
            });
        }
        Self::copy_real_diagonal(weight, a, b);
    }

    #[inline]
    fn copy_real_diagonal<T: Scalar>(weight: T::Real, a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        if T::IS_COMPLEX {
            (0..a.ncols()).for_each(|k| b[(k, k)] = T::with_re(a[(k, k)].re() * weight));
        }
    }

    /// `weight` times the triangle `uplo` of A, with a real diagonal, in a new matrix.
    #[inline(always)]
    pub fn triangle<T: Scalar>(
        self,
        weight: T::Real,
        uplo: Uplo,
        a: ArrayView2<T>,
        by_columns: bool,
    ) -> Result<Array2<T>> {
        // One pass is faster only in the L1 cache. And the pages of a large matrix come zeroed.
        if a.nrows() > 40 || a.strides()[usize::from(!by_columns)] != 1 {
            let mut copy = zeros(a.dim(), by_columns)?;
            self.copy(weight, as_lower(uplo, a), as_lower(uplo, copy.view_mut()));
            return Ok(copy);
        }
        let band = if uplo == Uplo::Lower { Self::band::<T>() } else { Self::band::<T>().t() };
        let mut copy =
            Kernels::new().triangle(weight, a, band, by_columns).ok_or(Error::NoMemory)?;
        Self::copy_real_diagonal(weight, a, copy.view_mut());
        Ok(copy)
    }

    /// tril B ← tril A, with a real diagonal, for any that is not wider than tall.
    #[inline]
    pub fn copy_trapezoid<T: Scalar>(a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        Kernels::new().copy((One::one(), false), a, b.view_mut(), Self::band::<T>());
        Self::copy_real_diagonal(One::one(), a, b);
    }

    /// B ← A, whole and of any shape.
    #[inline]
    pub fn copy_all<T: Scalar>(a: ArrayView2<T>, b: ArrayViewMut2<T>) {
        Kernels::new().copy((One::one(), false), a, b, Band::ALL);
    }

    /// Makes a Hermitian matrix of it, with `weight` on the entries off its diagonal.
    #[inline]
    pub fn mirror<T: Scalar>(self, weight: T::Real, mut a: ArrayViewMut2<T>) {
        real_diagonal(&mut a);
        if self.0 == 1 || !weight.is_one() {
            return Kernels::new().mirror(weight, a);
        }
        // A slice is the last rows and columns of what remains.
        let mut rest = Some(a);
        let slices = std::iter::from_fn(|| {
            let a = rest.take().filter(|a| !a.is_empty())?;
            let k = (a.nrows() - 1) / Self::SLICE * Self::SLICE;
            let (top, bottom) = a.split_at(Axis(0), k);
            let ((a11, a12), (a21, a22)) = (top.split_at(Axis(1), k), bottom.split_at(Axis(1), k));
            rest = Some(a11);
            Some((a21, a22, a12))
        });
        self.share(slices, |kernels, (a21, a22, a12)| {
            kernels.copy((weight, true), a21.view(), a12.reversed_axes(), Band::ALL);
            kernels.mirror(weight, a22);
        });
    }
}
