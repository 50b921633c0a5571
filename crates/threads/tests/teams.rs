//! Teams of any size finish their work, in the order that a graph demands.

use std::cell::Cell;
use std::collections::HashSet;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{Barrier, Mutex};
use std::thread;
use std::time::Duration;

use choldiff_threads::{Graph, Task, available, share, usable, wavefront};

/// Tile t has t % 3 + 1 steps, and its step s needs tiles t/2 − 1 and t − s − 2.
struct Tree(usize);

impl Graph for Tree {
    fn tiles(&self) -> usize {
        self.0
    }

    fn steps(&self, tile: usize) -> usize {
        tile % 3 + 1
    }

    fn inputs(&self, Task { tile, step }: Task) -> [Option<usize>; 2] {
        [(tile / 2).checked_sub(1), tile.checked_sub(step + 2)]
    }

    fn rank(&self, task: Task) -> usize {
        task.tile % 7
    }
}

/// The steps that each tile got, when `work` decides whether a task succeeds.
fn run(threads: usize, graph: &Tree, work: impl Fn(Task) -> bool + Sync) -> Vec<usize> {
    let done: Vec<_> = (0..graph.0).map(|_| AtomicUsize::new(0)).collect();
    let checked = |(): &mut (), task: Task| {
        assert!(
            graph
                .inputs(task)
                .into_iter()
                .flatten()
                .all(|t| done[t].load(SeqCst) == graph.steps(t))
        );
        thread::yield_now();
        work(task) && done[task.tile].fetch_add(1, SeqCst) == task.step
    };
    wavefront(threads, &mut (), || Some(()), graph, checked).unwrap();
    done.into_iter().map(AtomicUsize::into_inner).collect()
}

/// One test, because concurrent callers share the workers, and these cases need them all.
#[test]
fn teams_of_every_size() {
    let graph = Tree(200);
    let all: Vec<_> = (0..200).map(|tile| graph.steps(tile)).collect();
    let after_failure = run(1, &graph, |task| task.tile != 150);
    assert!(after_failure[..150] == all[..150] && after_failure[152] == 0);

    for threads in [1, 2, 3, 8, 17] {
        assert_eq!(run(threads, &graph, |_| true), all);
        assert_eq!(run(threads, &graph, |task| task.tile != 150), after_failure);
        assert!(
            std::panic::catch_unwind(
                || run(threads, &graph, |task| task.tile != 99 || panic!("in a task"))
            )
            .is_err()
        );

        // No part ends until each has a thread.
        let (barrier, seen) = (Barrier::new(threads), Mutex::new(HashSet::new()));
        share(
            threads,
            &mut (),
            || Some(()),
            0..threads,
            |(), _| {
                seen.lock().unwrap().insert(thread::current().id());
                barrier.wait();
            },
        );
        assert_eq!(seen.into_inner().unwrap().len(), threads);

        let mut by_caller = 0;
        share(threads, &mut by_caller, || None, 0..50, |count, _| *count += 1);
        assert_eq!(by_caller, 50);
    }
    thread::scope(|scope| {
        (0..4).for_each(|_| drop(scope.spawn(|| assert_eq!(run(3, &graph, |_| true), all))));
    });
}

#[test]
fn no_count_is_taken_without_bound() {
    assert!(usable(usize::MAX) < 1 << 16);
}

#[test]
fn a_call_in_a_rayon_pool_stays_there() {
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(3).build().unwrap();
    pool.install(|| {
        assert_eq!([available(), usable(2), usable(8)], [3, 2, 3]);
        let done = run(3, &Tree(200), |_| pool.current_thread_index().is_some());
        assert!(done.iter().all(|&steps| steps > 0));
    });
}

#[test]
fn a_call_in_a_rayon_pool_never_runs_the_programs_other_tasks() {
    thread_local!(static IS_IN_A_CALL: Cell<bool> = const { Cell::new(false) });
    let pool = rayon_core::ThreadPoolBuilder::new().num_threads(2).build().unwrap();
    let intrusions = &AtomicUsize::new(0);
    pool.scope(|scope| {
        let (both_have_begun, leader) = (Barrier::new(2), thread::current().id());
        let part = |(): &mut (), _| {
            both_have_begun.wait();
            // The leader runs out of work while the other thread is busy, and a task is ready.
            if thread::current().id() == leader {
                scope.spawn(|_| _ = intrusions.fetch_add(IS_IN_A_CALL.get().into(), SeqCst));
            } else {
                thread::sleep(Duration::from_millis(100));
            }
        };
        IS_IN_A_CALL.set(true);
        share(2, &mut (), || Some(()), 0..2, part);
        IS_IN_A_CALL.set(false);
    });
    assert_eq!(intrusions.load(SeqCst), 0);
}
