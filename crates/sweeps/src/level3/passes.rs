//! Passes over a whole triangle: copies, mirror images and checks.

use choldiff_blas::{Uplo, as_lower};
use choldiff_kernels::{Kernels, TriangleMask};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, Axis};
use num_traits::{Float, One};

use super::elementwise::{lower_line, real, real_diagonal, scaled, zeros};
use crate::plan::{Plan, Settings};
use crate::{Error, Result, Scalar};

/// Fills the lower triangle. A complex diagonal is left out, as its imaginary part may be anything.
#[inline(always)]
fn fill_lower<T: Scalar>(mut a: ArrayViewMut2<T>, entry: impl Fn(usize, usize) -> T) {
    for i in 0..a.nrows() {
        for j in 0..i + usize::from(!T::IS_COMPLEX) {
            a[(i, j)] = entry(i, j);
        }
    }
}

/// Passes over the lower triangle of a square matrix, on so many threads. They need no memory.
#[derive(Clone, Copy, Debug)]
pub struct Passes(usize);

impl Passes {
    /// Below this order, a scalar loop copies a triangle faster than a kernel does.
    const SCALAR_BELOW: usize = 10;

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
        Kernels::new().is_finite(a, Self::mask::<T>()) && (!T::IS_COMPLEX || diagonal())
    }

    /// Whether the whole of a matrix of any shape holds no NaN and no infinity.
    #[inline]
    pub fn is_all_finite<T: Scalar>(a: ArrayView2<T>) -> bool {
        Kernels::new().is_finite(a, TriangleMask::ALL)
    }

    /// Where every bit counts.
    #[inline]
    fn mask<T: Scalar>() -> TriangleMask {
        if T::IS_COMPLEX { TriangleMask::STRICTLY_LOWER } else { TriangleMask::LOWER }
    }

    /// tril B ← `weight` tril A, with a real diagonal.
    #[inline]
    pub fn copy<T: Scalar>(self, weight: T::Real, a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        let (how, mask) = ((weight, false), Self::mask::<T>());
        if a.nrows() < Self::SCALAR_BELOW {
            fill_lower(b.view_mut(), |i, j| scaled(a[(i, j)], weight));
        } else if self.0 == 1 {
            Kernels::new().copy(how, a, b.view_mut(), mask);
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
                    mask.from([0, 1].map(|x| if x == axis { k * Self::SLICE } else { 0 })),
                );
            });
        }
        Self::copy_real_diagonal(weight, a, b);
    }

    /// tril B ← `weight` tril(A + Aᴴ)/2.
    #[inline]
    pub fn hermitian_part<T: Scalar>(
        self,
        weight: T::Real,
        a: ArrayView2<T>,
        mut b: ArrayViewMut2<T>,
    ) {
        let half = weight * real::<T>(0.5);
        // It takes a kernel and then a pass of its own, so scalars keep up for longer.
        if a.nrows() < 5 * Self::SCALAR_BELOW {
            fill_lower(b.view_mut(), |i, j| {
                scaled(a[(i, j)], half) + scaled(a[(j, i)].conj(), half)
            });
            return Self::copy_real_diagonal(weight, a, b);
        }
        // The kernel transposes the term that lies across the lines of B.
        let by_columns = choldiff_blas::is_column_major(&b);
        let is_along = choldiff_blas::is_column_major(&a) == by_columns;
        let (along, across) = if is_along { (a, a.t()) } else { (a.t(), a) };
        self.copy(half, across, b.view_mut());
        for k in 0..a.nrows() {
            let mut line = lower_line(b.view_mut(), k, by_columns);
            line.zip_mut_with(&lower_line(along, k, by_columns), |to, &x| {
                *to = match is_along {
                    true => to.conj() + scaled(x, half),
                    false => *to + scaled(x.conj(), half),
                };
            });
        }
        real_diagonal(&mut b);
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
        let mask = if uplo == Uplo::Lower { Self::mask::<T>() } else { Self::mask::<T>().t() };
        let mut copy =
            Kernels::new().triangle(weight, a, mask, by_columns).ok_or(Error::NoMemory)?;
        Self::copy_real_diagonal(weight, a, copy.view_mut());
        Ok(copy)
    }

    /// tril B ← `weight` tril A, with a real diagonal, for any that is not wider than tall.
    #[inline]
    pub fn copy_trapezoid<T: Scalar>(weight: T::Real, a: ArrayView2<T>, mut b: ArrayViewMut2<T>) {
        Kernels::new().copy((weight, false), a, b.view_mut(), Self::mask::<T>());
        Self::copy_real_diagonal(weight, a, b);
    }

    /// B ← `weight` A, whole and of any shape.
    #[inline]
    pub fn copy_scaled<T: Scalar>(weight: T::Real, a: ArrayView2<T>, b: ArrayViewMut2<T>) {
        Kernels::new().copy((weight, false), a, b, TriangleMask::ALL);
    }

    /// B ← A, whole and of any shape.
    #[inline]
    pub fn copy_all<T: Scalar>(a: ArrayView2<T>, b: ArrayViewMut2<T>) {
        Self::copy_scaled(One::one(), a, b);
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
            kernels.copy((weight, true), a21.view(), a12.reversed_axes(), TriangleMask::ALL);
            kernels.mirror(weight, a22);
        });
    }
}
