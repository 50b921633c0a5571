//! The structures of `xla/ffi/api/c_api.h`.
//!
//! Each declaration stops at the last field that is used. XLA only ever adds fields at the end.

use std::ffi::{c_char, c_int, c_void};

use crate::operations::Type;

/// How most structures begin.
#[repr(C)]
pub struct Header {
    pub size: usize,
    pub extension: *const Extension,
}

impl Header {
    pub fn of_size(size: usize) -> Self {
        Self { size, extension: std::ptr::null() }
    }
}

#[repr(C)]
pub struct Extension {
    pub size: usize,
    pub kind: c_int,
    pub next: *const Extension,
    /// Only if the kind is `METADATA`.
    pub metadata: *mut Metadata,
}

pub const METADATA: c_int = 1;

#[repr(C)]
pub struct Version {
    pub header: Header,
    pub major: c_int,
    pub minor: c_int,
}

#[repr(C)]
pub struct Metadata {
    pub size: usize,
    pub version: Version,
    pub traits: u32,
}

#[repr(C)]
pub struct XlaBuffer {
    pub header: Header,
    pub dtype: c_int,
    pub data: *mut u8,
    pub rank: i64,
    pub dims: *const i64,
}

/// The arguments, or the results.
#[repr(C)]
pub struct Buffers {
    pub header: Header,
    pub len: i64,
    pub kinds: *const c_int,
    pub items: *const *const XlaBuffer,
}

#[repr(C)]
pub struct Attributes {
    pub header: Header,
    pub len: i64,
    pub kinds: *const c_int,
    pub names: *const c_void,
    /// Only for those of the kind `ARRAY`.
    pub items: *const *const AttributeArray,
}

pub const ARRAY: c_int = 1;

#[repr(C)]
pub struct AttributeArray {
    pub dtype: c_int,
    pub len: usize,
    pub data: *const i64,
}

/// XLA's numbers for the types.
pub const TYPES: [(c_int, Type); 5] = [
    (12, Type::Float64),
    (11, Type::Float32),
    (4, Type::Int32),
    (18, Type::Complex128),
    (15, Type::Complex64),
];
pub const INT64: c_int = 5;

pub type XlaError = *mut c_void;

#[repr(C)]
pub struct NewError {
    pub header: Header,
    pub message: *const c_char,
    pub code: c_int,
}

#[repr(C)]
pub struct OldError {
    pub header: Header,
    pub error: XlaError,
}

#[repr(C)]
pub struct PoolQuery {
    pub header: Header,
    pub context: *mut c_void,
    pub threads: *mut i64,
}

#[repr(C)]
pub struct Api {
    pub header: Header,
    pub version: Version,
    pub internal: *const c_void,
    pub create_error: unsafe extern "C" fn(&mut NewError) -> XlaError,
    pub error_message: *const c_void,
    pub destroy_error: unsafe extern "C" fn(&mut OldError),
    pub unused: [*const c_void; 9],
    pub pool_threads: unsafe extern "C" fn(&mut PoolQuery) -> XlaError,
}

#[repr(C)]
pub struct Frame {
    pub header: Header,
    /// It may be null if the frame only asks for the handler's version.
    pub api: *const Api,
    pub context: *mut c_void,
    pub stage: c_int,
    pub arguments: Buffers,
    pub results: Buffers,
    pub attributes: Attributes,
}
