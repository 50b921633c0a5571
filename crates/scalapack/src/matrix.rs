//! A distributed matrix that owns its part.

use std::ffi::c_int;

use choldiff_sweeps::{Routine, real};

use crate::checks::{self, Info, Role, Start};
use crate::descriptor::Descriptor;
use crate::operand::Operand;
use crate::routines::{self, meaning};
use crate::{Error, Grid, Scalar, Solve, Uplo};

/// A matrix in square blocks, which are dealt round a grid from its first process.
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
        entry: impl FnMut(usize, usize) -> T,
    ) -> Result<Self, Error> {
        Self::from_shape_fn(grid, (n, n), nb, entry)
    }

    /// A matrix of any shape, such as the right-hand sides of a solve, in blocks of nb×nb.
    ///
    /// # Errors
    ///
    /// As for [`from_fn`](Self::from_fn).
    pub fn from_shape_fn(
        grid: &'a Grid<'a>,
        shape: (usize, usize),
        nb: usize,
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Result<Self, Error> {
        let (shape, error) =
            (<[_; 2]>::from(shape), Error::BadSize { n: shape.0.max(shape.1), nb });
        let ([Ok(m), Ok(n)], Ok(block @ 1..)) = (shape.map(c_int::try_from), c_int::try_from(nb))
        else {
            return Err(error);
        };
        let descriptor = Descriptor::new(grid.place, [m, n], block, [0; 2]);
        // The first process has the most, and all must come to the same verdict.
        let first = crate::descriptor::Place { own: [0; 2], ..grid.place };
        let [rows, columns] = [0, 1].map(|axis| descriptor.cycle(first, axis).count(shape[axis]));
        c_int::try_from(rows.saturating_mul(columns)).or(Err(error))?;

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
        let letters = &[Some(meaning(uplo))];
        named(checks::arguments(self.start(letters, [], []), [(a, Role::WritesTriangle)]))?;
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
        let letters = &[Some(meaning(uplo))];
        let start = self.start(letters, [a], []);
        // SAFETY: each descriptor describes its array, and `a` is borrowed exclusively.
        named(unsafe { routines::sweep(routine, start, self.operand(), a.operand_mut()) })
    }

    /// The first arguments of a call with this factor, which has those other triangles and vectors.
    fn start<'b, const TRIANGLES: usize, const VECTORS: usize>(
        &self,
        letters: &'b [Option<c_int>],
        triangles: [&Matrix<T>; TRIANGLES],
        vectors: [&Matrix<T>; VECTORS],
    ) -> Start<'b> {
        let (n, second) =
            (self.descriptor.shape[0], vectors.first().map(|b| b.descriptor.shape[1]));
        let conform = self.descriptor.shape[1] == n
            && triangles.iter().all(|a| a.descriptor.shape == [n; 2])
            && vectors.iter().all(|b| b.descriptor.shape.map(Some) == [Some(n), second]);
        Start { letters, n, second, own: if conform { Ok(()) } else { Err(-1) } }
    }
}

