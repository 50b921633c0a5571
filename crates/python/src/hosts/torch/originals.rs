//! PyTorch's own CPU kernels, for the calls that choldiff's leave.
//!
//! The stable interface cannot call a kernel that has been replaced, and it loses the class of an error. So
//! the solves are called by their C++ names, which `ATen/CPUFunctions.h` declares. A handle is the address
//! of an `at::Tensor`, which is one pointer. If a name is missing, the solves are not taken over.

use std::ffi::c_void;
use std::mem::MaybeUninit;
use std::ptr::null_mut;

use libloading::Library;

use super::interface::Handle;
use super::tensor::Tensor;
use crate::failure::{Failure, Result};

/// An `at::Tensor` that a function returns. C++ returns it through a hidden pointer, as it has a destructor.
/// C does the same for a struct of this size.
#[repr(C)]
struct Returned(*mut c_void, MaybeUninit<[usize; 3]>);

pub struct Solves {
    triangular: unsafe extern "C-unwind" fn(Handle, Handle, bool, bool, bool) -> Returned,
    cholesky: unsafe extern "C-unwind" fn(Handle, Handle, bool) -> Returned,
}

/// `at::cpu::linalg_solve_triangular` and `at::cpu::_cholesky_solve_helper`, with their parameters' types.
const NAMES: [&str; 2] = if cfg!(target_env = "msvc") {
    [
        "?linalg_solve_triangular@cpu@at@@YA?AVTensor@2@AEBV32@0_N11@Z",
        "?_cholesky_solve_helper@cpu@at@@YA?AVTensor@2@AEBV32@0_N@Z",
    ]
} else {
    [
        "_ZN2at3cpu23linalg_solve_triangularERKNS_6TensorES3_bbb",
        "_ZN2at3cpu22_cholesky_solve_helperERKNS_6TensorES3_b",
    ]
};

impl Solves {
    /// # Safety
    ///
    /// The library must be LibTorch, or depend on it, and must stay loaded.
    pub unsafe fn of(library: &Library) -> Option<Self> {
        // SAFETY: each name holds the types of its parameters.
        unsafe {
            Some(Self {
                triangular: *library.get(NAMES[0].as_bytes()).ok()?,
                cholesky: *library.get(NAMES[1].as_bytes()).ok()?,
            })
        }
    }

    /// The flags are `upper`, `left` and `unitriangular`. An error is thrown as PyTorch's own exception.
    pub fn triangular(&self, a: &Tensor, b: &Tensor, flags: [bool; 3]) -> Result<Tensor> {
        // SAFETY: the handles are live.
        adopted(a, || unsafe { (self.triangular)(a.0, b.0, flags[0], flags[1], flags[2]) })
    }

    /// An error is thrown likewise.
    pub fn cholesky(&self, b: &Tensor, l: &Tensor, upper: bool) -> Result<Tensor> {
        // SAFETY: the handles are live.
        adopted(b, || unsafe { (self.cholesky)(b.0, l.0, upper) })
    }
}

/// A new handle, from the same LibTorch as `beside`, which owns the tensor that `call` returns.
fn adopted(beside: &Tensor, call: impl FnOnce() -> Returned) -> Result<Tensor> {
    let mut new = Tensor(null_mut(), beside.1);
    // SAFETY: it writes one handle.
    if unsafe { (new.1.new_uninitialized_tensor)(&mut new.0) } != 0 {
        return Err(Failure::NoMemory);
    }
    let tensor = call().0;
    // SAFETY: the handle's tensor is undefined, and so has no reference to give up.
    unsafe { new.0.cast::<*mut c_void>().write(tensor) };
    Ok(new)
}

/// Writes the factor and `info` by the overload that has outputs, which is never taken over. It uses up `a`.
pub fn cholesky_ex(a: &mut Tensor, upper: bool, [l, info]: [&mut Tensor; 2]) -> Result {
    let (torch, name) = (a.1, c"aten::linalg_cholesky_ex");
    let mut stack = [a.for_stack(), upper.into(), false.into(), l.for_stack(), info.for_stack()];
    // SAFETY: those are the overload's arguments, whose references it consumes, and it returns two tensors.
    if unsafe { (torch.call_dispatcher)(name.as_ptr(), c"L".as_ptr(), stack.as_mut_ptr()) } != 0 {
        return Err(Failure::Internal);
    }
    // SAFETY: those are the two results.
    [*l, *info] = [0, 1].map(|k| unsafe { Tensor::from_stack(torch, stack[k]) });
    Ok(())
}
