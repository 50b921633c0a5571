//! The factor of a matrix that gains or loses some rows and their columns.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_sweeps::dense::{append, delete, first_bad_row};
use choldiff_sweeps::storage::{Dense, Storage};
use choldiff_sweeps::{Passes, Settings, block, conjugate};
use ndarray::{ArrayRef2, ArrayViewMut2};
use num_traits::One;

use super::factor::Factor;
use crate::columns::columns;
use crate::{Error, Scalar, Uplo, check};

/// Extends a factor in place by k rows, in O(n²k) flops. The triangle `uplo` of `a` holds the factor of Σ's first `n`
/// rows and columns, and the rest of Σ beyond that. It becomes the factor of all of Σ.
///
/// So `a` is the leading part of an array that has room to spare. On one thread, a loop of this and
/// [`potrf_delete`] allocates nothing.
///
/// # Errors
///
/// If `a` is not square or has fewer than `n` rows, if the factor's diagonal is not finite and positive, or if a new
/// entry is not finite, it is unchanged. [`Error::NotPositiveDefinite`] names the first row that would make Σ indefinite,
/// counted from 1. The new rows are then of no use, but the factor of the first `n` is whole.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::{Array2, array, s};
///
/// let mut room = Array2::zeros((100, 100));
/// for (n, row) in [array![4.0], array![2.0, 2.0]].iter().enumerate() {
///     room.slice_mut(s![n, ..=n]).assign(row);
///     choldiff::potrf_append(Uplo::Lower, &mut room.slice_mut(s![..=n, ..=n]), n)?;
/// }
/// assert_eq!(room.slice(s![..2, ..2]), array![[2.0, 0.0], [1.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_append<T: Scalar>(uplo: Uplo, a: &mut ArrayRef2<T>, n: usize) -> Result<(), Error> {
    extend(Settings::default(), uplo, a.view_mut(), n)
}

fn extend<T: Scalar>(
    settings: Settings,
    uplo: Uplo,
    a: ArrayViewMut2<T>,
    n: usize,
) -> Result<(), Error> {
    if check::order("matrix", a.dim())? < n {
        let must = "be at most the order of the matrix";
        return Err(Error::BadParameter { parameter: "order of the factor", must });
    }
    check::factor(&block(a.view(), &(0..n), &(0..n)))?;
    let (lower, new) = (as_lower(uplo, a.view()), n..a.nrows());
    if !(Passes::is_all_finite(block(lower, &new, &(0..n)))
        && Passes::is_finite(block(lower, &new, &new)))
    {
        return Err(check::first_not_finite("matrix", uplo, &a));
    }
    append(settings, n, as_lower(uplo, a)).map_err(Error::from_sweeps)
}

/// Overwrites the factor of Σ with that of Σ without k `rows` and their columns, in O(n²k) flops. The rows may come in
/// any order. The new factor has the first n − k rows and columns of the triangle `uplo`, and the rest becomes zero.
///
/// # Errors
///
/// If a row is outside the matrix or is named twice, or if `a` is not a finite factor, it is unchanged.
///
/// ```
/// use choldiff::Uplo;
/// use ndarray::array;
///
/// let mut l = array![[2.0, 0.0], [3.0, 4.0]]; // Σ = [4 6; 6 25]
/// choldiff::potrf_delete(Uplo::Lower, &mut l, &[0])?;
/// assert_eq!(l, array![[5.0, 0.0], [0.0, 0.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
pub fn potrf_delete<T: Scalar>(
    uplo: Uplo,
    a: &mut ArrayRef2<T>,
    rows: &[usize],
) -> Result<(), Error> {
    let n = check::factor(a)?;
    if let Some(position) = first_bad_row(n, rows) {
        return Err(Error::BadRow { row: rows[position], n });
    }
    delete(rows, as_lower(uplo, a.view_mut())).map_err(|error| {
        check::finite_triangle("factor", uplo, a)
            .err()
            .filter(|_| error.row().is_some())
            .unwrap_or(Error::from_sweeps(error))
    })
}

/// Either result is the factor of the new Σ, so its own rules give its derivatives. [`potrf_append`] and
/// [`potrf_delete`] do the same in place.
impl<T: Scalar> Factor<'_, T> {
    /// The factor of [Σ `cross`; `cross`ᴴ `corner`], in O(n²k) flops. `cross` is n×k and `corner` is k×k. The corner is
    /// read from the factor's own triangle.
    ///
    /// # Errors
    ///
    /// If they do not conform or are not finite. [`Error::NotPositiveDefinite`] names the first row that would make
    /// the matrix indefinite, counted from 1.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo};
    /// use ndarray::array;
    ///
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// assert_eq!(factor.append(&array![[2.0]], &array![[2.0]])?.matrix(), array![[2.0, 0.0], [1.0, 1.0]]);
    /// assert!(factor.append(&array![[2.0]], &array![[0.5]]).is_err());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn append(
        &self,
        cross: &ArrayRef2<T>,
        corner: &ArrayRef2<T>,
    ) -> Result<Factor<'static, T>, Error> {
        let (&Self { uplo, options, .. }, n) = (self, self.order());
        let (k, settings) =
            (columns(n, "cross-covariance", cross)?.ncols(), options.only_threads());
        if corner.dim() != (k, k) {
            let must = "be square, with a row for each column of the cross-covariance";
            return Err(Error::BadParameter { parameter: "corner", must });
        }
        let (old, new) = (0..n, n..n + k);
        let mut a = check::zeros((n + k, n + k), is_column_major(&self.matrix))?;
        Dense { n, uplo }.copy(
            settings,
            One::one(),
            self.matrix.view(),
            block(a.view_mut(), &old, &old),
        );
        Dense { n: k, uplo }.copy(
            settings,
            One::one(),
            corner.view(),
            block(a.view_mut(), &new, &new),
        );
        let mut beside = block(as_lower(uplo, a.view_mut()), &new, &old);
        Passes::copy_all(cross.t(), beside.view_mut());
        conjugate(uplo == Uplo::Lower, &mut beside);
        extend(settings, uplo, a.view_mut(), n)?;
        Ok(Factor { matrix: a.into(), uplo, options })
    }

    /// The factor of Σ without k `rows` and their columns, in O(n²k) flops. The rows may come in any order.
    ///
    /// # Errors
    ///
    /// If a row is outside the matrix or is named twice, or if the factor is not finite.
    ///
    /// ```
    /// use choldiff::{Factor, Uplo};
    /// use ndarray::array;
    ///
    /// let factor = Factor::new(&array![[4.0, 6.0], [6.0, 25.0]], Uplo::Lower)?;
    /// assert_eq!(factor.delete(&[0])?.matrix(), array![[5.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn delete(&self, rows: &[usize]) -> Result<Factor<'static, T>, Error> {
        let (&Self { uplo, options, .. }, by_columns) = (self, is_column_major(&self.matrix));
        let leading = |n: usize, a: &ArrayRef2<T>| {
            let copy = Dense { n, uplo }.copied(
                options.only_threads(),
                One::one(),
                block(a.view(), &(0..n), &(0..n)),
                by_columns,
            );
            copy.or(Err(Error::OutOfMemory { shape: (n, n) }))
        };
        let mut a = leading(self.order(), &self.matrix)?;
        potrf_delete(uplo, &mut a, rows)?;
        Ok(Factor { matrix: leading(self.order() - rows.len(), &a)?.into(), uplo, options })
    }
}
