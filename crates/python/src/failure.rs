//! Why a whole call can fail. No panic leaves this crate.

use std::ffi::CString;
use std::panic::{self, AssertUnwindSafe};

use choldiff_sparse::Fault;
use pyo3::PyErr;
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyValueError};

#[derive(Clone, Copy, Debug)]
pub enum Failure {
    NoMemory,
    Sparse(Fault),
    /// What is wrong with the arrays of an operation.
    Operands(&'static str),
    /// There is a fault in choldiff, or the words of a sparse pattern are not ones that it wrote.
    Internal,
}

pub type Result<X = ()> = std::result::Result<X, Failure>;

#[inline]
pub fn require(holds: bool, what_is_wrong: &'static str) -> Result {
    if holds { Ok(()) } else { Err(Failure::Operands(what_is_wrong)) }
}

impl Failure {
    pub fn message(self) -> String {
        match self {
            Self::NoMemory => "choldiff has no memory to work in".into(),
            Self::Sparse(fault) => fault.to_string(),
            Self::Operands(what) => format!("choldiff cannot take these arrays: {what}"),
            Self::Internal => {
"a sparse pattern's integers have been changed, or there is a fault in choldiff itself: please report it".into()
}
        }
    }

    /// The message for a host that is written in C++.
    pub fn c_message(self) -> CString {
        CString::new(self.message()).unwrap_or_default()
    }
}

impl From<choldiff_sweeps::Error> for Failure {
    fn from(error: choldiff_sweeps::Error) -> Self {
        if error == choldiff_sweeps::Error::NoMemory { Self::NoMemory } else { Self::Internal }
    }
}

impl From<Fault> for Failure {
    fn from(fault: Fault) -> Self {
        Self::Sparse(fault)
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        let message = failure.message();
        match failure {
            Failure::NoMemory | Failure::Sparse(Fault::NoMemory | Fault::MemoryLimit { .. }) => {
                PyMemoryError::new_err(message)
            }
            Failure::Sparse(_) | Failure::Operands(_) => PyValueError::new_err(message),
            Failure::Internal => PyRuntimeError::new_err(message),
        }
    }
}

pub fn guarded<X>(body: impl FnOnce() -> Result<X>) -> Result<X> {
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Failure::Internal))
}
