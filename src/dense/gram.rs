//! The factor of M Mᴴ from M, and its rules.

use choldiff_blas::MAX_DIMENSION;
use choldiff_sweeps::Settings;
use choldiff_sweeps::batch::{GramRule, gram};
use choldiff_sweeps::rules::GramForm;
use choldiff_sweeps::storage::Dense;
use ndarray::{Array2, ArrayRef2, ArrayRef3, ArrayView3, ArrayViewMut3, Axis};

use super::factor::Factor;
use crate::batch::outcome;
use crate::factorization::checked::Stored;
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
    apply_to_one(uplo, GramRule::Value, m, (n, n))
}

fn one<T>(a: &ArrayRef2<T>) -> ArrayView3<'_, T> {
    a.view().insert_axis(Axis(0))
}

/// The rules of [`cholesky_gram`], for the factor that it made from `m`. Each takes one solve with the
/// factor where the sweeps take two, so it does not square the condition number of M.
///
/// They refuse a factor with a pivot that is only rounding error. [`cholesky_gram_fwd_square`] and
/// [`cholesky_gram_rev_square`] take any.
impl<T: Scalar> Factor<'_, T> {
    /// The tangent of the factor, from Ṁ.
    ///
    /// # Errors
    ///
    /// If the operands do not conform, or a pivot is only rounding error.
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
        let rule = GramRule::Forward(GramForm::Triangle, one(&l), one(m_dot));
        fill_one(self.uplo, self.options.only_threads(), rule, m, &mut l_dot).map(|()| l_dot)
    }

    /// The gradient with respect to M, from L̄.
    ///
    /// # Errors
    ///
    /// If the operands do not conform, or a pivot is only rounding error.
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
        let (l, mut m_bar) = (self.matrix(), self.zeros_like(m.view())?);
        let rule = GramRule::Reverse(GramForm::Triangle, one(&l), one(l_bar));
        fill_one(self.uplo, self.options.only_threads(), rule, m, &mut m_bar).map(|()| m_bar)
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
/// whose factor is singular, or is so but for rounding. Their results are not written, and all the others are.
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
    let rule = GramRule::Forward(GramForm::Triangle, l.view(), m_dot.view());
    apply(uplo, Settings::default(), rule, m, l_dot.view_mut())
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
    let rule = GramRule::Reverse(GramForm::Triangle, l.view(), l_bar.view());
    apply(uplo, Settings::default(), rule, m, m_bar.view_mut())
}

/// A tangent of the factor `l` that [`cholesky_gram`] made from `m`, of any rank.
///
/// If `l` is nonsingular, this is [`Factor::gram_fwd`]. A singular factor has no derivative, but the
/// result is then right for whatever depends on L only through LLᴴ, and on the rows above the first null
/// pivot. It is a square matrix: the row of a null pivot, or for [`Uplo::Upper`] its column, goes on past
/// the diagonal.
///
/// # Errors
///
/// If the operands do not conform, or a diagonal entry is negative or not finite. Also if `l` is singular
/// and is not the factor that `cholesky_gram` gives, as M Mᴴ then has others.
///
/// ```
/// use choldiff::{Uplo, cholesky_gram, cholesky_gram_fwd_square};
/// use ndarray::array;
///
/// let (m, m_dot) = (array![[0.0, 0.0], [0.0, 2.0]], array![[0.0, 3.0], [0.0, 0.0]]);
/// let l = cholesky_gram(Uplo::Lower, &m)?;
/// let l_dot = cholesky_gram_fwd_square(Uplo::Lower, &l, &m, &m_dot)?;
/// assert_eq!(l_dot.dot(&l.t()), m_dot.dot(&m.t()));
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_fwd_square<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef2<T>,
    m: &ArrayRef2<T>,
    m_dot: &ArrayRef2<T>,
) -> Result<Array2<T>, Error> {
    let rule = GramRule::Forward(GramForm::Square, one(l), one(m_dot));
    apply_to_one(uplo, rule, m, l.dim())
}

