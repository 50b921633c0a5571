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
fn _choldiff(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(table::names, module)?)?;
    module.add_function(wrap_pyfunction!(table::signatures, module)?)?;
    module.add_class::<analysis::Pattern>()?;
    module.add_class::<analysis::Analysis>()?;
    module.add_function(wrap_pyfunction!(hosts::numpy::run, module)?)?;
    module.add_function(wrap_pyfunction!(hosts::torch::register_with_torch, module)?)?;
    module.add_function(wrap_pyfunction!(hosts::torch::register_torch_solves, module)?)?;
    module.add_function(wrap_pyfunction!(hosts::torch::take_torch_solves, module)?)?;
    module.add_function(wrap_pyfunction!(operations::use_lapack, module)?)?;
    module.add_function(wrap_pyfunction!(tally::count_in, module)?)?;
    module.add_function(wrap_pyfunction!(tally::count, module)?)?;
    module.add_function(wrap_pyfunction!(hosts::xla::xla_handler, module)?)?;
    module.add_function(wrap_pyfunction!(hosts::xla::xla_version, module)?)?;
    module.add_function(wrap_pyfunction!(operations::calls, module)?)?;
    module.add_function(wrap_pyfunction!(threads::set_threads, module)?)?;
    module.add_function(wrap_pyfunction!(threads::last_threads, module)?)
}
