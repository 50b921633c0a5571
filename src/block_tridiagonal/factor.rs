//! A checked factor of a block tridiagonal matrix, and its derivatives.

use choldiff_sweeps::Step;
use choldiff_sweeps::rules::{Factored, express};
use choldiff_sweeps::storage::{BlockTridiagonal, Storage};
use ndarray::{Array2, ArrayView2, ArrayViewMut2};
use num_traits::One;

use super::matrix::Matrix;
use crate::factorization::checked::{self, Stored};
use crate::jitter::{ran_out, series};
use crate::{Error, Gradient, Options, Scalar, check};

/// The Cholesky factor of a block tridiagonal matrix, whose diagonal is finite and positive.
///
/// It has the rules of every [`Factorization`](crate::Factorization), and each method fails as they do.
///
#[doc = example!(setup!(), "assert_eq!(factor.solve(&array![6.0, 5.0, 3.0, 1.0])?, array![1.0, 1.0, 1.0, 1.0]);")]
#[derive(Clone, Debug)]
pub struct Factor<T> {
    l: Matrix<T>,
    options: Options,
}

/// The error for the pivot of this row of Σ.
pub(super) fn failed_pivot(storage: BlockTridiagonal, row: usize) -> Error {
    Error::BlockNotPositiveDefinite { block: row / storage.d, row: row % storage.d }
}

/// The error for a matrix whose lower triangle has NaN or infinity in `row`.
fn not_finite<T: Scalar>(operand: &'static str, a: &Matrix<T>, row: usize) -> Error {
    let d = a.storage.d;
    let entry =
        |j: usize| if j / d == row / d { a.diagonal() } else { a.below() }[(j / d, row % d, j % d)];
    let column = ((row / d).saturating_sub(1) * d..row).find(|&j| !entry(j).is_finite());
    Error::NotFinite { operand, row, column: column.unwrap_or(row) }
}

