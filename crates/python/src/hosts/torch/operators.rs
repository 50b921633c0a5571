//! The CPU kernels of the operators `choldiff::…`.

use std::ffi::CString;

use choldiff_blas::Uplo;
use libloading::Library;
use pyo3::prelude::*;

use super::interface::{INTERFACE, Interface, Kernel};
use super::originals;
use super::tensor::Tensor;
use crate::failure::{Result, guarded};
use crate::operations::{
    Buffer, Flag, Kind, MOST_OPERANDS, MOST_RESULTS, NUMBERS, OnFailure, Operation, Request,
    Scheme, Shapes, execute,
};

/// # Safety
///
/// The stack must hold the handles of `tensors` tensors and then the request's other numbers, and have a place for each result.
unsafe fn run(
    torch: &'static Interface,
    operation: usize,
    stack: &mut [u64],
    tensors: usize,
) -> Result {
    let word = |k: usize| if k < tensors { stack[k] } else { 0 };
    // SAFETY: the caller vouches for the handles, and a kernel owns its arguments.
    let mut given: [_; MOST_OPERANDS] =
        std::array::from_fn(|k| unsafe { Tensor::from_stack(torch, word(k)) });
    let number = |k: usize| if k == 0 { operation as i64 } else { stack[tensors + k - 1] as i64 };
    let request = Request::new(std::array::from_fn(number))?;
    let (mut operands, mut results) = ([Buffer::NONE; MOST_OPERANDS], [Buffer::NONE; MOST_RESULTS]);
    given[..tensors].iter_mut().try_for_each(Tensor::align)?;
    for k in 0..tensors {
        operands[k] = given[k].buffer()?;
    }
    let (operands, kinds) = (&operands[..tensors], request.operation.results());
    let shapes = Shapes::new(request, operands)?;
    let mut new: [Tensor; MOST_RESULTS] =
        std::array::from_fn(|_| Tensor(std::ptr::null_mut(), torch));
    for (to, &kind) in new.iter_mut().zip(kinds) {
        // A triangle has contiguous columns, as PyTorch's factors do.
        let is_square = request.own_axes(kind) == 2 && request.scheme != Scheme::BlockTridiagonal;
        let by_columns = is_square && kind == Kind::Triangle;
        *to = Tensor::new_result(torch, shapes, (kind, by_columns), operands)?;
    }
    for k in 0..kinds.len() {
        results[k] = new[k].buffer()?;
    }
    // SAFETY: LibTorch has described these tensors, which the handles keep alive. The results were made
    // here, so they are dense and nobody else has them.
    let has_failed = unsafe {
        execute(shapes, torch.settings(), OnFailure::Masked, operands, &results[..kinds.len()])
    }?;
    if has_failed && request.is(Flag::StandsIn) {
        let [l, info, ..] = &mut new;
        originals::cholesky_ex(&mut given[0], request.uplo() == Uplo::Upper, [l, info])?;
    }
    for (to, result) in stack.iter_mut().zip(&mut new[..kinds.len()]) {
        *to = result.for_stack();
    }
    Ok(())
}

unsafe extern "C-unwind" fn kernel<const OPERATION: usize>(
    stack: *mut u64,
    arguments: u64,
    results: u64,
) {
    let Some(torch) = INTERFACE.get() else { return };
    // SAFETY: the stack has a place for each argument and for each result. The schemas that the package
    // defines have tensors and then the numbers, and an operation has fewer results than arguments.
    let done = guarded(|| unsafe {
        let stack = std::slice::from_raw_parts_mut(stack, arguments.max(results) as usize);
        run(torch, OPERATION, stack, arguments as usize - (NUMBERS - 1))
    });
    if let Err(failure) = done {
        torch.throw(&failure.c_message());
    }
}

/// Registers the CPU kernel of each operator `choldiff::<name>`. Returns false if this LibTorch has
/// too old an interface, and nothing has then been registered.
#[pyfunction]
pub fn register_with_torch(
    library: std::path::PathBuf,
    operators: Vec<(usize, CString)>,
) -> PyResult<bool> {
    macro_rules! kernels {
        ($($tens:literal)*) => { [$(kernels!(@ten $tens, 0 1 2 3 4 5 6 7 8 9)),*] };
        (@ten $tens:literal, $($units:literal)*) => { [$(kernel::<{ 10 * $tens + $units }> as Kernel),*] };
    }
    const KERNELS: &[Kernel] = kernels!(0 1 2 3 4 5 6).as_flattened();
    const _: () = assert!(KERNELS.len() >= Operation::ALL.len());
    // SAFETY: PyTorch has loaded this library already, so none of its initializers runs. It is leaked,
    // and so stays loaded.
    let found = unsafe {
        Library::new(library).and_then(|library| Interface::of(Box::leak(Box::new(library))))
    };
    let Some(torch) = found.ok().filter(|torch| torch.get_num_threads.is_some()) else {
        return Ok(false);
    };
    let kernels = operators.iter().map(|(operation, name)| (name.as_c_str(), KERNELS[*operation]));
    INTERFACE.get_or_init(|| torch).register(c"choldiff", kernels).map(|()| true)
}
