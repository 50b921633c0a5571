//! Each rule checks its operands here, and makes its results. The arithmetic is in `choldiff_sweeps`.

use choldiff_sweeps::rules::{Contents, Factored, Solve, express};
use choldiff_sweeps::storage::{SquareStorage, Storage};
use choldiff_sweeps::{Settings, collected, real};
use ndarray::{Array, Array1, Array2, ArrayRef, ArrayRef1, ArrayView2, ArrayViewMut2};
use num_traits::Zero;

use crate::columns::{columns, columns_mut, paired};
use crate::{Columns, Error, Gradient, Routine, Scalar, check};

/// What a rule needs to know of a factor, and then the rules.
pub trait Stored<T: Scalar> {
    /// Its storage scheme.
    type Scheme<'s>: SquareStorage
    where
        Self: 's;

    /// How the caller passes a triangle that is stored as the factor is.
    type Operand: ?Sized;

    /// A new such triangle.
    type NewTriangle;

    /// A new Hermitian matrix that is stored as Σ was.
    type NewMatrix;

    /// The triangle with these values.
    fn triangle(&self, values: Array2<T>) -> Self::NewTriangle;

    /// The gradient in `form`, from the values of T.
    fn in_form(&self, form: Gradient, t: Array2<T>) -> Result<Self::NewMatrix, Error>;

    /// The factor, with its threads but with the default method.
    fn factored(&self) -> Factored<'_, T, Self::Scheme<'_>>;

    /// The settings of its sweeps, which may have a method of their own.
    #[inline]
    fn sweep_settings(&self) -> Result<Settings, Error> {
        Ok(self.factored().settings)
    }

