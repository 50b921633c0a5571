//! Pivoted factors of semidefinite matrices, in LAPACK's manner.

use choldiff_blas::as_lower;
use choldiff_sweeps::dense::{first_stray, pivoted};
use choldiff_sweeps::rules::sweep_pivoted;
use choldiff_sweeps::{Settings, bad_diagonal};
use ndarray::ArrayRef2;

use crate::{Error, Options, Routine, Scalar, Uplo, check};

/// Overwrites the triangle `uplo` of `a`, which holds a semidefinite Σ, with the pivoted factor of
/// xPSTRF. Returns the pivots, counted from 0, and the rank r.
///
/// Σ with its rows and columns in the order of the pivots is about LLᴴ, where L has r columns and then
/// zeros. Each step takes the largest diagonal entry that is left. It stops after `max_rank` columns,
/// or when that entry is at most `tol`, which by default is n ε/2 times the largest of Σ. So a zero
/// matrix has rank 0. It takes O(nr²) flops. As in LAPACK, it does not check that Σ is semidefinite.
///
/// # Errors
///
/// If `a` is not square or holds NaN or infinity, `max_rank` is past its order, or `tol` is negative
/// or NaN. Nothing has then been written.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let mut a = array![[1.0, 0.0], [2.0, 4.0]]; // (1, 2)ᵀ(1, 2)
/// let (pivots, rank) = choldiff::pstrf(Uplo::Lower, &mut a, None, None)?;
/// assert_eq!((pivots, rank), (vec![1, 0], 1));
/// assert_eq!(a, array![[2.0, 0.0], [1.0, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pstrf<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef2<T>,
    max_rank: Option<usize>,
    tol: Option<T::Real>,
) -> Result<(Vec<usize>, usize), Error> {
    pstrf_with(uplo, a, max_rank, tol, Options::new())
}

/// [`pstrf`] with the threads of `options`. It has no choice of method or block size.
///
/// # Errors
///
/// As for [`pstrf`].
///
/// ```
/// use choldiff::{Options, Uplo};
///
/// let mut a = ndarray::array![[1.0, 0.0], [2.0, 4.0]];
/// let (_, rank) = choldiff::pstrf_with(Uplo::Lower, &mut a, None, None, Options::new().threads(1))?;
/// assert_eq!(rank, 1);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pstrf_with<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef2<T>,
    max_rank: Option<usize>,
    tol: Option<T::Real>,
    options: Options,
) -> Result<(Vec<usize>, usize), Error> {
    let n = check::order("matrix", a.dim())?;
    let most = check::rank(max_rank.unwrap_or(n), n)?;
    check::not_negative::<T>("tolerance", tol)?;
    check::finite(uplo, a)?;
    pivoted(options.only_threads(), as_lower(uplo, a.view_mut()), most, tol)
        .map_err(Error::from_sweeps)
}

/// Forward mode for [`pstrf`], with the pivots and the rank held fixed. On entry the triangle `uplo`
/// of `a_dot` holds Σ̇, in Σ's own order. On exit it holds L̇, which lies as L does.
///
/// # Errors
///
/// If the shapes differ, `pivots` is no permutation, `rank` is past the order, or one of the first
/// `rank` diagonal entries is not finite and positive. Nothing has then been written.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let l = array![[2.0, 0.0], [1.0, 0.0]];
/// let mut a_dot = array![[0.0, 0.0], [0.0, 4.0]]; // Σ₂₂, the first pivot, grows.
/// choldiff::pstrf_fwd(Uplo::Lower, &l, &[1, 0], 1, &mut a_dot)?;
/// assert_eq!(a_dot, array![[1.0, 0.0], [-0.5, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pstrf_fwd<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef2<T>,
    pivots: &[usize],
    rank: usize,
    a_dot: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Routine::Forward, uplo, a, (pivots, rank), a_dot)
}

/// Reverse mode for [`pstrf`]. On entry `a_bar` holds L̄ where L lies, and the rest is ignored. On exit
/// its triangle holds the gradient in the form [`Triangle`](crate::Gradient::Triangle), in Σ's own order.
///
/// # Errors
///
/// As for [`pstrf_fwd`].
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let l = array![[2.0, 0.0], [1.0, 0.0]];
/// let mut a_bar = array![[0.0, 0.0], [1.0, 0.0]]; // f = L₂₁ = Σ₂₁/√Σ₂₂
/// choldiff::pstrf_rev(Uplo::Lower, &l, &[1, 0], 1, &mut a_bar)?;
/// assert_eq!(a_bar, array![[0.0, 0.0], [0.5, -0.125]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pstrf_rev<T: Scalar>(
    uplo: Uplo,
    a: &ArrayRef2<T>,
    pivots: &[usize],
    rank: usize,
    a_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    sweep(Routine::Reverse, uplo, a, (pivots, rank), a_bar)
}

fn sweep<T: Scalar>(
    routine: Routine,
    uplo: Uplo,
    l: &ArrayRef2<T>,
    (pivots, rank): (&[usize], usize),
    a: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let n = check::order("factor", l.dim())?;
    check::shape("sensitivity", a.dim(), n)?;
    check::length("list of pivots", pivots.len(), n)?;
    if let Some(index) = first_stray(pivots).map_err(Error::from_sweeps)? {
        return Err(Error::NotAPermutation { index, value: pivots[index] });
    }
    let rank = check::rank(rank, n)?;
    if let Some(index) = bad_diagonal(l.view()).filter(|&index| index < rank) {
        return Err(check::bad_entry(l, index));
    }
    let (l, a) = (as_lower(uplo, l.view()), as_lower(uplo, a.view_mut()));
    sweep_pivoted(routine, Settings::default(), l, (pivots, rank), a).map_err(Error::from_sweeps)
}
