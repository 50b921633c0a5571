//! The Rust interface, against the serial library. `ci/test` starts it on four ranks.

use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::{Number, Rng, for_each_type};
use choldiff_scalapack::{Error, Grid, Matrix, Scalar, Solve, Uplo, World};
use ndarray::{Array2, Axis};

fn spread<'a, T: Scalar>(grid: &'a Grid, a: &Array2<T>, nb: usize) -> Matrix<'a, T> {
    Matrix::from_shape_fn(grid, a.dim(), nb, |i, j| a[(i, j)]).unwrap()
}

fn matches_serial<T: Scalar + Number>(grid: &Grid, uplo: Uplo, n: usize, nb: usize) {
    let rng = &mut Rng::with_seed(n as u64);
    let (mut l, mut l_dot) = (random_positive::<T>(rng, n), random::<T>(rng, (n, n)));
    let mut t = l_dot.clone();
    let [mut factor, mut forward, mut reverse] = [&l, &l_dot, &t].map(|a| spread(grid, a, nb));
    assert_eq!(grid.sum(factor.entries().count() as f64), (n * n) as f64);

    choldiff::potrf(uplo, &mut l).unwrap();
    choldiff::potrf_fwd(uplo, &l, &mut l_dot).unwrap();
    choldiff::potrf_rev(uplo, &l, &mut t).unwrap();
    factor.potrf(uplo).unwrap();
    factor.fwd(uplo, &mut forward).unwrap();
    factor.rev(uplo, &mut reverse).unwrap();
    for (found, expected) in [(factor, l), (forward, l_dot), (reverse, t)] {
        for (index, x) in found.entries() {
            let error = (x.widen() - expected[index].widen()).norm();
            assert!(
                error < 30.0 * T::ROUNDOFF,
                "{} {uplo:?} n={n} nb={nb} {index:?}: {error}",
                T::NAME
            );
        }
    }
}

fn rules_match_serial<T: Scalar + Number>(
    grid: &Grid,
    uplo: Uplo,
    solve: Solve,
    n: usize,
    nb: usize,
) {
    let rng = &mut Rng::with_seed(n as u64);
    let serial = choldiff::Factor::new(&random_positive::<T>(rng, n), uplo).unwrap();
    let l = serial.matrix().to_owned();
    let [l_dot, mut l_bar, mut x, mut x_dot, mut b_bar] =
        [n, n, 3, 3, 3].map(|k| random::<T>(rng, (n, k)));
    let [factor, moved, mut sum, mut solution, mut forward, mut reverse] =
        [&l, &l_dot, &l_bar, &x, &x_dot, &b_bar].map(|a| spread(grid, a, nb));

    let weight = serial.log_det();
    assert!(factor.log_det().unwrap() == weight);
    assert!(factor.log_det_fwd(&moved).unwrap() == serial.log_det_fwd(&l_dot).unwrap());
    factor.solve(solve, uplo, &mut solution).unwrap();
    factor.solve_fwd(solve, uplo, &solution, &moved, &mut forward).unwrap();
    factor.solve_rev(solve, uplo, &solution, &mut reverse, &mut sum).unwrap();
    factor.log_det_rev(weight, &mut sum).unwrap();

    serial.solve_in_place(solve, &mut x).unwrap();
    let [l, l_dot, solved] = [&l, &l_dot, &x].map(|a| a.view().insert_axis(Axis(0)));
    choldiff::solve_fwd_batch(
        solve,
        uplo,
        &l,
        &solved,
        &l_dot,
        &mut x_dot.view_mut().insert_axis(Axis(0)),
    )
    .unwrap();
    serial.solve_rev_in_place(solve, &x, &mut b_bar, &mut l_bar).unwrap();
    serial.log_det_rev(weight, &mut l_bar).unwrap();
    for (found, expected) in [(solution, x), (forward, x_dot), (reverse, b_bar), (sum, l_bar)] {
        let bound = 30.0 * n as f64 * T::ROUNDOFF;
        let is_near =
            |(index, x): (_, &T)| (x.widen() - Number::widen(expected[index])).norm() < bound;
        assert!(found.entries().all(is_near), "{} {uplo:?} {solve:?} n={n} nb={nb}", T::NAME);
    }
}

