//! A square matrix in compressed columns or rows.

use std::sync::Arc;

use choldiff_sparse::{Fault, Pattern, Placement, collected};
use ndarray::Array2;

use crate::{Error, Gradient, Scalar};

/// A square sparse matrix, whose indices are checked. Its entries stay in the order given.
///
/// Entries that are stored twice are summed. As a Hermitian matrix it may hold one triangle or both:
/// an entry above the diagonal is read only if its mirror image is not stored.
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

    /// The same from compressed rows.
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

    fn on(pattern: Arc<Pattern>, values: Vec<T>) -> Result<Self, Error> {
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
