//! The factorization, the sweeps and the solves of a batch of bands, in place.

use choldiff_sweeps::Step;
use choldiff_sweeps::batch::SolveRule::{Density, Forward, Gradient, Reverse, Value};
use choldiff_sweeps::batch::step;
use choldiff_sweeps::storage::Banded;
use ndarray::{ArrayRef1, ArrayRef3, Axis};

use super::check::band;
use crate::scheme::Scheme;
use crate::{Error, Options, Scalar, Solve, Uplo, batch};

fn storage<T>(uplo: Uplo, ab: &ArrayRef3<T>) -> Result<Banded, Error> {
    band(uplo, (ab.dim().1, ab.dim().2))
}

/// [`pbtrf`](super::pbtrf) on each band `ab[[k, .., ..]]`.
///
/// # Errors
///
/// [`Error::Batch`] lists those that are not positive definite, or not finite. All the others are done.
///
/// ```
/// use ndarray::array;
///
/// let mut ab = array![[[4.0, 2.0], [2.0, 0.0]], [[9.0, 4.0], [0.0, 0.0]]];
/// choldiff::banded::pbtrf_batch(choldiff::Uplo::Lower, &mut ab)?;
/// assert_eq!(ab, array![[[2.0, 1.0], [1.0, 0.0]], [[3.0, 2.0], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_batch<T: Scalar>(uplo: Uplo, ab: &mut ArrayRef3<T>) -> Result<(), Error> {
    pbtrf_batch_with(uplo, ab, Options::new())
}

/// [`pbtrf_batch`] with the threads of `options`.
///
/// # Errors
///
/// As for [`pbtrf_batch`].
///
/// ```
/// use choldiff::{Options, Uplo};
/// use ndarray::array;
///
/// let mut ab = array![[[4.0, 2.0], [2.0, 0.0]]];
/// choldiff::banded::pbtrf_batch_with(Uplo::Lower, &mut ab, Options::new().threads(1))?;
/// assert_eq!(ab, array![[[2.0, 1.0], [1.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_batch_with<T: Scalar>(
    uplo: Uplo,
    ab: &mut ArrayRef3<T>,
    options: Options,
) -> Result<(), Error> {
    let band = storage(uplo, ab)?;
    let failures = step(band, options.only_threads(), Step::Factor, (None, ab.view_mut()));
    batch::outcome(failures, |index, row| band.no_factor(ab.index_axis(Axis(0), index), row))
}

/// [`pbtrf_fwd`](super::pbtrf_fwd) on each band `ab_dot[[k, .., ..]]`. `ab` holds a factor for each, or one that all share.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the bands whose
/// factor has a bad diagonal. They are unchanged, and all the others are done.
///
/// ```
/// use ndarray::array;
///
/// let one_factor = array![[[2.0, 1.0], [1.0, 0.0]]];
/// let mut directions = array![[[4.0, 4.0], [3.0, 0.0]], [[0.0, 1.0], [0.0, 0.0]]];
/// choldiff::banded::pbtrf_fwd_batch(choldiff::Uplo::Lower, &one_factor, &mut directions)?;
/// assert_eq!(directions, array![[[1.0, 1.0], [1.0, 0.0]], [[0.0, 0.5], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_fwd_batch<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef3<T>,
    ab_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    batch::sweep(storage(uplo, ab)?, Step::Forward, ab, ab_dot.view_mut())
}

/// [`pbtrf_rev`](super::pbtrf_rev) on each band `ab_bar[[k, .., ..]]`. `ab` holds a factor for each, or one that all share.
///
/// # Errors
///
/// As for [`pbtrf_fwd_batch`].
///
/// ```
/// use ndarray::array;
///
/// let factors = array![[[2.0, 1.0], [1.0, 0.0]], [[1.0, 1.0], [0.0, 0.0]]];
/// let mut ab_bar = array![[[0.0, 1.0], [0.0, 0.0]], [[0.0, 1.0], [0.0, 0.0]]]; // f = L₂₂
/// choldiff::banded::pbtrf_rev_batch(choldiff::Uplo::Lower, &factors, &mut ab_bar)?;
/// assert_eq!(ab_bar, array![[[0.125, 0.5], [-0.5, 0.0]], [[0.0, 0.5], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn pbtrf_rev_batch<T: Scalar>(
    uplo: Uplo,
    ab: &ArrayRef3<T>,
    ab_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    batch::sweep(storage(uplo, ab)?, Step::Reverse, ab, ab_bar.view_mut())
}

/// Overwrites each right-hand side `b[[k, .., ..]]` with the solution that `solve` names. `l` holds
/// a band for each, or one that all share.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
/// ```
/// # use {choldiff::{Solve, Uplo, banded}, ndarray::{Array3, array}};
/// let l = array![[[2.0, 1.0], [1.0, 0.0]]]; // L = [2 0; 1 1]
/// let mut b = array![[[10.0], [8.0]], [[4.0], [2.0]]];
/// banded::solve_batch(Solve::Full, Uplo::Lower, &l, &mut b)?;
/// assert_eq!(b, array![[[1.0], [3.0]], [[1.0], [0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn solve_batch<T: Scalar>(
    solve: Solve,
    uplo: Uplo,
    l: &ArrayRef3<T>,
    b: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    batch::solve(storage(uplo, l)?, (solve, Value), l, b)
}

