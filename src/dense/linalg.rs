//! A factor from ndarray-linalg.

use ndarray::Data;
use ndarray_linalg::{CholeskyFactorized, UPLO};

use super::factor::Factor;
use crate::{Error, Scalar, Uplo};

/// Borrows the result of `factorizec`, without copying.
///
/// ```
/// use choldiff::Factor;
/// use ndarray::array;
/// use ndarray_linalg::{CholeskyFactorized, UPLO};
///
/// let factorized = CholeskyFactorized { factor: array![[2.0, 1.0], [0.0, 1.0]], uplo: UPLO::Upper };
/// let u_dot = Factor::try_from(&factorized)?.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?;
/// assert_eq!(u_dot, array![[1.0, 1.0], [0.0, 1.0]]);
/// # Ok::<(), choldiff::Error>(())
/// ```
impl<'a, T: Scalar, S: Data<Elem = T>> TryFrom<&'a CholeskyFactorized<S>> for Factor<'a, T> {
    type Error = Error;

    fn try_from(factorized: &'a CholeskyFactorized<S>) -> Result<Self, Error> {
        let uplo = match factorized.uplo {
            UPLO::Lower => Uplo::Lower,
            UPLO::Upper => Uplo::Upper,
        };
        Self::from_factor(factorized.factor.view(), uplo)
    }
}
