//! The routines in LAPACK's manner, which overwrite one triangle.

use choldiff_blas::as_lower;
use choldiff_sweeps::storage::{Dense, Storage};
use choldiff_sweeps::{Settings, Step};
use ndarray::ArrayRef2;

use crate::{Error, Options, Scalar, Uplo, check};

/// Overwrites the triangle `uplo` of `a`, which holds Σ, with its Cholesky factor.
///
/// # Errors
///
/// If `a` is not square, or its triangle holds NaN or infinity, it is unchanged. If it is
/// not positive definite, the triangle holds an unfinished factorization, as after DPOTRF,
/// which every derivative refuses. [`Factor::new`](crate::Factor::new) keeps Σ.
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
#[inline]
pub fn potrf<T: Scalar>(uplo: Uplo, a: &mut ArrayRef2<T>) -> Result<(), Error> {
    potrf_with(uplo, a, Options::new())
}

/// [`potrf`] by a chosen method: [`Unblocked`](crate::Method::Unblocked) is the algorithm of DPOTF2,
/// [`Blocked`](crate::Method::Blocked) and `Hybrid` that of DPOTRF, and any other the fastest.
///
/// # Errors
///
/// As for [`potrf`], or if the block size is 0.
///
/// ```
/// use choldiff::{Method, Options, Uplo};
///
/// let mut a = ndarray::array![[4.0, 0.0], [2.0, 2.0]];
/// choldiff::potrf_with(Uplo::Lower, &mut a, Options::new().method(Method::Unblocked))?;
/// assert_eq!(a, ndarray::array![[2.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[inline]
pub fn potrf_with<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef2<T>,
    options: Options,
) -> Result<(), Error> {
    let storage = check::dense("matrix", a.dim(), uplo)?;
    check::finite(uplo, a)?;
    storage.step(options.settings()?, Step::Factor, &[], a.view_mut()).map_err(Error::from_sweeps)
}

/// [`potrf`] and [`potrf_fwd`] in one loop: Σ and Σ̇ become the factor and its sensitivity.
/// The symbolic method has no loop to share, and gives way to the automatic one.
///
/// # Errors
///
/// If the leading minor of order k is not positive definite, the leading triangles of order k − 1
/// hold the factor and the sensitivity of that part of Σ. The rest of both triangles is partly
/// updated, and of no use. After any other error of those two routines, nothing has been written.
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::array;
///
/// let (mut a, mut a_dot) = (array![[4.0, 0.0], [2.0, 2.0]], array![[4.0, 0.0], [3.0, 4.0]]);
/// choldiff::potrf_fused(Uplo::Lower, &mut a, &mut a_dot, Options::new())?;
/// assert_eq!((a, a_dot), (array![[2.0, 0.0], [1.0, 1.0]], array![[1.0, 0.0], [1.0, 1.0]]));
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_fused<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef2<T>,
    a_dot: &mut ArrayRef2<T>,
    options: Options,
) -> Result<(), Error> {
    check::shape("sensitivity", a_dot.dim(), check::order("matrix", a.dim())?)?;
    check::finite(uplo, a)?;
    let (a, a_dot) = (as_lower(uplo, a.view_mut()), as_lower(uplo, a_dot.view_mut()));
    choldiff_sweeps::dense::fused(options.settings()?, a, a_dot).map_err(Error::from_sweeps)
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
    sweep(Step::Forward, uplo, a, a_dot)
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
    sweep(Step::Reverse, uplo, a, a_bar)
}

#[inline(always)]
fn sweep<T: Scalar>(
    step: Step,
    uplo: Uplo,
    l: &ArrayRef2<T>,
    a: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let storage = Dense { n: check::factor(l)?, uplo };
    check::shape("sensitivity", a.dim(), storage.n)?;
    storage.step(Settings::default(), step, &[l.view()], a.view_mut()).map_err(Error::from_sweeps)
}
