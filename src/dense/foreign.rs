//! The dense matrices and factors of nalgebra and faer, used where they lie.

use choldiff_views::{Readable, Writable};
use ndarray::{ArrayView2, ArrayViewMut2};

use super::factor::Factor;
use crate::{Error, Scalar, Uplo};

/// A matrix, vector or view of nalgebra's, or a `Mat`, `MatRef` or `MatMut` of faer's, as the ndarray
/// view that every routine takes. Nothing is copied. It needs the feature `nalgebra` or `faer`.
///
/// ```
/// # #[cfg(feature = "faer")] {
/// use choldiff::{Factor, Uplo, view};
///
/// let (sigma, y) = (faer::mat![[4.0, 2.0], [2.0, 2.0]], faer::col![10.0, 8.0]);
/// let x = Factor::new(&view(&sigma), Uplo::Lower)?.solve(&view(&y.as_mat()))?;
/// assert_eq!(x, ndarray::array![[1.0], [3.0]]);
/// # }
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn view<T: Scalar>(matrix: &impl Readable<T>) -> ArrayView2<'_, T> {
    matrix.entries()
}

/// Another crate's matrix as ndarray's view, for a routine to overwrite.
///
/// ```
/// # #[cfg(feature = "faer")] {
/// use choldiff::{Uplo, view, view_mut};
///
/// let l = faer::mat![[2.0, 0.0], [1.0, 1.0]];
/// let mut a_dot = faer::mat![[4.0, 0.0], [3.0, 4.0]];
/// choldiff::potrf_fwd(Uplo::Lower, &view(&l), &mut view_mut(&mut a_dot))?;
/// assert_eq!(a_dot, faer::mat![[1.0, 0.0], [1.0, 1.0]]);
/// # }
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn view_mut<T: Scalar>(matrix: &mut impl Writable<T>) -> ArrayViewMut2<'_, T> {
    matrix.entries_mut()
}

/// Borrows the result of faer's `llt`, without copying.
///
/// ```
/// let llt = faer::mat![[4.0, 2.0], [2.0, 2.0]].llt(faer::Side::Lower).unwrap();
/// let l_dot = choldiff::Factor::try_from(&llt)?.fwd(&ndarray::array![[4.0, 3.0], [3.0, 4.0]])?;
/// assert_eq!(l_dot, ndarray::array![[1.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[cfg(feature = "faer")]
impl<'a, T: Scalar + faer::traits::ComplexField> TryFrom<&'a faer::linalg::solvers::Llt<T>>
    for Factor<'a, T>
{
    type Error = Error;

    fn try_from(llt: &'a faer::linalg::solvers::Llt<T>) -> Result<Self, Error> {
        Self::from_factor(choldiff_views::of_faer(llt.L()), Uplo::Lower)
    }
}

/// Borrows the result of nalgebra's `cholesky`, without copying.
///
/// ```
/// let cholesky = nalgebra::Matrix2::new(4.0, 2.0, 2.0, 2.0).cholesky().unwrap();
/// let l_dot = choldiff::Factor::try_from(&cholesky)?.fwd(&ndarray::array![[4.0, 3.0], [3.0, 4.0]])?;
/// assert_eq!(l_dot, ndarray::array![[1.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[cfg(feature = "nalgebra")]
impl<'a, T, D> TryFrom<&'a nalgebra::Cholesky<T, D>> for Factor<'a, T>
where
    T: Scalar + nalgebra::SimdComplexField,
    D: nalgebra::Dim,
    nalgebra::DefaultAllocator: nalgebra::allocator::Allocator<D, D>,
{
    type Error = Error;

    fn try_from(cholesky: &'a nalgebra::Cholesky<T, D>) -> Result<Self, Error> {
        Self::from_factor(view(cholesky.l_dirty()), Uplo::Lower)
    }
}
