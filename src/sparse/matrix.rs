//! A square matrix in compressed columns or rows.

use std::sync::Arc;

use choldiff_sparse::{Analysis, Fault, Pattern, Placed, Placement, Reading, collected};
use ndarray::Array2;

use crate::{Error, Gradient, Scalar};

/// A square sparse matrix, whose indices are checked. Its entries stay in the order given.
///
/// Entries that are stored twice are summed. As a Hermitian matrix it may hold one triangle or both:
/// an entry above the diagonal is read only if its mirror image is not stored. But if all below
/// the diagonal is zero, the upper triangle is read. [`check_hermitian`](Self::check_hermitian) tells
/// whether the two triangles agree.
///
/// ```
/// use choldiff::sparse::{Factor, Matrix};
///
/// let upper = Matrix::from_rows(2, &[0, 2, 3], &[1, 0, 1], [2.0, 4.0, 2.0])?;
/// let both = Matrix::from_columns(2, &[0, 2, 4], &[0, 1, 0, 1], [4.0, 2.0, 2.0, 2.0])?;
/// assert_eq!(Factor::new(&upper)?.log_det(), Factor::new(&both)?.log_det());
/// # Ok::<(), choldiff::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix<T> {
    pub(super) pattern: Arc<Pattern>,
    values: Vec<T>,
}

impl<T: Scalar> Matrix<T> {
    /// From compressed columns: column j has the entries `pointers[j]..pointers[j + 1]`, in any
    /// order. The integers may be of any type.
    ///
    /// # Errors
    ///
    /// If the pointers do not rise from 0 to the number of entries, a row is outside the matrix, or
    /// the lengths disagree.
    ///
    /// ```
    /// let a = choldiff::sparse::Matrix::from_columns(2, &[0_i64, 2, 3], &[0_u32, 1, 1], [4.0, 2.0, 3.0])?;
    /// assert_eq!(a.entries().nth(1), Some((1, 0, 2.0)));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn from_columns<P, I>(
        n: usize,
        pointers: &[P],
        rows: &[I],
        values: impl Into<Vec<T>>,
    ) -> Result<Self, Error>
    where
        P: TryInto<i64> + Copy,
        I: TryInto<i64> + Copy,
    {
        Self::on(Arc::new(Pattern::new(n, pointers, rows, true)?), values.into())
    }

    /// A matrix of order `n`, from compressed rows.
    ///
    /// ```
    /// let a = choldiff::sparse::Matrix::from_rows(2, &[0, 2, 3], &[0, 1, 1], [4.0, 2.0, 3.0])?;
    /// assert_eq!(a.entries().nth(1), Some((0, 1, 2.0)));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn from_rows<P, I>(
        n: usize,
        pointers: &[P],
        columns: &[I],
        values: impl Into<Vec<T>>,
    ) -> Result<Self, Error>
    where
        P: TryInto<i64> + Copy,
        I: TryInto<i64> + Copy,
    {
        Self::on(Arc::new(Pattern::new(n, pointers, columns, false)?), values.into())
    }

    /// Other values for the same entries. The indices are shared, and are not checked again.
    ///
    /// # Errors
    ///
    /// If there is not one value for each entry.
    ///
    #[doc = example!(setup!(), "let identity = sigma.with_values([1.0, 0.0, 1.0, 0.0, 1.0])?;",
        "assert_eq!(factor.refactor(&identity)?.log_det(), 0.0);")]
    pub fn with_values(&self, values: impl Into<Vec<T>>) -> Result<Self, Error> {
        Self::on(self.pattern.clone(), values.into())
    }

    /// The number of rows, and of columns.
    ///
    #[doc = example!(setup!(), "assert_eq!(sigma.order(), 3);")]
    pub fn order(&self) -> usize {
        self.pattern.order()
    }

    /// Where each column starts, or each row if it came from rows, and then where the last ends.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix()?.pointers(), [0, 2, 4, 5]);")]
    pub fn pointers(&self) -> &[usize] {
        self.pattern.pointers()
    }

    /// The row of each entry, or its column if the matrix came from rows.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix()?.indices(), [0, 1, 1, 2, 2]);")]
    pub fn indices(&self) -> &[usize] {
        self.pattern.indices()
    }

    /// The value of each entry.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix()?.values(), [2.0, 1.0, 1.0, 1.0, 1.0]);")]
    pub fn values(&self) -> &[T] {
        &self.values
    }

    /// The row, column and value of each entry.
    ///
    #[doc = example!(setup!(), "let z = factor.selected_inverse()?;",
        "let variances: Vec<f64> = z.entries().filter(|(i, j, _)| i == j).map(|entry| entry.2).collect();",
        "assert_eq!(variances, [0.75, 2.0, 1.0]);")]
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, T)> {
        self.pattern.entries().zip(&self.values).map(|((i, j), &x)| (i, j, x))
    }

    /// Checks that the two triangles agree to rounding, which no factorization does by itself. A matrix
    /// that is zero on one side of its diagonal passes, as it stores one triangle.
    ///
    /// # Errors
    ///
    /// [`Fault::NotHermitian`], with the first entry that differs from the conjugate of its mirror image
    /// by more than ε^⅔ √(Σᵢᵢ Σⱼⱼ).
    ///
    /// ```
    /// let a = choldiff::sparse::Matrix::from_columns(2, &[0, 2, 4], &[0, 1, 0, 1], [4.0, 2.0, 2.0, 3.0])?;
    /// assert!(a.check_hermitian().is_ok());
    /// assert!(a.with_values([4.0, 2.0, 1.0, 3.0])?.check_hermitian().is_err());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn check_hermitian(&self) -> Result<(), Error> {
        Ok(self.pattern.check_hermitian(&self.values, false)?)
    }

    /// Where its entries lie. If it is zero off its diagonal, it is read as the analysed matrix was.
    pub(super) fn placed(&self, analysis: &Analysis) -> Result<Placed, Error> {
        let is_alike = self.pattern == analysis.entries.pattern;
        let reading =
            self.pattern.reading(&self.values)?.or(is_alike.then_some(analysis.entries.reading));
        Ok(analysis.place_matrix(&self.pattern, reading.unwrap_or_default())?)
    }

    /// The triangle that holds it.
    pub(super) fn reading(&self) -> Result<Reading, Error> {
        Ok(self.pattern.reading(&self.values)?.unwrap_or_default())
    }

    pub(super) fn on(pattern: Arc<Pattern>, values: Vec<T>) -> Result<Self, Error> {
        Fault::unless_length("values", values.len(), pattern.indices().len())?;
        Ok(Self { pattern, values })
    }

    /// These entries of a tree's values.
    pub(super) fn gathered(
        entries: &Placement,
        form: Gradient,
        values: &Array2<T>,
    ) -> Result<Self, Error> {
        let values = entries.places().gather(form, values.as_slice().expect("it is one column"));
        Self::on(entries.pattern.clone(), collected(values)?)
    }
}
