//! The work that depends on a pattern alone.

use std::fmt;
use std::sync::Arc;

use choldiff_sparse::{Ordering, Outline, Pattern, Reading};

use super::matrix::Matrix;
use crate::{Error, Options, Scalar};

/// An ordering and the pattern of the factor. It serves every matrix with some or all of one set of
/// entries, of any scalar type and however it is stored. A clone shares its memory.
///
/// ```
/// use choldiff::sparse::{Analysis, Matrix, Ordering};
///
/// let sigma = Matrix::from_columns(2, &[0, 2, 3], &[0, 1, 1], [1.0, 0.0, 1.0])?;
/// let analysis = Analysis::new(&sigma, Ordering::Amd)?;
/// for rho in [0.1, 0.5, 0.9] {
///     let factor = analysis.factor(&sigma.with_values([1.0, rho, 1.0])?)?;
///     assert!((factor.log_det() - f64::ln(1.0 - rho * rho)).abs() < 1e-14);
/// }
/// # Ok::<(), choldiff::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Analysis {
    pub(super) outline: Arc<Outline>,
    pub(super) options: Options,
}

/// Its order, the fill and the flops of its factor, and the ordering that it kept.
///
#[doc = example!(setup!(), "let text = factor.analysis().to_string();",
    "assert_eq!(text, \"order 3, 5 entries in the factor (1.0 times the matrix's triangle), 9.0e0 flops to factor, natural ordering\");")]
impl fmt::Display for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.outline.fmt(f)
    }
}

impl Analysis {
    /// Analyses the pattern of `sigma`. A stored zero counts as an entry.
    ///
    /// # Errors
    ///
    /// If a diagonal entry is not stored, or a given ordering is no permutation.
    ///
    #[doc = example!(setup!(), "assert!(Analysis::new(&sigma, Ordering::Given(&[0, 1, 1])).is_err());")]
    pub fn new<T: Scalar>(sigma: &Matrix<T>, ordering: Ordering) -> Result<Self, Error> {
        Self::of_pattern(sigma.pattern.clone(), sigma.reading()?, ordering)
    }

    pub(super) fn of_pattern(
        pattern: Arc<Pattern>,
        reading: Reading,
        ordering: Ordering,
    ) -> Result<Self, Error> {
        let outline = Outline::new(pattern, reading, ordering)?;
        Ok(Self { outline: Arc::new(outline), options: Options::new() })
    }

    /// Chooses the threads, the [`memory_limit`](Options::memory_limit) and the
    /// [`jitter_scale`](Options::jitter_scale) of the factors that it makes.
    ///
    #[doc = example!(setup!(), "let options = choldiff::Options::new().memory_limit(16);",
        "assert!(factor.analysis().clone().with_options(options).factor(&sigma).is_err());")]
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// The row of Σ that each row of the factor stands for.
    ///
    #[doc = example!(setup!(), "assert_eq!(Analysis::new(&sigma, Ordering::Given(&[2, 0, 1]))?.permutation(), [2, 0, 1]);")]
    pub fn permutation(&self) -> &[usize] {
        self.outline.permutation()
    }
}
