//! `choldiff._choldiff`, which is private to the Python package. `_choldiff.pyi` documents it.
//!
//! The package has checked types and shapes, and made the results. Every function here releases
//! the GIL, and reads its arrays where they lie.

#![cfg(feature = "python")]

mod analysis;
mod arrays;
mod batches;
mod failure;
mod family;
mod rules;
mod strided;
mod structured;
mod tensors;
mod threads;
mod xla;

use pyo3::prelude::*;

#[pymodule]
fn _choldiff(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_function(wrap_pyfunction!(arrays::on_arrays, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::rule, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::on_structure, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::pivoted, module)?)?;
    module.add_function(wrap_pyfunction!(arrays::jittered, module)?)?;
    module.add_class::<analysis::Pattern>()?;
    module.add_class::<analysis::Entries>()?;
    module.add_class::<analysis::Analysis>()?;
    module.add_function(wrap_pyfunction!(tensors::on_tensors, module)?)?;
    module.add_function(wrap_pyfunction!(xla::xla_handler, module)?)?;
    module.add_function(wrap_pyfunction!(batches::calls, module)?)?;
    module.add_function(wrap_pyfunction!(threads::last_threads, module)?)
}
