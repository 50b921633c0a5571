//! A value that threads wait on: spinning at first, and then asleep.

use std::sync::PoisonError;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
#[cfg(not(all(test, loom)))]
use std::sync::{Condvar, Mutex, MutexGuard};
use std::time::{Duration, Instant};

#[cfg(all(test, loom))]
use loom::sync::{Condvar, Mutex, MutexGuard};

/// Waking a thread takes some 50 µs. This spans most tasks, and the gaps within a user's step.
/// Loom's runs must not depend on the clock.
const SPIN: Duration = Duration::from_micros(if cfg!(all(test, loom)) { 0 } else { 300 });

pub struct Signal<T> {
    /// The value, and the threads that are asleep.
    state: Mutex<(T, usize)>,
    changes: AtomicUsize,
    changed: Condvar,
}

impl<T> Signal<T> {
    pub fn new(value: T) -> Self {
        Self {
            state: Mutex::new((value, 0)),
            changes: AtomicUsize::new(0),
            changed: Condvar::new(),
        }
    }

    fn lock(&self) -> MutexGuard<'_, (T, usize)> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Runs `change`, which also says how many of those who wait may now go on.
    pub fn update<R>(&self, change: impl FnOnce(&mut T) -> (R, usize)) -> R {
        let mut state = self.lock();
        let ((result, released), asleep) = (change(&mut state.0), state.1);
        drop(state);
        if released > 0 {
            self.changes.fetch_add(1, Relaxed);
            (0..released.min(asleep)).for_each(|_| self.changed.notify_one());
        }
        result
    }

    /// Tries `attempt` now and after each change, until it gives a result.
    pub fn wait<R>(&self, mut attempt: impl FnMut(&mut T) -> Option<R>) -> R {
        let (mut state, mut since) = (self.lock(), None);
        loop {
            if let Some(result) = attempt(&mut state.0) {
                return result;
            }
            let since = *since.get_or_insert_with(Instant::now);
            if since.elapsed() < SPIN {
                let seen = self.changes.load(Relaxed);
                drop(state);
                self.spin(seen, since);
                state = self.lock();
            } else {
                state.1 += 1;
                state = self.changed.wait(state).unwrap_or_else(PoisonError::into_inner);
                state.1 -= 1;
            }
        }
    }

    fn spin(&self, seen: usize, since: Instant) {
        while since.elapsed() < SPIN {
            for _ in 0..256 {
                if self.changes.load(Relaxed) != seen {
                    return;
                }
                std::hint::spin_loop();
            }
            // The thread that is waited for may need this core.
            std::thread::yield_now();
        }
    }
}
