//! X = L⁻¹B, and X = Σ⁻¹B as from xPOTRS.

use choldiff_blas::Op;
use choldiff_sweeps::Term;
use ndarray::{Array2, ArrayRef2};

use crate::algebra::plus;
use crate::{Error, Factor, Scalar};

/// Solves. With upper storage, L is Uᴴ. A rule takes the solution `x`, not B. Each fails if its
/// operands do not conform.
impl<T: Scalar> Factor<'_, T> {
    /// L⁻¹B.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.solve_triangular(&array![[2.0], [4.0]])?, array![[1.0], [3.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular(&self, b: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        Ok(self.conjugate_if_upper(self.solved(Op::Plain, self.columns("right-hand side", b)?)?))
    }

    /// The tangent of [`solve_triangular`](Self::solve_triangular): L⁻¹(Ḃ − L̇ X).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// let x_dot = factor.solve_triangular_fwd(&array![[3.0]], &array![[1.0]], &array![[1.0]])?;
    /// assert_eq!(x_dot, array![[-1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular_fwd(
        &self,
        x: &ArrayRef2<T>,
        l_dot: &ArrayRef2<T>,
        b_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let l_dot = Term::lower(self.triangle("tangent", l_dot)?);
        let (x, b_dot) = self.paired("solution", x, b_dot)?;
        let rest = plus(b_dot, -T::one(), l_dot, Term::full(&x))?;
        Ok(self.conjugate_if_upper(self.solved(Op::Plain, rest)?))
    }

    /// From the gradient X̄ of [`solve_triangular`](Self::solve_triangular), returns B̄ = L⁻ᴴX̄ and
    /// adds −tril(B̄ Xᴴ) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let (factor, mut l_bar) = (Factor::new(&array![[4.0]], Uplo::Lower)?, array![[0.0]]);
    /// let b_bar = factor.solve_triangular_rev(&array![[3.0]], &array![[1.0]], &mut l_bar)?;
    /// assert_eq!((b_bar, l_bar), (array![[0.5]], array![[-1.5]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_triangular_rev(
        &self,
        x: &ArrayRef2<T>,
        x_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (x, x_bar) = self.paired("solution", x, x_bar)?;
        let b_bar = self.solved(Op::Adjoint, x_bar)?;
        self.add_lower(-T::one(), Term::full(&b_bar), Term::full(&x).adjoint(), l_bar)?;
        Ok(self.conjugate_if_upper(b_bar))
    }

    /// Σ⁻¹B, as from xPOTRS.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// assert_eq!(factor.solve(&array![[10.0], [8.0]])?, array![[1.0], [3.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve(&self, b: &ArrayRef2<T>) -> Result<Array2<T>, Error> {
        Ok(self.conjugate_if_upper(self.potrs(self.columns("right-hand side", b)?)?))
    }

    /// The tangent of [`solve`](Self::solve): Σ⁻¹(Ḃ − L̇ LᴴX − L L̇ᴴX).
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[4.0]], Uplo::Lower)?;
    /// assert_eq!(factor.solve_fwd(&array![[3.0]], &array![[1.0]], &array![[4.0]])?, array![[-2.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_fwd(
        &self,
        x: &ArrayRef2<T>,
        l_dot: &ArrayRef2<T>,
        b_dot: &ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (l, l_dot) = (Term::lower(self.l()), Term::lower(self.triangle("tangent", l_dot)?));
        let (x, rest) = self.paired("solution", x, b_dot)?;
        let x = Term::full(&x);
        let rest = plus(rest, -T::one(), l_dot, Term::full(&self.times(l.adjoint(), x)?))?;
        let rest = plus(rest, -T::one(), l, Term::full(&self.times(l_dot.adjoint(), x)?))?;
        Ok(self.conjugate_if_upper(self.potrs(rest)?))
    }

    /// From the gradient X̄ of [`solve`](Self::solve), returns B̄ = Σ⁻¹X̄ and adds
    /// −tril((B̄ Xᴴ + X B̄ᴴ) L) to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let (factor, mut l_bar) = (Factor::new(&array![[4.0]], Uplo::Lower)?, array![[0.0]]);
    /// let b_bar = factor.solve_rev(&array![[3.0]], &array![[1.0]], &mut l_bar)?;
    /// assert_eq!((b_bar, l_bar), (array![[0.25]], array![[-3.0]]));
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    pub fn solve_rev(
        &self,
        x: &ArrayRef2<T>,
        x_bar: &ArrayRef2<T>,
        l_bar: &mut ArrayRef2<T>,
    ) -> Result<Array2<T>, Error> {
        let (x, x_bar) = self.paired("solution", x, x_bar)?;
        // Y = LᴴX, and W = LᴴB̄ = L⁻¹X̄
        let y = self.times(Term::lower(self.l()).adjoint(), Term::full(&x))?;
        let w = self.solved(Op::Plain, x_bar)?;
        let b_bar = self.solved(Op::Adjoint, w.clone())?;
        self.add_lower(-T::one(), Term::full(&b_bar), Term::full(&y).adjoint(), l_bar)?;
        self.add_lower(-T::one(), Term::full(&x), Term::full(&w).adjoint(), l_bar)?;
        Ok(self.conjugate_if_upper(b_bar))
    }

    fn potrs(&self, b: Array2<T>) -> Result<Array2<T>, Error> {
        self.solved(Op::Adjoint, self.solved(Op::Plain, b)?)
    }
}
