//! Solves with a batch of factors, and their rules. The first axis of each array is the batch.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::rules::{Factors, Solve, SolveRule};
use choldiff_sweeps::{Report, Settings};
use ndarray::{ArrayRef3, ArrayView3, Axis};

use crate::failures::with_failures;
use crate::{Error, Scalar, Uplo, check};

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
    apply(solve, factors(uplo, l, b)?, SolveRule::Value, b)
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
    let factors = factors(uplo, l, b_dot)?;
    let l_dot = each_triangle("sensitivity of the factor", l_dot, factors.l.dim())?;
    apply(solve, factors, SolveRule::Forward(solutions(x, b_dot)?.view(), l_dot.view()), b_dot)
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
    let (factors, (count, rows, columns)) = (factors(uplo, l, x_bar)?, l_bar.dim());
    check::shape("sensitivity of the factor", (rows, columns), factors.storage.n)?;
    check::length("batch of the factor's sensitivities", count, x_bar.dim().0)?;
    apply(solve, factors, SolveRule::Reverse(solutions(x, x_bar)?.view(), l_bar.view_mut()), x_bar)
}

/// The factors, with one for each matrix of `b`.
fn factors<'a, T>(
    uplo: Uplo,
    l: &'a ArrayRef3<T>,
    b: &ArrayRef3<T>,
) -> Result<Factors<'a, T>, Error> {
    let (storage, (count, rows, columns)) =
        (check::dense("factor", (l.dim().1, l.dim().2), uplo)?, b.dim());
    let n = storage.n;
    if rows != n {
        return Err(Error::ShapeMismatch { operand: "right-hand side", shape: (rows, columns), n });
    } else if columns > MAX_DIMENSION {
        return Err(Error::TooLarge { n: columns });
    }
    Ok(Factors {
        storage,
        settings: Settings::default(),
        l: each_triangle("factor", l, (count, n, n))?,
    })
}

fn each_triangle<'a, T>(
    operand: &'static str,
    a: &'a ArrayRef3<T>,
    shape @ (count, n, _): (usize, usize, usize),
) -> Result<ArrayView3<'a, T>, Error> {
    check::shape(operand, (a.dim().1, a.dim().2), n)?;
    a.broadcast(shape).ok_or(Error::CountMismatch { factors: a.dim().0, count })
}

fn solutions<'a, T>(
    x: &'a ArrayRef3<T>,
    sensitivity: &ArrayRef3<T>,
) -> Result<&'a ArrayRef3<T>, Error> {
    let ((count, m, n), (expected, p, q)) = (x.dim(), sensitivity.dim());
    check::alike("solution", (p, q), (m, n))?;
    check::length("batch of solutions", count, expected).map(|()| x)
}

fn apply<T: Scalar>(
    solve: Solve,
    factors: Factors<T>,
    rule: SolveRule<T>,
    b: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let run = |report: Report| factors.solve(solve, rule, b.view_mut(), report);
    with_failures(run, |index, entry| {
        check::bad_entry(&factors.l.index_axis(Axis(0), index), entry)
    })
}
