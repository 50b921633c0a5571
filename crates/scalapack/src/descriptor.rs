//! ScaLAPACK's array descriptor, and where it puts each row and column.

use std::ffi::c_int;
use std::ops::Range;

/// A grid's context and shape, and this process's row and column in it.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub context: c_int,
    pub shape: [c_int; 2],
    pub own: [c_int; 2],
}

/// The nine integers of a dense matrix. Each pair is for the rows and then the columns.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[repr(C)]
pub struct Descriptor {
    pub kind: c_int,
    pub context: c_int,
    pub shape: [c_int; 2],
    pub block: [c_int; 2],
    pub source: [c_int; 2],
    pub leading: c_int,
}

/// The positions of some entries, as INFO gives them.
pub const CONTEXT: c_int = 2;
pub const COLUMN_BLOCK: c_int = 6;

impl Descriptor {
    /// For a matrix in square blocks, with no padding.
    pub fn new(place: Place, shape: [c_int; 2], nb: c_int, source: [c_int; 2]) -> Self {
        let block = [nb; 2];
        let mut descriptor =
            Self { kind: 1, context: place.context, shape, block, source, leading: 1 };
        descriptor.leading = descriptor.cycle(place, 0).count(shape[0] as usize).max(1) as c_int;
        descriptor
    }

    /// The distribution of the rows, for axis 0, or the columns. The descriptor must be legal.
    pub fn cycle(&self, place: Place, axis: usize) -> Cycle {
        let [nb, source, processes, own] =
            [self.block, self.source, place.shape, place.own].map(|x| x[axis] as usize);
        Cycle { nb, source, processes, turn: (own + processes - source) % processes }
    }
}

/// Blocks of indices that are dealt to processes in turn.
#[derive(Clone, Copy)]
pub struct Cycle {
    nb: usize,
    source: usize,
    processes: usize,
    /// The first block that this process gets.
    turn: usize,
}

impl Cycle {
    pub fn owner(self, global: usize) -> c_int {
        ((global / self.nb + self.source) % self.processes) as c_int
    }

    /// The indices from `start` on, which is the first of a block, counted from 0 again.
    pub fn from(self, start: usize) -> Self {
        let (skipped, processes) = (start / self.nb % self.processes, self.processes);
        Self {
            source: (self.source + skipped) % processes,
            turn: (self.turn + processes - skipped) % processes,
            ..self
        }
    }

    /// The process that gets here the indices that this process gets from `other`.
    pub fn peer(self, other: Self) -> c_int {
        self.owner(other.turn * self.nb)
    }

    /// Where this process keeps its part of `global`.
    pub fn own(self, global: Range<usize>) -> Range<usize> {
        self.count(global.start)..self.count(global.end)
    }

    /// The most of the indices below `end` that any process keeps.
    pub fn most(self, end: usize) -> usize {
        Self { turn: 0, ..self }.count(end)
    }

    /// Where this process keeps an index, if it does.
    pub fn local(self, global: usize) -> Option<usize> {
        (global / self.nb % self.processes == self.turn).then(|| self.count(global))
    }

    pub fn global(self, local: usize) -> usize {
        (local / self.nb * self.processes + self.turn) * self.nb + local % self.nb
    }

    /// How many of the indices below `end` this process keeps.
    pub fn count(self, end: usize) -> usize {
        let round = self.nb * self.processes;
        end / round * self.nb + (end % round).saturating_sub(self.turn * self.nb).min(self.nb)
    }
}
