//! Every kernel, on each instruction set that this machine has.

use choldiff_harness::layout::{Batch, Layout, Stored};
use choldiff_harness::matrices::{
    adjoint, lower, product, random, random_factor, random_positive, tril,
};
use choldiff_harness::residual::{self, THRESHOLD, relative_error};
use choldiff_harness::{Complex64, Number, Rng, Wide, for_each_type, widen};
use choldiff_kernels::{
    Element, Kernels, Level, MAX_BATCH_ORDER, MAX_ORDER, Shape, Step, Term, TriangleMask, is_pivot,
};
use ndarray::{Array2, ArrayView2, Axis, s};

fn levels() -> impl Iterator<Item = Kernels> {
    Level::available().map(|level| Kernels::of(level).with_buffer().unwrap())
}

/// Each instruction set, with the operands in each layout and in two different ones.
fn cases() -> impl Iterator<Item = (Kernels, Layout, Layout)> {
    cases_among(|_| true)
}

fn cases_among(is_wanted: fn(&Level) -> bool) -> impl Iterator<Item = (Kernels, Layout, Layout)> {
    let pairs = Layout::ALL.map(|x| (x, x)).into_iter().chain([(Layout::ROWS, Layout::COLUMNS)]);
    let kernels = |level| Kernels::of(level).with_buffer().unwrap();
    pairs.flat_map(move |(x, y)| {
        Level::available().filter(is_wanted).map(move |level| (kernels(level), x, y))
    })
}

fn sweeps<T: Element + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let (l, input) = (random_factor::<T>(rng, n), random::<T>(rng, (n, n)));
    for (mut kernels, l_layout, a_layout) in cases() {
        let case = (format!("{kernels:?}"), l_layout, a_layout);
        let (stored, mut a) = (l_layout.store_lower(&l), a_layout.store_lower(&input));
        let mut b = a.clone();
        let one = T::one().re();
        let s = widen(
            &kernels.reverse_to_new(one, stored.view(), a.view(), a_layout.column_major).unwrap(),
        );
        let mut t = choldiff_harness::narrow::<T>(&s);
        t.diag_mut().mapv_inplace(|d| d / (T::one() + T::one()));
        assert!(
            s == adjoint(&s) && residual::reverse(&l, &input, &t) < THRESHOLD,
            "{} n={n} {case:?}",
            T::NAME
        );
        kernels.forward(stored.view(), a.view_mut());
        kernels.reverse(stored.view(), b.view_mut());
        let ratios =
            [residual::forward(&l, &input, &a.take()), residual::reverse(&l, &input, &b.take())];
        assert!(ratios.iter().all(|&r| r < THRESHOLD), "{ratios:?}: {} n={n} {case:?}", T::NAME);
    }
}

#[test]
fn every_level_solves_the_equations_of_the_sweeps() {
    (0..=70).for_each(|n| for_each_type!(sweeps(n)));
}

#[test]
fn large_sweeps_are_packed_in_the_buffer() {
    for n in [97, 129, 200] {
        for_each_type!(sweeps(n));
    }
    sweeps::<f64>(MAX_ORDER);
}

/// The matrix has `good` positive definite minors.
fn factors<T: Element + Number>(n: usize, good: usize) {
    let mut sigma = random_positive::<T>(&mut Rng::with_seed(n as u64), n);
    sigma.diag_mut().slice_mut(s![good..]).fill(T::zero());
    let lead = s![..good, ..good];
    for (mut kernels, layout, _) in cases() {
        let mut a = layout.store_lower(&sigma);
        assert_eq!(kernels.factor(a.view_mut()), (good < n).then_some(good));
        let l = a.take();
        let ratio = residual::factorization(&sigma.slice(lead), &l.slice(lead));
        assert!(ratio < THRESHOLD, "{ratio}: {} n={n} {kernels:?} {layout:?}", T::NAME);
        assert!(good == n || !is_pivot(l[(good, good)]));
    }
}

