//! The factor of M Mᴴ from M, and its rules.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::rules::{GramRule, gram};
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Report, Settings};
use ndarray::{Array2, ArrayRef2, ArrayRef3, ArrayView3, ArrayViewMut3, Axis};

use super::factor::Factor;
use crate::failures::with_failures;
use crate::{Error, Scalar, Uplo, check};

/// The factor of M Mᴴ, for an n×k matrix M of any rank. That product is never formed, so the result is
/// as accurate as M is. It is the adjoint of the R in a QR factorization of Mᴴ.
///
/// The diagonal is not negative. It may have zeros, so the result is an array, which
/// [`Factor::from_factor`] accepts if it is nonsingular. NaN and infinity propagate.
///
/// # Errors
///
/// If there is no memory, or a dimension is too large.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// // A square-root filter's prediction: [F L, √Q], from a state that is known exactly.
/// let m = array![[0.0, 0.0, 2.0, 0.0], [0.0, 0.0, 1.0, -3.0]];
/// assert_eq!(choldiff::cholesky_gram(Uplo::Lower, &m)?, array![[2.0, 0.0], [1.0, 3.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram<T: Scalar>(uplo: Uplo, m: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
    let n = check::order("matrix", (m.nrows(), m.nrows()))?;
    let mut l = check::zeros((n, n), false)?;
    cholesky_gram_batch(uplo, &one(m), &mut l.view_mut().insert_axis(Axis(0))).map(|()| l)
}

fn one<T>(a: &ArrayRef2<T>) -> ArrayView3<'_, T> {
    a.view().insert_axis(Axis(0))
}

/// The rules of [`cholesky_gram`], for the factor that it made from `m`. Each takes one solve with the
/// factor where the sweeps take two, so it does not square the condition number of M.
impl<T: Scalar> Factor<'_, T> {
    /// The tangent of the factor, from Ṁ.
    ///
    /// # Errors
    ///
    /// If the operands do not conform.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo, cholesky_gram};
    ///
    /// let m = ndarray::array![[0.0, 2.0, 0.0], [0.0, 1.0, -4.0]];
    /// let factor = Factor::from_factor(cholesky_gram(Uplo::Lower, &m)?, Uplo::Lower)?;
    /// assert_eq!(factor.gram_fwd(&m, &m)?, factor.matrix()); // L grows as M does.
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn gram_fwd(&self, m: &ArrayRef2<T>, m_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let (l, mut l_dot) = (self.matrix(), self.zeros()?);
        let result = l_dot.view_mut().insert_axis(Axis(0));
        apply(
            self.uplo,
            self.options.only_threads(),
            GramRule::Forward(one(&l), one(m_dot)),
            &one(m),
            result,
        )?;
        Ok(l_dot)
    }

    /// The gradient with respect to M, from L̄.
    ///
    /// # Errors
    ///
    /// If the operands do not conform.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo, cholesky_gram};
    /// use ndarray::array;
    ///
    /// let m = array![[0.0, 2.0, 0.0], [0.0, 1.0, -4.0]];
    /// let factor = Factor::from_factor(cholesky_gram(Uplo::Lower, &m)?, Uplo::Lower)?;
    /// let m_bar = factor.gram_rev(&m, &array![[1.0, 0.0], [0.0, 0.0]])?; // f = L₁₁, the first row's norm.
    /// assert_eq!(m_bar, array![[0.0, 1.0, 0.0], [0.0, 0.0, 0.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn gram_rev(&self, m: &ArrayRef2<T>, l_bar: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        let (l, mut m_bar) = (self.matrix(), check::zeros(m.dim(), false)?);
        let result = m_bar.view_mut().insert_axis(Axis(0));
        apply(
            self.uplo,
            self.options.only_threads(),
            GramRule::Reverse(one(&l), one(l_bar)),
            &one(m),
            result,
        )?;
        Ok(m_bar)
    }
}