fn refuses_bad_input(grid: &Grid, is_first: bool, is_alone: bool) {
    let eye = |n, nb| spread(grid, &Array2::<f64>::eye(n), nb);
    assert!(matches!(Matrix::from_fn(grid, 5, 0, |_, _| 0.0), Err(Error::BadSize { .. })));
    assert!(matches!(Matrix::from_fn(grid, 1 << 20, 8, |_, _| 0.0), Err(Error::BadSize { .. })));
    for mut other in [eye(8, 2), eye(10, 2), eye(9, 3)] {
        assert_eq!(eye(9, 2).rev(Uplo::Lower, &mut other), Err(Error::Mismatch));
    }
    let oblong = |m, n| spread(grid, &Array2::<f64>::ones((m, n)), 2);
    assert_eq!(oblong(3, 4).potrf(Uplo::Lower), Err(Error::Mismatch));
    assert_eq!(oblong(3, 4).log_det(), Err(Error::Mismatch));
    assert_eq!(eye(3, 2).solve(Solve::Full, Uplo::Lower, &mut oblong(4, 1)), Err(Error::Mismatch));
    let unlike = eye(3, 2).solve_rev(
        Solve::Full,
        Uplo::Lower,
        &oblong(3, 1),
        &mut oblong(3, 2),
        &mut eye(3, 2),
    );
    assert_eq!(unlike, Err(Error::Mismatch));
    if !is_alone {
        let solve = if is_first { Solve::Full } else { Solve::Adjoint };
        assert_eq!(eye(3, 2).solve(solve, Uplo::Lower, &mut oblong(3, 1)), Err(Error::Mismatch));
        let uplo = if is_first { Uplo::Lower } else { Uplo::Upper };
        assert_eq!(eye(9, 2).potrf(uplo), Err(Error::Mismatch));
        assert_eq!(eye(9, 2).fwd(uplo, &mut eye(9, 2)), Err(Error::Mismatch));
    }
    let mut failed = Matrix::from_fn(grid, 9, 2, |i, j| if i == j { 1.0 } else { 2.0 }).unwrap();
    assert!(matches!(failed.potrf(Uplo::Lower), Err(Error::NotPositiveDefinite { minor: 2, .. })));
    assert!(matches!(
        failed.rev(Uplo::Lower, &mut eye(9, 2)),
        Err(Error::BadDiagonal { index: 1, .. })
    ));
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        let (mut l, mut a) = (eye(9, 2), eye(9, 2));
        l.entries_mut().filter(|entry| entry.0 == (7, 7)).for_each(|entry| *entry.1 = bad);
        assert!(matches!(l.fwd(Uplo::Lower, &mut a), Err(Error::BadDiagonal { index: 7, .. })));
        assert!(a.entries().eq(eye(9, 2).entries()));
        assert!(matches!(l.potrf(Uplo::Upper), Err(Error::NotPositiveDefinite { minor: 8, .. })));
    }
}

fn main() {
    let world = World::join().unwrap();
    assert!(matches!(world.grid(world.size(), 2), Err(Error::BadGrid { .. })));
    let shapes = [(1, 1), (1, 2), (2, 1), (2, 2), (1, 3)];
    let shapes: Vec<_> = shapes.into_iter().filter(|(p, q)| p * q <= world.size()).collect();
    for &(p, q) in &shapes {
        let grid = world.grid(p, q).unwrap();
        assert_eq!(grid.is_some(), world.rank() < p * q);
        let Some(grid) = grid else { continue };
        for (n, nb) in [(0, 4), (3, 8), (37, 5), (150, 64)] {
            for uplo in [Uplo::Lower, Uplo::Upper] {
                for_each_type!(matches_serial(&grid, uplo, n, nb));
            }
        }
        for (uplo, solve) in [
            (Uplo::Lower, Solve::Triangular),
            (Uplo::Upper, Solve::Adjoint),
            (Uplo::Upper, Solve::Full),
        ] {
            for_each_type!(rules_match_serial(&grid, uplo, solve, 13, 5));
        }
        refuses_bad_input(&grid, world.rank() == 0, p * q == 1);
    }
    if world.rank() == 0 {
        println!("grids: {} passed, 0 failed", shapes.len());
    }
}