/// What follows a factorization, with this matrix as the factor in its triangle `uplo`. With upper storage, L is
/// Uᴴ. A reverse rule adds into L̄, so that a whole model needs only one call of [`rev`](Self::rev).
///
/// Each fails as [`fwd`](Self::fwd) does, and has then written nothing.
///
/// ```standalone_crate
/// use choldiff_scalapack::{Matrix, Solve, Uplo::Lower, World};
///
/// // f = log det Σ + yᵀΣ⁻¹y, for Σ = [[4, 2], [2, 2]].
/// let world = World::join()?;
/// let grid = world.grid(1, world.size())?.expect("the grid has every process");
/// let mut l = Matrix::from_fn(&grid, 2, 1, |i, j| if i + j == 0 { 4.0 } else { 2.0 })?;
/// let mut y = Matrix::from_shape_fn(&grid, (2, 1), 1, |i, _| [10.0, 8.0][i])?;
/// let (mut x, mut l_bar) = (y.clone(), Matrix::from_fn(&grid, 2, 1, |_, _| 0.0)?);
/// l.potrf(Lower)?;
/// l.solve(Solve::Full, Lower, &mut x)?;
/// assert_eq!(l.log_det()?, 4.0_f64.ln());
///
/// l.log_det_rev(1.0, &mut l_bar)?;
/// l.solve_rev(Solve::Full, Lower, &x, &mut y, &mut l_bar)?; // The gradient of f with respect to x is y.
/// l.rev(Lower, &mut l_bar)?;
/// assert!(l_bar.entries().all(|((i, j), &t)| t == [[-0.5, 0.0], [-7.0, -8.0]][i][j]));
/// # Ok::<(), choldiff_scalapack::Error>(())
/// ```
impl<T: Scalar> Matrix<'_, T> {
    /// Overwrites B with the solution X.
    pub fn solve(&self, solve: Solve, uplo: Uplo, b: &mut Matrix<T>) -> Result<(), Error> {
        let letters = &letters(solve, uplo);
        let start = self.start(letters, [], [b]);
        // SAFETY: each descriptor describes its array, and `b` is borrowed exclusively.
        named(unsafe { routines::solve(solve, start, self.operand(), b.operand_mut()) })
    }

    /// The forward rule of a solve whose solution was `x`. It overwrites Ḃ with Ẋ.
    pub fn solve_fwd(
        &self,
        solve: Solve,
        uplo: Uplo,
        x: &Matrix<T>,
        l_dot: &Matrix<T>,
        b_dot: &mut Matrix<T>,
    ) -> Result<(), Error> {
        let letters = &letters(solve, uplo);
        let start = self.start(letters, [l_dot], [x, b_dot]);
        let operands = [self.operand(), l_dot.operand(), x.operand(), b_dot.operand_mut()];
        // SAFETY: each descriptor describes its array, and Ḃ is borrowed exclusively.
        named(unsafe { routines::solve_rule(Routine::Forward, solve, start, operands) })
    }

    /// The reverse rule of a solve whose solution was `x`. It overwrites X̄ with B̄, and adds into L̄.
    pub fn solve_rev(
        &self,
        solve: Solve,
        uplo: Uplo,
        x: &Matrix<T>,
        x_bar: &mut Matrix<T>,
        l_bar: &mut Matrix<T>,
    ) -> Result<(), Error> {
        let letters = &letters(solve, uplo);
        let start = self.start(letters, [l_bar], [x, x_bar]);
        let operands = [self.operand(), x.operand(), x_bar.operand_mut(), l_bar.operand_mut()];
        // SAFETY: each descriptor describes its array, and X̄ and L̄ are borrowed exclusively.
        named(unsafe { routines::solve_rule(Routine::Reverse, solve, start, operands) })
    }

    /// log det Σ.
    pub fn log_det(&self) -> Result<T::Real, Error> {
        // SAFETY: the descriptor describes its array, which is only read.
        named(unsafe { routines::log_det(self.start(&[], [], []), self.operand()) }).map(real::<T>)
    }

    /// The tangent of log det Σ, from L̇.
    pub fn log_det_fwd(&self, l_dot: &Matrix<T>) -> Result<T::Real, Error> {
        let start = self.start(&[], [l_dot], []);
        // SAFETY: each descriptor describes its array, which is only read.
        named(unsafe { routines::log_det_fwd(start, self.operand(), l_dot.operand()) })
            .map(real::<T>)
    }

    /// Adds to L̄ the gradient of `weight` · log det Σ.
    pub fn log_det_rev(&self, weight: T::Real, l_bar: &mut Matrix<T>) -> Result<(), Error> {
        let start = self.start(&[], [l_bar], []);
        // SAFETY: each descriptor describes its array, and L̄ is borrowed exclusively.
        named(unsafe { routines::log_det_rev(start, weight, self.operand(), l_bar.operand_mut()) })
    }
}

/// The choices on which the processes of a solve must agree.
fn letters(solve: Solve, uplo: Uplo) -> [Option<c_int>; 2] {
    [Some(meaning(uplo)), Some(solve as c_int)]
}

fn named<X>(info: Info<X>) -> Result<X, Error> {
    info.map_err(|k| match k {
        1.. => Error::BadDiagonal { index: k as usize - 1 },
        checks::NO_MEMORY => Error::OutOfMemory,
        _ => Error::Mismatch,
    })
}
