//! Each rule checks its operands here, and makes its results. The arithmetic is in `choldiff_sweeps`.

use choldiff_sweeps::rules::{Contents, Factored, Solve, express};
use choldiff_sweeps::storage::{SquareStorage, Storage};
use choldiff_sweeps::{Settings, collected, real};
use ndarray::{Array, Array1, Array2, ArrayRef, ArrayRef1, ArrayView2, ArrayViewMut2};
use num_traits::Zero;

use crate::columns::{columns, columns_mut, paired};
use crate::{Columns, Error, Gradient, Routine, Scalar, check};

/// What a rule needs to know of a factor.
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

    /// The same for one that is written.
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
}

/// `result`, once the rule that wrote it has succeeded.
#[inline(always)]
fn vectors<T, D: Columns>(
    done: choldiff_sweeps::Result,
    result: Array2<T>,
) -> Result<Array<T, D>, Error> {
    done.map(|()| D::from_matrix(result)).map_err(Error::from_sweeps)
}

#[inline]
pub fn sweep<T: Scalar, F: Stored<T>>(
    f: &F,
    routine: Routine,
    a: &mut F::Operand,
) -> Result<(), Error> {
    let a = f.values_mut("sensitivity", a)?;
    f.for_sweeps()?.sweep(routine, a).map_err(Error::from_sweeps)
}

#[inline]
pub fn zeros<T: Scalar, F: Stored<T>>(f: &F) -> Result<F::NewTriangle, Error> {
    Ok(f.triangle(f.zero_values()?))
}

#[inline]
pub fn fwd<T: Scalar, F: Stored<T>>(
    f: &F,
    sigma_dot: &F::Operand,
) -> Result<F::NewTriangle, Error> {
    let mut a = f.copy_of("sensitivity", sigma_dot)?;
    f.for_sweeps()?.sweep(Routine::Forward, a.view_mut()).map_err(Error::from_sweeps)?;
    Ok(f.triangle(a))
}

#[inline]
pub fn rev<T: Scalar, F: Stored<T>>(
    f: &F,
    l_bar: &F::Operand,
    form: Gradient,
) -> Result<F::NewTriangle, Error> {
    let l_bar = f.values("sensitivity", l_bar)?;
    let gradient = f.for_sweeps()?.gradient(l_bar, form);
    Ok(f.triangle(gradient.map_err(|_| Error::OutOfMemory { shape: l_bar.dim() })?))
}

/// A copy of the triangle `a`, once a rule has overwritten it.
fn overwritten<'f, T: Scalar, F: Stored<T>>(
    f: &'f F,
    a: &F::Operand,
    rule: impl FnOnce(Factored<'f, T, F::Scheme<'f>>, ArrayViewMut2<T>) -> choldiff_sweeps::Result,
) -> Result<Array2<T>, Error> {
    let mut a = f.copy_of("sensitivity", a)?;
    rule(f.for_sweeps()?, a.view_mut()).map(|()| a).map_err(Error::from_sweeps)
}

pub fn rev_fwd<T: Scalar, F: Stored<T>>(
    f: &F,
    [l_dot, t, l_bar_dot]: [&F::Operand; 3],
    form: Gradient,
) -> Result<F::NewMatrix, Error> {
    let (l_dot, t) = (f.values("tangent", l_dot)?, f.values("gradient", t)?);
    f.in_form(form, overwritten(f, l_bar_dot, |l, a| l.rev_fwd(l_dot, t, a))?)
}

pub fn fwd_fwd<T: Scalar, F: Stored<T>>(
    f: &F,
    [first, second, sigma_dot_dot]: [&F::Operand; 3],
) -> Result<F::NewTriangle, Error> {
    let (first, second) = (f.values("first tangent", first)?, f.values("second tangent", second)?);
    Ok(f.triangle(overwritten(f, sigma_dot_dot, |l, a| l.fwd_fwd(first, second, a))?))
}

pub fn fwd_pullback<T: Scalar, F: Stored<T>>(
    f: &F,
    [l_dot, w]: [&F::Operand; 2],
    form: Gradient,
    l_bar: &mut F::Operand,
) -> Result<F::NewMatrix, Error> {
    let (l_dot, l_bar) = (f.values("tangent", l_dot)?, f.l_bar(l_bar)?);
    f.in_form(form, overwritten(f, w, |l, w| l.fwd_pullback(l_dot, w, l_bar))?)
}

