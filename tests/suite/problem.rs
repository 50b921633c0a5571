//! A factor with operands to go with it, for testing what is built on the sweeps.

use std::cell::RefCell;
use std::marker::PhantomData;

use choldiff::{Factor, Uplo};
use choldiff_harness::matrices::{adjoint, lower, random, random_factor};
use choldiff_harness::residual::{inner, relative_error};
use choldiff_harness::{Complex64, Rng, Wide, narrow, widen};
use ndarray::Array2;

use crate::common::{TRIANGLES, Tested};

/// Everything is posed for L, and handed over in `T` for the triangle `uplo`.
pub struct Problem<T> {
    pub n: usize,
    pub uplo: Uplo,
    pub l: Wide,
    rng: RefCell<Rng>,
    scalar: PhantomData<T>,
}

impl<T: Tested> Problem<T> {
    /// The largest order is past the one at which a product of triangles is halved.
    pub fn each() -> impl Iterator<Item = Self> {
        [0, 1, 6, 110].into_iter().flat_map(|n| TRIANGLES.map(|uplo| Self::new(n, uplo)))
    }

    pub fn new(n: usize, uplo: Uplo) -> Self {
        let mut rng = Rng::with_seed(n as u64);
        let l = widen(&random_factor::<T>(&mut rng, n));
        Self { n, uplo, l, rng: rng.into(), scalar: PhantomData }
    }

    pub fn columns(&self, count: usize) -> Wide {
        widen(&random::<T>(&mut self.rng.borrow_mut(), (self.n, count)))
    }

    pub fn triangle(&self) -> Wide {
        lower(&self.columns(self.n))
    }

    /// A lower triangle as the library takes it: amid NaN, and as U = Lᴴ for upper storage.
    pub fn store(&self, a: &Wide) -> Array2<T> {
        let nan = Complex64::new(f64::NAN, f64::NAN);
        let a = Wide::from_shape_fn(a.dim(), |(i, j)| if i >= j { a[(i, j)] } else { nan });
        narrow(&if self.uplo == Uplo::Lower { a } else { adjoint(&a) })
    }

    /// The reverse of `store`. The other triangle must hold zeros or its NaN.
    pub fn load(&self, a: &ndarray::ArrayRef2<T>) -> Wide {
        let mut a = if self.uplo == Uplo::Lower { widen(a) } else { adjoint(&widen(a)) };
        for (_, x) in a.indexed_iter_mut().filter(|((i, j), _)| i < j) {
            assert!(x.is_nan() || x.norm() == 0.0);
            *x = Complex64::ZERO;
        }
        a
    }

    pub fn factor(&self) -> Factor<'static, T> {
        Factor::from_factor(self.store(&self.l), self.uplo).unwrap()
    }

    /// The factor L + h L̇, in the widest type and lower storage.
    pub fn moved(&self, l_dot: &Wide, h: f64) -> Factor<'static, Complex64> {
        Factor::from_factor(&self.l + l_dot * h, Uplo::Lower).unwrap()
    }

    /// Within `slack`, for finite differences, and the rounding of `T`.
    pub fn assert_close(&self, found: &Wide, expected: &Wide, slack: f64) {
        let error = relative_error(found, expected);
        let (name, n, uplo) = (T::NAME, self.n, self.uplo);
        assert!(error < slack + 200.0 * T::ROUNDOFF, "{error}: {name} n={n} {uplo:?}");
    }

    /// That the inner products of the pairs on the left have the sum of those on the right.
    pub fn assert_paired(&self, left: &[[&Wide; 2]], right: &[[&Wide; 2]]) {
        let sum = |pairs: &[[&Wide; 2]]| pairs.iter().map(|[a, b]| inner(a, b)).sum::<f64>();
        let size = |[a, b]: &[&Wide; 2]| (inner(a, a) * inner(b, b)).sqrt();
        let scale: f64 = left.iter().chain(right).map(size).sum();
        let (gap, name, n, uplo) = (sum(left) - sum(right), T::NAME, self.n, self.uplo);
        assert!(gap.abs() <= 8.0 * T::ROUNDOFF * scale, "{gap}: {name} n={n} {uplo:?}");
    }
}
