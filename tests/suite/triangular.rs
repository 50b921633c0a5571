//! xTRSM, xTRMM and xTRTRI with their rules, in every form, against their equations.

use choldiff::triangular::{self, Form};
use choldiff::{Error, Uplo};
use choldiff_blas::as_lower;
use choldiff_harness::layout::{Layout, Stored, poison};
use choldiff_harness::matrices::{adjoint, product, random, random_factor, tril};
use choldiff_harness::residual::{THRESHOLD, norm1};
use choldiff_harness::{Complex64, Rng, Wide, for_each_type, widen};
use ndarray::{Array2, ArrayView2, ArrayViewMut2, array};

use crate::bad_input::message;
use crate::common::{TRIANGLES, Tested};

/// The BLAS's flags, and how the arrays lie.
#[derive(Clone, Copy, Debug)]
struct Case {
    uplo: Uplo,
    is_right: bool,
    trans: char,
    is_unit: bool,
    layout: Layout,
}

impl Case {
    fn all() -> impl Iterator<Item = Self> {
        (0..24).map(|k| Self {
            uplo: TRIANGLES[k % 2],
            is_right: k / 2 % 2 == 1,
            is_unit: k / 4 % 2 == 1,
            trans: ['N', 'T', 'C'][k / 8],
            layout: Layout::ALL[(k + k / 6) % 3],
        })
    }

    fn form(self) -> Form {
        let form = Form::new(self.uplo);
        let form = if self.is_right { form.right() } else { form };
        let form = if self.is_unit { form.unit() } else { form };
        match self.trans {
            'N' => form,
            'T' => form.transposed(),
            _ => form.adjoint(),
        }
    }

    /// op(A), which is its own inverse and its own adjoint as a function of A.
    fn op(self, a: &Wide) -> Wide {
        match self.trans {
            'N' => a.clone(),
            'T' => a.t().to_owned(),
            _ => adjoint(a),
        }
    }

    /// M B or B M.
    fn times(self, m: &Wide, b: &Wide) -> Wide {
        if self.is_right { product(b, m) } else { product(m, b) }
    }

    /// The gradient with respect to A of Re⟨Y, op(A) X⟩, or of Re⟨Y, X op(A)⟩.
    fn outer(self, y: &Wide, x: &Wide) -> Wide {
        let m_bar = if self.is_right { product(&adjoint(x), y) } else { product(y, &adjoint(x)) };
        self.stored(&self.op(&m_bar), 0.0)
    }

    /// The stored entries of a full matrix, with `unit` on a diagonal that is not stored.
    fn stored(self, a: &Wide, unit: f64) -> Wide {
        let mut a = as_lower(self.uplo, tril(&as_lower(self.uplo, a.view())));
        if self.is_unit {
            a.diag_mut().fill(unit.into());
        }
        a
    }

    /// A triangle amid NaN, and the matrix that it stands for.
    fn triangle<T: Tested>(self, lower: &Array2<T>, unit: f64) -> (Triangle<T>, Wide) {
        let mut array = self.layout.store_lower(lower);
        if self.is_unit {
            array.view_mut().diag_mut().fill(poison());
        }
        (Triangle(self, array), self.stored(&widen(&as_lower(self.uplo, lower.view())), unit))
    }
}

#[derive(Clone)]
struct Triangle<T>(Case, Stored<T>);

impl<T: Tested> Triangle<T> {
    fn view(&self) -> ArrayView2<'_, T> {
        as_lower(self.0.uplo, self.1.view())
    }

    fn view_mut(&mut self) -> ArrayViewMut2<'_, T> {
        as_lower(self.0.uplo, self.1.view_mut())
    }

    /// The matrix, once every NaN around it is found to be as it was.
    fn take(self, unit: f64) -> Wide {
        let (case, lower) = (self.0, self.1.take());
        let is_intact = |d: &T| bytemuck::bytes_of(d) == bytemuck::bytes_of(&poison::<T>());
        assert!(!case.is_unit || lower.diag().iter().all(is_intact), "{case:?}");
        case.stored(&widen(&as_lower(case.uplo, lower)), unit)
    }
}

