//! Exact derivatives: central differences of a 120-digit factorization.

use choldiff::{Factor, Gradient};
use choldiff_blas::as_lower;
use choldiff_harness::matrices::{adjoint, hermitian};
use choldiff_harness::residual::relative_error;
use choldiff_harness::{Complex64, Wide, for_each_type, narrow};
use ndarray::Array2;
use serde_json::Value;

use crate::common::{Setup, Tested, all_options};

pub struct Case(Value);

impl Case {
    /// The cases that `T` can hold.
    pub fn all<T: Tested>() -> Vec<Self> {
        let cases: Vec<Value> =
            serde_json::from_str(include_str!("../data/derivatives.json")).unwrap();
        let cases: Vec<_> = cases
            .into_iter()
            .filter(|case| T::HAS_IM || case["complex"] == false)
            .map(Self)
            .collect();
        assert_eq!(cases.len(), if T::HAS_IM { 8 } else { 5 });
        cases
    }

    pub fn has(&self, field: &str) -> bool {
        self.0.get(field).is_some()
    }

    pub fn wide(&self, field: &str) -> Wide {
        let rows = self.0[field].as_array().unwrap();
        Array2::from_shape_fn([rows.len(); 2], |(i, j)| match &rows[i][j] {
            Value::Array(z) => Complex64::new(z[0].as_f64().unwrap(), z[1].as_f64().unwrap()),
            x => x.as_f64().unwrap().into(),
        })
    }

    pub fn get<T: Tested>(&self, field: &str) -> Array2<T> {
        narrow(&self.wide(field))
    }
}

pub fn assert_exact<T: Tested>(found: &Array2<T>, expected: &Wide, what: impl std::fmt::Debug) {
    let error = relative_error(found, expected) / T::ROUNDOFF;
    assert!(error < 64.0, "{error} ε: {} n={} {what:?}", T::NAME, found.nrows());
}

fn in_place<T: Tested>() {
    for case in Case::all::<T>() {
        for setup in Setup::each(all_options()) {
            let l = setup.potrf::<T>(&case.get("sigma"));
            assert_exact(&l, &case.wide("l"), setup);
            assert_exact(&setup.sweeps(&l, &case.get("sigma_dot"))[0], &case.wide("l_dot"), setup);
            assert_exact(&setup.sweeps(&l, &case.get("l_bar"))[1], &case.wide("triangle"), setup);
        }
    }
}

#[test]
fn the_in_place_routines_match() {
    for_each_type!(in_place());
}

fn factor<T: Tested>() {
    for case in Case::all::<T>() {
        for uplo in crate::common::TRIANGLES {
            // U = Lᴴ, and so for every sensitivity.
            let wide = |field| {
                if uplo == choldiff::Uplo::Lower {
                    case.wide(field)
                } else {
                    adjoint(&case.wide(field))
                }
            };
            let get = |field| narrow::<T>(&wide(field));
            let factor = Factor::new(&get("sigma"), uplo).unwrap();
            assert_exact(&factor.matrix().to_owned(), &wide("l"), uplo);
            assert_exact(&factor.fwd(&get("sigma_dot")).unwrap(), &wide("l_dot"), uplo);

            let t = wide("triangle");
            let mirrored = as_lower(uplo, hermitian(&as_lower(uplo, t.clone())));
            let forms = [
                (Gradient::Symmetric, (adjoint(&t) + &t) / 2.0),
                (Gradient::Mirrored, mirrored),
                (Gradient::Triangle, t),
            ];
            for (form, expected) in forms {
                assert_exact(&factor.rev(&get("l_bar"), form).unwrap(), &expected, (uplo, form));
                let mut sum = get("sigma");
                factor.rev_add(&get("l_bar"), form, &mut sum).unwrap();
                assert_exact(&sum, &(expected + wide("sigma")), (uplo, form));
            }
        }
    }
}

#[test]
fn factor_matches_in_every_form() {
    for_each_type!(factor());
}
