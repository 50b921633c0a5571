//! Batches of solves: each system and its rules come out as they would alone.

use choldiff::{Error, Factor, Solve, Uplo, solve_batch, solve_fwd_batch, solve_rev_batch};
use choldiff_harness::layout::{Batch, Layout};
use choldiff_harness::matrices::{random, random_factor, tril};
use choldiff_harness::{Rng, for_each_type, widen};
use ndarray::{Array2, Array3, ArrayBase, Axis, Ix3, RawData, s};

use crate::common::{TRIANGLES, Tested};
use crate::storage::reference::assert_near;

fn stored_as<S: RawData>(uplo: Uplo, a: ArrayBase<S, Ix3>) -> ArrayBase<S, Ix3> {
    a.permuted_axes(if uplo == Uplo::Lower { [0, 1, 2] } else { [0, 2, 1] })
}

/// Random vectors: contiguous by rows, contiguous by columns, or scattered with their rows reversed.
fn vectors<T: Tested>(
    rng: &mut Rng,
    (count, n, k): (usize, usize, usize),
    layout: Layout,
) -> Array3<T> {
    let mut new = |shape| Array3::from_shape_simple_fn(shape, || random::<T>(rng, (1, 1))[(0, 0)]);
    match layout {
        Layout::ROWS => new((count, n, k)),
        Layout::COLUMNS => new((count, k, n)).permuted_axes([0, 2, 1]),
        _ => new((count, n, 2 * k)).slice_move(s![.., ..;-1, ..;2]),
    }
}

/// With `is_shared` there is one factor. Otherwise the second is bad.
fn check<T: Tested>(
    shape @ (count, n, _): (usize, usize, usize),
    is_shared: bool,
    uplo: Uplo,
    layout: Layout,
) {
    let rng = &mut Rng::with_seed((n * count) as u64);
    let mut l =
        Vec::from_iter((0..if is_shared { 1 } else { count }).map(|_| random_factor::<T>(rng, n)));
    l.iter_mut().skip(1).take(1).for_each(|l| l[(n - 1, n - 1)] = T::zero());
    let triangles = Vec::from_iter((0..count).map(|_| random_factor::<T>(rng, n)));
    let (l, l_dot) = (Batch::new(layout, n, &l), Batch::new(layout, n, &triangles));
    let (l, l_dot) = (stored_as(uplo, l.view()), stored_as(uplo, l_dot.view()));
    let (x, b) = (vectors::<T>(rng, shape, Layout::ROWS), vectors::<T>(rng, shape, layout));
    for solve in [Solve::Triangular, Solve::Adjoint, Solve::Full] {
        let what = &format!("{shape:?} {solve:?} {uplo:?} {layout:?}, shared: {is_shared}");
        let ([mut value, mut x_dot, mut b_bar], mut l_bar) =
            ([(); 3].map(|()| b.clone()), Batch::new(layout, n, &triangles));
        for result in [
            solve_batch(solve, uplo, &l, &mut value),
            solve_fwd_batch(solve, uplo, &l, &x, &l_dot, &mut x_dot),
            solve_rev_batch(
                solve,
                uplo,
                &l,
                &x,
                &mut b_bar,
                &mut stored_as(uplo, l_bar.view_mut()),
            ),
        ] {
            match result {
                Err(Error::Batch { failures, .. }) if !is_shared => {
                    assert!(
                        matches!(failures[..], [(1, Error::BadDiagonal { index, .. })] if index == n - 1)
                    );
                }
                other => assert!(other.is_ok() && is_shared, "{other:?}: {what}"),
            }
        }
        for (k, l_bar) in l_bar.take().iter().enumerate() {
            let [x, b, l_dot] = &[x.view(), b.view(), l_dot].map(|a| a.index_axis_move(Axis(0), k));
            let mut sum = l_dot.to_owned();
            let expected: [Result<Array2<T>, Error>; 3] =
                match (Factor::from_factor(l.index_axis(Axis(0), k % l.dim().0), uplo), solve) {
                    (Err(_), _) => [(); 3].map(|()| Ok(b.to_owned())),
                    (Ok(f), Solve::Full) => {
                        [f.solve(b), f.solve_fwd(x, l_dot, b), f.solve_rev(x, b, &mut sum)]
                    }
                    (Ok(f), Solve::Adjoint) => [
                        f.solve_adjoint(b),
                        f.solve_adjoint_fwd(x, l_dot, b),
                        f.solve_adjoint_rev(x, b, &mut sum),
                    ],
                    (Ok(f), _) => [
                        f.solve_triangular(b),
                        f.solve_triangular_fwd(x, l_dot, b),
                        f.solve_triangular_rev(x, b, &mut sum),
                    ],
                };
            for (found, expected) in [&value, &x_dot, &b_bar].into_iter().zip(expected) {
                assert_near::<T>(
                    &widen(&found.index_axis(Axis(0), k)),
                    &widen(&expected.unwrap()),
                    what,
                );
            }
            let sum = if uplo == Uplo::Lower { sum } else { sum.reversed_axes() };
            assert_near::<T>(&widen(&tril(l_bar)), &widen(&tril(&sum)), what);
        }
    }
}

