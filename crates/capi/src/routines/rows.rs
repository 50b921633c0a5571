//! The factor of a matrix that gains or loses some rows and their columns.

use choldiff_blas::{MAX_DIMENSION, as_lower};
use choldiff_sweeps::dense::{append, delete, first_bad_row};
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Scalar, Settings};

use super::call::Call;
use crate::arguments::Rectangle;
use crate::info::{Info, done};

impl Call<'_, '_, Dense> {
    pub fn append<T: Scalar>(self) -> Info {
        let Dense { n, uplo } = self.storage;
        let order = n + self.args.up_to(MAX_DIMENSION - n)?;
        let a = self.args.matrix_mut::<T>(Rectangle { shape: (order, order), ..self.stored })?;
        self.check_factor(a.view())?;
        done(append(Settings::default(), n, as_lower(uplo, a)))
    }

    pub fn delete<T: Scalar>(mut self) -> Info {
        /// A list of up to so many rows is copied to the stack, so that a sliding window allocates nothing.
        const FEW: usize = 64;
        let (Dense { n, uplo }, mut few) = (self.storage, [0; FEW]);
        let (k, many) = (self.args.up_to(n)?, &mut Vec::new());
        let rows = match few.get_mut(..k) {
            Some(rows) => self.args.indices_into(rows, 1).map(|()| &*rows)?,
            None => {
                *many = self.args.indices(k, 1)?;
                many
            }
        };
        self.args.legal(first_bad_row(n, rows).is_none().then_some(()))?;
        let a = self.triangle_mut::<T>()?;
        self.check_factor(a.view())?;
        done(delete(rows, as_lower(uplo, a)))
    }
}
