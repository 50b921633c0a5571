//! Who runs what, for choldiff. This crate is internal; depend on `choldiff`.
//!
//! The caller leads a team, and workers join it if they can. Idle members take the next ready task,
//! so the caller never waits for a worker to start, and finishes alone if none does.
//!
//! ```
//! let mut squares = [1, 2, 3, 4];
//! choldiff_threads::share(2, &mut (), || Some(()), squares.iter_mut(), |(), x| *x *= *x);
//! assert_eq!(squares, [1, 4, 9, 16]);
//! ```

mod count;
mod host;
mod mailbox;
mod openmp;
mod pool;
mod schedule;
mod signal;
mod team;

pub use count::{available, requested, shared_limit, usable};
pub use schedule::{Graph, Schedule, Task};
pub use team::{share, wavefront};
