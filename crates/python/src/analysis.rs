//! A sparse analysis, and the arrays of integers that describe it to an operation.

use std::sync::Arc;

use choldiff_sparse::{self as sparse, DEFAULT_MEMORY_LIMIT, Fault, Ordering, collected};
use choldiff_sweeps::Scalar;
use choldiff_sweeps::storage::Storage;
use numpy::{
    Complex32, Complex64, Element, PyArray1, PyArrayMethods, PyReadonlyArray1, PyReadwriteArray1,
};
use pyo3::prelude::*;

use crate::failure::{Result, guarded, require};

type Words<'py> = Bound<'py, PyArray1<i32>>;

/// Words as signed integers, which every framework has.
fn words<'py>(py: Python<'py>, all: impl Iterator<Item = u32>, len: usize) -> Result<Words<'py>> {
    let mut signed = collected(std::iter::repeat_n(0, len))?;
    signed.iter_mut().zip(all).for_each(|(to, word)| *to = word as i32);
    Ok(PyArray1::from_vec(py, signed))
}

/// Indices as SciPy stores them, in integers of either width.
#[derive(FromPyObject)]
enum Indices<'py> {
    Narrow(PyReadonlyArray1<'py, i32>, PyReadonlyArray1<'py, i32>),
    Wide(PyReadonlyArray1<'py, i64>, PyReadonlyArray1<'py, i64>),
}

#[derive(FromPyObject)]
enum NewIndices<'py> {
    Narrow(PyReadwriteArray1<'py, i32>, PyReadwriteArray1<'py, i32>),
    Wide(PyReadwriteArray1<'py, i64>, PyReadwriteArray1<'py, i64>),
}

#[pyclass(frozen, eq)]
#[derive(PartialEq)]
pub struct Pattern(Arc<sparse::Pattern>);

#[pymethods]
impl Pattern {
    #[new]
    fn new(n: usize, indices: Indices, by_columns: bool) -> PyResult<Self> {
        let pattern = match indices {
            Indices::Narrow(starts, all) => {
                sparse::Pattern::new(n, starts.as_slice()?, all.as_slice()?, by_columns)
            }
            Indices::Wide(starts, all) => {
                sparse::Pattern::new(n, starts.as_slice()?, all.as_slice()?, by_columns)
            }
        };
        Ok(guarded(|| Ok(Self(Arc::new(pattern?))))?)
    }
}

#[pyclass(frozen)]
pub struct Analysis(sparse::Analysis);

impl Analysis {
    /// Adds a triangle in compressed columns into `values`, with no copy of its indices.
    fn add_columns<T: Scalar, I: Copy + Into<i64> + TryInto<i64>>(
        &self,
        [starts, rows]: [&[I]; 2],
        entries: &[T],
        values: &mut [T],
    ) -> Result {
        let (columns, index) =
            (self.0.factor_columns()?, |k: I| usize::try_from(k.into()).unwrap_or(usize::MAX));
        Fault::unless_length("rows", starts.len().saturating_sub(1), columns.order())?;
        Fault::unless_length("values", entries.len(), rows.len())?;
        sparse::Pattern::check(columns.order(), starts, rows)?;
        require(values.len() == self.size(), "the triangle is of another size")?;
        for (j, ends) in starts.windows(2).enumerate() {
            let own = index(ends[0])..index(ends[1]);
            columns.add_column(j, own.map(|k| (index(rows[k]), entries[k])), values);
        }
        Ok(())
    }

    fn add_typed<T: Scalar + Element>(
        &self,
        indices: &Indices,
        entries: &Bound<PyAny>,
        values: &Bound<PyAny>,
    ) -> PyResult<()> {
        let entries = entries.cast::<PyArray1<T>>()?.try_readonly()?;
        let mut values = values.cast::<PyArray1<T>>()?.try_readwrite()?;
        let (entries, values) = (entries.as_slice()?, values.as_slice_mut()?);
        Ok(match indices {
            Indices::Narrow(starts, rows) => {
                let indices = [starts.as_slice()?, rows.as_slice()?];
                guarded(|| self.add_columns(indices, entries, values))
            }
            Indices::Wide(starts, rows) => {
                let indices = [starts.as_slice()?, rows.as_slice()?];
                guarded(|| self.add_columns(indices, entries, values))
            }
        }?)
    }
}

