//! The enums that stand for the BLAS's character flags.

use std::ffi::c_char;

use ndarray::{ArrayBase, Ix2, RawData};

/// The triangle of an array that holds a matrix. The other is never read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Uplo {
    /// Σ = LLᴴ, on and below the diagonal.
    Lower,
    /// Σ = UᴴU, on and above the diagonal.
    Upper,
}

/// The triangle that LAPACK's UPLO names, in either case.
#[inline]
pub fn uplo_of(letter: c_char) -> Option<Uplo> {
    match letter.to_ne_bytes()[0].to_ascii_uppercase() {
        b'L' => Some(Uplo::Lower),
        b'U' => Some(Uplo::Upper),
        _ => None,
    }
}

/// `a`, transposed if need be so that its triangle `uplo` is the lower one.
#[inline]
pub fn as_lower<S: RawData>(uplo: Uplo, a: ArrayBase<S, Ix2>) -> ArrayBase<S, Ix2> {
    match uplo {
        Uplo::Lower => a,
        Uplo::Upper => a.reversed_axes(),
    }
}

/// op(A). A plain transpose needs no flag: pass the transposed view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Op {
    /// A.
    Plain,
    /// Aᴴ.
    Adjoint,
}

impl Op {
    /// The adjoint of op(A).
    pub fn flipped(self) -> Self {
        match self {
            Self::Plain => Self::Adjoint,
            Self::Adjoint => Self::Plain,
        }
    }
}

/// The libraries that can do the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Backend {
    /// None: choldiff's own kernels do all the work.
    Embedded,
    /// OpenBLAS.
    OpenBlas,
    /// Intel's MKL.
    Mkl,
    /// Whichever CBLAS and LAPACK the application links.
    Other,
}

impl Backend {
    /// The cargo feature that selects it.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Embedded => "embedded",
            Self::OpenBlas => "openblas-system",
            Self::Mkl => "intel-mkl",
            Self::Other => "blas",
        }
    }
}
