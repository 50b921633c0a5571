//! What the tests share.

use choldiff::{Factor, Method, Options, Scalar, Uplo};
use choldiff_blas::as_lower;
use choldiff_harness::Number;
use choldiff_harness::layout::Layout;
use choldiff_harness::matrices::lower;
use choldiff_harness::residual::{self, THRESHOLD, norm1};
use ndarray::Array2;

pub trait Tested: Scalar + Number {}
impl<T: Scalar + Number> Tested for T {}

pub const TRIANGLES: [Uplo; 2] = [Uplo::Lower, Uplo::Upper];

/// The default, block sizes 1, 3 and 20, and each other method.
pub fn all_options() -> Vec<Options> {
    let new = Options::new();
    vec![
        new,
        new.block_size(1),
        new.block_size(3),
        new.block_size(20),
        new.method(Method::Unblocked),
        new.method(Method::Blocked).block_size(7),
        new.method(Method::Recursive).block_size(5),
        new.method(Method::Symbolic),
        new.method(Method::Hybrid).block_size(20),
    ]
}

/// κ₁(L), by which the symbolic rules' residual may grow.
fn condition<T: Tested>(l: &Array2<T>) -> f64 {
    let (l, eye) = (lower(l), Array2::eye(l.nrows()));
    let inverse = Factor::from_factor(&l, Uplo::Lower).unwrap().solve_triangular(&eye).unwrap();
    norm1(&l) * norm1(&inverse)
}

/// How a problem, posed for the lower triangle, is handed to the library.
#[derive(Clone, Copy, Debug)]
pub struct Setup {
    pub uplo: Uplo,
    pub options: Options,
    pub factor: Layout,
    pub sensitivity: Layout,
}

impl Setup {
    /// Column-major storage of `uplo`. The lower problem is then stored transposed for `Upper`.
    pub fn new(uplo: Uplo, options: Options) -> Self {
        let layout = if uplo == Uplo::Lower { Layout::COLUMNS } else { Layout::ROWS };
        Self { uplo, options, factor: layout, sensitivity: layout }
    }

    /// Both triangles, with each of `options`.
    pub fn each(options: Vec<Options>) -> impl Iterator<Item = Self> {
        options.into_iter().flat_map(|options| TRIANGLES.map(|uplo| Self::new(uplo, options)))
    }

    /// L. Like the sweeps, it runs amid NaN, which must stay as it is.
    pub fn potrf<T: Tested>(self, sigma: &Array2<T>) -> Array2<T> {
        let mut a = self.factor.store_lower(sigma);
        choldiff::potrf_with(self.uplo, &mut as_lower(self.uplo, a.view_mut()), self.options)
            .unwrap();
        a.take()
    }

    /// L̇ and T, for `input` as Σ̇ and as L̄.
    pub fn sweeps<T: Tested>(self, l: &Array2<T>, input: &Array2<T>) -> [Array2<T>; 2] {
        let l = self.factor.store_lower(l);
        let factor = Factor::from_factor(as_lower(self.uplo, l.view()), self.uplo).unwrap();
        let factor = factor.with_options(self.options);
        [Factor::fwd_in_place, Factor::rev_in_place].map(|sweep| {
            let mut a = self.sensitivity.store_lower(input);
            sweep(&factor, &mut as_lower(self.uplo, a.view_mut())).unwrap();
            a.take()
        })
    }

    /// Checks the residual ratios of both sweeps, and that their diagonals are real.
    pub fn check<T: Tested>(self, l: &Array2<T>, input: &Array2<T>, what: &dyn std::fmt::Debug) {
        let [l_dot, t] = self.sweeps(l, input);
        let ratios = [residual::forward(l, input, &l_dot), residual::reverse(l, input, &t)];
        let case = || format!("{} n={} {what:?} {self:?}", T::NAME, l.nrows());
        let symbolic = [Method::Symbolic, Method::Hybrid].map(|method| self.options.method(method));
        let passes = |ratio: f64| {
            ratio < THRESHOLD
                || symbolic.contains(&self.options) && ratio < THRESHOLD * condition(l)
        };
        assert!(ratios.into_iter().all(passes), "{ratios:?}: {}", case());
        assert!(l_dot.diag().iter().chain(t.diag()).all(|d| d.widen().im == 0.0), "{}", case());
    }
}
