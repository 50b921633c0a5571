//! Pivoted factors, posed for the lower triangle and handed over in every layout.

use choldiff::{Factor, Gradient, Uplo, pstrf, pstrf_fwd, pstrf_rev};
use choldiff_blas::as_lower;
use choldiff_harness::layout::Layout;
use choldiff_harness::matrices::{hermitian, lower};
use choldiff_harness::{Complex64, Wide, for_each_type, narrow, widen};
use ndarray::{Array2, Axis, array, s};

use super::{gram, kernel_with_repeats};
use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};
use crate::identities::slope;
use crate::problem::Problem;

fn permuted(a: &Wide, pivots: &[usize]) -> Wide {
    a.select(Axis(0), pivots).select(Axis(1), pivots)
}

/// The first columns of the plain factor of a matrix in the order of the pivots, and then zeros.
/// They do not depend on the rest of the diagonal, which is raised so that the factor exists.
fn plain(sigma: &Wide, pivots: &[usize], rank: usize) -> Factor<'static, Complex64> {
    let mut a = permuted(sigma, pivots);
    a.diag_mut().slice_mut(s![rank..]).mapv_inplace(|d| d + 1.0);
    Factor::new(&a, Uplo::Lower).unwrap()
}

fn cut(mut l: Wide, rank: usize) -> Wide {
    l.slice_mut(s![.., rank..]).fill(Complex64::ZERO);
    l
}

fn factors_and_sweeps<T: Tested>(n: usize, most: usize) {
    let p = Problem::<T>::new(n, Uplo::Lower);
    let sigma = hermitian(&widen(&narrow::<T>(&gram(&p.l))));
    let (sigma_dot, l_bar) = (p.triangle(), p.triangle());
    for (uplo, layout) in TRIANGLES.into_iter().flat_map(|uplo| Layout::ALL.map(|x| (uplo, x))) {
        let mut l = layout.store_lower(&narrow::<T>(&sigma));
        let (pivots, rank) =
            pstrf(uplo, &mut as_lower(uplo, l.view_mut()), Some(most), None).unwrap();
        let [l_dot, t] =
            [(pstrf_fwd::<T> as Sweep<T>, &sigma_dot), (pstrf_rev, &l_bar)].map(|(sweep, x)| {
                let mut a = layout.store_lower(&narrow::<T>(x));
                sweep(
                    uplo,
                    &as_lower(uplo, l.view()),
                    &pivots,
                    rank,
                    &mut as_lower(uplo, a.view_mut()),
                )
                .unwrap();
                widen(&a.take())
            });
        let (l, whole) = (widen(&l.take()), plain(&sigma, &pivots, rank));
        assert_eq!(rank, most);
        p.assert_close(&l, &cut(whole.matrix().to_owned(), rank), 0.0);
        // Each pivot was the largest that was left.
        let is_greedy = |j| {
            (j..n).all(|i| {
                let left = sigma[(pivots[i], pivots[i])].re
                    - l.slice(s![i, ..j]).fold(0.0, |sum, x| sum + x.norm_sqr());
                left <= l[(j, j)].norm_sqr() * (1.0 + 100.0 * T::ROUNDOFF)
            })
        };
        assert!((0..rank).all(is_greedy));

        let moved = hermitian(&sigma_dot);
        p.assert_close(&l_dot, &cut(whole.fwd(&permuted(&moved, &pivots)).unwrap(), rank), 0.0);
        let gradient = whole.rev(&cut(l_bar.clone(), rank), Gradient::Mirrored).unwrap();
        p.assert_close(&permuted(&hermitian(&t), &pivots), &gradient, 0.0);
        let at =
            |h: f64| cut(plain(&(&sigma + &moved * h), &pivots, rank).matrix().to_owned(), rank);
        p.assert_close(&l_dot, &slope(at), 1e-7);
        p.assert_paired(&[[&l_bar, &l_dot]], &[[&t, &sigma_dot]]);
    }
}

type Sweep<T> = fn(
    Uplo,
    &ndarray::ArrayRef2<T>,
    &[usize],
    usize,
    &mut ndarray::ArrayRef2<T>,
) -> Result<(), choldiff::Error>;

