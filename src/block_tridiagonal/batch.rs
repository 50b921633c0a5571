//! The factorization, the sweeps and the solves of a batch, in place. Threads share its matrices.

use choldiff_sweeps::batch::SolveRule::{Density, Forward, Gradient, Reverse, Value};
use choldiff_sweeps::batch::step;
use choldiff_sweeps::storage::{BlockTridiagonal, Storage};
use choldiff_sweeps::{Settings, Step};
use ndarray::{ArrayBase, ArrayRef1, ArrayRef3, ArrayRef4, Axis, Ix3, Ix4, RawData};

use super::matrix::storage;
use crate::scheme::Scheme;
use crate::{Error, Scalar, Solve, batch};

/// The storage of a batch, and its matrices with one block under another.
fn stacked<S: RawData>(
    mut a: ArrayBase<S, Ix4>,
) -> Result<(BlockTridiagonal, ArrayBase<S, Ix3>), Error> {
    let (count, blocks, rows, columns) = a.dim();
    let bad = |must| Err(Error::BadParameter { parameter: "blocks of a matrix", must });
    let storage = storage(blocks.div_ceil(2), (rows, columns))?;
    if blocks > 0 && blocks % 2 == 0 {
        return bad("be odd in number: those on the diagonal, and then one fewer");
    } else if a.is_empty() {
        let (rows, columns) = storage.shape();
        return Ok((
            storage,
            a.into_shape_with_order((count, rows, columns)).expect("it has no entries"),
        ));
    } else if !a.merge_axes(Axis(1), Axis(2)) {
        return bad("have their rows evenly spaced, as in a row-major array");
    }
    Ok((storage, a.index_axis_move(Axis(1), 0)))
}

/// Overwrites each matrix `a[[k, .., .., ..]]`, which is stored as [`Matrix::blocks`](super::Matrix::blocks)
/// are, with its factor.
///
/// # Errors
///
/// If those are not the blocks of a matrix, nothing has been written. [`Error::Batch`] lists the matrices
/// that are not positive definite, and all the others hold their factors.
///
#[doc = example!(setup!(), "let mut batch = ndarray::stack![Axis(0), sigma.blocks(), &sigma.blocks() * 4.0];",
    "choldiff::block_tridiagonal::factor_batch(&mut batch)?;",
    "assert_eq!(batch[[1, 0, 0, 0]], 2.0 * factor.matrix().diagonal()[[0, 0, 0]]);")]
pub fn factor_batch<T: Scalar>(a: &mut ArrayRef4<T>) -> Result<(), Error> {
    let (storage, mut a) = stacked(a.view_mut())?;
    let failures = step(storage, Settings::default(), Step::Factor, (None, a.view_mut()));
    batch::outcome(failures, |index, row| storage.no_factor(a.index_axis(Axis(0), index), row))
}

/// Forward mode: overwrites each Σ̇ with L̇. `l` holds a factor for each, or one that all share.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the matrices
/// whose factor has a bad diagonal. They are unchanged, and all the others are done.
///
#[doc = example!(setup!(), "let mut directions = ndarray::stack![Axis(0), sigma.blocks(), -&sigma.blocks()];",
    "choldiff::block_tridiagonal::fwd_batch(&factor.matrix().blocks().insert_axis(Axis(0)), &mut directions)?;",
    "assert_eq!([directions[[0, 0, 0, 0]], directions[[1, 0, 0, 0]]], [1.0, -1.0]);")]
pub fn fwd_batch<T: Scalar>(l: &ArrayRef4<T>, a_dot: &mut ArrayRef4<T>) -> Result<(), Error> {
    sweep(Step::Forward, l, a_dot)
}

/// Reverse mode: overwrites each L̄ with the gradient T. `l` is as for [`fwd_batch`].
///
/// # Errors
///
/// As for [`fwd_batch`].
///
#[doc = example!(setup!(), "let l = factor.matrix().blocks().insert_axis(Axis(0));", "let mut a_bar = l.to_owned();",
    "choldiff::block_tridiagonal::rev_batch(&l, &mut a_bar)?;",
    "assert_eq!(a_bar.index_axis(Axis(0), 0), factor.rev(factor.matrix(), Gradient::Triangle)?.blocks());")]
pub fn rev_batch<T: Scalar>(l: &ArrayRef4<T>, a_bar: &mut ArrayRef4<T>) -> Result<(), Error> {
    sweep(Step::Reverse, l, a_bar)
}

fn sweep<T: Scalar>(step: Step, l: &ArrayRef4<T>, a: &mut ArrayRef4<T>) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::sweep(storage, step, &l, stacked(a.view_mut())?.1)
}

/// Overwrites each right-hand side `b[[k, .., ..]]` with the solution that `solve` names. `l` holds
/// a factor for each, or one that all share.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
#[doc = example!(setup!(), "# use choldiff::{Solve, block_tridiagonal::*};",
    "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let mut b = array![[[6.0], [5.0], [3.0], [1.0]]];",
    "solve_batch(Solve::Full, &l, &mut b)?;",
    "assert_eq!(b, array![[[1.0], [1.0], [1.0], [1.0]]]);")]
pub fn solve_batch<T: Scalar>(
    solve: Solve,
    l: &ArrayRef4<T>,
    b: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(storage, (solve, Value), &l, b)
}

