//! The declarations are those of `torch/csrc/inductor/aoti_torch/c/shim.h` and `torch/csrc/stable/c/shim.h`.
//! They are looked up in the library that PyTorch has loaded, so nothing is linked.

use std::ffi::{CStr, c_char, c_void};
use std::ptr::null_mut;
use std::sync::OnceLock;

use choldiff_sweeps::Settings;
use libloading::Library;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use super::originals::Solves;
use crate::threads::torch_settings;

pub type Handle = *mut c_void;
/// Takes its arguments from the stack, which it owns, and leaves its results there.
pub type Kernel = unsafe extern "C-unwind" fn(stack: *mut u64, arguments: u64, results: u64);

macro_rules! interface {
    (
        $($name:ident($($parameter:ty),*) $(-> $result:ty)?;)*
        [$($later:ident($($later_parameter:ty),*) -> $later_result:ty;)*]
    ) => {
        /// A function that returns an integer returns 0 if it has succeeded.
        pub struct Interface {
            $(pub $name: unsafe extern "C-unwind" fn($($parameter),*) $(-> $result)?,)*
            $(pub $later: Option<unsafe extern "C" fn($($later_parameter),*) -> $later_result>,)*
            pub solves: Option<Solves>,
        }

        impl Interface {
            /// # Safety
            ///
            /// The library must be LibTorch, or depend on it, and must stay loaded.
            pub unsafe fn of(library: &Library) -> Result<Self, libloading::Error> {
                // SAFETY: the header gives each function this type, and its interface is stable.
                unsafe {
                    Ok(Self {
                        $($name: *library.get(concat!("aoti_torch_", stringify!($name)).as_bytes())?,)*
                        $($later: library.get(concat!("torch_", stringify!($later)).as_bytes()).ok().map(|f| *f),)*
                        solves: Solves::of(library),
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
    clone(Handle, *mut Handle) -> i32;
    new_uninitialized_tensor(*mut Handle) -> i32;
    call_dispatcher(*const c_char, *const c_char, *mut u64) -> i32;
    // These came in PyTorch 2.10, 2.16 and 2.16.
    [
        get_num_threads(*mut u32) -> i32;
        is_conj(Handle, *mut bool) -> i32;
        is_neg(Handle, *mut bool) -> i32;
    ]
}

pub static INTERFACE: OnceLock<Interface> = OnceLock::new();

impl Interface {
    /// As many threads as PyTorch would use.
    pub fn settings(&self) -> Settings {
        let mut threads = 0;
        // SAFETY: it writes one number.
        self.get_num_threads.map(|get| unsafe { get(&mut threads) });
        torch_settings(threads as usize)
    }

    /// Registers CPU kernels. They stay for good, as another thread may be in one at any time.
    pub fn register<'a>(
        &self,
        namespace: &CStr,
        kernels: impl IntoIterator<Item = (&'a CStr, Kernel)>,
    ) -> PyResult<()> {
        let (mut registry, file) = (null_mut(), c"choldiff".as_ptr());
        // SAFETY: it is given C strings, of which it keeps the static one, and writes one handle.
        let mut errors = unsafe {
            (self.library_init_impl)(namespace.as_ptr(), c"CPU".as_ptr(), file, 0, &mut registry)
        };
        for (name, kernel) in kernels.into_iter().take_while(|_| !registry.is_null()) {
            // SAFETY: the registry is live, and the kernel lives as long as the process.
            errors |= unsafe { (self.library_impl)(registry, name.as_ptr(), kernel) };
        }
        if errors == 0 { Ok(()) } else { Err(PyRuntimeError::new_err("LibTorch refused a kernel")) }
    }

    /// Throws the C++ exception that Python sees as a `RuntimeError`.
    pub fn throw(&self, message: &CStr) {
        let name = c"choldiff".as_ptr();
        // SAFETY: the strings live until it has thrown its exception, which this ABI lets through.
        unsafe { (self.check)(false, name, name, 0, message.as_ptr()) };
    }
}