fn equations<T: Tested>(case: Case, n: usize, count: usize) {
    let (rng, form) = (&mut Rng::with_seed(n as u64), case.form());
    // The terms must sum to zero. This is a residual ratio, for matrices that are well conditioned.
    let cancel = |what: &str, terms: &[Wide]| {
        let sum = terms[1..].iter().fold(terms[0].clone(), |sum, term| sum + term);
        let size = terms.iter().map(norm1).sum::<f64>() * n.max(count) as f64 * T::ROUNDOFF;
        assert!(norm1(&sum) <= THRESHOLD * size, "{what} {} n={n} count={count} {case:?}", T::NAME);
    };
    let mut lower = random_factor::<T>(rng, n).mapv(|x| x * T::narrow(0.3.into()));
    for (k, d) in lower.diag_mut().iter_mut().enumerate() {
        *d = T::narrow(Complex64::new(if k % 2 == 0 { -1.5 } else { 1.0 }, 0.5));
    }
    let (a, whole) = case.triangle(&lower, 1.0);
    let (moved, whole_moved) = case.triangle(&random::<T>(rng, (n, n)), 0.0);
    let (m, m_dot, alpha) =
        (case.op(&whole), case.op(&whole_moved), T::narrow(Complex64::new(-0.75, 0.5)));
    let shape = if case.is_right { (count, n) } else { (n, count) };
    let [b, other] = [(); 2].map(|()| random::<T>(rng, shape));
    let (given, wide_b, wide_other, by) =
        (case.layout.store(&b), widen(&b), widen(&other), alpha.widen());
    let result = |rule: &mut dyn FnMut(&mut ArrayViewMut2<T>) -> Result<(), Error>| {
        let mut array = case.layout.store(&other);
        rule(&mut array.view_mut()).unwrap();
        widen(&array.take())
    };
    let (a_view, a_dot, b) = (&a.view(), &moved.view(), &given.view());

    // The rules of the solve take B as their X.
    let x = result(&mut |x| triangular::trsm(form, alpha, a_view, x));
    cancel("trsm", &[case.times(&m, &x), &wide_other * -by]);
    let x_dot = result(&mut |x| triangular::trsm_fwd(form, alpha, a_view, a_dot, b, x));
    cancel("trsm_fwd", &[case.times(&m, &x_dot), case.times(&m_dot, &wide_b), &wide_other * -by]);
    let mut a_bar = moved.clone();
    let b_bar =
        result(&mut |x| triangular::trsm_rev(form, alpha, a_view, b, x, &mut a_bar.view_mut()));
    cancel("trsm_rev", &[case.times(&adjoint(&m), &b_bar), &wide_other * -by.conj()]);
    cancel(
        "trsm_rev",
        &[a_bar.take(0.0), -&whole_moved, case.outer(&(b_bar / by.conj()), &wide_b)],
    );

    let x = result(&mut |x| triangular::trmm(form, alpha, a_view, x));
    cancel("trmm", &[x, case.times(&m, &wide_other) * -by]);
    let x_dot = result(&mut |x| triangular::trmm_fwd(form, alpha, a_view, a_dot, b, x));
    cancel(
        "trmm_fwd",
        &[x_dot, case.times(&m, &wide_other) * -by, case.times(&m_dot, &wide_b) * -by],
    );
    let mut a_bar = moved.clone();
    let b_bar =
        result(&mut |x| triangular::trmm_rev(form, alpha, a_view, b, x, &mut a_bar.view_mut()));
    cancel("trmm_rev", &[b_bar, case.times(&adjoint(&m), &wide_other) * -by.conj()]);
    cancel(
        "trmm_rev",
        &[a_bar.take(0.0), -&whole_moved, case.outer(&(&wide_other * -by.conj()), &wide_b)],
    );

    // The rules of the inverse take A as their X.
    let (mut inverse, mut x_dot, mut a_bar) = (a.clone(), moved.clone(), moved.clone());
    triangular::trtri(form, &mut inverse.view_mut()).unwrap();
    cancel("trtri", &[product(&inverse.take(1.0), &whole), -Wide::eye(n)]);
    let sandwich = |x: &Wide| case.stored(&product(x, &product(&whole_moved, x)), 0.0);
    triangular::trtri_fwd(form, a_view, &mut x_dot.view_mut()).unwrap();
    cancel("trtri_fwd", &[x_dot.take(0.0), sandwich(&whole)]);
    triangular::trtri_rev(form, a_view, a_dot, &mut a_bar.view_mut()).unwrap();
    cancel("trtri_rev", &[a_bar.take(0.0), -&whole_moved, sandwich(&adjoint(&whole))]);
}

