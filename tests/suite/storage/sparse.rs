//! Sparse factors of many shapes, against the reference.

use std::ops::Range;

use choldiff::sparse::{Analysis, Factor, Filled, Matrix, Ordering};
use choldiff::{Error, Gradient, Options, Uplo};
use choldiff_harness::graphs::{self, Entries};
use choldiff_harness::matrices::{hermitian, lower, random};
use choldiff_harness::{Rng, Wide, for_each_type, widen};
use ndarray::{Array1, Array2, Axis};

use super::reference::{Mask, Reference, assert_near, assert_residuals, masked, random_on};
use super::table::{Case, Stored};
use crate::common::Tested;

pub fn matrix<T: Tested>(n: usize, entries: &[(usize, usize, T)]) -> Matrix<T> {
    let (pointers, rows, values) = graphs::compressed(n, entries);
    Matrix::from_columns(n, &pointers, &rows, values).unwrap()
}

/// A copy of what is stored, and where.
pub fn dense<T: Tested>(a: &Matrix<T>) -> (Wide, Mask) {
    let (mut values, mut mask) = (Wide::zeros([a.order(); 2]), Mask::default([a.order(); 2]));
    a.entries().for_each(|(i, j, x)| (values[(i, j)], mask[(i, j)]) = (x.widen(), true));
    (values, mask)
}

/// The values of `a` at the entries of `like`.
fn on<T: Tested>(like: &Matrix<T>, a: &Wide) -> Matrix<T> {
    like.with_values(Vec::from_iter(like.entries().map(|(i, j, _)| T::narrow(a[(i, j)])))).unwrap()
}

fn permuted(a: &Wide, order: &[usize]) -> Wide {
    a.select(Axis(0), order).select(Axis(1), order)
}

/// The pattern of the factor, by elimination.
fn fill(sigma: &Wide) -> Mask {
    let mut mask = Mask::from_shape_fn(sigma.dim(), |(i, j)| i >= j && sigma[(i, j)] != 0.0.into());
    for j in 0..mask.nrows() {
        let rows = Vec::from_iter((j + 1..mask.nrows()).filter(|&i| mask[(i, j)]));
        rows.iter().for_each(|&i| mask[(i, rows[0])] = true);
    }
    mask
}

fn agrees<T: Tested>(rng: &mut Rng, a: &Matrix<T>, factor: &Factor<T>, what: &str) {
    let (order, (sigma, stored_in_a)) = (factor.analysis().permutation(), dense(a));
    let mut back = vec![0; order.len()];
    order.iter().enumerate().for_each(|(k, &row)| back[row] = k);
    let there = |a: &Wide| lower(&permuted(&hermitian(a), order));
    let (sigma, l_pattern) = (there(&sigma), factor.matrix().unwrap());
    let (l, mask) = dense(&l_pattern);
    assert_eq!(mask, fill(&sigma), "{what}");
    let reference = &Reference::new(&sigma);
    let stored = |a: &Wide| factor.filled(&on(&l_pattern, a)).unwrap();
    let unstored = |a: &Filled<T>| dense(&a.to_matrix().unwrap()).0;
    // The diagonal keeps its imaginary part, which the library must ignore.
    let like_sigma = |x: &Wide| on(a, &permuted(&(hermitian(x) + x - lower(x)), &back));
    let in_factors_order = |x: &Matrix<T>| there(&dense(x).0);
    let sigma_mask =
        &there(&stored_in_a.mapv(|is_stored| f64::from(is_stored).into())).mapv(|x| x.re != 0.0);
    let matrix = Stored {
        mask: sigma_mask,
        store: &like_sigma,
        read: &in_factors_order,
        read_new: &in_factors_order,
    };
    let triangle = Stored { mask: &mask, store: &stored, read: &unstored, read_new: &unstored };
    assert_near::<T>(&l, &reference.l, what);
    Case { factor, reference, order, matrix, triangle, what }.check(rng);

    let [sigma_dot, z_bar] = &[(); 2].map(|()| random_on::<T>(rng, sigma_mask));
    let l_bar = random_on::<T>(rng, &mask);
    let (l_dot, mut t) = (factor.fwd(&like_sigma(sigma_dot)).unwrap(), stored(&l_bar));
    factor.rev_in_place(&mut t).unwrap();
    assert_residuals::<T>(
        &mask,
        [&sigma, &l],
        [sigma_dot, &unstored(&l_dot)],
        [&l_bar, &unstored(&t)],
        what,
    );

    let agree = |found: Result<Matrix<T>, Error>, expected: &Wide| {
        assert_near::<T>(&in_factors_order(&found.unwrap()), &masked(expected, sigma_mask), what);
    };
    agree(factor.selected_inverse_fwd(&l_dot), &reference.inverse_dot(sigma_dot));
    let mut sum = factor.zeros().unwrap();
    factor.selected_inverse_rev(&like_sigma(z_bar), &mut sum).unwrap();
    agree(factor.rev(&sum, Gradient::Triangle), &reference.inverse_t(z_bar));
}