#[test]
fn small_factors_and_their_sweeps_agree_with_the_plain_ones() {
    for (n, rank) in [(0, 0), (1, 1), (5, 0), (6, 1), (6, 6), (19, 7)] {
        for_each_type!(factors_and_sweeps(n, rank));
    }
}

#[test]
fn those_of_several_panels_do_too() {
    for rank in [90, 150] {
        for_each_type!(factors_and_sweeps(150, rank));
    }
}

fn finds_the_rank<T: Tested>(n: usize, rank: usize) {
    let p = Problem::<T>::new(n, Uplo::Lower);
    // With small integers in X, XXᴴ is exactly singular.
    let sigma =
        gram(&p.columns(rank).mapv(|x| Complex64::new((4.0 * x.re).round(), (4.0 * x.im).round())));
    let mut l = narrow::<T>(&sigma);
    let (pivots, found) = pstrf(Uplo::Lower, &mut l, None, None).unwrap();
    assert_eq!(found, rank, "{}", T::NAME);
    p.assert_close(&gram(&lower(&l)), &permuted(&sigma, &pivots), 0.0);
}

#[test]
fn a_singular_matrix_has_its_rank() {
    for (n, rank) in [(4, 0), (30, 3), (200, 70)] {
        for_each_type!(finds_the_rank(n, rank));
    }
}

#[test]
fn repeated_points_of_a_kernel_are_left_out() {
    let mut l = kernel_with_repeats();
    assert!(
        message(Factor::new(&l, Uplo::Lower))
            .contains("`Factor::jittered`, or for a dense matrix `pstrf`")
    );
    let (pivots, rank) = pstrf(Uplo::Lower, &mut l, None, None).unwrap();
    let mut points: Vec<_> = pivots[..rank].iter().map(|k| k % 25).collect();
    points.sort_unstable();
    assert!(points.into_iter().eq(0..25));

    // Scaling Σ scales L by half as much.
    let mut l_dot = kernel_with_repeats();
    pstrf_fwd(Uplo::Lower, &l, &pivots, rank, &mut l_dot).unwrap();
    Problem::<f64>::new(0, Uplo::Lower).assert_close(&lower(&l_dot), &(lower(&l) / 2.0), 0.0);
}

#[test]
fn it_stops_at_the_tolerance() {
    let rank =
        |tol| pstrf(Uplo::Upper, &mut Array2::from_diag(&array![1.0, 9.0, 4.0]), None, Some(tol));
    assert_eq!([0.0, 1.0, 3.9, 9.0].map(|tol| rank(tol).unwrap().1), [3, 2, 2, 0]);
}

#[test]
fn bad_input_is_refused_with_nothing_written() {
    let (l, start) = (array![[2.0, 0.0], [1.0, 0.0]], array![[1.0, 2.0], [3.0, 4.0]]);
    let mut a = start.clone();
    let mut sweep =
        |pivots: &[usize], rank| message(pstrf_rev(Uplo::Lower, &l, pivots, rank, &mut a));
    assert!(sweep(&[1, 1], 1).contains("no permutation: entry [1] is 1"));
    assert!(sweep(&[2, 0], 1).contains("no permutation: entry [0] is 2"));
    assert_eq!(sweep(&[0], 1), "the list of pivots has length 1 but must have 2");
    assert_eq!(sweep(&[1, 0], 3), "the rank is 3 but the matrix is 2×2");
    assert!(sweep(&[1, 0], 2).contains("[1, 1]"));
    assert!(message(pstrf(Uplo::Lower, &mut a, Some(3), None)).contains("the rank is 3"));
    for tol in [-1.0, f64::NAN] {
        assert!(message(pstrf(Uplo::Lower, &mut a, None, Some(tol))).contains("tolerance"));
    }
    assert_eq!(a, start);
    a[(1, 0)] = f64::NAN;
    assert!(
        message(pstrf(Uplo::Lower, &mut a, None, None)).contains("[1, 0] of the matrix is NaN")
    );
    assert_eq!(a.diag(), start.diag());
}
