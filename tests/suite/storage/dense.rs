//! Dense matrices, with a signalling NaN in the triangle that is not stored.

use std::ops::Range;

use choldiff::{Factor, Uplo};
use choldiff_harness::layout::poison;
use choldiff_harness::matrices::{adjoint, random_positive, tril};
use choldiff_harness::{Rng, Wide, widen};
use ndarray::Array2;

use super::reference::{Mask, Reference};
use super::table::{Case, Stored};
use crate::common::{TRIANGLES, Tested};

pub fn rules_agree<T: Tested>(orders: &Range<usize>) {
    let rng = &mut Rng::with_seed(30);
    for n in [0, 1, 2, 3, 7, 12, 33, 70, 150].into_iter().filter(|n| orders.contains(n)) {
        let sigma = widen(&tril(&random_positive::<T>(rng, n)));
        let (mask, reference) =
            (&Mask::from_shape_fn((n, n), |(i, j)| i >= j), &Reference::new(&sigma));
        for uplo in TRIANGLES {
            let store = &|a: &Wide| {
                let entry = |(i, j): (usize, usize)| match uplo {
                    Uplo::Lower if i >= j => T::narrow(a[(i, j)]),
                    Uplo::Upper if i <= j => T::narrow(a[(j, i)].conj()),
                    _ => poison(),
                };
                Array2::from_shape_fn((n, n), entry)
            };
            let read = &|a: &Array2<T>| {
                tril(&if uplo == Uplo::Lower { widen(a) } else { adjoint(&widen(a)) })
            };
            let [matrix, triangle] = [(); 2].map(|()| Stored { mask, store, read, read_new: read });
            let (factor, what) =
                (&Factor::new(&store(&sigma), uplo).unwrap(), &format!("{uplo:?} of {n}"));
            Case { factor, reference, order: &Vec::from_iter(0..n), matrix, triangle, what }
                .check(rng);
        }
    }
}