#[test]
fn every_level_factors_up_to_the_pivot_that_fails() {
    for n in (0..=50).chain([65, 131]) {
        for_each_type!(factors(n, n));
        for_each_type!(factors(n, n * 2 / 3));
    }
}

fn solves<T: Element + Number>(m: usize, n: usize) {
    let rng = &mut Rng::with_seed((m * n) as u64);
    let (l, b) = (random_factor::<T>(rng, n), random::<T>(rng, (m, n)));
    let bound = 4.0 * (m + n) as f64 * T::ROUNDOFF;
    for (mut kernels, l_layout, layout) in cases() {
        let stored = l_layout.store_lower(&l);
        for (is_adjoint, wide) in [(false, lower(&l)), (true, adjoint(&lower(&l)))] {
            let mut x = layout.store(&b);
            kernels.trsm(is_adjoint, stored.view(), None, x.view_mut());
            let error = relative_error(&widen(&x.take()).dot(&wide), &widen(&b));
            assert!(error <= bound, "{error}: {} {m}×{n} {kernels:?} {layout:?}", T::NAME);
            if m == 1 && l_layout != Layout::SCATTERED {
                let (a, mut x) = (Term::lower(stored.view()), Layout::COLUMNS.store(&b.t()));
                assert!(kernels.trsv(if is_adjoint { a.adjoint() } else { a }, x.view_mut()));
                let error = relative_error(&wide.dot(&widen(&x.take())), &widen(&b.t()));
                assert!(error <= bound, "{error}: {} n={n} {kernels:?} {layout:?}", T::NAME);
            }
        }
    }
}

#[test]
fn every_level_solves_with_a_triangle() {
    for m in [0, 1, 7, 24, 50] {
        for n in [0, 1, 3, 8, 13, 24, 37, 49, 70] {
            for_each_type!(solves(m, n));
        }
    }
}

/// C − A Bᴴ − B Aᴴ or C − A Aᴴ, before and after A is solved for.
fn updates<T: Element + Number>(n: usize, width: usize) {
    let rng = &mut Rng::with_seed((n * width) as u64);
    let [a, b] = [(); 2].map(|()| random::<T>(rng, (n, width)));
    let [l, l_dot] = [(); 2].map(|()| random_factor::<T>(rng, width));
    let (c, bound) = (random::<T>(rng, (n, n)), 4.0 * (n + width) as f64 * T::ROUNDOFF);
    let cases = cases_among(|level| level.has_special_kernels());
    for (case, (mut kernels, c_layout, layout)) in cases.enumerate() {
        let (has_tangent, solves) = (case % 2 == 0, case % 3 != 0);
        let (mut x, mut result) = (layout.store(&a), c_layout.store_lower(&c));
        let (b, [l, l_dot]) = (
            (layout.store(&b), widen(&b)),
            [&l, &l_dot].map(|l| (layout.store_lower(l), lower(l))),
        );
        match (solves, has_tangent) {
            (false, false) => kernels.update([x.view()], result.view_mut()),
            (false, true) => kernels.update([x.view(), b.0.view()], result.view_mut()),
            (true, _) => {
                let tangent = has_tangent.then(|| [b.0.view(), l_dot.0.view()]);
                kernels.solve_and_update(l.0.view(), tangent, x.view_mut(), result.view_mut());
            }
        }
        let x = widen(&x.take());
        let mut given = if solves { x.dot(&adjoint(&l.1)) } else { x.clone() };
        if solves && has_tangent {
            given += &b.1.dot(&adjoint(&l_dot.1));
        }
        let term = x.dot(&adjoint(if has_tangent { &b.1 } else { &x }));
        let term = if has_tangent { adjoint(&term) + term } else { term };
        let errors = [
            relative_error(&given, &widen(&a)),
            relative_error(&tril(&widen(&result.take())), &tril(&(widen(&c) - term))),
        ];
        assert!(
            errors.iter().all(|&e| e <= bound),
            "{errors:?}: {} {n}×{width}, case {case}",
            T::NAME
        );
    }
}

