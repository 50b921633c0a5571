//! Rows that are appended and deleted, against a fresh factorization.

use choldiff::{Error, Factor, Uplo, potrf_append, potrf_delete};
use choldiff_harness::layout::Layout;
use choldiff_harness::{Wide, for_each_type, narrow};
use ndarray::{Array2, Axis, array, s};

use super::gram;
use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};
use crate::problem::Problem;

fn agree<T: Tested>(n: usize, rows: &[usize]) {
    for (uplo, layout) in TRIANGLES.into_iter().flat_map(|uplo| Layout::ALL.map(|x| (uplo, x))) {
        let p = Problem::<T>::new(n, uplo);
        let (sigma, k, m) = (gram(&p.l), rows.len(), n - rows.len());
        let kept = Vec::from_iter((0..n).filter(|i| !rows.contains(i)));
        let smaller = sigma.select(Axis(0), &kept).select(Axis(1), &kept);
        let mut expected = Wide::zeros((n, n));
        expected
            .slice_mut(s![..m, ..m])
            .assign(&Factor::new(&smaller, Uplo::Lower).unwrap().matrix());

        let mut a = layout.store(&p.store(&p.l));
        let fewer =
            Factor::from_factor(a.view(), uplo).unwrap().delete(rows).unwrap().into_matrix();
        potrf_delete(uplo, &mut a.view_mut(), rows).unwrap();
        let a = a.take();
        p.assert_close(&p.load(&a), &expected, 0.0);
        assert_eq!(p.load(&fewer), p.load(&a.slice(s![..m, ..m])));

        let mut mixed = sigma.clone();
        mixed.slice_mut(s![..m, ..]).assign(&p.l.slice(s![..m, ..]));
        let mut a = layout.store(&p.store(&mixed));
        let leading = Factor::from_factor(a.view().slice_move(s![..m, ..m]), uplo).unwrap();
        let [cross, corner] =
            [s![..m, m..], s![m.., m..]].map(|part| narrow::<T>(&sigma.slice(part).to_owned()));
        p.assert_close(&p.load(&leading.append(&cross, &corner).unwrap().matrix()), &p.l, 0.0);
        potrf_append(uplo, &mut a.view_mut(), n - k).unwrap();
        p.assert_close(&p.load(&a.take()), &p.l, 0.0);
    }
}

#[test]
fn either_result_is_the_factor_of_the_new_matrix() {
    let cases: [(usize, &[usize]); 9] = [
        (0, &[]),
        (3, &[]),
        (3, &[2, 0, 1]),
        (9, &[0]),
        (9, &[8]),
        (20, &[7, 6]),
        (70, &[0, 69, 33, 34, 5]),
        (150, &[100]),
        (150, &[3, 140, 1, 77, 78, 79, 20]),
    ];
    cases.into_iter().for_each(|(n, rows)| for_each_type!(agree(n, rows)));
}

#[test]
fn a_row_that_fails_is_named_and_the_old_factor_stays_whole() {
    let given = array![[2.0, 7.0, 7.0], [2.0, 2.0, 7.0], [2.0, 2.0, 1.5]];
    let mut a = given.clone();
    let error = potrf_append(Uplo::Lower, &mut a, 1).unwrap_err();
    assert!(matches!(error, Error::NotPositiveDefinite { minor: 3, .. }));
    assert!(a.row(0) == given.row(0) && Factor::from_factor(a, Uplo::Lower).is_err());

    let mut a = array![[2.0, 0.0, 0.0], [1.0, 1.0, 0.0], [1.0, f64::INFINITY, 1.0]];
    let (before, factor) = (a.clone(), Factor::new(&Array2::eye(2), Uplo::Upper).unwrap());
    for (result, text) in [
        (potrf_append(Uplo::Lower, &mut a, 2), "entry [2, 1] of the matrix"),
        (potrf_append(Uplo::Lower, &mut a, 4), "at most the order"),
        (potrf_delete(Uplo::Lower, &mut a, &[0]), "entry [2, 1] of the factor"),
        (potrf_delete(Uplo::Lower, &mut a, &[1, 1]), "row 1 is to be deleted twice"),
        (potrf_delete(Uplo::Lower, &mut a, &[3]), "row 3 is outside the 3×3 matrix"),
        (factor.append(&array![[0.5], [0.5]], &Array2::eye(2)).map(drop), "must be square"),
        (factor.append(&array![[0.5]], &Array2::eye(1)).map(drop), "cross-covariance"),
    ] {
        let found = message(result);
        assert!(found.contains(text), "{found}");
    }
    assert_eq!(a, before);
}
