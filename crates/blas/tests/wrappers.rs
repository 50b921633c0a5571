//! Each wrapper against a plain loop, for every flag, type and mix of layouts.

use choldiff_blas::{self as blas, Error, MAX_DIMENSION, Op, Scalar, Side, Uplo, as_lower};
use choldiff_harness::layout::{Layout, Stored};
use choldiff_harness::matrices::{
    adjoint, hermitian, lower, random, random_factor, random_positive, tril,
};
use choldiff_harness::residual::{THRESHOLD, factorization, norm1};
use choldiff_harness::{Complex64, Number, Rng, Wide, for_each_type, widen};
use ndarray::{Array2, ArrayView2, ShapeBuilder, array};

fn plain_product(a: &Wide, b: &Wide) -> Wide {
    Array2::from_shape_fn((a.nrows(), b.ncols()), |(i, j)| {
        (0..a.ncols()).map(|k| a[(i, k)] * b[(k, j)]).sum()
    })
}

/// One seeded choice of sizes, flags, scalars and layouts.
struct Case<T> {
    rng: Rng,
    seed: u64,
    sizes: [usize; 3],
    uplo: Uplo,
    side: Side,
    ops: [Op; 2],
    alpha: T,
    beta: T,
}

impl<T: Scalar + Number> Case<T> {
    fn each(mut check: impl FnMut(&mut Self)) {
        for seed in 0..400 {
            let mut rng = Rng::with_seed(seed);
            // The largest sizes pass the points where a backend halves its triangle.
            let choices: &[usize] =
                if seed % 25 == 0 { &[37, 150] } else { &[0, 1, 1, 2, 5, 9, 20, 37] };
            let sizes = [(); 3].map(|()| *rng.choice(choices).unwrap());
            let ops = [(); 2].map(|()| rng.choice([Op::Plain, Op::Adjoint]).unwrap());
            let uplo = rng.choice([Uplo::Lower, Uplo::Upper]).unwrap();
            let side = rng.choice([Side::Left, Side::Right]).unwrap();
            let [alpha, other] =
                [(0.75, -0.5), (-1.5, 0.25)].map(|(re, im)| T::narrow(Complex64::new(re, im)));
            let beta = rng.choice([T::zero(), T::one(), other]).unwrap();
            check(&mut Self { rng, seed, sizes, uplo, side, ops, alpha, beta });
        }
    }

    fn layout(&mut self) -> Layout {
        self.rng.choice(Layout::ALL).unwrap()
    }

    /// A stored matrix A, and op(A), which is m×n.
    fn general(&mut self, op: Op, m: usize, n: usize) -> (Stored<T>, Wide) {
        let a = random::<T>(&mut self.rng, if op == Op::Plain { (m, n) } else { (n, m) });
        (self.layout().store(&a), if op == Op::Plain { widen(&a) } else { adjoint(&widen(&a)) })
    }

    /// A stored lower triangle, to be passed through `as_lower`, and the matrix that then is.
    fn triangle(&mut self, n: usize) -> (Stored<T>, Wide) {
        let l = random_factor::<T>(&mut self.rng, n);
        (self.layout().store_lower(&l), as_lower(self.uplo, lower(&l)))
    }

    /// The triangle of `a` that `uplo` names, as a lower one.
    fn kept(&self, a: Wide) -> Wide {
        tril(&as_lower(self.uplo, a))
    }

    /// A B or B A.
    fn on_side(&self, a: &Wide, b: &Wide) -> Wide {
        if self.side == Side::Left { plain_product(a, b) } else { plain_product(b, a) }
    }

    fn order_of_side(&self) -> usize {
        self.sizes[usize::from(self.side == Side::Right)]
    }

    /// With β = 0 the output's old entries must not matter, so they become NaN.
    fn spoil(&self, c: &mut Stored<T>) {
        if self.beta.is_zero() {
            c.view_mut().mapv_inplace(|x| if x.is_nan() { x } else { T::narrow(f64::NAN.into()) });
        }
    }

    fn assert_close<X: Number>(&self, found: Array2<X>, expected: Wide) {
        let error = norm1(&(widen(&found) - &expected));
        let bound = 4.0 * (self.sizes.iter().sum::<usize>() + 1) as f64 * T::ROUNDOFF;
        assert!(
            error <= bound * (1.0 + norm1(&expected)),
            "{} seed {}: {error}",
            T::NAME,
            self.seed
        );
    }
}