#[test]
fn every_level_solves_and_updates_from_one_packed_copy() {
    for (n, width) in [(1, 1), (7, 3), (24, 8), (47, 13), (50, 37), (101, 24)] {
        for_each_type!(updates(n, width));
    }
    // The buffer holds fewer rows than this.
    updates::<Complex64>(450, 128);
}

/// A random side of a product: how it is stored, how it is read, and the matrix that it then is.
fn side<T: Element + Number>(
    rng: &mut Rng,
    (m, n): (usize, usize),
) -> (Stored<T>, impl Fn(ArrayView2<T>) -> Term<T> + use<T>, Wide) {
    let (layout, is_adjoint, conj) = (rng.choice(Layout::ALL).unwrap(), rng.bool(), rng.bool());
    let a = random::<T>(rng, if is_adjoint { (n, m) } else { (m, n) });
    let (shape, stored, wide) = match rng.usize(..if m == n { 3 } else { 1 }) {
        0 => (Shape::Full, layout.store(&a), widen(&a)),
        1 => (Shape::Lower, layout.store_lower(&a), lower(&a)),
        _ => (Shape::Symmetrized, layout.store_lower(&a), lower(&a) + adjoint(&lower(&a))),
    };
    fn reader<T, F: Fn(ArrayView2<T>) -> Term<T>>(read: F) -> F {
        read
    }
    let read = reader(move |view| {
        let term = Term { shape, ..Term::full(view) }.conj_if(conj);
        if is_adjoint { term.adjoint() } else { term }
    });
    let wide = if conj { wide.mapv(|z| z.conj()) } else { wide };
    (stored, read, if is_adjoint { adjoint(&wide) } else { wide })
}

fn products<T: Element + Number>(seed: u64, sizes: &[usize]) {
    let rng = &mut Rng::with_seed(seed);
    let common = *rng.choice(sizes).unwrap();
    let [m, n, k] = [(); 3].map(|()| if rng.bool() { common } else { *rng.choice(sizes).unwrap() });
    let ((a, read_a, wide_a), (b, read_b, wide_b)) =
        (side::<T>(rng, (m, k)), side::<T>(rng, (k, n)));
    let (c, layout, is_lower) =
        (random::<T>(rng, (m, n)), rng.choice(Layout::ALL).unwrap(), rng.bool());
    let (stored, mask) = if is_lower {
        (layout.store_lower(&c), TriangleMask::LOWER)
    } else {
        (layout.store(&c), TriangleMask::ALL)
    };
    let expected = widen(&c) - product(&wide_a, &wide_b);
    let expected = if is_lower { tril(&expected) } else { expected };
    // C is given whole, or in two parts.
    let (axis, is_split) = (rng.usize(..2), rng.bool());
    let at = if is_split { rng.usize(..=[m, n][axis]) } else { 0 };
    // Without a buffer, the product is plain loops.
    for mut kernels in levels().chain((k <= 70).then(Kernels::new)) {
        let mut c = stored.clone();
        let (first, second) = c.view_mut().split_at(Axis(axis), at);
        for part in [(first, [0, 0]), (second, if axis == 0 { [at, 0] } else { [0, at] })] {
            kernels.product(-T::one().re(), read_a(a.view()), read_b(b.view()), part, mask);
        }
        let error = relative_error(&c.take(), &expected);
        assert!(
            error <= 4.0 * (m + n + k) as f64 * T::ROUNDOFF,
            "{error}: {} seed {seed} {kernels:?}",
            T::NAME
        );
    }
}

#[test]
fn every_level_matches_ndarray_on_the_products() {
    (0..600).for_each(|seed| for_each_type!(products(seed, &[0, 1, 1, 3, 8, 13, 24, 49, 70])));
}

#[test]
fn large_products_go_by_slabs() {
    (0..24).for_each(|seed| for_each_type!(products(seed, &[1, 60, 270])));
    (0..6).for_each(|seed| products::<f32>(seed, &[40, 530]));
    // The buffer keeps fewer rows of A than this.
    (0..2).for_each(|seed| products::<Complex64>(seed, &[430]));
}

