//! A distributed matrix that owns its part.

use std::ffi::c_int;

use choldiff_sweeps::Routine;

use crate::checks::{self, Operand};
use crate::descriptor::Descriptor;
use crate::{Error, Grid, Scalar, Uplo};

/// A square matrix in square blocks, which are dealt round a grid from its first process.
///
/// ```standalone_crate
/// use choldiff_scalapack::{Matrix, Uplo, World};
///
/// let world = World::join()?;
/// let grid = world.grid(1, world.size())?.expect("the grid has every process");
/// let diagonal = |d: f64| Matrix::from_fn(&grid, 100, 16, |i, j| if i == j { d } else { 0.0 });
///
/// let (mut l, mut a_dot, mut a_bar) = (diagonal(4.0)?, diagonal(1.0)?, diagonal(2.0)?);
/// l.potrf(Uplo::Lower)?;
/// l.fwd(Uplo::Lower, &mut a_dot)?;
/// l.rev(Uplo::Lower, &mut a_bar)?;
/// assert_eq!(grid.sum(a_dot.entries().map(|(_, x)| x).sum()), 25.0);
/// assert_eq!(grid.sum(a_bar.entries().map(|(_, x)| x).sum()), 50.0);
/// # Ok::<(), choldiff_scalapack::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Matrix<'a, T> {
    grid: &'a Grid<'a>,
    descriptor: Descriptor,
    /// This process's entries, column by column.
    data: Vec<T>,
}

impl<'a, T: Scalar> Matrix<'a, T> {
    /// An n×n matrix in blocks of nb×nb. Each process calls `entry(i, j)` for its own part only.
    ///
    /// # Errors
    ///
    /// If `nb` is 0, or a size is past ScaLAPACK's 32-bit integers.
    pub fn from_fn(
        grid: &'a Grid<'a>,
        n: usize,
        nb: usize,
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Result<Self, Error> {
        let (Ok(order), Ok(block @ 1..)) = (c_int::try_from(n), c_int::try_from(nb)) else {
            return Err(Error::BadSize { n, nb });
        };
        let descriptor = Descriptor::square(grid.place, order, block, [0; 2]);
        // The first process has the most, and all must come to the same verdict.
        let first = crate::descriptor::Place { own: [0; 2], ..grid.place };
        let [rows, columns] = [0, 1].map(|axis| descriptor.cycle(first, axis).count(n));
        c_int::try_from(rows.saturating_mul(columns)).map_err(|_| Error::BadSize { n, nb })?;

        let mut matrix = Self { grid, descriptor, data: Vec::new() };
        matrix.data = matrix.indices().map(|(i, j)| entry(i, j)).collect();
        Ok(matrix)
    }

    fn indices(&self) -> impl Iterator<Item = (usize, usize)> + use<T> {
        let [rows, columns] = [0, 1].map(|axis| {
            let cycle = self.descriptor.cycle(self.grid.place, axis);
            (0..cycle.count(self.descriptor.shape[axis] as usize)).map(move |k| cycle.global(k))
        });
        columns.flat_map(move |j| rows.clone().map(move |i| (i, j)))
    }

    /// This process's entries, each with its row and column in the whole matrix.
    pub fn entries(&self) -> impl Iterator<Item = ((usize, usize), &T)> {
        self.indices().zip(&self.data)
    }

    /// This process's entries to be written, each with its row and column in the whole matrix.
    pub fn entries_mut(&mut self) -> impl Iterator<Item = ((usize, usize), &mut T)> {
        self.indices().zip(&mut self.data)
    }

    fn operand(&self) -> Operand<T> {
        Operand { data: self.data.as_ptr().cast_mut(), first: [1; 2], descriptor: self.descriptor }
    }

    fn operand_mut(&mut self) -> Operand<T> {
        let shared = self.operand();
        Operand { data: self.data.as_mut_ptr(), ..shared }
    }

    /// Overwrites the triangle `uplo` with its Cholesky factor, by PxPOTRF.
    ///
    /// # Errors
    ///
    /// If it is not positive definite, or not finite. It is then partly factored, and no
    /// derivative takes it for a factor.
    pub fn potrf(&mut self, uplo: Uplo) -> Result<(), Error> {
        let (place, n, a) = (self.grid.place, self.descriptor.shape[0], self.operand_mut());
        checks::agree(place, Some(uplo), n, &a, &a, Ok(())).map_err(|_| Error::Mismatch)?;
        let (letter, mut info) = (if uplo == Uplo::Lower { b'L' } else { b'U' }, 0);
        // SAFETY: the descriptor is legal, and describes the array, which is borrowed exclusively.
        let mut a = unsafe {
            T::POTRF(&letter, &n, a.data, &1, &1, &a.descriptor, &mut info, 1);
            a.local(place, uplo, n).exclusive()
        };
        // PxPOTRF lets NaN pass.
        let failed = Some(info)
            .filter(|&info| info > 0)
            .into_iter()
            .chain(checks::diagonal(place, &a).err());
        let Some(minor) = failed.min().map(|minor| minor as usize) else { return Ok(()) };
        // What is left must not pass for a factor.
        a.diagonal_mut(&(minor - 1..minor)).into_iter().for_each(|mut pivot| pivot.fill(T::zero()));
        Err(Error::NotPositiveDefinite { minor })
    }

    /// Forward mode, with this matrix as the factor: overwrites the triangle of Σ̇ with L̇.
    ///
    /// # Errors
    ///
    /// If the matrices do not conform, or the factor's diagonal is not finite and positive.
    /// Nothing has then been written.
    pub fn fwd(&self, uplo: Uplo, a_dot: &mut Matrix<T>) -> Result<(), Error> {
        self.sweep(Routine::Forward, uplo, a_dot)
    }

    /// Reverse mode: overwrites the triangle of L̄ with T, the gradient's `Triangle` form.
    ///
    /// # Errors
    ///
    /// As for [`fwd`](Self::fwd).
    pub fn rev(&self, uplo: Uplo, a_bar: &mut Matrix<T>) -> Result<(), Error> {
        self.sweep(Routine::Reverse, uplo, a_bar)
    }

    fn sweep(&self, routine: Routine, uplo: Uplo, a: &mut Matrix<T>) -> Result<(), Error> {
        let n = self.descriptor.shape[0];
        let own = if a.descriptor.shape[0] == n { Ok(()) } else { Err(-2) };
        // SAFETY: each descriptor describes its array, and `a` is borrowed exclusively.
        let info =
            unsafe { checks::sweep(routine, Some(uplo), n, self.operand(), a.operand_mut(), own) };
        info.map_err(|k| match k {
            1.. => Error::BadDiagonal { index: k as usize - 1 },
            checks::NO_MEMORY => Error::OutOfMemory,
            _ => Error::Mismatch,
        })
    }
}
