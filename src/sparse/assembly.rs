//! A matrix that is a sum of fixed patterns with changing weights.

use std::sync::Arc;

use choldiff_sparse::{Ordering, Pattern};
use ndarray::{Array, Array1, ArrayRef, ArrayRef1};

use super::analysis::Analysis;
use super::matrix::Matrix;
use crate::columns::columns;
use crate::{Columns, Error, Scalar, check};

/// Assembly. Each term of a model becomes an array of values in one order, and the model's matrix is
/// then arithmetic on those arrays.
///
/// ```
/// use choldiff::sparse::{Analysis, Matrix, Ordering};
/// use ndarray::array;
///
/// // A random walk's precision R, which is singular, and Σ = τR + diag(μ).
/// let r = Matrix::from_rows(3, &[0, 2, 4, 5], &[0, 1, 1, 2, 2], [1.0, -1.0, 2.0, -1.0, 1.0])?;
/// let analysis = Analysis::of_sum(&[&r], Ordering::Amd)?;
/// let mut values = analysis.values(&r)? * 2.0;
/// analysis.diagonal()?.iter().zip([1.0, 0.0, 3.0]).for_each(|(&k, mu)| values[k] += mu);
/// let sigma = analysis.matrix(&values)?;
/// assert_eq!(sigma.matmul(&array![1.0, 1.0, 1.0])?, array![1.0, 0.0, 3.0]);
/// assert!((analysis.factor(&sigma)?.log_det() - f64::ln(28.0)).abs() < 1e-14);
/// # Ok::<(), choldiff::Error>(())
/// ```
impl Analysis {
    /// Analyses the pattern of any sum of `terms` and a diagonal matrix. Its entries are a lower triangle,
    /// in sorted columns. A term may be stored in any way, and need have no diagonal.
    ///
    /// # Errors
    ///
    /// If there are no terms or their orders differ, or a given ordering is no permutation.
    ///
    #[doc = example!(setup!(), "let corner = Matrix::from_rows(3, &[0, 1, 1, 1], &[2], [0.5])?;",
        "let analysis = Analysis::of_sum(&[&sigma, &corner], Ordering::Amd)?;",
        "assert_eq!(analysis.values(&corner)?, array![0.0, 0.0, 0.5, 0.0, 0.0, 0.0]);")]
    pub fn of_sum<T: Scalar>(terms: &[&Matrix<T>], ordering: Ordering) -> Result<Self, Error> {
        let first =
            terms.first().ok_or(Error::BadParameter { parameter: "sum", must: "have a term" })?;
        let pattern = Pattern::of_sum(first.order(), terms.iter().map(|term| &*term.pattern))?;
        Self::of_pattern(Arc::new(pattern), Default::default(), ordering)
    }

    /// The Hermitian matrix `a`, as a value for each analysed entry. Those that `a` lacks are zero.
    ///
    /// # Errors
    ///
    /// [`Fault::OtherPattern`](super::Fault::OtherPattern) names an entry of `a` that was not analysed.
    ///
    #[doc = example!(setup!(), "let upper = Matrix::from_rows(3, &[0, 0, 1, 1], &[2], [7.0])?;",
        "assert_eq!(factor.analysis().values(&upper)?, array![0.0, 0.0, 0.0, 7.0, 0.0]);")]
    pub fn values<T: Scalar>(&self, a: &Matrix<T>) -> Result<Array1<T>, Error> {
        Ok(self.outline.pattern().values_of(&a.pattern, a.reading()?, a.values())?.into())
    }

    /// Where each diagonal entry lies among such values.
    ///
    /// # Errors
    ///
    /// If there is no memory.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.analysis().diagonal()?, [0, 2, 4]);")]
    pub fn diagonal(&self) -> Result<Vec<usize>, Error> {
        Ok(self.outline.pattern().diagonal()?)
    }

    /// The matrix that has these values for the analysed entries.
    ///
    /// # Errors
    ///
    /// If there is not one value for each entry.
    ///
    #[doc = example!(setup!(), "let analysis = factor.analysis();", "assert_eq!(analysis.matrix(&analysis.values(&sigma)?)?, sigma);")]
    pub fn matrix<T: Scalar>(&self, values: &ArrayRef1<T>) -> Result<Matrix<T>, Error> {
        Matrix::on(
            self.outline.pattern().clone(),
            choldiff_sparse::collected(values.iter().copied())?,
        )
    }
}

impl<T: Scalar> Matrix<T> {
    /// ΣX, for the Hermitian matrix Σ that a factorization would read. X is a vector or a matrix.
    ///
    /// # Errors
    ///
    /// If X has not a row for each of Σ's.
    ///
    #[doc = example!(setup!(), "assert_eq!(sigma.matmul(&array![1.0, 1.0, 1.0])?, array![6.0, 5.0, 3.0]);")]
    pub fn matmul<D: Columns>(&self, x: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let x = columns(self.order(), "multiplicand", x)?;
        let mut y = check::zeros(x.dim(), true)?;
        self.pattern.multiply(self.reading()?, self.values(), x, y.view_mut())?;
        Ok(D::from_matrix(y))
    }
}