/// The forward rule of [`solve_batch`]. Given the solutions `x` and the tangents of the factors, it
/// overwrites each Ḃ with Ẋ.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
/// ```
/// # use {choldiff::{Solve, Uplo, banded}, ndarray::{Array3, array}};
/// let l = array![[[2.0, 1.0], [1.0, 0.0]]]; // L = [2 0; 1 1]
/// let (x, mut b_dot) = (array![[[1.0], [3.0]]], Array3::zeros((1, 2, 1)));
/// banded::solve_fwd_batch(Solve::Triangular, Uplo::Lower, &l, &x, &l, &mut b_dot)?; // L grows.
/// assert_eq!(b_dot, -x);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn solve_fwd_batch<T: Scalar>(
    solve: Solve,
    uplo: Uplo,
    l: &ArrayRef3<T>,
    x: &ArrayRef3<T>,
    l_dot: &ArrayRef3<T>,
    b_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    batch::solve(storage(uplo, l)?, (solve, Forward(x.view(), l_dot.view())), l, b_dot)
}

/// The reverse rule of [`solve_batch`]. Given the solutions `x`, it overwrites each X̄ with B̄, and adds
/// into that matrix's triangle of `l_bar`.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
/// ```
/// # use {choldiff::{Solve, Uplo, banded}, ndarray::{Array3, array}};
/// let l = array![[[2.0, 1.0], [1.0, 0.0]]]; // L = [2 0; 1 1]
/// let (x, mut x_bar) = (array![[[1.0], [3.0]]], array![[[0.0], [1.0]]]); // f = x₂
/// let mut l_bar = Array3::zeros((1, 2, 2));
/// banded::solve_rev_batch(Solve::Triangular, Uplo::Lower, &l, &x, &mut x_bar, &mut l_bar)?;
/// assert_eq!((x_bar, l_bar), (array![[[-0.5], [1.0]]], array![[[0.5, -3.0], [-1.0, 0.0]]]));
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn solve_rev_batch<T: Scalar>(
    solve: Solve,
    uplo: Uplo,
    l: &ArrayRef3<T>,
    x: &ArrayRef3<T>,
    x_bar: &mut ArrayRef3<T>,
    l_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    batch::solve(storage(uplo, l)?, (solve, Reverse(x.view(), l_bar.view_mut())), l, x_bar)
}

/// Writes the [`log_density`](crate::Factorization::log_density) of each `y[[k, .., ..]]`, and overwrites that with L⁻¹Y.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!("# use {choldiff::{Uplo::Lower, banded::*}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 0.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
    "let (mut y, mut values) = (array![[[10.0], [8.0]]], array![0.0]);", "log_density_batch(Lower, &l, &mut y, &mut values)?;",
    "assert_eq!(values[0], factor.log_density(&array![[10.0], [8.0]])?);")]
pub fn log_density_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    y: &mut ArrayRef3<T>,
    values: &mut ArrayRef1<T::Real>,
) -> Result<(), Error> {
    let storage = storage(uplo, l)?;
    batch::solve(storage, (Solve::Full, Density(values.view_mut(), None)), l, y)
}

/// Writes each log density, and its gradient T with respect to the stored triangle of Σ. It overwrites each Y with
/// the gradient Ȳ. The gradient of a shared Σ is the sum of those in `t`.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!("# use {choldiff::{Uplo::Lower, banded::*}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 0.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
    "let (mut y, mut values, mut t) = (array![[[10.0], [8.0]]], array![0.0], &l * 0.0);",
    "log_density_gradient_batch(Lower, &l, &mut y, &mut values, &mut t)?;",
    "assert_eq!(y, -array![[[1.0], [3.0]]]); // −Σ⁻¹y")]
pub fn log_density_gradient_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    y: &mut ArrayRef3<T>,
    values: &mut ArrayRef1<T::Real>,
    t: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let storage = storage(uplo, l)?;
    batch::solve(storage, (Solve::Full, Density(values.view_mut(), Some(t.view_mut()))), l, y)
}

/// Given the solutions `x` of Σ X = B, overwrites each X̄ with B̄, and writes the gradient T with respect to the stored
/// triangle of Σ. It takes no sweep.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!("# use {choldiff::{Uplo::Lower, banded::*}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 0.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
    "let (x, mut x_bar, mut t) = (array![[[1.0], [3.0]]], array![[[10.0], [8.0]]], &l * 0.0);",
    "solve_gradient_batch(Lower, &l, &x, &mut x_bar, &mut t)?;",
    "assert_eq!((x_bar, t.first()), (x, Some(&-1.0))); // f = bᵀx, whose gradient is −x xᵀ.")]
pub fn solve_gradient_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    x: &ArrayRef3<T>,
    x_bar: &mut ArrayRef3<T>,
    t: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let storage = storage(uplo, l)?;
    batch::solve(storage, (Solve::Full, Gradient(x.view(), t.view_mut())), l, x_bar)
}
