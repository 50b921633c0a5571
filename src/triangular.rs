//! Solves, products and inverses with any triangle, and their rules: xTRSM, xTRMM and xTRTRI.
//!
//! The triangle A need not be a factor: its diagonal may be negative, complex, or taken to be ones. A [`Form`]
//! says how it is read. A forward rule overwrites a tangent. A reverse rule turns X̄ into B̄, and adds into Ā,
//! so that with a Cholesky factor as A, a whole model needs only one [`potrf_rev`](crate::potrf_rev).
//! Each rule takes twice the flops of its routine. As in the BLAS, α = 0 gives zeros, and A is not read.
//!
//! ```
//! use choldiff::Uplo;
//! use choldiff::triangular::{Form, trsm, trsm_rev};
//! use ndarray::{Array2, array};
//!
//! // f = ½ |x|², where x = b A⁻¹ for a row b.
//! let (a, form) = (array![[-2.0, 0.0], [1.0, 1.0]], Form::new(Uplo::Lower).right());
//! let mut x = array![[1.0, 3.0]];
//! trsm(form, 1.0, &a, &mut x)?;
//! let (mut b_bar, mut a_bar) = (x.clone(), Array2::zeros((2, 2)));
//! trsm_rev(form, 1.0, &a, &x, &mut b_bar, &mut a_bar)?;
//! assert_eq!((x, b_bar), (array![[1.0, 3.0]], array![[-0.5, 3.5]]));
//! assert_eq!(a_bar, array![[0.5, 0.0], [1.5, -10.5]]);
//! # Ok::<(), choldiff::Error>(())
//! ```
//!
//! # Errors
//!
//! Each function fails if its operands do not conform. All but the products also fail if a diagonal entry of
//! their triangle is zero or not finite. Nothing has then been written.

use choldiff_sweeps::rules::Triangular;
use ndarray::{ArrayRef, ArrayRef2, ArrayView2, ArrayViewMut2};

use crate::{Columns, Error, Scalar, Uplo, check};

/// Which matrix op(A) is, and on which side of B it stands: the BLAS's SIDE, UPLO, TRANSA and DIAG.
///
/// ```
/// use choldiff::Uplo;
/// use choldiff::triangular::{Form, trmm};
/// use ndarray::array;
///
/// let (a, mut b) = (array![[9.0, 0.0], [2.0, 9.0]], array![1.0, 3.0]);
/// trmm(Form::new(Uplo::Lower).transposed().unit(), 1.0, &a, &mut b)?;
/// assert_eq!(b, array![7.0, 3.0]);
/// # Ok::<(), choldiff::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub struct Form(Triangular);

impl Form {
    /// That triangle of A, as it is stored, to the left of B.
    pub const fn new(uplo: Uplo) -> Self {
        Self(Triangular::new(uplo))
    }

    /// Puts op(A) to the right of B. A vector is then a row.
    pub const fn right(self) -> Self {
        Self(Triangular { is_right: true, ..self.0 })
    }

    /// Makes op(A) the transpose Aᵀ.
    pub const fn transposed(self) -> Self {
        Self(Triangular { is_transposed: true, is_conjugated: false, ..self.0 })
    }

    /// Makes op(A) the conjugate transpose Aᴴ.
    pub const fn adjoint(self) -> Self {
        Self(Triangular { is_transposed: true, is_conjugated: true, ..self.0 })
    }

    /// Takes the diagonal to be ones. It is then neither read nor written, in a sensitivity either.
    pub const fn unit(self) -> Self {
        Self(Triangular { is_unit: true, ..self.0 })
    }

