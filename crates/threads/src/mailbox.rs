//! How a caller lends a job to workers, and gets it back before the job's borrows end.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Arc;

use crate::host::Cores;
use crate::signal::Signal;

/// What a worker runs. It is given the cores that the worker is on, and may move it.
pub type Job<'a> = dyn Fn(&mut Cores) + Sync + 'a;

/// The payload of a panic.
pub type Panic = Box<dyn Any + Send>;

enum State {
    Empty,
    Offered(&'static Job<'static>),
    Running,
    Panicked(Panic),
}

impl State {
    fn accept(&mut self) -> Option<&'static Job<'static>> {
        let Self::Offered(job) = *self else { return None };
        *self = Self::Running;
        Some(job)
    }
}

/// What passes between one worker and the caller that has acquired it.
pub struct Mailbox(Signal<State>);

impl Mailbox {
    pub fn new() -> Self {
        Self(Signal::new(State::Empty))
    }

    /// The worker's side: waits for a job, and runs it.
    pub fn serve(&self, cores: &mut Cores) {
        self.run(self.0.wait(State::accept), cores);
    }

    /// Runs the job for a worker that must not wait. It does nothing if the offer has been taken back.
    pub fn serve_if_offered(&self) {
        if let Some(job) = self.0.update(|state| (state.accept(), 0)) {
            self.run(job, &mut Cores::of_this_thread());
        }
    }

    fn run(&self, job: &Job, cores: &mut Cores) {
        let result = panic::catch_unwind(AssertUnwindSafe(|| job(cores)));
        self.0.update(|state| (*state = result.map_or_else(State::Panicked, |()| State::Empty), 1));
    }

    /// Takes back the offer, or waits for the worker to finish. Returns its panic.
    fn join(&self) -> Option<Panic> {
        self.0.wait(|state| match state {
            State::Running => None,
            _ => match std::mem::replace(state, State::Empty) {
                State::Panicked(panic) => Some(Some(panic)),
                _ => Some(None),
            },
        })
    }
}

/// Joins every worker when it is dropped. It only moves their panics, since dropping a payload
/// runs foreign code, which might unwind while other workers still hold the job.
struct JoinGuard<'a> {
    workers: &'a [Arc<Mailbox>],
    panics: &'a mut Vec<Panic>,
}

impl Drop for JoinGuard<'_> {
    fn drop(&mut self) {
        self.panics.extend(self.workers.iter().filter_map(|worker| worker.join()));
    }
}

/// Offers `job` to `workers` for as long as `lead` runs here. Returns the panics, the caller's first.
pub fn lend(workers: &[Arc<Mailbox>], job: &Job<'_>, lead: &mut dyn FnMut()) -> Vec<Panic> {
    let mut panics = Vec::new();
    let guard = JoinGuard { workers, panics: &mut panics };
    // SAFETY: a worker has the job only from the offer until it is joined, and the guard joins all
    // of them before this function returns or unwinds.
    let offer = unsafe { std::mem::transmute::<&Job<'_>, &'static Job<'static>>(job) };
    for worker in workers {
        worker.0.update(|state| (*state = State::Offered(offer), 1));
    }
    let own = panic::catch_unwind(AssertUnwindSafe(lead)).err();
    drop(guard);
    own.into_iter().chain(panics).collect()
}

/// Every interleaving of a caller and its workers: `ci/test loom`.
#[cfg(all(test, loom))]
mod tests {
    use loom::cell::UnsafeCell;
    use loom::sync::atomic::{AtomicBool, Ordering::SeqCst};
    use loom::thread;

    use super::*;

    /// Memory of the caller's that a job borrows. Loom fails if a write to it races with a read.
    struct Borrowed(UnsafeCell<bool>);

    // SAFETY: loom checks each access, and stops the test at one that is not synchronized.
    unsafe impl Sync for Borrowed {}

    /// Lends a job to `count` workers, and then ends its borrow. Returns the number of panics.
    fn lend_to(count: usize, work: fn(), mut lead: fn()) -> usize {
        let workers: Vec<_> = (0..count).map(|_| Arc::new(Mailbox::new())).collect();
        let stop = Arc::new(AtomicBool::new(false));
        let start = |worker: &Arc<Mailbox>| {
            let (worker, stop) = (worker.clone(), stop.clone());
            thread::spawn(move || {
                while !stop.load(SeqCst) {
                    worker.serve(&mut Cores::of_this_thread());
                }
            })
        };
        let threads: Vec<_> = workers.iter().map(start).collect();

        let alive = &Borrowed(UnsafeCell::new(true));
        let job = move |_: &mut Cores| {
            // SAFETY: the pointer is to the cell's value, and loom checks that nothing writes it.
            assert!(alive.0.with(|alive| unsafe { *alive }));
            work();
        };
        let panics = lend(&workers, &job, &mut lead);
        // SAFETY: the pointer is to the cell's value, and loom checks that nothing reads it.
        alive.0.with_mut(|alive| unsafe { *alive = false });
        assert!(panics.iter().all(|panic| panic.is::<u8>()));

        stop.store(true, SeqCst);
        for worker in &workers {
            worker.0.update(|state| {
                assert!(matches!(state, State::Empty));
                (*state = State::Offered(&|_| ()), 1)
            });
        }
        threads.into_iter().for_each(|thread| thread.join().unwrap());
        panics.len()
    }

    fn fail() {
        panic::resume_unwind(Box::new(0_u8));
    }

    #[test]
    fn no_worker_holds_the_job_after_the_call() {
        loom::model(|| assert_eq!(lend_to(1, || (), || ()), 0));
    }

    #[test]
    fn every_worker_is_joined_whoever_panics() {
        static MOST: std::sync::atomic::AtomicUsize = std::sync::atomic::AtomicUsize::new(0);
        let mut model = loom::model::Builder::new();
        model.preemption_bound = Some(3);
        model.check(|| _ = MOST.fetch_max(lend_to(2, fail, fail), SeqCst));
        assert_eq!(MOST.load(SeqCst), 3);
    }
}
