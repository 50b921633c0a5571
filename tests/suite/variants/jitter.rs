//! Jitter is the least of its series that will do, and is reported.

use choldiff::{Error, Factor, Uplo, potrf_jitter_batch};
use choldiff_harness::{Wide, for_each_type, narrow};
use ndarray::{Array2, Array3, Axis, array, stack};

use super::{gram, kernel_with_repeats};
use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};
use crate::problem::Problem;

fn the_least_is_added<T: Tested>(n: usize) {
    for uplo in TRIANGLES {
        let (p, series) = (Problem::<T>::new(n, uplo), [0.002, 0.02, 0.2]);
        let singular = gram(&p.columns(2));
        let mean = singular.diag().sum().re / n as f64;
        let sigmas = [0.5, -0.001, -0.1, -0.5].map(|by| &singular + Wide::eye(n) * (by * mean));
        let stored = sigmas.each_ref().map(|sigma| p.store(sigma));
        let a = stack(Axis(0), &stored.each_ref().map(|a| a.view())).unwrap();
        let (mut l, mut added) = (Array3::zeros(a.dim()), [T::one().re(); 4]);
        let error = potrf_jitter_batch(uplo, &a, Some(&series), &mut l, &mut added).unwrap_err();
        assert!(
            matches!(&error, Error::Batch { failures, .. } if failures.len() == 1 && failures[0].0 == 3)
        );
        assert!(!T::with_re(added[3]).is_finite());
        assert!(Factor::from_factor(l.index_axis(Axis(0), 3), uplo).is_err());

        for (k, expected) in [0.0, 0.002 * 0.999, 0.2 * 0.9].into_iter().enumerate() {
            let (single, delta) = Factor::jittered(&stored[k], uplo, Some(&series)).unwrap();
            for (l, delta) in [(single.matrix(), delta), (l.index_axis(Axis(0), k), added[k])] {
                let delta = T::with_re(delta).widen().re;
                assert!((delta - expected * mean).abs() <= 1e-5 * expected * mean);
                p.assert_close(&gram(&p.load(&l)), &(&sigmas[k] + Wide::eye(n) * delta), 0.0);
            }
        }
        let ran_out = message(Factor::jittered(&narrow::<T>(&sigmas[3]), uplo, Some(&series)));
        assert!(ran_out.contains("even with 2e-1 times its mean diagonal entry"));
    }
}

#[test]
fn each_matrix_gets_the_least_that_will_do() {
    for n in [5, 70] {
        for_each_type!(the_least_is_added(n));
    }
}

#[test]
fn the_usual_series_mends_a_kernel_with_repeated_points() {
    let (double, single) = (kernel_with_repeats(), kernel_with_repeats().mapv(|x| x as f32));
    assert!((Factor::jittered(&double, Uplo::Lower, None).unwrap().1 / 1e-12 - 1.0).abs() < 1e-9);
    assert!((Factor::jittered(&single, Uplo::Lower, None).unwrap().1 / 1e-6 - 1.0).abs() < 1e-5);
}

#[test]
fn a_huge_diagonal_does_not_overflow_its_mean() {
    let sigma = Array2::from_elem((50, 50), 1e37_f32);
    let delta = Factor::jittered(&sigma, Uplo::Lower, Some(&[1e-3])).unwrap().1;
    assert!((delta / 1e34 - 1.0).abs() < 1e-6, "{delta}");
}

#[test]
fn a_given_scale_mends_a_matrix_of_zeros_in_every_storage_scheme() {
    let (options, series) = (choldiff::Options::new().jitter_scale(4.0), Some(&[0.25][..]));
    let zeros = Array2::<f64>::zeros((2, 2));
    let (dense, delta) = Factor::jittered_with(&zeros, Uplo::Lower, series, options).unwrap();
    assert_eq!((dense.log_det(), delta), (0.0, 1.0));
    let (band, delta) =
        choldiff::banded::Factor::jittered_with(&zeros, Uplo::Upper, series, options).unwrap();
    assert_eq!((band.log_det(), delta), (0.0, 1.0));
    #[cfg(feature = "sparse")]
    {
        use choldiff::sparse::{Analysis, Matrix, Ordering};
        let zeros = Matrix::from_columns(2, &[0, 2, 3], &[0, 1, 1], [0.0; 3]).unwrap();
        let analysis = Analysis::new(&zeros, Ordering::Amd).unwrap().with_options(options);
        let (sparse, delta) = analysis.jittered(&zeros, series).unwrap();
        assert_eq!((sparse.log_det(), delta), (0.0, 1.0));
    }
}

#[test]
fn bad_input_is_refused() {
    let (eye, jittered) = (Array2::<f64>::eye(2), Factor::jittered);
    for series in [&[][..], &[0.0], &[1e-3, 1e-4], &[f64::NAN]] {
        assert!(message(jittered(&eye, Uplo::Lower, Some(series))).contains("multiples"));
    }
    assert!(
        message(jittered(&array![[1.0, 0.0], [f64::NAN, 1.0]], Uplo::Lower, None)).contains("NaN")
    );
    assert!(message(jittered(&(&eye * 0.0), Uplo::Lower, None)).contains("even with 1e-4"));
    let (a, mut l) = (eye.insert_axis(Axis(0)), Array3::zeros((1, 2, 2)));
    assert!(
        message(potrf_jitter_batch(Uplo::Lower, &a, None, &mut l, &mut [])).contains("length 0")
    );
    assert_eq!(l.sum(), 0.0);
}
