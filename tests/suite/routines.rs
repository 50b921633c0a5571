//! Every routine once, for the tests of what a host may ask of them all.
//!
//! `ci/consumers` builds this file into a crate of its own, so it uses no test support.

use choldiff::{Factor, Gradient, Method, Options, Scalar, Sign, Uplo};
use ndarray::{Array2, Array3, Axis};

pub const METHODS: [Method; 6] = [
    Method::Automatic,
    Method::Unblocked,
    Method::Blocked,
    Method::Recursive,
    Method::Symbolic,
    Method::Hybrid,
];

/// The operands. Each is dense, well conditioned, and of one order.
pub struct Inputs<T> {
    pub sigma: Array2<T>,
    pub x: Array2<T>,
    /// What is done to the diagonal of every triangle that is passed in.
    pub on_diagonals: fn(T) -> T,
}

impl<T: Scalar> Inputs<T> {
    /// With Σ near `scale`², and so its factor near `scale`.
    pub fn new(n: usize, scale: f64, number: impl Fn(f64, f64) -> T) -> Self {
        let wave = |i: usize, j: usize| ((7 * i + 3 * j) % 11) as f64 / 11.0 + 0.1;
        let entry = |(i, j): (usize, usize), by: f64| {
            let (re, im) = (wave(i, j) + wave(j, i), wave(i, j) - wave(j, i));
            if i == j {
                number(4.0 * by, 0.0)
            } else {
                number(re * by / n as f64, im * by / n as f64)
            }
        };
        let [sigma, x] =
            [scale * scale, scale].map(|by| Array2::from_shape_fn((n, n), |at| entry(at, by)));
        Self { sigma, x, on_diagonals: |d| d }
    }

    fn triangle(&self, a: &ndarray::ArrayRef2<T>) -> Array2<T> {
        let mut a = a.to_owned();
        a.diag_mut().mapv_inplace(self.on_diagonals);
        a
    }

    fn factor(&self, uplo: Uplo, options: Options) -> (Factor<'static, T>, Array2<T>) {
        let mut l = self.triangle(&self.sigma);
        choldiff::potrf_with(uplo, &mut l, options).unwrap();
        (Factor::from_factor(self.triangle(&l), uplo).unwrap().with_options(options), l)
    }

    /// The results of the factorization and of the sweeps.
    pub fn sweeps(&self, uplo: Uplo, options: Options) -> Vec<Array2<T>> {
        let ((factor, l), x) = (self.factor(uplo, options), self.triangle(&self.x));
        let (mut a, mut a_dot) = (self.triangle(&self.sigma), x.clone());
        choldiff::potrf_fused(uplo, &mut a, &mut a_dot, options).unwrap();
        vec![l, a, a_dot, factor.fwd(&x).unwrap(), factor.rev(&x, Gradient::Symmetric).unwrap()]
    }

    /// The results of the rules, with so many columns, and of the higher derivatives.
    pub fn rules(&self, uplo: Uplo, options: Options, columns: usize) -> Vec<Array2<T>> {
        let (f, x) = (self.factor(uplo, options).0, &self.triangle(&self.x));
        let (b, full) = (&self.x.view().split_at(Axis(1), columns.min(x.ncols())).0, &self.x);
        let (mut l_bar, form) = (x.clone(), Gradient::Mirrored);
        let results = [
            Factor::new(&self.triangle(&self.sigma), uplo).map(|factor| factor.matrix().to_owned()),
            f.rev_fwd(x, x, x, form),
            f.fwd_fwd(x, x, x),
            f.taylor(&x.broadcast((2, x.nrows(), x.nrows())).unwrap())
                .map(|series| series.index_axis_move(Axis(0), 0)),
            f.solve_triangular(b),
            f.solve_triangular_fwd(b, x, b),
            f.solve_triangular_rev(b, b, &mut l_bar),
            f.solve(b),
            f.solve_fwd(b, x, b),
            f.solve_rev(b, b, &mut l_bar),
            f.product(b),
            f.product_fwd(b, x, b),
            f.product_rev(b, b, &mut l_bar),
            f.inverse(),
            f.inverse_fwd(full, x),
            f.fwd_pullback(x, x, form, &mut l_bar),
            f.rev_pullback(x, x, &mut l_bar),
        ];
        f.inverse_rev(full, full, &mut l_bar).unwrap();
        f.log_det_rev(f.log_det() + f.log_det_fwd(x).unwrap(), &mut l_bar).unwrap();
        results.into_iter().map(Result::unwrap).chain([l_bar]).collect()
    }

    /// The results of the pivoted factor, of jitter, of updates and of the condition estimate.
    pub fn family(&self, uplo: Uplo) -> Vec<Array2<T>> {
        let (f, n) = (self.factor(uplo, Options::new()).0, self.x.nrows());
        let mut l = self.triangle(&self.sigma);
        let [mut a_dot, mut a_bar, mut l_dot, mut l_bar] = [(); 4].map(|()| self.triangle(&self.x));
        let jittered = Factor::jittered(&l, uplo, None).unwrap().0.matrix().to_owned();
        let (pivots, rank) = choldiff::pstrf(uplo, &mut l, Some(n - n / 3), None).unwrap();
        choldiff::pstrf_fwd(uplo, &self.triangle(&l), &pivots, rank, &mut a_dot).unwrap();
        choldiff::pstrf_rev(uplo, &self.triangle(&l), &pivots, rank, &mut a_bar).unwrap();

        let v = &self.x.view().split_at(Axis(1), n.min(3)).0;
        let new = f.update(Sign::Plus, v).unwrap();
        f.update_fwd(Sign::Plus, v, &new, v, &mut l_dot).unwrap();
        let v_bar = f.update_rev(Sign::Plus, v, &new, &mut l_bar).unwrap();
        let back = new.update(Sign::Minus, v).unwrap().matrix().to_owned();
        let rcond = Array2::from_elem((1, 1), T::with_re(f.rcond(None).unwrap()));
        vec![jittered, l, a_dot, a_bar, l_dot, l_bar, v_bar, back, rcond]
    }

    /// The results of a batch of 35, which fills some registers and not the last.
    pub fn batches(&self, uplo: Uplo) -> Vec<Array2<T>> {
        let n = self.x.nrows();
        let batch = |a: &Array2<T>| {
            let a = self.triangle(a);
            Array3::from_shape_fn((35, n, n), |(_, i, j)| a[(i, j)])
        };
        let (mut l, mut a_dot, mut a_bar) = (batch(&self.sigma), batch(&self.x), batch(&self.x));
        choldiff::potrf_batch(uplo, &mut l).unwrap();
        let factors = batch(&l.index_axis(Axis(0), 0).to_owned());
        choldiff::potrf_fwd_batch(uplo, &factors, &mut a_dot).unwrap();
        choldiff::potrf_rev_batch(uplo, &factors, &mut a_bar).unwrap();
        [l, a_dot, a_bar].map(|a| a.into_shape_with_order((35 * n, n)).unwrap()).into()
    }

    /// The results of every routine, by every method and for both triangles.
    pub fn all(&self) -> Vec<Array2<T>> {
        let mut results = Vec::new();
        for uplo in [Uplo::Lower, Uplo::Upper] {
            for method in METHODS {
                results.extend(self.sweeps(uplo, Options::new().method(method)));
            }
            results.extend(
                [1, 5].into_iter().flat_map(|columns| self.rules(uplo, Options::new(), columns)),
            );
            results.extend(self.family(uplo));
            if self.x.nrows() <= 70 {
                results.extend(self.batches(uplo));
            }
        }
        results
    }
}
