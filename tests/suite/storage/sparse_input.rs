//! The ways to store a sparse matrix, and the ways to get one wrong.

use choldiff::sparse::{Analysis, Factor, Fault, Matrix, Ordering};
use choldiff::{Error, Gradient, Options};
use choldiff_harness::matrices::hermitian;
use choldiff_harness::{Complex64, Rng, graphs};

use super::reference::{assert_near, masked};
use super::sparse::{dense, matrix};

fn fault<X: std::fmt::Debug>(result: Result<X, Error>) -> Fault {
    match result {
        Err(Error::Sparse(fault)) => fault,
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_storage_of_one_matrix_gives_the_same_results() {
    let rng = &mut Rng::with_seed(46);
    let lower = graphs::positive::<Complex64>(rng, 30, &graphs::grid(&[5, 6]));
    let mirror = |&(i, j, x): &(usize, usize, Complex64)| (j, i, x.conj());
    let first = Factor::new(&matrix(30, &lower)).unwrap();
    let inverse = hermitian(&dense(&first.selected_inverse().unwrap()).0);

    let upper = lower.iter().map(mirror).collect();
    let mixed = lower.iter().map(|entry| if rng.bool() { mirror(entry) } else { *entry }).collect();
    // Where both are stored, the upper triangle is not read.
    let unread =
        lower.iter().filter(|entry| entry.0 != entry.1).map(|&(i, j, _)| (j, i, f64::NAN.into()));
    let both = lower.iter().copied().chain(unread).collect();
    let twice = lower.iter().flat_map(|&(i, j, x)| [(i, j, x * 0.75), (i, j, x * 0.25)]).collect();
    for mut entries in [lower.clone(), upper, mixed, both, twice] {
        rng.shuffle(&mut entries);
        let transposed = Vec::from_iter(entries.iter().map(|&(i, j, x)| (j, i, x)));
        let (pointers, columns, values) = graphs::compressed(30, &transposed);
        let (pointers, columns): (Vec<i64>, Vec<i32>) = (
            pointers.iter().map(|&k| k as i64).collect(),
            columns.iter().map(|&k| k as i32).collect(),
        );
        for a in [matrix(30, &entries), Matrix::from_rows(30, &pointers, &columns, values).unwrap()]
        {
            for factor in [Factor::new(&a).unwrap(), first.refactor(&a).unwrap()] {
                let (z, mask) = dense(&factor.selected_inverse().unwrap());
                assert_near::<f64>(&z, &masked(&inverse, &mask), "the inverse");
                // With respect to the stored values, and along Σ itself, log det Σ has the slope n.
                let mut l_bar = factor.zeros().unwrap();
                factor.log_det_rev(1.0, &mut l_bar).unwrap();
                let gradient = factor.rev(&l_bar, Gradient::Triangle).unwrap();
                let term = |(g, x): (&Complex64, &Complex64)| {
                    if x.is_nan() { g.norm() } else { (g.conj() * x).re }
                };
                assert!(
                    (gradient.values().iter().zip(a.values()).map(term).sum::<f64>() - 30.0).abs()
                        < 1e-12
                );
            }
        }
    }
}

#[test]
fn bad_indices_are_named() {
    let new = |pointers: &[i32], rows: &[i64], len| {
        fault(Matrix::from_columns(3, pointers, rows, vec![1.0; len]))
    };
    assert!(matches!(new(&[0, 1, 2], &[0, 1], 2), Fault::Length { len: 3, expected: 4, .. }));
    assert!(matches!(new(&[0, 1, 2, 3], &[0, 1, 2], 2), Fault::Length { operand: "values", .. }));
    for (pointers, wrong) in [
        ([1, 1, 2, 3], 0),
        ([0, 2, 1, 3], 2),
        ([0, -1, 2, 3], 1),
        ([0, 9, 2, 3], 1),
        ([0, 1, 2, 2], 3),
    ] {
        assert!(
            matches!(new(&pointers, &[0, 1, 2], 3), Fault::Pointer { position, .. } if position == wrong),
            "{pointers:?}"
        );
    }
    for bad in [3, -1, i64::MAX, 1 << 32] {
        assert!(
            matches!(new(&[0, 1, 2, 3], &[0, bad, 2], 3), Fault::Index { position: 1, index, .. } if index == bad)
        );
    }
    assert_eq!(
        fault(Matrix::<f64>::from_columns::<u8, u8>(usize::MAX, &[], &[], [])),
        Fault::TooLarge
    );
}

fn chain() -> Vec<(usize, usize, f64)> {
    vec![(0, 0, 4.0), (1, 0, 2.0), (1, 1, 2.0), (2, 1, 1.0), (2, 2, 2.0)]
}

#[test]
fn an_entry_that_is_missing_is_zero_and_has_a_gradient() {
    let (a, entries) = (matrix(3, &chain()), chain());
    let factor = Factor::new(&a).unwrap();
    let [lacking, zero] = [
        matrix(3, &[&entries[..3], &entries[4..]].concat()),
        a.with_values([4.0, 2.0, 2.0, 0.0, 2.0]).unwrap(),
    ]
    .map(|a| {
        let (f, y) = (factor.refactor(&a).unwrap(), ndarray::array![1.0, 2.0, 3.0]);
        let mut l_bar = f.zeros().unwrap();
        f.solve_rev(&f.solve(&y).unwrap(), &y, &mut l_bar).unwrap();
        (f.log_det(), f.rev(&l_bar, Gradient::Triangle).unwrap())
    });
    assert!(lacking == zero && (zero.1.values()[3] + 4.5).abs() < 1e-14);
    let no_pivot = factor.refactor(&matrix(3, &entries[..4]));
    assert!(matches!(fault(no_pivot), Fault::NotPositiveDefinite { .. }));
}

#[test]
fn stored_zeros_hide_no_upper_triangle() {
    let padded = matrix(2, &[(0, 0, 2.0), (1, 0, 0.0), (0, 1, 1.0), (1, 1, 2.0)]);
    let factor = Factor::new(&padded).unwrap();
    assert!((factor.log_det() - 3.0_f64.ln()).abs() < 1e-15 && padded.check_hermitian().is_ok());
    assert!((factor.log_det_fwd(&factor.fwd(&padded).unwrap()).unwrap() - 2.0).abs() < 1e-15);
    let mut l_bar = factor.zeros().unwrap();
    factor.log_det_rev(3.0, &mut l_bar).unwrap();
    let gradient = factor.rev(&l_bar, Gradient::Triangle).unwrap();
    assert!(gradient.values()[1] == 0.0 && (gradient.values()[2] + 2.0).abs() < 1e-14);
}

#[test]
fn triangles_that_disagree_are_named() {
    let with = |more: &[_]| matrix(3, &[&chain()[..], more].concat()).check_hermitian();
    assert!(with(&[]).is_ok() && with(&[(0, 1, 0.5), (1, 2, 1.0 + 1e-15), (0, 1, 1.5)]).is_ok());
    for more in [&[(0, 1, 2.0)][..], &[(0, 1, 2.0), (1, 2, 1.0 + 1e-9)]] {
        assert!(matches!(fault(with(more)), Fault::NotHermitian { row: 2, column: 1, .. }));
    }
    let [one, i] = [Complex64::ONE, Complex64::I];
    let with = |above| matrix(2, &[(0, 0, one), (1, 0, i), (0, 1, above), (1, 1, one)]);
    assert!(with(-i).check_hermitian().is_ok() && with(i).check_hermitian().is_err());
}

#[test]
fn a_hopeless_factor_is_refused_from_its_counts() {
    // The rows below its supernodes alone would take gigabytes.
    let (n, rng) = (400_000, &mut Rng::with_seed(49));
    let edges = Vec::from_iter((1..n).flat_map(|i| [(i, rng.usize(..i)), (i, rng.usize(..i))]));
    let a = matrix(n, &graphs::positive::<f64>(rng, n, &edges));
    let analysis = Analysis::new(&a, Ordering::Natural).unwrap();
    assert!(matches!(fault(analysis.factor(&a)), Fault::MemoryLimit { .. }));
}

#[test]
fn bad_patterns_and_orderings_are_named() {
    let (a, entries) = (matrix(3, &chain()), chain());
    assert!(matches!(
        fault(Factor::new(&matrix(3, &entries[..4]))),
        Fault::MissingDiagonal { row: 2, .. }
    ));
    let given = |order: &[usize]| fault(Analysis::new(&a, Ordering::Given(order)));
    assert!(matches!(given(&[0, 2, 0]), Fault::NotAPermutation { position: 2, .. }));
    assert!(matches!(given(&[0, 3, 1]), Fault::NotAPermutation { position: 1, .. }));
    assert!(matches!(given(&[0, 1]), Fault::Length { .. }));

    let factor = Factor::new(&a).unwrap();
    let more = matrix(3, &[&entries[..], &[(0, 2, 0.5)]].concat());
    assert!(matches!(fault(factor.refactor(&more)), Fault::OtherPattern { row: 2, column: 0, .. }));
    assert!(matches!(fault(factor.fwd(&more)), Fault::OtherPattern { row: 2, column: 0, .. }));
    assert!(matches!(
        fault(factor.fwd(&matrix(4, &entries))),
        Fault::Length { len: 4, expected: 3, .. }
    ));
    let mut foreign = Factor::new(&a).unwrap().filled(&a).unwrap();
    assert_eq!(fault(factor.rev_in_place(&mut foreign)), Fault::OtherAnalysis);
    assert!(foreign.to_matrix().unwrap().values().contains(&4.0));
}

#[cfg(feature = "metis")]
#[test]
fn the_automatic_ordering_dissects_only_what_is_costly() {
    for (sides, expected) in [([20, 20, 2], Ordering::Amd), ([26; 3], Ordering::Metis)] {
        let n = sides.iter().product();
        let a =
            matrix(n, &graphs::positive::<f64>(&mut Rng::with_seed(50), n, &graphs::grid(&sides)));
        let [found, expected] = [Ordering::Auto, expected].map(|x| Analysis::new(&a, x).unwrap());
        assert!(found.permutation() == expected.permutation(), "{sides:?}");
    }
}

#[test]
fn bad_factors_are_named() {
    let given =
        |entries: &[_], order| fault(Factor::<f64>::from_factor(&matrix(3, entries), order));
    let diagonal = [(0, 0, 1.0), (1, 1, 1.0), (2, 2, 1.0)];
    assert!(matches!(
        given(&[&diagonal[..], &[(1, 0, 1.0), (2, 0, 1.0)]].concat(), None),
        Fault::NotClosed { row: 2, column: 1, .. }
    ));
    assert!(matches!(
        given(&[&diagonal[..], &[(0, 1, 1.0)]].concat(), None),
        Fault::NotLower { row: 0, column: 1, .. }
    ));
    assert!(matches!(given(&diagonal[1..], None), Fault::MissingDiagonal { row: 0, .. }));
    assert!(matches!(given(&diagonal, Some(&[0, 0, 1])), Fault::NotAPermutation { .. }));
    assert!(matches!(
        given(&[&diagonal[..], &[(0, 0, -1.0)]].concat(), Some(&[2, 0, 1])),
        Fault::BadDiagonal { row: 2, .. }
    ));
}

#[test]
fn a_failed_pivot_is_named_by_the_callers_row() {
    let rng = &mut Rng::with_seed(47);
    let a = matrix(4900, &graphs::positive::<f64>(rng, 4900, &graphs::grid(&[70, 70])));
    let analysis = Analysis::new(&a, Ordering::Amd).unwrap();
    let order = analysis.permutation();
    for (threads, bad) in
        [1, 3].into_iter().flat_map(|threads| [0, 2000, 4800, 4899].map(|k| (threads, order[k])))
    {
        for x in [-1.0, f64::NAN, f64::INFINITY] {
            let values = Vec::from_iter(
                a.entries().map(|(i, j, old)| if (i, j) == (bad, bad) { x } else { old }),
            );
            let result = analysis
                .clone()
                .with_options(Options::new().threads(threads))
                .factor(&a.with_values(values).unwrap());
            assert!(matches!(fault(result), Fault::NotPositiveDefinite { row, .. } if row == bad));
        }
    }
}

#[test]
fn a_factor_past_the_memory_limit_is_refused() {
    // In its own order this arrow fills completely.
    let arrow = |n: usize| {
        matrix(
            n,
            &graphs::positive::<f64>(
                &mut Rng::with_seed(48),
                n,
                &Vec::from_iter((1..n).map(|i| (i, 0))),
            ),
        )
    };
    let within = |a: &Matrix<f64>, ordering, limit| {
        Analysis::new(a, ordering)?.with_options(Options::new().memory_limit(limit)).factor(a)
    };
    let a = &arrow(1000);
    assert!(matches!(
        fault(within(a, Ordering::Natural, 7_999_999)),
        Fault::MemoryLimit { bytes: 8_000_000, .. }
    ));
    assert!(
        within(a, Ordering::Natural, 8_000_000).is_ok()
            && within(a, Ordering::Amd, 100_000).is_ok()
    );
    let large = &arrow(33_000);
    let error = Analysis::new(large, Ordering::Natural).unwrap().factor(large).unwrap_err();
    assert_eq!(
        error.to_string(),
        "the factor takes at least 8712000000 bytes (8.1 GiB), past the memory limit of 8589934592"
    );
}

#[cfg(all(feature = "sprs", feature = "faer"))]
#[test]
fn the_matrices_of_sprs_and_faer_are_accepted() {
    use faer::sparse::{SparseColMatRef, SymbolicSparseColMatRef};
    let entries = |a: Matrix<f64>| Vec::from_iter(a.entries());
    let mirrored = Vec::from_iter(chain().iter().map(|&(i, j, x)| (j, i, x)));
    // A slice of sprs's has pointers that do not start at 0.
    let wide = sprs::CsMatI::<f64, u32, i64>::new_csc(
        (3, 4),
        vec![0, 1, 3, 5, 6],
        vec![2, 0, 1, 1, 2, 2],
        vec![9.0, 4.0, 2.0, 2.0, 1.0, 2.0],
    );
    assert_eq!(entries(Matrix::try_from(&wide.slice_outer(1..4)).unwrap()), chain());
    assert_eq!(
        entries(Matrix::try_from(&wide.slice_outer(1..4).transpose_view()).unwrap()),
        mirrored
    );
    assert!(matches!(Matrix::try_from(&wide), Err(Error::NotSquare { .. })));

    let with_gap = SymbolicSparseColMatRef::<u32>::new_checked(
        3,
        3,
        &[0, 3, 5, 6],
        Some(&[2, 2, 1]),
        &[0, 1, 0, 1, 2, 2],
    );
    let a = SparseColMatRef::new(with_gap, &[4.0, 2.0, 9.0, 2.0, 1.0, 2.0]);
    assert_eq!(entries(Matrix::try_from(a).unwrap()), chain());
    assert_eq!(entries(Matrix::try_from(a.transpose()).unwrap()), mirrored);
}

#[test]
fn the_terms_of_a_sum_have_values_in_one_order() {
    let z = |re, im| choldiff_harness::Complex64::new(re, im);
    // An upper triangle with an entry stored twice, and a matrix with both triangles.
    let upper = Matrix::from_rows(3, &[0, 2, 2, 2], &[2, 2], [z(1.0, 1.0), z(0.0, 1.0)]).unwrap();
    let both = Matrix::from_columns(
        3,
        &[0, 1, 3, 3],
        &[1, 0, 1],
        [z(0.0, 1.0), z(0.0, -1.0), z(5.0, 0.0)],
    )
    .unwrap();
    let analysis = Analysis::of_sum(&[&upper, &both], Ordering::Amd).unwrap();
    let mut values = analysis.values(&upper).unwrap() + analysis.values(&both).unwrap();
    analysis.diagonal().unwrap().into_iter().for_each(|k| values[k] += z(4.0, 0.0));
    let sigma = analysis.matrix(&values).unwrap();
    let expected = ndarray::array![
        [z(4.0, 0.0), z(0.0, -1.0), z(1.0, 2.0)],
        [z(0.0, 1.0), z(9.0, 0.0), z(0.0, 0.0)],
        [z(1.0, -2.0), z(0.0, 0.0), z(4.0, 0.0)]
    ];
    assert_eq!(sigma.matmul(&ndarray::Array2::eye(3)).unwrap(), expected);
    assert!((analysis.factor(&sigma).unwrap().log_det() - f64::ln(95.0)).abs() < 1e-14);

    let outside = Analysis::of_sum(&[&both], Ordering::Amd).unwrap().values(&upper);
    assert!(matches!(outside, Err(Error::Sparse(Fault::OtherPattern { row: 2, column: 0, .. }))));
    assert!(Analysis::of_sum::<f64>(&[], Ordering::Amd).is_err());
}