fn random_edges(rng: &mut Rng, n: usize, share: f64) -> Vec<(usize, usize)> {
    (0..n).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|_| rng.f64() < share).collect()
}

pub fn rules_agree<T: Tested>(orders: &Range<usize>) {
    let rng = &mut Rng::with_seed(41);
    let apart = |edges: Vec<(usize, usize)>| {
        edges.iter().flat_map(|&(i, j)| (0..3).map(move |k| (3 * i + k, 3 * j + k))).collect()
    };
    let mut cases = vec![
        ("empty", 0, vec![]),
        ("diagonal", 9, vec![]),
        ("chain", 50, graphs::grid(&[50])),
        ("arrow down", 60, (0..59).map(|j| (59, j)).collect()),
        ("arrow up", 70, (1..70).map(|i| (i, 0)).collect()),
        ("disconnected", 65, apart(graphs::grid(&[4, 5]))),
        ("square", 144, graphs::grid(&[12, 12])),
        ("cube", 180, graphs::grid(&[5, 6, 6])),
    ];
    cases.extend(
        [(1, 1.0), (12, 1.0), (25, 0.1), (40, 0.04), (90, 0.02), (130, 0.07)]
            .map(|(n, share)| ("random", n, random_edges(rng, n, share))),
    );
    for (name, n, edges) in cases.into_iter().filter(|case| orders.contains(&case.1)) {
        let (a, mut shuffled) =
            (matrix(n, &graphs::positive::<T>(rng, n, &edges)), Vec::from_iter(0..n));
        rng.shuffle(&mut shuffled);
        let metis = cfg!(feature = "metis").then_some(Ordering::Metis);
        for ordering in
            [Ordering::Amd, Ordering::Natural, Ordering::Given(&shuffled)].into_iter().chain(metis)
        {
            let factor = Analysis::new(&a, ordering).unwrap().factor(&a).unwrap();
            agrees(rng, &a, &factor, &format!("{name} of {n}, {ordering:?}"));
            assert!(
                ordering != Ordering::Given(&shuffled)
                    || factor.analysis().permutation() == shuffled
            );
        }
    }
}

fn given_factors_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(42);
    let a = matrix(80, &graphs::positive::<T>(rng, 80, &graphs::grid(&[8, 10])));
    let own = Factor::new(&a).unwrap();
    let mut entries = Vec::from_iter(own.matrix().unwrap().entries());
    rng.shuffle(&mut entries);
    let l = matrix(80, &entries);
    let given = Factor::from_factor(&l, Some(own.analysis().permutation())).unwrap();
    assert_eq!(given.matrix().unwrap(), l);
    let [found, expected] = [&given, &own].map(|factor| {
        let l_dot = factor.fwd(&a).unwrap();
        [
            dense(&l_dot.to_matrix().unwrap()).0,
            masked(&dense(&factor.rev(&l_dot, Gradient::Symmetric).unwrap()).0, &dense(&a).1),
        ]
    });
    (0..2).for_each(|k| assert_near::<T>(&found[k], &expected[k], "a given factor"));
}

#[test]
fn a_factor_from_elsewhere_is_accepted() {
    for_each_type!(given_factors_agree());
}

/// One result of each kind of pass over the tree.
fn results<T: Tested>(a: &Matrix<T>, threads: usize) -> Vec<Vec<T>> {
    let analysis =
        Analysis::new(a, Ordering::Amd).unwrap().with_options(Options::new().threads(threads));
    let factor = analysis.factor(a).unwrap();
    let l_dot = factor
        .fwd(&a.with_values(Vec::from_iter(a.values().iter().map(|&x| x * x))).unwrap())
        .unwrap();
    let all = [
        factor.matrix(),
        l_dot.to_matrix(),
        factor.rev(&l_dot, Gradient::Triangle),
        factor.selected_inverse_fwd(&l_dot),
    ];
    all.map(|x| x.unwrap().values().to_vec()).into()
}

