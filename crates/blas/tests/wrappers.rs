//! Each wrapper against a plain loop, for every flag, type and mix of layouts.

use choldiff_blas::{self as blas, BACKEND, Backend, Declined, Op, Operand, Scalar};
use choldiff_harness::layout::{Layout, Stored};
use choldiff_harness::matrices::{
    adjoint, hermitian, lower, random, random_factor, random_positive, tril,
};
use choldiff_harness::residual::{THRESHOLD, factorization, norm1};
use choldiff_harness::{Complex64, Number, Rng, Wide, for_each_type, widen};
use ndarray::{Array2, Axis};

const IS_SYSTEM: bool = !matches!(BACKEND, Backend::Embedded);

fn plain_product(a: &Wide, b: &Wide) -> Wide {
    Array2::from_shape_fn((a.nrows(), b.ncols()), |(i, j)| {
        (0..a.ncols()).map(|k| a[(i, k)] * b[(k, j)]).sum()
    })
}

/// One seeded choice of sizes and layouts.
struct Case<T> {
    rng: Rng,
    seed: u64,
    sizes: [usize; 3],
    /// The layout of every operand, if they are all alike and dense.
    alike: Option<Layout>,
    alpha: T,
}

impl<T: Scalar + Number> Case<T> {
    fn each(mut check: impl FnMut(&mut Self)) {
        for seed in 0..400 {
            let mut rng = Rng::with_seed(seed);
            let sizes = [(); 3].map(|()| *rng.choice(&[0, 1, 1, 2, 5, 9, 20, 37]).unwrap());
            let alike = rng.choice([Some(Layout::COLUMNS), Some(Layout::ROWS), None]).unwrap();
            check(&mut Self {
                rng,
                seed,
                sizes,
                alike,
                alpha: T::narrow(Complex64::new(0.75, -0.5)),
            });
        }
    }

    fn layout(&mut self) -> Layout {
        self.alike.or(self.rng.choice(Layout::ALL)).unwrap()
    }

    /// A stored matrix A, and op(A), which is m×n.
    fn general(&mut self, op: Op, m: usize, n: usize) -> (Stored<T>, Wide) {
        let a = random::<T>(&mut self.rng, if op == Op::Plain { (m, n) } else { (n, m) });
        (self.layout().store(&a), if op == Op::Plain { widen(&a) } else { adjoint(&widen(&a)) })
    }

    fn triangle(&mut self, n: usize) -> (Stored<T>, Wide) {
        let l = random_factor::<T>(&mut self.rng, n);
        (self.layout().store_lower(&l), lower(&l))
    }

    /// That `c`, which held `before`, gained α `term`; or nothing, if the call could be declined and was.
    fn assert_added(&self, result: Result<(), Declined>, c: Stored<T>, before: Wide, term: Wide) {
        assert!(
            result.is_ok() == IS_SYSTEM || result.is_err() && self.alike.is_none(),
            "seed {}",
            self.seed
        );
        let expected = if result.is_ok() { before + term } else { before };
        let error = norm1(&(widen(&c.take()) - &expected));
        let bound = 4.0 * (self.sizes.iter().sum::<usize>() + 1) as f64 * T::ROUNDOFF;
        assert!(
            error <= bound * (1.0 + norm1(&expected)),
            "{} seed {}: {error}",
            T::NAME,
            self.seed
        );
    }
}

fn general<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([m, n, k], alpha) = (t.sizes, t.alpha.widen());
        let [op_a, op_b] = [(); 2].map(|()| t.rng.choice([Op::Plain, Op::Adjoint]).unwrap());
        let ((a, wa), (b, wb), (mut c, wc)) =
            (t.general(op_a, m, k), t.general(op_b, k, n), t.general(Op::Plain, m, n));
        let result = blas::gemm(
            t.alpha,
            Operand::new(op_a, a.view()),
            Operand::new(op_b, b.view()),
            c.view_mut(),
        );
        t.assert_added(result, c, wc, plain_product(&wa, &wb) * alpha);

        let [(mut a, wa), (x, wx), (mut y, wy)] =
            [(m, n), (n, 1), (m, 1)].map(|(m, n)| t.general(Op::Plain, m, n));
        let (x, kept) = (x.view().remove_axis(Axis(1)), y.clone());
        let result = blas::gemv(t.alpha, a.view(), x, y.view_mut().remove_axis(Axis(1)));
        t.assert_added(result, y, wy.clone(), plain_product(&wa, &wx) * alpha);
        let result = blas::ger(t.alpha, kept.view().column(0), x, a.view_mut());
        t.assert_added(result, a, wa, plain_product(&wy, &wx.reversed_axes()) * alpha);
    });
}

#[test]
fn gemm_gemv_and_ger() {
    for_each_type!(general());
}

fn with_a_triangle<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([n, k, _], alpha) = (t.sizes, t.alpha.widen());
        let ([(a, wa), (mut b, wb)], (c, wc)) =
            ([(); 2].map(|()| t.general(Op::Plain, n, k)), t.triangle(n));
        let [mut x, mut y] = [c.clone(), c.clone()];
        let result = blas::herk(t.alpha.re(), a.view(), x.view_mut());
        t.assert_added(result, x, wc.clone(), tril(&plain_product(&wa, &adjoint(&wa))) * alpha.re);
        let (result, half) = (
            blas::her2k(t.alpha, a.view(), b.view(), y.view_mut()),
            plain_product(&wa, &adjoint(&wb)) * alpha,
        );
        t.assert_added(result, y, wc.clone(), tril(&(adjoint(&half) + half)));
        let result = blas::hemm(t.alpha, c.view(), a.view(), b.view_mut());
        t.assert_added(result, b, wb, plain_product(&hermitian(&wc), &wa) * alpha);
    });
}

#[test]
fn herk_her2k_and_hemm() {
    for_each_type!(with_a_triangle());
}

fn factors<T: Scalar + Number>() {
    for layout in Layout::ALL {
        let mut sigma = random_positive::<T>(&mut Rng::with_seed(1), 70);
        let mut a = layout.store_lower(&sigma);
        if !IS_SYSTEM || layout == Layout::SCATTERED {
            assert_eq!((blas::potrf(a.view_mut()), a.take()), (Err(Declined), tril(&sigma)));
            continue;
        }
        assert_eq!(blas::potrf(a.view_mut()), Ok(None));
        assert!(factorization(&sigma, &a.take()) < THRESHOLD);
        sigma[(41, 41)] = T::zero();
        assert_eq!(blas::potrf(layout.store_lower(&sigma).view_mut()), Ok(Some(41)));
    }
}

#[test]
fn potrf() {
    for_each_type!(factors());
}

#[test]
#[should_panic(expected = "assertion")]
fn operands_that_do_not_conform_are_refused() {
    let (a, mut c) = (Array2::<f64>::eye(3), Array2::zeros((3, 2)));
    let a = Operand::new(Op::Plain, a.view());
    let _ = blas::gemm(1.0, a, a, c.view_mut());
}
