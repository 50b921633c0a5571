//! The factor of M Mᴴ, and its rules.

use choldiff_sweeps::batch::{GramRule, gram};
use choldiff_sweeps::rules::GramForm;
use choldiff_sweeps::storage::Dense;
use choldiff_sweeps::{Routine, Scalar, Settings};

use super::call::Call;
use crate::info::{Info, info_of};

impl Call<'_, '_, Dense> {
    /// The factor, or its rule for a `routine` in some form, of one matrix or of a batch.
    pub fn gram<T: Scalar>(mut self, routine: Option<(Routine, GramForm)>, is_batch: bool) -> Info {
        let (count, storage, stored) = (is_batch.then(|| self.count()), self.storage, self.stored);
        let like = self.vectors(stored.by_columns)?;
        let (m, args) = (self.args.batch::<T>(like, count)?, &mut *self.args);
        let (rule, results) = match routine {
            None => (GramRule::Value, stored),
            Some((Routine::Forward, form)) => (
                GramRule::Forward(form, args.batch(stored, count)?, args.batch(like, count)?),
                stored,
            ),
            Some((_, form)) => (
                GramRule::Reverse(form, args.batch(stored, count)?, args.batch(stored, count)?),
                like,
            ),
        };
        let results = args.batch_mut(results, count)?;
        let run = || gram(storage, Settings::default(), (rule, m), results);
        if is_batch {
            return self.reporting(run);
        }
        Ok(run().map_err(info_of)?.first().map_or(0, |&(_, entry)| entry as i64 + 1))
    }
}
