//! NumPy's arrays.

use choldiff_sweeps::Scalar;
use numpy::{
    Complex32, Complex64, Element, PyArrayDyn, PyArrayMethods, PyReadonlyArrayDyn,
    PyReadwriteArrayDyn,
};
use pyo3::prelude::*;

use crate::batches::{self, Failures, JOBS, job_index};
use crate::failure::{Failure, guarded};
use crate::structured::{self, Subject};
use crate::threads::settings;
use crate::{family, rules};

/// Calls `$f::<T>` for the type of the array `$like`.
macro_rules! by_type {
    ($like:expr, $f:ident($($argument:expr),*)) => {
        match $like {
            a if a.is_instance_of::<PyArrayDyn<f32>>() => $f::<f32>($($argument),*),
            a if a.is_instance_of::<PyArrayDyn<f64>>() => $f::<f64>($($argument),*),
            a if a.is_instance_of::<PyArrayDyn<Complex32>>() => $f::<Complex32>($($argument),*),
            _ => $f::<Complex64>($($argument),*),
        }
    };
}

type Any<'py> = Bound<'py, PyAny>;

fn read<'py, T: Element>(a: &Any<'py>) -> PyResult<PyReadonlyArrayDyn<'py, T>> {
    Ok(a.cast::<PyArrayDyn<T>>()?.try_readonly()?)
}

fn write<'py, T: Element>(a: &Any<'py>) -> PyResult<PyReadwriteArrayDyn<'py, T>> {
    Ok(a.cast::<PyArrayDyn<T>>()?.try_readwrite()?)
}

#[pyfunction]
pub fn on_arrays(job: &str, l: Any, x: Any, out: Any) -> PyResult<Failures> {
    fn typed<T: Scalar + Element>(job: &str, l: &Any, x: &Any, out: &Any) -> PyResult<Failures> {
        let (job, py, l, x, mut out) =
            (JOBS[job_index(job)?].1, l.py(), read::<T>(l)?, read(x)?, write(out)?);
        let (inputs, out) = guarded(|| Ok(([l.as_array(), x.as_array()], out.as_array_mut())))?;
        Ok(py.detach(|| guarded(|| batches::run(job, settings(0), inputs, out, None)))?)
    }
    by_type!(&out, typed(job, &l, &x, &out))
}

#[pyfunction]
pub fn rule(name: &str, upper: bool, inputs: Vec<Any>, outputs: Vec<Any>) -> PyResult<()> {
    fn typed<T: Scalar + Element>(
        py: Python,
        name: &str,
        upper: bool,
        inputs: &[Any],
        outputs: &[Any],
    ) -> PyResult<()> {
        let inputs = inputs.iter().map(read::<T>).collect::<PyResult<Vec<_>>>()?;
        let mut outputs = outputs.iter().map(write).collect::<PyResult<Vec<_>>>()?;
        let (inputs, outputs): (Vec<_>, _) = guarded(|| {
            Ok((
                inputs.iter().map(|a| a.as_array()).collect(),
                outputs.iter_mut().map(|a| a.as_array_mut()).collect(),
            ))
        })?;
        Ok(py.detach(|| {
            guarded(|| rules::each_matrix(name, settings(0), upper, &inputs, outputs))
        })?)
    }
    let l = inputs.first().ok_or(Failure::Internal)?;
    by_type!(l, typed(l.py(), name, upper, &inputs, &outputs))
}

#[pyfunction]
pub fn pivoted(a: Any, pivots: Any, most: usize, tol: Option<f64>) -> PyResult<Vec<usize>> {
    fn typed<T: Scalar + Element>(
        a: &Any,
        pivots: &Any,
        limits: (usize, Option<f64>),
    ) -> PyResult<Vec<usize>> {
        let (py, mut a, mut pivots) = (a.py(), write::<T>(a)?, write(pivots)?);
        let (a, pivots) = guarded(|| {
            Ok((
                a.as_array_mut().into_dimensionality()?,
                pivots.as_array_mut().into_dimensionality()?,
            ))
        })?;
        Ok(py.detach(|| guarded(|| family::pivoted(settings(0), a, pivots, limits)))?)
    }
    by_type!(&a, typed(&a, &pivots, (most, tol)))
}

#[pyfunction]
pub fn jittered(a: Any, l: Any, multiples: Option<Vec<f64>>) -> PyResult<(Vec<f64>, f64)> {
    fn typed<T: Scalar + Element>(
        a: &Any,
        l: &Any,
        multiples: Option<&[f64]>,
    ) -> PyResult<(Vec<f64>, f64)> {
        let (py, a, mut l) = (a.py(), read::<T>(a)?, write(l)?);
        let (a, l) = guarded(|| {
            Ok((a.as_array().into_dimensionality()?, l.as_array_mut().into_dimensionality()?))
        })?;
        Ok(py.detach(|| guarded(|| family::jittered(settings(0), a, l, multiples)))?)
    }
    by_type!(&a, typed(&a, &l, multiples.as_deref()))
}

#[pyfunction]
pub fn on_structure(
    subject: Subject,
    name: &str,
    inputs: Vec<Any>,
    outputs: Vec<Any>,
) -> PyResult<Failures> {
    fn typed<T: Scalar + Element>(
        py: Python,
        subject: &Subject,
        name: &str,
        inputs: &[Any],
        outputs: &[Any],
    ) -> PyResult<Failures> {
        let inputs = inputs.iter().map(read::<T>).collect::<PyResult<Vec<_>>>()?;
        let mut outputs = outputs.iter().map(write).collect::<PyResult<Vec<_>>>()?;
        let (inputs, mut outputs): (Vec<_>, Vec<_>) = guarded(|| {
            let inputs = inputs.iter().map(|a| a.as_array().into_dimensionality());
            let outputs = outputs.iter_mut().map(|a| a.as_array_mut().into_dimensionality());
            Ok((inputs.collect::<Result<_, _>>()?, outputs.collect::<Result<_, _>>()?))
        })?;
        Ok(py.detach(|| {
            guarded(|| structured::each_matrix(subject, name, settings(0), &inputs, &mut outputs))
        })?)
    }
    let first = outputs.first().ok_or(Failure::Internal)?;
    by_type!(first, typed(first.py(), &subject, name, &inputs, &outputs))
}
