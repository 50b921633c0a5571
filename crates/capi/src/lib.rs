//! libcholdiff, for Fortran and C. The headers in `include` document every function.
//!
//! # Safety
//!
//! Each function's contract is the header's: a pointer that is not null points to an array
//! of the size that the other arguments give, and an output overlaps no input.

/// The checked first arguments of a routine: for a square, or with `kd` for a band.
macro_rules! storage {
    ($layout:expr, $uplo:expr, $n:expr) => {
        crate::arguments::Storage::new($layout, $uplo, $n)
    };
    ($layout:expr, $uplo:expr, $n:expr, $kd:expr) => {
        crate::rectangle::Rectangle::band($layout, $uplo, $n, $kd)
    };
}

mod arguments;
mod banded;
mod batch;
mod c;
mod fortran;
mod operands;
mod pattern;
mod queries;
mod rectangle;
mod routines;
mod rules;
mod semidefinite;
mod update;