#[test]
fn every_form_keeps_its_equations() {
    for case in Case::all() {
        for (n, count) in [(0, 2), (3, 0), (1, 1), (1, 4), (2, 1), (7, 3), (19, 1), (45, 29)] {
            for_each_type!(equations(case, n, count));
        }
    }
}

#[test]
fn several_panels_keep_them_too() {
    for (k, case) in Case::all().enumerate().step_by(5) {
        equations::<Complex64>(case, 201, 9);
        equations::<f32>(case, 20, 530);
        if k % 15 == 0 {
            equations::<f64>(case, 530, 200);
        }
    }
}

#[test]
fn bad_operands_are_named_and_nothing_is_written() {
    let (form, x) = (Form::new(Uplo::Upper), array![1.0, 2.0]);
    let (mut b, mut other) = (x.clone(), Array2::ones((2, 2)));
    for bad in [0.0, f64::NAN, f64::NEG_INFINITY] {
        let a = array![[-1.0, 2.0], [0.0, bad]];
        for result in [
            triangular::trsm(form, 1.0, &a, &mut b),
            triangular::trsm_fwd(form, 1.0, &a, &a, &x, &mut b),
            triangular::trsm_rev(form, 1.0, &a, &x, &mut b, &mut other),
            triangular::trtri(form, &mut a.clone()),
            triangular::trtri_fwd(form, &a, &mut other),
            triangular::trtri_rev(form, &a, &a, &mut other),
        ] {
            assert_eq!(message(result), "entry [1, 1] of the triangle is zero, NaN or infinite");
        }
    }
    let (eye, mut column) = (Array2::<f64>::eye(2), Array2::ones((2, 1)));
    let messages = [
        triangular::trmm(form, 1.0, &column, &mut b),
        triangular::trmm(form.right(), 1.0, &eye, &mut column),
        triangular::trmm_fwd(form, 1.0, &eye, &column, &x, &mut b),
        triangular::trmm_rev(form, 1.0, &eye, &eye, &mut column, &mut other),
    ];
    let expected = [
        "the triangle is 2×1 but must be square",
        "the right-hand side is 2×1 but the factor is 2×2",
        "the sensitivity is 2×1 but the triangle is 2×2",
        "the sensitivity is 2×1 but the right-hand side is 2×2",
    ];
    assert_eq!(messages.map(message), expected);
    assert_eq!((b, other, column), (x, Array2::ones((2, 2)), Array2::ones((2, 1))));
}

#[test]
fn an_alpha_of_zero_gives_zeros_and_reads_nothing() {
    let (form, nan) = (Form::new(Uplo::Lower), Array2::from_elem((2, 2), f64::NAN));
    let (mut b, mut a_bar) = ([(); 4].map(|()| nan.clone()), Array2::ones((2, 2)));
    triangular::trsm_fwd(form, 0.0, &nan, &nan, &nan, &mut b[0]).unwrap();
    triangular::trsm_rev(form, 0.0, &nan, &nan, &mut b[1], &mut a_bar).unwrap();
    triangular::trmm_fwd(form, 0.0, &nan, &nan, &nan, &mut b[2]).unwrap();
    triangular::trmm_rev(form, 0.0, &nan, &nan, &mut b[3], &mut a_bar).unwrap();
    assert!(b.iter().flatten().all(|&x| x == 0.0) && a_bar.iter().all(|&x| x == 1.0));
}
