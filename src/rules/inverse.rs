//! X = Σ⁻¹, as from xPOTRI but with both triangles.

use choldiff_blas::Op;
use choldiff_sweeps::{Term, mirror, solve_lower};
use ndarray::{Array2, ArrayRef2};

use crate::{Error, Factor, Gradient, Scalar, check};

/// The inverse, as a full matrix. Its rules take the inverse `x`, and fail if an operand is not
/// of the factor's shape.
impl<T: Scalar> Factor<'_, T> {
    /// Σ⁻¹.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.inverse()?, array![[0.5, -0.5], [-0.5, 1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<Array2<T>, Error> {
        let (m, mut x) = (self.l_inverse()?, check::zeros(self.matrix.dim(), &self.matrix)?);
        let m = Term::lower(m.view());
        self.add_lower(T::one(), m.adjoint(), m, &mut x)?;
        Gradient::Mirrored.expand(self.uplo, &mut x);
        Ok(x)
    }

    /// The tangent of [`inverse`](Self::inverse): −X Σ̇ X, from L̇.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// assert_eq!(factor.inverse_fwd(&factor.inverse()?, &array![[1.0]])?, array![[-0.25]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse_fwd(&self, x: &ArrayRef2<T>, l_dot: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        check::shape("inverse", x.dim(), self.order())?;
        let (l_dot, x) = (self.triangle("tangent", l_dot)?, self.columns("inverse", x)?);
        // Ẋ = −(Y + Yᴴ), where Y = L⁻ᴴ L̇ᴴ X
        let y = self.times(Term::lower(l_dot).adjoint(), Term::full(&x))?;
        let mut x_dot = plus_adjoint(self.solved(Op::Adjoint, y)?);
        x_dot.mapv_inplace(|x| -x);
        Ok(self.conjugate_if_upper(x_dot))
    }

    /// From the gradient X̄ of [`inverse`](Self::inverse), in which every entry counts, adds
    /// −tril(X (X̄ + X̄ᴴ) L⁻ᴴ) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let (factor, mut l_bar) = (Factor::new(&array![[4.0]], Uplo::Lower)?, array![[0.0]]);
    /// factor.inverse_rev(&factor.inverse()?, &array![[1.0]], &mut l_bar)?;
    /// assert_eq!(l_bar, array![[-0.25]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn inverse_rev(
        &self,
        x: &ArrayRef2<T>,
        x_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        check::shape("inverse", x.dim(), self.order())?;
        let (x, x_bar) = self.paired("inverse", x, x_bar)?;
        let w = self.solved(Op::Plain, plus_adjoint(x_bar))?;
        self.add_lower(-T::one(), Term::full(&x), Term::full(&w).adjoint(), l_bar)
    }

    /// L⁻¹, with zeros above it.
    pub(crate) fn l_inverse(&self) -> Result<Array2<T>, Error> {
        let mut m = check::zeros(self.matrix.dim(), &self.l())?;
        m.diag_mut().fill(T::one());
        solve_lower(Op::Plain, self.l(), m.view_mut()).map_err(Error::from_blas)?;
        Ok(m)
    }
}

/// A + Aᴴ.
fn plus_adjoint<T: Scalar>(mut a: Array2<T>) -> Array2<T> {
    for i in 0..a.nrows() {
        for j in 0..=i {
            let across = a[(j, i)].conj();
            a[(i, j)] += across;
        }
    }
    mirror(&mut a, T::one().re());
    a
}
