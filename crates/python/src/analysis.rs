//! A sparse analysis, and the arrays of integers that describe it to an operation.

use std::sync::Arc;

use choldiff_sparse::{
    self as sparse, DEFAULT_MEMORY_LIMIT, Fault, Ordering, Outline, Reading, collected,
};
use choldiff_sweeps::Scalar;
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

/// Contiguous values of any scalar type.
#[derive(FromPyObject)]
enum Values<'py> {
    Double(PyReadonlyArray1<'py, f64>),
    Single(PyReadonlyArray1<'py, f32>),
    DoubleComplex(PyReadonlyArray1<'py, Complex64>),
    SingleComplex(PyReadonlyArray1<'py, Complex32>),
}

/// The same code for the slice of any of them.
macro_rules! with_slice {
    ($values:ident => $body:expr) => {
        with_slice!($values => $body, Double Single DoubleComplex SingleComplex)
    };
    ($values:ident => $body:expr, $($kind:ident)*) => {
        match $values {
            $(Values::$kind(array) => {
                let $values = array.as_slice()?;
                guarded(|| Ok($body))?
            })*
        }
    };
}

const READINGS: [(&str, Reading); 3] =
    [("either", Reading::Either), ("lower", Reading::Lower), ("upper", Reading::Upper)];

fn reading_of(name: &str) -> Reading {
    READINGS.into_iter().find(|known| known.0 == name).unwrap_or_default().1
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

    fn reading(&self, values: Values) -> PyResult<Option<&'static str>> {
        let reading = with_slice!(values => self.0.reading(values)?);
        Ok(READINGS.into_iter().find(|known| Some(known.1) == reading).map(|known| known.0))
    }

    #[staticmethod]
    fn of_sum<'py>(
        py: Python<'py>,
        n: usize,
        terms: Vec<PyRef<Self>>,
    ) -> PyResult<[Bound<'py, PyArray1<usize>>; 2]> {
        let sum = guarded(|| Ok(sparse::Pattern::of_sum(n, terms.iter().map(|term| &*term.0))?))?;
        Ok([sum.pointers(), sum.indices()].map(|list| PyArray1::from_slice(py, list)))
    }

    fn values_of<'py>(
        &self,
        other: &Bound<'py, Self>,
        reading: &str,
        values: Values,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, other, reading) = (other.py(), &other.get().0, reading_of(reading));
        Ok(
            with_slice!(values => PyArray1::from_vec(py, self.0.values_of(other, reading, values)?).into_any()),
        )
    }

    fn diagonal<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyArray1<usize>>> {
        Ok(PyArray1::from_vec(py, guarded(|| Ok(self.0.diagonal()?))?))
    }

    fn asymmetry(&self, values: Values, is_direction: bool) -> PyResult<Option<(usize, usize)>> {
        Ok(with_slice!(values => match self.0.check_hermitian(values, is_direction) {
            Err(Fault::NotHermitian { row, column, .. }) => Some((row, column)),
            result => result.map(|()| None)?,
        }))
    }
}

#[pyclass(frozen)]
pub struct Analysis(Outline);

impl Analysis {
    /// Adds a triangle in compressed columns into `values`, with no copy of its indices.
    fn add_columns<T: Scalar, I: Copy + Into<i64> + TryInto<i64>>(
        &self,
        [starts, rows]: [&[I]; 2],
        entries: &[T],
        values: &mut [T],
    ) -> Result {
        let (columns, index) = (self.0.analysis()?.factor_columns()?, |k: I| {
            usize::try_from(k.into()).unwrap_or(usize::MAX)
        });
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
        reading: &str,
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
                ("factor", given) => return Ok(Outline::of_factor(pattern, given)?),
                (_, Some(given)) => Ordering::Given(given),
                ("amd", _) => Ordering::Amd,
                ("auto", _) => Ordering::Auto,
                ("metis", _) => Ordering::Metis,
                _ => Ordering::Natural,
            };
            Ok(Outline::new(pattern, reading_of(reading), ordering)?)
        };
        Ok(Self(py.detach(|| guarded(analyse))?))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    #[getter]
    fn size(&self) -> usize {
        self.0.values().try_into().unwrap_or(usize::MAX)
    }

    fn check_memory(&self, item_size: usize, limit: Option<usize>) -> PyResult<usize> {
        let limit = limit.unwrap_or(DEFAULT_MEMORY_LIMIT);
        let settings = guarded(|| {
            let analysis = self.0.analysis_within(item_size, limit)?;
            Ok(analysis.within(item_size, limit, Default::default())?)
        })?;
        Ok(settings.threads.map_or(0, usize::from))
    }

    fn permutation<'py>(&self, py: Python<'py>) -> PyResult<Words<'py>> {
        Ok(words(
            py,
            self.0.permutation().iter().map(|&row| row as u32),
            self.0.permutation().len(),
        )?)
    }

    fn tree<'py>(&self, py: Python<'py>) -> PyResult<Words<'py>> {
        let all = py.detach(|| guarded(|| Ok(self.0.analysis()?.layout.words())))?;
        Ok(words(py, all.iter().copied(), all.len())?)
    }

    #[pyo3(signature = (pattern = None, reading = "either"))]
    fn entries<'py>(
        &self,
        py: Python<'py>,
        pattern: Option<&Pattern>,
        reading: &str,
    ) -> PyResult<(Words<'py>, bool)> {
        let place = || {
            let analysis = self.0.analysis()?;
            let pattern = pattern.map_or(&analysis.entries.pattern, |pattern| &pattern.0);
            Ok(analysis.place_matrix(pattern, reading_of(reading))?)
        };
        let sparse::Placed { own, is_partial } = py.detach(|| guarded(place))?;
        Ok((words(py, own.with_indices().flatten(), 4 * own.places().size())?, is_partial))
    }

    fn columns<'py>(&self, py: Python<'py>) -> PyResult<(Words<'py>, usize)> {
        let (all, columns) = py.detach(|| {
            guarded(|| {
                let analysis = self.0.analysis()?;
                Ok((analysis.column_words()?, analysis.factor_columns()?))
            })
        })?;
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
                    .analysis()?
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
