//! Bands, with a signalling NaN in every place that stands for no entry.

use std::ops::Range;

use choldiff::banded::{self, Factor};
use choldiff::{Error, Gradient, Options, Uplo};
use choldiff_harness::layout::{Layout, Stored, poison};
use choldiff_harness::matrices::random;
use choldiff_harness::{Complex64, Rng, Wide, for_each_type, graphs, widen};
use ndarray::{Array1, Array2, Array3, ArrayRef2, Axis, ShapeBuilder, array};

use super::reference::{Mask, Reference, assert_near, assert_residuals, masked, random_on};
use super::table::{self, Case};
use crate::common::{TRIANGLES, Tested};

#[derive(Clone, Copy, Debug)]
struct Shape {
    n: usize,
    kd: usize,
    uplo: Uplo,
}

impl Shape {
    fn mask(self) -> Mask {
        Mask::from_shape_fn((self.n, self.n), |(i, j)| (j..=j + self.kd).contains(&i))
    }

    /// The entry of the lower triangle that a place stands for.
    fn entry(self, (row, j): (usize, usize)) -> Option<(usize, usize)> {
        match self.uplo {
            Uplo::Lower => (j + row < self.n).then_some((j + row, j)),
            Uplo::Upper => Some((j, (j + row).checked_sub(self.kd)?)),
        }
    }

    fn oriented(self, x: Complex64) -> Complex64 {
        if self.uplo == Uplo::Upper { x.conj() } else { x }
    }

    fn stored<T: Tested>(self, a: &Wide) -> Array2<T> {
        let value =
            |at| self.entry(at).map_or(poison(), |entry| T::narrow(self.oriented(a[entry])));
        Array2::from_shape_fn((self.kd + 1, self.n), value)
    }

    /// Each unused place must hold the bits of `unused`.
    fn dense<T: Tested>(self, ab: &ArrayRef2<T>, unused: T) -> Wide {
        let mut a = Wide::zeros((self.n, self.n));
        for (at, x) in ab.indexed_iter() {
            match self.entry(at) {
                Some(entry) => a[entry] = self.oriented(x.widen()),
                None => assert_eq!(bytemuck::bytes_of(x), bytemuck::bytes_of(&unused), "{self:?}"),
            }
        }
        a
    }

    fn positive<T: Tested>(self, rng: &mut Rng) -> Wide {
        let edges: Vec<_> =
            (0..self.n).flat_map(|i| (i.saturating_sub(self.kd)..i).map(move |j| (i, j))).collect();
        let mut sigma = Wide::zeros((self.n, self.n));
        graphs::positive::<T>(rng, self.n, &edges)
            .into_iter()
            .for_each(|(i, j, x)| sigma[(i, j)] = x.widen());
        sigma
    }
}

fn shapes(sizes: &[(usize, usize)]) -> impl Iterator<Item = Shape> {
    sizes.iter().flat_map(|&(n, kd)| TRIANGLES.map(|uplo| Shape { n, kd, uplo }))
}

fn sweeps_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(31);
    let small =
        (0..20).map(|kd| (23, kd)).chain([(0, 0), (0, 3), (1, 0), (1, 4), (7, 6), (7, 7), (7, 30)]);
    let sizes: Vec<_> = small
        .chain([(300, 15), (290, 31), (260, 33), (250, 50), (330, 70), (70, 69), (80, 100)])
        .collect();
    let tight = [Layout::COLUMNS, Layout::ROWS].map(|layout| Layout { padding: 0, ..layout });
    for shape in shapes(&sizes) {
        let (sigma, mask, uplo) = (shape.positive::<T>(rng), shape.mask(), shape.uplo);
        let (dense, input) =
            (choldiff::Factor::new(&sigma, Uplo::Lower).unwrap(), random_on::<T>(rng, &mask));
        let expected = [
            dense.matrix().to_owned(),
            dense.fwd(&input).unwrap(),
            masked(&dense.rev(&input, Gradient::Triangle).unwrap(), &mask),
        ];
        for (k, layout) in Layout::ALL.into_iter().chain(tight).enumerate() {
            let what = &format!("{shape:?} {layout:?}");
            let [mut l, mut l_dot, mut t] =
                [&sigma, &input, &input].map(|a| layout.store(&shape.stored::<T>(a)));
            banded::pbtrf(uplo, &mut l.view_mut()).unwrap();
            banded::pbtrf_fwd(uplo, &l.view(), &mut l_dot.view_mut()).unwrap();
            banded::pbtrf_rev(uplo, &l.view(), &mut t.view_mut()).unwrap();
            let [l, l_dot, t] = &[l, l_dot, t].map(|a: Stored<T>| shape.dense(&a.take(), poison()));
            [l, l_dot, t]
                .iter()
                .zip(&expected)
                .for_each(|(found, expected)| assert_near::<T>(found, expected, what));
            assert!([l, l_dot, t].iter().all(|a| a.diag().iter().all(|d| d.im == 0.0)), "{what}");
            if k == 0 {
                assert_residuals::<T>(&mask, [&sigma, l], [&input, l_dot], [&input, t], what);
            }
        }
    }
}