fn passes<T: Element + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let (a, two) = (random::<T>(rng, (n, n)), (T::one() + T::one()).re());
    let twice = tril(&widen(&a)) * 2.0;
    for (mut kernels, a_layout, b_layout) in cases() {
        let (mut from, mut to) =
            (a_layout.store_lower(&a), b_layout.store_lower(&Array2::zeros((n, n))));
        kernels.copy((two, true), from.view(), to.view_mut(), TriangleMask::LOWER);
        assert_eq!(widen(&to.take()), twice.mapv(|z| z.conj()));

        let mut full = a_layout.store(&a);
        full.view_mut().diag_mut().fill(T::one());
        kernels.mirror(two, full.view_mut());
        let mut expected = &twice + adjoint(&twice);
        expected.diag_mut().fill(1.0.into());
        assert_eq!(widen(&full.take()), expected);

        if a_layout != Layout::SCATTERED {
            let new = kernels
                .triangle(two, from.view(), TriangleMask::LOWER, a_layout.column_major)
                .unwrap();
            assert_eq!(widen(&new), twice);
        }

        assert!(kernels.is_finite(from.view(), TriangleMask::LOWER));
        for bad in [f64::NAN, f64::NEG_INFINITY].into_iter().take(n) {
            let i = rng.usize(..n);
            let entry = (i, rng.usize(..=i));
            from.view_mut()[entry] =
                T::narrow(if T::HAS_IM { Complex64::new(1.0, bad) } else { bad.into() });
            assert!(!kernels.is_finite(from.view(), TriangleMask::LOWER));
            from.view_mut()[entry] = a[entry];
        }
    }
}

#[test]
fn every_level_copies_mirrors_and_scans_a_triangle() {
    for n in (0..=18).chain([33, 70]) {
        for_each_type!(passes(n));
    }
}

/// 19 matrices fill some registers and not the last. Number 2 is not positive definite.
fn batches<T: Element + Number>(n: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let mut sigma: Vec<_> = (0..19).map(|_| random_positive::<T>(rng, n)).collect();
    let input: Vec<_> = (0..19).map(|_| random::<T>(rng, (n, n))).collect();
    sigma[2][(n / 2, n / 2)] = -T::one();
    let mut marked = sigma[2].clone();
    marked[(n / 2, n / 2)] = T::zero();
    for (mut kernels, l_layout, a_layout) in cases_among(|level| level.batch_lanes::<T>().is_some())
    {
        let case = (format!("{kernels:?}"), l_layout, a_layout);
        let (mut failed, mut l) = (Vec::new(), Batch::new(l_layout, n, &sigma));
        let report = &mut |index, entry| failed.push((index, entry));
        kernels.factor_batch(l.view_mut(), report);
        let [l_dot, t] = [Step::Forward, Step::Reverse].map(|kernel| {
            let mut a = Batch::new(a_layout, n, &input);
            kernels.sweep_batch(kernel, l.view(), a.view_mut(), report);
            a.take()
        });
        let l = l.take();
        assert_eq!(failed, [(2, n / 2); 3], "{} n={n} {case:?}", T::NAME);
        assert_eq!([&l[2], &l_dot[2], &t[2]], [&marked, &input[2], &input[2]].map(|a| tril(a)));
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
    for n in (1..=10).chain([17, 23, MAX_BATCH_ORDER]) {
        for_each_type!(batches(n));
    }
}

#[test]
fn the_widest_level_is_first_and_the_portable_one_last() {
    let names: Vec<_> = Level::available().map(Level::name).collect();
    println!("instruction sets under test: {names:?}");
    assert!(names.is_sorted_by_key(|name| {
        ["AVX-512", "AVX2", "NEON", "portable"].iter().position(|x| x == name)
    }));
    assert!(names.contains(&Level::chosen().name()) && names.contains(&"portable"));
    assert_eq!(names.contains(&"NEON"), cfg!(target_arch = "aarch64"));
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
    Kernels::new().reverse(l.view(), a.view_mut());
}