    /// The values of a triangle, if it conforms with the factor.
    fn values<'b>(
        &self,
        operand: &'static str,
        a: &'b Self::Operand,
    ) -> Result<ArrayView2<'b, T>, Error>;

    /// The values of a triangle that is written, if it conforms with the factor.
    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut Self::Operand,
    ) -> Result<ArrayViewMut2<'b, T>, Error>;

    /// The error for a factor whose first NaN or infinity is in this row.
    fn not_finite(&self, row: usize) -> Error;

    /// Whether new matrices of vectors are column-major.
    #[inline]
    fn has_vectors_by_columns(&self) -> bool {
        true
    }

    #[inline]
    fn n(&self) -> usize {
        self.factored().storage.order()
    }

    /// The factor, with the method of its sweeps.
    #[inline]
    fn for_sweeps(&self) -> Result<Factored<'_, T, Self::Scheme<'_>>, Error> {
        Ok(Factored { settings: self.sweep_settings()?, ..self.factored() })
    }

    /// Turns the values of T into those of the gradient in `form`.
    #[inline]
    fn expressed(&self, form: Gradient, mut t: Array2<T>) -> Array2<T> {
        express(self.factored().storage, self.factored().settings, form, t.view_mut());
        t
    }

    /// The values of L̄, which reverse rules add into.
    #[inline]
    fn l_bar<'b>(&self, a: &'b mut Self::Operand) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.values_mut("sensitivity of the factor", a)
    }

    /// The values of a new triangle of zeros.
    #[inline]
    fn zero_values(&self) -> Result<Array2<T>, Error> {
        let factor = self.factored();
        factor.zeros().or(Err(Error::OutOfMemory { shape: factor.l.dim() }))
    }

    /// A copy of a triangle's values, for a rule to overwrite.
    #[inline(always)]
    fn copy_of(&self, operand: &'static str, a: &Self::Operand) -> Result<Array2<T>, Error> {
        let a = self.values(operand, a)?;
        self.factored().copy_of(a).map_err(|_| Error::OutOfMemory { shape: a.dim() })
    }

    /// Zeros in the shape of the vectors `b`.
    #[inline]
    fn zeros_like(&self, b: ArrayView2<T>) -> Result<Array2<T>, Error> {
        check::zeros(b.dim(), b.ncols() == 1 || self.has_vectors_by_columns())
    }

    /// A copy of the vectors `b`, for a rule to overwrite.
    #[inline(always)]
    fn owned(&self, b: ArrayView2<T>) -> Result<Array2<T>, Error> {
        choldiff_sweeps::copied(b, b.ncols() == 1 || self.has_vectors_by_columns())
            .map_err(|_| Error::OutOfMemory { shape: b.dim() })
    }

    #[inline]
    fn sweep(&self, routine: Routine, a: &mut Self::Operand) -> Result<(), Error> {
        let a = self.values_mut("sensitivity", a)?;
        self.for_sweeps()?.sweep(routine, a).map_err(Error::from_sweeps)
    }

    #[inline]
    fn zeros(&self) -> Result<Self::NewTriangle, Error> {
        Ok(self.triangle(self.zero_values()?))
    }

    #[inline]
    fn fwd(&self, sigma_dot: &Self::Operand) -> Result<Self::NewTriangle, Error> {
        let mut a = self.copy_of("sensitivity", sigma_dot)?;
        self.for_sweeps()?.sweep(Routine::Forward, a.view_mut()).map_err(Error::from_sweeps)?;
        Ok(self.triangle(a))
    }

    #[inline]
    fn rev(&self, l_bar: &Self::Operand, form: Gradient) -> Result<Self::NewTriangle, Error> {
        let l_bar = self.values("sensitivity", l_bar)?;
        let gradient = self.for_sweeps()?.gradient(l_bar, form);
        Ok(self.triangle(gradient.map_err(|_| Error::OutOfMemory { shape: l_bar.dim() })?))
    }

    /// A copy of the triangle `a`, once a rule has overwritten it.
    fn overwritten<'f>(
        &'f self,
        a: &Self::Operand,
        rule: impl FnOnce(
            Factored<'f, T, Self::Scheme<'f>>,
            ArrayViewMut2<T>,
        ) -> choldiff_sweeps::Result,
    ) -> Result<Array2<T>, Error> {
        let mut a = self.copy_of("sensitivity", a)?;
        rule(self.for_sweeps()?, a.view_mut()).map(|()| a).map_err(Error::from_sweeps)
    }

    fn rev_fwd(
        &self,
        [l_dot, t, l_bar_dot]: [&Self::Operand; 3],
        form: Gradient,
    ) -> Result<Self::NewMatrix, Error> {
        let (l_dot, t) = (self.values("tangent", l_dot)?, self.values("gradient", t)?);
        self.in_form(form, self.overwritten(l_bar_dot, |l, a| l.rev_fwd(l_dot, t, a))?)
    }

    fn fwd_fwd(
        &self,
        [first, second, sigma_dot_dot]: [&Self::Operand; 3],
    ) -> Result<Self::NewTriangle, Error> {
        let (first, second) =
            (self.values("first tangent", first)?, self.values("second tangent", second)?);
        Ok(self.triangle(self.overwritten(sigma_dot_dot, |l, a| l.fwd_fwd(first, second, a))?))
    }

    fn fwd_pullback(
        &self,
        [l_dot, w]: [&Self::Operand; 2],
        form: Gradient,
        l_bar: &mut Self::Operand,
    ) -> Result<Self::NewMatrix, Error> {
        let (l_dot, l_bar) = (self.values("tangent", l_dot)?, self.l_bar(l_bar)?);
        self.in_form(form, self.overwritten(w, |l, w| l.fwd_pullback(l_dot, w, l_bar))?)
    }

    fn rev_pullback(
        &self,
        [t, w]: [&Self::Operand; 2],
        l_bar: &mut Self::Operand,
    ) -> Result<Self::NewTriangle, Error> {
        let (t, l_bar) = (self.values("gradient", t)?, self.l_bar(l_bar)?);
        Ok(self.triangle(self.overwritten(w, |l, w| l.rev_pullback(t, w, l_bar))?))
    }

    #[inline]
    fn selected_inverse(&self) -> Result<Self::NewMatrix, Error> {
        let mut z = self.zero_values()?;
        self.factored()
            .selected_inverse(Contents::Zeros, z.view_mut())
            .map_err(Error::from_sweeps)?;
        self.in_form(Gradient::Mirrored, z)
    }

    fn selected_inverse_fwd(
        &self,
        z: ArrayView2<T>,
        l_dot: &Self::Operand,
    ) -> Result<Self::NewMatrix, Error> {
        let z_dot = self.factored().new_selected_inverse_fwd(z, self.values("tangent", l_dot)?);
        self.in_form(Gradient::Mirrored, z_dot.map_err(Error::from_sweeps)?)
    }

    fn selected_inverse_rev(
        &self,
        [z, z_bar]: [&Self::Operand; 2],
        l_bar: &mut Self::Operand,
    ) -> Result<(), Error> {
        let (z, l_bar) = (self.values("inverse", z)?, self.l_bar(l_bar)?);
        self.overwritten(z_bar, |l, z_bar| l.selected_inverse_rev(z, z_bar, l_bar)).map(drop)
    }

    #[inline]
    fn log_det(&self) -> T::Real {
        real::<T>(self.factored().log_det())
    }

    fn log_det_fwd(&self, l_dot: &Self::Operand) -> Result<T::Real, Error> {
        Ok(real::<T>(self.factored().log_det_fwd(self.values("tangent", l_dot)?)))
    }

    #[inline]
    fn log_det_rev(&self, weight: T::Real, l_bar: &mut Self::Operand) -> Result<(), Error> {
        self.factored().log_det_rev(weight, self.l_bar(l_bar)?);
        Ok(())
    }

    #[inline]
    fn solve<D: Columns>(&self, solve: Solve, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let mut x = self.owned(columns(self.n(), "right-hand side", b)?)?;
        vectors(self.factored().solve(solve, x.view_mut()), x)
    }

    #[inline]
    fn solve_in_place<D: Columns>(
        &self,
        solve: Solve,
        b: &mut ArrayRef<T, D>,
    ) -> Result<(), Error> {
        self.factored()
            .solve(solve, columns_mut(self.n(), "right-hand side", b)?)
            .map_err(Error::from_sweeps)
    }

    #[inline]
    fn solve_fwd<D: Columns>(
        &self,
        solve: Solve,
        x: &ArrayRef<T, D>,
        l_dot: &Self::Operand,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error> {
        let (l_dot, [x, b_dot]) =
            (self.values("tangent", l_dot)?, paired(self.n(), "solution", x, b_dot)?);
        let mut x_dot = self.owned(b_dot)?;
        vectors(self.factored().solve_fwd(solve, x, l_dot, x_dot.view_mut()), x_dot)
    }

    #[inline]
    fn solve_rev<D: Columns>(
        &self,
        solve: Solve,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Operand,
    ) -> Result<Array<T, D>, Error> {
        let [x, x_bar] = paired(self.n(), "solution", x, x_bar)?;
        let (l_bar, mut b_bar) = (self.l_bar(l_bar)?, self.owned(x_bar)?);
        vectors(self.factored().solve_rev(solve, x, b_bar.view_mut(), l_bar), b_bar)
    }

    #[inline]
    fn solve_rev_in_place<D: Columns>(
        &self,
        solve: Solve,
        x: &ArrayRef<T, D>,
        x_bar: &mut ArrayRef<T, D>,
        l_bar: &mut Self::Operand,
    ) -> Result<(), Error> {
        paired(self.n(), "solution", x, x_bar)?;
        let (x, x_bar) = (D::to_matrix(x.view()), D::to_matrix(x_bar.view_mut()));
        self.factored().solve_rev(solve, x, x_bar, self.l_bar(l_bar)?).map_err(Error::from_sweeps)
    }

    #[inline]
    fn log_density<D: Columns>(&self, y: &ArrayRef<T, D>) -> Result<T::Real, Error> {
        let mut z = self.owned(columns(self.n(), "observation", y)?)?;
        self.factored().log_density(z.view_mut(), None).map_err(Error::from_sweeps)
    }

    #[inline]
    #[allow(clippy::type_complexity, reason = "it is the public method's result")]
    fn log_density_gradient<D: Columns>(
        &self,
        y: &ArrayRef<T, D>,
        form: Gradient,
    ) -> Result<(T::Real, Self::NewMatrix, Array<T, D>), Error> {
        let (mut y_bar, mut t) =
            (self.owned(columns(self.n(), "observation", y)?)?, self.zero_values()?);
        let value =
            self.factored().log_density(y_bar.view_mut(), Some((Contents::Zeros, t.view_mut())));
        Ok((value.map_err(Error::from_sweeps)?, self.in_form(form, t)?, D::from_matrix(y_bar)))
    }

    fn solve_gradient<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        form: Gradient,
    ) -> Result<(Self::NewMatrix, Array<T, D>), Error> {
        let [x, x_bar] = paired(self.n(), "solution", x, x_bar)?;
        let mut b_bar = self.owned(x_bar)?;
        Ok((self.solve_to_matrix(x, b_bar.view_mut(), form)?, D::from_matrix(b_bar)))
    }

    /// The gradient of X = Σ⁻¹B with respect to Σ. It overwrites X̄ with B̄.
    fn solve_to_matrix(
        &self,
        x: ArrayView2<T>,
        b: ArrayViewMut2<T>,
        form: Gradient,
    ) -> Result<Self::NewMatrix, Error> {
        let mut t = self.zero_values()?;
        self.factored()
            .solve_gradient(x, b, (Contents::Zeros, t.view_mut()))
            .map_err(Error::from_sweeps)?;
        self.in_form(form, t)
    }

    fn product<D: Columns>(&self, z: &ArrayRef<T, D>) -> Result<Array<T, D>, Error> {
        let z = columns(self.n(), "multiplicand", z)?;
        let mut x = self.zeros_like(z)?;
        vectors(self.factored().product(z, x.view_mut()), x)
    }

    fn product_fwd<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        l_dot: &Self::Operand,
        z_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error> {
        let (l_dot, [z, z_dot]) =
            (self.values("tangent", l_dot)?, paired(self.n(), "multiplicand", z, z_dot)?);
        let mut x_dot = self.zeros_like(z)?;
        vectors(self.factored().product_fwd(z, l_dot, z_dot, x_dot.view_mut()), x_dot)
    }

    fn product_rev<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Operand,
    ) -> Result<Array<T, D>, Error> {
        let [z, x_bar] = paired(self.n(), "multiplicand", z, x_bar)?;
        let (l_bar, mut z_bar) = (self.l_bar(l_bar)?, self.zeros_like(z)?);
        vectors(self.factored().product_rev(z, x_bar, z_bar.view_mut(), l_bar), z_bar)
    }

    fn inverse_diagonal(&self) -> Result<Array1<T::Real>, Error> {
        let mut d = real_zeros::<T>(self.n())?;
        self.factored().inverse_diagonal(d.view_mut()).map(|()| d).map_err(Error::from_sweeps)
    }

    fn inverse_diagonal_fwd(&self, l_dot: &Self::Operand) -> Result<Array1<T::Real>, Error> {
        let (l_dot, mut d_dot) = (self.values("tangent", l_dot)?, real_zeros::<T>(self.n())?);
        let done = self.factored().inverse_diagonal_fwd(l_dot, d_dot.view_mut());
        done.map(|()| d_dot).map_err(Error::from_sweeps)
    }

    fn inverse_diagonal_rev(
        &self,
        d_bar: &ArrayRef1<T::Real>,
        l_bar: &mut Self::Operand,
    ) -> Result<(), Error> {
        check::length("gradient of the diagonal", d_bar.len(), self.n())?;
        self.factored()
            .inverse_diagonal_rev(d_bar.view(), self.l_bar(l_bar)?)
            .map_err(Error::from_sweeps)
    }

    fn rcond(&self, norm: Option<T::Real>) -> Result<T::Real, Error> {
        check::not_negative::<T>("norm", norm)?;
        let factor = self.factored();
        if let Some(row) = factor.storage.first_not_finite(factor.l) {
            return Err(self.not_finite(row));
        }
        factor.rcond(norm).map_err(Error::from_sweeps)
    }
}

/// `result`, once the rule that wrote it has succeeded.
#[inline(always)]
fn vectors<T, D: Columns>(
    done: choldiff_sweeps::Result,
    result: Array2<T>,
) -> Result<Array<T, D>, Error> {
    done.map(|()| D::from_matrix(result)).map_err(Error::from_sweeps)
}

fn real_zeros<T: Scalar>(n: usize) -> Result<Array1<T::Real>, Error> {
    let zeros = collected(std::iter::repeat_n(Zero::zero(), n));
    zeros.map(Array1::from).or(Err(Error::OutOfMemory { shape: (n, 1) }))
}