#[test]
fn the_sweeps_agree_with_the_dense_ones_in_every_layout() {
    for_each_type!(sweeps_agree());
}

pub fn rules_agree<T: Tested>(orders: &Range<usize>) {
    let rng = &mut Rng::with_seed(32);
    let sizes = [
        (0, 1),
        (9, 0),
        (9, 1),
        (6, 8),
        (40, 5),
        (60, 35),
        (43, 9),
        (20, 35),
        (170, 13),
        (200, 40),
        (190, 70),
    ];
    let shapes = shapes(&sizes).filter(|shape| orders.contains(&shape.n));
    for (shape, by_columns) in shapes.flat_map(|shape| [(shape, false), (shape, true)]) {
        let stored = |a: &Wide| {
            let by_rows = shape.stored::<T>(a);
            Array2::from_shape_fn(by_rows.dim().set_f(by_columns), |at| by_rows[at])
        };
        let (what, order) =
            (&format!("{shape:?}, by columns: {by_columns}"), Vec::from_iter(0..shape.n));
        let (sigma, mask) = (shape.positive::<T>(rng), shape.mask());
        let (factor, reference) =
            (&Factor::new(&stored(&sigma), shape.uplo).unwrap(), &Reference::new(&sigma));
        let (read, new) =
            (&|a: &Array2<T>| shape.dense(a, poison()), |a: &Array2<T>| shape.dense(a, T::zero()));
        let [matrix, triangle] =
            [(); 2].map(|()| table::Stored { mask: &mask, store: &stored, read, read_new: &new });
        Case { factor, reference, order: &order, matrix, triangle, what }.check(rng);

        let [sigma_dot, other] = &[(); 2].map(|()| random_on::<T>(rng, &mask));
        let l_dot = reference.l_dot(sigma_dot);
        let agree = |found: Result<Array2<T>, Error>, expected: &Wide| {
            assert_near::<T>(&new(&found.unwrap()), &masked(expected, &mask), what)
        };
        let (z, mut sum) = (stored(&reference.inverse), factor.zeros().unwrap());
        agree(factor.selected_inverse_fwd(&z, &stored(&l_dot)), &reference.inverse_dot(sigma_dot));
        factor.selected_inverse_rev(&z, &stored(other), &mut sum).unwrap();
        agree(factor.rev(&sum, Gradient::Triangle), &reference.inverse_t(other));
    }
}

#[test]
fn long_sums_are_right_in_single_precision() {
    // The pivots tend to 2, so log det Σ is n log 2 + log(4/3), and the trace of Σ⁻¹ is near 2n/3.
    let n = 10_000_000;
    let band =
        |entries: [f32; 2]| Array2::from_shape_fn((n, 2), |(_, k)| entries[k]).reversed_axes();
    let factor = Factor::new(&band([2.5, -1.0]), Uplo::Lower).unwrap();
    assert_eq!(factor.log_det().round(), 6_931_472.0);
    let slope = factor.log_det_fwd(&factor.fwd(&band([1.0, 0.0])).unwrap()).unwrap();
    assert!((slope / n as f32 - 2.0 / 3.0).abs() < 1e-6, "{slope}");
    // ‖Σ‖₁ = 4.5 and ‖Σ⁻¹‖₁ = 2.
    assert!((factor.rcond(Some(4.5)).unwrap() - 1.0 / 9.0).abs() < 1e-6);
}

