//! Block tridiagonal matrices, with a signalling NaN above the diagonal of each diagonal block.

use std::ops::Range;

use choldiff::block_tridiagonal::{Factor, Matrix, factor_batch, fwd_batch, rev_batch};
use choldiff::{Error, Gradient};
use choldiff_harness::layout::poison;
use choldiff_harness::matrices::{hermitian, tril};
use choldiff_harness::{Rng, Wide, for_each_type, graphs};
use ndarray::{Array3, Array4, Axis, stack};

use super::reference::{Mask, Reference, assert_near, assert_residuals, masked, random_on};
use super::table::{Case, Stored};
use crate::common::Tested;

#[derive(Clone, Copy, Debug)]
struct Shape {
    count: usize,
    d: usize,
}

impl Shape {
    fn mask(self) -> Mask {
        let Self { count, d } = self;
        Mask::from_shape_fn((count * d, count * d), |(i, j)| i >= j && i / d <= j / d + 1)
    }

    fn stored<T: Tested>(self, a: &Wide) -> Matrix<T> {
        let Self { count, d } = self;
        let blocks = |count, down: usize| {
            Array3::from_shape_fn((count, d, d), |(t, i, j)| {
                match ((t + down) * d + i, t * d + j) {
                    (i, j) if i < j => poison(),
                    at => T::narrow(a[at]),
                }
            })
        };
        Matrix::new(&blocks(count, 0), &blocks(count.saturating_sub(1), 1)).unwrap()
    }

    /// With both triangles of each diagonal block.
    fn dense<T: Tested>(self, a: &Matrix<T>) -> Wide {
        let (d, mut dense) = (self.d, Wide::zeros(self.mask().dim()));
        for (down, blocks) in [a.diagonal(), a.below()].iter().enumerate() {
            blocks
                .indexed_iter()
                .for_each(|((t, i, j), x)| dense[((t + down) * d + i, t * d + j)] = x.widen());
        }
        dense
    }

    fn positive<T: Tested>(self, rng: &mut Rng) -> Wide {
        let (mask, n) = (self.mask(), self.count * self.d);
        let edges = Vec::from_iter(
            mask.indexed_iter().filter(|((i, j), is)| **is && i > j).map(|entry| entry.0),
        );
        let mut sigma = Wide::zeros((n, n));
        graphs::positive::<T>(rng, n, &edges)
            .into_iter()
            .for_each(|(i, j, x)| sigma[(i, j)] = x.widen());
        sigma
    }
}

pub fn rules_agree<T: Tested>(orders: &Range<usize>) {
    let rng = &mut Rng::with_seed(41);
    let small = (1..=8).flat_map(|d| [(1, d), (2, d), (5, d)]);
    for (count, d) in
        small.chain([(0, 3), (3, 0), (30, 1), (4, 13), (3, 17), (2, 32), (3, 29), (3, 33), (3, 70)])
    {
        if !orders.contains(&(count * d)) {
            continue;
        }
        let shape = Shape { count, d };
        let (what, sigma, mask) = (&format!("{shape:?}"), shape.positive::<T>(rng), &shape.mask());
        let (store, read_new) =
            (&|a: &Wide| shape.stored::<T>(a), &|a: &Matrix<T>| tril(&shape.dense(a)));
        let read = &|a: &Matrix<T>| {
            let mut unused = a
                .diagonal()
                .into_iter()
                .zip(ndarray::indices((count, d, d)))
                .filter(|(_, at)| at.1 < at.2);
            assert!(unused.all(|(x, _)| x.widen() == 0.0.into()
                || bytemuck::bytes_of(x) == bytemuck::bytes_of(&poison::<T>())));
            read_new(a)
        };
        let (factor, reference) = (&Factor::new(&store(&sigma)).unwrap(), &Reference::new(&sigma));
        let [matrix, triangle] = [(); 2].map(|()| Stored { mask, store, read, read_new });
        Case { factor, reference, order: &Vec::from_iter(0..count * d), matrix, triangle, what }
            .check(rng);

        let (x, z) = (&random_on::<T>(rng, mask), factor.selected_inverse().unwrap());
        let (l_dot, t) =
            (factor.fwd(&store(x)).unwrap(), factor.rev(&store(x), Gradient::Triangle).unwrap());
        let [l, found_dot, t] = &[factor.matrix(), &l_dot, &t].map(|a| shape.dense(a));
        assert_residuals::<T>(mask, [&sigma, l], [x, found_dot], [x, t], what);
        // A Hermitian result has both triangles of its diagonal blocks.
        let stored = Mask::from_shape_fn(mask.dim(), |(i, j)| mask[(i, j)] || i / d == j / d);
        assert_near::<T>(&shape.dense(&z), &masked(&hermitian(&reference.inverse), &stored), what);
        let z_dot = factor.selected_inverse_fwd(&z, &l_dot).unwrap();
        assert_near::<T>(&shape.dense(&z_dot), &masked(&reference.inverse_dot(x), &stored), what);
        let mut l_bar = factor.zeros().unwrap();
        factor.selected_inverse_rev(&z, &store(x), &mut l_bar).unwrap();
        let t = read_new(&factor.rev(&l_bar, Gradient::Triangle).unwrap());
        assert_near::<T>(&t, &masked(&reference.inverse_t(x), mask), what);
    }
}

