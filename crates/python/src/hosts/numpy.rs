//! NumPy's arrays. They are read where they lie, and the GIL is released meanwhile.

use numpy::npyffi::_PyArray_GET_ITEM_DATA;
use numpy::{
    Complex32, Complex64, PyArrayDescr, PyArrayDescrMethods, PyUntypedArray, PyUntypedArrayMethods,
    dtype,
};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;

use super::MOST_AXES;
use crate::failure::{Failure, Result, require};
use crate::operations::{Buffer, Kind, NUMBERS, OnFailure, Request, Scheme, Shapes, Type, execute};
use crate::threads::settings;

type Array<'py> = Bound<'py, PyUntypedArray>;

fn descriptor(py: Python<'_>, element: Type) -> Bound<'_, PyArrayDescr> {
    match element {
        Type::Float32 => dtype::<f32>(py),
        Type::Float64 => dtype::<f64>(py),
        Type::Complex64 => dtype::<Complex32>(py),
        Type::Complex128 => dtype::<Complex64>(py),
        Type::Int32 => dtype::<i32>(py),
    }
}

/// What an array says of itself, copied so that another thread cannot change it.
struct Description {
    address: usize,
    element: Type,
    shape: Vec<i64>,
    strides: Vec<i64>,
}

impl Description {
    fn of(a: &Array) -> Result<Self> {
        let types = [Type::Float64, Type::Float32, Type::Int32, Type::Complex128, Type::Complex64];
        let element =
            types.into_iter().find(|&element| a.dtype().is_equiv_to(&descriptor(a.py(), element)));
        let element =
            element.ok_or(Failure::Operands("an array is of no type that choldiff has"))?;
        let bytes = element.bytes() as isize;
        let is_whole =
            a.strides().iter().zip(a.shape()).all(|(stride, &len)| len < 2 || stride % bytes == 0);
        require(is_whole, "a stride is no whole number of elements")?;
        Ok(Self {
            // SAFETY: `a` keeps the array's header alive.
            address: unsafe { (*_PyArray_GET_ITEM_DATA(a.as_array_ptr())).data }
                .expose_provenance(),
            element,
            shape: a.shape().iter().map(|&len| len as i64).collect(),
            strides: a.strides().iter().map(|stride| (stride / bytes) as i64).collect(),
        })
    }

    fn buffer(&self) -> Buffer<'_> {
        let start = std::ptr::with_exposed_provenance_mut(self.address);
        Buffer { start, element: self.element, shape: &self.shape, strides: Some(&self.strides) }
    }
}

fn buffers(all: &[Description]) -> Vec<Buffer<'_>> {
    all.iter().map(Description::buffer).collect()
}

/// An array for a result. A band has contiguous columns, as the sweeps prefer, and all else has rows.
fn new_result<'py>(
    py: Python<'py>,
    shapes: Shapes,
    kind: Kind,
    operands: &[Buffer],
) -> PyResult<Array<'py>> {
    static EMPTY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let mut shape = [0; MOST_AXES];
    let axes = shapes.of_result(kind, operands, &mut shape)?;
    let is_band = matches!(shapes.request.scheme, Scheme::BandLower | Scheme::BandUpper)
        && matches!(kind, Kind::Triangle | Kind::Filled | Kind::Matrix);
    if is_band {
        shape.swap(axes - 2, axes - 1);
    }
    let a = EMPTY
        .import(py, "numpy", "empty")?
        .call1((&shape[..axes], descriptor(py, shapes.element(kind))))?;
    Ok(if is_band { a.call_method1("swapaxes", (-2, -1))? } else { a }.cast_into()?)
}

/// Returns the results, and whether any matrix failed. They are new arrays, unless the operation is
/// to work `in_place`, on its second operand.
#[pyfunction]
#[pyo3(signature = (request, operands, *, in_place = false, is_masked = false, threads = 0))]
pub fn run<'py>(
    py: Python<'py>,
    request: [i64; NUMBERS],
    operands: Vec<Array<'py>>,
    in_place: bool,
    is_masked: bool,
    threads: usize,
) -> PyResult<(Vec<Array<'py>>, bool)> {
    let (request, given) =
        (Request::new(request)?, operands.iter().map(Description::of).collect::<Result<Vec<_>>>()?);
    let lent = buffers(&given);
    let shapes = Shapes::new(request, &lent)?;
    let results = if in_place {
        let is_writable = || operands[1].getattr("flags")?.getattr("writeable")?.is_truthy();
        require(
            request.may_work_in_place() && operands[1].is_contiguous() && is_writable()?,
            "it cannot work in place",
        )?;
        vec![operands[1].clone()]
    } else {
        request
            .operation
            .results()
            .iter()
            .map(|&kind| new_result(py, shapes, kind, &lent))
            .collect::<PyResult<_>>()?
    };
    let new = results.iter().map(Description::of).collect::<Result<Vec<_>>>()?;
    let on_failure = if is_masked { OnFailure::Masked } else { OnFailure::Nan };
    // SAFETY: NumPy has described these arrays, which `operands` and `results` keep alive. The results
    // are contiguous and writable: they were made here, or that has been checked.
    let work = || unsafe {
        execute(shapes, settings(threads), on_failure, &buffers(&given), &buffers(&new))
    };
    let has_failed = py.detach(work)?;
    Ok((results, has_failed))
}
