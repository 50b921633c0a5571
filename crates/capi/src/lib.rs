//! libcholdiff, for Fortran and C. The headers in `include` document every function.
//!
//! `interface/functions.toml` lists the functions. `interface/generate.py` writes the headers, the
//! Fortran module and the module `exports` from it. Each of these layers calls only those above it.
//!
//! | module | what it knows |
//! |---|---|
//! | `info` | what a function returns |
//! | `arguments` | the one validator, which turns raw arguments into checked views |
//! | `routines` | which arguments each routine reads, and which rule it calls |
//! | `export`, `exports` | the symbols, in C's manner and in Fortran's |
//!
//! # Safety
//!
//! Each function's contract is the header's: a pointer that is not null points to an array of the
//! size that the other arguments give, which nothing else uses during the call. That an output
//! overlaps no other argument is checked.

mod arguments;
#[macro_use]
mod export;
#[rustfmt::skip]
#[allow(clippy::redundant_closure, reason = "a closure can be inlined, and a function's name cannot")]
mod exports;
mod info;
mod routines;
