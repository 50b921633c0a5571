//! `choldiff._choldiff`, which is private to the Python package. `_choldiff.pyi` documents it.
//!
//! NumPy, PyTorch and JAX all ask for the operations of one list, and every check of their memory is
//! made here. Each of these layers calls only those above it.
//!
//! | module | what it knows |
//! |---|---|
//! | `failure`, `threads` | why a whole call can fail; how many threads it has |
//! | `operations` | the list, with each entry's operands, results and shapes, and the rule that it calls |
//! | `table` | that list, for Python to read |
//! | `tally` | the counts for a report of what `accelerate()` took |
//! | `analysis` | a sparse analysis, and the arrays that describe it |
//! | `hosts` | how NumPy, LibTorch and XLA lend their arrays |

#![cfg(feature = "python")]

mod analysis;
mod failure;
mod hosts;
mod operations;
mod table;
mod tally;
mod threads;

use pyo3::prelude::*;

#[pymodule]
mod _choldiff {
    #[pymodule_export]
    #[allow(non_upper_case_globals, reason = "it is Python's name")]
    const __version__: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    use crate::{
        analysis::{Analysis, Pattern},
        hosts::numpy::run,
        hosts::torch::{register_torch_solves, register_with_torch, take_torch_solves},
        hosts::xla::{xla_handler, xla_version},
        operations::{calls, use_lapack},
        table::{names, tables},
        tally::{count, count_in},
        threads::{last_threads, set_threads},
    };
}
