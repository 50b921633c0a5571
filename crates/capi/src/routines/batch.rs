//! The factorization, the sweeps and the solves of a batch. Its last two arguments are `count` and `info`.

use std::sync::Mutex;

use choldiff_sweeps::rules::{Factors, SolveRule};
use choldiff_sweeps::storage::{Dense, SquareStorage};
use choldiff_sweeps::{Report, Routine, Scalar, Settings, Step};

use super::call::Call;
use crate::info::{Info, done};

impl<S: SquareStorage> Call<'_, '_, S> {
    pub fn step_batch<T: Scalar>(self, step: Step) -> Info {
        let (storage, count) = (self.storage, Some(self.count()));
        let l =
            (step != Step::Factor).then(|| self.args.batch::<T>(self.stored, count)).transpose()?;
        let a = self.args.batch_mut(self.stored, count)?;
        self.reporting(|report| storage.step_batch(Settings::default(), step, l, a, report))
    }

    /// The number of matrices, before it has been judged.
    pub(super) fn count(&self) -> usize {
        self.args.peek(self.args.left() - 2)
    }

    /// Reads `count` and `info`, runs `work`, and returns the number of matrices that failed.
    pub(super) fn reporting(self, work: impl FnOnce(Report) -> choldiff_sweeps::Result) -> Info {
        let count = self.args.up_to(isize::MAX as usize / size_of::<i64>())?;
        let mut info = self.args.optional_list_mut::<i64>(count)?;
        info.iter_mut().for_each(|info| info.fill(0));
        let outcome = Mutex::new((0, info));
        done(work(&|index, entry| {
            let (failures, info) = &mut *outcome.lock().expect("no report panics");
            *failures += 1;
            info.iter_mut().for_each(|info| info[index] = entry as i64 + 1);
        }))?;
        Ok(outcome.into_inner().expect("no report panics").0)
    }
}

impl Call<'_, '_, Dense> {
    /// A solve, or its rule for a `routine`.
    pub fn solve_batch<T: Scalar>(mut self, routine: Option<Routine>) -> Info {
        let (count, stored) = (Some(self.count()), self.stored);
        let (solve, like) = (self.job()?, self.vectors(stored.by_columns)?);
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
        self.reporting(|report| factors.solve(solve, rule, b, report))
    }
}
