//! What the higher derivatives and the rules are written in: the lower factor and its products.
//!
//! Upper storage is the lower problem for Uᵀ, which is the conjugate of L = Uᴴ. Triangles are
//! therefore transposed on the way in and out, and full matrices are conjugated.

use choldiff_blas::{MAX_DIMENSION, Op, as_lower};
use choldiff_sweeps::{Term, add_lower_product, add_product, conjugate, solve};
use ndarray::{Array2, ArrayRef2, ArrayView2};

use crate::{Error, Factor, Scalar, Uplo, check};

impl<T: Scalar> Factor<'_, T> {
    pub(crate) fn order(&self) -> usize {
        self.matrix.nrows()
    }

    /// The factor, as a lower triangle.
    pub(crate) fn l(&self) -> ArrayView2<'_, T> {
        as_lower(self.uplo, self.matrix.view())
    }

    /// An operand that is stored as the factor is, as a lower triangle.
    pub(crate) fn triangle<'b>(
        &self,
        operand: &'static str,
        a: &'b ArrayRef2<T>,
    ) -> Result<ArrayView2<'b, T>, Error> {
        check::shape(operand, a.dim(), self.order())?;
        Ok(as_lower(self.uplo, a.view()))
    }

    /// A copy of an operand that has a row for each of the factor's.
    pub(crate) fn columns(
        &self,
        operand: &'static str,
        b: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        match b.dim() {
            shape @ (rows, _) if rows != self.order() => {
                return Err(Error::ShapeMismatch { operand, shape, n: self.order() });
            }
            (_, n) if n > MAX_DIMENSION => return Err(Error::TooLarge { n }),
            _ => {}
        }
        let mut copy = check::zeros(b.dim(), &self.l())?;
        copy.assign(b);
        Ok(self.conjugate_if_upper(copy))
    }

    /// Copies of such an operand and of its sensitivity.
    pub(crate) fn paired(
        &self,
        operand: &'static str,
        x: &ArrayRef2<T>,
        sensitivity: &ArrayRef2<T>,
    ) -> Result<(Array2<T>, Array2<T>), Error> {
        let copy = self.columns(operand, x)?;
        if sensitivity.dim() != x.dim() {
            let (shape, expected) = (sensitivity.dim(), x.dim());
            return Err(Error::SensitivityMismatch { operand, shape, expected });
        }
        Ok((copy, self.columns("sensitivity", sensitivity)?))
    }

    pub(crate) fn conjugate_if_upper(&self, mut x: Array2<T>) -> Array2<T> {
        if self.uplo == Uplo::Upper {
            conjugate(&mut x);
        }
        x
    }

    /// op(L)⁻¹ B.
    pub(crate) fn solved(&self, op: Op, mut b: Array2<T>) -> Result<Array2<T>, Error> {
        solve(op, self.l(), b.view_mut()).map_err(Error::from_blas)?;
        Ok(b)
    }

    /// A B.
    pub(crate) fn times(&self, a: Term<T>, b: Term<T>) -> Result<Array2<T>, Error> {
        plus(check::zeros((a.dim().0, b.dim().1), &self.l())?, T::one(), a, b)
    }

    /// Adds tril(α A B) to `sum`, which is stored as the factor is.
    pub(crate) fn add_lower(
        &self,
        alpha: T,
        a: Term<T>,
        b: Term<T>,
        sum: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        check::shape("sensitivity of the factor", sum.dim(), self.order())?;
        add_lower_product(alpha, a, b, as_lower(self.uplo, sum.view_mut()))
            .map_err(Error::from_blas)
    }
}

/// C + α A B.
pub fn plus<T: Scalar>(
    mut c: Array2<T>,
    alpha: T,
    a: Term<T>,
    b: Term<T>,
) -> Result<Array2<T>, Error> {
    add_product(alpha, a, b, c.view_mut()).map_err(Error::from_blas)?;
    Ok(c)
}
