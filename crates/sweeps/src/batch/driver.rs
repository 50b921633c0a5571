//! How a batch is divided among threads, and how its failures are collected.

use std::ops::Range;
use std::sync::Mutex;

use ndarray::{ArrayView, ArrayViewMut, Axis, Dimension};

use crate::plan::threads_of_batch;
use crate::storage::Storage;
use crate::{Error, Plan, Report, Result, Scalar, Settings};

/// Each matrix that failed, in order, with the index of the diagonal entry at which it did.
pub type Failures = Vec<(usize, usize)>;

/// What a batch costs.
#[derive(Clone, Copy)]
pub struct Cost {
    count: usize,
    /// The time for one matrix, as a number of multiplications in gemm.
    work: usize,
    /// The matrices that are best taken together.
    lanes: usize,
    /// The sizes of the largest product within one matrix.
    product: [usize; 3],
}

impl Cost {
    /// That of a sweep of so many matrices.
    pub fn of_steps<T: Scalar>(storage: impl Storage, count: usize) -> Self {
        let (n, lanes) = (storage.largest_block(), storage.lanes::<T>().unwrap_or(1));
        Self { count, work: storage.work(), lanes, product: [n, n, n / 3] }
    }

    /// That of a solve with so many `columns` for each.
    pub fn of_solves<T: Scalar>(storage: impl Storage, count: usize, columns: usize) -> Self {
        let (n, (rows, width)) = (storage.largest_block(), storage.shape());
        // Moving an entry takes as long as some 16 multiplications in gemm.
        let entries = rows.saturating_mul(width).div_ceil(2);
        let each = entries.saturating_add(32 * storage.order());
        let work = each.saturating_mul(columns).saturating_add(entries.saturating_mul(16));
        Self { work, product: [n, n / 2, columns], ..Self::of_steps::<T>(storage, count) }
    }

    /// The threads that take shares. There is one if the matrices are few and a team gains more from
    /// sharing each, or if a system library has the threads for each.
    fn threads<T: Scalar>(self, settings: Settings) -> usize {
        let threads = threads_of_batch::<T>(settings, [self.count, self.work, 1]);
        let is_shared = || {
            let each = Plan::of_products::<T>(settings, self.product[0], self.product);
            each.on_blas || each.threads > 1 && self.count < 4 * threads
        };
        if threads == 1 || is_shared() { 1 } else { threads.min(self.count.div_ceil(self.lanes)) }
    }
}

/// The arrays of a batch, which can be cut between two of its matrices.
pub trait Share: Sized + Send {
    /// Those of the matrices before `at`, and those of the rest.
    fn cut(self, at: usize) -> (Self, Self);

    /// Runs of at most `size` of its `count` matrices, each with their indices.
    fn runs(self, count: usize, size: usize) -> impl Iterator<Item = (Range<usize>, Self)> + Send {
        let mut rest = Some(self);
        crate::steps(count, size).filter_map(move |own| {
            let (first, later) = rest.take()?.cut(own.len());
            rest = Some(later);
            Some((own, first))
        })
    }
}

impl<A: Sync, D: Dimension> Share for ArrayView<'_, A, D> {
    fn cut(self, at: usize) -> (Self, Self) {
        self.split_at(Axis(0), at)
    }
}

impl<A: Send, D: Dimension> Share for ArrayViewMut<'_, A, D> {
    fn cut(self, at: usize) -> (Self, Self) {
        self.split_at(Axis(0), at)
    }
}

impl<X: Share> Share for Option<X> {
    fn cut(self, at: usize) -> (Self, Self) {
        self.map(|x| x.cut(at)).unzip()
    }
}

impl<X: Share, Y: Share> Share for (X, Y) {
    fn cut(self, at: usize) -> (Self, Self) {
        let (x, y) = (self.0.cut(at), self.1.cut(at));
        ((x.0, y.0), (x.1, y.1))
    }
}

/// Gives `work` each share of `arrays`, and a report that counts the matrices from the start of that share.
/// The caller's thread reserves its memory before any work. Another that cannot takes no share.
pub fn in_shares<T: Scalar, W, X: Share>(
    settings: Settings,
    cost: Cost,
    arrays: X,
    reserve: impl Fn(Settings) -> Result<W> + Sync,
    work: impl Fn(&mut W, X, Report) + Sync,
) -> Result<Failures> {
    if cost.count == 0 || cost.work == 0 {
        return Ok(Vec::new());
    }
    // The list is dropped if it cannot grow.
    let failures = Mutex::new(Some(Vec::new()));
    let report = |index, entry| {
        let mut failures = failures.lock().expect("no report panics");
        failures.take_if(|list| list.try_reserve(1).is_err());
        failures.iter_mut().for_each(|list| list.push((index, entry)));
    };
    match cost.threads::<T>(settings) {
        1 => work(&mut reserve(settings)?, arrays, &report),
        threads => {
            let (settings, size) = (settings.serial(), cost.count.div_ceil(4 * threads));
            let shares = arrays.runs(cost.count, size.next_multiple_of(cost.lanes));
            let on_share = |w: &mut W, (own, share): (Range<usize>, X)| {
                work(w, share, &|index, entry| report(own.start + index, entry));
            };
            let own = &mut reserve(settings)?;
            choldiff_threads::share(threads, own, || reserve(settings).ok(), shares, on_share);
        }
    }
    let mut failures = failures.into_inner().expect("no report panics").ok_or(Error::NoMemory)?;
    failures.sort_unstable();
    Ok(failures)
}