/// The second factor is bad.
fn densities<T: Tested>(shape @ (count, n, _): (usize, usize, usize), uplo: Uplo, layout: Layout) {
    let (rng, what) = (&mut Rng::with_seed(n as u64), &format!("{shape:?} {uplo:?} {layout:?}"));
    let mut l = Vec::from_iter((0..count).map(|_| random_factor::<T>(rng, n)));
    l[1][(0, 0)] = T::zero();
    let ([stored, mut t, mut of_solve], given) = ([(); 3].map(|()| Batch::new(layout, n, &l)), l);
    let (l, b) = (stored_as(uplo, stored.view()), vectors::<T>(rng, shape, layout));
    let ([mut z, mut y_bar, mut b_bar], zero) = ([(); 3].map(|()| b.clone()), T::zero().re());
    let [mut values, mut again] = [(); 2].map(|()| ndarray::Array1::from_elem(count, zero));
    for result in [
        choldiff::log_density_batch(uplo, &l, &mut z, &mut values),
        choldiff::log_density_gradient_batch(
            uplo,
            &l,
            &mut y_bar,
            &mut again,
            &mut stored_as(uplo, t.view_mut()),
        ),
        choldiff::solve_gradient_batch(
            uplo,
            &l,
            &b,
            &mut b_bar,
            &mut stored_as(uplo, of_solve.view_mut()),
        ),
    ] {
        assert!(
            matches!(result, Err(Error::Batch { failures, .. }) if matches!(failures[..], [(1, _)]))
        );
    }
    assert!(values == again && values[1] == zero);
    let near = |found: &ndarray::ArrayRef2<T>, expected: &ndarray::ArrayRef2<T>| {
        assert_near::<T>(&widen(found), &widen(expected), what)
    };
    for (k, (t, of_solve)) in t.take().iter().zip(&of_solve.take()).enumerate() {
        let [b, z, y_bar, b_bar] = &[&b, &z, &y_bar, &b_bar].map(|a| a.index_axis(Axis(0), k));
        let Ok(f) = Factor::from_factor(l.index_axis(Axis(0), k), uplo) else {
            assert!([z, y_bar, b_bar] == [b; 3]);
            [t, of_solve].iter().for_each(|a| near(&tril(a), &tril(&given[k])));
            continue;
        };
        let (value, sigma_bar, own_bar) =
            f.log_density_gradient(b, choldiff::Gradient::Triangle).unwrap();
        let (own_of_solve, own_b_bar) =
            f.solve_gradient(b, b, choldiff::Gradient::Triangle).unwrap();
        let column = |x| Array2::from_elem((n, 1), T::with_re(x));
        near(&column(values[k]), &column(value));
        near(z, &f.solve_triangular(b).unwrap());
        near(y_bar, &own_bar);
        near(b_bar, &own_b_bar);
        near(&tril(t), &choldiff_blas::as_lower(uplo, sigma_bar));
        near(&tril(of_solve), &choldiff_blas::as_lower(uplo, own_of_solve));
    }
}

#[test]
fn each_density_and_gradient_comes_out_as_it_would_alone() {
    for shape in [(37, 3, 1), (21, 9, 6), (19, 16, 1), (3, 70, 2), (4, 5, 0)] {
        for (uplo, layout) in TRIANGLES.into_iter().flat_map(|uplo| Layout::ALL.map(|x| (uplo, x)))
        {
            for_each_type!(densities(shape, uplo, layout));
        }
    }
}

#[test]
fn each_system_comes_out_as_it_would_alone() {
    let small = [
        (37, 1, 1),
        (37, 2, 3),
        (37, 3, 1),
        (70, 6, 1),
        (21, 3, 70),
        (37, 7, 1),
        (21, 9, 6),
        (9, 12, 1),
        (19, 16, 1),
        (19, 32, 5),
    ];
    for shape in small.into_iter().chain([(3, 33, 2), (3, 70, 50), (20, 4, 0)]) {
        for (uplo, layout) in
            TRIANGLES.into_iter().flat_map(|uplo| Layout::ALL.map(|layout| (uplo, layout)))
        {
            for is_shared in [false, true] {
                for_each_type!(check(shape, is_shared, uplo, layout));
            }
        }
    }
}

#[test]
fn threads_share_a_long_batch() {
    for is_shared in [false, true] {
        check::<f64>((1500, 24, 4), is_shared, Uplo::Lower, Layout::COLUMNS);
    }
}

#[test]
fn shapes_that_do_not_conform_are_named() {
    let ones = |count, rows, columns| Array3::<f64>::ones((count, rows, columns));
    let (solve, uplo, l, x) = (Solve::Full, Uplo::Lower, ones(3, 2, 2), ones(3, 2, 1));
    for (result, message) in [
        (
            solve_batch(solve, uplo, &l, &mut ones(3, 1, 2)),
            "the right-hand side is 1×2 but the factor is 2×2",
        ),
        (solve_batch(solve, uplo, &l, &mut ones(2, 2, 1)), "there are 3 factors"),
        (
            solve_fwd_batch(solve, uplo, &l, &x, &l, &mut ones(3, 2, 2)),
            "is 2×2 but the solution is 2×1",
        ),
        (
            solve_fwd_batch(solve, uplo, &l, &ones(1, 2, 1), &l, &mut x.clone()),
            "batch of solutions",
        ),
        (
            solve_rev_batch(solve, uplo, &l, &x, &mut x.clone(), &mut ones(1, 2, 2)),
            "factor's sensitivities",
        ),
    ] {
        let found = result.unwrap_err().to_string();
        assert!(found.contains(message), "{found}");
    }
    assert!(solve_batch(solve, uplo, &ones(1, 0, 0), &mut ones(40, 0, 3)).is_ok());
    assert!(solve_batch(solve, uplo, &ones(0, 2, 2), &mut ones(0, 2, 3)).is_ok());
}
