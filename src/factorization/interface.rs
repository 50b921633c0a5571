//! The trait that every factor implements.

use ndarray::{Array, Array1, ArrayRef, ArrayRef1};

use crate::{Columns, Error, Gradient, Scalar, Solve};

/// No other crate can name this, and so none can implement [`Factorization`].
pub trait Sealed {}

/// The start of a doc example.
macro_rules! setup {
    () => {
        "# use {choldiff::{Factor, Gradient, Uplo}, ndarray::array};
let sigma = array![[4.0, 2.0], [2.0, 2.0]];
let factor = Factor::new(&sigma, Uplo::Lower)?; // L = [2 0; 1 1]"
    };
}

/// A Cholesky factor L of Σ, however it is stored. A model that is written against this trait runs
/// on [dense](crate::Factor), [banded](crate::banded::Factor) and sparse matrices.
///
/// Each rule has a forward form, `_fwd`, which takes the tangent L̇, and a reverse form, `_rev`,
/// which adds into the gradient L̄. So a whole model needs one sweep: [`fwd`](Self::fwd) at its
/// start, or [`rev`](Self::rev) at its end. A method whose name ends in `_gradient` goes all the way to Σ.
///
/// ```
/// use choldiff::{Error, Factorization, Gradient, Uplo};
/// use ndarray::{Array1, array};
///
/// /// log det Σ + yᵀΣ⁻¹y, and its gradient with respect to the stored entries of Σ.
/// fn likelihood<F: Factorization<f64>>(f: &F, y: &Array1<f64>) -> Result<(f64, F::Matrix), Error> {
///     let (x, mut l_bar) = (f.solve(y)?, f.zeros()?);
///     f.solve_rev(&x, y, &mut l_bar)?;
///     f.log_det_rev(1.0, &mut l_bar)?;
///     Ok((f.log_det() + x.dot(y), f.rev(&l_bar, Gradient::Triangle)?))
/// }
///
/// let y = array![6.0, 4.0];
/// let dense = choldiff::Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
/// let band = choldiff::banded::Factor::new(&array![[4.0, 2.0], [2.0, 0.0]], Uplo::Lower)?;
/// assert_eq!(likelihood(&dense, &y)?.1, array![[-0.5, 0.0], [-3.0, 0.0]]);
/// assert_eq!(likelihood(&band, &y)?.1, array![[-0.5, 0.0], [-3.0, 0.0]]);
/// # Ok::<(), Error>(())
/// ```
///
/// The factors have all these methods as their own too, so the trait need be imported only for
/// generic code. With upper storage, L is Uᴴ. A right-hand side is a vector or a matrix. In the
/// equations, P keeps the entries that the factor stores. A new matrix of right-hand sides has the
/// storage order of a dense factor, and for any other factor is column-major.
///
/// # Errors
///
/// A method fails if an operand does not conform with the factor, or if there is no memory. It has
/// then written nothing.
pub trait Factorization<T: Scalar>: Sealed {
    /// A Hermitian matrix that is stored as Σ was, such as Σ̇ or a gradient.
    type Matrix;

    /// A triangle that is stored as the factor is, such as L̇ or L̄.
    type Triangle;

    /// The order n of Σ.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.order(), sigma.nrows());")]
    fn order(&self) -> usize;

    /// A triangle of zeros, for reverse rules to add into.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?, array![[0.0, 0.0], [0.0, 0.0]]);")]
    fn zeros(&self) -> Result<Self::Triangle, Error>;

    /// Forward mode: L̇ from Σ̇.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?, array![[1.0, 0.0], [1.0, 1.0]]);")]
    fn fwd(&self, sigma_dot: &Self::Matrix) -> Result<Self::Triangle, Error>;

    /// Reverse mode: from L̄ = ∂f/∂L, the gradient of f with respect to Σ in the given form.
    ///
    #[doc = example!(setup!(), "let l_bar = array![[0.0, 0.0], [0.0, 1.0]]; // f = L₂₂",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[0.125, -0.25], [-0.25, 0.5]]);")]
    fn rev(&self, l_bar: &Self::Triangle, form: Gradient) -> Result<Self::Matrix, Error>;