pub fn rev_pullback<T: Scalar, F: Stored<T>>(
    f: &F,
    [t, w]: [&F::Operand; 2],
    l_bar: &mut F::Operand,
) -> Result<F::NewTriangle, Error> {
    let (t, l_bar) = (f.values("gradient", t)?, f.l_bar(l_bar)?);
    Ok(f.triangle(overwritten(f, w, |l, w| l.rev_pullback(t, w, l_bar))?))
}

#[inline]
pub fn selected_inverse<T: Scalar, F: Stored<T>>(f: &F) -> Result<F::NewMatrix, Error> {
    let mut z = f.zero_values()?;
    f.factored().selected_inverse(Contents::Zeros, z.view_mut()).map_err(Error::from_sweeps)?;
    f.in_form(Gradient::Mirrored, z)
}

pub fn selected_inverse_fwd<T: Scalar, F: Stored<T>>(
    f: &F,
    z: ArrayView2<T>,
    l_dot: &F::Operand,
) -> Result<F::NewMatrix, Error> {
    let z_dot = f.factored().new_selected_inverse_fwd(z, f.values("tangent", l_dot)?);
    f.in_form(Gradient::Mirrored, z_dot.map_err(Error::from_sweeps)?)
}

pub fn selected_inverse_rev<T: Scalar, F: Stored<T>>(
    f: &F,
    [z, z_bar]: [&F::Operand; 2],
    l_bar: &mut F::Operand,
) -> Result<(), Error> {
    let (z, l_bar) = (f.values("inverse", z)?, f.l_bar(l_bar)?);
    overwritten(f, z_bar, |l, z_bar| l.selected_inverse_rev(z, z_bar, l_bar)).map(drop)
}

#[inline]
pub fn log_det<T: Scalar>(f: &impl Stored<T>) -> T::Real {
    real::<T>(f.factored().log_det())
}

pub fn log_det_fwd<T: Scalar, F: Stored<T>>(f: &F, l_dot: &F::Operand) -> Result<T::Real, Error> {
    Ok(real::<T>(f.factored().log_det_fwd(f.values("tangent", l_dot)?)))
}

#[inline]
pub fn log_det_rev<T: Scalar, F: Stored<T>>(
    f: &F,
    weight: T::Real,
    l_bar: &mut F::Operand,
) -> Result<(), Error> {
    f.factored().log_det_rev(weight, f.l_bar(l_bar)?);
    Ok(())
}

#[inline]
pub fn solve<T: Scalar, D: Columns>(
    f: &impl Stored<T>,
    solve: Solve,
    b: &ArrayRef<T, D>,
) -> Result<Array<T, D>, Error> {
    let mut x = f.owned(columns(f.n(), "right-hand side", b)?)?;
    vectors(f.factored().solve(solve, x.view_mut()), x)
}

#[inline]
pub fn solve_in_place<T: Scalar, D: Columns>(
    f: &impl Stored<T>,
    solve: Solve,
    b: &mut ArrayRef<T, D>,
) -> Result<(), Error> {
    f.factored().solve(solve, columns_mut(f.n(), "right-hand side", b)?).map_err(Error::from_sweeps)
}

#[inline]
pub fn solve_fwd<T: Scalar, F: Stored<T>, D: Columns>(
    f: &F,
    solve: Solve,
    x: &ArrayRef<T, D>,
    l_dot: &F::Operand,
    b_dot: &ArrayRef<T, D>,
) -> Result<Array<T, D>, Error> {
    let (l_dot, [x, b_dot]) = (f.values("tangent", l_dot)?, paired(f.n(), "solution", x, b_dot)?);
    let mut x_dot = f.owned(b_dot)?;
    vectors(f.factored().solve_fwd(solve, x, l_dot, x_dot.view_mut()), x_dot)
}

#[inline]
pub fn solve_rev<T: Scalar, F: Stored<T>, D: Columns>(
    f: &F,
    solve: Solve,
    x: &ArrayRef<T, D>,
    x_bar: &ArrayRef<T, D>,
    l_bar: &mut F::Operand,
) -> Result<Array<T, D>, Error> {
    let [x, x_bar] = paired(f.n(), "solution", x, x_bar)?;
    let (l_bar, mut b_bar) = (f.l_bar(l_bar)?, f.owned(x_bar)?);
    vectors(f.factored().solve_rev(solve, x, b_bar.view_mut(), l_bar), b_bar)
}

