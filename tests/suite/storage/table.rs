//! Every method of [`Factorization`], on any storage scheme, against the reference.

use choldiff::{Factorization, Gradient, Solve};
use choldiff_harness::matrices::{adjoint, hermitian, lower, product, random, tril};
use choldiff_harness::{Rng, Wide, widen};
use ndarray::{Array1, Array2, Axis};

use super::reference::{Map, Mask, Reference, assert_near, in_form, masked, random_on};
use crate::common::Tested;

/// How a scheme stores one kind of array, which stands for a lower triangle in the factor's order.
pub struct Stored<'a, A> {
    pub mask: &'a Mask,
    pub store: &'a dyn Fn(&Wide) -> A,
    /// Reads an array that came from `store`.
    pub read: &'a dyn Fn(&A) -> Wide,
    /// Reads an array that the library made.
    pub read_new: &'a dyn Fn(&A) -> Wide,
}

/// A factor, and what is needed to compare its results with the reference's.
pub struct Case<'a, T: Tested, F: Factorization<T>> {
    pub factor: &'a F,
    pub reference: &'a Reference,
    /// Row k of the factor is row `order[k]` of a vector.
    pub order: &'a [usize],
    pub matrix: Stored<'a, F::Matrix>,
    pub triangle: Stored<'a, F::Triangle>,
    pub what: &'a str,
}

