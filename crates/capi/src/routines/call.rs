//! The first arguments of a routine, which say how its matrices are stored.

use choldiff_blas::Uplo;
use choldiff_sweeps::rules::{Factored, Solve};
use choldiff_sweeps::storage::{Banded, Dense, SquareStorage};
use choldiff_sweeps::{Scalar, Settings};
use ndarray::{ArrayView2, ArrayViewMut2};

use crate::arguments::{Arguments, Rectangle};
use crate::info::{Info, unless_row};

/// A storage scheme that LAPACK has arguments for.
pub trait Lapack: SquareStorage {
    /// Reads its dimensions.
    fn read(args: &mut Arguments, uplo: Uplo) -> Info<Self>;
}

impl Lapack for Dense {
    #[inline(always)]
    fn read(args: &mut Arguments, uplo: Uplo) -> Info<Self> {
        Ok(Self { n: args.dimension()?, uplo })
    }
}

impl Lapack for Banded {
    fn read(args: &mut Arguments, uplo: Uplo) -> Info<Self> {
        Ok(Self { n: args.dimension()?, kd: args.dimension()?, uplo })
    }
}

/// A call whose storage is known.
pub struct Call<'a, 'c, S> {
    pub args: &'c mut Arguments<'a>,
    pub storage: S,
    /// The array of a triangle.
    pub stored: Rectangle,
}

impl<'a, 'c, S: Lapack> Call<'a, 'c, S> {
    /// Reads `layout`, `uplo`, `n`, and for a band `kd`.
    #[inline(always)]
    pub fn new(args: &'c mut Arguments<'a>) -> Info<Self> {
        let (by_columns, uplo) = (args.layout()?, args.uplo()?);
        Self::with(args, by_columns, uplo)
    }

    /// Reads `layout` and `n`, for a routine that touches only diagonals.
    pub fn of_diagonal(args: &'c mut Arguments<'a>) -> Info<Self> {
        let by_columns = args.layout()?;
        Self::with(args, by_columns, Uplo::Lower)
    }

    /// Reads those of [`new`](Self::new), with `trans` and `diag` before `n`, which say what is solved.
    pub fn triangular<T: Scalar>(args: &'c mut Arguments<'a>) -> Info<(Self, Solve)> {
        let (by_columns, uplo) = (args.layout()?, args.uplo()?);
        let is_plain = args.letter(|trans| match trans {
            b'N' => Some(true),
            b'C' => Some(false),
            b'T' if !T::IS_COMPLEX => Some(false),
            _ => None,
        })?;
        args.letter(|diag| (diag == b'N').then_some(()))?;
        let solve =
            if is_plain == (uplo == Uplo::Upper) { Solve::Adjoint } else { Solve::Triangular };
        Ok((Self::with(args, by_columns, uplo)?, solve))
    }

    #[inline(always)]
    fn with(args: &'c mut Arguments<'a>, by_columns: bool, uplo: Uplo) -> Info<Self> {
        let storage = S::read(args, uplo)?;
        Ok(Self {
            args,
            storage,
            stored: Rectangle { shape: storage.shape(), by_columns, ld: None },
        })
    }
}

impl<'a, S: SquareStorage> Call<'a, '_, S> {
    #[inline(always)]
    pub fn triangle<T>(&mut self) -> Info<ArrayView2<'a, T>> {
        self.args.matrix(self.stored)
    }

    #[inline(always)]
    pub fn triangle_mut<T>(&mut self) -> Info<ArrayViewMut2<'a, T>> {
        self.args.matrix_mut(self.stored)
    }

    /// Reads the number of vectors, and gives the array of so many.
    pub fn vectors(&mut self, by_columns: bool) -> Info<Rectangle> {
        Ok(Rectangle {
            shape: (self.storage.order(), self.args.dimension()?),
            by_columns,
            ld: None,
        })
    }

    /// The rules of a factor, if its diagonal is finite and positive. It comes after every argument
    /// has been read, as an illegal one is reported first.
    #[inline(always)]
    pub fn factor<T: Scalar>(&self, l: ArrayView2<'a, T>) -> Info<Factored<'a, T, S>> {
        self.check_factor(l)?;
        Ok(Factored { storage: self.storage, settings: Settings::default(), l })
    }

    /// INFO = k if diagonal entry k of the factor is not finite and positive.
    #[inline(always)]
    pub fn check_factor<T: Scalar>(&self, l: ArrayView2<T>) -> Info<()> {
        unless_row(self.storage.bad_diagonal(l))
    }
}