fn teams_agree<T: Tested>() {
    let rng = &mut Rng::with_seed(43);
    let copies = |count: usize, n: usize, edges: Vec<(usize, usize)>| {
        (
            count * n,
            (0..count)
                .flat_map(|k| edges.iter().map(move |&(i, j)| (k * n + i, k * n + j)))
                .collect(),
        )
    };
    let cases: [(usize, Vec<_>); 5] = [
        (6400, graphs::grid(&[80, 80])),
        (3375, graphs::grid(&[15, 15, 15])),
        copies(3000, 6, graphs::grid(&[2, 3])),
        copies(100, 125, graphs::grid(&[5, 5, 5])),
        copies(2, 4000, graphs::grid(&[4, 5, 200])),
    ];
    for (n, edges) in cases {
        let a = matrix(n, &graphs::positive::<T>(rng, n, &edges));
        let (one, many) = (results(&a, 1), results(&a, 5));
        for team in [&results(&a, 2), &many] {
            for (found, expected) in team.iter().zip(&one) {
                // As one row, so that the bound does not grow with n.
                let [found, expected] =
                    [found, expected].map(|x| widen(&Array1::from(x.clone()).insert_axis(Axis(0))));
                assert_near::<T>(&found, &expected, "threads");
            }
        }
        assert!(results(&a, 5) == many, "a team gave other bits");
    }
}

#[test]
fn any_team_agrees_with_one_thread_and_with_itself() {
    teams_agree::<f64>();
    teams_agree::<choldiff_harness::Complex32>();
}