#[test]
fn a_band_that_is_wide_enough_for_threads_agrees() {
    let (rng, shape) = (&mut Rng::with_seed(33), Shape { n: 1100, kd: 800, uplo: Uplo::Lower });
    let (ab, input) =
        (shape.stored::<f64>(&shape.positive::<f64>(rng)), random::<f64>(rng, (801, 1100)));
    let factor = Factor::new(&ab, Uplo::Lower).unwrap();
    let [one, three] = [1, 3].map(|threads| {
        let factor = factor.clone().with_options(Options::new().threads(threads));
        factor.rev(&factor.fwd(&input).unwrap(), Gradient::Triangle).unwrap()
    });
    assert_near::<f64>(&widen(&three), &widen(&one), "threads");
}

#[test]
fn a_long_band_runs_on_a_small_stack() {
    // The precision of a stationary autoregression, whose variance is 1/(1 − ρ²) everywhere.
    let work = || {
        let mut ab = Array2::from_shape_fn((2, 1_000_000), |(row, _)| [1.25_f64, -0.5][row]);
        (ab[(0, 0)], ab[(0, 999_999)]) = (1.0, 1.0);
        let factor = Factor::new(&ab, Uplo::Lower).unwrap();
        assert!(
            factor.selected_inverse().unwrap().row(0).iter().all(|x| (x - 4.0 / 3.0).abs() < 1e-13)
        );
        assert!((factor.solve(&Array1::ones(1_000_000)).unwrap()[500_000] - 4.0).abs() < 1e-13);
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

fn failures_are_named<T: Tested>() {
    let rng = &mut Rng::with_seed(34);
    for shape in shapes(&[(30, 2), (250, 70)]) {
        let (sigma, k) = (shape.positive::<T>(rng), shape.n - 4);
        for (at, x) in [
            ((k, k), -1.0),
            ((k, k), f64::INFINITY),
            ((k, k - 2), f64::NAN),
            ((k, k - 1), f64::INFINITY),
        ] {
            let mut bad = sigma.clone();
            bad[at] = x.into();
            let (mut ab, mut a) = (shape.stored::<T>(&bad), shape.stored::<T>(&sigma));
            let errors = [
                banded::Factor::new(&ab, shape.uplo).unwrap_err(),
                banded::pbtrf(shape.uplo, &mut ab).unwrap_err(),
            ];
            for error in errors {
                let is_named = match error {
                    Error::NotPositiveDefinite { minor, .. } => x.is_finite() && minor == k + 1,
                    Error::NotFinite { row, column, .. } => {
                        !x.is_finite() && (row.max(column), row.min(column)) == at
                    }
                    _ => false,
                };
                assert!(is_named, "{shape:?} {at:?} {x} {error}");
            }
            let error = banded::pbtrf_rev(shape.uplo, &ab, &mut a).unwrap_err();
            assert!(
                matches!(error, Error::BadDiagonal { index, .. } if index == k),
                "{shape:?} {error}"
            );
            assert_eq!(shape.dense(&a, poison()), sigma);
        }
    }
}

#[test]
fn a_failed_factorization_names_its_minor_and_is_refused() {
    for_each_type!(failures_are_named());
}

#[test]
fn shapes_that_do_not_conform_are_named() {
    let factor = Factor::new(&array![[4.0, 2.0, 2.0], [2.0, 1.0, 0.0]], Uplo::Lower).unwrap();
    let message = |error: Error| error.to_string();
    assert_eq!(
        message(factor.fwd(&Array2::ones((3, 3))).unwrap_err()),
        "the sensitivity is 3×3 but the factor's band is 2×3"
    );
    assert_eq!(
        message(factor.solve(&array![1.0, 2.0]).unwrap_err()),
        "the right-hand side is 2×1 but the factor is 3×3"
    );
    assert_eq!(
        Factor::<f64>::new(&Array2::zeros((0, 3)), Uplo::Upper).unwrap_err(),
        Error::EmptyBand
    );
    let (l, mut a) = (Array3::<f64>::ones((2, 1, 3)), Array3::ones((3, 1, 3)));
    assert!(matches!(
        banded::pbtrf_fwd_batch(Uplo::Lower, &l, &mut a),
        Err(Error::CountMismatch { .. })
    ));
}

fn batches_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(35);
    let narrow = (0..=9).map(|kd| (37, kd));
    for shape in shapes(&narrow.chain([(300, 3), (3, 5), (100, 66)]).collect::<Vec<_>>()) {
        let (uplo, one) = (shape.uplo, shape.stored::<T>(&shape.positive::<T>(rng)));
        let mut l = Array3::from_shape_fn((70, shape.kd + 1, shape.n), |(k, i, j)| {
            one[(i, j)] * T::narrow((k as f64 - 0.5).into())
        });
        let (sigma, input) =
            (l.clone(), Array3::from_shape_simple_fn(l.dim(), || random::<T>(rng, (1, 1))[(0, 0)]));
        let (mut l_dot, mut t) = (input.clone(), input.clone());
        for result in [
            banded::pbtrf_batch(uplo, &mut l),
            banded::pbtrf_fwd_batch(uplo, &l, &mut l_dot),
            banded::pbtrf_rev_batch(uplo, &l, &mut t),
        ] {
            assert!(
                matches!(result, Err(Error::Batch { failures, .. }) if failures.len() == 1 && failures[0].0 == 0)
            );
        }
        assert!(
            [&l_dot, &t].iter().all(|a| a.index_axis(Axis(0), 0) == input.index_axis(Axis(0), 0))
        );
        for k in 1..70 {
            let factor = Factor::new(&sigma.index_axis(Axis(0), k), uplo).unwrap();
            let [mut alone_dot, mut alone_t] =
                [(); 2].map(|()| input.index_axis(Axis(0), k).to_owned());
            factor.fwd_in_place(&mut alone_dot).unwrap();
            factor.rev_in_place(&mut alone_t).unwrap();
            assert!(
                alone_dot == l_dot.index_axis(Axis(0), k) && alone_t == t.index_axis(Axis(0), k),
                "{shape:?} {k}"
            );
        }
    }
}

#[test]
fn a_batch_gives_what_each_band_does_alone() {
    for_each_type!(batches_agree());
}

#[cfg(all(target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
#[test]
fn nothing_is_computed_with_an_unused_place_or_the_imaginary_part_of_a_diagonal() {
    fn raises_nothing<T: Tested>() {
        for shape in shapes(&[(9, 0), (30, 1), (30, 11), (150, 70)]) {
            let with_rubbish = |mut ab: Array2<T>| {
                let row = if shape.uplo == Uplo::Lower { 0 } else { shape.kd };
                ab.row_mut(row).mapv_inplace(|d| T::from_parts(d.re(), poison::<T>().im()));
                ab
            };
            let ab = with_rubbish(shape.stored::<T>(&shape.positive::<T>(&mut Rng::with_seed(36))));
            let l = with_rubbish(Factor::new(&ab, shape.uplo).unwrap().matrix().to_owned());
            let b = Array2::ones((shape.n, 5));
            let all = || {
                let (f, mut sum) = (Factor::from_factor(&l, shape.uplo)?, ab.clone());
                f.solve_rev(&f.solve_fwd(&b, &ab, &b)?, &b, &mut sum)?;
                f.selected_inverse_rev(&ab, &ab, &mut sum)?;
                Ok::<_, Error>((
                    Factor::new(&ab, shape.uplo)?,
                    f.fwd(&ab)?,
                    f.rev_fwd(&ab, &ab, &ab, Gradient::Symmetric)?,
                ))
            };
            assert_eq!(
                crate::hosts::exceptions::raised(|| all().unwrap()),
                0,
                "{} {shape:?}",
                T::NAME
            );
        }
    }
    for_each_type!(raises_nothing());
}
