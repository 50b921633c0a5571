//! The factor of Σ ± VVᴴ, and its rules.

use choldiff_blas::as_lower;
use choldiff_sweeps::dense::{Sign, Update};
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Routine, Scalar};

use super::call::Call;
use crate::arguments::Rectangle;
use crate::info::{Info, done, info_of};

impl Call<'_, '_, Dense> {
    /// Reads `k` and `sign`.
    fn update_start(&mut self) -> Info<(Rectangle, Sign)> {
        let sign = |sign| match sign {
            1 => Some(Sign::Plus),
            -1 => Some(Sign::Minus),
            _ => None,
        };
        Ok((self.vectors(self.stored.by_columns)?, self.args.integer(sign)?))
    }

    pub fn update<T: Scalar>(mut self) -> Info {
        let (uplo, (like, sign)) = (self.storage.uplo, self.update_start()?);
        let (l, v) = (self.triangle_mut::<T>()?, self.args.matrix(like)?);
        self.check_factor(l.view())?;
        done(Update::new(sign, uplo, v).and_then(|mut update| update.in_place(as_lower(uplo, l))))
    }

    pub fn update_rule<T: Scalar>(mut self, routine: Routine) -> Info {
        let (uplo, (like, sign)) = (self.storage.uplo, self.update_start()?);
        let (l, v, new) = (self.triangle::<T>()?, self.args.matrix(like)?, self.triangle()?);
        let (factors, a) =
            ([l, new].map(|l| as_lower(uplo, l)), as_lower(uplo, self.triangle_mut()?));
        let update = |call: &Self| {
            call.check_factor(l).and_then(|()| call.check_factor(new))?;
            Update::new(sign, uplo, v).map_err(info_of)
        };
        if routine == Routine::Forward {
            let v_dot = self.args.matrix(like)?;
            done(update(&self)?.forward(factors, v_dot, a))
        } else {
            let v_bar = self.args.matrix_mut(like)?;
            done(update(&self)?.reverse(factors, a, v_bar))
        }
    }
}
