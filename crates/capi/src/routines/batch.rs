//! The factorization, the sweeps and the solves of a batch. Its last two arguments are `count` and `info`.

use choldiff_sweeps::batch::{self, Factors, Failures, SolveRule};
use choldiff_sweeps::storage::SquareStorage;
use choldiff_sweeps::{Routine, Scalar, Settings, Step};

use super::call::Call;
use crate::info::{Info, info_of};

impl<S: SquareStorage> Call<'_, '_, S> {
    pub fn step_batch<T: Scalar>(self, step: Step) -> Info {
        let (storage, count) = (self.storage, Some(self.count()));
        let l =
            (step != Step::Factor).then(|| self.args.batch::<T>(self.stored, count)).transpose()?;
        let a = self.args.batch_mut(self.stored, count)?;
        self.reporting(|| batch::step(storage, Settings::default(), step, (l, a)))
    }

    /// The number of matrices, before it has been judged.
    pub(super) fn count(&self) -> usize {
        self.args.peek(self.args.left() - 2)
    }

    /// Reads `count` and `info`, runs `work`, and returns the number of matrices that failed.
    pub(super) fn reporting(
        self,
        work: impl FnOnce() -> choldiff_sweeps::Result<Failures>,
    ) -> Info {
        let count = self.args.up_to(isize::MAX as usize / size_of::<i64>())?;
        let (info, failures) = (self.args.optional_integers_mut(count)?, work().map_err(info_of)?);
        if let Some(mut info) = info {
            (0..count).for_each(|index| info.set(index, 0));
            failures.iter().for_each(|&(index, entry)| info.set(index, entry + 1));
        }
        Ok(failures.len() as i64)
    }

    /// A solve, or its rule for a `routine`. With a pattern, the vectors have a layout of their own.
    pub fn solve_batch<T: Scalar>(mut self, routine: Option<Routine>) -> Info {
        let (count, stored, solve) = (Some(self.count()), self.stored, self.job()?);
        let by_columns = if stored.ld.is_some() { self.args.layout()? } else { stored.by_columns };
        let like = self.vectors(by_columns)?;
        let (args, storage) = (&mut *self.args, self.storage);
        let factors =
            Factors { storage, settings: Settings::default(), l: args.batch::<T>(stored, count)? };
        let rule = match routine {
            None => SolveRule::Value,
            Some(Routine::Forward) => {
                SolveRule::Forward(args.batch(like, count)?, args.batch(stored, count)?)
            }
            Some(_) => SolveRule::Reverse(args.batch(like, count)?, args.batch_mut(stored, count)?),
        };
        let b = args.batch_mut(like, count)?;
        self.reporting(|| factors.solve(solve, rule, b))
    }
}