fn gemm<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([m, n, k], [op_a, op_b]) = (t.sizes, t.ops);
        let ((a, wa), (b, wb), (mut c, wc)) =
            (t.general(op_a, m, k), t.general(op_b, k, n), t.general(Op::Plain, m, n));
        t.spoil(&mut c);
        blas::gemm(op_a, op_b, t.alpha, a.view(), b.view(), t.beta, c.view_mut()).unwrap();
        t.assert_close(c.take(), plain_product(&wa, &wb) * t.alpha.widen() + wc * t.beta.widen());
    });
}

fn gemmt<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([n, k, _], [op_a, op_b]) = (t.sizes, t.ops);
        let ((a, wa), (b, wb), (mut c, wc)) =
            (t.general(op_a, n, k), t.general(op_b, k, n), t.triangle(n));
        t.spoil(&mut c);
        blas::gemmt(
            t.uplo,
            op_a,
            op_b,
            t.alpha,
            a.view(),
            b.view(),
            t.beta,
            as_lower(t.uplo, c.view_mut()),
        )
        .unwrap();
        t.assert_close(
            c.take(),
            t.kept(plain_product(&wa, &wb) * t.alpha.widen() + wc * t.beta.widen()),
        );
    });
}

fn herk_and_her2k<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([n, k, _], [op, _], alpha, beta) =
            (t.sizes, t.ops, t.alpha.widen(), t.beta.widen().re);
        let ((a, wa), (b, wb), (mut c, wc)) =
            (t.general(op, n, k), t.general(op, n, k), t.triangle(n));
        t.spoil(&mut c);
        let mut d = c.clone();
        blas::herk(t.uplo, op, t.alpha.re(), a.view(), t.beta.re(), as_lower(t.uplo, c.view_mut()))
            .unwrap();
        t.assert_close(c.take(), t.kept(plain_product(&wa, &adjoint(&wa)) * alpha.re + &wc * beta));
        blas::her2k(
            t.uplo,
            op,
            t.alpha,
            a.view(),
            b.view(),
            t.beta.re(),
            as_lower(t.uplo, d.view_mut()),
        )
        .unwrap();
        let half = plain_product(&wa, &adjoint(&wb)) * alpha;
        t.assert_close(d.take(), t.kept(adjoint(&half) + half + wc * beta));
    });
}

fn hemm<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let [m, n, _] = t.sizes;
        let ((a, wa), (b, wb), (mut c, wc)) =
            (t.triangle(t.order_of_side()), t.general(Op::Plain, m, n), t.general(Op::Plain, m, n));
        let full = as_lower(t.uplo, hermitian(&t.kept(wa)));
        t.spoil(&mut c);
        blas::hemm(
            t.side,
            t.uplo,
            t.alpha,
            as_lower(t.uplo, a.view()),
            b.view(),
            t.beta,
            c.view_mut(),
        )
        .unwrap();
        t.assert_close(c.take(), t.on_side(&full, &wb) * t.alpha.widen() + wc * t.beta.widen());
    });
}

fn trmm_and_trsm<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let ([m, n, _], [op, _]) = (t.sizes, t.ops);
        let ((a, wa), (mut b, wb)) = (t.triangle(t.order_of_side()), t.general(Op::Plain, m, n));
        let (a, wa) = (as_lower(t.uplo, a.view()), if op == Op::Plain { wa } else { adjoint(&wa) });
        let (mut x, scaled) = (b.clone(), wb * t.alpha.widen());
        blas::trmm(t.side, t.uplo, op, t.alpha, a, b.view_mut()).unwrap();
        t.assert_close(b.take(), t.on_side(&wa, &scaled));
        blas::trsm(t.side, t.uplo, op, t.alpha, a, x.view_mut()).unwrap();
        t.assert_close(t.on_side(&wa, &widen(&x.take())), scaled);
    });
}

fn gemv_and_ger<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let [m, n, _] = t.sizes;
        let ((mut a, wa), (x, wx), (mut y, wy)) =
            (t.general(Op::Plain, m, n), t.general(Op::Plain, n, 1), t.general(Op::Plain, m, 1));
        let old_y = y.clone();
        blas::gemv(t.alpha, a.view(), x.view().column(0), y.view_mut().column_mut(0)).unwrap();
        t.assert_close(y.take(), plain_product(&wa, &wx) * t.alpha.widen() + &wy);
        blas::ger(t.alpha, old_y.view().column(0), x.view().column(0), a.view_mut()).unwrap();
        t.assert_close(a.take(), plain_product(&wy, &wx.reversed_axes()) * t.alpha.widen() + wa);
    });
}

