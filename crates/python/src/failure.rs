//! Why a whole call can fail. No panic leaves this crate.

use std::panic::{self, AssertUnwindSafe};

use choldiff_sparse::Fault;
use pyo3::PyErr;
use pyo3::exceptions::{PyMemoryError, PyRuntimeError, PyValueError};

#[derive(Clone, Copy, Debug)]
pub enum Failure {
    NoMemory,
    Sparse(Fault),
    /// The package passed what it should have refused, or there is a fault in choldiff.
    Internal,
}

pub type Result<X = ()> = std::result::Result<X, Failure>;

impl Failure {
    pub fn message(self) -> &'static std::ffi::CStr {
        match self {
            Self::NoMemory => c"choldiff has no memory to work in",
            Self::Sparse(_) | Self::Internal => c"a fault in choldiff itself: please report it",
        }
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

impl From<ndarray::ShapeError> for Failure {
    fn from(_: ndarray::ShapeError) -> Self {
        Self::Internal
    }
}

impl From<Failure> for PyErr {
    fn from(failure: Failure) -> Self {
        let message = failure.message().to_string_lossy();
        match failure {
            Failure::NoMemory => PyMemoryError::new_err(message),
            Failure::Sparse(fault @ (Fault::NoMemory | Fault::MemoryLimit { .. })) => {
                PyMemoryError::new_err(fault.to_string())
            }
            Failure::Sparse(fault) => PyValueError::new_err(fault.to_string()),
            Failure::Internal => PyRuntimeError::new_err(message),
        }
    }
}

pub fn guarded<X>(body: impl FnOnce() -> Result<X>) -> Result<X> {
    panic::catch_unwind(AssertUnwindSafe(body)).unwrap_or(Err(Failure::Internal))
}
