//! Every kernel, on each instruction set that this machine has.

use choldiff_harness::layout::{Layout, Stack};
use choldiff_harness::matrices::{adjoint, lower, random, random_factor, random_positive, tril};
use choldiff_harness::residual::{self, THRESHOLD, relative_error};
use choldiff_harness::{Number, Rng, for_each_type, widen};
use choldiff_kernels::{BatchTask, Element, Kernels, MAX_BATCH_ORDER, MAX_ORDER};
use ndarray::s;

/// Each instruction set, with the operands in each layout and in two different ones.
fn cases() -> impl Iterator<Item = (Kernels, Layout, Layout)> {
    let pairs = Layout::ALL.map(|x| (x, x)).into_iter().chain([(Layout::ROWS, Layout::COLUMNS)]);
    pairs.flat_map(|(x, y)| Kernels::available().map(move |kernels| (kernels, x, y)))
}

fn sweeps<T: Element + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let (l, input) = (random_factor::<T>(rng, n), random::<T>(rng, (n, n)));
    for case @ (kernels, l_layout, a_layout) in cases() {
        let (stored, mut a) = (l_layout.store_lower(&l), a_layout.store_lower(&input));
        let mut b = a.clone();
        kernels.forward(stored.view(), a.view_mut());
        kernels.reverse(stored.view(), b.view_mut());
        let ratios =
            [residual::forward(&l, &input, &a.take()), residual::reverse(&l, &input, &b.take())];
        assert!(ratios.iter().all(|&r| r < THRESHOLD), "{ratios:?}: {} n={n} {case:?}", T::NAME);
    }
}

#[test]
fn every_level_solves_the_equations_of_the_sweeps() {
    for n in (0..=70).chain([97, 129, 200]) {
        for_each_type!(sweeps(n));
    }
    sweeps::<f64>(MAX_ORDER);
}

fn products<T: Element + Number>(m: usize, n: usize) {
    let rng = &mut Rng::with_seed((m * n) as u64);
    let (l, b, c) =
        (random_factor::<T>(rng, n), random::<T>(rng, (m, n)), random::<T>(rng, (m, n)));
    let (wide_l, wide_b, wide_c) = (lower(&l), widen(&b), widen(&c));
    let trmm = &wide_c - wide_b.dot(&adjoint(&wide_l));
    let gemmt = tril(&(&wide_l - adjoint(&wide_b).dot(&wide_c)));
    for case @ (kernels, l_layout, layout) in cases() {
        let (l, b, c) = (l_layout.store_lower(&l), l_layout.store(&b), layout.store(&c));
        let [mut x, mut y, mut z, mut t] = [&c, &c, &c, &l].map(Clone::clone);
        let (mut banded, edge) = (l.clone(), n / 32 * 16);
        for rows in [0..edge, edge..n] {
            let (band, left) = (s![rows.clone(), ..rows.end], s![.., ..rows.end]);
            let (b, c) = (b.view().slice_move(s![.., rows]), c.view().slice_move(left));
            kernels.gemmt(b, c, banded.view_mut().slice_move(band));
        }
        kernels.trsm(l.view(), x.view_mut());
        kernels.trsm_adjoint(l.view(), y.view_mut());
        kernels.trmm(b.view(), l.view(), z.view_mut());
        kernels.gemmt(b.view(), c.view(), t.view_mut());
        let errors = [
            relative_error(&widen(&x.take()).dot(&wide_l), &wide_c),
            relative_error(&widen(&y.take()).dot(&adjoint(&wide_l)), &wide_c),
            relative_error(&z.take(), &trmm),
            relative_error(&t.take(), &gemmt),
            relative_error(&banded.take(), &gemmt),
        ];
        let bound = 4.0 * (m + n) as f64 * T::ROUNDOFF;
        assert!(errors.iter().all(|&e| e <= bound), "{errors:?}: {} {m}×{n} {case:?}", T::NAME);
    }
}

#[test]
fn every_level_matches_ndarray_on_the_products() {
    for m in [0, 1, 7, 24, 50, 300] {
        for n in [0, 1, 3, 8, 13, 24, 37, 49, 70] {
            for_each_type!(products(m, n));
        }
    }
}

/// 19 matrices fill some registers and not the last. Number 2 is not positive definite.
fn batches<T: Element + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let mut sigma: Vec<_> = (0..19).map(|_| random_positive::<T>(rng, n)).collect();
    let input: Vec<_> = (0..19).map(|_| random::<T>(rng, (n, n))).collect();
    sigma[2][(n / 2, n / 2)] = -T::one();
    for case @ (kernels, l_layout, a_layout) in cases() {
        let (mut failed, mut l) = (Vec::new(), Stack::new(l_layout, n, &sigma));
        let report = &mut |index, entry| failed.push((index, entry));
        kernels.factor_batch(l.view_mut(), report);
        let [l_dot, t] = [BatchTask::Forward, BatchTask::Reverse].map(|task| {
            let mut a = Stack::new(a_layout, n, &input);
            kernels.sweep_batch(task, l.view(), a.view_mut(), report);
            a.take()
        });
        let l = l.take();
        assert_eq!(failed, [(2, n / 2); 3], "{} n={n} {case:?}", T::NAME);
        assert_eq!([&l[2], &l_dot[2], &t[2]], [&sigma[2], &input[2], &input[2]].map(|a| tril(a)));
        for k in (0..19).filter(|&k| k != 2) {
            let ratios = [
                residual::factorization(&sigma[k], &l[k]),
                residual::forward(&l[k], &input[k], &l_dot[k]),
                residual::reverse(&l[k], &input[k], &t[k]),
            ];
            assert!(
                ratios.iter().all(|&r| r < THRESHOLD),
                "{ratios:?}: {} n={n} {case:?}",
                T::NAME
            );
        }
    }
}

#[test]
fn every_level_keeps_the_lanes_of_a_batch_apart() {
    for n in (1..=10).chain([17, MAX_BATCH_ORDER]) {
        for_each_type!(batches(n));
    }
}

#[test]
fn the_best_level_is_first_and_the_portable_one_last() {
    let names: Vec<_> = Kernels::available().map(Kernels::name).collect();
    println!("instruction sets under test: {names:?}");
    assert_eq!((names[0], names[names.len() - 1]), (Kernels::best().name(), "portable"));
    #[cfg(target_arch = "x86_64")]
    assert_eq!(
        names.contains(&"AVX2"),
        is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma")
    );
}

#[test]
#[should_panic(expected = "assertion failed")]
fn operands_that_do_not_conform_are_refused() {
    let (l, mut a) = (ndarray::Array2::<f64>::eye(20), ndarray::Array2::zeros((20, 19)));
    Kernels::best().reverse(l.view(), a.view_mut());
}
