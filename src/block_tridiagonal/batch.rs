//! The factorization and the sweeps of a batch, in place. Threads share its matrices.

use choldiff_sweeps::storage::{BlockTridiagonal, Storage};
use choldiff_sweeps::{Report, Settings, Step};
use ndarray::{ArrayBase, ArrayRef4, Axis, Ix3, Ix4, RawData};

use super::factor::failed_pivot;
use super::matrix::storage;
use crate::failures::with_failures;
use crate::{Error, Scalar, check};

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
    let (storage, a) = stacked(a.view_mut())?;
    let run =
        |report: Report| storage.step_batch(Settings::default(), Step::Factor, None, a, report);
    with_failures(run, |_, row| failed_pivot(storage, row))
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
    let ((storage, l), (given, a)) = (stacked(l.view())?, stacked(a.view_mut())?);
    check::alike("factor's block", (given.d, given.d), (storage.d, storage.d))?;
    check::length("list of diagonal blocks", given.count, storage.count)?;
    let l = l
        .broadcast(a.dim())
        .ok_or(Error::CountMismatch { factors: l.dim().0, count: a.dim().0 })?;
    let run = |report: Report| storage.step_batch(Settings::default(), step, Some(l), a, report);
    with_failures(run, |index, row| {
        check::bad_stored_entry(storage, l.index_axis(Axis(0), index), row)
    })
}
