//! Every rule of a batch on every storage scheme, with a matrix that fails, against one dense factor at a time.

use choldiff::{Error, Factor, Gradient, Solve, Uplo, banded, block_tridiagonal};
use choldiff_harness::matrices::{random, random_positive};
use choldiff_harness::{Complex32, Rng, widen};
use ndarray::{Array2, Array3, ArrayRef2, ArrayView4, ArrayViewMut4, Axis};

use super::reference::assert_near;
use crate::common::Tested;

const N: usize = 6;
const BANDWIDTH: usize = 2;
const BLOCK: usize = 2;

/// Sparse matrices are a hole in this table. Rust has no type for a batch of them, as each has arrays of
/// its own. C and Python have such batches, and test them.
#[derive(Clone, Copy, Debug)]
enum Scheme {
    Dense,
    Band,
    Blocks,
}

use Scheme::*;

fn blocks<T>(a: &Array3<T>) -> ArrayView4<'_, T> {
    a.view().into_shape_with_order((a.dim().0, a.dim().1 / BLOCK, BLOCK, BLOCK)).unwrap()
}

fn blocks_mut<T>(a: &mut Array3<T>) -> ArrayViewMut4<'_, T> {
    let shape = blocks(a).dim();
    a.view_mut().into_shape_with_order(shape).unwrap()
}

impl Scheme {
    fn shape(self) -> (usize, usize) {
        [(N, N), (BANDWIDTH + 1, N), (2 * N - BLOCK, BLOCK)][self as usize]
    }

    /// Where entry (i, j) is stored, if it is.
    fn place(self, (i, j): (usize, usize)) -> Option<(usize, usize)> {
        match (self, i.checked_sub(j)?, i / BLOCK - j / BLOCK) {
            (Dense, ..) => Some((i, j)),
            (Band, below @ ..=BANDWIDTH, _) => Some((below, j)),
            (Blocks, _, below @ ..=1) => Some((i + below * (N - BLOCK), j % BLOCK)),
            _ => None,
        }
    }

    fn masked<T: Tested>(self, a: &ArrayRef2<T>) -> Array2<T> {
        Array2::from_shape_fn((N, N), |at| self.place(at).map_or(T::zero(), |_| a[at]))
    }

    fn stored<T: Tested>(self, all: &[Array2<T>]) -> Array3<T> {
        let mut stored = Array3::zeros((all.len(), self.shape().0, self.shape().1));
        for (a, mut to) in all.iter().zip(stored.outer_iter_mut()) {
            a.indexed_iter()
                .for_each(|(at, &x)| self.place(at).into_iter().for_each(|at| to[at] = x));
        }
        stored
    }
}

#[track_caller]
fn failed(result: Result<(), Error>) -> Vec<usize> {
    let Err(Error::Batch { failures, .. }) = result else { panic!("no matrix failed") };
    failures.iter().map(|failure| failure.0).collect()
}

