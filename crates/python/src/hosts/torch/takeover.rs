//! The CPU kernels that `accelerate()` puts behind PyTorch's own solves. PyTorch's derivatives of those
//! are solves too, so they come here as well.

use std::ffi::{CStr, CString};
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use pyo3::prelude::*;

use super::interface::{Handle, INTERFACE, Interface, Kernel};
use super::tensor::Tensor;
use crate::failure::{Failure, Result, guarded, require};
use crate::operations::{
    Buffer, Form, Kind, OnFailure, Operation, Request, Scheme, Shapes, execute, flags,
};
use crate::tally;

/// A flag lies in the lowest byte of its word on the stack.
fn is_set(word: u64) -> bool {
    word.to_ne_bytes()[0] != 0
}

/// Writes the solution for the triangle `a`, and counts the call.
fn solve(name: &str, [a, b]: [&Tensor; 2], upper: bool, how: i64) -> Result<Tensor> {
    let (torch, operands) = (a.1, [a.buffer()?, b.buffer()?]);
    let scheme = if upper { Scheme::DenseUpper } else { Scheme::DenseLower };
    let request = Request {
        operation: Operation::Substitute,
        scheme,
        form: Form::Triangle,
        size: how,
        order: 0,
    };
    let shapes = Shapes::new(request, &operands)?;
    // PyTorch's result has contiguous columns, unless A is the conjugate view of such a matrix.
    let is_view = how & flags::CONJUGATED != 0 && how & flags::THEN_ADJOINT == 0;
    let by_columns = !(is_view && has_dense_columns(&operands));
    let x = Tensor::new_result(torch, shapes, (Kind::Vectors, by_columns), &operands)?;
    // SAFETY: LibTorch has described these tensors, which the handles keep alive. The result was made
    // here, so it is dense and nobody else has it.
    unsafe { execute(shapes, torch.settings(), OnFailure::Masked, &operands, &[x.buffer()?]) }?;
    tally::count_taken("PyTorch", name, &operands);
    Ok(x)
}

/// Whether A's transpose would be contiguous, once its batch axes were broadcast with B's.
fn has_dense_columns([a, b]: &[Buffer; 2]) -> bool {
    let (axes, mut step) = (a.shape.len(), 1);
    let own = a.shape.iter().rev().chain(std::iter::repeat(&1));
    let is_whole =
        own.zip(b.shape.iter().rev()).skip(2).all(|(own, other)| own == other || *other == 1);
    is_whole
        && [axes - 2, axes - 1].into_iter().chain((0..axes - 2).rev()).all(|axis| {
            let expected = step;
            step *= a.shape[axis] as isize;
            a.shape[axis] == 1 || a.stride(axis) == expected
        })
}

/// Whether a tensor is a conjugated or a negated view, if this LibTorch can say.
fn has_bit(
    a: &Tensor,
    query: Option<unsafe extern "C" fn(Handle, *mut bool) -> i32>,
) -> Option<bool> {
    let mut is_set = false;
    // SAFETY: the handle is live, and it writes one flag.
    query.filter(|query| unsafe { query(a.0, &mut is_set) } == 0).map(|_| is_set)
}

/// Replaces a tensor with the result of `aten::resolve_conj` or `aten::resolve_neg`.
fn resolve(a: &mut Tensor, operator: &CStr) -> Result {
    let mut stack = [a.for_stack()];
    // SAFETY: the operator takes one tensor, whose reference it consumes, and returns one.
    let error =
        unsafe { (a.1.call_dispatcher)(operator.as_ptr(), c"".as_ptr(), stack.as_mut_ptr()) };
    if error != 0 {
        return Err(Failure::NoMemory);
    }
    *a = Tensor::from_stack(a.1, stack[0]);
    Ok(())
}

