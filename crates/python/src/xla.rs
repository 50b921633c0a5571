//! Handlers for XLA's foreign function interface, whose structures are those of `xla/ffi/api/c_api.h`.
//!
//! Each declaration stops at the last field that is used. XLA only ever adds fields at the end.

use std::ffi::{c_char, c_int, c_void};
use std::mem::offset_of;
use std::ptr::{NonNull, null_mut};

use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::batches::{JOBS, job_index};
use crate::failure::{Failure, Result, guarded};
use crate::strided::{self, Letter, Strided};
use crate::threads::settings;

/// How most structures begin.
#[repr(C)]
struct Header {
    size: usize,
    extension: *const Extension,
}

impl Header {
    fn of_size(size: usize) -> Self {
        Self { size, extension: std::ptr::null() }
    }
}

#[repr(C)]
struct Extension {
    size: usize,
    kind: c_int,
    next: *const Extension,
    /// Only if the kind is `METADATA`.
    metadata: *mut Metadata,
}

const METADATA: c_int = 1;

#[repr(C)]
struct Version {
    header: Header,
    major: c_int,
    minor: c_int,
}

#[repr(C)]
struct Metadata {
    size: usize,
    version: Version,
    traits: u32,
}

#[repr(C)]
struct Buffer {
    header: Header,
    dtype: c_int,
    data: *mut u8,
    rank: i64,
    dims: *const i64,
}

/// The arguments, or the results.
#[repr(C)]
struct Buffers {
    header: Header,
    len: i64,
    kinds: *const c_int,
    items: *const *const Buffer,
}

type XlaError = *mut c_void;

#[repr(C)]
struct NewError {
    header: Header,
    message: *const c_char,
    code: c_int,
}

#[repr(C)]
struct OldError {
    header: Header,
    error: XlaError,
}

#[repr(C)]
struct PoolQuery {
    header: Header,
    context: *mut c_void,
    threads: *mut i64,
}

#[repr(C)]
struct Api {
    header: Header,
    version: Version,
    internal: *const c_void,
    create_error: unsafe extern "C" fn(&mut NewError) -> XlaError,
    error_message: *const c_void,
    destroy_error: unsafe extern "C" fn(&mut OldError),
    unused: [*const c_void; 9],
    pool_threads: unsafe extern "C" fn(&mut PoolQuery) -> XlaError,
}

#[repr(C)]
struct Frame {
    header: Header,
    api: *const Api,
    context: *mut c_void,
    stage: c_int,
    arguments: Buffers,
    results: Buffers,
}

impl Buffers {
    /// A dense, row-major array.
    ///
    /// # Safety
    ///
    /// `self` must be from a frame that XLA is executing.
    unsafe fn get(&self, index: i64) -> Result<(Letter, Strided)> {
        if !(0..self.len).contains(&index) {
            return Err(Failure::Internal);
        }
        // SAFETY: the list has that many buffers, and each has as many dimensions as its rank.
        let (buffer, shape): (_, Vec<_>) = unsafe {
            let buffer = &**self.items.add(index as usize);
            (buffer, (0..buffer.rank as usize).map(|k| *buffer.dims.add(k) as usize).collect())
        };
        let letter = match buffer.dtype {
            11 => Letter::S,
            12 => Letter::D,
            15 => Letter::C,
            18 => Letter::Z,
            _ => return Err(Failure::Internal),
        };
        let strides = (1..=shape.len()).map(|k| shape[k..].iter().product()).collect();
        Ok((letter, Strided(buffer.data, shape, strides)))
    }
}

impl Frame {
    /// The size of XLA's pool. Nothing is ever run on it, as a handler that waits for it can hang.
    ///
    /// # Safety
    ///
    /// XLA must be executing this frame.
    unsafe fn threads(&self) -> usize {
        let mut threads = 0;
        let mut query = PoolQuery {
            header: Header::of_size(size_of::<PoolQuery>()),
            context: self.context,
            threads: &mut threads,
        };
        // SAFETY: the table is long enough to have the function, and its error is ours to destroy.
        unsafe {
            if (*self.api).header.size < size_of::<Api>() {
                return 0;
            }
            let error = ((*self.api).pool_threads)(&mut query);
            if !error.is_null() {
                ((*self.api).destroy_error)(&mut OldError {
                    header: Header::of_size(size_of::<OldError>()),
                    error,
                });
            }
        }
        // Without a pool, XLA itself has one thread.
        usize::try_from(threads).unwrap_or(1).max(1)
    }

    /// The arguments are L and X, or for a factorization X alone.
    ///
    /// # Safety
    ///
    /// XLA must be executing this frame.
    unsafe fn execute(&self, job: usize) -> Result {
        // SAFETY: XLA lends the arguments to be read, and a result that aliases none to be written.
        unsafe {
            let (l, x) = (self.arguments.get(0)?, self.arguments.get(self.arguments.len - 1)?);
            let (letter, out) = self.results.get(0)?;
            if [l.0, x.0] != [letter; 2] {
                return Err(Failure::Internal);
            }
            strided::run(
                JOBS[job].1,
                settings(self.threads()),
                letter,
                &[l.1, x.1, out],
                Some(f64::NAN),
            )
            .map(drop)
        }
    }
}

unsafe extern "C" fn handler<const JOB: usize>(frame: &Frame) -> XlaError {
    // SAFETY: XLA passes a whole frame. One with this extension only asks for the handler's version.
    unsafe {
        let extension = frame.header.extension;
        if !extension.is_null() && (*extension).kind == METADATA {
            let metadata = (*extension).metadata;
            (*metadata).version =
                Version { header: Header::of_size(size_of::<Version>()), major: 0, minor: 1 };
            (*metadata).traits = 0;
            return null_mut();
        }
        let Err(failure) = guarded(|| frame.execute(JOB)) else { return null_mut() };
        // RESOURCE_EXHAUSTED, or INTERNAL.
        let code = if matches!(failure, Failure::NoMemory) { 8 } else { 13 };
        let header = Header::of_size(offset_of!(NewError, code) + size_of::<c_int>());
        ((*frame.api).create_error)(&mut NewError {
            header,
            message: failure.message().as_ptr(),
            code,
        })
    }
}

#[pyfunction]
pub fn xla_handler<'py>(py: Python<'py>, job: &str) -> PyResult<Bound<'py, PyCapsule>> {
    const HANDLERS: [unsafe extern "C" fn(&Frame) -> XlaError; JOBS.len()] = [
        handler::<0>,
        handler::<1>,
        handler::<2>,
        handler::<3>,
        handler::<4>,
        handler::<5>,
        handler::<6>,
    ];
    let function =
        NonNull::new(HANDLERS[job_index(job)?] as *mut c_void).ok_or(Failure::Internal)?;
    // SAFETY: the function lives as long as the process, as Python never unloads an extension.
    unsafe { PyCapsule::new_with_pointer(py, function, c"xla._CUSTOM_CALL_TARGET") }
}