impl<T: Tested, F: Factorization<T>> Case<'_, T, F> {
    pub fn check(&self, rng: &mut Rng) {
        assert_eq!(self.factor.order(), self.order.len());
        let sigma_dot = random_on::<T>(rng, self.matrix.mask);
        let l_dot = self.reference.l_dot(&sigma_dot);
        self.sweeps(rng, &sigma_dot, &l_dot);
        self.second_derivatives(rng, &l_dot);
        self.log_det(rng);
        self.density(rng);
        self.maps(rng, &l_dot);
        self.inverse(rng, &sigma_dot, &l_dot);
        self.condition();
    }

    #[track_caller]
    fn near(&self, found: &Wide, expected: &Wide, rule: &str) {
        assert_near::<T>(found, expected, &format!("{rule}, {}", self.what));
    }

    #[track_caller]
    fn matrix_near(&self, found: &F::Matrix, expected: &Wide, rule: &str) {
        self.near(&(self.matrix.read_new)(found), &masked(expected, self.matrix.mask), rule);
    }

    #[track_caller]
    fn triangle_near(&self, found: &F::Triangle, expected: &Wide, rule: &str) {
        self.near(&(self.triangle.read)(found), &masked(expected, self.triangle.mask), rule);
    }

    /// A sum may cancel, so its error is relative to the larger of itself and its first term.
    #[track_caller]
    fn sum_near(&self, found: &F::Triangle, start: &Wide, added: &Wide, rule: &str) {
        let beside_start = |a: Wide| ndarray::concatenate![Axis(1), a, *start];
        let expected = masked(&(start + added), self.triangle.mask);
        self.near(&beside_start((self.triangle.read)(found)), &beside_start(expected), rule);
    }

    fn sweeps(&self, rng: &mut Rng, sigma_dot: &Wide, l_dot: &Wide) {
        let (f, store, read_new) = (self.factor, self.triangle.store, self.triangle.read_new);
        assert!(read_new(&f.zeros().unwrap()).iter().all(|x| x.norm() == 0.0));
        self.near(&read_new(&f.fwd(&(self.matrix.store)(sigma_dot)).unwrap()), l_dot, "fwd");
        let [l_bar, l_bar_dot] = &[(); 2].map(|()| random_on::<T>(rng, self.triangle.mask));
        let (mut found_dot, mut found_t) = (store(sigma_dot), store(l_bar));
        f.fwd_in_place(&mut found_dot).unwrap();
        f.rev_in_place(&mut found_t).unwrap();
        let t = self.reference.t(&lower(l_bar));
        let t_dot = self.reference.t_dot(&lower(l_bar), l_dot, &lower(l_bar_dot));
        self.triangle_near(&found_dot, l_dot, "fwd_in_place");
        self.triangle_near(&found_t, &t, "rev_in_place");
        for form in [Gradient::Triangle, Gradient::Symmetric, Gradient::Mirrored] {
            self.matrix_near(&f.rev(&store(l_bar), form).unwrap(), &in_form(&t, form), "rev");
            let found = f.rev_fwd(&found_dot, &found_t, &store(l_bar_dot), form).unwrap();
            self.matrix_near(&found, &in_form(&t_dot, form), "rev_fwd");
        }
    }

    fn second_derivatives(&self, rng: &mut Rng, l_dot: &Wide) {
        let (f, reference, Stored { mask, store, read_new, .. }) =
            (self.factor, self.reference, &self.triangle);
        let [w, t, start] = &[(); 3].map(|()| lower(&random_on::<T>(rng, mask)));
        let minus_term = |t: &Wide, x: &Wide| -lower(&product(&(t + &adjoint(t)), x));

        let term = product(l_dot, &adjoint(t));
        let expected = reference.l_dot(&(w - &tril(&(&term + &adjoint(&term)))));
        let found = f.fwd_fwd(&store(l_dot), &store(t), &store(w)).unwrap();
        self.near(&read_new(&found), &expected, "fwd_fwd");

        let (l_bar, back) = (&mut store(start), reference.t(w));
        let found = f.fwd_pullback(&store(l_dot), &store(w), Gradient::Symmetric, l_bar).unwrap();
        self.matrix_near(&found, &in_form(&back, Gradient::Symmetric), "fwd_pullback");
        self.sum_near(l_bar, start, &minus_term(&back, l_dot), "fwd_pullback");

        let (l_bar, moved) = (&mut store(start), reference.l_dot(w));
        let found = f.rev_pullback(&store(t), &store(w), l_bar).unwrap();
        self.near(&read_new(&found), &moved, "rev_pullback");
        self.sum_near(l_bar, start, &minus_term(t, &moved), "rev_pullback");
    }

    fn log_det(&self, rng: &mut Rng) {
        let (f, l, n) = (self.factor, &self.reference.l, self.order.len());
        let near = |found: T::Real, expected: f64, rule| {
            let column = |x| Wide::from_elem((n.max(1), 1), x);
            self.near(&column(T::with_re(found).widen()), &column(expected.into()), rule);
        };
        near(f.log_det(), self.reference.log_det(), "log_det");
        // Along L itself no terms cancel.
        near(f.log_det_fwd(&(self.triangle.store)(l)).unwrap(), 2.0 * n as f64, "log_det_fwd");
        // Each reverse rule must add to what is there.
        let start = lower(&random_on::<T>(rng, self.triangle.mask));
        let mut l_bar = (self.triangle.store)(&start);
        f.log_det_rev(T::narrow(3.0.into()).re(), &mut l_bar).unwrap();
        self.triangle_near(
            &l_bar,
            &(start + Wide::from_diag(&l.diag().mapv(|d| 6.0 / d))),
            "log_det_rev",
        );
    }

    fn density(&self, rng: &mut Rng) {
        let (f, n, inverse) = (self.factor, self.order.len(), &hermitian(&self.reference.inverse));
        let half = if T::IS_COMPLEX { 1.0 } else { 0.5 };
        let ordered = |x: &Array2<T>| widen(&x.select(Axis(0), self.order));
        // T has twice the entries of the symmetric gradient off the diagonal.
        let t_of = |g: Wide| lower(&g) * 2.0 - Wide::from_diag(&lower(&g).diag());
        for (k, form) in [
            (0, Gradient::Triangle),
            (1, Gradient::Symmetric),
            (1, Gradient::Triangle),
            (5, Gradient::Mirrored),
        ] {
            let [y, bar] = &[(); 2].map(|()| random::<T>(rng, (n, k)));
            let (x, back) = (product(inverse, &ordered(y)), product(inverse, &ordered(bar)));
            let squares = product(&adjoint(&ordered(y)), &x).diag().sum().re;
            let each = n as f64 * (std::f64::consts::PI / half).ln() + self.reference.log_det();
            let (value, sigma_bar, y_bar) = f.log_density_gradient(y, form).unwrap();
            assert!(value == f.log_density(y).unwrap());
            let column = |x| Wide::from_elem((n.max(1), 1), x);
            let expected = -half * (k as f64 * each + squares);
            self.near(&column(T::with_re(value).widen()), &column(expected.into()), "log_density");
            self.near(&ordered(&y_bar), &(&x * (-2.0 * half)), "log_density_gradient");
            // The two terms may cancel, so the error is relative to the larger of the result and the second.
            let terms = [product(&x, &adjoint(&x)), inverse * k as f64]
                .map(|g| masked(&in_form(&t_of(g * half), form), self.matrix.mask));
            let beside = |a: Wide| ndarray::concatenate![Axis(1), a, terms[1]];
            self.near(
                &beside((self.matrix.read_new)(&sigma_bar)),
                &beside(&terms[0] - &terms[1]),
                "log_density_gradient",
            );

            let (sigma_bar, b_bar) = f.solve_gradient(y, bar, form).unwrap();
            let outer = product(&back, &adjoint(&ordered(y)));
            self.near(&ordered(&b_bar), &back, "solve_gradient");
            self.matrix_near(
                &sigma_bar,
                &in_form(&t_of((adjoint(&outer) + outer) * -0.5), form),
                "solve_gradient",
            );
        }
    }

    fn maps(&self, rng: &mut Rng, l_dot: &Wide) {
        let (f, moved) = (self.factor, &(self.triangle.store)(l_dot));
        let ordered = |x: &Array2<T>| widen(&x.select(Axis(0), self.order));
        // Its diagonal has the size of the terms that are added, even in a matrix of one entry.
        let mut start = lower(&random_on::<T>(rng, self.triangle.mask));
        start.diag_mut().fill(1.0.into());
        for map in [Map::Solve, Map::SolveTriangular, Map::SolveAdjoint, Map::Product] {
            for columns in [0, 1, 5] {
                let [b, other] = &[(); 2].map(|()| random::<T>(rng, (self.order.len(), columns)));
                let l_bar = &mut (self.triangle.store)(&start);
                let x = match map {
                    Map::Solve => f.solve(b),
                    Map::SolveTriangular => f.solve_triangular(b),
                    Map::SolveAdjoint => f.solve_adjoint(b),
                    Map::Product => f.product(b),
                };
                let x = &x.unwrap();
                let (x_dot, b_bar) = match map {
                    Map::Solve => (f.solve_fwd(x, moved, other), f.solve_rev(x, other, l_bar)),
                    Map::SolveTriangular => (
                        f.solve_triangular_fwd(x, moved, other),
                        f.solve_triangular_rev(x, other, l_bar),
                    ),
                    Map::SolveAdjoint => {
                        (f.solve_adjoint_fwd(x, moved, other), f.solve_adjoint_rev(x, other, l_bar))
                    }
                    Map::Product => {
                        (f.product_fwd(b, moved, other), f.product_rev(b, other, l_bar))
                    }
                };
                let expected = self.reference.apply(map, &ordered(b), l_dot, &ordered(other));
                let rule = &format!("{map:?} of {columns} columns");
                self.near(&ordered(x), &expected[0], rule);
                self.near(&ordered(&x_dot.unwrap()), &expected[1], rule);
                self.near(&ordered(&b_bar.unwrap()), &expected[2], rule);
                self.sum_near(l_bar, &start, &expected[3], rule);

                let solve = match map {
                    Map::Solve => Solve::Full,
                    Map::SolveTriangular => Solve::Triangular,
                    Map::SolveAdjoint => Solve::Adjoint,
                    Map::Product => continue,
                };
                let (rule, l_bar) =
                    (&format!("{rule}, in place"), &mut (self.triangle.store)(&start));
                let (mut x, mut b_bar) = (b.clone(), other.clone());
                f.solve_in_place(solve, &mut x).unwrap();
                f.solve_rev_in_place(solve, &x, &mut b_bar, l_bar).unwrap();
                self.near(&ordered(&x), &expected[0], rule);
                self.near(&ordered(&b_bar), &expected[2], rule);
                self.sum_near(l_bar, &start, &expected[3], rule);
            }
        }
    }

    fn inverse(&self, rng: &mut Rng, sigma_dot: &Wide, l_dot: &Wide) {
        let (f, reference) = (self.factor, self.reference);
        let diagonal = |d: &Array1<T::Real>| {
            Wide::from_diag(&d.select(Axis(0), self.order).mapv(|x| T::with_re(x).widen()))
        };
        let near = |found: Array1<T::Real>, expected: &Wide, rule| {
            self.near(&diagonal(&found), &Wide::from_diag(&expected.diag()), rule);
        };
        self.matrix_near(&f.selected_inverse().unwrap(), &reference.inverse, "selected_inverse");
        near(f.inverse_diagonal().unwrap(), &reference.inverse, "inverse_diagonal");
        let found = f.inverse_diagonal_fwd(&(self.triangle.store)(l_dot)).unwrap();
        near(found, &reference.inverse_dot(sigma_dot), "inverse_diagonal_fwd");

        let d_bar = random::<T>(rng, (self.order.len(), 1)).column(0).mapv(|x| x.re());
        let start = lower(&random_on::<T>(rng, self.triangle.mask));
        let mut l_bar = (self.triangle.store)(&start);
        f.inverse_diagonal_rev(&d_bar, &mut l_bar).unwrap();
        let t = reference.t(&start) + reference.inverse_t(&diagonal(&d_bar));
        self.matrix_near(&f.rev(&l_bar, Gradient::Triangle).unwrap(), &t, "inverse_diagonal_rev");
    }

    /// Each of the two norms is estimated from below, and seldom by less than a third.
    fn condition(&self) {
        let (norm, expected) = self.reference.norm_and_rcond();
        for (norm, most) in [(Some(T::narrow(norm.into()).re()), 3.0), (None, 9.0)] {
            let found = T::with_re(self.factor.rcond(norm).unwrap()).widen().re;
            let is_right = match self.order {
                [] => found == 1.0,
                _ => (0.999..most).contains(&(found / expected)),
            };
            assert!(is_right, "rcond {found} for {expected}, {}", self.what);
        }
    }
}