impl<T: Scalar> Factor<T> {
    /// Factors the Hermitian matrix `sigma`.
    ///
    /// # Errors
    ///
    /// [`Error::BlockNotPositiveDefinite`] names the block and the row whose pivot failed. NaN or
    /// infinity fails as the first row that holds it.
    ///
    #[doc = example!(setup!(), "let indefinite = Matrix::new(&diagonal, &array![[[0.0, 2.0], [0.0, 0.0]]])?;",
        "let error = Factor::new(&indefinite).unwrap_err();",
        "assert!(matches!(error, choldiff::Error::BlockNotPositiveDefinite { block: 1, row: 0, .. }));")]
    pub fn new(sigma: &Matrix<T>) -> Result<Self, Error> {
        Self::new_with(sigma, Options::new())
    }

    /// The same with the threads of `options`, which the factor keeps for its derivatives.
    ///
    #[doc = example!(setup!(), "let serial = Factor::new_with(&sigma, choldiff::Options::new().threads(1))?;",
        "assert_eq!(serial.matrix(), factor.matrix());")]
    pub fn new_with(sigma: &Matrix<T>, options: Options) -> Result<Self, Error> {
        let (storage, settings) = (sigma.storage, options.only_threads());
        let copy = storage.copied(settings, One::one(), sigma.values.view(), false);
        let mut values = copy.or(Err(Error::OutOfMemory { shape: storage.shape() }))?;
        match storage.step(settings, Step::Factor, &[], values.view_mut()) {
            Ok(()) => Ok(Self { l: Matrix { storage, values }, options }),
            Err(choldiff_sweeps::Error::NotPositiveDefinite(minor)) => {
                Err(failed_pivot(storage, minor - 1))
            }
            Err(error) => Err(Error::from_sweeps(error)),
        }
    }

    /// Factors Σ + δI, and returns δ too, as the dense [`jittered_with`](crate::Factor::jittered_with) does.
    ///
    #[doc = example!(setup!(), "let options = choldiff::Options::new().jitter_scale(4.0);",
        "assert_eq!(Factor::jittered_with(&factor.zeros()?, Some(&[0.25]), options)?.1, 1.0);")]
    pub fn jittered_with(
        sigma: &Matrix<T>,
        multiples: Option<&[f64]>,
        options: Options,
    ) -> Result<(Self, T::Real), Error> {
        let (storage, jitter) = (sigma.storage, series::<T>(multiples, options)?);
        if let Some(row) = storage.first_not_finite(sigma.values.view()) {
            return Err(not_finite("matrix", sigma, row));
        }
        let mut l = Matrix::zeros(storage.count, storage.d)?;
        match jitter.factor(
            storage,
            options.only_threads(),
            sigma.values.view(),
            l.values.view_mut(),
        ) {
            Ok(added) => Ok((Self { l, options }, added.amount)),
            Err(choldiff_sweeps::Error::NotPositiveDefinite(_)) => Err(ran_out(jitter)),
            Err(error) => Err(Error::from_sweeps(error)),
        }
    }

    /// Wraps a factor that was computed elsewhere, as by [`factor_batch`](super::factor_batch).
    ///
    /// # Errors
    ///
    /// If its diagonal is not finite and positive.
    ///
    #[doc = example!(setup!(), "assert_eq!(Factor::from_factor(factor.matrix().clone())?.log_det(), f64::ln(4.0));")]
    pub fn from_factor(l: Matrix<T>) -> Result<Self, Error> {
        match l.storage.bad_diagonal(l.values.view()) {
            Some(index) => Err(check::bad_stored_entry(l.storage, l.values.view(), index)),
            None => Ok(Self { l, options: Options::new() }),
        }
    }

    /// The blocks of L.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.matrix().diagonal(), array![[[2.0, 0.0], [1.0, 1.0]], [[1.0, 0.0], [0.0, 1.0]]]);")]
    pub fn matrix(&self) -> &Matrix<T> {
        &self.l
    }

    fn holding(&self, values: Array2<T>) -> Matrix<T> {
        Matrix { storage: self.l.storage, values }
    }

    /// A new result, once its lower triangle has been given this form.
    fn in_form(&self, form: Gradient, mut values: Array2<T>) -> Matrix<T> {
        express(self.l.storage, self.options.only_threads(), form, values.view_mut());
        self.holding(values)
    }

    /// Zeros in the factor's blocks, for reverse rules to add into.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.zeros()?.blocks().sum(), 0.0);")]
    pub fn zeros(&self) -> Result<Matrix<T>, Error> {
        Matrix::zeros(self.l.storage.count, self.l.storage.d)
    }

    /// Forward mode: L̇ from Σ̇.
    ///
    #[doc = example!(setup!(), "// L grows as the root of Σ's scale.",
        "assert_eq!(factor.fwd(&sigma)?.blocks(), &factor.matrix().blocks() / 2.0);")]
    pub fn fwd(&self, sigma_dot: &Matrix<T>) -> Result<Matrix<T>, Error> {
        let mut a = self.holding(self.copy_of("sensitivity", sigma_dot)?);
        self.fwd_in_place(&mut a).map(|()| a)
    }

    /// Reverse mode: from L̄ = ∂f/∂L, those blocks of the gradient with respect to Σ that are stored.
    ///
    #[doc = example!(setup!(), "let mut l_bar = factor.zeros()?;", "factor.log_det_rev(1.0, &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?, factor.selected_inverse()?);")]
    pub fn rev(&self, l_bar: &Matrix<T>, form: Gradient) -> Result<Matrix<T>, Error> {
        let gradient = self.factored().gradient(self.values("sensitivity", l_bar)?, form);
        gradient.map(|values| self.holding(values)).map_err(Error::from_sweeps)
    }

    /// Forward over reverse, the step of a Hessian-vector product: how the gradient changes when L
    /// moves by `l_dot` and L̄ by `l_bar_dot`. `t` is the gradient, in the form
    /// [`Triangle`](Gradient::Triangle).
    ///
    #[doc = example!(setup!(), "// With L̄ fixed, the gradient shrinks as the root of Σ's scale.",
        "let t = factor.rev(&sigma, Gradient::Triangle)?;",
        "let t_dot = factor.rev_fwd(&factor.fwd(&sigma)?, &t, &factor.zeros()?, Gradient::Triangle)?;",
        "assert_eq!(t_dot.blocks(), &t.blocks() / -2.0);")]
    pub fn rev_fwd(
        &self,
        l_dot: &Matrix<T>,
        t: &Matrix<T>,
        l_bar_dot: &Matrix<T>,
        form: Gradient,
    ) -> Result<Matrix<T>, Error> {
        Ok(self.in_form(form, checked::rev_fwd(self, [l_dot, t, l_bar_dot])?))
    }

    /// The blocks of Σ⁻¹ that Σ has, for the cost of one sweep. If Σ is the precision of a state-space
    /// model, these are the smoother's covariances, and its lag-one covariances.
    ///
    #[doc = example!(setup!(), "assert_eq!(factor.selected_inverse()?.below(), array![[[0.5, -1.0], [0.0, 0.0]]]);")]
    pub fn selected_inverse(&self) -> Result<Matrix<T>, Error> {
        let z = self.factored().new_selected_inverse().map_err(Error::from_sweeps)?;
        Ok(self.in_form(Gradient::Mirrored, z))
    }

    /// The tangent of the [`selected_inverse`](Self::selected_inverse) `z`, from L̇.
    ///
    #[doc = example!(setup!(), "let z = factor.selected_inverse()?;",
        "assert_eq!(factor.selected_inverse_fwd(&z, &factor.fwd(&sigma)?)?.blocks(), -&z.blocks());")]
    pub fn selected_inverse_fwd(
        &self,
        z: &Matrix<T>,
        l_dot: &Matrix<T>,
    ) -> Result<Matrix<T>, Error> {
        let (z, l_dot) = (self.values("inverse", z)?, self.values("tangent", l_dot)?);
        let z_dot =
            self.factored().new_selected_inverse_fwd(z, l_dot).map_err(Error::from_sweeps)?;
        Ok(self.in_form(Gradient::Mirrored, z_dot))
    }

    /// From the [`selected_inverse`](Self::selected_inverse) `z`, and a gradient for each entry of its
    /// lower triangle, adds into `l_bar`.
    ///
    #[doc = example!(setup!(), "let (mut z_bar, mut l_bar) = (factor.zeros()?, factor.zeros()?);",
        "z_bar.diagonal_mut()[[1, 0, 0]] = 1.0; // f is a variance, and its gradient −x xᵀ for that column x of Σ⁻¹.",
        "factor.selected_inverse_rev(&factor.selected_inverse()?, &z_bar, &mut l_bar)?;",
        "assert_eq!(factor.rev(&l_bar, Gradient::Symmetric)?.below(), array![[[-0.5, 1.0], [0.0, 0.0]]]);")]
    pub fn selected_inverse_rev(
        &self,
        z: &Matrix<T>,
        z_bar: &Matrix<T>,
        l_bar: &mut Matrix<T>,
    ) -> Result<(), Error> {
        let (z, mut z_bar) = (self.values("inverse", z)?, self.copy_of("sensitivity", z_bar)?);
        let done = self.factored().selected_inverse_rev(z, z_bar.view_mut(), self.l_bar(l_bar)?);
        done.map_err(Error::from_sweeps)
    }
}

factorization!(Factor<T>, Matrix = Matrix<T>, Triangle = Matrix<T>, Operand = Matrix<T>);

impl<T: Scalar> Stored<T> for Factor<T> {
    type Scheme<'s> = BlockTridiagonal;
    type Operand = Matrix<T>;

    fn factored(&self) -> Factored<'_, T, BlockTridiagonal> {
        Factored {
            storage: self.l.storage,
            settings: self.options.only_threads(),
            l: self.l.values.view(),
        }
    }

    fn values<'b>(&self, _: &'static str, a: &'b Matrix<T>) -> Result<ArrayView2<'b, T>, Error> {
        let [given, own] = [a.storage, self.l.storage];
        check::alike("factor's block", (given.d, given.d), (own.d, own.d))?;
        check::length("list of diagonal blocks", given.count, own.count).map(|()| a.values.view())
    }

    fn values_mut<'b>(
        &self,
        operand: &'static str,
        a: &'b mut Matrix<T>,
    ) -> Result<ArrayViewMut2<'b, T>, Error> {
        self.values(operand, a)?;
        Ok(a.values.view_mut())
    }

    fn not_finite(&self, row: usize) -> Error {
        not_finite("factor", &self.l, row)
    }
}
