//! Every routine once, for the tests of what a host may ask of them all.
//!
//! `ci/consumers` builds this file into a crate of its own, so it uses no test support.

use choldiff::{
    Factor, Factorization, Gradient, Method, Options, Scalar, Sign, Solve, Uplo, banded,
    block_tridiagonal, triangular,
};
use ndarray::{Array1, Array2, Array3, Axis, ShapeBuilder, s};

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
        ];
        f.inverse_rev(full, full, &mut l_bar).unwrap();
        f.log_det_rev(f.log_det() + f.log_det_fwd(x).unwrap(), &mut l_bar).unwrap();
        results.into_iter().map(Result::unwrap).chain([l_bar]).collect()
    }

    /// The results of the pivoted factor, of jitter, of updates and of the condition estimate.
    pub fn variants(&self, uplo: Uplo) -> Vec<Array2<T>> {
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
        let gram = choldiff::cholesky_gram(uplo, &self.x).unwrap();
        let of_gram = Factor::from_factor(self.triangle(&gram), uplo).unwrap();
        let gram_dot = of_gram.gram_fwd(&self.x, &self.x).unwrap();
        let m_bar = of_gram.gram_rev(&self.x, &self.triangle(&self.x)).unwrap();
        let square = choldiff::cholesky_gram_fwd_square(uplo, &gram, &self.x, &self.x).unwrap();
        let from_square =
            choldiff::cholesky_gram_rev_square(uplo, &gram, &self.x, &self.x).unwrap();
        let of_gram = [gram, gram_dot, m_bar, square, from_square];
        let fewer =
            f.delete(&Vec::from_iter((n - n.min(2)..n).chain((n > 2).then_some(0)))).unwrap();
        let (kept, last) = (n - fewer.order() - n.min(2)..n - n.min(2), n - n.min(2)..n);
        let cross = self.sigma.slice(s![kept, last.clone()]);
        let more = fewer
            .append(&cross, &self.triangle(&self.sigma.slice(s![last.clone(), last])))
            .unwrap();
        [jittered, l, a_dot, a_bar, l_dot, l_bar, v_bar, back, rcond, more.into_matrix()]
            .into_iter()
            .chain(of_gram)
            .collect()
    }

    /// The results of the routines for any triangle, whose diagonal is read as it is, or not at all.
    pub fn triangular(&self, uplo: Uplo) -> Vec<Array2<T>> {
        let (l, x, form) =
            (&self.factor(uplo, Options::new()).1, &self.x, triangular::Form::new(uplo));
        let (mut results, one, n) = (Vec::new(), T::one(), x.nrows());
        // Under a unit diagonal, the other entries must be small whatever the scale.
        let small = &Array2::from_shape_fn((n, n), |(i, j)| l[(i, j)] / l[(0, 0)]);
        for (form, a) in [(form, l), (form.right().adjoint().unit(), small)] {
            let mut b = [(); 6].map(|()| x.clone());
            let [mut a_bar, mut inverse, mut a_dot] = [a, a, a].map(Array2::clone);
            triangular::trsm(form, one, a, &mut b[0]).unwrap();
            triangular::trsm_fwd(form, one, a, a, x, &mut b[1]).unwrap();
            triangular::trsm_rev(form, one, a, x, &mut b[2], &mut a_bar).unwrap();
            triangular::trmm(form, one, a, &mut b[3]).unwrap();
            triangular::trmm_fwd(form, one, a, a, x, &mut b[4]).unwrap();
            triangular::trmm_rev(form, one, a, x, &mut b[5], &mut a_bar).unwrap();
            triangular::trtri(form, &mut inverse).unwrap();
            triangular::trtri_fwd(form, &inverse, &mut a_dot).unwrap();
            triangular::trtri_rev(form, &inverse, a, &mut a_bar).unwrap();
            results.extend(b.into_iter().chain([a_bar, inverse, a_dot]));
        }
        results
    }

    /// The results of every method of [`Factorization`], where `x` is any matrix of the scheme's.
    fn factorization<F: Factorization<T>>(
        &self,
        f: &F,
        (x, triangle): (&F::Matrix, &dyn Fn() -> F::Triangle),
        read_matrix: &dyn Fn(F::Matrix) -> Array2<T>,
        read_triangle: &dyn Fn(F::Triangle) -> Array2<T>,
    ) -> Vec<Array2<T>> {
        let (t, [mut l_dot, mut l_bar]) = (&triangle(), [triangle(), triangle()]);
        let mut results = Vec::new();
        for columns in [1, 5] {
            let b = &self.x.view().split_at(Axis(1), columns.min(self.x.ncols())).0.to_owned();
            let maps = [
                [f.solve(b), f.solve_fwd(b, t, b), f.solve_rev(b, b, &mut l_bar)],
                [
                    f.solve_triangular(b),
                    f.solve_triangular_fwd(b, t, b),
                    f.solve_triangular_rev(b, b, &mut l_bar),
                ],
                [
                    f.solve_adjoint(b),
                    f.solve_adjoint_fwd(b, t, b),
                    f.solve_adjoint_rev(b, b, &mut l_bar),
                ],
                [f.product(b), f.product_fwd(b, t, b), f.product_rev(b, b, &mut l_bar)],
            ];
            results.extend(maps.into_iter().flatten().map(Result::unwrap));
            let [mut x, mut x_bar] = [b.to_owned(), b.to_owned()];
            f.solve_in_place(Solve::Full, &mut x).unwrap();
            f.solve_rev_in_place(Solve::Full, b, &mut x_bar, &mut l_bar).unwrap();
            let (density, sigma_bar, y_bar) =
                f.log_density_gradient(b, Gradient::Symmetric).unwrap();
            let (of_solve, b_bar) = f.solve_gradient(b, b, Gradient::Triangle).unwrap();
            let density =
                Array2::from_elem((1, 1), T::with_re(density + f.log_density(b).unwrap()));
            results.extend([
                x,
                x_bar,
                density,
                read_matrix(sigma_bar),
                y_bar,
                read_matrix(of_solve),
                b_bar,
            ]);
        }
        let [d, d_dot] = [f.inverse_diagonal(), f.inverse_diagonal_fwd(t)].map(Result::unwrap);
        f.inverse_diagonal_rev(&d, &mut l_bar).unwrap();
        f.log_det_rev(f.log_det() + f.log_det_fwd(t).unwrap(), &mut l_bar).unwrap();
        results.extend(
            [f.fwd_fwd(t, t, t), f.rev_pullback(t, t, &mut l_bar)]
                .map(|a| read_triangle(a.unwrap())),
        );
        results.push(read_matrix(f.fwd_pullback(t, t, Gradient::Triangle, &mut l_bar).unwrap()));
        f.fwd_in_place(&mut l_dot).unwrap();
        f.rev_in_place(&mut l_bar).unwrap();
        let rcond = Array1::from_elem(1, f.rcond(None).unwrap());
        let matrices = [
            f.rev(t, Gradient::Symmetric),
            f.rev_fwd(t, t, t, Gradient::Mirrored),
            f.selected_inverse(),
        ];
        results.extend([d, d_dot, rcond].map(|x| x.mapv(T::with_re).insert_axis(Axis(1))));
        results.extend(matrices.map(|a| read_matrix(a.unwrap())));
        results.extend([f.fwd(x).unwrap(), l_dot, l_bar].map(read_triangle));
        results
    }

    /// The results of those methods on a dense factor.
    pub fn dense(&self, uplo: Uplo) -> Vec<Array2<T>> {
        let (f, x) = (self.factor(uplo, Options::new()).0, self.triangle(&self.x));
        self.factorization(&f, (&x, &|| x.clone()), &|a| a, &|a| a)
    }

    /// The results of every routine for bands, on the part of the operands that is within `kd`.
    pub fn banded(&self, uplo: Uplo, kd: usize) -> Vec<Array2<T>> {
        let n = self.x.nrows();
        let band = |a: &Array2<T>| {
            let (a, shift) = (self.triangle(a), if uplo == Uplo::Lower { 0 } else { kd });
            let entry =
                |(row, j): (usize, usize)| a.get(((j + row).checked_sub(shift)?, j)).copied();
            // Some wide bands have contiguous columns, and are then solved with where they lie.
            Array2::from_shape_fn((kd + 1, n).set_f(kd % 2 == 1), |at| {
                entry(at).unwrap_or_else(T::zero)
            })
        };
        let (sigma, x) = (&band(&self.sigma), &band(&self.x));
        let (f, _) = banded::Factor::jittered(sigma, uplo, None).unwrap();
        let mut results = self.factorization(&f, (x, &|| x.clone()), &|a| a, &|a| a);
        let [mut l, mut a_dot, mut a_bar] = [sigma, x, x].map(|a| ndarray::stack![Axis(0), *a, *a]);
        banded::pbtrf_batch(uplo, &mut l).unwrap();
        banded::pbtrf_fwd_batch(uplo, &l, &mut a_dot).unwrap();
        banded::pbtrf_rev_batch(uplo, &l, &mut a_bar).unwrap();
        let mut l_bar = x.clone();
        f.selected_inverse_rev(x, x, &mut l_bar).unwrap();
        results.extend([f.selected_inverse_fwd(x, x).unwrap(), l_bar]);
        results.extend([l, a_dot, a_bar].map(|a| a.index_axis_move(Axis(0), 1)));
        results
    }

    /// The results of every method for blocks of order `d`, which must divide the operands' order.
    pub fn blocks(&self, d: usize) -> Vec<Array2<T>> {
        let count = self.x.nrows() / d;
        let [sigma, x] = &[&self.sigma, &self.x].map(|a| {
            let a = self.triangle(a);
            let blocks = |count, down| {
                Array3::from_shape_fn((count, d, d), |(t, i, j)| a[((t + down) * d + i, t * d + j)])
            };
            block_tridiagonal::Matrix::new(&blocks(count, 0), &blocks(count.saturating_sub(1), 1))
                .unwrap()
        });
        let read = &|a: block_tridiagonal::Matrix<T>| {
            a.blocks().to_shape((a.blocks().len() / d, d)).unwrap().into_owned()
        };
        self.factorization(
            &block_tridiagonal::Factor::new(sigma).unwrap(),
            (x, &|| x.clone()),
            read,
            read,
        )
    }

    /// The results of every routine for sparse matrices, on the operands' entries in a grid.
    #[cfg(feature = "sparse")]
    pub fn sparse(&self, uplo: Uplo) -> Vec<Array2<T>> {
        use choldiff::sparse::{Analysis, Filled, Matrix, Ordering};
        let (n, mut pointers, mut entries) = (self.x.nrows(), vec![0], Vec::new());
        for j in 0..n {
            let rows = [j, j + 1, j + 2 + n.isqrt()].into_iter().filter(|&i| i < n);
            entries.extend(rows.map(|i| (i, j)));
            pointers.push(entries.len());
        }
        let indices = Vec::from_iter(entries.iter().map(|entry| entry.0));
        let [sigma, x] = &[&self.sigma, &self.x].map(|a| {
            let a = self.triangle(a);
            let values = Vec::from_iter(entries.iter().map(|&at| a[at]));
            match uplo {
                Uplo::Lower => Matrix::from_columns(n, &pointers, &indices, values).unwrap(),
                Uplo::Upper => Matrix::from_rows(n, &pointers, &indices, values).unwrap(),
            }
        });
        let (f, _) = Analysis::new(sigma, Ordering::Amd).unwrap().jittered(sigma, None).unwrap();
        let values = |a: Matrix<T>| Array1::from(a.values().to_vec()).insert_axis(Axis(1));
        let filled = |a: Filled<T>| values(a.to_matrix().unwrap());
        let mut results = self.factorization(&f, (x, &|| f.fwd(x).unwrap()), &values, &filled);
        let mut l_bar = f.fwd(x).unwrap();
        f.selected_inverse_rev(x, &mut l_bar).unwrap();
        results.extend([values(f.selected_inverse_fwd(&l_bar).unwrap()), filled(l_bar)]);
        results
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

    /// The results of the solves of such a batch, with so many columns, and of their rules.
    pub fn solves(&self, uplo: Uplo, columns: usize) -> Vec<Array2<T>> {
        let (n, l) = (self.x.nrows(), self.factor(uplo, Options::new()).1);
        let batch = |a: &Array2<T>, k| Array3::from_shape_fn((35, n, k), |(_, i, j)| a[(i, j)]);
        let [l, mut l_bar] = [&l, &self.x].map(|a| batch(&self.triangle(a), n));
        let [x, mut b, mut b_dot, mut b_bar] = [(); 4].map(|()| batch(&self.x, n.min(columns)));
        choldiff::solve_batch(Solve::Full, uplo, &l, &mut b).unwrap();
        choldiff::solve_fwd_batch(Solve::Full, uplo, &l, &x, &l_bar, &mut b_dot).unwrap();
        choldiff::solve_rev_batch(Solve::Full, uplo, &l, &x, &mut b_bar, &mut l_bar).unwrap();
        let ([mut y, mut x_bar], [mut t, mut of_solve]) =
            ([x.clone(), x.clone()], [l.clone(), l.clone()]);
        let mut values = Array1::from_elem(35, T::zero().re());
        choldiff::log_density_gradient_batch(uplo, &l, &mut y, &mut values, &mut t).unwrap();
        choldiff::solve_gradient_batch(uplo, &l, &x, &mut x_bar, &mut of_solve).unwrap();
        [b, b_dot, b_bar, l_bar, y, t, x_bar, of_solve]
            .map(|a| a.index_axis_move(Axis(0), 34))
            .into()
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
            results.extend(self.variants(uplo));
            results.extend(self.triangular(uplo));
            results.extend(self.dense(uplo));
            results.extend([1, 6, 11, 40].into_iter().flat_map(|kd| self.banded(uplo, kd)));
            #[cfg(feature = "sparse")]
            results.extend(self.sparse(uplo));
            if self.x.nrows() <= 70 {
                results.extend(self.batches(uplo));
                results.extend([1, 3].into_iter().flat_map(|columns| self.solves(uplo, columns)));
            }
        }
        let orders =
            [1, 2, 3, 5, 7, 13, 32, 135].into_iter().filter(|&d| self.x.nrows().is_multiple_of(d));
        results.extend(orders.flat_map(|d| self.blocks(d)));
        results
    }
}
