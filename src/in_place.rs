//! The routines in LAPACK's manner, which overwrite one triangle.

use choldiff_blas::as_lower;
use ndarray::ArrayRef2;

use crate::{Error, Options, Routine, Scalar, Uplo, check};

/// Overwrites the triangle `uplo` of `a`, which holds Σ, with its Cholesky factor.
///
/// # Errors
///
/// If `a` is not square, or its triangle holds NaN or infinity, it is unchanged. If it is
/// not positive definite, the triangle holds an unfinished factorization, as after DPOTRF;
/// [`Factor::new`](crate::Factor::new) keeps Σ.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let mut a = array![[4.0, 2.0], [2.0, 2.0]];
/// choldiff::potrf(Uplo::Lower, &mut a)?;
/// assert_eq!(a, array![[2.0, 2.0], [1.0, 1.0]]); // Σ stays in the other triangle.
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf<T: Scalar>(uplo: Uplo, a: &mut ArrayRef2<T>) -> Result<(), Error> {
    check::order("matrix", a.dim())?;
    check::finite(uplo, a)?;
    choldiff_blas::potrf(uplo, a.view_mut()).map_err(Error::from_blas)
}

/// Forward mode: overwrites the triangle `uplo` of `a_dot`, which holds Σ̇, with the
/// sensitivity of the factor in `a`. That is the L̇ with L̇Lᴴ + LL̇ᴴ = Σ̇.
///
/// # Errors
///
/// If `a` is not square, its diagonal is not finite and positive, or `a_dot` has another
/// shape. Nothing has then been written.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let l = array![[2.0, 0.0], [1.0, 1.0]];
/// let mut a_dot = array![[4.0, 0.0], [3.0, 4.0]];
/// choldiff::potrf_fwd(Uplo::Lower, &l, &mut a_dot)?;
/// assert_eq!(a_dot, array![[1.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[inline]
pub fn potrf_fwd<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef2<T>,
    a_dot: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Routine::Forward, Options::new(), uplo, a, a_dot)
}

/// Reverse mode: overwrites the triangle `uplo` of `a_bar`, which holds L̄ = ∂f/∂L for the
/// factor in `a`, with the gradient of f in the form [`Triangle`](crate::Gradient::Triangle).
///
/// # Errors
///
/// As for [`potrf_fwd`].
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let l = array![[2.0, 0.0], [1.0, 1.0]];
/// let mut a_bar = array![[0.0, 0.0], [0.0, 1.0]]; // f = L₂₂ = √(Σ₂₂ − Σ₂₁²/Σ₁₁)
/// choldiff::potrf_rev(Uplo::Lower, &l, &mut a_bar)?;
/// assert_eq!(a_bar, array![[0.125, 0.0], [-0.5, 0.5]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[inline]
pub fn potrf_rev<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef2<T>,
    a_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Routine::Reverse, Options::new(), uplo, a, a_bar)
}

#[inline]
pub fn sweep<T: Scalar>(
    routine: Routine,
    options: Options,
    uplo: Uplo,
    l: &ArrayRef2<T>,
    a: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    check::shape("sensitivity", a.dim(), check::factor(l)?)?;
    let (l, a) = (as_lower(uplo, l.view()), as_lower(uplo, a.view_mut()));
    choldiff_sweeps::sweep(routine, options.method, options.nb()?, l, a).map_err(Error::from_blas)
}
