//! PyTorch's CPU kernels, through LibTorch's stable C interface. No Python runs in them.
//!
//! The declarations are those of `torch/csrc/inductor/aoti_torch/c/shim.h`. They are looked up in the
//! library that PyTorch has loaded, so nothing is linked.

use std::ffi::{CString, c_char, c_void};
use std::ptr::null_mut;
use std::sync::OnceLock;

use libloading::Library;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use super::MOST_AXES;
use crate::failure::{Failure, Result, guarded, require};
use crate::operations::{
    Buffer, Kind, MOST_OPERANDS, MOST_RESULTS, OnFailure, Operation, Request, Shapes, Type, execute,
};
use crate::threads::torch_settings;

type Handle = *mut c_void;
/// Takes its arguments from the stack, which it owns, and leaves its results there.
type Kernel = unsafe extern "C-unwind" fn(stack: *mut u64, arguments: u64, results: u64);

/// The numbers that follow an operator's tensors: the scheme, the form, the size and the order.
const NUMBERS: usize = 4;
const CPU: i32 = 0;
/// PyTorch's numbers for the types, which its file format fixes.
const TYPES: [(i32, Type); 5] = [
    (7, Type::Float64),
    (6, Type::Float32),
    (3, Type::Int32),
    (10, Type::Complex128),
    (9, Type::Complex64),
];

macro_rules! interface {
    ($($name:ident($($parameter:ty),*) $(-> $result:ty)?;)*) => {
        /// Each function but the last returns 0 if it has succeeded.
        struct Interface {
            $($name: unsafe extern "C-unwind" fn($($parameter),*) $(-> $result)?,)*
            /// It came later than the others.
            threads: Option<unsafe extern "C" fn(*mut u32) -> i32>,
        }

        impl Interface {
            /// # Safety
            ///
            /// The library must be LibTorch, or depend on it, and must stay loaded.
            unsafe fn of(library: &Library) -> std::result::Result<Self, libloading::Error> {
                // SAFETY: the header gives each function this type, and its interface is stable.
                unsafe {
                    Ok(Self {
                        $($name: *library.get(concat!("aoti_torch_", stringify!($name)).as_bytes())?,)*
                        threads: library.get(b"torch_get_num_threads").ok().map(|function| *function),
                    })
                }
            }
        }
    };
}

interface! {
    get_dim(Handle, *mut i64) -> i32;
    get_sizes(Handle, *mut *const i64) -> i32;
    get_strides(Handle, *mut *const i64) -> i32;
    get_dtype(Handle, *mut i32) -> i32;
    get_device_type(Handle, *mut i32) -> i32;
    get_data_ptr(Handle, *mut *mut u8) -> i32;
    empty_strided(i64, *const i64, *const i64, i32, i32, i32, *mut Handle) -> i32;
    delete_tensor_object(Handle) -> i32;
    library_init_impl(*const c_char, *const c_char, *const c_char, u32, *mut Handle) -> i32;
    library_impl(Handle, *const c_char, Kernel) -> i32;
    check(bool, *const c_char, *const c_char, u32, *const c_char);
}

static INTERFACE: OnceLock<Interface> = OnceLock::new();

/// A reference to a tensor, or null. It is given up when it is dropped.
struct Tensor(Handle, &'static Interface);

impl Drop for Tensor {
    fn drop(&mut self) {
        if !self.0.is_null() {
            // SAFETY: the handle is this value's own, and is used no more.
            unsafe { (self.1.delete_tensor_object)(self.0) };
        }
    }
}

impl Tensor {
    fn buffer(&self) -> Result<Buffer<'_>> {
        let Self(tensor, torch) = *self;
        let (mut axes, mut code, mut device, mut start) = (0, 0, 0, null_mut());
        let [mut shape, mut strides] = [std::ptr::null(); 2];
        // SAFETY: the handle is live, and each function writes one value.
        let errors = unsafe {
            (torch.get_dim)(tensor, &mut axes)
                | (torch.get_sizes)(tensor, &mut shape)
                | (torch.get_strides)(tensor, &mut strides)
                | (torch.get_dtype)(tensor, &mut code)
                | (torch.get_device_type)(tensor, &mut device)
                | (torch.get_data_ptr)(tensor, &mut start)
        };
        require(errors == 0 && device == CPU, "a tensor has no memory on the CPU")?;
        let element = TYPES.iter().find(|known| known.0 == code).map(|known| known.1);
        let element =
            element.ok_or(Failure::Operands("a tensor is of no type that choldiff has"))?;
        let list = |start| match axes {
            0 => &[][..],
            // SAFETY: the tensor has a size and a stride for each axis, which live as long as it does.
            _ => unsafe { std::slice::from_raw_parts(start, axes as usize) },
        };
        Ok(Buffer { start, element, shape: list(shape), strides: Some(list(strides)) })
    }

    /// A result. Its triangles have contiguous columns, as PyTorch's factors do, and all else has rows.
    fn new(
        torch: &'static Interface,
        shapes: Shapes,
        kind: Kind,
        operands: &[Buffer],
    ) -> Result<Self> {
        let (mut shape, mut strides) = ([0; MOST_AXES], [0; MOST_AXES]);
        let axes = shapes.of_result(kind, operands, &mut shape)?;
        let by_columns = shapes.request.own_axes(kind) == 2 && kind == Kind::Triangle;
        let mut step = 1_i64;
        for k in (0..axes).rev() {
            let axis = if by_columns && k + 2 >= axes { 2 * axes - 3 - k } else { k };
            strides[axis] = step;
            step = step.saturating_mul(shape[axis].max(1));
        }
        let code =
            TYPES.iter().find(|known| known.1 == shapes.element(kind)).ok_or(Failure::Internal)?.0;
        let mut new = Self(null_mut(), torch);
        // SAFETY: both lists have that many numbers, and it writes one handle.
        let error = unsafe {
            (torch.empty_strided)(
                axes as i64,
                shape.as_ptr(),
                strides.as_ptr(),
                code,
                CPU,
                -1,
                &mut new.0,
            )
        };
        if error == 0 { Ok(new) } else { Err(Failure::NoMemory) }
    }
}

