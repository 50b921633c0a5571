//! One thread's part in a call.

use std::ops::Range;

use choldiff_kernels::{Kernels, NoBuffer, Step};
use choldiff_threads::Graph;

use super::steps;
use crate::plan::{Plan, tuning};
use crate::{Error, Result, Scalar};

/// A plan, and the memory to carry it out. No operation of a workspace can fail.
#[derive(Debug)]
pub struct Workspace {
    pub(crate) kernels: Kernels,
    pub(crate) plan: Plan,
}

impl Workspace {
    /// Reserves the memory.
    #[inline]
    pub fn new(plan: Plan) -> Result<Self> {
        Ok(Self {
            kernels: Kernels::new().with_buffer().map_err(|NoBuffer| Error::NoMemory)?,
            plan,
        })
    }

    /// For a triangle that [is small](crate::plan::tuning::is_small) and one vector, which need no memory.
    #[inline]
    pub(crate) fn small() -> Self {
        Self { kernels: Kernels::new(), plan: Plan::SMALL }
    }

    /// The panels of a step on a triangle of order `n`, unless the kernels take it whole.
    pub(crate) fn panels<T: Scalar>(
        &self,
        step: Step,
        n: usize,
    ) -> Option<impl DoubleEndedIterator<Item = Range<usize>> + use<T>> {
        let blocking = self.plan.blocking_of::<T>(step);
        (n > blocking.crossover()).then(|| steps(n, blocking.width(n)))
    }

    /// The threads that so many multiplications are worth.
    #[inline]
    pub(crate) fn threads_for<T: Scalar>(&self, multiplications: [usize; 3]) -> usize {
        if self.plan.threads == 1 {
            1
        } else {
            self.plan.threads.min(tuning::shares::<T>(multiplications)).max(1)
        }
    }

    /// Runs `lead` as the first of a team of serial workspaces, with the means to make the others.
    fn as_team<R>(
        &mut self,
        lead: impl FnOnce(&mut Self, &(dyn Fn() -> Option<Self> + Sync)) -> R,
    ) -> R {
        let (own, serial) = (self.plan, self.plan.serial());
        self.plan = serial;
        let result = lead(self, &|| Self::new(serial).ok());
        self.plan = own;
        result
    }

    /// Has a team call `work` on every part.
    pub(crate) fn share<X>(
        &mut self,
        threads: usize,
        parts: &mut (dyn Iterator<Item = X> + Send),
        work: &(dyn Fn(&mut Self, X) + Sync),
    ) {
        self.as_team(|own, join| choldiff_threads::share(threads, own, join, parts, work));
    }

    /// Has a team call `work` on every task. An error comes before any work.
    pub(crate) fn wavefront(
        &mut self,
        graph: &dyn Graph,
        work: &(dyn Fn(&mut Self, choldiff_threads::Task) -> bool + Sync),
    ) -> Result {
        let threads = self.plan.threads;
        self.as_team(|own, join| choldiff_threads::wavefront(threads, own, join, graph, work))
            .or(Err(Error::NoMemory))
    }
}
