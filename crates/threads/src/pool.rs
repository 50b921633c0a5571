//! The workers. They start when first wanted, start afresh in the child of a fork, and never end.

use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use std::sync::atomic::{AtomicBool, AtomicPtr};
use std::sync::{Arc, Mutex, PoisonError};

use crate::count::rayon_pool;
use crate::host::{self, Cores, FloatEnvironment};
use crate::mailbox::{Mailbox, lend};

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
    if rayon_pool().is_some() {
        return rayon_core::in_place_scope(|scope| {
            (0..count).for_each(|_| scope.spawn(|_| environment.during(work)));
            lead();
        });
    }
    let Some(pool) = pool() else { return lead() };
    let lock = || pool.lock().unwrap_or_else(PoisonError::into_inner);
    // While a BLAS's idle threads spin, no core looks free, and a worker would wake on this one.
    let allowed = Cores::of_this_thread();
    let wanted = if count < allowed.count() { allowed.elsewhere() } else { allowed };
    let job = |cores: &mut Cores| {
        cores.move_to(&wanted);
        environment.during(work);
    };
    let workers = lock().acquire(count);
    let panics = lend(&workers, &job, lead);
    lock().idle.extend(workers);
    // The later panics are dropped here, before the first one unwinds.
    let first = panics.into_iter().next();
    if let Some(panic) = first {
        std::panic::resume_unwind(panic);
    }
}
