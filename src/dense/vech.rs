//! A triangle as a vector.

use choldiff_blas::as_lower;
use choldiff_sweeps::lower_line;
use ndarray::{Array1, Array2, ArrayRef1, ArrayRef2, Axis};

use crate::{Error, Scalar, Uplo, check};

/// The columns of the lower triangle, one after another, or the rows of the upper one.
///
/// # Errors
///
/// If `a` is not square.
///
/// ```
/// # use {choldiff::Uplo, ndarray::array};
/// let a = array![[1.0, 0.0], [2.0, 3.0]];
/// assert_eq!(choldiff::vech(Uplo::Lower, &a)?, array![1.0, 2.0, 3.0]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn vech<T: Scalar>(uplo: Uplo, a: &ArrayRef2<T>) -> Result<Array1<T>, Error> {
    let (n, a) = (check::order("matrix", a.dim())?, as_lower(uplo, a.view()));
    let mut v = check::zeros((n * (n + 1) / 2, 1), false)?.remove_axis(Axis(1));
    v.iter_mut().zip((0..n).flat_map(|j| lower_line(a, j, true))).for_each(|(to, &x)| *to = x);
    Ok(v)
}

/// The matrix whose [`vech`] is `v`, with zeros in its other triangle.
///
/// # Errors
///
/// If the length of `v` is not n(n + 1)/2 for any n.
///
/// ```
/// # use {choldiff::Uplo, ndarray::array};
/// let v = array![1.0, 2.0, 3.0];
/// assert_eq!(choldiff::unvech(Uplo::Upper, &v)?, array![[1.0, 2.0], [0.0, 3.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn unvech<T: Scalar>(uplo: Uplo, v: &ArrayRef1<T>) -> Result<Array2<T>, Error> {
    let (len, n) = (v.len(), (2 * v.len()).isqrt());
    if n.checked_mul(n + 1) != Some(2 * len) {
        return Err(Error::NotATriangle { len });
    }
    let mut a = check::zeros((n, n), false)?;
    let (mut lower, mut entries) = (as_lower(uplo, a.view_mut()), v.iter());
    for j in 0..n {
        let column = lower_line(lower.view_mut(), j, true);
        column.into_iter().zip(&mut entries).for_each(|(to, &x)| *to = x);
    }
    Ok(a)
}