/// The forward rule of [`solve_batch`]. Given the solutions `x` and the tangents of the factors, it
/// overwrites each Ḃ with Ẋ.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
#[doc = example!(setup!(), "# use choldiff::{Solve, block_tridiagonal::*};",
    "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let x = array![[[1.0], [2.0], [3.0], [4.0]]];",
    "let mut b_dot = &x * 0.0;",
    "solve_fwd_batch(Solve::Triangular, &l, &x, &l, &mut b_dot)?; // L grows.",
    "assert_eq!(b_dot, -x);")]
pub fn solve_fwd_batch<T: Scalar>(
    solve: Solve,
    l: &ArrayRef4<T>,
    x: &ArrayRef3<T>,
    l_dot: &ArrayRef4<T>,
    b_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(storage, (solve, Forward(x.view(), stacked(l_dot.view())?.1)), &l, b_dot)
}

/// The reverse rule of [`solve_batch`]. Given the solutions `x`, it overwrites each X̄ with B̄, and adds
/// into that matrix's triangle of `l_bar`.
///
/// # Errors
///
/// As for the dense [`solve_batch`](crate::solve_batch).
///
#[doc = example!(setup!(), "# use choldiff::{Solve, block_tridiagonal::*};",
    "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let (x, mut l_bar) = (array![[[1.0], [2.0], [3.0], [4.0]]], &l * 0.0);",
    "let mut x_bar = array![[[1.0], [0.0], [0.0], [0.0]]]; // f = x₁",
    "solve_rev_batch(Solve::Triangular, &l, &x, &mut x_bar, &mut l_bar)?;",
    "assert_eq!((x_bar[[0, 0, 0]], l_bar[[0, 0, 0, 0]]), (0.5, -0.5));")]
pub fn solve_rev_batch<T: Scalar>(
    solve: Solve,
    l: &ArrayRef4<T>,
    x: &ArrayRef3<T>,
    x_bar: &mut ArrayRef3<T>,
    l_bar: &mut ArrayRef4<T>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(storage, (solve, Reverse(x.view(), stacked(l_bar.view_mut())?.1)), &l, x_bar)
}

/// Writes the [`log_density`](crate::Factorization::log_density) of each `y[[k, .., ..]]`, and overwrites that with L⁻¹Y.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!(setup!(), "# use choldiff::block_tridiagonal::*;", "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let (mut y, mut values) = (array![[[6.0], [5.0], [3.0], [1.0]]], array![0.0]);", "log_density_batch(&l, &mut y, &mut values)?;",
    "assert_eq!(values[0], factor.log_density(&array![[6.0], [5.0], [3.0], [1.0]])?);")]
pub fn log_density_batch<T: Scalar>(
    l: &ArrayRef4<T>,
    y: &mut ArrayRef3<T>,
    values: &mut ArrayRef1<T::Real>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(storage, (Solve::Full, Density(values.view_mut(), None)), &l, y)
}

/// Writes each log density, and its gradient T with respect to the stored triangle of Σ. It overwrites each Y with
/// the gradient Ȳ. The gradient of a shared Σ is the sum of those in `t`.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!(setup!(), "# use choldiff::block_tridiagonal::*;", "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let (mut y, mut values, mut t) = (array![[[6.0], [5.0], [3.0], [1.0]]], array![0.0], &l * 0.0);",
    "log_density_gradient_batch(&l, &mut y, &mut values, &mut t)?;",
    "assert_eq!(y, -array![[[1.0], [1.0], [1.0], [1.0]]]); // −Σ⁻¹y")]
pub fn log_density_gradient_batch<T: Scalar>(
    l: &ArrayRef4<T>,
    y: &mut ArrayRef3<T>,
    values: &mut ArrayRef1<T::Real>,
    t: &mut ArrayRef4<T>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(
        storage,
        (Solve::Full, Density(values.view_mut(), Some(stacked(t.view_mut())?.1))),
        &l,
        y,
    )
}

/// Given the solutions `x` of Σ X = B, overwrites each X̄ with B̄, and writes the gradient T with respect to the stored
/// triangle of Σ. It takes no sweep.
///
/// # Errors
///
/// As for [`solve_batch`].
///
#[doc = example!(setup!(), "# use choldiff::block_tridiagonal::*;", "let l = factor.matrix().blocks().insert_axis(Axis(0));",
    "let (x, mut x_bar, mut t) = (array![[[1.0], [1.0], [1.0], [1.0]]], array![[[6.0], [5.0], [3.0], [1.0]]], &l * 0.0);",
    "solve_gradient_batch(&l, &x, &mut x_bar, &mut t)?;",
    "assert_eq!((x_bar, t.first()), (x, Some(&-1.0))); // f = bᵀx, whose gradient is −x xᵀ.")]
pub fn solve_gradient_batch<T: Scalar>(
    l: &ArrayRef4<T>,
    x: &ArrayRef3<T>,
    x_bar: &mut ArrayRef3<T>,
    t: &mut ArrayRef4<T>,
) -> Result<(), Error> {
    let (storage, l) = stacked(l.view())?;
    batch::solve(storage, (Solve::Full, Gradient(x.view(), stacked(t.view_mut())?.1)), &l, x_bar)
}