#[inline]
pub fn solve_rev_in_place<T: Scalar, F: Stored<T>, D: Columns>(
    f: &F,
    solve: Solve,
    x: &ArrayRef<T, D>,
    x_bar: &mut ArrayRef<T, D>,
    l_bar: &mut F::Operand,
) -> Result<(), Error> {
    paired(f.n(), "solution", x, x_bar)?;
    let (x, x_bar) = (D::to_matrix(x.view()), D::to_matrix(x_bar.view_mut()));
    f.factored().solve_rev(solve, x, x_bar, f.l_bar(l_bar)?).map_err(Error::from_sweeps)
}

pub fn product<T: Scalar, D: Columns>(
    f: &impl Stored<T>,
    z: &ArrayRef<T, D>,
) -> Result<Array<T, D>, Error> {
    let z = columns(f.n(), "multiplicand", z)?;
    let mut x = f.zeros_like(z)?;
    vectors(f.factored().product(z, x.view_mut()), x)
}

pub fn product_fwd<T: Scalar, F: Stored<T>, D: Columns>(
    f: &F,
    z: &ArrayRef<T, D>,
    l_dot: &F::Operand,
    z_dot: &ArrayRef<T, D>,
) -> Result<Array<T, D>, Error> {
    let (l_dot, [z, z_dot]) =
        (f.values("tangent", l_dot)?, paired(f.n(), "multiplicand", z, z_dot)?);
    let mut x_dot = f.zeros_like(z)?;
    vectors(f.factored().product_fwd(z, l_dot, z_dot, x_dot.view_mut()), x_dot)
}

pub fn product_rev<T: Scalar, F: Stored<T>, D: Columns>(
    f: &F,
    z: &ArrayRef<T, D>,
    x_bar: &ArrayRef<T, D>,
    l_bar: &mut F::Operand,
) -> Result<Array<T, D>, Error> {
    let [z, x_bar] = paired(f.n(), "multiplicand", z, x_bar)?;
    let (l_bar, mut z_bar) = (f.l_bar(l_bar)?, f.zeros_like(z)?);
    vectors(f.factored().product_rev(z, x_bar, z_bar.view_mut(), l_bar), z_bar)
}

fn real_zeros<T: Scalar>(n: usize) -> Result<Array1<T::Real>, Error> {
    let zeros = collected(std::iter::repeat_n(Zero::zero(), n));
    zeros.map(Array1::from).or(Err(Error::OutOfMemory { shape: (n, 1) }))
}

pub fn inverse_diagonal<T: Scalar>(f: &impl Stored<T>) -> Result<Array1<T::Real>, Error> {
    let mut d = real_zeros::<T>(f.n())?;
    f.factored().inverse_diagonal(d.view_mut()).map(|()| d).map_err(Error::from_sweeps)
}

pub fn inverse_diagonal_fwd<T: Scalar, F: Stored<T>>(
    f: &F,
    l_dot: &F::Operand,
) -> Result<Array1<T::Real>, Error> {
    let (l_dot, mut d_dot) = (f.values("tangent", l_dot)?, real_zeros::<T>(f.n())?);
    let done = f.factored().inverse_diagonal_fwd(l_dot, d_dot.view_mut());
    done.map(|()| d_dot).map_err(Error::from_sweeps)
}

pub fn inverse_diagonal_rev<T: Scalar, F: Stored<T>>(
    f: &F,
    d_bar: &ArrayRef1<T::Real>,
    l_bar: &mut F::Operand,
) -> Result<(), Error> {
    check::length("gradient of the diagonal", d_bar.len(), f.n())?;
    f.factored().inverse_diagonal_rev(d_bar.view(), f.l_bar(l_bar)?).map_err(Error::from_sweeps)
}

pub fn rcond<T: Scalar>(f: &impl Stored<T>, norm: Option<T::Real>) -> Result<T::Real, Error> {
    check::not_negative::<T>("norm", norm)?;
    let factor = f.factored();
    if let Some(row) = factor.storage.first_not_finite(factor.l) {
        return Err(f.not_finite(row));
    }
    factor.rcond(norm).map_err(Error::from_sweeps)
}