/// # Safety
///
/// The stack must hold the handles of `tensors` tensors and then the numbers, and have a place for each result.
unsafe fn run(
    torch: &'static Interface,
    operation: usize,
    stack: &mut [u64],
    tensors: usize,
) -> Result {
    let handle = |k: usize| {
        if k < tensors {
            std::ptr::with_exposed_provenance_mut(stack[k] as usize)
        } else {
            null_mut()
        }
    };
    let given: [Tensor; MOST_OPERANDS] = std::array::from_fn(|k| Tensor(handle(k), torch));
    let number = |k: usize| stack[tensors + k] as i64;
    let request = Request::new([operation as i64, number(0), number(1), number(2), number(3)])?;
    let (mut operands, mut results) = ([Buffer::NONE; MOST_OPERANDS], [Buffer::NONE; MOST_RESULTS]);
    for k in 0..tensors {
        operands[k] = given[k].buffer()?;
    }
    let (operands, kinds) = (&operands[..tensors], request.operation.results());
    let shapes = Shapes::new(request, operands)?;
    let mut new: [Tensor; MOST_RESULTS] = std::array::from_fn(|_| Tensor(null_mut(), torch));
    for (to, &kind) in new.iter_mut().zip(kinds) {
        *to = Tensor::new(torch, shapes, kind, operands)?;
    }
    for k in 0..kinds.len() {
        results[k] = new[k].buffer()?;
    }
    let mut threads = 0;
    // SAFETY: it writes one number.
    torch.threads.map(|get| unsafe { get(&mut threads) });
    // SAFETY: LibTorch has described these tensors, which the handles keep alive. The results were made
    // here, so they are dense and nobody else has them.
    unsafe {
        execute(
            shapes,
            torch_settings(threads as usize),
            OnFailure::Masked,
            operands,
            &results[..kinds.len()],
        )
    }?;
    for (to, result) in stack.iter_mut().zip(&mut new[..kinds.len()]) {
        *to = std::mem::replace(&mut result.0, null_mut()).expose_provenance() as u64;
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
        run(torch, OPERATION, stack, arguments as usize - NUMBERS)
    });
    if let Err(failure) = done {
        let (name, message) = (c"choldiff".as_ptr(), failure.c_message());
        // SAFETY: the strings live until it has thrown its exception, which this ABI lets through.
        unsafe { (torch.check)(false, name, name, 0, message.as_ptr()) };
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
    const KERNELS: &[Kernel] = kernels!(0 1 2 3 4 5).as_flattened();
    const _: () = assert!(KERNELS.len() >= Operation::ALL.len());
    // SAFETY: PyTorch has loaded this library already, so none of its initializers runs. It is leaked,
    // and so stays loaded.
    let found = unsafe {
        Library::new(library).and_then(|library| Interface::of(Box::leak(Box::new(library))))
    };
    let Some(torch) = found.ok().filter(|torch| torch.threads.is_some()) else { return Ok(false) };
    let (torch, mut registry) = (INTERFACE.get_or_init(|| torch), null_mut());
    // SAFETY: it is given C strings, and writes one handle. That is never freed, so the kernels stay.
    let mut errors = unsafe {
        (torch.library_init_impl)(
            c"choldiff".as_ptr(),
            c"CPU".as_ptr(),
            c"choldiff".as_ptr(),
            0,
            &mut registry,
        )
    };
    for (operation, name) in operators.iter().take_while(|_| !registry.is_null()) {
        // SAFETY: the registry is live, and the kernel lives as long as the process.
        errors |= unsafe { (torch.library_impl)(registry, name.as_ptr(), KERNELS[*operation]) };
    }
    if errors == 0 { Ok(true) } else { Err(PyRuntimeError::new_err("LibTorch refused a kernel")) }
}
