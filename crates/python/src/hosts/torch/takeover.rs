//! The CPU kernels that `accelerate()` puts behind PyTorch's own solves. PyTorch's derivatives of those
//! are solves too, so they come here as well.
//!
//! A call goes to PyTorch's own kernel if they are switched off, if they refuse it, or if they meet a value
//! that is not ordinary.

use std::ffi::CStr;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use pyo3::prelude::*;

use super::interface::{Handle, INTERFACE, Interface, Kernel};
use super::originals::Solves;
use super::tensor::Tensor;
use crate::failure::{Failure, Result, guarded, require};
use crate::operations::{Buffer, Flag, Kind, OnFailure, Request, Shapes, execute};
use crate::tally;

static IS_ON: AtomicBool = AtomicBool::new(false);

/// A flag lies in the lowest byte of its word on the stack.
fn is_set(word: u64) -> bool {
    word.to_ne_bytes()[0] != 0
}

/// Writes the solution for the triangle `a`, and counts the call.
fn solve(name: &str, [a, b]: [&Tensor; 2], request: Request) -> Result<Tensor> {
    let (torch, operands) = (a.1, [a.buffer()?, b.buffer()?]);
    let shapes = Shapes::new(request, &operands)?;
    // PyTorch's result has contiguous columns, unless A is the conjugate view of such a matrix.
    let is_view = request.is(Flag::Conjugated) && !request.is(Flag::ThenAdjoint);
    let by_columns = !(is_view && has_dense_columns(&operands));
    let x = Tensor::new_result(torch, shapes, (Kind::Vectors, by_columns), &operands)?;
    // SAFETY: LibTorch has described these tensors, which the handles keep alive. The result was made
    // here, so it is dense and nobody else has it.
    let has_failed =
        unsafe { execute(shapes, torch.settings(), OnFailure::Masked, &operands, &[x.buffer()?]) }?;
    require(!has_failed, "a value is not ordinary")?;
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
    // SAFETY: that is the result.
    *a = unsafe { Tensor::from_stack(a.1, stack[0]) };
    Ok(())
}

/// The result of `ours`, unless the kernels are off or it fails.
fn if_taken(name: &str, ours: impl FnOnce() -> Result<Tensor>) -> Option<Tensor> {
    let why = match IS_ON.load(Relaxed).then(|| guarded(ours))? {
        Ok(x) => return Some(x),
        Err(Failure::Operands(why)) => why,
        Err(_) => "the kernel failed",
    };
    tally::count_left("PyTorch", name, why);
    None
}

/// The stack holds A, B, `upper`, `left` and `unitriangular`. This operator's kernel is given views as they are.
fn solve_triangular(theirs: &Solves, [mut a, mut b]: [Tensor; 2], stack: &[u64]) -> Result<Tensor> {
    let torch = a.1;
    let given @ [upper, left, is_unit] = [2, 3, 4].map(|k| is_set(stack[k]));
    let ours = if_taken("solve_triangular", || {
        let is_conj = has_bit(&a, torch.is_conj);
        for (x, is_conj) in [(&mut a, is_conj.map(|_| false)), (&mut b, None)] {
            if is_conj.or_else(|| has_bit(x, torch.is_conj)) != Some(false) {
                resolve(x, c"aten::resolve_conj")?;
            }
            if has_bit(x, torch.is_neg) != Some(false) {
                resolve(x, c"aten::resolve_neg")?;
            }
        }
        let is_conj = has_bit(&a, torch.is_conj) == Some(true);
        let flags =
            [(Flag::Conjugated, is_conj), (Flag::FromRight, !left), (Flag::UnitDiagonal, is_unit)];
        solve("solve_triangular", [&a, &b], Request::substitute(upper, &flags)?)
    });
    // A view that there was no memory to resolve has been used up.
    if a.0.is_null() || b.0.is_null() {
        return Err(Failure::NoMemory);
    }
    ours.map_or_else(|| theirs.triangular(&a, &b, given), Ok)
}

/// The stack holds B, the factor and `upper`. `aten::cholesky_solve` has checked and broadcast them.
fn cholesky_solve(theirs: &Solves, [b, a]: [Tensor; 2], stack: &[u64]) -> Result<Tensor> {
    let upper = is_set(stack[2]);
    let flags = [(Flag::ThenAdjoint, true), (Flag::Transposed, upper), (Flag::Conjugated, upper)];
    let ours = if_taken("cholesky_solve", || {
        solve("cholesky_solve", [&a, &b], Request::substitute(upper, &flags)?)
    });
    ours.map_or_else(|| theirs.cholesky(&b, &a, upper), Ok)
}

/// The kernel of an operator with so many `ARGUMENTS`, which tell the two apart.
unsafe extern "C-unwind" fn kernel<const ARGUMENTS: usize>(
    stack: *mut u64,
    arguments: u64,
    _: u64,
) {
    let Some(torch @ Interface { solves: Some(theirs), .. }) = INTERFACE.get() else { return };
    if let Err(failure) =
        require(arguments == ARGUMENTS as u64, "PyTorch's operator has new arguments")
    {
        return torch.throw(&failure.c_message());
    }
    // SAFETY: the stack has a place for each argument.
    let stack = unsafe { std::slice::from_raw_parts_mut(stack, ARGUMENTS) };
    let solve = if ARGUMENTS == 5 { solve_triangular } else { cholesky_solve };
    // SAFETY: the first two arguments of each operator are tensors, which its kernel owns.
    let tensors = [0, 1].map(|k| unsafe { Tensor::from_stack(torch, stack[k]) });
    match solve(theirs, tensors, stack) {
        Ok(mut x) => stack[0] = x.for_stack(),
        Err(failure) => torch.throw(&failure.c_message()),
    }
}

/// Registers both kernels for good, unless PyTorch's own cannot be found.
#[pyfunction]
pub fn register_torch_solves() -> PyResult<()> {
    let Some(torch) = INTERFACE.get().filter(|torch| torch.solves.is_some()) else { return Ok(()) };
    let kernels = [
        (c"linalg_solve_triangular", kernel::<5> as Kernel),
        (c"_cholesky_solve_helper", kernel::<3>),
    ];
    torch.register(c"aten", kernels)
}

#[pyfunction]
pub fn take_torch_solves(is_on: bool) {
    IS_ON.store(is_on, Relaxed);
}