/// [`cholesky_gram`] of each matrix `m[[k, .., ..]]`, into the triangle `uplo` of `l[[k, .., ..]]`.
///
/// # Errors
///
/// If the shapes do not conform. Nothing has then been written.
///
/// ```
/// let m = ndarray::array![[[-2.0], [1.0]], [[3.0], [0.0]]]; // Both have rank 1.
/// let mut l = ndarray::Array3::zeros((2, 2, 2));
/// choldiff::cholesky_gram_batch(choldiff::Uplo::Lower, &m, &mut l)?;
/// assert_eq!(l, ndarray::array![[[2.0, 0.0], [-1.0, 0.0]], [[3.0, 0.0], [0.0, 0.0]]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_batch<T: Scalar>(
    uplo: Uplo,
    m: &ArrayRef3<T>,
    l: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    apply(uplo, Settings::default(), GramRule::Value, m, l.view_mut())
}

/// [`Factor::gram_fwd`] for each matrix, into the triangles of `l_dot`.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the matrices
/// whose factor is singular. Their results are not written, and all the others are.
///
/// ```
/// let (m, l) = (ndarray::array![[[0.0, -2.0], [4.0, 1.0]]], ndarray::array![[[2.0, 0.0], [-1.0, 4.0]]]);
/// let mut l_dot = ndarray::Array3::zeros((1, 2, 2));
/// choldiff::cholesky_gram_fwd_batch(choldiff::Uplo::Lower, &l, &m, &m, &mut l_dot)?;
/// assert_eq!(l_dot, l); // L grows as M does.
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_fwd_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    m: &ArrayRef3<T>,
    m_dot: &ArrayRef3<T>,
    l_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    apply(uplo, Settings::default(), GramRule::Forward(l.view(), m_dot.view()), m, l_dot.view_mut())
}

/// [`Factor::gram_rev`] for each matrix, into `m_bar`.
///
/// # Errors
///
/// As for [`cholesky_gram_fwd_batch`].
///
/// ```
/// let (m, l) = (ndarray::array![[[0.0, -2.0], [4.0, 1.0]]], ndarray::array![[[2.0, 0.0], [-1.0, 4.0]]]);
/// let mut m_bar = ndarray::Array3::zeros((1, 2, 2));
/// choldiff::cholesky_gram_rev_batch(choldiff::Uplo::Lower, &l, &m, &l, &mut m_bar)?;
/// assert_eq!(m_bar, m); // f = ‖L‖²/2, which is ‖M‖²/2.
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_rev_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    m: &ArrayRef3<T>,
    l_bar: &ArrayRef3<T>,
    m_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    apply(uplo, Settings::default(), GramRule::Reverse(l.view(), l_bar.view()), m, m_bar.view_mut())
}

fn apply<T: Scalar>(
    uplo: Uplo,
    settings: Settings,
    rule: GramRule<T>,
    m: &ArrayRef3<T>,
    results: ArrayViewMut3<T>,
) -> Result<(), Error> {
    let (count, rows, columns) = m.dim();
    let (l, triangle, like_m) = match rule {
        GramRule::Value => (results.dim(), results.dim(), m.dim()),
        GramRule::Forward(l, m_dot) => (l.dim(), results.dim(), m_dot.dim()),
        GramRule::Reverse(l, l_bar) => (l.dim(), l_bar.dim(), results.dim()),
    };
    let storage @ Dense { n, .. } = check::dense("factor", (l.1, l.2), uplo)?;
    if rows != n {
        return Err(Error::ShapeMismatch { operand: "matrix", shape: (rows, columns), n });
    } else if columns > MAX_DIMENSION {
        return Err(Error::TooLarge { n: columns });
    }
    check::shape("sensitivity", (triangle.1, triangle.2), n)?;
    check::alike("matrix", (like_m.1, like_m.2), (rows, columns))?;
    [l, triangle, like_m].iter().try_for_each(|shape| check::length("batch", shape.0, count))?;
    let run = |report: Report| gram(storage, settings, (rule, m.view()), results, report);
    with_failures(run, |index, entry| match rule {
        GramRule::Forward(l, _) | GramRule::Reverse(l, _) => {
            check::bad_entry(&l.index_axis(Axis(0), index), entry)
        }
        GramRule::Value => unreachable!("every matrix has a factor"),
    })
}
