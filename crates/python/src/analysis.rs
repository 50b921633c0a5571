//! A sparse analysis, and the entries of matrices in it.

use std::sync::Arc;

use choldiff_sparse::{self as sparse, DEFAULT_MEMORY_LIMIT, Ordering, Weights, collected};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;

use crate::failure::{Failure, Result, guarded};

type Indices<'py> = Bound<'py, PyArray1<i64>>;

fn indices<'py>(py: Python<'py>, all: &[usize]) -> Result<Indices<'py>> {
    Ok(PyArray1::from_vec(py, collected(all.iter().map(|&k| k as i64))?))
}

fn rows(given: &PyReadonlyArray1<i64>) -> Result<Vec<usize>> {
    Ok(collected(given.as_array().iter().map(|&k| k.try_into().unwrap_or(usize::MAX)))?)
}

#[pyclass(frozen, eq)]
#[derive(PartialEq)]
pub struct Pattern(Arc<sparse::Pattern>);

#[pymethods]
impl Pattern {
    #[new]
    fn new(
        n: usize,
        pointers: PyReadonlyArray1<i64>,
        indices: PyReadonlyArray1<i64>,
        by_columns: bool,
    ) -> PyResult<Self> {
        let (py, pointers, indices) = (pointers.py(), pointers.as_slice()?, indices.as_slice()?);
        Ok(py.detach(|| {
            guarded(|| Ok(Self(Arc::new(sparse::Pattern::new(n, pointers, indices, by_columns)?))))
        })?)
    }
}

#[pyclass(frozen)]
pub struct Entries(pub Arc<sparse::Placement>);

#[pymethods]
impl Entries {
    #[getter]
    fn size(&self) -> usize {
        self.0.size()
    }

    fn compressed<'py>(&self, py: Python<'py>) -> PyResult<(Indices<'py>, Indices<'py>)> {
        Ok((indices(py, self.0.pattern.pointers())?, indices(py, self.0.pattern.indices())?))
    }
}

pub fn weights(name: &str) -> Result<Weights> {
    match name {
        "triangle" => Ok(Weights::Read),
        "symmetric" => Ok(Weights::Halved),
        "mirrored" => Ok(Weights::Whole),
        _ => Err(Failure::Internal),
    }
}

#[pyclass(frozen)]
pub struct Analysis(pub sparse::Analysis);

#[pymethods]
impl Analysis {
    #[new]
    fn new(
        py: Python,
        pattern: &Pattern,
        ordering: &str,
        given: Option<PyReadonlyArray1<i64>>,
    ) -> PyResult<Self> {
        let (pattern, given) = (pattern.0.clone(), given.as_ref().map(rows).transpose()?);
        let analyse = || {
            let ordering = match (ordering, given.as_deref()) {
                ("factor", given) => return Ok(sparse::Analysis::of_factor(pattern, given)?),
                (_, Some(given)) => Ordering::Given(given),
                ("amd", _) => Ordering::Amd,
                ("metis", _) => Ordering::Metis,
                _ => Ordering::Natural,
            };
            Ok(sparse::Analysis::new(pattern, ordering)?)
        };
        Ok(Self(py.detach(|| guarded(analyse))?))
    }

    #[getter]
    fn size(&self) -> usize {
        self.0.tree.size()
    }

    fn permutation<'py>(&self, py: Python<'py>) -> PyResult<Indices<'py>> {
        Ok(indices(py, &self.0.permutation)?)
    }

    fn check_memory(&self, item_size: usize, limit: Option<usize>) -> PyResult<()> {
        Ok(guarded(|| {
            Ok(self.0.check_memory(item_size, limit.unwrap_or(DEFAULT_MEMORY_LIMIT))?)
        })?)
    }

    fn entries(&self, py: Python, of_factor: bool) -> PyResult<Entries> {
        let entries =
            || Ok(if of_factor { self.0.factor_entries()? } else { &self.0.entries }.clone());
        Ok(Entries(py.detach(|| guarded(entries))?))
    }

    fn place(&self, py: Python, pattern: &Pattern, kind: &str) -> PyResult<Entries> {
        let place = || match kind {
            "triangle" => Ok(self.0.place_triangle(&pattern.0)?),
            _ => Ok(self.0.place_matrix(&pattern.0, kind == "sensitivity")?),
        };
        Ok(Entries(py.detach(|| guarded(place))?))
    }
}
