//! Solves with a batch of factors, and their rules. The first axis of each array is the batch.

use choldiff_sweeps::batch::SolveRule::{Density, Forward, Gradient, Reverse, Value};
use ndarray::{ArrayRef1, ArrayRef3};

use super::batch::storage;
use crate::{Error, Scalar, Solve, Uplo, batch};

/// Overwrites each right-hand side `b[[k, .., ..]]` with the solution that `solve` names. `l` holds a
/// factor for each, or one that all share. With [`Uplo::Upper`], L is the adjoint of what is stored.
///
/// Small systems run one to a SIMD lane, and a shared factor is not copied.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the matrices
/// whose factor has a bad diagonal. They are unchanged, and all the others are done.
///
/// ```
/// use choldiff::{Solve, Uplo};
/// use ndarray::array;
///
/// let factors = array![[[2.0, 0.0], [1.0, 1.0]], [[1.0, 0.0], [0.0, 2.0]]];
/// let mut b = array![[[10.0], [8.0]], [[3.0], [8.0]]];
/// choldiff::solve_batch(Solve::Full, Uplo::Lower, &factors, &mut b)?;
/// assert_eq!(b, array![[[1.0], [3.0]], [[3.0], [2.0]]]);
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
/// overwrites each Ḃ with Ẋ. `l_dot` has a triangle for each matrix, or one that all share.
///
/// # Errors
///
/// As for [`solve_batch`].
///
/// ```
/// use choldiff::{Solve, Uplo};
/// use ndarray::array;
///
/// // L x = b for b = (2, 4), where only L₂₁ moves.
/// let (l, x) = (array![[[2.0, 0.0], [1.0, 1.0]]], array![[[1.0], [3.0]]]);
/// let (l_dot, mut b_dot) = (array![[[0.0, 0.0], [1.0, 0.0]]], array![[[0.0], [0.0]]]);
/// choldiff::solve_fwd_batch(Solve::Triangular, Uplo::Lower, &l, &x, &l_dot, &mut b_dot)?;
/// assert_eq!(b_dot, array![[[0.0], [-1.0]]]);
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
/// into that matrix's triangle of `l_bar`. The gradient of a shared factor is the sum of those.
///
/// # Errors
///
/// As for [`solve_batch`].
///
/// ```
/// use choldiff::{Solve, Uplo};
/// use ndarray::{Array3, array};
///
/// // L x = b for b = (2, 4), and f = x₂.
/// let (l, x) = (array![[[2.0, 0.0], [1.0, 1.0]]], array![[[1.0], [3.0]]]);
/// let (mut x_bar, mut l_bar) = (array![[[0.0], [1.0]]], Array3::zeros((1, 2, 2)));
/// choldiff::solve_rev_batch(Solve::Triangular, Uplo::Lower, &l, &x, &mut x_bar, &mut l_bar)?;
/// assert_eq!(x_bar, array![[[-0.5], [1.0]]]);
/// assert_eq!(l_bar, array![[[0.5, 0.0], [-1.0, -3.0]]]);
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
#[doc = example!("# use {choldiff::{Uplo::Lower, *}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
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
#[doc = example!("# use {choldiff::{Uplo::Lower, *}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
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
#[doc = example!("# use {choldiff::{Uplo::Lower, *}, ndarray::{Axis, array}};",
    "let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Lower)?;", "let l = factor.matrix().insert_axis(Axis(0));",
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
