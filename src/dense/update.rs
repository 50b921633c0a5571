//! The factor of Σ ± VVᴴ from that of Σ, and its rules.

use choldiff_blas::{as_lower, is_column_major};
use choldiff_sweeps::dense::Update;
use ndarray::{Array, ArrayRef, ArrayRef2, ArrayView2};

use super::factor::Factor;
use crate::columns::{columns, paired};
use crate::factorization::checked::Stored;
use crate::{Columns, Error, Scalar, Sign, check};

/// Updates and downdates, for a vector or an n×k matrix V. With upper storage, L is Uᴴ. Each takes
/// O(n²k) flops on one thread, and fails if its operands do not conform.
///
/// A singular matrix has no `Factor`. To update one, give [`cholesky_gram`](crate::cholesky_gram) the columns
/// of L and V side by side.
impl<T: Scalar> Factor<'_, T> {
    /// The factor L′ of Σ ± VVᴴ, by rotations, which are backward stable.
    ///
    /// # Errors
    ///
    /// If the factor or V holds NaN or infinity, or a downdate would leave the matrix indefinite.
    ///
    /// ```
    /// use choldiff::{Factor, Sign, Uplo};
    /// use ndarray::array;
    ///
    /// let factor = Factor::from_factor(array![[2.0, 0.0], [1.0, 3.0]], Uplo::Lower)?;
    /// let updated = factor.update(Sign::Plus, &array![0.0, 4.0])?;
    /// assert_eq!(updated.matrix(), array![[2.0, 0.0], [1.0, 5.0]]);
    /// assert!(factor.update(Sign::Minus, &array![0.0, 4.0]).is_err());
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn update<D: Columns>(
        &self,
        sign: Sign,
        v: &ArrayRef<T, D>,
    ) -> Result<Factor<'static, T>, Error> {
        let (&Self { uplo, options, .. }, v) = (self, columns(self.order(), "update", v)?);
        let mut new = check::zeros(self.matrix.dim(), is_column_major(&self.matrix))?;
        match self.by(sign, v)?.write(self.l(), as_lower(uplo, new.view_mut())) {
            // With no columns, nothing would have met a NaN.
            Ok(()) if v.ncols() == 0 => check::finite_triangle("factor", uplo, &self.matrix)?,
            Ok(()) => {}
            Err(choldiff_sweeps::Error::NotPositiveDefinite(minor)) => {
                check::finite_triangle("factor", uplo, &self.matrix)?;
                return Err(match v.indexed_iter().find(|(_, x)| !x.is_finite()) {
                    Some(((row, column), _)) => Error::NotFinite { operand: "update", row, column },
                    None => Error::IndefiniteUpdate { minor },
                });
            }
            Err(error) => return Err(Error::from_sweeps(error)),
        }
        Ok(Factor { matrix: new.into(), uplo, options })
    }

    /// The tangent of [`update`](Self::update), whose result was `updated`. It overwrites the factor's
    /// triangle of `l_dot`, which holds L̇, with L̇′.
    ///
    /// ```
    /// # use {choldiff::{Factor, Sign, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::from_factor(array![[2.0, 0.0], [1.0, 3.0]], Uplo::Lower)?;
    /// let (v, mut l_dot) = (array![0.0, 4.0], Array2::zeros((2, 2))); // L stays.
    /// let updated = factor.update(Sign::Plus, &v)?;
    /// factor.update_fwd(Sign::Plus, &v, &updated, &array![0.0, 5.0], &mut l_dot)?;
    /// assert_eq!(l_dot, array![[0.0, 0.0], [0.0, 4.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn update_fwd<D: Columns>(
        &self,
        sign: Sign,
        v: &ArrayRef<T, D>,
        updated: &Factor<T>,
        v_dot: &ArrayRef<T, D>,
        l_dot: &mut ArrayRef2<T>,
    ) -> Result<(), Error> {
        let ([v, v_dot], new) = (paired(self.order(), "update", v, v_dot)?, self.like(updated)?);
        check::shape("tangent", l_dot.dim(), self.order())?;
        let l_dot = as_lower(self.uplo, l_dot.view_mut());
        self.by(sign, v)?.forward([self.l(), new], v_dot, l_dot).map_err(Error::from_sweeps)
    }

    /// The gradients of [`update`](Self::update), whose result was `updated`. It overwrites the factor's
    /// triangle of `l_bar`, which holds L̄′, with L̄, and returns V̄. So one array serves a chain of updates.
    ///
    /// ```
    /// # use {choldiff::{Factor, Sign, Uplo}, ndarray::array};
    /// let factor = Factor::from_factor(array![[2.0, 0.0], [0.0, 3.0]], Uplo::Lower)?;
    /// let (v, mut l_bar) = (array![0.0, 4.0], array![[0.0, 0.0], [0.0, 5.0]]); // f = 5 √(L₂₂² + v₂²)
    /// let updated = factor.update(Sign::Plus, &v)?;
    /// let v_bar = factor.update_rev(Sign::Plus, &v, &updated, &mut l_bar)?;
    /// assert_eq!((l_bar, v_bar), (array![[0.0, 0.0], [0.0, 3.0]], array![0.0, 4.0]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn update_rev<D: Columns>(
        &self,
        sign: Sign,
        v: &ArrayRef<T, D>,
        updated: &Factor<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array<T, D>, Error> {
        let (v, new) = (columns(self.order(), "update", v)?, self.like(updated)?);
        let (l_bar, mut v_bar) = (as_lower(self.uplo, self.l_bar(l_bar)?), self.zeros_like(v)?);
        let done = self.by(sign, v)?.reverse([self.l(), new], l_bar, v_bar.view_mut());
        done.map(|()| D::from_matrix(v_bar)).map_err(Error::from_sweeps)
    }

    fn by<'v>(&self, sign: Sign, v: ArrayView2<'v, T>) -> Result<Update<'v, T>, Error> {
        Update::new(sign, self.uplo, v).map_err(Error::from_sweeps)
    }

    /// L′, which must be stored as this factor is.
    fn like<'b>(&self, updated: &'b Factor<T>) -> Result<ArrayView2<'b, T>, Error> {
        if updated.uplo != self.uplo {
            let must = "be in the same triangle as the factor";
            return Err(Error::BadParameter { parameter: "updated factor", must });
        }
        self.values("updated factor", &updated.matrix).map(|new| as_lower(self.uplo, new))
    }

    /// The factor, as a lower triangle.
    fn l(&self) -> ArrayView2<'_, T> {
        as_lower(self.uplo, self.matrix.view())
    }
}
