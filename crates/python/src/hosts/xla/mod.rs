//! The handler for XLA's foreign function interface. Its one attribute is the [`Request`].

mod abi;

use std::ffi::{c_int, c_void};
use std::mem::offset_of;
use std::ops::RangeInclusive;
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::{AtomicI32, Ordering::Relaxed};

use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::failure::{Failure, Result, guarded, require};
use crate::operations::{
    Buffer, MOST_OPERANDS, MOST_RESULTS, NUMBERS, OnFailure, Request, Shapes, execute,
};
use crate::threads::settings;
use abi::*;

/// The minor versions of interface 0 in which the fields of `abi` are known to lie as declared.
const KNOWN: RangeInclusive<c_int> = 1..=5;

/// The major and minor version that the runtime gave when it last asked for the handler's.
static RUNTIME: [AtomicI32; 2] = [const { AtomicI32::new(-1) }; 2];

impl Buffers {
    /// Describes each, and returns how many there are. They are contiguous and row-major.
    ///
    /// # Safety
    ///
    /// `self` must be from a frame that XLA is executing.
    unsafe fn describe<'a>(&'a self, buffers: &mut [Buffer<'a>]) -> Result<usize> {
        require((0..=buffers.len() as i64).contains(&self.len), "there are too many arrays")?;
        for (k, to) in buffers.iter_mut().enumerate().take(self.len as usize) {
            // SAFETY: the list has that many buffers, and each has as many dimensions as its rank.
            let (buffer, shape) = unsafe {
                let buffer = &**self.items.add(k);
                let dims = if buffer.rank == 0 { std::ptr::dangling() } else { buffer.dims };
                (buffer, std::slice::from_raw_parts(dims, buffer.rank as usize))
            };
            let element = TYPES.iter().find(|known| known.0 == buffer.dtype).map(|known| known.1);
            let element =
                element.ok_or(Failure::Operands("an array is of no type that choldiff has"))?;
            *to = Buffer { start: buffer.data, element, shape, strides: None };
        }
        Ok(self.len as usize)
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

    /// # Safety
    ///
    /// XLA must be executing this frame.
    unsafe fn request(&self) -> Result<Request> {
        const WRONG: &str = "the call's attribute is not a request";
        // SAFETY: the lists have an item for each attribute, and an array has as many as its length.
        unsafe {
            require(self.attributes.len == 1 && *self.attributes.kinds == ARRAY, WRONG)?;
            let array = &**self.attributes.items;
            require(array.dtype == INT64 && array.len == NUMBERS, WRONG)?;
            Request::new(array.data.cast::<[i64; NUMBERS]>().read_unaligned())
        }
    }

    /// # Safety
    ///
    /// XLA must be executing this frame.
    unsafe fn execute(&self) -> Result {
        let (mut operands, mut results) =
            ([Buffer::NONE; MOST_OPERANDS], [Buffer::NONE; MOST_RESULTS]);
        // SAFETY: XLA lends the arguments to be read, and the results, which are contiguous, to be written.
        unsafe {
            let (given, new) =
                (self.arguments.describe(&mut operands)?, self.results.describe(&mut results)?);
            let shapes = Shapes::new(self.request()?, &operands[..given])?;
            // Asking for the pool costs as much as a tiny operation, which has no use for threads.
            let is_tiny = operands.iter().all(|a| a.shape.iter().product::<i64>() < 1024);
            let settings = settings(if is_tiny { 1 } else { self.threads() });
            execute(shapes, settings, OnFailure::Lapack, &operands[..given], &results[..new])
                .map(drop)
        }
    }
}

unsafe extern "C" fn handler(frame: &Frame) -> XlaError {
    // SAFETY: XLA passes a whole frame. One with this extension only asks for the handler's version.
    unsafe {
        let extension = frame.header.extension;
        if !extension.is_null() && (*extension).kind == METADATA {
            // A version that XLA refuses would stop JAX from starting. So the answer is always the
            // runtime's own, and the package tests a version that is not a known one.
            // JAX 0.7 gives no table with this question, and has version 0.1.
            let version = frame.api.as_ref().map(|api| &api.version);
            let [major, minor] = version.map_or([0, 1], |own| [own.major, own.minor]);
            let (metadata, header) = ((*extension).metadata, Header::of_size(size_of::<Version>()));
            (*metadata).version = Version { header, major, minor };
            (*metadata).traits = 0;
            RUNTIME.iter().zip([major, minor]).for_each(|(to, number)| to.store(number, Relaxed));
            return null_mut();
        }
        let Err(failure) = guarded(|| frame.execute()) else { return null_mut() };
        // RESOURCE_EXHAUSTED, or INTERNAL.
        let (code, message) =
            (if matches!(failure, Failure::NoMemory) { 8 } else { 13 }, failure.c_message());
        let header = Header::of_size(offset_of!(NewError, code) + size_of::<c_int>());
        ((*frame.api).create_error)(&mut NewError { header, message: message.as_ptr(), code })
    }
}

#[pyfunction]
pub fn xla_handler(py: Python<'_>) -> PyResult<Bound<'_, PyCapsule>> {
    let function = NonNull::new(handler as *mut c_void).ok_or(Failure::Internal)?;
    // SAFETY: the function lives as long as the process, as Python never unloads an extension.
    unsafe { PyCapsule::new_with_pointer(py, function, c"xla._CUSTOM_CALL_TARGET") }
}

/// The runtime's version, and whether it is a known one. It is `None` until XLA has taken the handler.
#[pyfunction]
pub fn xla_version() -> Option<(c_int, c_int, bool)> {
    let [major, minor] = RUNTIME.each_ref().map(|number| number.load(Relaxed));
    (major >= 0).then_some((major, minor, major == 0 && KNOWN.contains(&minor)))
}
