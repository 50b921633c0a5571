//! Two ways for a team to divide work. Each member has a state of its own, such as its memory.
//! The caller brings one, and a worker makes one or stays away.

use std::collections::TryReserveError;
use std::sync::Mutex;

use crate::pool::with_workers;
use crate::schedule::{Graph, Schedule, Task};
use crate::signal::Signal;

fn as_team<S>(
    threads: usize,
    own: &mut S,
    join: impl Fn() -> Option<S> + Sync,
    member: impl Fn(&mut S) + Sync,
) {
    let work = || join().into_iter().for_each(|mut state| member(&mut state));
    with_workers(threads.saturating_sub(1), &work, &mut || member(own));
}

/// Calls `work` on every part. Up to `threads` members each take the next in turn.
pub fn share<S, X>(
    threads: usize,
    own: &mut S,
    join: impl Fn() -> Option<S> + Sync,
    parts: impl Iterator<Item = X> + Send,
    work: impl Fn(&mut S, X) + Sync,
) {
    if threads <= 1 {
        return parts.for_each(|part| work(own, part));
    }
    let parts = Mutex::new(parts);
    as_team(threads, own, join, |state| {
        std::iter::from_fn(|| parts.lock().ok()?.next()).for_each(|part| work(state, part));
    });
}

/// Calls `work`, which says whether it succeeded, on each task of `graph` once its inputs are
/// finished. Up to `threads` members run them, and never all meet. An error comes before any work.
pub fn wavefront<S>(
    threads: usize,
    own: &mut S,
    join: impl Fn() -> Option<S> + Sync,
    graph: &dyn Graph,
    work: impl Fn(&mut S, Task) -> bool + Sync,
) -> Result<(), TryReserveError> {
    /// Ends its task even in a panic, or the others would wait for ever.
    struct Running<'a, 'g>(&'a Signal<Schedule<'g>>, Task, bool);
    impl Drop for Running<'_, '_> {
        fn drop(&mut self) {
            self.0.update(|schedule| {
                schedule.end(self.1, self.2);
                // This member takes one of the tasks itself, unless it is leaving.
                let all = schedule.is_over() || !self.2;
                ((), if all { usize::MAX } else { schedule.ready().saturating_sub(1) })
            });
        }
    }
    let schedule = Signal::new(Schedule::new(graph)?);
    let next = |schedule: &mut Schedule| {
        if schedule.is_over() { Some(None) } else { schedule.start().map(Some) }
    };
    as_team(threads, own, join, |state| {
        while let Some(task) = schedule.wait(next) {
            let mut running = Running(&schedule, task, false);
            running.2 = work(state, task);
        }
    });
    Ok(())
}
