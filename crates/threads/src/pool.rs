//! The workers. They start when first wanted, start afresh in the child of a fork, and never end.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use std::sync::atomic::{AtomicBool, AtomicPtr};
use std::sync::{Arc, Mutex, PoisonError};

use crate::count::rayon_pool;
use crate::host::{self, Cores, FloatEnvironment};
use crate::mailbox::{Mailbox, Panic, lend};
use crate::openmp::cores_of_a_team;

#[derive(Default)]
struct Pool {
    idle: Vec<Arc<Mailbox>>,
    started: usize,
}

/// Null, or a pool that is never freed. A child forgets its parent's, whose lock may be held.
static POOL: AtomicPtr<Mutex<Pool>> = AtomicPtr::new(null_mut());

fn pool() -> Option<&'static Mutex<Pool>> {
    static WATCHING: AtomicBool = AtomicBool::new(false);
    extern "C" fn forget() {
        POOL.store(null_mut(), Relaxed);
    }
    if POOL.load(Relaxed).is_null() {
        // Callers that race here each add a handler and a pool, which does no harm.
        (WATCHING.load(Relaxed) || host::after_fork(forget)).then_some(())?;
        WATCHING.store(true, Relaxed);
        let _ = POOL.compare_exchange(null_mut(), Box::into_raw(Box::default()), AcqRel, Relaxed);
    }
    // SAFETY: it is null, or a box that was leaked.
    unsafe { POOL.load(Acquire).as_ref() }
}

impl Pool {
    /// Up to `count` workers. Callers share them, so there are never more than one caller asked for.
    fn acquire(&mut self, count: usize) -> Vec<Arc<Mailbox>> {
        let mut workers = Vec::new();
        if workers.try_reserve_exact(count).is_ok()
            && self.idle.try_reserve(count.max(self.started)).is_ok()
        {
            while self.started < count && self.start() {}
            workers.extend(self.idle.drain(self.idle.len().saturating_sub(count)..));
        }
        workers
    }

    /// Whether the system granted a thread. If not, the next call asks again.
    fn start(&mut self) -> bool {
        /// Enough for an unoptimized build, whatever `RUST_MIN_STACK` says.
        const STACK: usize = 2 << 20;
        let worker = Arc::new(Mailbox::new());
        let mailbox = worker.clone();
        let serve = move || {
            let mut cores = Cores::of_this_thread();
            loop {
                mailbox.serve(&mut cores);
            }
        };
        let builder = std::thread::Builder::new().name("choldiff".into()).stack_size(STACK);
        let granted = host::without_signals(|| builder.spawn(serve)).is_ok();
        if granted {
            self.idle.push(worker);
            self.started += 1;
        }
        granted
    }
}

/// Runs `lead` here, and `work` on up to `count` other threads that come before it has ended.
pub fn with_workers(count: usize, work: &(dyn Fn() + Sync), lead: &mut dyn FnMut()) {
    if count == 0 {
        return lead();
    }
    let environment = FloatEnvironment::of_this_thread();
    let work = &|| environment.during(work);
    let panics = match rayon_pool() {
        Some(_) => with_rayons(count, work, lead),
        None => with_our_own(count, work, lead),
    };
    // The later panics are dropped here, before the first one unwinds.
    let first = panics.into_iter().next();
    if let Some(panic) = first {
        std::panic::resume_unwind(panic);
    }
}

fn with_our_own(count: usize, work: &(dyn Fn() + Sync), lead: &mut dyn FnMut()) -> Vec<Panic> {
    let Some(pool) = pool() else { return lend(&[], &|_| (), lead) };
    let lock = || pool.lock().unwrap_or_else(PoisonError::into_inner);
    // While a BLAS's idle threads spin, no core looks free, and a worker would wake on this one.
    let allowed = cores_of_a_team();
    let wanted = if count < allowed.count() { allowed.elsewhere() } else { allowed };
    let job = |cores: &mut Cores| {
        cores.move_to(&wanted);
        work();
    };
    let workers = lock().acquire(count);
    let panics = lend(&workers, &job, lead);
    lock().idle.extend(workers);
    panics
}

/// A thread that waits in one of rayon's scopes runs the program's other tasks meanwhile, and they may want
/// a lock that it holds. So these tasks are detached, and the caller waits only for those that have begun.
fn with_rayons(count: usize, work: &(dyn Fn() + Sync), lead: &mut dyn FnMut()) -> Vec<Panic> {
    /// In a busy pool the tasks of earlier calls stay in the queue, up to so many for each worker.
    const MOST_QUEUED: usize = 16;
    thread_local! {
        /// Each task in the queue holds a reference to this.
        static TICKET: Arc<()> = Arc::new(());
    }
    let ticket = TICKET.try_with(Arc::clone).unwrap_or_default();
    let count = if Arc::strong_count(&ticket) > 2 + MOST_QUEUED * count { 0 } else { count };
    let workers = Vec::from_iter((0..count).map(|_| Arc::new(Mailbox::new())));
    lend(&workers, &|_| work(), &mut || {
        for worker in &workers {
            let (worker, ticket) = (worker.clone(), ticket.clone());
            rayon_core::spawn(move || {
                drop(ticket);
                worker.serve_if_offered();
            });
        }
        lead();
    })
}