#[test]
fn a_chain_of_a_million_runs_on_a_small_stack() {
    // The precision of a stationary autoregression, whose variance is 1/(1 − ρ²) everywhere.
    let n = 1_000_000;
    let diagonal = (0..n).map(|k| (k, k, if k == 0 || k == n - 1 { 1.0 } else { 1.25 }));
    let a = matrix::<f64>(n, &Vec::from_iter(diagonal.chain((1..n).map(|k| (k, k - 1, -0.5)))));
    let work = move || {
        for ordering in [Ordering::Natural, Ordering::Amd] {
            let factor = Analysis::new(&a, ordering).unwrap().factor(&a).unwrap();
            let z = factor.selected_inverse().unwrap();
            assert!(
                z.entries()
                    .all(|(i, j, x)| (x - if i == j { 4.0 } else { 2.0 } / 3.0).abs() < 1e-13)
            );
            assert!((factor.log_det_fwd(&factor.fwd(&a).unwrap()).unwrap() - 1e6).abs() < 1e-6);
            assert!((factor.solve(&Array1::ones(n)).unwrap()[n / 2] - 4.0).abs() < 1e-13);
            assert_eq!(factor.matrix().unwrap().values().len(), 2 * n - 1);
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(work).unwrap().join().unwrap();
}

fn has_small_residuals<T: Tested>(n: usize, entries: &Entries<f64>, name: &str) {
    let rng = &mut Rng::with_seed(44);
    let a =
        matrix(n, &Vec::from_iter(entries.iter().map(|&(i, j, x)| (i, j, T::narrow(x.into())))));
    let factor = Factor::new(&a).unwrap();
    let there = |a: &Wide| lower(&permuted(&hermitian(a), factor.analysis().permutation()));
    let ((sigma, stored), l_pattern) = (dense(&a), factor.matrix().unwrap());
    let (l, mask) = dense(&l_pattern);
    let (sigma_dot, l_bar) = (random_on::<T>(rng, &stored), random_on::<T>(rng, &mask));
    let (l_dot, mut t) =
        (factor.fwd(&on(&a, &sigma_dot)).unwrap(), factor.filled(&on(&l_pattern, &l_bar)).unwrap());
    factor.rev_in_place(&mut t).unwrap();
    let [l_dot, t] = [l_dot, t].map(|x| dense(&x.to_matrix().unwrap()).0);
    assert_residuals::<T>(
        &mask,
        [&there(&sigma), &l],
        [&there(&sigma_dot), &l_dot],
        [&l_bar, &t],
        name,
    );
}

/// The dense sweeps are given the same factor, so the matrix's condition counts only once.
fn matches_the_dense_sweeps(n: usize, entries: &Entries<f64>, name: &str) {
    let factor = Factor::new(&matrix(n, entries)).unwrap();
    let l = factor.matrix().unwrap();
    let input = l
        .with_values(
            random::<f64>(&mut Rng::with_seed(45), (l.values().len(), 1))
                .into_raw_vec_and_offset()
                .0,
        )
        .unwrap();
    let full = |a: &Matrix<f64>| {
        let mut full = Array2::zeros((n, n));
        a.entries().for_each(|(i, j, x)| full[(i, j)] = x);
        full
    };
    let (mut l_dot, mut t) = (factor.filled(&input).unwrap(), factor.filled(&input).unwrap());
    factor.fwd_in_place(&mut l_dot).unwrap();
    factor.rev_in_place(&mut t).unwrap();
    for (found, sweep) in [l_dot, t].iter().zip([choldiff::potrf_fwd, choldiff::potrf_rev]) {
        let (found, mut expected) = (found.to_matrix().unwrap(), full(&input));
        sweep(Uplo::Lower, &full(&l), &mut expected).unwrap();
        let (error, size) = found.entries().fold((0.0, 0.0), |sums, (i, j, x)| {
            (sums.0 + (x - expected[(i, j)]).abs(), sums.1 + x.abs())
        });
        assert!(error < 30.0 * n as f64 * f64::EPSILON * size, "{name}: {}", error / size);
    }
}

#[test]
fn the_public_matrices_agree_with_the_dense_sweeps() {
    let Some(folder) = crate::public_matrices::folder() else { return };
    for name in ["lund_a.mtx", "494_bus.mtx", "1138_bus.mtx", "bcsstk16.mtx"] {
        let (n, entries) = graphs::read_market(&folder.join(name));
        matches_the_dense_sweeps(n, &entries, name);
        if n < 2000 {
            for_each_type!(has_small_residuals(n, &entries, name));
        }
    }
}

/// Several vectors are copied side by side, in slabs and in groups. One alone is not.
fn many_vectors_agree<T: Tested>(sides: &[usize]) {
    let (rng, n) = (&mut Rng::with_seed(43), sides.iter().product());
    let a = matrix(n, &graphs::positive::<T>(rng, n, &graphs::grid(sides)));
    let f = Analysis::new(&a, Ordering::Amd).unwrap().factor(&a).unwrap();
    let moved = &f.fwd(&a).unwrap();
    let rules = |[x, y]: [&Array2<T>; 2], l_bar: &mut Filled<T>| {
        let results = [
            f.solve(x),
            f.solve_fwd(x, moved, y),
            f.solve_rev(x, y, l_bar),
            f.product_rev(x, y, l_bar),
        ];
        results.map(Result::unwrap)
    };
    for count in [2, 16, 75] {
        let [x, y] = &[(); 2].map(|()| random::<T>(rng, (n, count)));
        let [mut together, mut alone] = [(); 2].map(|()| f.zeros().unwrap());
        let (all, what) = (rules([x, y], &mut together), &format!("{count} vectors"));
        for k in 0..count {
            let [x, y] = &[x, y].map(|x| x.select(Axis(1), &[k]));
            for (all, own) in all.iter().zip(rules([x, y], &mut alone)) {
                assert_near::<T>(&widen(&all.select(Axis(1), &[k])), &widen(&own), what);
            }
        }
        let [together, alone] = [together, alone].map(|l_bar| dense(&l_bar.to_matrix().unwrap()).0);
        assert_near::<T>(&together, &alone, what);
    }
}

#[test]
fn many_vectors_come_out_as_each_would_alone() {
    // The first has supernodes, and the second is so nearly a tree that it has none.
    for_each_type!(many_vectors_agree(&[7, 7, 7]));
    for_each_type!(many_vectors_agree(&[3, 40]));
}

#[test]
fn hubs_below_the_usual_bound_are_ordered_last_and_add_no_fill() {
    // Each hub has 600 leaves, and 10√n is 1550.
    let (rng, hubs) = (&mut Rng::with_seed(44), 40);
    let (n, edges) =
        (601 * hubs, Vec::from_iter((hubs..601 * hubs).map(|leaf| (leaf, leaf % hubs))));
    let a = matrix(n, &graphs::positive::<f64>(rng, n, &edges));
    let factor = Analysis::new(&a, Ordering::Amd).unwrap().factor(&a).unwrap();
    assert!(factor.analysis().permutation()[n - hubs..].iter().all(|&row| row < hubs));
    assert_eq!(factor.matrix().unwrap().values().len(), n + edges.len());
}