fn potrf<T: Scalar + Number>() {
    Case::<T>::each(|t| {
        let sigma = random_positive::<T>(&mut t.rng, t.sizes[0]);
        let mut a = t.layout().store_lower(&sigma);
        let mut spoiled = a.clone();
        blas::potrf(t.uplo, as_lower(t.uplo, a.view_mut())).unwrap();
        assert!(factorization(&sigma, &a.take()) < THRESHOLD, "{} seed {}", T::NAME, t.seed);

        let Some(i) = t.rng.choice(0..t.sizes[0]) else { return };
        let bad = t.rng.choice([f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -1e3]).unwrap();
        spoiled.view_mut()[(i, t.rng.usize(..=i))] = T::narrow(bad.into());
        let result = blas::potrf(t.uplo, as_lower(t.uplo, spoiled.view_mut()));
        assert_eq!(result, Err(Error::NotPositiveDefinite(i + 1)), "{} seed {}", T::NAME, t.seed);
    });
}

macro_rules! tests {
    ($($name:ident)*) => {
        mod every_type {
            $(#[test] fn $name() { use super::$name as check; super::for_each_type!(check()); })*
        }
    };
}

tests!(gemm gemmt herk_and_her2k hemm trmm_and_trsm gemv_and_ger potrf);

#[test]
fn shapes_that_do_not_conform_write_nothing() {
    let (a, mut c) = (Array2::<f64>::ones((3, 2)), Array2::<f64>::zeros((2, 2)));
    let (a, n, lower, left) = (a.view(), Op::Plain, Uplo::Lower, Side::Left);
    let results = [
        blas::gemm(n, n, 1.0, a, a, 1.0, c.view_mut()),
        blas::gemmt(lower, n, n, 1.0, a, a, 1.0, c.view_mut()),
        blas::herk(lower, n, 1.0, a, 1.0, c.view_mut()),
        blas::her2k(lower, n, 1.0, a, a, 1.0, c.view_mut()),
        blas::hemm(left, lower, 1.0, a, a, 1.0, c.view_mut()),
        blas::trmm(left, lower, n, 1.0, a, c.view_mut()),
        blas::trsm(left, lower, n, 1.0, a, c.view_mut()),
        blas::gemv(1.0, a, a.row(0), c.row_mut(0)),
        blas::ger(1.0, a.column(0), a.row(0), c.view_mut()),
        blas::lacpy(lower, a, c.view_mut()),
        blas::potrf(lower, a.to_owned().view_mut()),
    ];
    assert!(
        results.iter().all(|result| matches!(
            result,
            Err(Error::Shape { found: (3, 2), .. } | Error::Shape { found: (2, 2), .. })
        )),
        "{results:?}"
    );
    assert_eq!(c, Array2::<f64>::zeros((2, 2)));
}

#[test]
fn a_dimension_past_32_bits_is_refused() {
    let (one, mut c, k) = (array![[1.0]], array![[5.0]], MAX_DIMENSION + 1);
    let a = one.broadcast((1, k)).unwrap();
    assert_eq!(
        blas::gemm(Op::Plain, Op::Adjoint, 1.0, a, a, 0.0, c.view_mut()),
        Err(Error::TooLarge(k))
    );
    assert_eq!(c, array![[5.0]]);
}

#[test]
fn overlapping_and_repeated_entries_are_read_correctly() {
    let entries = [1.0, 2.0, 3.0];
    let hankel = ArrayView2::from_shape((2, 2).strides((1, 1)), &entries).unwrap();
    let repeated = ArrayView2::from_shape((2, 2).strides((0, 1)), &entries).unwrap();
    let mut c = Array2::zeros((2, 2));
    blas::gemm(Op::Plain, Op::Plain, 1.0, hankel, repeated, 0.0, c.view_mut()).unwrap();
    assert_eq!(c, array![[3.0, 6.0], [5.0, 10.0]]);
}

/// A library's edge tiles differ with each order, so each is tried.
fn triangle_only<T: Scalar + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    for (k, layout) in [1, 6].into_iter().flat_map(|k| Layout::ALL.map(|layout| (k, layout))) {
        let (a, start) = (random::<T>(rng, (n, k)), random_factor::<T>(rng, n));
        let (mut c, one) = (layout.store_lower(&start), T::one());
        blas::gemmt(
            Uplo::Lower,
            Op::Plain,
            Op::Adjoint,
            one,
            a.view(),
            a.view(),
            one,
            c.view_mut(),
        )
        .unwrap();
        let expected = tril(&(widen(&start) + plain_product(&widen(&a), &adjoint(&widen(&a)))));
        assert!(norm1(&(widen(&c.take()) - &expected)) <= 32.0 * T::ROUNDOFF * norm1(&expected));
    }
}

#[test]
fn a_triangular_product_writes_its_triangle_alone_at_every_order() {
    for n in 1..=100 {
        for_each_type!(triangle_only(n));
    }
}
