//! libcholdiff, for Fortran and C. `include/choldiff.h` documents every function.
//!
//! # Safety
//!
//! Each function's contract is the header's: a pointer that is not null points to an array
//! of the size that the other arguments give, and an output overlaps no input.

mod arguments;
mod batch;
mod c;
mod fortran;
mod queries;
mod routines;