/// The gradient with respect to M, of any rank: the adjoint of [`cholesky_gram_fwd_square`].
///
/// `l_bar` is the gradient for every entry of the square matrix `l`, those of its other triangle too.
///
/// # Errors
///
/// As for [`cholesky_gram_fwd_square`].
///
/// ```
/// use choldiff::{Uplo, cholesky_gram, cholesky_gram_rev_square};
///
/// let m = ndarray::array![[0.0, -2.0], [0.0, 1.0], [4.0, 0.0]];
/// let l = cholesky_gram(Uplo::Lower, &m)?;
/// let m_bar = cholesky_gram_rev_square(Uplo::Lower, &l, &m, &l)?; // f = ‖L‖²/2, which is ‖M‖²/2.
/// assert!((m_bar - m).iter().all(|error: &f64| error.abs() < 1e-14));
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_rev_square<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef2<T>,
    m: &ArrayRef2<T>,
    l_bar: &ArrayRef2<T>,
) -> Result<Array2<T>, Error> {
    let rule = GramRule::Reverse(GramForm::Square, one(l), one(l_bar));
    apply_to_one(uplo, rule, m, m.dim())
}

/// [`cholesky_gram_fwd_square`] for each matrix, into the whole of `l_dot`.
///
/// # Errors
///
/// If the shapes do not conform, nothing has been written. [`Error::Batch`] lists the matrices
/// that failed. Their results are not written, and all the others are.
///
/// ```
/// let (m, l) = (ndarray::array![[[-2.0], [1.0]]], ndarray::array![[[2.0, 0.0], [-1.0, 0.0]]]);
/// let mut l_dot = ndarray::Array3::ones((1, 2, 2));
/// choldiff::cholesky_gram_fwd_square_batch(choldiff::Uplo::Lower, &l, &m, &m, &mut l_dot)?;
/// assert_eq!(l_dot, l); // L grows as M does.
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_fwd_square_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    m: &ArrayRef3<T>,
    m_dot: &ArrayRef3<T>,
    l_dot: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let rule = GramRule::Forward(GramForm::Square, l.view(), m_dot.view());
    apply(uplo, Settings::default(), rule, m, l_dot.view_mut())
}

/// [`cholesky_gram_rev_square`] for each matrix, into `m_bar`.
///
/// # Errors
///
/// As for [`cholesky_gram_fwd_square_batch`].
///
/// ```
/// let (m, l) = (ndarray::array![[[-2.0], [1.0]]], ndarray::array![[[2.0, 0.0], [-1.0, 0.0]]]);
/// let mut m_bar = ndarray::Array3::zeros((1, 2, 1));
/// choldiff::cholesky_gram_rev_square_batch(choldiff::Uplo::Lower, &l, &m, &l, &mut m_bar)?;
/// assert_eq!(m_bar, m); // f = ‖L‖²/2, which is ‖M‖²/2.
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn cholesky_gram_rev_square_batch<T: Scalar>(
    uplo: Uplo,
    l: &ArrayRef3<T>,
    m: &ArrayRef3<T>,
    l_bar: &ArrayRef3<T>,
    m_bar: &mut ArrayRef3<T>,
) -> Result<(), Error> {
    let rule = GramRule::Reverse(GramForm::Square, l.view(), l_bar.view());
    apply(uplo, Settings::default(), rule, m, m_bar.view_mut())
}

/// A batch of one, with a new result of this shape.
fn apply_to_one<T: Scalar>(
    uplo: Uplo,
    rule: GramRule<T>,
    m: &ArrayRef2<T>,
    shape: (usize, usize),
) -> Result<Array2<T>, Error> {
    let mut result = check::zeros(shape, false)?;
    fill_one(uplo, Settings::default(), rule, m, &mut result).map(|()| result)
}

/// The error of a batch of one is that of its matrix.
fn fill_one<T: Scalar>(
    uplo: Uplo,
    settings: Settings,
    rule: GramRule<T>,
    m: &ArrayRef2<T>,
    result: &mut Array2<T>,
) -> Result<(), Error> {
    match apply(uplo, settings, rule, &one(m), result.view_mut().insert_axis(Axis(0))) {
        Err(Error::Batch { mut failures }) => Err(failures.swap_remove(0).1),
        other => other,
    }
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
        GramRule::Forward(_, l, m_dot) => (l.dim(), results.dim(), m_dot.dim()),
        GramRule::Reverse(_, l, l_bar) => (l.dim(), l_bar.dim(), results.dim()),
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
    outcome(gram(storage, settings, (rule, m.view()), results), |index, entry| match rule {
        GramRule::Forward(form, l, _) | GramRule::Reverse(form, l, _) => {
            match check::bad_entry(&l.index_axis(Axis(0), index), entry) {
                Error::BadDiagonal { value: 0.0..f64::INFINITY, .. }
                    if form == GramForm::Square =>
                {
                    let must = "be the one that `cholesky_gram` gives for this matrix";
                    Error::BadParameter { parameter: "singular factor", must }
                }
                error => error,
            }
        }
        GramRule::Value => unreachable!("every matrix has a factor"),
    })
}