    /// Checks that A is square, that its sensitivities have its shape, and that it can be solved with if need be.
    fn triangle<'a, T: Scalar>(
        self,
        a: &'a ArrayRef2<T>,
        sensitivities: &[(usize, usize)],
        is_solved: bool,
    ) -> Result<ArrayView2<'a, T>, Error> {
        check::order("triangle", a.dim())?;
        sensitivities.iter().try_for_each(|&shape| check::alike("triangle", shape, a.dim()))?;
        let singular = is_solved.then(|| self.0.singular_entry(a.view())).flatten();
        singular.map_or(Ok(a.view()), |index| Err(Error::Singular { index }))
    }

    /// Checks that `b` conforms with A, and that `b_mut` has its shape. Gives both as matrices.
    fn vectors<'b, T, D: Columns>(
        self,
        n: usize,
        b: Option<&'b ArrayRef<T, D>>,
        b_mut: &'b mut ArrayRef<T, D>,
    ) -> Result<(Option<ArrayView2<'b, T>>, ArrayViewMut2<'b, T>), Error> {
        let is_row = self.0.is_right && b_mut.ndim() == 1;
        let (b, b_mut) = (b.map(|b| D::to_matrix(b.view())), D::to_matrix(b_mut.view_mut()));
        let (b, b_mut) = if is_row {
            (b.map(ArrayView2::reversed_axes), b_mut.reversed_axes())
        } else {
            (b, b_mut)
        };
        let shape = b.map_or(b_mut.dim(), |b| b.dim());
        let (own, count) = if self.0.is_right { (shape.1, shape.0) } else { shape };
        if own != n {
            return Err(Error::ShapeMismatch { operand: "right-hand side", shape, n });
        }
        check::order("right-hand side", (count, count))?;
        check::alike("right-hand side", b_mut.dim(), shape).map(|()| (b, b_mut))
    }

    /// [`vectors`](Self::vectors), for a rule.
    fn paired<'b, T, D: Columns>(
        self,
        n: usize,
        b: &'b ArrayRef<T, D>,
        sensitivity: &'b mut ArrayRef<T, D>,
    ) -> Result<(ArrayView2<'b, T>, ArrayViewMut2<'b, T>), Error> {
        self.vectors(n, Some(b), sensitivity).map(|(b, other)| (b.expect("it was given"), other))
    }
}

/// An example with these last lines.
macro_rules! with_a_triangle {
    ($($line:expr),+) => {
        example!(
            "use choldiff::{Uplo, triangular::*};",
            "use ndarray::array;",
            "",
            "let (form, mut a) = (Form::new(Uplo::Lower), array![[-2.0, 0.0], [1.0, 1.0]]);",
            $($line),+
        )
    };
}

/// Overwrites B with the solution X = α op(A)⁻¹B, or on the right α B op(A)⁻¹.
///
#[doc = with_a_triangle!("let mut b = array![-2.0, 4.0];", "trsm(form, 1.0, &a, &mut b)?;", "assert_eq!(b, array![1.0, 3.0]);")]
pub fn trsm<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    b: &mut ArrayRef<T, D>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[], !alpha.is_zero())?;
    form.0.trsm(alpha, a, form.vectors(a.nrows(), None, b)?.1).map_err(Error::from_sweeps)
}

/// The forward rule of [`trsm`], whose solution was `x`. It overwrites Ḃ with Ẋ.
///
#[doc = with_a_triangle!("let mut b_dot = array![0.0, 0.0];", "// When A grows, X shrinks.", "trsm_fwd(form, 1.0, &a, &a, &array![1.0, 3.0], &mut b_dot)?;", "assert_eq!(b_dot, array![-1.0, -3.0]);")]
pub fn trsm_fwd<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    a_dot: &ArrayRef2<T>,
    x: &ArrayRef<T, D>,
    b_dot: &mut ArrayRef<T, D>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[a_dot.dim()], !alpha.is_zero())?;
    let (x, b_dot) = form.paired(a.nrows(), x, b_dot)?;
    form.0.trsm_fwd(alpha, [a, a_dot.view(), x], b_dot).map_err(Error::from_sweeps)
}

/// The reverse rule of [`trsm`], whose solution was `x`. It overwrites X̄ with B̄, and adds into Ā. The
/// [module](self) has an example.
pub fn trsm_rev<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    x: &ArrayRef<T, D>,
    x_bar: &mut ArrayRef<T, D>,
    a_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[a_bar.dim()], !alpha.is_zero())?;
    let (x, x_bar) = form.paired(a.nrows(), x, x_bar)?;
    form.0.trsm_rev(alpha, [a, x], x_bar, a_bar.view_mut()).map_err(Error::from_sweeps)
}

/// Overwrites B with the product X = α op(A) B, or on the right α B op(A).
///
#[doc = with_a_triangle!("let mut b = array![1.0, 3.0];", "trmm(form, 1.0, &a, &mut b)?;", "assert_eq!(b, array![-2.0, 4.0]);")]
pub fn trmm<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    b: &mut ArrayRef<T, D>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[], false)?;
    form.0.trmm(alpha, a, form.vectors(a.nrows(), None, b)?.1).map_err(Error::from_sweeps)
}

