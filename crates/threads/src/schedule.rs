//! The order of tasks on tiles. It has no threads or clock of its own, so it can be simulated.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, TryReserveError};

/// One step of one tile.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Task {
    /// The tile that it writes.
    pub tile: usize,
    /// How many steps of that tile come before it.
    pub step: usize,
}

/// Tiles that each go through their steps in order. A step reads only tiles that are finished,
/// so what it computes does not depend on who runs it, or when.
pub trait Graph: Sync {
    /// The number of tiles.
    fn tiles(&self) -> usize;
    /// The number of steps that finish a tile, which is at least 1.
    fn steps(&self, tile: usize) -> usize;
    /// The other tiles that a task reads.
    fn inputs(&self, task: Task) -> [Option<usize>; 2];
    /// Of the tasks that are ready, the one of least rank goes first.
    fn rank(&self, task: Task) -> usize;
}

#[derive(Clone, Copy, Default)]
struct TileState {
    done: usize,
    /// The first tile that waits for this one, and the next that waits as this one does.
    first_waiter: Option<usize>,
    next_waiter: Option<usize>,
}

/// Which tasks are ready. It allocates only when it is made.
pub struct Schedule<'a> {
    graph: &'a dyn Graph,
    tiles: Vec<TileState>,
    ready: BinaryHeap<Reverse<(usize, Task)>>,
    running: usize,
}

impl<'a> Schedule<'a> {
    /// With no task done.
    pub fn new(graph: &'a dyn Graph) -> Result<Self, TryReserveError> {
        let mut schedule = Self { graph, tiles: Vec::new(), ready: BinaryHeap::new(), running: 0 };
        schedule.tiles.try_reserve_exact(graph.tiles())?;
        schedule.ready.try_reserve_exact(graph.tiles())?;
        schedule.tiles.resize(graph.tiles(), TileState::default());
        (0..graph.tiles()).for_each(|tile| schedule.consider(tile));
        Ok(schedule)
    }

    fn is_finished(&self, tile: usize) -> bool {
        self.tiles[tile].done == self.graph.steps(tile)
    }

    /// Makes the next step of `tile` ready, or has it wait for an input.
    fn consider(&mut self, tile: usize) {
        let task = Task { tile, step: self.tiles[tile].done };
        match self.graph.inputs(task).into_iter().flatten().find(|&input| !self.is_finished(input))
        {
            Some(input) => {
                self.tiles[tile].next_waiter = self.tiles[input].first_waiter.replace(tile)
            }
            None => self.ready.push(Reverse((self.graph.rank(task), task))),
        }
    }

    /// The number of tasks that could start.
    pub fn ready(&self) -> usize {
        self.ready.len()
    }

    /// Whether no task is running or ever will be.
    pub fn is_over(&self) -> bool {
        self.running == 0 && self.ready.is_empty()
    }

    /// The task to run next, if one is ready.
    pub fn start(&mut self) -> Option<Task> {
        let Reverse((_, task)) = self.ready.pop()?;
        self.running += 1;
        Some(task)
    }

    /// Ends a task. If it has failed, its tile never finishes, and all that needs it is left undone.
    pub fn end(&mut self, Task { tile, .. }: Task, succeeded: bool) {
        self.running -= 1;
        if !succeeded {
            return;
        }
        self.tiles[tile].done += 1;
        if !self.is_finished(tile) {
            return self.consider(tile);
        }
        let mut waiters = self.tiles[tile].first_waiter.take();
        while let Some(waiter) = waiters {
            waiters = self.tiles[waiter].next_waiter.take();
            self.consider(waiter);
        }
    }
}
