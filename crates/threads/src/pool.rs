//! The helpers. They start when first wanted, start afresh in the child of a fork, and never end.

use std::any::Any;
use std::panic::{self, AssertUnwindSafe};
use std::ptr::null_mut;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed};
use std::sync::atomic::{AtomicBool, AtomicPtr};
use std::sync::{Arc, Mutex, PoisonError};

use crate::count::rayon_pool;
use crate::host::{self, Arithmetic, Cores};
use crate::signal::Signal;

/// What a team's helpers run, and where.
struct Job<'a> {
    help: &'a (dyn Fn() + Sync),
    cores: Cores,
}

/// What passes between a helper and the caller who has hired it.
enum Post {
    Empty,
    Offered(&'static Job<'static>),
    Running,
    Panicked(Box<dyn Any + Send>),
}

type Helper = Arc<Signal<Post>>;

#[derive(Default)]
struct Pool {
    idle: Vec<Helper>,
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
    /// Up to `count` helpers. Callers share them, so there are never more than one caller asked for.
    fn hire(&mut self, count: usize) -> Vec<Helper> {
        let mut hired = Vec::new();
        if hired.try_reserve_exact(count).is_ok()
            && self.idle.try_reserve(count.max(self.started)).is_ok()
        {
            while self.started < count && self.start() {}
            hired.extend(self.idle.drain(self.idle.len().saturating_sub(count)..));
        }
        hired
    }

    /// Whether the system granted a thread. If not, the next call asks again.
    fn start(&mut self) -> bool {
        /// Enough for an unoptimized build, whatever `RUST_MIN_STACK` says.
        const STACK: usize = 2 << 20;
        let helper = Arc::new(Signal::new(Post::Empty));
        let (post, builder) =
            (helper.clone(), std::thread::Builder::new().name("choldiff".into()).stack_size(STACK));
        let granted = host::without_signals(|| builder.spawn(move || serve(&post))).is_ok();
        if granted {
            self.idle.push(helper);
            self.started += 1;
        }
        granted
    }
}

fn serve(post: &Signal<Post>) {
    let mut cores = Cores::of_this_thread();
    loop {
        let job = post.wait(|post| {
            let Post::Offered(job) = *post else { return None };
            *post = Post::Running;
            Some(job)
        });
        cores.move_to(&job.cores);
        let result = panic::catch_unwind(AssertUnwindSafe(job.help));
        post.update(|post| (*post = result.map_or_else(Post::Panicked, |()| Post::Empty), 1));
    }
}

/// Takes back the offer, or waits for the helper to finish. Returns its panic.
fn dismiss(helper: &Helper) -> Option<Box<dyn Any + Send>> {
    helper.wait(|post| match post {
        Post::Running => None,
        _ => match std::mem::replace(post, Post::Empty) {
            Post::Panicked(panic) => Some(Some(panic)),
            _ => Some(None),
        },
    })
}

/// Runs `lead` here, and `help` on up to `helpers` other threads that come before it has ended.
pub fn with_helpers(helpers: usize, help: &(dyn Fn() + Sync), lead: &mut dyn FnMut()) {
    if helpers == 0 {
        return lead();
    }
    let modes = Arithmetic::of_this_thread();
    let help = &|| modes.during(help);
    if rayon_pool().is_some() {
        return rayon_core::in_place_scope(|scope| {
            (0..helpers).for_each(|_| scope.spawn(|_| help()));
            lead();
        });
    }
    let Some(pool) = pool() else { return lead() };
    let lock = || pool.lock().unwrap_or_else(PoisonError::into_inner);
    // While a BLAS's idle threads spin, no core looks free, and a helper would wake on this one.
    let cores = Cores::of_this_thread();
    let job = Job { help, cores: if helpers < cores.count() { cores.elsewhere() } else { cores } };
    // SAFETY: a helper has the job only from the offer until `dismiss`, and nothing unwinds between.
    let offer = unsafe { std::mem::transmute::<&Job<'_>, &'static Job<'static>>(&job) };
    let hired = lock().hire(helpers);
    hired.iter().for_each(|helper| helper.update(|post| (*post = Post::Offered(offer), 1)));
    let mut panic = panic::catch_unwind(AssertUnwindSafe(lead)).err();
    hired.iter().for_each(|helper| panic = panic.take().or(dismiss(helper)));
    lock().idle.extend(hired);
    if let Some(panic) = panic {
        panic::resume_unwind(panic);
    }
}