/// The forward rule of [`trmm`], which was given `b`. It overwrites Ḃ with Ẋ.
///
#[doc = with_a_triangle!("let (a_dot, mut b_dot) = (array![[0.0, 0.0], [5.0, 0.0]], array![1.0, 0.0]);", "trmm_fwd(form, 1.0, &a, &a_dot, &array![1.0, 3.0], &mut b_dot)?;", "assert_eq!(b_dot, array![-2.0, 6.0]);")]
pub fn trmm_fwd<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    a_dot: &ArrayRef2<T>,
    b: &ArrayRef<T, D>,
    b_dot: &mut ArrayRef<T, D>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[a_dot.dim()], false)?;
    let (b, b_dot) = form.paired(a.nrows(), b, b_dot)?;
    form.0.trmm_fwd(alpha, [a, a_dot.view(), b], b_dot).map_err(Error::from_sweeps)
}

/// The reverse rule of [`trmm`], which was given `b`. It overwrites X̄ with B̄, and adds into Ā.
///
#[doc = with_a_triangle!("let (mut x_bar, mut a_bar) = (array![0.0, 1.0], ndarray::Array2::zeros((2, 2))); // f = x₂", "trmm_rev(form, 1.0, &a, &array![1.0, 3.0], &mut x_bar, &mut a_bar)?;", "assert_eq!((x_bar, a_bar), (array![1.0, 1.0], array![[0.0, 0.0], [1.0, 3.0]]));")]
pub fn trmm_rev<T: Scalar, D: Columns>(
    form: Form,
    alpha: T,
    a: &ArrayRef2<T>,
    b: &ArrayRef<T, D>,
    x_bar: &mut ArrayRef<T, D>,
    a_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let a = form.triangle(a, &[a_bar.dim()], false)?;
    let (b, x_bar) = form.paired(a.nrows(), b, x_bar)?;
    form.0.trmm_rev(alpha, [a, b], x_bar, a_bar.view_mut()).map_err(Error::from_sweeps)
}

/// Overwrites A with its inverse X. Of the form, only the triangle and the diagonal make a difference.
///
#[doc = with_a_triangle!("trtri(form, &mut a)?;", "assert_eq!(a, array![[-0.5, 0.0], [0.5, 1.0]]);")]
pub fn trtri<T: Scalar>(form: Form, a: &mut ArrayRef2<T>) -> Result<(), Error> {
    form.triangle(a, &[], true)?;
    form.0.trtri(a.view_mut()).map_err(Error::from_sweeps)
}

/// The forward rule of [`trtri`], whose result was `x`. It overwrites Ȧ with Ẋ.
///
#[doc = with_a_triangle!("let mut a_dot = array![[0.0, 0.0], [4.0, 0.0]];", "trtri(form, &mut a)?;", "trtri_fwd(form, &a, &mut a_dot)?;", "assert_eq!(a_dot, array![[0.0, 0.0], [2.0, 0.0]]);")]
pub fn trtri_fwd<T: Scalar>(
    form: Form,
    x: &ArrayRef2<T>,
    a_dot: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let x = form.triangle(x, &[a_dot.dim()], true)?;
    form.0.trtri_fwd(x, a_dot.view_mut()).map_err(Error::from_sweeps)
}

/// The reverse rule of [`trtri`], whose result was `x`. It adds into Ā.
///
#[doc = with_a_triangle!("let (x_bar, mut a_bar) = (array![[0.0, 0.0], [1.0, 0.0]], ndarray::Array2::zeros((2, 2))); // f = X₂₁", "trtri(form, &mut a)?;", "trtri_rev(form, &a, &x_bar, &mut a_bar)?;", "assert_eq!(a_bar, array![[0.25, 0.0], [0.5, -0.5]]);")]
pub fn trtri_rev<T: Scalar>(
    form: Form,
    x: &ArrayRef2<T>,
    x_bar: &ArrayRef2<T>,
    a_bar: &mut ArrayRef2<T>,
) -> Result<(), Error> {
    let x = form.triangle(x, &[x_bar.dim(), a_bar.dim()], true)?;
    form.0.trtri_rev([x, x_bar.view()], a_bar.view_mut()).map_err(Error::from_sweeps)
}