#[pymethods]
impl Analysis {
    #[new]
    fn new(
        py: Python,
        pattern: &Pattern,
        ordering: &str,
        given: Option<PyReadonlyArray1<i64>>,
    ) -> PyResult<Self> {
        let row = |&k: &i64| k.try_into().unwrap_or(usize::MAX);
        let given = guarded(|| {
            Ok(given.map(|given| collected(given.as_array().iter().map(row))).transpose()?)
        })?;
        let pattern = pattern.0.clone();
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
        self.0.layout.tree().shape().0
    }

    fn check_memory(&self, item_size: usize, limit: Option<usize>) -> PyResult<usize> {
        let limit = limit.unwrap_or(DEFAULT_MEMORY_LIMIT);
        let settings = guarded(|| Ok(self.0.within(item_size, limit, Default::default())?))?;
        Ok(settings.threads.map_or(0, usize::from))
    }

    fn permutation<'py>(&self, py: Python<'py>) -> PyResult<Words<'py>> {
        Ok(words(py, self.0.permutation.iter().map(|&row| row as u32), self.0.permutation.len())?)
    }

    fn tree<'py>(&self, py: Python<'py>) -> PyResult<Words<'py>> {
        let all = self.0.layout.words();
        Ok(words(py, all.iter().copied(), all.len())?)
    }

    #[pyo3(signature = (pattern = None, may_lack_entries = false))]
    fn entries<'py>(
        &self,
        py: Python<'py>,
        pattern: Option<&Pattern>,
        may_lack_entries: bool,
    ) -> PyResult<Words<'py>> {
        let pattern = pattern.map_or(&self.0.entries.pattern, |pattern| &pattern.0);
        let placement =
            py.detach(|| guarded(|| Ok(self.0.place_matrix(pattern, may_lack_entries)?)))?;
        Ok(words(py, placement.with_indices().flatten(), 4 * placement.places().size())?)
    }

    fn columns<'py>(&self, py: Python<'py>) -> PyResult<(Words<'py>, usize)> {
        let (all, columns) =
            py.detach(|| guarded(|| Ok((self.0.column_words()?, self.0.factor_columns()?))))?;
        Ok((words(py, all.iter().copied(), all.len())?, columns.size()))
    }

    fn write_factor_pattern(&self, indices: NewIndices) -> PyResult<()> {
        fn write<I>(
            analysis: &Analysis,
            starts: &mut [I],
            rows: &mut [I],
            convert: fn(usize) -> I,
        ) -> Result {
            guarded(|| {
                Ok(analysis
                    .0
                    .factor_columns()
                    .map(|columns| columns.write_pattern(starts, rows, convert))?)
            })
        }
        Ok(match indices {
            NewIndices::Narrow(mut starts, mut rows) => {
                write(self, starts.as_slice_mut()?, rows.as_slice_mut()?, |k| k as i32)
            }
            NewIndices::Wide(mut starts, mut rows) => {
                write(self, starts.as_slice_mut()?, rows.as_slice_mut()?, |k| k as i64)
            }
        }?)
    }

    fn add_triangle(
        &self,
        indices: Indices,
        entries: Bound<PyAny>,
        values: Bound<PyAny>,
    ) -> PyResult<()> {
        let add = match &values {
            a if a.is_instance_of::<PyArray1<f32>>() => Self::add_typed::<f32>,
            a if a.is_instance_of::<PyArray1<f64>>() => Self::add_typed::<f64>,
            a if a.is_instance_of::<PyArray1<Complex32>>() => Self::add_typed::<Complex32>,
            _ => Self::add_typed::<Complex64>,
        };
        add(self, &indices, &entries, &values)
    }
}
