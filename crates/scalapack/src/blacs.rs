//! The processes, and their grids.

use std::ffi::c_int;
use std::marker::PhantomData;
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::descriptor::Place;
use crate::{Error, ffi};

impl Place {
    /// None, if the context is no grid or this process is outside it.
    pub fn of(context: c_int) -> Option<Self> {
        let [mut rows, mut columns, mut row, mut column] = [-1; 4];
        // SAFETY: BLACS answers −1 for a context that it does not know.
        unsafe { ffi::Cblacs_gridinfo(context, &mut rows, &mut columns, &mut row, &mut column) };
        (rows > 0).then_some(Self { context, shape: [rows, columns], own: [row, column] })
    }

    /// The least of the positive numbers that the processes give.
    pub fn least(self, mut value: c_int) -> c_int {
        let (all, any, none) = (c"All".as_ptr(), c" ".as_ptr(), null_mut());
        // SAFETY: the array is 1×1, and with −1 for their size no places are written.
        unsafe {
            ffi::Cigamn2d(self.context, all, any, 1, 1, &mut value, 1, none, none, -1, -1, -1)
        };
        value
    }
}

/// All the processes that `mpirun` started. Dropping it ends BLACS and MPI, which cannot restart.
///
/// ```standalone_crate
/// let world = choldiff_scalapack::World::join()?;
/// assert!(world.rank() < world.size());
/// # Ok::<(), choldiff_scalapack::Error>(())
/// ```
#[derive(Debug)]
pub struct World {
    rank: c_int,
    size: c_int,
    keep_mpi: bool,
    /// BLACS is for one thread.
    thread: PhantomData<*const ()>,
}

impl World {
    /// Starts BLACS, and MPI too unless the application has.
    ///
    /// # Errors
    ///
    /// If this process has joined before.
    pub fn join() -> Result<Self, Error> {
        static JOINED: AtomicBool = AtomicBool::new(false);
        if JOINED.swap(true, Relaxed) {
            return Err(Error::AlreadyJoined);
        }
        let (mut rank, mut size) = (0, 0);
        // SAFETY: this is the process's only start.
        unsafe { ffi::Cblacs_pinfo(&mut rank, &mut size) };
        Ok(Self { rank, size, keep_mpi: false, thread: PhantomData })
    }

    /// Leaves it to the application to finalize MPI.
    #[must_use]
    pub fn keep_mpi(mut self) -> Self {
        self.keep_mpi = true;
        self
    }

    /// This process's number, from 0.
    pub fn rank(&self) -> usize {
        self.rank as usize
    }

    /// The number of processes.
    pub fn size(&self) -> usize {
        self.size as usize
    }

    /// Arranges the first processes in a grid, row by row. All must call it, with one shape, and
    /// those left over get `None`.
    ///
    /// # Errors
    ///
    /// If the grid is empty, or larger than the world.
    pub fn grid(&self, rows: usize, columns: usize) -> Result<Option<Grid<'_>>, Error> {
        if !(1..=self.size()).contains(&rows.saturating_mul(columns)) {
            return Err(Error::BadGrid { shape: (rows, columns), processes: self.size() });
        }
        let mut context = 0;
        // SAFETY: BLACS is running, and has processes enough.
        unsafe {
            ffi::Cblacs_get(-1, 0, &mut context);
            ffi::Cblacs_gridinit(&mut context, c"Row".as_ptr(), rows as c_int, columns as c_int);
        }
        Ok(Place::of(context).map(|place| Grid { place, world: PhantomData }))
    }
}

impl Drop for World {
    fn drop(&mut self) {
        // Finalizing waits for the others, which may be waiting for a process that has panicked.
        if !std::thread::panicking() {
            // SAFETY: every grid borrowed the world, so none is left.
            unsafe { ffi::Cblacs_exit(self.keep_mpi.into()) };
        }
    }
}

/// A grid of processes, of which this is one.
///
/// ```standalone_crate
/// let world = choldiff_scalapack::World::join()?;
/// if let Some(grid) = world.grid(1, world.size())? {
///     assert_eq!(grid.sum(1.0), world.size() as f64);
/// }
/// # Ok::<(), choldiff_scalapack::Error>(())
/// ```
#[derive(Debug)]
pub struct Grid<'a> {
    pub(crate) place: Place,
    world: PhantomData<&'a World>,
}

impl Grid<'_> {
    /// The sum of the values that the processes give.
    pub fn sum(&self, mut value: f64) -> f64 {
        let (all, any) = (c"All".as_ptr(), c" ".as_ptr());
        // SAFETY: the array is 1×1.
        unsafe { ffi::Cdgsum2d(self.place.context, all, any, 1, 1, &mut value, 1, -1, -1) };
        value
    }
}

impl Drop for Grid<'_> {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            // SAFETY: every matrix borrowed the grid, so none is left.
            unsafe { ffi::Cblacs_gridexit(self.place.context) };
        }
    }
}