fn check<T: Tested>(scheme: Scheme, count: usize) {
    let (rng, bad, uplo) = (&mut Rng::with_seed(count as u64), count / 2, Uplo::Lower);
    let dominant = |a: Array2<T>| scheme.masked(&(a + Array2::eye(N).mapv(|x: T| x + x + x + x)));
    let mut sigma: Vec<_> = (0..count).map(|_| dominant(random_positive(rng, N))).collect();
    let factors: Vec<_> = sigma.iter().map(|a| Factor::new(a, uplo).unwrap()).collect();
    sigma[bad][(3, 3)] = -T::one();
    let given: Vec<_> = (0..count).map(|_| scheme.masked(&random::<T>(rng, (N, N)))).collect();
    // `rule` gives the result for one matrix, and that of the matrix that fails is `unchanged`.
    let expect = |found: &Array3<T>, unchanged: &Array3<T>, rule: &dyn Fn(usize) -> Array2<T>| {
        for (k, found) in found.outer_iter().enumerate().filter(|own| own.0 != bad) {
            let expected = rule(k);
            let is_triangle = expected.is_square();
            let expected = if is_triangle {
                scheme.stored(&[expected]).remove_axis(Axis(0))
            } else {
                expected
            };
            assert_near::<T>(
                &widen(&found),
                &widen(&expected),
                &format!("{scheme:?}, {k} of {count}"),
            );
        }
        assert!(found.index_axis(Axis(0), bad) == unchanged.index_axis(Axis(0), bad));
    };

    let l = &mut scheme.stored(&sigma);
    let done = match scheme {
        Dense => choldiff::potrf_batch(uplo, l),
        Band => banded::pbtrf_batch(uplo, l),
        Blocks => block_tridiagonal::factor_batch(&mut blocks_mut(l)),
    };
    assert_eq!(failed(done), [bad]);
    let (l, triangles) = (&*l, &scheme.stored(&given));
    expect(l, l, &|k| factors[k].matrix().to_owned());

    let [a_dot, a_bar] = &mut [triangles.clone(), triangles.clone()];
    let done = match scheme {
        Dense => {
            [choldiff::potrf_fwd_batch(uplo, l, a_dot), choldiff::potrf_rev_batch(uplo, l, a_bar)]
        }
        Band => [banded::pbtrf_fwd_batch(uplo, l, a_dot), banded::pbtrf_rev_batch(uplo, l, a_bar)],
        Blocks => [
            block_tridiagonal::fwd_batch(&blocks(l), &mut blocks_mut(a_dot)),
            block_tridiagonal::rev_batch(&blocks(l), &mut blocks_mut(a_bar)),
        ],
    };
    assert_eq!(done.map(failed), [[bad]; 2]);
    expect(a_dot, triangles, &|k| factors[k].fwd(&given[k]).unwrap());
    expect(a_bar, triangles, &|k| factors[k].rev(&given[k], Gradient::Triangle).unwrap());

    for (solve, columns) in
        [(Solve::Full, 1), (Solve::Full, 3), (Solve::Triangular, 1), (Solve::Adjoint, 2)]
    {
        let [x, b] = &[(); 2].map(|()| {
            random::<T>(rng, (count * N, columns))
                .to_shape((count, N, columns))
                .unwrap()
                .into_owned()
        });
        let [value, b_dot, b_bar, l_bar] = &mut [b, b, b, triangles].map(Clone::clone);
        let done = match scheme {
            Dense => [
                choldiff::solve_batch(solve, uplo, l, value),
                choldiff::solve_fwd_batch(solve, uplo, l, x, triangles, b_dot),
                choldiff::solve_rev_batch(solve, uplo, l, x, b_bar, l_bar),
            ],
            Band => [
                banded::solve_batch(solve, uplo, l, value),
                banded::solve_fwd_batch(solve, uplo, l, x, triangles, b_dot),
                banded::solve_rev_batch(solve, uplo, l, x, b_bar, l_bar),
            ],
            Blocks => [
                block_tridiagonal::solve_batch(solve, &blocks(l), value),
                block_tridiagonal::solve_fwd_batch(solve, &blocks(l), x, &blocks(triangles), b_dot),
                block_tridiagonal::solve_rev_batch(
                    solve,
                    &blocks(l),
                    x,
                    b_bar,
                    &mut blocks_mut(l_bar),
                ),
            ],
        };
        assert_eq!(done.map(failed), [[bad]; 3]);
        let alone = |k: usize| {
            let (f, x, b) = (&factors[k], &x.index_axis(Axis(0), k), &b.index_axis(Axis(0), k));
            let (mut value, mut b_bar, mut l_bar) = (b.to_owned(), b.to_owned(), given[k].clone());
            f.solve_in_place(solve, &mut value).unwrap();
            f.solve_rev_in_place(solve, x, &mut b_bar, &mut l_bar).unwrap();
            let b_dot = match solve {
                Solve::Full => f.solve_fwd(x, &given[k], b),
                Solve::Triangular => f.solve_triangular_fwd(x, &given[k], b),
                Solve::Adjoint => f.solve_adjoint_fwd(x, &given[k], b),
            };
            [value, b_dot.unwrap(), b_bar, l_bar]
        };
        for (which, (found, unchanged)) in
            [(value, b), (b_dot, b), (b_bar, b), (l_bar, triangles)].into_iter().enumerate()
        {
            expect(found, unchanged, &|k| alone(k)[which].clone());
        }
    }
}

#[test]
fn a_matrix_that_fails_changes_nothing_in_the_others() {
    for scheme in [Dense, Band, Blocks] {
        // The largest batch is worth several threads.
        for count in [1, 3, 37, 6000] {
            check::<f64>(scheme, count);
        }
        check::<Complex32>(scheme, 11);
    }
}