    /// Overwrites a triangle that holds Σ̇ with L̇.
    ///
    #[doc = example!(setup!(), "let mut a_dot = array![[4.0, 3.0], [3.0, 4.0]];", "factor.fwd_in_place(&mut a_dot)?;",
        "assert_eq!(a_dot, array![[1.0, 3.0], [1.0, 1.0]]); // The other triangle is left alone.")]
    fn fwd_in_place(&self, a_dot: &mut Self::Triangle) -> Result<(), Error>;

    /// Overwrites L̄ with T: the gradient in the form [`Triangle`](Gradient::Triangle), at every entry
    /// that the factor has.
    ///
    #[doc = example!(setup!(), "let mut a_bar = array![[0.0, 0.0], [0.0, 1.0]]; // f = L₂₂", "factor.rev_in_place(&mut a_bar)?;",
        "assert_eq!(a_bar, array![[0.125, 0.0], [-0.5, 0.5]]);")]
    fn rev_in_place(&self, a_bar: &mut Self::Triangle) -> Result<(), Error>;

    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when L
    /// moves by `l_dot` and L̄ by `l_bar_dot`. `t` is from [`rev_in_place`](Self::rev_in_place).
    ///
    #[doc = example!(setup!(), "// f = L₂₂ grows as the root of Σ's scale, so its gradient shrinks as that root.",
        "let mut t = array![[0.0, 0.0], [0.0, 1.0]];", "factor.rev_in_place(&mut t)?;",
        "assert_eq!(factor.rev_fwd(&factor.fwd(&sigma)?, &t, &factor.zeros()?, Gradient::Triangle)?, &t / -2.0);")]
    fn rev_fwd(
        &self,
        l_dot: &Self::Triangle,
        t: &Self::Triangle,
        l_bar_dot: &Self::Triangle,
        form: Gradient,
    ) -> Result<Self::Matrix, Error>;

    /// Forward over forward: the mixed second derivative L̈, from the first derivatives L̇₁ and L̇₂
    /// and a triangle that holds Σ̈, which is zero if Σ is linear in the two variables.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// // Σ + tΣ has the factor √(1 + t) L, whose second derivative is −L/4.
    /// let l_dot = factor.fwd(&array![[4.0, 2.0], [2.0, 2.0]])?;
    /// assert_eq!(factor.fwd_fwd(&l_dot, &l_dot, &Array2::zeros((2, 2)))?, &factor.matrix() / -4.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    fn fwd_fwd(
        &self,
        l_dot1: &Self::Triangle,
        l_dot2: &Self::Triangle,
        sigma_dot_dot: &Self::Triangle,
    ) -> Result<Self::Triangle, Error>;

    /// Reverse over forward. Given the gradient `w` with respect to `l_dot`, the result of
    /// [`fwd`](Self::fwd), returns that with respect to Σ̇, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let l_dot = factor.fwd(&array![[4.0, 3.0], [3.0, 4.0]])?;
    /// let (w, mut l_bar) = (array![[0.0, 0.0], [0.0, 1.0]], Array2::zeros((2, 2))); // f = L̇₂₂
    /// let to_sigma_dot = factor.fwd_pullback(&l_dot, &w, Triangle, &mut l_bar)?;
    /// assert_eq!(to_sigma_dot, factor.rev(&w, Triangle)?);
    /// assert_eq!(l_bar, array![[0.25, 0.0], [-0.5, -1.0]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    fn fwd_pullback(
        &self,
        l_dot: &Self::Triangle,
        w: &Self::Triangle,
        form: Gradient,
        l_bar: &mut Self::Triangle,
    ) -> Result<Self::Matrix, Error>;

    /// Reverse over reverse. Given the gradient `w` with respect to `t`, the
    /// [`Triangle`](Gradient::Triangle) result of [`rev`](Self::rev), returns that with respect to
    /// its argument, and adds that with respect to L to `l_bar`.
    ///
    /// ```
    /// # use {choldiff::{Factor, Gradient::Triangle, Uplo}, ndarray::{Array2, array}};
    /// let factor = Factor::new(&array![[4.0, 2.0], [2.0, 2.0]], Uplo::Lower)?;
    /// let t = factor.rev(&array![[0.0, 0.0], [0.0, 1.0]], Triangle)?;
    /// let (w, mut l_bar) = (array![[0.0, 0.0], [1.0, 0.0]], Array2::zeros((2, 2))); // f = T₂₁
    /// assert_eq!(factor.rev_pullback(&t, &w, &mut l_bar)?, factor.fwd(&w)?);
    /// assert_eq!(l_bar, array![[0.25, 0.0], [-0.5, 0.5]]);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    fn rev_pullback(
        &self,
        t: &Self::Triangle,
        w: &Self::Triangle,
        l_bar: &mut Self::Triangle,
    ) -> Result<Self::Triangle, Error>;

    /// The log density of the normal distribution N(0, Σ) at a vector, with its constant. For a matrix, it is the sum
    /// over the columns. For a complex type, the distribution is the circular one.
    ///
    #[doc = example!(setup!(), "let expected = -(2.0 * f64::ln(std::f64::consts::TAU) + f64::ln(4.0) + 10.0) / 2.0;",
        "assert!(f64::abs(factor.log_density(&array![2.0, 4.0])? - expected) < 1e-14); // L⁻¹y = (1, 3)")]
    fn log_density<D: Columns>(&self, y: &ArrayRef<T, D>) -> Result<T::Real, Error>;

    /// [`log_density`](Self::log_density), its gradient with respect to Σ in the given form, and that with respect to
    /// `y`. For one real vector and x = Σ⁻¹y, those are (x xᵀ − Σ⁻¹)/2 and −x. It takes one sweep.
    ///
    #[doc = example!(setup!(), "let (_, sigma_bar, y_bar) = factor.log_density_gradient(&array![10.0, 8.0], Gradient::Symmetric)?;",
        "assert_eq!((sigma_bar, y_bar), (array![[0.25, 1.75], [1.75, 4.0]], array![-1.0, -3.0]));")]
    #[allow(
        clippy::type_complexity,
        reason = "a value and two gradients need no type of their own"
    )]
    fn log_density_gradient<D: Columns>(
        &self,
        y: &ArrayRef<T, D>,
        form: Gradient,
    ) -> Result<(T::Real, Self::Matrix, Array<T, D>), Error>;

    /// From the result `x` of [`solve`](Self::solve) and its gradient, returns the gradient with respect to Σ in the
    /// given form, and B̄ = Σ⁻¹X̄. It takes no sweep, so prefer it to [`solve_rev`](Self::solve_rev) if the solve is all
    /// that a model does with Σ.
    ///
    #[doc = example!(setup!(), "let x = factor.solve(&array![10.0, 8.0])?;",
        "let (sigma_bar, b_bar) = factor.solve_gradient(&x, &array![0.0, 1.0], Gradient::Symmetric)?; // f = x₂",
        "assert_eq!((sigma_bar, b_bar), (array![[0.5, 0.25], [0.25, -3.0]], array![-0.5, 1.0]));")]
    fn solve_gradient<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        form: Gradient,
    ) -> Result<(Self::Matrix, Array<T, D>), Error>;

    /// log det Σ. It is summed in double precision, whatever `T` is.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.log_det(), f64::ln(4.0 * 2.0 - 2.0 * 2.0));")]
    fn log_det(&self) -> T::Real;

    /// The tangent of [`log_det`](Self::log_det), from L̇.
    ///
    #[doc = example!(setup!(), "let sigma_dot = array![[4.0, 3.0], [3.0, 4.0]];",
        "let trace = factor.solve(&sigma_dot)?.diag().sum(); // of Σ⁻¹Σ̇",
        "assert_eq!(factor.log_det_fwd(&factor.fwd(&sigma_dot)?)?, trace);")]
    fn log_det_fwd(&self, l_dot: &Self::Triangle) -> Result<T::Real, Error>;

    /// Adds to `l_bar` the gradient of `weight` · [`log_det`](Self::log_det).
    ///
    #[doc = example!(setup!(), "let mut l_bar = factor.zeros()?;", "factor.log_det_rev(1.0, &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[0.5, -0.5], [-0.5, 1.0]]); // Σ⁻¹")]
    fn log_det_rev(&self, weight: T::Real, l_bar: &mut Self::Triangle) -> Result<(), Error>;

    /// X = Σ⁻¹B, as from xPOTRS.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.solve(&array![10.0, 8.0])?, array![1.0, 3.0]);")]
    fn solve<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error>;

    /// The tangent of [`solve`](Self::solve), from its result `x`: Σ⁻¹(Ḃ − L̇ LᴴX − L L̇ᴴX).
    ///
    #[doc = example!(setup!(), "let (x, sigma_dot) = (factor.solve(&array![10.0, 8.0])?, array![[4.0, 3.0], [3.0, 4.0]]);",
        "let x_dot = factor.solve_fwd(&x, &factor.fwd(&sigma_dot)?, &array![0.0, 0.0])?; // B stays.",
        "assert_eq!(x_dot, -factor.solve(&sigma_dot.dot(&x))?);")]
    fn solve_fwd<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        l_dot: &Self::Triangle,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error>;

    /// From the result `x` of [`solve`](Self::solve) and its gradient, returns B̄ = Σ⁻¹X̄ and adds
    /// −P((B̄ Xᴴ + X B̄ᴴ) L) to `l_bar`.
    ///
    #[doc = example!(setup!(), "// f = yᵀΣ⁻¹y = yᵀx, whose gradient is −x xᵀ.",
        "let (y, mut l_bar) = (array![10.0, 8.0], factor.zeros()?);", "let x = factor.solve(&y)?;",
        "assert_eq!(factor.solve_rev(&x, &y, &mut l_bar)?, array![1.0, 3.0]);",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[-1.0, -3.0], [-3.0, -9.0]]);")]
    fn solve_rev<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Triangle,
    ) -> Result<Array<T, D>, Error>;

    /// X = L⁻¹B. It whitens a vector whose covariance is Σ.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.solve_triangular(&array![2.0, 4.0])?, array![1.0, 3.0]);")]
    fn solve_triangular<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error>;

    /// The tangent of [`solve_triangular`](Self::solve_triangular), from its result `x`: L⁻¹(Ḃ − L̇ X).
    ///
    #[doc = example!(setup!(), "let (x, l_dot) = (factor.solve_triangular(&array![2.0, 4.0])?, array![[1.0, 0.0], [1.0, 1.0]]);",
        "assert_eq!(factor.solve_triangular_fwd(&x, &l_dot, &array![0.0, 0.0])?, array![-0.5, -3.5]); // B stays.")]
    fn solve_triangular_fwd<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        l_dot: &Self::Triangle,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error>;

    /// From the result `x` of [`solve_triangular`](Self::solve_triangular) and its gradient, returns
    /// B̄ = L⁻ᴴX̄ and adds −P(B̄ Xᴴ) to `l_bar`.
    ///
    #[doc = example!(setup!(), "let (x, mut l_bar) = (factor.solve_triangular(&array![2.0, 4.0])?, factor.zeros()?);",
        "let b_bar = factor.solve_triangular_rev(&x, &array![0.0, 1.0], &mut l_bar)?; // f = x₂",
        "assert_eq!((b_bar, l_bar), (array![-0.5, 1.0], array![[0.5, 0.0], [-1.0, -3.0]]));")]
    fn solve_triangular_rev<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Triangle,
    ) -> Result<Array<T, D>, Error>;

    /// X = L⁻ᴴB. From white noise it draws a sample whose precision is Σ.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.solve_adjoint(&array![5.0, 3.0])?, array![1.0, 3.0]);")]
    fn solve_adjoint<D: Columns>(&self, b: &ArrayRef<T, D>) -> Result<Array<T, D>, Error>;

    /// The tangent of [`solve_adjoint`](Self::solve_adjoint), from its result `x`: L⁻ᴴ(Ḃ − L̇ᴴX).
    ///
    #[doc = example!(setup!(), "let (x, l_dot) = (factor.solve_adjoint(&array![5.0, 3.0])?, factor.fwd(&sigma)?); // Σ grows.",
        "assert_eq!(factor.solve_adjoint_fwd(&x, &l_dot, &array![0.0, 0.0])?, &x / -2.0); // B stays.")]
    fn solve_adjoint_fwd<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        l_dot: &Self::Triangle,
        b_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error>;

    /// From the result `x` of [`solve_adjoint`](Self::solve_adjoint) and its gradient, returns
    /// B̄ = L⁻¹X̄ and adds −P(X B̄ᴴ) to `l_bar`.
    ///
    #[doc = example!(setup!(), "let (x, mut l_bar) = (factor.solve_adjoint(&array![5.0, 3.0])?, factor.zeros()?);",
        "let b_bar = factor.solve_adjoint_rev(&x, &array![0.0, 1.0], &mut l_bar)?; // f = x₂",
        "assert_eq!((b_bar, l_bar), (array![0.0, 1.0], array![[0.0, 0.0], [0.0, -3.0]]));")]
    fn solve_adjoint_rev<D: Columns>(
        &self,
        x: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Triangle,
    ) -> Result<Array<T, D>, Error>;

    /// Overwrites B with the result of one of the three solves. A dense factor on one thread
    /// allocates nothing for it.
    ///
    #[doc = example!(setup!(), "let mut b = array![10.0, 8.0];", "factor.solve_in_place(choldiff::Solve::Full, &mut b)?;",
        "assert_eq!(b, array![1.0, 3.0]);")]
    fn solve_in_place<D: Columns>(&self, solve: Solve, b: &mut ArrayRef<T, D>)
    -> Result<(), Error>;

    /// The reverse rule of one of the three solves, in place: from its result `x`, it overwrites X̄ with
    /// B̄ and adds into `l_bar`. A dense factor on one thread allocates nothing for it, but that
    /// [`Solve::Full`] needs space for a copy of `x` if that has more than 64 entries.
    ///
    #[doc = example!(setup!(), "let (x, mut l_bar) = (factor.solve_triangular(&array![2.0, 4.0])?, factor.zeros()?);",
        "let mut x_bar = array![0.0, 1.0]; // f = x₂",
        "factor.solve_rev_in_place(choldiff::Solve::Triangular, &x, &mut x_bar, &mut l_bar)?;",
        "assert_eq!((x_bar, l_bar), (array![-0.5, 1.0], array![[0.5, 0.0], [-1.0, -3.0]]));")]
    fn solve_rev_in_place<D: Columns>(
        &self,
        solve: Solve,
        x: &ArrayRef<T, D>,
        x_bar: &mut ArrayRef<T, D>,
        l_bar: &mut Self::Triangle,
    ) -> Result<(), Error>;

    /// X = L Z. From white noise it draws a sample whose covariance is Σ.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.product(&array![1.0, 3.0])?, array![2.0, 4.0]);")]
    fn product<D: Columns>(&self, z: &ArrayRef<T, D>) -> Result<Array<T, D>, Error>;

    /// The tangent of [`product`](Self::product): L̇ Z + L Ż.
    ///
    #[doc = example!(setup!(), "let (z, z_dot, l_dot) = (array![1.0, 3.0], array![1.0, 0.0], array![[1.0, 0.0], [1.0, 1.0]]);",
        "assert_eq!(factor.product_fwd(&z, &l_dot, &z_dot)?, array![3.0, 5.0]);")]
    fn product_fwd<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        l_dot: &Self::Triangle,
        z_dot: &ArrayRef<T, D>,
    ) -> Result<Array<T, D>, Error>;

    /// From the gradient X̄ of [`product`](Self::product), returns Z̄ = LᴴX̄ and adds P(X̄ Zᴴ) to `l_bar`.
    ///
    #[doc = example!(setup!(), "let mut l_bar = factor.zeros()?;",
        "let z_bar = factor.product_rev(&array![1.0, 3.0], &array![0.0, 1.0], &mut l_bar)?; // f = x₂",
        "assert_eq!((z_bar, l_bar), (array![1.0, 1.0], array![[0.0, 0.0], [1.0, 3.0]]));")]
    fn product_rev<D: Columns>(
        &self,
        z: &ArrayRef<T, D>,
        x_bar: &ArrayRef<T, D>,
        l_bar: &mut Self::Triangle,
    ) -> Result<Array<T, D>, Error>;

    /// Σ⁻¹ wherever Σ is stored, for the cost of one sweep. For a dense factor it is the whole inverse.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.selected_inverse()?, array![[0.5, -0.5], [-0.5, 1.0]]);")]
    fn selected_inverse(&self) -> Result<Self::Matrix, Error>;

    /// The diagonal of Σ⁻¹, for the cost of one sweep. If Σ is a precision, these are the variances.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.inverse_diagonal()?, array![0.5, 1.0]);")]
    fn inverse_diagonal(&self) -> Result<Array1<T::Real>, Error>;

    /// The tangent of [`inverse_diagonal`](Self::inverse_diagonal), from L̇.
    ///
    #[doc = example!(setup!(), "let l_dot = factor.fwd(&sigma)?; // Σ grows, so its inverse shrinks.",
        "assert_eq!(factor.inverse_diagonal_fwd(&l_dot)?, array![-0.5, -1.0]);")]
    fn inverse_diagonal_fwd(&self, l_dot: &Self::Triangle) -> Result<Array1<T::Real>, Error>;

    /// From the gradient of [`inverse_diagonal`](Self::inverse_diagonal), adds into `l_bar`.
    ///
    #[doc = example!(setup!(), "// f = (Σ⁻¹)₂₂, whose gradient is −x xᵀ for the last column x of Σ⁻¹.",
        "let mut l_bar = factor.zeros()?;", "factor.inverse_diagonal_rev(&array![0.0, 1.0], &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, array![[-0.25, 0.5], [0.5, -1.0]]);")]
    fn inverse_diagonal_rev(
        &self,
        d_bar: &ArrayRef1<T::Real>,
        l_bar: &mut Self::Triangle,
    ) -> Result<(), Error>;

    /// An estimate of 1/(‖Σ‖₁ ‖Σ⁻¹‖₁), as from xPOCON, for the cost of a few solves. `norm` is ‖Σ‖₁,
    /// the largest sum of magnitudes in a column. Without it, that is estimated too.
    ///
    /// Expect a relative error of up to about ε/rcond in the factor and its derivatives, by any method
    /// but [`Hybrid`](crate::Method::Hybrid). The estimate is never below the true value but for
    /// rounding, and seldom three times it. It is 0 if the condition number overflows.
    ///
    /// # Errors
    ///
    /// If the factor holds NaN or infinity, or `norm` is negative or NaN.
    ///
    /// ```
    /// # use {choldiff::{Factor, Uplo}, ndarray::array};
    /// let factor = Factor::new(&array![[1.0, 0.999_999], [0.999_999, 1.0]], Uplo::Lower)?;
    /// let digits = (factor.rcond(None)? / f64::EPSILON).log10();
    /// assert_eq!(digits.floor(), 9.0);
    /// # Ok::<(), choldiff::Error>(())
    /// ```
    fn rcond(&self, norm: Option<T::Real>) -> Result<T::Real, Error>;
}