/// The stack holds A, B, `upper`, `left` and `unitriangular`. This operator's kernel is given views as they are.
fn solve_triangular(
    torch: &'static Interface,
    stack: &[u64],
) -> std::result::Result<Tensor, CString> {
    let [mut a, mut b] = [0, 1].map(|k| Tensor::from_stack(torch, stack[k]));
    let [upper, left, is_unit] = [2, 3, 4].map(|k| is_set(stack[k]));
    let ours = guarded(|| {
        let is_conj = has_bit(&a, torch.is_conj);
        for (x, is_conj) in [(&mut a, is_conj.map(|_| false)), (&mut b, None)] {
            if is_conj.or_else(|| has_bit(x, torch.is_conj)) != Some(false) {
                resolve(x, c"aten::resolve_conj")?;
            }
            if has_bit(x, torch.is_neg) != Some(false) {
                resolve(x, c"aten::resolve_neg")?;
            }
        }
        let how = [
            (has_bit(&a, torch.is_conj) == Some(true), flags::CONJUGATED),
            (!left, flags::FROM_RIGHT),
            (is_unit, flags::UNIT_DIAGONAL),
        ];
        solve(
            "solve_triangular",
            [&a, &b],
            upper,
            how.iter().filter(|flag| flag.0).map(|flag| flag.1).sum(),
        )
    });
    let Err(failure @ Failure::Operands(why)) = ours else {
        return ours.map_err(Failure::c_message);
    };
    tally::count_left("PyTorch", "solve_triangular", why);
    // The overload with an output is still PyTorch's. It serves what choldiff cannot, or says what is wrong.
    let mut x = a.new_blank().map_err(Failure::c_message)?;
    let mut stack = [a.for_stack(), b.for_stack(), stack[2], stack[3], stack[4], x.for_stack()];
    // SAFETY: those are the overload's arguments, whose references it consumes, and it returns one tensor.
    // The message is a C string that lasts until this thread's next exception.
    unsafe {
        let name = c"aten::linalg_solve_triangular".as_ptr();
        if (torch.call_dispatcher)(name, c"out".as_ptr(), stack.as_mut_ptr()) == 0 {
            return Ok(Tensor::from_stack(torch, stack[0]));
        }
        let theirs =
            torch.exception_get_what_without_backtrace.map(|get| CStr::from_ptr(get()).to_owned());
        Err(theirs.unwrap_or_else(|| failure.c_message()))
    }
}

/// The stack holds B, the factor and `upper`. `aten::cholesky_solve` has checked and broadcast them.
fn cholesky_solve(
    torch: &'static Interface,
    stack: &[u64],
) -> std::result::Result<Tensor, CString> {
    let ([b, a], upper) = ([0, 1].map(|k| Tensor::from_stack(torch, stack[k])), is_set(stack[2]));
    let first = if upper { flags::TRANSPOSED | flags::CONJUGATED } else { 0 };
    guarded(|| solve("cholesky_solve", [&a, &b], upper, first | flags::THEN_ADJOINT))
        .map_err(Failure::c_message)
}

/// The kernel of an operator with so many `ARGUMENTS`, which tell the two apart.
unsafe extern "C-unwind" fn kernel<const ARGUMENTS: usize>(
    stack: *mut u64,
    arguments: u64,
    _: u64,
) {
    let Some(torch) = INTERFACE.get() else { return };
    if let Err(failure) =
        require(arguments == ARGUMENTS as u64, "PyTorch's operator has new arguments")
    {
        return torch.throw(&failure.c_message());
    }
    // SAFETY: the stack has a place for each argument.
    let stack = unsafe { std::slice::from_raw_parts_mut(stack, ARGUMENTS) };
    match if ARGUMENTS == 5 { solve_triangular(torch, stack) } else { cholesky_solve(torch, stack) }
    {
        Ok(mut x) => stack[0] = x.for_stack(),
        Err(message) => torch.throw(&message),
    }
}

/// The registration of both kernels, which lasts until `undo`.
#[pyclass(frozen)]
pub struct TorchSolves(AtomicPtr<std::ffi::c_void>);

#[pymethods]
impl TorchSolves {
    #[new]
    fn new() -> PyResult<Self> {
        let torch = INTERFACE.get().ok_or(Failure::Internal)?;
        let kernels = [
            (c"linalg_solve_triangular", kernel::<5> as Kernel),
            (c"_cholesky_solve_helper", kernel::<3>),
        ];
        torch.register(c"aten", kernels).map(|registry| Self(AtomicPtr::new(registry)))
    }

    fn undo(&self) {
        let registry = self.0.swap(std::ptr::null_mut(), Relaxed);
        if let Some(torch) = INTERFACE.get().filter(|_| !registry.is_null()) {
            // SAFETY: the registry is live, and this was the only pointer to it.
            unsafe { (torch.delete_library_object)(registry) };
        }
    }
}
