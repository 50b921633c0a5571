//! Many bands of one shape, across threads.

use std::sync::Mutex;

use choldiff_kernels::Step;
use ndarray::{ArrayView3, ArrayViewMut3, Axis};

use super::band::Sweep;
use super::{Banded, Factored, FrontWorker};
use crate::{Error, Report, Result, Scalar, Settings};

impl Banded {
    /// The factorization, or a sweep with the factors `l`, of each `a[k]`. `l` has the shape of `a`,
    /// and may be broadcast. A matrix whose factor is bad is unchanged.
    pub fn sweep_batch<T: Scalar>(
        self,
        settings: Settings,
        step: Step,
        l: Option<ArrayView3<T>>,
        mut a: ArrayViewMut3<T>,
        report: Report,
    ) -> Result {
        if a.is_empty() {
            return Ok(());
        }
        let (mut w, count) = (FrontWorker::new(settings)?, a.len_of(Axis(0)));
        // Each column waits for the last, which takes as long as some 200 multiplications in gemm.
        let each = self.n.saturating_mul(200 + (self.reach() + 16).saturating_mul(self.reach()));
        let threads = w.threads_for::<T>(each.saturating_mul(count)).min(count);
        let mut sweeps = Vec::new();
        sweeps.try_reserve_exact(threads).or(Err(Error::NoMemory))?;
        (0..threads).try_for_each(|_| Sweep::new(self, step).map(|sweep| sweeps.push(sweep)))?;

        let (sweeps, share) = (Mutex::new(sweeps), count.div_ceil(4 * threads));
        let idle = || sweeps.lock().expect("nothing panics while it is held");
        let work = |w: &mut FrontWorker, (k, mut a): (usize, ArrayViewMut3<T>)| {
            let mut sweep = idle().pop().expect("there is one for each thread");
            for (index, a) in (k * share..).zip(a.outer_iter_mut()) {
                let l = l.map(|l| l.index_axis_move(Axis(0), index));
                let bad = l.and_then(|l| Factored { structure: &self, settings, l }.bad_diagonal());
                if let Some(entry) = bad.or_else(|| sweep.run(w, l.as_slice(), a).err()) {
                    report(index, entry);
                }
            }
            idle().push(sweep);
        };
        let shares = &mut a.axis_chunks_iter_mut(Axis(0), share).enumerate();
        match threads {
            1 => shares.for_each(|share| work(&mut w, share)),
            _ => w.share(threads, shares, &work),
        }
        Ok(())
    }
}