fn failures_are_named<T: Tested>() {
    for shape in [1, 2, 5, 20, 35].map(|d| Shape { count: 4, d }) {
        let good = shape.positive::<T>(&mut Rng::with_seed(42));
        for (at, value) in (0..4 * shape.d)
            .step_by(3)
            .zip([0.0, f64::NAN, -1.0, f64::INFINITY].into_iter().cycle())
        {
            let mut bad = good.clone();
            bad[(at, at)] = value.into();
            let [good, bad] = [&good, &bad].map(|a| shape.stored::<T>(a));
            let error = Factor::new(&bad).unwrap_err();
            assert!(
                matches!(error, Error::BlockNotPositiveDefinite { block, row, .. } if (block, row) == (at / shape.d, at % shape.d))
            );

            let mut l = stack![Axis(0), bad.blocks(), good.blocks()];
            assert!(
                matches!(factor_batch(&mut l), Err(Error::Batch { failures, .. }) if failures == [(0, error)])
            );
            let (factor, ones) = (Factor::new(&good).unwrap(), Array4::<T>::ones(l.dim()));
            let mut alone = [(); 2].map(|()| shape.stored::<T>(&Wide::ones(shape.mask().dim())));
            factor.fwd_in_place(&mut alone[0]).and(factor.rev_in_place(&mut alone[1])).unwrap();
            for (sweep, alone) in [fwd_batch, rev_batch].into_iter().zip(alone) {
                let mut a = ones.clone();
                assert!(
                    matches!(sweep(&l, &mut a), Err(Error::Batch { failures, .. }) if failures.len() == 1)
                );
                assert_eq!(a.index_axis(Axis(0), 0), ones.index_axis(Axis(0), 0));
                assert_eq!(a.index_axis(Axis(0), 1).split_at(Axis(0), 4).1, alone.below());
            }
        }
    }
}

#[test]
fn a_failure_names_its_block_and_its_row_and_spoils_no_other_matrix() {
    for_each_type!(failures_are_named());
}

#[test]
fn a_pivot_that_is_nearly_rounding_error_is_taken_with_care() {
    let shape = Shape { count: 5, d: 1 };
    let mut sigma = Wide::eye(5);
    (sigma[(2, 1)], sigma[(3, 3)]) = (0.5.into(), 1e-310.into());
    let l = Factor::new(&shape.stored::<f64>(&sigma)).unwrap();
    assert_near::<f64>(&shape.dense(l.matrix()), &Reference::new(&sigma).l, "a tiny pivot");
}

#[test]
fn shapes_that_do_not_conform_are_named() {
    let ones = |count, rows, columns| Array3::<f64>::ones((count, rows, columns));
    let factor = Factor::new(&Matrix::new(&ones(1, 1, 1), &ones(0, 1, 1)).unwrap()).unwrap();
    for (error, message) in [
        (
            Matrix::new(&ones(2, 2, 3), &ones(1, 2, 3)).unwrap_err(),
            "the block is 2×3 but must be square",
        ),
        (Matrix::new(&ones(2, 2, 2), &ones(2, 2, 2)).unwrap_err(), "has length 2 but must have 1"),
        (Matrix::new(&ones(2, 2, 2), &ones(1, 2, 3)).unwrap_err(), "has length 3 but must have 2"),
        (factor.fwd(&Matrix::zeros(2, 1).unwrap()).unwrap_err(), "diagonal blocks has length 2"),
        (
            factor_batch(&mut Array4::<f64>::ones((1, 2, 1, 1))).unwrap_err(),
            "must be odd in number",
        ),
    ] {
        assert!(error.to_string().contains(message), "{error}");
    }
    for shape in [(0, 3, 2, 2), (2, 0, 2, 2), (2, 3, 0, 0)] {
        factor_batch(&mut Array4::<f64>::ones(shape)).unwrap();
    }
}
